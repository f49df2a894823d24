"""Stopping between two frames when the system asks."""

import signal


class StopSignal:
    """Takes over SIGTERM and SIGINT. Make it on the main thread."""

    def __init__(self) -> None:
        self.received = False
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, self._note)

    def _note(self, *_: object) -> None:
        self.received = True
