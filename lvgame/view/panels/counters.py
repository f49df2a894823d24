"""The two big numbers, each beside its creature."""

from typing import NamedTuple

from lvgame.habitats.cast import cast
from lvgame.model.declaration import SPECIES, Point
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import LEFT, RIGHT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.layout import Layout
from lvgame.view.scenery.portraits import portrait

_ALIGNS = (LEFT, RIGHT)


class _Places(NamedTuple):
    icon: Box
    name: Box
    number: Box
    particles: Box


def _places(box: Box, species: int) -> _Places:
    icon, words = (box.cut_right if species else box.cut_left)(48 if box.w < 300 else 68, 12)
    name, words = words.moved(0, -3).cut_top(30)
    number, particles = words.cut_top(60, 10)
    return _Places(icon, name, number, particles._replace(h=24))


def draw_species(pen: Pen, layout: Layout, names: tuple[str, ...]) -> None:
    for s in SPECIES:
        icon, name, *_ = _places(layout.counters[s], s)
        draw_creature(pen, s, icon.cx, icon.cy + 2, icon.w * 0.207)
        pen.text(names[s], name, theme.BODY, theme.SPECIES_TEXT[s], _ALIGNS[s], Weight.BOLD)


def draw_counters(frame: Frame, populations: Point) -> None:
    pen, language = frame.pen, frame.pen.language
    for s, count in enumerate(frame.shared.field.counts):
        *_, number, particles = pen.cache.made(_places, frame.layout.counters[s], s)
        animals = language.steady(populations[s])
        size = min(theme.COUNTER, round(number.w / max(5, len(animals)) * 1.95))
        pen.text(animals, number, size, theme.SPECIES_TEXT[s], _ALIGNS[s], Weight.BOLD)
        drawn = language.text("status.particle" if count == 1 else "status.particles", number=count)
        pen.text(drawn, particles, 20, theme.MUTED, _ALIGNS[s])


def draw_creature(pen: Pen, species: int, x: float, y: float, radius: float) -> None:
    """As it looks in the field; a predator faces left."""
    member = cast(None, [None, None], [(1, 0)]).members[species]
    picture = portrait(member, round(radius * pen.scale * (4.4 if species else 2.4)), 0, True)
    pen.canvas.blit(picture, picture.get_rect(center=(x * pen.scale, y * pen.scale)))
