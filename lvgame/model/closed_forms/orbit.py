"""The true period and size of a predator's and its prey's closed orbit or limit cycle."""

import math

from lvgame.model.analysis.findings import Cycle
from lvgame.model.closed_forms.pair import outcome, theory_of
from lvgame.model.closed_forms.tracer import Lost, Place, Tracer
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import State
from lvgame.model.theory import Outcome

_TINY_SWING = 1e-4  # relative; linear theory is then right to about eight digits
_SMALLEST_CYCLE = 1e-6  # relative; a smaller limit cycle is reported at this size
_LAP_NOISE = 1e-10  # the relative error of one lap
_MOST_LAPS = 40
_NEARLY_LEVEL = 1e-7  # the share of its growth rate at which the prey is about to peak


def orbit(system: System, state: State) -> Cycle | None:
    """The closed orbit through `state`, or the limit cycle that it approaches.

    None if there is neither, or if it cannot be measured.
    """
    centre, leads_to = theory_of(system).coexistence, outcome(system, state)
    if centre is None or leads_to not in (Outcome.CYCLES, Outcome.LIMIT_CYCLE):
        return None
    tracer = Tracer(system, centre)
    try:
        if leads_to is Outcome.LIMIT_CYCLE:
            return _limit_cycle(tracer, centre)
        log_x, log_y = state.logs
        start = tracer.place(log_x - math.log(centre[0]), log_y - math.log(centre[1]))
        return _tiny_orbit(tracer, centre, start) or _survey(tracer, centre, start)
    except Lost:
        return None


def _orbit(centre: Point, period: float, lag: float, u_range: Point, v_range: Point) -> Cycle:
    low_x, high_x = (math.log(centre[0]) + u for u in u_range)
    low_y, high_y = (math.log(centre[1]) + v for v in v_range)
    return Cycle(period, ((low_x, high_x), (low_y, high_y)), (0.0, lag))


def _tiny_orbit(tracer: Tracer, centre: Point, start: Place) -> Cycle | None:
    """The ellipse of linear theory, where rounding would swamp a traced orbit."""
    (_, b), (c, _) = tracer.jacobian(0, 0)
    aspect = math.sqrt(-c / b)
    u = math.hypot(start.u, start.v / aspect)
    if max(u, u * aspect) > _TINY_SWING:
        return None
    period = math.tau / math.sqrt(-b * c)
    return _orbit(centre, period, period / 4, (-u, u), (-u * aspect, u * aspect))


def _survey(tracer: Tracer, centre: Point, start: Place) -> Cycle:
    """One lap, from one predator trough to the next."""
    _, _, start = _decline(tracer, start)
    level = _NEARLY_LEVEL * start.du
    near_top = tracer.follow(start, lambda place: place.du - level)
    v_at_top = near_top.v + near_top.dv * _time_to_prey_peak(tracer, near_top)
    top = tracer.follow(near_top, lambda place: v_at_top - place.v)
    peak, prey_trough, trough = _decline(tracer, top)
    period = near_top.t + top.t + peak.t + prey_trough.t + trough.t
    return _orbit(centre, period, peak.t, (prey_trough.u, top.u), (trough.v, peak.v))


def _decline(tracer: Tracer, start: Place) -> tuple[Place, Place, Place]:
    """The predators' peak, the prey's trough and the predators', each timed from the last."""
    peak = tracer.follow(start, lambda place: place.dv)
    prey_trough = tracer.follow(peak, lambda place: -place.du)
    trough = tracer.follow(prey_trough, lambda place: -place.dv)
    return peak, prey_trough, trough


def _time_to_prey_peak(tracer: Tracer, near: Place) -> float:
    """Prey at their capacity are level to more digits than a float has, so this is algebra.

    From `near` on, w = du/dt obeys w' = a·w + b·g·exp(g·t), where g is the predators' growth rate.
    """
    (a, b), _ = tracer.jacobian(near.u, near.v)
    rate = near.dv - a
    if min(near.du, near.dv, -a, -b) <= 0:
        return 0.0
    log_ratio = math.log(near.du * rate / (-b * near.dv)) + tracer.hidden_depth(near.v)
    return (max(log_ratio, 0) + math.log1p(math.exp(-abs(log_ratio)))) / rate


def _limit_cycle(tracer: Tracer, centre: Point) -> Cycle:
    """Finds the height v above the centre to which a lap returns, and surveys that lap."""
    (_, b), (c, _) = tracer.jacobian(0, 0)
    scale = min(1.0, math.sqrt(-c / b))  # of v in a small cycle, against the larger of u and v
    smallest = _SMALLEST_CYCLE * scale
    inside, outside = 0.0, math.inf
    v, previous = scale, None
    for _ in range(_MOST_LAPS):
        back, period = _lap(tracer, v)
        if back > v:
            inside = v
        else:
            outside = v
        if abs(back - v) <= _LAP_NOISE * v or outside <= max(smallest, inside * (1 + 1e-9)):
            break
        guess = max(smallest, _secant(*previous, v, back) if previous else back)
        previous = v, back
        furthest = max(back, v + min(3 * v, 4))  # a lap far outside the cycle is slow to trace
        if inside < guess < outside:
            v = min(guess, furthest)
        else:
            v = min(math.sqrt(max(inside, smallest) * outside), furthest)
    else:
        raise Lost
    # Where neighbouring laps close as well as this one, the cycle could be any of them.
    wider = v + 1e-3 * max(v, scale)
    back, _ = _lap(tracer, wider)
    found = _survey(tracer, centre, tracer.place(0, v))
    if back > wider * (1 - _LAP_NOISE) or not math.isclose(found.period, period, rel_tol=1e-5):
        raise Lost
    return found


def _lap(tracer: Tracer, v: float) -> tuple[float, float]:
    """The height at which a lap from (0, v) returns, and the time that it takes."""
    below = tracer.follow(tracer.place(0, v), lambda place: -place.u)
    above = tracer.follow(tracer.place(0, below.v), lambda place: place.u)
    return above.v, below.t + above.t


def _secant(v0: float, back0: float, v1: float, back1: float) -> float:
    """The next guess from two laps; 0 if they suggest none."""
    slope = (back1 - back0) / (v1 - v0)
    if abs(slope) < 0.5:
        return v1 + (back1 - v1) / (1 - slope)
    # Near the threshold it is the gain of a lap that is linear, and in v².
    gain0, gain1 = back0 / v0 - 1, back1 / v1 - 1
    if gain0 == gain1:
        return 0.0
    return math.sqrt(max(0.0, v1 * v1 - gain1 * (v1 * v1 - v0 * v0) / (gain1 - gain0)))
