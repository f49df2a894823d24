"""Sharing out full scale: a cue alone is loud, and cues together give way so that none clips."""

import math

import numpy as np

from lvgame.device.sound import synth
from lvgame.device.sound.conductor import Bar
from lvgame.device.sound.synth import Wave
from lvgame.game.cues import Cue

_CEILING = 0.97 - 1.1 * synth.DRONE_PEAK  # for cues; swells may come a buffer closer than meant
_LATENESS = 2 * synth.BUFFER / synth.RATE  # seconds by which a sound may lag behind its start
_FAINTEST = 0.1  # of its due volume; a cue with less room than that is left out


class Mixer:
    def __init__(self) -> None:
        self._swells = np.array(synth.swell_waves())
        self._cues = {
            (cue.name, variant): synth.cue_wave(cue, variant)
            for cue in Cue
            for variant in range(synth.variants(cue))
        }
        # For each sample, the highest that is still to come.
        self._peaks = {
            note: np.maximum.accumulate(np.abs(wave)[::-1])[::-1]
            for note, wave in self._cues.items()
        }
        self._ringing: list[tuple[float, float, Wave]] = []  # start, gain and peaks
        self._next_swell = -math.inf

    def waves(self, bar: Bar, now: float) -> list[Wave]:
        """What to start playing now."""
        waves = []
        if bar.volume and any(bar.drone) and now >= self._next_swell:
            self._next_swell = now + synth.SWELL / 2
            waves.append(bar.volume * np.dot(bar.drone, self._swells[: len(bar.drone)]))
        notes = [(name, variant) for name, variant in bar.notes]
        if notes and bar.volume:
            wanted = sum(float(self._peaks[note][0]) for note in notes)
            gain = min(bar.volume, self._room(now) / wanted)
            if gain >= _FAINTEST * bar.volume:
                self._ringing += [(now, gain, self._peaks[note]) for note in notes]
                waves += [gain * self._cues[note] for note in notes]
        return waves

    def _room(self, now: float) -> float:
        def played(start: float) -> int:
            return max(0, int((now - start - _LATENESS) * synth.RATE))

        self._ringing = [each for each in self._ringing if played(each[0]) < len(each[2])]
        return _CEILING - sum(gain * float(p[played(start)]) for start, gain, p in self._ringing)
