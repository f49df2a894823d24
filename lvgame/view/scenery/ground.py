"""Everything under the animals: a habitat's backdrop, its light, the haze and the food.

These change slowly. So they are put together only a few times a second, a step at each frame,
while the last picture is shown. A new habitat is built in steps too; meanwhile its first piece, a
wash of its colours, is shown.
"""

import math
from collections.abc import Iterator

import numpy as np
import pygame

from lvgame.field.arena import Arena
from lvgame.field.field import Field
from lvgame.habitats.colours import mix
from lvgame.habitats.declaration import Habitat
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery import tints
from lvgame.view.scenery.backdrop import paint_backdrop
from lvgame.view.scenery.food import Pasture
from lvgame.view.scenery.haze import Haze
from lvgame.view.scenery.lights import Light

_CELL = 9.0  # field units; light has no finer detail
_STRIPS = 5
_BAND = 50_000  # pixels that are put together at a time, while they are in the cache
_INTERVAL = 1 / 6  # seconds between pictures
_MOST_STEPS = 2  # in a frame, however slow the computer
SKIPPED = 0.25  # seconds; after so long without a frame, the picture is brought up to date at once
_BUILT_PER_FRAME = 1.8e5  # pixels of backdrop; a habitat takes about thirty frames
_PLANT_WORK = 1e5  # pixels that cost as much as painting a plant
_FADE_SECONDS = 0.3
_LIGHT_TURN = 0.22  # radians a second
_WIND_TURNS = 7  # to one turn of the light
_SWARM_DIMMING = 0.58  # of the ground, so that the faintest points still show on it
_SWARM_THINNING = 0.45  # of the plants, which are hard to see among so many points


class _Landscape:
    """One habitat at one size."""

    def __init__(self, habitat: Habitat, size: tuple[int, int]) -> None:
        self.habitat, self._size = habitat, size
        self._arena = Arena(size[0] / size[1])
        self._repeat = max(1, round(_CELL * size[0] / self._arena.width))  # pixels to a cell
        self._shape = math.ceil(size[1] / self._repeat) + 1, math.ceil(size[0] / self._repeat) + 1
        self.backdrop = opaque(size)
        self._strip = opaque((size[0], math.ceil(self._shape[0] / _STRIPS) * self._repeat))
        self._haze = Haze(self._arena, self._shape)
        self._pasture = Pasture(habitat, size)
        self._lights: list[Light] = []
        self._phase = 0.0

    def build(self) -> Iterator[float]:
        """Yields the work that each step took, in pixels."""
        yield from paint_backdrop(self.backdrop, self.habitat)
        for pattern, _ in self.habitat.lights:
            self._lights.append(Light(pattern, self._arena, self._shape))
            yield _PLANT_WORK
        for _ in self._pasture.prepare():
            yield _PLANT_WORK

    def compose(
        self, picture: pygame.Surface, field: Field, seconds: float, lively: bool
    ) -> Iterator[None]:
        """Paints the picture in steps, as it is `seconds` after the last."""
        swarm, members = field.swarm, field.cast.members
        self._haze.update(field, seconds)
        grazers = self._haze.light[[member.grazes for member in members]].sum(axis=0)
        self._pasture.grow(field.food, field.room, grazers, seconds)
        if lively and math.isfinite(seconds):
            self._phase = (self._phase + _LIGHT_TURN * seconds) % math.tau
        # Where the plant is itself a species, its particles are the food to look at.
        grown = not any(member.animal is self.habitat.plant for member in members)
        yield
        cells = self._light_cells(field, grown)
        yield
        picture.blit(self.backdrop, (0, 0))
        thinning = 1 - _SWARM_THINNING * swarm
        yield from self._pasture.draw(picture, _WIND_TURNS * self._phase, grown * thinning)
        rows, width = self._shape[0] - 1, self._size[0]
        for strip in range(_STRIPS):
            yield
            top, bottom = rows * strip // _STRIPS, rows * (strip + 1) // _STRIPS
            light = self._strip.subsurface(0, 0, width, (bottom - top) * self._repeat)
            if swarm:
                light.fill([round(255 * (1 - _SWARM_DIMMING * swarm))] * 3)
                picture.blit(light, (0, top * self._repeat), None, pygame.BLEND_MULT)
            # With the next strip's first row, the two meet without a seam.
            source = cells.subsurface(0, top, cells.get_width(), bottom - top + 1)
            pygame.transform.smoothscale(source, light.get_size(), light)
            picture.blit(light, (0, top * self._repeat), None, pygame.BLEND_ADD)

    def blank(self) -> pygame.Surface:
        """A picture to compose on. It is a whole number of cells high."""
        return opaque((self._size[0], (self._shape[0] - 1) * self._repeat))

    def _light_cells(self, field: Field, grown: bool) -> pygame.Surface:
        habitat = self.habitat
        planes = self._haze.enlarged(np.concatenate([self._pasture.plenty[None], self._haze.light]))
        lights = [light.at(self._phase, planes[0])[None] for light in self._lights]
        colours = [
            mix((0, 0, 0), habitat.food.tint, grown * (1 - _SWARM_DIMMING * field.swarm)),
            *(tints.hazy(member.colour) for member in field.cast.members),
            *(colour for _, colour in habitat.lights),
        ]
        bytes_of = np.array([(blue, green, red, 0) for red, green, blue in colours], np.float32)
        mixed = np.concatenate([planes, *lights]).reshape(len(colours), -1).T @ bytes_of
        cells = opaque(self._shape[::-1])
        cells.get_buffer().write(np.minimum(mixed, 255, out=mixed).astype(np.uint8).tobytes())
        return cells


