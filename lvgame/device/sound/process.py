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
from lvgame.game.cues import Cue

_BUFFER = 1024  # samples
_PATIENCE = 10  # seconds for which a sound driver may keep us waiting
_FADE = 0.1  # seconds


class _Player:
    def __init__(self) -> None:
        pygame.mixer.init(synth.RATE, size=-16, channels=1, buffer=_BUFFER, allowedchanges=0)
        self._drones = [_sound(wave) for wave in synth.drone_waves()]
        self._cues = {
            (cue.name, variant): _sound(synth.cue_wave(cue, variant))
            for cue in Cue
            for variant in range(synth.variants(cue))
        }
        pygame.mixer.set_num_channels(len(self._drones) + synth.VOICES)
        for drone in self._drones:
            drone.play(loops=-1)

    def play(self, bar: Bar) -> None:
        for drone, level in zip(self._drones, bar.drone, strict=True):
            drone.set_volume(level * bar.volume)
        for sound in self._cues.values():
            sound.set_volume(bar.volume)
        for name, variant in bar.notes:
            self._cues[name, variant].play()  # left out when every voice is busy


def _sound(wave: synth.Wave) -> pygame.mixer.Sound:
    sound = pygame.mixer.Sound(buffer=np.round(wave * 32767).astype(np.int16).tobytes())
    sound.set_volume(0)
    return sound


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
        player = _Player()
    print("ready", flush=True)
    for line in sys.stdin:
        with _or_exit():
            if any(_is_unplugging(event) for event in pygame.event.get()):
                break
            player.play(Bar(*json.loads(line)))
    with _or_exit():
        pygame.mixer.fadeout(round(_FADE * 1000))
        time.sleep(_FADE)
        pygame.mixer.quit()


if __name__ == "__main__":
    main()
