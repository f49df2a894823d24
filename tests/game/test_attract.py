"""Attract mode, the kiosk's idle return and its daily counts."""

from dataclasses import replace
from itertools import groupby

import pytest

from lvgame.base.language import shipped_languages
from lvgame.game.actions import KEYBOARD_1, MOUSE, Action, Pick, Press, Slide, TapField, TapPhase
from lvgame.game.challenges import CHALLENGES
from lvgame.game.settings import Settings
from lvgame.game.shared import Request
from lvgame.game.status import status
from lvgame.game.tour import Tour
from lvgame.habitats.catalogue import habitats
from lvgame.model.presets import shipped_presets

ENGLISH = shipped_languages()["en"]
TWO_LANGUAGES = {"en": ENGLISH, "xx": replace(ENGLISH, code="xx", name="Other")}


def everything(player):
    """All that a visitor can change."""
    lab = player.game.lab
    switches = lab.plots, lab.maths, lab.log_scale, lab.auto_pause, lab.last_released, lab.chosen
    now = {**status(player.game), "frame": 0, "result": None}
    return now, switches, lab.sim.experiment, player.game.shared.preferences


def meddle(player):
    player.choose("mathematics", "chance")
    for path in (("time", "auto_pause"), ("mathematics", "log_scale"), ("settings", "volume")):
        player.choose(*path)
        player.press("left", "back", "back")
    player.choose("settings", "reduced_motion")
    player.press("back", "back", "down", "right", "faster", "density", "maths", "language")
    player.press("mute", "add_predators", "pause")


def longest_empty_spell(counts):
    return (
        max((len(list(run)) for empty, run in groupby(n < 15 for n in counts) if empty), default=0)
        / 10
    )


@pytest.mark.slow
def test_the_whole_playlist_plays_silently_and_begins_again(play):
    player, acts, counts, alphas = play(kiosk=True), [], [], set()
    scene, shown = player.game.scene, [act for act in Settings().playlist if act != "scores"]
    while scene.acts <= len(shown):
        player.frame()
        acts.append(scene.act)
        counts.append(sum(player["particles"].values()))
        if scene.act == "tweak":
            alphas.add(player["parameters"]["alpha"])
        if scene.round:
            played = scene.round.challenge
        assert player.game.countdown is None
    assert [act for act, _ in groupby(acts)] == [*shown, "title"]
    assert longest_empty_spell(counts) == 0
    assert (min(alphas), max(alphas)) == (1, 1.6)
    assert played.finished and played.stars == 3
    assert player["scene"] == "attract" and player["result"] is None
    assert not (player.cues or player.tallies or player.game.shared.scores.best(played.id))


def test_the_tour_passes_through_every_habitat_and_finds_a_new_preset():
    ours = replace(shipped_presets()["damped"], id="ours", habitat="plain")
    tour = Tour(Settings(presets={**shipped_presets(), "ours": ours}))
    stops = [tour.next_stop() for _ in range(len(habitats()) + 1)]
    assert {stop.cast.habitat.name for stop in stops if not stop.space} == set(habitats())
    assert ours in stops and sum(bool(stop.space) for stop in stops) == 1


def test_the_tour_leaves_out_presets_whose_animals_vanish(play):
    offered = {name: shipped_presets()[name] for name in ("over-predation", "default")}
    tour = Tour(Settings(presets=offered))
    assert [tour.next_stop().id for _ in range(3)] == ["default"] * 3
    del offered["default"]
    assert play(kiosk=True, presets=offered, playlist=("tour",)).game.scene.act == "title"


def test_a_busy_kiosk_still_shows_every_game_and_lesson(play):
    games, lessons = (play(kiosk=True, playlist=(act,)).game for act in ("bot", "lesson"))
    for game, expected in ((games, CHALLENGES), (lessons, Settings().lessons)):
        shown = []
        for _ in expected:
            scene = game.scene
            shown.append(scene.round.challenge.id if scene.round else scene.question.lesson.id)
            game.start_attract()
        assert shown == list(expected)


def test_only_tables_with_scores_are_shown(play):
    game = play(kiosk=True, playlist=("scores",)).game
    assert game.scene.act == "title"
    game.shared.scores.add("pest-control", "ABC", 10, 1)
    game.start_attract()
    assert (game.scene.act, game.scene.scored_games) == ("scores", ["pest-control"])


@pytest.mark.parametrize(("source", "scene"), [(MOUSE, "explore"), (KEYBOARD_1, "welcome")])
def test_whoever_touches_the_spirals_gets_them(play, source, scene):
    player = play(kiosk=True, playlist=("spirals",))
    waves = player.game.scene.sim
    player.press(None, source=source)
    assert (player["scene"], player.game.scene.sim is waves) == (scene, source is MOUSE)


@pytest.mark.parametrize("act", ["lesson", "scores", "hunt"])
def test_a_museums_preset_wins_over_an_act_or_a_game_of_the_same_id(play, act):
    own = {act: replace(shipped_presets()["damped"], id=act)}
    player = play(kiosk=True, playlist=(act,), own_presets=own, lessons={}, scores=False)
    assert player["preset"] == act


def test_the_swarm_is_a_swarm(play):
    player = play(kiosk=True, playlist=("swarm",), particle_cap=500_000)
    assert sum(player["particles"].values()) > 100_000


