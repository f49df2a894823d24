"""Boats with nets, on one stock of tuna. The sardines that the tuna eat slip through the mesh."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Gait, Hand
from lvgame.game.rounds.bot import Bot, Sight
from lvgame.game.rounds.pickups import Pickups
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, TICK, Round

SARDINES, TUNA = 0, 1
NET_HOLDS = 8
NET_REACH = 84.0  # field units
HAUL_SECONDS = 0.9  # up to the boat and down again

# For one boat. Left alone the tuna settle at about 50, and they breed fastest at half of that.
_ALPHA, _BETA, _DELTA, _GAMMA, _CROWDING, _CAPACITY = 0.7, 0.007, 0.004, 0.1, 0.001, 80.0
_START = (42.0, 46.0)
_FEW, _ENOUGH = 20, 26  # tuna: where a shortage begins and ends
_SPAWNING = 1.7  # times the sardines' room, in the climax
# The stock grows with the fleet, but more slowly, and a fish is worth less.
_SEA = (1.0, 1.5, 2.0, 2.4)
_POINTS, _SHORT_POINTS, _LITTER_POINTS = 80, 20, 30

_TOWING = Gait(speed=520, grip=0.2, glide=0.4, margin=70, bulk=1.9 * NET_REACH)  # of the net
_DRAG = 0.35  # the share of its speed that a full net loses
_BOAT_SECONDS = 0.45  # in which a boat makes up most of its way to the net
_PATIENCE = 1.3  # seconds, after which a full net is hauled anyway
_SCHOOL_REACH, _SCHOOL_PULL = 750.0, 75.0  # field units (a second)
_FRIGHT_REACH, _FRIGHT_SPEED = 190.0, 80.0


@dataclass
class Boat:
    across: float  # a share of the pitch's width
    load: list[int] = field(default_factory=list)  # what each tuna in the net is worth
    landed: int = 0  # tuna
    full_for: float = 0.0  # seconds
    hauled_at: float = -math.inf  # on the round's clock
    rising: bool = False


class Skipper(Bot):
    """Fishes while the stock is well above the line, and otherwise clears up litter."""

    spare = 1.35  # times the line

    def think(self, sight: Sight) -> Hand:
        if sight.counts[TUNA] > sight.gauges["line"] * (self.spare + 0.05 * len(sight.others)):
            return self.fish(sight)
        litter = self.pursued(sight, "litter")
        way = (0j if litter is None else sight.towards(litter)) + 1.5 * sight.clear_of(TUNA, 260)
        way /= max(1.0, abs(way))
        return Hand(way, button=sight.gauges["load"] > 0 and not sight.gauges["hauling"])

    def fish(self, sight: Sight) -> Hand:
        school = sight.thickest(TUNA, 120)
        way = 0j if school is None else sight.towards(school)
        return Hand(way, button=sight.gauges["load"] == NET_HOLDS and not sight.gauges["hauling"])


class FishingFleet(Round):
    id, order, company = "fishing-fleet", 10, True
    model, habitat, animals, sizes = "logistic", "sea", ("sardine", "tuna"), (0.9, 1.75)
    prop = Prop.NET
    minor, sky, speed = (SARDINES,), 0.23, 0.7
    bot, gait = Skipper, _TOWING
    star_scores = (2000, 5500, 8000)

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self.vary(_START[0], 0.05), "predator0": self.vary(_START[1], 0.03)}
        return {**self._rates(1.0, 1.0), "alpha": _ALPHA, "gamma": _GAMMA, "harvest": 0.0, **start}

    @staticmethod
    def _rates(sea: float, season: float) -> dict[str, float]:
        crowding = {"beta": _BETA / sea, "delta": _DELTA / sea, "m": _CROWDING / sea}
        return {"K": _CAPACITY * sea * season, **crowding}

    def _begin(self) -> None:
        self.boats: dict[int, Boat] = {}
        self.litter = Pickups(self.seed, drift=22j)
        self.short = False
        self._sea = 1.0
        self._short_beats = 0
        self._school_phase = self.random.uniform(0, math.tau)
        self.world.immortal = (SARDINES,)

    def _welcome(self, player: Player) -> None:
        self.boats[player.number] = Boat(self.world.pitch.shares(player.body.place)[0])
        before, self._sea = self._sea, _SEA[player.number - 1]
        self.world.set(**self._rates(self._sea, _SPAWNING if self.climax else 1.0))
        self.world.multiply(self._sea / before)

    def _climax(self) -> None:
        self.world.change(**self._rates(self._sea, _SPAWNING))

    def hauling(self, player: Player) -> bool:
        return self.clock - self.boats[player.number].hauled_at < HAUL_SECONDS

    def deck(self, player: Player) -> complex:
        return self.world.pitch.at(self.boats[player.number].across, 0)

    def _act(self, player: Player) -> None:
        boat = self.boats[player.number]
        boat.full_for = boat.full_for + TICK if len(boat.load) == NET_HOLDS else 0.0
        # A finger lands to steer as well, and should not haul a net that is nearly empty.
        least = 1 if player.hand.goal is None else NET_HOLDS // 2
        wanted = player.pressed and len(boat.load) >= least
        if (wanted or boat.full_for > _PATIENCE) and not self.hauling(player):
            boat.hauled_at, boat.rising = self.clock, True
            self.cues.append(Cue.HAUL)
        if boat.rising and self.clock - boat.hauled_at >= HAUL_SECONDS / 2:
            self._land(player)
            self.cues.append(Cue.SPLASH)
        player.body.pace = 1 - _DRAG * len(boat.load) / NET_HOLDS

    def _land(self, player: Player) -> None:
        boat = self.boats[player.number]
        if boat.load:
            self.note("landing", self.deck(player), player, sum(boat.load))
        boat.landed += len(boat.load)
        boat.load, boat.rising = [], False

    def _move(self, player: Player) -> None:
        boat, across = self.boats[player.number], self.world.pitch.shares(player.body.place)[0]
        boat.across += (across - boat.across) * TICK / _BOAT_SECONDS

    def _stir(self) -> None:
        world = self.world
        world.shoal(TUNA, self._school_phase + 0.23 * self.clock, _SCHOOL_REACH, _SCHOOL_PULL)
        for player in self.players:
            world.startle(TUNA, player.body.place, _FRIGHT_REACH, _FRIGHT_SPEED)

    def _rule(self) -> None:
        world = self.world
        for player in self.in_turn:
            if player.active and not self.hauling(player):
                self._trawl(player)
        tuna = world.counts[TUNA]
        if self.short != (tuna < (_ENOUGH if self.short else _FEW) * self._sea):
            self.short = not self.short
            self.cues.append(Cue.WARNING if self.short else Cue.RIGHT_ANSWER)
        self._short_beats += tuna < self.lines[TUNA]
        self.litter.drift(world.pitch, BEAT)
        if len(self.litter.places) < len(self.players) + 1:
            nets = [player.body.place for player in self.players]
            self.litter.add(world.pitch, nets, world.places(TUNA))
        if not tuna:
            self.end_in(3.0)

    def _trawl(self, player: Player) -> None:
        boat, net = self.boats[player.number], player.body.place
        room = min(1, NET_HOLDS - len(boat.load))
        for place in self.world.catch(
            player, TUNA, self.world.near(TUNA, net, NET_REACH)[:room], net
        ):
            boat.load.append(round((_SHORT_POINTS if self.short else _POINTS) / self._sea))
            self.note("short catch" if self.short else "catch", place, player)
            self.cues.append(Cue.THUD if self.short else Cue.SNAP)
        for place in self.litter.take(net, NET_REACH):
            self.note("litter", place, player, round(_LITTER_POINTS / self._sea))
            self.cues.append(Cue.SOW)

    def _finish(self) -> None:
        for player in self.players:
            self._land(player)

    def landed(self, player: Player) -> tuple[int, int]:
        return TUNA, self.boats[player.number].landed

    def gauges(self, player: Player) -> Mapping[str, float]:
        load = len(self.boats[player.number].load)
        return {"load": load, "hauling": self.hauling(player), "line": self.lines[TUNA]}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        return {"litter": tuple(self.litter.places)}

    @property
    def lines(self) -> Mapping[int, float]:
        return {TUNA: _FEW * self._sea}

    def _advise(self) -> str | None:
        if not self.world.counts[TUNA]:
            return "gone"
        if self.short:
            return "short"
        return "spawning" if self.climax else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        record, landed = self.record, {n: boat.landed for n, boat in self.boats.items()}
        total, short_seconds = sum(landed.values()), round(self._short_beats * BEAT)
        if TUNA in record.lost:
            return "fished_out", {"seconds": math.ceil(record.lost[TUNA]), "number": total}
        if total < NET_HOLDS:
            return "in_port", {}
        if short_seconds > self.seconds / 5:
            most = max(landed, key=landed.__getitem__)
            if len(landed) > 1 and landed[most] > 1.4 * total / len(landed):
                return "one_took_most", {"player": most, "number": landed[most], "total": total}
            return "overfished", {"seconds": short_seconds}
        if record.mean(TUNA) > 1.8 * self.lines[TUNA]:
            return "sparing", {"number": total}
        return "lasting", {"number": total, "left": self.world.counts[TUNA]}


GAME = FishingFleet
