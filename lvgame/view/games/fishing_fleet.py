"""The boats, their nets with the tuna in them, and the litter."""

import cmath
import math
from functools import cache, lru_cache
from random import Random

from lvgame.base.numbers import clamp
from lvgame.game.challenges.fishing_fleet import (
    HAUL_SECONDS,
    NET_HOLDS,
    NET_REACH,
    TUNA,
    FishingFleet,
)
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.drawing import dots, ellipse, fade, halo, line, placed, shape, straight
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose
from lvgame.view.games.marks import WARNING, draw_ban, draw_bubbles, draw_burst, point_to_nearest
from lvgame.view.kit import theme
from lvgame.view.kit.theme import Colour

_ROPE: Colour = (226, 216, 190)
_WATERLINE = -12j  # from the pitch's top to a boat's deck
_BERTH = 200.0  # field units from one boat's middle to the next one's
_SURF: Colour = (150, 214, 240)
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
        line("M-40,-24 L-40,-84", _ROPE, 5)
        + shape("M-42,-84 L-80,-73 L-42,-62 Z", colour)
        + line(hull + cabin, theme.NIGHT, 6)
        + shape(cabin, (232, 238, 248))
        + shape("M-14,-67 L42,-67 L42,-58 L-14,-58 Z", dark)
        + shape("M0,-52 L13,-52 L13,-38 L0,-38 Z M19,-52 L32,-52 L36,-38 L19,-38 Z", (40, 80, 130))
        + shape(hull, fade(colour, colour, dark))
        + line("M-88,-14 L38,-14 C60,-16 80,-21 97,-28", (250, 250, 250), 3.5)
        + line("M-112,24 C-96,16 -86,28 -70,24 C-30,17 0,30 40,24 C60,18 80,28 100,21", _SURF, 5)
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


@lru_cache(maxsize=2)
def _evening(width: float, horizon: float) -> str:
    """The sky down to the water, with a low sun and a far coast."""
    random, sun = Random(1), 0.8 * width
    sky = straight((0, 0), (width, 0), (width, horizon), (0, horizon)) + " Z"
    stars = [(random.uniform(0, width), random.uniform(0, 0.72 * horizon), 1.5) for _ in range(50)]
    clouds = "".join(
        ellipse(random.uniform(0, width), horizon - random.uniform(45, 120), 90 + 9 * n, 5)
        for n in range(9)
    )
    coast = "M0,0 L0,-52 C70,-70 110,-34 190,-38 C250,-44 290,-12 380,0 Z"
    tower = shape("M183,-36 L186,-82 L198,-82 L201,-36 Z", (226, 214, 226))
    lamp = halo(192, -88, 30, theme.ACCENT, 0.9) + dots([(192, -88, 6)], (255, 246, 214))
    return (
        shape(sky, fade((10, 16, 44), (24, 32, 78), (96, 66, 120), (238, 140, 104)))
        + dots(stars, _PLASTIC, 0.7)
        + halo(sun, horizon, 190, (255, 200, 130), 0.7)
        + dots([(sun, horizon - 6, 50)], (255, 228, 170))
        + shape(clouds, (255, 190, 170), 0.2)
        + placed(tower + lamp + shape(coast, (34, 34, 72)), 0, horizon)
    )


