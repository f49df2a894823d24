"""The players' sharks, their wakes and bites, and the pearls of lean times."""

import cmath
import math

from lvgame.game.challenges.hunt import LENGTH, PUPS, SARDINES, Hunt
from lvgame.game.rounds.player import COLOURS, Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import MINT, RED, WHITE
from lvgame.habitats.drawing import dots, ellipse, fade, halo, line, shape, straight
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out
from lvgame.view.kit import theme

_GULP_SECONDS = 0.22
_CRUISE = 330.0  # field units to a second of its usual stroke
_PEARL = (
    halo(0, 0, 78, theme.ACCENT, 0.8)
    + dots([(0, 0, 27)], fade((255, 252, 235), theme.ACCENT, (214, 140, 70)))
    + dots([(-9, -10, 7)], WHITE, 0.9)
)
_BUBBLE = dots([(0, 0, 12)], (190, 230, 255), 0.2) + line(ellipse(0, 0, 12), (210, 240, 255), 2.4)
_RAYS = [cmath.rect(1, math.tau * ray / 9) for ray in range(9)]
_BURST = line(
    "".join(straight((62 * r.real, 62 * r.imag), (100 * r.real, 100 * r.imag)) for r in _RAYS),
    (255, 246, 214),
    9,
)
_HEART = shape("M0,11 C-20,-2 -12,-17 0,-7 C12,-17 20,-2 0,11 Z", (255, 214, 228))
_MOST_HEARTS = 24


class HuntLook(Look[Hunt]):
    badge, lunge, zoom = complex(0, -92), 150.0, 0.62

    def draw_under(self, easel: Easel, game: Hunt) -> None:
        for pearl in game.pearls:
            bob = 0 if easel.calm else 5j * math.sin(3 * easel.clock + pearl.real)
            easel.picture(_PEARL, pearl + bob)
        if game.lean:  # the last ones are the parents of the next shoal
            rows = easel.frame.shared.field.flocks[SARDINES].rows
            for x, y in rows[:2, :_MOST_HEARTS].T.tolist():
                easel.picture(_HEART, complex(x, y - 30))

    def draw_body(self, easel: Easel, game: Hunt, player: Player, pose: Pose) -> None:
        shark = game.world.cast.members[PUPS]
        colour = player.colour if len(game.players) > 1 else RED
        if pose.shown_press is None:
            dashing = game.dashing(player)
            gulp = (easel.clock - game.sharks[player.number].snapped_at) / _GULP_SECONDS
        else:
            dashing, gulp = pose.shown_press > 0, 1.0
        length = LENGTH * (1 + 0.1 * (0 <= gulp < 1 and not easel.calm) * (1 - min(gulp, 1)))
        stride = pose.travelled / _CRUISE + 0.4 * easel.clock
        back = -cmath.rect(1, pose.heading)
        easel.glow(pose.place, 0.8 * LENGTH, player.colour, 0.4)
        if dashing:
            for side, reach in ((-34, 1.0), (0, 1.35), (34, 1.1)):
                start = pose.place + back * complex(0.4 * LENGTH, side)
                easel.curve([start, start + back * 130 * reach], player.colour, 4)
        easel.animal(shark, pose.place, length, pose.heading, stride, colour)

    def readiness(self, game: Hunt, player: Player) -> float:
        return game.sharks[player.number].charge

    def draw_moment(self, easel: Easel, game: Hunt, moment: Moment, age: float) -> None:
        if moment.kind in ("catch", "pearl") and age < 0.35:
            size = 0.3 + 0.5 * eased_out(age / 0.35)
            easel.picture(_BURST, moment.place, size, opacity=1 - age / 0.35)
        elif moment.kind == "dash" and moment.player:
            easel.ring(
                moment.place, 30 + 90 * eased_out(age), COLOURS[moment.player - 1], 0.5 - age
            )
            for index, ray in enumerate(_RAYS):
                drift = ray * (30 + 9 * index) * eased_out(age) - 70j * age
                easel.picture(_BUBBLE, moment.place + drift, 0.6 + index % 3 / 3, opacity=1 - age)
        if moment.kind == "lean catch":  # a broken promise of young, and hardly any points
            easel.ring(moment.place, 46 - 30 * age, MINT, 0.6 * (1 - age), width=10)
            if age < 0.7:
                easel.figure(f"+{moment.points}", moment.place - 40j * (1 + age), 24, theme.MUTED)
        else:
            super().draw_moment(easel, game, moment, age)


LOOK = HuntLook()
