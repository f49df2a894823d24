"""Each sentence is held against a state where it is true, and against one where it is not."""

import random
from dataclasses import replace
from itertools import groupby, product

import numpy as np
import pytest

from lvgame.base.language import PLACEHOLDER, shipped_languages
from lvgame.game.narration.moment import Moment
from lvgame.game.narration.narrator import READING
from lvgame.game.narration.truths import truths
from lvgame.game.narration.words import narrate
from lvgame.model.analysis import Ending, study
from lvgame.model.breakdown import Breakdown, Cause
from lvgame.model.integrate import State
from lvgame.model.presets import resolve, shipped_presets
from lvgame.model.theory import Outcome

LANGUAGES = shipped_languages()
FILES = {
    "growth": 'N = "r*N*(1 - N/K) + i"\n[parameters]\nr = 1\nK = 50\ni = 0\n[start]\nN = 5',
    "boom": 'N = "r*N"\n[parameters]\nr = 1\n[start]\nN = 5',
    "catch": 'N = "N*(1 - N/100) - 30"\n[start]\nN = 20',
    "hinge": 'N = "N*sqrt(1 - t)"\n[start]\nN = 20',
}


@pytest.fixture
def preset(tmp_path):
    def make(name, changes=()):
        if name not in FILES:
            return resolve(shipped_presets(), name, None, dict(changes).items())
        (tmp_path / "model.toml").write_text("[equations]\n" + FILES[name])
        return resolve(shipped_presets(), None, tmp_path / "model.toml", dict(changes).items())

    return make


def moment_of(system, **how):
    state, known = State(system.start), study.equilibria(system)
    ending = how.pop("ending", None) or study.ending(system, known, state)
    endings = study.including(ending, study.endings(system, known), system, state)
    t, density = how.pop("t", 0.0), how.pop("density", 4)
    return Moment(system, t, system.start, density, known, ending, endings, **how)


def at(prey, predators, **more):
    return {"prey0": prey, "predator0": predators, **more}


