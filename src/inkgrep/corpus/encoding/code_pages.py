"""Tells which legacy code page a text is in, when it is not UTF-8.

Windows-1252 is believed unless the text makes no sense in it and good sense in another code page. OCR noise
misleads a general detector, so charset-normalizer is asked only about text that is mostly not Latin. Code
pages for Latin letters are tried against the alphabets of the languages that use them.
"""

import re
from collections import Counter
from collections.abc import Callable

_SAMPLE_SIZE = 256 << 10

_WESTERN = ("àâæçéèêëîïôœùûüÿ", "äöüßéèà", "áéíñóúü", "áàâãçéêíóôõú", "àèéìíïòóùúç", "åäöæøéü", "áæðéíóöøúýþ")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")
_TURKISH = ("âçğıîİöşûü",)
_BALTIC = ("ąčęėįšųūž", "āčēģīķļņšūž", "äõöšüž")
# The commonest first, since the first of equals wins.
_LATIN_CODE_PAGES = (
    ("cp1250", _CENTRAL),
    ("iso8859-2", _CENTRAL),
    ("mac-roman", _WESTERN),
    ("cp850", _WESTERN),
    ("iso8859-15", _WESTERN),
    ("cp1254", _TURKISH),
    ("cp1257", _BALTIC),
    ("cp852", _CENTRAL),
)
_OTHER_SCRIPTS = (
    *("cp1251", "koi8_r", "cp866", "iso8859_5", "cp1253", "cp1255", "cp1256", "cp874"),
    *("cp932", "euc_jp", "gb18030", "big5", "cp949"),
)
_WITHIN_WORDS = "’—–…·\u00a0\u00ad"
_BESIDE_WORDS = _WITHIN_WORDS + "‘“”„«»¡¿°ºª£€§©®™†•¬½¼¾²"

# What Windows-1252 makes by accident of a last letter and a closing mark, as in `groß“` or `café »`.
_ACCIDENT = re.compile(
    rb"(?<=[A-Za-z])(?:[\xc7-\xdf]|[\xe0\xe7-\xed][\x85\x92-\x94\xa0])[\x85\x91-\x94\x96\x97\xa0\xab\xbb]"
)


def guess_code_page(start: bytes, warn: Callable[[str], None]) -> str | None:
    """The code page of bytes that are not valid UTF-8. None stands for lenient UTF-8."""
    first = re.search(rb"[\x80-\xff]", start)
    sample = start[max(first.start() - 1, 0) if first else 0 :][:_SAMPLE_SIZE]
    high = len(sample) - len(sample.decode("ascii", "ignore"))
    strays = len(sample) - len(sample.decode("utf-8", "ignore").encode())
    without_accidents, accidents = _ACCIDENT.subn(b"", start)
    only_accidents = accidents and without_accidents.decode("utf-8", "ignore").isascii()
    if strays * 3 < high and not only_accidents:
        return None
    guess = _other_script(sample) if _is_mostly_other_script(sample, high) else _latin_code_page(sample)
    if guess is None:
        warn("not UTF-8, and it reads badly as Windows-1252; name its encoding with --encoding")
    elif guess != "cp1252":
        warn(f"not UTF-8; read as {guess}, which is a guess; if it is wrong, use --encoding")
        return guess
    return "cp1252" if only_accidents else None


def _is_mostly_other_script(sample: bytes, high: int) -> bool:
    """Whether whole words are made of high bytes. In Latin text they stand alone, or repeat as a rule."""
    runs = re.findall(rb"(?:[\x81-\x83][\x40-\xfc]){2,}|[\x80-\xff]{3,}", sample)  # The first is Shift JIS.
    in_words = b"".join(run for run in runs if len(set(run)) > 2)
    ascii_letters = len(re.sub(rb"<[^<>]*>|[^A-Za-z]", b"", sample))
    return len(in_words) * 2 > high and len(set(in_words)) >= 6 and high * 5 > ascii_letters


def _other_script(sample: bytes) -> str | None:
    from charset_normalizer import from_bytes

    words = re.sub(rb"<[^<>]*>", b" ", sample)
    if len(words) > _SAMPLE_SIZE // 8:  # A cut at a blank spares characters of several bytes.
        words = words[: _SAMPLE_SIZE // 8].rsplit(None, 1)[0]
    best = from_bytes(words, cp_isolation=list(_OTHER_SCRIPTS), threshold=0.4).best()
    return best.encoding if best else None


def _latin_code_page(sample: bytes) -> str | None:
    """None when Windows-1252 is clearly wrong, but no other is clearly right."""
    contexts = _contexts(sample)
    total = contexts.total()
    western, _ = _judge(contexts, "cp1252", _WESTERN)
    if western < 2 or western * 12 < total:
        return "cp1252"
    verdicts = {name: _judge(contexts, name, alphabets) for name, alphabets in _LATIN_CODE_PAGES}
    best = min(verdicts, key=lambda name: verdicts[name][0])
    misfits, letters = verdicts[best]
    # Specks read as `«` or `£` fit some alphabet by chance, but are few and of few kinds.
    if misfits * 3 < western and letters.total() * 2 > total:
        return best if len(letters) > 1 else None
    return None if western > 10 and western * 2 > total and western * 100 > len(sample) else "cp1252"


def _contexts(sample: bytes) -> Counter[bytes]:
    """Each high byte between its neighbours, where any ASCII letter is `a` or `A` and the rest are blank."""
    shapes = bytes(
        byte if byte > 127 else 97 if chr(byte).islower() else 65 if chr(byte).isupper() else 32
        for byte in range(256)
    )
    return Counter(re.findall(rb"(?=(.[\x80-\xff].))", b" " + sample.translate(shapes) + b" "))


def _judge(contexts: Counter[bytes], code_page: str, alphabets: tuple[str, ...]) -> tuple[int, Counter[str]]:
    """How many characters are out of place in the language that suits best, and the letters that are not."""
    misfits = 0
    letters: Counter[str] = Counter()
    for context, count in contexts.items():
        before, character, after = list(context.decode(code_page, "replace"))
        if character.isalpha() and character not in _BESIDE_WORDS:
            if character.isupper() and (before.islower() or (before.isupper() and after.islower())):
                misfits += count
            else:
                letters[character if character == "İ" else character.lower()] += count
        elif before.isalpha() and after.isalpha():
            misfits += count * (character not in _WITHIN_WORDS)
        elif before.isalpha() or after.isalpha() or not character.isprintable():
            misfits += count * (character not in _BESIDE_WORDS)
    alphabet = max(alphabets, key=lambda alphabet: sum(letters[letter] for letter in alphabet))
    native = Counter({letter: count for letter, count in letters.items() if letter in alphabet})
    return misfits + letters.total() - native.total(), native
