"""What the theory says about the present parameters."""

import math
from collections.abc import Iterator

from lvgame.base.language import Language, power_of_ten
from lvgame.base.numbers import DEEPEST_FLOAT
from lvgame.game.lab import Lab
from lvgame.game.wording import species_names
from lvgame.model.analysis import Equilibrium
from lvgame.model.theory import Outcome, Threshold
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.legend import titled_backdrop
from lvgame.view.plots.notes import conserved

Fact = tuple[str, str]

_TALLEST_ROW = 54.0


def draw_facts(pen: Pen, box: Box, lab: Lab) -> None:
    room = titled_backdrop(pen, box, pen.language.text("maths.facts")).moved(0, -6)
    rows = list(facts(lab, pen.language))
    high = min(_TALLEST_ROW, room.h / len(rows))
    size = min(theme.BODY, high * 0.78, room.w / 21)
    widest = max(pen.width(label, size) for label, _ in rows)
    for index, (label, value) in enumerate(rows):
        row = Box(room.x, room.y + index * high, room.w, high)
        left, right = row.cut_left(min(widest + 2, room.w * 0.42), 14)
        pen.text(label, left, size, theme.MUTED)
        colour, weight = (theme.TEXT, Weight.REGULAR) if index else (theme.ACCENT, Weight.BOLD)
        pen.text(value, right, size, colour, weight=weight)


def facts(lab: Lab, language: Language) -> Iterator[Fact]:
    text, outlook, system = language.text, lab.outlook, lab.sim.system
    if outlook.outcome is None:
        yield text("maths.outcome"), "…"
        return
    yield text("maths.outcome"), text(f"outcome.{outlook.outcome.name.lower()}")
    shared = next((each for each in outlook.equilibria if all(each.point)), None)
    if shared:
        yield text("maths.equilibrium"), f"{_point(shared, language)}  {_kind(shared, language)}"
        yield text("maths.eigenvalues"), _eigenvalues(shared, language)
    else:
        yield text("maths.equilibrium"), text("maths.none")
    yield from _swings(lab, language)
    if (value := conserved(system, lab.sim.state)) is not None:
        yield text("maths.conserved"), language.number(value, 6)
    for threshold in system.theory.thresholds if system.theory else ():
        symbol = system.model.parameters[threshold.parameter].symbol
        yield text(f"threshold.{threshold.name}"), _condition(threshold, symbol, language)
    for each in reversed(outlook.equilibria):
        if each is not shared:
            place = text("maths.other", point=_point(each, language))
            yield place, f"{_kind(each, language)}, λ = {_eigenvalues(each, language)}"


def _swings(lab: Lab, language: Language) -> Iterator[Fact]:
    text, outlook = language.text, lab.outlook
    estimate = outlook.small_period
    measuring = not outlook.orbit.done and outlook.outcome in (Outcome.CYCLES, Outcome.LIMIT_CYCLE)
    orbit = outlook.orbit.result
    if not orbit and not measuring:
        if estimate:
            yield text("maths.small_period"), language.number(estimate, 4)
        return
    # The rows stay while an orbit is being measured, so that nothing jumps under a held key.
    period = language.number(orbit.period, 4) if orbit else "…"
    if estimate:
        period = text(
            "maths.period_and_estimate", period=period, estimate=language.number(estimate, 4)
        )
    yield text("maths.period"), period
    for species, name in enumerate(species_names(lab.preset, language)):
        if orbit:
            low = _from_log(orbit.log_troughs[species], language)
            yield (
                name,
                text(
                    "maths.range",
                    low=low,
                    high=(orbit.prey_range, orbit.predator_range)[species][1],
                ),
            )
        else:
            yield name, "…"
    yield text("maths.lag"), language.number(orbit.lag) if orbit else "…"


def _from_log(log: float, language: Language) -> str:
    power = log / math.log(10)
    return language.number(math.exp(log)) if power > DEEPEST_FLOAT else power_of_ten(round(power))


def _point(equilibrium: Equilibrium, language: Language) -> str:
    separator = "; " if language.decimal_mark == "," or max(equilibrium.point) >= 1000 else ", "
    return f"({separator.join(map(language.number, equilibrium.point))})"


def _kind(equilibrium: Equilibrium, language: Language) -> str:
    return language.text(f"stability.{equilibrium.stability.name.lower()}")


def _eigenvalues(equilibrium: Equilibrium, language: Language) -> str:
    first, second = equilibrium.eigenvalues
    if first.imag:
        real = f"{language.number(first.real)} ± " if first.real else "±"
        return f"{real}{language.number(first.imag)} i"
    return f"{language.number(first.real)}; {language.number(second.real)}"


def _condition(threshold: Threshold, symbol: str, language: Language) -> str:
    limit = " = ".join(filter(None, (threshold.formula, language.number(threshold.limit, 4))))
    condition = f"{symbol} > {limit}"
    return language.text("maths.holds" if threshold.holds else "maths.fails", condition=condition)
