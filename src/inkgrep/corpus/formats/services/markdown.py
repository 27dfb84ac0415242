"""The text of Markdown or of HTML, without the marks that would part two words or hide inside one."""

import re
from collections.abc import Callable
from html import unescape

from inkgrep.corpus.formats.model import RAISED_DIGITS


def _raised(found: re.Match[str]) -> str:
    """Raised letters end a word, as in `Wm`."""
    return found[1].strip().replace(r"\circ", "°").translate(RAISED_DIGITS)


_Steps = list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]]


def _compiled(*steps: tuple[str, str | Callable[[re.Match[str]], str]]) -> _Steps:
    return [(re.compile(pattern, re.MULTILINE), replacement) for pattern, replacement in steps]


_ATTRIBUTES = r"(?:[ /][^<>]*+)?>"
_HTML = _compiled(
    (r"(?i)<sup>([^<>]*+)</sup>", _raised),
    (r"""(?i)<img [^<>]*?\balt=(?:"([^<>"]*+)"|'([^<>']*+)')[^<>]*+>""", r" \1\2 "),
    (r"(?i)</(?:tr|p|li|div|caption|h[1-6]|pre|blockquote)>", "\n"),
    (r"(?i)-[ \t]*+<br ?/?>", "-\n"),
    (r"(?i)</?(?:a|b|i|u|s|em|strong|sup|sub|span|small|big|mark|del|ins|code|math|chem)" + _ATTRIBUTES, ""),
    (
        r"(?i)</?(?:[bh]r|p|h[1-6]|pre|blockquote|div|[uo]l|li|table|caption|t[rdh]|thead|tbody|tfoot|img|input"
        r"|html|body|figure|figcaption|content-ref)" + _ATTRIBUTES,
        " ",
    ),
)
_LINKS = _compiled(
    (r"!\[[^][\s]*\.\w{3,4}\]\([^()\n]*+\)", ""),  # An image whose text is only its file's name.
    (r"!?\[([^][\n]*+)\]\([^()\n]*+\)", r"\1"),
)
_MARKDOWN = _compiled(
    (r"^[-:|*= \t]{3,}+$", ""),
    (r"^[ \t]*+(?:#{1,6} |(?:> ?)++|[*+] |```\w*+$)", ""),
    (r"(?<!\\)\|", " "),
    (r"(?<![\\*])(\*{1,3}+)(?=\S)([^*\n]++)(?<=[^\s\\])\1", r"\2"),
    (r"(?<![\\\w])(_{1,3}+)([^_\n]++)\1(?!\w)", r"\2"),
    (r"(?<!\\)\$(?=\S)([^$\n]++)(?<=[^\s\\])\$(?!\d)", r"\1"),
    (r"\\(?:begin|end)\{\w++\*?\}", " "),
    (r" \\\\(?= )", "\n"),  # A line end in a formula, as which a cell of several lines may come.
    (r"\\(?:math(?:rm|bf|it|frak)|text(?:bf|it)?|operatorname) ?\{([^{}]*+)\}", r"\1"),
    (r"(?:\{ ?\})?\^\{([^{}]*+)\}", _raised),
    (r"\\([!-/:-@[-`{-~])", r"\1"),
)
_ENTITY = re.compile(r"&#?\w{1,32};")


def plain(markdown: str) -> str:
    return _cleaned(markdown, _LINKS + _HTML + _MARKDOWN)


def without_tags(html: str) -> str:
    """Only the tags that OCR programs write are taken out, since noise can look like one."""
    return _cleaned(html, _HTML) if "<" in html or "&" in html else html


def _cleaned(text: str, steps: _Steps) -> str:
    for pattern, replacement in steps:
        text = pattern.sub(replacement, text)
    return _ENTITY.sub(lambda entity: unescape(entity[0]), text)
