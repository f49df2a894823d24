"""Which particles are born and which die, and where."""

from collections.abc import Sequence

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.currents import Currents
from lvgame.field.effects import SECONDS, Effect, Effects
from lvgame.field.flock import (
    AGE,
    DRAWN_IN_A_SWARM,
    HUNGER,
    ROWS,
    TRACKED,
    TRAIT,
    VX,
    VY,
    Floats,
    Flock,
    Indices,
    X,
    Y,
    squared_distances,
)
from lvgame.model.terms import Kind

_CANDIDATES = 256  # the fewest particles among which an event is placed
_CANDIDATES_PER_EVENT = 2
_MOST_MEALS = 64  # of the catches in one frame, whose hunters are looked for
_MOST_PAIRS = 60_000  # up to this many prey-predator pairs, catches go by true distance
_INFANCY = 0.5  # seconds in which a newborn is spared if an older one will do
_SPARED = 0.85  # the share of a swarm's drawn animals that deaths pass over: the best placed
_CHEWING, _CHEWING_DISTANCE = 0.6, 110.0  # seconds after a meal; field units
_ENTRIES_PER_SECOND = 250
_LONGEST_ENTRY = 1.5  # seconds
_HURRIED = 0.34  # seconds between arrivals: three a second
_HERDS = 12  # in a field that starts from nothing


