"""The default scene: turn the gauges and watch."""

from lvgame.base.language import Phrase
from lvgame.base.numbers import clamp
from lvgame.game.actions import (
    PRESET_ACTIONS,
    Action,
    Intent,
    Pick,
    PickTool,
    Press,
    Slide,
    Source,
    TapField,
    TapPhase,
)
from lvgame.game.cues import Cue
from lvgame.game.lab import Lab, Plots
from lvgame.game.scenes.scene import BACK, CHANGE, CHOOSE, Hint, Scene, Stage
from lvgame.game.shared import Shared
from lvgame.game.space.hints import cursor_hints
from lvgame.game.space.toolbox import Toolbox
from lvgame.game.wording import speed_phrase
from lvgame.model.preset import Preset
from lvgame.sim.commands import Experiment, SetPopulations, Tool

_MENU = Hint("menu", (Action.CONFIRM,))
_HELP = Hint("help", (Action.HELP,))
_NEXT = Hint("next_preset", (Action.NEXT_PRESET,))
# Which of the lab's pair of species, and whether it is released or removed.
RELEASES = {
    Action.ADD_PREY: (0, 1),
    Action.ADD_PREDATORS: (1, 1),
    Action.REMOVE_PREY: (0, -1),
    Action.REMOVE_PREDATORS: (1, -1),
}


class Explore(Scene):
    name = "explore"

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self.toolbox = Toolbox(self.shared, stage.lab)

    def hears_as_player(self, source: Source) -> bool:
        return source in self.toolbox.cursors

    def update(self, seconds: float) -> None:
        self.toolbox.update(seconds)
        super().update(seconds)

    @property
    def hints(self) -> tuple[Hint, ...]:
        lab = self.stage.lab
        gauges: tuple[Hint, ...] = (CHOOSE, CHANGE) if lab.gauges else ()
        if lab.matching and not lab.maths:
            resume = (Hint("resume", (Action.PAUSE,)),) * lab.paused
            keeps = bool(lab.matching.best) and not self.shared.kiosk
            picture = (Hint("picture", (Action.SCREENSHOT,)),) * keeps
            defaults = Hint("defaults", (Action.DEFAULTS,))
            return (*resume, *gauges, BACK, *picture, _MENU, defaults, _HELP)
        if lab.sim.stopped:
            return (
                Hint("restart", (Action.RESTART,)),
                Hint("defaults", (Action.DEFAULTS,)),
                _MENU,
                _NEXT,
            )
        if self.toolbox.cursors:
            return cursor_hints(self.toolbox)
        if lab.preset.observed:
            gauges += (Hint("fit", (Action.FIT,)),)
        if lab.paused:
            resume = Hint("resume", (Action.PAUSE,)), Hint("step", (Action.STEP,))
            return (*resume, *gauges, _MENU, _HELP)
        pair = (Hint("pair", (Action.NEXT_PAIR,)),) if len(lab.sim.populations) > 2 else ()
        if lab.maths or lab.plots is Plots.LARGE:
            return (*gauges, BACK, _MENU, *pair, Hint("pause", (Action.PAUSE,)), _NEXT, _HELP)
        release = Hint("release", (Action.ADD_PREY, Action.ADD_PREDATORS))
        touch = Hint("touch", (), lab.last_released)
        if lab.sim.grid:
            choice = self.toolbox.choice
            touch = Hint("space.touch", (), choice.species if choice.tool is Tool.PAINT else None)
            return (*gauges, touch, _MENU, _NEXT, Hint("space.plots", (Action.PLOTS,)), _HELP)
        swarm = Hint("density", (Action.DENSITY,))
        return (*gauges, touch, _MENU, release, *pair, _HELP, _NEXT, swarm)

    def handle(self, intent: Intent) -> None:
        lab = self.stage.lab
        match intent:
            case Press() if self.toolbox.take(intent):
                pass
            case PickTool(index):
                self.toolbox.pick(index)
            case TapField(x, y) if lab.sim.grid:
                self.toolbox.put_down(intent.source, (x, y))
            case Press(Action.CONFIRM):
                self.stage.open_menu()
            case Press(Action.HELP):
                self.stage.open_help()
            case Press(Action.BACK):
                if lab.sim.experiment not in (Experiment.CHANCE, Experiment.EULER):
                    lab.question = None
                if lab.plots is Plots.LARGE:
                    lab.maths, lab.plots = False, Plots.MINI
                elif lab.maths:
                    lab.maths = False
                elif lab.matching:
                    lab.end_matching()
                elif not self.shared.kiosk:
                    self.stage.open_menu("quit")
                elif self.shared.has_welcome:
                    self.stage.home()
            case Press(action, fine) if action:
                operate(lab, self.shared, action, fine)
            case Slide(name, position):
                for gauge in lab.gauges:
                    if gauge.name == name:
                        lab.choose(name)
                        if position is not None:
                            lab.set_value(name, gauge.value_at(position))
            case Pick(species) if species in range(len(lab.sim.populations)):
                lab.release(species)
            case TapField(x, y):
                lab.release(lab.last_released, place=(x, y))
            case TapPhase(across, up):
                # A lone species is on both sides of its pair, and its plot has it across.
                tapped = dict(enumerate(lab.sim.populations)) | {
                    lab.pair[1]: up,
                    lab.pair[0]: across,
                }
                starts = zip(tapped.values(), lab.preset.model.starts, strict=True)
                lab.apply(SetPopulations(tuple(clamp(n, *start.limits) for n, start in starts)))
                self.shared.cues.append(Cue.RELEASE)


