"""People come and go during a round."""

import pytest

from lvgame.game.actions import KEYBOARD_1, KEYBOARD_2, Action, Device, Held, Source
from lvgame.game.challenges import CHALLENGES
from lvgame.game.cues import Cue
from lvgame.game.rounds.seats import AWAY_SECONDS, Seats

PADS = [Source(Device.GAMEPAD, number) for number in range(1, 5)]
FINGERS = [Source(Device.POINTER, number) for number in range(1, 4)]
LEFT, RIGHT = Held((-1, 0)), Held((1, 0))


class Table:
    """A round one second into play, begun from the keyboard."""

    def __init__(self, game="hunt", players=1):
        self.game = CHALLENGES[game](0, players)
        self.seats = Seats(self.game, [KEYBOARD_1], autoplay=False)
        self.wait(self.game.wait + 1)

    def wait(self, seconds, held=None):
        for _ in range(round(4 * seconds)):
            self.seats.update(held or {})
            self.game.update(0.25)

    @property
    def people(self):
        return [seat.source for seat in self.seats.people]


@pytest.mark.parametrize("game", [name for name, game in CHALLENGES.items() if game.company])
def test_a_button_joins_a_round_in_play_up_to_four(game):
    table = Table(game)
    table.seats.press(KEYBOARD_2, Action.LEFT)
    assert table.people == [KEYBOARD_1]
    for source in (KEYBOARD_2, *PADS):
        table.seats.press(source, Action.CONFIRM)
    assert table.people == [KEYBOARD_1, KEYBOARD_2, *PADS[:2]]
    assert table.game.cues.count(Cue.JOIN) == 3
    assert len({player.colour for player in table.game.players}) == 4
    table.wait(0.5, {KEYBOARD_2: LEFT, PADS[0]: RIGHT})
    assert [player.hand.steer for player in table.game.players] == [0, -1, 1, 0]


def test_a_bot_takes_over_from_whoever_walks_away_and_gives_the_seat_back():
    table = Table()
    table.seats.press(PADS[0], Action.CONFIRM)
    second = table.game.players[1]
    table.wait(AWAY_SECONDS - 0.5, {KEYBOARD_1: LEFT})
    assert second.bot is None
    points = second.points
    table.wait(3.5, {KEYBOARD_1: LEFT})
    assert second.bot and second.points > points
    table.seats.press(PADS[0], Action.UP)
    assert (table.people, len(table.game.players)) == ([KEYBOARD_1, PADS[0]], 2)


def test_no_bot_plays_for_the_last_person():
    table = Table()
    table.wait(AWAY_SECONDS + 1)
    assert table.people == [KEYBOARD_1]


def test_a_bot_keeps_the_rival_until_somebody_wants_it():
    table = Table("share-the-pond")
    assert [bool(player.bot) for player in table.game.players] == [False, True]
    table.seats.press(PADS[0], Action.CONFIRM)
    assert [bool(player.bot) for player in table.game.players] == [False, False]


def test_back_gives_up_one_seat_and_a_passer_by_cannot_end_the_round():
    table = Table()
    for source in (KEYBOARD_1, PADS[0]):
        table.seats.press(source, Action.CONFIRM)
    assert not table.seats.may_end(PADS[1])
    assert table.seats.stand_up(PADS[0])
    assert not table.seats.stand_up(KEYBOARD_1)
    assert table.people == [KEYBOARD_1] and table.seats.may_end(KEYBOARD_1)


def test_a_second_finger_is_a_second_player_and_a_lifted_one_comes_back_to_its_own():
    table = Table()
    table.seats.touch(FINGERS[0], 0.1, 0.5)
    table.seats.touch(FINGERS[1], 0.9, 0.5)
    held = {FINGERS[0]: Held(button=True, place=(0.1, 0.5))}
    table.wait(0.5, held)
    table.seats.touch(FINGERS[2], 0.8, 0.5)
    assert table.people[-2:] == [FINGERS[0], FINGERS[2]]
