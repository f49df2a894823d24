"""The prize roses, the spray and its mist, the jars, and the swarms on the wing."""

import cmath
import math
from functools import cache

from lvgame.game.challenges.pest_control import (
    APHIDS,
    BLOOMING,
    FLIGHT_SECONDS,
    LADYBIRDS,
    MIST_REACH,
    PestControl,
    Rose,
    Swarm,
)
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Moment
from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.drawing import (
    Fade,
    both_sides,
    dots,
    ellipse,
    fade,
    halo,
    line,
    placed,
    shape,
    turned,
)
from lvgame.habitats.places.garden import leaf
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Look, Pose, eased_out, shown_presses, since_shown_press
from lvgame.view.games.marks import RAYS, SPARKLE, draw_ban, draw_burst, point_to_nearest
from lvgame.view.games.story import draw_story
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

_BLOOMS: tuple[Colour, ...] = ((236, 70, 150), (164, 100, 236), (248, 124, 170))
_DEAD: Colour = (140, 104, 66)
_POISON: Colour = (226, 240, 120)
_DANGER: Colour = (255, 84, 72)
_STAGES, _LEVELS = 8, 8  # of a rose's health, and of the tank
_SQUIRT_SECONDS = 1.2
_MOURNING_SECONDS = 2.0  # after a ladybird is killed, in which no rose cheers
_SWEEP = 80.0  # field units that a spray's glided place lags behind, at two thirds of its speed
_SWEEP_FADING = (0.0, 0.35, 0.55, 0.65)  # for one to four players
_ROSE_SIZE = 1.42
# From the outside in: a whorl's petals, their length and their turn.
_WHORLS = ((5, 1.0, 0), (5, 0.8, 38), (3, 0.6, 10), (3, 0.45, 68), (3, 0.31, 0))
_EDGE = (
    "C-76,-70 -54,-94 -26,-93 C-14,-93 -6,-99 2,-104 C12,-97 22,-93 34,-92 C60,-88 76,-66 64,-42"
)
_PETAL = f"M0,0 C-30,-6 -56,-20 -66,-44 {_EDGE} C54,-20 30,-6 0,0 Z"
_CURL = f"M-66,-44 {_EDGE} C58,-66 36,-80 2,-86 C-30,-82 -58,-68 -66,-44 Z"
_SHRIVELLED = (
    "M0,0 C-24,-10 -52,-34 -50,-58 L-36,-60 L-32,-82 L-12,-74 L2,-94 L16,-76 L38,-80 L38,-60 "
    "L52,-54 C50,-32 24,-10 0,0 Z"
)
_MIST = halo(0, 0, 100, (244, 255, 190), 1)
_NOZZLE = complex(100, -62)  # from the middle of the mist
_WINGS = both_sides(shape(turned(ellipse(-26, 0, 28, 10), 38), (226, 244, 255), 0.4))
_CROSS = "M-26,-26 L26,26 M-26,26 L26,-26"
_CROSSED = line(_CROSS, theme.NIGHT, 17) + line(_CROSS, WHITE, 9)
_GLASS = (
    "M-30,-44 C-32,-34 -46,-34 -46,-18 L-46,42 C-46,54 -40,58 -28,58 L28,58 C40,58 46,54 46,42 "
    "L46,-18 C46,-34 32,-34 30,-44 Z"
)
_JAR_BACK = shape(_GLASS, fade((60, 96, 112), (110, 156, 160)), 0.95)
_JAR_FRONT = (
    line(_GLASS, (226, 244, 255), 4)
    + line("M-35,-14 L-35,26 M-35,38 L-35,41", WHITE, 5, 0.7)
    + shape("M-37,-62 L37,-62 L37,-42 L-37,-42 Z", fade((255, 232, 160), (214, 150, 60)))
    + line("M-24,-58 L-24,-46 M-8,-58 L-8,-46 M8,-58 L8,-46 M24,-58 L24,-46", (170, 110, 44), 2.4)
)


@cache
def _petal(colour: Colour, fresh: bool = True) -> str:
    outline, depth = _PETAL if fresh else _SHRIVELLED, mix(colour, (40, 0, 40), 0.78)
    paint = Fade(((0.1, colour, 1), (0.3, mix(colour, depth, 0.25), 1), (0.7, depth, 1)))
    curl = shape(_CURL, mix(colour, WHITE, 0.3)) if fresh else ""
    return line(outline, depth, 8, 0.5) + shape(outline, paint) + curl


