"""Timing whole frames of the real game: beside two baselines, or on every kind of screen."""

import gc
import math
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import fmean, median, median_low

import pygame

from lvgame.app.baseline import BareLoop, Baseline
from lvgame.app.clock import FrameClock
from lvgame.app.frame import Exhibit
from lvgame.app.garbage import sparing_what_is_loaded
from lvgame.app.launch import FRAME_RATE, Launch
from lvgame.app.situations import Situation, situations
from lvgame.app.usage import peak_memory_mb
from lvgame.base.errors import InputError, RunError
from lvgame.device.screen.display import Display
from lvgame.model.space.start import first_grid

_STEP = 1 / FRAME_RATE
_MOST_WARM_UP_FRAMES = 300  # animals' pictures are made on first use, over the first seconds
_SCREEN_WARM_UP_FRAMES = 90  # a habitat is painted over about thirty
_BASELINE_DRAWS = 1_000_000  # circles in all, which take a second or two
_FEWEST_BASELINE_FRAMES = 3
_YARDSTICK = 100_000  # particles of the bare loop that every screen is compared with


@dataclass(frozen=True)
class Timings:
    particles: int  # the median of the timed frames
    size: tuple[int, int]
    frames: int
    median_ms: float
    mean_ms: float
    p99_ms: float
    baseline_frames: int
    baseline_ms: float  # its median
    ratio: float  # baseline_ms / median_ms
    peak_memory_mb: float | None  # before the baselines began
    numpy_mean_ms: float  # of the bare numpy loop
    numpy_p99_ms: float
    numpy_ratio: float  # mean_ms / numpy_mean_ms


@dataclass(frozen=True)
class ScreenTimings:
    screen: str
    mean_ms: float
    p99_ms: float
    dropped: float  # the share of frames whose work outlasted a frame
    numpy_ratio: float  # mean_ms / the mean of the bare numpy loop, timed straight afterwards


def holding(launch: Launch, particles: int) -> Launch:
    """Starts on the equilibrium, where the count stands still while births and catches go on.

    A run in space keeps its start, for its waves are what is to be timed.
    """
    settings = launch.settings
    model, usual = settings.start.model, settings.start.system().usual
    if not any(usual):
        raise InputError("--particles needs some animals, but every population starts at 0")
    starts = {start.name: animals for start, animals in zip(model.starts, usual, strict=True)}
    values = {**settings.start.values, **starts}
    if space := settings.start.space:
        values, usual = {**settings.start.values}, first_grid(space, settings.start.system()).means
    settings = replace(
        settings,
        start=replace(settings.start, values=values, edited=True),
        density=particles / (sum(usual) or 1),
        particle_cap=2 * particles + 2,  # out of the way, yet a bound on a runaway
    )
    return replace(launch, settings=settings)


def bench(launch: Launch, display: Display, frames: int) -> Timings:
    warm_up = min(frames, _MOST_WARM_UP_FRAMES)
    costs, particles = _time_game(Situation("", launch), display, warm_up, frames)
    memory = peak_memory_mb()
    gc.collect()  # the game's memory is free for the baseline's objects
    size = display.canvas.get_size()
    bare = _time_baseline(BareLoop(display, particles), frames)
    affordable = max(_FEWEST_BASELINE_FRAMES, _BASELINE_DRAWS // max(1, particles))
    baseline = _time_baseline(Baseline(display, particles), min(frames, affordable))
    return Timings(
        particles=particles,
        size=size,
        frames=frames,
        median_ms=milliseconds(median(costs)),
        mean_ms=milliseconds(fmean(costs)),
        p99_ms=milliseconds(percentile_99(costs)),
        baseline_frames=len(baseline),
        baseline_ms=milliseconds(median(baseline)),
        ratio=round(median(baseline) / median(costs), 2),
        peak_memory_mb=memory,
        numpy_mean_ms=milliseconds(fmean(bare)),
        numpy_p99_ms=milliseconds(percentile_99(bare)),
        numpy_ratio=round(fmean(costs) / fmean(bare), 2),
    )


def bench_screens(
    launch: Launch, display: Display, frames: int, paced: bool
) -> Iterator[ScreenTimings]:
    """Frames that are `paced` wait for their turn, as in live play."""
    for situation in situations(launch):
        warm_up = min(frames, _SCREEN_WARM_UP_FRAMES)
        costs, _ = _time_game(situation, display, warm_up, frames, FrameClock() if paced else None)
        bare = _time_baseline(BareLoop(display, _YARDSTICK), warm_up)
        yield ScreenTimings(
            screen=situation.name,
            mean_ms=milliseconds(fmean(costs)),
            p99_ms=milliseconds(percentile_99(costs)),
            dropped=round(fmean(cost > _STEP for cost in costs), 4),
            numpy_ratio=round(fmean(costs) / fmean(bare), 2),
        )
        gc.collect()


def percentile_99(costs: list[float]) -> float:
    return sorted(costs)[math.ceil(0.99 * len(costs)) - 1]


def milliseconds(seconds: float) -> float:
    return round(1000 * seconds, 3)


@sparing_what_is_loaded()
def _time_game(
    situation: Situation,
    display: Display,
    warm_up: int,
    frames: int,
    clock: FrameClock | None = None,
) -> tuple[list[float], int]:
    pygame.event.clear()
    exhibit, costs, counts = Exhibit(situation.launch, display), [], []
    situation.prepare(exhibit.game)
    for number in range(warm_up + frames):
        if clock:
            clock.tick()
        situation.act(number)
        began = time.perf_counter()
        exhibit.frame(number * _STEP, _STEP)
        costs.append(time.perf_counter() - began)
        counts.append(sum(exhibit.game.shared.field.counts))
        if exhibit.over:
            raise RunError("the benchmark's window was closed")
    return costs[warm_up:], median_low(counts[warm_up:])


def _time_baseline(baseline: Baseline | BareLoop, frames: int) -> list[float]:
    costs = []
    for _ in range(frames):
        began = time.perf_counter()
        baseline.frame(_STEP)
        costs.append(time.perf_counter() - began)
    return costs
