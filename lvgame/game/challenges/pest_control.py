"""Aphids on six roses. A spray kills whatever it touches; ladybirds are slower and surer."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from lvgame.base.language import Phrase
from lvgame.base.numbers import clamp
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Gait, Hand
from lvgame.game.rounds.bot import REACTION_SECONDS, Bot, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, TICK, Round

APHIDS, LADYBIRDS = 0, 1
MIST_REACH = 120.0  # field units
IN_A_JAR = 5  # ladybirds
BLOOMING = 0.7  # the health from which a rose scores
FLIGHT_SECONDS = 1.6  # for which a swarm is seen coming

_RATES = {"alpha": 0.42, "beta": 0.023, "delta": 0.0013, "gamma": 0.11, "K": 320.0}
_START = (56.0, 14.0)
_OUTBREAK, _FEW_LADYBIRDS = 80, 6
_SWARM, _GREAT_SWARM, _SWARM_SECONDS = 9, 12, 4.0  # aphids to a rose

_ROSES = [(0.12 + 0.152 * index, 0.72 if index % 2 else 0.3) for index in range(6)]  # shares
_ROSE_REACH, _SCENT_REACH, _SCENT_SPEED = 190.0, 420.0, 75.0
_HARMLESS, _DEADLY = 4, 13  # aphids on a rose
_WILTING, _RECOVERY = 0.4, 0.55  # of its health, a second
_BLOOM_SECONDS = 1.5  # between a rose's points
_BLOOM_POINTS, _APHID_POINTS, _LADYBIRD_POINTS = 80, 10, -30

_AIMING = Gait(speed=820, grip=0.09, glide=0.05, jumps=True, margin=40)
_TANK_SECONDS, _REFILL_SECONDS, _PUFF_SECONDS = 1.5, 3.5, 0.25
_PRIMED = 0.3  # of the tank, before an empty one sprays again
_JAR_SECONDS, _CLIMAX_JAR_SECONDS, _JAR_REACH = 4.0, 2.5, 95.0
_FUMBLE_SECONDS = 0.2  # after picking up a jar, in which a press does not drop it
_CARRIED = 150.0  # field units; a finger that drags a jar so far drops it by lifting


@dataclass
class Rose:
    shares: tuple[float, float]  # along the bed, and across it
    ripeness: float  # it scores at 1
    health: float = 0.6
    aphids: int = 0
    wilted: bool = False  # since it last bloomed


@dataclass
class Kit:
    tank: float = 1.0
    dry: bool = False
    spraying: bool = False
    pressed_at: float = -math.inf  # on the round's clock
    jar_from: complex | None = None  # while a jar is carried
    jar_at: float = -math.inf
    opened: bool = False  # the press that opened a jar is still held


@dataclass(frozen=True)
class Swarm:
    rose: Rose
    aphids: int
    lands_at: float  # on the round's clock


class Gardener(Bot):
    """Takes each jar to the thickest aphids, and sprays only where there is no ladybird."""

    fetches, careful = True, True

    def think(self, sight: Sight) -> Hand:
        friends = sight.others.values()
        jar = sight.nearest("jars") if self.fetches else None
        if jar is not None and any(abs(jar - o) < abs(jar - sight.place) for o in friends):
            jar = None
        if sight.gauges["carrying"]:
            return self._go(sight, self._target(sight, 0), 170, not self._planned.button)
        if jar is not None:
            return self._go(sight, jar, 0, False)
        target = self._target(sight, 6 * self.careful)
        ladybirds = np.abs(sight.animals[LADYBIRDS] - sight.soon) < MIST_REACH + 30
        crowded = any(abs(friend - sight.soon) < 2.5 * MIST_REACH for friend in friends)
        return self._go(sight, target, 110, not (self.careful and (ladybirds.any() or crowded)))

    @staticmethod
    def _target(sight: Sight, caution: float) -> complex:
        aphids, ladybirds = sight.animals
        if not len(aphids):
            return sight.place
        near = np.abs(aphids[:, None] - aphids) < MIST_REACH
        guards = (np.abs(aphids[:, None] - ladybirds) < 1.4 * MIST_REACH).sum(axis=1)
        worth = near.sum(axis=1) - caution * guards - np.abs(aphids - sight.soon) / 160
        for friend in sight.others.values():  # who may be about to open a jar
            worth -= 20 * (np.abs(aphids - friend) < 2.5 * MIST_REACH)
        return complex(aphids[near[worth.argmax()]].mean())

    @staticmethod
    def _go(sight: Sight, place: complex, reach: float, press: bool) -> Hand:
        way = place - sight.soon
        steer = way / max(abs(way), _AIMING.speed * REACTION_SECONDS * 1.7)
        return Hand(steer, button=press and abs(way) < reach)


class PestControl(Round):
    id, order = "pest-control", 30
    model, habitat, animals, sizes = "logistic", "garden", ("aphid", "ladybird"), (1.1, 1.35)
    prop = Prop.SPRAY
    bot, gait = Gardener, _AIMING
    star_scores = (1500, 5500, 8500)

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self.vary(_START[0], 0.05), "predator0": _START[1]}
        return {**_RATES, "m": 0.0, "harvest": 0.0, **start}

    def _begin(self) -> None:
        self.roses = [Rose(shares, index / len(_ROSES)) for index, shares in enumerate(_ROSES)]
        self.kits: dict[int, Kit] = {}
        self.swarms: list[Swarm] = []
        self._jars: list[tuple[float, float]] = []  # shares of the bed
        self._jar_due, self._swarm_due = 0.2, self.vary(_SWARM_SECONDS, 0.2)  # seconds of play
        self._poisoned_at = -math.inf  # on the round's clock
        self._fewest = math.inf  # aphids, since the spray first killed a ladybird
        self._rebound = (0, 0)  # the greatest rise after that: from and to
        self.world.immortal = (APHIDS, LADYBIRDS)  # more fly in, and more jars come
        self.world.wild_food = False

    def _welcome(self, player: Player) -> None:
        self.kits[player.number] = Kit()

    def place(self, rose: Rose) -> complex:
        return self._at(*rose.shares)

    def _at(self, along: float, aside: float) -> complex:
        """The bed runs along the pitch's longer side."""
        pitch = self.world.pitch
        if pitch.width > pitch.height:
            return pitch.at(along, aside)
        # An upright pitch is shorter, and roses that are closer together are easier to guard.
        return pitch.at(aside, 0.525 + 1.08 * (along - 0.5))

    @property
    def jars(self) -> list[complex]:
        return [self._at(*shares) for shares in self._jars]

    def _act(self, player: Player) -> None:
        kit, hand = self.kits[player.number], player.hand
        if kit.jar_from is not None:
            dragged = hand.goal is not None and abs(player.body.place - kit.jar_from) > _CARRIED
            pressed = player.pressed and self.clock - kit.jar_at > _FUMBLE_SECONDS
            if pressed or (dragged and not hand.button):
                self._open_jar(player)
        elif player.pressed:
            kit.pressed_at, kit.opened = self.clock, False
        wanted = hand.button or self.clock - kit.pressed_at < _PUFF_SECONDS
        kit.dry = kit.tank <= 0 or (kit.dry and kit.tank < _PRIMED)
        kit.spraying = wanted and not (kit.dry or kit.opened or kit.jar_from is not None)
        refill = _REFILL_SECONDS * math.sqrt(len(self.players))
        kit.tank = clamp(kit.tank + TICK / (-_TANK_SECONDS if kit.spraying else refill), 0, 1)

    def _open_jar(self, player: Player) -> None:
        kit = self.kits[player.number]
        kit.jar_from, kit.opened = None, True
        goal = player.hand.goal  # a finger that has just landed is ahead of its body
        place = player.body.place if goal is None else self.world.pitch.within(goal)
        self.world.release(player, LADYBIRDS, IN_A_JAR, place)
        self.note("jar", place, player)
        self.cues.append(Cue.RELEASE)

    def _stir(self) -> None:
        for rose in self.roses:
            self.world.startle(APHIDS, self.place(rose), _SCENT_REACH, -_SCENT_SPEED)

    def _rule(self) -> None:
        self._watch_rebound()  # first, while the counts are those last shown
        for player in self.in_turn:
            self._pick_up(player)
            if self.kits[player.number].spraying:
                self._spray(player)
        self._tend_roses()
        self._bring_swarms()
        self._bring_jars()

    def _watch_rebound(self) -> None:
        if self.world.record.taken(LADYBIRDS):
            aphids = self.world.counts[APHIDS]
            self._fewest = min(self._fewest, aphids)
            if aphids - self._fewest > self._rebound[1] - self._rebound[0]:
                self._rebound = int(self._fewest), aphids

    def _pick_up(self, player: Player) -> None:
        kit, place = self.kits[player.number], player.body.place
        for index, jar in enumerate(self.jars if kit.jar_from is None else ()):
            if abs(jar - place) < _JAR_REACH:
                del self._jars[index]
                kit.jar_from, kit.jar_at, kit.spraying = jar, self.clock, False
                self.note("fetched", jar, player)
                self.cues.append(Cue.CONFIRM)
                return

    def _spray(self, player: Player) -> None:
        world, place = self.world, player.body.place
        self.cues.append(Cue.SPRAY)
        for aphid in world.catch(player, APHIDS, world.near(APHIDS, place, MIST_REACH)[:1]):
            self.note("aphid", aphid, player, _APHID_POINTS)
            self.cues.append(Cue.SNAP)
        for friend in world.catch(player, LADYBIRDS, world.near(LADYBIRDS, place, MIST_REACH)):
            self.note("ladybird", friend, player, _LADYBIRD_POINTS)
            player.points = max(0.0, player.points)
            self._poisoned_at = self.clock
            self.cues.append(Cue.WRONG_ANSWER)

    def _tend_roses(self) -> None:
        places = np.array([self.place(rose) for rose in self.roses])
        on_rose = np.abs(self.world.visible(APHIDS)[:, None] - places) < _ROSE_REACH
        for rose, aphids in zip(self.roses, on_rose.sum(axis=0).tolist(), strict=True):
            rose.aphids = aphids
            thriving = clamp((_DEADLY - aphids) / (_DEADLY - _HARMLESS), 0, 1)
            rose.health += clamp(thriving - rose.health, -_WILTING * BEAT, _RECOVERY * BEAT)
            rose.wilted |= rose.health < 0.3
            if rose.health >= BLOOMING:
                self._bloom(rose)

    def _bloom(self, rose: Rose) -> None:
        if rose.wilted:
            rose.wilted = False
            self.note("revived", self.place(rose))
        rose.ripeness += BEAT / _BLOOM_SECONDS
        if rose.ripeness >= 1:
            rose.ripeness -= 1
            points = _BLOOM_POINTS * (2 if self.climax else 1)
            self.note("bloom", self.place(rose), None, points)
            self.share(points)
            self.cues.append(Cue.SOW)

    def _bring_swarms(self) -> None:
        if self.elapsed >= self._swarm_due and not self.climax:
            self._swarm_due += _SWARM_SECONDS
            self._send(1, _SWARM)
        for swarm in [each for each in self.swarms if each.lands_at <= self.clock]:
            self.swarms.remove(swarm)
            self.world.release(None, APHIDS, swarm.aphids, self.place(swarm.rose))

    def _send(self, roses: int, aphids: int) -> None:
        """Swarms make for healthy roses that few ladybirds guard."""

        def drawback(rose: Rose) -> float:
            guards = len(self.world.near(LADYBIRDS, self.place(rose), _ROSE_REACH))
            return guards + self.random.random() - 3 * rose.health

        for index, rose in enumerate(sorted(self.roses, key=drawback)[:roses]):
            self.swarms.append(Swarm(rose, aphids, self.clock + FLIGHT_SECONDS + 0.7 * index))

    def _climax(self) -> None:
        self._send(4, _GREAT_SWARM)

    def _bring_jars(self) -> None:
        if self.elapsed < self._jar_due:
            return
        self._jar_due += _CLIMAX_JAR_SECONDS if self.climax else _JAR_SECONDS
        if len(self._jars) < 2:
            taken = [*self.jars, *(player.body.place for player in self.players)]
            gaps = [(along, 1.02 - aside) for along, aside in _ROSES[1:-1]]  # between the roses
            self.random.shuffle(gaps)
            room = [min(300.0, *(abs(self._at(*gap) - each) for each in taken)) for gap in gaps]
            self._jars.append(gaps[room.index(max(room))])
            self.note("new jar", self.jars[-1])

    def gauges(self, player: Player) -> Mapping[str, float]:
        kit = self.kits[player.number]
        return {"tank": kit.tank, "carrying": kit.jar_from is not None}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        return {"jars": tuple(self.jars)}

    def _advise(self) -> str | None:
        aphids, ladybirds = self.world.counts
        if self.clock - self._poisoned_at < 1:
            return "poisoned"
        if self.climax and self.swarms:
            return "great_swarm"
        if self._jars and ladybirds <= _FEW_LADYBIRDS:
            return "unguarded"
        if self._jars and aphids >= _OUTBREAK:
            return "overrun"
        return "in_bloom" if all(rose.health >= BLOOMING for rose in self.roses) else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        record = self.record
        sprayed, poisoned = record.taken(APHIDS), record.taken(LADYBIRDS)
        released, (low, high) = IN_A_JAR * record.tally["jar"], self._rebound
        if poisoned >= max(5, released / 2):
            if high >= max(_OUTBREAK, 2 * low):
                return "rebound", {"number": poisoned, "low": low, "high": high}
            return "careless", {"number": poisoned}
        if released and sprayed >= 20:
            return "both", {"number": released, "aphids": sprayed}
        if released:
            return "ladybirds", {"number": released}
        return ("spray", {"number": sprayed}) if sprayed > 1 else ("watched", {})


GAME = PestControl
