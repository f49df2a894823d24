"""The kiosk's first presses."""

import pytest

from lvgame.game.actions import Action, Pick, Press
from lvgame.game.challenges import CHALLENGES


@pytest.fixture
def visitor(play):
    def visitor(**settings):
        player = play(kiosk=True, **settings)
        player.press(None)
        return player

    return visitor


@pytest.mark.parametrize(
    "press", [Press(Action.CONFIRM), Press(Action.PAUSE), Press(None, play=Action.CONFIRM), Pick(0)]
)
def test_the_second_press_is_in_the_hunt_and_leaving_leads_back(visitor, press):
    player = visitor()
    assert player["scene"] == "welcome"
    player.send(press)
    assert player.game.scene.challenge.id == "hunt"
    player.press("back", "right", "confirm")  # by way of the other games
    assert player.game.scene.challenge.id == "fishing-fleet"
    player.press("back", "back")
    assert player["scene"] == "welcome"


def test_playing_together_starts_a_game_for_company(visitor):
    player = visitor()
    player.press("right", "confirm")
    assert player.game.scene.challenge.company


def test_only_what_is_on_offer_has_a_picture(visitor):
    lonely = next(name for name, game in CHALLENGES.items() if not game.company)
    player = visitor(challenges=(lonely,))
    assert player.game.scene.doors == ("play", "explore")
    player.press("confirm")
    assert player.game.scene.challenge.id == lonely


def test_exploring_offers_lessons_first_and_the_free_field_one_press_away(visitor):
    player = visitor()
    player.press("left", "confirm", "confirm")
    assert player["scene"] == "lesson"
    scenes = []
    for _ in range(2):
        player.press("back")
        scenes.append(player["scene"])
    assert scenes == ["menu", "welcome"]
    for way in (["left", "confirm"], ["next_preset"]):
        player.press("left", "confirm", *way)
        assert player["scene"] == "explore"
        player.press("back")
        assert player["scene"] == "welcome"
    player = visitor(lessons={})
    player.press("left", "confirm")
    assert player["scene"] == "explore"


@pytest.mark.parametrize("settings", [{"challenges": ()}, {"welcome": False}])
def test_a_museum_can_go_straight_to_exploring(visitor, settings):
    player = visitor(**settings)
    assert player["scene"] == "explore"
    player.press("back")
    assert player["scene"] == "explore"


def test_a_press_during_a_demo_starts_that_game_if_it_is_on_offer(visitor):
    player = visitor(playlist=("pest-control",))
    assert (player["scene"], player.game.scene.challenge.id) == ("challenge", "pest-control")
    assert player.tallies == {("visits", ""): 1, ("challenge", "pest-control"): 1}
    assert visitor(playlist=("pest-control",), challenges=("hunt",))["scene"] == "welcome"


def test_a_press_during_a_question_asks_it_of_the_visitor(play):
    player = play(kiosk=True, playlist=("lesson",))
    first = player.game.scene.question.lesson
    player.wait(13)
    shown = player.game.scene.question.lesson
    player.press("confirm")
    assert player.game.scene.lesson is shown is not first
    assert (player["scene"], player["t"], player.game.scene.index) == ("lesson", 0, 0)


def test_a_touch_on_an_answer_in_the_tour_is_the_visitors_guess(play):
    player = play(kiosk=True, playlist=("lesson",))
    player.send(Pick(1))
    player.wait(1)
    assert (player["scene"], player.game.scene.guess) == ("lesson", 1) and player["t"] > 0
