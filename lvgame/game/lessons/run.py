"""Plays a lesson out on the real model, the same way on screen and in a check."""

import math
from collections import deque
from collections.abc import Iterator

import numpy as np

from lvgame.base.numbers import clamp
from lvgame.game.lessons.claims import Counts, Evidence, Measure
from lvgame.game.lessons.lesson import SEED, Lesson
from lvgame.sim.commands import Command, Cull, Mix, Release, SetExperiment, SetParameter
from lvgame.sim.fit import r_squared
from lvgame.sim.simulation import Simulation
from lvgame.sim.spatial import SpatialSimulation

SETTLED_SHARE = 0.4  # the last part of the time after the change, by which answers are judged

_CHANGE_SECONDS = 2.0  # on screen, or a third of the time after it if that is less
_NOTCHES = 24  # in which a change is made
_SAMPLES = 480
_MOST_WORK = 1000  # RK4 sub-steps in one advance, about 4 ms


class LessonRun:
    def __init__(self, lesson: Lesson, sim: Simulation | None = None) -> None:
        """`sim` is a fresh run of the lesson's preset."""
        self.lesson, preset = lesson, lesson.preset
        self.sim = sim or SpatialSimulation(
            preset.system(), SEED, preset.second_start, preset.space
        )
        self._ramp = min(lesson.length * _CHANGE_SECONDS / lesson.seconds, lesson.after / 3)
        self._commands = deque(self._changes())
        self._owed = 0.0
        self._rows = np.empty((_SAMPLES + 1, 1 + 2 * len(self.sim.populations)))
        self._count = 0
        self._record()

    @property
    def rows(self) -> Counts:
        """So far: t, each population, and each of the twin's (its own, while there is none)."""
        return self._rows[: self._count]

    @property
    def time(self) -> float:
        """As it flows between steps."""
        return self.sim.t + self._owed

    @property
    def changed(self) -> float:
        """How much of the change has been made, from 0 to 1."""
        return clamp((self.sim.t - self.lesson.before) / self._ramp, 0, 1)

    @property
    def finished(self) -> bool:
        return self._count > _SAMPLES or self.sim.stopped is not None

    def advance(self, time: float) -> None:
        """The steps taken do not depend on how the time is portioned."""
        sim, work = self.sim, 0
        self._owed += time
        while self._owed >= sim.system.dt and not self.finished:
            if work > _MOST_WORK:
                self._owed = 0.0
                return
            self._owed -= sim.system.dt
            while self._commands and self._commands[0][0] <= sim.t:
                sim.apply(self._commands.popleft()[1])
            work += sim.step()
            self._record()

    def finish(self) -> "LessonRun":
        while not self.finished:
            self.advance(self.lesson.length)
        return self

    def evidence(self, species: int, density: float) -> Evidence:
        """From the run so far. Until it has settled, `after` is only the latest moment."""
        lesson, times = self.lesson, self.rows[:, 0]
        own, twin = (self.rows[:, 1 + species :: len(self.sim.populations)] * density).T
        before = max(1, int(times.searchsorted(lesson.before)))
        settled = times.searchsorted(lesson.length - SETTLED_SHARE * lesson.after)
        after = min(int(settled), len(times) - 1)
        r2 = self.r2(lesson.before, math.inf)[species]
        return Evidence(own[:before], own[after:], twin[after:], r2)

    def r2(self, since: float, until: float) -> list[float]:
        """Each species' R² for the records in between that the run has passed; or NaN."""
        observed, rows = self.lesson.preset.observed, self.rows
        scores = [math.nan] * len(self.sim.populations)
        if observed:
            times = np.array(observed.times)
            within = (since < times) & (times <= min(until, rows[-1, 0]))
            for species, counts in enumerate(np.array(observed.counts)[:, within]):
                curve = np.interp(times[within], rows[:, 0], rows[:, 1 + species])
                score = r_squared(curve, counts)
                scores[species] = math.nan if score is None else score
        return scores

    def happened(self) -> list[int]:
        """The answers whose claims all hold."""
        density = self.lesson.density
        return [
            index
            for index, answer in enumerate(self.lesson.answers)
            if all(claim.holds(self.evidence(s, density)) for s, claim in answer.claims.items())
        ]

    def _record(self) -> None:
        sim, spacing = self.sim, self.lesson.length / _SAMPLES
        while self._count <= _SAMPLES and self._count * spacing <= sim.t:
            t = self._count * spacing
            self._rows[self._count] = (t, *sim.populations, *(sim.twin or sim.populations))
            self._count += 1

    def _changes(self) -> Iterator[tuple[float, Command]]:
        """Each command with its time, in order."""
        lesson, change, preset = self.lesson, self.lesson.change, self.lesson.preset
        if change.stir:
            yield lesson.before, Mix()
        if change.experiment:
            yield lesson.before, SetExperiment(change.experiment, lesson.density)
        species = range(len(preset.model.species))
        for notch in range(1, _NOTCHES + 1):
            t, left = lesson.before + self._ramp * notch / _NOTCHES, 1 - notch / _NOTCHES
            for name, goal in change.gauges.items():
                yield t, SetParameter(name, goal + (preset.values[name] - goal) * left)
            if change.take:
                shares = (change.take.get(s, 0.0) / _NOTCHES for s in species)
                yield t, Cull(tuple(min(1.0, s / (1 - s * (notch - 1))) for s in shares))
            for index, animals in change.release.items():
                yield t, Release(index, animals / _NOTCHES)


def faults(lesson: Lesson) -> Iterator[str]:
    """Runs the lesson. A line for each way in which it does not go as its file says."""
    run = LessonRun(lesson).finish()
    if run.sim.stopped:
        yield f"the run stops at t = {run.sim.t:.3g}: {run.sim.stopped}"
        return
    happened = run.happened()
    for index, answer in enumerate(lesson.answers):
        if (index in happened) != (index == lesson.right):
            seen = "; ".join(_described(run, species) for species in answer.claims)
            fault = "is marked wrong but happens" if index in happened else "does not happen"
            yield f"answers.{answer.name}: {fault} ({seen})"


def _described(run: LessonRun, species: int) -> str:
    seen = run.evidence(species, run.lesson.density)
    if run.lesson.measure is Measure.RECORDS:
        return f"{run.sim.system.model.names[species]}: R² = {seen.r2:.2f}"
    parts = [("before", seen.before), ("after", seen.after)]
    parts += [("the twin", seen.twin)] * run.lesson.has_twin
    figures = (f"{name} {n.mean():.0f}, from {n.min():.0f} to {n.max():.0f}" for name, n in parts)
    return f"{run.sim.system.model.names[species]}: {'; '.join(figures)}"
