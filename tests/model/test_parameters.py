import pytest

from lvgame.base.errors import InputError
from lvgame.model.presets import echo_letters, models, resolve, shipped_presets

FIRST_MODELS = [model for model in models().values() if model.closed_forms]
PARAMETERS = {name: p for model in FIRST_MODELS for name, p in model.parameters.items()}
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


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("K", 4000),
        ("K", 4050),
        ("K", 3),
        ("delta", 0.0003),
        ("beta", 7),
        ("alpha", 0.004),
        ("m", 1e-4),
        ("prey0", 12345),
    ],
)
def test_a_gauge_spans_the_value_that_it_is_given(name, value):
    gauge = PARAMETERS[name].spanning(value)
    for direction in (-1, 1):
        away = gauge.nudged(value, direction)
        assert 1.001 < (away / value) ** direction < 1.2
        assert gauge.nudged(away, -direction) == value
    assert 0 < gauge.position(value) < 1
    assert gauge.value_at(gauge.position(value) + 0.005) == value


@pytest.mark.parametrize(
    "name", ["rosenzweig-macarthur", "Rosenzweig–MacArthur", "Holling type II"]
)
def test_a_model_goes_by_its_usual_names(name):
    assert resolve(shipped_presets(), model=name).model.name == "holling"


def test_a_books_letter_is_explained_and_never_guessed_at(caplog):
    logistic = models()["logistic"]
    with pytest.raises(InputError, match="gamma: predator deaths") as raised:
        resolve(shipped_presets(), changes=[("d", 1)])
    assert "did you mean" not in str(raised.value)
    echo_letters(logistic, ["e", "m", "alpha", "K"])
    assert caplog.messages == [
        "note: e is harvest: harvest of both",
        "note: m is predator crowding",
    ]
