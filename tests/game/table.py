"""Prints how simulated players fare: `python -m tests.game.table [GAME] [ROUNDS] [ROW+ROW]`.

It ends with status 1 if a row breaks one of the promises that all games make.
"""

import statistics
import sys
from collections import Counter

from tests.game.rounds import (
    GAMES,
    HELD,
    PORTRAIT,
    WIDE,
    Idle,
    by_frames,
    name_of,
    own_tests,
    play_out,
    seated,
)

_COLUMNS = (
    "Game", "Player", "Least", "Median", "Most", "Beside good", "0 / 1 / 2 / 3 stars",
    "Caught by each", "Verdicts", "Promise",
)  # fmt: skip
_SHAPES = {"portrait": PORTRAIT, "4:3": 4 / 3}
_MOST_SHIFT = 0.05


def rows(game):
    """By name: how to play a seed, and the stars that may come of it."""

    def by(*bots, aspect=WIDE):
        return lambda seed: play_out(seated(game, seed, *bots, aspect=aspect))

    held, own = list(HELD.values()), own_tests(game)
    stars = getattr(own, "STARS", {})
    return {
        "good": (by(), {3}),
        "good at 23 fps": (lambda seed: by_frames(game, seed, 23), {3}),
        **{f"good in {name}": (by(aspect=aspect), {3}) for name, aspect in _SHAPES.items()},
        "idle": (by(Idle), {0}),
        "one key or setting": (lambda seed: by(held[seed % len(held)])(seed), {0, 1}),
        **{name: (by(*bots), stars.get(name)) for name, bots in own.PLAYERS.items()},
    }


def table(game, rounds, only=None):
    good, catches = None, {}
    less = getattr(own_tests(game), "CATCH_LESS", {})
    for name, (play, allowed) in rows(game).items():
        if only and name not in only:
            continue
        scores, caught, stars, verdicts = [], [], Counter(), Counter()
        for played in map(play, range(rounds)):
            scores.append(played.score)
            taken = played.record.caught.items()
            numbers = [player.number for player in played.players]
            caught.append([sum(n for (by, _), n in taken if by == each) for each in numbers])
            stars[played.stars] += 1
            verdicts[name_of(played.verdict)] += 1
        median = statistics.median(scores)
        good = median if name == "good" else good
        shift = median / good - 1 if good and name.startswith("good ") else None
        kept = allowed is None or (set(stars) <= allowed and abs(shift or 0) < _MOST_SHIFT)
        catches[name], promised = caught, allowed is not None
        if less.get(name) in catches:
            same_seeds = zip(caught, catches[less[name]], strict=True)
            promised, kept = True, kept and all(max(own) < min(other) for own, other in same_seeds)
        yield (
            game,
            name,
            min(scores),
            round(median),
            max(scores),
            "" if shift is None else f"{shift:+.1%}",
            " / ".join(str(stars[count]) for count in range(4)),
            f"{min(map(min, caught))} to {max(map(max, caught))}",
            ", ".join(f"{verdict} {count}" for verdict, count in verdicts.most_common()),
            ("kept" if kept else "BROKEN") if promised else "",
        )


def main(game="all", rounds="100", only=""):
    print("|", " | ".join(_COLUMNS), "|\n" + "|---" * len(_COLUMNS) + "|")
    broken = False
    for each in GAMES if game == "all" else [game]:
        for cells in table(each, int(rounds), only and only.split("+")):
            print("|", " | ".join(map(str, cells)), "|", flush=True)
            broken |= cells[-1] == "BROKEN"
    return int(broken)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
