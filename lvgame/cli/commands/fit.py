"""`lvgame fit`."""

import json
import math
import sys
import time
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from lvgame.base.errors import InputError, choose, quote
from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.cli.outputs import check_writable, write
from lvgame.cli.start import read_changes, read_choices, read_path
from lvgame.device.install import check_pygame
from lvgame.fitting.model_file import as_model_file
from lvgame.fitting.report import FittedFile, fit_file, report, warnings
from lvgame.model.presets import echo_letters, find_model, read_values

_QUIET_SECONDS = 1.5  # a fit that is over sooner shows no progress
_EVERY_ON_A_TERMINAL, _EVERY_IN_A_LOG = 0.2, 5.0  # seconds


def run(flags: Namespace) -> int:
    path = read_path("the data file", flags.file)
    if path is None:
        raise InputError("fit needs a file of counts, as in `lvgame fit counts.csv`")
    base = find_model("classic" if flags.model is None else flags.model, {})
    changes = read_changes(flags)
    held = read_values(base.model, changes)
    echo_letters(base.model, (name for name, _ in changes))
    language = shipped_languages()[choose("language", flags.lang or ENGLISH, shipped_languages())]
    inputs = [each for each in (path, base.path) if each]
    out, plot = (
        _output("--out", flags.out, ".toml", inputs),
        _output("--plot", flags.plot, ".png", inputs),
    )
    if plot:
        check_pygame()
    progress = _Progress()
    try:
        result = fit_file(path, base, read_choices(flags), held, progress.show)
    except KeyboardInterrupt:
        progress.clear()
        print("lvgame: the fit was interrupted, and nothing was written", file=sys.stderr)
        raise
    finally:
        progress.clear()
    if out:
        write(out, as_model_file(result).encode())
    if plot:
        from lvgame.app.saving import as_png
        from lvgame.view.fit_picture import fit_picture

        write(plot, as_png(fit_picture(result, language)))
    if flags.json:
        print(json.dumps(report(result), indent=2, allow_nan=False))
    else:
        print(*_lines(result), sep="\n")
    return 0


def _output(flag: str, value: str | None, suffix: str, inputs: list[Path]) -> Path | None:
    path = read_path(flag, value)
    if path:
        if path.suffix.lower() != suffix:
            raise InputError(f"{flag} must name a {suffix} file, not {quote(value)}")
        check_writable(flag, path)
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError(f"{flag} would replace {quote(value)}, which the fit reads")
    return path


class _Progress:
    """On standard error: one line that is rewritten on a terminal, and else a line now and then."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _QUIET_SECONDS
        self._width = 0

    def show(self, share: float, r2: float | None) -> None:
        if time.monotonic() < self._due:
            return
        best = "" if r2 is None else f", best R² so far {r2:.3f}"
        line = f"fitting: {share:.0%}{best} (Ctrl+C stops)"
        if sys.stderr.isatty():
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = max(self._width, len(line))
        else:
            print(line, file=sys.stderr, flush=True)
        self._due = time.monotonic() + (_EVERY_ON_A_TERMINAL if self._width else _EVERY_IN_A_LOG)

    def clear(self) -> None:
        if self._width:
            print(f"\r{'':{self._width + 2}}\r", end="", file=sys.stderr, flush=True)
            self._width = 0


def _lines(result: FittedFile) -> Iterator[str]:
    records, fitted = result.records, result.fitted
    yield from records.notes
    yield ""
    origin = f"; t = 0 is {records.origin:.10g}" if records.origin else ""
    yield f"Model {result.base.model.name}, fitted to {records.points} counts{origin}"
    width = max(map(len, fitted.values)) + 2
    yield f"  {'':{width}}{'value':12}95% range"
    for name, value in fitted.values.items():
        yield f"  {name:{width}}{_number(value):12}{_range(result, name)}"
    yield ""
    pairs = zip(records.series, fitted.r2_by_species, strict=True)
    each = ", ".join(f"{series.column} {r2:.3f}" for series, r2 in pairs)
    yield f"R² {fitted.r2:.3f} ({each}): a {fitted.verdict} fit"
    yield from warnings(result)


def _range(result: FittedFile, name: str) -> str:
    if name not in result.fitted.uncertainty:
        return "held"
    if not (found := result.fitted.uncertainty[name]):
        return "no effect" if name in result.fitted.idle else "not pinned down"
    # With enough digits for the ends to differ.
    width = max((found.high - found.low) / max(abs(found.low), abs(found.high)), 1e-5)
    digits = max(3, 1 - math.floor(math.log10(width)))
    ends = f"{_number(found.low, digits)} to {_number(found.high, digits)}"
    return ends if found.pinned else f"{ends} (not pinned down)"


def _number(value: float, digits: int = 4) -> str:
    return f"{float(f'{value:.{digits}g}'):g}"
