"""How well the curves meet the records, and the button that fits them."""

import math
from functools import partial

from lvgame.base.language import Language
from lvgame.fitting.fit import Verdict, verdict_of
from lvgame.game.actions import Action, Device, Press
from lvgame.game.matching import Matching, Progress
from lvgame.sim.fit import Fit
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import layer
from lvgame.view.kit.pen import CENTRE, LEFT, RIGHT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.keycaps import caps_for, caps_width, draw_caps
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.legend import draw_panel
from lvgame.view.plots.notes import r2_text
from lvgame.view.plots.run import PlottedRun

_COLOURS = {Verdict.GOOD: theme.ACCENT, Verdict.ROUGH: theme.TRACE, Verdict.POOR: theme.MUTED}
_SWEEP_SECONDS = 1.6


def draw_agreement(frame: Frame, box: Box, run: PlottedRun, matching: Matching) -> None:
    pen, fit = frame.pen, run.fit
    draw_panel(pen, box)
    pen.on_touch(box, Press(None))
    button, room = box.inset(20, 14).cut_bottom(min(68, box.h * 0.23), 12)
    scores = fit.by_species if fit else None
    best = matching.best.r2 if matching.best else None
    draw = partial(_draw_scores, box=room, run=run, fit=fit, best=best)
    layer(pen, "agreement", room, (scores, best, run.names), draw)
    _draw_button(frame, button, matching)


def _draw_scores(pen: Pen, box: Box, run: PlottedRun, fit: Fit | None, best: float | None) -> None:
    language, score = pen.language, fit.r_squared if fit else None
    pen.fill(box, theme.PANEL)
    each, rest = box.cut_bottom(box.h * 0.22, box.h * 0.04)
    meter, figure = rest.cut_bottom(box.h * 0.2)
    colour, words = theme.MUTED, "matching.flat" if fit else "matching.no_curve"
    if fit and score is not None:
        verdict = verdict_of([r2 for r2 in fit.by_species if r2 is not None])
        colour, words = _COLOURS[verdict], f"matching.{'worse' if score < 0 else verdict}"
    size = min(76.0, figure.h * 0.8, box.w * 0.135)
    number, beside = figure.cut_left(4.5 * size, 10)
    pen.text(f"R² = {r2_text(score, language)}", number, size, theme.TEXT, LEFT, Weight.BOLD)
    pen.text(language.text(words), beside, min(32, size * 0.54), colour, RIGHT, Weight.BOLD)
    _draw_meter(pen, meter, score or 0.0, best, colour)
    if fit:
        _draw_species(pen, each, run, fit, language)


def _draw_meter(pen: Pen, box: Box, score: float, best: float | None, colour: theme.Colour) -> None:
    """From 0 to 1, with a notch at the best that the model can do, once that is known."""
    track = box.inset(24, 0).centred(box.w, 16)
    pen.label("0", box.x + 2, box.cy, theme.SMALL)
    pen.label("1", box.right - 2, box.cy, theme.SMALL, align=RIGHT)
    pen.bar(track, pen.cache.eased("score", max(0.0, score), 0.06), colour)
    if best is not None and best > 0:
        pen.fill(Box(track.x + best * track.w - 1.5, track.cy - 14, 3, 28), theme.TEXT)


def _draw_species(pen: Pen, box: Box, run: PlottedRun, fit: Fit, language: Language) -> None:
    cells = box.columns(len(run.names), 10)
    for name, member, r2, cell in zip(
        run.names, run.cast.members, fit.by_species, cells, strict=True
    ):
        text, side = r2_text(r2, language), min(cell.h, cell.w * 0.3)
        icon, words = cell.cut_left(side, 8)
        if pen.width(f"{name}  −0.00", theme.SMALL, Weight.BOLD) < words.w:
            text = f"{name}\u00a0 {text}"
        draw_portrait(pen, member, icon.cx, icon.cy, side)
        pen.text(text, words, theme.BODY, member.text_colour, weight=Weight.BOLD)


def _draw_button(frame: Frame, box: Box, matching: Matching) -> None:
    pen, progress = frame.pen, matching.progress
    inviting, done = progress is Progress.BY_HAND, progress is Progress.FITTED
    if done and not matching.other:
        pen.text(pen.language.text("matching.done"), box, 28, theme.MUTED, CENTRE, Weight.BOLD)
        return
    action = Action.NEXT_MODEL if done else Action.FIT
    pen.plate(
        box, theme.ACCENT if inviting else theme.KEY, 14, edge=None if inviting else theme.FAINT
    )
    pen.on_touch(box.inset(-8, -8), Press(action))
    if progress is Progress.SEARCHING:  # which cannot tell how long it has yet to go
        track = Box(box.x + 16, box.bottom - 9, box.w - 32, 4)
        sweep = 0.5 - 0.5 * math.cos(math.tau * matching.age / _SWEEP_SECONDS)
        pen.fill(track._replace(x=track.x + 0.75 * track.w * sweep, w=track.w / 4), theme.ACCENT)
    key = "stop" if matching.busy else "other" if done else "fit"
    text, size = pen.language.text(f"matching.{key}"), min(32, box.h * 0.52)
    caps = [] if frame.devices.device is Device.POINTER else caps_for(frame, [action])
    lead = caps_width(pen, caps) + 8 if caps else 0
    line = box.inset(12, 4).centred(lead + pen.width(text, size, Weight.BOLD) + 6, box.h)
    if lead:
        draw_caps(pen, caps, line.x, line.cy)
    ink = theme.NIGHT if inviting else theme.TEXT
    pen.text(text, line.cut_left(lead)[1], size, ink, CENTRE, Weight.BOLD)
