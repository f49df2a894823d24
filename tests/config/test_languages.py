import re

import pytest

from lvgame.base.language import Language, shipped_languages, shipped_text
from lvgame.config import languages
from lvgame.config.languages import missing_strings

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
        (NAMED + "species.pray = 'x'", "did you mean 'species.prey'"),
        (NAMED + "species.prey = 3", "species.prey must be some text"),
        (NAMED + "species.prey = '{n}'", "expected no placeholder"),
        (NAMED + "idle.left = 'nog {aantal} s'", r"idle.left: expected \{n\}.*\{aantal\}"),
        (NAMED + "idle.left = 'nog even'", r"expected \{n\}"),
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
