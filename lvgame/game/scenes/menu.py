"""A stack of pages of items, worked by arrows, Enter and Esc or by tapping."""

from collections.abc import Callable
from dataclasses import dataclass

from lvgame.base.language import Phrase
from lvgame.game.actions import ANYWHERE, DIRECTIONS, Action, Intent, Pick, Press
from lvgame.game.props import Prop
from lvgame.game.scenes.scene import ACROSS, BACK, CHANGE, CHOOSE, SELECT, Hint, Scene, Stage
from lvgame.habitats.cast import Cast

Words = Phrase | str

_PORTRAIT = 1 / 1.15  # the field's width over its height
_MOST_COLUMNS = 5


@dataclass(frozen=True)
class Picture:
    """Animals in their habitat, a sign, or the animals with the sign in a corner."""

    cast: Cast | None = None
    sign: str = ""
    prop: Prop | None = None  # in the other corner, or alone


@dataclass(frozen=True)
class Item:
    label: Words
    detail: Words = ""  # a sentence about it, shown while it is chosen
    value: Words = ""
    run: Callable[[], object] | None = None
    adjust: Callable[[int], object] | None = None  # left is -1; right and Enter are 1
    opens: "Callable[[], Page] | None" = None
    closes: bool = False  # back to the field afterwards, to see what it did
    shortcut: Action | None = None
    picture: Picture | None = None  # on a tiled page
    species: int | None = None  # whose portrait and count the row shows
    wide: bool = False  # its value is a title, and needs more room
    stars: int | None = None  # the most won today


@dataclass(frozen=True)
class Page:
    title: Words
    items: list[Item]
    start: int = 0
    tiled: bool = False  # a grid of pictures, and not a list
    from_home: bool = False  # as the first page, it closes to the first screen and not the field


class Menu(Scene):
    name = "menu"

    def __init__(self, stage: Stage, first: Callable[[], Page]) -> None:
        super().__init__(stage)
        self._trail: list[tuple[Callable[[], Page], int]] = []
        self._open(first)

    def _open(self, make: Callable[[], Page]) -> None:
        self._make, self.page = make, make()
        self.index = self.page.start

    @property
    def hints(self) -> tuple[Hint, ...]:
        adjusts = self.page.items[self.index].adjust
        return ACROSS if self.page.tiled else CHOOSE, CHANGE if adjusts else SELECT, BACK

    @property
    def columns(self) -> int:
        """Of a tiled page."""
        count = len(self.page.items)
        if self.shared.field.arena.aspect < _PORTRAIT:
            return min(count, 2)
        rows = 1 if count <= 3 else 2 if count <= 10 else 3
        return min(_MOST_COLUMNS, max(min(count, 3), -(-count // rows)))

    def handle(self, intent: Intent) -> None:
        item = self.page.items[self.index]
        match intent:
            case Press(action) if self.page.tiled and action and action in DIRECTIONS:
                self._move(*DIRECTIONS[action])
            case Press(Action.UP | Action.DOWN as action):
                step = 1 if action is Action.DOWN else -1
                self.index = (self.index + step) % len(self.page.items)
            case Press(Action.LEFT | Action.RIGHT as action, repeat=repeat):
                if item.adjust and not repeat:
                    item.adjust(1 if action is Action.RIGHT else -1)
                elif item.opens and action is Action.RIGHT and not repeat:
                    self._activate(item)
                elif self._trail and action is Action.LEFT and not repeat:
                    self._back()
            case Press(Action.CONFIRM):
                self._activate(item)
            case Press(Action.BACK):
                self._back()
            case Press(Action.HELP):
                self.stage.open_help()
            case Press(action) if action and action not in ANYWHERE:
                for index, each in enumerate(self.page.items):
                    if each.shortcut is action:
                        self.index = index
                        self._activate(each)
            case Pick(index, direction) if index < len(self.page.items):
                self.index = index
                self._activate(self.page.items[index], direction)
        self.page = self._make()  # its values and its language may have changed

    def update(self, seconds: float) -> None:
        paused = self.stage.lab.paused
        super().update(seconds)
        if self.stage.lab.paused != paused:  # a classroom pause turns "Pause" into "Resume"
            self.page = self._make()

    def _move(self, across: int, down: int) -> None:
        """Sideways through every tile, or up and down a column and round to its other end."""
        count, columns = len(self.page.items), self.columns
        rows = -(-count // columns)
        if down and rows > 1:
            self.index = min(count - 1, (self.index + down * columns) % (rows * columns))
        else:
            self.index = (self.index + across + down) % count

    def _activate(self, item: Item, direction: int = 1) -> None:
        if item.opens:
            self._trail.append((self._make, self.index))
            self._open(item.opens)
        elif item.adjust:
            item.adjust(direction)
        elif item.run:
            item.run()
        if item.closes:
            self.stage.explore()

    def _back(self) -> None:
        if self._trail:
            make, index = self._trail.pop()
            self._open(make)
            self.index = index
        elif self.page.from_home:
            self.stage.home()
        else:
            self.stage.explore()
