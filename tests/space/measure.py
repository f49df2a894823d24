"""The long measurements of docs/space.md: python -m tests.space.measure [cost] [PRESET ...]"""

import sys
import time
from dataclasses import replace

from lvgame.game.game import Game
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.model.presets import shipped_presets
from tests.space.fields import PRESETS, block_correlation, coarse, running

FPS = 30


def ten_minutes(name):
    """The lowest of any species, looked at once a second."""
    game = Game(Settings(start=shipped_presets()[name]), Scores(None))
    field, sim, found, fewest = game.shared.field, game.lab.sim, [], []
    for _ in range(600):
        for _ in range(FPS):
            game.update(1 / FPS)
        found.append(min(block_correlation(field, sim.grid, s) for s in range(len(field.counts))))
        fewest.append(min(field.counts))
    print(
        f"{name}: block correlation {found[9]:.3f} at 10 s, {found[-1]:.3f} at 600 s,"
        f" at least {min(found):.3f}; at least {min(fewest):,} of each species",
        flush=True,
    )


def cost():
    """The field grows with the cells, so that a step is split no further."""
    for columns in (256, 810):
        preset, wider = coarse("spirals", columns), columns / 256
        space = replace(preset.space, width=128 * wider, height=72 * wider)
        sim, costs = running(replace(preset, space=space)), []
        for _ in range(40):
            began = time.process_time()
            sim.step()
            costs.append(time.process_time() - began)
        print(f"{space.cells:,} cells: {1000 * sorted(costs)[20]:.2f} ms a step", flush=True)


if __name__ == "__main__":
    for word in sys.argv[1:] or ["cost", *PRESETS]:
        cost() if word == "cost" else ten_minutes(word)
