import pytest

from lvgame.base.errors import InputError
from lvgame.config.load import load_settings


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "museum.toml").write_bytes(text.encode(encoding))
        return load_settings(tmp_path / "museum.toml")

    return load


@pytest.fixture
def mistakes(load, tmp_path):
    def mistakes(text):
        with pytest.raises(InputError) as caught:
            load(text)
        lines = str(caught.value).split("\n")
        assert lines[0].startswith(str(tmp_path))
        assert all(len(line.replace(str(tmp_path), "")) < 700 for line in lines)
        return lines

    return mistakes
