"""The screen on which a model is matched to its records."""

import pytest

from lvgame.game.actions import Device
from tests.view.exhibit import Exhibit


@pytest.mark.slow
def test_a_finger_fits_one_model_and_then_the_next():
    exhibit = Exhibit((960, 540), Device.POINTER, particle_cap=500).load("hudson-bay")
    exhibit.skip(1).run(0.05).tap("Fit").skip(3).run(0.05)
    assert {"R² = 0.96", "Good match", "Thousands of pelts"} <= set(exhibit.texts())
    exhibit.tap("Try another model").skip(0.2).run(0.05).tap("Fit it for me").skip(3).run(0.05)
    words = " ".join(exhibit.texts())
    assert "(logistic)" in words and "no better than “classic”" in words and "∞" in words
