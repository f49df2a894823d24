"""Animals and habitats outside the field, and the sheets that keep their pictures."""

import numpy as np
import pygame
import pytest

from lvgame.habitats.cast import cast
from lvgame.habitats.catalogue import animals, habitats
from lvgame.habitats.drawing import dots
from lvgame.view.kit.compat import opaque
from lvgame.view.pictures.stills import paint, still
from lvgame.view.scenery.portraits import draw_animal, portrait
from lvgame.view.scenery.raster import centred
from lvgame.view.scenery.sprites import Allowance, SpriteSheet


def member(name):
    return cast(None, [name], []).members[0]


def solid(picture):
    return pygame.surfarray.array_alpha(picture) > 127


@pytest.mark.parametrize("name", animals())
def test_a_portrait_fills_its_square_is_never_cut_and_moves_if_the_animal_does(name):
    frames = [solid(portrait(member(name), 96, frame)) for frame in range(16)]
    assert np.ptp(np.argwhere(frames[0]), axis=0).max() > 0.7 * 96
    ever = np.any(frames, axis=0)
    assert ever[[0, -1]].sum() + ever[:, [0, -1]].sum() == 0
    assert (ever != frames[0]).any() == bool(animals()[name].beat)


@pytest.mark.parametrize("habitat", habitats())
def test_the_animals_of_a_habitat_differ_in_silhouette_or_size(habitat):
    residents = habitats()[habitat].animals
    shapes = [solid(portrait(member(animal.name), 64)) for animal in residents]
    for i, one in enumerate(shapes):
        for j, other in enumerate(shapes[:i]):
            assert (one ^ other).sum() > 0.15 * (one | other).sum(), (residents[i], residents[j])


def test_a_portrait_can_face_left_in_a_players_colour():
    own, players = portrait(member("fox"), 64), portrait(member("fox"), 64, 0, True, (0, 0, 255))
    assert (solid(players) == solid(own)[::-1]).all()
    assert pygame.surfarray.array3d(players)[solid(players)].mean(axis=0).argmax() == 2


@pytest.mark.parametrize("heading", [0, np.pi / 2, 4])
def test_a_large_animal_is_drawn_where_and_as_long_as_asked(heading):
    canvas = opaque((400, 400))
    draw_animal(canvas, member("diamond"), (180, 210), 200, heading, 0)
    body = np.argwhere(pygame.surfarray.array3d(canvas)[..., 1] > 170)
    assert body.mean(axis=0) == pytest.approx((180, 210), abs=3)
    assert np.ptp(body @ (np.cos(heading), np.sin(heading))) == pytest.approx(200, rel=0.1)


def test_every_habitat_has_a_still_of_its_own():
    for habitat in habitats().values():
        paint(habitat, at_once=True)
    stills = [still(habitat, (160, 90), 0.5) for habitat in habitats().values()]
    assert {each.get_size() for each in stills} == {(160, 90)}
    assert len({pygame.transform.average_color(each)[:3] for each in stills}) == len(stills)


def test_a_sheet_keeps_to_its_memory_and_to_its_allowance_for_painting():
    painted = []

    def painter(frame, scale):
        painted.append(frame)
        return centred(dots([(0, 0, 50)], (255, 255, 255)), scale)

    allowance, canvas = Allowance(), opaque((100, 100))
    sheet = SpriteSheet(painter, frames=8, most_bytes=200_000, allowance=allowance)
    for turn, length in enumerate(np.linspace(40, 65, 40), 1):
        allowance.renew(1e9)
        sheet.draw(canvas, np.full((2, 8), 50.0), np.full(8, length), np.arange(8))
        assert len(painted) == min(turn, 8)
        assert sheet.bytes_held < 200_000 + 8 * 4 * 80 * 80
