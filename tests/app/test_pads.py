"""Pads of different layouts, judged by the pictures that they lead to."""

import pytest

from lvgame.config.load import load_settings
from lvgame.device.input.script import tap_key
from lvgame.game.actions import Action, Device, Held, Source
from lvgame.game.settings import Settings
from lvgame.view.pictures import stills
from tests.app.hall import Field, Hall
from tests.device.pads import PLAYSTATION, XBOX, Pad, virtual_pads

TOUR = {
    "dpdown": "down", "dpright": "right", "dpup": "up", "dpleft": "left", "x": "z", "y": "x",
    "back": "d", "rightshoulder": "tab", "leftshoulder": "shift+tab", "start": "space",
    "a": "return", "lefty": "down", "b": "escape",
}  # fmt: skip


def pictures(display, layout, names, settings=None):
    """After each press. With no layout they are keys."""
    stills.paint_all()  # or the menu's tiles would fill in between runs
    with virtual_pads() as sdl:
        pad = layout and Pad(sdl, layout)
        hall, seen = Hall(display, settings or Settings(hints=Device.GAMEPAD), live=True), []
        for name in names:
            pad.set(name) if pad else tap_key(name)
            if not pad:  # so that the hints are the same
                hall.exhibit._controls._from = lambda device, inputs: inputs
            hall.step()
            if pad:
                pad.set(name, 0)
            hall.step()
            seen.append(hall.picture)
    return seen


def differing(names, these, those):
    return [name for name, this, that in zip(names, these, those, strict=True) if this != that]


@pytest.mark.parametrize("layout", [XBOX, PLAYSTATION], ids=["xbox", "playstation"])
def test_an_unconfigured_pad_shows_what_the_keys_show(display, layout):
    by_keys = pictures(display, None, TOUR.values())
    assert differing(TOUR, pictures(display, layout, TOUR), by_keys) == []
    assert differing(TOUR, pictures(display, None, ["j"] * len(TOUR)), by_keys) == list(TOUR)


def test_raw_bindings_keep_their_meaning_and_the_rest_follow_the_pad(display, tmp_path):
    path = tmp_path / "museum.toml"
    path.write_text(
        "hints = 'gamepad'\n[buttons]\n"
        "help = 'button 11'\nprevious_preset = 'button 4'\nright = 'hat 0 right'"
    )
    settings = load_settings(path)
    names = {"b4": "shift+tab", "dpdown": "down", "dpright": "right", "start": "space", "b11": "h"}
    by_pad = pictures(display, PLAYSTATION, names, settings)
    assert differing(names, by_pad, pictures(display, None, names.values(), settings)) == []


def test_two_layouts_play_at_once(display, monkeypatch):
    with virtual_pads() as sdl:
        xbox, playstation = Pad(sdl, XBOX), Pad(sdl, PLAYSTATION)
        hall = Hall(display, live=True)
        field = Field(hall, monkeypatch)
        xbox.set("leftx", -1)
        playstation.set("dpup")
        playstation.set("a")
        hall.step()
        one, two = Source(Device.GAMEPAD, 1), Source(Device.GAMEPAD, 2)
        assert {(press.source, press.action) for press in field.heard} == {
            (one, Action.LEFT), (two, Action.UP), (two, Action.CONFIRM),
        }  # fmt: skip
        held = hall.game.shared.held
        assert held[one].steer == pytest.approx((-1, 0), abs=0.001)
        assert held[two] == Held((0, -1), button=True)
