"""Seeded random visitors. The player itself checks the counts after every intent and frame."""

import json
import math
import random

import numpy as np
import pytest

from lvgame.game.actions import Action, Pick, Press, Slide, TapField, TapPhase
from lvgame.game.challenges import CHALLENGES
from lvgame.game.pauses import AutoPause
from lvgame.game.scenes.menu import Menu
from lvgame.game.status import status
from lvgame.model.preset import Observations, Preset
from lvgame.model.presets import models, shipped_presets

DEFAULT = shipped_presets()["default"]
BARE = Preset("bare", DEFAULT.model, DEFAULT.values)
FLAT = Preset(
    "flat", DEFAULT.model, DEFAULT.values, 0, observed=Observations((0.0,), ((5.0,), (0.0,)))
)
STAFF = (Action.QUIT, Action.INPUT_TEST)
VISITORS = [action for action in Action if action not in STAFF]
ARROWS = [Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.CONFIRM, Action.CONFIRM]
GAUGES = sorted({name for model in models().values() for name in model.parameters})
SLIDERS = [*GAUGES, "effort", "food", "nothing"]

SETTINGS = {
    "default": {"moving": True},
    "no challenges": {
        "challenges": (),
        "playlist": ("bot", "scores"),
        "auto_pause": AutoPause.PEAKS,
    },
    "no gauges": {"parameters": frozenset(), "playlist": ("tweak",), "initials": False},
    "one bare preset": {"start": BARE, "presets": {"bare": BARE}, "own_presets": {"bare": BARE}},
    "start not on offer": {"presets": {"flat": FLAT}, "scores": False, "speed": 0.0},
    "thin": {"density": 0.001, "speed": 50.0, "playlist": tuple(CHALLENGES)},
    "thick": {"density": 1e6, "particle_cap": 100, "reduced_motion": True, "moving": True},
}


def random_intent(rng, actions):
    if rng.random() < 0.8:
        action = rng.choice([*actions, None] if rng.random() < 0.5 else ARROWS)
        return Press(action, fine=rng.random() < 0.2, repeat=rng.random() < 0.1)
    share = rng.choice([0, 1, rng.random(), -0.2, 1.2])
    animals = [rng.choice([0, -3, 1e-320, 1e12, 10 ** rng.uniform(-3, 3)]) for _ in range(2)]
    return rng.choice(
        [
            Pick(rng.randrange(12), rng.choice([-1, 1])),
            Slide(rng.choice(SLIDERS), share),
            TapField(rng.random(), rng.choice([0, 1, rng.random()])),
            TapPhase(*animals),
        ]
    )


def read_the_screen(player):
    """Everything that the view would say or draw exists and is finite."""
    scene, shared = player.game.scene, player.game.shared
    say = shared.preferences.language.say
    json.dumps(status(player.game), allow_nan=False)
    words = [shared.preferences.language.text(f"hint.{hint.label}") for hint in scene.hints]
    words.append(say(shared.toast or ""))
    if isinstance(scene, Menu):
        item = scene.page.items[scene.index]
        words += map(say, (scene.page.title, item.label, item.detail, item.value))
    if scene.lab:
        words.append(player.narration)
        assert np.isfinite(scene.lab.outlook.path).all()
    assert "{" not in "".join(words)
    assert np.isfinite(scene.sim.history.since(scene.sim.t - 1)).all()
    assert all(map(math.isfinite, (*(scene.sim.twin or ()), *(scene.sim.averages.value or ()))))


def mash(player, rng, turns, actions=VISITORS):
    scenes = set()
    for _ in range(turns):
        player.send(random_intent(rng, actions))
        if rng.random() < 0.6:
            player.frame(rng.choice([0, 1e-9, 1 / 60, 1 / 60, 0.1, 0.1, 3600]))
        read_the_screen(player)
        scenes.add(player["scene"])
    return scenes


@pytest.mark.parametrize("name", SETTINGS)
def test_mashing_under_any_settings(play, name):
    mash(play(seed=1, **SETTINGS[name]), random.Random(name), 300, list(Action))


@pytest.mark.parametrize("name", SETTINGS)
@pytest.mark.slow
def test_no_visitor_can_leave_the_kiosk_or_write_a_file(play, name):
    player, rng = play(kiosk=True, idle_seconds=1.0, **SETTINGS[name]), random.Random(name)
    for _ in range(3):
        mash(player, rng, 80)
        player.wait(1.5)
        assert player["scene"] == "attract"
    assert player.requests == []


@pytest.mark.slow
def test_mashing_from_every_preset(play):
    rng = random.Random(2)
    for preset in shipped_presets():
        mash(play(preset), rng, 30)


@pytest.mark.parametrize("challenge", CHALLENGES)
@pytest.mark.slow
def test_mashing_through_a_round_and_its_result(play, challenge):
    player, rng = play(), random.Random(challenge)
    player.game.start_challenge(challenge)
    staying = [action for action in VISITORS if action is not Action.BACK]
    scenes = mash(player, rng, 200, staying)
    while player["scene"] == "challenge":
        player.game.scene.challenge.update(0.25)
        if player.game.scene.challenge.finished:
            player.frame()
    player.wait(1)
    assert "challenge" in scenes | mash(player, rng, 30) and player["result"]


@pytest.mark.parametrize("model", models().values(), ids=models())
@pytest.mark.slow
def test_values_at_the_hard_limits(play, model):
    rng = random.Random(model.name)
    usual = next(preset for preset in shipped_presets().values() if preset.model is model)
    for experiment in (None, "chance", "euler") * 3:
        values = {
            name: float(rng.choice([*parameter.limits, usual.values[name]]))
            for name, parameter in model.parameters.items()
        }
        player = play(start=Preset("edge", model, values), density=rng.choice([0.001, 4, 1e6]))
        if experiment:
            player.choose("mathematics", experiment)
        player.press("maths")
        for action in ("add_prey", "right", "remove_predators", "down", "left"):
            player.frame()
            read_the_screen(player)
            player.press(action)
