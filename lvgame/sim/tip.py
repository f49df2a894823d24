"""Which one turn of a gauge would bring a model closest to its records."""

from collections.abc import Sequence
from typing import NamedTuple

from lvgame.model.declaration import System
from lvgame.model.parameters import Parameter
from lvgame.model.preset import Observations
from lvgame.sim.fit import fit
from lvgame.sim.job import Work

_WORTH_SAYING = 0.005  # of R²


class Tip(NamedTuple):
    gauge: str
    direction: int


def find_tip(
    system: System, observed: Observations, gauges: Sequence[Parameter]
) -> Work[Tip | None]:
    """Tries one press of each arrow on each gauge."""
    now = yield from fit(system, observed)
    if not now or now.r_squared is None:
        return None
    best, to_beat = None, now.r_squared + _WORTH_SAYING
    for gauge in gauges:
        for direction in (1, -1):
            value = gauge.nudged(system.values[gauge.name], direction)
            then = yield from fit(system.model.bind({**system.values, gauge.name: value}), observed)
            if then and then.r_squared is not None and then.r_squared > to_beat:
                best, to_beat = Tip(gauge.name, direction), then.r_squared
            yield
    return best
