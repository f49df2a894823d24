import math
import os
import threading
import time

import numpy as np
import pytest

from lvgame.device.sound import synth
from lvgame.device.sound.conductor import Conductor
from lvgame.device.sound.speaker import Speaker
from lvgame.game.cues import Cue

CUES = [(cue, variant) for cue in Cue for variant in range(synth.variants(cue))]

needs_pipes = pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")


def spectrum(wave):
    return np.fft.rfftfreq(len(wave), 1 / synth.RATE), np.abs(np.fft.rfft(wave)) ** 2


def sharpest_bend(wave):
    """A click is a kink, which shows in the second difference."""
    return np.abs(np.diff(wave, 2)).max()


def test_cues_are_soft_and_free_of_clicks():
    for cue in CUES:
        wave = np.pad(synth.cue_wave(*cue), 100)
        hertz, power = spectrum(wave)
        assert power[hertz > 4500].sum() < 1e-6 * power.sum(), cue
        assert sharpest_bend(wave) < 0.01, cue


def test_the_drones_loop_without_a_seam():
    for wave in synth.drone_waves():
        assert sharpest_bend(np.tile(wave, 2)) <= 1.01 * sharpest_bend(wave)


def test_everything_at_once_cannot_clip():
    loudest = max(np.abs(synth.cue_wave(*cue)).max() for cue in CUES)
    assert synth.VOICES * loudest + sum(np.abs(wave).max() for wave in synth.drone_waves()) < 1


def test_stars_rise_and_then_start_again():
    conductor, pitches = Conductor(), []
    for now in (0, 0.5, 1, 30):
        ((name, variant),) = conductor.conduct(now, [Cue.STAR], 1, None).notes
        hertz, power = spectrum(synth.cue_wave(Cue[name], variant))
        pitches.append(np.average(hertz, weights=power))
    assert pitches[3] == pitches[0] < pitches[1] < pitches[2]


@pytest.mark.parametrize(("cue", "most"), [(Cue.CATCH, 12), (Cue.PRESS, 112), (Cue.WARNING, 5)])
def test_a_flood_of_cues_is_thinned(cue, most):
    conductor = Conductor()
    bars = [conductor.conduct(frame / 60, [cue] * 9, 1, None) for frame in range(600)]
    assert most / 2 < sum(len(bar.notes) for bar in bars) <= most


def test_levels_glide_and_reach_silence():
    conductor = Conductor()
    rising = [conductor.conduct(now, [], 1, (5, math.nan)) for now in range(60)]
    falling = [conductor.conduct(now, list(Cue), 0, None) for now in range(60, 120)]
    assert rising[-1] == (1, (1, 0), ())
    assert falling[-1] == (0, (0, 0), ())
    assert np.abs(np.diff([bar.drone[0] for bar in rising + falling])).max() < 0.06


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
    assert 0.2 < np.abs(recording(card)).max() < 0.995
    assert sharpest_bend(recording(card)) < 0.05
    play_until(speaker, lambda: not recording(card)[-synth.RATE // 4 :].any(), volume=0)
    speaker.close()
    assert not playing()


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
