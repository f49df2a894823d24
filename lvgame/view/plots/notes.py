"""What the plots say in words about experiments, averages and real data."""

from lvgame.base.language import Language
from lvgame.habitats.cast import Member
from lvgame.model.declaration import System
from lvgame.model.integrate import State
from lvgame.sim.commands import NATURE, Experiment
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape
from lvgame.view.plots.legend import Key
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.seasons import GOOD_TIMES, HARD_TIMES

POINT_SHAPES = (Shape.DISC, Shape.DIAMOND, Shape.STAR, Shape.CROSS, Shape.RING, Shape.DART)

_TWINS = {
    Experiment.CHANCE: "plot.smooth",
    Experiment.EULER: "plot.euler",
    Experiment.SECOND_START: "plot.second_start",
}


def series_title(run: PlottedRun, language: Language) -> str:
    """It names what the vertical axis counts."""
    if run.unit:
        return run.unit[0].upper() + run.unit[1:]
    return language.text("plot.animals_seen" if run.scale else "plot.series")


def series_note(run: PlottedRun, language: Language, parted: bool) -> str:
    """The one figure that the title row has room for. A `parted` plot has several lanes."""
    sim, fit = run.sim, run.fit
    if sim.experiment is Experiment.SECOND_START:
        return language.text("plot.two_starts")
    if sim.experiment is not Experiment.NONE:
        return language.text(f"menu.{sim.experiment}.label")
    if run.averaged and (averages := sim.averages.value):
        amounts = " · ".join(run.amount(average, language) for average in averages)
        return language.text("plot.all_averages", values=amounts)
    if fit and fit.r_squared is not None and not run.matching:
        return language.text("plot.fit", value=r2_text(fit.r_squared, language))
    return language.text("plot.own_scales") if parted else ""


def r2_text(score: float | None, language: Language) -> str:
    """With a third decimal where two would call a near match perfect."""
    if score is None:
        return "?"
    if score < -999:
        return language.number(score, 1, 1e3)
    decimals = 0 if score < -99 else 1 if score < -9.9 else 3 if 0.995 <= score < 0.9999 else 2
    return language.fixed(min(score, 0.999) if decimals == 3 else score, decimals)


def records_key(language: Language, species: int, name: str, member: Member) -> Key:
    return Key(language.text("plot.records", name=name), member.text_colour, POINT_SHAPES[species])


def series_keys(run: PlottedRun, language: Language) -> list[Key]:
    keys, sim, text = [], run.sim, language.text
    if sim.experiment in _TWINS:
        keys.append(Key(text(_TWINS[sim.experiment]), theme.TWIN, width=2))
    averages = sim.averages.value if run.averaged else None
    for s, (name, member) in enumerate(zip(run.names, run.cast.members, strict=True)):
        if run.observed:
            keys.append(records_key(language, s, name, member))
        if averages:
            average = text("plot.average", name=name, value=run.amount(averages[s], language))
            keys.append(Key(average, member.colour, dashed=True))
    if run.matching:
        keys.append(Key(text("matching.lines", model=sim.system.model.name), theme.MUTED))
    if sim.system.model.depends_on_time:
        keys.append(Key(text("plot.good_times"), GOOD_TIMES, width=9))
        keys.append(Key(text("plot.hard_times"), HARD_TIMES, width=9))
    if any(mark.command.player is NATURE for mark in sim.interventions):
        keys.append(Key(text("plot.nature"), theme.MUTED, Shape.BOLT))
    return keys


def trace_keys(run: PlottedRun, language: Language) -> list[Key]:
    """Names the two traces of an experiment."""
    sim = run.sim
    if sim.experiment is Experiment.CHANCE:
        return [
            Key(language.text("plot.chance"), theme.TRACE),
            Key(language.text("plot.smooth"), theme.TWIN),
        ]
    if sim.experiment is Experiment.SECOND_START:
        return [
            Key(language.text("plot.first_start"), theme.TRACE),
            Key(language.text("plot.second_start"), theme.TWIN),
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
