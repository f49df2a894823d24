"""What the speaker is asked to play."""

from lvgame.game.game import Game
from lvgame.game.scenes.attract import Attract


def volume(game: Game) -> float:
    preferences = game.shared.preferences
    return 0.0 if preferences.muted or isinstance(game.scene, Attract) else preferences.volume


def drone(game: Game) -> tuple[float, ...] | None:
    """Each species' level: 0 when it is gone, a half at its usual number, and towards 1 above."""
    scene = game.scene
    if not volume(game) or (scene.lab and scene.lab.paused):
        return None
    return tuple(
        animals / (animals + usual) if animals else 0.0
        for animals, usual in zip(scene.sim.populations, scene.sim.system.usual, strict=True)
    )
