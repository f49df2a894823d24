"""A tractor sows and mows the carrying capacity. Too much grass, and the balance gives way."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Gait, Hand
from lvgame.game.rounds.bot import Bot, Places, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import BEAT, Round
from lvgame.habitats.cast import Cast
from lvgame.sim.commands import NATURE, SetParameter

RABBITS, FOXES = 0, 1
TUFTS = 200  # places where grass can grow
BALANCE = 50.0  # rabbits at the equilibrium, whatever the grass
FEW, MANY = 27, 80  # rabbits; between them, the foxes score
TUFT_SECONDS = 16.0  # from sowing until it has withered, on average
STREAK_SECONDS, LONGEST_STREAK = 3.0, 3  # each such time of balance adds to the multiplier
SWATH = 115.0  # field units to either side of the tractor
GAUGE = 300.0  # field units to either side of the middle of the rabbits' gauge

_RATES = {"alpha": 1.0, "beta": 1 / 30, "delta": 0.04 / 1.5, "gamma": 0.8, "h": 0.4}
_TOO_RICH = 175.0  # K = 2x* + 1/(βh), above which the balance gives way to a limit cycle
_BARE, _A_TUFT = 64.0, 1.7  # rabbits that the land feeds with no grass, and for each tuft
_START = (42.0, 16.0)
_WILD_FOXES = 16  # those that were there already, which do not score
_FEEDING_SECONDS = 0.5
_FOX_POINTS, _TUFT_POINTS = 2, 5
_RAIN_TUFTS = 0.6  # in a beat

_DRIVING = Gait(speed=620, grip=0.14, glide=0.16, margin=50)
_TAP_SECONDS, _TAP_REACH = 0.3, 220.0  # a finger swaps tools by a tap on the tractor
_SIGN_REACH = 80.0  # or on the other tool's sign
_FUR = (172, 255, 222)  # paler than the prey's usual green, which would be lost in the grass
_GRASS_SPEED = 60.0
_FRIGHT_REACH, _FRIGHT_SPEED = 170.0, 240.0
_TREND_BEATS = 4
_BEST_GRASS, _DAMPING, _FORESIGHT = 70.0, 1.5, 1.2  # tufts; tufts to a rabbit; seconds
_HINT_SLACK, _POOR = 16, 35  # tufts


@dataclass
class Tractor:
    mowing: bool = False
    swapped_at: float = -math.inf  # on the round's clock
    worked_at: float = -math.inf
    touched_at: float | None = None


class Farmer(Bot):
    """Keeps the meadow rich, but mows as the rabbits boom and sows as they dwindle."""

    def think(self, sight: Sight) -> Hand:
        return self.tend(sight, -_HINT_SLACK * sight.gauges["surplus"])

    def tend(self, sight: Sight, wanted: float) -> Hand:
        """`wanted` is in tufts, to sow or else to mow."""
        if abs(wanted) < 4:
            return Hand()
        if (wanted < 0) != sight.gauges["mowing"]:
            return Hand(button=not self._planned.button)
        return self._work(sight)

    def _work(self, sight: Sight) -> Hand:
        places = np.array(sight.things["grass" if sight.gauges["mowing"] else "earth"])
        ahead = places[np.abs(places - sight.soon) > SWATH]
        if not len(ahead):
            return Hand()
        thickness = (np.abs(ahead[:, None] - ahead) < 1.5 * SWATH).sum(axis=1)
        detour = np.abs(ahead - sight.soon - 0.3 * sight.velocity) + 2 * SWATH
        return Hand(sight.towards(ahead[(thickness / detour).argmax()]))


class RichMeadow(Round):
    id, order = "rich-meadow", 50
    model, habitat, animals, sizes = "holling", "meadow", ("rabbit", "fox"), (1.4, 1.8)
    prop = Prop.GRASS
    bot, gait = Farmer, _DRIVING
    speed = 1.1
    star_scores = (1500, 6000, 9000)

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self.vary(_START[0], 0.04), "predator0": _START[1]}
        return {**_RATES, "K": _BARE, "harvest": 0.0, **start}

    def _cast(self) -> Cast:
        shown = super()._cast()
        rabbit, fox = shown.members
        return replace(shown, members=(replace(rabbit, colour=_FUR), fox))

    def _begin(self) -> None:
        self.tractors: dict[int, Tractor] = {}
        self.grass = np.zeros(TUFTS, bool)
        self.changed_at = np.full(TUFTS, -np.inf)  # on the round's clock
        self.lives = np.array([self.vary(TUFT_SECONDS, 0.35) for _ in range(TUFTS)])  # seconds
        self.world.wild_food = False
        self._laid_for, self._tufts = self.world.pitch, self._lay_out()
        self.streak = 0.0  # seconds for which the rabbits have been between FEW and MANY
        self.cover: list[int] = []  # tufts, in each beat of play
        self._owed_seconds = self._owed_rain = 0.0

    def _welcome(self, player: Player) -> None:
        self.tractors[player.number] = Tractor()
        player.body.place = self.world.pitch.at(self.world.pitch.shares(player.body.place)[0], 0.42)

    def _lay_out(self) -> Places:
        """Evenly over the land of any shape, from the back to the front."""
        pitch, index = self.world.pitch, np.arange(TUFTS)
        top = self.world.horizon + 70
        across = 30 + (pitch.width - 60) * (index * (math.sqrt(5) - 1) / 2 % 1)
        return np.asarray(across + 1j * (top + (pitch.bottom - top) * index / TUFTS), np.complex64)

    @property
    def tufts(self) -> Places:
        if self._laid_for != self.world.pitch:
            self._laid_for, self._tufts = self.world.pitch, self._lay_out()
        return self._tufts

    @property
    def capacity(self) -> float:
        return _BARE + _A_TUFT * int(self.grass.sum())

    @property
    def trend(self) -> float:
        """Rabbits a second."""
        rows = self.record.populations[-1 - _TREND_BEATS :]
        return (rows[-1][RABBITS] - rows[0][RABBITS]) / (_TREND_BEATS * BEAT)

    @property
    def steady(self) -> bool:
        return FEW <= self.world.counts[RABBITS] <= MANY

    @property
    def multiplier(self) -> int:
        return min(LONGEST_STREAK, 1 + int(self.streak / STREAK_SECONDS)) * self.steady

    @property
    def surplus(self) -> float:
        """Grass beyond what keeps the meadow rich and steady, which is less in a boom.

        From -1 to 1, either tool will do.
        """
        boom = self.world.counts[RABBITS] + _FORESIGHT * self.trend - BALANCE
        return (int(self.grass.sum()) - _BEST_GRASS + _DAMPING * boom) / _HINT_SLACK

    @property
    def should_mow(self) -> bool | None:
        """None while either tool will do, or there is nothing to mow."""
        surplus = self.surplus
        return None if abs(surplus) < 1 or (surplus > 0 and not self.grass.any()) else surplus > 0

    @property
    def gauge(self) -> complex:
        return complex(self.world.pitch.width / 2, self.world.horizon - 6)

    def sign(self, mowing: bool) -> complex:
        """Each tool's sign is at that end of the gauge where the tool is needed."""
        return self.gauge + (GAUGE + 52) * (1 if mowing else -1)

    def _act(self, player: Player) -> None:
        tractor, hand = self.tractors[player.number], player.hand
        swap = player.pressed and hand.goal is None
        if player.pressed and hand.goal is not None:
            on_it = abs(hand.goal - player.body.place) < _TAP_REACH
            swap = abs(hand.goal - self.sign(not tractor.mowing)) < _SIGN_REACH
            on_a_sign = swap or abs(hand.goal - self.sign(tractor.mowing)) < _SIGN_REACH
            tractor.touched_at = self.clock if on_it and not on_a_sign else None
        if tractor.touched_at is not None and not hand.button:
            swap, tractor.touched_at = self.clock - tractor.touched_at < _TAP_SECONDS, None
        if swap:
            tractor.mowing, tractor.swapped_at = not tractor.mowing, self.clock
            self.note("swap", player.body.place, player)
            self.cues.append(Cue.CONFIRM)

    def _move(self, player: Player) -> None:
        body, top = player.body, self.world.horizon + 40
        if body.place.imag < top:
            body.place, body.velocity = complex(body.place.real, top), complex(body.velocity.real)

    def _stir(self) -> None:
        world = self.world
        if self.grass.any():
            world.lure(RABBITS, self.tufts[self.grass], _GRASS_SPEED)
        for player in self.players:
            for species in (RABBITS, FOXES):
                world.startle(species, player.body.place, _FRIGHT_REACH, _FRIGHT_SPEED)

    def _rule(self) -> None:
        for player in self.in_turn:
            if player.active:
                self._work(player)
        self._change(self.grass & (self.clock - self.changed_at > self.lives), NATURE)
        if self.climax:
            self._rain()
        self.cover.append(int(self.grass.sum()))
        self._feed()
        if self.record.lost:
            self.end_in(2.5)

    def _change(self, tufts: NDArray[np.bool_], by: int | None) -> None:
        """Sows the bare ones of these tufts, and cuts the others."""
        if tufts.any():
            self.grass ^= tufts
            self.changed_at[tufts] = self.clock
            if by is NATURE:
                self.world.set(K=self.capacity)
            else:
                self.world.apply(SetParameter("K", self.capacity, by))

    def _work(self, player: Player) -> None:
        tractor = self.tractors[player.number]
        under = (np.abs(self.tufts - player.body.place) < SWATH) & (self.grass == tractor.mowing)
        points = _TUFT_POINTS // len(self.players)
        for place in self.tufts[under].tolist():
            self.note("mown" if tractor.mowing else "sown", place, player, points)
            self.cues.append(Cue.SPRAY if tractor.mowing else Cue.SOW)
            tractor.worked_at = self.clock
        self._change(under, player.number)

    def _rain(self) -> None:
        self._owed_rain += _RAIN_TUFTS
        if self._owed_rain >= 1 and len(bare := (~self.grass).nonzero()[0]):
            self._owed_rain -= 1
            self._change(np.arange(TUFTS) == self.random.choice(bare.tolist()), NATURE)

    def _feed(self) -> None:
        self.streak = (self.streak + BEAT) * self.steady
        self._owed_seconds += BEAT
        if self._owed_seconds < _FEEDING_SECONDS - BEAT / 2:
            return
        self._owed_seconds = 0.0
        foxes = self.world.places(FOXES)
        if self.steady and len(foxes) > _WILD_FOXES:
            points = _FOX_POINTS * (len(foxes) - _WILD_FOXES) * self.multiplier
            self.note("fed", complex(self.random.choice(foxes.tolist())), None, points)
            self.share(points)
            self.cues.append(Cue.CATCH)

    def gauges(self, player: Player) -> Mapping[str, float]:
        return {"mowing": self.tractors[player.number].mowing, "surplus": self.surplus}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        grass, earth = self.tufts[self.grass], self.tufts[~self.grass]
        return {"grass": tuple(grass.tolist()), "earth": tuple(earth.tolist())}

    @property
    def lines(self) -> Mapping[int, float]:
        return {RABBITS: FEW}

    def _advise(self) -> str | None:
        if self.record.lost:
            return None
        if self.climax and self.seconds_left > self.climax_seconds - 2:
            return "rain"
        mow, above = self.should_mow, self.world.counts[RABBITS] - BALANCE
        if mow and above > 5 and self.trend > 3:
            return "booming"
        if mow and self.capacity > 1.2 * _TOO_RICH:
            return "lush"
        if mow is False and above < -5 and self.trend < -3:
            return "dwindling"
        return "bare" if mow is False and self.grass.sum() < _POOR else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        record = self.record
        rabbits = np.rint(record.populations).astype(int)[:, RABBITS]
        if record.tally["sown"] < 10:
            return "watched", {}
        # The deepest fall, with the boom that it began from.
        slump = int((np.maximum.accumulate(rabbits) - rabbits).argmax())
        boom, richest = int(rabbits[: slump + 1].max()), max(self.cover[: slump + 1])
        if boom > MANY and rabbits[slump] < FEW / 2 and _BARE + _A_TUFT * richest > _TOO_RICH:
            return "paradox", {"high": boom, "low": int(rabbits[slump])}
        if np.mean(self.cover) < _POOR:
            return "poor", {"number": round(record.mean(FOXES))}
        if np.mean((rabbits < FEW) | (rabbits > MANY)) > 0.1:
            return "swung", {"low": int(rabbits.min()), "high": int(rabbits.max())}
        return "thriving", {"number": round(record.mean(FOXES))}


GAME = RichMeadow
