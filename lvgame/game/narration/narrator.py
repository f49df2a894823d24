"""Chooses the sentence, and the moment to change it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from lvgame.game.narration.moment import Moment, Sentence
from lvgame.game.narration.truths import truths
from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point
from lvgame.model.integrate import State, stride

READING = 5.0  # seconds that a child needs for a sentence

_SECOND_THOUGHTS = 0.5  # seconds between looks for a better one
_LOOKS, _STRIDES_BETWEEN_LOOKS = 32, 4  # at the future; about two milliseconds in all

Pace = Callable[[Point], float]  # time units a second at these populations; 0 in a pause


class Narrator:
    """A sentence goes the moment that it is untrue, so one is begun only if it will last."""

    def __init__(self) -> None:
        self.sentence: Sentence | None = None
        self._wait = 0.0  # seconds until it may give way to a better one
        self._was_still = False

    def update(self, moment: Moment, seconds: float, pace: Pace) -> None:
        self._wait -= seconds
        holds = self.sentence is None or self.sentence in truths(moment)
        is_still = not pace(moment.populations)
        has_paused, self._was_still = is_still and not self._was_still, is_still
        if holds and self._wait > 0 and not has_paused:
            return
        better = list(takewhile(lambda each: each != self.sentence, truths(moment)))
        chosen = _first_to_last(better, moment, pace) or (self.sentence if holds else None)
        self._wait = READING if chosen and chosen != self.sentence else _SECOND_THOUGHTS
        self.sentence = chosen


def _first_to_last(sentences: list[Sentence], moment: Moment, pace: Pace) -> Sentence | None:
    """The first that stays true while it is read, if nobody steps in."""
    if not pace(moment.populations):
        return next(iter(sentences), None)
    sure = next((each for each in sentences if not each.passing), None)
    if moment.smooth:  # chance cannot be foreseen
        return sure
    hopeful = list(takewhile(lambda each: each.passing, sentences))
    state, t, seconds = State(moment.populations), moment.t, 0.0
    with suppress(Breakdown):
        for _ in range(_LOOKS):
            if not hopeful or seconds >= READING:
                return next(iter(hopeful), sure)
            for _ in range(_STRIDES_BETWEEN_LOOKS):
                now = pace(state.populations)
                state, step = stride(moment.system, state, t, READING * now / _LOOKS)
                t, seconds = t + step, seconds + step / now
            then = list(truths(replace(moment, t=t, populations=state.populations)))
            hopeful = [each for each in hopeful if each in then]
    return sure
