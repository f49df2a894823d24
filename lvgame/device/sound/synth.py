"""Every sound, computed. All are in one pentatonic scale, so that any two go together.

Each starts from silence and ends in it, and is played at one volume, so that nothing can click.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lvgame.game.cues import Cue

Wave = NDArray[np.float64]

RATE = 44_100  # samples a second
BUFFER = 1024  # samples; a sound starts at the beginning of one
DRONE_PEAK = 0.14  # of full scale, for all species together
SWELL = 0.8  # seconds; the drone is a row of swells, each begun halfway through the last

_CUE_PEAK = 0.66  # of full scale
# The drone's tones fit a buffer a whole number of times, so its swells are always in phase.
_DRONE_CHORDS = ((9, 12), (3, 6), (5, 10), (15, 18), (6, 9), (12, 20))  # cycles in a buffer
_MIDDLE_C = 6 * RATE / BUFFER  # hertz
_HIGHEST = 4000.0  # hertz; anything above is shrill by the end of a day
_ATTACK = 0.006  # seconds
_OVERTONES = (1.0, 0.3, 0.1)

MOST_SPECIES = len(_DRONE_CHORDS)


class _Rush(NamedTuple):
    """A breath of noise."""

    hertz: tuple[float, float]  # its pitch at the start and at the end
    seconds: float
    rise: float  # the share of that time in which it swells
    strength: float = 1.0  # beside a note


class _Voice(NamedTuple):
    tunes: Sequence[tuple[int, ...]]  # one for each variant, in semitones from middle C
    spacing: float  # seconds between notes
    ring: float  # seconds for which a note sounds
    loudness: float  # its share of the loudest cue's peak
    rush: _Rush | None = None


def _single(*pitches: int) -> list[tuple[int, ...]]:
    return [(pitch,) for pitch in pitches]


_VOICES = {
    Cue.PRESS: _Voice([(16,)], 0, 0.07, 0.45),
    Cue.CONFIRM: _Voice([(12, 19)], 0.06, 0.22, 0.8),
    Cue.BACK: _Voice([(12, 7)], 0.06, 0.2, 0.7),
    Cue.RELEASE: _Voice([(7, 12, 16)], 0.035, 0.2, 0.8),
    Cue.CATCH: _Voice(_single(19, 16, 21, 14, 24, 16, 12), 0, 0.3, 0.14),
    Cue.COUNT: _Voice([(7,)], 0, 0.25, 0.85),
    Cue.GO: _Voice([(12, 16, 19, 24)], 0.02, 0.6, 1.0),
    Cue.STAR: _Voice([(12, 19), (16, 24), (19, 28)], 0.07, 0.7, 1.0),
    Cue.WARNING: _Voice([(4, -3)], 0.16, 0.4, 0.9),
    Cue.SNAP: _Voice(
        _single(12, 14, 16, 19, 21, 24, 26, 28, 31, 33), 0, 0.11, 0.85,
        _Rush((2200, 1200), 0.035, 0.2, 0.6),
    ),
    Cue.DASH: _Voice([()], 0, 0, 0.8, _Rush((400, 2000), 0.28, 0.35)),
    Cue.SPLASH: _Voice([(0, -5)], 0.05, 0.14, 0.85, _Rush((1800, 500), 0.45, 0.06, 1.6)),
    Cue.HAUL: _Voice([(0, 7, 12, 16)], 0.055, 0.22, 0.85, _Rush((500, 1400), 0.3, 0.3, 0.7)),
    Cue.SPRAY: _Voice([()] * 3, 0, 0, 0.5, _Rush((2400, 2400), 0.3, 0.5)),
    Cue.SOW: _Voice([(19, 24, 21), (21, 26, 24), (16, 21, 19)], 0.04, 0.08, 0.65),
    Cue.POST: _Voice(_single(7, 9, 12, 9), 0, 0.06, 0.55, _Rush((1500, 900), 0.025, 0.2, 0.7)),
    Cue.THUD: _Voice(_single(-5, -3, -8), 0, 0.13, 0.7, _Rush((600, 300), 0.06, 0.15, 0.8)),
    Cue.JOIN: _Voice([(7, 12, 19, 24)], 0.075, 0.3, 0.95),
    Cue.RIGHT_ANSWER: _Voice([(16, 19, 24, 28)], 0.08, 0.5, 1.0),
    Cue.WRONG_ANSWER: _Voice([(9, 7, 2)], 0.13, 0.3, 0.75),
}  # fmt: skip


def variants(cue: Cue) -> int:
    return len(_VOICES[cue].tunes)


def cue_wave(cue: Cue, variant: int) -> Wave:
    voice = _VOICES[cue]
    step = round(voice.spacing * RATE)
    parts = [(n * step, _note(pitch, voice.ring)) for n, pitch in enumerate(voice.tunes[variant])]
    if voice.rush:
        parts.append((0, _rush(voice.rush, variant)))
    wave = np.zeros(max(start + len(part) for start, part in parts))
    for start, part in parts:
        wave[start:][: len(part)] += part
    return _with_peak(wave, voice.loudness * _CUE_PEAK)


def swell_waves() -> list[Wave]:
    """One swell of the drone for each species. Two species at their fullest make DRONE_PEAK."""
    samples = round(SWELL * RATE)
    turn = 2 * np.pi * np.arange(samples) / BUFFER
    return [
        _with_peak(np.sin(low * turn) + np.sin(high * turn) / 2, DRONE_PEAK / 2)
        * np.hanning(samples)
        for low, high in _DRONE_CHORDS
    ]


def _note(pitch: int, seconds: float) -> Wave:
    """A soft mallet's stroke."""
    time = np.arange(round(seconds * RATE)) / RATE
    gone = time / time[-1]
    tone = np.zeros_like(time)
    for harmonic, strength in enumerate(_OVERTONES, 1):
        if (hertz := harmonic * _MIDDLE_C * 2 ** (pitch / 12)) < _HIGHEST:
            tone += strength * np.exp(-3 * harmonic * gone) * np.sin(2 * np.pi * hertz * time)
    tone *= np.sin(np.pi / 2 * np.minimum(time / _ATTACK, 1)) ** 2 * (1 - gone**2)
    return tone


def _rush(rush: _Rush, seed: int) -> Wave:
    """Slow noise, carried by a gliding tone, is a band of noise that glides."""
    samples = round(rush.seconds * RATE)
    spectrum = np.fft.rfft(np.random.default_rng(seed).normal(size=samples))
    spectrum[np.fft.rfftfreq(samples, 1 / RATE) > 0.6 * min(rush.hertz)] = 0
    carrier = np.sin(2 * np.pi * np.cumsum(np.geomspace(*rush.hertz, samples)) / RATE)
    shape = np.interp(np.linspace(0, 1, samples), (0, rush.rise, 1), (0, np.pi / 2, np.pi))
    return _with_peak(np.fft.irfft(spectrum, samples) * carrier * np.sin(shape) ** 2, rush.strength)


def _with_peak(wave: Wave, peak: float) -> Wave:
    return wave * (peak / float(np.abs(wave).max()))
