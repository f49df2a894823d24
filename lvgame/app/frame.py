"""One frame, the same for play, render, bench and soak."""

from typing import NamedTuple, TypeVar

from lvgame.app.launch import Launch
from lvgame.app.own_files import OwnFiles
from lvgame.app.saving import save_run, save_screenshot
from lvgame.device.input.controls import Closed, Controls, Dropped, Input, Phase, Stir, Touch
from lvgame.device.screen.display import Display
from lvgame.game.actions import Device, Intent, Press
from lvgame.game.cues import Cue
from lvgame.game.shared import Request
from lvgame.view.view import View

T = TypeVar("T")


class Output(NamedTuple):
    """What a frame leaves for the loop around it."""

    cues: list[Cue]
    tallies: list[tuple[str, str, float]]


class Exhibit:
    """A game, wired to its controls and its picture."""

    def __init__(self, launch: Launch, display: Display, live: bool = False) -> None:
        """Unless `live`, no real controller is opened."""
        self.game = launch.new_game()
        self.over = False  # someone has quit
        self.dismissed = False  # the system has ended a kiosk's desktop
        self.problems: frozenset[str] = frozenset()  # those that the loop around it knows of
        self._save_dir = launch.save_dir
        self._display = display
        self._controls = Controls(launch.settings, display, live)
        self._view = View(self.game, self._controls)
        self._own_files = None if launch.kiosk else OwnFiles(self.game)
        self._scene = self.game.scene
        self._undrawn = 0.0  # seconds since the last picture

    def frame(self, now: float, seconds: float, draw: bool = True) -> Output:
        """Lets `seconds` pass, up to `now` on a clock that may start anywhere."""
        game, shared, display = self.game, self.game.shared, self._display
        self._take_input(now)
        display.limit_lines(shared.governor.detail.lines)
        if self._own_files:
            self._own_files.update(now)
        shared.problems = self.problems | self._controls.problems
        canvas = display.canvas
        shared.field.fit(self._view.arena(canvas.get_size()))
        resets = game.resets
        game.update(seconds)
        if game.resets > resets:
            self._controls.reset()
        self._let_go_after_a_scene_change()
        self._undrawn += seconds
        if draw:
            self._view.draw(canvas, self._undrawn)
            self._undrawn = 0.0
            display.show_cursor(self._controls.device is Device.POINTER)
            display.present()
        # The window may change last, once nothing more needs this frame's picture.
        for request in sorted(_drain(shared.requests), key=lambda r: r is Request.FULLSCREEN):
            self._serve(request, now)
        return Output(_drain(shared.cues), _drain(shared.tallies))

    def refresh(self) -> None:
        """Makes the next picture's figures those of its own frame."""
        self._view.refresh()

    def _take_input(self, now: float) -> None:
        for item in self._controls.poll(now):
            if intent := self._meaning(item):
                self.game.handle(intent)
                if _is_fresh(item):  # what a held key or a drag does can wait for its turn
                    self.refresh()
                self._let_go_after_a_scene_change()
        self.game.hold(
            {
                source: held
                for source, held in self._controls.held.items()
                if held.place is None or self._view.is_on_field(source)
            }
        )

    def _meaning(self, item: Input) -> Intent | None:
        match item:
            case Press():
                return item
            case Touch(Phase.DOWN, x, y, source):
                return self._view.touch(x, y, source)
            case Touch(Phase.DRAG, x, y, source):
                return self._view.drag(x, y, source)
            case Touch():
                self._view.lift(item.source)
            case Dropped(path) if self._own_files:
                self._own_files.drop(path)
            case Stir():
                self.game.notice_visitor()
            case Closed() if self.game.shared.kiosk:
                self.dismissed = True
            case Closed():
                self.over = True
        return None

    def _let_go_after_a_scene_change(self) -> None:
        """What was held for one scene must not repeat or drag in the next. It may still steer."""
        if self.game.scene is not self._scene:
            self._scene = self.game.scene
            self._controls.stop_repeats()
            self._view.end_drags()

    def _serve(self, request: Request, now: float) -> None:
        match request:
            case Request.QUIT:
                self.over = True
            case Request.FULLSCREEN:
                self._display.toggle_fullscreen(now)
                self.refresh()
            case Request.SCREENSHOT:
                save_screenshot(self.game, self._display.canvas, self._save_dir)
            case Request.EXPORT:
                save_run(self.game, self._save_dir)


def _is_fresh(item: Input) -> bool:
    if isinstance(item, Touch):
        return item.phase is Phase.DOWN
    return isinstance(item, Press) and not item.repeat


def _drain(items: list[T]) -> list[T]:
    taken = items.copy()
    items.clear()
    return taken
