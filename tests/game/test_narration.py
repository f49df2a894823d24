"""Each sentence is held against the equations of docs/models.md, written out again here."""

import random
from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest
from scipy.integrate import odeint

from lvgame.base.language import shipped_languages
from lvgame.game.actions import TapPhase
from lvgame.model.presets import shipped_presets


def growth(v, x, y):
    """Of each species, for one animal."""
    if "r1" in v:
        return v["r1"] * (1 - (x + v["a12"] * y) / v["K1"]), v["r2"] * (
            1 - (y + v["a21"] * x) / v["K2"]
        )
    hunger = 1 / (1 + v["beta"] * v.get("h", 0) * x)
    prey = v["alpha"] * (1 - x / v.get("K", np.inf)) - v["beta"] * y * hunger
    predator = v["delta"] * x * hunger - v["gamma"] - v.get("m", 0) * y
    return prey - v["harvest"], predator - v["harvest"]


def future(values, x, y):
    """The logarithms of both populations, a long time from now."""
    path = odeint(
        lambda logs, _: growth(values, *np.exp(logs)),
        np.log([x, y]),
        [0, 1000],
        mxstep=10**5,
        rtol=1e-5,
    )
    return path[-1]


def is_true(key, said, v, x, y):
    dx, dy = growth(v, x, y)
    without = {name: growth({**v, name: 0}, x, y) for name in ("harvest", "m")}

    def dies(species):
        return future(v, x, y)[species] < np.log((x, y)[species]) - 3

    return {
        "prey_rise": lambda: dx > 0 >= dy,
        "limit_cycle_again": lambda: dx > 0 >= dy and v["h"] > 0,
        "both_rise": lambda: dx > 0 < dy,
        "prey_fall": lambda: without["harvest"][0] <= 0 < dy and x <= v.get("K", np.inf),
        "prey_fished": lambda: dx <= 0 < without["harvest"][0],
        "prey_crowded": lambda: x > v["K"],
        "both_fall": lambda: dx <= 0 >= without["m"][1],
        "predators_crowded": lambda: dy <= 0 < without["m"][1],
        "balanced": lambda: max(abs(dx), abs(dy)) < 0.05,
        "settling": lambda: np.abs(growth(v, *np.exp(future(v, x, y)))).max() < 0.01,
        "unsettling": lambda: np.abs(growth(v, *np.exp(future(v, x, y)))).max() > 0.001,
        "overharvested": lambda: v["harvest"] >= v["alpha"] and dies(1),
        "harvest_matches": lambda: v["harvest"] == v["alpha"],
        "slow_eaters": lambda: growth(v, 1e12, 0)[1] < 1e-9,
        "too_little_food": lambda: dies(1),
        "fading_prey": lambda: x < 1 and dies(0),
        "fading_predator": lambda: y < 1 and dies(1),
        "fraction_prey": lambda: said["animals"] == x < 1,
        "fraction_predator": lambda: said["animals"] == y < 1,
        "rival_fraction": lambda: said["animals"] == (x, y)[said["one"] - 1] < 1,
        "rival_beaten": lambda: dies(said["one"] - 1),
        "rival_stronger": lambda: dies(said["other"] - 1),
        "rivals_fierce": lambda: growth(v, 0, v["K2"])[0] < 0 > growth(v, v["K1"], 0)[1],
        "rivals_share": lambda: growth(v, 0, v["K2"])[0] > 0 < growth(v, v["K1"], 0)[1],
    }[key]()


@pytest.mark.parametrize("name", ["default", "crowded-predators", "limit-cycle", "coexistence"])
def test_what_is_said_of_a_random_state_is_true(play, name):
    preset, rng = shipped_presets()[name], random.Random(name)
    player = play(speed=1)
    for _ in range(25):
        values = {n: value * rng.uniform(0.5, 2) for n, value in preset.values.items()}
        if "harvest" in values:
            values["harvest"] = rng.choice([0, 0, rng.random()])
        player.game.lab.load(replace(preset, values=values, speed=None))
        centre = player.game.lab.sim.system.theory.coexistence or (20, 20)
        for spread in (0.2, 1, 1, 5):
            player.send(TapPhase(*(n * np.exp(rng.uniform(-spread, spread)) for n in centre)))
            key, said = player.story.key.removeprefix("story."), player.story.values
            assert is_true(key, said, values, *player.populations), (
                key,
                values,
                player.populations,
            )


