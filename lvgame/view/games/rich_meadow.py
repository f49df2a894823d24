"""The grass, the tractors and their two tools, the rabbits' gauge, and the rain."""

import math
from functools import cache, lru_cache
from random import Random

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.challenges.rich_meadow import (
    FEW,
    GAUGE,
    LONGEST_STREAK,
    MANY,
    RABBITS,
    STREAK_SECONDS,
    SWATH,
    TUFTS,
    RichMeadow,
)
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.drawing import (
    Fade,
    dots,
    ellipse,
    fade,
    line,
    placed,
    shape,
    smooth,
    straight,
    towards,
)
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out, shown_presses, since_shown_press
from lvgame.view.games.story import draw_story
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape
from lvgame.view.scenery.poses import Pose as Lean
from lvgame.view.scenery.raster import centred
from lvgame.view.scenery.sprites import SpriteSheet

_GREEN: Colour = (120, 226, 110)
_STEEL: Colour = (222, 232, 246)
_STRAW: Colour = (150, 128, 72)
_SOIL: Colour = (72, 46, 38)
_ALARM: Colour = (200, 70, 60)
_BLADE: Colour = (255, 160, 70)
_PETALS = ((244, 240, 255), (190, 150, 255), (255, 214, 110))
_KINDS, _STAGES = 5, 3  # of a tuft: withered, fading and fresh
_LEANS = [Lean(False, degrees) for degrees in (-5, -2, 2, 5)]
_SPROUTING_SECONDS, _FADING_SECONDS = 0.35, 1.3
_TUFT_LENGTH = 118.0  # field units to 100 of the drawing
_GAUGE_RABBITS = FEW + MANY  # at its right end

_SPROUT = (
    line("M0,30 C0,14 0,4 -2,-6", _GREEN, 6)
    + shape("M-1,2 C-26,4 -34,-12 -32,-24 C-12,-26 0,-16 -1,2 Z", _GREEN)
    + shape("M-1,-4 C0,-26 14,-34 32,-32 C32,-12 20,-2 -1,-4 Z", mix(_GREEN, WHITE, 0.3))
    + line("M-18,30 L18,30", _STRAW, 7)
)
_SHEAR = shape("M-7,12 L20,-36 C22,-20 12,0 0,14 Z", _STEEL) + line(ellipse(-13, 22, 10), _BLADE, 6)
_SHEARS = _SHEAR + placed(_SHEAR, 0, 0, -1)
_CLIPPING = line("M-9,4 Q0,-6 10,-3", _GREEN, 4)
_SEED = dots([(0, 0, 5)], (255, 226, 140))
_DROP = line("M6,-22 L-6,22", (190, 216, 255), 2.6, 0.7)
_BILLOWS = (
    "M-190,40 C-226,40 -222,-4 -180,-2 C-182,-40 -128,-52 -106,-26 C-104,-84 -10,-96 12,-42 "
    "C36,-72 98,-60 100,-16 C126,-34 166,-20 164,6 C208,-2 214,40 180,40 Z"
)
_CLOUD = placed(shape(_BILLOWS, (150, 140, 190)), 0, -5) + shape(
    _BILLOWS, fade((96, 94, 146), (40, 42, 80))
)


@lru_cache(maxsize=2)
def _furrows(width: float, height: float) -> str:
    """Ploughed earth around the origin, in rows that widen towards the front."""
    left, top, chance = -width / 2, -height / 2, Random(0)
    soil = Fade(
        (
            (0, _SOIL, 0),
            (0.09, mix(_SOIL, theme.NIGHT, 0.25), 0.9),
            (0.9, _SOIL, 0.95),
            (1, _SOIL, 0),
        )
    )
    field = shape(straight((left, top), (-left, top), (-left, -top), (left, -top)) + "Z", soil)
    down = 50.0
    while down < height - 50:
        size = 5 + 9 * down / height
        xs = np.linspace(left, -left, 17).tolist()
        row = [(x, top + down + 0.9 * size * math.sin(x / 330 + down / 260)) for x in xs]
        field += placed(line(smooth(row), mix(_SOIL, _STRAW, 0.5), 0.7 * size, 0.4), 0, -size)
        field += line(smooth(row), (34, 20, 22), size, 0.5)
        clods = [(x + chance.uniform(-60, 60), y + 1.6 * size, 0.25 * size) for x, y in row[1:-1]]
        field += dots(chance.sample(clods, 6), _STRAW, 0.5)
        down += 4 * size
    return field


