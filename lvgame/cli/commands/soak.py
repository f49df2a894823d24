"""`lvgame soak`."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable
from contextlib import ExitStack, closing
from dataclasses import asdict, astuple, fields, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from lvgame.base.errors import RunError
from lvgame.base.numbers import read_number, read_whole
from lvgame.cli.launching import read_launch
from lvgame.cli.options import read_nth, read_settings
from lvgame.device.install import check_pygame
from lvgame.kiosk.lock import only_kiosk

_HOURS = (0.001, 1000)
_FPS = (10, 60)  # any slower, and the game would drop time as it does after a stall
_USUAL_SIZE = (800, 480)


def run(flags: Namespace) -> int:
    launch = read_launch(flags, read_settings(flags))
    hours = read_number("--hours", flags.hours, *_HOURS)
    fps = read_whole("--fps", flags.fps, *_FPS)
    nth = read_nth(flags)
    check_pygame()
    from lvgame.app.records import Records
    from lvgame.app.render import unseen_display
    from lvgame.app.soak import Period, Soak, failures

    periods = []
    with ExitStack() as opened:
        if state_dir := launch.state_dir:
            opened.enter_context(only_kiosk(state_dir))
        else:
            state_dir = Path(opened.enter_context(TemporaryDirectory(prefix="lvgame-soak-")))
        display = opened.enter_context(unseen_display(launch, _USUAL_SIZE))
        records = opened.enter_context(closing(Records(state_dir)))
        soak = Soak(replace(launch, state_dir=state_dir), display, records, fps, nth)
        if not flags.json:
            _print_row(field.name for field in fields(Period))
        for period in soak.periods(hours):
            periods.append(period)
            if not flags.json:
                _print_row(astuple(period))
    failed = failures(periods)
    if flags.json:
        report = {"periods": list(map(asdict, periods)), "scenes": soak.scenes, "failures": failed}
        print(json.dumps(report, indent=2))
    else:
        print("frames by scene:", ", ".join(f"{name} {n}" for name, n in soak.scenes.most_common()))
    sys.stderr.writelines(soak.tracebacks.values())
    if failed:
        raise RunError(f"the soak failed: {'; '.join(failed)}")
    return 0


def _print_row(cells: Iterable[object]) -> None:
    print("".join(f"{'-' if cell is None else cell:>11}" for cell in cells), flush=True)
