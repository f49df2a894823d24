"""The gauges of a model file: made to measure, unless [gauges] describes them."""

from collections.abc import Iterable
from dataclasses import replace

from lvgame.base import values
from lvgame.base.errors import InputError, unknown
from lvgame.base.table import Table, among
from lvgame.model.formula.names import plain
from lvgame.model.formula.tree import Formula, Operation, names_in, parts
from lvgame.model.parameters import Parameter, round_up

_KEYS = ("name", "symbol", "range", "step", "limits")
_NUMBER = values.number(-1e12, 1e12)


def divisors(formulas: Iterable[Formula]) -> set[str]:
    """The names that stand below a line, where zero would be a mistake."""
    divisions = (p for each in formulas for p in parts(each) if isinstance(p, Operation))
    return {name for part in divisions if part.sign == "/" for name in names_in(part.right)}


def gauge_tables(file: Table, names: Iterable[str]) -> dict[str, Table]:
    """What the file says of each of these parameters; an empty table if nothing."""
    known = list(names)

    def proper_name(spelling: str) -> str:
        if plain(spelling) not in known:
            raise unknown("parameter", spelling, known)
        return plain(spelling)

    gauges = file.table("gauges", proper_name)
    return {name: gauges.table(name, among("key", _KEYS)) for name in known}


def described(gauge: Parameter, value: float, table: Table) -> Parameter:
    gauge = replace(
        gauge,
        symbol=table.get("symbol", values.text(8), gauge.symbol),
        limits=table.get("limits", _pair, gauge.limits),
    )
    if span := table.get("range", _pair, None):
        gauge = replace(gauge, span=span, step=round_up((span[1] - span[0]) / 50), given=None)
    if str(table.values.get("step")).lower() == "log":
        gauge = replace(gauge, step=None)
        if gauge.span[0] <= 0:
            table.complain("step", '"log" needs a range above zero, such as range = [0.01, 10]')
    else:
        gauge = replace(gauge, step=table.get("step", values.number(1e-12, 1e12), gauge.step))
    least, most = gauge.limits
    if not all(least <= number <= most for number in (value, *(span or ()))):
        table.complain("", f"its value and its range must lie from {least:g} to {most:g}")
    return replace(gauge, span=(max(least, gauge.span[0]), min(most, gauge.span[1])))


def _pair(name: str, value: object) -> tuple[float, float]:
    if isinstance(value, list) and len(value) == 2:
        low, high = (_NUMBER(name, number) for number in value)
        if low < high:
            return low, high
    raise InputError(f"{name} must be the lowest and the highest value, such as [0, 2]")