def test_a_cycle_is_told_in_its_four_quarters(play):
    player = play()
    told = [key for key, _ in groupby(player.story.key for _ in player.frames(7))]
    quarters = ["both_rise", "prey_fall", "both_fall", "prey_rise", "both_rise"]
    assert told[:5] == [f"story.{quarter}" for quarter in quarters]


def test_the_story_depends_on_the_state_and_not_the_time(play):
    player = play()
    player.press("pause")
    assert len({player.story.key for _ in player.frames(10)}) == 1


CASES = [
    ("default", {"prey0": 10, "predator0": 10}, {}, "balanced"),
    ("default", {}, {"speed": 50}, "cycles"),
    ("limit-cycle", {"prey0": 40}, {"speed": 50}, "limit_cycle"),
    ("limit-cycle", {"prey0": 5, "predator0": 5}, {}, "limit_cycle_again"),
    ("limit-cycle", {"prey0": 17, "predator0": 13}, {}, "unsettling"),
    ("limit-cycle", {"h": 1.5}, {}, "slow_eaters"),
    ("damped", {"prey0": 33, "predator0": 7}, {}, "settling"),
    ("damped", {"prey0": 40, "predator0": 8}, {}, "prey_fall"),
    ("damped", {"prey0": 70}, {}, "prey_crowded"),
    ("damped", {"predator0": 0}, {}, "prey_alone"),
    ("predator-collapse", {}, {}, "too_little_food"),
    ("predator-collapse", {"predator0": 0.1}, {}, "fading_predator"),
    ("default", {"harvest": 1}, {}, "harvest_matches"),
    ("default", {"harvest": 1.5}, {}, "overharvested"),
    ("default", {"harvest": 1.5, "prey0": 0.1}, {}, "fading_prey"),
    ("default", {"harvest": 1, "predator0": 0}, {}, "prey_harvested"),
    ("default", {"predator0": 0}, {}, "no_predators"),
    ("default", {"predator0": 0.1}, {}, "fraction_predator"),
    ("default", {}, {"density": 0.01}, "both_rise"),  # undrawn, but no mere fraction of an animal
    ("coexistence", {}, {"density": 0.01}, "rivals_share"),
    ("coexistence", {"prey0": 0}, {}, "rival_gone"),
    ("coexistence", {"K1": 65, "a12": 1, "a21": 1, "prey0": 1}, {}, "rivals_alike"),
    ("species-1-wins", {}, {}, "rival_stronger"),
    ("head-start", {"prey0": 69, "predator0": 1}, {}, "rival_beaten"),
    # Rare and falling, but only until its overcrowded rival has thinned out: species 1 wins.
    ("head-start", {"a12": 1.01, "a21": 2, "r1": 0.1, "prey0": 1.9, "predator0": 100}, {},
     "rivals_fierce"),
]  # fmt: skip


@pytest.mark.parametrize(("preset", "changes", "settings", "key"), CASES)
def test_each_situation_gets_its_sentence(play, preset, changes, settings, key):
    story = play(preset, changes, **settings).story
    assert story.key == f"story.{key}"
    for language in shipped_languages().values():
        assert "{" not in language.say(story)


@pytest.mark.parametrize("preset", ["crowded-predators", "coexistence"])
def test_individuals_are_never_said_to_hold_steady(play, preset):
    player = play(preset, speed=50)
    player.wait(4)
    assert player.story.key == "story.balanced"
    player.choose("experiments", "chance")
    assert {player.story.key for _ in player.frames(2)} == {"menu.chance.detail"}


def test_a_boom_beyond_the_limit_is_not_called_endless_while_predators_live(play):
    player = play(changes={"delta": 1e-9, "alpha": 5}, speed=50)
    player.wait(1)
    assert player.story.key == "story.too_large"
