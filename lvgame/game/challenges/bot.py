"""A skilled player with human limits."""

from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.challenges.rules import Challenge

REACTION_SECONDS = 0.22  # from a look to the press that answers it, and so between presses


class Bot:
    def __init__(self, challenge: Challenge) -> None:
        self._challenge = challenge
        self._seen = challenge.sight
        self._waited = 0.0

    def update(self, seconds: float) -> Action | None:
        """The key that the bot presses now, if any. The caller passes it to the challenge."""
        self._waited += seconds
        if self._waited < REACTION_SECONDS or self._challenge.finished:
            return None
        self._waited = 0.0
        seen, self._seen = self._seen, self._challenge.sight
        # The animals are seen late, but a player knows what their own hands have done.
        return self._challenge.strategy(replace(seen, controls=self._seen.controls))
