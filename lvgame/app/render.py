"""Playing on a virtual clock, with no screen."""

from collections.abc import Iterator
from contextlib import closing

from lvgame.app.frame import Exhibit
from lvgame.app.launch import FRAME_RATE, Launch
from lvgame.device.input.script import KeyScript
from lvgame.device.screen.display import Display

FULL_HD = (1920, 1080)


def frames(exhibit: Exhibit, seconds: float, script: KeyScript) -> Iterator[int]:
    """Plays at least one frame, and yields each one's number from 1. A quit ends it early."""
    count = round(seconds * FRAME_RATE)
    step = 1 / FRAME_RATE if count else 0.0
    for number in range(1, max(1, count) + 1):
        # A key acts in the first frame that begins at or after its time, or else in the last.
        script.post((number - 1) * step if number < count else seconds)
        if number >= count:
            exhibit.refresh()
        exhibit.frame(number * step, step)
        yield number
        if exhibit.over:
            return


def unseen_display(launch: Launch, usual_size: tuple[int, int] = FULL_HD) -> "closing[Display]":
    display = launch.settings.display
    return closing(Display.offscreen(display.size or usual_size, display.rotate))
