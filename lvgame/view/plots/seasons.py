"""A ribbon along the time axis that shows good and hard times, for a model that depends on t."""

import numpy as np
import pygame

from lvgame.model.declaration import System
from lvgame.sim.commands import SetParameter
from lvgame.view.kit import theme
from lvgame.view.kit.theme import Colour
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.run import PlottedRun, Rows

GOOD_TIMES: Colour = (255, 200, 96)
HARD_TIMES: Colour = (88, 140, 255)

_SAMPLES = 160
_HEIGHT = 7.0
_LEAST_SWING = 1e-9  # of the rate; less is rounding


def favour(system: System, times: Rows) -> Rows:
    """From -1 to 1: how each time treats a usual number of the first species that it acts on."""
    terms = system.model.terms
    species = system.model.timed_species[0]
    with np.errstate(all="ignore"):
        usual = (np.full_like(times, animals) for animals in system.usual)
        rates = system.on_arrays.rates(*usual, times)
        net = sum(rate for rate, term in zip(rates, terms, strict=True) if term.species == species)
    growth = np.nan_to_num(np.broadcast_to(net, times.shape), posinf=0, neginf=0)
    low, high = float(growth.min()), float(growth.max())
    if high - low <= _LEAST_SWING * max(abs(low), abs(high)):
        return np.zeros_like(times)
    return np.asarray((2 * growth - low - high) / (high - low))


def draw_seasons(chart: Chart, run: PlottedRun) -> None:
    """From the last change of a gauge on, since the times before it were those of other rules."""
    pen, times = chart.pen, np.linspace(chart.x.low, chart.x.high, _SAMPLES)
    changes = (mark.t for mark in run.sim.interventions if isinstance(mark.command, SetParameter))
    shares = favour(run.sim.system, times) * (times >= max(changes, default=0))
    ends = np.where(shares[:, None] > 0, GOOD_TIMES, HARD_TIMES)
    colours = theme.PANEL + np.abs(shares)[:, None] * (ends - theme.PANEL)
    ribbon = pygame.image.frombuffer(colours.astype(np.uint8).tobytes(), (_SAMPLES, 1), "RGB")
    area = pen.pixels(chart.area.cut_bottom(_HEIGHT)[0])
    pen.paste(pygame.transform.smoothscale(ribbon, area.size), area)
