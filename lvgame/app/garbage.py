"""Keeps Python's collector from holding up a frame."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def sparing_what_is_loaded() -> Iterator[None]:
    """A full collection that looked at every module and string would take two frames."""
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()