@cache
def _tuft(kind: int, stage: int) -> str:
    chance, fresh = Random(kind), stage / (_STAGES - 1)
    height = (36, 52, 62)[stage]
    turf = mix((70, 58, 36), (22, 96, 58), fresh)
    soft = Fade(((0, turf, 0.8), (0.55, turf, 0.6), (1, turf, 0)), radial=True)
    tuft = shape(ellipse(0, 2, 62, 30), soft)
    count = 15
    for layer, green in enumerate(((16, 88, 60), (34, 128, 72), (66, 160, 84))):
        path = ""
        for index in range(layer, count, 3):
            x, y = 4.2 * (index - count / 2), 3 * layer + chance.uniform(-2, 2)
            tall = height * chance.uniform(0.65, 1) * (1 - 0.16 * layer)
            tip = x + (x / 50 + chance.uniform(-0.25, 0.25)) * tall * (2 - fresh)
            path += (
                f"M{x - 3:.1f},{y:.1f} Q{x - 3:.1f},{y - 0.65 * tall:.1f} {tip:.1f},{y - tall:.1f} "
                f"Q{x + 4:.1f},{y - 0.5 * tall:.1f} {x + 3:.1f},{y:.1f} Z "
            )
        tuft += shape(path, mix(mix(_STRAW, theme.NIGHT, 0.5 - 0.12 * layer), green, fresh))
    if stage == _STAGES - 1 and kind < len(_PETALS):
        x, y = 16 * (kind - 1), -50 + 5 * kind
        head = dots([(*towards((0, 0), 60 * i, 4.6), 3) for i in range(6)], _PETALS[kind])
        tuft += line(f"M{x // 2},0 L{x},{y}", (50, 140, 80), 1.6)
        tuft += placed(head + dots([(0, 0, 2.6)], (240, 170, 60)), x, y)
    return tuft


def _paint(frame: int, scale: float) -> pygame.Surface:
    return centred(_tuft(*divmod(frame, _STAGES)), scale)


def _wheel(x: float, y: float, radius: float, colour: Colour, turn: int) -> str:
    treads = dots(
        [(*towards((0, 0), 30 * i + 10 * turn, 96), 13) for i in range(12)], (116, 120, 140)
    )
    bolts = dots([(*towards((0, 0), 60 * i + 20 * turn, 34), 7) for i in range(6)], theme.NIGHT)
    wheel = treads + dots([(0, 0, 94)], (70, 74, 92)) + dots([(0, 0, 56)], colour) + bolts
    return placed(dots([(0, 0, 112)], theme.NIGHT) + wheel, x, y, radius / 100)


@cache
def _tractor(colour: Colour, mowing: bool, turn: int) -> str:
    """It faces right, with a mower in front or a hopper of seed behind."""
    body = "M-56,-22 L-8,-22 L0,-46 L58,-42 C68,-41 72,-34 72,-24 L72,6 L-56,6 Z"
    guard = "M-76,-8 C-74,-52 -8,-52 0,-8"
    driver = "M-46,-36 C-48,-72 -18,-74 -18,-36 Z"
    if mowing:
        deck = "M72,26 L72,4 C76,-22 140,-22 148,4 L152,26 Z"
        tool = (
            line(deck, theme.NIGHT, 7)
            + shape(deck, fade(mix(_BLADE, WHITE, 0.3), _BLADE, mix(_BLADE, theme.NIGHT, 0.3)))
            + line("".join(f"M{x + 3 * turn},32 l5,0 " for x in range(90, 130, 12)), _STEEL, 4)
            + dots([(80, 30, 10), (144, 30, 10)], theme.NIGHT)
            + dots([(80, 30, 5), (144, 30, 5)], _STEEL)
            + dots([(111, 4, 20)], theme.PANEL)
            + placed(_SHEARS, 111, 4, 0.42)
        )
    else:
        hopper = "M-142,-50 L-76,-50 L-94,10 L-124,10 Z"
        tool = (
            line("M-100,0 L-50,0", _STEEL, 6)
            + line(hopper, theme.NIGHT, 7)
            + shape("M-138,-50 C-124,-74 -94,-74 -80,-50 Z", (255, 226, 140))
            + shape(hopper, fade((40, 96, 70), (22, 56, 48)))
            + line(hopper, _GREEN, 3)
            + placed(_SPROUT, -109, -24, 0.58)
        )
    return (
        shape(ellipse(0, 38, 104, 13), theme.NIGHT, 0.45)
        + tool
        + line(body + driver, theme.NIGHT, 7)
        + line("M42,-44 L42,-74 L48,-80", (150, 160, 180), 7)
        + shape(driver, (70, 120, 210))
        + line("M-30,-56 L-8,-52", (244, 200, 164), 7)
        + line("M2,-42 L-6,-54 M-12,-48 L0,-60", theme.NIGHT, 4)
        + dots([(-30, -78, 14)], (244, 200, 164))
        + dots([(-23, -78, 2.2)], theme.NIGHT)
        + shape("M-44,-86 C-44,-106 -16,-106 -16,-86 Z" + ellipse(-30, -86, 26, 5), (240, 206, 120))
        + shape(body, fade(mix(colour, WHITE, 0.3), colour, mix(colour, theme.NIGHT, 0.4)))
        + line("M44,-30 L44,-12 M53,-30 L53,-12", mix(colour, theme.NIGHT, 0.6), 3)
        + dots([(69, -28, 6)], (255, 250, 220))
        + _wheel(-38, 2, 35, colour, turn)
        + _wheel(46, 17, 21, colour, turn)
        + line(guard, mix(colour, WHITE, 0.2), 7)
    )


