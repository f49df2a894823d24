"""Who eats whom, as a row of animals. After the run it shows how each has fared."""

from itertools import pairwise

from lvgame.game.lessons.claims import CLAIMS, Measure
from lvgame.game.props import Prop
from lvgame.game.scenes.lesson import LessonScene, Phase
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.pictures.cards import moving_clock
from lvgame.view.pictures.figures import draw_dead, draw_figure
from lvgame.view.pictures.props import draw_prop
from lvgame.view.pictures.signs import draw_badge, draw_sign

_ANIMAL, _LINK = 1.4, 0.66  # their widths, in the row's heights
_FATES = ("gone", "wilder", "calmer", "more", "fewer", "same")  # the first that holds is shown


def chain_length(scene: LessonScene) -> float:
    """In heights. It is 0 where runs are compared, or the species are no chain or rivals."""
    if scene.lesson.measure not in (Measure.LEVEL, Measure.SWING):
        return 0.0
    model = scene.lesson.preset.model
    count = len(model.species)
    if model.rivals and count == 2:
        return 2 * _ANIMAL + 3.8 * _LINK
    chain = {(eater, eaten) for eaten, eater in pairwise(range(count))}
    count += scene.lesson.prop is Prop.GRASS
    return count * (_ANIMAL + _LINK) - _LINK if chain and chain == model.food_web else 0.0


def draw_food_chain(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, members, unit = frame.pen, scene.lesson.preset.cast.members, box.w / chain_length(scene)
    rivals, clock = scene.lesson.preset.model.rivals, moving_clock(frame, scene.age)
    rest = box.centred(box.w, unit)
    pen.plate(rest.inset(-16, 0), theme.NIGHT, 0.3 * unit, 245, edge=theme.FAINT)
    for species in reversed(range(len(members))):
        place, rest = rest.cut_left(_ANIMAL * unit)
        fate, member = _fate(scene, species), members[species]
        x = place.cx - 0.16 * unit * bool(fate)
        if fate == "gone":
            draw_dead(pen, member, x, place.cy, 0.9 * unit)
        else:
            left = rivals and not species
            draw_figure(pen, member, x, place.cy, 0.9 * unit, clock, facing_left=left)
        if fate:
            draw_badge(pen, fate, place.right - 0.24 * unit, place.cy, 0.23 * unit)
        if species:
            link, rest = rest.cut_left(_LINK * unit * (3.8 if rivals else 1))
            step = 1.55 * _LINK * unit * rivals
            draw_sign(pen, "eats", link.cx - step, link.cy, 0.52 * unit, member.colour)
            if rivals:
                draw_prop(pen, Prop.BOWL, link.cx, link.cy, 0.72 * unit)
                draw_sign(pen, "eats_left", link.cx + step, link.cy, 0.52 * unit, members[0].colour)
    if scene.lesson.prop is Prop.GRASS and not rivals:
        link, place = rest.cut_left(_LINK * unit)
        draw_sign(pen, "eats", link.cx, link.cy, 0.52 * unit, members[0].colour)
        draw_prop(pen, Prop.GRASS, place.cx - 0.16 * unit, place.cy, 0.8 * unit)
        if any(to > scene.lesson.preset.values[g] for g, to in scene.lesson.change.gauges.items()):
            draw_badge(pen, "more", place.right - 0.24 * unit, place.cy, 0.23 * unit)


def _fate(scene: LessonScene, species: int) -> str:
    lesson = scene.lesson
    if scene.phase is not Phase.WHY or not lesson.before:
        return ""
    seen = scene.run.evidence(species, lesson.density)
    fitting = (name for name in _FATES if CLAIMS[name].measure in (Measure.LEVEL, lesson.measure))
    return next((name for name in fitting if CLAIMS[name].holds(seen)), "")
