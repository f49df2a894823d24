"""A green window that prints its canvas size and what is pressed."""

import time

from lvgame.device.input.controls import Controls, Touch
from lvgame.device.screen.display import Display
from lvgame.game.actions import Action, Press
from lvgame.game.settings import Settings

settings = Settings()
display = Display(settings.display, "probe", kiosk=False)
controls = Controls(settings, display, live=False)
size = None
deadline = time.monotonic() + 60
while (now := time.monotonic()) < deadline:
    for item in controls.poll(now):
        if isinstance(item, Touch):
            print(item.phase.name, item.x, item.y, flush=True)
        elif isinstance(item, Press) and item.action and not item.repeat:
            print(item.action, flush=True)
            if item.action is Action.FULLSCREEN:
                display.toggle_fullscreen(now)
    display.canvas.fill("green")
    display.present()
    if size != (size := display.canvas.get_size()):
        print("{}x{}".format(*size), flush=True)
    time.sleep(0.02)
