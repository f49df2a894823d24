"""The rich meadow."""

import pytest

from lvgame.game.actions import Action
from lvgame.game.challenges.rich_meadow import FOXES, RABBITS, Farmer, RichMeadow
from lvgame.game.rounds.body import Hand
from tests.game.rounds import finished

GAME = "rich-meadow"


def keeping(tufts):
    """A farmer who keeps this much grass, whatever the rabbits do."""

    class Keeping(Farmer):
        def think(self, sight):
            return self.tend(sight, tufts - len(sight.things["grass"]))

    return Keeping


class SowsOnce(Farmer):
    """Sows the best meadow that needs no damping, and leaves it."""

    done = False

    def think(self, sight):
        self.done |= len(sight.things["grass"]) >= 50
        return Hand() if self.done else self.tend(sight, 50)


Sower = keeping(999)
PLAYERS = {
    "only sows": (Sower,),
    "keeps 70 tufts": (keeping(70),),
    "keeps 20 tufts": (keeping(20),),
    "sows once": (SowsOnce,),
}
STARS = {"only sows": {0, 1}, "sows once": {0, 1}}


def rabbits(played):
    return [round(row[RABBITS]) for row in played.record.populations]


def capacity(played):
    return played.world.sim.system.values["K"]


def limit_cycles_from(played):
    values = played.world.sim.system.values
    beta, h, gamma = values["beta"], values["h"], values["gamma"]
    return 2 * gamma / (values["delta"] - gamma * beta * h) + 1 / (beta * h)


def change(played):
    rows = played.record.populations[-4:]
    return rows[-1][RABBITS] - rows[0][RABBITS]


def paradox(played, values):
    counts = rabbits(played)
    boomed = values["high"] in counts and values["low"] in counts[counts.index(values["high"]) :]
    return boomed and values["high"] > 6 * values["low"] and max(played.cover) > 66


def thriving(played, values):
    foxes = [row[FOXES] for row in played.record.populations]
    steady = sum(25 < count < 82 for count in rabbits(played)) > 0.88 * len(foxes)
    return steady and abs(sum(foxes) / len(foxes) - values["number"]) <= 0.5


ADVICE = {
    "rain": lambda p: p.seconds_left <= 9,
    "booming": lambda p: change(p) > 0 and p.world.counts[RABBITS] > 50,
    "lush": lambda p: capacity(p) > limit_cycles_from(p),
    "dwindling": lambda p: change(p) < 0 and p.world.counts[RABBITS] < 50,
    "bare": lambda p: p.grass.mean() < 0.2,
}
VERDICTS = {
    "watched": lambda p, v: sum(mark.player is not None for mark in p.record.marks) < 10,
    "paradox": paradox,
    "poor": lambda p, v: abs(p.record.mean(FOXES) - v["number"]) <= 0.5 and v["number"] < 30,
    "swung": lambda p, v: (min(rabbits(p)), max(rabbits(p))) == (v["low"], v["high"]),
    "thriving": thriving,
}


def started():
    played = RichMeadow(0)
    while played.wait:
        played.tick()
    return played


def hold(played, hand, seconds, press=False):
    player = played.players[0]
    player.hand, player.taps = hand, {Action.CONFIRM} if press else set()
    for _ in range(round(60 * seconds)):
        played.tick()


def test_the_capacity_is_the_grass_that_is_sown_and_mown():
    played = started()
    bare = capacity(played)
    hold(played, Hand(1), 1.5)
    sown = played.grass.sum()
    assert sown > 15
    assert capacity(played) == pytest.approx(bare + 1.7 * sown)
    hold(played, Hand(-1), 2.2, press=True)
    assert played.grass.sum() < sown / 5
    assert capacity(played) == pytest.approx(bare + 1.7 * played.grass.sum())


def test_a_finger_swaps_tools_by_a_tap_on_the_tractor_and_not_by_steering():
    played = started()
    body, tractor = played.players[0].body, played.tractors[1]
    for away, seconds, mowing in ((500, 0.1, False), (0, 0.6, False), (0, 0.1, True)):
        goal = body.place + away
        hold(played, Hand(goal=goal, button=True), seconds, press=True)
        hold(played, Hand(goal=goal), 0.1)
        assert tractor.mowing == mowing


def test_a_finger_takes_up_a_tool_by_its_sign():
    played = started()
    for mowing in (False, True, True, False):
        hold(played, Hand(goal=played.sign(mowing), button=True), 0.1, press=True)
        hold(played, Hand(goal=played.sign(mowing)), 0.5)
        assert played.tractors[1].mowing == mowing


@pytest.mark.slow
def test_the_richest_meadow_booms_and_busts_and_a_tended_one_does_not():
    richest, tended = finished(GAME, 0, Sower), finished(GAME, 0)
    assert min(rabbits(richest)) < 3 and max(rabbits(richest)) > 150
    assert min(rabbits(tended)) > 30 and max(rabbits(tended)) < 80
    assert richest.stars <= 1
    assert finished(GAME, 0, SowsOnce).stars <= 1
