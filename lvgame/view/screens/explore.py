"""The default screen, and its two studious arrangements."""

from functools import partial

from lvgame.base.language import Language
from lvgame.game.actions import Action, Device, Intent, Pick, Press, TapField
from lvgame.game.lab import Lab, Plots
from lvgame.game.narration.words import narrate
from lvgame.game.scenes.explore import Explore
from lvgame.game.wording import density_phrase, model_title, preset_text, speed_phrase
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, FIGURES, layer
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.layout import Study
from lvgame.view.panels.equations import draw_equations
from lvgame.view.panels.facts import draw_facts
from lvgame.view.panels.gauges import draw_gauges
from lvgame.view.panels.header import Heading, draw_header, line_fits
from lvgame.view.panels.keycaps import caps_for, caps_width, draw_caps
from lvgame.view.panels.messages import draw_caption, draw_notice, draw_pill
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series
from lvgame.view.screens.matching import draw_matching
from lvgame.view.space.heading import in_one_pot, in_space
from lvgame.view.space.plots import draw_plots
from lvgame.view.space.tools import draw_hands, draw_tool_bar

_RELEASES = (Action.ADD_PREY, Action.ADD_PREDATORS)


def study_of(lab: Lab) -> Study:
    if lab.matching and not lab.maths:
        return Study.RECORDS
    return Study.MATHS if lab.maths else Study.PLOTS if lab.plots is Plots.LARGE else Study.NONE


def draw_explore(frame: Frame, scene: Explore) -> None:
    pen, layout, lab = frame.pen, frame.layout, scene.stage.lab
    if lab.matching and layout.study is Study.RECORDS:
        draw_matching(frame, lab, lab.matching)
        return
    run = PlottedRun.of_lab(lab, pen.language)
    narration = narrate(lab, pen.language)
    heading = _heading(frame, lab, narration)
    if lab.sim.grid and not lab.sim.stopped and layout.study is Study.NONE:
        heading, narration = in_space(frame, lab, scene.toolbox, run, heading, narration), ""
    elif lab.preset.space and not (lab.sim.grid or lab.question) and layout.study is Study.NONE:
        heading = in_one_pot(frame, heading)
    long_line = "" if line_fits(pen, layout, heading.line) else heading.line
    pen.on_touch(layout.body, partial(_tap_field, layout.screen))
    draw_hands(frame, scene.toolbox, run, lab)
    room = draw_tool_bar(frame, scene.toolbox, run) if scene.toolbox.choices else layout.stage
    draw_header(frame, run, heading._replace(line="") if long_line else heading)
    _offer_releases(frame, lab)
    draw_gauges(pen, layout.dock.controls, lab)
    if lab.plots is not Plots.HIDDEN and lab.sim.grid:
        draw_plots(frame, run, lab.sim, layout.study is Study.PLOTS)
    elif lab.plots is not Plots.HIDDEN:
        large = layout.study is Study.PLOTS
        series, phase = layout.dock.series, layout.dock.phase
        pen.on_touch(series, Press(Action.BACK if large else Action.PLOTS))
        pen.on_touch(phase, Press(None))
        frame.plot("series", series, lab.sim, lambda f: draw_series(f.pen, series, run, large))
        frame.plot("plane", phase, lab.sim, lambda f: draw_phase(f.pen, phase, run, large, True))
    if lab.maths:
        _draw_maths(frame, lab)
    if layout.study is Study.NONE:
        _draw_sentences(frame, lab, room, narration, long_line)
    elif lab.sim.stopped and (long_line or lab.question):
        draw_caption(frame, narration, theme.ACCENT)
    elif long_line and (lab.question or long_line == narration):
        draw_caption(frame, long_line)