class Lifecycle:
    def __init__(
        self,
        flocks: Sequence[Flock],
        arena: Arena,
        currents: Currents,
        effects: Effects,
        random: np.random.Generator,
    ) -> None:
        self._flocks, self.arena, self._currents = flocks, arena, currents
        self._effects, self._random = effects, random
        self._since_arrival = [_HURRIED] * len(flocks)  # seconds, by species

    def age(self, seconds: float) -> None:
        for species, flock in enumerate(self._flocks):
            flock.rows[AGE : HUNGER + 1, :TRACKED] += np.float32(seconds)
            self._since_arrival[species] += seconds

    def breed(self, species: int, kind: Kind, food: int | None, count: int, size: float) -> None:
        """Adds `count` particles, each beside a parent of radius `size`."""
        flock = self._flocks[species]
        if flock.count == 0 or kind is Kind.ARRIVED:
            self.scatter(species, count)
            return
        _, rows = self._candidates(flock, count)
        cells = self.arena.cells(rows)
        # Parents with room are favoured, or chance alone would gather everyone into one family.
        fitness = self._luck(rows) - self._currents.bad_for_young[species].take(cells)
        if food is not None:
            fitness += 0.3 * self._crowd(food, cells)
            if flock.count <= TRACKED:
                fitness += np.exp(-3 * rows[HUNGER])
        elif flock.count <= TRACKED:
            fitness -= 0.2 * self._strangers(species, cells)
        parents = _best(fitness, count)
        if len(parents) < count:
            parents = np.resize(parents, count)
        if food is not None and flock.count <= TRACKED:
            rows[HUNGER, parents] += 0.3  # the meal is used up
        young = rows.take(parents, axis=1)
        self._mark(Effect.PULSE, species, young, drift=0.6)
        self._spread(young, 1.6 * size, 20 + 7 * size)
        young[AGE] = np.minimum(young[AGE], 0)  # not seen before its parent is
        self._enter(flock, young)

    def kill(self, species: int, kind: Kind, foe: int | None, count: int) -> None:
        flock = self._flocks[species]
        hunters = self._flocks[foe] if foe is not None and kind is Kind.CAUGHT else None
        start, rows = self._candidates(flock, count)
        if hunters and 0 < rows.shape[1] * hunters.count <= _MOST_PAIRS:
            peril = np.sqrt(_bites(rows, hunters.rows).min(axis=1)) / -60
        else:
            peril = self._peril(species, kind, foe, rows)
        if flock.count <= TRACKED:
            peril -= np.maximum(0, 1 - np.abs(rows[AGE]) / _INFANCY)
            if kind is Kind.STARVED:
                peril += rows[HUNGER]
        elif start < DRAWN_IN_A_SWARM:
            # Otherwise half of the animals that a swarm shows would blink out in one frame.
            cells = self.arena.cells(rows[:, : DRAWN_IN_A_SWARM - start])
            room = -self._currents.bad_for_young[species].take(cells)
            peril[_best(room, max(1, int(_SPARED * len(room))))] = -np.inf
        victims = _best(peril, count)
        shown = rows.take(victims[:_MOST_MEALS], axis=1)
        if hunters and hunters.count:
            self._feed(species, hunters, shown, self._effects.sample(Effect.SPARK, count))
        else:
            effect = Effect.EMBER if kind is Kind.STARVED else Effect.FADE
            marked = self._effects.sample(effect, count)
            self._effects.start(effect, species, shown[:, :marked], drift=0.4)
        flock.remove(victims + start)

    def _peril(self, species: int, kind: Kind, foe: int | None, rows: Floats) -> Floats:
        """How likely each particle is to die in this way, judged by its place and by luck."""
        cells = self.arena.cells(rows)
        peril = self._luck(rows) + 0.5 * self._currents.bad_for_young[species].take(cells)
        if foe is not None:
            peril += self._crowd(foe, cells)
        elif kind is Kind.STARVED:
            peril -= 0.25 * self._strangers(species, cells)
        elif kind is Kind.CROWDED_OUT:
            peril += 0.15 * self._crowd(species, cells)
        return np.asarray(peril, np.float32)

    def _crowd(self, species: int, cells: Indices) -> Floats:
        return np.asarray(np.minimum(self._currents.crowd[species].take(cells), 2), np.float32)

    def _strangers(self, species: int, cells: Indices) -> Floats:
        """The crowd of every other species."""
        crowds = self._currents.crowd.take(cells, axis=1)
        return np.asarray(np.minimum(crowds.sum(axis=0) - crowds[species], 2), np.float32)

    def _mark(self, effect: Effect, species: int, rows: Floats, drift: float) -> None:
        marked = self._effects.sample(effect, rows.shape[1])
        self._effects.start(effect, species, rows[:, :marked], drift)

    def scatter(self, species: int, count: int) -> None:
        """Adds particles that are nobody's young: around the present ones, or in new herds."""
        flock = self._flocks[species]
        if flock.count >= _HERDS:
            sources, reach = flock.rows, 6 + 600 / flock.count**0.5
        else:
            sources, reach = self._sites(_HERDS), 130
        newcomers = sources.take(self._random.integers(sources.shape[1], size=count), axis=1)
        self._spread(newcomers, reach, 80, cloud=True)
        self._arrive(species, newcomers)

    def release(self, species: int, count: int, place: tuple[float, float] | None) -> None:
        """Adds particles that burst from one place, given in shares of the width and height."""
        site = self._sites(1)
        if place:
            site[X], site[Y] = place[0] * self.arena.width, place[1] * self.arena.height
        self._effects.ripple(species, site)
        newcomers = site.repeat(count, axis=1)
        self._spread(newcomers, 55, 300, cloud=True)
        self._arrive(species, newcomers)

    def thin(self, species: int, count: int) -> None:
        """Takes particles away that did not die of a term."""
        flock = self._flocks[species]
        self._effects.expect(count)
        self._mark(Effect.FADE, species, flock.rows[:, -count:], drift=0.4)
        flock.truncate(flock.count - count)

    def _feed(self, species: int, pack: Flock, caught: Floats, marked: int) -> None:
        """The nearest predator swallows each animal; the first `marked` with a spark."""
        hunters = pack.rows[:, :TRACKED]
        if pack.count > TRACKED:  # hunger no longer counts, so only the marks need a hunter
            caught = caught[:, :marked]
        nearest = _bites(caught, hunters).argmin(axis=1)
        hunters[HUNGER, nearest] = 0
        caught, mouths = caught[:, :marked], hunters.take(nearest[:marked], axis=1)
        gulp = SECONDS[Effect.SWALLOW]
        caught[VX : VY + 1] = (mouths[X : Y + 1] - caught[X : Y + 1]) / gulp + mouths[VX : VY + 1]
        self._effects.start(Effect.SWALLOW, species, caught)
        self._effects.start(Effect.SPARK, species, mouths, drift=0.7, delay=float(gulp) * 0.7)

    def _candidates(self, flock: Flock, events: int) -> tuple[int, Floats]:
        """A run of particles and its start. Their order is unrelated to their places."""
        length = max(_CANDIDATES, _CANDIDATES_PER_EVENT * events)
        if length >= flock.count:
            return 0, flock.rows
        # Drawn beyond both ends and pulled in, so that the first and last get their turn too.
        start = int(self._random.random() * flock.count) - length // 2
        start = max(0, min(start, flock.count - length))
        return start, flock.rows[:, start : start + length]

    def _luck(self, rows: Floats) -> Floats:
        return self._random.random(rows.shape[1:2], np.float32)

    def _sites(self, count: int) -> Floats:
        """Motionless particles at random places, well inside the open band."""
        top, bottom = self.arena.open_band
        sites = np.zeros((ROWS, count), np.float32)
        across = (np.arange(count) + self._random.random(count)) / count  # one to a column
        left = self.arena.open_left
        sites[X] = (left + (1 - left) * (0.08 + 0.84 * across)) * self.arena.width
        sites[Y] = top + self._random.uniform(0.2, 0.8, count) * (bottom - top)
        return sites

    def _spread(self, rows: Floats, reach: float, speed: float, cloud: bool = False) -> None:
        """Moves each particle by `reach` in a direction of its own, and pushes it that way.

        In a cloud the distances vary, as a Gaussian's do.
        """
        angle = self._luck(rows) * np.float32(2 * np.pi)
        way = np.array([np.cos(angle), np.sin(angle)])
        if cloud:
            way *= np.sqrt(-np.log(1 - self._luck(rows)))
        rows[X : Y + 1] += way * np.float32(reach)
        rows[VX : VY + 1] += way * np.float32(speed)

    def _arrive(self, species: int, newcomers: Floats) -> None:
        """A crowd, or one arrival hard on another, would flash; so these appear one by one."""
        wait = min(_LONGEST_ENTRY, newcomers.shape[1] / _ENTRIES_PER_SECOND)
        if self._since_arrival[species] < _HURRIED:
            wait = _LONGEST_ENTRY
        self._since_arrival[species] = 0.0
        newcomers[AGE] = self._luck(newcomers) * -wait
        self._enter(self._flocks[species], newcomers)

    def _enter(self, flock: Flock, newcomers: Floats) -> None:
        newcomers[TRAIT], newcomers[HUNGER] = self._luck(newcomers), 0.3
        newcomers[AGE, max(0, TRACKED - flock.count) :] = 0  # these do not age, so cannot wait
        self.arena.bounce(newcomers)
        flock.add(newcomers)


def _bites(prey: Floats, hunters: Floats) -> Floats:
    """Squared distances, lengthened for hunters that still chew, so that catches are shared."""
    chewing = np.maximum(1 - hunters[HUNGER] / _CHEWING, 0) * _CHEWING_DISTANCE
    return np.asarray(squared_distances(prey, hunters) + chewing * chewing, np.float32)


def _best(scores: Floats, count: int) -> Indices:
    """The indices of the `count` highest scores, or of all if there are no more."""
    if count >= len(scores):
        return np.arange(len(scores))
    if count == 1:
        return np.array([scores.argmax()])
    return np.asarray(scores.argpartition(-count)[-count:], np.intp)
