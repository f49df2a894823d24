"""Presets and their analysis as plain data, ready for JSON."""

import math
from typing import Any

from lvgame.base.language import Language
from lvgame.model.analysis import (
    Equilibrium,
    algebra,
    coexistence,
    equilibria,
    outcome,
    small_period,
)
from lvgame.model.integrate import State
from lvgame.model.orbit import orbit
from lvgame.model.preset import CUSTOM, Catalogue, Preset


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
    start = State(system.start)
    forms = system.model.closed_forms
    both = coexistence(system)
    lap = orbit(system, start)
    conserved = forms.conserved if forms and all(system.start) else None
    return {
        "preset": CUSTOM if preset.edited else preset.id,
        "model": preset.model.name,
        "parameters": _parameters(preset),
        "equilibrium": both and list(both.point),
        "stability": both and both.stability.value,
        "eigenvalues": both and _eigenvalues(both),
        "outcome": outcome(system, start).value,
        "period": lap and lap.period,
        "small_period": small_period(system),
        "lag": lap and lap.lag,
        "prey_range": lap and list(lap.prey_range),
        "predator_range": lap and list(lap.predator_range),
        "log10_troughs": lap and [log / math.log(10) for log in lap.log_troughs],
        "conserved": conserved and conserved(system.values, *start.logs),
        "equilibria": [
            {
                "point": list(each.point),
                "stability": each.stability.value,
                "eigenvalues": _eigenvalues(each),
            }
            for each in equilibria(system)
        ],
        "thresholds": [
            {key: getattr(each, key) for key in ("name", "parameter", "value", "limit", "holds")}
            for each in algebra(system).thresholds
        ],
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
