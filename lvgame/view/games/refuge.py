"""The farmers, their fences and pens, the foxes' dens, and the planks."""

import cmath
import math
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
import pygame

from lvgame.game.challenges.refuge import BOTH_POINTS, Pen, Refuge
from lvgame.game.refuge.dens import FOXES, RABBITS, Den
from lvgame.game.refuge.fence import RAIL
from lvgame.game.rounds.player import COLOURS, Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import RED
from lvgame.habitats.drawing import (
    dots,
    ellipse,
    fade,
    halo,
    limb,
    line,
    placed,
    shape,
    towards,
    wave,
)
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out
from lvgame.view.games.marks import HEART, RAYS, draw_burst, draw_hearts
from lvgame.view.kit import theme
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.theme import Colour

_WOOD, _BARK, _SKIN = (226, 178, 116), (52, 32, 24), (250, 204, 164)
_STRAW, _DENIM, _EARTH = (252, 226, 130), (62, 104, 190), (104, 72, 50)
_LAWN = (40, 36, 6)  # the light that a pen adds to its ground
_RAIL_HEIGHTS = (13, 30)  # field units
_SPRINGING = (0.5, 1.35, 1.15)  # a new post's sizes, each for a twentieth of a second
_STRIDE, _STRIDE_FRAMES = 300.0, 8  # field units
_LESSON_POSTS = 18
_PULLING_SECONDS = 0.25  # in which a loop is drawn tight
_ALARM, _ASH = (255, 132, 96), (150, 150, 166)
_GUIDE_MARKS = 12

_BOARD = shape("M-46,-8 L46,-8 L46,8 L-46,8 Z", fade((246, 208, 150), _WOOD)) + line(
    "M-46,-8 L46,-8 L46,8 L-46,8 Z M-30,0 L-4,0 M12,2 L32,2", (140, 92, 52), 2.2
)
_CROSS = "M0,-12 L0,12 M-12,0 L12,0"
_PLUS = line(_CROSS, theme.NIGHT, 13) + line(_CROSS, theme.TEXT, 7)
_PLANKS = (
    halo(0, 0, 92, theme.ACCENT, 0.75)
    + placed(_BOARD, 0, 14, 0.9, -6)
    + placed(_BOARD, 2, -1, 0.9, 5)
    + placed(_BOARD, -1, -15, 0.9, -9)
    + placed(_PLUS, 38, -34, 1, 0)
)
_DEN = (
    shape(ellipse(0, 26, 124, 24), (0, 0, 0), 0.35)
    + shape("M-112,28 C-84,-92 84,-92 112,28 C50,42 -50,42 -112,28 Z", fade(_EARTH, _BARK))
    + shape("M-62,32 C-60,-58 60,-58 62,32 C30,38 -30,38 -62,32 Z", (8, 4, 10))
)
_CHEVRON = "M-9,-15 L9,0 L-9,15"
_CLOUD = [(-34, 4, 36), (0, -14, 42), (36, 2, 36), (2, 16, 36), (-70, 48, 11), (-90, 68, 7)]
_DREAM = dots([(x, y, r + 4) for x, y, r in _CLOUD], theme.TEXT) + dots(_CLOUD, theme.PANEL)


@cache
def _face(happy: bool, fur: Colour = RED) -> str:
    """A fox's. A hungry one has drooping ears, hollow cheeks and a tear."""
    if happy:
        head = "M-40,-8 L-42,-58 L-12,-32 L12,-32 L42,-58 L40,-8 L52,6 L0,40 L-52,6 Z"
        ears = "M-35,-22 L-36,-46 L-19,-30 Z M35,-22 L36,-46 L19,-30 Z"
        cheeks = "M-52,6 L-20,4 L0,26 L20,4 L52,6 L0,42 Z"
        eyes = line("M-28,-5 Q-19,-19 -10,-5 M28,-5 Q19,-19 10,-5", _BARK, 5)
        mouth = dots([(0, 42, 7)], (255, 130, 150))
    else:
        head = "M-34,-4 L-64,-30 L-16,-32 L16,-32 L64,-30 L34,-4 L38,10 L0,42 L-38,10 Z"
        ears = "M-34,-14 L-50,-26 L-26,-26 Z M34,-14 L50,-26 L26,-26 Z"
        cheeks = "M-38,10 L-16,8 L0,28 L16,8 L38,10 L0,44 Z"
        eyes = (
            dots([(-16, -6, 8), (16, -6, 8)], _BARK)
            + dots([(-14, -9, 3), (18, -9, 3)], theme.TEXT)
            + line("M-27,-16 L-9,-24 M27,-16 L9,-24", _BARK, 4)
        )
        mouth = shape("M-22,2 C-34,20 -28,26 -22,26 C-16,26 -10,20 -22,2 Z", (120, 204, 255))
    muzzle = shape(cheeks, (255, 238, 222)) + mouth + dots([(0, 32, 7)], _BARK)
    return shape(head, fur) + shape(ears, (70, 16, 24)) + muzzle + eyes


