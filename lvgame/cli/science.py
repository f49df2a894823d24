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
        ("Species", ", ".join(found["species"])),
        ("Parameters", " ".join(f"{k}={v:.12g}" for k, v in found["parameters"].items())),
        ("Outcome", found["outcome"]),
        *_endings(found),
        *_swings(found, preset.model.closed_forms is not None),
        *_equilibria(found),
        *(("Threshold", _threshold(**threshold)) for threshold in found["thresholds"]),
    )
    for label, text in lines:
        print(f"{label} ".ljust(_LABEL_WIDTH) + text)


def _print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def _endings(found: dict[str, Any]) -> Iterator[tuple[str, str]]:
    own, others = found["ending"], found["other_endings"]
    if found["in_space"]:
        yield "Space", "this is true of one well-mixed pot; the run itself is in space"
    if own["outcome"] == Outcome.UNDECIDED:
        yield "This start", "was not seen to rest, repeat or turn chaotic in the time allowed"
    elif (text := _ending(own, found["species"])) != found["outcome"]:
        yield "This start", text
    for other in others:
        yield "Another start", _ending(other, found["species"])
    if found["lyapunov"]:
        yield "Lyapunov exponent", f"about {found['lyapunov']:.2g}"
    if found["season"]:
        yield "Seasons", f"repeat every {found['season']:.6g}; eigenvalues are Floquet exponents"


def _ending(ending: dict[str, Any], species: list[str]) -> str:
    text = str(ending["outcome"])
    if ending["breakdown"]:
        return f"{text}: {ending['breakdown']}"
    if ending["point"]:
        return f"{text}, ending at {_point(ending['point'])}"
    missing = [name for name in species if name not in (ending["survivors"] or species)]
    return f"{text}, without {', '.join(missing)}" if missing else text


def _swings(found: dict[str, Any], is_a_chase: bool) -> Iterator[tuple[str, str]]:
    if found["period"]:
        yield "Period", f"{found['period']:.6g}"
    elif found["outcome"] in (Outcome.CYCLES, Outcome.LIMIT_CYCLE):
        yield "Period", "cannot be measured at values this extreme"
    if found["small_period"]:
        yield "Small-swing period", f"{found['small_period']:.6g}"
    if found["period"]:
        names = ("Prey", "Predators") if is_a_chase else found["species"]
        for name, low, span in zip(names, found["log10_troughs"], found["ranges"], strict=True):
            if span:
                yield name, f"from {_power_of_ten(low)} to {span[1]:.6g}"
        if found["lag"] is not None:
            lag, (first, second, *_) = f"{found['lag']:.6g}", names
            own = f"the peak of {second} comes {lag} after that of {first}"
            yield "Lag", f"predators peak {lag} after the prey" if is_a_chase else own
    if found["conserved"] is not None:
        yield "Conserved V", f"{found['conserved']:.6g}"


def _power_of_ten(exponent: float) -> str:
    return f"{math.pow(10, exponent):.6g}" if exponent > DEEPEST_FLOAT else f"10^{exponent:.6g}"


def _equilibria(found: dict[str, Any]) -> Iterator[tuple[str, str]]:
    shared = "Coexistence point" if len(found["species"]) > 1 else "Equilibrium"
    if len(found["species"]) > 1 and not any(all(each["point"]) for each in found["equilibria"]):
        yield shared, "none"
    for each in reversed(found["equilibria"]):
        roots = [
            f"{real:.6g} +/- {turn:.6g}i" if turn else f"{real:.6g}"
            for real, turn in each["eigenvalues"]
            if turn >= 0
        ]
        text = f"{each['stability']}, eigenvalues {' and '.join(roots)}"
        if not each["isolated"]:
            text = "one of a whole line or surface of equilibria"
        elif not roots:
            text = "stability unknown, as the equations have no constant, finite slope here"
        yield shared if all(each["point"]) else "Equilibrium", f"{_point(each['point'])}: {text}"


def _point(point: list[float]) -> str:
    return f"({', '.join(f'{animals:.6g}' for animals in point)})"


def _threshold(name: str, parameter: str, value: float, limit: float, holds: bool) -> str:
    claim = shipped_languages()[ENGLISH].text(f"threshold.{name}")
    verdict = "yes" if holds else "no"
    return f"{claim} {parameter} > {limit:.6g}: {verdict} ({parameter} = {value:.6g})"
