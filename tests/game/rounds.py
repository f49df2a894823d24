"""Seeded rounds played by bots. `python -m tests.game.rounds [GAME] [ROUNDS]` prints a table."""

import importlib
import statistics
import sys
from collections import Counter
from functools import cache

from lvgame.game.challenges import CHALLENGES
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot

SHAPES = {"16:9": 16 / 9, "4:3": 4 / 3, "portrait": 9 / 16, "21:9": 21 / 9}


class Idle(Bot):
    def think(self, sight):
        return Hand()


def holding(steer=0j, button=False):
    """A bot that leans on one key."""

    class Holding(Bot):
        def think(self, sight):
            return Hand(steer, button=button)

    return Holding


HELD = {
    "holds left": holding(-1),
    "holds right": holding(1),
    "holds up": holding(-1j),
    "holds down": holding(1j),
    "holds the button": holding(button=True),
}


def seated(game, seed, *bots, aspect=16 / 9):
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


@cache
def finished(game, seed, *bots, aspect=16 / 9):
    """It is shared between tests, so leave it as it is."""
    played = seated(game, seed, *bots, aspect=aspect)
    while not played.finished:
        played.tick()
    return played


def name_of(phrase):
    return phrase and phrase.key.rpartition(".")[2]


def row(game, name, bots, rounds, aspect=16 / 9):
    scores, stars, verdicts, lengths = [], Counter(), Counter(), []
    for seed in range(rounds):
        played = finished.__wrapped__(game, seed, *bots, aspect=aspect)
        scores.append(played.score)
        lengths.append(played.elapsed)
        stars[played.stars] += 1
        verdicts[name_of(played.verdict)] += 1
    spread = f"{min(scores)} | {statistics.median(scores):.0f} | {max(scores)}"
    won = " / ".join(str(stars[count]) for count in range(4))
    said = ", ".join(f"{verdict} {count}" for verdict, count in verdicts.most_common())
    return f"| {game} | {name} | {spread} | {won} | {statistics.median(lengths):.0f} | {said} |"


def table(game, rounds, only=""):
    """Each game's tests name the players that are worth a row in `PLAYERS`."""
    try:
        own = importlib.import_module(f"tests.game.games.test_{game.replace('-', '_')}").PLAYERS
    except ModuleNotFoundError:
        own = {}
    rows = [(f"good, {shape}", (), aspect) for shape, aspect in SHAPES.items()]
    kinds = {**own, "idle": (Idle,), **{name: (bot,) for name, bot in HELD.items()}}
    rows += [(name, bots, 16 / 9) for name, bots in kinds.items()]
    for name, bots, aspect in rows:
        if any(word in name for word in only.split("+")):
            yield row(game, name, bots, rounds, aspect)


def main(game="all", rounds="100", only=""):
    print("| Game | Player | Least | Median | Most | 0 / 1 / 2 / 3 stars | Seconds | Verdicts |")
    print("|---" * 8 + "|")
    for each in CHALLENGES if game == "all" else [game]:
        for line in table(each, int(rounds), only):
            print(line, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
