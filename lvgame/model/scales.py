"""How large and how fast a model is, from a short trial run: for a file that does not say."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.integrate import State, stride
from lvgame.model.parameters import round_down, round_up

SPEED_LIMITS = (0.0, 50.0)
DENSITY_LIMITS = (0.001, 1e6)  # particles, or individuals, to an animal
DEFAULT_DENSITY = 4.0

_TRIAL_STEPS = 1500
_RUNAWAY = 1e4  # times the start; a trial that gets this far says nothing of the usual size
_CYCLE_SECONDS = 7.0
_MOST_HASTE = 2.5  # times the pace that suits the quickest swings
_SPEEDS = (3, 5, 7, 10, 15, 20, 25, 30, 40, 50)  # 10 is one of `tempo` a second
_FEWEST_OF_A_SPECIES, _FEWEST_IN_ALL, _MOST_IN_ALL = 15, 120, 3000  # particles, typically
_CROWD = 600  # particles; a rare species may ask for no more than this in all, unless it has none
_RAREST = 5
_FEWEST_AS_THEY_ARE = 60  # animals in all; from here on, the counters show the file's own numbers


class Scales(NamedTuple):
    usual: Point
    tempo: float  # time units in a second at normal speed
    speed: float
    density: float  # particles for each animal


def find_scales(system: System) -> Scales:
    times, path = _trial(system)
    columns = list(zip(*path, strict=True))
    means = [_mean(times, column) for column in columns]
    # A species that dies out is judged by what it was.
    usual = [max(mean, max(column) / 8) for mean, column in zip(means, columns, strict=True)]
    usual = [animals or max(usual) or 1.0 for animals in usual]
    periods = [p for each in zip(columns, means, strict=True) if (p := _period(times, *each))]
    # With no swings, ten of the times in which it can change by a factor of e.
    periods = periods or [50 * times[1] if len(times) > 1 else _CYCLE_SECONDS]
    # Where quick swings ride on slow ones, a pace between the two shows both.
    quickest = min(periods)
    rate = quickest * min(math.sqrt(max(periods) / quickest), _MOST_HASTE) / _CYCLE_SECONDS
    tempo = 1.0 if 0.25 <= rate <= 7 else 10.0 ** round(math.log10(rate))
    speed = min(_SPEEDS, key=lambda speed: abs(math.log(speed / 10 * tempo / rate)))
    return Scales(tuple(usual), tempo, float(speed), _density(usual))


def _trial(system: System) -> tuple[list[float], list[Point]]:
    state, times = State(system.start), [0.0]
    path = [state.populations]
    longest = 1.0  # for as long as no term has a pace, as when animals only arrive
    with suppress(Breakdown, *UNDEFINED):
        if pace := system.pace(*system.start):
            longest = 2 / pace
        while len(times) < _TRIAL_STEPS:
            state, h = stride(system, state, times[-1], longest)
            if max(state.populations) > _RUNAWAY * (max(system.start) or math.inf):
                return times[:2], path[:2]
            times.append(times[-1] + h)
            path.append(state.populations)
    return times, path


def _mean(times: list[float], values: tuple[float, ...]) -> float:
    if not times[-1]:
        return values[0]
    steps = (later - earlier for earlier, later in pairwise(times))
    return sum(h * value for h, value in zip(steps, values[1:], strict=True)) / times[-1]


def _period(times: list[float], values: tuple[float, ...], mean: float) -> float | None:
    """The usual time from one peak to the next, of swings that can be seen."""
    peaks = [
        times[index]
        for index in range(1, len(values) - 1)
        if values[index - 1] < values[index] >= values[index + 1] and values[index] > 1.02 * mean
    ]
    gaps = sorted(later - earlier for earlier, later in pairwise(peaks))
    return gaps[len(gaps) // 2] if gaps else None


def _density(usual: list[float]) -> float:
    """Enough to see the rarest species and fill the field; 1 if the numbers are like that."""
    rarest, total = min(usual), sum(usual)
    if rarest >= _RAREST and _FEWEST_AS_THEY_ARE <= total <= _MOST_IN_ALL:
        return 1.0
    wanted = max(_FEWEST_IN_ALL / total, _FEWEST_OF_A_SPECIES / rarest)
    affordable = min(_MOST_IN_ALL / total, max(_CROWD / total, 2 * _RAREST / rarest))
    return min(round_up(wanted), round_down(affordable))
