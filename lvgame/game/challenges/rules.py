"""What all challenges share: the clock, the score, and the loss of a species."""

import math
import random
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from lvgame.base.language import Phrase
from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Button, Dial
from lvgame.game.challenges.controls import Control as Control
from lvgame.habitats.cast import cast
from lvgame.model.declaration import SPECIES, Point
from lvgame.model.presets import models
from lvgame.sim.commands import NATURE, Cull, Release
from lvgame.sim.simulation import Simulation

TICKS_A_SECOND = 30  # one step of the model each
TICK = 1 / TICKS_A_SECOND
FULL_METER = 10_000  # points; a superb round can score more
LOST_BELOW = 1.0  # animals
_DANGER_BELOW = 4.0  # animals
_LONGEST_UPDATE = 0.25  # seconds; a longer stall is not charged to the player
_DRIFT_TICKS = 6  # between changes of the conditions, each of which makes the plots recompute
_ADVICE_TICKS = 15  # the least that a line of advice stays up

Band = tuple[float, float]


@dataclass(frozen=True)
class Target:
    """The bands to stay in (math.inf for no top), or a closed curve to get inside."""

    prey: Band | None = None
    predator: Band | None = None
    orbit: tuple[Point, ...] = ()


@dataclass(frozen=True)
class Sight:
    """What a player can read off the screen. A bot's strategy gets nothing else."""

    populations: Point
    trend: Point  # the slopes of the plotted lines, in animals a second
    advice: str  # the last part of its key
    controls: tuple[Control, ...]


class Challenge(ABC):
    id: ClassVar[str]
    seconds: ClassVar[int]
    speed: ClassVar[float]  # model time units a second
    density: ClassVar[float]  # particles per animal
    star_scores: ClassVar[tuple[int, int, int]]
    model: ClassVar[str]
    habitat: ClassVar[str]
    animals: ClassVar[tuple[str, ...]]
    target: Target

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed)
        values = {**self._opening(), "dt": self.speed * TICK}
        self.sim = Simulation(models()[self.model].bind(values), seed)
        self.cast = cast(self.habitat, self.animals, self.sim.system.model.food_web)
        self.lost_species: int | None = None
        self._ticks = 0
        self._points = 0.0
        self._controls = self._equip()
        self._advice, self._advised_at = self._advise(), 0

    @abstractmethod
    def _opening(self) -> Mapping[str, float]:
        """Draws the round from `_random`, and returns the model's parameters and start."""

    @abstractmethod
    def _equip(self) -> tuple[Dial | Button, ...]: ...

    @abstractmethod
    def _earn(self) -> float:
        """The points won or lost in the tick that has just passed."""

    @abstractmethod
    def _drift(self) -> None:
        """Makes the changes that are not the player's doing."""

    @abstractmethod
    def _advise(self) -> str: ...

    @staticmethod
    @abstractmethod
    def strategy(sight: Sight) -> Action | None:
        """What a skilled player would press."""

    def press(self, action: Action) -> bool:
        """Whether the press did anything."""
        return not self.finished and any(c.press(action, self.elapsed) for c in self._controls)

    def slide(self, name: str, position: float) -> None:
        for dial in self._controls:
            if isinstance(dial, Dial) and dial.name == name and not self.finished:
                dial.turn(dial.parameter.value_at(position))

    def update(self, seconds: float) -> None:
        """Lets real time pass. The rules act once after each step, however time is portioned."""
        seconds = min(seconds, _LONGEST_UPDATE)
        while seconds > 0 and not self.finished:
            before = self.sim.t
            self.sim.advance(min(seconds, TICK) * self.speed)
            seconds -= TICK
            if self.sim.t > before:
                self._tick()

    def _tick(self) -> None:
        self._ticks += 1
        self._points = max(0.0, self._points + self._earn())
        if self._ticks % _DRIFT_TICKS == 0:
            self._drift()
        for species in SPECIES:
            if self.lost_species is None and self._below(species, LOST_BELOW):
                self.lost_species = species
                self._points /= 2
                self.sim.apply(Cull(tuple(float(each == species) for each in SPECIES), NATURE))
        if self._ticks >= self._advised_at + _ADVICE_TICKS:
            advice = self._advise()
            if advice != self._advice:
                self._advice, self._advised_at = advice, self._ticks

    def _below(self, species: int, animals: float) -> bool:
        return self.sim.populations[species] < animals

    def _vary(self, value: float, share: float) -> float:
        return value * self._random.uniform(1 - share, 1 + share)

    def _releaser(
        self, name: str, action: Action, release: Release, cooldown: float, stock: int
    ) -> Button:
        effect = partial(self.sim.apply, release)
        return Button(name, action, effect, cooldown, stock, release.species)

    @property
    def controls(self) -> tuple[Control, ...]:
        return tuple(control.look(self.elapsed) for control in self._controls)

    @property
    def elapsed(self) -> float:
        return self._ticks / TICKS_A_SECOND

    @property
    def finished(self) -> bool:
        return self.lost_species is not None or self.elapsed >= self.seconds

    @property
    def on_target(self) -> bool:
        bands = zip((self.target.prey, self.target.predator), self.sim.populations, strict=True)
        return all(band[0] <= animals <= band[1] for band, animals in bands if band)

    @property
    def danger(self) -> bool:
        return any(self._below(species, _DANGER_BELOW) for species in SPECIES)

    @property
    def score(self) -> int:
        return math.floor(self._points)

    @property
    def stars(self) -> int:
        return sum(self.score >= needed for needed in self.star_scores)

    @property
    def meter(self) -> float:
        return min(1.0, self.score / FULL_METER)

    @property
    def star_marks(self) -> tuple[float, ...]:
        return tuple(needed / FULL_METER for needed in self.star_scores)

    @property
    def advice(self) -> Phrase:
        return Phrase(f"challenge.{self.id}.advice.{self._advice}")

    @property
    def verdict(self) -> Phrase:
        lost = self.lost_species
        name = f"stars_{self.stars}" if lost is None else ("prey_lost", "predator_lost")[lost]
        return Phrase(f"challenge.{self.id}.verdict.{name}")

    @property
    def trend(self) -> Point:
        """How fast each population is changing, in animals a second."""
        prey, predator = self.sim.system.derivative(*self.sim.populations)
        return prey * self.speed, predator * self.speed

    @property
    def sight(self) -> Sight:
        return Sight(self.sim.populations, self.trend, self._advice, self.controls)
