"""What lies on the seabed and rises from it."""

from random import Random

from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Motes, Piece, Stage
from lvgame.habitats.drawing import (
    Point,
    dots,
    ellipse,
    fade,
    limb,
    line,
    placed,
    shape,
    smooth,
    straight,
    towards,
    wave,
)
from lvgame.habitats.props.land import BLACK, MOONLIGHT

_FOAM: Colour = (140, 205, 255)

BUBBLES = Motes(
    shape(ellipse(0, 0, 44), _FOAM, 0.08)
    + line(ellipse(0, 0, 44), _FOAM, 8, 0.45)
    + dots([(-15, -17, 10)], MOONLIGHT, 0.6),
    count=36,
    length=24,
    drift=(0, -55),
)


def surface(stage: Stage) -> Piece:
    """The waves, from below."""
    waves = ""
    for row in range(7):
        for x in stage.across(230 - 14 * row):
            y = (0.012 + 0.024 * row) * stage.height + stage.random.uniform(-9, 9)
            glint = shape(
                "M-90,0 C-50,-12 -20,8 20,-4 C50,-10 70,-4 90,-2 C50,0 40,9 0,8 "
                "C-30,8 -50,-3 -90,0 Z",
                _FOAM,
                0.26 - 0.032 * row,
            )
            waves += placed(glint, x, y, stage.random.uniform(0.7, 1.3) - 0.05 * row)
    return Piece(waves, softness=2)


def coral(chance: Random, colour: Colour) -> str:
    """About 100 tall."""
    paths = [""] * 4
    tips = []

    def branch(start: Point, angle: float, order: int) -> None:
        end = towards(start, angle, (30 - 4 * order) * chance.uniform(0.75, 1.2))
        paths[order] += smooth([start, towards(start, angle + (angle + 90) / 3, 12), end])
        if order == len(paths) - 1:
            tips.append((*end, 2.2))
            return
        for side in (-1, 1):
            branch(end, -90 + 0.6 * (angle + 90) + side * chance.uniform(20, 38), order + 1)

    branch((0, 0), -90, 0)
    branches = (
        line(path, mix(colour, BLACK, 0.36 - 0.12 * order), 9 - 1.6 * order)
        for order, path in enumerate(paths)
    )
    return "".join(branches) + dots(tips, mix(colour, MOONLIGHT, 0.3))


def sponges(chance: Random, colour: Colour) -> str:
    tubes = ""
    for lean, height in ((-20, 52), (17, 64), (-3, 86)):
        tube = shape(
            f"M-6,0 C-12,-20 -13,{10 - height} -11,{-height} L11,{-height} "
            f"C13,{10 - height} 12,-20 6,0 Z",
            fade(colour, mix(colour, BLACK, 0.55)),
        )
        mouth = ellipse(0, -height, 10, 4)
        tube += shape(mouth, mix(colour, BLACK, 0.7)) + line(mouth, mix(colour, MOONLIGHT, 0.15), 2)
        tubes += placed(tube, lean / 2, 0, chance.uniform(0.85, 1.1), lean)
    return tubes


def weed(chance: Random, colour: Colour) -> str:
    """Ribbons, about 100 tall."""
    ribbons = ""
    for i in range(5):
        lag, step = chance.random(), chance.uniform(9, 18)
        spine = [((i - 2) * (3 + j) + 4 * wave(lag + j / 4), -step * j) for j in range(7)]
        widths = (1, 2.4, 3, 3.2, 2.8, 2, 0)
        sides = [[(x + s * w, y) for (x, y), w in zip(spine, widths, strict=True)] for s in (-1, 1)]
        outline = smooth([*sides[0], *reversed(sides[1])], closed=True)
        ribbons += shape(outline, mix(colour, BLACK, 0.3 * (i % 2)))
    return ribbons


def starfish(colour: Colour) -> str:
    arms = "".join(limb([(0, 0), towards((0, 0), 72 * i, 44)], (26, 7), colour) for i in range(5))
    knobs = [(*towards((0, 0), 72 * i, reach), 2.4) for i in range(5) for reach in (12, 23, 34)]
    return arms + dots(knobs, mix(colour, MOONLIGHT, 0.25))


def scallop(colour: Colour) -> str:
    rim = [towards((0, 0), -150 + 20 * i, 44) for i in range(7)]
    ribs = "".join(straight((0, 0), point) for point in rim)
    shell = shape(straight((0, 6), *rim), colour) + dots([(x, y, 8) for x, y in rim], colour)
    return shell + line(ribs, mix(colour, BLACK, 0.35), 2)
