"""Runs the commands in the manual's `console` blocks, and writes what they print below them.

    python tools/refresh_output.py

Read the difference afterwards: the text around a block may speak of what it used to show.
"""

import os
import re
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from shutil import copytree

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("[!.]*/*.md"), *ROOT.glob("docs/*/*.md")])
BLOCK = re.compile(r"(?<=^```console\n).*?(?=^```)", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)", re.MULTILINE)


def transcript(command: str, folder: str) -> str:
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "COLUMNS": "100", "INKGREP_INDEX_DIR": f"{folder}/.index"}
    done = subprocess.run(
        command,
        shell=True,
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
    )
    if done.returncode:
        raise RuntimeError(f"`{command}` ended with status {done.returncode}: {done.stderr}")
    return f"$ {command}\n{done.stdout}".rstrip() + "\n"


def refreshed(text: str) -> str:
    """The page with today's output. Its commands run in order, beside a copy of examples/."""
    with tempfile.TemporaryDirectory() as folder:
        copytree(ROOT / "examples", Path(folder, "examples"))
        return BLOCK.sub(
            lambda block: "".join(transcript(command, folder) for command in COMMAND.findall(block[0])), text
        )


if __name__ == "__main__":
    for page in PAGES:
        old = page.read_text(encoding="utf-8")
        if (new := refreshed(old)) != old:
            page.write_text(new, encoding="utf-8")
            print("refreshed", page.relative_to(ROOT))
