"""The real game in a real window."""

import csv
import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import pygame
import pytest

pytestmark = pytest.mark.slow


def saved(game, key, suffix):
    """Presses a key that saves a file, and returns the new file once it is whole."""
    before = set(game.state.glob(f"*.{suffix}"))
    game.xdotool(f"key {key}")
    (path,) = game.until(lambda: set(game.state.glob(f"*.{suffix}")) - before)
    game.until(lambda: path.read_bytes().endswith((b"\n", b"IEND\xaeB`\x82")))
    return path


def opened(start, words, screen):
    game = start(words, screen)
    game.until(lambda: "Predators and Prey" in game.xdotool("getwindowfocus -f getwindowname"))
    return game


@pytest.mark.parametrize("screen", ["xvfb", "desktop"])
def test_full_screen_keys_f11_resizing_and_quitting(start, screen, request):
    game = opened(start, "", request.getfixturevalue(screen))
    game.has_size("1280x720")
    picture = pygame.image.load(saved(game, "F12", "png"))
    assert picture.get_size() == (1280, 720)
    assert pygame.transform.average_color(picture)[:3] != (0, 0, 0)

    game.xdotool("key m Right")
    *_, last = csv.DictReader(saved(game, "e", "csv").read_text().splitlines())
    assert (last["model"], last["preset"]) == ("logistic", "custom")

    game.xdotool("key F11")
    game.has_size("1024x576")
    time.sleep(1)  # F11 rests after a change
    game.xdotool("getwindowfocus -f windowsize 500 640")
    game.has_size("500x640")
    game.until(lambda: pygame.image.load(saved(game, "F12", "png")).get_size() == (500, 640))
    game.xdotool("key F11")
    game.has_size("1280x720")
    game.xdotool("sleep 0.3 key Escape sleep 0.2 key Return")
    assert (game.ends(), game.output) == (0, "")


@pytest.mark.parametrize("how", ["alt+F4", signal.SIGTERM, signal.SIGINT])
def test_the_desktop_and_the_system_can_end_it_cleanly(start, desktop, how):
    game = opened(start, "--windowed --size 640x400", desktop)
    game.has_size("640x400")
    if isinstance(how, str):
        game.xdotool(f"key {how}")
    else:
        game.process.send_signal(how)
    assert (game.ends(), game.output) == (0, "")


def test_two_on_the_keyboard_two_on_pads_and_two_fingers_play_at_once(xvfb):
    command = [sys.executable, "-m", "tests.app.together_probe"]
    probe = subprocess.run(command, env=xvfb, cwd=Path(__file__).parents[2], capture_output=True)
    assert probe.returncode == 0, probe.stderr.decode()
    seen = json.loads(probe.stdout.splitlines()[-1])
    corners = [(0, 0), (1, 1), (1, 0), (0, 1)]
    assert seen["keys and pads"] == [pytest.approx(corner, abs=0.25) for corner in corners]
    assert [across for across, _ in seen["fingers"]] == pytest.approx([0.8, 0.2], abs=0.03)
