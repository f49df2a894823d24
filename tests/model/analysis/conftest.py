import pytest

import lvgame
from lvgame.model.presets import resolve, shipped_presets


@pytest.fixture
def write(tmp_path):
    """Writes a model file from {species: (equation, start)} and parameters."""

    def write_file(species, **parameters):
        lines = ["[equations]", *(f'{name} = "{rate}"' for name, (rate, _) in species.items())]
        lines += ["[parameters]", *(f"{name} = {value!r}" for name, value in parameters.items())]
        lines += ["[start]", *(f"{name} = {start!r}" for name, (_, start) in species.items())]
        path = tmp_path / "model.toml"
        path.write_text("\n".join(lines))
        return path

    return write_file


@pytest.fixture
def analyze(write):
    return lambda species, **parameters: lvgame.analyze(model=write(species, **parameters))


@pytest.fixture
def bind(write):
    return lambda species, **parameters: resolve(
        shipped_presets(), None, write(species, **parameters)
    ).system()
