"""Each problem reaches the status, the log and the staff screen, and never a visitor."""

import json
from pathlib import Path

import pygame
import pytest

from lvgame.app.frame import Exhibit
from lvgame.app.health import Health
from lvgame.app.launch import Launch
from lvgame.app.records import Records
from lvgame.base import problems
from lvgame.base.language import shipped_languages
from lvgame.game.governor import Governor
from lvgame.game.quality import Detail
from lvgame.game.settings import Settings
from lvgame.game.status import status
from lvgame.kiosk.status import StatusFile
from tests.view import exhibit as bare
from tests.view.test_fit import everywhere

OF_CONTROLS = ("stuck-key", "stuck-button", "stuck-finger", "stuck-mouse")
OF_CONTROLS += ("phantom-taps", "phantom-presses")
WORDS = [*(word for name, word in vars(problems).items() if name.isupper()), *OF_CONTROLS]
SHOWN = [word for word in WORDS if word != "not-running"]


def test_each_is_explained_on_the_staff_screen_and_in_the_manual():
    manual = (Path(__file__).parents[2] / "docs/technician.md").read_text(encoding="utf-8")
    assert [word for word in WORDS if f"`{word}`" not in manual] == []
    exhibit = bare.Exhibit((800, 480)).press("input_test")
    for word in SHOWN:
        exhibit.game.shared.problems = frozenset({word})
        meaning = shipped_languages()["en"].text(f"problem.{word.replace('-', '_')}")
        assert {word, meaning} <= set(exhibit.run(0).texts())


@pytest.mark.parametrize("words", [*(SHOWN[n : n + 3] for n in range(0, len(SHOWN), 3)), SHOWN])
def test_they_fit_the_staff_screen(words, monkeypatch):
    monkeypatch.setattr(bare.View, "_draw_field", lambda *_: None)
    exhibit = bare.Exhibit().press("input_test")
    exhibit.game.shared.problems = frozenset(words)
    assert everywhere(exhibit) == []


def test_a_visitor_reads_nothing_of_them_or_of_a_slow_computer():
    well, ill = (bare.Exhibit((800, 480), density=1000).run(0.1) for _ in range(2))
    ill.game.shared.problems = frozenset(SHOWN)
    ill.game.shared.governor.detail = Detail(effects=False)
    assert ill.run(0.2).texts() == well.run(0.2).texts()
    ill.game.shared.governor.detail = Detail(particles=1500)
    said = [{text for text in each.run(0.2).texts() if len(text) > 20} for each in (ill, well)]
    assert len(said[0]) == len(said[1]) > 0  # sentences; the figures follow the particles


def test_a_stuck_key_is_in_the_status_and_logged_once(display, tmp_path, caplog):
    exhibit, records = Exhibit(Launch(Settings(), kiosk=True), display), Records(tmp_path)
    assert status(exhibit.game)["problems"] == []
    key = {"key": pygame.K_LCTRL, "scancode": pygame.KSCAN_LCTRL, "mod": 0, "unicode": ""}
    pygame.event.post(pygame.event.Event(pygame.KEYDOWN, **key))
    for now in range(200):
        exhibit.frame(now, 0, draw=False)
        records.update(now, exhibit.game, [])
    records.close()
    assert status(exhibit.game)["problems"] == ["stuck-key"]
    assert caplog.messages == ["problem: stuck-key"]


def test_only_a_lasting_slow_spell_is_a_problem():
    health, governor, found = Health(False, 0), Governor(), {}
    for now in range(60):
        governor.slow = 5 <= now < 10 or 20 <= now < 35
        governor.detail = Detail(lines=540, effects=not 35 <= now < 50)
        found[now] = health.problems(now, governor, unwritable=False)
    assert [now for now in found if found[now] == {"too-slow"}] == list(range(30, 50))


def test_with_no_game_the_status_has_no_field_that_a_game_lacks(display, tmp_path):
    file = StatusFile(tmp_path)
    file.stand_in({"not-running"})
    file.close()
    written = json.loads((tmp_path / "status.json").read_text())
    assert (written["problems"], written["frame"], written["pid"]) == (["not-running"], 0, None)
    assert set(written) <= set(status(Exhibit(Launch(Settings()), display).game))
