"""Telling a broken pygame installation from a working one, before anything relies on it."""

import importlib
import importlib.util
import sys
import warnings
from pathlib import Path

from lvgame.base.errors import RunError


def check_pygame() -> None:
    """Raise RunError, with the cure, unless exactly one of pygame-ce and pygame is in place."""
    if _both_installed():
        raise _broken("pygame and pygame-ce are installed over each other")
    try:
        with warnings.catch_warnings(action="ignore"):  # pygame 2.6 warns of its own imports
            # Uninstalling one of the two leaves a folder that imports but holds nothing.
            importlib.import_module("pygame.display")
    except Exception as error:  # a mixture of two versions can fail in any way
        reason = str(error).partition("\n")[0]
        raise _broken(f"pygame is missing or damaged ({reason})") from None


def _both_installed() -> bool:
    """They unpack into the same folder, so their records lie side by side next to it."""
    spec = importlib.util.find_spec("pygame")
    if spec is None or spec.origin is None:
        return False
    site = Path(spec.origin).parent.parent
    records = {path.name.partition("-")[0] for path in site.glob("pygame*-info")}
    return {"pygame", "pygame_ce"} <= records


def _broken(problem: str) -> RunError:
    pip = f'"{sys.executable}" -m pip' if " " in sys.executable else f"{sys.executable} -m pip"
    return RunError(
        f"{problem}; to mend it, run:\n"
        f"{pip} uninstall -y pygame pygame-ce && {pip} install pygame-ce"
    )
