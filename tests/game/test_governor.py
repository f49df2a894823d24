from itertools import groupby

import pytest

from lvgame.game.governor import Governor


def drive(governor, seconds, wanted, each, effects=0.004):
    """Runs a computer on which a particle costs `each` seconds. Returns each frame's decisions."""
    decisions = []
    for _ in range(seconds * 10):
        particles = min(wanted, governor.particle_limit or wanted)
        work = 0.003 + particles * each + (0 if governor.effects_shed else effects)
        governor.observe(work, 0.1, particles)
        decisions.append((governor.effects_shed, governor.particle_limit))
    return [decision for decision, _ in groupby(decisions)]


def test_a_quick_computer_and_its_odd_stall_are_left_alone():
    governor = Governor()
    for _ in range(20):
        governor.observe(5.0, 5.0, 1000)
        assert drive(governor, 2, 1000, 1e-6) == [(False, None)]


def test_effects_go_first_and_alone_if_that_is_enough():
    assert drive(Governor(), 600, 15_000, 1e-6) == [(False, None), (True, None)]


@pytest.mark.parametrize("each", [1e-7, 1e-6, 5e-6])
def test_then_particles_go_until_frames_are_smooth_and_it_stays_so(each):
    governor = Governor()
    assert drive(governor, 10, 500_000, each)[:2] == [(False, None), (True, None)]
    assert 0.012 < 0.003 + governor.particle_limit * each <= 0.021
    assert len(drive(governor, 600, 500_000, each)) == 1


@pytest.mark.parametrize(("wanted", "each"), [(100, 1e-6), (500_000, 1e-9)])
def test_particles_and_then_effects_come_back_when_there_is_room(wanted, each):
    governor = Governor()
    drive(governor, 10, 500_000, 1e-6)
    decisions = drive(governor, 60, wanted, each)
    limits = [limit for _, limit in decisions[:-2]]
    assert limits == sorted(limits) and decisions[-2:] == [(True, None), (False, None)]


def test_effects_that_never_fit_are_tried_ever_more_rarely():
    governor = Governor()
    assert len(drive(governor, 600, 100, 1e-6, effects=0.03)) <= 10
    assert len(drive(governor, 1800, 100, 1e-6, effects=0.03)) <= 7


@pytest.mark.parametrize("experiment", [None, "chance"])
def test_the_model_is_never_touched(play, experiment):
    slow, quick = players = [play(density=500, particle_cap=50_000, moving=True) for _ in range(2)]
    for player in players:
        if experiment:
            player.choose("mathematics", experiment)
    drive(slow.game.shared.governor, 10, 50_000, 1e-5)
    for player in players:
        player.wait(1)
    assert (slow["t"], slow.populations) == (quick["t"], quick.populations)
    assert slow["density"] < quick["density"] == 500
    assert [player.game.shared.field.effects_share for player in players] == [0, 1]
