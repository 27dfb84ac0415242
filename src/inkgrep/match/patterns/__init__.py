"""The kinds of pattern. Each is a module whose `expansions(pattern, options)` yields what is to be sought.

Most yield graphs of spellings, which `sought.py` describes, and need no more. Two bring a finder of their own
that is built on the plain one: `regex/` and `any_order/`. `transitive.py` is no kind of pattern: it adds to
the confusions those chains that the patterns could use.
"""

from collections.abc import Iterator
from importlib import import_module

from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import literal
from inkgrep.match.patterns.sought import Sought

# The option that asks for each kind, and its module, which is imported only then. The first that is set wins.
_KINDS = {"regex": "regex", "any_order": "any_order", "sounds_like": "phonetic"}


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    asked = (import_module(f"{__name__}.{kind}") for flag, kind in _KINDS.items() if getattr(options, flag))
    yield from next(asked, literal).expansions(pattern, options)
    if options.confusions.accept:
        from inkgrep.match.patterns import accepted

        yield from accepted.expansions(pattern, options)