CHANCE, MATHS = {"smooth": (5.0, 5.0)}, {"maths": True}
ALIKE = {"K1": 65, "a12": 1, "a21": 1, "prey0": 1}
# The key and a preset; values and circumstances where it is true; and those where it is not.
CASES = [
    ("empty", "default", (at(0, 0),), (at(0, 1),)),
    ("gone", "coexistence", ({"prey0": 0},), ({"prey0": 1e-9},)),
    ("lost_by_chance", "default", (at(0, 5), CHANCE), (at(0, 5), {"smooth": (0.0, 5.0)})),
    ("no_food", "default", (at(0, 5),), (at(0.01, 5),)),
    ("unchecked", "default", (at(5, 0),), (at(5, 0, harvest=1),)),
    ("levels_off", "damped", (at(5, 0),), (at(5, 0, harvest=0.9),)),
    ("cascade", "kelp-forest", ({"otters0": 0},), ({"otters0": 0, "n": 0.85},)),
    ("cascade", "kelp-forest", ({"otters0": 0.1, "h": 1},), ({"otters0": 0.1, "h": 0.1},)),
    ("hidden", "default", (at(0.1, 5),), (at(0.1, 5), {"density": 25})),
    ("hidden_number", "default", (at(0.1, 5), MATHS), (at(0.1, 5),)),
    ("fading", "predator-collapse", (at(9, 0.1),), (at(9, 0.1, K=40),)),
    ("doomed", "kelp-forest", ({"h": 1},), ({"h": 0.1},)),
    ("all_doomed", "too-few", ({"moose0": 39},), ({},)),
    ("too_few", "too-few", ({"moose0": 39},), ({"moose0": 45, "wolves0": 30},)),
    ("overharvested", "default", ({"harvest": 1.5},), ({"harvest": 0.9},)),
    ("harvest_matches", "default", ({"harvest": 1},), ({"harvest": 1.1},)),
    ("slow_eaters", "limit-cycle", ({"h": 1.5},), ({"h": 0.9},)),
    ("too_little_food", "predator-collapse", ({},), ({"K": 36},)),
    ("wins", "coexistence", ({"a12": 1.2},), ({"a12": 1.15},)),
    # Rare and falling, but only until its overcrowded rival has thinned out.
    ("wins", "head-start", (at(69, 1),), (at(1.9, 100, a12=1.01, a21=2, r1=0.1),)),
    ("rivals_fierce", "head-start", ({},), ({"a12": 0.9},)),
    ("rivals_alike", "coexistence", (ALIKE,), (ALIKE | {"a12": 1.1, "a21": 1.1},)),
    ("rivals_share", "coexistence", ({"a12": 1.15},), ({"a12": 1.2},)),
    ("chance", "default", ({}, CHANCE), ({},)),
    ("balanced", "default", (at(10, 10),), (at(10, 10), CHANCE)),
    ("balanced", "damped", (at(35, 6.67),), (at(35, 7),)),
    ("unsettling", "limit-cycle", (at(17, 13),), (at(17, 11, K=55),)),
    ("settling", "limit-cycle", ({"K": 55},), ({"K": 60},)),
    ("levelling", "growth", ({},), ({"r": -1},)),
    ("endless", "boom", ({},), ({"r": -1},)),
    ("chase", "limit-cycle", ({"K": 60},), ({"K": 55},)),
    ("limit_cycle", "limit-cycle", ({}, MATHS), ({"K": 55}, MATHS)),
    ("repeats", "chaos", ({"K": 310},), ({"K": 100},)),
    ("seasons", "seasons", ({},), ({"s": 0},)),
    ("good_season", "seasons", ({}, {"t": 1}), ({}, {"t": 6})),
    ("hard_season", "seasons", ({}, {"t": 6}), ({"T": 20}, {"t": 6})),
    *(
        (key, "chaos", ({"K": 100}, {"ending": Ending(outcome)}), ({"K": 100},))
        for key, outcome in (
            ("chaos", Outcome.CHAOS),
            ("never_quite", Outcome.QUASI_PERIODIC),
            ("undecided", Outcome.UNDECIDED),
        )
    ),
    ("fed", "default", (at(11, 5),), (at(9, 5),)),
    ("hungry", "default", (at(9, 5),), (at(11, 5),)),
    ("hungry", "limit-cycle", (at(9, 5),), (at(9, 5, h=1.5),)),
    ("eaten", "default", (at(15, 11),), (at(15, 9),)),
    ("eaten", "damped", (at(50, 8),), (at(70, 8),)),
    ("outbreeds", "default", (at(5, 9),), (at(5, 11),)),
    ("crowded", "damped", (at(70, 8),), (at(50, 8),)),
    ("harvested", "default", (at(20, 8, harvest=0.3),), (at(20, 11, harvest=0.3),)),
    ("rising", "growth", ({},), ({"N0": 80},)),
    ("falling", "growth", ({"N0": 80},), ({},)),
]


@pytest.mark.parametrize(("key", "name", "true", "untrue"), CASES, ids=[case[0] for case in CASES])
def test_a_sentence_is_offered_where_it_is_true_and_only_there(preset, key, name, true, untrue):
    def offered(changes, how=()):
        moment = moment_of(preset(name, changes).system(), **dict(how))
        return [sentence for sentence in truths(moment) if sentence.key == key]

    assert not offered(*untrue)
    sentence, *_ = offered(*true)
    for language in LANGUAGES.values():
        holes = set(PLACEHOLDER.findall(language.strings[f"narration.{key}"]))
        assert holes - {"animals"} == sentence.roles.keys()


def test_every_sentence_has_a_case():
    keys = {key for key in LANGUAGES["en"].strings if key.startswith("narration.")}
    stops = {f"stopped.{cause.name.lower()}" for cause in Cause}
    assert keys == {f"narration.{key}" for key in {"noun", *stops, *(case[0] for case in CASES)}}


def test_a_species_that_can_arrive_is_not_called_gone(preset):
    moment = moment_of(preset("growth", {"N0": 0, "i": 2}).system())
    assert not {"empty", "gone"} & {sentence.key for sentence in truths(moment)}


def growth(v, x, y):
    """Of each species, for one animal: the equations of docs/models.md, written out again."""
    hunger = 1 / (1 + v["beta"] * v.get("h", 0) * x)
    prey = v["alpha"] * (1 - x / v.get("K", np.inf)) - v["beta"] * y * hunger
    predator = v["delta"] * x * hunger - v["gamma"] - v.get("m", 0) * y
    return prey - v["harvest"], predator - v["harvest"]


