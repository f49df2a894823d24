"""You are the big shark. Your catches raise pups, and the pups hunt by the equations."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.rounds.body import Body, Gait, Hand, unit
from lvgame.game.rounds.bot import Bot, Sight
from lvgame.game.rounds.pickups import Pickups
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, TICK, Round

SARDINES, PUPS = 0, 1
LENGTH = 230.0  # of a player's shark, in field units
CATCHES_A_PUP = 3
NURSERY_REACH = 215.0  # field units

# For one player. The pups need as many sardines for a pup as the players do.
_ALPHA, _BETA, _GAMMA, _CAPACITY = 0.3, 0.018, 0.8, 230.0
_START = (150.0, 4.0)
_FEW, _PLENTY = 56, 120  # sardines: where a lean time begins and ends
_BLOOM = 1.6  # times the sardines' births, in the climax
# The sea grows with the players, and a catch is worth less, so that all score alike.
_SEA = (1.0, 4 / 3, 5 / 3, 2.0)
_POINTS, _LEAN_POINTS, _PEARL_POINTS = 30, 5, 60

_SWIMMING = Gait(speed=560, grip=0.17, glide=0.55, margin=60)
_DASH_SPEED = 1500.0  # field units a second
_DASH_SECONDS, _RECHARGE_SECONDS, _CLIMAX_RECHARGE = 0.3, 1.3, 0.55
_EARLY_PRESS = 0.25  # seconds; a press this long before the dash is ready still counts
_SNOUT = 0.3 * LENGTH  # from the middle to the mouth
_BITE, _DASH_BITE = 68.0, 92.0  # field units around the mouth
_FRIGHT_REACH, _FRIGHT_SPEED = 230.0, 190.0
_NURSERY_FLIGHT, _BALL_SPEED = 300.0, 900.0  # field units from the middle; a second
_SCATTER_SPEED = 1400.0
_SHOAL_REACH, _SHOAL_PULL = 800.0, 110.0
_PEARL_REACH = 95.0
_STARVING_SECONDS = 4.0


def mouth(body: Body) -> complex:
    return body.place + body.facing * _SNOUT


@dataclass
class Shark:
    dashed_at: float = -math.inf  # on the round's clock
    pressed_at: float = -math.inf
    snapped_at: float = -math.inf
    charge: float = 1.0  # it can dash at 1
    fed: int = 0  # catches towards the next pup


class Hunter(Bot):
    """Feasts while there is plenty, and dives for pearls in lean times."""

    def think(self, sight: Sight) -> Hand:
        if sight.gauges["lean"]:
            pearl, away = self.pursued(sight, "pearls"), sight.soon - sight.things["nursery"][0]
            way = 0j if pearl is None else sight.towards(pearl)
            if abs(away) < 2 * NURSERY_REACH and (way / away).real < 0:  # round it, not through
                way = unit(away) * complex(0.5, math.copysign(1, (way / away).imag))
            return Hand(unit(way))
        return self.chase(sight)

    def chase(self, sight: Sight) -> Hand:
        shoal = sight.thickest(SARDINES, 110)
        if shoal is None:
            return Hand()
        pounce = sight.gauges["charge"] == 1 and 120 < abs(shoal - sight.soon) < 450
        return Hand(sight.towards(shoal), button=pounce)


class Hunt(Round):
    id, order, company = "hunt", 0, True
    model, habitat, animals, sizes = "logistic", "sea", ("sardine", "shark"), (1.3, 1.6)
    bot, gait = Hunter, _SWIMMING
    count_in, practice = 3, True
    star_scores = (1000, 7400, 9200)

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self.vary(_START[0], 0.04), "predator0": _START[1]}
        return {**self._rates(1.0, 1.0), "gamma": _GAMMA, "m": 0.0, "harvest": 0.0, **start}

    @staticmethod
    def _rates(sea: float, bloom: float) -> dict[str, float]:
        beta = _BETA / sea
        capacity = _CAPACITY * sea * math.sqrt(bloom)
        return {"alpha": _ALPHA * bloom, "K": capacity, "beta": beta, "delta": beta / CATCHES_A_PUP}

    def _begin(self) -> None:
        self.sharks: dict[int, Shark] = {}
        self.pearls = Pickups(self.seed, drift=-25j)  # something else to chase in lean times
        self.lean = False
        self.lean_times = 0
        self._nursery = (0.5, 0.5)  # shares of the pitch
        self._sea = 1.0
        self._shoal_phase = self.random.uniform(0, math.tau)
        self.world.immortal = (PUPS,)  # a player's next catches raise another

    def _welcome(self, player: Player) -> None:
        self.sharks[player.number] = Shark()
        before, self._sea = self._sea, _SEA[player.number - 1]
        self.world.set(**self._rates(self._sea, _BLOOM if self.climax else 1.0))
        self.world.multiply(self._sea / before)

    def _climax(self) -> None:
        self.world.change(**self._rates(self._sea, _BLOOM))

    @property
    def nursery(self) -> complex:
        """Where the sardines ball up in a lean time: easy to spare, and to wipe out."""
        return self.world.pitch.at(*self._nursery)

    @property
    def recovery(self) -> float:
        """The sardines, as a share of the number that ends a lean time."""
        return self.world.counts[SARDINES] / (_PLENTY * self._sea)

    def dashing(self, player: Player) -> bool:
        return self.clock - self.sharks[player.number].dashed_at < _DASH_SECONDS

    def _act(self, player: Player) -> None:
        shark, body = self.sharks[player.number], player.body
        recharge = _CLIMAX_RECHARGE if self.climax else _RECHARGE_SECONDS
        shark.charge = min(1.0, shark.charge + TICK / recharge)
        if player.pressed:
            shark.pressed_at = self.clock
        if shark.charge == 1 and self.clock - shark.pressed_at < _EARLY_PRESS:
            shark.charge, shark.dashed_at = 0.0, self.clock
            way = unit(body.course(player.hand, _SWIMMING)) or body.facing
            body.velocity = way * _DASH_SPEED
            self.note("dash", body.place, player)
            self.cues.append(Cue.DASH)
        body.pace = 2.0 if self.dashing(player) else 1.0

    def _stir(self) -> None:
        world = self.world
        if self.lean:
            world.lead(SARDINES, [self.nursery], [0.85 * NURSERY_REACH], _BALL_SPEED)
        else:
            world.shoal(SARDINES, self._shoal_phase + 0.3 * self.clock, _SHOAL_REACH, _SHOAL_PULL)
        for player in self.players:
            if not self.dashing(player):  # a dash takes them by surprise
                world.startle(SARDINES, mouth(player.body), _FRIGHT_REACH, _FRIGHT_SPEED)

    def _rule(self) -> None:
        for player in self.in_turn:
            self._bite(player)
        sardines = self.world.counts[SARDINES]
        if not self.lean and sardines < _FEW * self._sea:
            self._ball_up()
        elif self.lean and self.recovery >= 1:
            self.lean = False
            self.world.startle(SARDINES, self.nursery, 3 * NURSERY_REACH, _SCATTER_SPEED)
            self.note("return", self.nursery)
            self.cues.append(Cue.RIGHT_ANSWER)
        self._drift_pearls()
        if not sardines:
            self.end_in(_STARVING_SECONDS)

    def _ball_up(self) -> None:
        """On the side of the sea that is away from the sharks."""
        pitch = self.world.pitch
        middle = pitch.at(0.5, 0.5)
        away = unit(sum(middle - player.body.place for player in self.players))
        place = pitch.within(middle + away * _NURSERY_FLIGHT, NURSERY_REACH + 110)
        self.lean, self._nursery = True, pitch.shares(place)
        self.lean_times += 1
        self.cues.append(Cue.WARNING)

    def _bite(self, player: Player) -> None:
        shark, world, jaws = self.sharks[player.number], self.world, mouth(player.body)
        dashing = self.dashing(player)
        if not (dashing or player.active):
            return  # a shark at rest keeps its mouth shut
        within = world.near(SARDINES, jaws, _DASH_BITE if dashing else _BITE)[: 2 if dashing else 1]
        worth = round((_LEAN_POINTS if self.lean else _POINTS) / self._sea)
        for place in world.catch(player, SARDINES, within, jaws + player.body.velocity * 0.1):
            self.note("lean catch" if self.lean else "catch", place, player, worth)
            self.cues.append(Cue.THUD if self.lean else Cue.SNAP)
            shark.snapped_at, shark.fed = self.clock, shark.fed + 1
        if shark.fed >= CATCHES_A_PUP:
            shark.fed -= CATCHES_A_PUP
            tail = player.body.place - player.body.facing * _SNOUT
            world.breed(player, PUPS, 1, world.pitch.within(tail))
            self.note("pup", tail, player)
        for pearl in self.pearls.take(jaws, _PEARL_REACH):
            self.note("pearl", pearl, player, round(_PEARL_POINTS / self._sea))
            self.cues.append(Cue.SNAP)

    def _drift_pearls(self) -> None:
        world, pearls = self.world, self.pearls
        pearls.drift(world.pitch, BEAT)
        if not world.counts[SARDINES]:
            pearls.places.clear()
        elif self.lean:
            if len(pearls.places) < len(self.players) + 3:
                sharks = [player.body.place for player in self.players]
                pearls.add(world.pitch, sharks, world.places(SARDINES))
            pearls.take(self.nursery, NURSERY_REACH + _PEARL_REACH)  # none lures a shark in there

    def gauges(self, player: Player) -> Mapping[str, float]:
        return {"charge": self.sharks[player.number].charge, "lean": self.lean}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        return {"pearls": tuple(self.pearls.places), "nursery": (self.nursery,) * self.lean}

    @property
    def lines(self) -> Mapping[int, float]:
        return {SARDINES: _FEW * self._sea}

    def _advise(self) -> str | None:
        if not self.world.counts[SARDINES]:
            return "empty"
        if self.lean:
            return "lean" if self.world.counts[SARDINES] < self.lines[SARDINES] else "breeding"
        if self.climax:
            return "bloom"
        return "back" if self.lean_times and self.recovery >= 0.9 else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        record = self.record
        caught, in_lean = record.taken(SARDINES), record.tally["lean catch"]
        if SARDINES in record.lost:
            return "emptied", {"seconds": math.ceil(record.lost[SARDINES])}
        if caught < 5:
            return "watched", {}
        if in_lean > 0.3 * caught:
            return "pressed", {"number": in_lean}
        if self.lean_times > self.lean:
            return "cycled", {"number": caught}
        return "plenty" if not self.lean_times else "thinned", {"number": caught}


GAME = Hunt
