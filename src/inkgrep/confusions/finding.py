"""Where a list's name leads."""

import os

from inkgrep.confusions.catalogue import SUFFIX, bundled_names, bundled_path
from inkgrep.errors import InkgrepError

NO_LIST = "none"


def find_list(name: str | os.PathLike[str], folder: str = "", in_a_list: bool = False) -> str:
    """The path of a list. A bundled name wins over a file of that name, which `./name` still reaches."""
    names = bundled_names()
    if name in names:
        return bundled_path(str(name))
    written = os.fspath(name)
    path = os.path.join(folder, os.path.expanduser(written) if written.isprintable() else written)
    if written and os.path.exists(path):
        return path
    from inkgrep.confusions.language_names import known_language
    from inkgrep.confusions.remedies import quoted, suggestion

    if os.path.exists(path + SUFFIX):
        remedy = f"did you mean {written + SUFFIX!r}?"
    elif written.endswith((SUFFIX, ".yml")) or os.sep in written:
        raise InkgrepError(f"{path}: no such confusion list; check the path")
    elif code := known_language(written):
        remedy = _for_a_language(code, in_a_list)
    else:
        remedy = suggestion(written, [*names, NO_LIST])
    raise InkgrepError(f"{quoted(written)} is neither a bundled confusion list nor a file; {remedy}")


def _for_a_language(code: str, in_a_list: bool) -> str:
    """The remedy where a language was named in place of a list."""
    from inkgrep.confusions.language_names import language_name
    from inkgrep.confusions.snapshot import read_snapshot

    remedy = f"for {language_name(code)} text, " + (
        f"write `language: {code}`" if in_a_list else f"search with --language {code}"
    )
    languages = {name: stated.language for name in bundled_names() if (stated := read_snapshot(name))}
    suited = [name for name, language in languages.items() if language and language.name == code]
    if suited:
        remedy += f", or {'extend' if in_a_list else 'use --confusions'} {' or '.join(suited)}"
    return remedy
