import numpy as np
import pytest
from scipy.integrate import solve_ivp

from lvgame.model.preset import Observations
from lvgame.model.presets import shipped_presets
from lvgame.sim.analyst import ANALYST, Analyst
from lvgame.sim.commands import Experiment, SetExperiment, SetParameter, SetPopulations, SpreadOut
from lvgame.sim.forecast import Forecast
from lvgame.sim.outlook import Outlook
from lvgame.sim.spatial import SpatialSimulation
from lvgame.sim.worker.task import Task

HUDSON_BAY = shipped_presets()["hudson-bay"].observed


def forecast(sim):
    made = Forecast(sim.system, sim.state, 120)
    made.extend(10**6)
    assert made.done
    return np.array(made.path)


def settle(outlook):
    for _ in range(100):
        outlook.update()
        outlook.consult(ANALYST, 0.1, measure=True)
    return outlook


@pytest.mark.parametrize(
    "preset", [p.id for p in shipped_presets().values() if p.model.closed_forms]
)
def test_the_forecast_is_within_a_pixel_of_scipy(start, solve, preset):
    sim = start(preset)
    path = forecast(sim)
    expected = solve(sim.system, path[:, 0])
    assert (abs(path[:, 1:] - expected) < 2e-3 * expected.max(axis=0)).all()
    if sim.system.model.name == "classic":
        around = np.log(path[:, 1:] / sim.system.theory.coexistence) @ (1, 1j)
        assert 1 <= np.ptp(np.unwrap(np.angle(around))) / (2 * np.pi) < 1.6
    else:
        assert path[-1, 0] >= 120


def test_the_forecast_reaches_the_bottom_of_a_deep_trough(start, solve):
    sim = start("over-predation")
    lowest = solve(sim.system, np.linspace(0, 107, 2000)).min(axis=0)
    np.testing.assert_allclose(forecast(sim)[:, 1:].min(axis=0), lowest, rtol=0.5)


@pytest.mark.parametrize("changes", [{"predator0": 0}, {"prey0": 0, "predator0": 0}, {"beta": 100}])
def test_a_forecast_with_no_loop_to_close_is_short_and_finite(start, changes):
    path = forecast(start(**changes))
    assert len(path) < 1000 and np.isfinite(path).all()


def test_a_change_reshapes_the_forecast_in_the_next_frame(start):
    sim = start()
    outlook = Outlook(sim)
    sim.apply(SetParameter("alpha", 2))
    outlook.update()
    assert outlook.equilibria[-1].point == (10, 20)
    assert outlook.path[:, 1].max() > 20


def test_the_forecast_follows_chance(start, run):
    sim = start()
    sim.apply(SetExperiment(Experiment.CHANCE, 4))
    outlook = settle(Outlook(sim))
    run(sim, 1)
    assert tuple(settle(outlook).path[0]) == sim.populations


def test_the_orbit_is_measured_afresh_after_a_jump(start):
    sim = start()
    outlook = settle(Outlook(sim))
    sim.apply(SetPopulations((0.5, 0.5)))
    assert settle(outlook).ending.cycle.period == pytest.approx(10.97, abs=0.01)


@pytest.mark.parametrize("alpha", [0.5469, 0.8])
def test_the_hudson_bay_fit_matches_an_independent_sum(start, alpha):
    def slopes(_, point):
        hares, lynx = point
        return (alpha - 0.02775 * lynx) * hares, (0.02409 * hares - 0.8001) * lynx

    run = solve_ivp(slopes, (0, 20), (34.04, 5.936), t_eval=range(21), rtol=1e-9).y
    shares = ((run - HUDSON_BAY.counts) ** 2).mean(axis=1) / np.var(HUDSON_BAY.counts, axis=1)

    sim = start("hudson-bay")
    outlook = settle(Outlook(sim, HUDSON_BAY))
    sim.apply(SetParameter("alpha", alpha))
    outlook.update()
    assert outlook.fit.r_squared == pytest.approx(1 - shares.mean(), abs=1e-3)
    assert (outlook.fit.r_squared > 0.9) == (alpha == 0.5469)


