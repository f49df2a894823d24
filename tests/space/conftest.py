import pytest

from lvgame.model.files.read import read_model_file


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "model.toml").write_text(text)
        return tmp_path / "model.toml"

    return write


@pytest.fixture
def preset(file):
    return lambda text: read_model_file(file(text))
