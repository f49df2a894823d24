"""The same round played well by bots, out of sight, for the result to show beside the real one."""

from lvgame.game.rounds.round import Round

_TICKS_A_FRAME = 24  # at most; a few milliseconds


class Example:
    def __init__(self, played: Round, own: bool = False) -> None:
        """A round that bots play from the start is its `own` example."""
        self.played = self.good = played
        if not own:
            aspect = played.world.field.arena.aspect
            self.good = type(played)(played.seed, 1 + played.gathering, aspect)
            for player in self.good.players:
                self.good.seat_bot(player)

    def keep_up(self) -> None:
        """Call every frame. After a round that ended early, it plays on to its own end."""
        played, good = self.played, self.good
        if good is played:
            return
        good.fit(played.world.field.arena.aspect)
        while len(good.players) < len(played.players):
            good.seat_bot(good.add_player())
        for _ in range(_TICKS_A_FRAME):
            # A tick behind, so that the two rounds' beats fall in different frames.
            if good.finished or (good.ticks + 1 >= played.ticks and not played.finished):
                break
            good.tick()
        good.cues.clear()
