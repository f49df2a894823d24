import time

import pygame
import pytest

from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.game.settings import Settings
from lvgame.game.status import status
from lvgame.model.files.read import read_model_file
from lvgame.model.presets import shipped_presets
from lvgame.sim.analyst import ANALYST
from tests.fitting.runs import RATES, as_csv, noisy

MODEL = '[equations]\nvole = "{}"\n[parameters]\nr = 1\nK = 90\n[start]\nvole = 30\n'


class Teacher:
    def __init__(self, display, **launch):
        self.exhibit = Exhibit(Launch(launch.pop("settings", Settings()), **launch), display)

    def wait(self, seconds=1):
        for _ in range(round(10 * seconds)):
            self.exhibit.frame(self.exhibit.game.frame / 10, 0.1, draw=False)
        return status(self.exhibit.game)

    def drop(self, path):
        pygame.event.post(pygame.event.Event(pygame.DROPFILE, file=str(path)))
        return self.wait(0.1)

    @property
    def message(self):
        shared = self.exhibit.game.shared
        return shared.preferences.language.say(shared.toast)


@pytest.fixture
def file(tmp_path):
    (tmp_path / "voles.toml").write_text(MODEL.format("r*vole*(1 - vole/K)"))
    return tmp_path / "voles.toml"


@pytest.mark.parametrize("kiosk", [False, True])
def test_a_dropped_file_opens_except_in_the_kiosk(display, file, kiosk):
    now = Teacher(display, kiosk=kiosk).drop(file)
    assert (now["model"] == "voles") is not kiosk
    assert list(now["populations"]) == (["prey", "predator"] if kiosk else ["vole"])


def test_a_saved_file_reloads_and_a_slip_keeps_the_run(display, file):
    teacher = Teacher(display, settings=Settings(start=read_model_file(file)))
    before = teacher.wait(2)
    file.write_text(MODEL.format("r*vole*(1 - vole/K"))
    assert teacher.wait()["t"] == pytest.approx(1.5 * before["t"], rel=0.02)
    assert "voles.toml: equations.vole: a bracket is left open" in teacher.message
    file.unlink()  # as some editors do while they save
    assert teacher.wait()["t"] == pytest.approx(2 * before["t"], rel=0.02)
    file.write_text(MODEL.format("-r*vole"))
    after = teacher.wait()
    assert after["t"] < before["t"]
    assert after["populations"]["vole"] < 30
    assert teacher.message == "Opened voles.toml"


def test_a_faulty_dropped_file_opens_once_it_is_mended(display, file):
    file.write_text(MODEL.format("2vole"))
    teacher = Teacher(display)
    assert teacher.drop(file)["model"] == "classic"
    assert "write 2*vole" in teacher.message
    file.write_text(MODEL.format("2*vole"))
    assert teacher.wait()["model"] == "voles"


@pytest.fixture
def counts(tmp_path):
    (tmp_path / "park.csv").write_text(as_csv(*noisy(), "Year,Moose,Wolves"))
    return tmp_path / "park.csv"


@pytest.mark.parametrize(
    ("preset", "model"),
    [("limit-cycle", "holling"), ("kelp-forest", "classic"), ("spirals", "classic")],
)
def test_dropped_records_take_the_model_in_play_if_it_suits(display, counts, preset, model):
    teacher = Teacher(display, settings=Settings(start=shipped_presets()[preset]))
    now = teacher.drop(counts)
    assert (now["model"], now["parameters"]["prey0"]) == (model, 50)
    assert teacher.exhibit.game.lab.matching
    assert "Took 'Moose' as prey" in teacher.message


def test_faulty_records_keep_the_run_and_saved_ones_reload(display, counts):
    whole = counts.read_text()
    counts.write_text("Year,Moose\n1,2\n2,3\n3,4")
    teacher = Teacher(display)
    assert teacher.drop(counts)["preset"] == "default"
    assert teacher.message.startswith("Not opened. park.csv: ")
    counts.write_text(whole)
    assert teacher.wait()["preset"] == "park"
    counts.write_text(whole.replace("50.0", "60", 1))
    assert teacher.wait()["parameters"]["prey0"] == 60


@pytest.mark.slow
def test_frames_go_on_while_the_worker_reads_and_fits(display, counts):
    def frames_until(condition):
        for frames in range(6000):
            if condition():
                return frames
            teacher.wait(0.1)
            time.sleep(0.02)
        raise AssertionError("it never happened")

    with ANALYST.in_background():
        teacher = Teacher(display)
        lab = teacher.exhibit.game.lab
        teacher.drop(counts)
        assert teacher.message == "Reading park.csv…"
        assert frames_until(lambda: lab.matching) > 0
        lab.fit()
        frames_until(lambda: lab.matching.best)
    assert {name: lab.sim.system.values[name] for name in RATES} == pytest.approx(RATES, rel=1e-3)
