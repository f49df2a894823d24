"""The staff's screen, which shows what needs mending and what the controls send."""

from lvgame.game.scenes.sheets import InputTest
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.screens.card import draw_card

_ROWS = 8
_PROBLEM_HEIGHT = 44
_MOST_EXPLAINED = 3  # more problems than this are only named


def draw_input_test(frame: Frame, _scene: InputTest) -> None:
    pen, text, devices = frame.pen, frame.pen.language.text, frame.devices
    problems = sorted(frame.shared.problems)
    high = _PROBLEM_HEIGHT * min(max(1, len(problems)), _MOST_EXPLAINED) + 16
    room = draw_card(frame, text("input_test.title"), 1100, 630 + high, dismissable=False)
    report, room = room.cut_top(high, 10)
    _draw_problems(frame, report, problems)
    detail, room = room.cut_top(44)
    pen.text(text("input_test.detail"), detail, theme.BODY, theme.MUTED, CENTRE)
    found, room = room.cut_bottom(70, 10)
    names = ", ".join(devices.controllers) or text("input_test.none")
    pen.text(f"{text('input_test.controllers')}: {names}", found, theme.BODY, theme.MUTED, CENTRE)
    presses, axes = room.inset(20, 8).columns(2, 40)
    for age, (name, row) in enumerate(
        zip(reversed(devices.raw), presses.rows(_ROWS), strict=False)
    ):
        colour, weight = (theme.MUTED, Weight.REGULAR) if age else (theme.ACCENT, Weight.BOLD)
        pen.text(name, row, theme.CAPTION, colour, weight=weight)
    for index, (value, row) in enumerate(zip(devices.axes, axes.rows(_ROWS), strict=False)):
        label, track = row.cut_left(120)
        pen.text(text("input_test.axis", number=index), label, theme.BODY, theme.MUTED)
        beyond = abs(value) > frame.shared.settings.dead_zone
        colour = theme.ACCENT if beyond else theme.MUTED
        draw_slider(pen, track.centred(track.w, 4), (value + 1) / 2, colour, 9)


def _draw_problems(frame: Frame, box: Box, problems: list[str]) -> None:
    """Each by the word that the status and the log have for it."""
    pen, language = frame.pen, frame.pen.language
    pen.plate(box, theme.HIGHLIGHT if problems else theme.GRID, 12)
    room = box.inset(20, 8)
    if not problems:
        pen.text(language.text("problem.none"), room, theme.BODY, theme.TEXT, CENTRE)
    elif len(problems) > _MOST_EXPLAINED:
        pen.text(", ".join(problems), room, theme.BODY, theme.ACCENT, CENTRE, Weight.BOLD)
    else:
        for word, row in zip(problems, room.rows(len(problems)), strict=True):
            name, meaning = row.cut_left(230, 10)
            pen.text(word, name, theme.BODY, theme.ACCENT, weight=Weight.BOLD)
            if (key := f"problem.{word.replace('-', '_')}") in language.strings:
                pen.text(language.text(key), meaning, theme.BODY)
