"""Two species that compete for the same ground."""

from lvgame.model.declaration import Values
from lvgame.model.theory import Outcome, Theory, Threshold


def theory(values: Values) -> Theory:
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
