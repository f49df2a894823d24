"""Mammals that graze."""

from lvgame.habitats.animals.legs import foreleg, hind_leg
from lvgame.habitats.colours import WHITE, Colour
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import (
    dots,
    fade,
    limb,
    line,
    placed,
    shape,
    smooth,
    towards,
    turned,
    wave,
)
from lvgame.habitats.ink import Ink


def _bounding(ink: Ink, phase: float, lank: float) -> str:
    """A rabbit (`lank` 0) or a hare (1). It is in full leap at phase 0, and gathered at 0.5."""
    phase = (phase + 0.15) % 1
    stretch = 0.5 + 0.5 * wave(phase + 0.1)
    ear = shape("M0,2 C-8,-8 -7,-24 0,-33 C7,-24 7,-8 3,2 Z", ink.coat)
    ear += shape("M1,-4 C-3,-11 -3,-20 0,-26 C3,-20 3,-11 1,-4 Z", ink.deep, 0.75)
    ear_size, sweep = 0.95 + 0.22 * lank, -16 - 22 * stretch
    far_ear = shape("M0,2 C-7,-8 -6,-24 0,-33 C7,-24 7,-8 3,2 Z", ink.shade)
    head = (
        placed(far_ear, 27, -17, ear_size, sweep + 24)
        + shape(
            "M15,-9 C14,-20 26,-24 34,-19 C40,-16 45,-10 44,-6 C42,0 33,2 26,1 C20,0 15,-3 15,-9 Z",
            ink.coat,
        )
        + placed(ear, 22, -17, ear_size, sweep)
        + shape("M31,-3 C34,-8 41,-8 44,-6 C42,-1 36,1.5 31,1 Z", ink.pale)
        + ink.eye(32, -12, 3.1)
        + dots([(43.4, -7.6, 1.7)], ink.deep)
    )
    arch, rump = -17 + 4 * lank - 7 * (1 - stretch), -24 - (5 + 4 * lank) * stretch
    back = [(rump, 2), (rump + 8, arch + 5), (-3, arch + 3), (16, -10), (25, 3), (16, 14)]
    trunk = shape(smooth([*back, (-2, 15 - 3 * lank), (rump + 7, 15)], closed=True), ink.coat)
    hip = (rump + 13, 5.0)
    heel = towards(hip, 112 + 42 * stretch, 17 + 3 * lank)
    toe = towards(heel, -2 + 150 * stretch**0.8, 13 + 3 * lank)
    haunch = limb([hip, heel, toe], (24, 7, 8), ink.coat) + dots([(*toe, 4)], ink.light)
    crease = line("M-2,-10 C8,-10 13,-1 9,7", ink.shade, 1.5, 0.8)
    paw = towards(
        (17, 8), 112 - 75 * wave(phase) ** 2 * (phase < 0.5) - 25 * stretch, 17 + 4 * lank
    )
    paws = limb([(17, 8), paw], (9, 5.5), ink.coat)
    animal = (
        turned(limb([(19, 8), paw], (8, 5), ink.deep), -22, 19, 8)
        + dots([(rump - 2, -3, 7.5 - lank)], WHITE)
        + trunk
        + haunch
        + placed(crease, *hip)
        + paws
        + head
    )
    return placed(animal, 0, 11 - 14 * max(-0.2, wave(phase + 0.04)), 1, -13 * wave(phase + 0.27))


def _mouse(ink: Ink, phase: float) -> str:
    tail = [(-22 - 8 * i, 8 - 0.6 * i * i + 1.2 * i * wave(phase - i / 6)) for i in range(6)]
    feet = "".join(
        f"M{x},12 L{x + 7 * wave(phase + lag):.1f},21 L{x + 4 + 7 * wave(phase + lag):.1f},21 "
        for x, lag in ((-12, 0), (-8, 0.5), (16, 0.5), (20, 0))
    )
    animal = (
        line(smooth(tail) + feet, ink.light, 2.8)
        + dots([(30, -17, 9)], ink.shade)
        + shape(
            "M-26,5 C-26,-16 0,-19 16,-10 C28,-13 40,-3 49,5 C42,12 30,13 22,13 "
            "C8,18 -26,22 -26,5 Z",
            ink.coat,
        )
        + dots([(17, -16, 11.5)], ink.light)
        + dots([(17.5, -15.5, 7.5)], ink.deep)
        + ink.eye(34, 0, 2.8)
        + dots([(49, 5, 2.6)], ink.pale)
        + line("M43,7 L49,16 M41,8 L42,18 M44,3 L50,-6", ink.pale, 0.9)
    )
    return placed(animal, 5, -1.5 * wave(2 * phase))


