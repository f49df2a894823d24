"""`lvgame analyze`."""

from argparse import Namespace

from lvgame.cli.options import read_settings
from lvgame.cli.science import print_analysis


def run(flags: Namespace) -> int:
    settings = read_settings(flags)
    print_analysis(settings.start, settings.languages[settings.language], flags.json)
    return 0
