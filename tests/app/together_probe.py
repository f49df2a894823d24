"""Plays the hunt in a real window, and prints where everyone's controls have taken them."""

import json
import subprocess
import time

from pygame import FINGERDOWN, FINGERMOTION

from lvgame.device.screen.display import Display
from lvgame.game.actions import MOUSE
from lvgame.game.settings import Settings
from tests.app.hall import Hall
from tests.device.pads import PLAYSTATION, XBOX, Pad, virtual_pads

settings = Settings()
hall = Hall(Display(settings.display, "probe", kiosk=False), settings, live=True)


def until(condition):
    deadline = time.monotonic() + 40
    while not condition():
        assert time.monotonic() < deadline
        hall.step(0.002)


def keys(commands):
    subprocess.run(["xdotool", *commands.split()], check=True)


def places():
    """After two seconds, in shares of the pitch."""
    for frame in range(40):
        hall.step(draw=frame == 39)
    game = hall.game.scene.challenge
    return [game.world.pitch.shares(player.body.place) for player in game.players]


with virtual_pads() as sdl:
    xbox, playstation = Pad(sdl, XBOX), Pad(sdl, PLAYSTATION)
    hall.game.start_challenge("hunt")
    hall.wait(4)
    seats = hall.game.scene.seats
    keys("keydown Left keydown Up key a keydown g keydown f")
    until(lambda: len(seats.all) == 2 and all(s.player.hand.steer.imag for s in seats.all))
    for pad in (xbox, playstation):
        pad.set("a")
        hall.step()
    xbox.set("leftx", 1)
    xbox.set("lefty", -1)
    playstation.set("dpleft")
    playstation.set("dpdown")
    places()
    seen = {"keys and pads": places()}
    keys("keyup Left keyup Up keyup g keyup f")
    for name in ("a", "leftx", "lefty"):
        xbox.set(name, 0)
    for name in ("a", "dpleft", "dpdown"):
        playstation.set(name, 0)
    until(lambda: not hall.game.shared.held)

hall.game.start_challenge("hunt", party=[MOUSE])  # as when it is chosen on the screen
hall.step()
width, height = hall.display.window_size
for kind, spots in ((FINGERDOWN, (0.4, 0.6)), (FINGERMOTION, (0.8, 0.2))):
    for finger, spot in enumerate(spots):
        hall.finger(kind, finger, spot * width, 0.3 * height)
    seen["fingers"] = places()
print(json.dumps(seen))
