"""The game's state as plain data, for scripts and monitoring."""

import os
from dataclasses import asdict

from lvgame.game.game import Game


def status(game: Game) -> dict[str, object]:
    scene, shared = game.scene, game.shared
    sim, lab = scene.sim, scene.lab
    names = sim.system.model.names
    # The first two species also go by the names that the first models gave them.
    prey, predator, *_ = *sim.populations, 0.0
    counts = shared.field.counts
    first_two = dict(zip(("prey", "predator"), (*counts, 0), strict=False))
    return {
        "scene": scene.name,
        "model": sim.system.model.name,
        "preset": scene.preset_id,
        "parameters": dict(sim.system.values),
        "t": sim.t,
        "prey": prey,
        "predator": predator,
        "populations": dict(zip(names, sim.populations, strict=True)),
        "in_space": sim.grid is not None,
        "paused": bool(lab and lab.paused),
        "speed": scene.speed,
        "density": shared.follower.density,
        "particles": first_two | dict(zip(names, counts, strict=True)),
        "language": shared.preferences.language.code,
        "frame": game.frame,
        "pid": os.getpid(),
        "problems": sorted(shared.problems),
        "result": asdict(shared.result) if shared.result else None,
    }
