"""The line under the title, for a run that is or has been in space."""

from lvgame.game.lab import Lab
from lvgame.game.space.toolbox import Toolbox
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.panels.header import Heading
from lvgame.view.plots.run import PlottedRun
from lvgame.view.space.tools import tip


def in_space(
    frame: Frame, lab: Lab, toolbox: Toolbox, run: PlottedRun, heading: Heading, narration: str
) -> Heading:
    """It takes in the narration, so that the field stays open."""
    if advice := tip(frame, toolbox, run):
        return heading._replace(line=advice, line_colour=theme.ACCENT)
    captioned = lab.preset.space and not (lab.sim.interventions or lab.is_custom)
    return heading if captioned and heading.line else heading._replace(line=narration)


def in_one_pot(frame: Frame, heading: Heading) -> Heading:
    text = frame.pen.language.text
    return heading._replace(title=text("space.tool.mix"), line=text("space.tip.mix"))
