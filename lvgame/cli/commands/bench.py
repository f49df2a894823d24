"""`lvgame bench`."""

import json
from argparse import Namespace
from collections.abc import Iterable
from contextlib import closing
from dataclasses import asdict, replace
from typing import TYPE_CHECKING

from lvgame.base.errors import InputError
from lvgame.base.numbers import read_whole
from lvgame.cli.launching import read_launch
from lvgame.cli.options import read_settings
from lvgame.device.install import check_pygame
from lvgame.game.settings import PARTICLE_LIMITS

if TYPE_CHECKING:
    from lvgame.app.bench import ScreenTimings, Timings

_MOST_FRAMES = 100_000


def run(flags: Namespace) -> int:
    launch = read_launch(flags, read_settings(flags))
    frames = read_whole("--frames", flags.frames, 1, _MOST_FRAMES)
    particles = None
    if flags.particles is not None:
        particles = read_whole("--particles", flags.particles, 1, PARTICLE_LIMITS[1])
        if flags.density is not None:
            raise InputError("--particles sets the density itself; give only one of the two")
        if flags.screens:
            raise InputError("--screens has particles of its own; leave --particles out")
    check_pygame()
    from lvgame.app.bench import bench, bench_screens, holding
    from lvgame.app.render import FULL_HD, unseen_display
    from lvgame.device.screen.display import Display

    if particles:
        launch = holding(launch, particles)
    if flags.windowed:
        window = replace(launch.settings.display, size=launch.settings.display.size or FULL_HD)
        opened = closing(Display(window, "lvgame bench", kiosk=False))
    else:
        opened = unseen_display(launch)
    with opened as display:
        if flags.screens:
            screens = bench_screens(launch, display, frames, paced=bool(flags.windowed))
            _print_screens(screens, flags.json)
        else:
            _print_timings(bench(launch, display, frames), flags.json)
    return 0


def _print_screens(screens: "Iterable[ScreenTimings]", as_json: bool) -> None:
    if as_json:
        print(json.dumps([asdict(found) for found in screens], indent=2))
        return
    print(f"{'screen':20} {'mean, ms':>9} {'99th, ms':>9} {'dropped':>8} {'÷ numpy':>8}")
    for found in screens:
        figures = f"{found.mean_ms:9.2f} {found.p99_ms:9.2f} {found.dropped:8.1%}"
        print(f"{found.screen:20} {figures} {found.numpy_ratio:8.2f}", flush=True)


def _print_timings(found: "Timings", as_json: bool) -> None:
    if as_json:
        print(json.dumps(asdict(found), indent=2))
        return
    print(f"{found.particles:,} particles at {found.size[0]}x{found.size[1]}")
    print(
        f"game      median {found.median_ms:.2f} ms, mean {found.mean_ms:.2f} ms,"
        f" 99th percentile {found.p99_ms:.2f} ms ({found.frames} frames)"
    )
    print(
        f"numpy     mean {found.numpy_mean_ms:.2f} ms, 99th percentile {found.numpy_p99_ms:.2f} ms;"
        f" the game takes {found.numpy_ratio:g} times as long"
    )
    print(f"baseline  median {found.baseline_ms:.2f} ms ({found.baseline_frames} frames)")
    print(f"ratio     {found.ratio:g} (baseline / game)")
    if found.peak_memory_mb:
        print(f"memory    {found.peak_memory_mb:.0f} MB at the game's peak")