def _heading(frame: Frame, lab: Lab, narration: str) -> Heading:
    """Beside large panels, where the field has no room for it, the narration is the line."""
    language = frame.pen.language
    figures = _figures(frame, lab, language) if lab.maths else ""
    if lab.question:
        question, task = (language.text(f"question.{lab.question}.{k}") for k in ("ask", "task"))
        return Heading(question, task, theme.ACCENT, theme.TEXT, figures)
    title = preset_text(lab.preset, "title", language)
    if lab.is_custom and lab.preset.built_in and "title" not in lab.preset.texts:
        title = language.text("status.custom")
    if frame.layout.study is not Study.NONE and narration:
        colour = theme.ACCENT if lab.sim.stopped else theme.TEXT
        return Heading(title, narration, line_colour=colour, figures=figures)
    # A caption is only sure to be true of an untouched run.
    untouched = not lab.is_custom and not lab.sim.interventions
    caption = preset_text(lab.preset, "caption", language) if untouched else ""
    recounted = lab.preset.built_in and lab.counting_scale not in (None, lab.preset.density)
    if recounted and any(map(str.isdigit, caption)):  # its numbers are those of its own density
        caption = ""
    return Heading(title, caption or model_title(lab.preset, language), figures=figures)


def _figures(frame: Frame, lab: Lab, language: Language) -> str:
    decimals = (2 if lab.paused else 1) + (lab.preset.model.tempo < 0.5) * 3
    parts = (
        f"t = {language.fixed(lab.sim.t, decimals)}",
        language.text("status.speed", speed=speed_phrase(lab.speed)),
        language.say(density_phrase(frame.shared.follower.density)),
    )
    return "  ·  ".join(parts if frame.layout.heading.w > 600 else parts[::2])


def _offer_releases(frame: Frame, lab: Lab) -> None:
    """A finger sees a plus on every counter. Among many, the keys' two species wear their keys."""
    pen, counters = frame.pen, frame.layout.counters
    for species, box in enumerate(counters):
        pen.on_touch(box, Pick(species))
        if frame.devices.device is Device.POINTER:
            x, y = box.right - 8 if len(counters) == 2 and species else box.x + 8, box.bottom - 5
            next_up = species == lab.last_released and not lab.sim.grid  # there, the tools say
            pen.shape(Shape.DISC, x, y, 14, theme.ACCENT if next_up else theme.EDGE)
            _draw_plus(pen, x, y, theme.NIGHT if next_up else theme.TEXT)
        elif len(counters) > 2 and species in lab.pair and frame.layout.study is Study.NONE:
            caps = caps_for(frame, [_RELEASES[lab.pair.index(species)]])
            draw_caps(pen, caps, box.x - 3, box.bottom + 6)
            _draw_plus(pen, box.x + caps_width(pen, caps) + 7, box.bottom + 12, theme.TEXT)


def _draw_plus(pen: Pen, x: float, y: float, colour: theme.Colour) -> None:
    for bar in (Box(x - 8, y - 2, 16, 4), Box(x - 2, y - 8, 4, 16)):
        pen.fill(bar, colour)


def _draw_maths(frame: Frame, lab: Lab) -> None:
    equations, facts = frame.layout.mathematics
    state = lab.sim, lab.chosen
    for box, draw, life in ((equations, draw_equations, CURVES), (facts, draw_facts, FIGURES)):
        frame.pen.on_touch(box, Press(None))
        layer(frame.pen, draw.__name__, box, state, partial(draw, box=box, lab=lab), life)


def _draw_sentences(frame: Frame, lab: Lab, stage: Box, narration: str, long_line: str) -> None:
    pen, language, room = frame.pen, frame.pen.language, stage.inset(0, 10)
    if narration:
        room = draw_caption(
            frame, narration, theme.ACCENT if lab.sim.stopped else theme.TEXT, stage
        )
    if len(frame.layout.counters) > 2:
        room = room.cut_top(24)[1]  # for the keys that hang from the counters
    if long_line:
        room = draw_pill(pen, room, long_line, theme.BODY, at_top=True)
    if credit := preset_text(lab.preset, "credit", language):
        room = draw_pill(pen, room, credit, theme.TICK, at_top=True)
    room = draw_notice(frame, room, lab.density)
    if lab.paused:
        paused = language.text("status.paused_at", t=language.number(lab.sim.t, 5))
        draw_pill(pen, room, paused, theme.CAPTION, theme.ACCENT, at_top=True)
    elif lab.hurrying:
        draw_pill(pen, room, language.text("status.hurrying"), theme.BODY, theme.ACCENT, True)


def _tap_field(screen: Box, x: float, y: float) -> Intent:
    return TapField(x / screen.w, y / screen.h)
