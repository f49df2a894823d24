"""Draws what has just happened to one species: births, catches, deaths and releases."""

import math
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np
import pygame

from lvgame.field.effects import Effect
from lvgame.habitats import marks
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.ink import Ink
from lvgame.view.kit.compat import stamp
from lvgame.view.scenery.animals import Animals
from lvgame.view.scenery.poses import Pose, poses_of
from lvgame.view.scenery.raster import centred, faded
from lvgame.view.scenery.sprites import Allowance, SpriteSheet

Happenings = list[list[float]]  # one species' columns of `Effects.showing`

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
        self._bodies: dict[float, SpriteSheet] = {
            kind: SpriteSheet(
                partial(paint, member), _FRAMES, poses, _SIZE_STEP, allowance=allowance
            )
            for kind, paint in ((Effect.EMBER, _starving), (Effect.FADE, _fading))
        }
        self._marks: dict[float, SpriteSheet] = {
            Effect.PULSE: _film(partial(marks.birth, member.colour), allowance),
            Effect.SPARK: _film(partial(marks.catch, member.colour), allowance),
        }
        if not member.animal.pace:
            del self._marks[Effect.PULSE]  # a plant just sprouts
        self._beads = _film(partial(marks.bead, member.colour), allowance)

    def draw_under(
        self, canvas: pygame.Surface, effects: Happenings, scale: float, length: float
    ) -> None:
        """The dead and the caught. `length` is an animal's, in pixels."""
        stamps = []
        for x, y, across, down, kind, _, progress in effects:
            if sheet := self._bodies.get(kind):
                frame, pose = int(progress * _FRAMES), self._poses.towards(across, down)
                stamps.append(sheet.one(x * scale, y * scale, length, frame, pose))
            elif kind == Effect.SWALLOW:
                left = length * (1 - 0.6 * progress)
                stamps.append(self._animals.still(x * scale, y * scale, left, across, down))
        stamp(canvas, stamps, pygame.BLEND_PREMULTIPLIED)

    def draw_over(
        self,
        canvas: pygame.Surface,
        effects: Happenings,
        scale: float,
        length: float,
        hunter: float,
    ) -> None:
        """The marks of births, catches and releases. `hunter` is the length of what eats it."""
        roomy, stamps = length > _MARK_LENGTHS[0] * scale, []
        length = min(max(length, _MARK_LENGTHS[0] * scale), _MARK_LENGTHS[1] * scale)
        for x, y, across, down, kind, _, progress in effects:
            x, y, frame = x * scale, y * scale, int(progress * _FRAMES)
            if kind == Effect.SPARK:
                ahead = _MOUTH * hunter / (math.hypot(across, down) + 10)
                x, y = x + across * ahead, y + down * ahead
            if sheet := self._marks.get(kind):
                stamps.append(sheet.one(x, y, length, frame))
            if kind == Effect.SPARK and roomy:
                morsel = _MORSEL * length * (1 - 0.7 * progress**2)
                stamps.append(self._animals.still(x, y, morsel, across, down))
            elif kind == Effect.RIPPLE:
                radius = _RIPPLE_RADIUS * (1 - (1 - progress) ** 3) * scale
                places = np.array([[x], [y]], np.float32) + _BEADS * radius
                lengths = np.full(len(_BEAD_ANGLES), _BEAD_LENGTH * scale, np.float32)
                self._beads.draw(canvas, places, lengths, frame)
        stamp(canvas, stamps, pygame.BLEND_PREMULTIPLIED)
