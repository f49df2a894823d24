import pytest

from lvgame.kiosk.patience import Patience, Timing


def restarts(start, stall, every, hours=24):
    """On a computer that takes `start` seconds to start, and stalls now and then."""
    patience, count = Patience(Timing()), 0
    patience.started(start)
    for _ in range(hours * 3600 // every):
        for _ in range(every):
            patience.played(1)
        if stall > patience.for_frame:
            count += 1
            patience.froze()
            patience.started(start)
        else:
            patience.played(stall)
    return count


def test_a_computer_that_starts_slowly_may_stall_as_long():
    assert restarts(start=8, stall=7, every=60) == 0


@pytest.mark.parametrize(("stall", "count"), [(4, 3), (20, 5)])
def test_one_that_stalls_again_and_again_is_soon_left_to_play(stall, count):
    assert restarts(start=1, stall=stall, every=60) == count


def test_a_game_that_is_truly_frozen_is_always_ended():
    assert restarts(start=1, stall=61, every=60) == 24 * 60


def test_an_hour_of_smooth_play_makes_it_short_again():
    patience = Patience(Timing())
    for _ in range(4):
        patience.froze()
    assert patience.for_frame == 10
    for _ in range(3600):
        patience.played(1)
    assert patience.for_frame == 2.5
