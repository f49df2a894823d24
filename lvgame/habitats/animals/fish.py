"""Fish, and the others that swim the open sea."""

from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import Point, dots, ellipse, fade, line, shape, turned, warped, wave
from lvgame.habitats.ink import Ink


def _swimming(fish: str, phase: float, sweep: float) -> str:
    """A wave runs down the body and grows towards the tail, which `sweep` units swing."""

    def bend(x: float, y: float) -> Point:
        aft = max(0.0, (25 - x) / 75)
        return x, y + sweep * (aft * aft - 0.08) * wave(phase + (x + 40) / 150)

    return warped(fish, bend)


def _sardine(ink: Ink, phase: float) -> str:
    fish = (
        shape(
            "M-30,0 C-37,-5 -43,-13 -53,-16 C-50,-8 -47,-3 -44,0 C-47,3 -50,8 -53,16 "
            "C-43,13 -37,5 -30,0 Z",
            ink.body,
        )
        + shape(
            "M14,-11 C9,-18 5,-21 1,-23 C0,-17 -3,-13 -8,-10 Z "
            "M2,11 L-7,19 L-7,10 Z M-16,8 L-25,13 L-25,5 Z",
            ink.shade,
        )
        + shape(
            "M50,1 C42,-9 28,-13 12,-13 C-6,-13 -22,-8 -36,-3 L-36,3 "
            "C-22,8 -6,13 12,13 C28,13 42,10 50,1 Z",
            fade(ink.shade, ink.body, ink.body),
        )
        + shape(
            "M49,2 C36,4 26,2 12,2 C-6,2 -22,2 -36,2 C-22,8 -6,13 12,13 C28,13 42,10 49,2 Z",
            ink.pale,
        )
        + dots([(19 - 8.5 * i, -3.6 + 0.3 * i, 1.9 - 0.15 * i) for i in range(5)], ink.deep)
        + line("M29,-8 C25,-3 25,4 29,9", ink.deep, 1.4)
        + shape("M23,4 C18,4 13,7 10,11 C16,11 21,8 23,4 Z", ink.shade)
        + ink.round_eye(37.5, -2, 4.6)
    )
    return _swimming(fish, phase, 9)


def _tuna(ink: Ink, phase: float) -> str:
    finlets = "".join(
        f"M{x},{side * y} L{x - 5},{side * (y + 2.5)} L{x - 4},{side * (y - 2.5)} Z "
        for x, y in ((-16, 12.5), (-22, 9.5), (-28, 6.5))
        for side in (1, -1)
    )
    fish = (
        shape(
            "M-35,0 C-39,-9 -45,-20 -55,-26 C-51,-16 -47,-7 -46,0 C-47,7 -51,16 -55,26 "
            "C-45,20 -39,9 -35,0 Z",
            ink.body,
        )
        + shape("M24,-16 L19,-27 L16,-23 L13,-25 L10,-21 L7,-22 L2,-17 Z", ink.shade)
        + shape(
            "M1,-17 C-3,-25 -9,-30 -17,-33 C-12,-26 -10,-20 -10,-14 Z "
            "M-1,16 C-5,23 -10,28 -18,30 C-13,24 -11,19 -11,13 Z " + finlets,
            ink.light,
        )
        + shape(
            "M52,1 C44,-11 30,-19 12,-19 C-8,-19 -24,-9 -39,-2.5 L-39,2.5 "
            "C-24,9 -8,19 12,19 C30,19 44,12 52,1 Z",
            fade(ink.shade, ink.body, ink.body),
        )
        + shape(
            "M48,6 C36,9 26,6 12,6 C-6,6 -22,4 -37,3 C-24,9 -8,19 12,19 C28,19 41,14 48,6 Z",
            fade(ink.light, ink.pale),
        )
        + line("M36,-11 C20,-17 0,-15 -20,-7", ink.light, 1.6, 0.8)
        + line("M29,-10 C23,-3 23,6 29,13 M51,2 C48,4 44,5 41,4.5", ink.deep, 1.5)
        + shape("M22,-1 C14,-2 4,2 -4,8 C6,8 16,6 22,4 Z", ink.deep)
        + ink.round_eye(38, -3.5, 4)
    )
    return _swimming(fish, phase, 7)


