"""Running averages of the populations."""

from lvgame.model.declaration import Point, System


class Averages:
    """The time average over whole cycles once there is one, and over all the time until then.

    Whole cycles matter: their average is exact at once, so a harvest's effect shows within a lap.
    """

    def __init__(self, system: System) -> None:
        centre = system.theory and system.theory.coexistence
        self._lap_line = centre[0] if centre else None  # rising through this begins a lap
        self._total = [0.0] * (1 + len(system.start))  # the integrals of 1 and of each population
        self._first_lap: list[float] | None = None
        self._whole_laps: list[float] | None = None

    def add(self, before: Point, after: Point, dt: float) -> None:
        means = [1.0, *[(first + last) / 2 for first, last in zip(before, after, strict=True)]]
        if self._lap_line is not None and before[0] < self._lap_line <= after[0]:
            lap = self._after(means, dt * (self._lap_line - before[0]) / (after[0] - before[0]))
            if self._first_lap is None:
                self._first_lap = lap
            else:
                self._whole_laps = [b - a for a, b in zip(self._first_lap, lap, strict=True)]
        self._total = self._after(means, dt)

    def _after(self, means: list[float], time: float) -> list[float]:
        return [total + mean * time for total, mean in zip(self._total, means, strict=True)]

    @property
    def value(self) -> Point | None:
        time, *integrals = self._whole_laps or self._total
        return tuple(integral / time for integral in integrals) if time > 0 else None