@cache
def _chevron(colour: Colour) -> str:
    return line(_CHEVRON, theme.NIGHT, 16) + line(_CHEVRON, colour, 8)


@cache
def _post(colour: Colour) -> str:
    """Its foot is at the origin, and its point is painted."""
    outline = "M-8,3 L-8,-38 L0,-50 L8,-38 L8,3 Z"
    return (
        shape(ellipse(2, 3, 15, 5), (0, 0, 0), 0.4)
        + line(outline, _BARK, 5)
        + shape(outline, fade((246, 208, 150), (176, 124, 74)))
        + shape("M-8,-30 L-8,-38 L0,-50 L8,-38 L8,-30 Z", colour)
    )


@cache
def _peg(colour: Colour) -> str:
    return shape(ellipse(0, 0, 12, 8), _BARK, 0.8) + shape(ellipse(0, 0, 8, 5), colour, 0.8)


@cache
def _farmer(colour: Colour, frame: int | None, boards: int) -> str:
    """Facing right, with the feet at the origin. With no frame, standing."""
    phase, running = (frame or 0) / _STRIDE_FRAMES, frame is not None

    def leg(offset: float, paint: Colour) -> str:
        swing = 48 * wave(phase + offset) if running else 26 * offset - 8
        bend = 44 + 40 * wave(phase + offset + 0.3) if running else 0
        knee = towards((0, -44), 90 - swing, 22)
        foot = towards(knee, 90 - swing + bend, 20)
        boot = limb([foot, towards(foot, bend - swing, 11)], [13, 10], (120, 70, 40))
        return limb([(0, -44), knee, foot], [19, 15, 13], paint) + boot

    elbow = towards((2, -76), 90 + 55 * wave(phase) * running, 17)
    hand = towards(elbow, 20 + 55 * wave(phase) if running else 50, 16)
    mallet = limb([(-4, 0), (30, 0)], [6, 6], _WOOD) + limb([(33, -11), (33, 11)], [18, 18], _EARTH)
    body = (
        "".join(placed(_BOARD, -17 - 9 * n, -82 + 4 * n, 0.8, 72 - 6 * n) for n in range(boards))
        + leg(0.5, theme.mix(_DENIM, theme.NIGHT, 0.35))
        + leg(0, _DENIM)
        + limb([(0, -50), (3, -74)], [32, 30], colour)
        + shape("M-16,-56 L2,-58 L5,-74 L18,-72 L17,-44 C10,-32 -10,-32 -16,-44 Z", _DENIM)
        + dots([(7, -106, 23)], _SKIN)
        + shape("M-16,-112 L-2,-112 C-2,-100 -8,-94 -13,-93 C-18,-98 -18,-106 -16,-112 Z", _EARTH)
        + dots([(11, -106, 3.3), (23, -106, 3)], _BARK)
        + dots([(4, -97, 4.5)], (255, 140, 130), 0.6)
        + line("M12,-96 Q17,-91 23,-96", _BARK, 2.4)
        + shape("M-14,-120 C-14,-150 26,-150 27,-120 Z", _STRAW)
        + shape("M-14,-120 L-13,-129 L26,-129 L27,-120 Z", theme.mix(colour, theme.NIGHT, 0.3))
        + shape(ellipse(7, -118, 40, 6.5), _STRAW)
        + placed(mallet, *hand, 0.85, -50)
        + limb([(2, -76), elbow], [14, 12], theme.mix(colour, theme.NIGHT, 0.15))
        + limb([elbow, hand], [10, 11], _SKIN)
    )
    hop = 6 * abs(wave(phase)) * running
    return shape(ellipse(0, 2, 36, 9), (0, 0, 0), 0.45) + placed(body, 0, -hop, 1, 9 * running)


