"""A big number for each species, beside its animal."""

from lvgame.base.language import Language
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import LEADING, LEFT, RIGHT, Pen
from lvgame.view.kit.typeface import Weight, wrap
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.run import PlottedRun

_NARROW = 2.7  # width over height; a narrower counter has its name across the top
_DIGIT = 0.52  # of the type's size


def draw_counter(
    pen: Pen, box: Box, run: PlottedRun, species: int, seen: int, mirrored: bool = False
) -> None:
    """`seen` is the number in the field. A `mirrored` counter has its animal on the right."""
    member, align = run.cast.members[species], RIGHT if mirrored else LEFT
    cut = Box.cut_right if mirrored else Box.cut_left
    face, edge = (theme.mix(theme.PANEL, member.colour, share) for share in (0.07, 0.42))
    pen.plate(box, face, box.h * 0.24, 245, edge)
    room = box.inset(box.h * 0.13, box.h * 0.04)
    if box.w < _NARROW * box.h:
        name, rest = room.cut_top(room.h * 0.38)
        icon, words = cut(rest, rest.h, 8)
        number = words
    else:
        icon, words = cut(room, room.h * 1.05, box.h * 0.14)
        name, number = words.cut_top(room.h * 0.38)
    draw_portrait(pen, member, icon.cx, icon.cy, icon.w * 0.98, mirrored)
    size = min(theme.BODY, round(name.h * 0.95))
    title = pen.text(run.names[species], name, size, member.text_colour, align, Weight.BOLD)

    figure, note = _reading(run, species, seen, pen.language)
    size = round(min(number.h * 1.16, number.w / max(3, len(figure)) / _DIGIT))
    used = pen.text(figure, number.moved(0, -2), size, theme.TEXT, align, Weight.BOLD)
    # The note goes beside the number, or beside both lines.
    used = max(used, size * _DIGIT * 3.5) if run.unit else used
    for place in (cut(number, used + 8)[1], cut(words, max(used, title) + 8)[1]):
        if note and _holds(pen, place, note):
            pen.text(note, place, theme.TICK, theme.MUTED, align)
            break


def _holds(pen: Pen, box: Box, text: str) -> bool:
    pixels, wide = round((theme.TICK - 2) * pen.scale), round(box.w * pen.scale)
    if any(pen.width(word, theme.TICK - 2) >= box.w - 1 for word in text.split()):
        return False
    lines = wrap(text, pixels, Weight.REGULAR, wide)
    return len(lines) * pixels * LEADING <= int(box.h * pen.scale)


def _reading(run: PlottedRun, species: int, seen: int, language: Language) -> tuple[str, str]:
    """The figure, and a few words on it."""
    animals = run.sim.populations[species]
    if run.scale:
        return language.fixed(seen, 0), language.text("status.a_trace") * (not seen and animals > 0)
    figure = run.amount(animals, language)
    if not run.symbols:
        return figure, run.unit
    drawn = language.text("status.particle" if seen == 1 else "status.particles", number=seen)
    symbol = run.sim.system.model.species[species].symbol
    return f"{symbol} = {figure}" if len(symbol) <= 2 else figure, drawn
