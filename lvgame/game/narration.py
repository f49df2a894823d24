"""One sentence on what is happening and why, from the state alone."""

from lvgame.base.language import Phrase
from lvgame.game.lab import Lab
from lvgame.game.settings import NORMAL_SPEED
from lvgame.model import food
from lvgame.model.analysis import algebra
from lvgame.model.analysis import outcome as outcome_from
from lvgame.model.declaration import PREDATOR, PREY, SPECIES, Point, System
from lvgame.model.integrate import State
from lvgame.model.terms import Kind
from lvgame.model.theory import Outcome
from lvgame.sim.commands import Experiment

_NAMES = ("prey", "predator")
_SETTLED = 0.01  # how near the equilibrium, as a share of it, counts as there
_SETTLING = 0.15
_SHORTEST_READABLE_CYCLE = 3.5  # real seconds; a faster one is summed up, not told by quarters
_BEATEN = 0.02  # of the winner's number
_CHANCE = Phrase("menu.chance.detail")


def narrate(lab: Lab, counts: tuple[int, ...]) -> Phrase:
    """`counts` are the particles on the field."""
    sim = lab.sim
    populations = sim.populations
    if not sim.system.theory:
        return Phrase("value.number", {"number": ""})
    if sim.stopped:
        return _say("runaway" if _unbounded(sim.system, populations) else "too_large")
    if not any(populations):
        return _say("empty")
    if sim.system.model.rivals:
        return _rivalry(lab, counts)
    if not all(populations):
        return _alone(lab)
    doomed = _doomed(sim.system)
    for species in SPECIES:
        if counts[species] == 0 and populations[species] < 1:
            key = f"{'fading' if species in doomed else 'fraction'}_{_NAMES[species]}"
            return _say(key, animals=populations[species])
    if doomed:
        return _say(_collapse(sim.system))
    return _chase(lab)


def _say(key: str, **values: float) -> Phrase:
    return Phrase(f"story.{key}", values)


def _unbounded(system: System, populations: Point) -> bool:
    return outcome_from(system, State(populations)) is Outcome.PREY_UNBOUNDED


def _doomed(system: System) -> tuple[int, ...]:
    fates = {Outcome.BOTH_DIE_OUT: SPECIES, Outcome.PREDATORS_DIE_OUT: (PREDATOR,)}
    return fates.get(algebra(system).outcome, ())


def _collapse(system: System) -> str:
    theory = algebra(system)
    if theory.alone[PREY] is None:
        return "overharvested" if theory.outcome is Outcome.BOTH_DIE_OUT else "harvest_matches"
    slow = any(limit.name == "predators_eat_fast_enough" for limit in theory.thresholds)
    return "slow_eaters" if slow else "too_little_food"


def _alone(lab: Lab) -> Phrase:
    """One species is gone."""
    sim = lab.sim
    missing = sim.populations.index(0)
    if sim.experiment is Experiment.CHANCE and sim.twin and sim.twin[missing]:
        return _say(f"chance_{_NAMES[missing]}")
    if missing == PREY:
        return _say("no_prey")
    if _unbounded(sim.system, sim.populations):
        return _say("no_predators")
    return _say("prey_alone" if algebra(sim.system).alone[PREY] else "prey_harvested")


def _chase(lab: Lab) -> Phrase:
    """Both species are present, and have an equilibrium."""
    system, populations = lab.sim.system, lab.sim.populations
    outcome = algebra(system).outcome
    distance = _distance(populations, algebra(system).coexistence)
    if _only_chance_moves(lab):
        return _CHANCE
    if distance < _SETTLED and outcome is not Outcome.LIMIT_CYCLE:
        return _CHANCE if lab.sim.experiment is Experiment.CHANCE else _say("balanced")
    if distance < _SETTLING and outcome is not Outcome.CYCLES:
        return _say("settling" if outcome is Outcome.COEXISTENCE else "unsettling")
    period = lab.outlook.small_period
    hurried = period and period * NORMAL_SPEED < _SHORTEST_READABLE_CYCLE * lab.speed
    if hurried and not lab.paused:
        summaries = {Outcome.CYCLES: "cycles", Outcome.LIMIT_CYCLE: "limit_cycle"}
        return _say(summaries.get(outcome, "settling"))
    rising = [slope > 0 for slope in system.derivative(*populations)]
    if rising[PREY]:
        if not rising[PREDATOR] and outcome is Outcome.LIMIT_CYCLE:
            return _say("limit_cycle_again")
        return _say("both_rise" if rising[PREDATOR] else "prey_rise")
    if (food.room(system, populations) or 0) < 0:
        return _say("prey_crowded")
    if rising[PREDATOR]:
        harvested = _tips_the_balance(system, populations, PREY, Kind.HARVESTED)
        return _say("prey_fished" if harvested else "prey_fall")
    crowded = _tips_the_balance(system, populations, PREDATOR, Kind.CROWDED_OUT)
    return _say("predators_crowded" if crowded else "both_fall")


def _rivalry(lab: Lab, counts: tuple[int, ...]) -> Phrase:
    system, populations = lab.sim.system, lab.sim.populations
    outcome = algebra(system).outcome
    winner = {Outcome.SPECIES_1_WINS: 0, Outcome.SPECIES_2_WINS: 1}.get(outcome)
    for species in SPECIES:
        numbers = {"one": species + 1, "other": 2 - species}
        if not populations[species]:
            return _say("rival_gone", **numbers)
        falling = system.derivative(*populations)[species] < 0
        loses = winner == 1 - species or _past_the_saddle(system, populations, species)
        if counts[species] == 0 and populations[species] < 1:
            key = "rival_fading" if loses and falling else "rival_fraction"
            return _say(key, **numbers, animals=populations[species])
        if loses and falling and populations[species] < _BEATEN * populations[1 - species]:
            return _say("rival_beaten", **numbers)
    if winner is not None:
        return _say("rival_stronger", one=winner + 1, other=2 - winner)
    if outcome is Outcome.DEPENDS_ON_START:
        return _say("rivals_fierce" if algebra(system).coexistence else "rivals_alike")
    if _only_chance_moves(lab):
        return _CHANCE
    settled = _distance(populations, algebra(system).coexistence) < _SETTLED
    return _say("balanced" if settled else "rivals_share")


def _only_chance_moves(lab: Lab) -> bool:
    """The smooth solution has all but settled, which whole individuals never do."""
    sim, theory = lab.sim, algebra(lab.sim.system)
    if sim.experiment is not Experiment.CHANCE or theory.outcome is not Outcome.COEXISTENCE:
        return False
    return _distance(sim.state.populations, theory.coexistence) < _SETTLING


def _past_the_saddle(system: System, populations: Point, species: int) -> bool:
    """Where the start decides, a rival below the saddle cannot come back against one above it."""
    saddle, other = algebra(system).coexistence, 1 - species
    if saddle is None or algebra(system).outcome is not Outcome.DEPENDS_ON_START:
        return False
    return populations[species] < saddle[species] and populations[other] > saddle[other]


def _distance(populations: Point, equilibrium: Point | None) -> float:
    if equilibrium is None:
        return float("inf")
    return max(abs(now / then - 1) for now, then in zip(populations, equilibrium, strict=True))


def _tips_the_balance(system: System, populations: Point, species: int, kind: Kind) -> bool:
    """Whether a falling species would be rising but for this kind of loss."""
    rates = zip(system.model.terms, system.rates(*populations), strict=True)
    loss = sum(rate for term, rate in rates if term.species == species and term.kind is kind)
    return bool(system.derivative(*populations)[species] - loss > 0)
