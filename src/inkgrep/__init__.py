"""grep for text that a machine misread.

The Python API is what `__all__` lists. Each name is imported when first used, so that commands start fast.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.2.0"
__all__ = [
    "Box",
    "Confusions",
    "Distance",
    "Hit",
    "InkgrepError",
    "Pattern",
    "Step",
    "compile",
    "counts",
    "distance",
    "load_confusions",
    "search",
    "timeline",
    "variants",
]

_HOMES = {
    "Box": "corpus.document",
    "Confusions": "confusions.costs",
    "Distance": "measures.result",
    "Hit": "pipeline.hit",
    "InkgrepError": "errors",
    "Pattern": "api.compiled",
    "Step": "alignment",
    "compile": "api.compiled",
    "counts": "api.summing",
    "distance": "measures.registry",
    "load_confusions": "confusions.load",
    "search": "api.searching",
    "timeline": "api.summing",
    "variants": "api.summing",
}

if TYPE_CHECKING:
    from inkgrep.alignment import Step
    from inkgrep.api.compiled import Pattern, compile
    from inkgrep.api.searching import search
    from inkgrep.api.summing import counts, timeline, variants
    from inkgrep.confusions.costs import Confusions
    from inkgrep.confusions.load import load_confusions
    from inkgrep.corpus.document import Box
    from inkgrep.errors import InkgrepError
    from inkgrep.measures.registry import distance
    from inkgrep.measures.result import Distance
    from inkgrep.pipeline.hit import Hit


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
