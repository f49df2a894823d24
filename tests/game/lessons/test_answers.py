"""Every lesson's answer is what happens, and its other answers are not."""

from dataclasses import replace

import numpy as np
import pytest

from lvgame.base.language import shipped_languages
from lvgame.game.lessons.claims import CLAIMS, Evidence
from lvgame.game.lessons.read import LONGEST_ANSWER, LONGEST_TEXTS, shipped_lessons
from lvgame.game.lessons.run import LessonRun, faults
from lvgame.sim.simulation import Simulation

LESSONS = shipped_lessons()


@pytest.mark.parametrize("name", LESSONS)
def test_the_answer_happens_and_the_others_do_not(name):
    lesson = LESSONS[name]
    assert list(faults(lesson)) == []
    mistaken = replace(lesson, right=(lesson.right + 1) % len(lesson.answers))
    assert len(list(faults(mistaken))) == 2


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_has_its_words_in_every_language(name):
    lesson = LESSONS[name]
    answers = {f"answer.{answer.name}": LONGEST_ANSWER for answer in lesson.answers}
    for language in shipped_languages().values():
        for key, longest in (LONGEST_TEXTS | answers).items():
            assert (key != "action") <= len(lesson.text(key, language)) <= longest, key


@pytest.mark.parametrize(
    ("name", "equilibrium"),
    [  # logistic: x = (gamma + e) / delta, and y = (alpha (1 - x / K) - e) / beta
        ("spray", (0.65 / 0.02, (1.6 * (1 - 32.5 / 60) - 0.35) / 0.1)),
        ("more-young", (0.7 / 0.02, 1.8 * (1 - 35 / 60) / 0.05)),
        ("rivals", (0, 190)),
    ],
)
def test_a_run_ends_where_the_algebra_says(name, equilibrium):
    run = LessonRun(LESSONS[name]).finish()
    assert run.sim.populations == pytest.approx(equilibrium, abs=0.05)


@pytest.mark.parametrize("seed", range(1, 6))
def test_bad_luck_is_not_one_seeds(seed):
    lesson = LESSONS["bad-luck"]
    run = LessonRun(lesson, Simulation(lesson.preset.system(), seed)).finish()
    assert run.happened() == [lesson.right]
    assert min(run.sim.twin) > 0


def test_a_hunt_takes_the_share_that_it_names():
    lesson = LESSONS["last-moose"]
    still = {**lesson.preset.values, "r": 0, "a": 0}
    run = LessonRun(replace(lesson, preset=replace(lesson.preset, values=still))).finish()
    assert run.sim.populations[0] == pytest.approx(110 / 4)


@pytest.mark.parametrize("name", ["bad-luck", "shortcut"])
def test_the_frame_rate_does_not_change_the_run(name):
    whole, framed = LessonRun(LESSONS[name]).finish(), LessonRun(LESSONS[name])
    while not framed.finished:
        framed.advance(0.037)
    assert np.array_equal(framed.rows, whole.rows)


@pytest.mark.parametrize(
    ("before", "after", "twin", "claims"),
    [
        ([50, 50], [80, 80], [80, 80], "more plenty stay together"),
        ([50, 50], [40, 120], [40, 120], "more wilder stay together"),
        ([50, 50], [54, 54], [49, 54], "stay"),
        ([50, 50], [51, 50], [51, 90], "same stay apart"),
        ([50, 50], [0.4, 0.1], [0.4, 0.1], "fewer gone together"),
        ([48, 52], [0, 100], [0, 100], "same stay wilder together"),
        ([10, 90], [30, 31], [30, 31], "fewer stay calmer together"),
        ([2, 2], [2.5, 2.5], [2.5, 2.5], "stay together"),
    ],
)
def test_what_each_claim_means(before, after, twin, claims):
    seen = Evidence(*map(np.array, (before, after, twin)))
    assert {name for name, claim in CLAIMS.items() if claim.holds(seen)} == set(claims.split())
