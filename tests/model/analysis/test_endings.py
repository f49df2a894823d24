"""Against exact solutions, the closed forms, published exponents and the game's own RK4."""

import json
import math
import random

import pytest
from pytest import approx

import lvgame
from lvgame.cli.main import main
from lvgame.model.analysis import study
from lvgame.model.analysis.endings import find_ending
from lvgame.model.integrate import State
from lvgame.model.presets import shipped_presets


def circle(x, y, growth, turning):
    """Circles (10, 10). `growth` is of the radius, per unit of it, and R is its square."""
    dx, dy = f"({x} - 10)", f"({y} - 10)"
    growth = "(" + growth.replace("R", f"({dx}^2 + {dy}^2)") + ")"
    return {
        x: (f"{growth}*{dx} - {turning}*{dy}", 11.5),
        y: (f"{growth}*{dy} + {turning}*{dx}", 10),
    }


@pytest.mark.parametrize("pull", [1, 0.001])
def test_a_limit_cycle_with_a_known_radius_and_period(analyze, pull):
    found = analyze(circle("x", "y", f"{pull}*(4 - R)", 3))
    assert (found["outcome"], found["lyapunov"]) == ("limit cycle", None)
    assert (found["period"], found["lag"]) == approx((math.tau / 3, math.tau / 12), rel=1e-6)
    assert found["ranges"] == [approx([8, 12], rel=1e-6)] * 2


def test_a_cycle_round_a_stable_point_is_one_of_two_endings(analyze):
    found = analyze(circle("x", "y", "0.01*(R - 1)*(9 - R)", 1))
    assert (found["outcome"], found["prey_range"]) == ("limit cycle", approx([7, 13]))
    assert approx([10, 10]) in [other["point"] for other in found["other_endings"]]


def test_a_slow_spiral_is_no_cycle(analyze):
    found = analyze(circle("x", "y", "-0.003", 1))
    assert (found["ending"]["point"], found["period"]) == (approx([10, 10]), None)


@pytest.mark.parametrize(
    "name",
    [
        *("default", "razors-edge", "over-predation", "limit-cycle", "paradox-of-enrichment"),
        *("slow-spiral", "predator-collapse", "coexistence", "species-2-wins"),
    ],
)
def test_following_a_run_gives_what_the_closed_forms_do(name):
    system = shipped_presets()[name].system()
    question = system, study.equilibria(system), State(system.start), 0.0
    found, wanted = find_ending(*question), study.ending(*question)
    assert (found.outcome, found.survivors) == (wanted.outcome, wanted.survivors)
    assert found.point == wanted.point
    if wanted.cycle:
        # Nothing pulls a run back to a neutral cycle, so the solver's drift stays in its measures.
        error = 1e-5 if wanted.outcome == "cycles" else 1e-7
        assert found.cycle.period == approx(wanted.cycle.period, rel=error)
        assert found.cycle.lags == approx(wanted.cycle.lags, rel=1e-5)
        assert found.cycle.log_ranges == tuple(
            approx(r, abs=1e-6, rel=error) for r in wanted.cycle.log_ranges
        )


@pytest.mark.parametrize("name", ["default", "damped", "limit-cycle"])
def test_random_values_end_as_the_closed_forms_say(name):
    preset, chance = shipped_presets()[name], random.Random(name)
    for _ in range(15):
        values = {key: value * 10 ** chance.uniform(-1, 1) for key, value in preset.values.items()}
        system = preset.model.bind(values | {"dt": 0.01})
        question = system, study.equilibria(system), State(system.start), 0.0
        found, wanted = find_ending(*question), study.ending(*question)
        assert found.outcome == wanted.outcome, values
        assert not wanted.cycle or found.cycle.period == approx(wanted.cycle.period, rel=1e-5)


CHASE = {"x": ("x - x*y", 2), "y": ("x*y - y", 1)}
RIVALS = {"x": ("x*(1 - x - 2*y)", 0.3), "y": ("y*(1 - y - 2*x)", 0.2)}
CHAIN = {"x": ("x*(1 - x) - x*y", 1), "y": ("x*y - y/2 - y*z", 1), "z": ("y*z - c*z", 1)}


