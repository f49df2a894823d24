import pytest

from lvgame.records.reader import read_records
from lvgame.records.series import Choices, Wanted


@pytest.fixture
def read(tmp_path):
    def read(content, wanted=None, **choices):
        path = tmp_path / "counts"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_records(path, wanted or Wanted(), Choices(**choices))

    return read
