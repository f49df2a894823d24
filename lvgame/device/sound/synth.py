"""Every sound, computed. All are in one pentatonic scale, so that any two go together."""

import numpy as np
from numpy.typing import NDArray

from lvgame.game.cues import Cue

Wave = NDArray[np.float64]

RATE = 44_100  # samples a second

# Five cues and both drones at their peaks come to 0.99 of full scale, so nothing can clip.
VOICES = 5
_CUE_PEAK = 0.18
_DRONE_PEAK = 0.045

_MIDDLE_C = 261.63  # hertz
_ATTACK = 0.006  # seconds
_OVERTONES = (1.0, 0.22, 0.06)
_LOOP = 4  # seconds of drone
_DRONE_CHORDS = ((7, 12), (-12, -5))  # prey above predators, in semitones from middle C

# Each cue's tunes (in semitones from middle C), then the seconds between their notes,
# the seconds for which a note rings, and its share of the loudest cue's peak.
_CUES: dict[Cue, tuple[list[tuple[int, ...]], float, float, float]] = {
    Cue.PRESS: ([(16,)], 0, 0.07, 0.4),
    Cue.CONFIRM: ([(12, 19)], 0.06, 0.22, 0.7),
    Cue.BACK: ([(12, 7)], 0.06, 0.2, 0.6),
    Cue.RELEASE: ([(7, 12, 16)], 0.035, 0.2, 0.7),
    Cue.CATCH: ([(pitch,) for pitch in (19, 16, 21, 14, 24, 16, 12)], 0, 0.3, 0.2),
    Cue.COUNT: ([(7,)], 0, 0.25, 0.8),
    Cue.GO: ([(12, 16, 19, 24)], 0.02, 0.6, 1.0),
    Cue.STAR: ([(12, 19), (16, 24), (19, 28)], 0.07, 0.7, 1.0),
    Cue.WARNING: ([(4, -3)], 0.16, 0.4, 0.9),
}


def variants(cue: Cue) -> int:
    return len(_CUES[cue][0])


def cue_wave(cue: Cue, variant: int) -> Wave:
    tunes, spacing, ring, loudness = _CUES[cue]
    notes = [_note(pitch, ring) for pitch in tunes[variant]]
    step = round(spacing * RATE)
    wave = np.zeros(len(notes[0]) + step * (len(notes) - 1))
    for index, note in enumerate(notes):
        wave[index * step :][: len(note)] += note
    return _with_peak(wave, loudness * _CUE_PEAK)


def drone_waves() -> list[Wave]:
    """A loop for each species. Every tone fits it a whole number of times, so it has no seam."""
    turn = np.linspace(0, 2 * np.pi, _LOOP * RATE, endpoint=False)
    waves = []
    for chord in _DRONE_CHORDS:
        wave = np.zeros_like(turn)
        for beats, pitch in enumerate(chord, 1):
            cycles = round(_hertz(pitch) * _LOOP)
            # A second tone, slightly sharp, makes the first swell and ebb.
            wave += (np.sin(cycles * turn) + 0.3 * np.sin((cycles + beats) * turn)) / beats
        waves.append(_with_peak(wave, _DRONE_PEAK))
    return waves


def _note(pitch: int, seconds: float) -> Wave:
    """A soft mallet's stroke that starts from and ends in silence."""
    time = np.arange(round(seconds * RATE)) / RATE
    gone = time / time[-1]
    tone = np.zeros_like(time)
    for harmonic, strength in enumerate(_OVERTONES, 1):
        fade = np.exp(-3 * harmonic * gone)
        tone += strength * fade * np.sin(2 * np.pi * harmonic * _hertz(pitch) * time)
    tone *= np.sin(np.pi / 2 * np.minimum(time / _ATTACK, 1)) ** 2 * (1 - gone**2)
    return tone


def _hertz(pitch: int) -> float:
    return _MIDDLE_C * 2 ** (pitch / 12)


def _with_peak(wave: Wave, peak: float) -> Wave:
    return wave * (peak / float(np.abs(wave).max()))
