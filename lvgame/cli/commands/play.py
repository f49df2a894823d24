"""`lvgame`."""

from argparse import Namespace
from dataclasses import replace

import platformdirs

from lvgame.app.signals import StopSignal
from lvgame.base.files import default_state_dir
from lvgame.cli.launching import read_launch
from lvgame.cli.options import read_settings
from lvgame.device.install import check_pygame


def run(flags: Namespace) -> int:
    launch = read_launch(flags, read_settings(flags))
    if launch.state_dir is None:
        documents = platformdirs.user_documents_path() / "lvgame"
        launch = replace(launch, state_dir=default_state_dir(), save_dir=documents)
    stop = StopSignal()
    check_pygame()
    from lvgame.app.live import open_display, play

    play(launch, open_display(launch), lambda: stop.received)
    return 0
