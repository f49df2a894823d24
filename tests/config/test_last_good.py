import os
from dataclasses import replace
from pathlib import Path

import pytest

from lvgame.base.errors import InputError
from lvgame.config import last_good
from lvgame.config.last_good import KioskConfig, NoGoodConfig
from lvgame.game.settings import Settings

GOOD = "# Our exhibit\ntitle = 'Pond'\nidle_seconds = 120\nlanguage_files = ['words/nl.toml']\n"


@pytest.fixture(autouse=True)
def museum(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("c.toml", GOOD)
    write("words/nl.toml", "name = 'Nederlands'\n")


def write(name, content):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def start(path="c.toml", **options):
    """What a kiosk plays, and the mistake that it reports."""
    config = KioskConfig(Path(path), Path("state"), **options)
    settings = config.load()
    config.keep()
    return settings, config.mistake


def copy():
    settings, mistake = start("missing.toml")
    assert "missing.toml" in mistake
    return settings.title, settings.idle_seconds, settings.languages["nl"].name


def stored():
    files = (path for path in Path("state").rglob("*") if path.is_file())
    return {path: (path.read_bytes(), path.stat().st_ino) for path in files}


def test_a_faulty_config_gives_way_to_the_newest_that_worked():
    start()
    write("c.toml", GOOD.replace("Pond", "Lake"))
    assert start()[1] is None
    write("c.toml", "titel = 'Typo'")
    Path("words/nl.toml").unlink()
    assert "titel" in start()[1]
    assert copy() == ("Lake", 120, "Nederlands")
    assert len(stored()) == 3  # the index and two copies, and none of the older config


def test_with_no_copy_it_is_refused():
    write("c.toml", "titel = 'Typo'")
    with pytest.raises(NoGoodConfig, match="titel"):
        start()


@pytest.mark.parametrize("name", ["c.toml", "words/nl.toml"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_file_cut_off_anywhere_never_costs_the_copy(name, ending):
    whole = Path(name).read_text().replace("\n", ending)
    write(name, whole)
    start()
    before = stored()
    for length in range(len(whole.rstrip())):
        write(name, whole[:length])
        start()
        assert stored() == before, whole[:length]


@pytest.mark.parametrize(
    ("left", "said"),
    [
        ("", "is empty"),
        (" \r\n", "is empty"),
        ("\ufeff", "is empty"),
        ("\0" * 80, "not a text file"),
        ("# Our exhibit\n", "cut off in line 1"),
        (GOOD[: GOOD.index("20")] + "2", "cut off in line 3"),
    ],
)
def test_what_a_power_cut_leaves_is_a_mistake(left, said):
    start()
    write("c.toml", left)
    settings, mistake = start()
    assert said in mistake
    assert (settings.title, settings.idle_seconds) == ("Pond", 120)


def test_deleting_the_last_line_is_obeyed_and_a_comment_confirms_it(caplog):
    start()
    shorter = GOOD[: GOOD.index("language_files")]
    write("c.toml", shorter)
    settings, mistake = start()
    assert ("nl" in settings.languages, mistake) == (False, None)
    assert "lost what followed line 3" in caplog.text
    write("c.toml", shorter + "# no more Dutch\n")
    start()
    assert "nl" not in start("missing.toml")[0].languages


def test_a_config_that_was_always_empty_plays_the_defaults_and_is_not_kept():
    write("c.toml", "")
    assert start() == (Settings(), None)
    assert not stored()


def test_only_a_config_that_has_played_is_kept():
    start()
    write("c.toml", "title = 'Never shown'")
    KioskConfig(Path("c.toml"), Path("state")).load()
    assert copy()[0] == "Pond"


def test_a_config_that_the_flags_no_longer_fit_gives_way_too():
    def in_dutch(settings):
        if "nl" not in settings.languages:
            raise InputError("unknown language 'nl'")
        return replace(settings, language="nl")

    start(fit=in_dutch)
    write("c.toml", "title = 'Lake'")
    settings, mistake = start(fit=in_dutch)
    assert (settings.title, settings.language, mistake) == ("Pond", "nl", "unknown language 'nl'")


@pytest.mark.parametrize("writes", range(3))
def test_a_power_cut_while_copying_leaves_the_old_set_whole(monkeypatch, writes):
    start()
    write("c.toml", GOOD.replace("Pond", "Lake"))
    write("words/nl.toml", "name = 'Vlaams'\n")
    left, rename = iter(range(writes)), os.replace

    def until_the_cut(*paths):
        if next(left, None) is None:
            raise SystemExit
        rename(*paths)

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(os, "replace", until_the_cut)
        start()
    assert copy() == ("Pond", 120, "Nederlands")
    start()
    assert copy() == ("Lake", 120, "Vlaams")


def test_files_of_any_kind_are_copied_even_with_equal_names(monkeypatch, tmp_path):
    files = {
        "north/counts.xlsx": b"PK\0\xff\r\n1",
        "south/counts.xlsx": b"PK\0\xff\r\n2",
        "../counts.xlsx": b"PK\0\xff\r\n3",
        str(tmp_path / "index.json"): b"4",
    }

    def load(path, read):
        read(path)
        try:
            return [read(path.parent / name, lambda p: (p.name, p.read_bytes())) for name in files]
        except OSError as error:
            raise InputError(str(error)) from None

    monkeypatch.setattr(last_good, "load_settings", load)
    write("hall/c.toml", GOOD)
    for name, content in files.items():
        write(Path("hall", name), content)
    start("hall/c.toml")
    for name in files:
        Path("hall", name).unlink()
    found, mistake = start(tmp_path / "hall/c.toml")
    assert found == [(Path(name).name, content) for name, content in files.items()]
    assert "counts.xlsx" in mistake


def test_a_damaged_copy_is_not_played_and_is_made_again():
    start()
    (path,) = Path("state").rglob("config.toml")
    path.write_text(GOOD[: GOOD.index("idle")])
    with pytest.raises(NoGoodConfig):
        copy()
    start()
    assert copy() == ("Pond", 120, "Nederlands")


def test_a_folder_of_version_1_opens_and_is_replaced_only_by_a_good_config():
    Path("state").mkdir()
    write("state/last-good/config", GOOD)
    write("state/last-good/language-nl.toml", "name = 'Oud'\n")
    write("c.toml", "")
    assert "is empty" in start()[1]
    assert copy() == ("Pond", 120, "Oud")
    write("c.toml", GOOD)
    start()
    assert copy() == ("Pond", 120, "Nederlands")
    assert not Path("state/last-good/config").exists()


def test_an_empty_copy_of_version_1_is_none():
    Path("state").mkdir()
    write("state/last-good/config", "")
    with pytest.raises(NoGoodConfig):
        copy()


def test_the_copy_is_optional(caplog):
    write("state", "a file")
    assert start()[0].title == "Pond"
    assert "cannot keep a copy" in caplog.text
