"""A challenge from its count-in to the high scores."""

from random import Random

import pytest

from lvgame.game.actions import KEYBOARD_1, Held, Pick
from lvgame.game.challenges import CHALLENGES
from lvgame.game.cues import Cue
from lvgame.game.rounds.example import Example
from lvgame.game.scenes.result import ResultScene
from tests.game.rounds import finished

HUNT = "hunt"


@pytest.fixture(scope="module")
def won():
    """A finished round with three stars."""
    return finished(HUNT, 0)


@pytest.fixture
def winner(play, won):
    """A player at the result of that round."""

    def arrive(wait=1.5, **settings):
        player = play(**settings)
        player.game.go(ResultScene(player.game, Example(won, own=True), by_bot=False))
        player.wait(wait)
        return player

    return arrive


def signatures(player, challenge=HUNT):
    return [entry.initials for entry in player.game.shared.scores.best(challenge)]


def test_the_model_waits_until_the_count_in_is_over(play):
    player = play()
    player.choose("challenges", HUNT)
    player.wait(2.9)
    assert player["t"] == 0
    player.wait(0.4)
    assert player["t"] > 0
    counted = [cue for cue in player.cues if cue in (Cue.COUNT, Cue.GO)]
    assert counted == [Cue.COUNT] * 3 + [Cue.GO]


def test_the_labs_keys_do_not_work_in_a_round_and_leaving_finds_the_lab_as_it_was(play):
    players = meddler, honest = play("damped"), play("damped")
    for player in players:
        player.choose("challenges", HUNT)
        player.wait(7.5)
    meddler.press("pause", "add_predators", "slower", "restart", "next_preset", "density", "step")
    for player in players:
        player.wait(0.5)
    assert (meddler["t"], meddler.populations) == (honest["t"], honest.populations)
    meddler.press("back")
    assert (meddler["preset"], meddler["t"], meddler["result"]) == ("damped", 0, None)


@pytest.mark.parametrize("autoplay", [False, True])
@pytest.mark.slow
def test_a_player_with_the_bots_skill_signs_the_table_and_the_bot_does_not(play, autoplay):
    player = play()
    player.game.start_challenge(HUNT, autoplay)
    game = player.game.scene.challenge
    hands = game.bot(Random(0))
    while player["scene"] == "challenge":
        hand = hands.react(game.sight(game.players[0]))
        player.game.hold({KEYBOARD_1: Held((hand.steer.real, hand.steer.imag))})
        player.press(*["confirm"] * hand.button)
        player.wait(0.2)
    player.wait(1.5)
    points = game.score
    assert player["result"] == {"challenge": HUNT, "score": points, "stars": 3, "players": [points]}
    player.press("confirm", times=3)
    assert signatures(player) == ([] if autoplay else ["AAA"])


def test_late_presses_do_not_dismiss_the_result_and_stars_come_one_by_one(winner):
    player = winner(wait=0.5)
    player.press("confirm", "back", times=3)
    assert (player["scene"], player.game.scene.stars_shown, signatures(player)) == ("result", 1, [])
    player.wait(2)
    assert player.cues.count(Cue.STAR) == 3


def test_initials_by_the_arrows(winner, won):
    player = winner()
    player.press("down", "right", "up", "confirm", "up", "up", "left", "up", "confirm", "confirm")
    assert signatures(player) == ["ZCC"]
    assert player.game.scene.entry.score == won.score
    player.press("back")
    assert (player["scene"], signatures(player)) == ("explore", ["ZCC"])


def test_initials_by_touch(winner):
    player = winner()
    for pick in (Pick(0, -1), Pick(2, 1), Pick(3)):
        player.send(pick)
    assert signatures(player) == ["ZAB"]


def test_blocked_initials_are_asked_for_again(winner):
    player = winner()
    player.press("up", "confirm", "confirm", "confirm")
    assert (signatures(player), player.game.shared.toast.key) == ([], "toast.other_initials")
    player.press("up", "confirm", "confirm", "confirm")
    assert signatures(player) == ["CAA"]


@pytest.mark.parametrize("how", ["back", "quit", "input_test", "walk away"])
def test_an_unsigned_score_is_kept_once(winner, how):
    player = winner(kiosk=True, idle_seconds=3)
    if how != "walk away":
        player.press(how)
        assert signatures(player) == [""]
    player.wait(3.5)
    assert (player["scene"], signatures(player)) == ("attract", [""])


@pytest.mark.parametrize(
    ("settings", "kept"), [({"initials": False}, [""]), ({"scores": False}, [])]
)
def test_initials_and_scores_can_be_turned_off(winner, settings, kept):
    player = winner(**settings)
    assert (player.game.scene.letters, signatures(player)) == (None, kept)


@pytest.mark.parametrize(
    ("offered", "following"),
    [
        ((HUNT, "rich-meadow"), "rich-meadow"),
        (("pest-control", HUNT), "pest-control"),
        ((), HUNT),
    ],
)
def test_again_next_and_explore(winner, offered, following):
    again, onward, done = players = [winner(scores=False, challenges=offered) for _ in range(3)]
    for rights, player in enumerate(players):
        player.press(*["right"] * rights, "confirm")
    assert (again.game.scene.challenge.id, onward.game.scene.challenge.id) == (HUNT, following)
    assert done["scene"] == "explore"


def test_the_score_sheet_turns_through_the_challenges_and_starts_one(play):
    player = play(challenges=("pest-control", "rich-meadow", HUNT))
    player.choose("challenges", "scores")
    player.press("left", "confirm")
    assert player.game.scene.challenge.id == HUNT


def test_a_stall_is_not_charged_to_the_players():
    played = CHALLENGES[HUNT](0)
    played.update(30)
    assert 0 < played.clock <= 0.25
