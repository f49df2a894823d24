"""The problems that only the live loop can know of."""

from lvgame.base.problems import FAULTY_CONFIG, RESTART_LOOP, STATE_UNWRITABLE, TOO_SLOW
from lvgame.game.governor import Governor

_SLOW_SECONDS = 10.0  # a shorter spell, slow or without effects, is only a busy moment


class Health:
    def __init__(self, faulty_config: bool, on_trial: float) -> None:
        """A game that has failed again and again is `on_trial` for its first so many seconds."""
        self._faulty_config, self._on_trial = faulty_config, on_trial
        self._last_smooth = 0.0

    def problems(self, now: float, governor: Governor, unwritable: bool) -> frozenset[str]:
        """`now` is in seconds from the first frame."""
        if governor.detail.effects and not governor.slow:
            self._last_smooth = now
        found = {
            FAULTY_CONFIG: self._faulty_config,
            RESTART_LOOP: now < self._on_trial,
            TOO_SLOW: now - self._last_smooth > _SLOW_SECONDS,
            STATE_UNWRITABLE: unwritable,
        }
        return frozenset(word for word, present in found.items() if present)
