"""The refuge."""

import cmath
import math

import numpy as np
import pytest

from lvgame.game.actions import Action
from lvgame.game.challenges.refuge import BOTH_POINTS, MOST_PLANKS, Refuge
from lvgame.game.refuge.dens import FOXES, RABBITS
from lvgame.game.refuge.farmer import Farmer
from lvgame.game.refuge.fence import RAIL, STUB
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot
from tests.game.rounds import finished


class Circling(Bot):
    """Has four arrows, presses them in turn with an uneven beat, and looks at nothing."""

    key, looks = 0, 0

    def think(self, sight):
        if self.looks <= 0:
            self.key, self.looks = self.key + 1, self.random.choice((2, 3, 3, 4, 5))
        self.looks -= 1
        return Hand(1j ** (self.key % 4))


class Hoarder(Farmer):
    """Builds one pen, and never lets the rabbits out."""

    done = False

    def think(self, sight):
        self.done |= sight.gauges["safe"]
        return Hand() if self.done else super().think(sight)


class Quitter(Farmer):
    """Stops after the first wave."""

    def think(self, sight):
        return super().think(sight) if sight.seconds_left > 34 else Hand()


class Trapper(Farmer):
    """Runs round the den, and not round the rabbits."""

    def think(self, sight):
        self.radii, den = 200 + 200j, sight.nearest("dens")
        return Hand(self.round_it(sight, sight.pitch.within(den, 250))) if den else Hand()


class Late(Farmer):
    """Begins only in the last seconds."""

    def think(self, sight):
        return super().think(sight) if sight.seconds_left < 9 else Hand()


PLAYERS = {
    "circling": (Circling,),
    "hoarding": (Hoarder,),
    "quitting": (Quitter,),
    "trapping": (Trapper,),
    "late": (Late,),
    "four good": (None,) * 4,
}
STARS = {"circling": {1, 2}, "hoarding": {1}}


def penned(played, species):
    """By the model, in the fullest pen."""
    planes, each = played.world.grid.populations, played.density / played.world.grid.open.size
    return max((planes[species][p.inside].sum() * each for p in played.pens.values()), default=0)


def lost(played, species):
    """The second in which its counter first read 0."""
    return next((beat.elapsed for beat in played.diary if not beat.counts[species]), math.inf)


def first_lost(played, species, values):
    at = lost(played, species)
    return at < lost(played, 1 - species) and abs(at + 0.5 - values["seconds"]) < 0.7


def hungry(played):
    near = [np.abs(played.world.places(RABBITS) - den.place) < 150 for den in played.dens]
    return penned(played, RABBITS) > 1 and bool(near) and np.sum(near) < 4


def fenced(played):
    return played.record.tally["pen"] > 0


ADVICE = {
    "coming": lambda p: any(den.due - p.clock < 5 for den in p.dens) and p.world.counts[RABBITS],
    "planks": lambda p: p.planks.places and min(p.fetched.values()) < MOST_PLANKS,
    "raided": lambda p: penned(p, FOXES) > 0.05,
    "open": hungry,
    "gone": lambda p: not p.world.counts[RABBITS] and p.world.counts[FOXES],
    "last": lambda p: len(p.dens) == 3 and p.seconds_left <= 9,
}
VERDICTS = {
    "unfenced": lambda p, v: not fenced(p) and lost(p, RABBITS) < lost(p, FOXES) < math.inf,
    "eaten": lambda p, v: first_lost(p, RABBITS, v) and fenced(p),
    "lapsed": lambda p, v: first_lost(p, RABBITS, v) and 1 < v["number"] <= p.saved,
    "starved": lambda p, v: first_lost(p, FOXES, v),
    "both": lambda p, v: all(all(beat.counts) for beat in p.diary) and v["number"] == p.saved,
}


def drag(played, places, number=1):
    """A finger lands on the first place, and goes through the others."""
    player = played.players[number - 1]
    player.taps.add(Action.CONFIRM)
    for place in places:
        player.hand = Hand(goal=place, button=True)
        played.tick()


def circle(middle, radius):
    return [middle + cmath.rect(radius, math.tau * step / 30) for step in range(31)]


def begun(players=1):
    played = Refuge(0, players)
    while played.wait:
        played.tick()
    return played


def wait(played, until):
    while played.elapsed < until:
        played.tick()


def test_a_pen_keeps_its_rabbits_through_a_wave_that_takes_all_others():
    played = begun()
    drag(played, circle(played.world.pitch.at(0.16, 0.5), 230))
    wait(played, 10)
    pen, planes = played.pens[1], played.world.grid.populations
    assert max(foxes for _, foxes in played.record.populations) * played.density > 40
    assert not planes[FOXES][pen.inside].any()
    assert played.world.counts[RABBITS] == pen.rabbits == played.saved > 15
    assert played.stars == 1


def test_a_fence_with_a_gap_saves_none():
    played = begun()
    drag(played, circle(played.world.pitch.at(0.16, 0.5), 230)[:24])
    wait(played, 10)
    assert RABBITS in played.record.lost
    assert played.score == 0


@pytest.mark.parametrize("corner", [260 + 260j, 800 + 600j, 1300 + 600j])
def test_a_loop_of_any_size_makes_a_pen_no_longer_than_the_fence(corner):
    played = Refuge(0)
    start, fence = played.world.pitch.at(0.03, 0.07), played.fences[1]
    drag(played, [start + way for way in (0, corner.real, corner, 1j * corner.imag, 0)])
    places = np.array([post.place for post in fence.ring])
    length = np.abs(places - np.roll(places, 1)).sum()
    run = 2 * (corner.real + corner.imag)
    assert 0.8 * min(run, fence.posts * RAIL) < length <= fence.posts * RAIL
    assert len(list(fence.rails)) <= fence.posts + STUB


def test_running_there_and_back_makes_no_pen():
    played = Refuge(0)
    start = played.world.pitch.at(0.1, 0.5)
    drag(played, [start, start + 1000, start + 1000 + 60j, start + 60j])
    assert not played.pens


def test_building_and_moving_a_fence_loses_no_animal():
    played = Refuge(0)
    before = played.world.sim.populations[RABBITS]
    drag(played, circle(played.world.pitch.at(0.2, 0.5), 300) * 2)
    assert not played.world.grid.open.all()
    assert played.world.sim.populations[RABBITS] == pytest.approx(before, rel=1e-4)


def test_two_fingers_build_a_pen_each_and_a_rabbit_in_both_counts_once():
    played = begun(2)
    middle = played.world.pitch.at(0.2, 0.5)
    drag(played, circle(middle, 200), 1)
    drag(played, circle(middle + 150, 200), 2)
    assert played.pens[1].rabbits > played.pens[2].rabbits > 0
    assert not (played.pens[1].inside & played.pens[2].inside).any()


def test_a_pen_keeps_its_place_when_the_screen_turns():
    played = begun()
    drag(played, circle(played.world.pitch.at(0.16, 0.5), 230))
    before = played.world.pitch.shares(played.pens[1].middle)
    played.fit(9 / 16)
    wait(played, 9)
    assert played.world.pitch.shares(played.pens[1].middle) == pytest.approx(before)
    assert played.saved > 15


def test_the_last_of_the_four_waves_brings_a_third_of_the_points():
    played = finished("refuge", 0)
    assert played.record.tally["freed"] == 3
    assert played.pens[1].points > (played.score - BOTH_POINTS) / 3


@pytest.mark.slow
def test_running_in_circles_blindly_earns_a_star_and_not_three():
    assert finished("refuge", 0, Circling).stars in (1, 2)
