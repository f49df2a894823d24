"""The default screen, and its two studious arrangements."""

from functools import partial

from lvgame.game.actions import Action, Intent, Press, TapField
from lvgame.game.lab import Lab, Plots
from lvgame.game.narration import narrate
from lvgame.game.scenes.explore import Explore
from lvgame.game.wording import preset_text
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, FIGURES, layer
from lvgame.view.layout import GAP
from lvgame.view.panels.equations import draw_equations
from lvgame.view.panels.facts import draw_facts
from lvgame.view.panels.gauges import draw_gauges
from lvgame.view.panels.header import draw_header
from lvgame.view.panels.messages import draw_caption, draw_notice, draw_pill
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series

_RELEASES = (Action.ADD_PREY, Action.ADD_PREDATORS)


def draw_explore(frame: Frame, scene: Explore) -> None:
    pen, layout, lab = frame.pen, frame.layout, scene.stage.lab
    run = PlottedRun.of_lab(lab, pen.language)
    story = pen.language.say(narrate(lab, frame.shared.field.counts))
    studying = lab.maths or lab.plots is Plots.LARGE
    pen.on_touch(layout.body, partial(_tap_field, layout.screen))
    draw_header(frame, run, lab, story if studying else None)
    for counter, release in zip(layout.counters, _RELEASES, strict=True):
        pen.on_touch(counter, Press(release))
    if lab.maths:
        _draw_maths(frame, lab, run)
    elif studying:
        study = layout.study(0.42 if layout.portrait else 0.52)
        draw_gauges(pen, study.controls, lab)
        _draw_plots(frame, study.first, study.second, run, large=True)
    else:
        _draw_dock(frame, lab, run)
        _draw_sentences(frame, lab, story)


def _draw_dock(frame: Frame, lab: Lab, run: PlottedRun) -> None:
    dock = frame.layout.dock
    draw_gauges(frame.pen, dock.controls, lab)
    if lab.plots is not Plots.HIDDEN:
        _draw_plots(frame, dock.series, dock.phase, run, large=False)


def _draw_plots(frame: Frame, series: Box, phase: Box, run: PlottedRun, large: bool) -> None:
    pen = frame.pen
    pen.on_touch(series, Press(Action.BACK if large else Action.PLOTS))
    pen.on_touch(phase, Press(None))
    draw_series(pen, series, run, large)
    draw_phase(pen, phase, run, large, tappable=True)


def _draw_maths(frame: Frame, lab: Lab, run: PlottedRun) -> None:
    pen, layout = frame.pen, frame.layout
    if layout.compact:
        study = layout.study(0.5 if layout.portrait else 0.58)
        draw_gauges(pen, study.controls, lab)
        equations, facts = study.first, study.second
    else:
        _draw_dock(frame, lab, run)
        if layout.portrait:
            equations, facts = layout.stage.cut_bottom(840)[0].rows(2, GAP)
        else:
            strip = layout.stage.cut_bottom(min(layout.stage.h, 410))[0]
            equations, facts = strip.cut_left(strip.w * 0.58, GAP)
    state = lab.sim, lab.chosen
    for box, draw, life in ((equations, draw_equations, CURVES), (facts, draw_facts, FIGURES)):
        pen.on_touch(box, Press(None))
        layer(pen, draw.__name__, box, state, partial(draw, box=box, lab=lab), life)


def _draw_sentences(frame: Frame, lab: Lab, story: str) -> None:
    pen, language = frame.pen, frame.pen.language
    room = draw_caption(frame, story, theme.ACCENT if lab.sim.stopped else theme.TEXT)
    if credit := preset_text(lab.preset, "credit", language):
        room = draw_pill(pen, room, credit, theme.TICK, at_top=True)
    room = draw_notice(frame, room, lab.density)
    if lab.paused:
        draw_pill(
            pen, room, language.text("status.paused"), theme.CAPTION, theme.ACCENT, at_top=True
        )


def _tap_field(screen: Box, x: float, y: float) -> Intent:
    return TapField(x / screen.w, y / screen.h)
