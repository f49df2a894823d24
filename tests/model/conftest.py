import math

import pytest

from lvgame.model.presets import resolve, shipped_presets


@pytest.fixture
def system():
    """Makes a preset's system, with some values changed."""
    return lambda preset, **changes: resolve(
        shipped_presets(), preset, changes=changes.items()
    ).system()


@pytest.fixture
def random_system():
    """Draws a system from the gauges' ranges, or log-uniformly from the hard limits."""

    def draw(model, random, hard=False):
        values = {}
        for name, parameter in model.parameters.items():
            low, high = parameter.limits
            wide = math.exp(random.uniform(math.log(low or 1e-4), math.log(high)))
            values[name] = wide if hard else parameter.value_at(random.uniform(0.02, 1))
        if "harvest" in values and random.random() < 0.7:
            values["harvest"] = 0.0
        return model.bind(values)

    return draw
