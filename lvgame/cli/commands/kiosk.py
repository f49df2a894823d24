"""`lvgame kiosk`: the supervisor, which runs the same command again as its game."""

import logging
import sys
from argparse import Namespace
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import lvgame
from lvgame.app.signals import StopSignal
from lvgame.base.errors import InputError, RunError
from lvgame.base.files import default_state_dir
from lvgame.cli.grammar import READING_FLAGS
from lvgame.cli.launching import read_launch
from lvgame.cli.options import with_flags
from lvgame.cli.start import read_path
from lvgame.config.last_good import KioskConfig, NoGoodConfig
from lvgame.device.install import check_pygame
from lvgame.game.settings import Settings
from lvgame.kiosk.heartbeat import EXIT_NO_DISPLAY, EXIT_RESTART, Heartbeat
from lvgame.kiosk.logs import start_logging
from lvgame.kiosk.supervisor import refuse, supervise

_log = logging.getLogger(__name__)


def run(flags: Namespace) -> int:
    state_dir = read_path("--state-dir", flags.state_dir) or default_state_dir()
    path = read_path("--config", flags.config)
    config = KioskConfig(path, state_dir, lambda settings: with_flags(settings, flags))
    if heartbeat := Heartbeat.from_environment():
        return _play_supervised(flags, config, state_dir, heartbeat)
    try:
        read_launch(flags, config.load())  # a mistake is refused now, not restarted for ever
    except NoGoodConfig as error:
        with suppress(RunError):  # the folder is another kiosk's
            refuse(state_dir, str(error))
        raise
    # -P keeps stray modules in the working directory out, unless lvgame itself is run from there.
    run_in_place = Path(lvgame.__file__).parent.parent == Path.cwd()
    python = [sys.executable] if run_in_place else [sys.executable, "-P"]
    command = [*python, "-m", "lvgame", *flags.words]
    return supervise(command, state_dir, config_mistake=lambda: _mistake(config))


def _mistake(config: KioskConfig) -> str | None:
    with suppress(Exception):  # whatever a config does to a game, the supervisor must outlive
        config.load()
    return config.mistake


def _play_supervised(
    flags: Namespace, config: KioskConfig, state_dir: Path, heartbeat: Heartbeat
) -> int:
    stop = StopSignal()
    start_logging(state_dir, "game")
    try:
        settings, stand_in = config.load(), "the last config that worked"
    except InputError:  # it broke after the kiosk began, and no copy could be kept
        of_the_config = dict.fromkeys(("preset", "model", "set", "lang", "data"))
        of_the_config |= dict.fromkeys(flag[2:] for flag in READING_FLAGS)
        settings = with_flags(Settings(), Namespace(**vars(flags) | of_the_config))
        stand_in = "the defaults"
    launch = replace(read_launch(flags, settings), state_dir=state_dir)
    check_pygame()
    from lvgame.app.live import open_display, play
    from lvgame.device.screen.display import NoDisplay

    try:
        display = open_display(launch)
    except (NoDisplay, InputError) as error:  # a second screen may come up later than the first
        print(error, file=sys.stderr)
        return EXIT_NO_DISPLAY
    if config.mistake:
        _log.error("using %s, because:\n%s", stand_in, config.mistake)
    try:
        exhibit = play(
            launch, display, lambda: stop.received or heartbeat.orphaned, heartbeat, config=config
        )
    except NoDisplay as error:
        print(error, file=sys.stderr)
        return EXIT_NO_DISPLAY
    return 0 if exhibit.over else EXIT_RESTART
