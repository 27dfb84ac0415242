"""Tells which legacy code page a text is in, when it is not UTF-8."""

from collections.abc import Callable


def guess_code_page(sample: bytes, warn: Callable[[str], None]) -> str | None:
    """The code page of bytes that are not valid UTF-8. None stands for lenient UTF-8."""
    return None
