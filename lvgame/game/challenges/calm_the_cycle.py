"""A sledge rides the orbit of hares and lynx. A release at a species' low point shrinks it."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from lvgame.base.language import Phrase
from lvgame.game.actions import Action
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.rounds.body import Hand, unit
from lvgame.game.rounds.bot import REACTION_SECONDS, Bot, Sight
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import TICK, Round
from lvgame.model.declaration import Point
from lvgame.sim.commands import NATURE, SetPopulations

HARES, LYNX = SPECIES = (0, 1)
BALANCE = (70.0, 28.0)  # animals at the equilibrium
RING, WILD, WIDEST = 0.14, 1.25, 1.45  # swings; a wider one is drawn as the widest
GATES = (-1 + 0j, -1j)  # where on the loop each species is at its fewest
GATE, CORE = math.radians(45), math.radians(20)  # to either side
CRATES = 2  # of each species

_RATES = {"alpha": 1.0, "beta": 1 / BALANCE[LYNX], "delta": 1 / BALANCE[HARES], "gamma": 1.0}
_IN_A_CRATE = ((5, 2), (3, 1), (2, 1), (1, 1))  # for one to four players
_KEYS = {Action.ADD_PREY: HARES, Action.ADD_PREDATORS: LYNX}
_REFILL_SECONDS, _CLIMAX_REFILL_SECONDS = 2.2, 1.0  # for one crate
_CALM_SECONDS = 2.8  # in the ring, until nature upsets the balance
_LAST_UPSET = 1.8  # seconds from the end; any later, and no gate would follow it
_SWING_POINTS, _RING_POINTS = 1000, 1000  # the first for a swing of 1 taken away
_GLIDE_SECONDS = 0.06
_FRIGHT_REACH, _FRIGHT_SPEED = 190.0, 170.0
_CABIN_REACH, _CABIN_SPEED = 270.0, 260.0


def phase_of(populations: Point) -> complex:
    """Hares across and lynx up, on axes stretched so that every orbit is a circle.

    Its radius is the swing: √(2V), where V is the conserved quantity and 0 at the equilibrium.
    """
    shares = (max(1e-3, each / level) for each, level in zip(populations, BALANCE, strict=True))
    x, y = (math.copysign(math.sqrt(2 * max(0.0, s - 1 - math.log(s))), s - 1) for s in shares)
    return complex(x, y)


def populations_at(phase: complex) -> Point:
    def share(stretched: float) -> float:
        low, high = 1e-3, 20.0
        for _ in range(30):
            middle = (low + high) / 2
            below = phase_of((middle * BALANCE[HARES], 1)).real < stretched
            low, high = (middle, high) if below else (low, middle)
        return low

    return BALANCE[HARES] * share(phase.real), BALANCE[LYNX] * share(phase.imag)


def spread(swing: float) -> float:
    """How far out a loop is drawn, as a share of the widest. Small ones get more than their due."""
    return math.sqrt(min(1.0, swing / WIDEST))


def past(phase: complex, species: int) -> float:
    """The angle by which the sledge has passed the middle of this species' gate."""
    return cmath.phase(phase / GATES[species])


@dataclass
class Load:
    crates: list[float] = field(default_factory=lambda: [CRATES, CRATES])  # by species


class Ranger(Bot):
    """Presses as the sledge crosses the middle of each gate."""

    def think(self, sight: Sight) -> Hand:
        gauges = sight.gauges
        soon = gauges["past"] + REACTION_SECONDS * CalmTheCycle.speed
        due = -0.7 * CORE < soon < CORE and gauges["crates"] >= 1 and not gauges["calm"]
        if not due:
            return Hand()
        return Hand(-1j) if self._planned.button else Hand(button=True)


