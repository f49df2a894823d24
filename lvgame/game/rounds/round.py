"""One round of a challenge. Everything in it advances in fixed ticks, whatever the frame rate."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations
from random import Random
from typing import ClassVar

from lvgame.base.language import Phrase
from lvgame.game.actions import Action
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Body, Gait, Hand
from lvgame.game.rounds.bot import REACTION_SECONDS, Bot, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.game.rounds.world import World
from lvgame.habitats.cast import Cast, cast
from lvgame.model.declaration import Model, System
from lvgame.model.presets import models
from lvgame.sim.simulation import Simulation

TICKS_A_SECOND = 60  # the players move in every tick
TICK = 1 / TICKS_A_SECOND
TICKS_A_BEAT = 3  # the model, the animals and the rules move in every beat
BEAT = TICKS_A_BEAT * TICK

_LONGEST_UPDATE = 0.25  # seconds; a longer stall is not charged to the players
_TICKS_A_LOOK = round(REACTION_SECONDS * TICKS_A_SECOND)
_GATHERING = 4  # seconds more of count-in, for company to join in
ADVICE_SECONDS = 1.5  # the least that a sentence stays up
_HARD_BUMP = 350.0  # field units a second; a gentler one passes unremarked
_METER_ROOM = 1.12  # the meter's length, beside the score for three stars


class Round(ABC):
    id: ClassVar[str]
    order: ClassVar[int] = 50  # its place among the games; ties go by id
    model: ClassVar[str]
    habitat: ClassVar[str]
    animals: ClassVar[tuple[str, ...]]
    prop: ClassVar[Prop | None] = None  # on its tile in the menu
    sizes: ClassVar[tuple[float, ...]] = ()  # to draw the animals at; an aphid is 1
    minor: ClassVar[tuple[int, ...]] = ()  # species that the plots draw faintly
    sky: ClassVar[float] = 0.0  # the share of the screen's height that is above the pitch
    bot: ClassVar[type[Bot]]  # one that earns three stars
    gait: ClassVar[Gait | None]  # None: the players have nothing to steer
    buttons: ClassVar[tuple[Action, ...]] = ()  # that it answers besides the stick and its button
    star_scores: ClassVar[tuple[int, int, int]]
    count_in: ClassVar[int] = 4  # seconds
    seconds: ClassVar[int] = 45
    climax_seconds: ClassVar[int] = 9  # the last ones
    speed: ClassVar[float] = 1.0  # model time units a second
    density: ClassVar[float] = 1.0  # particles to an animal
    fewest: ClassVar[int] = 1  # players; bots make up the number
    company: ClassVar[bool] = False  # it is made for several people
    practice: ClassVar[bool] = False  # `_act` is called during the count-in too

    def __init__(self, seed: int, players: int = 1, aspect: float = 16 / 9) -> None:
        self.seed, self.random = seed, Random(seed)
        self.world = self._make_world(aspect)
        self.record = self.world.record
        self.players: list[Player] = []
        self.cues: list[Cue] = []  # emptied by the scene
        self.ticks = 0
        self.advice: Phrase | None = None
        self.gathering = players > 1  # it was begun for company
        self._first_tick = (self.count_in + _GATHERING * self.gathering) * TICKS_A_SECOND
        self._last_tick = self._first_tick + self.seconds * TICKS_A_SECOND
        self._owed = 0.0  # seconds that are not yet a whole tick
        self._advised_at = -math.inf
        self._begin()
        self.world.field.food *= self.world.wild_food
        for _ in range(max(players, self.fewest)):
            self.add_player()
        self.record.populations[0] = self.world.sim.populations

    # What a game fills in.

    @abstractmethod
    def _opening(self) -> Mapping[str, float]:
        """The model's parameters and start, varied by `random`."""

    @abstractmethod
    def _begin(self) -> None:
        """Sets up the game's own state. There is a world, but no player yet."""

    def _welcome(self, player: Player) -> None:  # noqa: B027
        """A player has joined, before play or during it."""

    def _act(self, player: Player) -> None:  # noqa: B027
        """Answers a player's hand, in every tick of play."""

    def _move(self, player: Player) -> None:  # noqa: B027
        """Moves what follows a player's body, in every tick from the count-in to the result."""

    def _stir(self) -> None:  # noqa: B027
        """Lets the animals notice the players, in every beat from the count-in to the result."""

    @abstractmethod
    def _rule(self) -> None:
        """Catches, points and nature's doings, in every beat of play."""

    def _climax(self) -> None:  # noqa: B027
        """The last seconds begin."""

    def _finish(self) -> None:  # noqa: B027
        """Settles the last points."""

    @abstractmethod
    def _advise(self) -> str | None:
        """What is true and worth saying now: the string challenge.ID.advice.NAME."""

    @abstractmethod
    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        """What the players did: the string challenge.ID.verdict.NAME, and its values."""

    def gauges(self, player: Player) -> Mapping[str, float]:
        """The numbers that the game draws for this player, which their bot may read too."""
        return {}

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        """The places of whatever else it draws."""
        return {}

    def landed(self, player: Player) -> tuple[int, int | None] | None:
        """A player's species and any catch of it, where those say more than their points."""
        return None

    @property
    def lines(self) -> Mapping[int, float]:
        """By species, a level that the plots and the counters mark as too few."""
        return {}

    @property
    def score(self) -> int:
        return math.floor(sum(player.points for player in self.players))

    @classmethod
    def equations(cls) -> Model:
        return models()[cls.model]

    def _system(self) -> System:
        return self.equations().bind({**self._opening(), "dt": self.speed * BEAT})

    def _cast(self) -> Cast:
        shown = cast(self.habitat, self.animals, self.equations().food_web)
        if self.sizes:
            sized = zip(shown.members, self.sizes, strict=True)
            shown = replace(shown, members=tuple(replace(m, size=size) for m, size in sized))
        return shown

    def _make_world(self, aspect: float) -> World:
        sim = Simulation(self._system(), self.seed)
        return World(sim, self._cast(), self.density, self.seed, aspect, self.sky)

    # What a game can use.

    def vary(self, value: float, share: float) -> float:
        return value * self.random.uniform(1 - share, 1 + share)

    def note(
        self, kind: str, place: complex, player: Player | None = None, points: int = 0
    ) -> None:
        """Has a moment drawn and counted, and gives the player its points."""
        number = player.number if player else None
        self.record.moments.append(Moment(kind, self.clock, place, number, points))
        self.record.tally[kind] += 1
        if player:
            player.points += points

    def share(self, points: float) -> None:
        """Gives points that the players have earned together."""
        for player in self.players:
            player.points += points / len(self.players)

    def end_in(self, seconds: float) -> None:
        self._last_tick = min(self._last_tick, self.ticks + round(seconds * TICKS_A_SECOND))

    @property
    def in_turn(self) -> list[Player]:
        """The players, with another one first in each beat, so that nobody wins every tie."""
        first = self.ticks // TICKS_A_BEAT % len(self.players)
        return self.players[first:] + self.players[:first]

    @property
    def clock(self) -> float:
        """Seconds since the count-in began."""
        return self.ticks * TICK

    @property
    def wait(self) -> float:
        """Seconds of count-in left."""
        return max(0, self._first_tick - self.ticks) / TICKS_A_SECOND

    @property
    def elapsed(self) -> float:
        """Seconds of play."""
        return max(0, min(self.ticks, self._last_tick) - self._first_tick) / TICKS_A_SECOND

    @property
    def seconds_left(self) -> float:
        return self.seconds - self.elapsed

    @property
    def climax(self) -> bool:
        return self.seconds_left <= self.climax_seconds

    @property
    def playing(self) -> bool:
        return self._first_tick <= self.ticks < self._last_tick

    @property
    def finished(self) -> bool:
        return self.ticks >= self._last_tick

    @property
    def stars(self) -> int:
        return sum(self.score >= needed for needed in self.star_scores)

    @property
    def full_meter(self) -> float:
        return _METER_ROOM * self.star_scores[-1]

    @property
    def verdict(self) -> Phrase:
        name, values = self._judge()
        return Phrase(f"challenge.{self.id}.verdict.{name}", values)

    # What the scene uses.

    @property
    def tick_lag(self) -> float:
        """How far to take a body back along its velocity, in seconds, to draw it smoothly."""
        return TICK - self._owed

    @property
    def beat_lag(self) -> float:
        """The same for the animals."""
        return BEAT - self.ticks % TICKS_A_BEAT * TICK - self._owed

    def add_player(self) -> Player:
        number = len(self.players) + 1
        place = self.world.pitch.at((0.3, 0.7, 0.12, 0.88)[number - 1], 0.3)
        player = Player(number, Body(place, heading=0 if number % 2 else math.pi), self.clock)
        self.players.append(player)
        self._welcome(player)
        return player

    def seat_bot(self, player: Player, kind: type[Bot] | None = None) -> None:
        player.bot = (kind or self.bot)(Random(f"{self.seed} {player.number}"))
        player.hand = Hand()

    def fit(self, aspect: float) -> None:
        """Takes the screen's shape. Everyone keeps their place on it."""
        before = self.world.pitch
        if self.world.fit(aspect):
            for player in self.players:
                player.body.place = self.world.pitch.at(*before.shares(player.body.place))

    def update(self, seconds: float) -> None:
        self._owed += min(seconds, _LONGEST_UPDATE)
        while self._owed >= TICK * (1 - 1e-6):
            self._owed -= TICK
            self.tick()

    def tick(self) -> None:
        playing, climax = self.playing, self.climax
        self.ticks += 1
        self.world.elapsed = self.elapsed
        for player in self.players:
            if player.bot and playing and self.ticks % _TICKS_A_LOOK == 0:
                player.grasp(player.bot.react(self.sight(player)))
            if playing or (self.practice and self.wait):
                self._act(player)
            if self.gait:
                hand = Hand() if self.finished else player.hand
                player.body.move(hand, self.gait, self.world.pitch, TICK)
            self._move(player)
            player.taps.clear()
        if self.gait and self.gait.bulk:
            self._bump(self.gait.bulk)
        if self.climax and not climax:
            self.cues.append(Cue.GO)
            self._climax()
        if self.ticks % TICKS_A_BEAT == 0:
            self._beat(playing)
        if playing and self.finished:
            self._finish()

    def _bump(self, bulk: float) -> None:
        for one, other in combinations(self.players, 2):
            if one.body.bump(other.body, bulk) > _HARD_BUMP:
                self.note("bump", (one.body.place + other.body.place) / 2)
                self.cues.append(Cue.SPLASH)

    def _beat(self, playing: bool) -> None:
        if playing:
            self._rule()
            self.world.live(self.speed * BEAT)
            name = self._advise()
            advice = Phrase(f"challenge.{self.id}.advice.{name}") if name else None
            if advice != self.advice and self.clock >= self._advised_at + ADVICE_SECONDS:
                self.advice, self._advised_at = advice, self.clock if advice else -math.inf
        self._stir()
        self.world.field.animate(BEAT)

    def sight(self, player: Player) -> Sight:
        world, body = self.world, player.body
        return Sight(
            player.number,
            body.place,
            body.velocity,
            {other.number: other.body.place for other in self.players if other is not player},
            tuple(world.visible(species) for species in range(len(world.counts))),
            world.counts,
            self.seconds_left,
            self.climax,
            world.pitch,
            self.gauges(player),
            self.things(),
        )
