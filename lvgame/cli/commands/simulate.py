"""`lvgame simulate`."""

from argparse import Namespace

from lvgame.base.errors import InputError
from lvgame.cli.options import read_seed, read_settings
from lvgame.cli.science import print_simulation


def run(flags: Namespace) -> int:
    settings = read_settings(flags)
    if flags.until is None:
        raise InputError("simulate needs the time of its last row, such as --until 50")
    print_simulation(
        settings.start,
        until=flags.until,
        every=flags.every,
        method=flags.method,
        chance=flags.chance,
        density=settings.density,
        seed=read_seed(flags),
    )
    return 0
