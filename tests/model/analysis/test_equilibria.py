"""Against algebra: linear systems, polynomials' roots and slopes worked out by hand."""

import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from lvgame.model.analysis import study
from lvgame.model.analysis.equilibria import find_equilibria
from lvgame.model.analysis.slopes import jacobian
from lvgame.model.presets import shipped_presets


def summary(system):
    return [(each.point, each.stability) for each in study.equilibria(system)]


@pytest.mark.parametrize(
    "formula",
    [
        "x*y/(1 + a*x) - x/y",
        "x^a*y^x - y^2 + x^-1",
        "exp(-x*y)*log(x + y) - sqrt(x*y)",
        "sin(x*t)*cos(y) - abs(x - y) + -x*pi",
        "min(x, y, 2)*max(x*y, 0.5) - (x - y)^3",
    ],
)
def test_slopes_are_those_of_small_differences(bind, formula):
    system = bind({"x": (formula + " + 0*a", 1), "y": ("-a*y", 2)}, a=1.7)
    for point in np.random.default_rng(1).uniform(0.2, 3, (20, 2)):
        ahead, behind = (
            np.array([system.derivative(*(point + way * h).tolist(), 0.3) for h in np.eye(2)])
            for way in (1e-6, -1e-6)
        )
        found = np.array(jacobian(system)(*point.tolist(), 0.3))
        assert found == approx((ahead - behind).T / 2e-6, rel=1e-6, abs=1e-7)


@pytest.mark.parametrize(
    ("count", "seed"), [(2, 0), (3, 1), (3, 2), (4, 3), pytest.param(6, 4, marks=pytest.mark.slow)]
)
def test_every_face_of_a_random_community(bind, count, seed):
    random = np.random.default_rng(seed)
    sizes = 10 ** random.uniform(-2, 4, count)
    effects = (random.uniform(-0.3, 1, (count, count)) + np.eye(count)) / sizes
    growth = random.uniform(0.3, 1.5, count)
    species = {
        f"n{chr(97 + i)}": (
            f"n{chr(97 + i)}*({growth[i]}"
            + "".join(f" - ({a})*n{chr(97 + j)}" for j, a in enumerate(effects[i]))
            + ")",
            float(sizes[i]),
        )
        for i in range(count)
    }
    wanted = []
    for size in range(count + 1):
        for face in map(list, combinations(range(count), size)):
            point = np.zeros(count)
            point[face] = np.linalg.solve(effects[face][:, face], growth[face])
            if (point >= 0).all():
                wanted.append(point)
    found = study.equilibria(bind(species))
    assert np.array([each.point for each in found]) == approx(np.array(wanted), rel=1e-9)
    for each, point in zip(found, wanted, strict=True):
        roots = np.linalg.eigvals(np.diag(growth - effects @ point) - point[:, None] * effects)
        assert np.sort_complex(each.eigenvalues) == approx(np.sort_complex(roots), abs=1e-8)
        assert each.stability.startswith("stable") == (roots.real < 0).all()


def test_the_spruce_budworm_has_a_refuge_a_threshold_and_an_outbreak(bind):
    r, q = 0.5, 10
    levels = np.sort(np.roots([-r / q, r, -r / q - 1, r]))
    found = summary(bind({"N": ("r*N*(1 - N/q) - N^2/(1 + N^2)", 1)}, r=r, q=q))
    assert [point[0] for point, _ in found] == approx([0, *levels])
    assert [kind for _, kind in found] == ["unstable node", "stable node"] * 2


def test_several_equilibria_with_both_species(bind):
    """Predators that are put off by a crowd break even at two densities: x² − 5x + 4 = 0."""
    species = {"x": ("x*(1 - x/6) - x*y/(4 + x^2)", 2), "y": ("5*x*y/(4 + x^2) - y", 3)}
    shared = [point for point, _ in summary(bind(species)) if all(point)]
    assert shared == [approx((1, 25 / 6)), approx((4, 20 / 3))]


@pytest.mark.parametrize(("catch", "levels"), [(16, [20, 80]), (24.9999, [49.9, 50.1]), (26, [])])
def test_a_fixed_catch_has_two_levels_or_none(bind, catch, levels):
    found = summary(bind({"N": ("N*(1 - N/100) - H", 90)}, H=catch))
    assert [point[0] for point, _ in found] == approx(levels)


def test_a_double_root_is_one_borderline_equilibrium(bind):
    (only,) = study.equilibria(bind({"N": ("N*(1 - N/100) - 25", 90)}))
    assert (only.point, only.stability, only.isolated) == (approx((50,)), "degenerate", True)


def test_a_species_that_arrives_is_never_absent(bind):
    found = summary(bind({"x": ("2 - x - x*y", 0), "y": ("x*y - y", 3)}))
    assert found == [((2, 0), "saddle"), (approx((1, 1)), "stable node")]


@pytest.mark.parametrize(("room", "rate", "start"), [(50, 2, 5), (1, 1, 0.2), (3000, 0.1, 1)])
def test_a_line_is_reported_once_and_as_a_line_with_its_ends(bind, room, rate, start):
    free = f"(1 - x/{room} - y/{room})"
    species = {"x": (f"x*{free}", start / 2), "y": (f"{rate}*y*{free}", start)}
    origin, *ends, line = study.equilibria(bind(species))
    assert (sum(line.point), line.isolated, line.stability) == (approx(room), False, "degenerate")
    assert origin.isolated and [each.isolated for each in ends] == [False, False]


def test_no_eigenvalue_is_given_where_the_slope_is_infinite(bind):
    origin, capacity = study.equilibria(bind({"N": ("r*N*log(K/N)", 5)}, r=0.3, K=80))
    assert (origin.point, origin.eigenvalues) == ((0,), ())
    assert (capacity.point, capacity.eigenvalues) == (approx((80,)), approx((-0.3,)))


def test_under_seasons_the_mean_growth_decides(bind):
    species = {"x": ("(1 + 3*sin(t))*x*(1 - x/10) - x*y", 5), "y": ("0.1*x*y*sin(t)^2 - y", 1)}
    origin, capacity = study.equilibria(bind(species))
    assert origin.eigenvalues == approx((1, -1))
    assert (capacity.point, capacity.eigenvalues) == (approx((10, 0)), approx((-0.5, -1)))


def test_floquet_exponents_of_coupled_stages_add_up_to_the_mean_trace(bind):
    species = {"young": ("(2 + 2*cos(t))*old - young", 1), "old": ("young - old - old^2", 1)}
    origin = study.equilibria(bind(species))[0]
    assert sum(origin.eigenvalues) == approx(-2)
    assert 0 < origin.eigenvalues[0].real < math.sqrt(2) - 1  # the value without seasons


@pytest.mark.parametrize(
    "name", [name for name, p in shipped_presets().items() if p.system().theory]
)
def test_the_search_finds_what_the_closed_forms_give(name):
    system = shipped_presets()[name].system()
    for found, wanted in zip(find_equilibria(system), study.equilibria(system), strict=True):
        assert (found.point, found.stability) == (approx(wanted.point), wanted.stability)
        assert found.eigenvalues == approx(wanted.eigenvalues, abs=1e-9)
