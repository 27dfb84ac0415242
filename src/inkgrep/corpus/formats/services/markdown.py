"""The text of Markdown, without the marks that would part two words or hide inside one."""

import re
from html import unescape

_STEPS = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (r"!\[[^][\n]*+\]\([^()\n]*+\)", ""),  # An image, whose text is only its file's name.
        (r"\[([^][\n]*+)\]\([^()\n]*+\)", r"\1"),
        (r"(?i)</(?:tr|p|li|div|caption)>", "\n"),
        (r"(?i)-[ \t]*+<br ?/?>", "-\n"),
        (r"(?i)</?(?:b|i|u|em|strong|sup|sub|span)(?: [^<>]*+)?>", ""),
        (r"(?i)</?(?:br|hr|p|div|ul|ol|li|table|caption|t[rdh]|thead|tbody|tfoot)(?:[ /][^<>]*+)?>", " "),
        (r"^[-:|*= \t]{3,}+$", ""),
        (r"^[ \t]*+(?:#{1,6} |(?:> ?)++|[*+] |```\w*+$)", ""),
        (r"(?<!\\)\|", " "),
        (r"(?<![\\*])(\*{1,3}+)(?=\S)([^*\n]++)(?<=[^\s\\])\1", r"\2"),
        (r"(?<![\\\w])(_{1,3}+)([^_\n]++)\1(?!\w)", r"\2"),
        (r"(?<!\\)\$(?=\S)([^$\n]++)(?<=[^\s\\])\$(?!\d)", r"\1"),
        (r"\\(?:begin|end)\{\w++\*?\}", " "),
        (r" \\\\(?= )", "\n"),  # A line end in a formula, as which a cell of several lines may come.
        (r"\\(?:math(?:rm|bf|it|frak)|text(?:bf|it)?|operatorname) ?\{([^{}]*+)\}", r"\1"),
        (r"\\([!-/:-@[-`{-~])", r"\1"),
    )
]
_ENTITY = re.compile(r"&#?\w{1,32};")


def plain(markdown: str) -> str:
    for pattern, replacement in _STEPS:
        markdown = pattern.sub(replacement, markdown)
    return _ENTITY.sub(lambda entity: unescape(entity[0]), markdown)
