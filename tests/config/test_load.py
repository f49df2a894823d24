import json
import random
import re
from contextlib import suppress
from dataclasses import fields

import pytest

from lvgame.base.assets import ASSETS
from lvgame.base.errors import InputError
from lvgame.base.language import shipped_languages
from lvgame.config.load import KEYS, load_settings
from lvgame.game.actions import Action
from lvgame.game.settings import DisplaySettings, Settings
from lvgame.model.preset import Observations

EXAMPLE = (ASSETS / "example.toml").read_text(encoding="utf-8")
FULL_EXAMPLE = re.sub(r"(?m)^# (\w+ = )", r"\1", EXAMPLE)
LESSON = (ASSETS / "example-lesson.toml").read_bytes()
OWN = "[own_presets.pond]\ntitle = 'Pond'\n"
SEEN = OWN + "[own_presets.pond.observed]\n"


def test_no_file_and_an_empty_file_give_the_defaults(load):
    assert load_settings(None) == load("") == Settings()


def test_the_example_works_as_it_stands_and_with_every_line_switched_on(load, tmp_path):
    assert load(EXAMPLE).start.id == "default"
    (tmp_path / "nl.toml").write_text("name = 'Nederlands'")
    (tmp_path / "tired-foxes.toml").write_bytes(LESSON)
    assert load(FULL_EXAMPLE).keys[Action.BACK] == ("escape", "left alt")
    assert all(re.search(rf"(?m)^\[?{key}\b", FULL_EXAMPLE) for key in KEYS)


def test_the_reference_names_every_key_and_action():
    page = (ASSETS.parent / "docs" / "config.md").read_text(encoding="utf-8")
    actions = [action for action in Action if not re.fullmatch("preset_[2-8]", action)]
    assert [name for name in (*KEYS, *actions) if not re.search(rf"`\[?{name}\b", page)] == []


