"""A data file's fit from end to end, and what is said of it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from lvgame.base.errors import InputError
from lvgame.fitting.counts import Array, Counts
from lvgame.fitting.fit import Fitted, Progress, Verdict, fit_model
from lvgame.fitting.observations import observations, wanted_by
from lvgame.fitting.on_scale import check_well_mixed
from lvgame.fitting.runs import FINE, run
from lvgame.fitting.uncertainty import CONFIDENCE
from lvgame.model.declaration import Values
from lvgame.model.preset import Preset
from lvgame.records.reader import read_records
from lvgame.records.series import Choices, Records

_CURVE_POINTS = 1500
_MOST_CALLS = 10_000_000  # far more than the fit's own last run was allowed


@dataclass(frozen=True)
class FittedFile:
    path: Path
    base: Preset  # of the model that was fitted
    records: Records
    fitted: Fitted

    def curves(self) -> tuple[Array, Array]:
        """Times over the span of the records, and a row of populations for each."""
        times = np.linspace(0, self.records.span, _CURVE_POINTS)
        sizes = Counts.of(observations(self.records)).means
        numbers = list(self.fitted.values.values())
        path = run(self.base.model, numbers, times, sizes, FINE, _MOST_CALLS)
        return (times[:0], np.zeros((0, len(sizes)))) if path is None else (times, path)


def fit_file(
    path: Path, base: Preset, choices: Choices, held: Values, progress: Progress | None = None
) -> FittedFile:
    check_well_mixed(base)
    if base.model.step.name in held:
        raise InputError(f"a fit has no step {base.model.step.name}; hold only rates and starts")
    records = read_records(path, wanted_by(base.model), choices)
    try:
        fitted = fit_model(base.model, observations(records), held, progress)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return FittedFile(path, base, records, fitted)


def report(result: FittedFile) -> dict[str, Any]:
    """As `lvgame.fit` describes it."""
    records, fitted = result.records, result.fitted
    return {
        "model": result.base.model.name,
        "species": [series.column for series in records.series],
        "points": records.points,
        "parameters": dict(fitted.values),
        "r2": round(fitted.r2, 6),
        "r2_by_species": [round(r2, 6) for r2 in fitted.r2_by_species],
        "verdict": fitted.verdict.value,
        "confidence": CONFIDENCE,
        "uncertainty": {name: each and each._asdict() for name, each in fitted.uncertainty.items()},
        "unpinned": fitted.unpinned,
        "held": [name for name in fitted.values if name not in fitted.uncertainty],
        "time": {"column": records.time_name, "unit": records.time_unit, "origin": records.origin},
        "notes": list(records.notes),
        "warnings": warnings(result),
    }


def warnings(result: FittedFile) -> list[str]:
    fitted, found = result.fitted, []
    if fitted.verdict is Verdict.POOR:
        r2, series = min(
            zip(fitted.r2_by_species, (s.column for s in result.records.series), strict=True)
        )
        found.append(
            f"The model fits badly: it explains {max(r2, 0):.0%} of the variation in {series!r}."
            " Its rates say little about these animals."
        )
    elif fitted.verdict is Verdict.ROUGH:
        found.append(f"The fit is rough: {1 - fitted.r2:.0%} of the variation is left unexplained.")
    if fitted.streaky:
        found.append(
            "The curves miss the counts in streaks, so the model lacks something."
            " The ranges are widened for that."
        )
    if fitted.idle:
        found.append(
            f"The counts show no sign of {', '.join(fitted.idle)}:"
            " the best value is one that has no effect."
        )
    if loose := [name for name in fitted.unpinned if name not in fitted.idle]:
        found.append(
            f"The counts cannot pin down {', '.join(loose)}: half or double the value might fit"
            " as well. More counts would help, or hold one with --set."
        )
    return found
