"""A lesson, done with the arrows and Enter or with a finger."""

import pytest

from lvgame.game.actions import Pick
from lvgame.game.cues import Cue
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.lessons.run import LessonRun
from lvgame.game.scenes.lesson import Phase

LESSONS = shipped_lessons()


def start(play, name, **settings):
    player = play(**settings)
    player.game.start_lesson(LESSONS[name])
    return player, player.game.scene


def watch(player, scene):
    player.wait_for(lambda: scene.phase is Phase.WHY, seconds=45)
    player.wait(1)


@pytest.mark.parametrize(("guess", "cue"), [(1, Cue.RIGHT_ANSWER), (0, Cue.WRONG_ANSWER)])
def test_a_guess_a_run_a_verdict_and_then_the_controls(play, guess, cue):
    player, scene = start(play, "spray")
    player.wait(3)
    assert (player["scene"], player["t"]) == ("lesson", 0)
    player.press(*["right"] * guess, "confirm")
    harvests = [player["parameters"]["harvest"] for _ in player.frames(15.5)]
    assert harvests == sorted(harvests) and len(set(harvests)) > 15
    assert (harvests[0], harvests[-1], scene.phase) == (0, 0.35, Phase.WATCH)
    watch(player, scene)
    assert [c for c in player.cues if c in (Cue.RIGHT_ANSWER, Cue.WRONG_ANSWER)] == [cue]
    seen = player["particles"]
    player.press("confirm")
    assert (player["scene"], player["particles"]) == ("explore", seen)
    player.press("left")
    assert player["parameters"]["harvest"] < 0.35
    assert player.tallies["lesson", "spray"] == 1


def test_the_run_on_screen_is_the_one_that_is_checked(play):
    player, scene = start(play, "bad-luck", seed=7, speed=0, density=200, parameters=frozenset())
    player.send(Pick(0))
    player.wait(1)
    player.press("confirm")  # which hurries it
    watch(player, scene)
    assert scene.age < 9
    assert (scene.run.rows == LessonRun(LESSONS["bad-luck"]).finish().rows).all()


def test_a_second_press_neither_hurries_the_run_nor_skips_the_reason(play):
    player, scene = start(play, "otters")
    player.press("confirm", "confirm")
    assert not scene.hurried
    player.wait_for(lambda: scene.phase is Phase.WHY)
    player.press("confirm")
    assert player.game.scene is scene


@pytest.mark.parametrize("name", ["otters", "last-moose"])
def test_a_visitor_is_not_handed_a_field_that_has_lost_a_species(play, name):
    player, scene = start(play, name)
    player.press("confirm")
    watch(player, scene)
    player.send(Pick(0))
    player.wait(3)
    assert player["scene"] == "explore" and all(player["particles"].values())


def test_the_next_question_is_the_next_on_offer_and_esc_leads_to_them_all(play):
    player, scene = start(play, "rivals", lessons={n: LESSONS[n] for n in ("otters", "rivals")})
    player.press("confirm")
    watch(player, scene)
    player.press("right", "confirm")
    assert player.game.scene.lesson.id == "otters"
    player.press("back")
    assert len(player.game.scene.page.items) == 4  # with the free field and the waves
    player.press("back")
    assert (player["scene"], player["preset"]) == ("explore", "default")
