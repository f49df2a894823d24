"""Mammals that hunt."""

from lvgame.habitats.animals.legs import foreleg, hind_leg
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import dots, ellipse, line, placed, shape, turned, warped, wave
from lvgame.habitats.ink import Ink


def _on_legs(
    ink: Ink, phase: float, trunk: str, length: float, width: float, sock: Colour | None = None
) -> str:
    """A trunk at the gallop, with hips at x = -15 and shoulders at 17."""
    far_sock = sock and ink.deep
    return (
        hind_leg((-13, -4), length, width, phase - 0.13, ink.deep, far_sock)
        + foreleg((17, -1), 0.9 * length, width, phase - 0.16, ink.deep, far_sock)
        + trunk
        + hind_leg((-15, -4), length, width, phase, ink.coat, sock)
        + foreleg((16, -1), 0.9 * length, width, phase, ink.coat, sock)
    )


def _galloping(animal: str, phase: float) -> str:
    return placed(animal, 0, 3 - 2.5 * wave(phase + 0.25), 1, 4 * wave(phase))


def _fox(ink: Ink, phase: float) -> str:
    brush = shape(
        "M-20,-11 C-30,-13 -33,-22 -45,-22 C-53,-22 -58,-17 -64,-17 "
        "C-59,-7 -52,-1 -42,-1 C-33,-1 -28,-5 -21,-5 Z",
        ink.coat,
    ) + shape(
        "M-50,-21.5 C-55,-20 -59,-17 -64,-17 C-61,-11 -57,-6 -51,-3 "
        "L-53,-8 L-47,-9 L-52,-13 L-47,-16 Z",
        ink.pale,
    )
    trunk = shape(
        "M-24,-6 C-22,-15 -8,-14 2,-13 C10,-13 16,-15 21,-21 L34,-10 "
        "C30,-1 26,8 15,8 C5,8 -4,4 -12,4 C-20,5 -25,2 -24,-6 Z",
        ink.coat,
    )
    head = (
        shape("M29,-27 L35,-42 C39,-36 40,-29 38,-23 Z", ink.shade)
        + shape(
            "M22,-12 L35,-11 C33,-4 29,2 23,6 C24,1 20,-2 23,-5 C20,-7 21,-10 22,-12 Z", ink.pale
        )
        + shape(
            "M17,-15 C18,-28 31,-31 38,-25 C42,-20 47,-18 55,-17 "
            "C53,-12 45,-9 37,-8 C29,-7 23,-9 17,-15 Z",
            ink.coat,
        )
        + shape(
            "M20,-14 C28,-18 38,-14 54,-15.5 C51,-11 44,-8 36,-7.5 C29,-7 24,-9 20,-14 Z", ink.pale
        )
        + shape("M19,-21 C18,-30 20,-38 22,-44 C28,-39 32,-32 32,-25 Z", ink.coat)
        + shape("M22.5,-25 L23.2,-38 C26,-34 28.5,-30 28.5,-26 Z", ink.dark, 0.85)
        + ink.eye(37, -20, 2.3)
        + dots([(54, -16.5, 2.2)], ink.dark)
    )
    tail = turned(brush, 9 * wave(phase - 0.2), -21, -8)
    return _galloping(
        placed(tail + _on_legs(ink, phase, trunk, 31, 4.4, ink.shade) + head, 3, 2), phase
    )


