"""Two rivals, each led to food by its keepers. The more they mingle, the harder they compete."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Gait, Hand, unit
from lvgame.game.rounds.bot import Bot, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, TICKS_A_BEAT, Round

RIVALS = (0, 1)
PATCH_REACH = 150.0  # field units
_RUSH_SECONDS = 0.7

_GROWTH, _CAPACITY, _START = 0.5, 56.0, 34.0
# The overlap is √(a₁₂a₂₁). From 1 up, the two cannot settle together.
_APART, _MINGLED = 0.4, 2.4
_CLASH_REACH = 120.0  # field units; an animal with a rival this near counts as mingled
_CENSUS_BEATS, _CENSUS_EASE = 5, 0.3
_WEATHER_SWING, _WEATHER_SECONDS = 0.3, 44.0  # of the logarithms of a₁₂ and a₂₁, in turn
_FEW = 15  # animals of either kind
_BITES = 18.0  # seconds that one animal would need for a patch
_MOST_EATERS = 20
_YOUNG = 3  # from each meal
_MEAL_POINTS, _PAIR_POINTS = 40, 14  # the second for each animal of the rarer kind
_THRIVING = 30  # animals; no more than these count
_COMPANY = (1.0, 1.0, 1.1, 1.5)  # by players: how many more meals they manage
_PATCH_DISTANCE = 620.0  # field units from the keeper who ate the last one

_LEADING = Gait(speed=430, grip=0.16, glide=0.3, margin=70, bulk=130)
_HERD_REACH, _HUDDLE_REACH = 175.0, 105.0  # field units around a keeper
_FOLLOW_SPEED = 1250.0  # field units a second, of which the animals' own pace takes off half
_RUSH, _RECHARGE_SECONDS = 1.7, 2.5  # times a keeper's speed, and from one rush to the next


def kind_of(number: int) -> int:
    """The species that a player looks after."""
    return (number - 1) % len(RIVALS)


@dataclass
class Patch:
    shares: tuple[float, float]  # of the pitch
    grown_at: float  # on the round's clock
    eaten: list[float] = field(default_factory=lambda: [0.0, 0.0])  # shares, by species


class Keeper(Bot):
    """Leads its herd to a patch that it can reach first, and goes round the rival's herd."""

    _patches: tuple[complex, ...] = ()  # as they lay when it last chose
    _chosen, _chosen_at = 0j, 0.0  # at that many seconds left

    def think(self, sight: Sight) -> Hand:
        rivals = [p for n, p in sight.others.items() if kind_of(n) != kind_of(sight.number)]
        aside = sum(unit(sight.soon - p) * max(0.0, 1 - abs(sight.soon - p) / 520) for p in rivals)
        # It keeps to its choice for a while, or two would dither over a patch between them.
        if sight.things["patches"] != self._patches or self._chosen_at - sight.seconds_left > 1.1:
            self._patches, self._chosen_at = sight.things["patches"], sight.seconds_left
            self._chosen = self.own_patch(sight)
        patch = self._chosen
        # It gives way to the side that it is making for, or two keepers would stand nose to nose.
        side = math.copysign(1, ((patch - sight.soon) * aside.conjugate()).imag)
        hand = self.lead(sight, patch, aside * complex(1.7, 1.2 * side))
        return replace(hand, button=hand.button and abs(aside) < 0.1)

    def own_patch(self, sight: Sight) -> complex:
        """The nearest keeper and patch are paired off first, so that no two want the same."""
        keepers, patches = {**sight.others, sight.number: sight.place}, [*sight.things["patches"]]
        while True:
            pairs = product(sorted(keepers), patches)
            number, patch = min(pairs, key=lambda pair: abs(keepers[pair[0]] - pair[1]))
            if number == sight.number:
                return patch
            del keepers[number]
            patches.remove(patch)

    def lead(self, sight: Sight, place: complex, aside: complex = 0j) -> Hand:
        way = place - sight.soon
        rush = abs(way) > 450 and sight.gauges["charge"] == 1
        return Hand(way / 200 if abs(way) < 200 else unit(unit(way) + aside), button=rush)


