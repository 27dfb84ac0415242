"""Chooses an engine after the import, which a program cannot."""

import sys

from inkgrep import native
from inkgrep.native import plain


def use_engine(patch, name):
    """What a module took out of its `kernel` at import stays. To compare that too, start a process."""
    before = native.kernel
    patch.setattr(native, "CHOSEN", name)
    if name == native.PYTHON:
        for module_name, module in list(sys.modules.items()):
            if module_name.startswith("inkgrep.") and vars(module).get("kernel") is before:
                patch.setattr(module, "kernel", plain)
