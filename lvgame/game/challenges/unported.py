"""Plays a game that is still written on `Challenge` as a round, by its gauges and buttons."""

from collections.abc import Mapping
from typing import Any

from lvgame.base.language import Phrase
from lvgame.game.challenges.bot import Bot as Presser
from lvgame.game.challenges.rules import Challenge
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, Round
from lvgame.game.rounds.world import World


class _Still(Bot):
    def think(self, sight: Sight) -> Hand:
        return Hand()


class _World(World):
    def live(self, time: float) -> None:
        super().live(0)  # the challenge advances the model


class Unported(Round):
    rules: type[Challenge]
    bot, gait, climax_seconds = _Still, None, 0

    def _make_world(self, aspect: float) -> World:
        self.old = old = self.rules(self.seed)
        return _World(old.sim, old.cast, old.density, self.seed, aspect)

    def _opening(self) -> Mapping[str, float]:
        return {}

    def _begin(self) -> None:
        self._presser = Presser(self.old)

    def _act(self, player: Player) -> None:
        for action in player.taps:
            self.old.press(action)
            self.world._follow()

    def _rule(self) -> None:
        if self.players[0].bot and (action := self._presser.update(BEAT)):
            self.old.press(action)
        self.old.update(BEAT)
        self.players[0].points = self.old.score
        if self.old.finished:
            self.end_in(0)

    @property
    def lines(self) -> Mapping[int, float]:
        bands = enumerate((self.old.target.prey, self.old.target.predator))
        return {species: band[0] or band[1] for species, band in bands if band}

    def _advise(self) -> str | None:
        return self.old.advice.key.rpartition(".")[2]

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        return self.old.verdict.key.rpartition(".")[2], {}


def unported(rules: type[Challenge]) -> type[Round]:
    names = ("id", "seconds", "speed", "density", "star_scores", "model", "habitat", "animals")
    kept: dict[str, Any] = {name: getattr(rules, name) for name in names}
    return type(rules.__name__, (Unported,), {**kept, "rules": rules})