def test_every_setting_can_be_changed(load, tmp_path):
    (tmp_path / "nl.toml").write_text("name = 'Nederlands'")
    (tmp_path / "ours.toml").write_bytes(LESSON)
    settings = load(f"""
        title = "T"
        lesson_files = ["ours.toml"]
        lessons = ["ours", "spray"]
        welcome = false
        language_files = "nl.toml"
        languages = ["nl", "en"]
        presets = ["damped", "pond"]
        preset = "pond"
        parameters = ["α", "k", "A12"]
        challenges = ["Rich_Meadow"]
        playlist = ["title", "pond", "title"]
        idle_seconds = 90
        speed = 0
        density = "2,5"
        particle_cap = 1e4
        quality = "Low"
        auto_pause = "yes"
        volume = 0
        text_size = "120 %"
        reduced_motion = true
        dead_zone = 0.25
        hints = "gamepad"
        scores = false
        initials = "Off"
        blocked_initials = ["boo"]
        display = {{windowed = 1, size = "800 × 480", index = 1, rotate = "90"}}
        keys.pause = "P"
        buttons.help = "Button 9"
        {OWN}""")
    assert [
        f.name for f in fields(Settings) if getattr(settings, f.name) == getattr(Settings(), f.name)
    ] == []
    assert (settings.language, settings.start.id) == ("nl", "pond")
    assert list(settings.presets) == ["damped", "pond"]
    assert settings.parameters == {"alpha", "K", "a12"}
    assert settings.challenges == ("rich-meadow",)
    assert (settings.density, settings.text_size, settings.particle_cap) == (2.5, 1.2, 10_000)
    assert settings.display == DisplaySettings(True, (800, 480), 1, 90)
    assert settings.blocked_initials == {"BOO"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_reads_as_people_save_it(load, encoding):
    text = 'Title = "Räuber {0} & 100%s"\r\nIDLE-Seconds = "45"\r\nVolume = "40%"\r\n'
    settings = load(text + "[Display]\r\nRotate = 270", encoding)
    assert settings.title == "Räuber {0} & 100%s"
    assert (settings.idle_seconds, settings.volume, settings.display.rotate) == (45, 0.4, 270)


def test_accents_are_joined_to_their_letters(load):
    assert load('title = "Pre\u0301dateurs"').title == "Prédateurs"


def test_an_own_preset(load):
    preset = load("""
        [own_presets.Isle_Royale]
        model = "Holling"
        title = {EN = "Moose"}
        caption = "{wolves} 5%"
        speed = 20
        parameters = {"α" = "0,7", k = 2000}
        observed = {years = [1980, 1981, 1985], prey = [9, 8, 7], predator = [1, 2, 3]}
    """).presets["isle-royale"]
    english = shipped_languages()["en"]
    assert (preset.model.name, preset.speed) == ("holling", 20)
    assert [preset.values[name] for name in ("alpha", "K", "h")] == [0.7, 2000, 0.4]
    assert (preset.text("title", english), preset.text("caption", english)) == (
        "Moose",
        "{wolves} 5%",
    )
    assert preset.observed == Observations((0, 1, 5), ((9, 8, 7), (1, 2, 3)), 1980)


def test_the_default_playlist_shows_only_what_is_on_offer(load):
    settings = load("presets = ['limit-cycle']\nchallenges = []\nlessons = []")
    assert settings.playlist == ("title", "tour", "tour", "tour", "swarm", "tour", "tweak")
    assert settings.start.id == "limit-cycle"


def test_a_rebound_control_leaves_its_default_action(load):
    settings = load("keys = {pause = 'H', mute = []}\nbuttons.back = 'button 0'")
    assert [settings.keys[a] for a in (Action.PAUSE, Action.HELP, Action.MUTE)] == [
        ("h",),
        ("f1",),
        (),
    ]
    assert (settings.buttons[Action.BACK], settings.buttons[Action.CONFIRM]) == (("button 0",), ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("titel = 'x'", "unknown key 'titel'; did you mean 'title'"),
        ("title = 'a'\nTITLE = 'b'", "'title' is set twice"),
        ("title = 'a'\ntitle = 'b'", "line 2.*set twice"),
        ("\ntitle = Foxes", 'line 2.*"quotes"'),
        ("title = “Foxes”", "straight quotes"),
        ('title = "Foxes\n', "closing quote"),
        ("title = ''", "title must be some text"),
        ('title = "a\\u0000"', "control character"),
        (f"title = '{'x' * 201}'", "at most 200"),
        ("scores = True", "lower case"),
        ("scores = 'maybe'", "scores must be true or false"),
        ("volume = 0,5", "decimal point"),
        ("volume = 40", 'volume must be .* 0 to 1, or "0%" to "100%", not 40'),
        ("volume = nan", "volume must be"),
        ("volume: 1", "name = value"),
        ("idle_seconds = true", "idle_seconds must be a number from 1 to 86400"),
        ("version = 2", "newer lvgame"),
        ("preset = 'hudson'", "preset: .*did you mean 'hudson-bay'"),
        ("preset = 'damped'\npresets = ['default']", "not in the list of presets"),
        ("presets = []", "presets: expected a list of 1 to"),
        ("language = 'xx'", "unknown language 'xx'"),
        ("parameters = ['alfa']", "did you mean 'alpha'"),
        ("playlist = ['bot']\nchallenges = []", "'bot' needs a challenge"),
        ("blocked_initials = ['LONG']", "at most 3"),
        ('language_files = ["C:\\Users\\nl.toml"]', "single quotes"),
        ("rotate = 90", r"under the heading \[display\]"),
        ("display = 1", r"expected a table headed \[display\]"),
        ("[display]\nvolume = 1", "'volume' belongs at the top"),
        ("[display]\nrotate = 45", "display.rotate must be one of"),
        ("[display]\nsize = '10x800'", "display.size: each side must be"),
        ("[keys]\npuase = 'p'", "did you mean 'pause'"),
        ("[keys]\npause = 'spcae'", "keys.pause: .*did you mean 'space'"),
        ("[keys]\npause = 'p'\nhelp = 'P'", "keys.help: 'p' is already given to pause"),
        ("[keys]\nquit = []", "keys.quit: needs a key"),
        ("[keys]\nhelp = 'Shift+Ctrl+Q'", "keys.quit: needs a key"),
        ("[buttons]\nhelp = 3", "buttons.help: .*button"),
        ("[own_presets.custom]", "'custom' is taken"),
        ("[own_presets.'=1+1']", "letters, digits and hyphens"),
        ("[own_presets.pond]", "pond.title: is missing"),
        (OWN + "model = 'holing'\nparameters.h = 1", "did you mean 'holling'"),
        (OWN + "parameters.K = 50", "unknown classic parameter 'K'"),
        (OWN + "parameters.alpha = -1", "own_presets.pond.parameters.alpha must be"),
        (OWN + "caption.xx = 'a'", "caption: unknown language 'xx'"),
        (SEEN + "prey = [1, 2]", "expected these lists"),
        (SEEN + "years = [1, 2]\nprey = [1, 2, 3]\npredator = [1, 2]", "equally long"),
        (SEEN + "times = [2, 1]\nprey = [1, 2]\npredator = [1, 2]", "1 follows 2"),
        (SEEN + "times = [1, 2]\nprey = [1, 'x']\npredator = [1, 2]", "observed.prey must be"),
    ],
    ids=lambda value: ascii(value[-30:]),
)
def test_one_mistake_gets_one_line(mistakes, text, expected):
    [line] = mistakes(text)
    assert re.search(expected, line), line


