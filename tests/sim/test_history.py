import numpy as np
import pytest

from lvgame.model.presets import models
from lvgame.sim.commands import Experiment
from lvgame.sim.history import SAMPLE_SPACING, History, Record, RunLog


def filled(samples):
    history = History(models()["classic"])
    for index in range(samples):
        history.add(index * SAMPLE_SPACING, (index, 1), (2, 3))
    return history


def test_the_history_keeps_only_the_latest_rows_in_order():
    kept = filled(20_000).since(0, most=10**6)[:, 1]
    assert 5000 < len(kept) < 10_000
    assert kept.tolist() == list(range(20_000 - len(kept), 20_000))


def test_samples_closer_than_the_spacing_are_dropped():
    history = History(models()["classic"])
    for step in range(1001):
        history.add(step * SAMPLE_SPACING / 10, (1, 1), (1, 1))
    assert len(history.since(0)) == 101


@pytest.mark.parametrize("samples", [1, 2, 300, 9000])
@pytest.mark.parametrize("span", [0, 1, 100])
def test_a_window_covers_its_span_in_few_rows(samples, span):
    now = (samples - 1) * SAMPLE_SPACING
    times = filled(samples).since(now - span, most=200)[:, 0]
    assert 0 < len(times) <= 202
    assert times[0] <= max(0, now - span) and times[-1] >= now - span / 100


def test_a_scrolling_window_keeps_the_same_rows():
    history, seen = filled(9000), set()
    for index in range(9000, 9050):
        history.add(index * SAMPLE_SPACING, (index, 1), (2, 3))
        seen.update(history.since(index * SAMPLE_SPACING - 60, most=200)[:, 1])
    assert set(np.diff(sorted(seen))) == {8}


def test_the_log_spans_a_long_run_evenly_at_a_fixed_size():
    log = RunLog(models()["classic"])
    for step in range(200_000):
        if log.is_due(step / 10):
            log.add(Record(step / 10, (1, 1), None, {}, Experiment.NONE))
    times = [record.t for record in log.records]
    assert 4000 < len(times) <= 8192
    assert times[0] == 0 and times[-1] > 19_990 and np.diff(times).max() < 10


def test_the_log_is_bounded_while_time_stands_still():
    log = RunLog(models()["classic"])
    for _ in range(20_000):
        log.add(Record(0, (1, 1), None, {}, Experiment.NONE))
    assert len(log.records) <= 8192
