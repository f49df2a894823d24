import math
import os
import random
import threading
import time

import numpy as np
import pytest

from lvgame.device.sound import synth
from lvgame.device.sound.conductor import Conductor
from lvgame.device.sound.mixer import Mixer
from lvgame.device.sound.speaker import Speaker
from lvgame.game.cues import Cue

CUES = [(cue, variant) for cue in Cue for variant in range(synth.variants(cue))]

needs_pipes = pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")


def spectrum(wave):
    return np.fft.rfftfreq(len(wave), 1 / synth.RATE), np.abs(np.fft.rfft(wave)) ** 2


INAUDIBLE = 10 ** (-75 / 20)  # of full scale


def loudest_click(wave):
    """No sound is meant to reach 8 kHz, and a click reaches every pitch."""
    wave = np.pad(wave, 2000)
    high = np.fft.rfft(wave) * (np.fft.rfftfreq(len(wave), 1 / synth.RATE) > 8000)
    return np.abs(np.fft.irfft(high)).max()


def perform(cues_in, drone_in=lambda frame: None, frames=240):
    """What a card would play, with each sound starting at the next buffer."""
    conductor, mixer, out = Conductor(), Mixer(), np.zeros((frames // 60 + 2) * synth.RATE)
    for frame in range(frames):
        bar = conductor.conduct(frame / 60, cues_in(frame), 1, drone_in(frame))
        start = math.ceil(frame / 60 * synth.RATE / synth.BUFFER) * synth.BUFFER
        for wave in mixer.waves(bar, frame / 60):
            out[start:][: len(wave)] += wave
    return out


def pitch(name, variant):
    hertz, power = spectrum(synth.cue_wave(Cue[name], variant))
    return np.average(hertz, weights=power)


def test_cues_are_soft_and_free_of_clicks():
    for cue in CUES:
        wave = np.pad(synth.cue_wave(*cue), 100)
        hertz, power = spectrum(wave)
        assert power[hertz > 4500].sum() < 1e-6 * power.sum(), cue
        assert loudest_click(wave) < INAUDIBLE, cue


@pytest.mark.parametrize("cue", [cue for cue in Cue if cue is not Cue.CATCH], ids=str)
def test_a_cue_is_louder_than_minus_twelve_decibels(cue):
    assert np.abs(perform(lambda frame: [cue], frames=1)).max() > 10 ** (-11 / 20)


@pytest.mark.parametrize("share", [0.003, 0.02, 0.2, 1])
def test_no_crowd_of_cues_clips_or_clicks(share):
    chance = random.Random(1)
    out = perform(
        lambda frame: [cue for cue in Cue if chance.random() < share],
        lambda frame: [1] * (1 + frame // 20 % 6),
        frames=600,
    )
    assert 0.3 < np.abs(out).max() < 0.98
    assert loudest_click(out) < INAUDIBLE


def test_each_of_six_species_has_a_steady_drone_of_its_own():
    chords = set()
    for species in range(6):
        levels = [0] * species + [1]
        out = perform(lambda frame: [], lambda frame, levels=levels: levels)
        peaks = np.abs(out[synth.RATE :][: 100 * synth.BUFFER]).reshape(100, -1).max(axis=1)
        assert peaks.min() > 0.75 * peaks.max() > 0.03
        hertz, power = spectrum(out)
        chords.add(round(np.average(hertz, weights=power)))
    assert len(chords) == 6


def test_stars_rise_and_then_start_again():
    conductor = Conductor()
    notes = [conductor.conduct(now, [Cue.STAR], 1, None).notes for now in (0, 0.5, 1, 30)]
    pitches = [pitch(*note) for (note,) in notes]
    assert pitches[3] == pitches[0] < pitches[1] < pitches[2]


def test_eight_snaps_a_second_are_all_loud_and_climb():
    conductor = Conductor()
    times = [*np.arange(8) / 8, 3]
    notes = [conductor.conduct(now, [Cue.SNAP], 1, None).notes for now in times]
    *run, later = [pitch(*note) for (note,) in notes]
    assert (np.diff(run) > 0).all()
    assert later == run[0]
    out = perform(lambda frame: [Cue.SNAP] * (frame * 8 % 60 < 8), lambda frame: (1, 1), 120)
    eighths = np.array_split(np.abs(out[: 2 * synth.RATE]), 16)
    assert min(eighth.max() for eighth in eighths) > 0.4


@pytest.mark.parametrize(("cue", "most"), [(Cue.CATCH, 12), (Cue.PRESS, 112), (Cue.WARNING, 5)])
def test_a_flood_of_cues_is_thinned(cue, most):
    conductor = Conductor()
    bars = [conductor.conduct(frame / 60, [cue] * 9, 1, None) for frame in range(600)]
    assert most / 2 < sum(len(bar.notes) for bar in bars) <= most


def test_wild_levels_are_tamed_and_no_volume_is_silence():
    assert Conductor().conduct(0, [], 7, (5, math.nan)) == (1, (1, 0), ())
    assert Mixer().waves(Conductor().conduct(0, list(Cue), 0, (1, 1)), 0) == []


@pytest.fixture
def card(tmp_path, monkeypatch):
    """The file that stands in for a sound card."""
    monkeypatch.setenv("SDL_AUDIODRIVER", "disk")
    monkeypatch.setenv("SDL_DISKAUDIOFILE", str(tmp_path / "card"))
    return tmp_path / "card"


@pytest.fixture
def speaker(card):
    speaker = Speaker()
    yield speaker
    speaker.close()


def playing():
    return any(thread.name == "speaker" for thread in threading.enumerate())


def play_until(speaker, done, volume=1, seconds_later=0):
    deadline = time.monotonic() + 30
    while not done():
        assert time.monotonic() < deadline
        speaker.update(time.monotonic() + seconds_later, list(Cue), volume, (1, 1))
        time.sleep(1 / 60)


def recording(card):
    return np.fromfile(card, np.int16) / 32768 if card.exists() else np.zeros(0)


def test_what_reaches_the_card_is_heard_unclipped_and_mutes(speaker, card):
    play_until(speaker, lambda: np.count_nonzero(recording(card)) > synth.RATE)
    play_until(speaker, lambda: not recording(card)[-synth.RATE // 4 :].any(), volume=0)
    speaker.close()
    assert not playing()
    assert 0.25 < np.abs(recording(card)).max() < 0.995
    assert loudest_click(recording(card)) < INAUDIBLE


def test_a_silent_game_leaves_the_card_alone(speaker):
    speaker.update(0, list(Cue), 0, (1, 1))
    assert not playing()


def unplug_while_playing(card):
    os.mkfifo(card)
    threading.Thread(target=lambda: card.open("rb").close(), daemon=True).start()


@needs_pipes
@pytest.mark.parametrize("fault", [lambda card: card.mkdir(), unplug_while_playing])
def test_a_card_that_is_absent_or_vanishes_is_found_later(speaker, card, fault, capfd):
    fault(card)
    play_until(speaker, playing)
    play_until(speaker, lambda: not playing())
    card.rename(card.with_name("faulty"))
    play_until(speaker, lambda: recording(card).any(), seconds_later=600)
    assert capfd.readouterr() == ("", "")


@needs_pipes
def test_a_card_that_hangs_holds_nothing_up(speaker, card):
    os.mkfifo(card)  # opening it waits for a reader that never comes
    end = time.monotonic() + 1
    play_until(speaker, lambda: time.monotonic() > end)
    assert playing()
    speaker.close()
    assert not playing()
