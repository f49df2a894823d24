"""How large things are drawn on a screen, and where the panels go."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from lvgame.view.kit.box import Box

GAP = 14.0

_SMALLEST_SCALE = 0.62  # pixels to a design unit; below it the layout is rearranged, not shrunk
_PORTRAIT = 1.15  # height over width
_LEAST_LANDSCAPE = (1280, 720)  # design units that the layouts need
_LEAST_PORTRAIT = (820, 1300)
_MARGIN = 8.0  # over the counters, and between them
_LEAST_OPEN = 130.0  # the height of field that large panels leave
_FACTS = 410.0  # the height of that panel
_EQUATION = 150.0  # the height that each would like


def scale_for(size: tuple[int, int], text_size: float) -> float:
    """Pixels to a design unit."""
    width, height = size
    natural = min(max(size) / 1920, min(size) / 1080)
    least = _LEAST_PORTRAIT if height > _PORTRAIT * width else _LEAST_LANDSCAPE
    return min(max(natural, _SMALLEST_SCALE) * text_size, width / least[0], height / least[1])


class Study(Enum):
    """Which large panels are open. They hang from the top, where the land habitats have sky."""

    NONE = auto()
    PLOTS = auto()
    MATHS = auto()
    RECORDS = auto()


@dataclass(frozen=True)
class Dock:
    controls: Box
    series: Box
    phase: Box


@dataclass(frozen=True)
class Layout:
    screen: Box
    playing: bool = False  # in a challenge the heading is a meter, and the plots get more room
    species: int = 2
    study: Study = Study.NONE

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
    def _low(self) -> bool:
        """Whether the panels must be low, to leave the field its share of the screen."""
        return self.screen.h < (1880 if self.portrait else 1060)

    @cached_property
    def counters(self) -> tuple[Box, ...]:
        """Two face each other from the corners. More stand in a row."""
        count = self.species
        row = self._safe.inset(0, _MARGIN).cut_top(60 if self._low else 86)[0]
        widest = 256 if self.compact else 330
        if self.portrait:
            lines = 2 if row.w / count < 170 else 1
            across = -(-count // lines)
            row = row.centred(across * 520, row.h)
            rows = (row.moved(0, line * (row.h + _MARGIN)) for line in range(lines))
            return tuple(box for each in rows for box in each.columns(across, _MARGIN))[:count]
        if count <= 2:
            return (row.cut_left(widest)[0], row.cut_right(widest)[0])[:count]
        wide = min(count * widest * 0.8, row.w * 0.74)
        return tuple(row.cut_right(wide)[0].columns(count, _MARGIN))

    @cached_property
    def heading(self) -> Box:
        """Beside the counters, or under them in portrait."""
        safe, first = self._safe, self.counters[0]
        if self.portrait:
            high = 136 if self.playing else 62 if self._low else 82
            return Box(safe.x, self.counters[-1].bottom + 2, safe.w, high)
        row = Box(safe.x, first.y - 4, safe.w, 124 if self.playing else first.h + 6)
        if self.species <= 2:
            return row.inset(first.w + GAP, 0)
        return row._replace(x=safe.x + 8, w=first.x - safe.x - 8 - GAP)

    @cached_property
    def hints(self) -> Box:
        return self._safe.cut_bottom(44 if self._low else 54)[0]

    @cached_property
    def body(self) -> Box:
        """Everything between the heading and the hints."""
        top = self.heading.bottom + (2 if self.study is Study.NONE else 6)
        return Box(self._safe.x, top, self._safe.w, self.hints.y - top)

    @cached_property
    def dock(self) -> Dock:
        if self.study is Study.PLOTS:
            return self._large_plots
        if self.study is Study.RECORDS:
            return self._matching[0]
        if self.playing:
            return self._playing_dock
        if self.portrait:
            controls, rest = self.body.cut_bottom(self._gauges_height, _MARGIN)
            row = rest.cut_bottom(118 if self._low else 172)[0]
            phase, series = row.cut_right(row.w * 0.36, _MARGIN)
            return Dock(controls, series, phase)
        row = self.body.cut_bottom(self._gauges_height)[0]
        controls, rest = row.cut_left(min(720, max(500, row.w * 0.36)), GAP)
        phase, series = rest.cut_right(min(460, rest.w * 0.34), GAP)
        return Dock(controls, series, phase)

    @cached_property
    def _gauges_height(self) -> float:
        if self.portrait:
            return 84 if self._low else 160
        return 116 if self._low else 170

    @cached_property
    def _playing_dock(self) -> Dock:
        low = 184 if self.compact else 228
        if self.portrait:
            controls, rest = self.body.cut_bottom(low, GAP)
            phase, series = rest.cut_bottom(low * 1.5 + 30)[0].cut_right(rest.w * 0.38, GAP)
            return Dock(controls, series, phase)
        row = self.body.cut_bottom(low * 1.5)[0]
        controls, rest = row.cut_left(max(380, row.w * 0.27), GAP)
        phase, series = rest.cut_right(min(560, rest.w * 0.37), GAP)
        return Dock(controls, series, phase)

    @cached_property
    def _large_plots(self) -> Dock:
        body = self.body
        if self.portrait:
            controls, rest = body.cut_bottom(self._gauges_height)
            series, rest = rest.cut_top(body.h * 0.29, GAP)
            return Dock(controls, series, rest.cut_top(body.h * 0.42)[0])
        high = min(max(body.h * 0.7, 520), body.h - _LEAST_OPEN + GAP)
        left, phase = body.cut_top(high)[0].cut_left(body.w * 0.54, GAP)
        return Dock(*left.cut_bottom(min(124, self._gauges_height), GAP), phase)

    @property
    def agreement(self) -> Box:
        """The panel of R², beside the records."""
        return self._matching[1]

    @cached_property
    def _matching(self) -> tuple[Dock, Box]:
        """The records across the top, and under them as many gauges as there is room for."""
        body = self.body
        if self.portrait:
            series, rest = body.cut_top(body.h * 0.3, GAP)
            row, rest = rest.cut_top(max(230, body.h * 0.17), GAP)
            agreement, phase = row.cut_left(row.w * 0.56, GAP)
            return Dock(rest.cut_top(max(256, body.h * 0.2))[0], series, phase), agreement
        room = body.cut_bottom(max(body.h * 0.2 * (not self.compact), 96))[1]
        row, series = room.cut_bottom(min(296, max(222, room.h * 0.4)), GAP)
        controls, rest = row.cut_left(row.w * (0.45 if self.compact else 0.41), GAP)
        agreement, phase = rest.cut_left(rest.w * 0.54, GAP)
        return Dock(controls, series, phase), agreement

    @cached_property
    def mathematics(self) -> tuple[Box, Box]:
        """The equations, which are as tall as their number asks, and the facts."""
        room = self._above_dock
        wanted = max(_FACTS, 70 + _EQUATION * self.species)
        if self.portrait:
            facts = min(_FACTS, room.h * 0.4)
            high = min(wanted, room.h - facts - GAP - _LEAST_OPEN)
            equations, rest = room.cut_top(high, GAP)
            return equations, rest.cut_top(facts)[0]
        left, right = room.cut_left(room.w * 0.58, GAP)
        high = min(_FACTS, room.h - _LEAST_OPEN + GAP)
        return left.cut_top(room.h if self.species > 2 else high)[0], right.cut_top(high)[0]

    @cached_property
    def _above_dock(self) -> Box:
        gap = 0 if self.study is Study.NONE and not self.playing else _MARGIN
        return self.body._replace(h=self.dock.series.y - gap - self.body.y)

    @cached_property
    def stage(self) -> Box:
        """The open field, which no panel covers."""
        room = self._above_dock
        if self.study is Study.PLOTS:
            top = self.dock.phase.bottom
            bottom = self.dock.controls.y if self.portrait else self.body.bottom
            return room._replace(y=top, h=bottom - top)
        if self.study is Study.RECORDS:
            return self.body.cut_top(self.dock.controls.bottom - self.body.y)[1]
        if self.study is Study.MATHS:
            equations, facts = self.mathematics
            left = facts.x if equations.bottom > facts.bottom else room.x
            return Box(left, facts.bottom, room.right - left, room.bottom - facts.bottom)
        return room