class CalmTheCycle(Round):
    id, order = "calm-the-cycle", 40
    model, habitat, animals, sizes = "classic", "snow", ("hare", "lynx"), (1.4, 1.9)
    bot, gait, buttons = Ranger, None, tuple(_KEYS)
    speed, prop = 1.25, Prop.STOPWATCH
    star_scores = (1500, 4800, 9000)

    def _opening(self) -> Mapping[str, float]:
        hares, lynx = populations_at(cmath.rect(WILD, self.vary(0.8, 0.15)))
        return {**_RATES, "harvest": 0.0, "prey0": hares, "predator0": lynx}

    def _begin(self) -> None:
        self.loads: dict[int, Load] = {}
        self.calm_since: float | None = None  # on the round's clock
        self._upset_at = self._widened_at = -math.inf
        self.world.immortal = SPECIES  # the equations come back from any trough
        self.world.wild_food = False

    def _welcome(self, player: Player) -> None:
        self.loads[player.number] = Load()
        player.body.place = self.on_snow(self.phase)

    @property
    def phase(self) -> complex:
        return phase_of(self.world.sim.populations)

    @property
    def loaded(self) -> int:
        """The species whose gate the sledge is in, or comes to next."""
        return LYNX if abs(past(self.phase, LYNX)) < GATE else HARES

    @property
    def in_gate(self) -> bool:
        return self.calm_since is None and abs(past(self.phase, self.loaded)) < GATE

    @property
    def in_a_crate(self) -> tuple[int, int]:
        return _IN_A_CRATE[len(self.players) - 1]

    def on_snow(self, phase: complex) -> complex:
        pitch, top = self.world.pitch, self.world.horizon
        phase = spread(abs(phase)) * unit(phase)
        down = (pitch.bottom - top) / 2
        across = min(pitch.width / 2 - 70, 2.1 * down)
        way = complex(across * phase.real, -min(down, 1.2 * across) * phase.imag)
        return complex(pitch.width / 2, top + down) + way

    def _act(self, player: Player) -> None:
        crates = self.loads[player.number].crates
        refill = _CLIMAX_REFILL_SECONDS if self.climax else _REFILL_SECONDS
        crates[:] = [min(CRATES, each + TICK / refill) for each in crates]
        for species in sorted({_KEYS.get(tap, self.loaded) for tap in player.taps}):
            if crates[species] >= 1:
                crates[species] -= 1
                self._release(player, species)
            else:
                self.note("empty", player.body.place, player)
                self.cues.append(Cue.PRESS)

    def _release(self, player: Player, species: int) -> None:
        before, place = self.phase, player.body.place
        self.world.release(player, species, self.in_a_crate[species], place)
        calmed, off = abs(before) - abs(self.phase), abs(past(before, species))
        points = 10 * round(_SWING_POINTS * calmed / 10)
        if calmed <= 0:
            self.note("stirred", place, player, 3 * points - 10)
            player.points = max(0.0, player.points)
            self._widened_at = self.clock
            self.cues.append(Cue.WRONG_ANSWER)
        elif off < CORE:
            self.note("perfect", place, player, 2 * points)
            self.cues += (Cue.RELEASE, Cue.SNAP)
        else:
            self.note("calmed", place, player, points)
            self.cues.append(Cue.RELEASE)

    def _move(self, player: Player) -> None:
        body = player.body
        way = self.on_snow(self.phase) - body.place
        body.velocity = way * -math.expm1(-TICK / _GLIDE_SECONDS) / TICK
        body.place += body.velocity * TICK
        body.heading = 0.0 if self.phase.imag < 0 else math.pi

    def _stir(self) -> None:
        for species in SPECIES:
            self.world.startle(species, self.players[0].body.place, _FRIGHT_REACH, _FRIGHT_SPEED)
            self.world.startle(species, self.on_snow(0j), _CABIN_REACH, _CABIN_SPEED)

    def _rule(self) -> None:
        if self.calm_since is None and abs(self.phase) <= RING:
            self.calm_since = self.clock
            points = _RING_POINTS * (2 if self.climax else 1)
            self.note("ring", self.on_snow(0j), None, points)
            self.share(points)
            self.cues.append(Cue.RIGHT_ANSWER)
        elif self.calm_since is not None and self._due_an_upset(self.clock - self.calm_since):
            self._upset()

    def _due_an_upset(self, calm_for: float) -> bool:
        return calm_for >= _CALM_SECONDS and self.seconds_left > _LAST_UPSET

    def _upset(self) -> None:
        """Lynx wander in, which puts the sledge at the top of a wild loop."""
        hares, lynx = self.world.sim.populations
        newcomers = round(populations_at(1j * self.vary(WILD, 0.03))[LYNX] - lynx)
        self.world.apply(SetPopulations((hares, lynx + newcomers), NATURE))
        self.note("newcomers", self.on_snow(0j))
        self.calm_since, self._upset_at = None, self.clock
        self.cues.append(Cue.WARNING)

    def gauges(self, player: Player) -> Mapping[str, float]:
        return {
            "past": past(self.phase, self.loaded),
            "crates": self.loads[player.number].crates[self.loaded],
            "calm": self.calm_since is not None,
        }

    def _advise(self) -> str | None:
        if abs(self.phase) <= RING:
            return "balanced"
        if self.clock - self._widened_at < 1:
            return "widened"
        if self.clock - self._upset_at < 1:
            return "newcomers"
        return "flurry" if 0 <= self.climax_seconds - self.seconds_left < 2 else None

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        tally = self.record.tally
        good, bad = tally["perfect"] + tally["calmed"], tally["stirred"]
        if not good + bad:
            return "watched", {}
        if bad >= good / 3:
            return "mistimed", {"number": bad, "all": good + bad}
        return "balanced" if tally["ring"] else "calmer", {"number": good, "all": good + bad}


GAME = CalmTheCycle
