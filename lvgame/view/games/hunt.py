"""The players' sharks, their wakes and bites, and the pearls of lean times."""

import cmath
import math

from lvgame.game.challenges.hunt import LENGTH, PUPS, SARDINES, Hunt
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import RED, WHITE
from lvgame.habitats.drawing import dots, fade, halo
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose
from lvgame.view.games.marks import draw_bubbles, draw_burst, draw_hearts
from lvgame.view.kit import theme

_GULP_SECONDS = 0.22
_CRUISE = 330.0  # field units to a second of its usual stroke
_PEARL = (
    halo(0, 0, 78, theme.ACCENT, 0.8)
    + dots([(0, 0, 27)], fade((255, 252, 235), theme.ACCENT, (214, 140, 70)))
    + dots([(-9, -10, 7)], WHITE, 0.9)
)
_STREAK_SECONDS = 0.55  # catches this close together are added up into one number
_PLANKTON = halo(0, 0, 20, (210, 255, 170), 0.9) + dots([(0, 0, 3.5)], (240, 255, 220))


class HuntLook(Look[Hunt]):
    badge, lunge, zoom = complex(0, -92), 150.0, 0.62

    def draw_under(self, easel: Easel, game: Hunt) -> None:
        for pearl in game.pearls.places:
            bob = 0 if easel.calm else 5j * math.sin(3 * easel.clock + pearl.real)
            easel.picture(_PEARL, pearl + bob)
        if game.lean:
            draw_hearts(easel, SARDINES, 30)
        if game.climax and game.playing and not easel.calm:
            pitch, since = game.world.pitch, game.climax_seconds - game.seconds_left
            for index in range(min(48, int(24 * since))):
                down = 1 - (0.618 * index + easel.clock * (0.1 + index % 5 / 50)) % 1
                easel.picture(_PLANKTON, pitch.at(0.382 * index % 1 * 0.94 + index / 800, down))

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
        if moment.kind in ("catch", "pearl"):
            draw_burst(easel, moment.place, age)
        elif moment.kind == "dash":
            draw_bubbles(easel, moment.place, age)
        if moment.kind == "lean catch":
            if age < 0.7:
                easel.figure(f"+{moment.points}", moment.place - 40j * (1 + age), 24, theme.MUTED)
        elif moment.kind != "catch":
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
                beside = game.world.pitch.within(player.body.place + complex(120, -104), 70)
                place = easel.glided(("streak", player.number), beside)
                easel.figure(f"+{points}", place, 4 * round(size / 4), player.colour)


LOOK = HuntLook()