@cache
def _token(mowing: bool) -> str:
    rim = line(ellipse(0, 0, 48), _BLADE if mowing else _GREEN, 5)
    return dots([(0, 0, 50)], theme.PANEL) + rim + (_SHEARS if mowing else _SPROUT)


def _along(rabbits: float) -> float:
    return GAUGE * clamp(2 * rabbits / _GAUGE_RABBITS - 1, -1, 1)


@cache
def _gauge(steady: bool) -> str:
    track = f"M{-GAUGE},0 L{GAUGE},0"
    zone = f"M{_along(FEW):.0f},0 L{_along(MANY):.0f},0"
    return (
        line(track, theme.PANEL, 52, 0.92)
        + line(track, _ALARM, 22)
        + line(zone, theme.PANEL, 42)
        + line(zone, mix(_GREEN, theme.PANEL, 0.25 if steady else 0.55), 34)
    )


class MeadowLook(Look[RichMeadow]):
    badge, zoom = complex(0, -140), 0.66

    def __init__(self) -> None:
        self._sheet = SpriteSheet(_paint, _KINDS * _STAGES, _LEANS, 1.14, 8 << 20)

    def draw_ground(self, easel: Easel, game: RichMeadow) -> None:
        pitch, top = game.world.pitch, game.world.horizon + 10
        depth = pitch.screen_height - top
        easel.picture(_furrows(pitch.width, depth), complex(pitch.width / 2, top + depth / 2))
        index = game.grass.nonzero()[0]
        if not len(index):
            return
        tufts, age = game.tufts[index], easel.clock - game.changed_at[index]
        left = (game.lives[index] - age * (not game.finished)) / _FADING_SECONDS
        stages = np.clip(left, 0, _STAGES - 1).astype(np.intp)
        sprung = np.clip(age / _SPROUTING_SECONDS, 0, 1)
        grazed = 0.72 + 0.36 * easel.pen.cache.eased("room", game.world.field.room, 0.4)
        growth = grazed * (0.3 + 0.7 * sprung + 0.4 * np.sin(np.pi * sprung))
        lengths = _TUFT_LENGTH * easel.scale * growth * (0.85 + 0.3 * index / TUFTS)
        gusts = np.sin((0 if easel.calm else 1.8 * easel.clock) - tufts.real / 240 + index % 3 / 2)
        self._sheet.draw(
            easel.pen.canvas,
            np.array([tufts.real, tufts.imag]) * easel.scale,
            lengths.astype(np.float32),
            index * 7 // 3 % _KINDS * _STAGES + stages,
            np.rint((gusts + 1) * (len(_LEANS) - 1) / 2).astype(np.intp),
        )

    def draw_under(self, easel: Easel, game: RichMeadow) -> None:
        if game.climax and game.playing:
            self._draw_rain(easel, game)
        if not game.wait:
            self._draw_gauge(easel, game)

    def _draw_gauge(self, easel: Easel, game: RichMeadow) -> None:
        world, middle = game.world, game.gauge
        easel.picture(_gauge(game.steady), middle)
        for mowing in (False, True):
            size = 1.0 if game.playing and game.should_mow is mowing else 0.72
            easel.picture(_token(mowing), game.sign(mowing), size)
        marker = easel.glided("rabbits", middle + _along(world.sim.populations[RABBITS]))
        pull = easel.glided(
            "pull", middle + clamp(game.surplus * _along(MANY), 16 - GAUGE, GAUGE - 16)
        )
        if abs(pull - marker) > 40:  # where the grass is taking them
            for step in range(1, steps := round(abs(pull - marker) / 22)):
                easel.shape(Shape.DISC, marker + (pull - marker) * step / steps, 5, theme.TEXT)
            alarm = abs(game.surplus) >= 1
            easel.shape(Shape.DISC, pull, 32, _ALARM if alarm else theme.PANEL)
            easel.animal(world.cast.members[RABBITS], pull, 48, 0, 0)
        easel.shape(Shape.DISC, marker, 44, theme.PANEL)
        easel.ring(marker, 44, world.cast.members[RABBITS].colour, width=8)
        stride = easel.clock * (abs(game.trend) > 3)
        easel.animal(world.cast.members[RABBITS], marker, 70, math.pi * (game.trend < -1), stride)
        if game.playing:
            self._draw_streak(easel, game, middle + GAUGE + 160)

    def _draw_streak(self, easel: Easel, game: RichMeadow, place: complex) -> None:
        full = game.multiplier == LONGEST_STREAK
        easel.shape(Shape.DISC, place, 44, theme.PANEL)
        easel.arc(place, 40, full or game.streak / STREAK_SECONDS % 1, theme.ACCENT, width=14)
        easel.figure(f"×{game.multiplier}", place, 40, theme.ACCENT if game.steady else theme.MUTED)

    def _draw_rain(self, easel: Easel, game: RichMeadow) -> None:
        pitch, top = game.world.pitch, game.world.horizon - 110
        come = eased_out(game.climax_seconds - game.seconds_left)
        for index in range(0 if easel.calm else int(70 * come)):
            fall = (0.618 * index + easel.clock * (1 + index % 4 / 8)) % 1
            x = pitch.width * (index * 0.755 % 1) - 150 * (fall - 0.5)
            easel.picture(_DROP, complex(x, top + (pitch.bottom - top) * fall))
        for index in range(5):
            place = complex(pitch.width * (index + 0.5) / 5, (top - 34 * (index % 2)) * come)
            easel.picture(_CLOUD, place, 1.2 - 0.25 * (index % 2), mirrored=index % 2 == 1)

    def draw_body(self, easel: Easel, game: RichMeadow, player: Player, pose: Pose) -> None:
        tractor, place = game.tractors[player.number], pose.place
        mowing, working = tractor.mowing, easel.clock - tractor.worked_at < 0.3
        way = -1 if math.cos(pose.heading) < -0.05 else 1
        if pose.shown_press is None:
            easel.ring(place, SWATH, _BLADE if mowing else _GREEN, 0.7, width=3)
        else:
            mowing, working, place = False, True, place + 24j
            if pose.travelled:
                for step in (110, 160):
                    easel.picture(_tuft(step // 50 % 3, _STAGES - 1), place - way * step + 34j)
            else:
                swaps = shown_presses(easel.clock) + (since_shown_press(easel.clock) > 0)
                mowing, place = swaps % 2 == 1, place - 20
                easel.picture(_token(mowing), place + 130 - 80j, 0.8)
        for index in range(8 * (working and not easel.calm)):
            out = (index / 8 + 2.6 * easel.clock) % 1
            throw = complex(40 + 9 * (index * 3 % 8), 26 * (index * 5 % 8 - 3)) * out
            throw -= 70j * math.sin(math.pi * out)
            if mowing:
                clipping = place + complex(way * (110 + throw.real), throw.imag - 20)
                easel.picture(_CLIPPING, clipping, 1.3, 45 * (index % 4))
            else:
                easel.picture(_SEED, place + complex(-way * (115 + throw.real), throw.imag))
        picture = _tractor(player.colour, mowing, int(pose.travelled / 26) % 3)
        easel.picture(picture, place, 1.12, mirrored=way < 0)
        if game.playing and not player.bot and game.should_mow is (not mowing):
            hint = game.world.pitch.within(place + 150j, 90)
            easel.picture(_token(not mowing), hint + 76, 0.8)
            easel.prompt(player, hint - 36)

    def draw_over(self, easel: Easel, game: RichMeadow) -> None:
        rabbit, fox = game.world.cast.members
        draw_story(
            easel,
            game,
            lambda place: easel.picture(_tuft(0, _STAGES - 1), place + 32j, 1.15),
            lambda place: easel.animal(rabbit, place, 110, 0, easel.clock),
            lambda place: easel.animal(fox, place, 116, 0, easel.clock),
        )

    def draw_moment(self, easel: Easel, game: RichMeadow, moment: Moment, age: float) -> None:
        rise = 1j * eased_out(age)
        if moment.kind == "fed" and age < 0.75:
            place = moment.place - 40j - 60 * rise
            score, flown = complex(game.world.pitch.width / 2, 90), (age / 0.75) ** 2
            easel.shape(Shape.STAR, moment.place + (score - moment.place) * flown, 26, theme.ACCENT)
            easel.figure(f"+{moment.points}", place, 48, theme.ACCENT)
        elif moment.kind == "mown" and age < 0.6:
            for side in (-1, 0, 1):
                place = moment.place + 70 * side * age - 90j * math.sin(5 * age) - 20j
                easel.picture(_CLIPPING, place, 1.3, 45 * (side + 1))
        elif moment.kind == "swap" and moment.player and age < 0.6:
            player = game.players[moment.player - 1]
            place = player.body.place - 190j - 40 * rise
            easel.picture(_token(game.tractors[moment.player].mowing), place, 0.9)
        elif moment.kind == "join":
            super().draw_moment(easel, game, moment, age)


LOOK = MeadowLook()
