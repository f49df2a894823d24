"""The hunt."""

import cmath
import math

from lvgame.game.challenges.hunt import SARDINES, Hunter
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot


class Greedy(Hunter):
    def think(self, sight):
        return self.chase(sight)


class Clumsy(Bot):
    """Has four arrows and no dash, aims at any sardine, and often looks away."""

    hand = Hand()

    def think(self, sight):
        sardines = sight.animals[SARDINES]
        if len(sardines) and self.random.random() < 0.3:
            angle = cmath.phase(complex(self.random.choice(sardines)) - sight.place)
            quarter = round((angle + self.random.gauss(0, 0.5)) / (math.pi / 2))
            self.hand = Hand() if self.random.random() < 0.2 else Hand(1j**quarter)
        return self.hand


PLAYERS = {
    "clumsy": (Clumsy,),
    "greedy": (Greedy,),
    "two good": (None,) * 2,
    "four good": (None,) * 4,
    "four greedy": (Greedy,) * 4,
}
