"""The process that owns the sound card. It plays the bars on its standard input, one to a line.

Opening a sound card can take seconds or hang, and pygame holds the interpreter meanwhile,
so a thread would not keep that from the frame loop.
"""

import faulthandler
import json
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import pygame

from lvgame.device.sound import synth
from lvgame.device.sound.conductor import Bar
from lvgame.device.sound.mixer import Mixer

_PATIENCE = 10  # seconds for which a sound driver may keep us waiting
_CHANNELS = 32


def _open_card() -> None:
    pygame.mixer.init(synth.RATE, size=-16, channels=1, buffer=synth.BUFFER, allowedchanges=0)
    pygame.mixer.set_num_channels(_CHANNELS)


def _play(wave: synth.Wave) -> None:
    """The volume is in the samples: SDL changes a channel's in steps, and each step clicks."""
    pygame.mixer.Sound(buffer=np.round(wave * 32767).astype(np.int16).tobytes()).play()


def _is_unplugging(event: pygame.event.Event) -> bool:
    return event.type == pygame.AUDIODEVICEREMOVED and not event.iscapture


@contextmanager
def _or_exit() -> Iterator[None]:
    """End this process if a driver hangs, so that it never outlives the game for long."""
    faulthandler.dump_traceback_later(_PATIENCE, exit=True)
    yield
    faulthandler.cancel_dump_traceback_later()


def main() -> None:
    """Print a line once the card is open, then play until the input ends or the card goes."""
    with _or_exit():
        pygame.display.init()  # for the event queue, which tells of an unplugged card
        _open_card()
    mixer = Mixer()
    print("ready", flush=True)
    for line in sys.stdin:
        with _or_exit():
            if any(_is_unplugging(event) for event in pygame.event.get()):
                break
            for wave in mixer.waves(Bar(*json.loads(line)), time.monotonic()):
                _play(wave)
    with _or_exit():
        while pygame.mixer.get_busy():  # to cut a sound short would click
            time.sleep(0.02)
        pygame.mixer.quit()


if __name__ == "__main__":
    main()
