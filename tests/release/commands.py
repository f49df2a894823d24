"""The commands and calls whose results are pinned in printed.json.

That file was written by `python tests/release/commands.py` with release a82ed55 installed.
"""

import contextlib
import io
import json
import shlex
import tempfile
from pathlib import Path

import lvgame
from lvgame.cli.main import main

HERE = Path(__file__).parent
MUSEUM = HERE / "museum"
CONFIG = f"--config {shlex.quote(str(MUSEUM / 'lvgame.toml'))}"

_RENDER = "render --size 480x320 --out {out}/a.png --status {out}/status.json"
_KEYS = (
    "0.2:right 0.5:down 0.8:shift+left",
    "0.2:up 0.5:up 0.8:right",
    "0.2:space 0.5:. 0.8:.",
    "0.2:right 0.5:r",
    "0.2:3 0.5:shift+r",
    "0.2:tab 0.5:tab 0.8:shift+tab",
    "0.2:m 0.5:2 0.8:=",
    "0.2:m 0.5:m 0.8:m",
    "0.2:z 0.4:x 0.6:c 0.8:v",
    "0.2:d 0.4:- 0.6:l 0.8:s",
    "0.2:g 0.5:i",
    "0.2:return",
    "0.2:h",
    "0.2:ctrl+shift+i",
    "0.5:ctrl+shift+q",
)
_CHANGED = (
    "--model classic --set harvest=0.3",
    "--model classic --set e=1",
    "--model classic --set e=1,5",
    "--model classic --set prey0=10 --set y0=10",
    "--model classic --set predator0=0",
    "--model classic --set prey0=0",
    "--model classic --set x₀=0 --set Y0=0",
    "--model classic --set prey0=10.0001 --set predator0=10",
    "--model classic --set α=2 --set gamma=0.001 --set predator0=3000",
    "--model logistic --set predator0=0",
    "--model logistic --set k=35",
    "--model holling --set K=250 --set h=0.6",
    "--model holling --set K=58.5",
    "--model holling --set h=2",
    "--model competition --set a12=1 --set a21=1 --set K2=75",
    "--model competition --set prey0=0",
)
COMMANDS = (
    "presets --json",
    "presets --json --model holling",
    "presets --json {config}",
    "simulate --until 0.05",
    "simulate --preset damped --until 10 --every 0.7",
    "simulate --preset over-predation --until 120 --every 10",
    "simulate --model holling --set K=120 --set e=0.1 --until 30 --every 2.5",
    "simulate --model competition --until 20 --every 2",
    "simulate --method euler --set dt=0.08 --until 12 --every 1",
    "simulate --set alpha=2 --set beta=0.5 --set prey0=50 --set dt=0.08 --until 20 --every 2",
    "simulate --chance --seed 1 --until 3 --every 0.5",
    "simulate --chance --preset limit-cycle --density 2000 --seed 7 --until 3 --every 0.5",
    "simulate {config} --until 5 --every 1",
    "simulate {config} --preset hunt --until 5 --every 1",
    "simulate {config} --model competition --until 5 --every 1",
    *(f"analyze --json {flags}" for flags in _CHANGED),
    *(f"analyze --json {{config}} --preset {name}" for name in ("kelp-forest", "islands", "chaos")),
    "analyze",
    "analyze --preset full-bellies",
    "analyze --preset head-start",
    *(f"{_RENDER} --seconds 1 --keys '{keys}'" for keys in _KEYS),
    f"{_RENDER} --seconds 1 --preset limit-cycle --speed 30 --density 50 --seed 4 --lang fr",
    f"{_RENDER} --seconds 1 --rotate 90 --state-dir {{out}} --keys '0.5:z 0.9:e'",
    f"{_RENDER} --seconds 1 {{config}} --keys '0.2:g 0.4:f 0.6:d 0.8:a'",
    f"{_RENDER} --seconds 1 {{config}} --keys '0.2:w 0.5:w 0.8:b'",
    f"{_RENDER} --seconds 1 {{config}} --kiosk",
    "simulate --until 1 --set alpha=-1",
    "simulate --until 1 --preset nowhere",
    "simulate --until 1000 --every 500 --set predator0=0",
    "analyze --preset damped --model holling",
)
# Of these only the names and types of the fields are pinned: their values are timings, or follow
# the rules of a game.
SHAPES = (
    "bench --json --frames 2 --size 480x320",
    "bench --json --frames 2 --size 480x320 --particles 500",
    "soak --json --hours 0.001 --fps 10 --nth 20 --particle-cap 200 --size 480x320",
    *(
        f"{_RENDER} --seconds 0.2 --challenge {name} --autoplay"
        for name in (
            "calm-the-cycle",
            "fishing-fleet",
            "pest-control",
            "rich-meadow",
            "share-the-pond",
        )
    ),
)


def run(command):
    """The exit status, what was printed, and the status and export that were written."""
    with tempfile.TemporaryDirectory() as folder:
        words = shlex.split(command.format(config=CONFIG, out=shlex.quote(folder)))
        with tempfile.TemporaryFile("w+", encoding="utf-8") as out:
            with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()):
                result = {"exit": main(words)}
            out.seek(0)
            text = out.read()
        result["out"] = json.loads(text) if "--json" in words and text else _table(text)
        for path in Path(folder).iterdir():
            if path.name == "status.json":
                result["status"] = json.loads(path.read_text())
                del result["status"]["pid"]
            elif path.suffix == ".csv":
                result[path.name] = _table(path.read_text())
        return result


def _table(text):
    return [[_cell(cell) for cell in line.split(",")] for line in text.splitlines()]


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def calls(presets):
    """The Python API, on these preset ids."""
    return {
        "presets": lvgame.presets(),
        "analyze": {name: lvgame.analyze(name) for name in presets},
        "simulate": {
            name: [row._asdict() for row in lvgame.simulate(name, until=12, every=6)]
            for name in presets
        },
        "arguments": [
            lvgame.analyze(preset=None, model="holling", parameters={"K": 75, "γ": "0,4"}),
            *(
                [list(row) for row in lvgame.simulate(until=1, every=0.5, **arguments)]
                for arguments in (
                    {"preset": "Damped", "parameters": {"m": 0.1}, "method": "euler"},
                    {"model": "logistic", "chance": True, "density": 10, "seed": 2},
                    {"chance": True},
                )
            ),
        ],
    }


if __name__ == "__main__":
    printed = {command: run(command) for command in (*COMMANDS, *SHAPES)}
    printed["python"] = calls([preset["id"] for preset in lvgame.presets()])
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in printed.items())
    (HERE / "printed.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
