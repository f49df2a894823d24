import csv
import os

import pygame
import pytest

import lvgame

STATUS_KEYS = {
    "scene", "model", "preset", "parameters", "t", "prey", "predator", "paused", "speed",
    "density", "particles", "language", "frame", "pid", "result",
}  # fmt: skip


def test_the_status_is_that_of_the_equations(render):
    status = render("--seconds 1 --speed 30 --density 7 --preset damped")
    *_, wanted = lvgame.simulate("damped", until=3)
    assert set(status) >= STATUS_KEYS
    assert (status["frame"], status["pid"], status["scene"]) == (60, os.getpid(), "explore")
    assert (status["t"], status["prey"], status["predator"]) == pytest.approx(wanted)
    assert status["particles"] == {
        "prey": round(7 * wanted.prey),
        "predator": round(7 * wanted.predator),
    }


def test_the_same_arguments_give_the_same_picture_and_another_seed_another(render, tmp_path):
    runs = []
    for seed in (1, 1, 2):
        status = render(f"--seconds 0.7 --seed {seed}", "0.1:z 0.1-0.6:right 0.3:d")
        runs.append((status, (tmp_path / "a.png").read_bytes()))
    assert runs[0] == runs[1]
    assert runs[0][0] == runs[2][0]
    assert runs[0][1] != runs[2][1]


def test_a_key_acts_at_its_time_even_the_last_moment(render):
    status = render("--seconds 0.5", "0.2:space 0.5:return")
    assert (status["paused"], status["t"], status["scene"]) == (True, pytest.approx(0.2), "menu")


def test_a_key_after_the_end_is_mentioned(run):
    status, _, err = run("render --out a.png --size 320x320 --seconds 0 --keys 3:space")
    assert status == 0
    assert "before 1 of the --keys" in err


def test_a_held_key_repeats_but_not_into_the_next_scene(render):
    tapped, held, interrupted = (
        render("--seconds 0.8", keys)["parameters"]["alpha"]
        for keys in ("0:right", "0-1:right", "0-1:right 0.1:return 0.2:escape")
    )
    assert 1 < tapped == interrupted < held


def test_quitting_ends_the_run_and_still_saves(render):
    assert render("--seconds 80000", "0.1:ctrl+shift+q")["frame"] == 7


def test_the_kiosk_attracts_wakes_and_resets(render, tmp_path):
    (tmp_path / "c.toml").write_text("idle_seconds = 1")
    assert render("--kiosk --seconds 0.1")["scene"] == "attract"
    awake = render("--kiosk --seconds 0.3", "0.1:space 0.2:escape")
    assert (awake["scene"], awake["paused"]) == ("welcome", False)
    assert render("--kiosk --seconds 1.3 --config c.toml", "0:z 0.1:space")["scene"] == "attract"


def test_a_challenge_can_be_started(render):
    assert render("--seconds 0.1 --challenge Fishing_Fleet --autoplay")["scene"] == "challenge"


@pytest.mark.parametrize(("nth", "count"), [(1, 6), (4, 2)])
def test_numbered_frames(run, tmp_path, nth, count):
    assert run(f"render --out 50%/%03d.png --seconds 0.1 --size 320x320 --nth {nth}").status == 0
    names = sorted(path.name for path in (tmp_path / "50%").iterdir())
    assert names == [f"00{index}.png" for index in range(count)]


def test_a_rotated_picture_is_the_upright_one_turned_clockwise(render, tmp_path):
    render("--seconds 0.1 --size 320x480")
    turned = pygame.transform.rotate(pygame.image.load(tmp_path / "a.png"), -90)
    render("--seconds 0.1 --rotate 90")
    saved = pygame.image.load(tmp_path / "a.png")
    assert saved.get_size() == (480, 320)
    assert pygame.image.tobytes(saved, "RGB") == pygame.image.tobytes(turned, "RGB")


def test_exports_and_screenshots_never_overwrite(render, tmp_path):
    state = tmp_path / "state"
    state.mkdir()
    for suffix in ("csv", "png"):
        (state / f"lvgame-default.{suffix}").write_text("mine")
    render("--seconds 0.5 --state-dir state", "0.1:e 0.1:f12 0.5:e")
    assert [path.read_text() for path in state.glob("lvgame-default.*")] == ["mine", "mine"]
    assert pygame.image.load(state / "lvgame-default-2.png").get_size() == (480, 320)
    *_, last = csv.DictReader((state / "lvgame-default-3.csv").read_text().splitlines())
    *_, wanted = lvgame.simulate(until=0.5)
    assert [float(last[name]) for name in wanted._fields] == pytest.approx(wanted)


@pytest.mark.parametrize("flags", ["", "--kiosk --state-dir state"])
def test_otherwise_those_keys_write_nothing(render, tmp_path, flags):
    render(f"--seconds 0.2 {flags}", "0:z 0.1:e 0.1:f12 0.1:f11")
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["a.json", "a.png"]
