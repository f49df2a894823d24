import json
import subprocess
import sys

import pytest

import lvgame
from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.cli.science import print_analysis, print_presets, print_simulation
from lvgame.model.presets import resolve, shipped_presets

PRESETS = shipped_presets()
LANGUAGE = shipped_languages()[ENGLISH]
OPTIONS = {"every": None, "method": "rk4", "chance": False, "density": 4, "seed": 0}


def test_presets_come_one_to_a_line_or_as_json(capsys):
    print_presets(PRESETS, LANGUAGE, as_json=False)
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == list(PRESETS)
    print_presets(PRESETS, LANGUAGE, as_json=True)
    assert json.loads(capsys.readouterr().out) == lvgame.presets()


def test_the_csv_loses_no_digit(capsys):
    print_simulation(PRESETS["damped"], until="1,25", **OPTIONS | {"every": "0,5"})
    header, *lines = capsys.readouterr().out.splitlines()
    assert header == "t,prey,predator"
    wanted = list(lvgame.simulate("damped", until=1.25, every=0.5))
    assert [tuple(map(float, line.split(","))) for line in lines] == wanted


@pytest.mark.parametrize("until", [None, "", "nan", "-1", "1e300"])
def test_bad_input_prints_nothing(capsys, until):
    with pytest.raises(lvgame.InputError, match="until"):
        print_simulation(PRESETS["default"], until=until, **OPTIONS)
    assert capsys.readouterr().out == ""


def test_the_json_analysis_is_that_of_the_api(capsys):
    print_analysis(PRESETS["limit-cycle"], LANGUAGE, as_json=True)
    assert json.loads(capsys.readouterr().out) == lvgame.analyze("limit-cycle")


@pytest.mark.parametrize(
    ("preset", "changes", "phrases"),
    [
        ("razors-edge", {}, ["10.9685", "6.28319", "(10, 10): centre", "0 +/- 1i", "Conserved V"]),
        ("limit-cycle", {}, ["15.6307", "unstable spiral", "if K > 58.3333: yes (K = 75)"]),
        ("species-1-wins", {}, ["none", "Species 2 can invade if K2 > 114.75: no"]),
        ("default", {"prey0": 1e5}, ["custom", "from 10^-4337.9"]),
        ("limit-cycle", {"K": 1e9, "h": 1.0001e-8}, ["cannot be measured"]),
    ],
)
def test_the_readable_analysis(capsys, preset, changes, phrases):
    print_analysis(resolve(PRESETS, preset, changes=changes.items()), LANGUAGE, as_json=False)
    text = capsys.readouterr().out
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize("command", ["simulate --until 1", "analyze --preset limit-cycle"])
def test_a_calculation_with_a_first_model_loads_nothing_heavy(command):
    script = (
        f"import sys; from lvgame.cli.main import main; assert not main({command.split()});"
        "sys.exit(sorted({'numpy', 'scipy', 'pygame', 'lvgame.game'} & set(sys.modules)) or 0)"
    )
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")
