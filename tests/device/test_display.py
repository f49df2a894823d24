import os
import subprocess
import sys

import pygame
import pytest

from lvgame.base.errors import InputError
from lvgame.device.screen.display import Display
from lvgame.game.settings import DisplaySettings

DESKTOP = (1024, 768)  # the dummy driver's
RED = (255, 0, 0)


@pytest.fixture
def open_display(monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    yield lambda kiosk=False, **settings: Display(DisplaySettings(**settings), "Füchse\0", kiosk)
    pygame.display.quit()


def test_the_usual_canvas_is_the_window(open_display):
    canvas = open_display().canvas
    assert canvas is pygame.display.get_surface()
    assert canvas.get_size() == DESKTOP
    assert not pygame.display.get_allow_screensaver()


@pytest.mark.parametrize(
    ("settings", "canvas_size", "corner"),
    [
        ({"rotate": 90}, (768, 1024), (1013, 10)),
        ({"rotate": 180}, DESKTOP, (1013, 757)),
        ({"rotate": 270}, (768, 1024), (10, 757)),
        ({"size": (512, 320)}, (512, 320), (20, 84)),
        ({"size": (2048, 1024)}, (2048, 1024), (5, 133)),
        ({"size": (384, 384), "rotate": 90}, (384, 384), (875, 20)),
        ({"size": (800, 480), "rotate": 90, "windowed": True}, (480, 800), (789, 10)),
    ],
)
def test_picture_and_touch_agree(open_display, settings, canvas_size, corner):
    display = open_display(**settings)
    canvas = display.canvas
    assert canvas.get_size() == canvas_size
    assert (canvas.get_bitsize(), canvas.get_masks()) == (32, (0xFF0000, 0xFF00, 0xFF, 0))
    canvas.fill("white")
    canvas.fill(RED, (6, 6, 9, 9))
    display.present()
    assert pygame.display.get_surface().get_at(corner)[:3] == pytest.approx(RED, abs=4)
    assert display.to_canvas(*corner) == pytest.approx((10, 10), abs=1)


def test_the_margins_are_black(open_display):
    display = open_display(size=(512, 320))
    window = pygame.display.get_surface()
    window.fill(RED)
    display.canvas.fill(RED)
    display.present()
    assert [window.get_at((500, y))[0] for y in (63, 64, 703, 704)] == [0, 255, 255, 0]


def test_the_full_screen_key_is_debounced(open_display):
    display, fullscreen = open_display(), []
    for now in (0, 0.1, 0.3, 60):
        display.toggle_fullscreen(now)
        fullscreen.append(display.canvas.get_size() == DESKTOP)
    assert fullscreen == [False, False, False, True]


def test_the_kiosk_stays_full_screen_with_no_cursor(open_display):
    display = open_display(kiosk=True)
    display.toggle_fullscreen(0)
    display.show_cursor(True)
    assert display.canvas.get_size() == DESKTOP
    assert not pygame.mouse.get_visible()


def test_a_missing_display_is_bad_input(open_display):
    with pytest.raises(InputError, match=r"no display 3 .*0 \(1024x768\)"):
        open_display(index=3)


def test_offscreen_ignores_the_environment_and_leaves_it_alone(open_display, monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "x11")
    display = Display.offscreen((3840, 2160))
    display.toggle_fullscreen(0)
    assert display.canvas.get_size() == (3840, 2160)
    assert (pygame.display.get_driver(), os.environ["SDL_VIDEODRIVER"]) == ("dummy", "x11")


WITHOUT_DEVICES = """
from lvgame.device.screen.display import Display, DisplaySettings, NoDisplay
from lvgame.device.survey import describe
print(*describe(), sep="\\n")
try:
    Display(DisplaySettings(), "", False)
except NoDisplay as error:
    print(error)
"""


@pytest.mark.skipif(
    sys.platform != "linux" or os.access("/dev/dri", os.R_OK), reason="has a screen"
)
@pytest.mark.parametrize("asked", [{}, {"SDL_VIDEODRIVER": "x11"}])
def test_with_no_devices_it_says_so_quietly(no_screen, asked):
    environment = {**no_screen, **asked, "SDL_AUDIODRIVER": "none", "PYTHONWARNINGS": "ignore"}
    command = [sys.executable, "-c", WITHOUT_DEVICES]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert "display: none found" in done.stdout
    assert "audio: none found" in done.stdout
    assert "lvgame render --out" in done.stdout
    assert done.stderr == ""


@pytest.mark.parametrize(
    ("size", "lines", "drawn"),
    [
        ((1920, 1080), 540, (960, 540)),
        ((1920, 1080), 720, (1920, 1080)),  # with no graphics card, only by whole factors
        ((1081, 1921), 540, (540, 960)),
        ((800, 480), 540, (800, 480)),
    ],
)
def test_a_coarse_picture_fills_its_window_and_touch_agrees(open_display, size, lines, drawn):
    display = open_display(windowed=True, size=size)
    display.limit_lines(lines)
    assert display.canvas.get_size() == drawn
    display.canvas.fill(RED)
    display.present()
    corner = size[0] - 1, size[1] - 1
    assert display.window.get_at(corner)[:3] == display.window.get_at((0, 0))[:3] == RED
    assert display.to_canvas(*corner) == (drawn[0] - 1, drawn[1] - 1)
    display.limit_lines(None)
    assert display.canvas is display.window
