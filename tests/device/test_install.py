import subprocess
import sys

import pytest

WORKING = ["pygame/__init__.py", "pygame/display.py"]
CE, ORIGINAL = "pygame_ce-2.5.8.dist-info/RECORD", "pygame-2.6.1.dist-info/RECORD"

# Loads the check, then leaves it only the given folder to find pygame in.
CHECK = """
import sys
from lvgame.device.install import RunError, check_pygame
sys.path[:] = sys.argv[1:]
try:
    check_pygame()
except RunError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("files", "problem"),
    [
        ([*WORKING, CE, "pygame_gui-1.0.dist-info/RECORD"], None),
        ([*WORKING, ORIGINAL], None),
        ([*WORKING, CE, ORIGINAL], "installed over each other"),
        (["pygame/leftover.py", CE], "missing or damaged"),
        ([], "missing or damaged"),
    ],
)
def test_a_broken_installation_gets_its_cure(tmp_path, files, problem):
    for name in files:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    said = subprocess.check_output([sys.executable, "-c", CHECK, tmp_path], text=True)
    if problem:
        assert problem in said
        assert "pip uninstall -y pygame pygame-ce" in said
    else:
        assert said == ""
