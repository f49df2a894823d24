"""The tools of a run in space, in the hands of fingers, the mouse and cursors."""

import cmath
import math
from dataclasses import dataclass
from typing import NamedTuple

from lvgame.base.numbers import clamp
from lvgame.field.space.placement import Placement
from lvgame.game.actions import KEYBOARD_2, STICK, Action, Held, Press, Source
from lvgame.game.cues import Cue
from lvgame.game.lab import Lab, Plots
from lvgame.game.rounds.player import MOST_PLAYERS
from lvgame.game.shared import Shared
from lvgame.model.space.brushes import Stroke
from lvgame.sim.commands import Brush, Tool

# In shares of the side of a square as large as the field.
RADII = {
    Tool.PAINT: 0.036,
    Tool.CLEAR: 0.065,
    Tool.BUILD: 0.011,
    Tool.REMOVE: 0.04,
    Tool.STIR: 0.13,
}
SPOT_RADIUS = 0.06  # of the magnifying glass
HANDLE = 1.75  # radii from its middle to the end of its handle, down and to the right

_CUES = {Tool.PAINT: Cue.SOW, Tool.BUILD: Cue.PRESS, Tool.STIR: Cue.DASH}
_SPEED = 0.42  # sides of that square in a second
_QUICKENING_SECONDS = 0.2  # so that a short press moves a cursor only a little
_BAR_HEIGHT = 0.08  # of the screen
_IDLE_SECONDS = 20.0
_TIP_SECONDS = 4.0
_DAB_SECONDS = 0.05

Point = tuple[float, float]  # in shares of the screen


class Choice(NamedTuple):
    """One button of the tool bar."""

    tool: Tool | None  # None: stir into one pot, or spread out again
    species: int = 0


SWITCH = Choice(None)


@dataclass
class Cursor:
    number: int  # from 0
    choice: Choice
    place: Point
    on_bar: bool = True
    moving: float = 0.0  # seconds
    idle: float = 0.0


@dataclass
class Hand:
    """Something that is down on the field."""

    choice: Choice | None  # None: it carries the watched spot
    place: Point
    player: int


