import re

import pytest

from lvgame.base.language import Language, renamed_keys, shipped_languages, shipped_text
from lvgame.config import languages
from lvgame.config.languages import missing_strings, unused_strings

CONFIG = "language_files = ['nl.toml']\nlanguage = 'NL'"
NAMED = "name = 'Nederlands'\n"


@pytest.fixture
def small_english(monkeypatch):
    strings = {"species.prey": "Prey", "species.predator": "Predators", "idle.left": "{n} s left"}
    english = Language("en", "English", ".", ",", strings)
    monkeypatch.setattr(languages, "shipped_languages", lambda: {"en": english})


@pytest.mark.parametrize("code", shipped_languages())
def test_a_copy_of_a_shipped_file_is_a_valid_start(load, tmp_path, code):
    text = shipped_text(code)
    (tmp_path / "nl.toml").write_text(text, encoding="utf-16")
    copy, original = load(CONFIG).languages["nl"], shipped_languages()[code]
    assert {key: copy.strings[key] for key in original.strings} == original.strings
    assert copy.fixed(1234.5, 1) == original.fixed(1234.5, 1)


def test_missing_strings_fall_back_on_english_and_are_listed(load, tmp_path, small_english):
    text = NAMED + "decimal_mark = ','\n[Idle]\nLeft = 'nog {n} s, 5% {'\n[species]\nprey = 'Prey'"
    (tmp_path / "nl.toml").write_text(text)
    settings = load(CONFIG)
    dutch = settings.languages[settings.language]
    assert dutch.text("idle.left", n=1234) == "nog 1.234 s, 5% {"
    assert dutch.text("species.predator") == "Predators"
    assert missing_strings(dutch) == ["species.predator"]


def test_a_file_with_a_shipped_code_rewords_that_language(load, tmp_path, small_english):
    (tmp_path / "en.toml").write_text("species.prey = 'Hares'")
    english = load("language_files = ['en.toml']").languages["en"]
    assert (english.name, english.text("species.prey")) == ("English", "Hares")
    assert missing_strings(english) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "name: is missing"),
        ("name = Nederlands", "line 1"),
        (NAMED + "version = 2", "newer lvgame"),
        (NAMED + "species.prey = 3", "species.prey must be some text"),
        (NAMED + "decimal_mark = ','\nthousands_mark = ','", "must differ"),
    ],
)
def test_a_mistake_names_the_language_file(mistakes, tmp_path, small_english, text, expected):
    (tmp_path / "nl.toml").write_text(text)
    [line] = mistakes(CONFIG)
    assert re.search(f"nl.toml: .*{expected}", line), line


def test_a_file_must_exist_and_be_named_after_its_code(mistakes):
    assert "nl.toml: cannot be read" in mistakes(CONFIG)[0]
    assert "such as nl.toml" in mistakes("language_files = ['nl (copy).toml']")[0]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("species.pray = 'x'", "no such string; did you mean 'species.prey'?"),
        ("gone.long_ago = 'x'", "the game has no such string"),
        ("species.prey = '{n}'", "it needs no placeholder, and has {n}"),
        ("species.prey = ' '", "it is empty"),
        ("idle.left = 'nog {aantal} s'", "it needs {n}, and has {aantal}"),
        ("idle.left = 'nog 10 s'", "it needs {n}, and has none"),
    ],
)
def test_a_string_that_no_longer_fits_is_noted_and_the_rest_is_kept(
    load, tmp_path, small_english, line, expected
):
    (tmp_path / "nl.toml").write_text(f"{NAMED}species.predator = 'Jagers'\n{line}")
    dutch = load(CONFIG).languages["nl"]
    shown = dutch.text("species.prey"), dutch.text("idle.left", n=3), dutch.text("species.predator")
    assert shown == ("Prey", "3 s left", "Jagers")
    [note] = unused_strings(dutch)
    assert note.endswith(expected)


def test_it_falls_back_on_the_built_in_language_of_its_code(load, tmp_path):
    (tmp_path / "de.toml").write_text("round.seconds = '{gone} Sekunden'\nround.again = '{n}'")
    german = load("language_files = ['de.toml']").languages["de"]
    assert dict(german.strings) == shipped_languages()["de"].strings


def test_a_renamed_string_keeps_its_translation(load, tmp_path, small_english, monkeypatch):
    renamed = {"wait.": "idle.", "kinds.": "gone.", "kinds.food": "species.prey"}
    monkeypatch.setattr(languages, "renamed_keys", lambda: renamed | {"foe": "species.predator"})
    lines = "Wait.left = 'nog {n}'", "kinds.food = 'Prooi'", "foe = 'a'", "species.predator = 'b'"
    (tmp_path / "nl.toml").write_text(NAMED + "\n".join(lines))
    dutch = load(CONFIG).languages["nl"]
    assert dict(dutch.strings) == {
        "idle.left": "nog {n}",
        "species.prey": "Prooi",
        "species.predator": "b",
    }
    assert list(dutch.unused) == ["foe"]


def test_the_table_of_renamed_strings_leads_from_old_keys_to_current_ones():
    keys = shipped_languages()["en"].strings
    for old, new in renamed_keys().items():
        assert old not in keys
        assert any(key.startswith(new) for key in keys) if old.endswith(".") else new in keys
