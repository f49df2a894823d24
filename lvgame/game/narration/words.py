"""The sentence of the moment as text, with the species' own names."""

import math
from contextlib import suppress

from lvgame.base.language import Language
from lvgame.game.lab import Lab
from lvgame.game.space.narration import narrate_space
from lvgame.game.wording import species_names
from lvgame.model.breakdown import Breakdown
from lvgame.model.formula.source import UNDEFINED


def narrate(lab: Lab, language: Language) -> str:
    """Why the run has stopped, or else what the narrator holds. Empty with nothing to say."""
    populations = lab.sim.populations
    if stopped := lab.sim.stopped:
        largest = populations.index(max(populations))
        key, equation = f"stopped.{stopped.cause.name.lower()}", _equation(lab, stopped)
        return _say(lab, language, key, {"species": largest}, equation=equation)
    if lab.sim.grid:
        return language.say(
            narrate_space(lab.sim, lab.density, species_names(lab.preset, language))
        )
    if not (sentence := lab.narrator.sentence):
        return ""
    animals = float(populations[sentence.roles.get("species", 0)])
    return _say(lab, language, sentence.key, sentence.roles, animals=animals)


def _equation(lab: Lab, breakdown: Breakdown) -> str:
    """The name on the left of the equation at fault, as its file has it; else of the fastest."""
    if breakdown.species:
        return breakdown.species.replace(" or ", ", ")
    system, populations = lab.sim.system, lab.sim.populations
    paces = [0.0] * len(populations)
    with suppress(*UNDEFINED):
        for term, rate in zip(
            system.model.terms, system.rates(*populations, lab.sim.t), strict=True
        ):
            paces[term.species] += abs(rate) / (populations[term.species] or math.inf)
    return system.model.names[paces.index(max(paces))]


def _say(
    lab: Lab, language: Language, key: str, roles: dict[str, int], **values: float | str
) -> str:
    key, names = f"narration.{key}", species_names(lab.preset, language)
    for role, species in roles.items():
        opens = language.strings[key].startswith(f"{{{role}}}")
        values[role] = names[species] if opens else _within(lab, language, species, names[species])
    return language.text(key, **values)


def _within(lab: Lab, language: Language, species: int, name: str) -> str:
    """A name of ours loses its capital where the language's nouns do. A user's stays as typed."""
    own = lab.preset.model.species[species]
    is_users = f"species.{own.name}" in lab.preset.texts or name == own.symbol
    if is_users or not name[1:].islower() or not language.text("narration.noun").islower():
        return name
    return name[:1].lower() + name[1:]
