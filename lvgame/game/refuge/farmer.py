"""The bot that plays `refuge`."""

import cmath
import math

import numpy as np

from lvgame.game.refuge.dens import FOXES, RABBITS
from lvgame.game.refuge.fence import RAIL, STUB
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot, Sight

_IN_TIME = 6.0  # seconds before a pack is due
_WIDER = 22.0  # field units; it runs outside the ring that it wants, which is then drawn tight
_EDGE = 50.0  # field units
_LEAD = 270.0  # field units along the ring, to where it aims


class Farmer(Bot):
    """Runs round the most rabbits that no fox is near, and otherwise fetches planks."""

    middle: complex | None = None
    plank: complex | None = None
    radii = 0j  # across and down
    turn = 1  # clockwise

    def think(self, sight: Sight) -> Hand:
        gauges = sight.gauges
        if gauges["safe"] and (gauges["free"] <= STUB or gauges["besieged"]):
            self.middle = None
        elif gauges["due"] < _IN_TIME and not self.worth_it(sight):
            self.choose(sight)
        if self.middle is not None:
            return Hand(self.round_it(sight, self.middle))
        if self.plank not in sight.things["planks"]:
            self.plank = sight.nearest("planks")
        goal = self.plank if gauges["due"] > _IN_TIME + 0.5 or gauges["safe"] else None
        if gauges["spare"]:  # any run opens the pen
            return Hand(sight.towards(goal or sight.pitch.at(0.5, 0.5)) or 1)
        goal = goal or sight.thickest(RABBITS, 250) or sight.place
        return Hand(sight.towards(goal) if abs(goal - sight.soon) > 70 else 0j)

    def size(self, sight: Sight) -> float:
        return sight.gauges["posts"] * RAIL / math.tau + _WIDER

    def worth_it(self, sight: Sight) -> bool:
        if (middle := self.middle) is None:
            return False
        rabbits, foxes = (np.abs(each - middle) < self.radii.imag for each in sight.animals)
        return bool(rabbits.any() and not foxes.any())

    def choose(self, sight: Sight) -> None:
        self.middle = None
        pitch, radius = sight.pitch, self.size(sight)
        down = min(radius, pitch.height / 2 - _EDGE)
        radii = complex(2 * radius - down, down)
        steps, inset = np.linspace(0, 1, 9), radii + complex(_EDGE, _EDGE)
        across = inset.real + steps * (pitch.width - 2 * inset.real)
        below = pitch.top + inset.imag + steps * (pitch.height - 2 * inset.imag)
        middles = (across[:, None] + 1j * below).reshape(-1, 1)

        def apart(*places: complex) -> np.ndarray[tuple[int], np.dtype[np.float64]]:
            return np.asarray(np.abs(np.array([*places, 1e5]) - middles).min(axis=1))

        rabbits = (np.abs(sight.animals[RABBITS] - middles) < radius).sum(axis=1)
        room = apart(*sight.things["dens"], *sight.animals[FOXES]) - radius
        merit = np.minimum(rabbits / max(1, rabbits.max()), 0.8) + np.minimum(room, 600) / 900
        merit -= np.abs(apart(sight.soon) - radius) / 2000
        merit += np.minimum(apart(*sight.others.values()), 2 * radius) / radius / 2
        merit += np.minimum(apart(*sight.things["pens"]), 2 * radius) / radius / 2
        best = merit.argmax()
        if rabbits[best] > 8 and room[best] > 80:
            self.middle, self.radii = complex(middles[best, 0]), radii
            self.turn = 1 if (sight.velocity / (sight.soon - self.middle + 1)).imag >= 0 else -1

    def round_it(self, sight: Sight, middle: complex) -> complex:
        here, radii = sight.soon - middle, self.radii
        angle = math.atan2(here.imag / radii.imag, here.real / radii.real)
        ahead = cmath.rect(1.1, angle + self.turn * _LEAD / abs(radii))
        return sight.towards(middle + complex(ahead.real * radii.real, ahead.imag * radii.imag))
