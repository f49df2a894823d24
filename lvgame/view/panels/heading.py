"""Between the counters: what is being shown, and the run's vital figures."""

from lvgame.base.language import Language
from lvgame.game.lab import Lab
from lvgame.game.wording import density_phrase, preset_text, speed_phrase
from lvgame.view import theme
from lvgame.view.frame import Frame
from lvgame.view.pen import CENTRE
from lvgame.view.typeface import Weight

_SEPARATOR = "   ·   "


def draw_heading(frame: Frame, lab: Lab, story: str | None = None) -> None:
    """`story` takes the place of the preset's caption."""
    pen, language = frame.pen, frame.pen.language
    custom = lab.is_custom
    title = language.text("status.custom") if custom else preset_text(lab.preset, "title", language)
    top, rest = frame.layout.heading.cut_top(44)
    figures, middle = rest.cut_bottom(26)
    pen.text(title, top, 38, theme.TEXT, CENTRE, Weight.BOLD)
    # A caption is only sure to be true of an untouched run.
    untouched = not custom and not lab.sim.marks
    caption = preset_text(lab.preset, "caption", language) if untouched else ""
    caption = story or caption or language.text(f"model.{lab.preset.model.name}.title")
    pen.text(caption, middle, theme.BODY, theme.TEXT if story else theme.MUTED, CENTRE)
    pen.text(_figures(frame, lab, language), figures, 20, theme.MUTED, CENTRE)


def _figures(frame: Frame, lab: Lab, language: Language) -> str:
    point = lab.sim.system.theory.coexistence
    parts = [
        f"t = {language.fixed(lab.sim.t, 2 if lab.paused else 1)}",
        language.text("status.speed", speed=speed_phrase(lab.speed)),
        language.text("status.equilibrium", x=point[0], y=point[1])
        if point
        else language.text("status.no_equilibrium"),
    ]
    if frame.layout.heading.w < 1000:
        return " · ".join(parts)
    return _SEPARATOR.join((*parts, language.say(density_phrase(frame.shared.mirror.density))))
