"""The facsimile of a TEI file: surfaces, the zones on them, and the images that show them."""

from typing import NamedTuple

from inkgrep.corpus.formats.markup import Element, local_name
from inkgrep.corpus.formats.model import Rectangle, extent, from_corners

_ID = "{http://www.w3.org/XML/1998/namespace}id"


class Picture(NamedTuple):
    """An image, and the part of its surface's grid that it shows. The grid may start anywhere."""

    image: str = ""
    left: float = 0
    top: float = 0
    size: tuple[float, float] = (0, 0)


class Facsimile:
    """Follows pointers from the text, and remembers which zones they led to."""

    def __init__(self, root: Element) -> None:
        items = root.iter("{*}surface", "{*}zone", "{*}graphic")
        self._targets = {name: item for item in items if (name := item.get(_ID))}
        self._pictures: dict[Element, Picture] = {}
        self.used: set[Element] = set()

    def target(self, element: Element) -> Element | None:
        """What the element's `facs` or `corresp` points to."""
        pointers = (element.get("facs") or element.get("corresp") or "").split()
        return self._targets.get(pointers[0].removeprefix("#")) if pointers else None

    def rectangle(self, zone: Element) -> Rectangle | None:
        """Where a zone stands, from the top left corner of its surface's image."""
        if not (box := _outline(zone)):
            return None
        _, left, top, _ = self.picture(surface_of(zone))
        return box[0] - left, box[1] - top, box[2] - left, box[3] - top

    def picture(self, surface: Element) -> Picture:
        """The picture of a surface, or of a `graphic` or `pb` that stands for one."""
        if surface not in self._pictures:
            self._pictures[surface] = _picture(surface)
        return self._pictures[surface]


def surface_of(target: Element) -> Element:
    """The surface that an element is or lies on, or else the element itself."""
    return target if local_name(target) == "surface" else next(target.iterancestors("{*}surface"), target)


def _picture(surface: Element) -> Picture:
    graphic = next(surface.iterchildren("{*}graphic"), next(surface.iter("{*}graphic"), None))
    image = surface.get("facs", "") if graphic is None else graphic.get("url", "")
    frame = from_corners([surface.get(name, "0") for name in ("ulx", "uly", "lrx", "lry")])
    if not frame or surface.get("lrx") is None or local_name(surface) != "surface":
        return Picture(image)
    # An image that shows more than the leaf is put in a zone that reaches past the surface.
    holder = None if graphic is None else graphic.getparent()
    outer = None if holder is None else _outline(holder)
    if outer and all(outer[axis] <= frame[axis] and outer[axis + 2] >= frame[axis + 2] for axis in (0, 1)):
        frame = outer
    left, top, right, bottom = frame
    return Picture(image, left, top, (extent(str(right - left)), extent(str(bottom - top))))


def _outline(zone: Element) -> Rectangle | None:
    corners = [zone.get(name) for name in ("ulx", "uly", "lrx", "lry")]
    return from_corners(corners) or from_corners(zone.get("points", "").replace(",", " ").split())
