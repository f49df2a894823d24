"""Draws one species' animals, each at its own point in its stride."""

from functools import partial

import numpy as np
import pygame

from lvgame.field.flock import TRAIT, VX, VY, Floats, X, Y
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.ink import Ink
from lvgame.view.scenery.poses import pose_of, poses_of
from lvgame.view.scenery.raster import centred, turned
from lvgame.view.scenery.sprites import Allowance, SpriteSheet, Stamp

_FRAMES = 8  # to a stride; twice as many for a slow one, and half as many from above
_SMALL = 30  # pixels; a shorter animal skips every other frame
_SLOW_BEAT = 1.0  # strides a second


def frames_of(animal: Animal) -> int:
    if not animal.beat:
        return 1
    if animal.bearing is Bearing.TURNS:
        return _FRAMES // 2 if animal.beat > 2 * _SLOW_BEAT else _FRAMES
    return 2 * _FRAMES if animal.beat < _SLOW_BEAT else _FRAMES


def _paint(animal: Animal, ink: Ink, frame: int, scale: float) -> pygame.Surface:
    return centred(animal.draw(ink, frame / frames_of(animal)), scale, animal.glow)


class Animals:
    def __init__(
        self,
        animal: Animal,
        colour: Colour,
        most_bytes: int,
        allowance: Allowance | None = None,
    ) -> None:
        self._animal = animal
        self._frames = frames_of(animal)
        self._poses = poses_of(animal.bearing)
        paint = partial(_paint, animal, Ink(colour))
        self._sheet = SpriteSheet(
            paint, self._frames, self._poses.all, most_bytes=most_bytes, allowance=allowance
        )

    def draw(
        self,
        canvas: pygame.Surface,
        rows: Floats,
        scale: float,
        lengths: Floats,
        clock: float,
    ) -> None:
        """`rows` are particles, `scale` is pixels to their unit, and `lengths` are in pixels.

        `clock` is the seconds for which they have moved.
        """
        trait = rows[TRAIT].astype(float)  # the clock runs for months
        strides = clock * self._animal.beat * (0.85 + 0.3 * trait) + 97 * trait
        frames = (strides % 1 * self._frames).astype(np.intp)
        frames -= (frames % 2) * (lengths < _SMALL)
        poses = self._poses.following(rows[VX : VY + 1])
        self._sheet.draw(canvas, rows[X : Y + 1] * scale, lengths, frames, poses)

    def still(self, x: float, y: float, length: float, across: float, down: float) -> Stamp:
        """One that has stopped moving its limbs, and faces along this velocity."""
        return self._sheet.one(x, y, length, 0, self._poses.towards(across, down))

    def draw_one(
        self,
        canvas: pygame.Surface,
        place: tuple[float, float],
        length: float,
        heading: float,
        clock: float,
    ) -> None:
        """A large one, turned afresh to just its heading: its poses would not fit in memory."""
        frame = int(clock * self._animal.beat % 1 * self._frames)
        pose = pose_of(self._animal.bearing, heading, 1)
        picture = turned(self._sheet.upright(length, frame), -pose.degrees)
        if pose.mirrored:
            picture = pygame.transform.flip(picture, True, False)
        canvas.blit(picture, picture.get_rect(center=place), None, pygame.BLEND_PREMULTIPLIED)
