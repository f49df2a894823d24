"""Each caption against its run. A claim names the words it checks, so rewording fails here."""

import numpy as np
import pytest
from pytest import approx

import lvgame
from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.model.presets import shipped_presets

SPACING = 0.02


def tops(series):
    """The indices of the peaks."""
    return np.flatnonzero((series[1:-1] > series[:-2]) & (series[1:-1] >= series[2:])) + 1


class Run:
    def __init__(self, preset, **changes):
        self.preset = shipped_presets()[preset]
        rows = lvgame.simulate(preset, parameters=changes, until=160, every=SPACING)
        self.t, self.x, self.y = np.array(list(rows)).T

    @property
    def peaks(self):
        return self.x[tops(self.x)]

    def repeats(self):
        return len(self.peaks) > 3 and np.ptp(self.peaks) < 1e-3 * self.peaks[0]

    def predators_follow(self):
        """Each prey peak is followed by the predators' within a quarter of a cycle."""
        prey, predator = tops(self.x)[:-1], tops(self.y)
        lags = predator[np.searchsorted(predator, prey)] - prey
        return np.all((lags > 0) & (lags < np.diff(prey).mean() / 4))

    def settled_by(self, t):
        """Both stay within 2% of where they end, and neither ends near zero."""
        late = np.array([self.x[self.t >= t], self.y[self.t >= t]])
        return np.all(abs(late / late[:, -1:] - 1) < 0.02) and late.min() > 1

    def rebounds(self, series, above):
        return series[tops(-series)[0] :].max() > above


def hudson_bay(run):
    seen = run.preset.observed
    hares, lynx = (
        [year for year in tops(series) if series[year] > 40] for series in np.array(seen.counts)
    )
    cycle = np.diff(tops(run.x)).mean() * SPACING
    return (hares, lynx) == ([3, 13], [4, 15]) and round(cycle) == 10 and run.predators_follow()


def foxes(run):
    clear = abs(run.x - 35)[:-1] > 0.5
    return np.array_equal((np.diff(run.y) > 0)[clear], (run.x[:-1] > 35)[clear])


def limit_cycle(run):
    small, large = run.peaks, Run("limit-cycle", prey0=75, predator0=0.5).peaks
    return small[0] < small[-1] - 10 and large[0] > large[-1] == approx(small[-1], rel=0.01)


def enrichment(run):
    poorer = Run("paradox-of-enrichment", K=75)
    return max(run.x.min(), run.y.min()) < 1 < min(poorer.x.min(), poorer.y.min())


def room_for_both(run):
    p = run.preset.values
    return (
        p["a21"] / p["K2"] < 1 / p["K1"] and p["a12"] / p["K1"] < 1 / p["K2"] and run.settled_by(9)
    )


def head_start(run):
    swapped = Run("head-start", prey0=10, predator0=11)
    return run.x[0] == run.y[0] + 1 and run.y[-1] < 1e-6 and swapped.y == approx(run.x)


CLAIMS = {
    "default": ("predators follow", lambda r: r.predators_follow() and r.repeats()),
    "near-equilibrium": ("ripples that never fade", lambda r: r.repeats() and np.ptp(r.x) < 3),
    "boom-and-bust": ("each species falls below one", lambda r: max(r.x.min(), r.y.min()) < 1),
    "inefficient-hunters": (
        "about 100, then grow just as numerous",
        lambda r: [r.x.max(), r.y.max()] == approx([100, 100], rel=0.03) and r.predators_follow(),
    ),
    "apex-predators": ("outnumber their prey for most", lambda r: np.mean(r.y > r.x) > 0.7),
    "razors-edge": (
        "half an animal each, both species soar to about 70",
        lambda r: [r.x[0], r.y[0], r.x.max(), r.y.max()] == approx([0.5, 0.5, 70, 70], rel=0.01),
    ),
    "hudson-bay": ("about every ten years, and lynx peak soon after", hudson_bay),
    "balanced-cycles": ("just after the prey's", Run.predators_follow),
    "high-amplitude": (
        "about 5 to over 75, and peak at twice",
        lambda r: round(r.x.min()) == 5 and 75 < r.x.max() == approx(2 * r.y.max(), rel=0.05),
    ),
    "predator-crash": (
        "below one animal, prey pass 1,000, then the predators return",
        lambda r: (
            np.argmax(r.y < 1) < np.argmax(r.x > 1000) < np.argmax(r.y > 100) and r.y.min() < 1
        ),
    ),
    "prey-crash": (
        "a thousandth of an animal, yet the equations bring them back",
        lambda r: r.x.min() == approx(0.001, rel=0.1) and r.rebounds(r.x, r.x[0]),
    ),
    "rabbits-and-wolves": (
        "keep rising after the rabbits turn",
        lambda r: r.x[1] > r.x[0] and np.all(np.diff(r.y)[tops(r.x)] > 0) and r.predators_follow(),
    ),
    "over-predation": (
        "long wait, they explode to more than 700",
        lambda r: r.x.min() < 1e-20 and r.t[np.argmax(r.x > 700)] > 60,
    ),
    "rabbits-and-foxes": ("more than 35 rabbits", foxes),
    "boreal-forest": ("seven to one", lambda r: round(r.x.mean() / r.y.mean()) == 7),
    "damped": ("fade fast, and both species settle", lambda r: r.settled_by(25)),
    "slow-spiral": (
        "each swing is smaller than the last",
        lambda r: len(r.peaks) > 10 and np.all(np.diff(r.peaks) < 0),
    ),
    "predator-collapse": (
        "predators dwindle away, the prey remain",
        lambda r: np.all(np.diff(r.y) < 0) and r.y[-1] < 1e-6 and r.x[-1] == approx(25),
    ),
    "crowded-predators": (
        "die down almost at once",
        lambda r: r.settled_by(12) and not Run("crowded-predators", m=0).settled_by(40),
    ),
    "limit-cycle": ("Small swings grow and large ones shrink", limit_cycle),
    "full-bellies": ("swings still fade", lambda r: r.preset.values["h"] > 0 and r.settled_by(60)),
    "paradox-of-enrichment": ("both species now dip below one animal", enrichment),
    "coexistence": ("its own kind more than its rival, so both stay", room_for_both),
    "species-1-wins": ("species 2 dwindles", lambda r: r.y[-1] < 1e-6 and r.x[-1] == approx(85)),
    "species-2-wins": ("species 1 dwindles", lambda r: r.x[-1] < 1e-6 and r.y[-1] == approx(85)),
    "head-start": ("species 1 starts one animal ahead of species 2, and takes all", head_start),
}


@pytest.mark.parametrize("preset", shipped_presets())
def test_the_caption_is_short_and_true(preset):
    english = shipped_languages()[ENGLISH]
    title, caption = (shipped_presets()[preset].text(key, english) for key in ("title", "caption"))
    words, holds = CLAIMS[preset]
    assert len(title) <= 24 and len(caption) <= 80
    assert words in caption
    assert holds(Run(preset))
