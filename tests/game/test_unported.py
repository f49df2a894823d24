"""The challenges, judged by simulated players.

Run as a script, this prints the table of results in docs/challenges.md.
"""

import math
import random
import statistics
from collections import deque
from dataclasses import replace
from itertools import count, pairwise

import pytest

from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.game.actions import Action
from lvgame.game.challenges import CHALLENGES as ROUNDS
from lvgame.game.challenges.bot import Bot
from lvgame.model.declaration import PREDATOR, PREY
from lvgame.sim.commands import Cull, SetParameter
from lvgame.sim.simulation import Simulation

LEFT, RIGHT, CONFIRM = Action.LEFT, Action.RIGHT, Action.CONFIRM
CHALLENGES = {name: game.rules for name, game in ROUNDS.items() if hasattr(game, "rules")}
CALM, PESTS, MEADOW = map(CHALLENGES.get, ("calm-the-cycle", "pest-control", "rich-meadow"))

# What each line of advice asks for, to someone who reads it.
ASKS = {
    "prey_now": LEFT, "predators_now": RIGHT,
    "plenty": RIGHT, "falling": LEFT, "lean": LEFT, "too_few": LEFT,
    "release": RIGHT, "outbreak": RIGHT,
    "hungry": RIGHT, "risky": LEFT, "too_rich": LEFT,
    "feed_1": LEFT, "feed_2": RIGHT, "plant": CONFIRM,
}  # fmt: skip


# A player is a generator that yields an action or None for every frame.


def idle(game, frame, rng):
    while True:
        yield None


def bot(game, frame, rng):
    player = Bot(game)
    while True:
        yield player.update(frame)


def keys_of(game):
    return [action for control in game.controls for action in control.actions]


def masher(rate):
    def player(game, frame, rng):
        keys = keys_of(game)
        while True:
            yield rng.choice(keys) if rng.random() < rate * frame else None

    return player


def one_key(key, gaps):
    """Presses `key` early in the round, and again after each gap (a function of the time held)."""

    def player(game, frame, rng):
        start = due = rng.uniform(0, 1)
        for now in count(0, frame):
            pressed = now >= due
            due += gaps(now - start) if pressed else 0
            yield key if pressed else None

    return player


def holder(key):
    return one_key(key, lambda held: 0.35 if held < 0.3 else 1 / min(30, 10 * (1 + held)))


def hammerer(key, rate):
    return one_key(key, lambda held: 1 / rate)


def late(decide):
    """Acts on what it saw 0.6 s ago, about 2.5 times a second, and lets one chance in five slip."""

    def player(game, frame, rng):
        seen = deque([game.sight], maxlen=4)
        for look in count(1):
            while game.elapsed < look * 0.2:
                yield None
            seen.append(game.sight)
            if look % 2 == 0 and rng.random() < 0.8:
                yield decide(game, seen[0], rng)

    return player


@late
def sloppy(game, sight, rng):
    """Has the bot's idea, but misjudges numbers by about 10% and slopes by about 30%."""
    populations = tuple(animals * rng.lognormvariate(0, 0.1) for animals in sight.populations)
    trend = tuple(slope * rng.lognormvariate(0, 0.3) for slope in sight.trend)
    guess = replace(sight, populations=populations, trend=trend, controls=game.controls)
    return game.strategy(guess)


@late
def reader(game, sight, rng):
    """Only does what the advice says."""
    return ASKS.get(sight.advice)


def play(kind, player, seed, hertz=60):
    game = kind(seed)
    actions = player(game, 1 / hertz, random.Random(f"player {seed}"))
    while not game.finished:
        if action := next(actions):
            game.press(action)
        game.update(1 / hertz)
    return game


MASHERS = [masher(rate) for rate in (0.5, 2, 5, 12)]  # presses a second


def one_key_players(kind):
    keys = keys_of(kind(0))
    hammerers = [hammerer(key, rate) for key in keys for rate in (2, 6)]
    return hammerers + [holder(key) for key in keys if key is not CONFIRM]


