"""Draws what has just happened to one species: births, catches, deaths and releases."""

from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np
import pygame

from lvgame.field.effects import EFFECT, PROGRESS, Effect
from lvgame.field.flock import TRAIT, VX, VY, Floats, Indices, X, Y
from lvgame.habitats import marks
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.ink import Ink
from lvgame.view.scenery.animals import Animals
from lvgame.view.scenery.poses import Pose, poses_of
from lvgame.view.scenery.raster import centred, faded
from lvgame.view.scenery.sprites import Allowance, SpriteSheet

_FRAMES = 10
_SIZE_STEP = 1.2
_GREY: Colour = (214, 212, 222)
_MARK_LENGTHS = (20.0, 110.0)  # field units; the least and most, whatever the animal's length
_MOUTH = 0.52  # of a hunter's length, ahead of its middle
_MORSEL = 0.55  # of a mark's length: the most that is seen of the animal in that mouth
_RIBS = (0.27, 0.68, 5)  # from where to where along an animal, and how many
_RIPPLE_RADIUS = 210  # field units
_BEAD_LENGTH = 26.0  # field units
_BEAD_ANGLES = np.linspace(0, 2 * np.pi, 56, endpoint=False)
_BEADS = np.array([np.cos(_BEAD_ANGLES), np.sin(_BEAD_ANGLES)], np.float32)


def _film(draw: Callable[[float], str], allowance: Allowance) -> SpriteSheet:
    def paint(frame: int, scale: float) -> pygame.Surface:
        return centred(draw((frame + 0.5) / _FRAMES), scale)

    return SpriteSheet(paint, _FRAMES, size_step=_SIZE_STEP, allowance=allowance)


@lru_cache(maxsize=12)
def _body(animal: Animal, colour: Colour, scale: float) -> pygame.Surface:
    return centred(animal.draw(Ink(colour, alive=False), 0), scale)


def _bones(body: pygame.Surface) -> pygame.Surface:
    """With gaps between its ribs, either side of its spine."""
    bones, (first, last, count) = body.copy(), _RIBS
    width, height = body.get_size()
    pitch, spine = (last - first) * width / count, max(1, round(0.02 * width))
    for rib in range(count):
        for top in (0, height // 2 + spine):
            gap = first * width + rib * pitch, top, max(1, 0.6 * pitch), height // 2 - spine
            bones.fill((0, 0, 0, 0), gap)
    return bones


def _starving(member: Member, frame: int, scale: float) -> pygame.Surface:
    """It turns pale, keels over or shrivels, and fades. A swimmer is left as bare bones."""
    progress = (frame + 0.5) / _FRAMES
    body = _body(member.animal, mix(_GREY, member.colour, 0.15), scale)
    width, height = (side * (0.9 - 0.3 * progress) for side in body.get_size())
    if member.animal.bearing is Bearing.SWIMS and frame:  # a runner would lose its legs
        body = _bones(body)
    if member.animal.bearing in (Bearing.SWIMS, Bearing.RUNS):
        upright = (0.9, 0.45, -0.5, -1)[min(frame, 3)]
        body, height = pygame.transform.flip(body, False, upright < 0), height * abs(upright)
    body = pygame.transform.smoothscale(body, (max(1, round(width)), max(1, round(height))))
    return faded(body, 0.75 * (1 - progress**1.5))


def _fading(member: Member, frame: int, scale: float) -> pygame.Surface:
    return faded(
        _body(member.animal, member.colour, scale), 0.6 * (1 - (frame + 0.5) / _FRAMES) ** 2
    )


class EffectFilms:
    def __init__(self, member: Member, animals: Animals, allowance: Allowance) -> None:
        self._animals = animals
        side_on = member.animal.bearing is not Bearing.TURNS
        self._poses = poses_of(member.animal.bearing, 180 if side_on else 30)
        poses: list[Pose] = self._poses.all
        self._bodies = {
            kind: SpriteSheet(
                partial(paint, member), _FRAMES, poses, _SIZE_STEP, allowance=allowance
            )
            for kind, paint in ((Effect.EMBER, _starving), (Effect.FADE, _fading))
        }
        self._marks = {
            Effect.PULSE: _film(partial(marks.birth, member.colour), allowance),
            Effect.SPARK: _film(partial(marks.catch, member.colour), allowance),
        }
        if not member.animal.pace:
            del self._marks[Effect.PULSE]  # a plant just sprouts
        self._beads = _film(partial(marks.bead, member.colour), allowance)

    def draw_under(self, canvas: pygame.Surface, rows: Floats, scale: float, length: float) -> None:
        """The dead and the caught. `rows` are this species' effects, and `length` is in pixels."""
        for kind, sheet in self._bodies.items():
            if (some := _of_kind(rows, kind)).size:
                poses = self._poses.following(some[VX : VY + 1])
                sheet.draw(
                    canvas, some[X : Y + 1] * scale, _each(some, length), _frames(some), poses
                )
        if (caught := _of_kind(rows, Effect.SWALLOW)).size:
            lengths = length * (1 - 0.6 * caught[PROGRESS])
            caught[TRAIT] = 0
            self._animals.draw(canvas, caught, scale, lengths, 0)

    def draw_over(
        self, canvas: pygame.Surface, rows: Floats, scale: float, length: float, hunter: float
    ) -> None:
        """The marks of births, catches and releases. `hunter` is the length of what eats it."""
        length = min(max(length, _MARK_LENGTHS[0] * scale), _MARK_LENGTHS[1] * scale)
        for kind, sheet in self._marks.items():
            if (some := _of_kind(rows, kind)).size:
                places = some[X : Y + 1] * scale
                if kind is Effect.SPARK:
                    speeds = np.hypot(some[VX], some[VY]) + 10
                    places += some[VX : VY + 1] * (_MOUTH * hunter / speeds)
                sheet.draw(canvas, places, _each(some, length), _frames(some))
                if kind is Effect.SPARK and length > _MARK_LENGTHS[0] * scale:
                    some[X : Y + 1], some[TRAIT] = places, 0
                    lengths = _MORSEL * length * (1 - 0.7 * some[PROGRESS] ** 2)
                    self._animals.draw(canvas, some, 1, lengths, 0)
        for ripple in _of_kind(rows, Effect.RIPPLE).T:
            radius = _RIPPLE_RADIUS * (1 - (1 - ripple[PROGRESS]) ** 3)
            places = (ripple[X : Y + 1, None] + _BEADS * radius) * scale
            frame = int(ripple[PROGRESS] * _FRAMES)
            self._beads.draw(canvas, places, _each(places, _BEAD_LENGTH * scale), frame)


def _of_kind(rows: Floats, kind: Effect) -> Floats:
    return rows.compress(rows[EFFECT] == float(kind), axis=1)


def _each(rows: Floats, length: float) -> Floats:
    return np.full(rows.shape[1], length, np.float32)


def _frames(rows: Floats) -> Indices:
    return np.asarray(rows[PROGRESS] * _FRAMES, np.intp)
