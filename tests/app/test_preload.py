"""The first frame waits only for what it shows. The rest is read before anyone asks for it."""

import json
import subprocess
import sys

SCRIPT = """
import json, sys
from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.app.preload import preload
from lvgame.device.screen.display import Display
from lvgame.game.settings import Settings

opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
settings = Settings()
Exhibit(Launch(settings), Display.offscreen((320, 320))).frame(0, 0)
first = [*sys.modules, *opened]
for _ in preload(settings):
    pass
print(json.dumps([first, [*sys.modules, *opened]]))
"""
LATER = ("challenges.hunt", "screens.menu", "games.refuge", "records.reader", "holling.toml")


def test_the_first_frame_leaves_games_menus_and_other_models_for_the_next():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, check=True)
    first, later = json.loads(done.stdout.splitlines()[-1])
    for part in LATER:
        assert not any(name.endswith(part) for name in first)
        assert any(name.endswith(part) for name in later)
    assert "scipy" not in later  # which only the worker needs
