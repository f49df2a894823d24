"""`lvgame check`."""

import codecs
import platform
import sys
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import lvgame
from lvgame.base.assets import ASSETS
from lvgame.base.errors import InputError, choose
from lvgame.base.files import default_state_dir
from lvgame.base.language import ENGLISH, shipped_text
from lvgame.cli.options import read_lesson_flag, read_settings
from lvgame.config.languages import missing_strings, unused_strings
from lvgame.config.wording import operators_text
from lvgame.device.install import check_pygame
from lvgame.game.lessons.run import faults
from lvgame.game.settings import Settings

_EXAMPLES = {
    "config": "example.toml",
    "lesson": "example-lesson.toml",
    "service": "service/lvgame.service",
    "autostart": "service/lvgame.desktop",
}
_MOST_LISTED = 12


def run(flags: Namespace) -> int:
    if flags.example is not None:
        if flags.config is not None or flags.lesson is not None:
            flag = "--lesson" if flags.config is None else "--config"
            raise InputError(f"--example prints a file and {flag} checks one; give only one")
        _print_example(choose("example", flags.example, (*_EXAMPLES, "language")))
        return 0
    settings = read_settings(flags)
    if named := read_lesson_flag(flags, settings):
        settings = replace(settings, own_lessons={**settings.own_lessons, named.id: named})
    lessons = settings.own_lessons.values()
    check_pygame()
    import numpy

    from lvgame.device.survey import describe

    source = flags.config or flags.lesson
    if boxes := list(_text_without_glyphs(settings)):
        raise InputError("\n".join(f"{source}: {line}" for line in boxes[:_MOST_LISTED]))
    if untrue := [f"{lesson.path}: {fault}" for lesson in lessons for fault in faults(lesson)]:
        raise InputError("\n".join(untrue))
    print(f"config: {flags.config} is valid" if flags.config else "config: none; using defaults")
    for lesson in lessons:
        print(f"lesson {lesson.id}: only the answer '{lesson.answers[lesson.right].name}' happens")
    for code, language in settings.languages.items():
        if missing := missing_strings(language):
            print(f"language {code}: {len(missing)} strings will be in English: {_some(missing)}")
        for line in unused_strings(language):
            print(f"language {code}: note: {line}")
    print(f"lvgame: {lvgame.__version__}")
    print(f"Python: {platform.python_version()} ({platform.system()} {platform.machine()})")
    print(f"numpy: {numpy.__version__}")
    print(*describe(), sep="\n")
    print(f"default state directory: {default_state_dir()}")
    return 0


def _print_example(kind: str) -> None:
    file = _EXAMPLES.get(kind)
    text = (ASSETS / file).read_text(encoding="utf-8") if file else shipped_text(ENGLISH)
    if codecs.lookup(sys.stdout.encoding).name != "utf-8":
        # Windows redirects through a legacy code page, which only TOML's escapes survive.
        text = "".join(c if c.isascii() else f"\\u{ord(c):04x}" for c in text)
    sys.stdout.write(text)


def _text_without_glyphs(settings: Settings) -> Iterator[str]:
    from lvgame.view.kit.glyphs import missing_glyphs

    for place, text in operators_text(settings):
        if missing := missing_glyphs(text.replace("\n", " ")):
            signs = _some([f"{sign} (U+{ord(sign):04X})" for sign in sorted(missing)])
            yield f"{place}: the font would show a box for {signs}; use other characters"


def _some(items: list[str]) -> str:
    more = len(items) - _MOST_LISTED
    return ", ".join(items[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")
