"""Follows one run, in ever longer stretches, until it is clear where it leads."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from lvgame.model.analysis.cycles import Stretch, find_cycle, returns
from lvgame.model.analysis.findings import Ending, Equilibrium
from lvgame.model.analysis.flow import Flow, Lost, Spent
from lvgame.model.analysis.stability import Array, is_at_rest, with_traces
from lvgame.model.breakdown import Breakdown, Cause
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.integrate import State, rk4_step
from lvgame.model.theory import Outcome

_FIRST_SPAN = 30.0  # times the quickest change at the start
_MOST_STRETCHES = 150
_STRETCH_COST = 25_000  # evaluations; stretches double in length until they take this many
_TRANSIENT = 60_000  # evaluations before the growth of differences is measured
_SAMPLES = (400, 40_000)  # of one stretch, at least and at most
_SHORTENINGS = 12  # of a stretch that could not be followed, each to a quarter
_LAST_STEPS = 3000  # of the game's own, to learn why
# In ln(population / usual):
_ENDLESS = math.log(1e12)
_FADED = math.log(1e-7)
_LOST_DEPTH = -1e6  # a species that comes back from here has lost too many digits
_STILL = 1e-6
_CAPTURED = 1e-3  # a run this near to a stable equilibrium ends there
_OVERDRAWN = -1e-6  # of the usual population
# The ln of a tiny difference's growth over a third of the run. Without chaos it grows only in
# proportion to time, which makes about 1 in the first third and less in each later one.
_CHAOTIC, _REGULAR = 4.0, 2.0


def follow(
    system: System, known: Sequence[Equilibrium], state: State, t: float, evaluations: int
) -> Ending:
    """A run that comes to rest has its `point`, and the outcome SETTLES whoever survives."""
    with np.errstate(all="ignore"):
        if not any(state.populations) and all(term.per_animal for term in system.model.terms):
            return _resting(state.populations)
        return _Run(Flow(system, state, evaluations), known, t).follow()


def _resting(point: Point) -> Ending:
    return Ending(Outcome.SETTLES, tuple(map(bool, point)), point)


class _Run:
    def __init__(self, flow: Flow, known: Sequence[Equilibrium], t: float) -> None:
        self._flow, self._system, self._known = flow, flow.system, known
        self._place, self._t = flow.start, t
        self._endless = _ENDLESS + max(0.0, flow.logs(flow.start).max())
        self._lowest = np.zeros(len(flow.start))
        self._measured_from = flow.left - _TRANSIENT
        self._tangent = np.sqrt(np.arange(1.0, len(flow.start) + 1))
        self._tangent /= np.linalg.norm(self._tangent)
        self._measured: list[tuple[Stretch, float]] = []  # each with the ln of the growth in it

    def follow(self) -> Ending:
        flow = self._flow
        span, cost, shortened = _FIRST_SPAN * self._system.model.tempo, 0, 0
        with suppress(*UNDEFINED):
            span = min(span, _FIRST_SPAN / self._system.pace(*flow.point(self._place), self._t))
        for _ in range(_MOST_STRETCHES):
            left = flow.left
            try:
                stretch = self._advance(span, 2 * cost, whole_seasons=not shortened)
            except Spent:
                break
            except Lost:
                span, shortened = span / 4, shortened + 1
                if shortened > _SHORTENINGS:
                    return self._breakdown()
                continue
            cost = left - flow.left
            if (self._lowest < _LOST_DEPTH)[stretch.alive].any():
                return Ending(Outcome.UNDECIDED)
            with suppress(Lost, *UNDEFINED):
                if ending := self._runaway(stretch) or self._rest(stretch) or self._cycle(stretch):
                    return ending
            if not shortened:
                span *= min(2.0, _STRETCH_COST / cost)
        return self._breakdown() if shortened else self._restless()

    def _advance(self, span: float, samples: int, whole_seasons: bool) -> Stretch:
        """Moves on by about `span`, and returns the later half of the way."""
        flow, season = self._flow, self._flow.seasons.period
        half = min(max(samples, _SAMPLES[0]), _SAMPLES[1]) // 2
        if season and whole_seasons:
            seasons = math.ceil(span / season / 2)
            span, half = 2 * seasons * season, seasons * max(8, half // seasons)
        if half > 10 * _SAMPLES[1]:
            raise Spent
        times = self._t + np.linspace(0, span, 2 * half + 1)
        measuring = flow.left < self._measured_from and self._freedom(len(self._place)) > 2
        if measuring:
            places, tangent, growth = flow.run_with_tangent(self._place, self._tangent, times)
        else:
            places = flow.run(self._place, times)
        if (places[:, ~flow.in_logs] < _OVERDRAWN).any():
            raise Lost
        self._place, self._t = places[-1], float(times[-1])
        self._lowest = np.minimum(self._lowest, places.min(axis=0))
        alive = flow.logs(places[half:]).max(axis=0) > _FADED
        if measuring:
            self._tangent = tangent
            self._measured.append((Stretch(times, places, alive), growth))
        return Stretch(times[half:], places[half:], alive)

    def _freedom(self, species: int) -> int:
        """Chaos needs 3: three species, or two with seasons. Unrelated seasons count for two."""
        seasons = self._flow.seasons
        return species + (0 if not seasons.matter else 1 if seasons.period else 2)

    def _runaway(self, stretch: Stretch) -> Ending | None:
        logs = self._flow.logs(stretch.places).max(axis=0)
        return self._unbounded(logs) if logs.max() > self._endless else None

    def _unbounded(self, logs: Array) -> Ending:
        name = self._system.model.names[self._flow.species[int(logs.argmax())]]
        return Ending(Outcome.UNBOUNDED, breakdown=Breakdown(Cause.UNBOUNDED, name))

    def _rest(self, stretch: Stretch) -> Ending | None:
        flow, system = self._flow, self._system
        logs, usual = flow.logs(stretch.places), np.array(system.model.usual)[flow.species]
        for each in self._known:
            there = np.array(each.point)[flow.species] / usual
            if each.stability.attracts and np.count_nonzero(there) == np.count_nonzero(each.point):
                away = abs(np.exp(logs[-len(logs) // 4 :]) - there) / np.where(there, there, 0.01)
                if away.max() < _CAPTURED:
                    return _resting(each.point)
        earlier, later = (np.ptp(part, axis=0)[stretch.alive] for part in np.array_split(logs, 2))
        if (later > np.minimum(_STILL, earlier + 1e-12)).any():
            return None
        limit = np.array(flow.point(self._place))
        limit[flow.species] *= stretch.alive
        point: Point = tuple(limit.tolist())
        if not self._stays(point, stretch):
            return None
        here = _resting(point)
        listed = (_resting(each.point) for each in self._known if each.isolated)
        return next((each for each in listed if each.is_like(here)), here)

    def _stays(self, point: Point, stretch: Stretch) -> bool:
        """It is at rest now and later, and no species that has faded is on its way back."""
        flow, system = self._flow, self._system
        faded = ~stretch.alive & flow.in_logs
        if (stretch.places[-1] > stretch.places[0] + _STILL)[faded].any():
            return False
        later = (1, 1.37, 11.3, 1013.7) if flow.seasons.matter else (1,)
        if not all(is_at_rest(system, point, self._t * times, 100 * _STILL) for times in later):
            return False
        if flow.seasons.matter:
            return True
        traces = with_traces(system, point)
        growth = (np.array(system.derivative(*traces)) / traces)[flow.species]
        # Where the limit has no one value, as of x/(x + y), the way in has already decided.
        with suppress(*UNDEFINED):
            system.derivative(*point)
            return not (growth[faded] > _STILL / system.model.tempo).any()
        return True

    def _cycle(self, stretch: Stretch) -> Ending | None:
        seasons = self._flow.seasons
        can_cycle = stretch.alive.sum() >= (1 if seasons.matter else 2)
        if not can_cycle or (seasons.matter and not seasons.period):
            return None
        if np.ptp(stretch.places, axis=0)[stretch.alive].max() < _STILL:
            return None
        if self._measured and self._measured[-1][1] > _CHAOTIC:
            return None  # chaos passes near many cycles, and closing each would use up the run
        found = find_cycle(self._flow, stretch)
        if not found:
            return None
        outcome = Outcome.CYCLES if found.neutral else Outcome.LIMIT_CYCLE
        return Ending(outcome, self._survivors(stretch), cycle=found.cycle)

    def _survivors(self, stretch: Stretch) -> tuple[bool, ...]:
        alive = np.array(self._flow.species)[stretch.alive]
        return tuple(species in alive for species in range(len(self._system.start)))

    def _restless(self) -> Ending:
        """Chaos or quasi-periodic swings, if the run has behaved alike all through."""
        undecided, flow = Ending(Outcome.UNDECIDED), self._flow
        if len(self._measured) < 6 or (flow.seasons.matter and not flow.seasons.shortest):
            return undecided
        stretches, growths = zip(*self._measured, strict=True)
        last = stretches[-1]
        if self._freedom(int(last.alive.sum())) < 3:
            return undecided
        thirds = np.array_split(np.arange(len(stretches)), 3)
        growth = np.array([sum(growths[index] for index in third) for third in thirds])
        paths = [np.concatenate([stretches[index].places for index in third]) for third in thirds]
        lows, highs = (np.array([edge(p, axis=0) for p in paths]) for edge in (np.min, np.max))
        swing = (highs - lows)[:, last.alive].max()
        drift = max(np.ptp(edges[:, last.alive], axis=0).max() for edges in (lows, highs)) / swing
        # A species that is only rare, and not sinking, may come back.
        known = (highs[-1] < highs[0] - 1)[~last.alive].all()
        survivors = self._survivors(last) if known else None
        if growth.min() > _CHAOTIC and growth[-1] > growth.max() / 4 and drift < 0.6:
            time = float(last.times[-1] - stretches[0].times[0])
            return Ending(Outcome.CHAOS, survivors, lyapunov=float(growth.sum()) / time)
        if growth[1:].max() < _REGULAR and drift < 0.03 and self._wanders(last, swing):
            return Ending(Outcome.QUASI_PERIODIC, survivors)
        return undecided

    def _wanders(self, stretch: Stretch, swing: float) -> bool:
        """Laps differ, unlike those of a spiral that is merely slow."""
        flow = self._flow
        if flow.seasons.matter and not flow.seasons.period:
            return True
        flow.left = _STRETCH_COST
        swings = np.ptp(stretch.places, axis=0) * stretch.alive
        with suppress(Lost):
            _, places = returns(
                flow, stretch, None if flow.seasons.matter else int(swings.argmax())
            )
            steps = np.diff(places[:, stretch.alive], axis=0)
            return len(steps) > 3 and bool(abs(steps).max() > 0.01 * swing)
        return False

    def _breakdown(self) -> Ending:
        """The game's own steps say what is wrong, in the words that the game would use."""
        flow, system = self._flow, self._system
        state, t = State(flow.point(self._place)), self._t
        try:
            work = 0
            while work < _LAST_STEPS:
                state, sub_steps = rk4_step(system, state, t, system.dt)
                t, work = t + system.dt, work + sub_steps
        except Breakdown as breakdown:
            logs = flow.logs(self._place)
            soaring = logs.max() > _ENDLESS / 4 and breakdown.cause is Cause.TOO_FAST
            if breakdown.cause is Cause.UNBOUNDED or soaring:
                return self._unbounded(logs)
            return Ending(Outcome.BREAKS_DOWN, breakdown=breakdown.with_traceback(None))
        return Ending(Outcome.UNDECIDED)
