"""Before and after, as rows of animals and as numbers that count those in the field."""

import math
from typing import NamedTuple

from lvgame.game.lessons.claims import Counts, Measure
from lvgame.game.scenes.lesson import LessonScene, Phase
from lvgame.game.wording import species_names
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour
from lvgame.sim.commands import Experiment
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, LEFT, RIGHT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.pictures.figures import GHOST, draw_figure
from lvgame.view.pictures.signs import draw_badge, draw_sign

_HEADROOM = 2.2  # a row begins with room to grow to this many times its length
_STEADY = 0.6  # a count that varies by more than this share is given as an average


class _Count(NamedTuple):
    fewest: int
    most: int  # the same, unless a swing is shown
    average: bool = False


def draw_comparison(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, lesson = frame.pen, scene.lesson
    pen.panel(box)
    members, names = lesson.preset.cast.members, species_names(lesson.preset, pen.language)
    heads, room = box.inset(22, 12).cut_top(36, 2)
    longest = max(pen.width(name, 28, Weight.BOLD) for name in names)
    name_width = min(longest + 16, room.w * 0.25)
    for column, key in zip(_halves(heads.cut_left(name_width)[1]), _headings(scene), strict=True):
        pen.text(
            pen.language.text(f"lesson.{key}"), column, theme.BODY, theme.MUTED, CENTRE, Weight.BOLD
        )
    for species, row in enumerate(room.rows(len(members))):
        member, counts = members[species], _counts(frame, scene, species)
        claim = lesson.answers[lesson.right].claims.get(species)
        settled = claim if scene.phase is Phase.WHY else None
        if settled:
            pen.plate(row.inset(-12, -1), theme.HIGHLIGHT, 14, edge=theme.ACCENT)
        name, row = row.cut_left(name_width)
        pen.text(names[species], name.cut_right(6)[1], 28, member.text_colour, LEFT, Weight.BOLD)
        start = scene.run.rows[0, 1 + species] * frame.shared.follower.density
        most = max(1.0, _HEADROOM * start, *(count.most for count in counts))
        most = math.exp(pen.cache.eased(("most", lesson.id, species), math.log(most), 0.2))
        twin = theme.TWIN if lesson.measure is Measure.GAP else member.colour
        for count, cell, colour in zip(counts, _halves(row), (member.colour, twin), strict=False):
            _draw_count(pen, cell.inset(0, 4), member, count, most, colour)
        if settled:
            draw_badge(pen, settled.name, row.cx, row.cy, min(26, 0.38 * row.h), theme.ACCENT)
        elif len(counts) == 2 and lesson.measure is not Measure.GAP:
            draw_sign(pen, "next", row.cx, row.cy, 24, theme.MUTED)


def _halves(box: Box) -> list[Box]:
    return box.columns(2, 64)


def _headings(scene: LessonScene) -> tuple[str, str]:
    if scene.lesson.measure is not Measure.GAP:
        changing = scene.sim.t < scene.lesson.before
        return (
            "now" if changing else "before",
            "after" if changing or scene.phase is Phase.WHY else "now",
        )
    twin = scene.lesson.change.experiment or Experiment.SECOND_START
    return f"twin.{twin}.own", f"twin.{twin}.other"


def _counts(frame: Frame, scene: LessonScene, species: int) -> list[_Count]:
    """The last is what the field holds, unless the run has ended in swings."""
    lesson, sim, density = scene.lesson, scene.sim, frame.shared.follower.density
    seen, now = scene.run.evidence(species, density), frame.shared.field.counts[species]

    def summed_up(counts: Counts) -> _Count:
        if lesson.measure is Measure.SWING:
            return _Count(round(counts.min()), round(counts.max()))
        swings = counts.max() - counts.min() > _STEADY * counts.mean() + 1
        usual = round(counts.mean() if swings else counts[-1])
        return _Count(usual, usual, average=bool(swings))

    if lesson.measure is Measure.GAP:
        twin = round(density * (sim.twin or sim.populations)[species])
        return [_Count(now, now), _Count(twin, twin)]
    if sim.t < lesson.before:
        return [_Count(now, now)]
    after = summed_up(seen.after) if scene.phase is Phase.WHY else _Count(now, now)
    return [summed_up(seen.before), after]


def _draw_count(
    pen: Pen, box: Box, member: Member, count: _Count, most: float, colour: Colour
) -> None:
    """The row is as long as the count. Animals that come and go in a swing are ghosts."""
    pen.plate(box, theme.KEY, 12, 110)
    swings = count.fewest != count.most
    text = "–".join(pen.language.fixed(n, 0) for n in count[: 1 + swings])
    text = "≈" * count.average + text
    # In type sizes, with room for the longest number, so that a row does not shift as it counts.
    wide = max(2.1, 0.56 * len(pen.language.fixed(most, 0)) * (1 + swings) + 0.4)
    size = min(50.0, box.h * 0.62, box.w * 0.15, box.w * 0.68 / wide)
    number, row = box.inset(8, 2).cut_left(size * wide, 10)
    pen.text(text, number.centred(number.w, size * 1.2), size, theme.TEXT, RIGHT, Weight.BOLD)
    side = min(row.h, 54.0)
    places = max(1, int(row.w / (side * 0.6)))
    pitch = row.w / places
    fewest, all_of_them = (
        max(n > 0, round(places * min(1.0, n / most))) for n in (count.fewest, count.most)
    )
    for place in range(all_of_them):
        x, tint = row.x + (place + 0.5) * pitch, colour if place < fewest else GHOST
        draw_figure(pen, member, x, row.cy, pitch * 1.25, colour=tint)
