"""The measures by name, and `inkgrep.distance`: lists loaded, strings folded, spelling restored."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.remedies import quoted, suggestion
from inkgrep.confusions.transcription import DEFAULT_TRANSCRIPTION, load_transcription
from inkgrep.confusions.yaml_nodes import HIGHEST_COST
from inkgrep.errors import InkgrepError
from inkgrep.measures.cross_domain import Domains, cross_domain
from inkgrep.measures.edrc import edrc
from inkgrep.measures.edssc import edssc
from inkgrep.measures.edtc import edtc
from inkgrep.measures.idwp import idwp
from inkgrep.measures.levenshtein import levenshtein
from inkgrep.measures.limits import MAX_SYMBOLS, check_size
from inkgrep.measures.normalized import normalized
from inkgrep.measures.respelling import respelt
from inkgrep.measures.result import Distance, Measurement
from inkgrep.symbols import fold

Source = str | os.PathLike[str]
Lists = Confusions | Source | Sequence[Source]

# Each measure, with the costs of its own paper, for when no list is named.
_SHAPES = "shapes"
_MEASURES: dict[str, tuple[Callable[[str, str, Confusions], Measurement], Lists]] = {
    "levenshtein": (levenshtein, Confusions()),
    "edssc": (edssc, _SHAPES),
    "edrc": (edrc, _SHAPES),
    "edtc": (edtc, _SHAPES),
    "normalized": (normalized, Confusions()),
    "idwp": (idwp, Confusions(accent=0.0)),
}
CROSS_DOMAIN = "cross-domain"
METRICS = (*_MEASURES, CROSS_DOMAIN)
DEFAULT_METRIC = "edssc"
_EDITS = ("both", "spelling", "sound")


@dataclass(frozen=True)
class CrossDomainOptions:
    """What only `cross-domain` takes. `distance` describes each."""

    transcription: Source | Sequence[Source] | None = None
    sound_confusions: Lists | None = None
    edits: str = "both"
    piece_length: int | None = None


@dataclass(frozen=True)
class DistanceOptions:
    """The choice of a measure and its costs. `distance` describes each."""

    metric: str = DEFAULT_METRIC
    confusions: Lists | None = None
    substitution: float | None = None
    indel: float | None = None
    accent: float | None = None
    ignore_case: bool = True
    verbatim: bool = False
    cross: CrossDomainOptions = CrossDomainOptions()


def distance(
    a: str,
    b: str,
    *,
    metric: str = DEFAULT_METRIC,
    confusions: Lists | None = None,
    substitution: float | None = None,
    indel: float | None = None,
    accent: float | None = None,
    ignore_case: bool = True,
    verbatim: bool = False,
    transcription: Source | Sequence[Source] | None = None,
    sound_confusions: Lists | None = None,
    edits: str = "both",
    piece_length: int | None = None,
) -> Distance:
    """How far `b`, as read, is from `a`, as printed: a `value` (or `float()`) and an `alignment`.

    >>> distance("Billington", "Billmgton").value
    0.3

    `metric` is levenshtein, edssc, edrc, edtc, normalized, idwp or cross-domain. `confusions` is a list's
    name or path, several of them, or the result of `load_confusions`; without it levenshtein, normalized and
    idwp use plain costs, and the others `shapes`. `substitution`, `indel` and `accent` replace the list's
    costs for unlisted edits. Case, ligatures and white space are folded as in search, unless `verbatim`.

    For cross-domain only: `transcription` is a name or path, or one for each string; `sound_confusions`
    prices edits between sounds; `edits` allows them in "spelling", in "sound" or in "both"; and
    `piece_length` bounds the text that may stand for one spelling.

    A bad option or list, or strings past a measure's limit, raise `InkgrepError`.
    """
    cross = CrossDomainOptions(transcription, sound_confusions, edits, piece_length)
    options = DistanceOptions(metric, confusions, substitution, indel, accent, ignore_case, verbatim, cross)
    result = Measure(options).between(a, b)
    return Distance(result.value, result.alignment)


class Measure:
    """One measure with its lists loaded, for any number of pairs."""

    def __init__(self, options: DistanceOptions) -> None:
        self._options = options
        self._measure: Callable[[str, str], Measurement]
        if options.metric == CROSS_DOMAIN:
            self._measure = partial(cross_domain, domains=_domains(options))
        elif options.metric not in _MEASURES:
            raise InkgrepError(
                f"no metric is called {quoted(options.metric)}; {suggestion(options.metric, METRICS)}"
            )
        elif options.cross != CrossDomainOptions():
            raise InkgrepError(
                "a transcription, sound confusions, a choice of edits and a piece length are for the "
                f"metric {CROSS_DOMAIN}, not {options.metric}"
            )
        else:
            measure, default = _MEASURES[options.metric]
            costs = _costs(options, default)
            self._measure = lambda a, b: measure(a, b, costs)

    def between(self, a: str, b: str) -> Measurement:
        options = self._options
        if not (isinstance(a, str) and isinstance(b, str)):
            raise TypeError(f"a distance is between two str, not {type(a).__name__} and {type(b).__name__}")
        check_size(options.metric, "the length of the longer", max(len(a), len(b)), MAX_SYMBOLS)
        if options.verbatim:
            result = self._measure(a, b)
        else:
            result = self._measure(fold(a, options.ignore_case), fold(b, options.ignore_case))
            result = replace(result, alignment=respelt(result.alignment, a, b, options.ignore_case))
        steps = tuple(replace(step, cost=_tidy(step.cost)) for step in result.alignment)
        return replace(result, value=_tidy(result.value), alignment=steps)


def _costs(options: DistanceOptions, default: Lists) -> Confusions:
    lists = _loaded(default if options.confusions is None else options.confusions)
    confusions = _repriced(lists, options)
    return confusions if options.verbatim else folded(confusions, options.ignore_case)


def _loaded(lists: Lists) -> Confusions:
    return lists if isinstance(lists, Confusions) else load_confusions(*_several(lists))


def _several(sources: Source | Sequence[Source]) -> Sequence[Source]:
    return [sources] if isinstance(sources, str | os.PathLike) else sources


def _repriced(confusions: Confusions, options: DistanceOptions) -> Confusions:
    given = {"substitution": options.substitution, "indel": options.indel, "accent": options.accent}
    for name, cost in given.items():
        if cost is not None and not 0 <= cost <= HIGHEST_COST:
            raise InkgrepError(
                f"the {name} cost is {cost:g}; give a number from 0 to the limit of {HIGHEST_COST}"
            )
    substitution, indel, accent = (
        getattr(confusions, name) if cost is None else float(cost) for name, cost in given.items()
    )
    if options.accent is None and confusions.accent >= confusions.substitution:
        accent = substitution  # the list gave accents no discount, and a dearer substitution makes none
    return replace(confusions, substitution=substitution, indel=indel, accent=accent)


def _domains(options: DistanceOptions) -> Domains:
    cross = options.cross
    sources = _several(DEFAULT_TRANSCRIPTION if cross.transcription is None else cross.transcription)
    if len(sources) not in (1, 2):
        raise InkgrepError(
            f"{len(sources)} transcriptions for two strings; give one for both, or one for each"
        )
    if cross.edits not in _EDITS:
        raise InkgrepError(f"edits cannot be {quoted(cross.edits)}; {suggestion(cross.edits, _EDITS)}")
    if cross.piece_length is not None and cross.piece_length < 1:
        raise InkgrepError(f"the piece length is {cross.piece_length}; give 1 or more")
    if options.verbatim or not options.ignore_case:
        raise InkgrepError(f"{CROSS_DOMAIN} always folds case and ligatures, as its transcriptions do")

    transcriptions = [load_transcription(source) for source in sources]
    spelling = None if cross.edits == "sound" else _costs(options, _SHAPES)
    sound = None
    if cross.edits != "spelling":
        sound = _loaded(cross.sound_confusions or _repriced(Confusions(), options))
        # The marks on the symbols for sounds are not accents: ā is no nearer to a than to e.
        sound = replace(sound, accent=sound.substitution)
    return Domains(spelling, transcriptions[0], spelling, transcriptions[-1], sound, cross.piece_length)


def _tidy(cost: float) -> float:
    """0.9 for 0.3 + 0.3 + 0.3, which in binary falls just short; a third stays as it is."""
    rounded = round(cost, 6)
    return rounded if abs(rounded - cost) < 1e-9 else cost
