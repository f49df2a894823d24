"""The kelp forest's plants and animals, and the jellyfish."""

from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import (
    Paint,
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
    turned,
    warped,
    wave,
)
from lvgame.habitats.ink import Ink

_BLADE = (
    "M0,0 C4,-5 9,0 14,-5 C19,-9 24,-4 29,-9 C32,-12 34,-13 38,-15 "
    "C35,-8 32,-1 26,0 C21,0 19,4 13,4 C8,4 4,3 0,0 Z"
)


def kelp_plant(blades: int, phase: float, paints: tuple[Paint, Paint], stalk: Colour) -> str:
    """It grows up from the origin, by 9 units for each blade."""
    joints = [((1 + 0.55 * i) * wave(phase - i / 9) * (i > 0), -9.0 * i) for i in range(blades + 1)]
    plant = ""
    for i, (x, y) in enumerate(joints[1:], 1):
        side = 1 if i % 2 else -1
        lift = -30 - 32 * (i / blades) ** 3 + 12 * side * wave(phase - i / 9 - 0.15)
        plant += placed(
            shape(_BLADE, paints[i % 2]), x, y, side * (0.7 + 0.2 * wave(i / blades / 2)), lift
        )
    floats = [(x + (2 if i % 2 else -2), y - 1, 1.7) for i, (x, y) in enumerate(joints) if i]
    return plant + line(smooth(joints) + "M-5,2 L0,-3 L5,2", stalk, 1.7) + dots(floats, stalk)


def _kelp(ink: Ink, phase: float) -> str:
    return placed(
        kelp_plant(
            9, phase, (mix(ink.shade, ink.deep, 0.4), mix(ink.body, ink.shade, 0.5)), ink.body
        ),
        0,
        52,
    )


def _urchin(ink: Ink, phase: float) -> str:
    def spines(count: int, length: float, lag: float) -> str:
        path = ""
        for i in range(count):
            angle = 360 * (i + lag) / count
            tip = towards((0, 0), angle + 5 * wave(phase + 0.37 * i), length * (1 - 0.14 * (i % 2)))
            path += straight(towards((0, 0), angle - 13, 16), tip, towards((0, 0), angle + 13, 16))
        return path

    knobs = [(*towards((0, 0), 72 * i - 90, r), r / 9 + 0.6) for i in range(5) for r in (8, 15)]
    return (
        shape(spines(18, 44, 0.5), ink.shade)
        + shape(spines(18, 50, 0), ink.light)
        + dots([(0, 0, 22)], fade(ink.body, ink.body, ink.deep))
        + dots(knobs, ink.pale)
        + dots([(0, 0, 3)], ink.dark)
    )


def _crab(ink: Ink, phase: float) -> str:
    def side(lag: float) -> str:
        half = ""
        for i in range(3):
            lift = 5 * wave(phase + lag + i / 3)
            joints = [
                (18, 4 + 4 * i),
                (37 - 3 * i, 2 + 8 * i + lift),
                (48 - 8 * i, 16 + 8 * i + lift),
            ]
            half += limb(joints, (6, 5, 2), ink.shade)
        claw = shape("M0,2 C-12,-2 -12,-18 -3,-25 L0,-11 L7,-23 C14,-14 11,-1 0,2 Z", ink.light)
        half += limb([(18, -2), (35, -8), (34, -16)], (7, 6, 6), ink.body)
        half += placed(claw, 34, -15, 1, -12 + 8 * wave(phase + lag))
        return half + line("M8,-10 L9,-20", ink.body, 3) + ink.round_eye(9, -22, 5)

    return (
        side(0)
        + placed(side(0.5), 0, 0, -1)
        + shape("M-27,0 C-25,-18 25,-18 27,0 C24,23 -24,23 -27,0 Z", ink.coat)
        + line("M-7,2 C-4,7 4,7 7,2", ink.dark, 1.8)
    )


