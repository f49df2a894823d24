"""Counts with known rates. The runs come from the game's own RK4, which the fit does not use."""

import numpy as np

import lvgame
from lvgame.model.preset import Observations

RATES = {"alpha": 0.9, "beta": 0.05, "delta": 0.02, "gamma": 0.6, "prey0": 50, "predator0": 9}


def noisy(model="classic", parameters=RATES, until=24, rows=40, noise=0.0, seed=0):
    """Times, and a row of counts for each species."""
    run = lvgame.simulate(model=model, parameters=parameters, until=until, every=until / (rows - 1))
    times, *counts = np.array([*run]).T
    return times, counts * np.exp(np.random.default_rng(seed).normal(0, noise, (len(counts), rows)))


def observed(times, counts):
    return Observations(tuple(times.tolist()), tuple(map(tuple, counts.tolist())))


def as_csv(times, counts, header="Year,Hares,Lynx", origin=1900):
    rows = (",".join(map(repr, row)) for row in np.array([times + origin, *counts]).T.tolist())
    return "\n".join((header, *rows)).replace("nan", "NA")