@cache
def _rose(colour: Colour, stage: int) -> str:
    """From above, about 100 in radius. As it wilts it browns, shrivels and drops its petals."""
    health = stage / (_STAGES - 1)
    green = mix((84, 70, 40), (30, 104, 64), health)
    colour = mix(_DEAD, colour, health**1.3)
    rose = "".join(
        placed(placed(leaf(green), 50, 0), 0, 0, 0.8 + 0.2 * health, 72 * index + 18)
        for index in range(5)
    )
    for whorl, (petals, length, turn) in enumerate(_WHORLS):
        for index in range(petals):
            frailty = (index * 0.618 + whorl * 0.3) % 1
            if not whorl and health < 0.6 * frailty - 0.1:
                continue
            petal = _petal(colour, health > 0.1 + 0.55 * frailty - 0.06 * whorl)
            petal = placed(petal, 0, 0, length * (0.86 + 0.14 * health))
            # Turned by SVG itself, so that its gradient turns too.
            rose += f'<g transform="rotate({turn + 360 * index / petals:.0f})">{petal}</g>'
    heart = "M-12,4 C-16,-14 10,-18 12,-2 C13,10 -4,12 -4,2 C-4,-4 4,-4 3,1"
    return rose + dots([(0, 0, 15)], mix(colour, (40, 0, 40), 0.5)) + line(heart, colour, 4)


@cache
def _bottle(colour: Colour, level: int, squeezed: bool) -> str:
    """Its nozzle is at the origin, and points left."""
    flask = (
        "M42,30 L66,30 C68,50 90,56 90,78 L90,132 C90,142 84,144 76,144 L32,144 "
        "C24,144 18,142 18,132 L18,78 C18,56 40,50 42,30 Z"
    )
    head = "M8,-13 L62,-15 C82,-15 88,0 82,14 L68,14 L68,32 L40,32 L40,14 L8,11 Z"
    trigger = turned("M26,10 C26,26 20,36 12,44", -22 * squeezed, 26, 10)
    top = 138 - 68 * level // _LEVELS
    return (
        line(flask + head + trigger, theme.NIGHT, 11)
        + line(trigger, (232, 238, 248), 7)
        + shape(flask, (84, 104, 128))
        + shape(
            f"M23,{top} L85,{top} L85,134 L79,140 L29,140 L23,134 Z", fade(_POISON, (150, 176, 50))
        )
        + line(flask, (232, 238, 248), 4)
        + line("M30,80 L30,118", WHITE, 4, 0.6)
        + shape(head, fade(mix(colour, WHITE, 0.3), colour, mix(colour, theme.NIGHT, 0.3)))
        + shape("M-4,-9 L10,-9 L10,8 L-4,8 Z", (232, 238, 248))
    )


def _need(rose: Rose) -> float:
    """In steps, so that the arrow does not hop between two roses that are much alike."""
    return rose.aphids // 4 - round(2 * rose.health)


