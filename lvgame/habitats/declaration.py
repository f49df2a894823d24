"""What an animal and a habitat are made of."""

from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Animal:
    name: str
    size: float  # its length beside the others'; a dot is 1
    pace: float  # its cruising speed beside the others'; a dot is 1, and 0 is rooted
    words: str = ""  # what else a model file may call it, in any shipped language


@dataclass(frozen=True, eq=False)
class Habitat:
    name: str
    grazers: tuple[Animal, ...]  # the usual prey first, then its rivals
    hunters: tuple[Animal, ...]  # the usual predator first, then up the food chain
    plant: Animal | None = None  # the foot of a chain of three or more

    @property
    def animals(self) -> tuple[Animal, ...]:
        return (*self.grazers, *self.hunters, *([self.plant] if self.plant else []))
