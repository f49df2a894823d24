"""Sharing the pond."""

import numpy as np
import pytest

from lvgame.game.challenges.share_the_pond import Keeper
from lvgame.game.rounds.round import BEAT
from lvgame.sim.commands import SetParameter
from lvgame.sim.simulation import Simulation
from tests.game.rounds import Idle, beats, finished, name_of, seated

POND = "share-the-pond"


class Barger(Keeper):
    """Makes for the rival's herd."""

    def think(self, sight):
        return self.lead(sight, next(iter(sight.others.values())))


class Grabber(Keeper):
    """Makes for the patch that is nearest to the rival."""

    def think(self, sight):
        rival = next(iter(sight.others.values()))
        return self.lead(sight, min(sight.things["patches"], key=lambda p: abs(p - rival)))


PLAYERS = {
    "grabbing": (Grabber,),
    "barging": (Barger, Idle),
    "second idle": (None, Idle),
    "both idle": (Idle, Idle),
    "four good": (None,) * 4,
}


def heap_together(played):
    for kind in (0, 1):
        played.world.gather(kind, played.world.pitch.at(0.5, 0.5), 60)


STAGED = [heap_together]  # a barging player seldom drives out the very last rival


def meals(played, kind):
    """Each is marked on the plot, and the odd numbers keep the first kind."""
    return sum(bool(mark.player) and mark.player % 2 != kind for mark in played.record.marks)


def touching(played):
    first, second = played.world.places(0), played.world.places(1)
    return bool((np.abs(first[:, None] - second) < 130).any())


def unsettled(played):
    values = played.world.sim.system.values
    return values["a12"] * values["a21"] >= 1


def named(values):
    return ("prey", "predator").index(name_of(values["name"]))


def seconds_unsettled(played):
    return BEAT * sum("mingled" in beat.true for beat in played.diary)


ADVICE = {
    "mingled": lambda p: touching(p) and unsettled(p),
    "first_hungry": lambda p: meals(p, 0) + 3 <= meals(p, 1),
    "second_hungry": lambda p: meals(p, 1) + 3 <= meals(p, 0),
    "feast": lambda p: len(p.patches) == 2 * len(p.players),
}
VERDICTS = {
    "pushed_out": lambda p, v: p.world.counts[named(v)] == 0 < p.world.counts[1 - named(v)],
    "unfed": lambda p, v: meals(p, 0) == meals(p, 1) == 0,
    "in_the_way": lambda p, v: v["seconds"] == pytest.approx(seconds_unsettled(p), abs=2),
    "one_sided": lambda p, v: (
        meals(p, named(v)) == v["number"] < v["more"] == meals(p, 1 - named(v))
    ),
    "shared": lambda p, v: (
        meals(p, 0) + meals(p, 1) == v["number"]
        and seconds_unsettled(p) < 15
        and all(p.world.counts)
    ),
}


@pytest.mark.slow
def test_two_bots_do_not_dither_over_a_patch_that_lies_between_them():
    assert finished(POND, 14).stars == 3


@pytest.mark.parametrize(("bot", "both_last"), [(Idle, True), (Barger, False)])
def test_lesson_rivals_settle_together_only_while_they_keep_apart(bot, both_last):
    played = seated(POND, 0, bot, Idle)
    next(each for each in beats(played) if each.elapsed > 5)
    sim = Simulation(played.world.sim.system)
    sim.apply(SetParameter("dt", 0.1))
    sim.advance(200)
    assert (min(sim.populations) > 1) is both_last
    assert unsettled(played) is not both_last
