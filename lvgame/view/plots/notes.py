"""What the plots say in words about experiments, averages and real data."""

from lvgame.base.language import Language
from lvgame.model.declaration import SPECIES, System
from lvgame.model.integrate import State
from lvgame.sim.commands import Experiment
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape
from lvgame.view.plots.legend import Key
from lvgame.view.plots.run import PlottedRun


def series_note(run: PlottedRun, language: Language) -> str:
    """The one figure that the title row has room for."""
    sim, fit = run.sim, run.outlook.fit
    if sim.experiment is not Experiment.NONE:
        return language.text(f"menu.{sim.experiment}.label")
    if run.averaged and (averages := sim.averages.value):
        x, y = (language.steady(average) for average in averages)
        return language.text("plot.averages", x=x, y=y)
    if fit and fit.r_squared is not None:
        score = fit.r_squared
        value = language.fixed(score, 2) if score > -100 else language.number(score, 2, 1e4)
        return language.text("plot.fit", value=value)
    return ""


def series_keys(run: PlottedRun, language: Language) -> list[Key]:
    keys = []
    sim = run.sim
    if sim.experiment is not Experiment.NONE:
        twin = "plot.euler" if sim.experiment is Experiment.EULER else "plot.smooth"
        keys.append(Key(language.text(twin), theme.TWIN))
    if run.observed:
        keys.append(Key(language.text("plot.observed"), theme.TEXT, Shape.DISC))
    if run.averaged and (averages := sim.averages.value):
        for s in SPECIES:
            text = language.text(
                "plot.average", name=run.names[s], value=language.steady(averages[s])
            )
            keys.append(Key(text, theme.SPECIES[s], dashed=True))
    return keys


def trace_keys(run: PlottedRun, language: Language) -> list[Key]:
    """Names the two traces of an experiment."""
    sim = run.sim
    if sim.experiment is Experiment.CHANCE:
        return [
            Key(language.text("plot.chance"), theme.TRACE),
            Key(language.text("plot.smooth"), theme.TWIN),
        ]
    if not (sim.second and sim.second_stretch_start):
        return []
    keys = []
    for name, colour, start, now in (
        ("plot.rk4", theme.TRACE, sim.stretch_start, sim.state),
        ("plot.euler", theme.TWIN, sim.second_stretch_start, sim.second),
    ):
        text = language.text(name)
        before, after = conserved(sim.system, start), conserved(sim.system, now)
        if before is not None and after is not None:
            text = language.text("plot.drift", name=text, value=language.number(after - before, 2))
        keys.append(Key(text, colour))
    return keys


def conserved(system: System, state: State) -> float | None:
    measure = system.model.closed_forms and system.model.closed_forms.conserved
    return measure(system.values, *state.logs) if measure and all(state.populations) else None
