"""The suite needs only Python and a shell. A test that calls any other program is skipped without it."""

import shutil

import pytest


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"needs the program {program}")