class ShareThePond(Round):
    id, order, company, fewest = "share-the-pond", 20, True, 2
    model, habitat, animals = "competition", "pond", ("paramecium", "stentor")
    sizes, prop = (1.05, 1.15), Prop.FOOD
    bot, gait, practice = Keeper, _LEADING, True
    star_scores = (1800, 4800, 7500)

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self.vary(_START, 0.04), "predator0": self.vary(_START, 0.04)}
        room = {"r1": _GROWTH, "r2": _GROWTH, "K1": _CAPACITY, "K2": _CAPACITY}
        return {**room, "a12": _APART, "a21": _APART, **start}

    def _begin(self) -> None:
        self.patches: list[Patch] = []
        self.meals = [0, 0]  # by species
        self.overlap = _APART
        self.clashes: list[complex] = []  # where rivals are in each other's way
        self.rushed_at: dict[int, float] = {}  # by player, on the round's clock
        self._weather_seconds = _WEATHER_SECONDS * self.random.choice((-1, 1))
        self._crowded_beats = 0

    def _welcome(self, player: Player) -> None:
        self.rushed_at[player.number] = -math.inf
        if player.number <= len(RIVALS):
            self.world.gather(kind_of(player.number), player.body.place, 210)
        self._grow_patch(player.body.place)

    def _climax(self) -> None:
        for player in self.players:
            self._grow_patch(player.body.place)

    def charge(self, player: Player) -> float:
        return min(1.0, (self.clock - self.rushed_at[player.number]) / _RECHARGE_SECONDS)

    def _act(self, player: Player) -> None:
        if player.pressed and self.charge(player) == 1:
            self.rushed_at[player.number] = self.clock
            self.note("rush", player.body.place, player)
            self.cues.append(Cue.DASH)
        player.body.pace = _RUSH if self.rushing(player) else 1.0

    def rushing(self, player: Player) -> bool:
        """The keeper is faster, and the herd keeps close."""
        return self.clock - self.rushed_at[player.number] < _RUSH_SECONDS

    def _stir(self) -> None:
        for kind in RIVALS:
            keepers = [player for player in self.players if kind_of(player.number) == kind]
            room = len(keepers) ** -0.3
            reach = [room * (_HUDDLE_REACH if self.rushing(k) else _HERD_REACH) for k in keepers]
            self.world.lead(kind, [keeper.body.place for keeper in keepers], reach, _FOLLOW_SPEED)

    def _rule(self) -> None:
        if self.ticks % (_CENSUS_BEATS * TICKS_A_BEAT) == 0:
            self._compete()
        self._crowded_beats += self._mingled
        for patch in self.patches.copy():
            self._graze(patch)
        if self.record.lost:
            self.end_in(2.0)

    @property
    def crowded(self) -> bool:
        return self.overlap >= 1

    @property
    def _mingled(self) -> bool:
        """The competition lags, so it can still be high when the herds have parted."""
        return self.crowded and bool(self.clashes)

    def _compete(self) -> None:
        """Sets the model's competition from how mingled the two herds are on the screen."""
        first, second = (self.world.places(kind) for kind in RIVALS)
        close = np.abs(first[:, None] - second) < _CLASH_REACH
        mingled = close.any(axis=1), close.any(axis=0)
        share = np.concatenate(mingled).mean() if close.size else 0.0
        self.clashes = first[mingled[0]][:10].tolist()
        crowded = self.crowded
        self.overlap += (_APART + (_MINGLED - _APART) * float(share) - self.overlap) * _CENSUS_EASE
        if self.crowded and not crowded:
            self.cues.append(Cue.WARNING)
        weather = math.sin(math.tau * self.elapsed / self._weather_seconds)
        favour = math.exp(_WEATHER_SWING * weather)
        self.world.set(a12=self.overlap * favour, a21=self.overlap / favour)

    def _graze(self, patch: Patch) -> None:
        """A herd eats where its keeper is. The patch feeds whichever ate more of it."""
        world, place = self.world, self.world.pitch.at(*patch.shares)
        keepers = {
            kind_of(player.number): player
            for player in self.in_turn
            if abs(player.body.place - place) < PATCH_REACH
        }
        for kind in keepers:
            eaters = min(_MOST_EATERS, len(world.near(kind, place, 1.4 * PATCH_REACH)))
            patch.eaten[kind] += eaters * BEAT / _BITES * (2 if self.climax else 1)
        if keepers and sum(patch.eaten) >= 1:
            kind = max(keepers, key=patch.eaten.__getitem__)
            self.patches.remove(patch)
            self._feed(keepers[kind], kind, place)
            self._grow_patch(place)

    def _feed(self, player: Player, kind: int, place: complex) -> None:
        self.meals[kind] += 1
        self.world.breed(player, kind, _YOUNG, place)
        self.note("meal", place, player, _MEAL_POINTS)
        self.cues.append(Cue.SNAP)
        if self.meals[kind] <= self.meals[1 - kind]:  # it matches one of the rival's
            sharing = len(self.players) * _COMPANY[len(self.players) - 1]
            points = round(_PAIR_POINTS * min(_THRIVING, *self.world.counts) / sharing)
            for each in self.players:
                self.note("pair", each.body.place, each, points)
            self.cues.append(Cue.RIGHT_ANSWER)

    def _grow_patch(self, last: complex) -> None:
        """About the same way off on any shape of screen, and under nobody."""
        pitch = self.world.pitch
        taken = [*self._patch_places(), *(player.body.place for player in self.players)]
        tries = [
            (self.random.uniform(0.12, 0.88), self.random.uniform(0.16, 0.84)) for _ in range(14)
        ]

        def badness(shares: tuple[float, float]) -> float:
            place = pitch.at(*shares)
            nearest = min(abs(place - each) for each in taken)
            return abs(abs(place - last) - _PATCH_DISTANCE) + 4 * max(0.0, 380 - nearest)

        self.patches.append(Patch(min(tries, key=badness), self.clock))

    def _patch_places(self) -> tuple[complex, ...]:
        return tuple(self.world.pitch.at(*patch.shares) for patch in self.patches)

    def landed(self, player: Player) -> tuple[int, None]:
        return kind_of(player.number), None

    def gauges(self, player: Player) -> Mapping[str, float]:
        return {"charge": self.charge(player)}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        return {"patches": self._patch_places()}

    @property
    def lines(self) -> Mapping[int, float]:
        return dict.fromkeys(RIVALS, _FEW)

    def _name(self, kind: int) -> Phrase:
        return Phrase(f"challenge.{self.id}.{('prey', 'predator')[kind]}")

    def _advise(self) -> str | None:
        lead = self.meals[0] - self.meals[1]
        if self.record.lost:
            return None
        if self._mingled:
            return "mingled"
        if abs(lead) >= 3:
            return "second_hungry" if lead > 0 else "first_hungry"
        return "feast" if self.climax else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        fewer, more = sorted(RIVALS, key=self.meals.__getitem__)
        crowded_seconds = round(self._crowded_beats * BEAT)
        for kind in self.record.lost:
            return "pushed_out", {"name": self._name(kind)}
        if not self.meals[more]:
            return "unfed", {}
        if crowded_seconds > self.seconds / 3:
            return "in_the_way", {"seconds": crowded_seconds}
        if self.meals[more] > 1.5 * self.meals[fewer]:
            counts = {"number": self.meals[fewer], "more": self.meals[more]}
            return "one_sided", {"name": self._name(fewer), **counts}
        return "shared", {"number": sum(self.meals)}


GAME = ShareThePond
