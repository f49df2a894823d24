import subprocess
import sys

import pygame
import pytest

from lvgame.base.errors import InputError
from lvgame.device.input.bindings import NAMED_KEYS, normalise_button, normalise_key
from lvgame.device.input.keynames import keycode
from lvgame.game.actions import DEFAULT_BUTTONS, DEFAULT_KEYS


@pytest.mark.parametrize(
    ("typed", "spelling"),
    {
        "Shift+R": "shift+r", " shift + Control + Q ": "ctrl+shift+q", "+": "+", "plus": "+",
        "shift++": "shift++", "shift+minus": "shift+-", "-": "-", "_": "_", "ESC": "escape",
        "Page_Up": "page up", "KP_Plus": "[+]", "[-]": "[-]", "ctrl+[+]": "ctrl+[+]", "Ö": "ö",
        "lctrl": "left ctrl", "←": "left",
    }.items(),
)  # fmt: skip
def test_a_key_has_one_spelling(typed, spelling):
    assert normalise_key(typed) == normalise_key(spelling) == spelling


@pytest.mark.parametrize(
    ("typed", "spelling"),
    {"Button3": "button 3", "HAT 0  Up": "hat 0 up", "axis_1 -": "axis 1-"}.items(),
)
def test_a_button_has_one_spelling(typed, spelling):
    assert normalise_button(typed) == spelling


def test_the_defaults_are_already_normal():
    for bindings, normalise in ((DEFAULT_KEYS, normalise_key), (DEFAULT_BUTTONS, normalise_button)):
        assert all(normalise(name) == name for names in bindings.values() for name in names)


def test_the_names_are_pygames():
    assert [pygame.key.name(keycode(name)).lower() for name in NAMED_KEYS] == list(NAMED_KEYS)


@pytest.mark.parametrize(
    ("normalise", "typed", "meant"),
    [
        (normalise_key, "spcae", "space"),
        (normalise_key, "shfit+r", "shift"),
        (normalise_button, "buton 12", "button 12"),
        (normalise_button, "hat 1 upp", "hat 1 up"),
    ],
)
def test_a_slip_gets_a_suggestion(normalise, typed, meant):
    with pytest.raises(InputError, match=f"did you mean '{meant}'"):
        normalise(typed)


@pytest.mark.parametrize("normalise", [normalise_key, normalise_button])
@pytest.mark.parametrize("typed", ["", "shift+", "\0", "a\nb", "axis 1", "button 256", "9" * 9999])
def test_nonsense_is_refused_in_one_short_line(normalise, typed):
    with pytest.raises(InputError) as refusal:
        normalise(typed)
    assert len(str(refusal.value)) < 250
    assert "\n" not in str(refusal.value)


def test_bindings_and_the_install_check_load_without_pygame():
    code = "import sys, lvgame.device.input.bindings, lvgame.device.install; print(*sys.modules)"
    assert "pygame" not in subprocess.check_output([sys.executable, "-c", code], text=True).split()
