"""How finely the picture is drawn."""

from typing import NamedTuple


class Detail(NamedTuple):
    lines: int | None = None  # the most pixels along the picture's shorter side
    particles: int | None = None  # the most
    effects: bool = True  # trails, the marks of births and deaths, and a habitat that moves
    smooth_plots: bool = True  # in every frame; else they take turns

    @property
    def coarse(self) -> bool:
        """Plots are then renewed in every third frame, and animals leave no wakes."""
        return self.lines == LOW.lines


AUTO = "auto"  # the governor decides
LOW = Detail(lines=540, particles=20_000, smooth_plots=False)
QUALITIES = {
    AUTO: Detail(),
    "high": Detail(),
    "medium": Detail(lines=720, particles=100_000, smooth_plots=False),
    "low": LOW,
}