def operate(lab: Lab, shared: Shared, action: Action, fine: bool = False) -> None:
    """Does to the lab what the action's key does."""
    presets = list(shared.settings.presets.values())
    chosen = lab.chosen
    match action:
        case Action.UP | Action.DOWN if chosen:
            index = lab.gauges.index(chosen) + (1 if action is Action.DOWN else -1)
            lab.choose(lab.gauges[index % len(lab.gauges)].name)
        case Action.LEFT | Action.RIGHT if chosen:
            value = lab.sim.system.values[chosen.name]
            direction = 1 if action is Action.RIGHT else -1
            lab.set_value(chosen.name, chosen.nudged(value, direction, fine))
        case Action.PAUSE:
            lab.paused = not lab.paused
        case Action.STEP:
            lab.step_once()
        case Action.RESTART:
            lab.restart()
        case Action.DEFAULTS:
            lab.restore_defaults()
        case Action.NEXT_PRESET | Action.PREVIOUS_PRESET:
            ids = [preset.id for preset in presets]
            step = 1 if action is Action.NEXT_PRESET else -1
            index = ids.index(lab.preset.id) + step if lab.preset.id in ids else 0
            load(lab, shared, presets[index % len(presets)])
        case Action.NEXT_MODEL if lab.matching and lab.matching.other:
            lab.matching.try_other()
        case Action.NEXT_MODEL:
            models = list(dict.fromkeys(preset.model for preset in presets))
            index = models.index(lab.preset.model) + 1 if lab.preset.model in models else 0
            load(lab, shared, next(p for p in presets if p.model is models[index % len(models)]))
        case Action.SLOWER | Action.FASTER:
            lab.step_speed(1 if action is Action.FASTER else -1)
            shared.tell(Phrase("status.speed", {"speed": speed_phrase(lab.speed)}), 1.5)
        case Action.DENSITY:
            lab.step_density()
        case Action.PLOTS:
            lab.step_plots()
        case Action.NEXT_PAIR:
            lab.next_pair()
        case Action.FIT:
            lab.fit()
        case Action.MATHS:
            lab.toggle_maths()
        case _ if action in RELEASES:
            which, direction = RELEASES[action]
            lab.release(lab.pair[which], direction)
        case _ if action in PRESET_ACTIONS:
            siblings = [preset for preset in presets if preset.model is lab.preset.model]
            if PRESET_ACTIONS.index(action) < len(siblings):
                load(lab, shared, siblings[PRESET_ACTIONS.index(action)])


def load(lab: Lab, shared: Shared, preset: Preset) -> None:
    """Loads a preset that a player chose."""
    lab.load(preset)
    shared.count("preset", preset.id)
