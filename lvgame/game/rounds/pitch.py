"""The part of the field in which a round is played. A place is x + iy, in field units."""

from dataclasses import dataclass

from lvgame.base.numbers import clamp
from lvgame.field.arena import Arena

# Shares of the height. They are the same on every screen, so that the pitch's area is too.
_OPEN_BAND = (0.11, 0.94)


def arena_for(aspect: float, sky: float = 0.0) -> Arena:
    return Arena(aspect, *_OPEN_BAND).under(sky)


@dataclass(frozen=True)
class Pitch:
    width: float
    top: float
    bottom: float
    screen_height: float

    @classmethod
    def of(cls, arena: Arena) -> "Pitch":
        return cls(arena.width, *arena.open_band, arena.height)

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def at(self, across: float, down: float) -> complex:
        """The place at these shares of the pitch."""
        return complex(across * self.width, self.top + down * self.height)

    def shares(self, place: complex) -> tuple[float, float]:
        return place.real / self.width, (place.imag - self.top) / self.height

    def touched(self, x: float, y: float) -> complex:
        """The place at these shares of the whole screen."""
        return complex(x * self.width, y * self.screen_height)

    def on_screen(self, place: complex) -> tuple[float, float]:
        return place.real / self.width, place.imag / self.screen_height

    def within(self, place: complex, margin: float = 0.0) -> complex:
        """The nearest place that is at least `margin` inside."""
        return complex(
            clamp(place.real, margin, self.width - margin),
            clamp(place.imag, self.top + margin, self.bottom - margin),
        )
