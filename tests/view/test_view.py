"""The whole picture: it survives anything, shows what it is given, and can be read."""

import random
from dataclasses import replace

import numpy as np
import pygame
import pytest

from lvgame.game.actions import Action, Device, Press
from lvgame.habitats import colours
from lvgame.model.preset import Observations
from lvgame.model.presets import models, resolve, shipped_presets
from lvgame.view.kit import theme, typeface
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.kit.typeface import Weight
from lvgame.view.view import View
from tests.view.exhibit import SCREENS, Exhibit

VISITORS_ACTIONS = [action for action in Action if action not in (Action.QUIT, Action.INPUT_TEST)]


def mash(exhibit, chance, frames):
    for _ in range(frames):
        width, height = exhibit.canvas.get_size()
        place = chance.randrange(width), chance.randrange(height)
        intent = chance.choice(
            (
                Press(chance.choice(VISITORS_ACTIONS)),
                Press(chance.choice(VISITORS_ACTIONS[:6])),
                exhibit.view.drag(*place) or exhibit.view.touch(*place),
            )
        )
        exhibit.game.handle(intent)
        exhibit.devices.device = chance.choice(list(Device))
        exhibit.run(0, step=chance.choice((1 / 60, 0.1)))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("size", [(320, 320), (800, 480), (480, 800), (2000, 320)])
@pytest.mark.slow
def test_mashing_and_tapping_never_raise(size):
    exhibit = Exhibit(size, particle_cap=3000)
    mash(exhibit, random.Random(size[0]), 400)
    assert exhibit.texts()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("model", models())
@pytest.mark.slow
def test_values_at_the_hard_limits_are_drawn(model, monkeypatch):
    monkeypatch.setattr(View, "_draw_field", lambda *_: None)
    chance = random.Random(model)
    in_space = resolve(shipped_presets(), model=model).space
    for _ in range(2 if in_space else 12):  # the four share their code, and are dear to start
        parameters = models()[model].parameters.values()
        changes = [(p.name, chance.choice(p.limits)) for p in parameters if chance.random() < 0.5]
        start = resolve(shipped_presets(), model=model, changes=changes)
        exhibit = Exhibit((800, 480), start=start, particle_cap=500)
        for action in ("plots", "add_prey", "maths", "back"):
            exhibit.lab.log_scale = chance.random() < 0.5
            assert exhibit.press(action).run(0.2, step=0.1).texts()


@pytest.mark.parametrize("width", [1, 3])
def test_a_curve_of_two_points_never_lets_pygame_read_past_them(width, monkeypatch):
    given, draw = [], pygame.draw.aalines
    monkeypatch.setattr(pygame.draw, "aalines", lambda *a: given.append(len(a[3])) or draw(*a))
    canvas = opaque((20, 20))
    draw_curve(canvas, np.array([2 + 10j, 17 + 10j]), theme.TEXT, width)
    assert min(given) >= 3
    assert [x for x in range(20) if canvas.get_at((x, 10)).r > 100] == list(range(2, 18))


def test_a_sentence_just_too_long_for_a_line_is_set_as_two_even_ones():
    sentence = "You feasted and waited, and the sardines came back again."
    room = typeface.width(sentence, 40, Weight.REGULAR) - 1
    lines = typeface.wrap(sentence, 40, Weight.REGULAR, room)
    assert lines[1] == "again."
    assert typeface.evened(lines, 40, Weight.REGULAR) == [
        "You feasted and waited, and",
        "the sardines came back again.",
    ]


def test_an_operators_words_are_shown_as_typed_and_wrap():
    title, caption = "{number} 100% %s\tsure\0", "Wörter " * 42
    texts = {"title": {"": title}, "caption": {"": caption}, "prey": {"": "W" * 40}}
    seen = Observations((0.0, 0.5), ((1.0, 1e9), (0.0, 0.0)))
    own = replace(shipped_presets()["default"], id="own", texts=texts, observed=seen)
    exhibit = Exhibit(start=own, own_presets={"own": own}, title="{t} " * 50).run(0.1)
    assert title in exhibit.texts()
    for act in ("own", "title"):
        shared = exhibit.game.shared
        shared.settings = replace(shared.settings, playlist=(act,))
        exhibit.game.start_attract()
        long = [w for w in exhibit.run(0.1).view.words if len(w.text) > 190]
        assert sum(w.place.h for w in long) > 2 * long[0].pixels and all(w.whole for w in long)
    exhibit.press("confirm").run(0.1)
    long = [words for words in exhibit.view.words if words.text == caption]
    assert len(long) > 1 and all(words.whole for words in long)


def test_a_resized_window_is_laid_out_afresh():
    exhibit = Exhibit((1280, 720)).run(0.1)
    exhibit.canvas = opaque((600, 1000))
    assert all(exhibit.canvas.get_rect().contains(w.place) for w in exhibit.run(0).view.words)


def test_a_press_shows_in_the_next_frame():
    exhibit = Exhibit().press("maths").run(0.1)
    assert "α = 1.05" in exhibit.press("right").run(0, step=1 / 60).texts()
    assert "α = 1,05" in exhibit.press("language").run(0, step=1 / 60).texts()


def test_the_screen_says_what_a_particle_stands_for_above_the_cap():
    exhibit = Exhibit(particle_cap=100, start=shipped_presets()["coexistence"]).press("pause")
    assert "Too many to draw, so now 1.3 particles per animal" in exhibit.run(0.1).texts()


@pytest.mark.parametrize("act", ["title", "swarm", "tweak", "hudson-bay", "bot", "scores"])
def test_no_words_stand_still_in_attract_mode(act, monkeypatch):
    monkeypatch.setattr(View, "_draw_field", lambda *_: None)
    exhibit = SCREENS[f"attract-{act}"](Exhibit(particle_cap=2000))
    before = {(w.text, *w.place) for w in exhibit.run(0.1).view.words}
    assert before.isdisjoint((w.text, *w.place) for w in exhibit.skip(4).run(0.1).view.words)


def luminance(colour):
    linear = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour)
    return sum(c * weight for c, weight in zip(linear, (0.2126, 0.7152, 0.0722), strict=True))


SPECIES_INKS = [colours.for_text(each) for each in (colours.MINT, colours.RED, *colours.RIVALS)]


@pytest.mark.parametrize("ink", [theme.TEXT, theme.MUTED, theme.ACCENT, *SPECIES_INKS])
def test_text_keeps_its_contrast_even_on_a_panel_over_solid_prey(ink):
    over_prey = theme.mix(colours.MINT, theme.PANEL, theme.PANEL_OPACITY / 255)
    for ground in (over_prey, theme.HIGHLIGHT, theme.KEY):
        light, dark = (luminance(pygame.Color(c).normalize()[:3]) for c in (ink, ground))
        assert (light + 0.05) / (dark + 0.05) >= 4.5


def test_a_key_shown_in_the_menu_works_there_once():
    exhibit = SCREENS["menu-animals"](Exhibit()).run(0)
    assert "D" in exhibit.texts()
    assert exhibit.press("density").lab.density == 25
    exhibit = SCREENS["menu-settings"](Exhibit()).press("mute")
    assert exhibit.game.shared.preferences.muted
