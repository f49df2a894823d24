"""The sledge and its crates, its loop in the snow, the two gates and the cabin in the middle."""

import cmath
import math
from functools import cache, lru_cache

from lvgame.game.challenges.calm_the_cycle import (
    CORE,
    CRATES,
    GATE,
    GATES,
    LYNX,
    RING,
    WIDEST,
    CalmTheCycle,
    past,
    spread,
)
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.drawing import dots, ellipse, fade, halo, line, placed, shape, straight, turned
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import (
    MOMENT_SECONDS,
    Look,
    Pose,
    eased_out,
    shown_presses,
    since_shown_press,
)
from lvgame.view.games.marks import RAYS, SPARKLE, draw_burst
from lvgame.view.games.story import draw_story
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

_WOOD: Colour = (196, 134, 78)
_DARK_WOOD: Colour = (110, 68, 42)
_TRACK: Colour = (214, 228, 255)
_DANGER: Colour = (255, 122, 104)
_RELEASES = {"perfect": theme.ACCENT, "calmed": theme.TEXT, "stirred": _DANGER}
_LAMPS = 18
_CAPTIONS = ((cmath.rect(WIDEST, 2.36), "few_prey"), (cmath.rect(WIDEST, -0.6), "few_predators"))
_CUPS = 3  # as many as there is time to win alone
_RUNNER = "M-104,34 L74,34 C104,34 116,10 102,-2 C94,-8 86,0 92,6"
_SLEDGE = (
    shape(ellipse(0, 38, 124, 12), theme.NIGHT, 0.35)
    + line(_RUNNER + "M-98,12 L78,12 M-96,12 L-112,-44", theme.NIGHT, 15)
    + line("M-70,12 L-76,34 M-6,12 L-6,34 M54,12 L62,34 M-96,12 L-112,-44", _DARK_WOOD, 8)
    + line(_RUNNER, (240, 200, 130), 7)
    + line("M-98,12 L78,12", _WOOD, 10)
)
_BOX = "M-34,-22 L34,-22 L34,22 L-34,22 Z"
_WALLS = "M-66,0 L-66,-64 L0,-112 L66,-64 L66,0 Z"
_ROOF = "M-84,-56 L0,-118 L84,-56"
_BOWL = "M-18,-24 L18,-24 C18,0 10,6 4,9 L4,17 L14,24 L-14,24 L-4,17 L-4,9 C-10,6 -18,0 -18,-24 Z"
_HANDLES = "M-17,-17 C-34,-18 -28,2 -11,2 M17,-17 C34,-18 28,2 11,2"
_CUP = (
    line(_BOWL + _HANDLES, theme.NIGHT, 8)
    + line(_HANDLES, theme.ACCENT, 3.5)
    + shape(_BOWL, fade((255, 240, 180), theme.ACCENT, (214, 140, 60)))
)
_NO_CUP = shape(_BOWL, theme.NIGHT, 0.55) + line(_BOWL + _HANDLES, _TRACK, 2, 0.6)
_TURNS = [cmath.rect(64 - 0.8 * step, -step / 5) for step in range(61)]
_SPIRAL = line(straight(*((turn.real, turn.imag) for turn in _TURNS)), _TRACK, 6) + dots(
    [(0, 0, 11)], theme.ACCENT
)
_LAMP = halo(0, 0, 34, theme.ACCENT, 0.9) + dots([(0, 0, 7)], (255, 246, 214))
_FLAKE = "".join(
    line(turned("M0,0 L0,-20 M-6,-17 L0,-11 L6,-17", 60 * arm), WHITE, 2.6) for arm in range(6)
)
_PUFF = halo(0, 0, 40, WHITE, 0.9)


@cache
def _cabin(open_door: bool) -> str:
    """It stands on the origin."""
    light = (255, 226, 140)
    logs = "".join(straight((-64, y), (64, y)) for y in range(-12, -64, -13))
    panes = "M-54,-52 L-28,-52 L-28,-26 L-54,-26 Z M28,-52 L54,-52 L54,-26 L28,-26 Z"
    bars = "M-41,-52 L-41,-26 M-54,-39 L-28,-39 M41,-52 L41,-26 M28,-39 L54,-39"
    return (
        shape("M34,-80 L34,-120 L54,-120 L54,-70 Z", (120, 104, 124))
        + line("M32,-122 L56,-122", WHITE, 8)
        + line(_WALLS, theme.NIGHT, 6)
        + shape(_WALLS, fade(_DARK_WOOD, _WOOD))
        + line(logs, _DARK_WOOD, 2.5)
        + shape(panes + ellipse(0, -78, 10), light)
        + line(bars, _DARK_WOOD, 3)
        + shape(
            "M-16,0 L-16,-40 C-16,-58 16,-58 16,-40 L16,0 Z", light if open_door else (150, 50, 50)
        )
        + line(_ROOF, theme.NIGHT, 22)
        + placed(line(_ROOF, (240, 246, 255), 19), 0, -4)
        + shape(
            "M-86,6 C-60,-14 -30,-4 -18,2 L18,2 C34,-6 62,-12 86,6 C40,14 -40,14 -86,6 Z", _TRACK
        )
    )


