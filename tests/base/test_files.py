import codecs
import errno
import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from lvgame.base.errors import InputError
from lvgame.base.files import create_new, csv_text, read_text, set_aside, write_atomically

TEXT = 'title = "Räuber – „Größe“ 5 €"\nvolume = 1 # —————— «\xa0Été…\xa0»\n'
needs_pipes = pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes here")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    (tmp_path / "f").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "f") == TEXT


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        ("a\nХищники".encode("cp1251"), "line 2 .* UTF-8"),
        *(("捕食者".encode(page), "UTF-8") for page in ("gbk", "cp949")),
        ("ウサギ".encode("cp932"), "UTF-8"),
        ("é\n".encode() + "é".encode("cp1252"), "line 2 .* UTF-8"),
        (codecs.BOM_UTF8 + b"caf\xe9", "line 1"),
        (b"PK\x03\x04\0\0", "not a text file"),
        (b"#" * 1_000_001, "1 MB"),
    ],
    ids=["cyrillic", "chinese", "korean", "japanese", "mixed", "false mark", "zip", "large"],
)
def test_what_would_be_misread_is_refused(tmp_path, data, complaint):
    (tmp_path / "f").write_bytes(data)
    with pytest.raises(InputError, match=complaint):
        read_text(tmp_path / "f")


@needs_pipes
def test_only_plain_files_are_read(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    for path, kind in ((tmp_path, "directory"), (tmp_path / "pipe", "pipe")):
        with pytest.raises(InputError, match=kind):
            read_text(path)


def test_kills_in_mid_write_keep_the_old_content_and_litter_does_not_grow(tmp_path):
    path = tmp_path / "data[1].json"
    write_atomically(path, b"old")
    script = (
        "import os, pathlib, sys; from lvgame.base.files import write_atomically;"
        "os.fsync = lambda _: os._exit(9); write_atomically(pathlib.Path(sys.argv[1]), b'new')"
    )
    for _ in range(3):
        assert subprocess.run([sys.executable, "-c", script, path]).returncode == 9
        assert path.read_bytes() == b"old"
        assert len(list(tmp_path.iterdir())) == 2
    write_atomically(path, b"new")
    assert [p.read_bytes() for p in tmp_path.iterdir()] == [b"new"]


def test_a_full_disk_raises_and_keeps_the_old_content(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    write_atomically(tmp_path / "f", b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="full"):
        write_atomically(tmp_path / "f", b"new")
    assert [p.read_bytes() for p in tmp_path.iterdir()] == [b"old"]


@needs_pipes
def test_links_and_pipes_are_written_through_not_replaced(tmp_path):
    (tmp_path / "link").symlink_to("real")
    write_atomically(tmp_path / "link", b"x")
    assert (tmp_path / "real").read_bytes() == b"x"
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(tmp_path / "pipe", b"y")
    assert os.read(reader, 9) == b"y"
    os.close(reader)
    assert stat.S_ISFIFO((tmp_path / "pipe").stat().st_mode)


def test_new_files_are_numbered(tmp_path):
    for content in (b"1", b"2", b"3"):
        with create_new(tmp_path / "out", "run", ".csv") as file:
            file.write(content)
    assert Path(file.name) == tmp_path / "out" / "run-3.csv"
    assert (tmp_path / "out" / "run.csv").read_bytes() == b"1"


def test_a_file_set_aside_never_replaces_an_earlier_one(tmp_path):
    for content in ("first", "second"):
        (tmp_path / "s.json").write_text(content)
        set_aside(tmp_path / "s.json")
    found = {p.name: p.read_text() for p in tmp_path.iterdir()}
    assert found == {"s-damaged.json": "first", "s-damaged-2.json": "second"}


def test_formulas_become_text_and_words_stay_as_typed():
    for risky in ("=1+1", "+A1", "-2", "@SUM(A1)", " =1", "\t1"):
        assert csv_text(risky) == "'" + risky
    for plain in ("", "Hares", "100% {x}", "a=b"):
        assert csv_text(plain) == plain
