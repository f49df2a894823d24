"""Words for the game's things, where the menu and the screens both need them."""

from lvgame.base.language import Language, Phrase
from lvgame.game.lab import NAMED_SPEEDS
from lvgame.model.declaration import Model
from lvgame.model.preset import Preset
from lvgame.model.presets import label_key

SPECIES_KEYS = ("prey", "predator")


def preset_text(preset: Preset, name: str, language: Language) -> str:
    return preset.text(name, language) or (preset.id if name == "title" else "")


def species_names(preset: Preset, language: Language) -> tuple[str, ...]:
    """The preset's own words; else a built-in preset's animals; else what the model calls them."""
    model, names = preset.model, []
    for species, member in zip(model.species, preset.cast.members, strict=True):
        usual = f"species.{species.name}{rival_suffix(model)}" if model.built_in else ""
        key = f"animal.{member.animal.name}" if preset.built_in else usual
        own = preset.text(f"species.{species.name}", language)
        names.append(own or language.strings.get(key, species.symbol))
    return tuple(names)


def gauge_name(preset: Preset, name: str, language: Language) -> str:
    """In plain words where there are any, and else empty: the symbol then stands alone."""
    model = preset.model
    if own := preset.text(f"gauge.{name}", language):
        return own
    if key := label_key(model, name):
        return language.strings.get(key + rival_suffix(model)) or language.text(key)
    for start, species in zip(model.starts, species_names(preset, language), strict=True):
        if start.name == name:
            return language.text("parameter.start", species=species)
    return language.text("parameter.dt") if name == model.step.name else ""


def model_title(preset: Preset, language: Language) -> str:
    model = preset.model
    return language.strings.get(f"model.{model.name}.title", "") if model.built_in else ""


def rival_suffix(model: Model) -> str:
    """Ends the key of a string that says "species 1" where it would say "prey"."""
    return "_rival" if model.rivals else ""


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
