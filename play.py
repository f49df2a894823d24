#!/usr/bin/env python3
"""Sets lvgame up in .venv beside this file, and runs it. Needs nothing but Python.

python3 play.py [ARGUMENTS]        plays, or runs any lvgame command
python3 play.py test [ARGUMENTS]   runs the quick tests; add -m slow for the others
"""

# This file is kept readable to old Pythons, so that they get as far as saying they are too old.
from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Each is written only once its step has succeeded, so an interrupted set-up is done again.
MADE, INSTALLED, INSTALLED_TESTS = (VENV / f"lvgame-{step}" for step in ("made", "game", "tests"))


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        sys.exit(f"lvgame needs Python 3.11 or later; this is {sys.version.split()[0]}")
    testing = arguments[:1] == ["test"]
    try:
        make_environment()
        install(testing)
    except KeyboardInterrupt:
        sys.exit("\nThe set-up was interrupted. Run the same command again to finish it.")
    except OSError as error:
        sys.exit(f"Cannot set up {VENV}: {error}. Put lvgame in a folder that you can write to.")
    if testing:
        os.chdir(ROOT)
        # Of two -m or two -n, pytest heeds the last.
        usual = ["-n", "auto", "--maxprocesses", "4", "-m", "not slow"]
        return hand_over(["-m", "pytest", *usual, *arguments[1:]])
    return hand_over(["-P", "-m", "lvgame", *arguments])


def make_environment() -> None:
    """A moved folder, or a Python that has been upgraded or removed, needs a new one."""
    if holds(MADE, str(ROOT)) and (VENV / "pyvenv.cfg").exists() and has_pip():
        return
    say(f"Making {VENV} ...")
    for step in (MADE, INSTALLED, INSTALLED_TESTS):
        step.unlink(missing_ok=True)
    # Packages that are there already stay, unless pip itself was left half written.
    if not has_pip():
        for name in ("pip", "pip-*-info"):
            for remains in VENV.glob(f"[Ll]ib/**/site-packages/{name}"):
                shutil.rmtree(remains, ignore_errors=True)
    for link in PYTHON.parent.glob("python*"):
        if link.is_symlink():
            link.unlink()
    if not succeeds([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit(
            "Python could not make a virtual environment. If its venv or ensurepip module is"
            " missing, as on Debian and Ubuntu, run: sudo apt install python3-venv\n"
            f"Otherwise delete {VENV}. Then run the same command again."
        )
    MADE.write_bytes(fingerprint(str(ROOT)))


def has_pip() -> bool:
    probe = "import sys, pip._internal; sys.exit(sys.prefix == sys.base_prefix)"
    try:
        return not subprocess.run([PYTHON, "-I", "-c", probe], capture_output=True).returncode
    except OSError:
        return False


def install(testing: bool) -> None:
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    done = INSTALLED_TESTS if testing else INSTALLED
    if holds(done, project):
        return
    say("Installing lvgame and what it needs. This happens once, and needs the internet ...")
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check", "install", "--quiet"]
    if not succeeds([*pip, "--editable", ".[test]" if testing else "."]):
        sys.exit(
            "The install failed; pip's message is above. Check the connection and run the same"
            f" command again. If it still fails, delete {VENV} first."
        )
    for step in (INSTALLED, done):
        step.write_bytes(fingerprint(project))


def fingerprint(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest().encode()


def holds(step: Path, text: str) -> bool:
    return step.is_file() and step.read_bytes() == fingerprint(text)


def succeeds(command: list[str]) -> bool:
    """Standard output is kept for the game's own result."""
    return subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0


def say(news: str) -> None:
    print(news, file=sys.stderr, flush=True)


def hand_over(arguments: list[str]) -> int:
    """Becomes the environment's Python where the system can, so that signals reach the game."""
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(command[0], command)
    with subprocess.Popen(command) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:  # the game has had it too, and is closing
                continue


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
