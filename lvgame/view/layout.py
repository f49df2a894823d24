"""How large things are drawn on a screen, and where the panels go."""

from dataclasses import dataclass
from functools import cached_property

from lvgame.view.kit.box import Box

GAP = 14.0

_SMALLEST_SCALE = 0.62  # pixels to a design unit; below it the layout is rearranged, not shrunk
_PORTRAIT = 1.15  # height over width
_LEAST_LANDSCAPE = (1280, 720)  # design units that the layouts need
_LEAST_PORTRAIT = (820, 1300)


def scale_for(size: tuple[int, int], text_size: float) -> float:
    """Pixels to a design unit."""
    width, height = size
    natural = min(max(size) / 1920, min(size) / 1080)
    least = _LEAST_PORTRAIT if height > _PORTRAIT * width else _LEAST_LANDSCAPE
    return min(max(natural, _SMALLEST_SCALE) * text_size, width / least[0], height / least[1])


@dataclass(frozen=True)
class Dock:
    controls: Box
    series: Box
    phase: Box


@dataclass(frozen=True)
class Study:
    """Two large panels and the gauges."""

    controls: Box
    first: Box
    second: Box


@dataclass(frozen=True)
class Layout:
    screen: Box
    playing: bool = False  # in a challenge the plots are played on, and get more room

    @cached_property
    def portrait(self) -> bool:
        return self.screen.h > _PORTRAIT * self.screen.w

    @cached_property
    def compact(self) -> bool:
        if self.portrait:
            return self.screen.h < 1700
        return self.screen.w < 1660 or self.screen.h < 960

    @cached_property
    def _safe(self) -> Box:
        return self.screen.inset(GAP + 2, 0)

    @cached_property
    def counters(self) -> tuple[Box, Box]:
        row = self._safe.inset(10, 10).cut_top(116)[0]
        width = row.w / 2 - GAP if self.portrait else 230 if self.compact else 340
        return row.cut_left(width)[0], row.cut_right(width)[0]

    @cached_property
    def heading(self) -> Box:
        """Between the counters, or under them in portrait."""
        left, right = self.counters
        if self.portrait:
            return Box(self._safe.x, left.bottom + 4, self._safe.w, 136)
        return Box(left.right + GAP, left.y, right.x - left.right - 2 * GAP, 124)

    @cached_property
    def hints(self) -> Box:
        return self._safe.cut_bottom(58)[0]

    @cached_property
    def body(self) -> Box:
        """Everything between the heading and the hints."""
        top = self.heading.bottom + 6
        return Box(self._safe.x, top, self._safe.w, self.hints.y - top)

    @cached_property
    def dock(self) -> Dock:
        low = 184 if self.compact else 228
        high = low * 1.5 if self.playing else low
        if self.portrait:
            controls, rest = self.body.cut_bottom(low, GAP)
            phase, series = rest.cut_bottom(high + 30)[0].cut_right(rest.w * 0.38, GAP)
            return Dock(controls, series, phase)
        row = self.body.cut_bottom(high)[0]
        if self.playing:
            controls, rest = row.cut_left(max(380, row.w * 0.27), GAP)
        else:
            controls, rest = row.cut_left(480 if self.compact else min(920, row.w * 0.46), GAP)
        phase, series = rest.cut_right(min(560, rest.w * 0.37), GAP)
        return Dock(controls, series, phase)

    @cached_property
    def stage(self) -> Box:
        """The open field above the dock."""
        return self.body._replace(h=self.dock.series.y - GAP - self.body.y)

    def study(self, first_share: float) -> Study:
        """`first_share` is the first panel's part of the width, or in portrait of the height."""
        if self.portrait:
            controls, rest = self.body.cut_bottom(self.dock.controls.h, GAP)
            return Study(controls, *rest.cut_top(rest.h * first_share, GAP))
        left, second = self.body.cut_left(self.body.w * first_share, GAP)
        controls, first = left.cut_bottom(144 if left.h < 620 else self.dock.controls.h, GAP)
        return Study(controls, first, second)
