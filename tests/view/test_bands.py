"""Frames that repaint part of the canvas, against frames that repaint all of it."""

import numpy as np
import pygame
import pytest

from lvgame.base.language import Phrase
from tests.view.exhibit import Exhibit

STEP = 1 / 60


def pixels(exhibit):
    return pygame.surfarray.array2d(exhibit.canvas)


@pytest.mark.parametrize("size", [(803, 487), (540, 960)])
@pytest.mark.parametrize("density", [4, 1000])
def test_the_field_is_always_fresh_and_every_row_is_repainted_within_eight_frames(size, density):
    thrifty, thorough = (Exhibit(size, density=density).run(0.5) for _ in range(2))
    arena = thrifty.view.arena(size)
    field = slice(int(arena.open_top * size[1]), int(arena.open_bottom * size[1]))
    painted = []
    for _ in range(16):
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
    assert all(np.any(painted[start : start + 8], axis=0).all() for start in range(9))
    below = np.array(painted)[:, field.stop :]
    assert all(below[start : start + 4].any(axis=0).all() for start in range(13))


def test_messages_over_the_field_show_in_every_frame():
    exhibit = Exhibit((960, 540)).run(0.5).press("pause")
    exhibit.game.shared.governor.effects_shed = True
    exhibit.game.shared.tell(Phrase("toast.auto_paused", {"t": 50}), 5)
    exhibit.run(0.5)
    arena = exhibit.view.arena((960, 540))
    over_field = [
        words.place
        for words in exhibit.view.words
        if arena.open_top < words.place.centery / 540 < arena.open_bottom
    ]
    assert len(over_field) == 4  # the caption, the notice, the pause and the toast

    def lettering():
        picture = pygame.surfarray.array3d(exhibit.canvas).min(axis=2) > 80
        return [picture[p.left : p.right, p.top : p.bottom].sum() for p in over_field]

    expected = lettering()
    assert min(expected) > 30
    for _ in range(8):
        exhibit.run(STEP, step=STEP)
        assert lettering() == pytest.approx(expected, rel=0.1)


def test_figures_follow_within_an_eighth_of_a_second_and_a_press_at_once():
    exhibit = Exhibit((960, 540)).run(0.5)
    for _ in range(30):
        exhibit.run(STEP, step=STEP)
        (figures,) = (text for text in exhibit.texts() if text.startswith("t = "))
        assert abs(exhibit.lab.sim.t - float(figures.split()[2])) <= 0.125 + 0.05  # and rounding
    texts = exhibit.press("right", "faster").run(STEP, step=STEP).texts()
    assert "α = 1.05" in texts
    assert any("Speed 15" in text for text in texts)
