"""Which model reads a page, and how a network is run.

A model is named by "" for the one in RapidOCR's package, by the path of an ONNX file of the same kind, or as
`tesseract:LANGUAGE`. RapidOCR's own code is never imported: it downloads models unasked, and shrinks a page
to 2,000 pixels.
"""

import hashlib
import os
import sys
import unicodedata
from collections import Counter
from functools import cache
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from inkgrep.corpus.document import DamagedError
from inkgrep.errors import InkgrepError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

DETECTOR, RECOGNISER = "PP-OCRv6_det_small.onnx", "PP-OCRv6_rec_small.onnx"
TESSERACT = "tesseract"

_INSTALL = "pip install 'inkgrep[scans]'"
# The scripts that the recogniser lacks, by the first word of their letters' names in Unicode, and the
# languages in which Tesseract reads each. Of Greek, the recogniser has no letter with an accent.
_OTHER_SCRIPTS = {
    "ARABIC": ("ara", "fas", "urd"),
    "ARMENIAN": ("hye",),
    "BENGALI": ("ben",),
    "CYRILLIC": ("rus", "ukr", "bul", "srp", "bel", "mkd"),
    "DEVANAGARI": ("hin", "san", "mar", "nep"),
    "ETHIOPIC": ("amh",),
    "GEORGIAN": ("kat",),
    "GREEK": ("grc", "ell"),
    "HANGUL": ("kor",),
    "HEBREW": ("heb", "yid"),
    "SYRIAC": ("syr",),
    "TAMIL": ("tam",),
    "THAI": ("tha",),
    "TIBETAN": ("bod",),
}
_SAMPLE = 2000


def other_script(text: str) -> str:
    """The script of most of a text, if the packaged recogniser lacks it."""
    letters = filter(str.isalpha, text[:_SAMPLE])
    scripts = Counter(unicodedata.name(letter, "").partition(" ")[0] for letter in letters)
    return next((script for script, _ in scripts.most_common(1) if script in _OTHER_SCRIPTS), "")


def for_script(script: str) -> str:
    """The model for what `other_script` gave."""
    if not script:
        return ""
    from inkgrep.scans.tesseract import languages

    wanted = _OTHER_SCRIPTS[script]
    if language := next((name for name in (*wanted, script.title()) if name in languages()), None):
        return f"{TESSERACT}:{language}"
    raise DamagedError(f"a scan in {script.title()} needs Tesseract, with the language {wanted[0]}")


def tesseract_language(model: str) -> str | None:
    """None for a network."""
    name, _, language = model.partition(":")
    return (language or "eng") if name == TESSERACT else None


def named(model: str) -> str:
    """A model as the user gave it, so that it means the same in any folder."""
    return os.path.abspath(model) if model and not tesseract_language(model) else model


def check(model: str, for_crops: bool = False) -> None:
    """Refuse a model that cannot be run here, and say what to install."""
    if language := tesseract_language(model):
        if for_crops:
            raise InkgrepError("Tesseract cannot check crops; use it with --reread")
        from inkgrep.scans.tesseract import check_language

        check_language(language)
    elif packaged(RECOGNISER) and model and not os.path.isfile(model):
        raise InkgrepError(f"{model}: no such model; name an ONNX file, or {TESSERACT}:LANGUAGE")


@cache
def stored_name(model: str) -> str:
    """What a model's readings are filed under."""
    if language := tesseract_language(model):
        return f"{TESSERACT}-{language.replace('/', '-')}"
    if not model:
        return RECOGNISER.removesuffix(".onnx")
    with open(model, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]


def packaged(name: str) -> str:
    """The path of one of the networks. It refuses if anything that the extra brings is missing."""
    package = find_spec("rapidocr")
    if not (package and package.origin and find_spec("onnxruntime") and find_spec("cv2")):
        late = " (on Python 3.15, add onnxruntime and rapidocr once they have wheels for it)"
        raise InkgrepError(f"reading scans needs an extra: {_INSTALL}{late * (sys.version_info >= (3, 15))}")
    path = os.path.join(os.path.dirname(package.origin), "models", name)
    if not os.path.isfile(path):
        raise InkgrepError(f"the installed RapidOCR lacks {name}; get one that has it: {_INSTALL}")
    return path


@cache
def network(path: str) -> Any:
    """An `onnxruntime.InferenceSession` on one thread, since each core has a page of its own."""
    # Otherwise it reports to its makers over the network as it loads, before any call can stop it.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 4
    # No two lines are as wide, so a plan of memory for each width would only pile up.
    options.enable_mem_pattern = False
    try:
        return onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    except Exception as error:  # Its errors have no common class.
        raise InkgrepError(f"{path}: not an ONNX model that can be run") from error


def run(session: Any, grey: "NDArray[np.uint8]") -> "NDArray[np.float32]":
    """A network's answer for one picture. PaddleOCR's take three channels, each from -1 to 1."""
    levels = grey.astype("float32") / 127.5 - 1
    answer: NDArray[np.float32] = session.run(
        None, {session.get_inputs()[0].name: levels[None, None].repeat(3, axis=1)}
    )[0][0]
    return answer
