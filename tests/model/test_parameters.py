import pytest

from lvgame.base.errors import InputError
from lvgame.model.presets import models, resolve, shipped_presets

PARAMETERS = {name: p for model in models().values() for name, p in model.parameters.items()}
ALPHA, BETA, CAPACITY = (PARAMETERS[name] for name in ("alpha", "beta", "K"))


@pytest.mark.parametrize("fine", [False, True])
@pytest.mark.parametrize("name", PARAMETERS)
def test_nudges_cross_the_gauge_and_come_back_by_the_same_values(name, fine):
    parameter = PARAMETERS[name]

    def walk(value, direction):
        values = [value]
        while (value := parameter.nudged(value, direction, fine)) != values[-1]:
            values.append(value)
        return values

    low, high = parameter.span
    up = walk(low, 1)
    assert up == sorted(up) and up[-1] == high and len(up) > 10
    assert walk(high, -1) == up[::-1]


@pytest.mark.parametrize(
    ("parameter", "value", "direction", "wanted"),
    [
        (ALPHA, 0.5469, 1, 0.55),
        (ALPHA, 0.5469, -1, 0.5),
        (BETA, 0.1, 1, 0.11),
        (BETA, 0.1, -1, 0.095),
        (CAPACITY, 5000, 1, 5000),
        (CAPACITY, 5000, -1, 4995),
    ],
)
def test_a_nudge_lands_on_a_round_value(parameter, value, direction, wanted):
    assert parameter.nudged(value, direction) == wanted


def test_names_symbols_and_decimal_commas_are_understood():
    changes = [("A₁₂", "0,25"), ("k1", 90)]
    chosen = resolve(shipped_presets(), model="Competition", changes=changes)
    assert (chosen.id, chosen.values["a12"], chosen.values["K1"]) == ("coexistence", 0.25, 90)
    assert chosen.edited
    assert not resolve(shipped_presets(), changes=[("α", "1")]).edited


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"preset": "hudsonbay"}, "did you mean 'hudson-bay'"),
        ({"model": "holing"}, "did you mean 'holling'"),
        ({"preset": "damped", "model": "classic"}, "belongs to the logistic model"),
        ({"changes": [("alfa", 1)]}, "did you mean 'alpha'"),
        ({"changes": [("K", 50)]}, "unknown classic parameter 'K'"),
        *(
            ({"changes": [("alpha", bad)]}, "alpha must be a number from 1e-06 to 100")
            for bad in ("nan", float("nan"), -1, 0, "", 1e9, None, True)
        ),
    ],
)
def test_bad_choices_are_named(choices, message):
    with pytest.raises(InputError, match=message):
        resolve(shipped_presets(), **choices)
