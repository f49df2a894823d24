"""The legs of running mammals. Angles are degrees forwards from straight down."""

from collections.abc import Sequence

from lvgame.habitats.colours import Colour
from lvgame.habitats.drawing import Paint, Point, limb, towards, wave


def _leg(
    top: Point,
    bones: Sequence[tuple[float, float]],
    widths: Sequence[float],
    paint: Paint,
    sock: Colour | None,
) -> str:
    joints = [top]
    for angle, length in bones:
        joints.append(towards(joints[-1], 90 - angle, length))
    return limb(joints, widths, paint) + (limb(joints[-3:], widths[-3:], sock) if sock else "")


def foreleg(
    top: Point, length: float, width: float, phase: float, paint: Paint, sock: Colour | None = None
) -> str:
    """It reaches furthest forwards at phase 0, pulls back straight, and returns folded."""
    swing, fold = 8 + 46 * wave(phase + 0.25), max(0.0, -wave(phase - 0.06))
    wrist = swing + 6 - 85 * fold
    bones = (swing, 0.56 * length), (wrist, 0.38 * length), (wrist + 55 - 70 * fold, 0.1 * length)
    return _leg(top, bones, (1.9 * width, width, 0.9 * width, 1.1 * width), paint, sock)


def hind_leg(
    top: Point, length: float, width: float, phase: float, paint: Paint, sock: Colour | None = None
) -> str:
    """It trails furthest behind at phase 0, comes forwards folded, and pushes off."""
    swing, fold = 6 - 44 * wave(phase + 0.25), max(0.0, wave(phase))
    bones = (
        (swing + 14 + 14 * fold, 0.4 * length),
        (swing - 46 - 26 * fold, 0.36 * length),
        (1.2 * swing - 4, 0.32 * length),
        (1.5 * swing + 50, 0.1 * length),
    )
    return _leg(
        top, bones, (3.2 * width, 1.8 * width, width, 0.9 * width, 1.1 * width), paint, sock
    )
