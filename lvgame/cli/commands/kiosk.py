"""`lvgame kiosk`: the supervisor, which runs the same command again as its game."""

import logging
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import lvgame
from lvgame.app.signals import StopSignal
from lvgame.base.errors import InputError
from lvgame.base.files import default_state_dir
from lvgame.cli.launching import read_launch
from lvgame.cli.options import read_path, read_settings, with_flags
from lvgame.config.last_good import load_or_last_good
from lvgame.device.install import check_pygame
from lvgame.game.settings import Settings
from lvgame.kiosk.heartbeat import EXIT_NO_DISPLAY, EXIT_RESTART, Heartbeat
from lvgame.kiosk.logs import start_logging
from lvgame.kiosk.supervisor import supervise

_log = logging.getLogger(__name__)


def run(flags: Namespace) -> int:
    state_dir = read_path("--state-dir", flags.state_dir) or default_state_dir()
    if heartbeat := Heartbeat.from_environment():
        return _play_supervised(flags, state_dir, heartbeat)
    read_launch(flags, read_settings(flags))  # a mistake is refused now, not restarted for ever
    # -P keeps stray modules in the working directory out, unless lvgame itself is run from there.
    run_in_place = Path(lvgame.__file__).parent.parent == Path.cwd()
    python = [sys.executable] if run_in_place else [sys.executable, "-P"]
    return supervise([*python, "-m", "lvgame", *flags.words], state_dir)


def _play_supervised(flags: Namespace, state_dir: Path, heartbeat: Heartbeat) -> int:
    stop = StopSignal()
    start_logging(state_dir, "game")
    launch = replace(read_launch(flags, _settings(flags, state_dir)), state_dir=state_dir)
    check_pygame()
    from lvgame.app.live import open_display, play
    from lvgame.device.screen.display import NoDisplay

    try:
        display = open_display(launch)
    except (NoDisplay, InputError) as error:  # a second screen may come up later than the first
        print(error, file=sys.stderr)
        return EXIT_NO_DISPLAY
    exhibit = play(launch, display, lambda: stop.received or heartbeat.orphaned, heartbeat)
    return 0 if exhibit.over else EXIT_RESTART


def _settings(flags: Namespace, state_dir: Path) -> Settings:
    settings = load_or_last_good(read_path("--config", flags.config), state_dir)
    try:
        return with_flags(settings, flags)
    except InputError as error:
        _log.error("the config has changed, and these flags no longer fit it: %s", error)
        of_the_config = dict.fromkeys(("preset", "model", "set", "lang"))
        return with_flags(settings, Namespace(**vars(flags) | of_the_config))
