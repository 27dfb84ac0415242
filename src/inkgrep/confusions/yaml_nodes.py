"""YAML as a tree of text that remembers its lines.

No scalar is ever typed, so `no`, `01` and `~` stay as written, and each mistake can be placed. The tree is
built here from the parser's events, because PyYAML's own composer recurses without limit in C and lets
a repeated key pass.
"""

import os
from collections.abc import Collection
from typing import Any

import yaml

from inkgrep.confusions.remedies import quoted, suggestion
from inkgrep.confusions.textfile import MEGABYTE, read_text
from inkgrep.errors import InkgrepError

LARGEST_FILE = 4 * MEGABYTE
# An alias counts as everything that it stands for.
MOST_VALUES = 200_000
DEEPEST_NESTING = 20
HIGHEST_COST = 1000

_QUOTE_IT = 'put punctuation in quotes, as in "!"'
_TOO_DEEP = f"nested deeper than the limit of {DEEPEST_NESTING} levels; flatten it"


class Node:
    """A value and its place. The value is None where nothing at all was written.

    Each `as_` method takes `what`: the name by which a message calls this value.
    """

    __slots__ = ("line", "path", "value")

    def __init__(self, path: str, line: int, value: "str | list[Node] | dict[str, Node] | None") -> None:
        self.path = path
        self.line = line
        self.value = value

    def mistake(self, message: str) -> InkgrepError:
        return InkgrepError(f"{self.path}:{self.line}: {message}")

    def as_text(self, what: str) -> str:
        if self.value is None:
            raise self.mistake(f"{what} is missing; write it, and {_QUOTE_IT}")
        if not isinstance(self.value, str):
            raise self.mistake(f"{what} must be text; put it in quotes if it has a bracket or a colon")
        return self.value

    def as_cost(self, what: str, signed: bool = False) -> float:
        if not isinstance(self.value, str):
            raise self.mistake(f"{what} needs a number; write a colon, a space and a cost such as 0.5")
        try:
            cost = float(self.value)
        except ValueError:
            raise self.mistake(f"{what} is {quoted(self.value)}; write a number such as 0.5") from None
        if cost < 0 and not signed:
            raise self.mistake(f"{what} is negative ({cost:g}); write 0 or more, such as 0.5")
        if not abs(cost) <= HIGHEST_COST:
            raise self.mistake(f"{what} is {cost:g}; write a number from 0 to the limit of {HIGHEST_COST}")
        return cost or 0.0  # not -0.0

    def as_list(self, what: str) -> "list[Node]":
        """The items. One text alone counts as a list of one."""
        if isinstance(self.value, dict):
            raise self.mistake(f"{what} must be a list; write it as [a, b]")
        if isinstance(self.value, str):
            return [self]
        return self.value or []

    def as_mapping(
        self, what: str, keys: Collection[str] | None = None, example: str = "key: value"
    ) -> "dict[str, Node]":
        """The entries, each placed on the line of its key. Given `keys`, any other is a mistake."""
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            raise self.mistake(f"{what} must be a mapping; write it as {example}")
        if keys is not None:
            for key, node in self.value.items():
                if key not in keys:
                    raise node.mistake(f"unknown key {quoted(key)} in {what}; {suggestion(key, keys)}")
        return self.value


def read_yaml(path: str | os.PathLike[str]) -> Node:
    """The root of the one document in a file."""
    return parse_yaml(read_text(path, LARGEST_FILE), os.fspath(path))


def parse_yaml(text: str, name: str) -> Node:
    try:
        return _Composer(name, text).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_mistake(name, text, error) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, text.find(chr(error.character))) + 1
        raise InkgrepError(
            f'{name}:{line}: a control character; remove it, or write "\\u{error.character:04x}"'
        ) from None


def _syntax_mistake(name: str, text: str, error: yaml.MarkedYAMLError) -> InkgrepError:
    lines = text.rstrip("\n").split("\n")
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    # An unclosed bracket or quote is noticed later than where it was made.
    if any(kind in (error.context or "") for kind in ("flow", "quoted", "simple key")):
        marks.reverse()
    line = min(marks[0].line + 1 if marks else 1, len(lines))
    if "nesting depth" in (error.problem or ""):  # Newer parsers look ahead, and notice first.
        return InkgrepError(f"{name}:{line}: {_TOO_DEEP}")
    if lines[line - 1].lstrip(" ").startswith("\t"):
        remedy = "indent with spaces, not tabs"
    elif lines[line - 1].startswith("```"):
        remedy = "remove the lines of backticks, which belong to Markdown"
    elif "\u00a0" in "".join(lines[max(line - 2, 0) : line]):
        remedy = "replace the no-break spaces, which come with text copied from a web page, by plain ones"
    else:
        remedy = f"check the indentation and the brackets, and {_QUOTE_IT}"
    return InkgrepError(f"{name}:{line}: not valid YAML ({error.problem}); {remedy}")


class _Composer:
    def __init__(self, path: str, text: str) -> None:
        self.path = path
        loader = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader
        parser: Any = loader(text)
        self.next_event = parser.get_event
        self.values = 0
        self.anchors: dict[str, tuple[Node, int]] = {}

    def document(self) -> Node:
        roots = []
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and (root := self.node(event, 0)).value is not None:
                roots.append(root)
            if len(roots) > 1:
                raise root.mistake("a second document starts here; remove the --- above it")
        return roots[0] if roots else Node(self.path, 1, None)

    def node(self, event: Any, depth: int) -> Node:
        node = Node(self.path, event.start_mark.line + 1, None)
        kind, before = type(event), self.values
        self.values += 1
        if kind is yaml.AliasEvent:
            self.follow(event.anchor, node)
        elif event.tag is not None and event.tag != "tag:yaml.org,2002:str":
            raise node.mistake(f"a bare ! starts a YAML tag, which has no use here; {_QUOTE_IT}")
        elif kind is yaml.ScalarEvent:
            if event.value or event.style:
                node.value = event.value
        elif depth == DEEPEST_NESTING:
            raise node.mistake(_TOO_DEEP)
        elif kind is yaml.SequenceStartEvent:
            node.value = self.items(depth + 1)
        else:
            node.value = self.entries(depth + 1)
        if self.values > MOST_VALUES:
            raise node.mistake(
                f"more than the limit of {MOST_VALUES:,} values, with aliases written out; shorten the file"
            )
        if event.anchor is not None and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = node, self.values - before
        return node

    def follow(self, anchor: str, alias: Node) -> None:
        if anchor not in self.anchors:
            raise alias.mistake(f"{quoted('*' + anchor)} refers to nothing complete above it; {_QUOTE_IT}")
        target, size = self.anchors[anchor]
        alias.value = target.value
        self.values += size

    def items(self, depth: int) -> list[Node]:
        items = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth))
        return items

    def entries(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            place = self.node(event, depth)
            key = place.as_text("a key")
            if key in entries:
                raise place.mistake(
                    f"repeated key {quoted(key)}, first on line {entries[key].line}; merge the two entries"
                )
            entries[key] = value = self.node(self.next_event(), depth)
            value.line = place.line
        return entries
