"""The band along the top: the counters, and between them what is shown and its vital figures."""

from dataclasses import replace

from lvgame.base.language import Language
from lvgame.game.lab import Lab
from lvgame.game.wording import density_phrase, preset_text, speed_phrase
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.layers import FIGURES, backdrop, layer
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.counters import draw_counters, draw_species
from lvgame.view.plots.run import PlottedRun

_SEPARATOR = "   ·   "


def draw_header(
    frame: Frame, run: PlottedRun, lab: Lab | None = None, story: str | None = None
) -> None:
    """Without `lab` the middle stays free. `story` takes the place of the preset's caption."""
    layout = frame.layout
    band = Box(0, 0, frame.pen.canvas.get_width() / frame.pen.scale, layout.body.y + 36)
    top, rest = layout.heading.cut_top(44)
    figures, middle = rest.cut_bottom(26)
    words = _words(lab, story, frame.pen.language) if lab else None

    def draw_still(pen: Pen) -> None:
        darken_edge(pen, band, 44, from_top=True)
        draw_species(pen, layout, run.names)
        if words:
            pen.text(words[0], top, 38, theme.TEXT, CENTRE, Weight.BOLD)
            pen.text(words[1], middle, theme.BODY, theme.TEXT if story else theme.MUTED, CENTRE)

    def draw(pen: Pen) -> None:
        backdrop(pen, band, still, draw_still)
        draw_counters(replace(frame, pen=pen), run.sim.populations)
        if lab:
            pen.text(_figures(frame, lab, pen.language), figures, 20, theme.MUTED, CENTRE)

    still = layout, run.names, words
    layer(frame.pen, "header", band, (still, run.sim), draw, FIGURES)


def _words(lab: Lab, story: str | None, language: Language) -> tuple[str, str]:
    """The title and the line under it."""
    custom = lab.is_custom
    title = language.text("status.custom") if custom else preset_text(lab.preset, "title", language)
    # A caption is only sure to be true of an untouched run.
    untouched = not custom and not lab.sim.interventions
    caption = preset_text(lab.preset, "caption", language) if untouched else ""
    return title, story or caption or language.text(f"model.{lab.preset.model.name}.title")


def _figures(frame: Frame, lab: Lab, language: Language) -> str:
    point = lab.sim.system.theory and lab.sim.system.theory.coexistence
    parts = [
        f"t = {language.fixed(lab.sim.t, 2 if lab.paused else 1)}",
        language.text("status.speed", speed=speed_phrase(lab.speed)),
        language.text("status.equilibrium", x=point[0], y=point[1])
        if point
        else language.text("status.no_equilibrium"),
    ]
    if frame.layout.heading.w < 1000:
        return " · ".join(parts)
    return _SEPARATOR.join((*parts, language.say(density_phrase(frame.shared.follower.density))))
