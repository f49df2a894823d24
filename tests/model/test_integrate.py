import itertools
import math

import pytest
from pytest import approx

from lvgame.model.breakdown import Breakdown
from lvgame.model.integrate import FLOOR, State, euler_step, rk4_step
from lvgame.model.presets import models, shipped_presets

CLASSIC = models()["classic"]
RATE_CORNERS = list(itertools.product(*(rate.span for rate in CLASSIC.rates[:4])))
START_CORNERS = [(100, 100), (1, 100), (1, 1), (100, 1), (50, 50)]


def run(system, until):
    state, dt = State(system.start), system.values["dt"]
    for _ in range(round(until / dt)):
        state, _ = rk4_step(system, state, 0, dt)
        yield state


def conserved(system, state):
    p, (log_x, log_y) = system.values, state.logs
    return (
        p["delta"] * state.populations[0]
        - p["gamma"] * log_x
        + p["beta"] * state.populations[1]
        - p["alpha"] * log_y
    )


def drift(system):
    """The largest change of V in 1,000 time units, against V or the orbit's energy if smaller."""
    first = conserved(system, State(system.start))
    energy = first - conserved(system, State(system.theory.coexistence))
    states = itertools.islice(run(system, 1000), 0, None, 16)
    return max(abs(conserved(system, state) - first) for state in states) / min(abs(first), energy)


@pytest.mark.slow
@pytest.mark.parametrize("preset", [p.id for p in shipped_presets().values() if p.model is CLASSIC])
def test_v_is_conserved_on_every_preset(system, preset):
    assert drift(system(preset)) < 1e-5


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rates", "start"), list(zip(RATE_CORNERS, itertools.cycle(START_CORNERS)))
)
def test_v_is_conserved_at_the_ends_of_the_gauges(rates, start):
    values = dict(zip(CLASSIC.parameters, (*rates, 0, *start, 0.08), strict=True))
    assert drift(CLASSIC.bind(values)) < 1e-3


@pytest.mark.parametrize("preset", ["default", "slow-spiral", "limit-cycle", "head-start"])
def test_halving_dt_divides_the_error_by_sixteen(system, preset):
    coarse, fine, exact = (list(run(system(preset, dt=dt), 12))[-1] for dt in (0.04, 0.02, 0.002))
    assert math.dist(coarse[0], exact[0]) / math.dist(fine[0], exact[0]) == approx(16, rel=0.2)


def test_a_trough_below_the_float_floor_recovers_with_its_energy(system):
    deep = system("default", alpha=2, beta=0.5, delta=0.003, gamma=0.05, predator0=100, dt=0.08)
    states = list(run(deep, 800))
    sunk = [i for i, state in enumerate(states) if state.sunk]
    assert sunk and states[sunk[0]].populations[0] == FLOOR
    assert max(state.populations[0] for state in states[sunk[0] :]) > 1000
    assert conserved(deep, states[-1]) == approx(conserved(deep, states[0]), rel=1e-5)


def test_an_absent_species_stays_absent_and_unchecked_prey_run_away(system):
    alone = system("default", predator0=0, dt=0.05)
    assert list(run(alone, 10))[-1].populations == approx((15 * math.exp(10), 0), rel=1e-6)
    with pytest.raises(Breakdown, match="without bound"):
        list(run(alone, 1000))


def test_a_step_that_needs_too_many_sub_steps_is_refused(system):
    with pytest.raises(Breakdown, match="too fast"):
        next(run(system("damped", K=0.001, prey0=1e9, dt=1), 1))


def test_euler_spirals_outward(system):
    classic = system("default")
    state = State(classic.start)
    laps = [conserved(classic, state)]
    for _ in range(10):
        for _ in range(640):
            state = euler_step(classic, state, 0, 0.01)
        laps.append(conserved(classic, state))
    assert all(after > before + 1e-3 for before, after in itertools.pairwise(laps))


def test_harvesting_both_raises_the_average_prey_and_lowers_the_predators(system):
    for harvest, wanted in ((0, (10, 10)), (0.3, (13, 7))):
        xs, ys, *_ = zip(
            *(s.populations for s in run(system("default", harvest=harvest, dt=0.05), 500)),
            strict=True,
        )
        assert (sum(xs) / len(xs), sum(ys) / len(ys)) == approx(wanted, rel=0.01)
