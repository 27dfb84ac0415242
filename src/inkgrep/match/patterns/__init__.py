"""The kinds of pattern. Each is a module whose `expansions(pattern, options)` yields what is to be sought.

Most yield graphs of spellings, which `sought.py` describes, and need no more. Three bring a finder of their
own that is built on the plain one: `regex/`, `any_order/` and `person/`. `accepted.py` adds to any pattern
the spellings that a list accepts. `transitive.py` adds to the confusions the chains that patterns could use.
`reprint/` needs no automaton at all.
"""

from collections.abc import Iterator
from importlib import import_module

from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import literal
from inkgrep.match.patterns.sought import Sought

# The option that asks for each kind, and its module, which is imported only then. The first that is set wins.
_KINDS = {"regex": "regex", "any_order": "any_order", "sounds_like": "phonetic"}


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    kinds = ["reprint"] if pattern in dict(options.passages) else []
    kinds += ["person"] if pattern in options.people else []
    kinds += [kind for flag, kind in _KINDS.items() if getattr(options, flag)]
    yield from (import_module(f"{__name__}.{kinds[0]}") if kinds else literal).expansions(pattern, options)
    if options.confusions.accept:
        from inkgrep.match.patterns import accepted

        yield from accepted.expansions(pattern, options)