@pytest.mark.parametrize("name", ["default", "crowded-predators", "limit-cycle"])
def test_the_causes_given_for_a_random_state_are_true(name):
    start, chance, checked = shipped_presets()[name], random.Random(name), set()
    for _ in range(200):
        v = {key: value * chance.uniform(0.5, 2) for key, value in start.values.items()}
        v["harvest"] = chance.choice([0, chance.random()])
        x, y = chance.uniform(1, 150), chance.uniform(1, 30)
        now = growth(v, x, y)
        for sentence in truths(Moment(start.model.bind(v), 0.0, (x, y), 4)):
            own = sentence.roles.get("species", 0)
            uncrowded = growth(v | {"K": np.inf, "m": 0}, x, y)
            assert {
                "fed": now[1] > 0,
                "hungry": now[1] < 0 < growth(v, 1e9, y)[1],
                "eaten": now[0] < 0 < growth(v, x, 0)[0],
                "outbreeds": now[0] > 0,
                "crowded": now[own] < 0 < uncrowded[own],
                "harvested": now[own] < 0 < growth(v | {"harvest": 0}, x, y)[own],
            }[sentence.key], (sentence, v, x, y)
            checked.add(sentence.key)
    assert len(checked) >= 5


@pytest.mark.parametrize(
    ("name", "speed"),
    [
        *product(["default", "damped", "too-few"], [3, 10, 50]),
        *product(["prey-crash", "over-predation", "limit-cycle"], [None]),  # their own speeds
    ],
)
def test_a_sentence_stays_long_enough_to_read_and_is_true_all_the_while(play, name, speed):
    player, told = play(name, speed=speed, particle_cap=300), []
    lab = player.game.lab
    for _ in player.frames(25):
        now = Moment.of(lab.sim, lab.outlook, player["density"], maths=False)
        told.append(lab.narrator.sentence)
        assert told[-1] is None or told[-1] in truths(now)
    spells = [len(list(frames)) / 10 for sentence, frames in groupby(told) if sentence]
    assert spells and min(spells[:-1], default=READING) >= READING - 0.25


def test_a_quick_cycle_gets_one_sentence_and_a_pause_gets_the_cause(play):
    player = play()
    assert {player.narration for _ in player.frames(13)} == {
        "A rise in sardines feeds a rise in tuna. Then both fall, and it starts again."
    }
    player.press("pause")
    player.frame()
    assert player.narration == "Enough sardines to eat: tuna on the rise."


def test_the_seasons_are_told_in_turn(play):
    player = play("seasons")
    told = [key for key, _ in groupby(player.sentence for _ in player.frames(34))]
    assert told[-4:] == ["hard_season", "good_season"] * 2


def test_a_sentence_goes_at_once_when_a_visitor_makes_it_untrue(play):
    player = play()
    player.game.lab.set_value("harvest", 1.5)
    assert player.sentence == "overharvested"


def test_names_take_the_case_of_the_language_but_a_users_stay_as_typed(play, preset):
    lab = play("kelp-forest", {"otters0": 0}).game.lab
    lab.paused = True
    for _ in range(60):
        lab.update(0.1)
    english = "No otters means more urchins, and so a loss of kelp."
    assert narrate(lab, LANGUAGES["en"]) == english
    assert "mehr Seeigel und darum weniger Tang" in narrate(lab, LANGUAGES["de"])
    lab.preset = replace(lab.preset, texts={"species.otters": {"": "Enhydra"}})
    assert "No Enhydra means" in narrate(lab, LANGUAGES["en"])


@pytest.mark.parametrize(("name", "cure"), [("catch", "vanish with N"), ("hinge", "above zero")])
def test_a_breakdown_names_the_equation_and_the_cure(play, preset, name, cure):
    player = play(start=preset(name), speed=10)
    player.wait_for(lambda: player.game.lab.sim.stopped)
    assert "equation of N " in player.narration and cure in player.narration


@pytest.mark.parametrize("cause", Cause)
def test_every_cause_has_a_message_in_every_language(play, cause):
    lab = play().game.lab
    lab.sim.stopped = Breakdown(cause)
    for language in LANGUAGES.values():
        assert len(text := narrate(lab, language)) > 40 and "{" not in text
