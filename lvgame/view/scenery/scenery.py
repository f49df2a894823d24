"""Puts the field's layers together, with detail that changes gradually with the count."""

import math
from collections.abc import Callable

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.field.effects import OWNER
from lvgame.field.field import Field
from lvgame.field.flock import AGE, TRACKED, TRAIT, Floats, Flock, Y
from lvgame.habitats.cast import Cast, Member
from lvgame.view.scenery.animals import Animals
from lvgame.view.scenery.effects import EffectFilms
from lvgame.view.scenery.ground import SKIPPED, Ground
from lvgame.view.scenery.motes import Drift
from lvgame.view.scenery.sprites import Allowance
from lvgame.view.scenery.swarm import Swarm
from lvgame.view.scenery.wakes import Wake
from lvgame.view.space.ground import WaveGround

_ALL_ANIMALS = 3000  # up to this many particles, every one is drawn as an animal
_SWARM_ANIMALS = 130  # drawn among the points of a swarm
_FEWEST_DRAWN = 20  # of a species that has so many, however thick the swarm
_LENGTH = 5.0  # of an animal of size 1, in the field's radii
_SMALLEST_RADIUS = 2.1  # field units
_OVER_WAVES = 0.45  # larger, to stand out from the glow
_HERD_SHRINKING = 0.25  # once they are too many to keep their distance one by one
_MARK_SIZE = 1.3  # of a birth's or a catch's mark, as an animal's
_EVENING = 0.5  # of sizes in a swarm, where large animals that come and go would flash
_GROWTH = np.array([0.47, 0.62, 0.75, 0.91, 1], np.float32)  # few, as each needs its own pictures
_STAGE_SECONDS = 0.11
_RARITY = (0.88, 1.2)  # the lengths of the commonest and rarest species, beside an even share
_USUAL_SIZE = 1.5
_FEW = 20  # animals, which may be as large as they are
_ROOMY_BAND = 0.65  # of the height
_SCALING_SECONDS = 3.0
_LONG_WAKES, _NO_WAKES = 120, 900  # particles between which the wakes give way to points
_TURNED = 12_000  # pixels of new pictures in a frame at 1080p, beyond those that cannot wait
_MOST_BYTES = 64 << 20  # of animals' pictures at 1080p, for all species


def _share_drawn(field: Field, total: float) -> float:
    """Waves show best in points, which so take over sooner."""
    total = max(1, total)
    return min(
        1.0, max(_SWARM_ANIMALS / total, (_ALL_ANIMALS / total) ** (3 if field.waves else 2))
    )


def _radius(field: Field) -> float:
    """The fewer stand for a swarm, the larger they are, so that their shapes show."""
    crowd = max(field.crowding, _ALL_ANIMALS)
    thinning = _ALL_ANIMALS / (crowd * _share_drawn(field, crowd))
    herded = field.animal_size * (1 - _HERD_SHRINKING * min(1.0, 3 * field.swarm))
    least = _SMALLEST_RADIUS * math.pow(thinning, 0.23)
    return max(herded, least * (1 + _OVER_WAVES * field.swarm * bool(field.waves)))


def _thinning_for_bulk(field: Field) -> float:
    """Below 1 where large animals are many, whose passing would otherwise flicker like a flash."""
    members = zip(field.counts, field.cast.members, strict=True)
    moving = [(count, member.size) for count, member in members if member.animal.pace]
    bulk = sum(count * (size / _USUAL_SIZE) ** 2 for count, size in moving)
    share = min(1.0, (sum(count for count, _ in moving) + _FEW) / (bulk + _FEW))
    return math.pow(share, 0.5 * (1 - field.swarm))


