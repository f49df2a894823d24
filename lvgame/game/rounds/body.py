"""What a player moves about the pitch: an animal, a boat or a cursor."""

import cmath
import math
from dataclasses import dataclass

from lvgame.game.rounds.pitch import Pitch

_REBOUND = 0.35  # the share of its speed with which a body comes off an edge
_TURNING_SECONDS = 0.05
_DRIFTING = 25.0  # field units a second; any slower and a body keeps its heading
_BUMP = 0.8  # the share of their closing speed that each of two bodies gets back
_NEAR = 14.0  # field units from a finger


def unit(way: complex) -> complex:
    return way / abs(way) if way else 0j


@dataclass(frozen=True)
class Hand:
    """All that a player, or a bot, can do."""

    steer: complex = 0j  # a stick or the arrows; no longer than 1, with y down the screen
    goal: complex | None = None  # where a finger is, or last was
    button: bool = False


@dataclass(frozen=True)
class Gait:
    speed: float  # field units a second
    grip: float  # seconds in which it takes up most of a new course
    glide: float  # seconds in which it loses most of its speed, when let go
    jumps: bool = False  # it is under a finger at once, and does not travel there
    margin: float = 24.0  # field units that it keeps from the pitch's edge
    bulk: float = 0.0  # field units; bodies that come nearer than this bump each other


@dataclass
class Body:
    place: complex
    velocity: complex = 0j
    heading: float = 0.0  # radians, clockwise from the right
    pace: float = 1.0  # scales the gait's speed: for a dash, or a heavy net
    travelled: float = 0.0  # field units

    @property
    def facing(self) -> complex:
        return cmath.rect(1, self.heading)

    def course(self, hand: Hand, gait: Gait) -> complex:
        """The steering that the hand asks for. It eases off in time to stop at a finger."""
        if hand.steer or hand.goal is None:
            return hand.steer
        way = hand.goal - self.place
        if abs(way) < _NEAR:
            return 0j
        way = (way - self.velocity * gait.grip) / (gait.speed * gait.grip * 1.5)
        return way / max(1.0, abs(way))

    def bump(self, other: "Body", bulk: float) -> float:
        """Parts two bodies that overlap, and returns the speed at which they met."""
        apart = other.place - self.place
        if abs(apart) >= bulk:
            return 0.0
        way = unit(apart) or 1 + 0j
        closing = max(0.0, ((self.velocity - other.velocity) / way).real)
        for body, away in ((self, -way), (other, way)):
            body.place += away * (bulk - abs(apart)) / 2
            body.velocity += away * closing * _BUMP
        return closing

    def move(self, hand: Hand, gait: Gait, pitch: Pitch, seconds: float) -> None:
        if gait.jumps and hand.goal is not None and not hand.steer:
            self.place, self.velocity = pitch.within(hand.goal, gait.margin), 0j
            return
        course = self.course(hand, gait)
        lag = gait.grip if course or hand.goal is not None else gait.glide
        wanted = course * gait.speed * self.pace
        self.velocity += (wanted - self.velocity) * -math.expm1(-seconds / lag)
        free = self.place + self.velocity * seconds
        self.place = pitch.within(free, gait.margin)
        across, down = self.velocity.real, self.velocity.imag
        if abs(self.velocity) > _DRIFTING:
            # It faces where it is going to go, so that a turn shows before the speed follows.
            turn = cmath.phase((course or self.velocity) / self.facing)
            self.heading += turn * -math.expm1(-seconds / _TURNING_SECONDS)
        if self.place != free:
            self.velocity = complex(
                across if self.place.real == free.real else -_REBOUND * across,
                down if self.place.imag == free.imag else -_REBOUND * down,
            )
        self.travelled += abs(self.velocity) * seconds
