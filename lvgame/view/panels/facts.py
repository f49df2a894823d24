"""What the theory says about the present parameters."""

import math
from collections.abc import Iterator

from lvgame.base.language import Language, power_of_ten
from lvgame.base.numbers import DEEPEST_FLOAT
from lvgame.game.lab import Lab
from lvgame.game.wording import species_names
from lvgame.model.analysis.findings import Ending, Equilibrium, coexistence
from lvgame.model.declaration import Point
from lvgame.model.theory import Outcome, Threshold
from lvgame.sim.commands import Experiment
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.legend import titled_backdrop
from lvgame.view.plots.notes import conserved

Fact = tuple[str, str]

_TALLEST_ROW, _SHORTEST_ROW = 54.0, 27.0
_MOST_ROOTS = 3
_WAITING = "…"


def draw_facts(pen: Pen, box: Box, lab: Lab) -> None:
    room = titled_backdrop(pen, box, pen.language.text("maths.facts")).moved(0, -6)
    rows = list(facts(lab, pen.language))
    most = max(2, int(room.h / _SHORTEST_ROW))
    if len(rows) > most:
        rows[most - 1 :] = [("", pen.language.text("analysis.more", number=len(rows) - most + 1))]
    high = min(_TALLEST_ROW, room.h / len(rows))
    size = min(theme.BODY, high * 0.78, room.w / 21)
    widest = max(pen.width(label, size) for label, _ in rows)
    for index, (label, value) in enumerate(rows):
        row = Box(room.x, room.y + index * high, room.w, high)
        crowded = pen.width(value, theme.TICK) + widest + 16 > room.w  # it takes the label's spare
        column = pen.width(label, size) if crowded else widest
        left, right = row.cut_left(min(column + 2, room.w * 0.42), 14)
        pen.text(label, left, size, theme.MUTED)
        colour, weight = (theme.TEXT, Weight.REGULAR) if index else (theme.ACCENT, Weight.BOLD)
        pen.text(value, right, size, colour, weight=weight)


def facts(lab: Lab, language: Language) -> Iterator[Fact]:
    """The most telling first."""
    text, outlook, system = language.text, lab.outlook, lab.sim.system
    yield from _endings(lab, language)
    shared = coexistence(outlook.equilibria)
    if shared:
        place = _point(shared.point, language)
        yield text("maths.equilibrium"), f"{place}  {_kind(shared, language)}"
        if shared.eigenvalues:
            yield text("maths.eigenvalues"), _eigenvalues(shared, language)
    elif outlook.ending and not any(all(each.point) for each in outlook.equilibria):
        none = {1: "analysis.none_alive", 2: "maths.none"}.get(len(system.start), "analysis.none")
        yield text("maths.equilibrium"), text(none)
    yield from _swings(lab, language)
    if not lab.sim.grid and (value := conserved(system, lab.sim.state)) is not None:
        yield text("maths.conserved"), language.number(value, 6)
    for threshold in system.theory.thresholds if system.theory else ():
        symbol = system.model.parameters[threshold.parameter].symbol
        yield text(f"threshold.{threshold.name}"), _condition(threshold, symbol, language)
    others = [each for each in reversed(outlook.equilibria) if each is not shared]
    for each in sorted(others, key=lambda each: each.isolated and not each.stability.attracts):
        place, kind = _point(each.point, language), _kind(each, language)
        if len(each.point) > 2:  # the label has no room for the point, nor the line for eigenvalues
            yield text("maths.other", point="").strip(), f"{place}  {kind}"
        elif each.eigenvalues and each.isolated:
            yield text("maths.other", point=place), f"{kind}, λ = {_eigenvalues(each, language)}"
        else:
            yield text("maths.other", point=place), kind


