"""Checks the flags that say how a game starts."""

from argparse import Namespace

from lvgame.app.launch import Launch
from lvgame.base.errors import InputError, choose
from lvgame.cli.options import read_path, read_seed
from lvgame.game.settings import CHALLENGE_IDS, Settings


def read_launch(flags: Namespace, settings: Settings) -> Launch:
    """A launch that writes no file unless --state-dir is given."""
    challenge = flags.challenge
    if challenge is not None:
        challenge = choose("challenge", challenge, CHALLENGE_IDS)
    elif flags.autoplay:
        raise InputError(f"--autoplay needs --challenge (choose from {', '.join(CHALLENGE_IDS)})")
    state_dir = read_path("--state-dir", flags.state_dir)
    return Launch(
        settings,
        seed=read_seed(flags),
        kiosk=bool(flags.kiosk) or flags.command in ("kiosk", "soak"),
        challenge=challenge,
        autoplay=bool(flags.autoplay),
        state_dir=state_dir,
        save_dir=state_dir,
    )