def _shark(ink: Ink, phase: float) -> str:
    fish = (
        shape(
            "M-33,-2 C-39,-10 -46,-20 -56,-25 C-53,-15 -48,-6 -46,0 C-47,5 -49,10 -51,15 "
            "C-44,12 -38,7 -33,2 Z M15,-11 C10,-21 3,-28 -6,-31 C-4,-23 -4,-16 -8,-9 Z "
            "M-20,-6 L-27,-12 L-27,-4 Z M-14,7 L-23,14 L-22,5 Z",
            ink.body,
        )
        + shape(
            "M55,-2 C46,-9 30,-13 12,-13 C-6,-13 -22,-7 -38,-3 L-38,2.5 "
            "C-22,6 -6,12 14,12 C32,12 46,8 55,-2 Z",
            fade(ink.shade, ink.body, ink.body),
        )
        + shape(
            "M54,-1 C42,1 28,3 12,4 C-6,4 -22,3 -36,2.5 C-22,6 -6,12 14,12 C32,12 46,8 54,-1 Z",
            ink.pale,
        )
        + shape("M48,3 C43,4 37,4 31,2 C34,9 42,9 48,3 Z", ink.dark)
        + shape("M46,3 L44,6 L42.5,3.5 L40.5,6.5 L38.5,3.5 L36.5,6 L34.5,2.5 Z", ink.pale)
        + line("M25,-5 L24,2 M21.5,-5 L20.5,2 M18,-5 L17,2", ink.dark, 1.1, 0.8)
        + shape("M19,6 C14,16 6,23 -3,26 C1,19 4,12 5,6 Z", ink.shade)
        + ink.eye(40, -4, 2.1)
    )
    return _swimming(fish, phase, 7)


def _orca(ink: Ink, phase: float) -> str:
    whale = (
        shape(
            "M-36,0 C-42,-6 -49,-13 -58,-12 C-54,-7 -51,-3 -49,0 C-51,3 -54,7 -57,11 "
            "C-48,12 -42,6 -36,0 Z "
            "M16,-15 C11,-23 6,-33 -1,-39 C-1,-29 -2,-21 -6,-14 Z",
            ink.shade,
        )
        + shape(
            "M53,3 C50,-11 34,-17 14,-17 C-8,-17 -24,-8 -42,-2 L-42,2.5 C-26,8 -8,17 16,16 "
            "C34,16 50,12 53,3 Z",
            fade(ink.shade, ink.body, ink.body),
        )
        + shape(
            "M53,4 C42,6 32,3 24,9 C14,13 2,13 -5,7 C-10,1 -20,2 -20,5 C-19,8 -13,9 -12,12 "
            "C6,19 46,19 53,4 Z",
            ink.pale,
        )
        + turned(shape(ellipse(27, -6, 8, 3.4), ink.pale), 10, 27, -6)
        + shape("M0,-15 C-2,-9 -10,-8 -16,-11 Z", ink.light)
        + shape("M26,8 C25,20 16,28 9,26 C7,20 12,12 16,8 Z", ink.deep)
        + ink.eye(38, -1, 1.7)
    )
    return _swimming(whale, phase, 8)


def _turtle(ink: Ink, phase: float) -> str:
    flipper = "M24,4 C30,18 18,36 -4,42 C4,30 10,18 10,4 Z"
    stroke = 26 * wave(phase)
    return (
        turned(shape(flipper, ink.deep), -34 - stroke, 18, 4)
        + turned(
            shape("M-24,2 C-34,2 -46,8 -51,17 C-38,20 -26,14 -20,8 Z", ink.shade),
            stroke / 3,
            -24,
            4,
        )
        + shape("M20,-8 C28,-8 30,-17 41,-16 C49,-15 53,-9 52,-4 C46,2 36,2 22,8 Z", ink.light)
        + shape("M-37,3 C-20,17 14,17 27,3 Z", ink.pale)
        + shape("M-42,4 C-32,-34 20,-36 29,2 C10,8 -20,9 -42,4 Z", fade(ink.body, ink.shade))
        + line(
            "M-38,0 C-18,3 8,3 27,-2 M-21,1 L-15,-12 L2,-13 L9,1 M-15,-12 L-20,-19 M2,-13 "
            "L8,-21 M-6,-13 L-6,-24",
            ink.deep,
            1.8,
        )
        + turned(shape(flipper, ink.light), stroke, 18, 6)
        + ink.eye(42, -9, 2.6)
    )


SARDINE = Animal(
    "sardine",
    _sardine,
    Bearing.SWIMS,
    size=1.2,
    pace=1.0,
    beat=2.6,
    words="fish herring anchovy anchovies fisch hering poisson sardina pez peces",
)
TUNA = Animal(
    "tuna", _tuna, Bearing.SWIMS, size=1.85, pace=1.3, beat=1.9, words="cod thunfisch thon atun"
)
SHARK = Animal(
    "shark", _shark, Bearing.SWIMS, size=2.9, pace=1.2, beat=1.1, words="hai requin tiburon"
)
ORCA = Animal(
    "orca", _orca, Bearing.SWIMS, size=3.4, pace=1.25, beat=1.0, words="whale wal schwertwal orque"
)
TURTLE = Animal(
    "turtle",
    _turtle,
    Bearing.SWIMS,
    size=1.6,
    pace=0.6,
    beat=0.8,
    words="schildkrote tortue tortuga",
)
