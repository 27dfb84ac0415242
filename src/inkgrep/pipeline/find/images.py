"""The path of the scan that shows a hit."""

from inkgrep.corpus.document import PageMap
from inkgrep.corpus.formats.layout import Sheet
from inkgrep.corpus.scans import ScanFinder

_WITH_FRAMES = (".tif", ".tiff")


class Images:
    """Paths are given as they are from `folder`."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._finder = ScanFinder()

    def find(self, path: str, layout: PageMap | None, page: int) -> str | None:
        sheet = Sheet(page, 0, 0, layout.image_name(page) if layout else "")
        for image, of_page in self._finder.candidates(path, sheet):
            # An image that is named for the whole file shows a later page only if it has frames.
            if of_page or page == 1 or image.lower().endswith(_WITH_FRAMES):
                return image.removeprefix(self._folder)
        return None
