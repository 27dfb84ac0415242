"""Where a list's name leads."""

import os
from functools import cache

from inkgrep.errors import InkgrepError

NO_LIST = "none"

_SUFFIX = ".yaml"


@cache
def bundled_folder() -> str:
    """Inside the package once installed; at the top of the repository in a checkout."""
    here = os.path.dirname(os.path.realpath(__file__))
    installed = os.path.join(here, "bundled")
    return installed if os.path.isdir(installed) else os.path.normpath(f"{here}/../../../confusions")


def bundled_path(name: str) -> str:
    return os.path.join(bundled_folder(), name + _SUFFIX)


def bundled_names() -> list[str]:
    files = os.listdir(bundled_folder())
    return sorted(file.removesuffix(_SUFFIX) for file in files if file.endswith(_SUFFIX))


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

    if os.path.exists(path + _SUFFIX):
        remedy = f"did you mean {written + _SUFFIX!r}?"
    elif written.endswith((_SUFFIX, ".yml")) or os.sep in written:
        raise InkgrepError(f"{path}: no such confusion list; check the path")
    elif code := known_language(written):
        remedy = _for_a_language(code, in_a_list)
    else:
        remedy = suggestion(written, [*names, NO_LIST])
    raise InkgrepError(f"{quoted(written)} is neither a bundled confusion list nor a file; {remedy}")


def _for_a_language(code: str, in_a_list: bool) -> str:
    """The remedy where a language was named in place of a list."""
    from inkgrep.confusions.language_names import language_name
    from inkgrep.confusions.load import load_confusions

    remedy = f"for {language_name(code)} text, " + (
        f"write `language: {code}`" if in_a_list else f"search with --language {code}"
    )
    lists = {name: load_confusions(name) for name in bundled_names()}
    suited = [name for name, one in lists.items() if not one.detect_language and one.language == code]
    if suited:
        remedy += f", or {'extend' if in_a_list else 'use --confusions'} {' or '.join(suited)}"
    return remedy
