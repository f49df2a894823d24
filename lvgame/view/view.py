"""Draws a game, and says what a touch on the picture means."""

from collections.abc import Hashable
from dataclasses import replace

import pygame

from lvgame.field.arena import Arena
from lvgame.game.actions import MOUSE, Intent, Press, Source, TapField
from lvgame.game.game import Game
from lvgame.game.lab import Plots
from lvgame.game.scenes.attract import Attract
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.game.scenes.explore import Explore
from lvgame.game.scenes.lesson import LessonScene
from lvgame.game.scenes.menu import Menu
from lvgame.game.scenes.scene import RoundScene, Scene
from lvgame.game.scenes.welcome import Welcome
from lvgame.view.frame import Devices, Frame
from lvgame.view.kit.box import Box
from lvgame.view.kit.cache import FrameCache
from lvgame.view.kit.darkening import DimmedField, FlashGuard, PanelFade
from lvgame.view.kit.pen import Hotspot, Pen, Words
from lvgame.view.layout import Layout, Study, scale_for
from lvgame.view.panels.hints import draw_hints
from lvgame.view.panels.messages import draw_countdown, draw_toast
from lvgame.view.scenery.scenery import Scenery
from lvgame.view.screens import screen_of
from lvgame.view.screens.explore import study_of


class View:
    def __init__(self, game: Game, devices: Devices) -> None:
        self._game, self._devices = game, devices
        self._cache = FrameCache()
        self._panel_fade = PanelFade()
        self._flash_guard = FlashGuard()
        self._dimmed: DimmedField | None = None
        self._scenery: Scenery | None = None
        self._pen: Pen | None = None  # of the last frame
        self._drawn_scene: Scene | None = None
        self._dragged: dict[Source, Hotspot] = {}
        self._on_field: set[Source] = set()
        self._refreshes = 0

    @property
    def words(self) -> list[Words]:
        """The text of the last frame."""
        return self._pen.words if self._pen else []

    def arena(self, size: tuple[int, int]) -> Arena:
        """The field's shape on a canvas of this size, with the band that no panel covers."""
        aspect, layout = size[0] / size[1], self._layout(size)
        scene, stage, screen = self._game.scene, layout.stage, layout.screen
        if isinstance(scene, LessonScene):
            from lvgame.view.screens.lesson import lesson_parts

            stage = lesson_parts(layout, scene)[1]
        elif isinstance(scene, Attract) and not scene.round:
            from lvgame.view.screens.attract import open_field

            stage = open_field(layout, scene)
        left = stage.x / screen.w if stage.x > layout.body.x else 0.0
        return Arena(aspect, stage.y / screen.h, stage.bottom / screen.h, open_left=left)

    def draw(self, canvas: pygame.Surface, seconds: float) -> None:
        """Paints the whole picture: habitat, animals, then panels."""
        arrangement = _arrangement(self._game.scene)
        dimmed, dims = self._dimmed, _dims_field(self._game.scene)
        if dims and dimmed and dimmed.picture.get_size() == canvas.get_size():
            canvas.blit(dimmed.picture, (0, 0))
        else:
            self._draw_field(canvas, seconds)
            before = [canvas.get_rect()] if dimmed else self._pen.panels if self._pen else []
            self._panel_fade.draw(canvas, (arrangement, dims), before, seconds)
            self._dimmed = DimmedField(canvas) if dims else None
        self._draw_overlay(canvas, seconds)
        self._flash_guard.draw(canvas, arrangement, seconds)

    def _draw_overlay(self, canvas: pygame.Surface, seconds: float) -> None:
        game = self._game
        scene, shared = game.scene, game.shared
        self._cache.next_frame(seconds)
        frame = self._frame(canvas)
        self._pen = pen = frame.pen
        self._drawn_scene = scene
        screen_of(scene.name)(frame, scene)
        draw_hints(frame, scene.hints)
        if game.countdown is not None:
            draw_countdown(frame, game.countdown)
        elif shared.toast:
            draw_toast(frame, pen.language.say(shared.toast))

    def _frame(self, canvas: pygame.Surface) -> Frame:
        shared, size = self._game.shared, canvas.get_size()
        scale = scale_for(size, shared.settings.text_size)
        pen = Pen(canvas, scale, shared.preferences.language, self._cache, self._refreshes)
        return Frame(pen, self._layout(size), shared, self._devices)

    def refresh(self) -> None:
        """Brings every panel of the next picture up to date. Call it after each fresh press."""
        self._refreshes += 1

    def touch(self, x: int, y: int, source: Source = MOUSE) -> Intent:
        """What a finger or mouse button that goes down on this pixel means."""
        self.lift(source)
        pen, scene = self._pen, self._game.scene
        if not pen or self._drawn_scene is not scene:
            return Press(None, source=source)
        place = x / pen.scale, y / pen.scale
        hotspot = next((h for h in reversed(pen.hotspots) if h.box.holds(*place)), None)
        if hotspot:
            intent = _intent(hotspot, *place, source)
            if hotspot.draggable:
                self._dragged[source] = hotspot
        elif scene.takes_players:
            width, height = pen.canvas.get_size()
            intent = TapField(x / width, y / height, source=source)
        else:
            intent = Press(None, source=source)
        if not hotspot or isinstance(intent, TapField):
            self._on_field.add(source)
        return intent

    def drag(self, x: int, y: int, source: Source = MOUSE) -> Intent | None:
        if self._pen and (hotspot := self._dragged.get(source)):
            return _intent(hotspot, x / self._pen.scale, y / self._pen.scale, source)
        return None

    def lift(self, source: Source = MOUSE) -> None:
        self._dragged.pop(source, None)
        self._on_field.discard(source)

    def is_on_field(self, source: Source) -> bool:
        """Whether this finger or mouse went down on the open field, and has not lifted."""
        return source in self._on_field

    def end_drags(self) -> None:
        """Takes every gauge out of the hand that holds it."""
        self._dragged.clear()

    def _layout(self, size: tuple[int, int]) -> Layout:
        scale = scale_for(size, self._game.shared.settings.text_size)
        scene, screen = self._game.scene, Box(0, 0, size[0] / scale, size[1] / scale)
        study = study_of(scene.stage.lab) if isinstance(scene, Explore) else Study.NONE
        species = len(scene.sim.populations)
        return self._cache.made(Layout, screen, scene.lab is None, species, study)

    def _draw_field(self, canvas: pygame.Surface, seconds: float) -> None:
        if not self._scenery or self._scenery.size != canvas.get_size():
            self._scenery = Scenery(canvas.get_size())
        shared = self._game.shared
        trails = shared.governor.detail.effects and not shared.preferences.reduced_motion
        self._scenery.draw(canvas, shared.field, seconds, trails, lambda: self._underfoot(canvas))

    def _underfoot(self, canvas: pygame.Surface) -> None:
        scene = self._game.scene
        shown = scene.round if isinstance(scene, Attract) else scene
        if isinstance(shown, RoundScene):
            from lvgame.view.screens.challenge import draw_ground

            draw_ground(self._frame(canvas), shown.challenge)


def _intent(hotspot: Hotspot, x: float, y: float, source: Source) -> Intent:
    intent = hotspot.answer(x, y) if callable(hotspot.answer) else hotspot.answer
    return replace(intent, source=source)


def _dims_field(scene: Scene) -> bool:
    return isinstance(scene, Welcome) or (isinstance(scene, Menu) and scene.page.tiled)


def _arrangement(scene: Scene) -> Hashable:
    """Changes whenever a large panel may come or go."""
    match scene:
        case Explore(lab=lab) if lab:
            return lab.maths, lab.maths or Plots(lab.plots)
        case Menu():
            return len(scene.page.items), scene.page.tiled
        case LessonScene():
            return scene.lesson, scene.phase
        case ChallengeScene():
            return scene.name, scene.challenge.wait > 0
        case Attract():
            return scene.name, scene.acts
    return scene.name