@cache
def _crate(colour: Colour) -> str:
    return (
        line(_BOX, theme.NIGHT, 7)
        + shape(_BOX, fade(_WOOD, mix(_WOOD, _DARK_WOOD, 0.6)))
        + line("M-34,-7 L34,-7 M-34,8 L34,8", _DARK_WOOD, 2)
        + line(_BOX, colour, 4.5)
    )


@cache
def _rider(colour: Colour, cheering: bool) -> str:
    """Sitting on the origin, and facing right."""
    coat, skin = "M-24,6 C-30,-30 -18,-52 0,-52 C18,-52 24,-30 22,6 Z", (244, 200, 164)
    arm = "M2,-38 L24,-52 L32,-78" if cheering else "M2,-38 L18,-22 L38,-26"
    hat = "M-20,-72 C-20,-104 22,-104 22,-74 Z"
    return (
        line(coat + hat + ellipse(2, -68, 19), theme.NIGHT, 7)
        + line("M-8,-50 C-26,-58 -36,-44 -58,-58", WHITE, 10)
        + shape(coat, fade(colour, mix(colour, theme.NIGHT, 0.35)))
        + line(arm, mix(colour, theme.NIGHT, 0.25), 12)
        + dots([(2, -68, 19)], skin)
        + line("M-14,-50 L16,-50", WHITE, 9)
        + shape(hat, colour)
        + line("M-19,-76 L21,-78", WHITE, 7)
        + dots([(0, -101, 8)], WHITE)
        + dots([(12, -67, 2.8)], theme.NIGHT)
        + line("M8,-59 C11,-57 14,-57 17,-60", (150, 70, 60), 2)
    )


def _sector(middle: complex, half: float, radii: complex) -> str:
    """From the ring outwards, around the origin. `radii` are those of the widest loop."""
    turns = [middle * cmath.rect(1, half * (step / 8 - 1)) for step in range(17)]
    edge = [*turns, *(spread(RING) * turn for turn in reversed(turns))]
    edge = [point - spread(1) * middle for point in edge]
    return straight(*((p.real * radii.real, -p.imag * radii.imag) for p in edge)) + "Z "


@lru_cache(maxsize=8)
def _gate(species: int, colour: Colour, radii: complex, light: int) -> str:
    """Its origin is at a swing of 1. `light` is 1 as the sledge nears, and 2 while it is inside."""
    gate, core = (_sector(GATES[species], half, radii) for half in (GATE, CORE))
    colour = mix(colour, (255, 150, 120), 0.5 * (species == LYNX))  # pure red is lost on dusk blue
    return (
        shape(gate, colour, (0.16, 0.22, 0.36)[light] + 0.08 * (species == LYNX))
        + shape(core, mix(colour, WHITE, 0.15 * light), (0.14, 0.24, 0.5)[light])
        + line(gate, mix(colour, WHITE, 0.3 * light), 3 + 3 * light, (0.7, 0.9, 1)[light])
    )


@lru_cache(maxsize=4)
def _yard(radii: complex) -> str:
    ring = ellipse(0, 0, spread(RING) * radii.real, spread(RING) * radii.imag)
    return shape(ring, fade((255, 200, 110), (255, 170, 80)), 0.14) + line(
        ring, theme.ACCENT, 3, 0.6
    )


