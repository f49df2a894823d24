"""A museum's own lessons, each in a file of its own."""

from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError
from lvgame.base.table import ReadFile, Table
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.lessons.read import read_lesson
from lvgame.model.preset import Catalogue

_MOST_FILES = 40


def read_own_lessons(
    config: Table, presets: Catalogue, folder: Path, read: ReadFile
) -> dict[str, Lesson]:
    """By id, which is the file's name. One with the id of a built-in lesson replaces it."""
    lessons = {}
    for name in config.each("lesson_files", values.text(1000), 0, _MOST_FILES) or ():
        try:
            lesson = read_lesson(folder / name, presets, read)
        except InputError as error:
            for line in str(error).splitlines():
                config.complain("lesson_files", line)
            continue
        if lesson.id in lessons:
            config.complain("lesson_files", f"there are two files for '{lesson.id}'; rename one")
        lessons[lesson.id] = lesson
    return lessons