class FleetLook(Look[FishingFleet]):
    badge, zoom = complex(0, -116), 0.6

    def draw_ground(self, easel: Easel, game: FishingFleet) -> None:
        pitch, drift = game.world.pitch, 0 if easel.calm else 1.6 * easel.clock
        easel.backdrop(_evening(pitch.width, pitch.top), complex(pitch.width, pitch.top))
        across = range(0, round(pitch.width) + 40, 40)
        for draw, colour, width, phase in (
            (easel.shadow, (22, 84, 140), 14, 2.0),
            (easel.curve, _SURF, 3, 0.0),
        ):
            swell = [complex(x, pitch.top + 4 * math.sin(x / 48 + drift + phase)) for x in across]
            draw(swell, colour, width)

    def draw_under(self, easel: Easel, game: FishingFleet) -> None:
        for place in game.litter.places:
            rocking = 0 if easel.calm else math.sin(2 * easel.clock + place.real)
            easel.picture(_BOTTLE, place, degrees=25 + 4 * round(4 * rocking))
        if game.short:
            for player in game.players:
                point_to_nearest(easel, player, player.body.place, game.litter.places)

    def draw_over(self, easel: Easel, game: FishingFleet) -> None:
        for player in game.players if game.short else ():
            side = 1 if player.body.place.real < game.world.pitch.width - 220 else -1
            place = self._net_place(easel, game, player)[0] + complex(112 * side, -66)
            draw_ban(easel, game.world.cast.members[TUNA], place, 52)

    def badge_of(self, easel: Easel, game: FishingFleet, player: Player, pose: Pose) -> complex:
        return self._net_place(easel, game, player)[0]

    def _deck(self, easel: Easel, game: FishingFleet, player: Player) -> complex:
        """Boats make room for each other, so that everyone can read their own catch."""
        fleet = sorted(game.players, key=lambda each: game.deck(each).real)
        places = [game.deck(each).real - _BERTH * index for index, each in enumerate(fleet)]
        index = fleet.index(player)
        across = (max(places[: index + 1]) + min(places[index:])) / 2
        across = clamp(across, _BERTH / 2, game.world.pitch.width - _BERTH * (len(fleet) - 0.5))
        deck = complex(across + _BERTH * index, game.world.pitch.top) + _WATERLINE
        return easel.glided(("boat", player.number), deck)

    def _net_place(self, easel: Easel, game: FishingFleet, player: Player) -> tuple[complex, float]:
        """With the share of its way up to the boat."""
        haul = (easel.clock - game.boats[player.number].hauled_at) / HAUL_SECONDS
        risen = math.sin(math.pi * haul) ** 2 if 0 < haul < 1 else 0.0
        place = player.body.place - player.body.velocity * game.tick_lag
        return place + (self._deck(easel, game, player) + 72j - place) * risen, risen

    def draw_body(self, easel: Easel, game: FishingFleet, player: Player, pose: Pose) -> None:
        if pose.shown_press is not None:
            self._demonstrate(easel, game, player, pose)
            return
        boat, deck = game.boats[player.number], self._deck(easel, game, player)
        net, risen = self._net_place(easel, game, player)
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
        easel.figure(str(boat.landed), deck + bob + 1j, 38, theme.NIGHT, shadow=False)
        if len(boat.load) == NET_HOLDS and not risen and not player.bot:
            easel.prompt(player, net + 1j * (NET_REACH + 46))

    def _demonstrate(self, easel: Easel, game: FishingFleet, player: Player, pose: Pose) -> None:
        risen = min(1.0, 3 * (pose.shown_press or 0))
        deck = pose.place - 66j
        net = pose.place + 1j * (32 - 50 * risen)
        easel.curve([deck, net - 44j], _ROPE, 3)
        self._draw_net(easel, game, player, net, 6 * (pose.heading == 0), 0.62)  # full to haul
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
        elif moment.kind == "short catch":
            easel.ring(moment.place, 30 + 40 * age, WARNING, 1 - age, width=14)
        elif moment.kind == "landing":
            for index in range(4 * (age < 0.7)):  # the catch leaps aboard
                leap = age / 0.7
                place = moment.place + (index - 1.5) * 50 * (1.3 - leap) - 380j * leap * (1 - leap)
                tuna = game.world.cast.members[TUNA]
                easel.animal(tuna, place, _FISH_LENGTH, math.pi * (leap - 0.5), 3 * easel.clock)
            draw_bubbles(easel, moment.place + _WATERLINE + 50j, age)
            moment = moment._replace(place=moment.place + 170 + 40j)
        super().draw_moment(easel, game, moment, age)


LOOK = FleetLook()
