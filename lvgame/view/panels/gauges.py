"""A gauge for each parameter: a few in view, and the rest to be scrolled to."""

from functools import partial

from lvgame.base.numbers import clamp
from lvgame.fitting.fit import Fitted
from lvgame.game.actions import Intent, Press, Slide
from lvgame.game.lab import Lab
from lvgame.game.wording import gauge_name, gauge_reading, species_names
from lvgame.model.declaration import Model
from lvgame.model.formula.tree import names_in
from lvgame.model.parameters import Parameter
from lvgame.model.terms import Kind
from lvgame.view.kit import scroller, theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import layer
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.legend import draw_panel

_ROW = 35.0  # the lowest
_ICON = 44.0
_REACH = 16.0  # beyond the ends of a track
_LEAST_TRACK = 96.0
_SPACES = " \u00a0\u202f"


def draw_gauges(pen: Pen, box: Box, lab: Lab) -> None:
    if chosen := lab.chosen:
        state = lab.sim.system, chosen.name, lab.counting_scale, lab.maths, _best(lab)
        layer(pen, "gauges", box, state, partial(_draw_panel, box=box, lab=lab, chosen=chosen))


def _best(lab: Lab) -> Fitted | None:
    return lab.matching.best if lab.matching else None


def _doubted(reading: str, name: str, lab: Lab, best: Fitted) -> str:
    """A fit that has turned a term off leaves a number whose digits mean nothing."""
    value = lab.sim.system.values[name]
    if name in best.idle and value == best.values[name] and not lab.maths:
        return "∞" if abs(value) > abs(best.scales[name]) else "≈ 0"
    return reading + "\u00a0?" * (name in best.unpinned)


def _draw_panel(pen: Pen, box: Box, lab: Lab, chosen: Parameter) -> None:
    gauges, language = lab.gauges, pen.language
    draw_panel(pen, box)
    pen.on_touch(box, Press(None))
    room = box.inset(6, 5)
    view = pen.cache.keep(("gauges", lab.preset.model), scroller.Scroller)
    rows = int(room.h / _ROW)
    shown = view.window(len(gauges), rows, gauges.index(chosen))
    if len(shown) < len(gauges):
        bar, room = room.cut_right(scroller.WIDTH - 8)
        view.draw(pen, bar.inset(-4, 0), len(gauges))
    names = [gauge_name(lab.preset, each.name, language) for each in gauges]
    readings = [gauge_reading(lab, each, language) for each in gauges]
    if best := _best(lab):
        pairs = zip(gauges, readings, strict=True)
        readings = [_doubted(text, each.name, lab, best) for each, text in pairs]
    size = theme.BODY if box.w > 600 else 23
    # The columns suit every gauge, in coarse steps, so that no track moves under a finger.
    longest = max(len(each.symbol) for each in gauges)
    reading = size * (2.9 + (1.2 + 0.4 * min(longest, 6)) * lab.maths)
    reading += 1.7 * size * bool(lab.matching and not lab.maths)  # for a power of ten, and a doubt
    most = room.w - _ICON - reading - _LEAST_TRACK - 50
    if any(pen.width(name, theme.TICK, Weight.BOLD) > most for name in names):
        names = [_without(species_names(lab.preset, language), name) for name in names]
    widest = max(
        pen.width(name or each.symbol, size, Weight.BOLD)
        for name, each in zip(names, gauges, strict=True)
    )
    words = min(widest + 4, most)
    for index, row in zip(shown, room.rows(rows), strict=False):
        gauge, lit = gauges[index], gauges[index] is chosen
        if lit:
            pen.plate(row, theme.HIGHLIGHT, 11)
        icon, rest = row.inset(8, 0).cut_left(_ICON - 6, 8)
        name, rest = rest.cut_left(words, 16)
        number, track = rest.cut_right(reading, 12)
        _draw_icon(pen, icon, lab, gauge.name)
        ink, weight = (theme.ACCENT, Weight.BOLD) if lit else (theme.TEXT, Weight.REGULAR)
        pen.text(names[index] or gauge.symbol, name, size, ink, weight=weight)
        pen.text(readings[index], number, size, ink if lit else theme.MUTED, RIGHT, weight)
        _draw_track(pen, track.centred(track.w, 6), lab, gauge, lit)
        pen.on_touch(row, partial(_choose_or_slide, gauge.name, track), draggable=True)
        pen.on_touch(track.inset(-_REACH, 0), partial(slide, gauge.name, track), draggable=True)


def _without(species: tuple[str, ...], name: str) -> str:
    """A gauge's name, where the animal beside it has to stand for the species."""
    for each in species:
        if name.startswith(each) and name[len(each) : len(each) + 1] in (":", *_SPACES):
            return name.removeprefix(each).lstrip(":" + _SPACES)
    return name


def _draw_track(pen: Pen, track: Box, lab: Lab, gauge: Parameter, lit: bool) -> None:
    """With a notch at the preset's own value, and after a fit a band for its uncertainty."""
    position = gauge.position(lab.sim.system.values[gauge.name])
    position = pen.cache.eased(("gauge", gauge.name), position, 0.05)
    notch = track.x + gauge.position(lab.preset.values[gauge.name]) * track.w
    if (best := _best(lab)) and gauge.name in best.uncertainty:
        found = best.uncertainty[gauge.name]
        low, high = map(gauge.position, (found.low, found.high) if found else gauge.span)
        band = Box(track.x + low * track.w - 4, track.cy - 13, (high - low) * track.w + 8, 26)
        pen.plate(band, theme.TRACE, 6, 90)
    pen.fill(Box(notch - 1, track.cy - 7, 2, 14), theme.FAINT)
    pen.bar(track, position, theme.ACCENT if lit else theme.FAINT)
    x = track.x + position * track.w
    pen.shape(Shape.DISC, x, track.cy, 12 if lit else 9, theme.ACCENT if lit else theme.MUTED)
    if lit:
        pen.shape(Shape.DISC, x, track.cy, 4, theme.HIGHLIGHT)


def _draw_icon(pen: Pen, box: Box, lab: Lab, name: str) -> None:
    owners = pen.cache.made(_owners, lab.preset.model, name)[:2]
    if not owners:
        pen.shape(Shape.HOURGLASS, box.cx, box.cy, 12, theme.MUTED)
    for index, species in enumerate(owners):
        aside = 14 * index - 7 * (len(owners) - 1)
        size = min(box.w, box.h) * (1 if len(owners) == 1 else 0.72)
        draw_portrait(pen, lab.preset.cast.members[species], box.cx + aside, box.cy + aside, size)


def _owners(model: Model, name: str) -> tuple[int, ...]:
    """The species whose trait a parameter is. A catch is the hunter's doing."""
    starting = [species for species, start in enumerate(model.starts) if start.name == name]
    acting = (
        term.partner if term.kind is Kind.CAUGHT and term.partner is not None else term.species
        for term in model.terms
        if name in names_in(term.formula)
    )
    return tuple(dict.fromkeys((*starting, *acting)))


def _choose_or_slide(name: str, track: Box, x: float, y: float) -> Intent:
    """A finger on the name or the number only chooses the gauge, until it reaches the track."""
    on_track = track.x - _REACH <= x <= track.right + _REACH
    return slide(name, track, x, y) if on_track else Slide(name, None)


def slide(name: str, track: Box, x: float, _y: float) -> Intent:
    return Slide(name, clamp((x - track.x) / track.w, 0, 1))