@lru_cache(maxsize=8)
def _lawn(corners: tuple[tuple[int, int], ...]) -> tuple[pygame.Surface, tuple[int, int]]:
    """The light inside a pen with these pixels for corners, and its top left."""
    points = np.array(corners)
    left, top = points.min(axis=0).tolist()
    picture = opaque(tuple((np.ptp(points, axis=0) + 1).tolist()))
    pygame.draw.polygon(picture, _LAWN, (points - (left, top)).tolist())
    return picture, (left, top)


def _draw_lawn(easel: Easel, places: Sequence[complex]) -> None:
    picture, corner = _lawn(tuple((int(x), int(y)) for x, y in map(easel.pixel, places)))
    easel.pen.canvas.blit(picture, corner, None, pygame.BLEND_ADD)


def _draw_fence(
    easel: Easel, places: Sequence[complex], sizes: Sequence[float], colour: Colour, rails: Colour
) -> None:
    for height in _RAIL_HEIGHTS:
        raised = [place - 1j * height for place in places]
        easel.shadow(raised, _BARK, 12)
        easel.curve(raised, rails, 7)
    for place, size in sorted(zip(places, sizes, strict=False), key=lambda post: post[0].imag):
        easel.picture(_post(colour), place, size)


class RefugeLook(Look[Refuge]):
    badge, zoom, tour = complex(0, 46), 0.48, complex(112, 30)

    def draw_ground(self, easel: Easel, game: Refuge) -> None:
        for pen in game.pens.values():
            if pen.rabbits and not pen.raided and easel.clock - pen.closed_at > _PULLING_SECONDS:
                _draw_lawn(easel, [post.place for post in pen.posts])
        for moment in game.record.moments:
            if moment.kind in ("pack", "deserted") and (age := easel.clock - moment.at) < 2.5:
                easel.picture(_DEN, moment.place, opacity=min(1.0, 2.5 - age))
        for player in game.players:  # where the fence has been, which still makes a loop
            fence, own = game.fences[player.number], game.pens.get(player.number)
            for post in () if own and own.besieged else fence.path[: -len(fence.trail)]:
                easel.picture(_peg(player.colour), post.place)

    def draw_under(self, easel: Easel, game: Refuge) -> None:
        for den in game.dens:
            self._draw_den(easel, game, den)
        for player in game.players:
            if not player.bot and (game.wait or game.must_build(player)):
                self._draw_guide(easel, game, player)
            self._draw_fences(easel, game, player)
        for place in game.planks.places:
            bob = 0 if easel.calm else 6j * math.sin(3 * easel.clock + place.real)
            easel.picture(_PLANKS, place + bob)
        if 0 < game.world.counts[RABBITS] < 12:
            draw_hearts(easel, RABBITS, 44)

    def _draw_den(self, easel: Easel, game: Refuge, den: Den) -> None:
        """A ring fills until her pack is due. She dreams of rabbits, and cries if none is free."""
        place, age = den.place, easel.clock - den.dug_at
        size = 0.3 + 0.7 * eased_out(4 * age)
        fed = den.tempted or den.smells_rabbits()
        easel.glow(place, 260, RED, 0.55 if den.tempted else 0.2)
        easel.picture(_DEN, place + 22j, 1.25 * size)
        if den.due < math.inf:
            easel.ring(place - 4j, 80 * size, theme.NIGHT, 0.75, 22)
            easel.arc(place - 4j, 80 * size, den.share_waited(easel.clock), _ALARM, 14)
        penned = sum(pen.rabbits for pen in game.pens.values())
        hopeful = game.world.counts[RABBITS] - penned > 8 or den.due == math.inf
        hop = abs(math.sin(9 * easel.clock)) * (den.tempted and not easel.calm)
        easel.picture(_face(fed or hopeful), place - 16j * hop, 1.1 * size)
        for offset in (-116 - 60j, 116 - 60j) if fed else ():
            easel.picture(HEART, place + offset, 2 * size)
        if age > 0.6 and not fed:
            side = 1 if place.real < game.world.pitch.width - 300 else -1
            dream = place + complex(150 * side, -104)
            easel.picture(_DREAM, dream, mirrored=side < 0)
            easel.animal(game.world.cast.members[RABBITS], dream, 78, 0, easel.clock)

    def _draw_guide(self, easel: Easel, game: Refuge, player: Player) -> None:
        """A ring of arrows to follow, where the player began or last had a pen."""
        world, fence = game.world, game.fences[player.number]
        radius = fence.posts * RAIL / math.tau
        home = world.pitch.at(*game.homes[player.number]) + 1j * radius
        if fence.fallen:
            home = sum(post.place for post in fence.fallen) / len(fence.fallen)
        middle = world.pitch.within(home, min(radius + 50, world.pitch.height / 2))
        few = len(world.near(RABBITS, middle, radius)) < 8
        if few or fence.ring or len(world.near(FOXES, middle, radius)):
            return
        for mark in range(_GUIDE_MARKS):
            turns = (mark + (0 if easel.calm else 1.5 * easel.clock % 1)) / _GUIDE_MARKS
            degrees = (15 * round(24 * turns) + 90) % 360
            place = middle + cmath.rect(radius, math.tau * turns)
            easel.picture(_chevron(player.colour), place, 1.3, degrees)

    def _draw_fences(self, easel: Easel, game: Refuge, player: Player) -> None:
        fence, clock, colour = game.fences[player.number], easel.clock, player.colour
        if (fallen := fence.falling(clock)) < 1:
            for index, post in enumerate(fence.fallen):  # they fly back, one after another
                flown = min(1.0, max(0.0, 1.6 * fallen - 0.6 * index / len(fence.fallen)))
                way = (player.body.place - 60j - post.place) * flown**2 * (not easel.calm)
                hop = 90j * math.sin(math.pi * flown) * (not easel.calm)
                easel.picture(_post(colour), post.place + way - hop, opacity=min(1, 4 - 4 * flown))
        for posts in filter(None, (fence.ring + fence.ring[:1], fence.trail)):
            slack = 1 - eased_out((clock - posts[0].at) / _PULLING_SECONDS)
            places = [post.place - post.pulled * slack for post in posts]
            steps = (int(20 * (clock - post.at)) for post in posts)
            sizes = [_SPRINGING[s] if 0 <= s < 3 and not easel.calm else 1.0 for s in steps]
            if posts[-1] in fence.path[-1:] and abs(player.body.place - places[-1]) < 1.5 * RAIL:
                places.append(player.body.place - player.body.velocity * game.tick_lag)
            _draw_fence(easel, places, sizes, colour, _WOOD)

    def draw_body(self, easel: Easel, game: Refuge, player: Player, pose: Pose) -> None:
        trail, heading = game.fences[player.number].trail, pose.heading
        running, travelled = pose.shown_press is not None or player.active, pose.travelled
        if not running and len(trail) > 1 and easel.clock - trail[-1].at < 0.25:  # under a finger
            running, travelled = True, 700 * easel.clock
            heading = cmath.phase(trail[-1].place - trail[-2].place)
        frame = int(travelled / _STRIDE * _STRIDE_FRAMES) % _STRIDE_FRAMES if running else None
        easel.glow(pose.place - 60j, 150, player.colour, 0.4)
        boards = min(5, game.fences[player.number].free // 6)
        easel.picture(
            _farmer(player.colour, frame, boards), pose.place, mirrored=math.cos(heading) < -0.1
        )

    def draw_lesson(self, easel: Easel, game: Refuge, middle: complex, laps: float) -> None:
        """In one lap the fence goes round some rabbits, and in the next foxes run into it."""
        (rabbit, fox), laps, tour = game.world.cast.members, laps % 2, self.tour / self.zoom
        turns = (cmath.rect(1, math.tau * n / _LESSON_POSTS) for n in range(_LESSON_POSTS + 1))
        ring = [middle + complex(tour.real * t.real, tour.imag * t.imag) for t in turns]
        if laps > 1:
            _draw_lawn(easel, ring)
        for index, offset in enumerate((-130 - 10j, -45 - 36j, 40 - 8j, 125 - 24j)):
            easel.animal(
                rabbit, middle + offset, 84, math.pi * (index % 2), easel.clock + index / 3
            )
            if laps > 1:
                easel.picture(HEART, middle + offset - 52j, 1.3)
        laid = ring[: 1 + int(laps * _LESSON_POSTS)]
        _draw_fence(easel, laid, [1.0] * len(laid), COLOURS[0], _WOOD)
        for index, down in enumerate((-70, 0, 66)):
            early = max(0.0, 1.15 + 0.1 * index - laps)
            hop = abs(math.sin(7 * (laps - 1.15 - 0.1 * index))) * (not early)
            nose = middle + complex(tour.real + 16 - abs(down) * 0.5, down - 14)
            easel.animal(fox, nose + 70 + 300 * early + 46 * hop, 130, math.pi, easel.clock + index)
            if not early and hop < 0.6:
                draw_burst(easel, nose, hop / 2, 0.7)

    def readiness(self, game: Refuge, player: Player) -> float:
        fence = game.fences[player.number]
        return fence.free / fence.posts

    def draw_over(self, easel: Easel, game: Refuge) -> None:
        for pen in game.pens.values():
            if pen.rabbits and not game.finished:
                self._draw_sign(easel, game, pen)

    def _draw_sign(self, easel: Easel, game: Refuge, pen: Pen) -> None:
        """The rabbits in it, and then the points as they are counted."""
        place, colour = pen.middle, pen.player.colour
        if pen.points and pen.saved < pen.rabbits and not (pen.raided or easel.calm):
            meter = complex(game.world.pitch.width / 2, 0)
            for index in range(7):  # the rabbits' thanks fly up to the score
                share = (1.6 * easel.clock + index / 7) % 1
                sway = 70 * math.sin(2.4 * index) * math.sin(math.pi * share)
                easel.picture(HEART, place + (meter - place) * share + sway, 1.6)
        if pen.points and game.hunting:
            size = 4 * round(min(104, 40 + 1.8 * math.sqrt(pen.points)) / 4)
            easel.figure(f"+{pen.points}", place - 20j, size, colour)
        elif not pen.raided:
            easel.picture(HEART, place - 18j, 4.6)
            easel.figure(str(pen.rabbits), place - 22j, 44, theme.NIGHT, shadow=False)

    def draw_moment(self, easel: Easel, game: Refuge, moment: Moment, age: float) -> None:
        if moment.kind == "fox stopped":
            draw_burst(easel, moment.place - 20j, 0.7 * age, 0.9)
            return
        if moment.kind in ("freed", "newcomers", "pen"):
            for ray in RAYS:
                place = moment.place + ray * (60 + 190 * eased_out(age))
                easel.picture(HEART, place, 1.5, opacity=2 - 2 * age if age > 0.5 else 1)
        elif moment.kind == "raid":
            size = 1 + 0.6 * eased_out(4 * age)
            easel.picture(_face(True), moment.place, size, 0, min(1, 4 - 4 * age))
        elif moment.kind == "deserted":
            easel.picture(_face(False, _ASH), moment.place - 90j * age, 1.2, 0, min(1, 3 - 3 * age))
        elif moment.kind == "both alive":
            self._draw_both(easel, game, moment.place, age)
        elif moment.kind == "plank":
            draw_burst(easel, moment.place, age)
            post = _post(COLOURS[(moment.player or 1) - 1])
            place, opacity = moment.place - 1j * (110 + 70 * eased_out(age)), min(1, 3 - 3 * age)
            easel.picture(post, place + 22, 1.4, opacity=opacity)
            easel.picture(_PLUS, place - 22 - 30j, 1.2, opacity=opacity)
            return
        super().draw_moment(easel, game, moment, age)

    def _draw_both(self, easel: Easel, game: Refuge, place: complex, age: float) -> None:
        easel.picture(HEART, place, 3 + 9 * eased_out(4 * age))
        for member, side in zip(game.world.cast.members, (-1, 1), strict=True):
            easel.animal(member, place + 260 * side, 200, math.pi * (side > 0), easel.clock)
        easel.figure(f"+{BOTH_POINTS}", place - 10j, 60, theme.NIGHT, shadow=False)


LOOK = RefugeLook()
