"""Every screen, in every language and at every kind of size: nothing cut, overlapping or tiny."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import pytest

from lvgame.base.language import ENGLISH, PLACEHOLDER, shipped_languages
from lvgame.game.actions import Device, Press
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.glyphs import missing_glyphs
from lvgame.view.view import View
from tests.view.exhibit import SCREENS, Exhibit

LANGUAGES = shipped_languages()
# Size, text size and device. 3840x2160 is laid out exactly as 1920x1080 is.
DISPLAYS = (
    ((1920, 1080), 1, Device.KEYBOARD),
    ((800, 480), 1, Device.KEYBOARD),
    ((1280, 720), 1, Device.POINTER),
    ((1080, 1920), 1, Device.GAMEPAD),
    ((480, 800), 1, Device.KEYBOARD),
    ((1024, 768), 1, Device.KEYBOARD),
    ((1280, 720), 1.5, Device.POINTER),
)
canvas_of = cache(opaque)


@pytest.fixture(autouse=True)
def no_field(monkeypatch):
    monkeypatch.setattr(View, "_draw_field", lambda *_: None)


def ink_of(words):
    """A line's surface is taller than its letters."""
    spare = -0.5 * words.pixels
    upright = words.place.h > 1.6 * words.pixels
    return words.place.inflate((spare, -2) if upright else (-2, spare))


def faults(exhibit, overlaps=True):
    screen, words = exhibit.canvas.get_rect(), exhibit.view.words
    inks = [ink_of(each) for each in words]
    for each, ink in zip(words, inks, strict=True):
        if not each.whole:
            yield f"cut short: {each.text}"
        if not screen.contains(ink) and each.text:
            yield f"off the screen: {each.text}"
        if each.pixels < min(screen.size) / 75:
            yield f"tiny: {each.text}"
        if PLACEHOLDER.search(each.text):
            yield f"not filled in: {each.text}"
    for (one, first), (other, second) in combinations(zip(words, inks, strict=True), 2):
        if overlaps and first.colliderect(second):
            yield f"overlap: {one.text} / {other.text}"


def everywhere(exhibit, displays=DISPLAYS, overlaps=True, codes=LANGUAGES):
    found, shared = [], exhibit.game.shared
    for size, text_size, device in displays:
        exhibit.canvas, exhibit.devices.device = canvas_of(size), device
        shared.settings = replace(shared.settings, text_size=text_size)
        for code in codes:
            shared.preferences.language = LANGUAGES[code]
            exhibit.game.scene.handle(Press(None))  # a menu takes up the language
            exhibit.view = View(exhibit.game, exhibit.devices)
            exhibit.view.draw(exhibit.canvas, 0)
            found += [f"{code} {size} x{text_size}: {fault}" for fault in faults(exhibit, overlaps)]
    return found


@pytest.mark.parametrize(
    "codes",
    [["de"], pytest.param([code for code in LANGUAGES if code != "de"], marks=pytest.mark.slow)],
    ids=["in the longest words", "in the other languages"],
)
@pytest.mark.parametrize("screen", SCREENS)
def test_the_screen_fits(screen, codes):
    exhibit = Exhibit(particle_cap=2000)
    SCREENS[screen](exhibit)
    exhibit.skip(0.1)
    assert everywhere(exhibit, overlaps=screen != "countdown", codes=codes) == []


def test_the_countdowns_own_lines_keep_apart():
    """It lies over the heading, so the test above lets that screen's words overlap."""
    exhibit = SCREENS["countdown"](Exhibit(particle_cap=2000)).skip(0.1)
    asked = [language.strings["idle.question"] for language in LANGUAGES.values()]
    found = everywhere(exhibit)
    assert [
        fault for fault in found if any(f"overlap: {words} /" in fault for words in asked)
    ] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_language_has_every_string_with_its_placeholders_and_glyphs(code):
    english, language = LANGUAGES[ENGLISH].strings, LANGUAGES[code]
    assert language.strings.keys() == english.keys()
    for key, text in language.strings.items():
        assert set(PLACEHOLDER.findall(text)) == set(PLACEHOLDER.findall(english[key])), key
    numbers = language.number(-1234.5, 6) + language.number(1.5e-29)
    assert missing_glyphs("".join((*language.strings.values(), language.name, numbers))) == set()


def test_a_missing_glyph_is_noticed():
    assert missing_glyphs("aß★語α") == {"★", "語"}


def _keys(start, end=""):
    return [k for k in LANGUAGES[ENGLISH].strings if k.startswith(start) and k.endswith(end)]


HUNT = "challenge.hunt"
# Where strings that take turns appear: the screen, the key on show, and those that could be.
SLOTS = [
    ("maths", "narration.chase", _keys("narration.")),
    ("maths", "outcome.cycles", _keys("outcome.")),
    ("maths", "stability.centre", _keys("stability.")),
    ("maths-holling", "threshold.limit_cycle", _keys("threshold.")),
    ("default", "preset.default.title", _keys("preset.", "title")),
    ("default", "preset.default.caption", _keys("preset.", "caption")),
    ("menu", "menu.lessons.detail", _keys("menu.", "detail") + _keys("model.", "detail")),
    ("menu", "menu.lessons.detail", _keys("preset.", "caption") + _keys("challenge.", "task")),
    ("menu", "menu.challenges.label", _keys("menu.", "label") + _keys("preset.", "title")),
    ("menu-animals", "preset.default.title", _keys("preset.", "title")),
    ("count-in", f"{HUNT}.task", _keys("challenge.", "task")),
    ("result", f"{HUNT}.lesson", _keys("challenge.", "lesson")),
    ("result", f"{HUNT}.verdict.cycled", [k for k in _keys("challenge.") if ".verdict." in k]),
    ("bloom", f"{HUNT}.advice.bloom", [k for k in _keys("challenge.") if ".advice." in k]),
]


@pytest.mark.parametrize(("screen", "shown", "keys"), SLOTS, ids=[slot[1] for slot in SLOTS])
def test_the_longest_strings_fit_where_they_can_appear(screen, shown, keys, monkeypatch):
    exhibit = Exhibit(particle_cap=2000)
    SCREENS[screen](exhibit)
    for language in LANGUAGES.values():
        texts = (PLACEHOLDER.sub("1.2×10⁻²⁹", language.strings[key]) for key in keys)
        longest = {**language.strings, shown: max(texts, key=len)}
        monkeypatch.setitem(vars(language), "strings", longest)
    assert everywhere(exhibit) == []
    assert LANGUAGES[[*LANGUAGES][-1]].strings[shown] in " ".join(exhibit.texts())
