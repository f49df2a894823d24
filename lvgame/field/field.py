"""The living field: two flocks kept in step with a simulation."""

import math
from collections import Counter

import numpy as np

from lvgame.base.numbers import between, clamp
from lvgame.field.arena import Arena
from lvgame.field.currents import Currents
from lvgame.field.effects import Effects
from lvgame.field.encounters import MOST_INDIVIDUALS, react
from lvgame.field.flock import Floats, Flock, X, Y
from lvgame.field.ledger import Ledger
from lvgame.field.lifecycle import Lifecycle
from lvgame.field.steering import CHUNK, move, steer
from lvgame.model.declaration import PREDATOR, SPECIES, Kind, Model, Point, System

_CURRENTS_INTERVALS = (1 / 8, 1 / 12)  # seconds, for a few creatures and for a swarm
_STEERING_INTERVAL = 1 / 10  # seconds; the longest that a swarm's particle flies straight
_REACTION_TIME = 1 / 30  # seconds between the decisions of creatures too few to take turns
_STEERED_PER_FRAME = 4000  # particles of a species, before they take turns
_WANDER_TURN = 0.25  # radians a second
_SETTLED_SECONDS = 5.0
_DETAIL_SECONDS = 0.35  # how quickly the look follows the count


class Field:
    def __init__(self, seed: int = 0) -> None:
        self.flocks = (Flock(), Flock())
        self.effects = Effects()
        self.effects_share = 1.0
        self.events: Counter[tuple[int, Kind]] = Counter()  # since the start, by species and kind
        self.rivals = False
        self.crowding = 0.0  # the particle count, eased; it decides how creatures look and move
        self._random = np.random.default_rng([seed, 1])
        self._model: Model | None = None
        self._ledgers: list[Ledger] = []
        self._wander_phase = 0.0
        self._turn = 0
        self._unsteered = 0.0  # seconds
        self._started = False
        self.arena = Arena()
        self._build()

    @property
    def counts(self) -> tuple[int, int]:
        return self.flocks[0].count, self.flocks[1].count

    @property
    def creature_size(self) -> float:
        """A prey creature's radius, in field units."""
        return 17 / math.pow(1 + self.crowding / 50, 0.41)

    @property
    def swarm(self) -> float:
        """From 0 (up to 300 creatures) to 1 (smoke, from 30,000)."""
        return clamp(math.log10((self.crowding + 1) / 300) / 2, 0, 1)

    def fit(self, arena: Arena) -> None:
        """Takes a new shape or open band, and keeps every particle's place on the screen."""
        before, self.arena = self.arena, arena
        self._life.arena = arena
        if arena.aspect != before.aspect:
            for flock in self.flocks:
                flock.rows[X] *= arena.width / before.width
                flock.rows[Y] *= arena.height / before.height
                arena.bounce(flock.rows)
            self._build()

    def _build(self) -> None:
        self._currents = Currents(self.arena, self._random)
        self._currents_age = max(_CURRENTS_INTERVALS)
        self._life = Lifecycle(self.flocks, self.arena, self._currents, self.effects, self._random)

    def match(self, populations: Point, density: float) -> None:
        """Reaches the counts at once, after a jump that no term of the model made."""
        for species in SPECIES:
            missing = round(density * populations[species]) - self.flocks[species].count
            if missing > 0:
                self._life.scatter(species, missing)
            elif missing < 0:
                self._life.thin(species, -missing)
            if abs(missing) > 2 + self.flocks[species].count / 20:
                self._model = None  # the ledgers' debts were in the old scale

    def release(self, species: int, count: int, place: Point | None = None) -> None:
        """Lets particles loose at one place, in shares of the screen, or anywhere."""
        self._life.release(species, count, place)

    def live(
        self, system: System, before: Point, after: Point, density: float, time: float
    ) -> None:
        """Plays out the births and deaths that led from `before` to `after` in `time` units."""
        model = system.model
        if model is not self._model:
            self._model = model
            self._ledgers = [Ledger([t for t in model.terms if t.species == s]) for s in SPECIES]
        rates = system.rates((before[0] + after[0]) / 2, (before[1] + after[1]) / 2)
        # A small field takes turns: one frame for births and deaths, the next for steering.
        defer = self._unsteered > 0
        for species, ledger in enumerate(self._ledgers):
            flows = [
                rate * time * density
                for term, rate in zip(model.terms, rates, strict=True)
                if term.species == species
            ]
            target = round(density * after[species])
            events = ledger.settle(flows, time, self.flocks[species].count, target, defer)
            for term, count in zip(ledger.terms, events, strict=True):
                if count == 0:
                    continue
                self.events[species, term.kind] += count
                if term.kind.is_gain:
                    self._life.breed(species, term.kind, count, self.creature_size)
                else:
                    self._life.kill(species, term.kind, count)

    def animate(self, seconds: float, motion: float = 1.0) -> None:
        """Lets real time pass. `motion` scales how fast creatures swim; 0 holds them still."""
        total = sum(self.counts)
        # The first picture has nothing to ease from.
        waited, self._started = seconds if self._started else _SETTLED_SECONDS, True
        ease = 1 - math.exp(-waited / _DETAIL_SECONDS)
        self.crowding = (self.crowding + 1) ** (1 - ease) * (total + 1) ** ease - 1
        # In a swarm the effects are a sample of the events, and a few are enough.
        share = self.effects_share * (1 - 0.7 * self.swarm)
        self.effects.update(seconds, share, self.creature_size)
        self._life.age(waited)
        seconds *= motion
        if seconds <= 0:
            self._unsteered = 0.0
            return
        self._wander_phase = (self._wander_phase + _WANDER_TURN * seconds) % math.tau
        self._currents_age += seconds
        if self._currents_age >= 0.99 * between(_CURRENTS_INTERVALS, self.swarm):
            self._currents.update(
                self.arena, self.flocks, self._currents_age, self.rivals, self.swarm
            )
            self._currents_age = 0.0
        self._unsteered += seconds
        if total > _STEERED_PER_FRAME or self._unsteered >= 0.75 * _REACTION_TIME:
            self._decide(self._unsteered)
            self._unsteered = 0.0
        for flock in self.flocks:
            move(flock.rows, self.arena, seconds)

    def _decide(self, seconds: float) -> None:
        self._turn += 1
        # Wills of their own fade out as the creatures become too many to pair up.
        individuality = min(1.0, 3 * (1 - sum(self.counts) / MOST_INDIVIDUALS))
        urges = individuality > 0 and react(
            self.flocks, self.rivals, self.creature_size, individuality, seconds
        )
        for species in SPECIES:
            self._steer(species, seconds, urges[species] if urges else None)

    def _steer(self, species: int, seconds: float, urge: Floats | None) -> None:
        """Steers a small flock whole, and a large one a slice each frame."""
        rows = self.flocks[species].rows
        count = rows.shape[1]
        turns = max(1, round(min(count // _STEERED_PER_FRAME, _STEERING_INTERVAL / seconds)))
        turn = self._turn % turns
        end = count * (turn + 1) // turns
        hunter = species == PREDATOR and not self.rivals
        for start in range(count * turn // turns, end, CHUNK // 2):
            chunk = rows[:, start : min(end, start + CHUNK // 2)]
            wanted = self._currents.flow[species].take(self.arena.cells(chunk), 1, mode="wrap")
            if urge is not None:
                wanted += urge
            steer(chunk, wanted, seconds * turns, self._wander_phase, self.swarm, hunter)
