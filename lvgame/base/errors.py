"""The two failures that reach a user as a short message rather than a traceback."""

import difflib
import logging
from collections.abc import Iterable
from functools import lru_cache

_LONGEST_QUOTE = 60
_MOST_CHOICES_LISTED = 14


class InputError(ValueError):
    """A value that the user gave cannot be used (exit status 2)."""


class RunError(RuntimeError):
    """The input was fine but the job cannot be done here (exit status 1)."""


@lru_cache(maxsize=256)
def note(message: str) -> None:
    """Says once, on standard error or in the kiosk's log, how a doubtful input was taken."""
    logging.getLogger("lvgame").warning("note: %s", message)


def quote(value: object) -> str:
    """A user's value, on one line and short enough for a message."""
    try:
        text = repr(value)
    except ValueError:  # Python will not write out an integer of thousands of digits
        return "an enormous number"
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "..."


def unknown(kind: str, name: object, choices: Iterable[str]) -> InputError:
    """The error for a name that is not among `choices`, with a "did you mean"."""
    by_folded = {choice.casefold(): choice for choice in choices}
    typed = name[:_LONGEST_QUOTE].casefold() if isinstance(name, str) else quote(name)
    close = difflib.get_close_matches(typed, by_folded, n=1)
    close = close or [choice for choice in by_folded if len(typed) > 2 and typed in choice]
    message = f"unknown {kind} {quote(name)}"
    if close:
        message += f"; did you mean '{by_folded[close[0]]}'?"
    if not close or len(by_folded) <= _MOST_CHOICES_LISTED:
        message += f" (choose from {', '.join(by_folded.values())})"
    return InputError(message)


def choose(kind: str, name: object, choices: Iterable[str]) -> str:
    """The choice that `name` spells, in any letter case and with `_` or `-`."""
    by_folded = {_fold(choice): choice for choice in choices}
    if isinstance(name, str) and _fold(name) in by_folded:
        return by_folded[_fold(name)]
    raise unknown(kind, name, by_folded.values())


@lru_cache(maxsize=1024)  # every key of every file is held against the same few choices
def _fold(name: str) -> str:
    return name.strip().casefold().replace("_", "-")
