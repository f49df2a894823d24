"""Words for the game's things, where the menu and the screens both need them."""

import re

from lvgame.base.language import Language, Phrase
from lvgame.game.lab import NAMED_SPEEDS, Lab
from lvgame.model.parameters import Parameter
from lvgame.model.preset import Preset
from lvgame.model.presets import label_key

# The built-in models write a parameter that is a number of animals with one of these letters.
_COUNTS_ANIMALS = re.compile(r"[KAB]\d?")


def preset_text(preset: Preset, name: str, language: Language) -> str:
    return preset.text(name, language) or (preset.id if name == "title" else "")


def species_names(preset: Preset, language: Language) -> tuple[str, ...]:
    """The preset's own words; else its animals, or what the model calls them."""
    model = preset.model
    names = [
        preset.text(f"species.{each.name}", language) or _usual_name(preset, species, language)
        for species, each in enumerate(model.species)
    ]
    return tuple(
        f"{name} {each.symbol}" if names.count(name) > 1 else name
        for name, each in zip(names, model.species, strict=True)
    )


def _usual_name(preset: Preset, species: int, language: Language) -> str:
    """Never a bare symbol, for the counter of x would not show x."""
    model, animal = preset.model, preset.cast.members[species].animal.name
    word = model.species[species].name
    if not preset.built_in and model.built_in:
        keys = f"species.{model.name}.{word}", f"species.{word}"
        return next(filter(None, map(language.strings.get, keys)), word.capitalize())
    if not preset.built_in and word.lower().removesuffix("s") != animal:
        if len(model.species[species].symbol.rstrip("0123456789₀₁₂₃₄₅₆₇₈₉")) > 2:
            return word[0].upper() + word[1:].replace("_", " ")
        if not (preset.habitat or any(preset.animals)) and len(model.species) == 2:
            roles = [pair.index(species) for pair in model.food_web if pair[0] != pair[1]]
            if len(roles) == 1:
                return language.text("species.prey" if roles[0] else "species.predator")
    return language.text(f"animal.{animal}")


def gauge_name(preset: Preset, name: str, language: Language) -> str:
    """In plain words where there are any, and else empty: the symbol then stands alone."""
    model = preset.model
    if own := preset.text(f"gauge.{name}", language):
        return own
    names = species_names(preset, language)
    for start, species in zip(model.starts, names, strict=True):
        if start.name == name:
            return language.text("parameter.start", species=species)
    if model.built_in and (named := f"named_gauge.{model.name}.{name}") in language.strings:
        return language.text(named, **dict(zip(model.names, names, strict=True)))
    if key := label_key(model, name):
        return language.text(key)
    return language.text("parameter.dt") if name == model.step.name else ""


def gauge_reading(lab: Lab, gauge: Parameter, language: Language) -> str:
    """A number of animals agrees with the counters. Symbols come with the mathematics."""
    model, value = lab.preset.model, lab.sim.system.values[gauge.name]
    if lab.maths and gauge_name(lab.preset, gauge.name, language):
        return f"{gauge.symbol} = {language.number(value)}"
    is_start = any(start.name == gauge.name for start in model.starts)
    if is_start or (model.built_in and _COUNTS_ANIMALS.fullmatch(gauge.name)):
        value *= lab.counting_scale or 1
    return language.number(value, scientific_from=1e6)


def role_text(preset: Preset, species: int, language: Language) -> str:
    """What a species eats and what eats it."""
    web, names = preset.model.food_web, species_names(preset, language)
    foods = [names[eaten] for eater, eaten in sorted(web) if eater == species]
    foes = [names[eater] for eater, eaten in sorted(web) if eaten == species]
    parts = [
        language.text(f"role.{role}", names=", ".join(others))
        for role, others in (("eats", foods), ("eaten_by", foes))
        if others
    ]
    alone = "role.rival" if preset.model.rivals else "role.alone"
    return "  ·  ".join(parts) or language.text(alone)


def model_title(preset: Preset, language: Language) -> str:
    model = preset.model
    return language.strings.get(f"model.{model.name}.title", "") if model.built_in else ""


def speed_phrase(speed: float) -> Phrase:
    if speed in NAMED_SPEEDS:
        name = Phrase(f"value.{NAMED_SPEEDS[speed]}")
        return Phrase("value.named_speed", {"number": speed, "name": name})
    return Phrase("value.number", {"number": speed})


def density_phrase(density: float) -> Phrase:
    """What one particle stands for."""
    if density == 1:
        return Phrase("status.one_to_one")
    if density > 1:
        return Phrase("status.particles_per_animal", {"number": density})
    return Phrase("status.animals_per_particle", {"number": 1 / density})
