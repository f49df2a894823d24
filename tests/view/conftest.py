import pytest

from lvgame.view.view import View


@pytest.fixture
def no_field(monkeypatch):
    """For tests of the panels alone, which then run many times as fast."""
    monkeypatch.setattr(View, "_draw_field", lambda *_: None)
