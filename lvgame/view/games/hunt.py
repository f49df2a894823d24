"""The players' sharks, their wakes and bites, and the nursery and pearls of lean times."""

import cmath
import math
from dataclasses import replace
from functools import cache

from lvgame.game.challenges.hunt import LENGTH, NURSERY_REACH, PUPS, SARDINES, Hunt, mouth
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import RED, WHITE
from lvgame.habitats.declaration import Animal
from lvgame.habitats.drawing import dots, fade, halo, line, shape
from lvgame.habitats.ink import Ink
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out
from lvgame.view.games.marks import (
    BUBBLE,
    HEART,
    RAYS,
    WARNING,
    draw_ban,
    draw_bubbles,
    draw_burst,
    point_to_nearest,
)
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

_CRUISE = 330.0  # field units to a second of its usual stroke
_APPETITE = 190.0  # field units from the mouth to a sardine that makes it open
_CHOMP_SECONDS = 0.2  # from one snap of the jaws to the next, in a feast
_PEARL = (
    halo(0, 0, 78, theme.ACCENT, 0.8)
    + dots([(0, 0, 27)], fade((255, 252, 235), theme.ACCENT, (214, 140, 70)))
    + dots([(-9, -10, 7)], WHITE, 0.9)
    + shape("M20,-42 L24,-26 L40,-22 L24,-18 L20,-2 L16,-18 L0,-22 L16,-26 Z", WHITE)
)
_STREAK_SECONDS = 0.55  # catches this close together are added up into one number
_PLANKTON = halo(0, 0, 24, (210, 255, 170), 0.9) + dots([(0, 0, 4)], (240, 255, 220))
_RING = [cmath.rect(1, math.tau * (step / 64 - 0.25)) for step in range(65)]
_WAKE = 7  # bubbles


@cache
def _gaping(shark: Animal) -> Animal:
    def draw(ink: Ink, phase: float) -> str:
        return (
            shark.draw(ink, phase)
            + shape("M27,0 C36,1 46,0 54,-1.5 C50,6 49,13 50,20 C39,18 30,10 27,0 Z", ink.dark)
            + shape("M31,7 C36,8 42,12 45,18 C39,16 34,12 31,7 Z", (232, 96, 120))
            + shape("M25,3 C30,13 39,18 51,19 C48,26 30,24 20,11 Z", ink.pale)
            + shape("M53,-1.5 L50.5,6 L47.5,0 L45,7 L42,0.5 L39.5,6 L37,1 L35,5 L32,0.5 Z", WHITE)
            + shape("M50.5,19.5 L49,12.5 L45.5,18.5 L44,11.5 L40.5,17 L39,11 L35.5,14.5 Z", WHITE)
            + line("M36,-9 L45,-6", ink.dark, 1.6)
        )

    return replace(shark, draw=draw)


