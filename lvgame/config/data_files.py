"""The key `data` of a museum's own preset: a file of counts, and how to read it."""

from dataclasses import fields
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError
from lvgame.base.files import read_bytes
from lvgame.base.table import ReadFile, Table, among
from lvgame.model.declaration import MOST_SPECIES
from lvgame.model.preset import Preset
from lvgame.records.series import Choices

_CHOICES = tuple(field.name for field in fields(Choices))
_PATH = values.text(1000)


def with_data_file(preset: Table, base: Preset, folder: Path, read: ReadFile) -> Preset:
    """`base` on the scale of the records; or as it is, after a mistake."""
    from lvgame.fitting.observations import wanted_by
    from lvgame.fitting.on_scale import with_records
    from lvgame.records.reader import LARGEST_FILE, parse_records

    name, choices = _read_key(preset)
    with preset.checking("data"):
        if "observed" in preset.values:
            raise InputError("the preset has observed too; keep only one")
        if name:
            path = folder / name
            try:
                data = read(path, lambda source: read_bytes(source, LARGEST_FILE))
                records = parse_records(data, str(path), wanted_by(base.model), choices)
            except OSError as error:
                raise InputError(f"{path}: cannot be read ({error.strerror})") from None
            except InputError as error:
                raise InputError(f"{path}: {error}{_as_key(str(error))}") from None
            return with_records(base, records, path)
    return base


def _read_key(preset: Table) -> tuple[str | None, Choices]:
    if not isinstance(preset.values["data"], dict):
        return preset.get("data", _PATH, None), Choices()
    table = preset.table("data", among("key", ("file", *_CHOICES)))
    if "file" not in table.values:
        table.complain("file", 'is missing; expected file = "counts.csv"')
    given = {key: table.get(key, _word, None) for key in _CHOICES if key != "species"}
    species = table.each("species", _word, 1, MOST_SPECIES)
    columns = species[0] if species and len(species) == 1 else species
    return table.get("file", _PATH, None), Choices(species=columns, **given)


def _word(name: str, value: object) -> str:
    return values.text(1000)(name, str(value) if type(value) is int else value)


def _as_key(message: str) -> str:
    """The reader speaks of flags."""
    key = next((key for key in _CHOICES if f"--{key}" in message), None)
    return f' (here that is data = {{ file = "...", {key} = "..." }})' if key else ""
