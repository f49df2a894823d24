"""A run, with what the counters and the plots need to know about it."""

import math
from dataclasses import dataclass, field

from lvgame.base.language import Language
from lvgame.game.challenges.rules import Target
from lvgame.game.lab import Lab
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.game.wording import SPECIES_KEYS, species_names
from lvgame.model.preset import Observations
from lvgame.sim.outlook import Outlook
from lvgame.sim.simulation import Simulation

_MOST_OBSERVATIONS = 150


@dataclass(frozen=True)
class PlottedRun:
    sim: Simulation
    outlook: Outlook
    names: tuple[str, ...]
    speed: float
    observed: Observations | None = None
    target: Target = field(default_factory=Target)
    log_scale: bool = False
    averaged: bool = False  # show the running averages

    @property
    def observations(self) -> list[tuple[float, ...]]:
        """Time, prey and predators: of a long record, an even sample."""
        seen = self.observed
        rows = list(zip(seen.times, *seen.counts, strict=True)) if seen else []
        return rows[:: len(rows) // _MOST_OBSERVATIONS + 1]

    def landmarks(self, species: int) -> list[float]:
        """Observations and targets, which a plot keeps in view."""
        band = (self.target.prey, self.target.predator)[species] or ()
        seen = self.observed.counts[species] if self.observed else ()
        return [*seen, *(edge * 1.15 for edge in band if edge < math.inf)]

    @classmethod
    def of_lab(cls, lab: Lab, language: Language) -> "PlottedRun":
        chosen = lab.chosen.name if lab.chosen else None
        return cls(
            lab.sim,
            lab.outlook,
            species_names(lab.preset, language),
            lab.speed,
            lab.preset.observed,
            log_scale=lab.log_scale,
            averaged=chosen == "harvest" or bool(lab.sim.system.values.get("harvest")),
        )

    @classmethod
    def of_round(cls, scene: ChallengeScene, language: Language) -> "PlottedRun":
        challenge = scene.challenge
        prey, predator = (language.text(f"challenge.{challenge.id}.{key}") for key in SPECIES_KEYS)
        return cls(scene.sim, scene.outlook, (prey, predator), scene.speed, target=challenge.target)