def _otter(ink: Ink, phase: float) -> str:
    def undulate(x: float, y: float) -> Point:
        return x, y + (1.5 + 7 * ((30 - x) / 85) ** 2) * wave(phase + x / 110 + 0.1)

    kick = 16 * wave(phase)
    paddle = "M-14,3 C-20,8 -28,9 -37,9 L-34,13 L-37,16 L-32,17 L-32,21 C-22,19 -10,14 -6,6 Z"
    body = (
        turned(shape(paddle, ink.deep), -18 - kick, -12, 5)
        + limb([(20, 5), (25, 15), (30, 16)], (7, 5.5, 5.5), ink.deep)
        + shape(
            "M34,-13 C22,-9 14,-13 2,-13 C-10,-13 -18,-10 -26,-6 C-36,-3 -48,-3 -59,0 "
            "C-48,4 -36,5 -26,6 C-18,10 -10,12 2,12 C16,12 26,8 36,4 Z",
            ink.coat,
        )
        + shape("M36,0 C26,0 18,6 -4,8 C6,15 26,11 37,4 Z", ink.light)
        + turned(shape(paddle, ink.shade), kick, -12, 5)
        + limb([(14, 4), (14, 15), (20, 18)], (9, 6, 6), ink.body)
    )
    face = (
        dots([(-12, -8, 3.8), (12, -8, 3.8)], ink.shade)
        + shape(ellipse(0, 0, 14.5, 12.5), fade(ink.light, ink.pale))
        + dots([(-3.6, 5, 4.8), (3.6, 5, 4.8)], (255, 255, 255))
        + ink.eye(-6.4, -2.6, 2.2)
        + ink.eye(6.4, -2.6, 2.2)
        + shape("M-4,1 C-3,-2 3,-2 4,1 C3,3 1,4.5 0,4.5 C-1,4.5 -3,3 -4,1 Z", ink.dark)
        + line("M-4.5,7 C-2,8.5 0,7 0,4 C0,7 2,8.5 4.5,7", ink.dark, 0.9)
        + line("M9,4 L21,3 M9,6 L20,9 M-9,4 L-21,3 M-9,6 L-20,9", ink.pale, 0.8)
    )
    return warped(body, undulate) + placed(face, 38, -7 + 1.5 * wave(phase + 0.45), 1, 8)


def _jellyfish(ink: Ink, phase: float) -> str:
    def trailing(x: float, length: float) -> str:
        return smooth(
            [(x + 0.9 * i * wave(phase - i / 4 + x / 40), -8 + i * length / 5) for i in range(6)]
        )

    squeeze = 0.12 * wave(phase)
    bell = shape(
        "M-31,-10 C-33,-54 33,-54 31,-10 C27,-3 21,-4 19,-8 C15,-1 8,-2 6,-7 C3,-1 -3,-1 -6,-7 "
        "C-8,-2 -15,-1 -19,-8 C-21,-4 -27,-3 -31,-10 Z",
        fade(ink.light, ink.body, ink.shade),
    ) + line("M-21,-22 C-19,-31 -12,-36 -4,-37", ink.pale, 3)
    return (
        line("".join(trailing(x, 46) for x in (-23, -14, 14, 23)), ink.body, 2)
        + line(trailing(-5, 56) + trailing(5, 52), ink.light, 4.5)
        + warped(bell, lambda x, y: (x * (1 + squeeze * (y + 45) / 35), y + squeeze * -0.6 * y))
    )


KELP = Animal(
    "kelp",
    _kelp,
    Bearing.UPRIGHT,
    size=2.7,
    pace=0,
    beat=0.35,
    words="seaweed algae plant tang alge algue alga",
)
URCHIN = Animal(
    "urchin", _urchin, Bearing.UPRIGHT, size=0.95, pace=0.3, beat=0.8, words="seeigel oursin erizo"
)
CRAB = Animal(
    "crab",
    _crab,
    Bearing.UPRIGHT,
    size=1.2,
    pace=0.5,
    beat=2.0,
    words="krabbe krebs crabe cangrejo",
)
OTTER = Animal(
    "otter", _otter, Bearing.SWIMS, size=2.2, pace=1.2, beat=1.2, words="seeotter loutre nutria"
)
JELLYFISH = Animal(
    "jellyfish",
    _jellyfish,
    Bearing.UPRIGHT,
    size=1.2,
    pace=0.45,
    beat=0.8,
    words="qualle meduse medusa",
)