@pytest.mark.parametrize(
    ("species", "outcome", "point"),
    [
        ({"N": ("N*(1 - N/50)", 1)}, "settles", [50]),
        ({"N": ("N*(1 - N/50)", 50)}, "at equilibrium", [50]),
        ({"N": ("N*(1 - N/50)", 0)}, "empty", [0]),
        ({"N": ("3 - N", 0)}, "settles", [3]),
        ({"N": ("-N^2", 5)}, "all die out", [0]),
        ({"N": ("N/10", 5)}, "grows without bound", None),
        ({"N": ("N^2", 5)}, "grows without bound", None),
        ({"N": ("2", 0)}, "grows without bound", None),
        ({"N": ("N*(1 - N/(50 - 40*exp(-t)))", 1)}, "settles", [50]),
        ({"N": ("N*(N/20 - 1)*(1 - N/50)", 19)}, "depends on start", [0]),
        ({"N": ("N*(N/20 - 1)*(1 - N/50)", 21)}, "depends on start", [50]),
        (RIVALS, "depends on start", [1, 0]),
        (RIVALS | {"x": (RIVALS["x"][0], 0)}, "species 2 wins", [0, 1]),
        (CHASE | {"y": (CHASE["y"][0], 0)}, "prey grow without bound", None),
        (CHASE | {"x": (CHASE["x"][0], 0)}, "predators die out", [0, 0]),
        (CHAIN | {"z": ("y*z - z/4", 1)}, "coexistence", [0.75, 0.25, 0.25]),
        (CHAIN | {"z": ("y*z - z", 1)}, "some die out", [0.5, 0.5, 0]),
        (CHAIN | {"z": ("y*z - z/4", 0)}, "the rest settle", [0.5, 0.5, 0]),
        (
            {"x": ("1e4*(1 - x)*x - x*y", 3), "y": ("0.01*(x - y)*y", 5)},
            "coexistence",
            [0.9999] * 2,
        ),
    ],
)
def test_outcomes(analyze, species, outcome, point):
    found = analyze(species)
    assert (found["outcome"], found["ending"]["point"]) == (outcome, point and approx(point))
    assert found.keys() == lvgame.analyze().keys()
    json.dumps(found, allow_nan=False)


def test_an_epidemic_ends_on_a_line_where_the_final_size_relation_says(analyze):
    found = analyze({"S": ("-0.003*S*I", 999), "I": ("0.003*S*I - I", 1), "R": ("I", 0)})
    left, ill, recovered = found["ending"]["point"]
    assert (left, ill) == (approx(999 * math.exp(-0.003 * recovered), rel=1e-5), 0)
    assert found["outcome"] == "depends on start"
    assert not any(each["isolated"] for each in found["equilibria"][1:])


def test_a_cycle_that_a_third_species_does_not_survive(analyze):
    found = analyze(CHASE | {"z": ("0.5*y*z - z", 1)})
    alone = lvgame.analyze(parameters={"beta": 1, "delta": 1, "prey0": 2, "predator0": 1})
    assert (found["outcome"], found["period"]) == ("cycles", approx(alone["period"]))
    assert (found["ending"]["survivors"], found["ranges"][2]) == (["x", "y"], None)


@pytest.mark.parametrize(
    ("equation", "words"),
    [("N*(1 - N/100) - 30", "of N drives it below zero"), ("-N*sqrt(5 - t)", "of N takes the log")],
)
def test_a_run_that_breaks_down_says_why(analyze, equation, words):
    found = analyze({"N": (equation, 90)})
    assert found["outcome"] == "breaks down" and words in found["ending"]["breakdown"]


@pytest.mark.parametrize(
    ("wave", "period"), [("sin(t)", math.tau), ("(2*sin(t/2)^2 - 1)", math.tau)]
)
def test_a_seasonal_cycle_has_the_swing_of_the_exact_solution(analyze, wave, period):
    found = analyze({"N": (f"5 + {wave} - N", 1)})
    assert (found["outcome"], found["equilibria"]) == ("limit cycle", [])
    assert (found["period"], found["season"]) == approx((period, period))
    assert found["ranges"] == [approx([5 - 0.5**0.5, 5 + 0.5**0.5])]


