"""The game's end of its link with the supervisor.

The link is the game's standard input and output. Beats go out. A byte coming in asks where the game
froze, and the end of the input means that the supervisor wants it to stop, or has died. None of
this needs a disk or the time of day.
"""

import ctypes
import faulthandler
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from lvgame.kiosk.background import Background, Interval

EXIT_NO_DISPLAY = 69  # there is no display yet, or it has gone
EXIT_RESTART = 75  # the game was signalled, but the kiosk was not

# Set for a supervised game: the seconds that it has to quit once the link closes.
GRACE_VARIABLE = "LVGAME_SUPERVISED"
# And the seconds that it must play before it is out of a restart loop; 0 if it is in none.
TRIAL_VARIABLE = "LVGAME_ON_TRIAL"
BEAT = b"\x06"  # not a byte that a stray print would send

_BEAT_SECONDS = 0.25
_PR_SET_PDEATHSIG = 1


class Heartbeat:
    def __init__(self, grace: float) -> None:
        self.on_trial = float(os.environ.pop(TRIAL_VARIABLE, 0))
        self._orphaned = False
        self._interval = Interval(_BEAT_SECONDS)
        self._sender = Background("heartbeat")
        self._input, self._output = os.dup(0), os.dup(1)
        # Windows stalls any library that looks at a standard input on which a thread is waiting.
        with Path(os.devnull).open("rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        threading.Thread(target=self._listen, args=(grace,), name="link", daemon=True).start()
        if sys.platform != "win32":
            faulthandler.register(signal.SIGUSR1, file=2)  # the supervisor asks where it froze
        if sys.platform == "linux":
            # Only the kernel can end a game that is stopped, or stuck in C code.
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))

    @classmethod
    def from_environment(cls) -> "Heartbeat | None":
        """None unless supervised. Call it once, early, on the main thread."""
        grace = os.environ.pop(GRACE_VARIABLE, None)
        return None if grace is None else cls(float(grace))

    @property
    def orphaned(self) -> bool:
        """The supervisor has let go: close up and quit."""
        return self._orphaned

    def beat(self, now: float) -> None:
        """Call every frame."""
        if self._interval.due(now):
            self._sender.submit(self._send)

    def _send(self) -> None:
        with suppress(OSError):
            os.write(self._output, BEAT)

    def _listen(self, grace: float) -> None:
        with suppress(OSError):
            while os.read(self._input, 1):  # Windows has no signal to ask with
                faulthandler.dump_traceback(file=2)
        self._orphaned = True
        time.sleep(grace)
        os._exit(EXIT_RESTART)
