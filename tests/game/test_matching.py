"""Matching a model to its records on screen, by hand and by a fit."""

from dataclasses import replace

import numpy as np
import pytest

import lvgame
from lvgame.fitting.fit import fit_model
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.lessons.run import LessonRun
from lvgame.game.matching import SETTLING_SECONDS, Progress
from lvgame.model.preset import Observations
from lvgame.model.presets import shipped_presets
from lvgame.sim.analyst import ANALYST
from lvgame.sim.worker.task import Task

HUDSON = shipped_presets()["hudson-bay"]


def r2(values, since=0):
    seen = np.array(HUDSON.observed.counts)[:, since:]
    run = np.array([*lvgame.simulate(parameters=values, until=20, every=1)]).T[1:, since:]
    return 1 - np.mean(((run - seen) ** 2).mean(axis=1) / np.var(seen, axis=1))


def matching(play, preset=HUDSON, **settings):
    player = play(start=preset, **settings)
    player.game.lab.begin_matching()
    return player, player.game.lab


def test_r2_answers_while_a_key_is_held(play):
    player, lab = matching(play)
    shown = set()
    for _ in range(12):
        player.press("right", fine=True)
        player.frame(1 / 60)
        shown.add(lab.outlook.fit.r_squared)
    player.wait(0.5)
    assert len(shown) > 5
    assert lab.outlook.fit.r_squared == pytest.approx(r2(player["parameters"]), abs=1e-4)


def test_the_run_stays_within_the_years_of_the_records(play):
    player, _ = matching(play, speed=50)
    times = [player["t"] for _ in player.frames(6)]
    assert 19 < max(times) <= 20 and times[-1] < 15


def test_a_fit_glides_to_the_best_values_and_defaults_come_back(play):
    player, lab = matching(play)
    player.press("right", times=8)
    player.press("fit")
    alphas = [player["parameters"]["alpha"] for _ in player.frames(SETTLING_SECONDS + 0.5)]
    assert alphas == sorted(alphas, reverse=True) and len(set(alphas)) > 20
    assert lab.matching.progress is Progress.FITTED
    assert lab.outlook.fit.r_squared == pytest.approx(r2(player["parameters"]), abs=1e-4)
    assert lab.outlook.fit.r_squared == pytest.approx(0.9604, abs=1e-3)
    player.press("defaults")
    assert player["parameters"] == HUDSON.values
    player.press("back")
    assert not lab.matching and "dt" in [gauge.name for gauge in lab.gauges]


@pytest.mark.parametrize("key", ["fit", "left", "back", "next_preset"])
def test_the_game_runs_on_during_a_search_and_a_key_ends_it(play, monkeypatch, key):
    task = Task()
    player, lab = matching(play, replace(HUDSON))
    monkeypatch.setattr(ANALYST.worker, "submit", lambda *_: task)
    player.press("fit")
    player.wait(1)
    assert lab.matching.progress is Progress.SEARCHING and player["t"] > 0
    player.press(key)
    assert task.cancelled and not (lab.matching and lab.matching.busy)


def test_a_gauge_that_the_config_withholds_keeps_its_value(play):
    player, _ = matching(play, replace(HUDSON), parameters=("alpha", "beta"))
    player.press("fit")
    player.wait(3)
    changed = {n for n, value in player["parameters"].items() if value != HUDSON.values[n]}
    assert changed == {"alpha", "beta"}


def test_each_tip_raises_r2(play):
    player, lab = matching(play)
    player.press("right", times=4)
    for _ in range(3):
        player.wait_for(lambda: lab.matching.tip, 10)
        tip, before = lab.matching.tip, r2(player["parameters"])
        lab.choose(tip.gauge)
        player.press("right" if tip.direction > 0 else "left")
        assert r2(player["parameters"]) > before and lab.matching.tip is None


def test_the_next_model_keeps_the_records_and_the_scores(play):
    player, lab = matching(play)
    player.press("fit")
    player.wait(3)
    for model in ("logistic", "holling", "classic"):
        player.press("next_model")
        player.frame()
        assert (player["model"], player["parameters"]["prey0"]) == (model, 30)
        assert lab.preset.observed == HUDSON.observed
        assert lab.matching.scores == {"classic": pytest.approx(0.9604, abs=1e-3)}


def test_too_few_counts_are_said_to_be_so(play):
    few = Observations((0.0, 1.0), ((30.0, 40.0), (4.0, 6.0)))
    player, lab = matching(play, replace(HUDSON, observed=few))
    player.press("fit")
    player.frame()
    assert lab.matching.progress is Progress.TOO_FEW


def test_the_forecast_lesson_has_seen_only_the_years_before_it(play):
    lesson, seen = shipped_lessons()["forecast"], HUDSON.observed
    early = Observations(seen.times[:11], tuple(counts[:11] for counts in seen.counts))
    best = fit_model(HUDSON.model, early).values
    assert {name: lesson.preset.values[name] for name in best} == pytest.approx(best, rel=1e-3)
    run = LessonRun(lesson).finish()
    assert np.mean(run.r2(10, 20)) == pytest.approx(r2(best, since=11), abs=0.01)
    late = run.rows[run.rows[:, 0] > 10]
    for species, counts in enumerate(seen.counts):  # "its peaks come early"
        assert late[late[:, 1 + species].argmax(), 0] < 11 + np.argmax(counts[11:]) - 0.3
    player = play()
    player.game.start_lesson(lesson)
    player.press("confirm")
    player.wait(20)
    player.press("confirm")
    assert player.game.lab.matching


def test_without_records_the_key_does_nothing(play):
    player = play()
    player.press("fit")
    assert player.game.lab.matching is None
