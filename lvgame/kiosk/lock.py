"""One kiosk for each state directory."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from lvgame.base.errors import RunError

if sys.platform == "win32":
    import msvcrt

    _NEVER_FOLLOW = 0

    def _lock(descriptor: int) -> None:
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        except PermissionError as error:
            raise BlockingIOError from error

else:
    import fcntl

    _NEVER_FOLLOW = os.O_NOFOLLOW

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def only_kiosk(state_dir: Path) -> Iterator[None]:
    """Holds locks that the system frees however this process ends, so none is ever stale.

    One is on the directory itself, which need not be writable. The other, a temporary file named
    after it, serves where the directory is missing or cannot be opened, as on Windows.
    """
    with suppress(OSError):
        state_dir.mkdir(parents=True, exist_ok=True)
    digest = hashlib.sha256(os.fsencode(os.path.normcase(os.path.realpath(state_dir)))).hexdigest()
    targets = [(state_dir, os.O_RDONLY)]
    with suppress(OSError):
        stand_in = Path(tempfile.gettempdir(), f"lvgame-{digest[:16]}.lock")
        targets.append((stand_in, os.O_RDONLY | os.O_CREAT | _NEVER_FOLLOW))
    with ExitStack() as held:
        for path, flags in targets:
            try:
                descriptor = os.open(path, flags, 0o644)
                held.callback(os.close, descriptor)
                _lock(descriptor)
            except BlockingIOError:
                raise RunError(
                    f"a kiosk is already running on {state_dir}; stop it, or give this one its"
                    " own --state-dir"
                ) from None
            except OSError:
                continue
        yield
