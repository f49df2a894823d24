"""A run, with what the counters and the plots need to know about it."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lvgame.base.language import Language
from lvgame.game.lab import Lab
from lvgame.game.settings import NORMAL_SPEED
from lvgame.game.wording import preset_text, species_names
from lvgame.habitats.cast import Cast
from lvgame.model.analysis import Equilibrium
from lvgame.model.declaration import Point
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.preset import Observations
from lvgame.sim.commands import Experiment
from lvgame.sim.fit import Fit
from lvgame.sim.outlook import Outlook
from lvgame.sim.simulation import Simulation
from lvgame.view.kit.theme import Colour
from lvgame.view.plots.records import count_range

Rows = NDArray[np.float64]

_FEWEST_ON_AN_AXIS = 3  # animals as they are counted, so that no tick names half of one


class Goal(NamedTuple):
    """A band for one species to stay in, in the model's numbers."""

    species: int
    low: float
    high: float = math.inf
    label: str = ""


@dataclass(frozen=True, eq=False)
class PlottedRun:
    sim: Simulation
    cast: Cast
    names: tuple[str, ...]
    # The field's density, so that the animals seen are counted. None: the model's own numbers.
    scale: float | None = None
    outlook: Outlook | None = None  # for the forecast and the equilibria
    speed: float = NORMAL_SPEED
    unit: str = ""  # of the model's own numbers
    time_unit: str = ""
    symbols: bool = False  # show those of the species and the parameters
    pair: tuple[int, int] = (0, -1)  # the species across and up the phase plot
    observed: Observations | None = None
    matching: bool = False  # the records and the whole curve through them are the subject
    goals: tuple[Goal, ...] = ()
    orbit: tuple[Point, ...] = ()  # a closed curve to get inside
    span: float | None = None  # of the time axis, if that is to stand still
    compared: Rows | None = None  # another run: rows of t and each population
    player_colours: Sequence[Colour] = ()  # of their marks
    log_scale: bool = False
    averaged: bool = False  # show the running averages
    paused: bool = False
    still: bool = False  # nothing turns by itself

    @property
    def species(self) -> range:
        return range(len(self.names))

    @property
    def pace(self) -> float:
        """Time units in a second; never so few that a plot would show next to nothing."""
        return max(0.75, self.speed / NORMAL_SPEED) * self.sim.system.model.tempo

    @property
    def equilibria(self) -> Sequence[Equilibrium]:
        return self.outlook.equilibria if self.outlook else ()

    @property
    def fit(self) -> Fit | None:
        return self.outlook.fit if self.outlook else None

    @property
    def forecast(self) -> Rows:
        """Rows of populations, from about here on."""
        if self.matching and self.fit:
            return self.fit.curve[:, 1:]
        return self.outlook.path if self.outlook else np.array([self.sim.populations])

    @cached_property
    def now(self) -> Point:
        """A row for this very moment. Between long steps it runs on along the slopes."""
        sim = self.sim
        ahead, traces = sim.clock - sim.t, [sim.populations, sim.twin or sim.populations]
        if self.paused or sim.grid or sim.experiment is Experiment.CHANCE:
            ahead = 0.0
        with suppress(*UNDEFINED):
            for index, point in enumerate(traces if ahead else ()):
                slopes = zip(point, sim.system.derivative(*point, sim.t), strict=True)
                traces[index] = tuple(max(n / 2, min(2 * n, n + s * ahead)) for n, s in slopes)
        return sim.t + ahead, *traces[0], *traces[1]

    def rows(self, since: float, most: int) -> Rows:
        """Up to now: t, each population, and each of the twin trace."""
        return np.concatenate((self.sim.history.since(since, most), [self.now]))

    def landmarks(self, species: int) -> list[float]:
        """What a plot keeps in view, besides the run."""
        edges = [edge for goal in self.goals if goal.species == species for edge in goal[1:3]]
        marks = [edge * 1.15 for edge in edges if edge < math.inf]
        marks += [point[species] for point in self.orbit]
        if self.observed:
            marks += count_range(self.observed, species)
        if self.compared is not None:
            marks.append(float(self.compared[:, 1 + species].max()))
        return [*marks, _FEWEST_ON_AN_AXIS / self.scale] if self.scale else marks

    def label(self, species: int) -> str:
        name, symbol = self.names[species], self.sim.system.model.species[species].symbol
        return f"{name} {symbol}" if self.symbols and len(symbol) <= 2 and name != symbol else name

    def amount(self, animals: float, language: Language) -> str:
        """A population, as the counters would give it."""
        if self.scale:
            return language.fixed(animals * self.scale, 0)
        return language.number(animals, 2) if animals < 1 else language.steady(animals)

    @classmethod
    def of_lab(cls, lab: Lab, language: Language) -> "PlottedRun":
        preset, chosen = lab.preset, lab.chosen.name if lab.chosen else None
        return cls(
            lab.sim,
            preset.cast,
            species_names(preset, language),
            lab.counting_scale,
            lab.outlook,
            lab.speed,
            unit=preset_text(preset, "unit", language),
            time_unit=preset_text(preset, "time_unit", language),
            symbols=lab.maths,
            pair=lab.pair,
            observed=preset.observed,
            matching=lab.matching is not None,
            log_scale=lab.log_scale,
            paused=lab.paused,
            still=lab.reduced_motion,
            averaged=chosen == "harvest" or bool(lab.sim.system.values.get("harvest")),
        )