def stars(kind, players, seeds, hertz):
    """Each frame rate and each player gets seeds of its own."""
    numbers = count(1000 * hertz)
    return [play(kind, each, next(numbers), hertz).stars for each in players for _ in range(seeds)]


def run(game, seconds):
    """Lets time pass, and returns the populations after every tick."""
    path = []
    for _ in range(round(30 * seconds)):
        game.update(1 / 30)
        path.append(game.sim.populations)
    return path


def settled(game, **changes):
    """The late part of a long run of the game's present model, left alone."""
    sim = Simulation(game.sim.system)
    for name, value in {**changes, "dt": 0.1}.items():
        sim.apply(SetParameter(name, value))
    path = []
    while sim.t < 200:
        sim.step()
        path.append(sim.populations)
    return tuple(zip(*path[1000:], strict=True))


every_challenge = pytest.mark.parametrize("kind", CHALLENGES.values(), ids=list(CHALLENGES))


@every_challenge
@pytest.mark.parametrize("hertz", [60, 23])
class TestStars:
    def test_the_bot_earns_three(self, kind, hertz):
        assert set(stars(kind, [bot], 5, hertz)) == {3}

    def test_doing_nothing_earns_none(self, kind, hertz):
        assert set(stars(kind, [idle], 2, hertz)) == {0}

    def test_a_late_player_with_the_idea_earns_one(self, kind, hertz):
        assert min(stars(kind, [sloppy, reader], 3, hertz)) >= 1

    def test_mashing_never_earns_three_and_rarely_two(self, kind, hertz):
        earned = stars(kind, MASHERS, 3, hertz)
        assert 3 not in earned
        assert earned.count(2) <= 1

    def test_one_key_never_earns_two(self, kind, hertz):
        assert max(stars(kind, one_key_players(kind), 1, hertz)) <= 1


@every_challenge
def test_a_round_is_short_and_needs_only_arrows_and_enter(kind):
    game = kind(0)
    assert game.seconds <= 60
    assert 1 <= len(game.controls) <= 2
    assert set(keys_of(game)) <= {LEFT, RIGHT, CONFIRM}
    assert 100 <= game.density * sum(game.sim.populations) <= 600
    assert 0 < game.star_marks[0] < game.star_marks[1] < game.star_marks[2] < 1
    assert not any(game.press(action) for action in Action if action not in keys_of(game))


@every_challenge
def test_the_outcome_depends_on_the_seed_but_not_on_the_frame_rate(kind):
    def outcome(seed, frames):
        game = kind(seed)
        for second in range(12):
            game.press(keys_of(game)[-(second % 3 > 0)])
            for frame in frames:
                game.update(frame)
        return game.elapsed, game.score, game.sim.populations

    assert outcome(1, [1 / 60] * 60) == outcome(1, [1 / 144] * 144)
    assert outcome(1, [1 / 60] * 60) == outcome(1, [0.19, 0.01, 0.05] * 4)
    assert outcome(1, [1 / 60] * 60) != outcome(2, [1 / 60] * 60)


def test_a_stall_is_not_charged_to_the_player():
    game = CALM(0)
    game.update(30)
    assert game.elapsed <= 0.25


@every_challenge
def test_the_bot_keeps_a_human_pace_and_the_meter_shows_its_stars(kind):
    game, times = kind(0), []
    player = Bot(game)
    while not game.finished:
        if action := player.update(1 / 30):
            game.press(action)
            times.append(game.elapsed)
        game.update(1 / 30)
        assert game.stars == sum(game.meter >= mark for mark in game.star_marks)
    assert times[0] >= 0.2
    assert min(later - earlier for earlier, later in pairwise(times)) >= 0.2
    assert game.elapsed == game.seconds