def test_no_fit_is_claimed_where_there_is_none(start):
    flat = Observations((0.0, 1.0), ((3.0, 3.0), (2.0, 2.0)))
    assert settle(Outlook(start(), flat)).fit.r_squared is None
    assert settle(Outlook(start(predator0=0, alpha=2), HUDSON_BAY)).fit is None


class Desk:
    """A worker that does its tasks when told to."""

    def __init__(self):
        self.tasks = []

    def submit(self, function, *arguments):
        self.tasks.append((Task(), function, arguments))
        return self.tasks[-1][0]

    def work(self):
        for task, function, arguments in self.tasks:
            if not (task.done or task.cancelled):
                task.finish(function(*arguments), None)


@pytest.fixture
def analyst():
    made = Analyst()
    made.worker = Desk()
    return made


def frames(outlook, analyst, count, working=True):
    for _ in range(count):
        outlook.update()
        outlook.consult(analyst, 0.1)
        if working:
            analyst.worker.work()
    return outlook


def test_findings_are_empty_until_the_worker_has_them(start, analyst):
    outlook = frames(Outlook(start("too-few")), analyst, 10, working=False)
    assert (outlook.equilibria, outlook.outcome, len(analyst.worker.tasks)) == ((), None, 1)
    assert outlook.path.shape[1] == 2
    frames(outlook, analyst, 5)
    assert (len(outlook.equilibria), outlook.outcome) == (4, "depends on start")


def test_a_held_key_asks_nothing_and_drops_what_was_asked(start, analyst):
    sim = start("too-few", A=45)
    sim.apply(SetParameter("A", 46))
    outlook = frames(Outlook(sim), analyst, 5, working=False)
    for threshold in range(50, 60):
        sim.apply(SetParameter("A", threshold))
        frames(outlook, analyst, 1)
    assert [task.cancelled for task, *_ in analyst.worker.tasks] == [True]
    assert frames(outlook, analyst, 8).equilibria[1].point == (59, 0)


def test_a_release_keeps_the_equilibria_and_asks_only_where_it_leads(start, analyst):
    sim = start("too-few")
    outlook = frames(Outlook(sim), analyst, 8)
    sim.apply(SetPopulations((30, 9)))
    assert frames(outlook, analyst, 1).equilibria and outlook.ending is None
    assert frames(outlook, analyst, 8).ending.point == (0, 0)
    assert len(analyst.worker.tasks) == 4


def test_a_preset_is_worked_out_once_even_if_it_is_left_meanwhile(start, analyst):
    frames(Outlook(start("too-few")), analyst, 5, working=False)
    for name in ("kelp-forest", "too-few", "default", "limit-cycle") * 3:
        assert frames(Outlook(start(name)), analyst, 8).outcome
    assert len(analyst.worker.tasks) == 6  # and none for the closed forms


def test_a_failure_is_said_to_be_undecided_and_not_asked_again(start, analyst):
    outlook = Outlook(start("too-few"))
    for _ in range(20):
        frames(outlook, analyst, 1, working=False)
        for task, *_ in analyst.worker.tasks:
            task.finish(None, RuntimeError("gone"))
    assert (outlook.outcome, len(analyst.worker.tasks)) == ("undecided", 3)


@pytest.mark.parametrize(("name", "outcome"), [("default", "cycles"), ("too-few", "coexistence")])
def test_a_run_in_space_has_no_ending_but_knows_the_well_mixed_one(start, analyst, name, outcome):
    sim = SpatialSimulation(start(name).system)
    sim.apply(SpreadOut())
    outlook = frames(Outlook(sim), analyst, 8)
    assert (outlook.ending, outlook.mixed.outcome) == (None, outcome) and outlook.equilibria