def _drawn(flock: Flock, share: float) -> tuple[Floats, Floats]:
    """The particles that are drawn as animals, and their sizes. The rest are only points."""
    count = min(flock.count, TRACKED, max(_FEWEST_DRAWN, math.ceil(flock.count * share)))
    rows = flock.rows[:, :count]
    rows = rows.compress(rows[AGE] >= 0, axis=1)
    stages = np.minimum(rows[AGE] / _STAGE_SECONDS, len(_GROWTH) - 1)
    # Pictures come in sizes a tenth apart. With this spread, animals change size one by one.
    sizes = _GROWTH.take(stages.astype(np.intp)) * (0.95 + 0.1 * rows[TRAIT])
    # The last few are smaller, so that as the counts change they swell from points and back.
    if tapering := min(len(sizes) // 4, flock.count - count):
        sizes[-tapering:] *= np.linspace(1, 0.25, tapering, dtype=np.float32)
    order = rows[Y].argsort()  # the nearer hides the farther
    return rows.take(order, axis=1), sizes.take(order)


class _Species:
    def __init__(self, member: Member, most_bytes: int, allowance: Allowance) -> None:
        self.member = member
        self.animals = Animals(member.animal, member.colour, most_bytes, allowance)
        self.effects = EffectFilms(member, self.animals, allowance)
        self.wake = Wake(member)
        self._scale: float | None = None

    def size(self, field: Field, count: int, seconds: float) -> float:
        """A numerous species is drawn smaller than a rare one, and so are all in a narrow band."""
        even_share = sum(field.counts) / len(field.flocks)
        band = field.arena.open_bottom - field.arena.open_top
        wanted = clamp(math.pow((even_share + 5) / (count + 5), 0.2), *_RARITY)
        wanted *= math.pow(clamp(band / _ROOMY_BAND, 0.4, 1), 0.35)
        wanted *= _thinning_for_bulk(field)
        scale = self._scale or wanted
        self._scale = scale + (wanted - scale) * -math.expm1(-seconds / _SCALING_SECONDS)
        return math.pow(self.member.size, 1 - _EVENING * field.swarm) * self._scale


class Scenery:
    def __init__(self, size: tuple[int, int]) -> None:
        self.size = size
        self._ground = Ground(size)
        self._wave_ground: WaveGround | None = None  # in its place, while the run is in space
        self._swarm = Swarm(size)
        self._cast: Cast | None = None
        self._species: list[_Species] = []
        self._motes: Drift | None = None
        self._allowance = Allowance()

    def draw(
        self,
        canvas: pygame.Surface,
        field: Field,
        seconds: float,
        lively: bool,
        underfoot: Callable[[], None] = lambda: None,
    ) -> None:
        """Covers the canvas. Unless it is `lively`, nothing trails and the habitat is still.

        `underfoot` draws whatever lies between the ground and the animals.
        """
        if field.cast != self._cast:
            self._recast(field)
        scale = self.size[0] / field.arena.width
        self._wave_ground = (self._wave_ground or WaveGround(self.size)) if field.waves else None
        ground = self._wave_ground or self._ground
        ground.update(field, seconds, lively)
        ground.draw(canvas, self._swarm.update(field, seconds, lively), field.arena.sky)
        underfoot()
        self._allowance.renew(_TURNED * scale if seconds < SKIPPED else math.inf)
        self._draw_animals(canvas, field, scale, seconds, lively)
        if self._motes:
            self._motes.draw(canvas, scale, seconds * lively)

    def _recast(self, field: Field) -> None:
        self._cast = cast = field.cast
        most_bytes = _MOST_BYTES * clamp(self.size[0] * self.size[1] / (1920 * 1080), 0.4, 2)
        self._species = [
            _Species(m, int(most_bytes / len(cast.members)), self._allowance) for m in cast.members
        ]
        motes = cast.habitat.motes
        self._motes = Drift(motes, field.arena) if motes else None

    def _draw_animals(
        self, canvas: pygame.Surface, field: Field, scale: float, seconds: float, lively: bool
    ) -> None:
        total, unit = sum(field.counts), _LENGTH * _radius(field) * scale
        wake_share = math.log((field.crowding + 1) / _NO_WAKES, _LONG_WAKES / _NO_WAKES)
        wake_share = clamp(wake_share, 0, 1) if lively and not field.coarse else 0
        effects, layers = field.effects.showing.T.tolist(), []
        for index, (species, flock) in enumerate(zip(self._species, field.flocks, strict=True)):
            length = unit * species.size(field, flock.count, seconds)
            rows, sizes = _drawn(flock, _share_drawn(field, total))
            trailing = wake_share and species.member.animal.pace
            species.wake.update(
                rows if trailing else rows[:, :0], scale, max(length, unit), seconds
            )
            species.wake.draw(canvas, wake_share)
            own = [effect for effect in effects if effect[OWNER] == index]
            species.effects.draw_under(canvas, own, scale, length)
            layers.append((species, rows, sizes, own, length))
        lengths = [layer[-1] for layer in layers]
        hunters = [max((lengths[foe] for foe in m.foes), default=unit) for m in field.manners]
        # Plants at the back, and the small in front, where the large cannot hide them.
        layers.sort(key=lambda layer: (bool(layer[0].member.animal.pace), -layer[0].member.size))
        for species, rows, sizes, _, length in layers:
            species.animals.draw(canvas, rows, scale, sizes * length, field.clock)
        for species, _, _, own, _ in layers:
            hunter = hunters[self._species.index(species)]
            species.effects.draw_over(canvas, own, scale, _MARK_SIZE * unit, hunter)
