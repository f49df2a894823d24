"""Calming the cycle."""

import math
from itertools import pairwise

import pytest

from lvgame.game.actions import Action, Press
from lvgame.game.challenges.calm_the_cycle import (
    CRATES,
    GATE,
    HARES,
    LYNX,
    CalmTheCycle,
    Ranger,
    phase_of,
    populations_at,
)
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.bot import Bot
from lvgame.sim.commands import SetPopulations
from tests.game.rounds import finished

GAME = "calm-the-cycle"


class Masher(Bot):
    def think(self, sight):
        return Hand(button=self.random.random() < 0.4)


class Rough(Bot):
    """Presses now and then, anywhere in a gate."""

    def think(self, sight):
        return Hand(button=abs(sight.gauges["past"]) < GATE and self.random.random() < 0.3)


class Contrary(Bot):
    """Releases hares when there are most."""

    def think(self, sight):
        return Hand(button=sight.counts[HARES] > 130 and not self._planned.button)


class Once(Ranger):
    def think(self, sight):
        return super().think(sight) if sight.seconds_left > 43 else Hand()


PLAYERS = {"mashing": (Masher,), "rough": (Rough,), "contrary": (Contrary,), "once": (Once,)}


def conserved(populations):
    """V of the classic model at this game's rates, above its least."""
    hares, lynx = populations[HARES] / 70, populations[LYNX] / 28
    return hares - math.log(hares) + lynx - math.log(lynx) - 2


def jumps(played, seconds=math.inf):
    """The changes of V from beat to beat, which only a command can make."""
    rows = played.record.populations
    values = [conserved(row) for row in rows[-round(min(len(rows), 20 * seconds + 3)) :]]
    return [b - a for a, b in pairwise(values) if abs(b - a) > 1e-4]


def releases(played):
    return sum(mark.player is not None for mark in played.record.marks)


def well_timed(played, values):
    calming = sum(change < 0 for change in jumps(played))
    return (values["number"], values["all"]) == (calming, releases(played))


def reached_the_ring(played):
    return min(map(conserved, played.record.populations)) < 0.0105


ADVICE = {
    "balanced": lambda p: conserved(p.world.sim.populations) < 0.0105,
    "widened": lambda p: any(change > 0 for change in jumps(p, 1)),
    "newcomers": lambda p: any(change > 0.3 for change in jumps(p, 1)),
    "flurry": lambda p: p.seconds_left <= 9,
}
VERDICTS = {
    "watched": lambda p, v: not jumps(p),
    "mistimed": lambda p, v: (
        v["number"] == sum(0 < change < 0.3 for change in jumps(p)) and v["all"] == releases(p)
    ),
    "balanced": lambda p, v: well_timed(p, v) and reached_the_ring(p),
    "calmer": lambda p, v: well_timed(p, v) and not reached_the_ring(p),
}


@pytest.mark.parametrize("phase", [1.2 + 0j, -1.3j, -0.7 + 0.4j, 0.1 + 0.1j])
def test_the_loops_radius_is_the_root_of_twice_the_conserved_quantity(phase):
    populations = populations_at(phase)
    assert phase_of(populations) == pytest.approx(phase, abs=1e-4)
    assert math.sqrt(2 * conserved(populations)) == pytest.approx(abs(phase), abs=1e-4)


@pytest.mark.parametrize(
    ("start", "after", "calms"),
    [((20, 28), (25, 28), True), ((70, 8), (70, 10), True), ((170, 28), (175, 28), False)],
)
def test_a_release_calms_the_cycle_at_a_trough_and_stirs_it_at_a_peak(start, after, calms):
    played = CalmTheCycle(0)
    while played.wait:
        played.tick()
    played.world.apply(SetPopulations(start))
    played.players[0].taps.add(Action.CONFIRM)
    played.tick()
    assert played.world.counts == after
    assert (conserved(after) < conserved(start)) == calms == (played.score > 0)


@pytest.mark.parametrize(
    ("key", "added"), [(Action.ADD_PREY, (5, 0)), (Action.ADD_PREDATORS, (0, 2))]
)
def test_the_keys_taught_as_release_release_and_the_crates_refill(play, key, added):
    game = play().game
    game.start_challenge(GAME)
    played = game.scene.challenge
    while played.wait:
        game.update(1 / 60)
    hares, lynx = played.world.counts
    game.handle(Press(key))
    game.update(1 / 60)
    assert played.world.counts == (hares + added[0], lynx + added[1])
    for presses, wait in ((4, 3), (1, 0)):
        for _ in range(presses):
            game.handle(Press(key))
            game.update(1 / 30)
        assert releases(played) == (CRATES if wait else CRATES + 1)
        for _ in range(10 * wait):
            game.update(0.1)


@pytest.mark.slow
def test_timing_beats_quantity():
    mashed, timed = finished(GAME, 0, Masher), finished(GAME, 0)
    assert releases(mashed) > releases(timed)
    assert mashed.stars <= 1
