"""Two species that compete for the same ground."""

from lvgame.model.declaration import (
    PREDATOR,
    PREY,
    Kind,
    Model,
    Outcome,
    Term,
    Theory,
    Threshold,
    Values,
)
from lvgame.model.parameters import CAPACITY_LIMITS, RATE_LIMITS, Parameter


def _theory(values: Values) -> Theory:
    k1, k2, a12, a21 = (values[name] for name in ("K1", "K2", "a12", "a21"))
    # A species can invade when its capacity exceeds the pressure of its rival at full strength.
    first = Threshold("species_1_invades", "K1", k1, a12 * k2, "a₁₂K₂")
    second = Threshold("species_2_invades", "K2", k2, a21 * k1, "a₂₁K₁")
    lead1, lead2 = first.margin, second.margin
    point = None
    if lead1 * lead2 > 0:
        point = (lead1 / (1 - a12 * a21), lead2 / (1 - a12 * a21))
        outcome = Outcome.COEXISTENCE if lead1 > 0 else Outcome.DEPENDS_ON_START
    elif lead1 == lead2:
        outcome = Outcome.DEPENDS_ON_START
    else:
        outcome = Outcome.SPECIES_1_WINS if lead1 > lead2 else Outcome.SPECIES_2_WINS
    return Theory(outcome, point, (k1, k2), (first, second))


def _room(values: Values, x: float, y: float) -> float:
    """The room left to the species that has more of it."""
    used1 = (x + values["a12"] * y) / values["K1"]
    used2 = (y + values["a21"] * x) / values["K2"]
    return 1 - min(used1, used2)


MODEL = Model(
    name="competition",
    rates=(
        Parameter("r1", "r₁", (0.1, 2), RATE_LIMITS, 0.05),
        Parameter("r2", "r₂", (0.1, 2), RATE_LIMITS, 0.05),
        Parameter("K1", "K₁", (10, 200), CAPACITY_LIMITS, 5),
        Parameter("K2", "K₂", (10, 200), CAPACITY_LIMITS, 5),
        Parameter("a12", "a₁₂", (0, 2), (0, 100), 0.05),
        Parameter("a21", "a₂₁", (0, 2), (0, 100), 0.05),
    ),
    terms=(
        Term(PREY, Kind.BORN, "r1 * x"),
        Term(PREY, Kind.CROWDED_OUT, "r1 * x**2 / K1"),
        Term(PREY, Kind.OUTCOMPETED, "r1 * a12 * x * y / K1"),
        Term(PREDATOR, Kind.BORN, "r2 * y"),
        Term(PREDATOR, Kind.CROWDED_OUT, "r2 * y**2 / K2"),
        Term(PREDATOR, Kind.OUTCOMPETED, "r2 * a21 * x * y / K2"),
    ),
    theory=_theory,
    rivals=True,
    room=_room,
)
