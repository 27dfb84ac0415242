"""Small changes to YAML text that leave every other character, and so all comments and layout, as it was.

The parser says where each node starts and ends, and the change is spliced in there, in the style of what
surrounds it. A place in the document is given as the keys that lead to it.
"""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import yaml

# YAML also ends a line at these three, which `read_text` leaves alone.
_LINE = re.compile("[^\n\x85\u2028\u2029]*[\n\x85\u2028\u2029]")
_INDENT = 2

# PyYAML's nodes and marks have no useful types.
_Node = Any


def in_quotes(text: str) -> str:
    """Always in quotes, so that other YAML readers take `off`, `no` and `1` as text too."""
    return '"' + escaped(text.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def escaped(text: str) -> str:
    # A lone surrogate is an undecodable byte of a file name, which YAML cannot hold.
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    return "".join(one if one.isprintable() else f"\\U{ord(one):08x}" for one in text)


def put(text: str, keys: Sequence[str], value: str) -> str:
    """Set a value, which is given as YAML on one line. Mappings on the way to it are made as needed."""
    return _Document(text).put(keys, value)


def append(text: str, keys: Sequence[str], item: str) -> str:
    """Add a text to a list, which is made if there is none. One text alone counts as a list of one."""
    return _Document(text).append(keys, in_quotes(item))


def remove(text: str, keys: Sequence[str], item: str | None = None) -> str:
    """Take out an entry, or one item of its list. An entry that loses its last item goes too."""
    return _Document(text).remove(keys, item)


class _Document:
    def __init__(self, text: str) -> None:
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self._line_starts = [0, *accumulate(map(len, _LINE.findall(self.text)))]
        loader = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader
        roots = yaml.compose_all(self.text, loader)
        self._root: _Node = next((root for root in roots if not _is_empty(root)), None)

    def put(self, keys: Sequence[str], value: str) -> str:
        if self._root is None:
            return self.text + _block(keys, value, 0)
        mapping = self._root
        for depth, name in enumerate(keys):
            entry, rest = _entry(mapping, name), keys[depth + 1 :]
            if entry is None and mapping.flow_style:
                return self._add_in_brackets(mapping, _flow(keys[depth:], value)[1:-1])
            if entry is None:
                end = self._line_end(mapping)
                return self._splice(end, end, _block(keys[depth:], value, mapping.start_mark.column, depth))
            key, node = entry
            if rest and node.id == "mapping":
                mapping = node
            elif rest and _is_empty(node) and not mapping.flow_style:
                end = self._line_end(key)
                return self._splice(end, end, _block(rest, value, key.start_mark.column + _INDENT, depth + 1))
            elif _is_empty(node) or _is_block(node):
                kept = self._comments(self._end(key), max(self._end(key), self._end(node)))
                return self._splice(
                    self._end(key), self._after_colon(key, node), f": {_flow(rest, value)}{kept}"
                )
            else:
                return self._splice(self._start(node), self._end(node), _flow(rest, value))
        raise ValueError("no keys")

    def append(self, keys: Sequence[str], item: str) -> str:
        found = self._find(keys)
        node = found[2] if found else None
        if node is None or _is_empty(node):
            return self.put(keys, f"[{item}]")
        if isinstance(node, yaml.ScalarNode):
            return self.put(keys, f"[{in_quotes(node.value)}, {item}]")
        if node.flow_style:
            return self._add_in_brackets(node, item)
        end = self._line_end(node)
        return self._splice(end, end, f"{' ' * node.start_mark.column}- {item}\n")

    def remove(self, keys: Sequence[str], item: str | None) -> str:
        found = self._find(keys)
        if found is None:
            return self.text
        parent, first, last = found
        if item is not None:
            items = last.value if isinstance(last, yaml.SequenceNode) else [last]
            chosen = next((node for node in items if node.value == item), None)
            if chosen is None:
                return self.text
            if len(items) > 1:
                parent, first, last = last, chosen, chosen
        start, end = self._start(first), self._after_colon(first, last)
        if parent.flow_style:
            return self._remove_in_brackets(start, end)
        line_start = self._line_starts[first.start_mark.line]
        line_end = self.text.index("\n", end)
        kept = self._comments(start, line_end).lstrip()
        return self._splice(line_start, line_end + 1, kept and f"{' ' * parent.start_mark.column}{kept}\n")

    def _find(self, keys: Sequence[str]) -> tuple[_Node, _Node, _Node] | None:
        """The mapping that holds the last key, that key, and its value."""
        parent = key = node = self._root
        for name in keys:
            entry = _entry(node, name) if isinstance(node, yaml.MappingNode) else None
            if entry is None:
                return None
            parent, (key, node) = node, entry
        return parent, key, node

    def _add_in_brackets(self, collection: _Node, new: str) -> str:
        if not collection.value:
            return self._splice(self._end(collection) - 1, self._end(collection) - 1, new)
        last = collection.value[-1]
        end = self._after_colon(*last) if isinstance(last, tuple) else self._end(last)
        # A comma straight after a colon would be read as part of the key.
        return self._splice(end, end, f"{' ' * self.text.endswith(':', 0, end)}, {new}")

    def _remove_in_brackets(self, start: int, end: int) -> str:
        kept = self._comments(start, end)
        kept += "\n" + " " * (start - self.text.rfind("\n", 0, start)) if kept else ""
        if comma := re.compile(r"(\s*(?:#.*\s*)*), *").match(self.text, end):
            return self._splice(start, comma.end(), kept + comma[1])
        before = self.text[:start].rstrip(" ")
        # After a line end the comma stays, which YAML allows: it may stand before a comment.
        return self._splice(
            len(before) - 1 if before.endswith(",") and not before.endswith(": ,") else start, end, kept
        )

    def _comments(self, start: int, end: int) -> str:
        """The comments in a stretch that is about to go, as one."""
        stretch = self.text[start:end]
        if "#" not in stretch:
            return ""
        for token in yaml.scan(self.text, yaml.BaseLoader):
            left, right = token.start_mark.index - start, token.end_mark.index - start
            if isinstance(token, yaml.ScalarToken) and 0 <= left < len(stretch):
                stretch = stretch[:left] + " " * (right - left) + stretch[right:]
        return "".join(f"  {comment}" for comment in re.findall("#.*", stretch))

    def _after_colon(self, key: _Node, node: _Node) -> int:
        """Where an entry ends, even one with no value."""
        if not _is_empty(node):
            return self._end(node)
        colon = re.compile(r" *:").match(self.text, self._end(key))
        return colon.end() if colon else self._end(key)

    def _start(self, node: _Node) -> int:
        return self._offset(node.start_mark)

    def _end(self, node: _Node) -> int:
        """By the parser's account a block runs on over the comments below it, up to the next key."""
        if _is_block(node):
            last = node.value[-1]
            return self._after_colon(*last) if isinstance(last, tuple) else self._end(last)
        return self._offset(node.end_mark)

    def _line_end(self, node: _Node) -> int:
        return self.text.index("\n", self._end(node) - 1) + 1

    def _offset(self, mark: Any) -> int:
        return int(self._line_starts[mark.line] + mark.column)

    def _splice(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]


def _entry(mapping: _Node, name: str) -> tuple[_Node, _Node] | None:
    return next(((key, node) for key, node in mapping.value if key.value == name), None)


def _is_empty(node: _Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.value and not node.style


def _is_block(node: _Node) -> bool:
    return not isinstance(node, yaml.ScalarNode) and not node.flow_style


def _flow(keys: Sequence[str], value: str) -> str:
    return f"{{{in_quotes(keys[0])}: {_flow(keys[1:], value)}}}" if keys else value


def _block(keys: Sequence[str], value: str, column: int, depth: int = 0) -> str:
    """The top keys are the format's own words, and need no quotes."""
    head = " " * column + (in_quotes(keys[0]) if depth else keys[0])
    if len(keys) == 1:
        return f"{head}: {value}\n"
    return f"{head}:\n{_block(keys[1:], value, column + _INDENT, depth + 1)}"
