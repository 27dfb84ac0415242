"""A copy of the package whose kernel is built with AddressSanitizer and UBSan.

As a command, it runs Python with the arguments given, against such a copy built by gcc.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FLAGS = ["-O1", "-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-omit-frame-pointer"]


def build(folder, compiler, runtime):
    """Makes the copy in a folder, and gives the environment in which Python uses it."""
    shutil.copytree(ROOT / "src", folder / "src", ignore=shutil.ignore_patterns("*.so"))
    shutil.copytree(ROOT / "confusions", folder / "confusions")
    headers = f"-I{sysconfig.get_path('include')}"
    module = folder / "src/inkgrep/native/_kernel.so"
    sources = sorted(module.parent.rglob("*.c"))
    subprocess.run([*compiler, *FLAGS, "-shared", "-fPIC", headers, *sources, "-o", module], check=True)
    variables = {
        **os.environ,
        "PYTHONPATH": str(folder / "src"),
        "LD_PRELOAD": runtime,
        # Python frees little at exit. It allocates so often that tracing each time would be slow.
        "ASAN_OPTIONS": "detect_leaks=0:malloc_context_size=0:quarantine_size_mb=16",
        "UBSAN_OPTIONS": "print_stacktrace=1",
    }
    # Without its kernel the package falls back on Python, and every check would pass.
    probe = "import sys; from inkgrep.native import _kernel; assert _kernel.__file__ == sys.argv[1]"
    subprocess.run([sys.executable, "-c", probe, module], env=variables, check=True)
    return variables


def main():
    # ASan must find the C++ library at its start, or the first exception in a C++ extension kills it.
    libraries = [["gcc", f"-print-file-name={name}"] for name in ("libasan.so", "libstdc++.so.6")]
    runtime = " ".join(subprocess.check_output(query, text=True).strip() for query in libraries)
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.call([sys.executable, *sys.argv[1:]], env=build(Path(folder), ["gcc"], runtime))


if __name__ == "__main__":
    sys.exit(main())
