"""How finely the picture is drawn."""

from typing import NamedTuple


class Detail(NamedTuple):
    lines: int | None = None  # the most pixels along the picture's shorter side
    particles: int | None = None  # the most
    effects: bool = True  # trails, the marks of births and deaths, and a habitat that moves

    @property
    def coarse(self) -> bool:
        """Plots are then renewed less often than the field, and animals leave no wakes."""
        return self.lines == LOW.lines


AUTO = "auto"  # the governor decides
LOW = Detail(lines=540, particles=20_000)
QUALITIES = {
    AUTO: Detail(),
    "high": Detail(),
    "medium": Detail(lines=720, particles=100_000),
    "low": LOW,
}
