"""From a lesson file to a lesson. The built-in ones and a museum's have one format."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from lvgame.base import values
from lvgame.base.assets import ASSETS
from lvgame.base.errors import InputError, choose, quote
from lvgame.base.lazy import Deferred
from lvgame.base.table import Reader, ReadFile, Table, among, read_document, read_file, reporting
from lvgame.game.lessons.claims import CLAIMS, Claim, Measure
from lvgame.game.lessons.lesson import Answer, Change, Lesson
from lvgame.game.props import Prop
from lvgame.model.declaration import Model
from lvgame.model.files.equations import species_named
from lvgame.model.files.read import read_animal, read_habitat, read_words
from lvgame.model.preset import Catalogue, Preset
from lvgame.model.presets import find_model, parameter_name, shipped_presets
from lvgame.model.scales import DEFAULT_DENSITY, DENSITY_LIMITS
from lvgame.sim.commands import Experiment

FORMAT_VERSION = 1
LONGEST_TEXTS = {"title": 40, "question": 100, "action": 40, "why": 160}
LONGEST_ANSWER = 40

_KEYS = (
    *LONGEST_TEXTS, "version", "order", "preset", "model", "habitat", "animals", "density",
    "before", "after", "seconds", "right", "parameters", "change", "answers", "picture",
)  # fmt: skip
_EXPERIMENTS = (Experiment.CHANCE, Experiment.EULER)
_TIME_LIMITS = (0.0, 1e9)
_STEP_LIMITS = (100, 100_000)  # of dt, in a whole lesson
_MOST_CELL_STEPS = 1e8  # some seconds' work
_SECONDS_LIMITS = (5.0, 40.0)
_USUAL_SECONDS = 16.0
_LAST = 1000.0  # the order of a lesson that gives none
_MOST_CLAIMS = 3  # in one answer, for each has a picture


@cache
def shipped_lessons() -> Mapping[str, Lesson]:
    """By id, in their order."""
    return Deferred(_read_shipped)


def _read_shipped() -> dict[str, Lesson]:
    paths = sorted((ASSETS / "lessons").glob("*.toml"))
    lessons = [read_lesson(path, shipped_presets(), built_in=True) for path in paths]
    return {lesson.id: lesson for lesson in sorted(lessons, key=lambda lesson: lesson.order)}


def read_lesson(
    path: Path, presets: Catalogue, read: ReadFile = read_file, built_in: bool = False
) -> Lesson:
    """Raises InputError with one line for each mistake. It does not run the lesson."""
    document = read_document(path, read)
    with reporting() as mistakes:
        file = Table(path, mistakes, top_keys=_KEYS).fill(document, among("key", _KEYS))
        file.get("version", values.version(FORMAT_VERSION), FORMAT_VERSION)
        base = _base(file, presets, path.parent, read)
        if base is None:  # which would fault every parameter and species too
            raise InputError("\n".join(mistakes))
        preset, model = _preset(file, base), base.model
        _require(file, {"after": "after = 30", "right": 'right = "NAME", for [answers.NAME]'})
        tables = _answer_tables(file, model)
        right = file.get("right", values.choice("answer", tables), None) if tables else None
        lesson = Lesson(
            id=path.stem.strip().lower().replace("_", "-"),
            path=path,
            order=file.get("order", values.number(0, _LAST), _LAST),
            preset=preset,
            density=file.get(
                "density", values.number(*DENSITY_LIMITS), base.density or DEFAULT_DENSITY
            ),
            before=file.get("before", values.number(*_TIME_LIMITS), 0.0),
            after=file.get("after", values.number(*_TIME_LIMITS), 0.0),
            seconds=file.get("seconds", values.number(*_SECONDS_LIMITS), _USUAL_SECONDS),
            change=_change(file, model),
            picture=file.each("picture", partial(_pictured, model), 0, 2) or (),
            answers=tuple(_answer(name, table, model) for name, table in tables.items()),
            right=list(tables).index(right) if right else 0,
            texts={} if built_in else _texts(file, tables),
        )
        if not mistakes:
            _check_whole(file, lesson)
        return lesson


def _require(table: Table, examples: Mapping[str, str]) -> None:
    for key, example in examples.items():
        if key not in table.values:
            table.complain(key, f"is missing; expected a line such as {example}")


def _base(file: Table, presets: Catalogue, folder: Path, read: ReadFile) -> Preset | None:
    if ("preset" in file.values) == ("model" in file.values):
        file.complain("", 'expected either preset = "ID" or model = "FILE.toml"')
        return None
    if "model" in file.values:
        return file.get("model", lambda _, name: find_model(name, {}, folder, read), None)
    return file.get("preset", lambda _, name: presets[choose("preset", name, presets)], None)


def _preset(file: Table, base: Preset) -> Preset:
    numbers = {**base.values, **_numbers(file, "parameters", base.model)}
    count = len(base.model.species)
    return replace(
        base,
        values=numbers,
        edited=base.edited or numbers != base.values,
        habitat=file.get("habitat", read_habitat, base.habitat),
        animals=file.each("animals", read_animal, count, count) or base.animals,
    )


def _numbers(parent: Table, key: str, model: Model) -> dict[str, float]:
    table = parent.table(key, partial(parameter_name, model))
    found = {
        n: table.get(n, values.number(*model.parameters[n].limits), None) for n in table.values
    }
    return {name: value for name, value in found.items() if value is not None}


def _change(file: Table, model: Model) -> Change:
    table = file.table("change", among("key", ("gauges", "take", "release", "experiment", "stir")))

    def by_species(key: str, read: Reader[float]) -> dict[int, float]:
        amounts = table.table(key, _species_or(model))
        return {model.names.index(name): amounts.get(name, read, 0.0) for name in amounts.values}

    gauges = _numbers(table, "gauges", model)
    for start in model.starts:
        if start.name in gauges:
            table.complain("gauges", f"{start.name} would restart the run; use take or release")
    experiment = table.get("experiment", values.choice("experiment", _EXPERIMENTS), None)
    return Change(
        gauges,
        by_species("take", values.share(0, 1)),
        by_species("release", values.number(0, 1e9)),
        Experiment(experiment) if experiment else None,
        table.get("stir", values.switch, False),
    )


def _pictured(model: Model, _name: str, value: object) -> Prop | int:
    if value in model.names:
        return model.names.index(str(value))
    name = choose("picture or species", value, (*map(str, Prop), *model.names))
    return model.names.index(name) if name in model.names else Prop(name)


def _species_or(model: Model, others: Collection[str] = ()) -> Callable[[str], str]:
    def proper(spelling: str) -> str:
        other = spelling.lower() in others and spelling not in model.names
        return spelling.lower() if other else species_named(spelling, dict.fromkeys(model.names))

    return proper


def _answer_tables(file: Table, model: Model) -> dict[str, Table]:
    answers = file.table("answers", str.lower)
    if not 2 <= len(answers.values) <= 3:
        count = len(answers.values)
        answers.complain("", f"expected two or three tables headed [answers.NAME], not {count}")
        return {}
    return {name: answers.table(name, _species_or(model, ("text",))) for name in answers.values}


def _answer(name: str, table: Table, model: Model) -> Answer:
    species = [key for key in table.values if key != "text"]
    if not 1 <= len(species) <= _MOST_CLAIMS:
        example = f'{model.names[0]} = "more"'
        table.complain("", f"expected one to {_MOST_CLAIMS} lines such as {example}")
    claims = {model.names.index(key): table.get(key, _claim, CLAIMS["stay"]) for key in species}
    return Answer(name, claims)


def _claim(_name: str, value: object) -> Claim:
    return CLAIMS[choose("claim", value, CLAIMS)]


def _texts(file: Table, answers: Mapping[str, Table]) -> dict[str, dict[str, str]]:
    _require(file, {key: f'{key} = "..."' for key in ("title", "question", "why")})
    texts = {key: read_words(file, key, most) for key, most in LONGEST_TEXTS.items()}
    for name, table in answers.items():
        _require(table, {"text": 'text = "More rabbits"'})
        texts[f"answer.{name}"] = read_words(table, "text", LONGEST_ANSWER)
    return texts


def _check_whole(file: Table, lesson: Lesson) -> None:
    """What only shows when the parts are put together."""
    step = lesson.preset.model.step.name
    dts = lesson.preset.values[step], lesson.change.gauges.get(step, lesson.preset.values[step])
    fewest, most = _STEP_LIMITS
    if lesson.after < fewest * max(dts):
        file.complain("after", f"must be at least {fewest * max(dts):g}, which is {fewest} steps")
    elif lesson.length > most * min(dts):
        limit = f"{most * min(dts):g}, which is {most} steps"
        file.complain("after", f"together with before it must be at most {limit}")
    elif (space := lesson.preset.space) and lesson.length / min(
        dts
    ) * space.cells > _MOST_CELL_STEPS:
        limit = (
            f"{_MOST_CELL_STEPS / space.cells * min(dts):.3g} on a grid of {space.cells:,} cells"
        )
        file.complain("after", f"together with before it must be at most {limit}")
    if lesson.change.stir and not lesson.preset.space:
        file.complain("change.stir", "needs a preset or a model that is in space")
    for answer in lesson.answers:
        for claim in answer.claims.values():
            place, word = f"answers.{answer.name}", quote(claim.name)
            if claim.needs_before and not lesson.before:
                file.complain(place, f"{word} needs a time to compare with, such as before = 10")
            if (claim.measure is Measure.RECORDS) != (lesson.measure is Measure.RECORDS):
                file.complain(place, "exact, near and astray do not mix with other claims")
            if claim.measure is Measure.RECORDS and not lesson.preset.observed:
                file.complain(place, f"{word} needs a preset or a model with records")
            if claim.measure is Measure.GAP and not lesson.has_twin:
                file.complain(place, f"{word} needs an experiment, or a model with a second start")
