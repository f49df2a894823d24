"""How often a fit's 95% ranges hold the truth: `python docs/measure_fits.py [RUNS [MODEL...]]`.

Each run is 100 rows from a built-in model's default preset, with seeded noise of 10%: in proportion
to each count in even runs, and to each species' spread in odd ones.
"""

import statistics
import sys
import time

import numpy as np

import lvgame
from lvgame.fitting.fit import fit_model
from lvgame.model.preset import Observations
from lvgame.model.presets import find_model, models

ROWS, SPAN, NOISE = 100, 30, 0.1


def measure(name, runs):
    preset = find_model(name, {})
    span = SPAN * preset.model.tempo
    times, *truth = np.array([*lvgame.simulate(model=name, until=span, every=span / (ROWS - 1))]).T
    truth, rates = np.array(truth), [rate.name for rate in preset.model.rates]
    held, stated, unknown, worse, seconds = 0, 0, 0, 0, []
    for seed in range(runs):
        noise = np.random.default_rng(seed).normal(0, NOISE, truth.shape)
        size = truth.std(axis=1, keepdims=True) if seed % 2 else truth
        counts = np.maximum(0, truth + noise * size)
        began = time.process_time()
        fitted = fit_model(preset.model, Observations(tuple(times), tuple(map(tuple, counts))))
        seconds.append(time.process_time() - began)
        true_r2 = 1 - (((counts - truth) ** 2).mean(axis=1) / counts.var(axis=1)).mean()
        worse += fitted.r2 < true_r2 - 1e-6
        for rate in fitted.uncertainty.keys() & rates:
            found = fitted.uncertainty[rate]
            stated, unknown = stated + bool(found), unknown + (not found)
            held += bool(found and found.low <= preset.values[rate] <= found.high)
    print(
        f"{name}: {held} of {stated} ranges hold the true rate ({held / max(stated, 1):.0%});"
        f" {unknown} rates have none; {worse} of {runs} fits are worse than the truth;"
        f" median {statistics.median(seconds):.1f} s of CPU",
        flush=True,
    )


if __name__ == "__main__":
    for model in sys.argv[2:] or [name for name in models() if not find_model(name, {}).space]:
        measure(model, int(sys.argv[1]) if sys.argv[1:] else 40)
