"""Frames that repaint part of the canvas, against frames that repaint all of it."""

import numpy as np
import pygame
import pytest

from tests.view.exhibit import Exhibit

STEP = 1 / 60


def pixels(exhibit):
    return pygame.surfarray.array2d(exhibit.canvas)


@pytest.mark.parametrize("size", [(803, 487), (540, 960)])
@pytest.mark.parametrize("density", [4, 1000])
def test_the_field_is_always_fresh_and_every_row_is_repainted_within_four_frames(size, density):
    thrifty, thorough = (Exhibit(size, density=density).run(0.5) for _ in range(2))
    arena = thrifty.view.arena(size)
    field = slice(int(arena.open_top * size[1]), int(arena.open_bottom * size[1]))
    painted = []
    for _ in range(12):
        thrifty.canvas.fill("magenta")
        unpainted = pixels(thrifty)
        thorough.view.refresh()
        for exhibit in (thrifty, thorough):
            exhibit.run(STEP, step=STEP)
        assert (pixels(thrifty)[:, field] == pixels(thorough)[:, field]).all()
        touched = pixels(thrifty) != unpainted
        assert (touched.all(axis=0) == touched.any(axis=0)).all()  # whole rows, or nothing
        painted.append(touched.all(axis=0))
    assert not np.all(painted)
    assert all(np.any(painted[start : start + 4], axis=0).all() for start in range(9))


def test_figures_follow_within_an_eighth_of_a_second_and_a_press_at_once():
    exhibit = Exhibit((960, 540)).run(0.5)
    for _ in range(30):
        exhibit.run(STEP, step=STEP)
        (figures,) = (text for text in exhibit.texts() if text.startswith("t = "))
        assert abs(exhibit.lab.sim.t - float(figures.split()[2])) <= 0.125 + 0.05  # and rounding
    texts = exhibit.press("right", "faster").run(STEP, step=STEP).texts()
    assert "α = 1.05" in texts
    assert any("Speed 15" in text for text in texts)
