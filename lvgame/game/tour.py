"""What attract mode shows next. It carries on where the last visitor broke it off."""

from collections import Counter, deque
from collections.abc import Sequence
from functools import cached_property
from typing import TypeVar

from lvgame.game.settings import NORMAL_SPEED, Settings
from lvgame.model.preset import Preset
from lvgame.sim.simulation import Simulation

STOP_SECONDS = 12.0
STOP_PARTICLES = 150  # roughly, at its start; few enough for each animal to be seen

_FEWEST = 40  # particles of all species, and
_FEWEST_OF_ONE = 3  # of each, that keep a stop worth watching

_T = TypeVar("_T")


def density_for(preset: Preset, particles: int) -> float:
    system = preset.system()
    return float(f"{particles / max(1e-3, sum(system.start), sum(system.usual)):.1g}")


class Tour:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._turns = Counter[str]()
        self._lively: set[Preset] = set()

    @cached_property
    def _places(self) -> dict[str | None, deque[Preset]]:
        """By habitat, with everything in space as one more. Real records come first."""
        settings, places = self._settings, dict[str | None, deque[Preset]]()
        for preset in sorted(settings.presets.values(), key=lambda preset: not preset.observed):
            if preset.id not in settings.playlist:
                place = None if preset.space else preset.cast.habitat.name
                places.setdefault(place, deque()).append(preset)
        return places

    def turns(self, kind: str) -> int:
        return self._turns[kind]

    def next_of(self, kind: str, choices: Sequence[_T]) -> _T:
        self._turns[kind] += 1
        return choices[(self._turns[kind] - 1) % len(choices)]

    def next_stop(self) -> Preset | None:
        """Another habitat each time, and another of its presets each time that it comes round."""
        while self._places:
            place = next(iter(self._places))
            presets = self._places.pop(place)
            while presets and presets[0] not in self._lively and not _is_lively(presets[0]):
                presets.popleft()
            if presets:
                self._lively.add(presets[0])
                presets.rotate(-1)
                self._places[place] = presets
                return presets[-1]
        return None


def _is_lively(preset: Preset) -> bool:
    """Whether every species is there to see throughout a stop."""
    if preset.space:
        return True
    step = preset.model.step  # the longest on its gauge is exact enough, and keeps this quick
    sim = Simulation(preset.model.bind({**preset.values, step.name: step.span[1]}), 0)
    density = density_for(preset, STOP_PARTICLES)
    pace = (preset.speed or NORMAL_SPEED) / NORMAL_SPEED * preset.model.tempo
    for _ in range(round(2 * STOP_SECONDS)):
        sim.advance(pace / 2)
        counts = [density * population for population in sim.populations]
        if sim.stopped or sum(counts) < _FEWEST or min(counts) < _FEWEST_OF_ONE:
            return False
    return True
