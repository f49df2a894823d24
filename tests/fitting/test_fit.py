import pickle

import numpy as np
import pytest

import lvgame
from lvgame.base.errors import InputError
from lvgame.fitting.fit import Verdict, fit_model
from lvgame.fitting.scaling import Scaling
from lvgame.model.presets import find_model, models, shipped_presets
from tests.fitting.runs import RATES, noisy, observed

CLASSIC = models()["classic"]


@pytest.fixture
def own(tmp_path):
    def own(equations, parameters, start="x = 20, y = 10"):
        text = f"equations = {{{equations}}}\nparameters = {{{parameters}}}\nstart = {{{start}}}"
        (tmp_path / "own.toml").write_text(text)
        return tmp_path / "own.toml"

    return own


@pytest.mark.parametrize(("animals", "time"), [(1, 1), (1e6, 365), (1e-3, 1e-2)])
def test_exact_counts_give_the_true_rates_in_any_unit(animals, time):
    times, counts = noisy()
    counts[0, 5:9] = counts[1, 0] = np.nan
    fitted = fit_model(CLASSIC, observed(times * time, counts * animals))
    expected = {name: value / time for name, value in RATES.items()}
    expected |= {name: expected[name] / animals for name in ("beta", "delta")}
    expected |= {"prey0": 50 * animals, "predator0": 9 * animals, "harvest": 0}
    assert fitted.values == pytest.approx(expected, rel=1e-5)
    assert (fitted.verdict, fitted.unpinned, fitted.streaky) == (Verdict.GOOD, [], False)


@pytest.mark.parametrize("name", ["kelp-forest", "chaos", "too-few", "seasons"])
@pytest.mark.parametrize("animals", [1e-3, 1e4])
def test_a_capacity_inside_a_bracket_follows_the_unit(name, animals):
    model = models()[name]
    usual = np.array(model.bind(model.defaults).usual)
    scaling = Scaling(model, model.defaults)
    factors = scaling.to(usual * animals, 3) / scaling.to(usual, 1)
    found = dict(zip((rate.name for rate in model.rates), factors, strict=True))
    assert (found["K"], found["r"], found["a"]) == pytest.approx(
        (animals, 3, 3 / animals), rel=0.01
    )


def test_many_cycles_with_few_counts_in_each():
    fitted = fit_model(CLASSIC, observed(*noisy(until=130, rows=80, noise=0.15)))
    assert [fitted.values[name] for name in RATES] == pytest.approx([*RATES.values()], rel=0.2)


def test_r2_is_the_mean_of_each_species_and_no_nudge_betters_it():
    seen = shipped_presets()["hudson-bay"].observed
    fitted = fit_model(CLASSIC, seen)

    def r2(values):
        run = np.array([*lvgame.simulate(parameters=values, until=20, every=1)]).T[1:]
        return 1 - np.mean(((run - seen.counts) ** 2).mean(axis=1) / np.var(seen.counts, axis=1))

    assert fitted.r2 == pytest.approx(r2(fitted.values), abs=1e-7)
    for name in RATES:
        for factor in (0.995, 1.005):
            assert r2({**fitted.values, name: fitted.values[name] * factor}) < fitted.r2


@pytest.mark.slow
def test_a_model_fits_no_worse_than_one_that_it_contains(own):
    times, counts = noisy(rows=20, noise=0.3, seed=3)
    seen = observed(times, counts * 1000)
    saturating = own(
        'x = "r*x*(1 - x/K) - a*x*y/(b + x)", y = "c*x*y/(b + x) - m*y"',
        "r = 1, K = 100, a = 2, b = 30, c = 1, m = 0.4",
    )
    classic, logistic, holling, theirs = (
        fit_model(find_model(name, {}).model, seen).r2
        for name in ("classic", "logistic", "holling", saturating)
    )
    assert min(logistic - classic, holling - classic, theirs - holling) > -1e-6


def test_a_users_model_with_three_species_and_a_rate_that_starts_at_zero(own):
    equations = 'g = "r*g*(1 - g/K) - a*g*x + i", x = "b*g*x - c*x*y - x/2", y = "d*x*y - y/4"'
    truth = {"r": 1.5, "K": 80, "a": 0.06, "i": 6, "b": 0.03, "c": 0.1, "d": 0.03}
    path = own(equations, "r=1, K=100, a=0.1, i=0, b=0.05, c=0.05, d=0.02", "g=30, x=20, y=4")
    fitted = fit_model(find_model(path, {}).model, observed(*noisy(path, truth)))
    assert {name: fitted.values[name] for name in truth} == pytest.approx(truth, rel=1e-3)


@pytest.mark.slow
def test_rates_that_only_act_together_are_not_pinned_until_one_is_held(own):
    path = own('x = "r*x - a*f*x*y", y = "d*x*y - m*y"', "r=1, a=0.5, f=0.2, d=0.05, m=0.5")
    model, seen = find_model(path, {}).model, observed(*noisy(noise=0.05))
    assert fit_model(model, seen).unpinned == ["a", "f"]
    fitted = fit_model(model, seen, {"f": 0.1})
    assert (fitted.unpinned, fitted.values["f"]) == ([], 0.1)
    assert fitted.values["a"] == pytest.approx(0.5, rel=0.1)


@pytest.mark.slow
def test_crowding_that_the_counts_do_not_show_is_not_pinned():
    fitted = fit_model(models()["logistic"], observed(*noisy(noise=0.05)))
    assert fitted.unpinned == ["K", "m"]


@pytest.mark.slow
def test_noise_is_a_poor_fit():
    counts = np.random.default_rng(1).uniform(10, 30, (2, 30))
    assert fit_model(CLASSIC, observed(np.arange(30.0), counts)).verdict is Verdict.POOR


@pytest.mark.slow
def test_the_ranges_hold_the_truth_about_as_often_as_they_claim():
    held, errors, values = [], [], []
    for seed in range(20):
        fitted = fit_model(CLASSIC, observed(*noisy(noise=0.1, seed=seed)))
        ranges = [fitted.uncertainty[name] for name in RATES]
        held += [r.low < true < r.high for r, true in zip(ranges, RATES.values(), strict=True)]
        errors.append([each.error for each in ranges])
        values.append([fitted.values[name] for name in RATES])
    assert np.mean(held) > 0.87
    stated_to_true = np.mean(errors, axis=0) / np.std(values, axis=0)
    assert stated_to_true.min() > 0.7 and stated_to_true.max() < 1.6


def test_the_fit_can_go_to_another_process_and_be_stopped():
    function, *arguments = pickle.loads(pickle.dumps((fit_model, CLASSIC, observed(*noisy()))))
    shares = []
    fitted = function(*arguments, progress=lambda share, r2: shares.append(share))
    assert pickle.loads(pickle.dumps(fitted)) == fitted
    assert shares == sorted(shares) and shares[0] == 0 and 0.9 < shares[-1] <= 1
    with pytest.raises(ZeroDivisionError):
        function(*arguments, progress=lambda share, r2: 1 / (share < 0.2))


def test_counts_that_cannot_be_fitted_are_refused():
    times, counts = noisy(rows=3)
    with pytest.raises(InputError, match="6 counts are too few to fit 6"):
        fit_model(CLASSIC, observed(times, counts))
    with pytest.raises(InputError, match="every count of prey is 1"):
        fit_model(CLASSIC, observed(times, counts / counts))