@pytest.mark.parametrize("start", [(0, 0), (0, 8), (15, 0)])
def test_it_never_rests_on_an_empty_field_or_a_finished_run(play, start):
    default = shipped_presets()["default"]
    values = {**default.values, "prey0": start[0], "predator0": start[1], "alpha": 2}
    own = {"own": replace(default, id="own", values=values)}
    player = play(kiosk=True, playlist=("own",), own_presets=own)
    counts = [
        0 if player.game.scene.sim.stopped else sum(player["particles"].values())
        for _ in player.frames(20)
    ]
    assert longest_empty_spell(counts) < 1.5


def test_any_input_leaves_for_a_fresh_game_and_does_nothing_else(play):
    fresh = everything(play(languages=TWO_LANGUAGES))
    player = play(playlist=("tweak",), languages=TWO_LANGUAGES)
    presses = [Press(a) for a in (*Action, None) if a not in (Action.QUIT, Action.INPUT_TEST)]
    for intent in (*presses, Pick(0), Slide("alpha", 1), TapField(0.5, 0.5), TapPhase(1, 1)):
        player.press("right", "density")
        player.choose("settings", "attract")
        player.frame()
        player.cues.clear()
        player.send(intent)
        player.press("right", "left", "faster", repeat=True)  # still held
        assert everything(player) == fresh
        assert not (player.cues or player.requests)


def finish_a_round(player):
    player.choose("challenges", "rich-meadow")
    while player["scene"] == "challenge":
        player.press("confirm", "left")
        player.frame()


SCENES = {
    "explore": lambda player: None,
    "menu": lambda player: player.choose("time"),
    "lesson": lambda player: player.choose("lessons", "Bad luck"),
    "welcome": lambda player: player.choose("welcome"),
    "help": lambda player: player.press("help"),
    "scores": lambda player: player.choose("challenges", "scores"),
    "challenge": lambda player: player.choose("challenges", "calm-the-cycle"),
    "result": finish_a_round,
    "input test": lambda player: player.press("input_test"),
    "attract": lambda player: player.choose("settings", "attract"),
}


@pytest.mark.parametrize("scene", SCENES)
def test_an_idle_kiosk_returns_from_every_scene_and_restores_everything(play, scene):
    player = play(kiosk=True, idle_seconds=3, languages=TWO_LANGUAGES)
    player.press(None, "next_preset")
    meddle(player)
    SCENES[scene](player)
    player.wait(2.5)
    assert (player["scene"], player["language"]) == (scene, "xx")
    player.wait(0.6)
    assert (player["scene"], player["language"]) == ("attract", "en")
    player.press(None, "next_preset")
    assert everything(player) == everything(play(languages=TWO_LANGUAGES))


def test_the_staffs_input_test_does_not_bring_back_a_visitors_changes(play):
    player = play(kiosk=True, idle_seconds=1, welcome=False)
    player.press(None, "right")
    player.wait(1.1)
    player.press("input_test", "input_test")
    assert everything(player) == everything(play())
    player.press("quit")
    assert player.requests == [Request.QUIT]


def test_the_last_ten_seconds_are_counted_down_and_any_key_cancels(play):
    player = play(kiosk=True, welcome=False)
    player.press(None)
    player.wait(55, frame=0.5)
    assert player.game.countdown == 5
    player.press(None)
    shown = []
    while player["scene"] == "explore":
        shown.append(player.game.countdown)
        player.frame(1)
    assert shown == [None] * 50 + list(range(10, 0, -1))


def test_a_stuck_button_neither_keeps_attract_mode_away_nor_ends_it(play):
    player = play(kiosk=True, idle_seconds=2, welcome=False)
    player.press(None, "right")
    scenes = []
    for _ in player.frames(5):
        player.press("right", repeat=True)
        scenes.append(player["scene"])
    assert [scene for scene, _ in groupby(scenes)] == ["explore", "attract"]
    assert player.game.lab.sim.system.values["alpha"] > 1.5


def test_the_plain_game_never_interrupts(play):
    player = play(idle_seconds=1)
    player.wait(100, frame=1)
    assert (player["scene"], player.game.countdown) == ("explore", None)


@pytest.mark.parametrize("challenge", CHALLENGES)
def test_a_challenge_starts_the_same_for_the_same_seed(play, challenge):
    starts = []
    for player in (play(seed=5), play(seed=5, kiosk=True, playlist=("bot",)), play(seed=6)):
        player.game.start_challenge(challenge)
        starts.append(player["parameters"])
    assert starts[0] == starts[1] != starts[2]


def test_visits_time_presets_and_challenges_are_counted(play):
    player = play(kiosk=True, idle_seconds=5, welcome=False)
    for _ in range(2):
        player.wait(1)
        player.press("next_preset")
        player.wait(2)
        player.press("next_model")
        player.choose("challenges", "pest-control")
        player.wait(1)
        player.press("back")
        player.wait(5.1)  # nobody is there, so this is not time spent
    player.game.start_challenge("pest-control", autoplay=True)
    assert player.tallies == {
        ("visits", ""): 2,
        ("seconds", ""): pytest.approx(6),
        ("preset", "damped"): 2,
        ("challenge", "pest-control"): 2,
    }
