"""Writes the kernel's constants.h from the Python modules, which are the one source of those numbers."""

from importlib import import_module
from pathlib import Path

from inkgrep.match.backends.native import FIXED_GLYPHS, ClusterKind
from inkgrep.native.features import FEATURES
from inkgrep.native.limits import ALL_TOKENS, COUNT_PARTS, PUNCTUATION
from inkgrep.symbols import FRAKTUR_LIGATURES, HYPHENS

HEADER = Path(__file__).resolve().parent.parent / "src/inkgrep/native/constants.h"
SOURCES = {
    "symbols": "LONGEST_CLUSTER",
    "match.automaton.compiler": "INSIDE_WORD LONGEST_MATCH",
    "match.automaton.glyphs": "WORD LETTER LOOSE NEWLINE ALPHABETIC",
    "match.automaton.labels": "NEVER",
    "match.automaton.spellings": "LINE_START LINE_END WORD_EDGE NO_WORD_EDGE",
    "match.prefilter.classes": "CLASSES FILLER",
    "match.prefilter.program": "START_ROW LONGEST_RUN_UP",
    "match.prefilter.stages": "SATURATED",
    "native.cuts": "UNREAD MARKUP HEAD LONGEST_NOTE LONGEST_MARKUP LONGEST_HEAD WIDEST_REACH",
    "native.edges": "LOWER_CASE INSIDE_A_WORD",
    "native.rows": "CERTAIN FIRST ELSEWHERE CONTEXT OPENS UNENDED",
    "native.features": "SMALL CAPITAL DIGIT ATTACHED WIDE_LETTER BLANK_SPACE LINE_FEED DASH STOP JUNK "
    "CLUSTER_LETTERS MOST_LETTERS FULL_LENGTH AROUND_BEFORE AROUND_AFTER CLOSE_BEFORE CLOSE_AFTER DECISIVE "
    "FAR_BEFORE FAR_AFTER EXPECTED RIVAL_MARGIN LITERAL_MARGIN HEAVIEST_RIVAL",
    "native.limits": "NEAR LONGEST_WORD HIGHEST_FREQUENCY MOST_SYMBOLS DEAREST LONGEST_RULE RARITY "
    "LETTERS PARTS LANGUAGES FEATURE_BITS MOST_AGAINST COUNT_BITS SMOOTHING",
}


def enum(module: str, values: dict[str, int | str]) -> str:
    members = ", ".join(f"{name} = {value!r}" for name, value in values.items())
    return f"/* {module.replace('.', '/')}.py */\nenum {{ {members} }};\n"


def header() -> str:
    parts = [
        enum(module, {name: getattr(import_module(f"inkgrep.{module}"), name) for name in names.split()})
        for module, names in SOURCES.items()
    ]
    parts.append(enum("match.backends.native", {name: at for at, name in enumerate(FIXED_GLYPHS, 1)}))
    parts.append(enum("match.backends.native", {kind.name: kind.value for kind in ClusterKind}))
    parts.append(f"/* native/features.py */\ntypedef struct {{ float {', '.join(FEATURES)}; }} Features;\n")
    bits = sum(1 << ord(mark) for mark in PUNCTUATION)
    parts.append(f"/* native/limits.py */\n#define PUNCTUATION_BITS UINT64_C({bits:#x})\n")
    parts.append(f'/* symbols.py, as pairs */\n#define FRAKTUR_LIGATURES "{"".join(FRAKTUR_LIGATURES)}"\n')
    parts.append(f"#define HYPHEN_SYMBOLS {{{', '.join(hex(ord(hyphen)) for hyphen in HYPHENS)}}}\n")
    parts.append(
        f'/* native/limits.py */\n#define COUNT_PARTS {COUNT_PARTS}\n#define ALL_TOKENS "{ALL_TOKENS}"\n'
    )
    return (
        "/* Written by tools/make_kernel_constants.py. The modules named here explain the numbers. */\n"
        "#ifndef INKGREP_CONSTANTS_H\n#define INKGREP_CONSTANTS_H\n\n" + "".join(parts) + "\n#endif\n"
    )


if __name__ == "__main__":
    HEADER.write_text(header(), encoding="utf-8")
