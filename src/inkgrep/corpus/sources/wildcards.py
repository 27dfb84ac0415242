"""Globs as regular expressions: POSIX's for a name, and gitignore's for a path."""

import re
from functools import lru_cache
from itertools import groupby

from inkgrep.corpus.names import as_text

# `{a,b}` doubles a glob. Past this many, braces are left as they are.
_MOST_EXPANSIONS = 1000

_CLASS = r"\[:[a-z]+:\]|\[=.=\]|\[\..\.\]"
_TOKEN = re.compile(rf"\[[!^]?+\]?+(?:{_CLASS}|\\.|[^\]])*+\]|\\.|.", re.DOTALL)
_MEMBER = re.compile(rf"({_CLASS})|(\\.|.)(?:-(\\.|.))?", re.DOTALL)
_CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit".split()  # noqa: SIM905
_BRACES = re.compile(r"(?<!\\)\{([^{}]*,[^{}]*)\}")


@lru_cache(maxsize=16)
def for_names(globs: tuple[str, ...]) -> re.Pattern[str]:
    """Matches what any of grep's globs does. A star also takes slashes."""
    return _compiled([_translate(as_text(glob).rstrip("/") or glob, ".") for glob in globs])


def for_paths(glob: str) -> re.Pattern[str]:
    """Matches a relative path: by its last name if the glob has no slash, and otherwise from its start."""
    patterns = []
    for plain in _without_braces(as_text(glob)):
        segments = plain.removeprefix("/").split("/") if "/" in plain else ["**", plain.replace("**", "*")]
        *folders, last = [
            segment for segment, run in groupby(segments) for _ in ([0] if segment == "**" else run)
        ]
        pattern = "".join(
            ["(?:[^/]*/)*" if name == "**" else _translate(name, "[^/]") + "/" for name in folders]
        )
        patterns.append(pattern + (".+" if last == "**" else _translate(last, "[^/]")))
    return _compiled(patterns)


def _compiled(patterns: list[str]) -> re.Pattern[str]:
    pattern = rf"(?s)(?:{'|'.join(patterns)})\Z"
    if "[[:" not in pattern:
        return re.compile(pattern)
    import regex  # It knows POSIX's classes, in every script.

    return regex.compile(pattern)  # type: ignore[return-value]


def _without_braces(glob: str) -> list[str]:
    done: list[str] = []
    pending = [glob]
    while pending:
        glob = pending.pop()
        if (found := _BRACES.search(glob)) and len(done) + len(pending) < _MOST_EXPANSIONS:
            pending += [
                glob[: found.start()] + choice + glob[found.end() :] for choice in found[1].split(",")
            ]
        else:
            done.append(glob)
    return done


def _translate(glob: str, anything: str) -> str:
    stretches = [""]
    for token in _TOKEN.findall(glob):
        if token == "*":
            stretches.append("")
        elif token == "?":
            stretches[-1] += anything
        elif token[0] == "[" and len(token) > 1:
            stretches[-1] += _bracket(token[1:-1]) + anything
        else:
            stretches[-1] += re.escape(token[-1])
    first, *rest = stretches
    # What stands between two stars may be taken at its first place, so many stars never make the match slow.
    middle = "".join([f"(?>{anything}*?{stretch})" for stretch in rest[:-1]])
    return f"{first}{middle}{anything}*{rest[-1]}" if rest else first


def _bracket(body: str) -> str:
    """A look ahead for one of the characters that a bracket expression admits."""
    negated = body[0] in "!^"
    members = []
    for named, low, high in _MEMBER.findall(body[negated:]):
        if named.startswith("[:"):
            members += [f"[{named}]"] if named[2:-2] in _CLASSES else []
        elif named or not high:
            members.append(re.escape(named[2] if named else low[-1]))
        elif low[-1] <= high[-1]:
            members.append(f"[{re.escape(low[-1])}-{re.escape(high[-1])}]")
    return f"(?{'!' if negated else '='}{'|'.join(members) or '(?!)'})"
