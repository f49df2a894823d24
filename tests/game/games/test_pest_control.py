"""Pest control."""

import numpy as np
import pytest

from lvgame.game.actions import Action
from lvgame.game.challenges.pest_control import (
    APHIDS,
    IN_A_JAR,
    LADYBIRDS,
    Gardener,
    PestControl,
)
from lvgame.game.rounds.body import Hand
from tests.game.rounds import Idle, finished

GAME = "pest-control"


class Sprayer(Gardener):
    """Sprays the thickest aphids, whatever is among them, and never opens a jar."""

    fetches, careful = False, False

    def think(self, sight):
        hand = super().think(sight)
        jar = sight.nearest("jars")
        near = jar is not None and abs(jar - sight.soon) < 260
        return Hand(-sight.towards(jar)) if near else hand


class Blitzer(Sprayer):
    """Sprays for ten seconds, and thinks the job done."""

    def think(self, sight):
        return super().think(sight) if sight.seconds_left > 35 else Hand()


class Organic(Gardener):
    def think(self, sight):
        hand = super().think(sight)
        return hand if sight.gauges["carrying"] else Hand(hand.steer)


def poisoner(start, end):
    """Turns the spray on the ladybirds between these seconds of play, and does nothing else."""

    class Poisoner(Gardener):
        def think(self, sight):
            if not start <= PestControl.seconds - sight.seconds_left < end:
                return Hand()
            return Hand(goal=sight.thickest(LADYBIRDS, 120), button=not self._planned.button)

    return Poisoner


class Dabbler(Gardener):
    """Sprays where there is no ladybird near, for the last seconds."""

    fetches = False

    def think(self, sight):
        aphids, ladybirds = sight.animals
        alone = aphids[abs(aphids[:, None] - ladybirds).min(axis=1) > 220]
        if sight.seconds_left > 3 or not len(alone):
            return Hand()
        return Hand(goal=complex(alone[0]), button=True)


Poisoner = poisoner(0, 5)
PLAYERS = {
    "never sprays": (Organic,),
    "sprays ladybirds first": (Poisoner,),
    "sprays ladybirds last": (poisoner(42.5, 45),),
    "dabbles": (Dabbler,),
}


def released(played):
    return IN_A_JAR * played.record.tally["jar"]


def just_poisoned(played):
    moments = played.record.moments
    return any(m.kind == "ladybird" and played.clock - m.at < 1.1 for m in moments)


def rebound(played, values):
    aphids = [beat.counts[APHIDS] for beat in played.diary]
    low = next((index for index, count in enumerate(aphids) if count <= values["low"] + 1), None)
    rose = low is not None and max(aphids[low:]) >= values["high"] >= 2 * values["low"]
    return rose and played.record.taken(LADYBIRDS) == values["number"]


ADVICE = {
    "poisoned": just_poisoned,
    "great_swarm": lambda p: p.seconds_left <= 9 and bool(p.swarms),
    "unguarded": lambda p: p.world.counts[LADYBIRDS] < 10 and bool(p.jars),
    "overrun": lambda p: p.world.counts[APHIDS] > 75 and bool(p.jars),
    "in_bloom": lambda p: min(rose.health for rose in p.roses) > 0.65,
}
VERDICTS = {
    "rebound": rebound,
    "careless": lambda p, v: p.record.taken(LADYBIRDS) == v["number"] > 1,
    "both": lambda p, v: (
        (released(p), p.record.taken(APHIDS)) == (v["number"], v["aphids"])
        and p.record.taken(LADYBIRDS) < v["number"] / 2
    ),
    "ladybirds": lambda p, v: released(p) == v["number"] and p.record.taken(APHIDS) < 20,
    "spray": lambda p, v: p.record.taken(APHIDS) == v["number"] and not released(p),
    "watched": lambda p, v: p.record.taken(APHIDS) < 2 and not released(p),
}


def started(seconds=0.0):
    played = PestControl(0)
    while played.wait or played.elapsed < seconds:
        played.tick()
    return played


def hold(played, hand, seconds, press=False):
    player = played.players[0]
    player.hand, player.taps = hand, {Action.CONFIRM} if press else set()
    for _ in range(round(60 * seconds)):
        played.tick()


@pytest.mark.slow
def test_after_broad_spraying_the_aphids_come_back_worse_than_if_left_alone():
    def aphids(bot):
        rounds = (finished(GAME, seed, bot) for seed in range(5))
        return np.array([played.record.populations for played in rounds])[..., APHIDS]

    sprayed, left = aphids(Blitzer), aphids(Idle)
    assert sprayed[:, 80].mean() < left[:, 80].mean()  # four seconds in
    assert sprayed.max(axis=1).mean() > 1.07 * left.max(axis=1).mean()
    assert finished(GAME, 0, Sprayer).stars <= 1


def test_the_spray_kills_both_species_under_it_and_none_elsewhere():
    played = started()
    place = played.world.pitch.at(0.5, 0.5)
    played.world.gather(LADYBIRDS, place, 60)
    played.world.gather(APHIDS, place + 700, 60)
    hold(played, Hand(goal=place, button=True), 0.1, press=True)
    assert (played.record.taken(APHIDS), played.world.counts[LADYBIRDS]) == (0, 0)
    hold(played, Hand(goal=place + 700, button=True), 0.3)
    assert played.record.taken(APHIDS) >= 5


def test_a_rose_wilts_under_aphids_and_recovers_without_them():
    played = started()
    first, last = played.roses[0], played.roses[-1]
    for beset, spared in ((first, last), (last, first)):
        for _ in range(5):
            played.world.gather(APHIDS, played.place(beset), 100)
            hold(played, Hand(), 0.5)
        assert beset.health < 0.1 and spared.health > 0.7


@pytest.mark.parametrize("dragged", [False, True])
def test_a_finger_taps_or_drags_a_jar_to_where_the_ladybirds_are_wanted(dragged):
    played = started(2.1)
    (jar,), rose = played.jars, played.place(played.roses[-1])
    hold(played, Hand(goal=jar, button=True), 0.1, press=True)
    hold(played, Hand(goal=rose if dragged else jar, button=dragged), 0.3)
    before = played.world.sim.populations[LADYBIRDS]
    hold(played, Hand(goal=rose, button=not dragged), 1 / 60, press=not dragged)
    assert played.world.sim.populations[LADYBIRDS] == pytest.approx(before + IN_A_JAR, abs=0.05)
    assert abs(played.world.places(LADYBIRDS)[-IN_A_JAR:] - rose).max() < 200
    hold(played, Hand(goal=rose, button=not dragged), 0.5)
    assert not played.record.taken(LADYBIRDS)