class RosesLook(Look[PestControl]):
    badge, zoom, holds = complex(0, -MIST_REACH - 6), 0.48, True

    def draw_ground(self, easel: Easel, game: PestControl) -> None:
        for index, rose in enumerate(game.roses):
            colour, place = _BLOOMS[index % len(_BLOOMS)], game.place(rose)
            stage = round(rose.health * (_STAGES - 1))
            easel.picture(_rose(colour, stage), place, _ROSE_SIZE)
            for step, ray in enumerate(RAYS[::2] if rose.health >= BLOOMING else ()):
                turn = cmath.rect(172, 0 if easel.calm else 0.8 * easel.clock)
                easel.picture(SPARKLE, place + ray * turn, 0.7 + step % 2 / 3)
            if rose.health < BLOOMING and not easel.calm:
                self._draw_falling(easel, rose, place, mix(_DEAD, colour, (1 + stage // 3) / 3))

    def _draw_falling(self, easel: Easel, rose: Rose, place: complex, colour: Colour) -> None:
        for index in range(3):
            fall = (easel.clock / 2.2 + index / 3 + 7 * rose.shares[0]) % 1
            sway = math.sin(7 * fall + index)
            way = complex(70 * (index - 1) + 26 * sway, 90 + 150 * fall)
            degrees = 180 + 20 * round(2 * sway)
            easel.picture(_petal(colour), place + way, 0.32, degrees, 1 if fall < 0.8 else 0.5)

    def draw_under(self, easel: Easel, game: PestControl) -> None:
        for swarm in game.swarms:
            self._draw_swarm(easel, game, swarm)
        if game.playing and any(kit.jar_from is not None for kit in game.kits.values()):
            self._point(easel, game.place(max(game.roses, key=_need)) - 70j)
        wanted = any(kit.jar_from is None for kit in game.kits.values())
        for jar in game.jars:
            bob = 0 if easel.calm else math.sin(4 * easel.clock)
            easel.glow(jar, 170, theme.ACCENT, 0.9)
            self._draw_jar(easel, game, jar + 4j * bob)
            if wanted:
                self._point(easel, jar)

    def _point(self, easel: Easel, place: complex) -> None:
        tip = place - 1j * (110 - (0 if easel.calm else 12 * math.sin(6 * easel.clock)))
        easel.shape(Shape.ARROW, tip, 42, theme.NIGHT, 90)
        easel.shape(Shape.ARROW, tip, 32, theme.ACCENT, 90)

    def _draw_swarm(self, easel: Easel, game: PestControl, swarm: Swarm) -> None:
        left = (swarm.lands_at - easel.clock) / FLIGHT_SECONDS
        if not 0 < left < 1:
            return
        aphid, rose = game.world.cast.members[APHIDS], game.place(swarm.rose)
        way = cmath.rect(1, -1.0 if 2 * rose.real < game.world.pitch.width else -2.14)
        for index in range(swarm.aphids):
            offset = cmath.rect(23 * math.sqrt(index + 0.5), 2.4 * index + 2 * left)
            place = rose + way * 800 * left**1.5 + offset * (0.7 + left)
            easel.picture(_WINGS, place, 0.75, round(math.degrees(cmath.phase(-way))))
            easel.animal(aphid, place, 50, cmath.phase(-way), easel.clock)

    def _draw_jar(self, easel: Easel, game: PestControl, place: complex) -> None:
        easel.picture(_JAR_BACK, place)
        for index, offset in enumerate((-17 + 34j, 19 + 22j, -6 - 8j)):
            heading = 2.1 * index + (0 if easel.calm else easel.clock * (-1) ** index)
            easel.animal(
                game.world.cast.members[LADYBIRDS], place + offset, 52, heading, easel.clock
            )
        easel.picture(_JAR_FRONT, place)

    def draw_body(self, easel: Easel, game: PestControl, player: Player, pose: Pose) -> None:
        kit, place = game.kits[player.number], pose.place
        carrying, spraying = kit.jar_from is not None, kit.spraying and game.playing
        colour, haste = player.colour, 0.0
        if pose.shown_press is None:
            haste = min(1.0, abs(place - easel.glided(("spray", player.number), place)) / _SWEEP)
            if not carrying and game.playing:
                point_to_nearest(easel, player, place, game.jars)
                if (spraying or haste < 0.6) and len(game.world.near(LADYBIRDS, place, MIST_REACH)):
                    colour = _DANGER
        elif pose.travelled:
            carrying, spraying = True, False
        elif shown_presses(easel.clock) % 2:
            self._show_opening(easel, game, player, place)
            return
        else:
            carrying, spraying = False, pose.shown_press > 0
            for ray in RAYS[max(0, round(14 * since_shown_press(easel.clock))) :: 2]:
                aphid = game.world.cast.members[APHIDS]
                easel.animal(aphid, place + 66 * ray, 70, cmath.phase(ray) + 1, easel.clock)
        # Several sprays that sweep past each other at full brightness would flicker.
        opacity = 1 - haste * _SWEEP_FADING[len(game.players) - 1]
        easel.ring(place, MIST_REACH, theme.NIGHT, 0.6 * opacity**2, width=10)
        easel.ring(place, MIST_REACH, colour, opacity, width=5.5)
        if colour is _DANGER:
            ladybird = game.world.cast.members[LADYBIRDS]
            draw_ban(easel, ladybird, place + complex(-0.9, 0.75) * MIST_REACH, 52)
        if carrying:
            self._draw_jar(easel, game, place)
            on_a_rose = any(abs(game.place(rose) - place) < MIST_REACH for rose in game.roses)
            if pose.shown_press is None and on_a_rose:
                easel.prompt(player, game.world.pitch.within(place + 1j * (MIST_REACH + 44), 40))
            return
        for index in range(12 * spraying):
            out = (index / 12 + (0 if easel.calm else 2.2 * easel.clock)) % 1
            end = cmath.rect(0.62 * MIST_REACH, 2.4 * index)
            puff = place + _NOZZLE + (end - _NOZZLE) * eased_out(out)
            easel.picture(_MIST, puff, 0.25 + round(4 * out) / 5, opacity=0.9)
            easel.shape(Shape.DISC, place + _NOZZLE + (1.5 * end - _NOZZLE) * out, 4, _POISON)
        bottle = _bottle(player.colour, round(kit.tank * _LEVELS), spraying)
        easel.picture(bottle, place + _NOZZLE, 1.02 - 0.07 * len(game.players), -24, opacity)

    def _show_opening(self, easel: Easel, game: PestControl, player: Player, at: complex) -> None:
        since, ladybird = since_shown_press(easel.clock), game.world.cast.members[LADYBIRDS]
        easel.picture(_rose(_BLOOMS[0], _STAGES - 1), at)
        easel.ring(at, MIST_REACH, player.colour, width=5.5)
        if since < 0:
            self._draw_jar(easel, game, at)
        for ray in RAYS[::2] if since >= 0 else ():
            easel.animal(ladybird, at + 80 * ray * eased_out(since), 76, cmath.phase(ray), since)

    def draw_over(self, easel: Easel, game: PestControl) -> None:
        """The aim, and what each player's squirt has earned, as one number."""
        aphid, ladybird = game.world.cast.members

        def meal(place: complex) -> None:
            easel.animal(aphid, place + 40, 56, 0, easel.clock)
            easel.animal(ladybird, place - 20, 100, 0, easel.clock)

        draw_story(
            easel,
            game,
            lambda place: self._draw_jar(easel, game, place),
            meal,
            lambda place: easel.picture(_rose(_BLOOMS[0], _STAGES - 1), place, 0.58),
        )
        for player in game.players:
            since = max(game.kits[player.number].pressed_at, easel.clock - _SQUIRT_SECONDS)
            own = [m for m in game.record.moments if m.player == player.number and m.at >= since]
            if points := sum(moment.points for moment in own if moment.kind == "aphid"):
                place = game.world.pitch.within(player.body.place + complex(-130, -120), 60)
                easel.figure(f"+{points}", place, 44, player.colour)

    def draw_moment(self, easel: Easel, game: PestControl, moment: Moment, age: float) -> None:
        place, rise = moment.place, 1j * eased_out(age)
        if moment.kind == "aphid":
            draw_burst(easel, place, age, 0.7)
        elif moment.kind == "ladybird":
            ladybird = game.world.cast.members[LADYBIRDS]
            easel.animal(ladybird, place - 60 * rise, 124, -math.pi / 2, 0)
            easel.picture(_CROSSED, place - 60 * rise)
            easel.figure(f"−{-moment.points}", place - 60 * rise - 88j, 48, _DANGER)
        elif moment.kind == "bloom":
            if age < 0.85:
                easel.figure(f"+{moment.points}", place - 150j - 30 * rise, 56, theme.ACCENT)
        elif moment.kind == "revived":
            poisoned = (m.at for m in game.record.moments if m.kind == "ladybird")
            for ray in RAYS if moment.at - max(poisoned, default=0) > _MOURNING_SECONDS else ():
                spark = place + ray * (110 + 130 * eased_out(age))
                easel.picture(SPARKLE, spark, 1.8, opacity=min(1, 3 - 3 * age))
        elif moment.kind in ("jar", "new jar", "fetched"):
            draw_burst(easel, place, age, 2)
        else:
            super().draw_moment(easel, game, moment, age)


LOOK = RosesLook()
