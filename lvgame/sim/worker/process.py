"""The worker process. It answers pickled requests from its standard input, and ends with it.

That input closes however the game ends, so this process never outlives the game.
"""

import _thread
import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from contextlib import suppress
from types import FrameType
from typing import Any

_NICENESS = 10  # the game's frames come first


class _Cancelled(BaseException):
    pass


class _Server:
    def __init__(self) -> None:
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._cancelled = False

    def serve(self) -> None:
        answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # a library may print
        signal.signal(signal.SIGINT, self._interrupt)
        threading.Thread(target=self._listen, daemon=True).start()
        while True:
            request = self._requests.get()
            try:
                answer = pickle.dumps((_work(request), None))
            except _Cancelled:
                answer = pickle.dumps((None, None))
            except Exception as error:
                answer = pickle.dumps((None, error))
            answers.write(answer)
            answers.flush()

    def _listen(self) -> None:
        with suppress(Exception):
            while True:
                request = pickle.load(sys.stdin.buffer)
                self._cancelled = request is None
                if request is None:
                    _thread.interrupt_main()
                else:
                    self._requests.put(request)
        os._exit(0)

    def _interrupt(self, _signal: int, frame: FrameType | None) -> None:
        """Ctrl+C is the game's to answer. A module half imported would stay broken."""
        callers = [caller.f_code for caller, _ in traceback.walk_stack(frame)]
        importing = any("importlib" in code.co_filename for code in callers)
        if self._cancelled and _work.__code__ in callers and not importing:
            raise _Cancelled


def _work(request: bytes) -> Any:
    function, arguments = pickle.loads(request)
    return function(*arguments)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(_NICENESS)
    try:
        _Server().serve()
    finally:
        os._exit(1)  # a usual exit would wait for the listener to let go of the input
