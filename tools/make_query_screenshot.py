"""Draws docs/query.svg from the screen of `inkgrep -Q` on the examples, after one verdict.

python tools/make_query_screenshot.py
"""

import asyncio
import contextlib
import re
import shutil
import tempfile
from pathlib import Path

from inkgrep.cli.search.interactive import prepare
from inkgrep.cli.search.parsing import parse
from inkgrep.fitting.writing import new_list
from inkgrep.tui.app import SearchScreen
from inkgrep.tui.keeper import ListKeeper

ROOT = Path(__file__).resolve().parent.parent
ARGUMENTS = "-Q --confusions mine.yaml -e Billington billington.txt pages"
ACCEPTED, SHOWN = "billmgton", "bullington"
SIZE = 104, 25


async def picture() -> str:
    app = SearchScreen(prepare(parse(ARGUMENTS.split()))[1], ListKeeper(("mine.yaml",)), ".")
    async with app.run_test(size=SIZE) as pilot:

        async def press(*keys: str) -> None:
            await pilot.press(*keys)
            await pilot.pause()
            while not all(worker.is_finished for worker in app.workers):
                await pilot.pause(0.1)
            await pilot.pause()

        await press("enter")
        app.panes.choose(("Billington", ACCEPTED))
        await press("y")
        app.panes.choose(("Billington", SHOWN))
        await press()
        return app.export_screenshot(title="inkgrep -Q", simplify=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(ROOT / "examples", folder, dirs_exist_ok=True)
        Path("mine.yaml").write_text(new_list(["default"]), encoding="utf-8")
        svg = asyncio.run(picture())
    # The picture should fetch no font.
    svg = re.sub(r"\s*@font-face \{.*?\}", "", svg, flags=re.DOTALL)
    svg = svg.replace("<svg ", '<svg xml:space="preserve" ', 1)
    (ROOT / "docs" / "query.svg").write_text(re.sub(r"terminal-\d+", "query", svg), encoding="utf-8")


if __name__ == "__main__":
    main()
