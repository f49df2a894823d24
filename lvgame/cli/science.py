"""The commands that only calculate: presets, simulate and analyze."""

import json
import math
import sys
from collections.abc import Iterator
from typing import Any

from lvgame.base.language import ENGLISH, Language, shipped_languages
from lvgame.base.numbers import DEEPEST_FLOAT
from lvgame.model.preset import Catalogue, Preset
from lvgame.model.report import listing, report
from lvgame.model.rows import rows
from lvgame.model.theory import Outcome

_LABEL_WIDTH = 20


def print_presets(catalogue: Catalogue, language: Language, as_json: bool) -> None:
    entries = listing(catalogue, language)
    if as_json:
        _print_json(entries)
        return
    widths = {key: max(len(entry[key]) for entry in entries) for key in ("id", "model", "title")}
    for entry in entries:
        columns = (entry[key].ljust(width) for key, width in widths.items())
        print("  ".join((*columns, entry["caption"])).rstrip())


def print_simulation(
    preset: Preset,
    *,
    until: str | None,
    every: str | None,
    method: str,
    chance: bool,
    density: float | None,
    seed: int | str,
) -> None:
    """CSV with every digit that a float has."""
    stream = rows(
        preset,
        until=until,
        every=every,
        method=method,
        chance=chance,
        density=density,
        seed=seed,
    )
    print(",".join(("t", *preset.model.names)))
    sys.stdout.writelines(",".join(map(str, row)) + "\n" for row in stream)


def print_analysis(preset: Preset, language: Language, as_json: bool) -> None:
    """The readable form is English, apart from the preset's title."""
    found = report(preset)
    if as_json:
        _print_json(found)
        return
    title = None if preset.edited else preset.text("title", language)
    lines = (
        ("Preset", f"{found['preset']} ({title})" if title else found["preset"]),
        ("Model", found["model"]),
        ("Parameters", " ".join(f"{k}={v:.12g}" for k, v in found["parameters"].items())),
        ("Outcome", found["outcome"]),
        *_swings(found),
        *_equilibria(found),
        *(("Threshold", _threshold(**threshold)) for threshold in found["thresholds"]),
    )
    for label, text in lines:
        print(label.ljust(_LABEL_WIDTH) + text)


def _print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def _swings(found: dict[str, Any]) -> Iterator[tuple[str, str]]:
    if found["period"]:
        yield "Period", f"{found['period']:.6g}"
    elif found["outcome"] in (Outcome.CYCLES, Outcome.LIMIT_CYCLE):
        yield "Period", "cannot be measured at values this extreme"
    if found["small_period"]:
        yield "Small-swing period", f"{found['small_period']:.6g}"
    if found["period"]:
        prey, predator = found["log10_troughs"]
        yield "Prey", f"from {_power_of_ten(prey)} to {found['prey_range'][1]:.6g}"
        yield "Predators", f"from {_power_of_ten(predator)} to {found['predator_range'][1]:.6g}"
        yield "Lag", f"predators peak {found['lag']:.6g} after the prey"
    if found["conserved"] is not None:
        yield "Conserved V", f"{found['conserved']:.6g}"


def _power_of_ten(exponent: float) -> str:
    return f"{math.pow(10, exponent):.6g}" if exponent > DEEPEST_FLOAT else f"10^{exponent:.6g}"


def _equilibria(found: dict[str, Any]) -> Iterator[tuple[str, str]]:
    if not found["equilibrium"]:
        yield "Coexistence point", "none"
    for each in reversed(found["equilibria"]):
        (x, y), ((first, turn), (second, _)) = each["point"], each["eigenvalues"]
        roots = f"{first:.6g} +/- {turn:.6g}i" if turn else f"{first:.6g} and {second:.6g}"
        label = "Coexistence point" if x and y else "Equilibrium"
        yield label, f"({x:.6g}, {y:.6g}): {each['stability']}, eigenvalues {roots}"


def _threshold(name: str, parameter: str, value: float, limit: float, holds: bool) -> str:
    claim = shipped_languages()[ENGLISH].text(f"threshold.{name}")
    verdict = "yes" if holds else "no"
    return f"{claim} {parameter} > {limit:.6g}: {verdict} ({parameter} = {value:.6g})"
