import pytest

from lvgame.base.assets import ASSETS


@pytest.fixture(autouse=True)
def no_devices(monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")


def test_the_printed_example_passes(run, tmp_path):
    (tmp_path / "c.toml").write_text(run("check --example").out, encoding="utf-8")
    status, out, err = run("check --config c.toml")
    assert (status, err) == (0, "")
    for word in ("c.toml is valid", "Python", "numpy", "SDL", "display", "audio", "controller"):
        assert word in out


@pytest.mark.parametrize(("kind", "suffix"), [("service", "service"), ("autostart", "desktop")])
def test_the_start_up_files_are_printed_as_they_are(run, kind, suffix):
    assert run(f"check --example {kind}").out == (ASSETS / f"service/lvgame.{suffix}").read_text()


def test_a_mistake_is_bad_input(run, tmp_path):
    (tmp_path / "c.toml").write_text("volum = 1")
    status, out, err = run("check --config c.toml")
    assert (status, out) == (2, "")
    assert "did you mean 'volume'?" in err


def test_untranslated_strings_are_listed(run, tmp_path):
    (tmp_path / "c.toml").write_text('language_files = ["xx.toml"]')
    lines = run("check --example language").out.splitlines()
    kept = [line for line in lines if "one endless chase" not in line]
    (tmp_path / "xx.toml").write_text("\n".join(kept), encoding="utf-8")
    status, out, _ = run("check --config c.toml")
    assert (status, out.count("will be in English")) == (0, 1)
    assert "will be in English: attract.subtitle\n" in out


@pytest.mark.parametrize(
    ("config", "place"),
    [
        ('title = "Wölfe 狼"', "title"),
        ('[own_presets.a]\ntitle = "A\\nB"\nprey = {en = "狼"}', "own_presets.a.prey"),
        ('language_files = ["zh.toml"]', "language zh"),
    ],
)
def test_text_that_the_font_cannot_draw_is_found(run, tmp_path, config, place):
    (tmp_path / "c.toml").write_text(config, encoding="utf-8")
    (tmp_path / "zh.toml").write_text('name = "狼"', encoding="utf-8")
    status, _, err = run("check --config c.toml")
    assert (status, err.count("\n")) == (2, 1)
    assert f"{place}: the font would show a box for 狼 (U+72FC);" in err


def test_strings_that_the_game_cannot_use_are_notes(run, tmp_path):
    (tmp_path / "c.toml").write_text('language_files = ["de.toml"]')
    (tmp_path / "de.toml").write_text('attract.titel = "Jäger"', encoding="utf-8")
    status, out, _ = run("check --config c.toml")
    assert status == 0
    assert "note: 'attract.titel' is not used" in out and "did you mean 'attract.title'?" in out


def test_the_many_keys_that_an_upgrade_drops_take_one_line(run, tmp_path):
    (tmp_path / "c.toml").write_text('language_files = ["de.toml"]')
    gone = "".join(f'old.key{number} = "alt"\n' for number in range(30))
    (tmp_path / "de.toml").write_text(gone + 'status.speed = "Tempo"')
    many, misfit = (line for line in run("check --config c.toml")[1].split("\n") if "note" in line)
    assert "30 strings are not used" in many and "'old.key29'" in many
    assert "'status.speed' is not used: it needs {speed}" in misfit
