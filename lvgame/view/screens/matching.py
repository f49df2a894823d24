"""Explore, arranged for matching a model to its records."""

from lvgame.base.language import Language
from lvgame.game.actions import Press
from lvgame.game.lab import Lab
from lvgame.game.matching import Matching, Progress
from lvgame.game.wording import gauge_name, preset_text
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.panels.agreement import draw_agreement
from lvgame.view.panels.gauges import draw_gauges
from lvgame.view.panels.header import Heading, draw_header, line_fits
from lvgame.view.panels.messages import draw_pill
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series


def draw_matching(frame: Frame, lab: Lab, matching: Matching) -> None:
    pen, layout, language = frame.pen, frame.layout, frame.pen.language
    run, dock, room = PlottedRun.of_lab(lab, language), layout.dock, layout.stage.inset(0, 8)
    title, line = preset_text(lab.preset, "title", language), _line(lab, matching, language)
    fits = line_fits(pen, layout, line)
    draw_header(frame, run, Heading(title, line if fits else "", line_colour=theme.ACCENT))
    for box in (dock.series, dock.phase):
        pen.on_touch(box, Press(None))
    series, phase, many = dock.series, dock.phase, len(run.names) > 2
    frame.plot("matched", series, lab.sim, lambda f: draw_series(f.pen, series, run, large=True))
    frame.plot("paired", phase, lab.sim, lambda f: draw_phase(f.pen, phase, run, tappable=many))
    draw_gauges(pen, dock.controls, lab)
    draw_agreement(frame, layout.agreement, run, matching)
    if not fits:
        room = draw_pill(pen, room, line, theme.BODY, theme.ACCENT, at_top=True)
    if matching.scores.keys() - {lab.preset.model.name} and room.h > 44:
        scores = (f"{name} {language.fixed(r2, 3)}" for name, r2 in matching.scores.items())
        text = language.text("matching.scores", scores=" · ".join(scores))
        room = draw_pill(pen, room, text, theme.SMALL, at_top=True)
    if matching.best and matching.best.uncertainty and room.h > 44:
        key = "matching.doubts" if matching.best.unpinned else "matching.ranges"
        room = draw_pill(pen, room, language.text(key), theme.SMALL, at_top=True)
    if (credit := preset_text(lab.preset, "credit", language)) and room.h > 44:
        draw_pill(pen, room, credit, theme.TICK)


def _line(lab: Lab, matching: Matching, language: Language) -> str:
    if tip := matching.tip:
        symbol = lab.preset.model.parameters[tip.gauge].symbol
        name = gauge_name(lab.preset, tip.gauge, language) or symbol
        return language.text("matching.up" if tip.direction > 0 else "matching.down", gauge=name)
    if matching.progress is Progress.BY_HAND:
        return language.text("question.records.task")
    if matching.progress is Progress.FITTED and matching.as_good:
        return language.text("matching.no_better", model=matching.as_good)
    if matching.progress is Progress.FITTED and matching.best:
        return language.text(f"matching.best_{matching.best.verdict}")
    return language.text(f"matching.{matching.progress.name.lower()}")
