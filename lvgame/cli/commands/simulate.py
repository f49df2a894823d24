"""`lvgame simulate`."""

from argparse import Namespace

from lvgame.base.errors import InputError
from lvgame.cli.science import print_simulation
from lvgame.cli.start import read_calculation, read_seed


def run(flags: Namespace) -> int:
    start, _, density = read_calculation(flags)
    if flags.until is None:
        raise InputError("simulate needs the time of its last row, such as --until 50")
    print_simulation(
        start,
        until=flags.until,
        every=flags.every,
        method=flags.method,
        chance=flags.chance,
        density=density,
        seed=read_seed(flags),
    )
    return 0
