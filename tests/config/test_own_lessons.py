"""A museum's own lessons, and its choice among them."""

import pytest

from lvgame.base.assets import ASSETS
from lvgame.base.language import shipped_languages
from lvgame.cli.main import main
from lvgame.config.last_good import KioskConfig
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.lessons.run import faults
from lvgame.game.pauses import AutoPause

EXAMPLE = (ASSETS / "example-lesson.toml").read_text(encoding="utf-8")
CONFIG = 'lesson_files = ["Tired_Foxes.toml"]\n'


@pytest.fixture(autouse=True)
def write(tmp_path):
    def write(old="", new=""):
        assert old in EXAMPLE
        (tmp_path / "Tired_Foxes.toml").write_text(EXAMPLE.replace(old, new, 1), encoding="utf-8")

    write()
    return write


def test_the_example_is_offered_first_in_its_own_words(load):
    lessons = load(CONFIG).lessons
    assert list(lessons) == ["tired-foxes", *shipped_lessons()]
    lesson, languages = lessons["tired-foxes"], shipped_languages()
    assert lesson.text("question", languages["de"]).startswith("Füchse")
    assert lesson.text("question", languages["fr"]).startswith("Foxes")
    assert lesson.text("answer.more", languages["es"]) == "More rabbits"


def test_a_config_chooses_among_them(load, mistakes):
    assert list(load(CONFIG + 'lessons = ["Otters", "tired_foxes"]').lessons) == [
        "otters",
        "tired-foxes",
    ]
    none = load("lessons = []")
    assert not none.lessons and "lesson" not in none.playlist
    assert "did you mean 'otters'" in mistakes('lessons = ["oters"]')[0]
    assert "needs a lesson" in mistakes('lessons = []\nplaylist = ["lesson"]')[0]


def test_a_museums_preset_does_not_change_a_built_in_lesson(load):
    settings = load('[own_presets.kelp-forest]\ntitle = "Ours"')
    assert len(settings.lessons["otters"].preset.model.species) == 3


def test_a_lesson_may_have_its_own_model_and_release_animals(load, tmp_path):
    model = '[equations]\nmice = "mice*(mice - 5)*(1 - mice/20)/20"\n[start]\nmice = 3'
    (tmp_path / "mice.toml").write_text(model)
    (tmp_path / "Tired_Foxes.toml").write_text(
        'title = "T"\nquestion = "Q"\nwhy = "W"\nmodel = "mice.toml"\nright = "a"\nbefore = 1\n'
        "after = 30\nchange.release.mice = 8\n"
        'answers.a = { text = "A", mice = "more" }\nanswers.b = { text = "B", mice = "gone" }'
    )
    assert list(faults(load(CONFIG).lessons["tired-foxes"])) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "version = 2", "needs a newer lvgame"),
        ('"damped"', '"dampened"', "did you mean 'damped'"),
        ('preset = "damped"', "", "expected either preset"),
        ('right = "more"', 'right = "most"', "unknown answer 'most'"),
        ('right = "more"', "", "right: is missing"),
        ('why = "', '# "', "why: is missing"),
        ("after = 30", "after = 1e6", "100000 steps"),
        ("after = 30", "after = 0", "at least 3"),
        ("{ gamma = 0.9 }", "{ prey0 = 9 }", "would restart the run"),
        ("{ gamma = 0.9 }", "{ gamma = -1 }", "change.gauges.gamma must be"),
        ("gauges = { gamma = 0.9 }", "take = { prey = 75 }", '"0%" to "100%"'),
        ('prey = "fewer"', 'prey = "less"', "unknown claim 'less'"),
        ('prey = "fewer"', 'prey = "apart"', "needs an experiment"),
        ('prey = "fewer"', "", 'such as prey = "more"'),
        ('text = "Fewer rabbits"', "", "answers.fewer.text: is missing"),
        ("[answers.fewer]", "[answers.a]\n[answers.b]\n[answers.fewer]", "two or three"),
    ],
)
def test_a_mistake_is_named_with_its_file(write, mistakes, old, new, message):
    write(old, new)
    (line,) = mistakes(CONFIG + 'lessons = ["tired-foxes"]')
    assert "Tired_Foxes.toml" in line and message in line


@pytest.mark.parametrize("flag", ["--config", "--lesson"])
def test_check_runs_the_lesson(write, tmp_path, capsys, flag):
    (tmp_path / "c.toml").write_text(CONFIG)
    file = tmp_path / ("c.toml" if flag == "--config" else "Tired_Foxes.toml")
    assert main(["check", flag, str(file)]) == 0
    assert "only the answer 'more' happens" in capsys.readouterr().out
    write('right = "more"', 'right = "fewer"')
    assert main(["check", flag, str(file)]) == 2
    assert "fewer: does not happen (prey: before 100" in capsys.readouterr().err


def test_the_kiosks_last_good_copy_keeps_the_lesson(write, tmp_path):
    (tmp_path / "c.toml").write_text(CONFIG)
    for broken in (False, True):
        config = KioskConfig(tmp_path / "c.toml", tmp_path / "state")
        assert config.load().lessons["tired-foxes"].after == 30
        assert bool(config.mistake) == broken
        config.keep()
        write("after = 30", "after = soon")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("true", AutoPause.TIMED), ("false", AutoPause.OFF), ('"Peaks"', AutoPause.PEAKS)],
)
def test_classroom_pauses(load, typed, meant):
    assert load(f"auto_pause = {typed}").auto_pause is meant
