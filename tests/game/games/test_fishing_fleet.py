"""The fishing fleet."""

from lvgame.game.challenges.fishing_fleet import Skipper


class Greedy(Skipper):
    def think(self, sight):
        return self.fish(sight)


PLAYERS = {"greedy": (Greedy,), "four moderate": (None,) * 4, "four greedy": (Greedy,) * 4}
