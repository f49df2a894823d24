"""Timing whole frames of the real game, and then the baseline with as many particles."""

import gc
import math
import time
from dataclasses import dataclass, replace
from statistics import fmean, median, median_low

from lvgame.app.baseline import Baseline
from lvgame.app.frame import Exhibit
from lvgame.app.launch import FRAME_RATE, Launch
from lvgame.app.usage import peak_memory_mb
from lvgame.base.errors import InputError, RunError
from lvgame.device.screen.display import Display

_STEP = 1 / FRAME_RATE
_MOST_WARM_UP_FRAMES = 300  # creatures' pictures are made on first use, over the first seconds
_BASELINE_DRAWS = 1_000_000  # circles in all, which take a second or two
_FEWEST_BASELINE_FRAMES = 3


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
    peak_memory_mb: float | None  # before the baseline began


def holding(launch: Launch, particles: int) -> Launch:
    """Starts on the equilibrium, where the count stands still while births and catches go on."""
    settings = launch.settings
    model, usual = settings.start.model, settings.start.system().usual
    if not any(usual):
        raise InputError("--particles needs some animals, but every population starts at 0")
    starts = {start.name: animals for start, animals in zip(model.starts, usual, strict=True)}
    values = {**settings.start.values, **starts}
    settings = replace(
        settings,
        start=replace(settings.start, values=values, edited=True),
        density=particles / sum(usual),
        particle_cap=2 * particles + 2,  # out of the way, yet a bound on a runaway
    )
    return replace(launch, settings=settings)


def bench(launch: Launch, display: Display, frames: int) -> Timings:
    costs, particles = _time_game(Exhibit(launch, display), frames)
    memory = peak_memory_mb()
    gc.collect()  # the game's memory is free for the baseline's objects
    affordable = max(_FEWEST_BASELINE_FRAMES, _BASELINE_DRAWS // max(1, particles))
    baseline = _time_baseline(Baseline(display, particles), min(frames, affordable))
    return Timings(
        particles=particles,
        size=display.canvas.get_size(),
        frames=frames,
        median_ms=milliseconds(median(costs)),
        mean_ms=milliseconds(fmean(costs)),
        p99_ms=milliseconds(percentile_99(costs)),
        baseline_frames=len(baseline),
        baseline_ms=milliseconds(median(baseline)),
        ratio=round(median(baseline) / median(costs), 2),
        peak_memory_mb=memory,
    )


def percentile_99(costs: list[float]) -> float:
    return sorted(costs)[math.ceil(0.99 * len(costs)) - 1]


def milliseconds(seconds: float) -> float:
    return round(1000 * seconds, 3)


def _time_game(exhibit: Exhibit, frames: int) -> tuple[list[float], int]:
    costs, counts = [], []
    warm_up = min(frames, _MOST_WARM_UP_FRAMES)
    for number in range(warm_up + frames):
        began = time.perf_counter()
        exhibit.frame(number * _STEP, _STEP)
        costs.append(time.perf_counter() - began)
        counts.append(sum(exhibit.game.shared.field.counts))
        if exhibit.over:
            raise RunError("the benchmark's window was closed")
    return costs[warm_up:], median_low(counts[warm_up:])


def _time_baseline(baseline: Baseline, frames: int) -> list[float]:
    costs = []
    for _ in range(frames):
        began = time.perf_counter()
        baseline.frame(_STEP)
        costs.append(time.perf_counter() - began)
    return costs