@pytest.mark.parametrize(
    ("opening", "piece", "expected"),
    [
        ("a = ", "[", "nested"),
        ("a = ", "{a=", "nested"),
        ("a", ".a", "nested"),
        ("[a", " . 'a'", "nested"),
        ("volume = 0x", "f", "200 characters"),
        ('a = "', '\\"', "closing quote"),
        ("#", "twelve bytes", "1 MB"),
    ],
)
def test_absurd_files_are_refused(mistakes, opening, piece, expected):
    [line] = mistakes(opening + piece * 100_000)
    assert expected in line


def test_brackets_and_dots_in_text_are_not_nesting(load):
    noise = "[{a." * 15
    for quotes in ('"', "'", '"""', "'''"):
        assert load(f"# it's {noise}\ntitle = {quotes}{noise}{quotes}").title == noise


def test_mistakes_come_together_up_to_a_limit(mistakes):
    assert len(mistakes("titel = 1\nvolume = 9\npresets = ['a', 'b']\n[display]\nindex = -1")) == 5
    lines = mistakes("".join(f"key{n} = 1\n" for n in range(5000)))
    assert (len(lines), lines[-1]) == (21, "stopped after 20 mistakes")


def test_what_is_not_a_file_is_named(tmp_path):
    for path, expected in ((tmp_path, "a directory"), (tmp_path / "none", "cannot be read")):
        with pytest.raises(InputError, match=f"{re.escape(str(path))}: .*{expected}"):
            load_settings(path)


def test_any_value_anywhere_is_either_used_or_reported(load, tmp_path):
    (tmp_path / "nl.toml").write_text("name = 'Nederlands'")
    odd = [*map(json.dumps, ("", "%", -1, 2.5, True, [], [[]], [1, "a"], {}, 10**150))]
    odd += ["inf", "2031-03-04", "{a = {b = 1}}", "[{a = 1}]", "{en = 1}"]
    lines, rng = FULL_EXAMPLE.splitlines(), random.Random(3)
    for index, line in enumerate(lines):
        for value in rng.sample(odd, 8) if re.match(r"\w+ = ", line) else ():
            changed = [*lines[:index], f"{line.split()[0]} = {value}", *lines[index + 1 :]]
            with suppress(InputError):
                load("\n".join(changed))