class Toolbox:
    def __init__(self, shared: Shared, lab: Lab) -> None:
        self._shared, self._lab, self._sim = shared, lab, lab.sim
        self.choice = Choice(Tool.PAINT)  # what a finger or the mouse does
        self.cursors: dict[Source, Cursor] = {}
        self.hands: dict[Source, Hand] = {}
        self.tip: Choice | None = None  # lately chosen, and so explained
        self._tip_left = 0.0
        self._at_gauges: set[Source] = set()

    @property
    def choices(self) -> list[Choice]:
        """Empty where there is no tool bar."""
        if self._lab.maths or self._lab.plots is Plots.LARGE:
            return []
        if not self._sim.grid:
            return [SWITCH] if self._sim.was_in_space else []
        paints = [Choice(Tool.PAINT, species) for species in range(len(self._sim.populations))]
        return [*paints, *(Choice(tool) for tool in Tool if tool is not Tool.PAINT), SWITCH]

    @property
    def placement(self) -> Placement | None:
        grid = self._sim.grid
        return Placement(grid.space, self._shared.field.arena.aspect) if grid else None

    def pick(self, index: int) -> None:
        """A touch on a button of the bar."""
        self._keep_up()
        if index < len(self.choices):
            if (choice := self.choices[index]) == SWITCH:
                self._switch()
            else:
                self._shared.cues.append(Cue.PRESS)
                self.choice = self._explained(choice)

    def put_down(self, source: Source, place: Point) -> None:
        """A finger lands, or a cursor's button is pressed."""
        self._keep_up()
        if not (placement := self.placement):
            return
        cursor = self.cursors.get(source)
        hand = Hand(cursor.choice if cursor else self.choice, place, cursor.number if cursor else 0)
        if self._is_on_lens(place, placement):
            hand.choice = None
        elif hand.choice and hand.choice.tool:
            self._shared.cues.append(_CUES.get(hand.choice.tool, Cue.SPLASH))
        self.hands[source] = hand
        self._draw(hand, place, placement, _DAB_SECONDS)
        self._lab.update(0)

    def _switch(self) -> None:
        self._lab.switch_space()
        self._shared.cues.append(Cue.SPLASH)
        self.tip = None

    def take(self, press: Press) -> bool:
        """Whether this press is a cursor's. Going up from the first gauge makes one."""
        self._keep_up()
        lab = self._lab
        above_gauges = not lab.gauges or lab.chosen is lab.gauges[0]
        source, action = press.source, press.as_player().action
        if action not in STICK or not self.choices:
            return False
        if cursor := self.cursors.get(source):
            cursor.idle = 0.0
            if cursor.on_bar:
                self._on_bar(source, cursor, action, press.repeat)
            elif not press.repeat:
                self._on_field(source, cursor, action)
            return True
        # The second keyboard player's other keys mean something else until they have joined.
        by_button = source == KEYBOARD_2 and action is Action.CONFIRM
        in_company = bool(self.cursors) and source not in (*self._at_gauges, KEYBOARD_2)
        if not (by_button or in_company or (press.action is Action.UP and above_gauges)):
            return False
        if not press.repeat:
            self._join(source, on_bar=not self._sim.grid)
        return True

    def _join(self, source: Source, on_bar: bool) -> None:
        free = set(range(MOST_PLAYERS)) - {cursor.number for cursor in self.cursors.values()}
        if free:
            number, choices = min(free), self.choices
            choice = choices[number % max(1, len(choices) - 1)]
            self.cursors[source] = Cursor(number, choice, (0.4 + 0.07 * number, 0.55), on_bar)
            self._at_gauges.discard(source)
            self._explained(choice)

    def _on_bar(self, source: Source, cursor: Cursor, action: Action, repeat: bool) -> None:
        choices = self.choices
        if action in (Action.LEFT, Action.RIGHT):
            index = choices.index(cursor.choice) + (1 if action is Action.RIGHT else -1)
            cursor.choice = self._explained(choices[index % len(choices)])
        elif repeat:
            return
        elif action in (Action.DOWN, Action.BACK):
            del self.cursors[source]
            self._at_gauges.add(source)
        elif cursor.choice != SWITCH:
            cursor.on_bar = False
        elif action is Action.CONFIRM:
            self._switch()

    def _on_field(self, source: Source, cursor: Cursor, action: Action) -> None:
        at_the_foot = cursor.place[1] >= self._lowest and source not in self.hands
        if action is Action.CONFIRM:
            self.put_down(source, cursor.place)
        elif action is Action.BACK or (action is Action.DOWN and at_the_foot):
            cursor.on_bar = True
            self.hands.pop(source, None)

    def _keep_up(self) -> None:
        """With the lab, which may have another run, or no room for the bar."""
        if self._sim is not self._lab.sim:
            self._sim = self._lab.sim
            self.hands.clear()
        if self.choice.species >= len(self._sim.populations):
            self.choice = Choice(Tool.PAINT)
        if not self.choices:
            self.cursors.clear()
        for cursor in self.cursors.values():
            if cursor.choice not in self.choices:
                cursor.choice = self.choices[0]
            cursor.on_bar |= cursor.choice == SWITCH

    def update(self, seconds: float) -> None:
        self._keep_up()
        self._tip_left -= seconds
        if self._tip_left <= 0:
            self.tip = None
        held, placement = self._shared.held, self.placement
        for source, cursor in list(self.cursors.items()):
            self._move(cursor, held.get(source, Held()), seconds)
            if cursor.idle > _IDLE_SECONDS:
                del self.cursors[source]
        if not self.cursors:
            self._at_gauges.clear()
        for source, hand in list(self.hands.items()):
            now = held.get(source, Held())
            place = self.cursors[source].place if source in self.cursors else now.place
            if placement and place and now.button:
                self._draw(hand, place, placement, seconds)
            else:
                del self.hands[source]

    def _move(self, cursor: Cursor, held: Held, seconds: float) -> None:
        cursor.idle = 0.0 if any(held.steer) else cursor.idle + seconds
        cursor.moving = cursor.moving + seconds if any(held.steer) and not cursor.on_bar else 0.0
        way = _SPEED * seconds * min(1.0, cursor.moving / _QUICKENING_SECONDS)
        arena, (x, y) = self._shared.field.arena, cursor.place
        x += held.steer[0] * way / math.sqrt(arena.aspect)
        y += held.steer[1] * way * math.sqrt(arena.aspect)
        cursor.place = clamp(x, 0, 1), clamp(y, min(arena.open_top, self._lowest), self._lowest)

    @property
    def _lowest(self) -> float:
        return self._shared.field.arena.open_bottom - _BAR_HEIGHT

    def _draw(self, hand: Hand, place: Point, placement: Placement, seconds: float) -> None:
        start, end, hand.place = placement.to_grid(*hand.place), placement.to_grid(*place), place
        if hand.choice is None:
            x, y = (clamp(self._sim.spot[axis] + end[axis] - start[axis], 0, 1) for axis in (0, 1))
            self._sim.watch((x, y))
        elif tool := hand.choice.tool:
            stroke = Stroke(start, end, RADII[tool])
            self._sim.apply(Brush(tool, stroke, hand.choice.species, seconds, hand.player))

    def _explained(self, choice: Choice) -> Choice:
        self.tip, self._tip_left = choice, _TIP_SECONDS
        return choice

    def _is_on_lens(self, place: Point, placement: Placement) -> bool:
        stretch, (x, y) = math.sqrt(placement.aspect), placement.to_screen(self._sim.spot)
        away = complex((place[0] - x) * stretch, (place[1] - y) / stretch) / SPOT_RADIUS
        on_handle = abs(away - cmath.rect((1 + HANDLE) / 2, math.pi / 4)) < 0.6
        return self._lab.plots is not Plots.HIDDEN and (abs(away) < 1 or on_handle)