def test_seasons_that_are_switched_off_do_not_count():
    found = lvgame.analyze("seasons", parameters={"s": 0, "rabbits0": 20})
    assert (found["outcome"], found["season"]) == ("coexistence", None)
    assert found["equilibrium"] == approx([40, 15])


def food_chain(b):
    return {
        "x": (f"x*(1 - x) - 5*x*y/(1 + {b}*x)", 0.8),
        "y": (f"5*x*y/(1 + {b}*x) - 0.1*y*z/(1 + 2*y) - 0.4*y", 0.2),
        "z": ("0.1*y*z/(1 + 2*y) - 0.01*z", 9),
    }


def test_a_cycle_of_several_loops_returns_under_the_games_own_steps():
    found = lvgame.analyze("chaos", parameters={"K": 310})
    rows = lvgame.simulate("chaos", parameters={"K": 310}, until=600, every=found["period"] / 3)
    *_, before, third, _, after, _ = (row[1:] for row in rows)
    assert found["outcome"] == "limit cycle"
    assert after == approx(before, rel=1e-3) and third != approx(before, rel=0.05)


@pytest.mark.slow
def test_a_long_chaotic_transient_is_not_chaos():
    assert lvgame.analyze("chaos", parameters={"K": 300})["outcome"] == "limit cycle"


@pytest.mark.slow
def test_the_chaos_preset_is_chaotic():
    assert lvgame.analyze("chaos")["outcome"] == "chaos"


@pytest.mark.slow
def test_lorenz_attractor_has_its_published_exponent(analyze):
    x, y = "(x - 50)", "(y - 50)"  # moved clear of zero
    found = analyze(
        {"x": ("10*(y - x)", 51), "y": (f"{x}*(28 - z) - {y}", 51), "z": (f"{x}*{y} - 8/3*z", 20)}
    )
    assert (found["outcome"], found["lyapunov"]) == ("chaos", approx(0.906, rel=0.05))


@pytest.mark.slow
def test_four_rivals_that_keep_passing_near_cycles_are_chaotic(analyze):
    found = analyze(
        {
            "w": ("w*(1 - w - 1.09*x - 1.52*y)", 0.3),
            "x": ("0.72*x*(1 - x - 0.44*y - 1.36*z)", 0.46),
            "y": ("1.53*y*(1 - 2.33*w - y - 0.47*z)", 0.13),
            "z": ("1.27*z*(1 - 1.21*w - 0.51*x - 0.35*y - z)", 0.36),
        }
    )
    assert (found["outcome"], found["lyapunov"]) == ("chaos", approx(0.0203, rel=0.1))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("species", "outcome"),
    [
        (food_chain(3), "chaos"),
        (circle("x", "y", "4 - R", 1) | circle("u", "v", "4 - R", 2**0.5), "quasi-periodic"),
        ({"N": ("5 + sin(t) + sin(sqrt(2)*t) - N", 1)}, "quasi-periodic"),
        (circle("x", "y", "-1e-6", 1) | {"z": ("x - z", 1)}, "undecided"),
        (  # May and Leonard's three rivals, who take turns ever more slowly
            {
                "x": ("x*(1 - x - 0.8*y - 1.3*z)", 0.6),
                "y": ("y*(1 - y - 0.8*z - 1.3*x)", 0.3),
                "z": ("z*(1 - z - 0.8*x - 1.3*y)", 0.1),
            },
            "undecided",
        ),
    ],
)
def test_runs_that_never_repeat(analyze, species, outcome):
    found = analyze(species)
    assert (found["outcome"], found["period"]) == (outcome, None)
    assert (found["lyapunov"] is not None) == (outcome == "chaos")


@pytest.mark.parametrize(
    ("species", "words"),
    [
        (RIVALS, ["This start          species 1 wins, ending at (1, 0)", "Another start  "]),
        ({"x": ("x*(1 - x - y)", 0.1), "y": ("y*(1 - x - y)", 0.2)}, ["whole line or surface"]),
        (
            CHASE,
            ["Outcome             cycles", "x                   from 0.406376 to 2", "that of x"],
        ),
        ({"N": ("-1", 5)}, ["breaks down: the equation of N"]),
    ],
)
def test_the_readable_form(write, capsys, species, words):
    assert main(["analyze", "--model", str(write(species))]) == 0
    printed = capsys.readouterr().out
    assert all(each in printed for each in words), printed
