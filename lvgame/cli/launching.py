"""Checks the flags that say how a game starts."""

from argparse import Namespace

from lvgame.app.launch import Launch
from lvgame.base.errors import InputError, choose
from lvgame.base.numbers import read_whole
from lvgame.cli.options import read_lesson_flag
from lvgame.cli.start import read_path, read_seed
from lvgame.game.challenges import CHALLENGES
from lvgame.game.rounds.player import MOST_PLAYERS
from lvgame.game.settings import Settings


def read_launch(flags: Namespace, settings: Settings) -> Launch:
    """A launch that writes no file unless --state-dir is given."""
    challenge = flags.challenge
    if challenge is not None:
        challenge = choose("challenge", challenge, CHALLENGES)
    elif flags.autoplay or flags.players is not None:
        flag = "--autoplay" if flags.autoplay else "--players"
        raise InputError(f"{flag} needs --challenge (choose from {', '.join(CHALLENGES)})")
    players = "1" if flags.players is None else flags.players
    if flags.lesson is not None and challenge is not None:
        raise InputError("--lesson and --challenge each say where to start; give only one")
    state_dir = read_path("--state-dir", flags.state_dir)
    return Launch(
        settings,
        seed=read_seed(flags),
        kiosk=bool(flags.kiosk) or flags.command in ("kiosk", "soak"),
        lesson=read_lesson_flag(flags, settings),
        matching=flags.data is not None,
        challenge=challenge,
        autoplay=bool(flags.autoplay),
        players=read_whole("--players", players, 1, MOST_PLAYERS),
        state_dir=state_dir,
        save_dir=state_dir,
    )