def _wolf(ink: Ink, phase: float) -> str:
    tail = shape("M-21,-13 C-32,-15 -44,-11 -56,1 L-49,0 L-50,3 C-40,2 -30,-3 -22,-6 Z", ink.shade)
    trunk = shape(
        "M-24,-7 C-22,-16 -10,-15 -1,-17 L-3,-19 L6,-20 L5,-23 L14,-23 L14,-27 L24,-27 L38,-10 "
        "L33,-2 L32,-4 L28,5 L26,3 C22,11 10,10 4,7 C-2,4 -7,2 -12,3 C-20,4 -25,1 -24,-7 Z",
        ink.coat,
    ) + shape(
        "M-21,-12 C-14,-16 -8,-15 -1,-17 L-3,-19 L6,-20 L5,-23 L14,-23 L14,-27 L23,-27 "
        "L19,-15 L15,-17 L12,-10 L8,-13 L3,-8 L0,-11 L-6,-8 L-9,-11 Z",
        ink.deep,
        0.7,
    )
    head = (
        shape("M30,-28 L34,-39 L38,-25 Z", ink.deep)
        + shape("M27,-13 L39,-10 L33,-1 L32,-4 L28,5 L26,0 L24,2 Z", ink.pale)
        + shape("M32,-15 L54,-8.5 C52,-5 42,-6 33,-8 Z", ink.pale)
        + shape("M38,-16 L55,-15 L51,-9.5 L38,-12 Z", ink.dark)
        + shape("M50,-15 L51.5,-11 L53,-15 Z M45,-15 L46.2,-12 L47.5,-15 Z", ink.pale)
        + shape(
            "M18,-17 L22,-27 C28,-31 36,-30 41,-24 C46,-22 52,-22 57,-20.5 C58,-17 56,-15 53,-14.5 "
            "L39,-14 C35,-8 30,-8 22,-8 L24,-11 L18,-12 L21,-15 Z",
            ink.coat,
        )
        + shape("M22,-24 L24,-41 C29,-37 32,-32 32,-27 Z", ink.coat)
        + shape("M25,-28 L25.6,-36 L29,-29 Z", ink.dark, 0.8)
        + shape("M34,-24 L41.5,-21.5 C38,-19 35,-20 34,-24 Z", ink.pale)
        + dots([(56, -19.5, 2.4)], ink.dark)
        + ink.eye(38, -21.6, 1.7)
    )
    tail = turned(tail, 8 * wave(phase - 0.2), -21, -9)
    return _galloping(tail + _on_legs(ink, phase, trunk, 37, 5.2) + head, phase)


def _cat_face(ink: Ink) -> str:
    """Seen from the front, where the tufts and the ruff show best."""

    def pair(half: str) -> str:
        return half + warped(half, lambda x, y: (-x, y))

    ear = (
        shape("M2,-10 C5,-15 8,-19 11.5,-22 C14,-16 14.5,-10 13,-4 Z", ink.light)
        + shape("M6,-10 L10.7,-17 C12,-13 12,-10 11.5,-7 Z", ink.deep)
        + shape("M10,-20 C10,-25 11,-28 13.5,-32 C13.5,-27 13.5,-24 12.6,-19 Z", ink.pale)
    )
    ruff = shape("M0,-6 L13,-5 L19,4 L16,4 L18,11 L14,10 L12.5,18 L7,11 L0,12 Z", ink.pale)
    eye = shape("M2.6,-1 C3.5,-5.5 8,-6 10.3,-4.5 C10,-0.5 6,0.8 2.6,-1 Z", ink.pale)
    return (
        pair(ear + ruff + line("M13,3 L14,8", ink.deep, 1.2))
        + shape(ellipse(0, -1, 13.5, 11.8), ink.body)
        + pair(eye + ink.eye(6.3, -2.8, 2) + line("M2,-11 L1.6,-7", ink.deep, 1.2))
        + pair(shape(ellipse(3, 6, 4.2, 3.4), ink.pale))
        + shape("M-2.6,2.2 L2.6,2.2 L0,5.6 Z", ink.dark)
        + pair(line("M0,5 C0,8 3,8.5 4.5,7.2", ink.dark, 0.9))
    )


def _lynx(ink: Ink, phase: float) -> str:
    tail = line("M-23,-11 L-33,-17", ink.body, 7) + line("M-33,-17 L-35,-18.5", ink.deep, 7)
    trunk = shape(
        "M-26,-7 C-24,-19 -8,-16 2,-14.5 C10,-14 16,-17 24,-19 L32,-6 "
        "C29,2 25,9 15,9 C5,9 -4,6 -12,6 C-20,6 -27,2 -26,-7 Z",
        ink.coat,
    ) + shape("M-8,4 C0,2 6,5 12,5 L12,9 C4,9 -2,7 -8,6 Z", ink.pale, 0.8)
    spots = [(-20, -8), (-13, -11), (-14, -3), (-7, -7), (-2, -11), (0, -3), (6, -8), (11, -2)]
    coat = dots([(x, y, 1.7) for x, y in [*spots, (13, -11), (-19, -1)]], ink.dark, 0.7)
    body = turned(tail, 12 * wave(phase), -23, -11) + _on_legs(ink, phase, trunk, 34, 6.4) + coat
    return _galloping(placed(body + placed(_cat_face(ink), 31, -15, 1.1, 5), -3, 4), phase)


LYNX = Animal(
    "lynx", _lynx, Bearing.RUNS, size=1.75, pace=1.3, beat=1.9, words="bobcat luchs lince"
)
FOX = Animal("fox", _fox, Bearing.RUNS, size=1.7, pace=1.25, beat=2.1, words="fuchs renard zorro")
WOLF = Animal("wolf", _wolf, Bearing.RUNS, size=2.1, pace=1.35, beat=1.8, words="wolves loup lobo")
