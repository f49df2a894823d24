"""The living field: a flock for each species, kept in step with a simulation."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from lvgame.base.numbers import between, clamp
from lvgame.field.arena import Arena
from lvgame.field.currents import Currents
from lvgame.field.effects import Effects
from lvgame.field.encounters import MOST_INDIVIDUALS, react
from lvgame.field.flock import VX, VY, Floats, Flock, X, Y
from lvgame.field.ledger import Ledger
from lvgame.field.lifecycle import Lifecycle
from lvgame.field.manners import Manners, manners
from lvgame.field.space import whirl
from lvgame.field.space.waves import Waves
from lvgame.field.steering import CHUNK, move, root, steer
from lvgame.habitats.cast import Cast
from lvgame.model.declaration import Model, Point
from lvgame.model.space.grid import Grid
from lvgame.model.terms import Kind

_CURRENTS_INTERVALS = (1 / 8, 1 / 12)  # seconds, for a few animals and for a swarm
_STEERING_INTERVAL = 1 / 10  # seconds; the longest that a swarm's particle flies straight
_REACTION_TIME = 1 / 30  # seconds between the decisions of animals too few to take turns
_STEERED_PER_FRAME = 4000  # particles of a species, before they take turns
_WANDER_TURN = 0.25  # radians a second
_SOWING = 9  # how much further a plant's young land than an animal's
_SETTLED_SECONDS = 5.0
_DETAIL_SECONDS = 0.35  # how quickly the look follows the count


class Field:
    cast: Cast  # from the first `take_on`

    def __init__(self, seed: int = 0) -> None:
        self.flocks: tuple[Flock, ...] = ()
        self.manners: tuple[Manners, ...] = ()
        self.waves: Waves | None = None  # while the run is in space
        self.effects = Effects()
        self.effects_share = 1.0
        self.calm = False  # a visitor has asked for reduced motion
        self.coarse = False  # the picture has few pixels, and little time for them
        self.events: Counter[tuple[int, Kind]] = Counter()  # since the start, by species and kind
        self.crowding = 0.0  # the particle count, eased; it decides how animals look and move
        self.clock = 0.0  # seconds for which the animals have moved
        self.food = 0.0  # how much the land holds, from 0 to 1
        self.room = 0.0  # the share of it that is not grazed
        self._random = np.random.default_rng([seed, 1])
        self._model: Model | None = None
        self._ledgers: list[Ledger] = []
        self._wander_phase = 0.0
        self._turn = 0
        self._unsteered = 0.0  # seconds
        self.whirling = 0.0  # seconds left of a stir into one pot
        self._started = False
        self.arena = self._whole_arena = Arena()  # the second has the sky as well
        self._build()

    @property
    def counts(self) -> tuple[int, ...]:
        return tuple(flock.count for flock in self.flocks)

    @property
    def catches(self) -> int:
        """Since the start."""
        return sum(count for (_, kind), count in self.events.items() if kind is Kind.CAUGHT)

    @property
    def animal_size(self) -> float:
        """A prey's radius, in field units."""
        return 17 / math.pow(1 + self.crowding / 50, 0.41)

    @property
    def swarm(self) -> float:
        """From 0 (up to 300 animals) to 1 (smoke, from 30,000)."""
        return clamp(math.log10((self.crowding + 1) / 300) / 2, 0, 1)

    def fit(self, arena: Arena) -> None:
        """Takes a new shape or open band, and keeps every particle's place on the screen."""
        self._whole_arena = arena
        if self._model and not self.waves:
            arena = arena.under(self.cast.habitat.horizon)
        before, self.arena = self.arena, arena
        self._life.arena = arena
        if arena.aspect != before.aspect:
            for flock in self.flocks:
                flock.rows[X] *= arena.width / before.width
                flock.rows[Y] *= arena.height / before.height
                arena.bounce(flock.rows)
            self._build()
            if self.waves:
                self._lay_out(self.waves.grid, tuple(self.waves.crests)).follow(self.counts, None)

    def take_on(self, model: Model, cast: Cast) -> None:
        """Becomes the field of this model. The particles that there are take the new parts."""
        if model is self._model and cast == self.cast:
            return
        self._model, self.cast, self.manners = model, cast, manners(model, cast)
        self.waves, self.whirling = None, 0.0
        self._own_terms = [
            [index for index, term in enumerate(model.terms) if term.species == species]
            for species in range(len(model.species))
        ]
        self._ledgers = [Ledger(len(terms)) for terms in self._own_terms]
        if len(self.flocks) != len(model.species):
            self.flocks = (*self.flocks, *(Flock() for _ in model.species))[: len(model.species)]
            self.effects.clear()
        self.fit(self._whole_arena)
        self._build()

    def _build(self) -> None:
        self._currents = Currents(self.arena, self.manners, self._random)
        self._currents_age = max(_CURRENTS_INTERVALS)
        self._life = Lifecycle(self.flocks, self.arena, self._currents, self.effects, self._random)

    def copy(self, other: "Field", lag: float) -> None:
        """Looks as the other did `lag` seconds before the end of its last `animate`."""
        assert other._model
        self.take_on(other._model, other.cast)
        if self.waves is not other.waves:
            self.waves = other.waves
            self.fit(self._whole_arena)
        for flock, source in zip(self.flocks, other.flocks, strict=True):
            flock.truncate(0)
            flock.add(source.rows)
            rows = flock.rows
            rows[X : Y + 1] -= rows[VX : VY + 1] * np.float32(lag)
            rows[X] *= self.arena.width / other.arena.width
            rows[Y] *= self.arena.height / other.arena.height
            self.arena.bounce(rows)
        self.effects.copy(other.effects, lag)
        self.crowding, self.food, self.room = other.crowding, other.food, other.room
        self.clock, self._started = other.clock - lag, True

    def spread_as(self, grid: Grid, crests: Point, flows: Sequence[float], density: float) -> None:
        """Follows a run in space, whose terms have moved `flows` since the last time."""
        assert self._model
        waves = self.waves
        if not (waves and waves.grid is grid and waves.coarse == self.coarse):
            waves = self._lay_out(grid, crests)
        totals = [round(density * mean) for mean in grid.means]
        waves.follow(totals, self.effects if self.effects_share else None)
        for term, flow in zip(self._model.terms, flows, strict=False):
            self.events[term.species, term.kind_of(flow)] += round(abs(flow) * density)

    def _lay_out(self, grid: Grid, crests: Point) -> Waves:
        """Space is seen from above, and so has no sky."""
        self.arena = self._life.arena = self._whole_arena
        self.whirling = 0.0
        self.waves = Waves(
            grid, crests, self.arena, self.flocks, self.manners, self._random, self.coarse
        )
        return self.waves

    def mix(self, stirred: bool) -> None:
        """The run is in one pot. It was `stirred` if it is the run that was in space."""
        if self.waves:
            self.waves, self.whirling = None, whirl.SECONDS * stirred
            self.fit(self._whole_arena)

    def match(self, populations: Point, density: float) -> None:
        """Reaches the counts at once, after a jump that no term of the model made."""
        for species, flock in enumerate(self.flocks):
            missing = round(density * populations[species]) - flock.count
            if missing > 0:
                self._life.scatter(species, missing)
            elif missing < 0:
                self._life.thin(species, -missing)
            if abs(missing) > 2 + flock.count / 20:  # its debts were in the old scale
                self._ledgers[species] = Ledger(len(self._own_terms[species]))

    def release(self, species: int, count: int, place: tuple[float, float] | None = None) -> None:
        """Lets particles loose at one place, in shares of the screen, or anywhere."""
        self._life.release(species, count, place)

    def live(self, flows: Sequence[float], after: Point, density: float, time: float) -> None:
        """Plays out the animals that each term moved in `time` units, which led to `after`."""
        assert self._model
        events = []
        for species, (ledger, own) in enumerate(zip(self._ledgers, self._own_terms, strict=True)):
            changes = ledger.settle(
                [flows[index] * density for index in own],
                time / self._model.tempo,
                self.flocks[species].count,
                round(density * after[species]),
            )
            events += [(self._model.terms[i], n) for i, n in zip(own, changes, strict=True) if n]
        self.effects.expect(sum(abs(change) for _, change in events))
        for term, change in sorted(events, key=lambda event: event[1] < 0):  # births come first
            kind = term.kind_of(change)
            partner = term.partner if kind is term.kind else None
            self.events[term.species, kind] += abs(change)
            if change > 0:
                reach = self.animal_size * (1 if self.manners[term.species].cruise else _SOWING)
                self._life.breed(term.species, kind, partner, change, reach)
            else:
                self._life.kill(term.species, kind, partner, -change)

    def animate(self, seconds: float, motion: float = 1.0) -> None:
        """Lets real time pass. `motion` scales how fast animals swim; 0 holds them still."""
        total = sum(self.counts)
        # The first picture has nothing to ease from.
        waited, self._started = seconds if self._started else _SETTLED_SECONDS, True
        ease = 1 - math.exp(-waited / _DETAIL_SECONDS)
        self.crowding = (self.crowding + 1) ** (1 - ease) * (total + 1) ** ease - 1
        # In a swarm the effects are a sample of the events, and a few are enough.
        share = self.effects_share * (1 - 0.7 * self.swarm)
        self.effects.update(seconds, share)
        self._life.age(waited)
        seconds *= motion
        if seconds <= 0:
            self._unsteered = 0.0
            return
        self.clock += seconds
        if self.waves:
            self.waves.pass_time(seconds)
        else:
            self._roam(seconds, total)
            self.whirling = max(0.0, self.whirling - seconds)
            for flock in self.flocks if self.whirling else ():
                whirl.whirl(flock.rows, self.arena, seconds, self.whirling)
        for flock, manner in zip(self.flocks, self.manners, strict=True):
            if manner.cruise:
                move(flock.rows, self.arena, seconds)

    def _roam(self, seconds: float, total: int) -> None:
        self._wander_phase = (self._wander_phase + _WANDER_TURN * seconds) % math.tau
        self._currents_age += seconds
        if self._currents_age >= 0.99 * between(_CURRENTS_INTERVALS, self.swarm):
            self._currents.update(self.arena, self.flocks, self._currents_age, self.swarm)
            self._currents_age = 0.0
        self._unsteered += seconds
        if total > _STEERED_PER_FRAME or self._unsteered >= 0.75 * _REACTION_TIME:
            self._decide(self._unsteered)
            self._unsteered = 0.0

    def _decide(self, seconds: float) -> None:
        self._turn += 1
        # Single animals react less as they become too many to pair up.
        share = min(1.0, 3 * (1 - sum(self.counts) / MOST_INDIVIDUALS))
        urges = share > 0 and react(self.flocks, self.manners, self.animal_size, share, seconds)
        for species, flock in enumerate(self.flocks):
            if self.manners[species].cruise:
                self._steer(species, seconds, urges[species] if urges else None)
            else:
                root(flock.rows, self.arena, seconds)
                self.arena.bounce(flock.rows)

    def _steer(self, species: int, seconds: float, urge: Floats | None) -> None:
        """Steers a small flock whole, and a large one a slice each frame."""
        rows = self.flocks[species].rows
        count = rows.shape[1]
        turns = max(1, round(min(count // _STEERED_PER_FRAME, _STEERING_INTERVAL / seconds)))
        turn = self._turn % turns
        end = count * (turn + 1) // turns
        manner = self.manners[species]
        for start in range(count * turn // turns, end, CHUNK // 2):
            chunk = rows[:, start : min(end, start + CHUNK // 2)]
            wanted = self._currents.flow[species].take(self.arena.cells(chunk), 1, mode="wrap")
            if urge is not None:
                wanted += urge
            steer(chunk, wanted, seconds * turns, self._wander_phase, self.swarm, manner)