class SledgeLook(Look[CalmTheCycle]):
    zoom = 0.6

    def draw_ground(self, easel: Easel, game: CalmTheCycle) -> None:
        middle = game.on_snow(0j)
        radii = game.on_snow(WIDEST + 0j) + game.on_snow(-1j * WIDEST) - 2 * middle
        for species, member in enumerate(game.world.cast.members):
            light = (species == game.loaded and game.calm_since is None) * (1 + game.in_gate)
            easel.picture(_gate(species, member.colour, radii, light), game.on_snow(GATES[species]))
        easel.picture(_yard(radii), middle)
        swing = easel.pen.cache.eased("swing", min(WIDEST, abs(game.phase)), 0.08)
        loop = [game.on_snow(cmath.rect(swing, math.tau * step / 72)) for step in range(73)]
        for runner in (-8j, 8j):
            easel.curve([place + runner for place in loop], _TRACK, 3.5)
        for step in range(8):
            turn = cmath.rect(swing, math.tau * (step + 0.5) / 8)
            place = game.on_snow(turn)
            ahead = game.on_snow(turn * cmath.rect(1, 0.05)) - place
            easel.shape(
                Shape.ARROW, place, 17, _TRACK, 5 * round(math.degrees(cmath.phase(ahead)) / 5)
            )

    def draw_under(self, easel: Easel, game: CalmTheCycle) -> None:
        for lamp in range(_LAMPS):
            easel.picture(_LAMP, game.on_snow(cmath.rect(RING, math.tau * lamp / _LAMPS)))
        for species, member in enumerate(game.world.cast.members):
            sign = game.on_snow(0.72 * GATES[species])
            easel.shape(Shape.DISC, sign, 50, theme.PANEL)
            easel.ring(sign, 50, member.colour, width=9)
            easel.animal(member, sign, 76, 0, 0)
        self._draw_home(easel, game, game.on_snow(0j))
        if game.climax and game.playing:
            self._draw_flurry(easel, game)
        if game.playing and game.in_gate:
            phase, key = _CAPTIONS[game.loaded]
            words = easel.pen.language.text(f"challenge.{game.id}.{key}")
            colour = game.world.cast.members[game.loaded].text_colour
            easel.caption(words, game.on_snow(phase) - 30j, colour)

    def _draw_home(self, easel: Easel, game: CalmTheCycle, middle: complex) -> None:
        calm, won = game.calm_since is not None, game.record.tally["ring"]
        easel.glow(middle - 30j, 260 if calm else 170, (255, 180, 80))
        for index in range(4):
            age = (index / 4 + (0 if easel.calm else 0.4 * easel.clock)) % 1
            smoke = middle + complex(50 + 40 * age**2, -130 - 90 * age)
            easel.picture(_PUFF, smoke, 0.5 + round(3 * age) / 4, opacity=1 - round(3 * age) / 4)
        easel.picture(_cabin(calm), middle + 20j, 1.12)
        for index in range(cups := max(_CUPS, won)):
            place = middle + 66 * (index - (cups - 1) / 2) + 66j
            easel.picture(_CUP if index < won else _NO_CUP, place)
        if game.climax and game.playing:
            easel.shape(Shape.DISC, middle + complex(150, -30), 44, theme.PANEL)
            easel.figure("×2", middle + complex(150, -32), 52, theme.ACCENT)

    def _draw_flurry(self, easel: Easel, game: CalmTheCycle) -> None:
        come = eased_out(game.climax_seconds - game.seconds_left)
        for index in range(0 if easel.calm else int(40 * come)):
            fall = (0.618 * index + easel.clock * (0.3 + index % 4 / 16)) % 1
            place = game.world.pitch.at((0.755 * index - 0.3 * fall) % 1, fall)
            easel.picture(_FLAKE, place, 0.6 + index % 3 / 4, opacity=0.75)

    def draw_body(self, easel: Easel, game: CalmTheCycle, player: Player, pose: Pose) -> None:
        if pose.shown_press is not None:
            self._demonstrate(easel, game, player, pose)
            return
        if player is not game.players[0]:
            return  # all ride on one sledge
        place, way = pose.place - 34j, round(math.cos(pose.heading))
        if game.playing and not easel.calm:
            for index in range(6):
                age = (index / 6 + 2 * easel.clock) % 1
                puff = place - way * 100 + 30j - 0.2 * age * player.body.velocity - 24j * age
                easel.picture(_PUFF, puff, 0.5 + round(3 * age) / 4, opacity=round(2 - 2 * age) / 3)
        ready = [int(game.loads[each.number].crates[game.loaded]) for each in game.players]
        self._draw_sledge(easel, game, game.players, place, way, game.loaded, max(ready))
        for index, each in enumerate(game.players):
            along = 130 * (index - (len(game.players) - 1) / 2)
            due = game.playing and game.in_gate and abs(past(game.phase, game.loaded)) < 1.4 * CORE
            if due and ready[index]:
                easel.prompt(each, game.world.pitch.within(place + along - 170j, 60))

    def _draw_sledge(
        self,
        easel: Easel,
        game: CalmTheCycle,
        riders: list[Player],
        place: complex,
        way: int,
        species: int,
        crates: int,
    ) -> None:
        member, cheering = game.world.cast.members[species], game.calm_since is not None
        easel.glow(place - 20j, 190, riders[0].colour, 0.5)
        easel.picture(_SLEDGE, place, 1.06, mirrored=way < 0)
        for index, rider in reversed(list(enumerate(riders))):
            seat = place + way * (-70 - 40 * index + 8 * (len(riders) - 1)) + 4j
            easel.picture(_rider(rider.colour, cheering), seat, 1.0, mirrored=way < 0)
            if len(riders) > 1:
                easel.figure(str(rider.number), seat - 24j, 32, theme.NIGHT, shadow=False)
        for index in range(CRATES):
            crate = place + way * (64 * index - 6) - 13j
            if index < crates:
                easel.animal(member, crate - 30j, 88, math.pi * (way < 0), 0)
            easel.picture(_crate(member.colour if index < crates else _DARK_WOOD), crate, 0.89)

    def _demonstrate(self, easel: Easel, game: CalmTheCycle, player: Player, pose: Pose) -> None:
        """The sledge slides into a patch, the animals leap out, and that takes it home."""
        species, since = shown_presses(easel.clock) % 2, since_shown_press(easel.clock)
        member = game.world.cast.members[species]
        patch, ground = ellipse(0, 0, 130, 36), pose.place + complex(10, 70)
        gate = shape(patch, member.colour, 0.3 + 0.4 * (since > 0)) + line(patch, member.colour, 5)
        easel.curve([ground - 270, ground + 350], _TRACK, 4)
        easel.picture(_cabin(since > 0.7), ground + 360, 1.0)
        easel.picture(gate, ground)
        along = 380 * since if since < 0 else 180 * eased_out(max(0.0, since - 0.2) / 0.8)
        sledge = ground - 36j + along - 20
        self._draw_sledge(easel, game, [player], sledge, 1, species, CRATES - (since > 0))
        for index in range(3 * (since > 0)):
            leap = min(1.0, since / 0.8)
            way = complex(
                -(70 + 60 * index) * leap, -60 - (110 - 30 * index) * math.sin(3.6 * leap)
            )
            easel.animal(member, ground + way, 90, math.pi, easel.clock)

    def draw_over(self, easel: Easel, game: CalmTheCycle) -> None:
        """The aim, and what the last few releases have earned, as one number."""
        draw_story(
            easel,
            game,
            lambda place: easel.picture(_SPIRAL, place),
            lambda place: easel.picture(_cabin(True), place + 38j, 0.66),
            lambda place: easel.picture(_CUP, place, 1.7),
        )
        recent = (m for m in game.record.moments if easel.clock - m.at < MOMENT_SECONDS)
        if releases := [m for m in recent if m.kind in _RELEASES]:
            last, points = releases[-1], sum(m.points for m in releases)
            drop = 80 + 60 * eased_out(max(0.0, easel.clock - last.at) / MOMENT_SECONDS)
            place = game.world.pitch.within(last.place + 1j * drop, 60)
            colour = _RELEASES["stirred" if points < 0 else last.kind]
            easel.figure(f"{points:+}".replace("-", "−"), place, 60, colour)
            for star in range(min(CRATES, sum(m.kind == "perfect" for m in releases))):
                easel.shape(Shape.STAR, place + 112 + 52 * star, 30, theme.ACCENT)

    def draw_moment(self, easel: Easel, game: CalmTheCycle, moment: Moment, age: float) -> None:
        if moment.kind == "perfect":
            draw_burst(easel, moment.place, age, 2.6)
        elif moment.kind == "ring":
            for reach in (220, 380):
                for ray in RAYS:
                    spark = moment.place + ray * 1j ** (reach > 300) * reach * eased_out(age)
                    easel.picture(SPARKLE, spark + 60j * age**2, 1.6, opacity=min(1, 3 - 3 * age))
            easel.picture(_CUP, moment.place - 190j - 60j * eased_out(age), 2.6)
            easel.figure(f"+{moment.points}", moment.place + complex(210, -240), 84, theme.ACCENT)
        elif moment.kind == "newcomers":
            lynx, sledge = game.world.cast.members[LYNX], game.players[0].body.place
            for index in range(3):  # they chase it out
                bound = sledge + complex(210 + 110 * index, 60 * (index % 2) - 20)
                easel.animal(lynx, bound, 170, math.pi, easel.clock + index / 3)
        elif moment.kind == "join":
            super().draw_moment(easel, game, moment, age)


LOOK = SledgeLook()
