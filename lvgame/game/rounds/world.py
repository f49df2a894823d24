"""A round's model and its field, and the ways in which a player's touch changes both."""

import math
from collections.abc import Collection, Sequence
from typing import ClassVar

import numpy as np

from lvgame.field.effects import SECONDS, Effect
from lvgame.field.field import Field
from lvgame.field.flock import AGE, ROWS, TRAIT, VX, VY, Indices, X, Y
from lvgame.field.follower import Follower
from lvgame.game.rounds.bot import Places
from lvgame.game.rounds.pitch import Pitch, arena_for
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Mark, Record
from lvgame.habitats.cast import Cast
from lvgame.sim.commands import NATURE, Cull, Jump, Release, SetParameter, SetPopulations
from lvgame.sim.simulation import Simulation

# A round's animals are part of its rules, so neither `particle_cap` nor the governor thins them.
_MOST_PARTICLES = 4000
_SETTLING_SECONDS, _SETTLING_STEP = 1.5, 0.1
_LEAD_EAGERNESS, _LEAD_GRIP = 7.0, 0.7  # a second, and a share of the velocity in each beat


class World:
    field_kind: ClassVar[type[Field]] = Field

    def __init__(
        self,
        sim: Simulation,
        cast: Cast,
        density: float,
        seed: int,
        aspect: float,
        sky: float = 0.0,
    ) -> None:
        self._sky = sky
        self.sim, self.cast, self.density = sim, cast, density
        self.record = Record(sim.populations)
        self.elapsed = 0.0  # seconds of play
        self.immortal: Collection[int] = ()  # species that can come back from under one particle
        self.wild_food = True  # False where the game draws plants of its own
        self._random = np.random.default_rng([seed, 2])
        self._follower = Follower(seed, self.field_kind)
        self.field = self._follower.field
        self.field.fit(arena_for(aspect, sky))
        self._follow()
        self.pitch = Pitch.of(self.field.arena)
        for _ in range(round(_SETTLING_SECONDS / _SETTLING_STEP)):
            self.field.animate(_SETTLING_STEP)

    @property
    def counts(self) -> tuple[int, ...]:
        return self.field.counts

    @property
    def horizon(self) -> float:
        """The top of the land, or of the pitch if that is lower."""
        return self.field.arena.open_band[0]

    def fit(self, aspect: float) -> bool:
        """Whether the shape is a new one."""
        if aspect == self.field.arena.aspect:
            return False
        self.field.fit(arena_for(aspect, self._sky))
        self.pitch = Pitch.of(self.field.arena)
        return True

    def live(self, time: float) -> None:
        """Lets model time pass. A species with no particle left has died out."""
        self._bury()
        self.sim.advance(time)
        self._follow()
        self._bury()
        self.record.populations.append(self.sim.populations)

    def _bury(self) -> None:
        counts, lost = self.counts, self.record.lost
        for species, count in enumerate(counts):
            if not count and species not in self.immortal:
                lost.setdefault(species, self.elapsed)
                if self.sim.populations[species]:
                    shares = tuple(float(each == species) for each in range(len(counts)))
                    self.sim.apply(Cull(shares, NATURE))

    def _follow(self) -> None:
        self._follower.follow(self.sim, self.cast, self.density, _MOST_PARTICLES)
        self.field.food *= self.wild_food

    def places(self, species: int) -> Places:
        """Of every particle. Their indices last until the next catch, command or beat."""
        rows = self.field.flocks[species].rows
        return np.asarray(rows[X] + 1j * rows[Y], np.complex64)

    def visible(self, species: int) -> Places:
        return self.places(species).compress(self.field.flocks[species].rows[AGE] >= 0)

    def near(self, species: int, place: complex, reach: float) -> Indices:
        """The visible particles within `reach`, nearest first."""
        rows = self.field.flocks[species].rows
        distances = np.hypot(rows[X] - place.real, rows[Y] - place.imag)
        found: Indices = ((distances < reach) & (rows[AGE] >= 0)).nonzero()[0]
        return found.take(distances[found].argsort()) if len(found) > 1 else found

    def catch(
        self, player: Player, species: int, which: Indices, into: complex | None = None
    ) -> list[complex]:
        """Takes these very particles out of the field and the model, and returns their places.

        They are drawn into the place `into`, or else fade where they are.
        """
        if not len(which):
            return []
        flock = self.field.flocks[species]
        rows = flock.rows.take(which, axis=1)
        places = [complex(x, y) for x, y in rows[X : Y + 1].T.tolist()]
        if into is None:
            self.field.effects.start(Effect.FADE, species, rows, drift=0.4)
        else:
            way = np.array([[into.real], [into.imag]]) - rows[X : Y + 1]
            rows[VX : VY + 1] = way / SECONDS[Effect.SWALLOW]
            self.field.effects.start(Effect.SWALLOW, species, rows)
        flock.remove(which)
        self.record.caught[player.number, species] += len(which)
        self._command(Release(species, -len(which) / self.density, player=player.number))
        return places

    def release(
        self, player: Player | None, species: int, count: int, place: complex | None = None
    ) -> None:
        """Lets particles loose at a place, or anywhere. With no player it is nature's doing."""
        where = None if place is None else self.pitch.on_screen(place)
        number = player.number if player else NATURE
        self.apply(Release(species, count / self.density, where, number))
        if player and count:  # they answer a press, so they are seen at once
            self.field.flocks[species].rows[AGE, -count:] = 0

    def breed(self, player: Player, species: int, count: int, place: complex) -> None:
        """The young that a player has raised, born quietly around a place."""
        young = np.zeros((ROWS, count), np.float32)
        young[TRAIT] = self._random.random(count)
        young[VX : VY + 1] = self._random.normal(0, 90, (2, count))
        young[X : Y + 1] = [[place.real], [place.imag]] + 0.2 * young[VX : VY + 1]
        self.field.arena.bounce(young)
        self.field.flocks[species].add(young)
        self.field.effects.start(Effect.PULSE, species, young, drift=0.6)
        self._command(Release(species, count / self.density, player=player.number))

    def multiply(self, times: float) -> None:
        """Nature brings more of every species, as when the sea grows for one more player."""
        if times != 1:
            more = tuple(animals * times for animals in self.sim.populations)
            self.apply(SetPopulations(more, NATURE))

    def gather(self, species: int, place: complex, reach: float) -> None:
        """Puts all of a species around a place, before the round is first seen."""
        rows = self.field.flocks[species].rows
        index = np.arange(rows.shape[1])
        spiral = place + reach * np.sqrt((index + 1) / (len(index) + 1)) * np.exp(2.4j * index)
        rows[X], rows[Y] = spiral.real, spiral.imag
        self.field.arena.bounce(rows)

    def apply(self, command: SetParameter | Jump) -> None:
        """Any other command. Give it a player's number, or NATURE."""
        self._command(command)
        self._follow()

    def set(self, **values: float) -> None:
        """Nature changes these parameters. The plots do not mark it."""
        for name, value in values.items():
            self.sim.apply(SetParameter(name, value, NATURE))

    def change(self, **values: float) -> None:
        """The same as an event, which the plots mark."""
        self.set(**values)
        self.record.marks.append(Mark(self.elapsed, NATURE))

    def _command(self, command: SetParameter | Jump) -> None:
        self.sim.apply(command)
        self.record.marks.append(Mark(self.elapsed, command.player))

    def lure(self, species: int, baits: Places, speed: float) -> None:
        """Turns each animal towards the nearest of these places, unless it is there."""
        rows = self.field.flocks[species].rows
        ways = baits - self.places(species)[:, None]
        way = ways[np.arange(len(ways)), np.abs(ways).argmin(axis=1)]
        way *= speed / np.maximum(np.abs(way), 2 * speed)
        rows[VX] += way.real
        rows[VY] += way.imag

    def startle(self, species: int, place: complex, reach: float, speed: float) -> None:
        """Turns those within `reach` away, the nearest at `speed`. A negative one lures them."""
        rows = self.field.flocks[species].rows
        across, down = rows[X] - place.real, rows[Y] - place.imag
        distances = np.hypot(across, down) + 1
        push = np.maximum(reach - distances, 0) * (speed / reach) / distances
        rows[VX] += across * push
        rows[VY] += down * push

    def shoal(self, species: int, angle: float, reach: float, speed: float) -> None:
        """Draws a species into two shoals, which circle the pitch as `angle` grows."""
        for turn in (angle, angle + math.pi):
            middle = self.pitch.at(0.5 + 0.28 * math.cos(turn), 0.55 + 0.24 * math.sin(turn))
            self.startle(species, middle, reach, -speed)

    def lead(
        self, species: int, leaders: Sequence[complex], reach: Sequence[float], speed: float
    ) -> None:
        """Shares a species out among leaders. Each animal makes for a place within their reach."""
        rows = self.field.flocks[species].rows
        trait = rows[TRAIT].astype(float)
        leader = (trait * 997).astype(int) % len(leaders)
        turn = trait * 6007 + self.field.clock * (trait - 0.5)
        out = np.sqrt(0.2 + 0.8 * (trait * 61 % 1))  # the leader has the middle
        own = np.take(leaders, leader) + np.take(reach, leader) * out * np.exp(1j * turn)
        way = (own - rows[X] - 1j * rows[Y]) * _LEAD_EAGERNESS
        way /= np.maximum(1, np.abs(way) / (speed * (0.8 + 0.4 * trait)))
        rows[VX] += (way.real - rows[VX]) * _LEAD_GRIP
        rows[VY] += (way.imag - rows[VY]) * _LEAD_GRIP
