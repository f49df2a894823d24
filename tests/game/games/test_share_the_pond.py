"""Sharing the pond."""

from lvgame.game.challenges.share_the_pond import Keeper


class Grabber(Keeper):
    """Makes for the patch that is nearest to the rival."""

    def think(self, sight):
        rival = next(iter(sight.others.values()))
        return self.lead(sight, min(sight.things["patches"], key=lambda p: abs(p - rival)))


PLAYERS = {"grabbing": (Grabber, Grabber), "four good": (None,) * 4}
