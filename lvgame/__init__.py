"""An arcade-style predator-prey exhibit.

The names in `__all__` are the public API. Every submodule is internal and may change.
"""

from lvgame.api import analyze, fit, presets, simulate
from lvgame.base.errors import InputError, RunError

__all__ = ["InputError", "RunError", "__version__", "analyze", "fit", "presets", "simulate"]
__version__ = "1.1.0"
