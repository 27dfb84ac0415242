"""Where a list's name leads."""

import os

from inkgrep.errors import InkgrepError

NO_LIST = "none"

_SUFFIX = ".yaml"


def bundled_folder() -> str:
    """Inside the package once installed; at the top of the repository in a checkout."""
    here = os.path.dirname(os.path.realpath(__file__))
    installed = os.path.join(here, "bundled")
    return installed if os.path.isdir(installed) else os.path.normpath(f"{here}/../../../confusions")


def bundled_names() -> list[str]:
    files = os.listdir(bundled_folder())
    return sorted(file.removesuffix(_SUFFIX) for file in files if file.endswith(_SUFFIX))


def find_list(name: str | os.PathLike[str], folder: str = "") -> str:
    """The path of a list. A bundled name wins over a file of that name, which `./name` still reaches."""
    names = bundled_names()
    if name in names:
        return os.path.join(bundled_folder(), f"{name}{_SUFFIX}")
    written = os.fspath(name)
    path = os.path.join(folder, os.path.expanduser(written) if written.isprintable() else written)
    if written and os.path.exists(path):
        return path
    from inkgrep.confusions.yaml_nodes import quoted, suggestion

    if os.path.exists(path + _SUFFIX):
        remedy = f"did you mean {written + _SUFFIX!r}?"
    elif written.endswith((_SUFFIX, ".yml")) or os.sep in written:
        raise InkgrepError(f"{path}: no such confusion list; check the path")
    else:
        remedy = suggestion(written, [*names, NO_LIST])
    raise InkgrepError(f"{quoted(written)} is neither a bundled confusion list nor a file; {remedy}")
