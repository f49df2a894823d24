"""What algebra gives at once for some built-in models. Each file is named after its model."""

import importlib
import importlib.util

from lvgame.model.theory import ClosedForms


def closed_forms(model: str) -> ClosedForms | None:
    name = f"{__name__}.{model.replace('-', '_')}"
    if importlib.util.find_spec(name) is None:
        return None
    module = importlib.import_module(name)
    return ClosedForms(module.theory, getattr(module, "conserved", None))