@every_challenge
def test_everything_shown_has_a_string_that_fits(kind):
    english = shipped_languages()[ENGLISH]
    for name, longest in {"title": 22, "goal": 90, "lesson": 130, "meter": 20}.items():
        assert len(english.text(f"challenge.{kind.id}.{name}")) <= longest
    for player in (reader, MASHERS[1], holder(LEFT), holder(RIGHT)):
        game = kind(0)
        actions = player(game, 0.1, random.Random(0))
        while not game.finished:
            game.press(next(actions))
            game.update(0.1)
            assert len(english.say(game.advice)) <= 55
            assert english.say(game.verdict)
    for control in game.controls:
        assert len(english.text(f"challenge.{kind.id}.{control.name}")) <= 22


def test_a_button_recharges_and_runs_out():
    game = CALM(0)
    hares = game.sim.populations[PREY]
    assert game.press(LEFT)
    assert not game.press(LEFT)
    assert game.sim.populations[PREY] == hares + 4
    assert (game.controls[0].remaining, game.controls[0].ready) == (3, 0)
    for works in (True, True, True, False):
        run(game, 0.5)
        assert game.press(LEFT) is works
    assert [control.remaining for control in game.controls] == [0, 4]


def test_the_ring_is_a_closed_orbit():
    system = CALM(0).sim.system
    ring = CALM.target.orbit
    levels = [
        system.model.closed_forms.conserved(system.values, math.log(x), math.log(y))
        for x, y in ring
    ]
    assert max(levels) - min(levels) < 1e-9
    assert ring[0] == pytest.approx(ring[-1])


def test_new_aphids_fly_in_when_hardly_any_are_left():
    game = PESTS(0)
    game.sim.apply(Cull((0.99, 0)))
    assert not game.danger
    assert max(run(game, 0.5))[PREY] > 5
    assert not game.finished


@pytest.mark.parametrize(("key", "species"), [(LEFT, PREY), (RIGHT, PREDATOR)])
def test_lesson_the_same_release_calms_or_stirs_the_cycle(key, species):
    lap = [point[species] for point in run(CALM(0), 12)]

    def range_after_release_at(animals):
        game = CALM(0)
        run(game, (lap.index(animals) + 1) / 30)
        game.press(key)
        after = [point[species] for point in run(game, 12)]
        return max(after) - min(after)

    untouched = max(lap) - min(lap)
    assert range_after_release_at(min(lap)) < untouched - 10
    assert range_after_release_at(max(lap)) > untouched + 3


@pytest.mark.parametrize("seconds", range(0, 30, 3))
def test_lesson_aphids_come_back_stronger_after_spraying(seconds):
    sprayed, left_alone = PESTS(0), PESTS(0)
    for game in (sprayed, left_alone):
        run(game, seconds)
    before = sprayed.sim.populations[PREY]
    sprayed.press(LEFT)
    assert sprayed.sim.populations[PREY] < before
    peak, usual_peak = (max(run(game, 10))[PREY] for game in (sprayed, left_alone))
    assert peak > max(before, usual_peak)


def test_lesson_more_grass_feeds_more_foxes_until_the_meadow_crashes():
    poor, fair, rich = (settled(MEADOW(0), K=grass)[PREDATOR] for grass in (60, 100, 180))
    assert min(fair) > 1.4 * max(poor)
    assert max(fair) - min(fair) < 1
    assert min(rich) < min(poor) / 2
    assert statistics.mean(rich) < 1.1 * statistics.mean(fair)

    assert all(play(MEADOW, holder(RIGHT), seed).lost_species == PREY for seed in range(8))


def print_results(rounds=100):
    for kind in CHALLENGES.values():
        groups = {
            "Bot": [bot], "Sloppy": [sloppy], "Reader": [reader], "Idle": [idle],
            "Masher": MASHERS, "One key": one_key_players(kind),
        }  # fmt: skip
        for name, players in groups.items():
            games = [
                play(kind, players[seed // 2 % len(players)], seed, (60, 23)[seed % 2])
                for seed in range(rounds)
            ]
            low, *_, high = scores = sorted(game.score for game in games)
            earned = (sum(game.stars == number for game in games) for number in range(4))
            cells = (f"`{kind.id}`", name, low, scores[rounds // 2], high, *earned)
            print("|", " | ".join(map(str, cells)), "|")


if __name__ == "__main__":
    print_results()