def _moose(ink: Ink, phase: float) -> str:
    antler = shape(
        "M0,0 C-4,-3 -14,-2 -20,-8 L-25,-18 L-19,-13 L-19,-22 L-14,-14 L-12,-23 L-8,-14 "
        "L-5,-21 L-3,-11 L2,-15 L1,-6 L3,-2 Z",
        ink.pale,
    )

    def legs(lag: float, far: bool) -> str:
        paint = ink.deep if far else ink.coat
        hind = hind_leg((-22, 0), 42, 5, phase + lag + 0.1, paint)
        return hind + foreleg((10, 3), 39, 5, phase + lag + 0.1, paint)

    animal = (
        legs(0.5, far=True)
        + placed(antler, 33, -24, -0.85, 8)
        + shape(
            "M-33,-5 C-33,-17 -16,-16 -6,-18 C0,-21 4,-27 12,-25 C18,-23 22,-20 27,-22 "
            "C34,-25 39,-21 43,-18 C50,-16 56,-12 55,-5 C53,-1 47,-2 43,-4 L36,-5 L33,7 L29,-2 "
            "C24,2 21,11 10,13 C0,14 -10,11 -20,10 C-29,9 -33,3 -33,-5 Z",
            ink.coat,
        )
        + shape(
            "M-6,-18 C0,-21 4,-27 12,-25 C18,-23 22,-20 27,-22 L28,-12 L23,-14 L21,-6 "
            "L16,-11 L12,-4 L8,-12 L3,-8 L1,-15 Z",
            ink.shade,
        )
        + legs(0, far=False)
        + shape("M29,-20 C24,-19 20,-21 17,-25 C23,-27 28,-25 29,-20 Z", ink.shade)
        + placed(antler, 29, -23)
        + ink.eye(37, -16, 2)
        + line("M51,-10 L52,-8 M45,-5.5 L50,-4.5", ink.dark, 1.3)
    )
    return placed(animal, -6, wave(2 * phase))


def _sheep(ink: Ink, phase: float) -> str:
    def legs(lag: float, colour: Colour) -> str:
        tops = ((-20, 10), 0.0), ((12, 10), 0.5)
        return "".join(
            limb(
                [top, towards(top, 90 + 26 * wave(phase + lag + step + 0.1), 28)], (8, 5.5), colour
            )
            for top, step in tops
        )

    curls = [(-5 + 27 * wave(i / 11 + 0.25), -4 + 15 * wave(i / 11), 11) for i in range(11)]
    swirls = "".join(
        placed("M-4,0 C-3,5 4,5 4,-1 ", x, y)
        for x, y in ((-20, -8), (-4, -14), (-8, 5), (9, -2), (-25, 6))
    )
    animal = (
        legs(0.5, ink.deep)
        + legs(0, ink.shade)
        + dots([*curls, (-5, -4, 22), (-44, -9, 6)], fade(ink.light, ink.body))
        + line(swirls, ink.shade, 1.6)
        + shape(
            "M24,-18 C28,-30 42,-28 47,-18 C53,-10 52,-2 44,-1 C34,-1 22,-6 24,-18 Z", ink.shade
        )
        + shape("M29,-20 C22,-22 15,-18 13,-11 C20,-10 27,-13 29,-20 Z", ink.deep)
        + dots([(28, -27, 6), (35, -29, 6), (41, -26, 4.4)], ink.pale)
        + ink.round_eye(39, -16, 3.6)
    )
    return placed(animal, 0, -1.5 * wave(2 * phase))


HARE = Animal(
    "hare",
    lambda ink, phase: _bounding(ink, phase, 1),
    Bearing.RUNS,
    size=1.2,
    pace=1.0,
    beat=1.9,
    words="hase schneehase lievre liebre",
)
RABBIT = Animal(
    "rabbit",
    lambda ink, phase: _bounding(ink, phase, 0),
    Bearing.RUNS,
    size=1.15,
    pace=0.9,
    beat=2.1,
    words="bunny bunnies kaninchen lapin conejo",
)
MOUSE = Animal(
    "mouse",
    _mouse,
    Bearing.RUNS,
    size=0.9,
    pace=0.85,
    beat=2.8,
    words="mice vole lemming maus mause souris raton",
)
MOOSE = Animal(
    "moose",
    _moose,
    Bearing.RUNS,
    size=2.4,
    pace=0.7,
    beat=1.1,
    words="elk elch elan orignal orignaux alce",
)
SHEEP = Animal(
    "sheep", _sheep, Bearing.RUNS, size=1.7, pace=0.7, beat=1.4, words="lamb schaf mouton oveja"
)
