"""Presets and their analysis as plain data, ready for JSON."""

import math
from itertools import compress
from typing import Any

from lvgame.base.language import Language
from lvgame.model.analysis import study
from lvgame.model.analysis.findings import (
    Ending,
    Equilibrium,
    coexistence,
    overall,
    small_period,
)
from lvgame.model.analysis.seasons import seasons
from lvgame.model.integrate import State
from lvgame.model.preset import CUSTOM, Catalogue, Preset
from lvgame.model.theory import Outcome


def listing(catalogue: Catalogue, language: Language) -> list[dict[str, Any]]:
    return [
        {
            "id": preset.id,
            "model": preset.model.name,
            "parameters": _parameters(preset),
            "title": preset.text("title", language) or preset.id,
            "caption": preset.text("caption", language) or "",
        }
        for preset in catalogue.values()
    ]


def report(preset: Preset) -> dict[str, Any]:
    """Everything that can be said of a run from the preset's start; see `lvgame.analyze`."""
    system = preset.system()
    model, start = system.model, State(system.start)
    equilibria = study.equilibria(system)
    ending = study.ending(system, equilibria, start)
    endings = study.including(ending, study.endings(system, equilibria), system, start)
    shared, cycle = coexistence(equilibria), ending.cycle
    ranges = [span and list(span) for span in cycle.ranges] if cycle else []
    first_two = [*ranges, None, None][:2]
    conserved = model.closed_forms.conserved if model.closed_forms and all(system.start) else None
    return {
        "preset": CUSTOM if preset.edited else preset.id,
        "model": model.name,
        "species": list(model.names),
        "parameters": _parameters(preset),
        "in_space": preset.space is not None,
        "equilibrium": shared and list(shared.point),
        "stability": shared and shared.stability.value,
        "eigenvalues": shared and _eigenvalues(shared),
        "outcome": overall(ending, endings).value,
        "period": cycle and cycle.period,
        "small_period": small_period(equilibria),
        "lag": cycle.lags[1] if cycle and all(first_two) else None,
        "prey_range": first_two[0],
        "predator_range": first_two[1],
        "ranges": ranges or None,
        "log10_troughs": cycle and [logs and logs[0] / math.log(10) for logs in cycle.log_ranges],
        "lyapunov": ending.lyapunov,
        "season": seasons(system).period,
        "conserved": conserved and conserved(system.values, *start.logs),
        "equilibria": [
            {
                "point": list(each.point),
                "stability": each.stability.value,
                "eigenvalues": _eigenvalues(each),
                "isolated": each.isolated,
            }
            for each in equilibria
        ],
        "ending": _ending(ending, model.names),
        "other_endings": [_ending(each, model.names) for each in endings if each is not ending],
        "thresholds": [
            {key: getattr(each, key) for key in ("name", "parameter", "value", "limit", "holds")}
            for each in (system.theory.thresholds if system.theory else ())
        ],
    }


def _ending(ending: Ending, names: tuple[str, ...]) -> dict[str, Any]:
    return {
        "outcome": ending.outcome.value,
        "survivors": ending.survivors and list(compress(names, ending.survivors)),
        "point": ending.point and list(ending.point),
        "period": ending.cycle and ending.cycle.period,
        "breakdown": str(ending.breakdown) if ending.outcome is Outcome.BREAKS_DOWN else None,
    }


def _parameters(preset: Preset) -> dict[str, float]:
    """A harvest is an experiment, so it is listed only when there is one."""
    return {
        name: value
        for name, value in preset.values.items()
        if value or name != "harvest" or not preset.model.built_in
    }


def _eigenvalues(equilibrium: Equilibrium) -> list[list[float]]:
    return [[value.real, value.imag] for value in equilibrium.eigenvalues]
