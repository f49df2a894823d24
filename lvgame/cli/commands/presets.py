"""`lvgame presets`."""

from argparse import Namespace

from lvgame.cli.options import read_settings
from lvgame.cli.science import print_presets


def run(flags: Namespace) -> int:
    settings = read_settings(flags)
    listed = {
        name: preset
        for name, preset in settings.catalogue.items()
        if flags.model is None or preset.model is settings.start.model
    }
    listed = listed or {settings.start.id: settings.start}  # a model file is its own preset
    print_presets(listed, settings.languages[settings.language], flags.json)
    return 0
