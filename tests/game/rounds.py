"""Seeded rounds played by bots, for the tests and the table that are common to all games.

A game brings tests/game/games/test_ID.py, which names:
  PLAYERS   by name, a bot for each seat (None is the game's own). Between them and the good and
            the idle player, most seeds must bring out every sentence of advice and every verdict.
  ADVICE    by name, a function of a round in play: whether that sentence is true now.
  VERDICTS  by name, a function of a finished round and the sentence's values: whether it is true.
  STAGED    if a sentence is too rare for that: functions to call at each beat of an idle round.
For the table it may also name:
  STARS       by player, the stars that they may earn.
  CATCH_LESS  by player, an earlier one whose least catch is more than their most.

The animals' motion is chaotic, so processors that round differently play a seed differently. A test
must hold for nearly any round, and never by the luck of one.
"""

import importlib
from functools import cache
from random import Random
from typing import NamedTuple

from lvgame.game.challenges import CHALLENGES
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import REACTION_SECONDS, Bot

GAMES = list(CHALLENGES)
WIDE, PORTRAIT = 16 / 9, 9 / 16


class Idle(Bot):
    def think(self, sight):
        return Hand()


def holding(steer=0j, button=False):
    """A bot that leans on one key."""

    class Holding(Bot):
        def think(self, sight):
            return Hand(steer, button=button)

    return Holding


class RestingFinger(Bot):
    def think(self, sight):
        return Hand(goal=sight.pitch.at(0.5, 0.5), button=True)


class SetsOnce(Bot):
    """Steers for a second, presses the button, and leaves it at that."""

    looks = 0

    def think(self, sight):
        self.looks += 1
        return Hand(1 + 0j if self.looks <= 5 else 0j, button=self.looks == 5)


HELD = {
    "holds right": holding(1),
    "holds the button": holding(button=True),
    "rests a finger": RestingFinger,
    "sets once": SetsOnce,
    "holds left": holding(-1),
    "holds up": holding(-1j),
    "holds down": holding(1j),
}


class Beat(NamedTuple):
    elapsed: float
    said: str | None  # the advice on screen
    true: frozenset  # the advice that would be true
    counts: tuple
    populations: tuple
    deeds: int  # by the first player, so far


def own_tests(game):
    return importlib.import_module(f"tests.game.games.test_{game.replace('-', '_')}")


def name_of(phrase):
    return phrase and phrase.key.rpartition(".")[2]


def seated(game, seed, *bots, aspect=WIDE):
    """A round with a player for each bot. None, and any seat left over, is the game's own bot."""
    played = CHALLENGES[game](seed, max(1, len(bots)), aspect)
    for index, player in enumerate(played.players):
        played.seat_bot(player, bots[index] if index < len(bots) else None)
    return played


def beats(played):
    """Plays to the end, and stops after each beat of play."""
    while not played.finished:
        rows = len(played.record.populations)
        played.tick()
        if len(played.record.populations) > rows:
            yield played


def play_out(played):
    while not played.finished:
        played.tick()
    return played


@cache
def finished(game, seed, *bots, aspect=WIDE, stage=lambda played: None):
    """With a `diary` of its beats. It is shared between tests, so leave it as it is."""
    played, advice = seated(game, seed, *bots, aspect=aspect), own_tests(game).ADVICE
    played.diary, deeds, seen = [], 0, (None, None)
    for _ in beats(played):
        record, world = played.record, played.world
        latest = _latest(record.moments), _latest(record.marks)
        deeds, seen = deeds + (latest != seen), latest
        true = frozenset(name for name, holds in advice.items() if holds(played))
        said = name_of(played.advice)
        beat = Beat(played.elapsed, said, true, world.counts, world.sim.populations, deeds)
        played.diary.append(beat)
        stage(played)
    return played


def _latest(entries):
    return next((entry for entry in reversed(entries) if entry.player == 1), None)


def by_frames(game, seed, rate):
    """The game's own bot in a person's place: it can look and move only between frames."""
    played = seated(game, seed)
    first = played.players[0]
    bot, first.bot, due = played.bot(Random(seed)), None, 0.0
    while not played.finished:
        if played.playing and played.elapsed >= due:
            first.grasp(bot.react(played.sight(first)))
            due += REACTION_SECONDS
        played.update(1 / rate)
    return played
