"""The boats, their nets with the tuna in them, and the litter."""

import cmath
import math
from functools import cache

from lvgame.game.challenges.fishing_fleet import (
    HAUL_SECONDS,
    NET_HOLDS,
    NET_REACH,
    TUNA,
    FishingFleet,
)
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.drawing import dots, ellipse, fade, halo, line, shape, straight
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose
from lvgame.view.games.marks import draw_bubbles, draw_burst, draw_hearts
from lvgame.view.kit import theme
from lvgame.view.kit.theme import Colour

_ROPE: Colour = (226, 216, 190)
_WATERLINE = 84j  # field units below the pitch's top, so that a boat is clear of the panels
_FISH = [cmath.rect(17 * math.sqrt(index + 0.3), 2.4 * index) for index in range(NET_HOLDS)]
_FISH_LENGTH = 74.0
_PLASTIC: Colour = (214, 226, 244)
_BOTTLE = (
    halo(0, 0, 66, theme.ACCENT, 0.5)
    + shape(
        "M-6,-32 L6,-32 L6,-22 C16,-16 15,-10 15,-4 L15,30 C15,36 -15,36 -15,30 L-15,-4 "
        "C-15,-10 -16,-16 -6,-22 Z",
        _PLASTIC,
        0.8,
    )
    + shape("M-8,-39 L8,-39 L8,-31 L-8,-31 Z M-15,2 L15,2 L15,17 L-15,17 Z", theme.ACCENT)
)


@cache
def _boat(colour: Colour) -> str:
    """Its bow is to the right, and its waterline at the origin."""
    dark = theme.mix(colour, theme.NIGHT, 0.45)
    hull = (
        "M-92,-24 L38,-24 C60,-26 84,-32 104,-40 C96,-8 82,14 62,24 L-76,24 "
        "C-86,12 -92,-6 -92,-24 Z"
    )
    cabin = "M-8,-24 L-8,-60 L36,-60 L48,-24 Z"
    return (
        line("M-40,-24 L-40,-72 L-92,-44", _ROPE, 5)
        + line(hull + cabin, theme.NIGHT, 6)
        + shape(cabin, (232, 238, 248))
        + shape("M-14,-67 L42,-67 L42,-58 L-14,-58 Z", dark)
        + shape("M0,-52 L13,-52 L13,-38 L0,-38 Z M19,-52 L32,-52 L36,-38 L19,-38 Z", (40, 80, 130))
        + shape(hull, fade(colour, colour, dark))
        + line("M-88,-14 L38,-14 C60,-16 80,-21 97,-28", (250, 250, 250), 3.5)
        + line(
            "M-130,12 C-110,2 -96,20 -70,12 C-30,2 0,22 40,12 C70,4 96,20 126,8", _PLASTIC, 4, 0.6
        )
    )


@cache
def _net(colour: Colour) -> str:
    """It is 100 units in radius."""
    mesh = ""
    for offset in range(-80, 81, 32):
        half = math.sqrt(100**2 - offset**2)
        for turn in (1 + 1j, 1 - 1j):
            ends = (complex(offset, side * half) * turn / math.sqrt(2) for side in (-1, 1))
            mesh += straight(*((end.real, end.imag) for end in ends))
    floats = (cmath.rect(100, math.tau * index / 8) for index in range(8))
    return (
        dots([(0, 0, 100)], colour, 0.1)
        + line(mesh, _ROPE, 2.2, 0.75)
        + line(ellipse(0, 0, 100), colour, 7)
        + dots([(each.real, each.imag, 9) for each in floats], colour)
    )


class FleetLook(Look[FishingFleet]):
    badge, zoom = complex(0, -116), 0.6

    def draw_under(self, easel: Easel, game: FishingFleet) -> None:
        for place in game.litter.places:
            rocking = 0 if easel.calm else math.sin(2 * easel.clock + place.real)
            easel.picture(_BOTTLE, place, degrees=25 + 4 * round(4 * rocking))
        if game.short:
            draw_hearts(easel, TUNA, 38)

    def draw_body(self, easel: Easel, game: FishingFleet, player: Player, pose: Pose) -> None:
        if pose.shown_press is not None:
            self._demonstrate(easel, game, player, pose)
            return
        boat, deck = game.boats[player.number], game.deck(player) + _WATERLINE
        haul = (easel.clock - boat.hauled_at) / HAUL_SECONDS
        risen = math.sin(math.pi * haul) ** 2 if 0 < haul < 1 else 0.0
        net = pose.place + (deck - pose.place) * risen
        if risen:  # where it will come down again
            easel.ring(pose.place, NET_REACH, player.colour, 0.4, width=3)
        slack = (deck + net) / 2 - 0.06 * player.body.velocity
        top = net + (deck - net) * min(1.0, NET_REACH / (abs(deck - net) + 1))
        rope = [
            (1 - t) ** 2 * deck + 2 * t * (1 - t) * slack + t * t * top
            for t in (step / 10 for step in range(11))
        ]
        easel.curve(rope, _ROPE, 2.6)
        self._draw_net(easel, game, player, net, len(boat.load), 1 - 0.3 * risen)
        bob = 0 if easel.calm else 3j * math.sin(2.4 * easel.clock + player.number)
        leftward = math.cos(pose.heading) < -0.05
        easel.picture(_boat(player.colour), deck + bob, mirrored=leftward)
        easel.figure(str(boat.landed), deck + bob + 1j, 34, theme.NIGHT, shadow=False)
        if len(boat.load) == NET_HOLDS and not risen and not player.bot:
            easel.prompt(player, net + 1j * (NET_REACH + 46))

    def _demonstrate(self, easel: Easel, game: FishingFleet, player: Player, pose: Pose) -> None:
        risen = min(1.0, 3 * (pose.shown_press or 0))
        deck = pose.place.real + 1j * (pose.place.imag - 72)
        net = pose.place + 1j * (62 - 80 * risen)
        easel.curve([deck, net - 50j], _ROPE, 3)
        self._draw_net(easel, game, player, net, 3, 0.7)
        easel.picture(_boat(player.colour), deck, 0.7, mirrored=math.cos(pose.heading) < 0)

    def _draw_net(
        self, easel: Easel, game: FishingFleet, player: Player, net: complex, load: int, size: float
    ) -> None:
        tuna = game.world.cast.members[TUNA]
        for index, offset in enumerate(_FISH[:load]):
            heading = math.pi * (index % 2) + 0.3 * (index % 3 - 1)
            stride = easel.clock * (1 if easel.calm else 2.5) + index / 3
            easel.animal(tuna, net + offset * size, _FISH_LENGTH, heading, stride)
        easel.picture(_net(player.colour), net, size * NET_REACH / 100)

    def readiness(self, game: FishingFleet, player: Player) -> float:
        return len(game.boats[player.number].load) / NET_HOLDS

    def draw_moment(self, easel: Easel, game: FishingFleet, moment: Moment, age: float) -> None:
        if moment.kind in ("catch", "litter"):
            draw_burst(easel, moment.place, age, 0.8)
        elif moment.kind == "landing":
            draw_bubbles(easel, moment.place + _WATERLINE + 50j, age)
            moment = moment._replace(place=moment.place + 150 + 200j)
        super().draw_moment(easel, game, moment, age)


LOOK = FleetLook()
