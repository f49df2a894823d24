"""Who dies, and whether the marks on screen tell the truth about it."""

from collections import Counter

import numpy as np
import pytest

from lvgame.field.effects import Effect, Effects
from lvgame.field.flock import AGE, HUNGER, TRAIT
from lvgame.model.terms import Kind
from lvgame.sim.commands import SetPopulations


@pytest.mark.parametrize("seed", range(3))
def test_the_predators_that_starve_are_the_hungriest(pond, seed):
    here = pond(seed=seed, prey0=0, predator0=25)
    rows = here.field.flocks[1].rows
    rows[AGE], rows[HUNGER] = 5, np.where(np.arange(100) % 2, 4, 0)
    fed = set(rows[TRAIT, ::2])
    here.sim.advance(0.4)
    here.follow()
    alive = set(here.rows(1)[TRAIT])
    assert len(alive) == 67  # 100 × exp(-0.4)
    assert fed <= alive


@pytest.mark.parametrize("density", [4, 60, 3000])
def test_marks_keep_the_proportions_of_the_events(pond, monkeypatch, density):
    marks, start = Counter(), Effects.start

    def counting(effects, effect, species, where, *more, **named):
        marks[effect] += where.shape[1]
        start(effects, effect, species, where, *more, **named)

    here = pond(density=density, gamma=0.2, prey0=2, predator0=10)  # at rest
    monkeypatch.setattr(Effects, "start", counting)
    here.run(6, fps=30)
    births, catches, starved = (marks[e] for e in (Effect.PULSE, Effect.SPARK, Effect.EMBER))
    assert starved > 20
    assert (births / starved, catches / starved) == pytest.approx((2, 1), rel=0.1)


def test_a_jump_is_not_passed_off_as_births_or_deaths(pond):
    here = pond(prey0=10, predator0=10)
    here.sim.apply(SetPopulations((50, 2)))
    here.sim.advance(0.01)
    here.follow()
    assert sum(here.field.events.values()) < 6


def test_a_term_that_changes_sign_turns_from_births_to_deaths(pond):
    rising, falling = (pond("too-few", 10, moose0=n, wolves0=0) for n in (60, 30))
    rising.run(1)
    falling.run(1)
    assert (set(rising.field.events), set(falling.field.events)) == (
        {(0, Kind.BORN)},
        {(0, Kind.DIED)},
    )
