"""Foxes sweep the meadow and eat every rabbit, and then starve. A pen saves them both."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from lvgame.base.assets import ASSETS
from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.props import Prop
from lvgame.game.refuge.dens import FOXES, RABBITS, WARNING_SECONDS, Den, site
from lvgame.game.refuge.farmer import Farmer
from lvgame.game.refuge.fence import Fence, Post, encloses
from lvgame.game.rounds.body import Gait
from lvgame.game.rounds.land import Land, Rail
from lvgame.game.rounds.pickups import Pickups
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.record import Mark
from lvgame.game.rounds.round import Round
from lvgame.model.declaration import Model
from lvgame.model.files.read import read_model_file
from lvgame.model.preset import Preset
from lvgame.model.space.grid import Mask, Place
from lvgame.sim.commands import NATURE

MOST_PLANKS = 9  # each is one more post
BOTH_POINTS = 1000  # at the end, if neither species has died out

_RUNNING = Gait(speed=720, grip=0.13, glide=0.07, jumps=True, margin=44)
_POSTS = (24, 22, 20, 19)  # each, by the number of players: together they save about as many
_PENNED_POINTS, _SAVED_POINTS = 4, 25  # a rabbit
_PLANK_POINTS, _BUMP_POINTS = 24, 5
_PLANK_REACH = 95.0  # field units
_PLANK_TICKS = 45  # from one to the next
_BUMP_SECONDS = 0.2  # between those that count
_WAVES = (3.6, 16.2, 28.8, 41.4)  # seconds of play; the last is the climax
_LAST_PACKS = 3
_LAST_SECOND = 0.9
_DIGGING_SECONDS = 2.5  # from one pack to the next one's den, and the least from a den to its pack
_SIEGE_REACH = 170.0  # field units from a post
_SIEGE, _RAID, _ALL_CLEAR = 2.5, 0.5, 0.3  # foxes: around a pen, in it, and around it
_PACK = 1.5  # foxes out of their dens
_LONGEST_WAIT = 12.0  # seconds for which a pen that no fox comes to stays shut
_FEW_OUTSIDE = 8  # rabbits, which will draw no pack
_RESTOCK_SECONDS, _BURROW_REACH = 1.5, 240.0


@cache
def _preset() -> Preset:
    return read_model_file(ASSETS / "games" / "refuge.toml", built_in=True)


@dataclass(eq=False)
class Pen:
    player: Player
    posts: list[Post]
    inside: Mask  # but for what another player's pen holds
    around: Mask
    rabbits: int
    saved: int = 0  # of them, counted so far
    points: int = 0
    besieged: bool = False  # foxes have reached it
    raided: bool = False  # there are foxes in it
    spare: bool = False  # it has done its work, and comes down when its player runs on

    @property
    def middle(self) -> complex:
        return sum(post.place for post in self.posts) / len(self.posts)

    @property
    def closed_at(self) -> float:
        return self.posts[0].at


class Refuge(Round):
    id, order, company = "refuge", 60, True
    model, habitat, animals, sizes = "refuge", "meadow", ("rabbit", "fox"), (1.7, 2.3)
    bot, gait, prop = Farmer, _RUNNING, Prop.FENCE
    practice, density = True, 2.6
    star_scores = (500, 3000, 5400)
    world: Land

    @classmethod
    def equations(cls) -> Model:
        return _preset().model

    def _opening(self) -> Mapping[str, float]:
        values = _preset().values
        return {**values, "prey0": self.vary(values["prey0"], 0.03)}

    def _make_world(self, aspect: float) -> Land:
        space = _preset().space
        assert space
        return Land(self._system(), space, self._cast(), self.density, self.seed, aspect)

    def _begin(self) -> None:
        self.fences: dict[int, Fence] = {}
        self.pens: dict[int, Pen] = {}  # by player, who has one at most
        self.fetched: dict[int, int] = {}  # planks, by player
        self.homes: dict[int, Place] = {}  # where each player began
        self._paid: set[int] = set()  # players who have penned rabbits since the last pack
        self.dens: list[Den] = []
        self.planks = Pickups(self.seed, drift=0j)
        self.saved = 0  # rabbits, in all
        self._saved_in_time = 0  # before the rabbits were first lost
        self.hunting = False  # a pack is out
        self._alive = (True, False)
        self._gone_at = self._bumped_at = self._opened_at = -math.inf
        self.world.immortal = (RABBITS, FOXES)  # others move in, so that the round goes on

    def _welcome(self, player: Player) -> None:
        self.fences[player.number], self.fetched[player.number] = Fence(0), 0
        self.homes[player.number] = self.world.pitch.shares(player.body.place)
        self._deal_posts()

    def _deal_posts(self) -> None:
        """Nobody loses posts that are in a pen."""
        for number, fence in self.fences.items():
            due = _POSTS[len(self.players) - 1] + self.fetched[number]
            fence.posts = max(due, len(fence.ring))

    def fit(self, aspect: float) -> None:
        before = self.world.pitch
        super().fit(aspect)
        if (pitch := self.world.pitch) != before:
            self.planks.places = [pitch.at(*before.shares(place)) for place in self.planks.places]
            for fence in self.fences.values():
                fence.fit(pitch)

    def _act(self, player: Player) -> None:
        fence, pitch, hand = self.fences[player.number], self.world.pitch, player.hand
        place = player.body.place
        if hand.goal is not None and not hand.steer:
            place = pitch.within(hand.goal, _RUNNING.margin)
            if player.pressed:  # a finger that lands begins afresh
                fence.path.clear()
                self._open_spare(player)
        while fence.extend(place, pitch, self.clock):
            if len(fence.path) > 1:
                self.cues.append(Cue.POST)
                if self.playing:
                    self.record.marks.append(Mark(self.elapsed, player.number))
                self._open_spare(player)
            if ring := fence.loop(pitch, self.clock):
                self._pen(player, ring)

    def _open_spare(self, player: Player) -> None:
        if (pen := self.pens.get(player.number)) and pen.spare:
            del self.pens[player.number]
            self.fences[player.number].open(self.clock)
            if pen.saved and not pen.raided:
                self.note("freed", pen.middle, player)
                self.cues.append(Cue.RELEASE)

    def _pen(self, player: Player, ring: list[Post]) -> None:
        """It takes the place of the player's old pen only if it is a better one."""
        world, fence = self.world, self.fences[player.number]
        cells, corners = world.cells, [post.place for post in ring]
        inside = encloses(corners, cells)
        around = ~inside & (np.abs(cells[..., None] - corners).min(axis=-1) < _SIEGE_REACH)
        for other in self.pens.values():
            if other.player is not player:
                inside &= ~other.inside
        pen = Pen(player, ring, inside, around, round(world.count(RABBITS, inside)))
        old = self.pens.get(player.number)
        if old and (old.besieged or pen.rabbits <= old.rabbits or self._invaded(pen)):
            del fence.path[:-1]
            return
        self.pens[player.number] = pen
        fence.close(ring, self.clock)
        if pen.rabbits and not self._invaded(pen):
            first = self.playing and player.number not in self._paid
            self._paid |= {player.number} if first else set()
            self.note("pen", pen.middle - 60j, player, _PENNED_POINTS * pen.rabbits * first)
            self.cues.append(Cue.HAUL)

    def _invaded(self, pen: Pen) -> bool:
        return self.world.count(FOXES, pen.inside) > _RAID

    def _stir(self) -> None:
        if self.wait:  # what is laid in the count-in is only practice, but for the last pen
            for pen in self.pens.values():
                pen.spare = self.clock - pen.closed_at > 1.5
            self._send_foxes()

    def _rule(self) -> None:
        self._send_foxes()
        wild = self.world.grid.open.copy()
        for den in self.dens:
            wild &= ~den.room
        self.hunting = self.world.count(FOXES, wild) > _PACK
        outside = self.world.counts[RABBITS] - sum(pen.rabbits for pen in self.pens.values())
        for pen in self.pens.values():
            self._watch(pen, self.world.count(FOXES, pen.around & wild), outside)
        self._count_bumps()
        self._offer_planks()
        self._take_stock()
        if self.seconds_left <= _LAST_SECOND and self.dens and any(map(self.safe, self.players)):
            self._reward_both()  # nothing can go wrong now, and there is time to show it

    def _watch(self, pen: Pen, foxes_near: float, rabbits_outside: int) -> None:
        pen.rabbits = round(self.world.count(RABBITS, pen.inside))
        if not pen.raided and self._invaded(pen):
            pen.raided = True
            self.note("raid", pen.middle, pen.player)
            self.cues.append(Cue.WRONG_ANSWER)
        pen.besieged |= foxes_near > _SIEGE
        age = self.clock - pen.closed_at
        settled = age > 0.5  # the first foxes of a wave, if they were shut in, have shown by now
        counting = pen.besieged and not pen.raided and pen.saved < pen.rabbits
        if counting and settled:
            self._save(pen, min(pen.rabbits - pen.saved, 1 + pen.rabbits // 30))
            self.cues.append(Cue.SNAP)
        idle = age > _LONGEST_WAIT or (rabbits_outside < _FEW_OUTSIDE and age > 1)
        clear = foxes_near < _ALL_CLEAR and (not self.hunting or age > _LONGEST_WAIT)
        done = (pen.besieged or idle) and clear and not counting
        pen.spare = done or (settled and (pen.raided or not pen.rabbits))

    def _save(self, pen: Pen, rabbits: int) -> None:
        points = rabbits * _SAVED_POINTS * (1 + self.climax)
        pen.saved += rabbits
        pen.points += points
        pen.player.points += points
        self.saved += rabbits
        self._saved_in_time += rabbits * (RABBITS not in self.record.lost)

    def _send_foxes(self) -> None:
        rested = self.clock - self._opened_at > _DIGGING_SECONDS
        if rested and not self.dens and self._alive[RABBITS]:
            self._dig()
        if any(self.clock >= den.due - WARNING_SECONDS and not den.tempted for den in self.dens):
            self._sniff()
        leaving = [den for den in self.dens if den.tempted and self.clock >= den.due]
        starved = [den for den in self.dens if den.starved(self.clock) or not self._alive[RABBITS]]
        self.dens = [den for den in self.dens if den not in leaving + starved]
        self._build()
        for den in self.dens:
            den.keep()
        for den in starved:
            self._opened_at = self.clock
            self.note("deserted", den.place)
        for den in leaving:
            den.let_out()
            self._paid.clear()
            self._opened_at = self.clock
            self.note("pack", den.place)
            self.cues.append(Cue.DASH)

    def _dig(self) -> None:
        wave = next((at for at in _WAVES if at > self.elapsed + _DIGGING_SECONDS), math.inf)
        homes = [pen.middle for pen in self.pens.values() if pen.rabbits]
        homes = homes or [player.body.place for player in self.players]
        due = self.clock + self.wait + wave - self.elapsed
        for _ in range(_LAST_PACKS if wave == _WAVES[-1] else 1):
            spot = site(self.world, homes, self.dens, self.random)
            self.dens.append(Den(self.world, spot, self.clock, due))

    def _sniff(self) -> None:
        """A fox that smells rabbits calls the others."""
        if any(den.smells_rabbits() for den in self.dens):
            for den in self.dens:
                den.tempt(self.clock)
            self.cues.append(Cue.WARNING)

    def _build(self) -> None:
        rails: dict[Rail, int | None] = {wall: NATURE for den in self.dens for wall in den.walls}
        for number, fence in self.fences.items():
            for rail in fence.rails:
                if not any(den.blocks(rail) for den in self.dens):
                    rails[rail] = number
        self.world.fence(rails)

    def _count_bumps(self) -> None:
        bumps = self.world.field.bumps
        if not bumps or self.clock - self._bumped_at < _BUMP_SECONDS:
            return
        for pen in self.pens.values():
            gaps = np.abs(np.array([post.place for post in pen.posts])[:, None] - bumps)
            if pen.rabbits and not pen.raided and gaps.min() < 70:
                self._bumped_at = self.clock
                self.note("fox stopped", bumps[gaps.min(axis=0).argmin()], pen.player, _BUMP_POINTS)
                self.cues.append(Cue.THUD)
                return

    def _offer_planks(self) -> None:
        """They are something to run for while the pens hold, and while the meadow fills again."""
        planks = self.planks
        for player in self.in_turn:
            for place in planks.take(player.body.place, _PLANK_REACH):
                self.note("plank", place, player, _PLANK_POINTS // len(self.players))
                self.cues.append(Cue.SOW)
                self.fetched[player.number] = min(MOST_PLANKS, self.fetched[player.number] + 1)
        self._deal_posts()
        free = [player.body.place for player in self.players if not self.must_build(player)]
        if free and len(planks.places) <= len(self.players) and self.ticks % _PLANK_TICKS == 0:
            shunned = np.array([*self.things()["pens"], *self.things()["dens"]], np.complex64)
            planks.add(self.world.pitch, free, shunned)

    @property
    def due(self) -> float:
        """Seconds until the next pack, as the ring around its den shows them."""
        return min((den.due - self.clock for den in self.dens), default=math.inf)

    def safe(self, player: Player) -> bool:
        pen = self.pens.get(player.number)
        return bool(pen and pen.rabbits and not (pen.raided or pen.spare))

    def must_build(self, player: Player) -> bool:
        return (self.due < 6 or self.hunting) and not self.safe(player) and self._alive[RABBITS]

    def _take_stock(self) -> None:
        world, before = self.world, self._alive
        self._alive = bool(world.counts[RABBITS]), bool(world.counts[FOXES])
        for species in (RABBITS, FOXES):
            if before[species] and not self._alive[species]:
                self.record.lost.setdefault(species, self.elapsed)
                self._gone_at = self.clock if species == RABBITS else self._gone_at
                self.cues.append(Cue.WRONG_ANSWER)
        if not any(self._alive) and self.clock - self._gone_at > _RESTOCK_SECONDS:
            for player in self.players:
                place = world.pitch.within(player.body.place, _BURROW_REACH)
                world.arrive(RABBITS, place, _BURROW_REACH)
                self.note("newcomers", place)
            self.cues.append(Cue.RELEASE)

    def _finish(self) -> None:
        for pen in self.pens.values():
            if pen.besieged and not pen.raided:
                self._save(pen, max(0, pen.rabbits - pen.saved))
        self._reward_both()

    def _reward_both(self) -> None:
        if not self.record.lost and not self.record.tally["both alive"]:
            self.share(BOTH_POINTS)
            self.note("both alive", self.world.pitch.at(0.5, 0))
            self.cues.append(Cue.RIGHT_ANSWER)

    def gauges(self, player: Player) -> Mapping[str, float]:
        fence, pen = self.fences[player.number], self.pens.get(player.number)
        return {
            "posts": fence.posts,
            "free": fence.free,
            "due": 0 if self.hunting else self.due,
            "safe": self.safe(player),
            "besieged": bool(pen and pen.besieged),
            "spare": bool(pen and pen.spare),
        }

    def things(self) -> Mapping[str, tuple[complex, ...]]:
        return {
            "dens": tuple(den.place for den in self.dens),
            "pens": tuple(pen.middle for pen in self.pens.values()),
            "planks": tuple(self.planks.places),
        }

    def _advise(self) -> str | None:
        pens = self.pens.values()
        if not self._alive[RABBITS]:
            return "gone" if self._alive[FOXES] else None
        if any(pen.raided for pen in pens):
            return "raided"
        if any(pen.spare and pen.rabbits for pen in pens) and 0 < self.due < 6.5 and self._hungry:
            return "open"
        if self.climax and len(self.dens) == _LAST_PACKS:
            return "last"
        if self.dens and 0 < self.due < 5 and not any(map(self.safe, self.players)):
            return "coming"
        growing = any(self.safe(p) and self.fetched[p.number] < MOST_PLANKS for p in self.players)
        return "planks" if growing and self.planks.places and not self.climax else None

    @property
    def _hungry(self) -> bool:
        return bool(self.dens) and not any(den.smells_rabbits() for den in self.dens)

    def _judge(self) -> tuple[str, Mapping[str, float | Phrase]]:
        lost = self.record.lost
        if not lost:
            return "both", {"number": self.saved}
        first = min(lost, key=lost.__getitem__)
        if first == FOXES:
            return "starved", {"seconds": math.ceil(lost[FOXES])}
        if not self.record.tally["pen"] and FOXES in lost:
            return "unfenced", {}
        values = {"number": self._saved_in_time, "seconds": math.ceil(lost[RABBITS])}
        return "lapsed" if self._saved_in_time > 1 else "eaten", values


GAME = Refuge
