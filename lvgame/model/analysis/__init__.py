"""Equilibria, cycles and chaos, for any model.

`study` is the way in. It alone imports the numerical modules, and late, since they need SciPy.
"""

from lvgame.model.analysis.findings import Cycle, Ending, Equilibrium, Stability

__all__ = ["Cycle", "Ending", "Equilibrium", "Stability"]
