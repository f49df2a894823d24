"""Turns the terms' smooth rates into whole events that add up to the exact count."""

from collections.abc import Sequence

from lvgame.model.declaration import Term

_MEMORY = 2.0  # time units over which a debt that the counts never honour is forgiven


class Ledger:
    """The events that each term of one species is owed, in particles."""

    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms
        self._owed = [0.0] * len(terms)
        self._gains = [i for i, term in enumerate(terms) if term.kind.is_gain]
        self._losses = [i for i, term in enumerate(terms) if not term.kind.is_gain]

    def settle(
        self, flows: Sequence[float], time: float, count: int, target: int, defer: bool = False
    ) -> list[int]:
        """Events for each term, such that gains minus losses take `count` to `target`.

        `flows` are the particles that each term moved in the `time` that has just passed. With
        `defer`, events that would cancel stay owed until the next call.
        """
        owed = self._owed
        for index, flow in enumerate(flows):
            owed[index] += flow
        rise, fall = max(0, target - count), max(0, count - target)
        gains_due = sum(owed[i] for i in self._gains) - rise
        losses_due = sum(owed[i] for i in self._losses) - fall
        # Turnover is a birth and a death that cancel. It needs a parent and a victim.
        turnover = 0 if defer else max(0, min(round(min(gains_due, losses_due)), count, target))
        events = [0] * len(owed)
        self._share(rise + turnover, self._gains, flows, events)
        self._share(fall + turnover, self._losses, flows, events)
        forgiven = 0 if defer else min(1.0, time / _MEMORY)
        for index, debt in enumerate(owed):
            owed[index] -= (debt - max(-2.0, min(2.0, debt))) * forgiven
        return events

    def _share(
        self, total: int, among: list[int], flows: Sequence[float], events: list[int]
    ) -> None:
        """Gives each active term its whole share of `total`, and the rest to the most owed."""
        active = [index for index in among if flows[index] > 0] or among[:1]
        flow = sum(flows[index] for index in active)
        for index in active:
            events[index] = int(total * (flows[index] / flow)) if flow else total
            self._owed[index] -= events[index]
        for _ in range(total - sum(events[index] for index in active)):
            index = max(active, key=self._owed.__getitem__)
            events[index] += 1
            self._owed[index] -= 1