def _endings(lab: Lab, language: Language) -> Iterator[Fact]:
    text, ending, endings = language.text, lab.outlook.ending, lab.outlook.endings or ()
    if lab.sim.grid:
        yield text("analysis.valid_for"), text("analysis.one_pot")
        mixed = lab.outlook.mixed
        yield text("maths.outcome"), _outcome(mixed, language) if mixed else _WAITING
        return
    if not ending:
        yield text("maths.outcome"), _WAITING
        return
    depends = lab.outlook.outcome is Outcome.DEPENDS_ON_START
    own = _outcome(ending, language)
    yield text("maths.outcome"), text("outcome.depends_on_start") if depends else own
    if ending.lyapunov:
        yield text("analysis.lyapunov"), language.number(ending.lyapunov, 2)
    if depends and ending.is_settled and lab.sim.experiment is not Experiment.CHANCE:
        yield text("analysis.this_run"), own
    others = dict.fromkeys(_outcome(each, language) for each in endings[1:])
    if others.keys() - {own} and ending.is_settled:
        yield text("analysis.elsewhere"), "; ".join(list(others)[:2])


def _outcome(ending: Ending, language: Language) -> str:
    name = ending.outcome.name.lower()
    if ending.cycle and ending.cycle.seasonal:
        name = "seasonal"
    elif ending.outcome is Outcome.COEXISTENCE and len(ending.point or ()) > 2:
        name = "all_settle"
    return language.strings.get(f"outcome.{name}") or language.text(f"analysis.outcome.{name}")


def _swings(lab: Lab, language: Language) -> Iterator[Fact]:
    text, outlook = language.text, lab.outlook
    estimate, ending = outlook.small_period, outlook.ending
    if not (ending and ending.outcome in (Outcome.CYCLES, Outcome.LIMIT_CYCLE)):
        if estimate:
            yield text("maths.small_period"), language.number(estimate, 4)
        return
    # The rows stay while a cycle is being measured, so that nothing jumps under a held key.
    cycle = ending.cycle
    unknown = text("analysis.unmeasured") if outlook.measured else _WAITING
    period = language.number(cycle.period, 4) if cycle else unknown
    if estimate:
        period = text(
            "maths.period_and_estimate", period=period, estimate=language.number(estimate, 4)
        )
    yield text("maths.period"), period
    if outlook.measured and not cycle:
        return
    for species, name in enumerate(species_names(lab.preset, language)):
        if not cycle:
            yield name, _WAITING
        elif logs := cycle.log_ranges[species]:
            low, high = (_from_log(log, language) for log in logs)
            yield name, text("maths.range", low=low, high=high)
    if ending.survivors == (True, True):
        yield text("maths.lag"), language.number(cycle.lags[1] or 0) if cycle else _WAITING


def _from_log(log: float, language: Language) -> str:
    power = log / math.log(10)
    return language.number(math.exp(log)) if power > DEEPEST_FLOAT else power_of_ten(round(power))


def _point(point: Point, language: Language) -> str:
    separator = "; " if language.decimal_mark == "," or max(point) >= 1000 else ", "
    return f"({separator.join(map(language.number, point))})"


def _kind(equilibrium: Equilibrium, language: Language) -> str:
    if not equilibrium.isolated:
        return language.text("analysis.line")
    if not equilibrium.eigenvalues:
        return language.text("analysis.no_slope")
    return language.text(f"stability.{equilibrium.stability.name.lower()}")


def _eigenvalues(equilibrium: Equilibrium, language: Language) -> str:
    texts = []
    for root in equilibrium.eigenvalues:
        if root.imag > 0:
            real = f"{language.number(root.real)} ± " if root.real else "±"
            texts.append(f"{real}{language.number(root.imag)} i")
        elif not root.imag:
            texts.append(language.number(root.real))
    whole = len(texts) <= _MOST_ROOTS and len(equilibrium.eigenvalues) <= _MOST_ROOTS + 1
    return "; ".join(texts if whole else [*texts[: _MOST_ROOTS - 1], _WAITING])


def _condition(threshold: Threshold, symbol: str, language: Language) -> str:
    limit = " = ".join(filter(None, (threshold.formula, language.number(threshold.limit, 4))))
    condition = f"{symbol} > {limit}"
    return language.text("maths.holds" if threshold.holds else "maths.fails", condition=condition)
