"""Which lists come with inkgrep, and where their files are."""

import os
from functools import cache

SUFFIX = ".yaml"


@cache
def bundled_folder() -> str:
    """Inside the package once installed; at the top of the repository in a checkout."""
    here = os.path.dirname(os.path.realpath(__file__))
    installed = os.path.join(here, "bundled")
    return installed if os.path.isdir(installed) else os.path.normpath(f"{here}/../../../confusions")


def bundled_path(name: str) -> str:
    return os.path.join(bundled_folder(), name + SUFFIX)


def bundled_names() -> list[str]:
    files = os.listdir(bundled_folder())
    return sorted(file.removesuffix(SUFFIX) for file in files if file.endswith(SUFFIX))
