"""The keepers, the patches of food, and the sparks where the herds mingle."""

import cmath
import math
from itertools import permutations

from lvgame.game.challenges.share_the_pond import PATCH_REACH, Patch, ShareThePond, kind_of
from lvgame.game.rounds.body import unit
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import WHITE
from lvgame.habitats.drawing import dots, fade, line, shape
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out
from lvgame.view.games.marks import HEART, RAYS, WARNING, draw_bubbles, draw_burst, draw_way
from lvgame.view.kit import theme

_LENGTH = 190.0  # of a keeper, in field units
_GROWING_SECONDS = 0.4
_GRAINS = [cmath.rect(22 * math.sqrt(index + 0.4), 2.4 * index) for index in range(18)]
_GRAIN = dots([(0, 0, 14)], fade((255, 246, 200), theme.ACCENT, (200, 140, 50))) + dots(
    [(-4, -5, 3.5)], (255, 255, 255)
)
_BOLT = "M5,-24 L-13,4 L-1,4 L-6,24 L14,-6 L2,-6 Z"
_CLASH = line(_BOLT, theme.NIGHT, 6) + shape(_BOLT, (255, 132, 84))
_WHITES = dots([(-17, 0, 21), (17, 0, 21)], theme.NIGHT) + dots([(-17, 0, 18), (17, 0, 18)], WHITE)
_PUPILS = dots([(-17, 0, 9), (17, 0, 9)], theme.NIGHT) + dots([(-20, -3, 3), (14, -3, 3)], WHITE)
_TEARS = line("M-38,-14 L-10,-28 M38,-14 L10,-28", theme.NIGHT, 9) + shape(
    "M-30,14 C-14,42 -46,42 -30,14 Z M30,14 C46,42 14,42 30,14 Z", (170, 226, 255)
)
_TOO_NEAR = 400.0  # field units between rival keepers


class PondLook(Look[ShareThePond]):
    badge, lunge, zoom = complex(0, -116), 130.0, 0.55

    def draw_under(self, easel: Easel, game: ShareThePond) -> None:
        for patch in game.patches:
            self._draw_patch(easel, game, patch)
        for index, place in enumerate(game.clashes if game.playing else ()):
            easel.picture(
                _CLASH, easel.glided(("clash", index), place), 1.9 if game.crowded else 1.2
            )

    def _draw_patch(self, easel: Easel, game: ShareThePond, patch: Patch) -> None:
        place = game.world.pitch.at(*patch.shares)
        size = eased_out(0.05 + max(0.0, easel.clock - patch.grown_at) / _GROWING_SECONDS)
        turn = cmath.rect(size, 0 if easel.calm else 0.3 * easel.clock)
        easel.glow(place, PATCH_REACH * size, theme.ACCENT, 0.75)
        for grain in _GRAINS[: math.ceil(len(_GRAINS) * (1 - sum(patch.eaten)))]:
            easel.picture(_GRAIN, place + grain * turn, size)
        leader = game.world.cast.members[patch.eaten.index(max(patch.eaten))]
        easel.arc(place, 0.8 * PATCH_REACH, sum(patch.eaten), leader.colour, width=8)

    def draw_body(self, easel: Easel, game: ShareThePond, player: Player, pose: Pose) -> None:
        member = game.world.cast.members[kind_of(player.number)]
        if (
            pose.shown_press is not None
        ):  # a small herd, which trails behind or keeps close in a rush
            near = 150 - 70 * eased_out(3 * pose.shown_press)
            for ray in RAYS[3:7]:
                way = ray * cmath.rect(1, pose.heading)
                place = pose.place + near * complex(way.real, 0.7 * way.imag)
                easel.animal(member, place, 60, cmath.phase(-way), easel.clock)
        easel.glow(pose.place, 0.9 * _LENGTH, theme.NIGHT)  # to stand out from the herd
        easel.animal(member, pose.place, _LENGTH, pose.heading, easel.clock)
        face = pose.place + cmath.rect(0.16 * _LENGTH, pose.heading)
        easel.picture(_WHITES, face)
        easel.picture(_PUPILS, face + cmath.rect(7, pose.heading))
        if game.clashes and game.playing:
            easel.picture(_TEARS, face)

    def draw_over(self, easel: Easel, game: ShareThePond) -> None:
        """Arrows that part rivals who are in each other's way."""
        for one, other in permutations(game.players, 2) if game.clashes and game.playing else ():
            away = one.body.place - other.body.place
            if kind_of(one.number) != kind_of(other.number) and abs(away) < _TOO_NEAR:
                draw_way(easel, one.body.place + 120 * unit(away), away, WARNING)

    def readiness(self, game: ShareThePond, player: Player) -> float:
        return game.charge(player)

    def draw_moment(self, easel: Easel, game: ShareThePond, moment: Moment, age: float) -> None:
        if moment.kind == "rush":
            draw_bubbles(easel, moment.place, age)
        elif moment.kind == "meal":
            draw_burst(easel, moment.place, age, 2)
            moment = moment._replace(place=moment.place + 240j)
        elif moment.kind == "pair":
            for ray in RAYS[::2]:
                place = moment.place + ray * (70 + 110 * eased_out(age))
                easel.picture(HEART, place, 1.5, opacity=min(1.0, 2 - 2 * age))
            moment = moment._replace(place=moment.place - 110j)
        super().draw_moment(easel, game, moment, age)


LOOK = PondLook()
