"""Running averages of the two populations."""

from lvgame.model.declaration import Point, System


class Averages:
    """The time average over whole cycles once there is one, and over all the time until then.

    Whole cycles matter: their average is exact at once, so a harvest's effect shows within a lap.
    """

    def __init__(self, system: System) -> None:
        point = system.theory.coexistence
        self._lap_line = point[0] if point else None  # prey rising through this begins a lap
        self._total = (0.0, 0.0, 0.0)  # the integrals of 1, x and y
        self._first_lap: tuple[float, float, float] | None = None
        self._whole_laps: tuple[float, ...] | None = None

    def add(self, before: Point, after: Point, dt: float) -> None:
        time, x, y = self._total
        mean_x, mean_y = (before[0] + after[0]) / 2, (before[1] + after[1]) / 2
        self._total = (time + dt, x + mean_x * dt, y + mean_y * dt)
        if self._lap_line is not None and before[0] < self._lap_line <= after[0]:
            part = dt * (self._lap_line - before[0]) / (after[0] - before[0])
            lap = (time + part, x + mean_x * part, y + mean_y * part)
            if self._first_lap is None:
                self._first_lap = lap
            else:
                self._whole_laps = tuple(b - a for a, b in zip(self._first_lap, lap, strict=True))

    @property
    def value(self) -> Point | None:
        time, x, y = self._whole_laps or self._total
        return (x / time, y / time) if time > 0 else None
