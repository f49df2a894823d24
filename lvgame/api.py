"""The public Python API, which the `lvgame` package exports."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from lvgame.base.errors import InputError, quote
from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.model.preset import Preset
from lvgame.model.presets import find_model, read_values, resolve, shipped_presets
from lvgame.model.report import listing, report
from lvgame.model.rows import rows


def presets() -> list[dict[str, Any]]:
    """The built-in presets, each with `id`, `model`, `parameters`, `title` and `caption`."""
    return listing(shipped_presets(), shipped_languages()[ENGLISH])


def simulate(
    preset: str | None = None,
    *,
    until: float,
    model: str | os.PathLike[str] | None = None,
    parameters: Mapping[str, float] | None = None,
    every: float | None = None,
    method: str = "rk4",
    chance: bool = False,
    density: float | None = None,
    seed: int = 0,
) -> Iterator[Any]:
    """Streams named tuples `(t, prey, predator)` from 0 to exactly `until`, in constant memory.

    The run starts from `preset`, else from the default of `model`, with `parameters` changed.
    `model` may be the path of a model file; the rows then have `t` and that file's species.
    Rows are `every` time units apart (default: the step `dt`), which never changes the run.
    `method` is "rk4" or "euler". With `chance`, each animal is `density` whole individuals (4,
    or what suits a model file) that are born and die at random from `seed`;
    a row between two steps repeats the earlier step.

    Raises InputError at once for a bad value, or for more than a billion steps or rows. Raises
    RunError while streaming if the populations grow too large or change too fast to follow.

    >>> *_, last = simulate("default", until=12)
    >>> last.t, round(last.prey, 4), round(last.predator, 4)
    (12.0, 11.5863, 6.0691)
    """
    chosen = _resolve(preset, model, parameters)
    return rows(
        chosen, until=until, every=every, method=method, chance=chance, density=density, seed=seed
    )


def analyze(
    preset: str | None = None,
    *,
    model: str | os.PathLike[str] | None = None,
    parameters: Mapping[str, float] | None = None,
) -> dict[str, Any]:
    """What the mathematics says of the run that `simulate` would make, as JSON-ready data.

    Every key is always present, and None where it does not apply or cannot be measured:

    - `preset` (an id or "custom"), `model`, `species`, `parameters`: what was analysed. With
      `in_space`, the rest is of the same model well mixed
    - `equilibrium`: the point with every species present; its `stability`; its `eigenvalues`,
      each as [real, imaginary]; and `small_period`, the period of a tiny swing about it
    - `outcome`: where this start leads, such as "cycles", "chaos" or "predators die out"
    - `ending` of this run and `other_endings` of other starts, each with `outcome`, `survivors`,
      `point`, `period` and `breakdown`
    - `period` and `ranges` (each species' [trough, peak]) of the closed orbit or limit cycle;
      `log10_troughs` holds the troughs even when they are too deep for a float
    - `prey_range`, `predator_range` and `lag` (from peak to peak): of the first two species
    - `lyapunov`: the largest exponent, in chaos; `season`: the equations' own period in t
    - `conserved`: the classic model's V
    - `equilibria`: a list with `point`, `stability`, `eigenvalues` and `isolated` (false on a
      line of equilibria), boundaries included
    - `thresholds`: a list with `name`, `parameter`, its `value`, `limit`, and `holds` (value is
      above limit)

    Raises InputError for a bad value.

    >>> round(analyze("razors-edge")["period"], 2)
    10.97
    """
    return report(_resolve(preset, model, parameters))


def fit(
    path: str | os.PathLike[str],
    model: str | os.PathLike[str] = "classic",
    *,
    time: str | int | None = None,
    species: str | Sequence[str | int] | None = None,
    parameters: Mapping[str, float] | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    dates: str | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """Fits a well-mixed model to a file of counts, and returns JSON-ready data. Takes seconds.

    `parameters` are held at the values given. The other keywords are the flags of `lvgame fit`,
    and are needed only where a file is ambiguous. Columns go by name, or by number from 1.

    - `model`; `species`, the columns' names in the model's order; `points`, the counts used
    - `parameters`: every rate and start, in the file's units; `held` names those not fitted
    - `r2`, the mean of `r2_by_species`, which the fit maximises; `verdict`: good, rough or poor
    - `uncertainty`: for each fitted number its standard `error`, and the `low` and `high` ends of
      a range that holds it with `confidence`; or None where it could be anything
    - `unpinned`: the numbers that the counts cannot pin down
    - `time`: its `column`, its `unit` if known, and the `origin` that is t = 0
    - `notes` on what was read and left out, and `warnings` about the fit, in English

    Raises InputError for a bad file or value, and RunError if no run reaches the last count.
    """
    from lvgame.fitting import report as fits
    from lvgame.records.series import Choices

    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be the name of a file, not {quote(path)}")
    base = find_model("classic" if model is None else model, {})
    several = isinstance(species, Sequence) and not isinstance(species, str)
    choices = Choices(
        _text(time),
        tuple(map(str, species or ())) if several else _text(species),
        *map(_text, (sheet, decimal, dates, encoding)),
    )
    held = read_values(base.model, _changes(parameters))
    return fits.report(fits.fit_file(Path(path), base, choices, held))


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def _resolve(preset: str | None, model: object, parameters: object) -> Preset:
    return resolve(shipped_presets(), preset, model, _changes(parameters))


def _changes(parameters: object) -> list[tuple[str, object]]:
    if parameters is None:
        parameters = {}
    if not isinstance(parameters, Mapping):
        raise InputError(f"parameters must be like {{'alpha': 1.2}}, not {quote(parameters)}")
    return list(parameters.items())
