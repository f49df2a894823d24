"""The text that an operator has written, wherever in the config it stands."""

from collections.abc import Iterator

from lvgame.base.language import shipped_languages
from lvgame.config.own_presets import FIRST_TWO
from lvgame.game.settings import Settings


def operators_text(settings: Settings) -> Iterator[tuple[str, str]]:
    """Pairs of a place in the config and its text."""
    if settings.title:
        yield "title", settings.title
    for preset in settings.own_presets.values():
        keys = {f"species.{n}": key for n, key in zip(preset.model.names, FIRST_TWO, strict=False)}
        for field, by_language in preset.texts.items():
            yield (
                f"own_presets.{preset.id}.{keys.get(field, field)}",
                " ".join(by_language.values()),
            )
    for lesson in settings.own_lessons.values():
        for field, by_language in lesson.texts.items():
            yield f"{lesson.path.name}: {field}", " ".join(by_language.values())
    for code, language in settings.languages.items():
        if language is not shipped_languages().get(code):
            marks = language.decimal_mark + language.thousands_mark
            yield f"language {code}", " ".join((language.name, marks, *language.strings.values()))
