"""What every kind of phase plot draws: the run's trail, its present point and the equilibria."""

from dataclasses import replace
from typing import Any

from lvgame.base.language import Language
from lvgame.model.analysis import Equilibrium, Stability
from lvgame.view.kit import theme
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape, draw_curve
from lvgame.view.plots.axis import Axis, extent
from lvgame.view.plots.chart import zoomed
from lvgame.view.plots.legend import Key
from lvgame.view.plots.run import PlottedRun, Rows

MARKERS = {
    Stability.CENTRE: Shape.TARGET,
    Stability.STABLE_SPIRAL: Shape.DISC,
    Stability.UNSTABLE_SPIRAL: Shape.RING,
    Stability.STABLE_NODE: Shape.DIAMOND,
    Stability.UNSTABLE_NODE: Shape.HOLLOW_DIAMOND,
    Stability.SADDLE: Shape.CROSS,
    Stability.DEGENERATE: Shape.STAR,
}
FORECAST = theme.mix(theme.PANEL, theme.TRACE, 0.4)

_STYLES = ((0.25, 1.2), (0.45, 2), (0.6, 2), (0.8, 3), (1.0, 4))  # shade and width, tail to head
_HALO = theme.mix(theme.PANEL, theme.TRACE, 0.7)
_FORECAST_POINTS = 1200
_REACH = 3.0  # an axis holds what is coming, and an equilibrium, up to this many times its run


def thinned_forecast(run: PlottedRun) -> Rows:
    return run.forecast[:: len(run.forecast) // _FORECAST_POINTS + 1]


def species_axis(
    pen: Pen, run: PlottedRun, rows: Rows, species: int, points: list[Equilibrium], name: str
) -> Axis:
    usual = run.sim.system.usual[species]
    least, most = extent(rows[:, 1 + species :: len(run.names)], run.landmarks(species))
    lowest, ahead = extent(thinned_forecast(run)[:, species])
    most = max(most, usual / 8)
    most = max(most, min(ahead, _REACH * max(most, usual)))
    near = [each.point[species] for each in points if each.point[species] <= _REACH * most]
    least, most = extent([least, lowest, most], near)
    key = name, species, run.sim.system.model
    axis = zoomed(pen, key, run.log_scale, least, most, run.scale)
    if len(run.names) < 3 or axis.log:
        return axis
    # The top of a food chain often stays far from zero, and would be drawn as a flat line.
    fewest = min(rows[:, 1 + species].min(), lowest, *near)
    aloof = bool(fewest > 0.55 * axis.high)
    return replace(axis, low=axis.high * pen.cache.eased(("foot", key), 0.5 * aloof, 0.4))


def draw_trail(pen: Pen, line: Any) -> None:
    """`line` is in pixels. It swells and brightens towards its head."""
    count = len(_STYLES)
    ends = [round((len(line) - 1) * (1 - (1 - index / count) ** 1.7)) for index in range(count + 1)]
    for (shade, width), start, end in zip(_STYLES, ends, ends[1:], strict=False):
        colour = theme.mix(FORECAST, theme.TRACE, shade)
        draw_curve(pen.canvas, line[start : end + 1], colour, width * pen.scale)


def draw_here(pen: Pen, x: float, y: float, large: bool) -> None:
    pen.shape(Shape.RING, x, y, 10 + 3 * large, _HALO)
    pen.shape(Shape.DISC, x, y, 5 + 2 * large, theme.TEXT)


def equilibrium_keys(points: list[Equilibrium], language: Language) -> list[Key]:
    kinds = dict.fromkeys(each.stability for each in reversed(points))
    return [
        Key(language.text(f"stability.{kind.name.lower()}"), theme.ACCENT, MARKERS[kind])
        for kind in kinds
    ]
