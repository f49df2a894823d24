"""Every kind of screen in use, with a key held or a finger dragging, for `bench --screens`."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import pygame

from lvgame.app.launch import Launch
from lvgame.device.input.script import post_key
from lvgame.game.actions import Action
from lvgame.game.challenges import CHALLENGES
from lvgame.game.game import Game
from lvgame.game.rounds.player import MOST_PLAYERS
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.view.pictures import stills

_HOLD_FRAMES = 60  # one way and then the other, so that a gauge never rests at its end
_TURN = 0.05  # radians of a finger's circle in a frame


class Situation(NamedTuple):
    name: str
    launch: Launch
    taps: tuple[Action, ...] = ()  # one in each of the first frames
    held: tuple[Action, ...] = ()  # in turns
    finger: bool = False
    prepare: Callable[[Game], object] = lambda game: None

    def act(self, frame: int) -> None:
        """Posts this frame's events."""
        if frame < len(self.taps):
            self._key(self.taps[frame], True)
            self._key(self.taps[frame], False)
            return
        frame -= len(self.taps)
        turn, within = divmod(frame, _HOLD_FRAMES)
        if self.held and within in (0, _HOLD_FRAMES - 1):
            self._key(self.held[turn % len(self.held)], not within)
        if self.finger and frame:  # there is nothing to touch before the first picture
            x, y = 0.5 + 0.25 * math.cos(_TURN * frame), 0.45 + 0.15 * math.sin(_TURN * frame)
            kind = pygame.FINGERMOTION if frame > 1 else pygame.FINGERDOWN
            pygame.event.post(pygame.event.Event(kind, x=x, y=y, touch_id=1, finger_id=1))

    def _key(self, action: Action, down: bool) -> None:
        for key in self.launch.settings.keys[action][:1]:
            post_key(key, down)


def situations(launch: Launch) -> Iterator[Situation]:
    settings, sideways = launch.settings, (Action.RIGHT, Action.LEFT)

    def at(preset: str) -> Launch:
        return replace(launch, settings=replace(settings, start=settings.catalogue[preset]))

    kiosk = replace(launch, kiosk=True)
    yield Situation("explore", launch, held=sideways)
    yield Situation("explore by finger", launch, finger=True)
    yield Situation("equations", at("limit-cycle"), (Action.MATHS,), sideways)
    yield Situation("large plots", at("limit-cycle"), (Action.PLOTS,), sideways)
    yield Situation("three species", at("kelp-forest"), held=sideways)
    yield Situation("three dimensions", at("chaos"), (Action.PLOTS,), sideways)
    yield Situation("records", at("hudson-bay"), (Action.PLOTS,), sideways)
    yield Situation("matching", replace(at("hudson-bay"), matching=True), held=sideways)
    crowded = replace(launch, settings=replace(settings, density=4000))
    yield Situation("swarm", crowded, held=sideways)
    for preset in settings.catalogue.values():
        if preset.space:
            yield Situation(preset.id, at(preset.id), finger=True)
    stills.paint_all()  # as a kiosk does once, in its first half minute
    yield Situation("attract", kiosk)
    yield Situation("welcome", kiosk, (Action.CONFIRM,), sideways)
    for lesson in list(settings.lessons.values())[:1]:
        yield Situation("lesson", replace(launch, lesson=lesson), (Action.CONFIRM,))
    yield Situation("menu", launch, (Action.CONFIRM,), (Action.DOWN, Action.UP))
    yield Situation("help", launch, (Action.HELP,))
    yield Situation("scores", launch, prepare=Game.open_scores)
    for game in CHALLENGES:
        playing = replace(launch, challenge=game, players=MOST_PLAYERS)
        yield Situation(game, playing, held=sideways, prepare=lambda game: _skip(game, 15))
    first = replace(launch, challenge=next(iter(CHALLENGES)), autoplay=True)
    yield Situation("result", first, prepare=lambda game: _skip(game, math.inf))


def _skip(game: Game, seconds: float) -> None:
    """Into a round, or to its end."""
    while isinstance(game.scene, ChallengeScene) and game.scene.age < seconds:
        game.update(0.1)
