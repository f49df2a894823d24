import errno
import json
import os
import random
from datetime import date, timedelta
from pathlib import Path

import pytest

from lvgame.game.scores import Entry, Scores

MONDAY = date(2031, 3, 3)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "scores.json"


def points(entries):
    return [entry.score for entry in entries]


def fail(*_, **__):
    raise OSError(errno.EROFS, "Read-only file system")


def test_tables_match_a_full_record_across_days_and_restarts(path):
    rng, record = random.Random(1), []
    for day in (MONDAY + timedelta(days) for days in range(6)):
        scores = Scores(path, today=lambda day=day: day)
        assert scores.best_today("pond") == []
        for _ in range(12):
            entry = Entry(rng.choice(["AB", "CDE", ""]), rng.randrange(1, 30), 2, day)
            assert scores.add("pond", entry.initials, entry.score, 2) == entry
            record = sorted([*record, entry], key=lambda e: -e.score)
            assert scores.best("pond") == record[:5]
            assert scores.best_today("pond") == [e for e in record if e.day == day][:5]
    assert len(json.loads(path.read_text())["challenges"]["pond"]) <= 10
    assert scores.best("meadow") == []


def test_a_score_qualifies_by_beating_todays_fifth():
    days = [MONDAY]
    scores = Scores(None, today=lambda: days[-1])
    assert not scores.qualifies("pond", 0)
    for score in (10, 20, 30, 40, 50):
        assert scores.qualifies("pond", 1)
        scores.add("pond", "A", score, 1)
    assert not scores.qualifies("pond", 10)
    assert scores.qualifies("pond", 11)
    days.append(MONDAY + timedelta(1))
    assert scores.qualifies("pond", 1)


def test_blocked_initials_are_never_shown_even_if_stored_earlier(path):
    Scores(path).add("pond", "BOO", 9, 1)
    scores = Scores(path, frozenset({"BOO"}))
    assert not any(map(scores.allows, ["ASS", "a55", "BOO", "B00"]))
    assert all(map(scores.allows, ["", "ADA"]))
    scores.add("pond", "KKK", 5, 1)
    assert [entry.initials for entry in scores.best("pond")] == ["", ""]


def one_entry(**changes):
    entry = {"initials": "A", "score": 1, "stars": 1, "day": "2031-03-03"} | changes
    return json.dumps({"version": 1, "challenges": {"pond": [entry]}})


@pytest.mark.parametrize(
    "damage",
    [
        *("", "\0\0\0", "[]", "null", "[" * 5000, '{"version": 1}', one_entry()[:-9]),
        *(one_entry(score=float("nan")), one_entry(stars=9), one_entry(day="soon")),
        *(one_entry(initials=7), one_entry(initials="A\0"), one_entry(initials="TOOLONG")),
    ],
    ids=lambda damage: ascii(damage[-70:]),
)
def test_a_damaged_file_is_set_aside(path, damage):
    path.write_text(damage)
    Scores(path).add("pond", "NEW", 5, 1)
    assert path.with_name("scores-damaged.json").read_text() == damage
    assert points(Scores(path).best("pond")) == [5]


def test_damage_during_a_run_is_mended_from_memory(path):
    scores = Scores(path)
    scores.add("pond", "A", 1, 1)
    path.write_text("{")
    scores.add("pond", "B", 2, 1)
    assert points(Scores(path).best("pond")) == [2, 1]


def test_a_file_saved_again_by_notepad_still_reads(path):
    path.write_text(one_entry(), encoding="utf-16")
    assert Scores(path).best("pond") == [Entry("A", 1, 1, MONDAY)]


def test_a_newer_file_is_left_alone(path):
    path.write_text('{"version": 2}')
    scores = Scores(path)
    scores.add("pond", "A", 5, 1)
    assert points(scores.best("pond")) == [5]
    assert [p.read_text() for p in path.parent.iterdir()] == ['{"version": 2}']


@pytest.mark.parametrize("fault", [(os, "fsync"), (Path, "open"), (Path, "replace")])
def test_play_goes_on_with_a_bad_disk_and_nothing_is_lost_once_it_mends(path, monkeypatch, fault):
    Scores(path).add("pond", "A", 1, 1)
    with monkeypatch.context() as patch:
        patch.setattr(*fault, fail)
        scores = Scores(path)
        scores.add("pond", "B", 2, 1)
        assert points(scores.best("pond"))[0] == 2
    scores.add("pond", "C", 3, 1)
    assert points(Scores(path).best("pond")) == [3, 2, 1]


def test_two_games_share_one_file(path):
    first, second = Scores(path), Scores(path)
    first.add("pond", "A", 1, 1)
    second.add("pond", "B", 2, 1)
    assert points(Scores(path).best("pond")) == [2, 1]
