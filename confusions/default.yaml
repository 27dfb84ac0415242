# Rebuild with: python tools/make_confusion_lists.py
# To english and cyrillic, this adds the commonest rules of other lists, which name their sources.
description: "Any language: English, with what other languages, scripts and types need"
extends: ["english", "cyrillic"]
language: "auto"

# What was printed, then what the OCR read, with its cost and the list that it comes from.
misreadings:
  "$":
    "s": 0.50     # for prices and short names
  ".":
    " ": 0.55     # for prices and short names
    ",": 0.45     # for prices and short names
  "a":
    "äa": 0.68    # fraktur
  "ae":
    "*": 0.55     # early-modern
    "ax": 0.52    # early-modern
    "ce": 0.69    # icelandic
    "x": 0.35     # early-modern
    "xz": 0.67    # early-modern
    "z": 0.35     # early-modern
    "zx": 0.55    # early-modern
  "aes":
    "af": 0.35    # early-modern
  "afr":
    "ast": 0.52   # fraktur
  "ann":
    "ami": 0.68   # icelandic
    "auu": 0.70   # icelandic
  "ass":
    "aff": 0.46   # fraktur
  "b":
    "β": 0.43     # greek
  "ca":
    "ga": 0.57    # french
  "ch":
    "d)": 0.64    # early-modern
    "dj": 0.56    # early-modern
  "ci":
    "a": 0.54     # early-modern
    "d": 0.52     # early-modern
  "ck":
    "cb": 0.43    # early-modern
    "cfe": 0.55   # early-modern
    "ch": 0.35    # early-modern
    "eh": 0.50    # early-modern
  "cke":
    "ebe": 0.45   # early-modern
  "ct":
    "&": 0.35     # early-modern
    "&t": 0.41    # early-modern
    "d": 0.50     # early-modern
    "dt": 0.54    # early-modern
    "fl": 0.46    # early-modern
    "ft": 0.50    # early-modern
  "d":
    "b": 0.35     # early-modern
    "v": 0.49     # early-modern
    "β": 0.55     # greek
  "dź":
    "m": 0.50     # early-modern
  "ele":
    "clc": 0.59   # fraktur
  "ese":
    "csc": 0.64   # fraktur
  "ess":
    "efl": 0.64   # fraktur
  "est":
    "efi": 0.45   # early-modern
  "et":
    "er": 0.53    # french
  "ett":
    "eu": 0.53    # icelandic
  "ew":
    "civ": 0.70   # fraktur
  "f":
    "f'": 0.66    # icelandic
    "s": 0.38     # fraktur
  "fa":
    "í'a": 0.70   # icelandic
  "ff":
    "ll": 0.52    # french
    "ss": 0.52    # fraktur
  "fi":
    "tí": 0.55    # icelandic
  "fl":
    "a": 0.49     # early-modern
    "íi": 0.54    # icelandic
  "fo":
    "l'o": 0.66   # french
  "fr":
    "st": 0.62    # fraktur
  "fó":
    "fo'": 0.66   # icelandic
  "gh":
    "glj": 0.38   # early-modern
  "h":
    "lj": 0.58    # early-modern
  "he":
    "fie": 0.63   # early-modern
    "fje": 0.51   # early-modern
    "ije": 0.60   # early-modern
    "ïje": 0.66   # early-modern
  "hi":
    "lu": 0.56    # french
  "ht":
    "ljt": 0.57   # early-modern
  "inn":
    "iim": 0.65   # icelandic
    "ídn": 0.68   # icelandic
  "ią":
    "ją": 0.33    # early-modern
  "j":
    "f": 0.41     # fraktur
  "k":
    "f": 0.41     # early-modern
    "fc": 0.70    # early-modern
    "t": 0.48     # early-modern
  "l":
    "i.": 0.55    # for prices and short names
  "lu":
    "hi": 0.62    # icelandic
    "in": 0.69    # french
  "lí":
    "h": 0.56     # icelandic
  "m":
    "ra": 0.61    # icelandic
  "mm":
    "nnn": 0.60   # fraktur
  "na":
    "ra": 0.45    # fraktur
  "nn":
    "rm": 0.70    # icelandic
  "nr":
    "m": 0.53     # fraktur
  "nu":
    "mi": 0.66    # icelandic
  "oe":
    "ce": 0.52    # french
  "om̃":
    "orm": 0.51   # early-modern
  "or":
    "o?": 0.59    # early-modern
    "oz": 0.37    # early-modern
  "ost":
    "oji": 0.49   # early-modern
  "p":
    "ji": 0.68    # icelandic
    "ρ": 0.49     # greek
  "pp":
    "jip": 0.60   # icelandic
  "q":
    "d": 0.55     # early-modern
    "gq": 0.60    # early-modern
    "qg": 0.68    # french
  "qʒ":
    "g3": 0.40    # early-modern
    "gz": 0.36    # early-modern
  "r":
    "ꝛ": 0.35     # early-modern
  "rdi":
    "zoi": 0.49   # early-modern
  "ri":
    "tt": 0.69    # fraktur
    "zi": 0.51    # early-modern
  "rðu":
    "rbn": 0.61   # icelandic
  "r̃":
    "f": 0.39     # early-modern
  "s":
    "f": 0.35     # early-modern
    "j": 0.54     # early-modern
    "l": 0.49     # early-modern
  "sc":
    "fe": 0.35    # early-modern
  "se":
    "lè": 0.57    # early-modern
  "sh":
    "fb": 0.62    # early-modern
    "fli": 0.60   # early-modern
    "lh": 0.61    # early-modern
  "si":
    "f": 0.55     # early-modern
    "fl": 0.52    # early-modern
    "h": 0.49     # early-modern
    "hi": 0.46    # early-modern
    "st": 0.40    # fraktur
  "sk":
    "lk": 0.35    # early-modern
  "ski":
    "flu": 0.56   # early-modern
  "ss":
    "f": 0.54     # early-modern
    "ff": 0.51    # fraktur
    "fl": 0.35    # early-modern
    "lf": 0.42    # early-modern
    "lt": 0.56    # early-modern
    "st": 0.39    # early-modern
  "sse":
    "ffe": 0.35   # fraktur
  "st":
    "d": 0.55     # early-modern
    "fi": 0.58    # early-modern
    "fl": 0.43    # early-modern
    "fï": 0.63    # early-modern
    "ji": 0.59    # early-modern
    "jł": 0.70    # early-modern
    "ll": 0.53    # early-modern
    "lł": 0.69    # early-modern
  "sta":
    "fia": 0.48   # early-modern
  "su":
    "fuü": 0.57   # early-modern
    "stt": 0.60   # icelandic
  "sz":
    "tz": 0.41    # early-modern
  "t":
    "c": 0.52     # early-modern
    "e": 0.54     # early-modern
    "k": 0.55     # fraktur
  "th":
    "ch": 0.69    # fraktur
  "tie":
    "ue": 0.55    # french
  "tt":
    "ll": 0.69    # french
  "tze":
    "he": 0.47    # fraktur
  "tzt":
    "sst": 0.47   # fraktur
  "t᷑":
    "?": 0.35     # early-modern
    "e": 0.45     # early-modern
    "g": 0.49     # early-modern
  "u":
    "uü": 0.62    # fraktur
  "v":
    "b": 0.39     # early-modern
  "ve":
    "pc": 0.64    # early-modern
  "vya":
    "bpa": 0.43   # early-modern
  "w":
    "m": 0.35     # early-modern
    "ro": 0.61    # early-modern
    "to": 0.57    # early-modern
    "u": 0.54     # early-modern
    "uu": 0.70    # early-modern
    "v": 0.38     # early-modern
  "wa":
    "baa": 0.56   # early-modern
  "we":
    "toe": 0.42   # early-modern
  "x":
    "r": 0.35     # fraktur
    "s": 0.47     # early-modern
  "y":
    ",": 0.55     # fraktur
    "h": 0.37     # fraktur
    "p": 0.35     # fraktur
    "»": 0.53     # fraktur
  "z":
    "3": 0.47     # early-modern
    "j": 0.42     # early-modern
  "zu":
    "in": 0.63    # fraktur
  "z̄":
    "ż": 0.35     # early-modern
  "¹":
    "'": 0.68     # fraktur
  "½":
    "3": 0.59     # fraktur
    "\\": 0.62    # early-modern
    "v": 0.68     # fraktur
  "¾":
    "%": 0.63     # icelandic
  "ß":
    "5": 0.63     # early-modern
    "^": 0.63     # early-modern
    "f": 0.26     # early-modern
    "i": 0.53     # early-modern
    "n": 0.64     # early-modern
    "p": 0.43     # early-modern
    "tz": 0.64    # fraktur
    "£": 0.63     # early-modern
    "ś": 0.63     # early-modern
  "à":
    "f": 0.67     # french
    "h": 0.70     # french
    "i": 0.50     # early-modern
    "è": 0.68     # french
    "ù": 0.67     # french
  "á":
    "d": 0.43     # early-modern
    "f": 0.69     # early-modern
    "i": 0.60     # early-modern
  "â":
    "i": 0.50     # early-modern
    "l": 0.68     # fraktur
    "ü": 0.61     # french
  "ã":
    "3": 0.57     # early-modern
    "d": 0.50     # early-modern
    "i": 0.45     # early-modern
    "z": 0.57     # early-modern
  "ä":
    "i": 0.63     # fraktur
    "s": 0.67     # fraktur
    "u": 0.63     # early-modern
    "ö": 0.62     # fraktur
    "ü": 0.57     # fraktur
  "ç":
    "$": 0.52     # early-modern
    "5": 0.67     # early-modern
    "?": 0.68     # fraktur
    "^": 0.44     # early-modern
    "e": 0.64     # early-modern
    "r": 0.67     # early-modern
    "y": 0.68     # fraktur
    "z": 0.35     # early-modern
  "è":
    "&": 0.68     # fraktur
    "c": 0.66     # french
    "t": 0.68     # early-modern
    "ö": 0.54     # fraktur
    "€": 0.68     # early-modern
  "é":
    "5": 0.70     # fraktur
    "c": 0.70     # fraktur
    "d": 0.50     # fraktur
    "i": 0.70     # fraktur
    "ä": 0.55     # fraktur
    "ó": 0.44     # icelandic
    "ö": 0.40     # fraktur
  "ê":
    "c": 0.67     # french
    "ô": 0.60     # french
    "û": 0.64     # french
  "ë":
    "s": 0.68     # fraktur
    "t": 0.63     # french
    "ö": 0.68     # fraktur
  "ì":
    "l": 0.64     # early-modern
    "t": 0.48     # early-modern
  "í":
    "f": 0.50     # icelandic
    "l": 0.67     # icelandic
  "î":
    "l": 0.65     # french
    "t": 0.55     # french
  "ð":
    "b": 0.69     # icelandic
    "ö": 0.64     # icelandic
  "ñ":
    "í": 0.67     # early-modern
  "ò":
    "d": 0.51     # early-modern
    "e": 0.67     # early-modern
    "é": 0.67     # early-modern
  "ó":
    "6": 0.66     # icelandic
    "b": 0.56     # icelandic
    "ð": 0.42     # icelandic
  "ô":
    "6": 0.64     # early-modern
    "d": 0.66     # early-modern
    "g": 0.68     # fraktur
  "õ":
    "6": 0.51     # early-modern
    "8": 0.67     # early-modern
    "a": 0.70     # early-modern
    "d": 0.51     # early-modern
    "®": 0.70     # early-modern
    "ü": 0.56     # early-modern
  "ö":
    "b": 0.57     # fraktur
    "d": 0.61     # fraktur
    "e": 0.69     # fraktur
    "i": 0.68     # icelandic
    "ð": 0.61     # icelandic
  "ø":
    "0": 0.49     # icelandic
  "ù":
    "a": 0.68     # early-modern
  "ú":
    "d": 0.70     # icelandic
    "fi": 0.56    # icelandic
    "ii": 0.60    # icelandic
    "á": 0.62     # icelandic
    "íi": 0.64    # icelandic
  "ü":
    ".": 0.63     # french
    "a": 0.67     # french
    "l": 0.70     # fraktur
    "m": 0.54     # early-modern
    "n": 0.63     # french
    "s": 0.64     # fraktur
  "ürc":
    "mc": 0.66    # fraktur
  "ý":
    "j": 0.70     # icelandic
    "p": 0.37     # early-modern
    "v": 0.63     # icelandic
  "þ":
    ">": 0.69     # icelandic
    "p": 0.35     # icelandic
  "ą":
    "$": 0.69     # early-modern
    "\\": 0.55    # early-modern
    "^": 0.55     # early-modern
    "f": 0.69     # early-modern
    "j": 0.69     # early-modern
    "y": 0.69     # early-modern
    "§": 0.49     # early-modern
  "ć":
    "e": 0.65     # early-modern
    "ę": 0.65     # early-modern
  "ċ":
    "a": 0.61     # early-modern
  "č":
    "e": 0.54     # early-modern
    "i": 0.42     # early-modern
  "ē":
    "ô": 0.66     # french
  "ę":
    "?": 0.56     # early-modern
    "^": 0.47     # early-modern
    "f": 0.70     # early-modern
    "g": 0.47     # early-modern
    "t": 0.68     # early-modern
    "§": 0.70     # early-modern
  "ĩ":
    "": 0.52      # early-modern
    "f": 0.58     # early-modern
    "j": 0.68     # early-modern
  "ł":
    "f": 0.45     # early-modern
    "i": 0.57     # early-modern
    "t": 0.37     # early-modern
    "z": 0.60     # early-modern
  "ń":
    "i": 0.64     # early-modern
  "ś":
    "e": 0.65     # early-modern
    "ó": 0.51     # early-modern
  "š":
    "č": 0.63     # early-modern
  "ť":
    "f": 0.63     # early-modern
    "i": 0.63     # early-modern
  "ũ":
    "g": 0.58     # early-modern
    "ä": 0.50     # early-modern
  "ů":
    "f": 0.70     # early-modern
    "fi": 0.49    # early-modern
  "ź":
    "": 0.65      # early-modern
    "$": 0.66     # early-modern
    "3": 0.66     # early-modern
    "i": 0.46     # early-modern
    "ś": 0.39     # early-modern
  "ż":
    "$": 0.67     # early-modern
    "3": 0.67     # early-modern
    "^": 0.67     # early-modern
    "i": 0.67     # early-modern
    "j": 0.35     # early-modern
    "p": 0.67     # early-modern
    "ś": 0.67     # early-modern
  "ž":
    "$": 0.54     # early-modern
    "3": 0.51     # early-modern
    "^": 0.56     # early-modern
    "f": 0.65     # early-modern
    "i": 0.58     # early-modern
    "j": 0.32     # early-modern
    "ś": 0.49     # early-modern
  "ƨ":
    "z": 0.68     # fraktur
  "ȧ":
    "4": 0.66     # early-modern
    "d": 0.43     # early-modern
  "ɇ":
    "*": 0.39     # early-modern
    "c": 0.50     # early-modern
    "e": 0.46     # early-modern
    "i": 0.52     # early-modern
    "s": 0.65     # early-modern
    "t": 0.52     # early-modern
    "u": 0.45     # early-modern
    "ą": 0.65     # early-modern
    "ę": 0.22     # early-modern
    "ś": 0.65     # early-modern
  "ɵ":
    "0": 0.66     # french
  "ʒ":
    "3": 0.38     # early-modern
    ";": 0.43     # early-modern
    "g": 0.67     # early-modern
    "z": 0.36     # early-modern
  "ά":
    "οὲ": 0.66    # greek
  "β":
    "b": 0.65     # greek
  "δ":
    "λ": 0.69     # greek
  "ζ":
    "z": 0.48     # greek
  "η":
    "4": 0.68     # early-modern
    "n": 0.68     # early-modern
  "ι":
    "i": 0.61     # greek
  "μ":
    "m": 0.64     # greek
  "ο":
    "o": 0.48     # greek
  "οn":
    "on": 0.32    # greek
  "υ":
    "ν": 0.61     # greek
  "χ":
    "x": 0.35     # greek
  "ψ":
    "d": 0.64     # early-modern
  "ω":
    "q": 0.68     # fraktur
  "ό":
    "ó": 0.62     # early-modern
  "ѕ":
    "s": 0.43     # early-modern
  "ẜ":
    "ß": 0.64     # early-modern
  "ẽ":
    "": 0.70      # early-modern
    "c": 0.48     # early-modern
    "eé": 0.51    # early-modern
    "g": 0.54     # early-modern
  "ἔ":
    "ῑ": 0.70     # greek
  "ὑ":
    "τ": 0.53     # greek
  "ὦ":
    ";": 0.63     # greek
  "ὧ":
    "ἷ": 0.63     # greek
  "ὰ":
    "οὶ": 0.48    # greek
  "ᾶ":
    "ῖ": 0.65     # greek
  "ῳ":
    "ο": 0.68     # greek
  "ῴ":
    "ό": 0.49     # greek
  "ῶ":
    "”": 0.70     # greek
  "ↄ":
    "o": 0.29     # early-modern
    "s": 0.51     # early-modern
  "ⱥ":
    "": 0.55      # early-modern
    "#": 0.40     # early-modern
    "*": 0.66     # early-modern
    "4": 0.66     # early-modern
    "^": 0.66     # early-modern
    "a": 0.30     # early-modern
    "j": 0.66     # early-modern
    "o": 0.51     # early-modern
    "y": 0.51     # early-modern
    "ą": 0.22     # early-modern
  "ꝑ":
    "": 0.58      # early-modern
    "p": 0.18     # early-modern
  "ꝓ":
    "g": 0.42     # early-modern
    "p": 0.25     # early-modern
    "x": 0.66     # early-modern
    "z": 0.55     # early-modern
  "ꝗ":
    "": 0.52      # early-modern
    "c": 0.69     # early-modern
    "q": 0.38     # early-modern
  "ꝗᷓ":
    "g": 0.44     # early-modern
  "ꝙ":
    "": 0.58      # early-modern
    ":": 0.65     # early-modern
    "o": 0.65     # early-modern
    "p": 0.43     # early-modern
    "q": 0.47     # early-modern
  "ꝛ":
    "2": 0.67     # fraktur
    "e": 0.67     # fraktur
    "i": 0.67     # fraktur
    "o": 0.67     # fraktur
  "ꝝ":
    ".": 0.69     # early-modern
    "g": 0.52     # early-modern
    "n": 0.35     # early-modern
    "r": 0.46     # early-modern
    "x": 0.40     # early-modern
    "z": 0.47     # early-modern
  "ꝯ":
    "2": 0.53     # early-modern
    "?": 0.19     # early-modern
  "ꝶ":
    " ": 0.65     # early-modern
    ";": 0.65     # early-modern
    "g": 0.33     # early-modern
