"""Keeps a field's flocks spread as a grid's populations are."""

import math
from collections.abc import Sequence

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.effects import Effect, Effects
from lvgame.field.flock import DRAWN_IN_A_SWARM, Floats, Flock, flat_places
from lvgame.field.manners import Manners
from lvgame.field.space.placement import COARSE_MESH, MESH, Placement
from lvgame.field.space.renewal import Renewal
from lvgame.field.space.streams import Streams
from lvgame.model.declaration import Point
from lvgame.model.space.grid import Grid

# Seconds, in a fine picture and in a coarse one.
_STREAMS_INTERVALS = (1 / 8, 1 / 5)
_RENEWAL_INTERVALS = (1 / 22, 1 / 16)  # for each species; they take turns
_SMALL_CHANGE = 0.03  # of a count; more than this cannot wait for its turn
_ABOVE_THE_CROWD = 1.45  # the highest crest, in the thickness that the average animal lives in
_FAINTEST_CREST = 0.3  # of the usual; a species that dwindles everywhere must look it
_CREST_SECONDS = 2.0
_HUNTED = 0.25  # of the foe's crest; a death among so many foes is shown as a catch


class Waves:
    def __init__(
        self,
        grid: Grid,
        crests: Point,
        arena: Arena,
        flocks: Sequence[Flock],
        manners: Sequence[Manners],
        random: np.random.Generator,
        coarse: bool,
    ) -> None:
        self.grid, self.coarse = grid, coarse
        self.placement = Placement(grid.space, arena.aspect, COARSE_MESH if coarse else MESH)
        shape = self.placement.shape
        # Each species' population on the mesh, where 1 is as thick as it usually gets.
        self.thickness = np.zeros((len(flocks), *shape), np.float32)
        self.crests = list(crests)
        self._usual_crests = crests
        self._arena, self._flocks, self._manners = arena, flocks, manners
        self._streams = Streams(self.placement, manners, random)
        self._renewals = [Renewal(flock, arena, self.placement, random) for flock in flocks]
        self._open = np.ones(shape, np.float32)
        self._barriers_seen, self._edits_seen = -1, [-1] * len(flocks)
        self._just_edited = [False] * len(flocks)
        self._paintings_seen = list(grid.paintings)
        self._laid = [-1] * len(flocks)  # the grid's revision
        self._unstreamed = math.inf  # seconds

    def follow(self, totals: Sequence[int], effects: Effects | None) -> None:
        """Leaves exactly `totals` particles. A few deaths are marked among `effects`."""
        grid, renewals = self.grid, self._renewals
        if self._barriers_seen != grid.barrier_revision:
            self._barriers_seen = grid.barrier_revision
            self._open = (self.placement.lay(grid.open) > 0.4).astype(np.float32)
            self._streams.keep_to(self._open)
        edited = [self._takes_edit(species) for species in range(len(totals))]
        longest = max(renewals, key=lambda each: each.waited)
        resting = not longest.waited  # as in a pause, when the grid may still take a step
        due = [
            species
            for species, (flock, total) in enumerate(zip(self._flocks, totals, strict=True))
            if edited[species]
            or (renewals[species] is longest and longest.waited >= _RENEWAL_INTERVALS[self.coarse])
            or (resting and self._laid[species] != grid.revision)
            or abs(total - flock.count) > _SMALL_CHANGE * flock.count
        ]
        for species in due:
            self._lay(species)
        if self._unstreamed >= _STREAMS_INTERVALS[self.coarse] and (
            any(edited) or not due or len(totals) > 2
        ):
            self._streams.update(self.thickness, min(self._unstreamed, 1.0))
            self._unstreamed = 0.0
        for species, (renewal, flow) in enumerate(zip(renewals, self._streams.flow, strict=True)):
            if species not in due:
                renewal.adjust(totals[species], flow)
                continue
            if grid.paintings[species] != self._paintings_seen[species]:
                self._paintings_seen[species] = grid.paintings[species]
                renewal.pour(self.thickness[species], flow)
            drawn = DRAWN_IN_A_SWARM * totals[species] / max(1, sum(totals))
            dead, bodies = renewal.renew(self.thickness[species], totals[species], flow)
            if effects and not edited[species]:
                self._mark(effects, species, bodies[:, : dead.searchsorted(drawn)])

    def _takes_edit(self, species: int) -> bool:
        """A touch is followed at once, and the rest of its stroke in every other frame."""
        edits = self.grid.edits[species]
        taken = edits != self._edits_seen[species] and not self._just_edited[species]
        self._just_edited[species] = taken
        if taken:
            self._edits_seen[species] = edits
        return taken

    def pass_time(self, seconds: float) -> None:
        """In which the particles move."""
        self._unstreamed += seconds
        for renewal in self._renewals:
            renewal.waited += seconds

    def _lay(self, species: int) -> None:
        plane = self.placement.lay(self.grid.populations[species] + np.float32(1e-20))
        plane *= self._open if self._open.any() else 1
        # A corner that is far thicker than the waves, as before a front, must not leave them dim.
        thickest = float(plane.max())
        crowding = float(np.vdot(plane, plane / thickest) / plane.sum()) * thickest
        crest = min(thickest, _ABOVE_THE_CROWD * crowding)
        crest = max(crest, _FAINTEST_CREST * self._usual_crests[species])
        ease = -math.expm1(-self._renewals[species].waited / _CREST_SECONDS)
        self.crests[species] += (crest - self.crests[species]) * ease
        np.divide(plane, self.crests[species], out=self.thickness[species])
        self._laid[species] = self.grid.revision

    def _mark(self, effects: Effects, species: int, bodies: Floats) -> None:
        """Those that were drawn as animals fade away, or in a fine picture are caught."""
        if bodies.size:
            (down, across), arena = self.placement.shape, self._arena
            places = flat_places(bodies, across / arena.width, down / arena.height, across)
            effects.start(Effect.FADE, species, bodies)
            for foe in () if self.coarse else self._manners[species].foes:
                hunted = self.thickness[foe].take(places, mode="wrap") > _HUNTED
                effects.start(Effect.SPARK, foe, bodies[:, hunted], drift=0.3)
