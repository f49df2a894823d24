"""The game's state as plain data, for scripts and monitoring."""

import os
from dataclasses import asdict

from lvgame.game.game import Game


def status(game: Game) -> dict[str, object]:
    scene, shared = game.scene, game.shared
    sim, lab = scene.sim, scene.lab
    prey, predator = sim.populations
    counts = shared.field.counts
    return {
        "scene": scene.name,
        "model": sim.system.model.name,
        "preset": scene.preset_id,
        "parameters": dict(sim.system.values),
        "t": sim.t,
        "prey": prey,
        "predator": predator,
        "paused": bool(lab and lab.paused),
        "speed": scene.speed,
        "density": shared.follower.density,
        "particles": {"prey": counts[0], "predator": counts[1]},
        "language": shared.preferences.language.code,
        "frame": game.frame,
        "pid": os.getpid(),
        "problems": sorted(shared.problems),
        "result": asdict(shared.result) if shared.result else None,
    }