class Ground:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self._landscape: _Landscape | None = None
        self._building: Iterator[float] | None = None
        self._composing: Iterator[None] = iter(())
        self._shown = opaque((1, 1))  # until the first update
        self._next = self._shown
        self._former, self._fade = self._shown, 0.0  # the last habitat, and its opacity
        self._waited = 0.0  # seconds since the next picture was begun
        self._steps, self._steps_taken, self._steps_owed = _STRIPS + 3, 0, 0.0

    def update(self, field: Field, seconds: float, lively: bool) -> None:
        """Unless it is `lively`, the light and the plants hold still."""
        skipped = seconds >= SKIPPED
        if not self._landscape or self._landscape.habitat is not field.cast.habitat:
            first, self._landscape = not self._landscape, _Landscape(field.cast.habitat, self._size)
            self._building = self._landscape.build()
            next(self._building)
            self._fade_to(self._landscape.backdrop.copy(), at_once=first)
        landscape = self._landscape
        self._waited += seconds
        if self._building:
            if not self._build(self._building, math.inf if skipped else _BUILT_PER_FRAME):
                self._fade = max(0.0, self._fade - seconds / _FADE_SECONDS)
                return
            self._fade_to(landscape.blank())
            self._next, self._waited, skipped = landscape.blank(), math.inf, True
        self._fade = max(0.0, self._fade - seconds / _FADE_SECONDS)
        if skipped:
            for _ in landscape.compose(self._shown, field, self._waited, lively):
                pass
            self._begin(landscape, field, 0, lively)
            return
        pace = self._steps * seconds / _INTERVAL
        steps, self._steps_owed = divmod(min(self._steps_owed + pace, _MOST_STEPS), 1)
        for _ in range(int(steps)):
            self._steps_taken += 1
            if next(self._composing, True):
                self._shown, self._next, self._steps = self._next, self._shown, self._steps_taken
                self._begin(landscape, field, self._waited, lively)

    def _fade_to(self, picture: pygame.Surface, at_once: bool = False) -> None:
        self._former = picture if at_once else self._blend(opaque(self._size))
        self._shown, self._fade = picture, 0.0 if at_once else 1.0

    def _blend(self, target: pygame.Surface) -> pygame.Surface:
        target.blit(self._shown, (0, 0))
        if self._fade:
            self._former.set_alpha(round(255 * self._fade))
            target.blit(self._former, (0, 0))
        return target

    def _build(self, building: Iterator[float], allowance: float) -> bool:
        for work in building:
            allowance -= work
            if allowance <= 0:
                return False
        self._building = None
        return True

    def _begin(self, landscape: _Landscape, field: Field, seconds: float, lively: bool) -> None:
        self._composing = landscape.compose(self._next, field, seconds, lively)
        self._waited, self._steps_taken = 0.0, 0

    def draw(self, canvas: pygame.Surface, points: pygame.Surface | None, sky: float) -> None:
        """Covers the canvas with the ground, or with the lighter of it and `points`.

        `sky` is the share of the height, from the top, that has no points.
        """
        if not self._fade:
            self._former = self._shown  # lets go of the last habitat
        if not points:
            self._blend(canvas)
            return
        ground = self._blend(opaque(self._size)) if self._fade else self._shown
        width, height = self._size
        top = int(sky * (height - 1))
        canvas.blit(ground, (0, 0), (0, 0, width, top))
        under = pygame.surfarray.pixels2d(ground).T.view(np.uint8)
        rows = max(1, _BAND // width)
        for start in range(top, height, rows):
            end = min(height, start + rows)
            canvas.blit(points, (0, start), (0, start, width, rows))
            band = pygame.surfarray.pixels2d(canvas).T[start:end].view(np.uint8)
            np.maximum(band, under[start:end], out=band)
            del band  # which unlocks the canvas
