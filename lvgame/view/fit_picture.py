"""The picture of `lvgame fit --plot`: for each species, its counts and the fitted curve."""

from dataclasses import replace

import numpy as np
import pygame

from lvgame.base.language import Language
from lvgame.fitting.on_scale import own_words
from lvgame.fitting.report import FittedFile
from lvgame.game.wording import gauge_name
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.cache import FrameCache
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.shapes import Shape, draw_curve
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.axis import round_step

_WIDTH, _MARGIN, _GUTTER = 1920, 56, 110
_HEAD, _FOOT, _LABEL_ROW = 150, 90, 64
_MOST_DOTS = 3000
_CURVE_HEADROOM = 1.5  # times the highest count; a curve that goes higher is cut off


def fit_picture(result: FittedFile, language: Language) -> pygame.Surface:
    count = len(result.records.series)
    height = max(1080, _HEAD + _FOOT + 300 * count)
    canvas = pygame.Surface((_WIDTH, height))
    canvas.fill(theme.PANEL)
    pen = Pen(canvas, 1.0, language, FrameCache())
    head, rest = Box(_MARGIN, 20, _WIDTH - 2 * _MARGIN, height - 20).cut_top(_HEAD - 20)
    foot, rest = rest.cut_bottom(_FOOT)
    _heading(pen, head, result)
    times, curves = result.curves()
    for species, row in enumerate(rest.rows(count)):
        _panel(pen, row, result, species, times, curves[:, species])
    plot = foot.cut_left(_GUTTER)[1]
    origin, span = result.records.origin, result.records.span
    for place, text in _ticks(language, origin, origin + span, 12, grouped=False):
        pen.label(
            text, _across(plot, (place - origin) / span), foot.y + 20, theme.SMALL, align=CENTRE
        )
    unit = own_words(result.base, result.records, result.path).get("time_unit", {"": "t"})
    pen.label(unit.get(language.code) or unit[""], plot.cx, foot.y + 56, theme.SMALL, align=CENTRE)
    return canvas


def _heading(pen: Pen, box: Box, result: FittedFile) -> None:
    language, fitted, model = pen.language, result.fitted, result.base.model
    title, numbers = box.cut_top(70)
    score, title = title.cut_right(560, 20)
    words = language.text("records.fitted", model=model.name, file=result.path.name)
    pen.text(words, title, theme.HEADING, weight=Weight.BOLD)
    verdict = language.text(f"records.{fitted.verdict}", r2=language.fixed(fitted.r2, 3))
    pen.text(verdict, score, theme.CAPTION, theme.ACCENT, RIGHT, Weight.BOLD)
    worded = replace(result.base, texts=own_words(result.base, result.records, result.path))

    def called(name: str) -> str:
        plain = gauge_name(worded, name, language) if model.closed_forms or worded.path else ""
        return f"{plain} {model.parameters[name].symbol}".strip().replace(" ", "\u00a0")

    values = (
        f"{called(name)}\u00a0=\u00a0{language.number(fitted.values[name])}"
        + "\u00a0(?)" * (name in fitted.unpinned)
        for name in fitted.uncertainty
    )
    doubt = [language.text("records.unpinned")] if fitted.unpinned else []
    pen.text("\u00a0\u00a0\u00a0 ".join((*values, *doubt)), numbers, theme.BODY, theme.MUTED)


def _panel(
    pen: Pen, box: Box, result: FittedFile, species: int, times: np.ndarray, curve: np.ndarray
) -> None:
    language, records = pen.language, result.records
    series, colour = records.series[species], result.base.cast.members[species].colour
    label, area = box.cut_left(_GUTTER)[1].cut_top(_LABEL_ROW)
    key, label = label.cut_right(560, 20)
    name = f"{series.name} ({series.unit})" if series.unit else series.name
    pen.text(name, label, theme.CAPTION, colour, weight=Weight.BOLD)
    x = key.right
    r2 = language.fixed(result.fitted.r2_by_species[species], 3)
    x -= pen.label(language.text("records.curve", r2=r2), x, key.cy, theme.SMALL, align=RIGHT) + 46
    pen.fill(Box(x, key.cy - 2, 36, 4), colour)
    x -= pen.label(language.text("records.counted"), x - 30, key.cy, theme.SMALL, align=RIGHT) + 46
    pen.shape(Shape.DISC, x, key.cy, 6, theme.TEXT)
    highest = max(series.counts)
    top = 1.06 * max(highest, min(curve.max(initial=0), _CURVE_HEADROOM * highest))
    for place, text in _ticks(language, 0, top, area.h / 55):
        y = area.bottom - place / top * area.h
        pen.fill(Box(area.x, y, area.w, 1), theme.GRID if place else theme.FAINT)
        pen.label(text, area.x - 10, y, theme.SMALL, align=RIGHT)
    for place, _ in _ticks(language, records.origin, records.origin + records.span, 12):
        pen.fill(
            Box(_across(area, (place - records.origin) / records.span), area.y, 1, area.h),
            theme.GRID,
        )
    dots = list(zip(series.times, series.counts, strict=True))[
        :: 1 + len(series.times) // _MOST_DOTS
    ]
    for time, animals in dots:
        spot = _across(area, time / records.span), area.bottom - animals / top * area.h
        pen.shape(Shape.DISC, *spot, 6 if len(dots) < 300 else 2, theme.TEXT)
    if len(times):
        pen.canvas.set_clip(pen.pixels(area.inset(0, -3)))
        xs = np.array([_across(area, share) for share in times / records.span])
        draw_curve(
            pen.canvas, xs + 1j * (area.bottom - np.minimum(curve / top, 2) * area.h), colour, 4
        )
        pen.canvas.set_clip(None)


def _across(area: Box, share: float) -> float:
    """With room at each end for a whole dot."""
    return area.x + 16 + share * (area.w - 32)


def _ticks(
    language: Language, low: float, high: float, most: float, grouped: bool = True
) -> list[tuple[float, str]]:
    step = round_step((high - low) / most)
    places = np.arange(np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9) + 1) * step
    decimals = max(0, -int(np.floor(np.log10(step) + 1e-9)))

    def text(place: float) -> str:
        if grouped and not 1e-4 <= step < 1e6:
            return language.number(place, scientific_from=1e4)
        words = language.fixed(place, decimals)
        return words if grouped else words.replace(language.thousands_mark, "")

    return [(place, text(place)) for place in places.tolist()]
