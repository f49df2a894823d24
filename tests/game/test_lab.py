import pytest

from lvgame.sim.commands import Experiment


def test_in_the_chance_experiment_no_density_kills_a_species(play):
    player = play(changes={"prey0": 0.4451}, density=10_000, particle_cap=200_000)
    player.press("pause")
    player.game.lab.experiment(Experiment.CHANCE)
    for _ in range(8):
        player.press("density")
        assert player["particles"]["prey"] > 0
        assert player["prey"] == pytest.approx(0.4451, rel=0.2)


def test_a_large_capacity_comes_back_to_its_value(play):
    player = play("damped", {"K": 4000})
    player.game.lab.choose("K")
    player.press("left")
    assert player["parameters"]["K"] == 3800
    player.press("right")
    assert player["parameters"]["K"] == 4000


@pytest.mark.parametrize("preset", ["over-predation", "prey-crash"])
def test_the_deepest_crashes_leave_the_field_empty_for_under_half_a_second(play, preset):
    game, empty_for = play(preset).game, 0
    for _ in range(600):
        game.update(0.05)
        empty_for = 0 if any(game.shared.field.counts) else empty_for + 0.05
        assert empty_for < 0.5
