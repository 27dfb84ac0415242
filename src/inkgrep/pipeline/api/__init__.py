"""The search, for Python programs. `options` makes a job of its keywords, and `searching` runs that."""

from inkgrep.pipeline.api.searching import search

__all__ = ["search"]
