import csv
import errno
import json
import os
import subprocess
import sys
import threading
from datetime import date

import pytest

from lvgame.kiosk import counts as counts_module
from lvgame.kiosk import status as status_module
from lvgame.kiosk.counts import MOST_UNSAVED, DailyCounts
from lvgame.kiosk.heartbeat import Heartbeat
from lvgame.kiosk.status import StatusFile

DAY = date(2031, 3, 4)
MARCH = "counts-2031-03.csv"
HEADER = "date,kind,name,amount,version\n"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [tuple(row[:4]) for row in csv.reader(file)][1:]


def record(folder, *additions):
    counts = DailyCounts(folder, lambda: DAY)
    for addition in additions:
        counts.add(*addition)
    counts.close()


def test_counts_add_up_across_restarts_days_and_months(tmp_path):
    record(tmp_path, ("visits",), ("seconds", "", 12.5), ("preset", "default"))
    days = iter([DAY, DAY, date(2031, 3, 31), date(2031, 4, 1)])
    counts = DailyCounts(tmp_path, lambda: next(days))
    counts.add("seconds", amount=0.25)
    for _ in range(3):
        counts.add("visits")
    counts.close()
    assert rows(tmp_path / MARCH) == [
        ("2031-03-04", "preset", "default", "1"),
        ("2031-03-04", "seconds", "", "12.75"),
        ("2031-03-04", "visits", "", "2"),
        ("2031-03-31", "visits", "", "1"),
    ]
    assert rows(tmp_path / "counts-2031-04.csv") == [("2031-04-01", "visits", "", "1")]


def test_operators_text_stays_text(tmp_path):
    for _ in range(2):
        record(tmp_path, ("preset", "=1+1"), ("preset", 'é, "{x}"; 5%'))
    assert [row[2:] for row in rows(tmp_path / MARCH)] == [("'=1+1", "2"), ('é, "{x}"; 5%', "2")]


@pytest.mark.parametrize(
    "saved",
    [
        "Date;Kind;Name;Amount;Version\r\n04.03.2031;seconds;é;1,5;1\r\n;;;;\r\n".encode("cp1252"),
        (HEADER + "3/4/2031,seconds,é,1.5,1,,\n").encode(),
        (HEADER + '"04/03/31","seconds","é","1.50","1"').encode(),
        (HEADER + "2031-03-04 00:00:00,seconds,é,1.5,1").replace(",", "\t").encode("utf-16"),
    ],
    ids=["german", "american", "british", "unicode text"],
)
def test_counts_go_on_after_a_spreadsheet_saved_them(tmp_path, saved):
    (tmp_path / MARCH).write_bytes(saved)
    record(tmp_path, ("seconds", "é", 2))
    assert rows(tmp_path / MARCH) == [("2031-03-04", "seconds", "é", "3.5")]


@pytest.mark.parametrize(
    "saved",
    [
        "PK\0\0",
        "Visitors in March\n" + HEADER,
        HEADER + "2031-03-04,visits,,5,2",
        HEADER + "2031-03-04,visits,,5,1,a note",
        HEADER + "2031-03-04,seconds,,1.234,1",
        HEADER + "2031-03-32,visits,,5,1",
        HEADER + "2031-05-04,visits,,5,1",
    ],
    ids=["binary", "title", "newer", "note", "thousands", "no such day", "other month"],
)
def test_counts_that_cannot_be_read_for_sure_are_set_aside(tmp_path, saved):
    (tmp_path / MARCH).write_text(saved)
    record(tmp_path, ("visits",))
    assert (tmp_path / "counts-2031-03-damaged.csv").read_text() == saved
    assert rows(tmp_path / MARCH) == [("2031-03-04", "visits", "", "1")]


def test_counts_wait_for_a_full_disk_to_mend(tmp_path, monkeypatch):
    failed = threading.Event()

    def full(*_):
        monkeypatch.undo()
        failed.set()
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(counts_module, "write_atomically", full)
    counts = DailyCounts(tmp_path, lambda: DAY)
    counts.add("visits")
    counts.update(0)
    assert failed.wait(30)
    counts.add("visits")
    counts.close()
    assert rows(tmp_path / MARCH) == [("2031-03-04", "visits", "", "2")]


def test_unsaved_counts_are_bounded(tmp_path):
    record(tmp_path, *(("preset", f"p{n}") for n in range(MOST_UNSAVED + 10)))
    names = {row[2] for row in rows(tmp_path / MARCH)}
    assert names == {f"p{n}" for n in range(10, MOST_UNSAVED + 10)}


@pytest.mark.parametrize("start", [0, 60 * 86400])
def test_status_is_made_once_a_second(tmp_path, start):
    status, made = StatusFile(tmp_path / "new"), []
    for frame in range(96):
        status.update(start + frame / 64, lambda frame=frame: made.append(frame) or {"f": frame})
    status.close()
    assert made == [0, 64]
    assert json.loads((tmp_path / "new" / "status.json").read_text()) == {"f": 64}


def test_a_hung_disk_holds_up_neither_frames_nor_quitting(tmp_path, monkeypatch):
    mended, writes = threading.Event(), []
    monkeypatch.setattr(
        status_module, "write_atomically", lambda *_, **__: writes.append(mended.wait(30))
    )
    status = StatusFile(tmp_path)
    for second in range(1000):
        status.update(second, dict)
    status.close()
    assert writes == []
    mended.set()


def test_logs_rotate_and_keep_the_newest(tmp_path):
    script = (
        "import logging, pathlib, sys; from lvgame.kiosk import logs; logs.LARGEST_LOG = 1000;"
        "logs.start_logging(pathlib.Path(sys.argv[1]), 'game');"
        "[logging.info('line %d', n) for n in range(300)]; logging.info('100% é')"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True)
    logs = sorted(tmp_path.iterdir(), reverse=True)
    assert [log.name for log in logs] == ["game.log.3", "game.log.2", "game.log.1", "game.log"]
    assert all(log.stat().st_size <= 1000 for log in logs)
    assert logs[-1].read_text(encoding="utf-8").endswith("100% é\n")


def test_an_unsupervised_game_has_no_heartbeat():
    assert "LVGAME_SUPERVISED" not in os.environ
    assert Heartbeat.from_environment() is None
