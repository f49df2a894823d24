"""The fishing fleet."""

import math

import pytest

from lvgame.game.challenges.fishing_fleet import TUNA, Skipper
from lvgame.game.rounds.round import BEAT
from lvgame.sim.commands import SetParameter
from lvgame.sim.simulation import Simulation
from tests.game.rounds import finished, seated

FLEET = "fishing-fleet"


class Greedy(Skipper):
    def think(self, sight):
        return self.fish(sight)


class Timid(Skipper):
    spare = 2.1


class Selfish(Skipper):
    """Stops only when the tuna are nearly gone."""

    spare = 0.5


PLAYERS = {
    "greedy": (Greedy,),
    "timid": (Timid,),
    "selfish": (Selfish,),
    "selfish and timid": (Selfish, Timid),
    "four moderate": (None,) * 4,
    "four greedy": (Greedy,) * 4,
}
CATCH_LESS = {"four greedy": "four moderate"}


def tuna(played):
    return [beat.counts[TUNA] for beat in played.diary]


def seconds_short(played):
    return BEAT * sum(count < played.lines[TUNA] for count in tuna(played))


def fished_out(played, values):
    gone = next((beat.elapsed for beat in played.diary if not beat.counts[TUNA]), -1)
    return (math.ceil(gone), played.record.taken(TUNA)) == (values["seconds"], values["number"])


def one_took_most(played, values):
    own, total = played.record.caught[values["player"], TUNA], played.record.taken(TUNA)
    most = own > total / len(played.players) and seconds_short(played) > 5
    return most and (own, total) == (values["number"], values["total"])


def sparing(played, values):
    best = finished(FLEET, 0).record.taken(TUNA)
    return values["number"] == played.record.taken(TUNA) < best and not seconds_short(played)


ADVICE = {
    "short": lambda p: 0 < p.world.counts[TUNA] < 1.35 * p.lines[TUNA],
    "gone": lambda p: p.world.sim.populations[TUNA] == 0,
    "spawning": lambda p: p.world.sim.system.values["K"] > 5 * p.lines[TUNA],
}
VERDICTS = {
    "fished_out": fished_out,
    "in_port": lambda p, v: p.record.taken(TUNA) < 8,
    "overfished": lambda p, v: v["seconds"] == pytest.approx(seconds_short(p), abs=1.5),
    "one_took_most": one_took_most,
    "sparing": sparing,
    "lasting": lambda p, v: (v["number"], v["left"]) == (p.record.taken(TUNA), tuna(p)[-1]),
}


@pytest.mark.slow
def test_four_greedy_boats_each_land_less_than_four_moderate_ones():
    greedy, moderate = (finished(FLEET, 0, *PLAYERS[f"four {k}"]) for k in ("greedy", "moderate"))
    landed = [[boat.landed for boat in played.boats.values()] for played in (greedy, moderate)]
    assert max(landed[0]) < min(landed[1])


def test_lesson_the_best_lasting_catch_leaves_about_half_the_tuna_and_more_than_the_line():
    played = seated(FLEET, 0)

    def settled(effort):
        sim = Simulation(played.world.sim.system)
        sim.apply(SetParameter("dt", 0.25))
        sim.apply(SetParameter("harvest", effort))
        sim.advance(150)
        return sim.populations[TUNA]

    left = {notch / 50: settled(notch / 50) for notch in range(11)}
    best = max(left, key=lambda effort: effort * left[effort])
    assert 0.4 < left[best] / left[0] < 0.6
    assert left[best] > played.lines[TUNA]


def test_nets_bump_and_never_lie_on_each_other():
    played = seated(FLEET, 0, Greedy, Greedy)
    one, other = (player.body for player in played.players)
    other.place = one.place
    played.tick()
    assert abs(one.place - other.place) > 150
