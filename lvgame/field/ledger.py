"""Turns the terms' smooth flows into whole events that add up to the exact count."""

from collections.abc import Sequence

_MEMORY = 2.0  # seconds at normal speed, over which a debt that the counts never honour is forgiven


class Ledger:
    """The events that each term of one species is owed, in particles. Losses are negative."""

    def __init__(self, terms: int) -> None:
        self._owed = [0.0] * terms

    def settle(self, flows: Sequence[float], seconds: float, count: int, target: int) -> list[int]:
        """Events for each term, which add up to `target` less `count`.

        `flows` are the particles that each term has just moved, in `seconds` at normal speed.
        """
        owed = self._owed
        for index, flow in enumerate(flows):
            owed[index] += flow
        gains = [index for index, flow in enumerate(flows) if flow > 0]
        losses = [index for index, flow in enumerate(flows) if flow < 0]
        rise, fall = max(0, target - count), max(0, count - target)
        gains_due = sum(owed[index] for index in gains) - rise
        losses_due = -sum(owed[index] for index in losses) - fall
        # Turnover is a birth and a death that cancel. It needs a parent and a victim.
        turnover = max(0, min(round(min(gains_due, losses_due)), count, target))
        events = [0] * len(owed)
        self._share(rise + turnover, 1, gains, flows, events)
        self._share(fall + turnover, -1, losses, flows, events)
        forgiven = min(1.0, seconds / _MEMORY)
        for index, debt in enumerate(owed):
            owed[index] -= (debt - max(-2.0, min(2.0, debt))) * forgiven
        return events

    def _share(
        self, total: int, sign: int, among: list[int], flows: Sequence[float], events: list[int]
    ) -> None:
        """Gives each of these terms its whole share of `total`, and the rest to the most owed."""
        if not among:  # only chance moves a count against every term
            events[0] += sign * total
            return
        flow, left = sum(flows[index] for index in among), total
        for index in among:
            whole = int(total * (flows[index] / flow))
            events[index] += sign * whole
            self._owed[index] -= sign * whole
            left -= whole
        for _ in range(left):
            index = max(among, key=lambda each: sign * self._owed[each])
            events[index] += sign
            self._owed[index] -= sign
