"""A kiosk on a real screen, judged by screenshots of that screen."""

import struct
import subprocess
from contextlib import closing
from functools import cache

import numpy as np
import pygame

from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.app.render import frames
from lvgame.device.input.script import KeyScript
from lvgame.device.screen.display import Display
from lvgame.game.settings import Settings
from lvgame.view.kit import theme

STAFF_KEY, STAFF_SCENE = "ctrl+shift+i", "input test"


@cache
def staff_screen(size, problems):
    """As it is drawn with no screen at all: where its lettering is, and in what colours."""
    with closing(Display.offscreen(size)) as display:
        exhibit = Exhibit(Launch(Settings(), kiosk=True), display)
        exhibit.problems = frozenset(problems)
        list(frames(exhibit, 0.5, KeyScript(f"0:{STAFF_KEY}")))
        picture = pygame.surfarray.array3d(display.window).astype(int)
    inks = (theme.TEXT, theme.MUTED, theme.ACCENT)
    lettering = np.any([np.abs(picture - ink).max(axis=2) < 25 for ink in inks], axis=0)
    assert lettering.sum() > 100
    return lettering, picture[lettering]


class Hall:
    """`screen` is the X screen that visitors look at and type on."""

    def __init__(self, kiosk, screen):
        self.kiosk, self.screen = kiosk, screen

    def run(self, command):
        done = subprocess.run(command.split(), env=self.screen, capture_output=True, timeout=40)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def screenshot(self):
        """Indexed by x, y and colour."""
        command = ["xwd", "-root", "-silent"]  # it fails if the screen changes size meanwhile
        options = {"env": self.screen, "capture_output": True, "timeout": 40}
        dump = self.kiosk.until(lambda: subprocess.run(command, **options).stdout)
        header = struct.unpack(">25I", dump[:100])
        width, height, pitch = header[4], header[5], header[12]
        rows = np.frombuffer(dump[-height * pitch :], np.uint8).reshape(height, pitch)
        depth = header[11] // 8
        pixels = rows[:, : width * depth].reshape(height, width, depth)
        return pixels[:, :, 2::-1].swapaxes(0, 1).astype(int)

    def reports(self, *problems):
        """Waits for just these. A busy test machine may well be too slow besides."""
        return self.kiosk.status(lambda s: set(s["problems"]) - {"too-slow"} == set(problems))

    def press_staff_key(self):
        """It opens the staff screen or closes it, and so shows that keys arrive."""
        was_open = self.kiosk.status()["scene"] == STAFF_SCENE
        self.run(f"xdotool key --delay 80 {STAFF_KEY}")
        self.kiosk.status(lambda status: (status["scene"] == STAFF_SCENE) != was_open)

    def shows_staff_screen(self, width, height, left=0, drawn=None):
        """Waits until the whole of it is just there, with the field moving around it."""
        last, slack = None, 100 if drawn else 30

        def shown():
            nonlocal last
            problems = tuple(self.kiosk.status()["problems"])
            lettering, colours = staff_screen(drawn or (width, height), problems)
            picture = self.screenshot()[left : left + width, :height]
            if picture.shape[:2] != (width, height):
                return False
            if drawn:  # at half the size, and smoothing has dimmed the thin strokes
                picture = picture[::2, ::2]
            if np.mean(np.abs(picture[lettering] - colours).max(axis=1) < slack) < 0.8:
                return False
            before, last = last, picture
            return before is not None and np.mean(before != picture) > 0.001

        self.kiosk.until(shown)

    def shows_colour(self, colour):
        return np.all(self.screenshot() == colour, axis=2).sum() > 500

    def log(self, name="game"):
        path = self.kiosk.state / f"{name}.log"
        return path.read_text() if path.exists() else ""
