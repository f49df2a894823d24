"""Models as teachers type them, against SciPy on the same equations written out in Python."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

import lvgame
from lvgame.model.presets import resolve, shipped_presets


def toml(equations, start, **parameters):
    tables = {"equations": equations, "parameters": parameters, "start": start}
    return "".join(
        f"[{name}]\n" + "".join(f"{key} = {value!r}\n" for key, value in table.items())
        for name, table in tables.items()
    )


RING = "uvwxyz"
TYPED = {
    "one species, Gompertz": (
        toml({"N": "r*N*ln(K/N)"}, {"N": 3}, r=0.3, K=3000),
        lambda t, n: [0.3 * n * math.log(3000 / n)],
    ),
    "factored, with pasted signs": (
        toml(
            {"H": "H·(α − β×L) − H²÷K₁", "L": "L·[δ·H − γ]"},
            {"H": 0.4, "L": 0.1},
            α=1,
            β=5,
            δ=2,
            gamma=0.6,
            K1=4,
        ),
        lambda t, h, lynx: [h * (1 - 5 * lynx) - h * h / 4, lynx * (2 * h - 0.6)],
    ),
    "a chemostat, which starts empty": (
        toml(
            {"S": "D*(S0 - S) - u*S*B/(k + S)", "B": "Y*u*S*B/(k + S) - D*B"},
            {"S": 0, "B": 1},
            D=0.3,
            S0=20,
            u=2,
            k=4,
            Y=0.5,
        ),
        lambda t, s, b: [0.3 * (20 - s) - 2 * s * b / (4 + s), s * b / (4 + s) - 0.3 * b],
    ),
    "names that Python or we use": (
        toml(
            {"lambda": "e*lambda*(1 + sin(pi*t)) - k*lambda**2/K - dt*lambda + max"},
            {"lambda": 2},
            e=0.5,
            k=2,
            K=50,
            dt=0.1,
            max=1,
        ),
        lambda t, n: [0.5 * n * (1 + math.sin(math.pi * t)) - n * n / 25 - 0.1 * n + 1],
    ),
    "with a book's keys and numbers": (
        "[equations]\ndN/dt = 'r*N + a*N*P' # N' = .5\nP' = 'P*(N/8 - 1)'\n"
        "[parameters]\nr = .5\na = −0.1\n[start]\nN(0) = 9\nP0 = 4",
        lambda t, n, p: [n * (0.5 - 0.1 * p), p * (n / 8 - 1)],
    ),
    "six in a ring": (
        toml(
            {s: f"{s}*(1 - {s} - a*{RING[i - 1]} - b*{RING[i - 5]})" for i, s in enumerate(RING)},
            {s: 0.1 * (i + 1) for i, s in enumerate(RING)},
            a=0.8,
            b=0.3,
        ),
        lambda t, *n: [n[i] * (1 - n[i] - 0.8 * n[i - 1] - 0.3 * n[i - 5]) for i in range(6)],
    ),
}
BUILT_IN = {
    "kelp-forest": lambda t, k, u, o: [
        k * (1 - k / 120 - 0.0125 * u),
        u * (0.012 * k - 0.1 * o - 0.002 * u - 0.05),
        o * (0.0125 * u - 0.3),
    ],
    "chaos": lambda t, x, y, z: [
        x * (4 - 4 * x / 305 - 9.72 * y / (108 + x)),
        y * (2.592 * x / (108 + x) - 2.97 * z / (27 + y) - 1.06),
        z * (2.214 * y / (27 + y) - 1.07),
    ],
    "too-few": lambda t, m, w: [
        m * ((m - 40) * (160 - m) / 16000 - 0.018 * w),
        w * (0.004 * m - 0.44),
    ],
    "seasons": lambda t, r, f: [
        r * (1 + 0.5 * math.sin(math.pi * t / 5) - r / 100 - 0.04 * f),
        f * (0.016 * r - 0.64),
    ],
}


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "ours.toml").write_text(text, encoding="utf-8")
        return tmp_path / "ours.toml"

    return write


def assert_follows(rows, slopes):
    t, *populations = rows = np.array(list(rows)).T
    exact = solve_ivp(
        lambda t, n: slopes(t, *n), (0, 48), rows[1:, 0], "DOP853", t, rtol=1e-11, atol=1e-13
    )
    assert np.array(populations) == approx(exact.y, rel=1e-5)


@pytest.mark.parametrize("name", TYPED)
def test_a_typed_model_follows_its_equations(file, name):
    text, slopes = TYPED[name]
    assert_follows(lvgame.simulate(model=file(text), until=48, every=12), slopes)


@pytest.mark.parametrize("preset", BUILT_IN)
def test_a_built_in_model_follows_its_equations(preset):
    assert_follows(lvgame.simulate(preset, until=48, every=12), BUILT_IN[preset])


@pytest.mark.parametrize("name", TYPED)
def test_many_individuals_and_small_euler_steps_come_close_to_rk4(file, name):
    path = file(TYPED[name][0])
    step = resolve(shipped_presets(), model=path).model.step.name

    def end(**how):
        return list(lvgame.simulate(model=path, until=3, every=3, **how))[-1]

    assert end(chance=True, density=1e6) == approx(end(), rel=0.03)
    assert end(method="euler", parameters={step: 2e-4}) == approx(end(), rel=0.003)


def test_rows_and_settings_go_by_the_files_own_names(file):
    path = file(TYPED["names that Python or we use"][0])
    changed = resolve(shipped_presets(), model=path, changes=[("k", 3), ("lambda0", 7), ("E", 1)])
    assert [changed.values[n] for n in ("k", "K", "lambda0", "e", "dt")] == [3, 50, 7, 1, 0.1]
    row = next(
        lvgame.simulate(model=str(file(TYPED["a chemostat, which starts empty"][0])), until=1)
    )
    assert row._asdict() == {"t": 0, "S": 0, "B": 1}


@pytest.mark.parametrize(
    ("name", "kinds", "web"),
    [
        ("one species, Gompertz", "BORN", set()),
        ("factored, with pasted signs", "BORN CAUGHT CROWDED_OUT BORN_OF_FOOD STARVED", {(1, 0)}),
        ("a chemostat, which starts empty", "ARRIVED DIED CAUGHT BORN_OF_FOOD STARVED", {(1, 0)}),
        ("six in a ring", "BORN CROWDED_OUT OUTCOMPETED OUTCOMPETED " * 6, set()),
    ],
)
def test_terms_and_who_eats_whom_are_worked_out(file, name, kinds, web):
    model = resolve(shipped_presets(), model=file(TYPED[name][0])).model
    assert [term.kind.name for term in model.terms] == kinds.split()
    assert model.food_web == web


@pytest.mark.parametrize(
    ("equations", "web"),
    [
        ({"P": "s*P*(1 - P/(2*N))", "N": "N*(1 - N/50) - 0.1*N*P"}, {(0, 1)}),  # Leslie and Gower
        ({"N": "N*(1 + a*P)", "P": "P*(-1 + s*N)"}, {(1, 0)}),  # the sign is in the number
        ({"N": "N*(1 - N + s*P)", "P": "P*(1 - P + s*N)"}, set()),  # partners
        ({"N": "N - off*N*P", "P": "off*N*P - P"}, {(1, 0)}),  # switched off for now
    ],
)
def test_the_food_web_does_not_depend_on_how_it_is_written(file, equations, web):
    text = toml(equations, {"N": 10, "P": 4}, s=0.2, a=-0.1, off=0)
    assert resolve(shipped_presets(), model=file(text)).model.food_web == web


def test_a_file_can_name_its_terms(file):
    text = toml({"x": "x - 0.1*x*y - 0.2*x", "y": "0*y"}, {"x": 10, "y": 4})
    assert not resolve(shipped_presets(), model=file(text)).model.food_web
    named = text + '[terms]\nx = ["born", "eaten by y", "harvested"]'
    model = resolve(shipped_presets(), model=file(named)).model
    assert (model.food_web, model.terms[2].kind.name) == ({(1, 0)}, "HARVESTED")


@pytest.mark.parametrize("size", [0.1, 30, 3000, 1e7])
@pytest.mark.parametrize("rate", [0.002, 1, 300])
def test_any_scale_gets_a_watchable_field_and_pace(file, size, rate):
    equations = {"x": "r*x*(1 - y/s)", "y": "r*y*(x/(5*s) - 1)"}
    text = toml(equations, {"x": 6 * size, "y": size}, r=rate, s=size)
    preset = resolve(shipped_presets(), model=file(text))
    assert 60 <= 6 * size * preset.density <= 3000
    assert 4 < math.tau / rate / (preset.speed / 10 * preset.model.tempo) < 12  # seconds a cycle
    for name, gauge in preset.model.parameters.items():
        assert gauge.span[0] < preset.values[name] < gauge.span[1]


def test_numbers_that_are_like_animals_are_shown_as_they_are(file):
    text = toml({"H": "H*(1 - L/12)", "L": "L*(H/62 - 1)"}, {"H": 80, "L": 8})
    assert resolve(shipped_presets(), model=file(text)).density == 1


def test_quick_swings_that_ride_on_slow_ones_are_both_watchable(file):
    equations = {"x": "2 + sin(t) - x", "y": "(2 + sin(t/5) - y)/5"}
    preset = resolve(shipped_presets(), model=file(toml(equations, {"x": 2, "y": 2})))
    quick = math.tau / (preset.speed / 10 * preset.model.tempo)  # seconds
    assert 2.5 < quick < 5 * quick < 20


X = "[start]\nx = 5\n[parameters]\nr = 1\nK = 0\nalpha = 2\n[equations]\nx = "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (X + '"r*x - q*x"', r"equations.x: unknown name 'q'.*\[parameters\]"),
        (X + '"R*x"', "write 'r'"),
        (X + '"r*x*(1 - x"', r"equations.x: a bracket is left open; add its '\)'"),
        (X + '"r*x)"', "closes no bracket"),
        (X + '"2x"', r"equations.x: .*write 2\*x"),
        (X + '"r(1 - x)"', r"write r\*\("),
        (X + '"r*x(t)"', r"write x without \(t\)"),
        (X + '"αx"', r"write α\*x"),
        (X + '"0,5*x"', "decimal point"),
        (X + '"r*x -"', "missing after '-'"),
        (X + '""', "empty"),
        (X + '"e^x"', r"write exp\("),
        (X + '"tan(x)"', "the functions are exp"),
        (X + '"min(x)"', r"min\(a, b\)"),
        (X + '"dx/dt = r*x"', "unknown name 'dx'"),
        (X + "\"__import__('os')\"", "unknown name"),
        (X + '"x.real"', "cannot use '.'"),
        (X + f'"{"(" * 30}x{")" * 30}"', "nested 20 deep"),
        (X + f'"{"-" * 400}x"', "nested 20 deep"),
        (X + f'"{"x + " * 200}x"', "500 characters"),
        (X + f'"{"x+" * 200}x"', "201 terms; the limit is 16"),
        (X + '"r*x*(1 - x/K)"', "the equation of x divides by zero; change that value"),
        (X + '"sqrt(1 - x)"', "the equation of x takes"),
        (X + '"9^9^9^9"', "without bound"),
        (X + '"x"\ny = "y"', r"start.y: is missing; add a line such as y = 10 under \[start\]"),
        (X + '"x"\nr = "r"', "is a species too"),
        (X + '"x"\n[terms]\nx = ["caught"]', "does not fit a term that adds"),
        (X + '"x"\n[terms]\nx = ["born", "died"]', "has 1 terms"),
        (X + '"x"\n[gauges.r]\nrange = [0, 2]\nstep = "log"', "above zero"),
        ('habitat = "moon"\n' + X + '"x"', "unknown habitat"),
        ("version = 2\n" + X + '"x"', "newer lvgame"),
        ("title = 'Nothing'", "expected 1 to 6 species, not 0"),
        ("[equations]\n" + "".join(f'{s} = "1"\n' for s in "abcdefg"), "not 7"),
    ],
)
def test_a_slip_gets_one_short_message_with_the_cure(file, text, message):
    with pytest.raises(lvgame.InputError, match=f"ours.toml: .*{message}") as raised:
        lvgame.simulate(model=file(text), until=1)
    assert "\n" not in str(raised.value)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("x*(1 - x/10) - 3", r"t=5\.14: the equation of x drives it below zero"),  # 2√5 atan √5
        ("-sqrt(x)", r"t=4\.47: the equation of x drives it below zero"),  # 2√5
        ("x/(2 - t)/100", "the equation of x divides by zero"),
        ("x*log(3 - t)", "the equation of x takes the log"),
    ],
)
def test_a_run_that_breaks_down_names_the_equation(file, formula, message):
    with pytest.raises(lvgame.RunError, match=message):
        list(lvgame.simulate(model=file(X + repr(formula)), until=20))


def test_the_examples_on_the_teachers_page_work(file):
    page = (Path(__file__).parents[2] / "docs" / "writing-models.md").read_text(encoding="utf-8")
    path = file("\n".join(re.findall(r"```toml\n(.*?)```", page, re.DOTALL)))
    assert_follows(
        lvgame.simulate(model=path, until=48, every=12),
        lambda t, v, w: [v * (1 - v / 900 - 25 * w / (100 + v)), 0.15 * w * (1 - 30 * w / v)],
    )
