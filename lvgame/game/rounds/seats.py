"""Who plays whom: people come and go during a round, and bots keep their seats warm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lvgame.game.actions import KEYBOARD_1, KEYBOARD_2, Action, Device, Held, Source
from lvgame.game.cues import Cue
from lvgame.game.rounds.body import Hand
from lvgame.game.rounds.player import MOST_PLAYERS, Player
from lvgame.game.rounds.round import Round

AWAY_SECONDS = 7.0  # of play with nothing held or pressed


@dataclass(eq=False)
class Seat:
    player: Player
    source: Source | None = None  # a finger stands for any finger, once it has lifted
    used_at: float | None = None  # seconds of play
    steered: bool = False  # so they need no more teaching

    @property
    def person(self) -> bool:
        return self.player.bot is None

    @property
    def by_touch(self) -> bool:
        return self.source is not None and self.source.device is Device.POINTER


class Seats:
    def __init__(self, game: Round, party: Sequence[Source | None], autoplay: bool) -> None:
        """`party` are the sources of the first players. None is whoever moves first."""
        self._game = game
        self._held: Mapping[Source, Held] = {}
        self._landed: set[Source] = set()  # since the last frame
        self.all = [Seat(player) for player in game.players]
        self.played = False  # whether any person has done anything
        for index, seat in enumerate(self.all):
            if autoplay or index >= len(party):
                game.seat_bot(seat.player)
            else:
                seat.source = party[index]

    @property
    def people(self) -> list[Seat]:
        return [seat for seat in self.all if seat.person]

    @property
    def room(self) -> bool:
        """Whether one more person could play."""
        return len(self.people) < MOST_PLAYERS

    def press(self, source: Source, action: Action) -> None:
        """A direction takes a seat that is waiting. Only the button makes a new one."""
        if seat := self._own(source) or self._seat(source, action is Action.CONFIRM):
            self._use(seat, source)
            seat.player.taps.add(action)

    def touch(self, source: Source, x: float, y: float) -> None:
        """A finger that lands takes the nearest player whose own finger has lifted."""
        place = self._game.world.pitch.touched(x, y)
        down = {*self._held, *self._landed} - {source}
        self._landed.add(source)
        lifted = [seat for seat in self.all if seat.by_touch and seat.source not in down]
        nearest = min(lifted, key=lambda s: abs(s.player.body.place - place), default=None)
        if seat := nearest or self._seat(source, True):
            self._use(seat, source)
            seat.player.taps.add(Action.CONFIRM)
            seat.player.hand = Hand(goal=place, button=True)
            seat.steered = True

    def stand_up(self, source: Source) -> bool:
        """Hands this source's player to a bot, if other people are playing on."""
        seat = self._own(source)
        if not (seat and seat.person and any(s is not seat for s in self._present())):
            return False
        self._game.seat_bot(seat.player)
        return True

    def may_end(self, source: Source) -> bool:
        """Whether this source's Back ends the round. A passer-by's pad cannot."""
        if source == KEYBOARD_2:  # a letter key, which a hand may hit by accident
            return False
        seat = self._own(source)
        own = bool(seat and seat.person) or source == KEYBOARD_1
        return own or source.device is Device.POINTER or not self.played

    def update(self, held: Mapping[Source, Held]) -> None:
        self._held = held
        self._landed.clear()
        for source, holding in held.items():
            unseated = any(holding.steer) and not self._own(source)  # since before the round began
            if unseated and (waiting := self._seat(source, joining=False)):
                self._use(waiting, source)
        for seat in self.people:
            self._read(seat, held.get(seat.source) if seat.source else None)
        # The last person is never replaced, or walking away would be a way to win.
        if present := self._present():
            for seat in self.people:
                if seat not in present:
                    self._game.seat_bot(seat.player)

    def _read(self, seat: Seat, held: Held | None) -> None:
        player = seat.player
        if held is None:
            player.hand = Hand(goal=player.hand.goal if seat.by_touch else None)
            return
        goal = self._game.world.pitch.touched(*held.place) if held.place else None
        player.hand = Hand(complex(*held.steer), goal, held.button)
        seat.used_at, self.played = self._game.elapsed, True
        seat.steered |= any(held.steer)

    def _present(self) -> list[Seat]:
        now = self._game.elapsed
        return [seat for seat in self.people if now - (seat.used_at or 0) < AWAY_SECONDS]

    def _own(self, source: Source) -> Seat | None:
        return next((seat for seat in self.all if seat.source == source), None)

    def _seat(self, source: Source, joining: bool) -> Seat | None:
        """For a source that has none."""
        first = self.all[0]
        # Someone who chose the game by touch or mouse may well play it by the keys.
        if first.person and first.used_at is None and first.by_touch and not self._game.gathering:
            return first
        unclaimed = [seat for seat in self.all if seat.source is None]
        if source == KEYBOARD_2:  # the arrows are kept for the first player, if there is a choice
            unclaimed.sort(key=lambda seat: seat is first)
        wanted = joining or self._game.gathering
        if waiting := next((seat for seat in unclaimed if seat.person or wanted), None):
            return waiting
        if not joining or self._game.finished:
            return None
        if len(self.all) < MOST_PLAYERS:
            self.all.append(Seat(self._game.add_player()))
            self._announce(self.all[-1])
            return self.all[-1]
        return next((seat for seat in self.all if not seat.person), None)

    def _use(self, seat: Seat, source: Source) -> None:
        if not seat.person:
            seat.player.bot, seat.player.hand = None, Hand()
            self._announce(seat)
        seat.source, seat.used_at, self.played = source, self._game.elapsed, True

    def _announce(self, seat: Seat) -> None:
        self._game.note("join", seat.player.body.place, seat.player)
        self._game.cues.append(Cue.JOIN)
