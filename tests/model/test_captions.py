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


def all_but_vanishes(*series):
    return all(each.min() < 0.03 * each.max() for each in series)


class Run:
    def __init__(self, preset, **changes):
        self.preset = shipped_presets()[preset]
        rows = lvgame.simulate(preset, parameters=changes, until=160, every=SPACING)
        self.t, self.x, self.y, *self.others = np.array(list(rows)).T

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
    peaks = tops(run.x)
    average = run.x[peaks[0] : peaks[-1]].mean()
    clear = abs(run.x - average)[:-1] > 0.5
    return np.array_equal((np.diff(run.y) > 0)[clear], (run.x[:-1] > average)[clear])


def limit_cycle(run):
    small, large = run.peaks, Run("limit-cycle", prey0=75, predator0=0.5).peaks
    return small[0] < small[-1] - 10 and large[0] > large[-1] == approx(small[-1], rel=0.01)


def enrichment(run):
    poorer = Run("paradox-of-enrichment", K=75)
    return all_but_vanishes(run.x, run.y) and not any(map(all_but_vanishes, (poorer.x, poorer.y)))


def room_for_both(run):
    p = run.preset.values
    return (
        p["a21"] / p["K2"] < 1 / p["K1"] and p["a12"] / p["K1"] < 1 / p["K2"] and run.settled_by(9)
    )


def head_start(run):
    swapped = Run("head-start", prey0=10, predator0=11)
    return run.x[0] == approx(1.1 * run.y[0]) and run.y[-1] < 1e-6 and swapped.y == approx(run.x)


def kelp_forest(run):
    without = Run("kelp-forest", otters0=0)
    return without.x[-1] < run.x[-1] / 4 and without.y[-1] > 2 * run.y[-1]


def chaos(run):
    gap = run.preset.second_start
    starts = {each.name: run.preset.values[each.name] for each in run.preset.model.starts}
    twin = Run("chaos", **{name: value * (1 + gap) for name, value in starts.items()})
    return gap <= 0.01 and abs(twin.x - run.x)[run.t < 60].max() > np.ptp(run.x) / 3


def too_few(run):
    few, enough = (Run("too-few", moose0=moose, wolves0=0) for moose in (39, 41))
    return run.preset.density == 1 and few.x[-1] < 1e-6 and min(enough.x[-1], run.x[-1]) > 40


def seasons(run):
    booms = [top for top in tops(run.x) if run.t[top] > 80 and run.x[top] > 1.2 * run.x.mean()]
    yearly = np.diff(run.t[booms]) == approx(run.preset.values["T"], rel=0.02)
    return len(booms) > 3 and yearly and Run("seasons", s=0).settled_by(100)


CLAIMS = {
    "kelp-forest": ("Take the otters away, and the forest goes", kelp_forest),
    "chaos": ("a hair apart, under the same rules. Watch their lines part", chaos),
    "too-few": ("Below 40, moose cannot find mates. Take too many, and they never", too_few),
    "seasons": ("a yearly boom going. Without them, the swings would fade", seasons),
    "default": ("tuna follow", lambda r: r.predators_follow() and r.repeats()),
    "near-equilibrium": ("ripples that never fade", lambda r: r.repeats() and np.ptp(r.x) < 3),
    "boom-and-bust": ("both all but vanish", lambda r: all_but_vanishes(r.x, r.y)),
    "inefficient-hunters": (
        "rabbits boom, then grow just as numerous",
        lambda r: [r.x.max(), r.y.max()] == approx([100, 100], rel=0.03) and r.predators_follow(),
    ),
    "apex-predators": ("outnumber the sardines for most", lambda r: np.mean(r.y > r.x) > 0.7),
    "razors-edge": (
        "From almost none, paramecia and didinia both multiply over a hundredfold",
        lambda r: all(each[0] < 1 and each.max() > 100 * each[0] for each in (r.x, r.y)),
    ),
    "hudson-bay": ("about every ten years, and lynx peak soon after", hudson_bay),
    "balanced-cycles": ("just after that of the aphids", Run.predators_follow),
    "high-amplitude": (
        "about fifteenfold, and peak at twice",
        lambda r: [15 * r.x.min(), 2 * r.y.max()] == approx([r.x.max()] * 2, rel=0.08),
    ),
    "predator-crash": (
        "ladybirds all but vanish, the aphids explode, and the ladybirds return",
        lambda r: (
            np.argmax(r.y < 1) < np.argmax(r.x > 1000) < np.argmax(r.y > 100)
            and all_but_vanishes(r.y)
        ),
    ),
    "prey-crash": (
        "a trace of the paramecia is left, yet the equations bring them back",
        lambda r: r.x.min() == approx(0.001, rel=0.1) and r.rebounds(r.x, r.x[0]),
    ),
    "rabbits-and-wolves": (
        "keep rising after the rabbits turn",
        lambda r: r.x[1] > r.x[0] and np.all(np.diff(r.y)[tops(r.x)] > 0) and r.predators_follow(),
    ),
    "over-predation": (
        "long wait, they return seventyfold",
        lambda r: (
            r.x.min() < 1e-20
            and r.t[r.x.argmax()] > 60
            and r.x.max() == approx(70 * r.x[0], rel=0.08)
        ),
    ),
    "rabbits-and-foxes": ("more rabbits than on average", foxes),
    "boreal-forest": ("seven to one", lambda r: round(r.x.mean() / r.y.mean()) == 7),
    "damped": ("fade fast, and rabbits and foxes settle", lambda r: r.settled_by(25)),
    "slow-spiral": (
        "each swing is smaller than the last",
        lambda r: len(r.peaks) > 10 and np.all(np.diff(r.peaks) < 0),
    ),
    "predator-collapse": (
        "lynx dwindle away, the hares remain",
        lambda r: np.all(np.diff(r.y) < 0) and r.y[-1] < 1e-6 and r.x[-1] == approx(25),
    ),
    "crowded-predators": (
        "die down almost at once",
        lambda r: r.settled_by(12) and not Run("crowded-predators", m=0).settled_by(40),
    ),
    "limit-cycle": ("Small swings grow and large ones shrink", limit_cycle),
    "full-bellies": ("swings still fade", lambda r: r.preset.values["h"] > 0 and r.settled_by(60)),
    "paradox-of-enrichment": ("rabbits and foxes now all but vanish", enrichment),
    "coexistence": ("its own kind more than its rival, so both stay", room_for_both),
    "species-1-wins": ("stentors dwindle", lambda r: r.y[-1] < 1e-6 and r.x[-1] == approx(85)),
    "species-2-wins": ("paramecia dwindle", lambda r: r.x[-1] < 1e-6 and r.y[-1] == approx(85)),
    "head-start": ("paramecia start a tenth ahead of the stentors, and take all", head_start),
}


# The captions of presets in space are checked with the grid.
@pytest.mark.parametrize("preset", [p.id for p in shipped_presets().values() if not p.space])
def test_the_caption_is_short_and_true(preset):
    english = shipped_languages()[ENGLISH]
    title, caption = (shipped_presets()[preset].text(key, english) for key in ("title", "caption"))
    words, holds = CLAIMS[preset]
    assert len(title) <= 24 and len(caption) <= 80
    assert words in caption
    assert holds(Run(preset))


@pytest.mark.parametrize("language", shipped_languages().values(), ids=shipped_languages())
def test_a_caption_quotes_a_number_only_where_the_counters_show_the_models_own(language):
    for preset in shipped_presets().values():
        quotes = any(map(str.isdigit, preset.text("caption", language)))
        assert not quotes or preset.density == 1, preset.id
