"""grep for text that a machine misread.

The Python API is what `__all__` lists. Each name is imported when first used, so that commands start fast.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

__version__ = "0.1.0"
__all__ = [
    "Box",
    "Confusions",
    "Distance",
    "Hit",
    "InkgrepError",
    "Step",
    "distance",
    "load_confusions",
    "search",
]

_HOMES = {
    "Box": "corpus.document",
    "Confusions": "confusions.costs",
    "Distance": "distance.result",
    "Hit": "search.hit",
    "InkgrepError": "errors",
    "Step": "alignment",
    "distance": "distance.measures",
    "load_confusions": "confusions.load",
    "search": "search.api",
}

if TYPE_CHECKING:
    from inkgrep.alignment import Step
    from inkgrep.confusions.costs import Confusions
    from inkgrep.confusions.load import load_confusions
    from inkgrep.corpus.document import Box
    from inkgrep.distance.measures import distance
    from inkgrep.distance.result import Distance
    from inkgrep.errors import InkgrepError
    from inkgrep.search.api import search
    from inkgrep.search.hit import Hit


class _Package(ModuleType):
    def __getattr__(self, name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __setattr__(self, name: str, value: object) -> None:
        # Importing the subpackage `search` or `distance` would bind it here, over the function of that name.
        if not (name in _HOMES and isinstance(value, ModuleType)):
            super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*__all__, "__version__"]


sys.modules[__name__].__class__ = _Package
