"""`lvgame render`."""

import json
import sys
from argparse import Namespace

from lvgame.base.errors import InputError
from lvgame.base.numbers import read_number
from lvgame.cli.launching import read_launch
from lvgame.cli.options import read_nth, read_settings
from lvgame.cli.outputs import Pictures, check_writable, write
from lvgame.cli.start import read_path
from lvgame.device.install import check_pygame
from lvgame.game.status import status

_LONGEST_RUN = 86_400  # seconds


def run(flags: Namespace) -> int:
    launch = read_launch(flags, read_settings(flags))
    seconds = read_number("--seconds", flags.seconds, 0, _LONGEST_RUN)
    out, status_path = read_path("--out", flags.out), read_path("--status", flags.status)
    if out is None:
        raise InputError("render needs a file for its picture, such as --out picture.png")
    pictures = Pictures(out)
    nth = read_nth(flags)
    if flags.nth is not None and not pictures.numbered:
        raise InputError("--nth needs a frame number in --out, such as 'frames/%04d.png'")
    check_pygame()
    from lvgame.app.frame import Exhibit
    from lvgame.app.render import frames, unseen_display
    from lvgame.app.saving import as_png
    from lvgame.device.input.script import KeyScript

    script = KeyScript(flags.keys or "")
    pictures.prepare()
    if status_path:
        check_writable("--status", status_path)
        if status_path.resolve() == out.resolve():
            raise InputError("--status and --out name the same file; give each its own")
    with unseen_display(launch) as display:
        exhibit = Exhibit(launch, display)
        for number in frames(exhibit, seconds, script):
            if pictures.numbered and (number - 1) % nth == 0:
                write(pictures.path((number - 1) // nth), as_png(display.window))
        if not pictures.numbered:
            write(out, as_png(display.window))
    if script.unpressed:
        print(f"lvgame: the run ended before {script.unpressed} of the --keys", file=sys.stderr)
    if status_path:
        write(status_path, json.dumps(status(exhibit.game)).encode() + b"\n")
    return 0
