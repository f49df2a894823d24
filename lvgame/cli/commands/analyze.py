"""`lvgame analyze`."""

from argparse import Namespace

from lvgame.cli.science import print_analysis
from lvgame.cli.start import read_calculation


def run(flags: Namespace) -> int:
    start, language, _ = read_calculation(flags)
    print_analysis(start, language, flags.json)
    return 0