class HuntLook(Look[Hunt]):
    badge, lunge, zoom = complex(0, -112), 150.0, 0.66

    def draw_ground(self, easel: Easel, game: Hunt) -> None:
        if game.climax and game.playing and not easel.calm:
            pitch, since = game.world.pitch, game.climax_seconds - game.seconds_left
            for index in range(min(72, int(36 * since))):
                down = 1 - (0.618 * index + easel.clock * (0.1 + index % 5 / 50)) % 1
                place = pitch.at(0.755 * index % 1, down)
                easel.picture(_PLANKTON, place, 0.8 + index % 3 / 3)

    def draw_under(self, easel: Easel, game: Hunt) -> None:
        if game.lean and game.world.counts[SARDINES]:
            self._draw_nursery(easel, game)
            for player in game.players:
                point_to_nearest(easel, player, player.body.place, game.pearls.places)
        for pearl in game.pearls.places:
            bob = 0 if easel.calm else 5j * math.sin(3 * easel.clock + pearl.real)
            easel.picture(_PEARL, pearl + bob)

    def _draw_nursery(self, easel: Easel, game: Hunt) -> None:
        """A ring that closes as the sardines breed."""
        middle, radius = game.nursery, NURSERY_REACH + 24
        inside = any(abs(mouth(player.body) - middle) < radius for player in game.players)
        colour = WARNING if inside else theme.TEXT
        for turn in _RING[:-1:2]:
            easel.shape(Shape.DISC, middle + radius * turn, 4, colour)
        share = easel.pen.cache.eased("recovery", min(1.0, game.recovery), 0.2)
        arc = [*_RING[: int(64 * share) + 1], -1j * cmath.rect(1, math.tau * share)]
        easel.curve([middle + radius * turn for turn in arc], colour, 9)
        easel.picture(HEART, middle + radius * arc[-1], 2.2)
        draw_ban(easel, game.world.cast.members[SARDINES], middle, 84)

    def draw_body(self, easel: Easel, game: Hunt, player: Player, pose: Pose) -> None:
        shark = game.world.cast.members[PUPS]
        colour = player.colour if len(game.players) > 1 else RED
        back = -cmath.rect(1, pose.heading)
        if pose.shown_press is None:
            dashing = game.dashing(player)
            gapes = dashing or self._snapping(easel, game, player)
            self._draw_wake(easel, player, pose)
        else:
            dashing = gapes = pose.shown_press > 0
        easel.glow(pose.place, 0.8 * LENGTH, player.colour, 0.4)
        if dashing:
            for side, reach in ((-34, 1.0), (0, 1.35), (34, 1.1)):
                start = pose.place + back * complex(0.4 * LENGTH, side)
                easel.curve([start, start + back * 130 * reach], player.colour, 4)
        if gapes:
            shark = replace(shark, animal=_gaping(shark.animal))
        stride = pose.travelled / _CRUISE + 0.4 * easel.clock
        easel.animal(shark, pose.place, LENGTH, pose.heading, stride, colour)

    def _snapping(self, easel: Easel, game: Hunt, player: Player) -> bool:
        """The jaws open near sardines, and chomp while they catch."""
        if easel.clock - game.sharks[player.number].snapped_at < _CHOMP_SECONDS:
            return easel.calm or easel.clock / _CHOMP_SECONDS % 1 < 0.6
        return player.active and len(game.world.near(SARDINES, mouth(player.body), _APPETITE)) > 0

    def _draw_wake(self, easel: Easel, player: Player, pose: Pose) -> None:
        velocity = player.body.velocity
        tail = pose.place - cmath.rect(0.45 * LENGTH, pose.heading)
        for index in range(_WAKE * (player.active and not easel.calm)):
            age = (index / _WAKE + 2.2 * easel.clock) % 1
            place = tail - 0.3 * velocity * age + 30 * age * RAYS[4 * index % len(RAYS)]
            easel.picture(BUBBLE, place, 0.45 + index % 3 / 5, opacity=1 - age)

    def readiness(self, game: Hunt, player: Player) -> float:
        return game.sharks[player.number].charge

    def draw_moment(self, easel: Easel, game: Hunt, moment: Moment, age: float) -> None:
        if moment.kind == "catch":
            draw_burst(easel, moment.place, 1.8 * age, 0.55)
        elif moment.kind == "lean catch":
            if age < 0.5:
                easel.figure(f"+{moment.points}", moment.place - 40j * (1 + age), 28, WARNING)
        elif moment.kind == "dash":
            draw_bubbles(easel, moment.place, age)
        elif moment.kind == "return":
            for turn in _RING[:-1:4]:
                place = moment.place + turn * NURSERY_REACH * (1 + eased_out(age))
                easel.picture(HEART, place, 1.8, opacity=1 - age)
        else:
            if moment.kind == "pearl":
                draw_burst(easel, moment.place, age)
            super().draw_moment(easel, game, moment, age)

    def draw_over(self, easel: Easel, game: Hunt) -> None:
        """Each player's streak, which grows with every catch."""
        for player in game.players:
            points, latest, since = 0, None, easel.clock
            for moment in reversed(game.record.moments):
                if moment.kind == "catch" and moment.player == player.number:
                    if since - moment.at > _STREAK_SECONDS:
                        break
                    points, latest, since = points + moment.points, latest or moment, moment.at
            if latest:
                pop = 0 if easel.calm else max(0.0, 1 - (easel.clock - latest.at) / 0.15)
                size = min(76, 36 + math.sqrt(points)) * (1 + 0.2 * pop)
                pitch, body = game.world.pitch, player.body.place
                side = 150 if body.real < pitch.width - 260 else -150
                beside = pitch.within(body + complex(side, -130), 70)
                place = easel.glided(("streak", player.number), beside)
                easel.figure(f"+{points}", place, 4 * round(size / 4), player.colour)


LOOK = HuntLook()
