"""The hunt."""

import cmath
import math
from itertools import dropwhile, groupby

import pytest

from lvgame.game.actions import Action
from lvgame.game.challenges.hunt import (
    CATCHES_A_PUP,
    NURSERY_REACH,
    PUPS,
    SARDINES,
    Hunt,
    Hunter,
)
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot
from lvgame.game.rounds.round import BEAT
from tests.game.rounds import beats, finished, seated


class Greedy(Hunter):
    def think(self, sight):
        return self.chase(sight)


class Clumsy(Bot):
    """Has four arrows and no dash, aims at any sardine, and often looks away."""

    hand = Hand()

    def think(self, sight):
        sardines = sight.animals[SARDINES]
        if len(sardines) and self.random.random() < 0.3:
            angle = cmath.phase(complex(self.random.choice(sardines)) - sight.place)
            quarter = round((angle + self.random.gauss(0, 0.5)) / (math.pi / 2))
            self.hand = Hand() if self.random.random() < 0.2 else Hand(1j**quarter)
        return self.hand


class Nagging(Hunter):
    """Never lets the shoal recover, and never finishes it."""

    def think(self, sight):
        return self.chase(sight) if sight.counts[SARDINES] > 60 else Hand()


class Late(Hunter):
    """Hunts only in the last seconds."""

    def think(self, sight):
        return self.chase(sight) if sight.seconds_left < 9 else Hand()


PLAYERS = {
    "clumsy": (Clumsy,),
    "greedy": (Greedy,),
    "nagging": (Nagging,),
    "late": (Late,),
    "four good": (None,) * 4,
}
STARS = {"clumsy": {1}, "greedy": {0, 1, 2}}


def sardines(played):
    return [row[SARDINES] for row in played.record.populations]


def few(played):
    return played.lines[SARDINES] + 0.5


def returned(played):
    """The shoal fell to the line, and later stood at twice that."""
    counts = sardines(played)
    low = next((index for index, count in enumerate(counts) if count < few(played) + 2), None)
    return low is not None and max(counts[low:]) > 2 * few(played)


def pups_starve(played):
    values = played.world.sim.system.values
    return 0 < values["delta"] * played.world.sim.populations[SARDINES] < values["gamma"]


def emptied(played, values):
    gone = next((beat.elapsed for beat in played.diary if not beat.counts[SARDINES]), -1)
    pups = [beat.populations[PUPS] for beat in played.diary if not beat.counts[SARDINES]]
    return math.ceil(gone) == values["seconds"] and pups[-1] <= pups[0] / 4


def pressed(played, values):
    by_beat = {round(beat.elapsed, 2): beat.counts[SARDINES] for beat in played.diary}
    low = sum(
        by_beat.get(round(m.elapsed, 2), 999) < 2.15 * few(played) for m in played.record.marks
    )
    since_few = dropwhile(lambda count: count > few(played) + 2, by_beat.values())
    lean_seconds = BEAT * sum(count < 2.15 * few(played) for count in since_few)
    return (
        0 < values["number"] <= 2 * low and lean_seconds > 2 and played.record.taken(SARDINES) > 4
    )


ADVICE = {
    "lean": lambda p: 0 < p.world.counts[SARDINES] < few(p),
    "breeding": lambda p: bool(p.things()["nursery"]) and pups_starve(p),
    "back": lambda p: p.world.counts[SARDINES] > 1.8 * few(p) and returned(p),
    "bloom": lambda p: p.world.sim.system.values["alpha"] > 0.4,
    "empty": lambda p: p.world.sim.populations[SARDINES] == 0,
}
VERDICTS = {
    "emptied": emptied,
    "watched": lambda p, v: p.record.taken(SARDINES) < 5,
    "pressed": pressed,
    "cycled": lambda p, v: returned(p) and p.record.taken(SARDINES) >= 5,
    "plenty": lambda p, v: v["number"] == p.record.taken(SARDINES) and min(sardines(p)) > 54,
    "thinned": lambda p, v: v["number"] == p.record.taken(SARDINES) and sardines(p)[-1] < 120,
}


@pytest.mark.slow
def test_a_clumsy_chaser_earns_a_star_and_greed_never_three():
    assert finished("hunt", 0, Clumsy).stars == 1
    assert finished("hunt", 0, Greedy).stars < 3


def test_a_chaser_catches_within_three_seconds():
    assert next(mark.elapsed for mark in finished("hunt", 0).record.marks if mark.player) < 3


def test_the_good_round_is_a_cycle_in_which_the_catches_raise_the_pups():
    played = finished("hunt", 0)
    spells = [lean for lean, _ in groupby("breeding" in beat.true for beat in played.diary)]
    assert spells.count(True) >= 2
    assert played.record.tally["pup"] == played.record.taken(SARDINES) // CATCHES_A_PUP


def test_in_a_lean_time_the_sardines_are_in_the_ring_and_the_pearls_are_not():
    played = seated("hunt", 0)
    next(each for each in beats(played) if each.lean and each.recovery > 0.7)
    inside = abs(played.world.places(SARDINES) - played.nursery) < 1.1 * NURSERY_REACH
    assert inside.mean() > 0.9
    assert min(abs(pearl - played.nursery) for pearl in played.pearls.places) > NURSERY_REACH


def test_the_shark_glides_on_and_a_dash_must_recharge():
    played = Hunt(0)
    player, body = played.players[0], played.players[0].body

    def run(seconds, hand, press=False):
        player.hand, player.taps = hand, {Action.CONFIRM} if press else set()
        start = body.place
        for _ in range(round(60 * seconds)):
            played.tick()
        return abs(body.place - start)

    run(0.5, Hand(1))
    cruising = run(0.2, Hand(1))
    assert cruising / 2 < run(0.2, Hand()) < cruising
    assert run(0.2, Hand(1), press=True) > 2 * cruising
    run(0.6, Hand(-1))
    assert run(0.2, Hand(-1), press=True) < 1.2 * cruising
