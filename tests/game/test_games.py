"""What every game promises, on one seed. tests/game/table.py tries a hundred."""

from collections import Counter
from itertools import groupby

import pytest

from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.game.challenges import CHALLENGES
from lvgame.game.cues import Cue
from lvgame.game.rounds.round import ADVICE_SECONDS, BEAT
from lvgame.sim.commands import Release
from tests.game.rounds import (
    GAMES,
    HELD,
    PORTRAIT,
    Idle,
    beats,
    finished,
    name_of,
    own_tests,
    seated,
)

pytestmark = pytest.mark.parametrize("game", GAMES)
slow = pytest.mark.slow


def sentences(game, kind):
    prefix = f"challenge.{game}.{kind}."
    strings = shipped_languages()[ENGLISH].strings
    return {key.removeprefix(prefix) for key in strings if key.startswith(prefix)}


def varied_rounds(game):
    """Every player's round, seed after seed until each sentence has come up."""
    players, rounds = [(), (Idle,), *own_tests(game).PLAYERS.values()], []
    for seed in range(8):
        rounds += [finished(game, seed, *bots) for bots in players]
        for stage in getattr(own_tests(game), "STAGED", ()):
            rounds.append(finished(game, seed, Idle, Idle, stage=stage))
        advice = {beat.said for played in rounds for beat in played.diary}
        verdicts = {name_of(played.verdict) for played in rounds}
        if advice >= sentences(game, "advice") and verdicts >= sentences(game, "verdict"):
            break
    return rounds


def test_its_bot_earns_three_stars_in_under_a_minute(game):
    played = finished(game, 0)
    assert played.stars == 3
    assert played.elapsed == played.seconds
    assert played.clock < 60


def test_a_good_player_is_never_five_seconds_without_a_deed(game):
    lulls = groupby(finished(game, 0).diary, lambda beat: beat.deeds)
    assert max(len(list(lull)) for _, lull in lulls) * BEAT < 5


def test_the_animals_on_screen_are_the_models(game):
    played = finished(game, 0)
    for beat in played.diary:
        assert beat.counts == tuple(round(played.world.density * n) for n in beat.populations)


def test_catches_change_the_model_by_those_animals_and_are_marked_and_heard(game):
    played = seated(game, 0)
    world, taken, commands = played.world, Counter(), Counter()
    apply = world.sim.apply

    def watch(command):
        before = world.sim.populations
        apply(command)
        commands[command.player] += 1
        if isinstance(command, Release) and command.player and command.animals < 0:
            gone = before[command.species] - world.sim.populations[command.species]
            taken[command.player, command.species] += gone * world.density

    world.sim.apply = watch
    for _ in beats(played):
        if played.elapsed > 10:
            break
    assert dict(taken) == pytest.approx(dict(played.record.caught))
    marked = {mark.player for mark in played.record.marks}
    assert marked - {None} == set(commands) - {None} != set()
    assert set(played.cues) - {Cue.WARNING, Cue.GO}


def test_the_frame_rate_and_the_governor_change_nothing(game, play):
    def outcome(rate, shed):
        player = play()
        governor = player.game.shared.governor
        if shed:
            governor.effects_shed, governor.particle_limit = True, 10
        player.game.start_challenge(game, autoplay=True)
        played = player.game.scene.challenge
        for _ in range((played.count_in + 2) * rate):
            player.game.update(1 / rate)
        return played.score, played.world.sim.populations, [p.body.place for p in played.players]

    assert outcome(60, False) == outcome(23, True)


def test_every_sentence_has_a_test_of_its_truth(game):
    assert set(own_tests(game).ADVICE) == sentences(game, "advice")
    assert set(own_tests(game).VERDICTS) == sentences(game, "verdict")


def test_the_count_in_has_a_control_to_show(game):
    strings = shipped_languages()[ENGLISH].strings
    assert (f"challenge.{game}.steer" in strings) == bool(CHALLENGES[game].gait)
    assert CHALLENGES[game].gait or f"challenge.{game}.button" in strings


@slow
def test_its_bot_earns_three_stars_on_an_upright_screen(game):
    assert finished(game, 1, aspect=PORTRAIT).stars == 3


@slow
def test_idling_earns_no_star(game):
    assert finished(game, 0, Idle).stars == 0


@slow
@pytest.mark.parametrize("how", list(HELD)[:4])
def test_one_key_or_one_setting_earns_at_most_one(game, how):
    assert finished(game, 0, HELD[how]).stars <= 1


@slow
def test_advice_is_given_when_it_is_true_and_not_otherwise(game):
    """A sentence stays up long enough to be read, and so may outlast its truth by that long."""
    grace = round(ADVICE_SECONDS / BEAT) + 2
    given, withheld = set(), set()
    for played in varied_rounds(game):
        for index, beat in enumerate(played.diary):
            if beat.said:
                lately = played.diary[max(0, index - grace) : index + 1]
                assert any(beat.said in each.true for each in lately), beat
                given.add(beat.said)
            withheld |= sentences(game, "advice") - beat.true - {beat.said}
    assert given == withheld == sentences(game, "advice")


@slow
def test_each_verdict_is_given_where_it_is_true_and_not_otherwise(game):
    truths, rounds = own_tests(game).VERDICTS, varied_rounds(game)
    values = {name_of(played.verdict): played.verdict.values for played in rounds}
    assert set(values) == set(truths)
    for played in rounds:
        assert truths[name_of(played.verdict)](played, played.verdict.values), played.verdict
    for name, holds in truths.items():
        assert not all(holds(played, values[name]) for played in rounds), name
