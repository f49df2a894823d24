"""Words for the game's things, where the menu and the screens both need them."""

from lvgame.base.language import Language, Phrase
from lvgame.game.lab import NAMED_SPEEDS
from lvgame.model.declaration import Model
from lvgame.model.presets import Preset

SPECIES_KEYS = ("prey", "predator")


def preset_text(preset: Preset, name: str, language: Language) -> str:
    return preset.text(name, language) or (preset.id if name == "title" else "")


def species_names(preset: Preset, language: Language) -> tuple[str, str]:
    first, second = (
        preset.text(key, language) or language.text(f"species.{key}{rival_suffix(preset.model)}")
        for key in SPECIES_KEYS
    )
    return first, second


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
