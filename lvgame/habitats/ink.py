"""The shades in which an animal is drawn, all from its species' colour."""

from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.drawing import dots, fade, line, placed

_NIGHT: Colour = (4, 8, 28)
_CREAM: Colour = (255, 250, 226)  # lightens red towards orange, where white would give pink


class Ink:
    def __init__(self, colour: Colour, alive: bool = True) -> None:
        self._alive = alive
        self.pale = mix(colour, _CREAM, 0.8)
        self.light = mix(colour, _CREAM, 0.3)
        self.body = colour
        self.shade = mix(colour, _NIGHT, 0.3)
        self.deep = mix(colour, _NIGHT, 0.55)
        self.dark = mix(colour, _NIGHT, 0.9)
        # Lit from above. It spans the whole animal, so that limbs and body join without a seam.
        self.coat = fade(self.light, colour, colour, self.shade, span=(-34, 38))

    def eye(self, x: float, y: float, radius: float) -> str:
        if not self._alive:
            return line(placed("M-1,-1 L1,1 M-1,1 L1,-1", x, y, radius), self.dark, 0.7 * radius)
        glint = (x + 0.3 * radius, y - 0.35 * radius, 0.36 * radius)
        return dots([(x, y, radius)], self.dark) + dots([glint], WHITE)

    def round_eye(self, x: float, y: float, radius: float) -> str:
        """With a white around it."""
        return dots([(x, y, radius)], WHITE) + self.eye(x + 0.15 * radius, y, 0.66 * radius)
