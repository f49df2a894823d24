"""The log's share of the problems."""

import logging
from collections.abc import Set

_log = logging.getLogger(__name__)


class ProblemLog:
    """One line when a problem begins and one when it ends, however long it lasts."""

    def __init__(self) -> None:
        self._known: Set[str] = frozenset()

    def update(self, problems: Set[str]) -> None:
        for word in sorted(problems - self._known):
            _log.warning("problem: %s", word)
        for word in sorted(self._known - problems):
            _log.info("mended: %s", word)
        self._known = frozenset(problems)
