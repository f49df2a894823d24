import errno
import io
import json

import pygame
import pytest

from lvgame.app import saving, sound
from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.app.live import play
from lvgame.config.load import load_settings
from lvgame.device.input.script import tap_key
from lvgame.device.screen.display import Display
from lvgame.game.cues import Cue
from lvgame.game.settings import Settings


def after(exhibit, *keys):
    for key in keys:
        tap_key(key)
    return exhibit.frame(exhibit.game.frame / 60, 1 / 60)


def toast(exhibit):
    shared = exhibit.game.shared
    return shared.preferences.language.say(shared.toast)


@pytest.mark.parametrize("kiosk", [False, True])
def test_closing_the_window_quits_except_in_the_kiosk(display, kiosk):
    exhibit = Exhibit(Launch(Settings(), kiosk=kiosk), display)
    pygame.event.post(pygame.event.Event(pygame.QUIT))
    after(exhibit)
    assert exhibit.over is not kiosk


def test_cues_and_tallies_are_handed_over_once(display):
    exhibit = Exhibit(Launch(Settings(welcome=False), kiosk=True), display)
    cues, tallies = after(exhibit, "space", "z")
    assert Cue.RELEASE in cues
    assert ("visits", "", 1) in tallies
    cues, tallies = after(exhibit)
    assert (Cue.RELEASE in cues, tallies) == (False, [])


def test_a_click_wakes_the_kiosk(display):
    exhibit = Exhibit(Launch(Settings(), kiosk=True), display)
    pygame.event.post(pygame.event.Event(pygame.MOUSEBUTTONDOWN, pos=(240, 160), button=1))
    after(exhibit)
    assert exhibit.game.scene.name == "welcome"


@pytest.mark.parametrize("kiosk", [False, True])
def test_the_cursor_shows_only_while_the_mouse_is_in_use_and_never_in_the_kiosk(display, kiosk):
    display._kiosk = kiosk
    exhibit, shown = Exhibit(Launch(Settings(), kiosk=kiosk), display), []
    motion = pygame.event.Event(pygame.MOUSEMOTION, pos=(9, 9), rel=(9, 9))
    for act in (lambda: None, lambda: pygame.event.post(motion), lambda: tap_key("z")):
        act()
        after(exhibit)
        shown.append(bool(pygame.mouse.get_visible()))
    assert shown == [False, not kiosk, False]


def test_a_save_says_where_it_went(display, tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    exhibit = Exhibit(Launch(Settings(), save_dir=tmp_path / "new"), display)
    after(exhibit, "right", "e")
    assert toast(exhibit).replace("\\", "/") == "Saved as ~/new/lvgame-custom.csv"
    assert (tmp_path / "new/lvgame-custom.csv").read_text().startswith("t,prey,predator,")


def test_a_full_disk_is_a_toast_and_leaves_no_half_file(display, tmp_path, monkeypatch):
    class Full(io.FileIO):
        def write(self, _):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(saving, "create_new", lambda folder, *_: Full(folder / "half", "x"))
    exhibit = Exhibit(Launch(Settings(), save_dir=tmp_path), display)
    after(exhibit, "f12")
    assert toast(exhibit) == "Could not save: No space left on device"
    assert list(tmp_path.iterdir()) == []


def test_the_drone_follows_the_populations_until_a_pause_mute_or_attract_mode(display):
    exhibit = Exhibit(Launch(Settings(volume=0.3)), display)
    game = exhibit.game
    assert sound.drone(game) == pytest.approx((15 / 25, 8 / 18))  # the equilibrium is (10, 10)
    after(exhibit, "space")
    assert (sound.volume(game), sound.drone(game)) == (0.3, None)
    after(exhibit, "space", "s")
    assert (sound.volume(game), sound.drone(game)) == (0, None)
    after(exhibit, "s")
    game.start_attract()
    assert (sound.volume(game), sound.drone(game)) == (0, None)


def test_a_touch_exhibit_invites_a_touch_before_anyone_has_used_it(display, tmp_path):
    (tmp_path / "museum.toml").write_text('hints = "Touch"')
    exhibit = Exhibit(Launch(load_settings(tmp_path / "museum.toml"), kiosk=True), display)
    after(exhibit)
    assert "Touch the screen to play" in [words.text for words in exhibit._view.words]


def test_a_score_that_is_being_signed_outlives_a_stop(tmp_path, monkeypatch):
    launch = Launch(Settings(), challenge="rich-meadow", autoplay=True, state_dir=tmp_path)
    game = launch.new_game()
    while not game.scene.challenge.finished:
        game.scene.play(0.25)
    game.scene.seats.played = True  # a person's score
    while game.scene.name != "result":
        game.update(0.1)
    monkeypatch.setattr(Launch, "new_game", lambda _: game)
    play(launch, Display.offscreen((480, 320)), stopped=lambda: True)
    (kept,) = json.loads((tmp_path / "scores.json").read_text())["challenges"]["rich-meadow"]
    assert kept["score"] == game.shared.result.score
