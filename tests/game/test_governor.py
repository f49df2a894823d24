from itertools import groupby

import pytest

from lvgame.game.governor import Governor
from lvgame.game.quality import LOW, Detail

FULL_HD = (1920, 1080)


class Computer:
    """`slowness` times slower than one that takes 7 ms for a full HD frame with few particles."""

    def __init__(self, slowness, screen=FULL_HD, quality="auto"):
        self.governor, self.slowness, self.screen = Governor(quality), slowness, screen

    def run(self, seconds, wanted=100):
        """Returns the governor's decisions, each once."""
        decisions = []
        for _ in range(seconds * 10):
            detail = self.governor.detail
            particles = min(wanted, detail.particles or wanted)
            share = min(1, (detail.lines or 1e9) / self.screen[1])
            size = tuple(round(side * share) for side in self.screen)
            work = 0.001 + 2.4e-9 * size[0] * size[1] + 1.8e-8 * particles + 0.001 * detail.effects
            self.work = work * self.slowness
            self.governor.observe(self.work, 0.1, particles, size)
            decisions.append(self.governor.detail)
        return [decision for decision, _ in groupby(decisions)]


def test_a_quick_computer_and_its_odd_stall_are_left_alone():
    quick = Computer(1)
    for _ in range(20):
        quick.governor.observe(5.0, 5.0, 1000, FULL_HD)
        assert quick.run(2) == [Detail()]


def test_where_one_frame_in_ten_is_late_only_the_plots_slow_down():
    governor = Governor()
    for frame in range(6000):
        governor.observe(0.013 if frame % 10 else 0.02, 1 / 60, 100, FULL_HD)
    assert governor.detail == Detail(smooth_plots=False) and not governor.slow


@pytest.mark.parametrize(
    ("slowness", "screen", "lines"), [(4, FULL_HD, 540), (3, FULL_HD, 720), (1, (3840, 2160), 1080)]
)
def test_where_pixels_cost_the_time_only_pixels_go(slowness, screen, lines):
    small = Computer(slowness, screen)
    assert small.run(5, 3000)[-1] == Detail(lines=lines, smooth_plots=False)
    assert {each[:3] for each in small.run(3600, 3000)} == {(lines, None, True)}
    assert small.work < 1 / 60


def test_where_particles_cost_the_time_only_particles_go():
    quick = Computer(1)
    lines, particles, effects, _ = quick.run(10, 2_000_000)[-1]
    assert (lines, effects) == (None, True)
    assert particles > 300_000 and quick.work < 0.018
    assert len(quick.run(3600, 2_000_000)) == 1


def test_effects_and_the_last_particles_go_only_below_low_quality():
    decisions = Computer(12).run(30, 100_000)
    assert decisions[decisions.index(LOW) + 1] == LOW._replace(effects=False)
    assert decisions[-1] == Detail(540, 1500, False, False)


def test_everything_comes_back_when_there_is_room():
    busy = Computer(12)
    busy.run(30, 100_000)
    busy.slowness = 0.5
    lines, particles, effects, smooth_plots = busy.run(900, 100_000)[-1]
    assert (lines or 1080) >= 1080 and (particles or 100_000) >= 100_000
    assert effects and smooth_plots


def test_a_tour_of_light_and_heavy_scenes_seldom_changes_the_resolution():
    small, lines = Computer(1), []
    for _ in range(120):  # four hours
        for small.slowness, seconds in ((1.2, 100), (3, 20)):
            lines += [detail.lines for detail in small.run(seconds)]
    assert len(list(groupby(lines))) <= 10


@pytest.mark.parametrize("quality", ["high", "medium", "low"])
def test_a_chosen_quality_stays_but_slowness_is_noticed(quality):
    slow = Computer(20, quality=quality)
    assert slow.run(20, 100_000) == [Governor(quality).detail]
    assert slow.governor.slow


@pytest.mark.parametrize("experiment", [None, "chance"])
def test_the_model_is_never_touched(play, experiment):
    slow, quick = players = [play(density=500, particle_cap=50_000, moving=True) for _ in range(2)]
    for player in players:
        if experiment:
            player.choose("mathematics", experiment)
    slow.game.shared.governor.detail = Detail(540, 1500, effects=False)
    for player in players:
        player.wait(1)
    assert (slow["t"], slow.populations) == (quick["t"], quick.populations)
    assert slow["density"] < quick["density"] == 500
    assert [player.game.shared.field.effects_share for player in players] == [0, 1]
