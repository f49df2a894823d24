"""Two plain ways to show particles, which `bench` compares the game with."""

import random

import numpy as np
import pygame

from lvgame.device.screen.display import Display

_RADIUS = 2  # pixels; small, which favours the baseline
_FASTEST = 120.0  # pixels a second
_COLOURS = ((92, 255, 192), (255, 75, 58))


class _Particle:
    __slots__ = ("colour", "vx", "vy", "x", "y")

    def __init__(self, chance: random.Random, width: int, height: int) -> None:
        self.x, self.y = chance.random() * width, chance.random() * height
        self.vx, self.vy = chance.uniform(-_FASTEST, _FASTEST), chance.uniform(-_FASTEST, _FASTEST)
        self.colour = chance.choice(_COLOURS)

    def move(self, seconds: float, width: int, height: int) -> None:
        self.x += self.vx * seconds
        self.y += self.vy * seconds
        if not 0 <= self.x <= width:
            self.vx = -self.vx
        if not 0 <= self.y <= height:
            self.vy = -self.vy

    def draw(self, canvas: pygame.Surface) -> None:
        pygame.draw.circle(canvas, self.colour, (self.x, self.y), _RADIUS)


class Baseline:
    """One Python object for each particle. It has no model, steering, effects or overlays."""

    def __init__(self, display: Display, count: int) -> None:
        self._display = display
        chance, size = random.Random(0), display.canvas.get_size()
        self._particles = [_Particle(chance, *size) for _ in range(count)]

    def frame(self, seconds: float) -> None:
        pygame.event.pump()
        canvas = self._display.canvas
        width, height = canvas.get_size()
        canvas.fill("black")
        for particle in self._particles:
            particle.move(seconds, width, height)
            particle.draw(canvas)
        self._display.present()


class BareLoop:
    """Whole arrays that only move, bounce and are plotted, a pixel each."""

    def __init__(self, display: Display, count: int) -> None:
        self._display = display
        chance = np.random.default_rng(0)
        self._limits = np.array(display.canvas.get_size(), np.float32)[:, None] - 1
        self._places = chance.random((2, count), np.float32) * self._limits
        self._velocities = chance.uniform(-_FASTEST, _FASTEST, (2, count)).astype(np.float32)
        colours = [display.canvas.map_rgb(colour) for colour in _COLOURS]
        self._colours = chance.choice(np.array(colours, np.uint32), count)

    def frame(self, seconds: float) -> None:
        pygame.event.pump()
        places, canvas = self._places, self._display.canvas
        places += self._velocities * np.float32(seconds)
        self._velocities[(places < 0) | (places > self._limits)] *= -1
        np.clip(places, 0, self._limits, out=places)
        canvas.fill("black")
        x, y = places.astype(np.intp)
        pygame.surfarray.pixels2d(canvas)[x, y] = self._colours
        self._display.present()
