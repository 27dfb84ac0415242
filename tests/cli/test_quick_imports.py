"""The short way to bytecode gives what Python's own way would."""

import compileall
import os
import shutil
import subprocess
import sys

import pytest

PROGRAM = """
import inkgrep, sys
from inkgrep.cli import quick_imports
quick_imports.install()
inkgrep.__path__.insert(0, sys.argv[1])
import inkgrep.extra.part as part
print(part.value(), part.value.__code__.co_filename, part.__file__, type(part.__loader__).__name__)
"""


@pytest.fixture
def part(tmp_path):
    (package := tmp_path / "here" / "extra").mkdir(parents=True)
    (package / "__init__.py").touch()
    (part := package / "part.py").write_text("def value(): return 1\n")
    compileall.compile_dir(package, quiet=1)
    return part


def imported(part):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPYCACHEPREFIX"}
    command = [sys.executable, "-B", "-c", PROGRAM, part.parent.parent]
    value, *files, loader = subprocess.check_output(command, text=True, env=environment).split()
    assert files == [str(part)] * 2
    return int(value), loader == "_Loader"


@pytest.mark.skipif(bool(sys.pycache_prefix), reason="bytecode is kept elsewhere")
def test_fresh_bytecode_takes_the_short_way(part):
    assert imported(part) == (1, True)


@pytest.mark.parametrize(("value", "seconds"), [(2, 5), (22, 0)])
def test_changed_source_is_compiled_again(part, value, seconds):
    written = part.stat().st_mtime
    part.write_text(f"def value(): return {value}\n")
    os.utime(part, (written + seconds, written + seconds))
    assert imported(part) == (value, False)


def test_moved_bytecode_names_its_new_source(part, tmp_path):
    shutil.move(tmp_path / "here", tmp_path / "there")
    assert imported(tmp_path / "there" / "extra" / "part.py")[0] == 1
