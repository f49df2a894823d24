"""Which particles are born and which die, and where."""

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.currents import Currents
from lvgame.field.effects import SECONDS, Effect, Effects
from lvgame.field.flock import (
    AGE,
    HUNGER,
    LEADERS,
    ROWS,
    TRAIT,
    VX,
    VY,
    Flock,
    Floats,
    Indices,
    X,
    Y,
    offsets,
)
from lvgame.model.declaration import Kind

_CANDIDATES = 256  # the fewest particles among which an event is placed
_CANDIDATES_PER_EVENT = 2
_MOST_PAIRS = 60_000  # up to this many prey-predator pairs, catches go by true distance
_INFANCY = 0.5  # seconds in which a newborn is spared if an older one will do
_HERDS = 9  # in a field that starts from nothing


class Lifecycle:
    def __init__(
        self,
        flocks: tuple[Flock, Flock],
        arena: Arena,
        currents: Currents,
        effects: Effects,
        random: np.random.Generator,
    ) -> None:
        self._flocks, self._arena, self._currents = flocks, arena, currents
        self._effects, self._random = effects, random

    def breed(self, species: int, kind: Kind, count: int, size: float) -> None:
        """Adds `count` particles, each a creature's `size` from a parent."""
        flock = self._flocks[species]
        if flock.count == 0:
            self.scatter(species, count)
            return
        _, rows = self._candidates(flock, count)
        cells = self._arena.cells(rows)
        # Parents with room are favoured, or chance alone would gather everyone into one family.
        crowd = self._currents.crowd
        fitness = self._luck(rows) - 0.09 * crowd[species].take(cells)
        fitness -= 0.3 * self._currents.edge.take(cells)
        if kind is Kind.BORN_OF_FOOD:
            fitness += 0.3 * np.minimum(crowd[1 - species].take(cells), 2)
            if flock.count <= LEADERS:
                fitness += 2 * np.exp(-3 * rows[HUNGER])
        parents = np.resize(_best(fitness, count), count)
        if kind is Kind.BORN_OF_FOOD:
            rows[HUNGER, parents] += 0.3  # the meal is used up
        young = rows.take(parents, axis=1)
        self._effects.start(Effect.PULSE, species, _slowed(young[:, :_CANDIDATES], 0.6))
        self._spread(young, size, 9 * size)
        self._enter(flock, young)

    def kill(self, species: int, kind: Kind, count: int) -> None:
        flock, others = self._flocks[species], self._flocks[1 - species]
        start, rows = self._candidates(flock, count)
        cells = self._arena.cells(rows)
        crowd = self._currents.crowd
        peril = self._luck(rows)
        few = flock.count <= LEADERS
        if kind is Kind.CAUGHT and 0 < rows.shape[1] * others.count <= _MOST_PAIRS:
            peril = np.sqrt(offsets(rows, others.rows)[2].min(axis=1)) / -60
        elif kind in (Kind.CAUGHT, Kind.OUTCOMPETED):
            peril += np.minimum(crowd[1 - species].take(cells), 2)
        elif kind is Kind.STARVED:
            peril -= 0.25 * np.minimum(crowd[1 - species].take(cells), 2)
            if few:
                peril += rows[HUNGER]
        elif kind is Kind.CROWDED_OUT:
            peril += 0.15 * crowd[species].take(cells)
        if few:
            peril -= np.maximum(0, 1 - rows[AGE] / _INFANCY)
        victims = _best(peril, count)
        shown = rows.take(victims[:_CANDIDATES], axis=1)
        if kind is Kind.CAUGHT and others.count:
            self._feed(species, shown)
        else:
            effect = Effect.EMBER if kind is Kind.STARVED else Effect.FADE
            self._effects.start(effect, species, _slowed(shown, 0.35))
        flock.remove(victims + start)

    def scatter(self, species: int, count: int) -> None:
        """Adds particles that are nobody's young: around the present ones, or in new herds."""
        flock = self._flocks[species]
        if flock.count >= _HERDS:
            sources, reach = flock.rows, 12 + 600 / flock.count**0.5
        else:
            sources, reach = self._sites(_HERDS), 150
        newcomers = sources.take(self._random.integers(sources.shape[1], size=count), axis=1)
        self._spread(newcomers, reach, 80)
        self._enter(flock, newcomers)

    def release(self, species: int, count: int, place: tuple[float, float] | None) -> None:
        """Adds particles that burst from one place, given in shares of the width and height."""
        site = self._sites(1)
        if place:
            site[X], site[Y] = place[0] * self._arena.width, place[1] * self._arena.height
        self._effects.start(Effect.RIPPLE, species, site)
        newcomers = site.repeat(count, axis=1)
        self._spread(newcomers, 70, 420)
        self._enter(self._flocks[species], newcomers)

    def thin(self, species: int, count: int) -> None:
        """Takes particles away that did not die of a term."""
        flock = self._flocks[species]
        self._effects.start(Effect.FADE, species, _slowed(flock.rows[:, -count:][:, :32], 0.35))
        flock.truncate(flock.count - count)

    def _feed(self, species: int, caught: Floats) -> None:
        """The nearest predator swallows each animal, with a spark."""
        hunters = self._flocks[1 - species].rows[:, :LEADERS]
        caught = caught[:, : max(1, min(16, self._effects.allowed(Effect.SPARK)))]
        nearest = offsets(caught, hunters)[2].argmin(axis=1)
        hunters[HUNGER, nearest] = 0
        mouths = hunters.take(nearest, axis=1)
        gulp = SECONDS[Effect.SWALLOW]
        caught[VX : VY + 1] = (mouths[X : Y + 1] - caught[X : Y + 1]) / gulp + mouths[VX : VY + 1]
        self._effects.start(Effect.SWALLOW, species, caught)
        self._effects.start(Effect.SPARK, species, mouths, delay=float(gulp) * 0.7)

    def _candidates(self, flock: Flock, events: int) -> tuple[int, Floats]:
        """A run of particles and its start. Their order is unrelated to their places."""
        length = min(flock.count, max(_CANDIDATES, _CANDIDATES_PER_EVENT * events))
        # Drawn beyond both ends and pulled in, so that the first and last get their turn too.
        start = int(self._random.integers(-length // 2, flock.count - length // 2))
        start = max(0, min(start, flock.count - length))
        return start, flock.rows[:, start : start + length]

    def _luck(self, rows: Floats) -> Floats:
        return self._random.random(rows.shape[1], np.float32)

    def _sites(self, count: int) -> Floats:
        """Motionless particles at random places, well inside the open band."""
        top, bottom = self._arena.open_band
        sites = np.zeros((ROWS, count), np.float32)
        sites[X] = self._random.uniform(0.1, 0.9, count) * self._arena.width
        sites[Y] = top + self._random.uniform(0.2, 0.8, count) * (bottom - top)
        return sites

    def _spread(self, rows: Floats, reach: float, speed: float) -> None:
        """Moves each particle up to `reach` in a direction of its own, and pushes it that way."""
        angle = self._luck(rows) * np.float32(2 * np.pi)
        way = np.array([np.cos(angle), np.sin(angle)]) * np.sqrt(self._luck(rows))
        rows[X : Y + 1] += way * np.float32(reach)
        rows[VX : VY + 1] += way * np.float32(speed)

    def _enter(self, flock: Flock, newcomers: Floats) -> None:
        newcomers[TRAIT] = self._luck(newcomers)
        newcomers[AGE], newcomers[HUNGER] = 0, 0.3
        self._arena.bounce(newcomers)
        flock.add(newcomers)


def _best(scores: Floats, count: int) -> Indices:
    """The indices of the `count` highest scores, or of all if there are no more."""
    if count >= len(scores):
        return np.arange(len(scores))
    return (scores >= np.partition(scores, -count)[-count]).nonzero()[0][:count]


def _slowed(rows: Floats, share: float) -> Floats:
    slowed = rows.copy()
    slowed[VX : VY + 1] *= share
    return slowed
