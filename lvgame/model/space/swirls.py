"""A start in which every place is at another point of the well-mixed cycle.

Around a centre the places run through one whole cycle, which is what winds up a spiral.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.formula.tree import Number
from lvgame.model.integrate import State, stride
from lvgame.model.space.declaration import USUAL_STEP, Space
from lvgame.model.space.grid import Cells, Grid, centres

_MOST_STRIDES = 2500
_RUNAWAY = 1e3  # times the start or the usual size
_LEAST_SWING = 1.5  # peak over trough; a smaller cycle would not show
_CANDIDATES = 12  # places tried for each centre, of which the loneliest is taken
_PATCHINESS = 1.3  # the logarithm of how far a patch is above the mean
_RING = np.arange(40) / 40  # shares of a wavelength
_RING_SPREADING = sum(np.roll(np.eye(40), way, 0) - np.eye(40) for way in (-1, 1))
_SETTLINGS, _SETTLING_LAPS, _MOST_SETTLING_STEPS = 5, 0.7, 150
_SPREAD = 4.0  # square units in one cycle, in the space that any model can be put into


class Lap(NamedTuple):
    """One cycle, from a peak of the first species that swings to its next."""

    times: Cells  # from 0
    populations: Cells  # by species and time


def find_lap(system: System, start: Point) -> Lap | None:
    state, times, path = State(start), [0.0], [start]
    peaks: list[list[int]] = [[] for _ in start]
    most = _RUNAWAY * max(*start, *system.usual)
    with suppress(Breakdown):
        while len(times) < _MOST_STRIDES and max(state.populations) <= most:
            state, h = stride(system, state, times[-1], system.model.tempo)
            times.append(times[-1] + h)
            path.append(state.populations)
            for species, own in enumerate(peaks if len(path) > 2 else ()):
                if path[-3][species] < path[-2][species] > path[-1][species]:
                    own.append(len(path) - 2)
                    if len(own) > 1:
                        lap = slice(own[-2], own[-1] + 1)
                        populations = np.transpose(path[lap])
                        if (populations.max(axis=1) > _LEAST_SWING * populations.min(axis=1)).any():
                            return Lap(np.array(times[lap]) - times[lap.start], populations)
    return None


def swirled(space: Space, system: System, start: Point) -> Cells:
    """A model that does not cycle from `start` gets patches of each species, with that mean."""
    turns = _turns(space)
    if lap := find_lap(system, start):
        wave = _wave(space, system, lap)
        return np.array([np.interp(turns, _RING, each, period=1) for each in wave])
    lags = np.arange(len(start))[:, None, None] / max(len(start), 2 if system.model.rivals else 4)
    patches = np.exp(_PATCHINESS * np.cos(math.tau * (turns - lags)))
    patches *= np.reshape(start, (-1, 1, 1)) / patches.mean(axis=(1, 2), keepdims=True)
    return np.asarray(patches)


def _wave(space: Space, system: System, lap: Lap) -> Cells:
    """The lap laid around a ring one wavelength long, and settled into a wave that runs steadily.

    Without this the whole field would slosh between its crests for many cycles.
    """
    period = float(lap.times[-1])
    laid = np.array([np.interp(_RING * period, lap.times, each) for each in lap.populations])
    wave = np.maximum(np.fft.irfft(np.fft.rfft(laid)[:, :2], len(_RING)), 0)
    with suppress(*UNDEFINED), np.errstate(all="ignore"):
        cell = (space.wavelength or math.inf) / len(_RING)
        spread = np.array(space.coefficients(system.values))[:, None] / cell**2
        h = 0.8 / (max(system.pace(*each) for each in laid.T.tolist()) + 2 * spread.max())
        steps = min(_MOST_SETTLING_STEPS, math.ceil(_SETTLING_LAPS * period / h))

        def slopes(now: Cells) -> Cells:
            local = np.array(np.broadcast_arrays(*system.on_arrays.derivative(*now)))
            return np.asarray(local + spread * (now @ _RING_SPREADING))

        for _ in range(_SETTLINGS):
            seen = []
            for _ in range(steps):
                wave = np.maximum(wave + h * slopes(wave + h / 2 * slopes(wave)), 0)
                seen.append(wave)
            # Each is turned back to one place before they are averaged.
            spectra = np.fft.rfft(seen)
            back = np.exp(-1j * np.angle(spectra[:, :1, 1:2]) * np.arange(spectra.shape[2]))
            wave = np.maximum(np.fft.irfft((spectra * back).mean(axis=0)), 0)
    lasts = (np.ptp(wave, axis=1) > 0.4 * np.ptp(laid, axis=1)).all() and np.isfinite(wave).all()
    return wave if lasts else laid


def _turns(space: Space) -> Cells:
    """How many cycles ahead each place is. Neighbouring centres turn opposite ways."""
    east, north = centres(space)
    places = east + 1j * north
    turns, nearness = np.zeros(places.shape), np.zeros(places.shape)
    wavelength = space.wavelength or math.inf
    for index, centre in enumerate(_centres(space)):
        turns += (-1) ** index * np.angle(places - centre) / math.tau
        nearness += (np.abs(places - centre) + 1e-3 * space.width) ** -6.0
    return turns - nearness ** (-1 / 6) / wavelength


def _centres(space: Space) -> list[complex]:
    """Uneven but well apart, clear of the edges, and the same every time."""
    random = np.random.default_rng(3)
    found: list[complex] = []
    for _ in range(space.swirls):
        east, north = random.uniform((0.1, 0.28), (0.9, 0.78), (_CANDIDATES, 2)).T
        tried = (east * space.width + 1j * north * space.height).tolist()
        found.append(max(tried, key=lambda c: min((abs(c - f) for f in found), default=0)))
    return sorted(found, key=lambda centre: centre.real)


def crests(system: System, grid: Grid) -> Point:
    """Each species' population where it is thick: in the grid, or at the peak of its cycle."""
    lap = find_lap(system, system.start)
    peaks = lap.populations.max(axis=1) if lap else np.array(system.usual)
    thick = np.maximum(grid.populations.max(axis=(1, 2)), peaks)
    return tuple(animals or float(thick.max()) or 1.0 for animals in thick.tolist())


def space_for(system: System, populations: Point) -> Space:
    """For a model with no space of its own: one in which a few of its waves fit."""
    model = system.model
    lap = find_lap(system, populations)
    period = float(lap.times[-1]) if lap else 10 * model.tempo
    none = (None,) * len(populations)
    return Space(
        width=128,
        height=72,
        columns=256 if len(model.terms) <= 5 else 192,
        spread=(Number(_SPREAD / period),) * len(populations),
        patterns=none,
        only_where=none,
        swirls=4,
        wavelength=26,
        shortest_step=USUAL_STEP * model.tempo,
    )
