"""The models. Each file here that defines `MODEL` is one."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

from lvgame.model.declaration import Model


@cache
def models() -> Mapping[str, Model]:
    modules = (
        importlib.import_module(f"{__name__}.{found.name}")
        for found in pkgutil.iter_modules(__path__)
    )
    return {module.MODEL.name: module.MODEL for module in modules if hasattr(module, "MODEL")}
