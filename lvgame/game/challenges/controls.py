"""The two kinds of control that a challenge can offer: a dial and a button."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from lvgame.game.actions import Action
from lvgame.model.parameters import Parameter
from lvgame.sim.commands import NATURE, SetParameter
from lvgame.sim.simulation import Simulation


@dataclass(frozen=True)
class Control:
    """How a dial or a button looks just now."""

    name: str  # its label is the string challenge.<id>.<name>
    actions: tuple[Action, ...]  # one for a button; left and right for a dial
    parameter: str | None = None
    position: float | None = None  # of a dial, 0 to 1
    value: float | None = None
    remaining: int | None = None  # presses left, of a limited button
    stock: int | None = None
    ready: float = 1.0  # climbs from 0 to 1 while a button recharges
    species: int | None = None  # the one that a button releases


@dataclass
class Dial:
    name: str
    sim: Simulation
    parameter: Parameter  # with the challenge's own range and step
    counterweight: str | None = None  # a parameter that falls as this one rises

    @property
    def value(self) -> float:
        return self.sim.system.values[self.parameter.name]

    def look(self, _now: float) -> Control:
        position = self.parameter.position(self.value)
        actions = (Action.LEFT, Action.RIGHT)
        return Control(self.name, actions, self.parameter.name, position, self.value)

    def press(self, action: Action, _now: float) -> bool:
        direction = {Action.LEFT: -1, Action.RIGHT: 1}.get(action)
        return direction is not None and self.turn(self.parameter.nudged(self.value, direction))

    def turn(self, value: float) -> bool:
        if value == self.value:
            return False
        if self.counterweight:
            rest = sum(self.parameter.span) - value
            self.sim.apply(SetParameter(self.counterweight, rest, player=NATURE))
        self.sim.apply(SetParameter(self.parameter.name, value))
        return True


@dataclass
class Button:
    name: str
    action: Action
    effect: Callable[[], None]
    cooldown: float  # seconds
    stock: int | None = None
    species: int | None = None
    used: int = 0
    pressed_at: float = -math.inf

    @property
    def spent(self) -> bool:
        return self.used == self.stock

    def ready(self, now: float) -> float:
        return min(1.0, (now - self.pressed_at) / self.cooldown)

    def look(self, now: float) -> Control:
        return Control(
            self.name,
            (self.action,),
            remaining=None if self.stock is None else self.stock - self.used,
            stock=self.stock,
            ready=self.ready(now),
            species=self.species,
        )

    def press(self, action: Action, now: float) -> bool:
        if action is not self.action or self.spent or self.ready(now) < 1:
            return False
        self.used += 1
        self.pressed_at = now
        self.effect()
        return True


def steer(error: float, slack: float) -> Action | None:
    """The way to turn a dial that is too low by `error`, unless that is within `slack`."""
    if abs(error) <= slack:
        return None
    return Action.RIGHT if error > 0 else Action.LEFT
