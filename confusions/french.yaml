# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   fr-periodicals: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
#   fr-periodicals2: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
#   fr-books: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
#   fr-directories: Paris trade directories, SoDUCo (CC BY 4.0; source gallica.bnf.fr / BnF)
# Learned from 182,448 corrected words, with 10,699 misreadings.
description: "French periodicals, books and directories in roman type"
extends: ["english"]
language: "fr"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 62,060 times
    "u": 0.64     # seen 89 times
    "i": 0.69     # seen 56 times
    "n": 0.69     # seen 54 times
    "e": 0.75     # seen 35 times
    " ": 0.77     # seen 25 times
    "s": 0.78     # seen 18 times
    "o": 0.80     # seen 21 times
    "t": 0.81     # seen 18 times
    "r": 0.85     # seen 8 times
    ":": 0.86     # seen 4 times
    "": 0.88      # seen 32 times
    "4": 0.88     # seen 5 times
    ".": 0.90     # seen 7 times
    "d": 0.91     # seen 8 times
    "ü": 0.91     # seen 3 times
    "q": 0.93     # seen 5 times
    "ii": 0.95    # seen 7 times
    "c": 0.96     # seen 4 times
    "k": 0.96     # seen 3 times
    "p": 0.96     # seen 5 times
    "1": 0.98     # seen 2 times
    "-": 1.00     # seen 0 times
    "b": 1.00     # seen once
    "h": 1.00     # seen 2 times
    "j": 1.00     # seen once
    "l": 1.00     # seen 3 times
    "m": 1.00     # seen 0 times
    "v": 1.00     # seen 2 times
    "z": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "ae":           # printed 30 times
    "oe": 0.40    # seen once
  "aff":          # printed 199 times
    "as": 0.54    # seen 0 times
  "ail":          # printed 701 times
    "ul": 0.63    # seen 6 times
  "al":           # printed 3,361 times
    "i": 0.87     # seen 0 times
  "ar":           # printed 7,200 times
    "ai'": 0.88   # seen 3 times
    "m": 0.89     # seen once
  "b":            # printed 9,360 times
    "h": 0.55     # seen 34 times
    "d": 0.65     # seen 13 times
    "s": 0.66     # seen 9 times
    "l": 0.68     # seen 12 times
    "p": 0.70     # seen 6 times
    "r": 0.70     # seen 6 times
    "o": 0.73     # seen 7 times
    "t": 0.73     # seen 6 times
    "e": 0.78     # seen 4 times
    "k": 0.78     # seen 4 times
    "li": 0.81    # seen 4 times
    "m": 0.81     # seen 2 times
    "u": 0.81     # seen 4 times
    "ü": 0.84     # seen 2 times
    "": 0.86      # seen 7 times
    "v": 0.86     # seen 3 times
    "ll": 0.88    # seen once
    "lo": 0.90    # seen 0 times
    "'": 0.91     # seen once
    "g": 0.91     # seen once
    "w": 0.92     # seen 2 times
    "i": 0.93     # seen 0 times
    ",": 0.95     # seen once
    "c": 0.95     # seen once
    "î": 0.95     # seen once
    "3": 0.96     # seen 0 times
    "-": 0.97     # seen 0 times
    "8": 0.97     # seen 0 times
    "n": 0.97     # seen 0 times
    "~": 0.98     # seen 0 times
    "!": 0.99     # seen 0 times
  "bl":           # printed 1,587 times
    "m": 0.61     # seen 4 times
    "ld": 0.76    # seen 0 times
    "lol": 0.76   # seen 0 times
  "c":            # printed 26,162 times
    "e": 0.56     # seen 97 times
    "l": 0.63     # seen 31 times
    "o": 0.66     # seen 38 times
    "g": 0.71     # seen 25 times
    "u": 0.71     # seen 21 times
    "t": 0.73     # seen 18 times
    "r": 0.75     # seen 17 times
    "v": 0.75     # seen 14 times
    "p": 0.81     # seen 9 times
    "d": 0.83     # seen 5 times
    " ": 0.85     # seen 6 times
    "é": 0.85     # seen 6 times
    "": 0.87      # seen 17 times
    "-": 0.88     # seen 3 times
    "'": 0.89     # seen 4 times
    "a": 0.90     # seen 4 times
    "s": 0.91     # seen 3 times
    "n": 0.95     # seen 5 times
    "è": 0.95     # seen 4 times
    "i": 0.96     # seen 2 times
    "(": 1.00     # seen once
    ".": 1.00     # seen once
    "0": 1.00     # seen 0 times
    "6": 1.00     # seen 0 times
    "b": 1.00     # seen once
    "f": 1.00     # seen once
    "m": 1.00     # seen 0 times
    "«": 1.00     # seen 0 times
  "ca":           # printed 2,277 times
    "ga": 0.52    # seen 12 times
  "ch":           # printed 3,812 times
    "eb": 0.68    # seen 3 times
  "cl":           # printed 726 times
    "d": 0.66     # seen 0 times
  "cu":           # printed 964 times
    "on": 0.72    # seen 0 times
    "en": 0.75    # seen 0 times
  "d":            # printed 32,541 times
    "l": 0.61     # seen 51 times
    "u": 0.71     # seen 18 times
    "t": 0.72     # seen 16 times
    "a": 0.73     # seen 24 times
    "i": 0.73     # seen 21 times
    "b": 0.74     # seen 7 times
    "p": 0.74     # seen 10 times
    "n": 0.75     # seen 8 times
    "j": 0.76     # seen 13 times
    "o": 0.76     # seen 8 times
    "v": 0.76     # seen 6 times
    "c": 0.80     # seen 11 times
    "": 0.84      # seen 14 times
    " ": 0.84     # seen 4 times
    "cl": 0.84    # seen 8 times
    "il": 0.87    # seen 7 times
    "4": 0.88     # seen 9 times
    "r": 0.89     # seen 3 times
    "tl": 0.89    # seen 4 times
    "e": 0.91     # seen 4 times
    "°": 0.92     # seen 2 times
    "1": 0.95     # seen once
    "[": 0.95     # seen once
    "w": 0.95     # seen once
    "®": 0.95     # seen once
    "û": 0.95     # seen 3 times
    "kl": 0.96    # seen 3 times
    "s": 0.96     # seen 3 times
    ".": 0.98     # seen once
    "h": 0.98     # seen 0 times
    ")": 1.00     # seen 0 times
    "]": 1.00     # seen 0 times
    "f": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
    "¿": 1.00     # seen 0 times
  "e":            # printed 113,319 times
    "c": 0.60     # seen 190 times
    "o": 0.69     # seen 205 times
    "a": 0.70     # seen 130 times
    " ": 0.73     # seen 64 times
    "s": 0.78     # seen 39 times
    "": 0.80      # seen 151 times
    "t": 0.80     # seen 39 times
    "°": 0.80     # seen 30 times
    "'": 0.82     # seen 32 times
    "p": 0.84     # seen 24 times
    "f": 0.86     # seen 27 times
    "k": 0.86     # seen 13 times
    "i": 0.89     # seen 16 times
    "r": 0.89     # seen 20 times
    "u": 0.89     # seen 20 times
    "-": 0.90     # seen 11 times
    ".": 0.91     # seen 10 times
    ":": 0.92     # seen 9 times
    "n": 0.92     # seen 11 times
    "ç": 0.94     # seen 12 times
    "v": 0.95     # seen 8 times
    "b": 0.96     # seen 7 times
    "d": 0.96     # seen 7 times
    "h": 0.96     # seen 6 times
    "m": 0.97     # seen 8 times
    "1": 0.98     # seen 3 times
    "6": 0.98     # seen 4 times
    "g": 0.98     # seen 3 times
    "\"": 1.00    # seen 2 times
    "#": 1.00     # seen 0 times
    "l": 1.00     # seen 2 times
    "w": 1.00     # seen 2 times
    "«": 1.00     # seen 0 times
    "»": 1.00     # seen 0 times
  "ee":           # printed 75 times
    "ce": 0.40    # seen 6 times
  "ei":           # printed 1,240 times
    "ci": 0.46    # seen 13 times
  "ell":          # printed 1,530 times
    "ett": 0.66   # seen 6 times
  "en":           # printed 12,245 times
    "eis": 0.96   # seen 0 times
  "er":           # printed 9,622 times
    "ci": 0.92    # seen 0 times
  "ere":          # printed 132 times
    "oro": 0.58   # seen 0 times
  "et":           # printed 6,623 times
    "er": 0.48    # seen 22 times
    "cl": 0.76    # seen 6 times
  "f":            # printed 9,023 times
    "l": 0.47     # seen 74 times
    "t": 0.48     # seen 67 times
    "i": 0.52     # seen 40 times
    "r": 0.61     # seen 22 times
    "s": 0.66     # seen 9 times
    "": 0.68      # seen 35 times
    "ï": 0.68     # seen 7 times
    "h": 0.70     # seen 5 times
    "p": 0.71     # seen 10 times
    "l'": 0.75    # seen 8 times
    "j": 0.76     # seen 4 times
    "1": 0.78     # seen 5 times
    "k": 0.78     # seen 4 times
    "î": 0.78     # seen 4 times
    "e": 0.79     # seen 3 times
    " ": 0.81     # seen 3 times
    "{": 0.84     # seen 6 times
    "!": 0.90     # seen 4 times
    "d": 0.90     # seen 0 times
    "(": 0.91     # seen 0 times
    "'": 0.92     # seen once
    "~": 0.92     # seen 0 times
    "/": 0.93     # seen 2 times
    "b": 0.93     # seen 0 times
    "a": 0.94     # seen once
    "n": 0.94     # seen 0 times
    "4": 0.98     # seen 0 times
    "9": 0.98     # seen 0 times
  "ff":           # printed 833 times
    "ll": 0.47    # seen 8 times
    "n": 0.66     # seen once
    "s": 0.68     # seen 0 times
  "ffi":          # printed 214 times
    "m": 0.56     # seen 0 times
  "fi":           # printed 1,230 times
    "n": 0.59     # seen 2 times
    "ë": 0.69     # seen once
    "b": 0.71     # seen once
    "il": 0.72    # seen once
    "s": 0.73     # seen once
    "a": 0.75     # seen 0 times
    "6": 0.76     # seen 3 times
  "fic":          # printed 225 times
    "no": 0.63    # seen 0 times
  "fil":          # printed 252 times
    "hi": 0.62    # seen 8 times
  "fl":           # printed 299 times
    "n": 0.54     # seen once
    "h": 0.55     # seen 2 times
    "b": 0.60     # seen 0 times
  "fo":           # printed 1,146 times
    "l'o": 0.61   # seen 4 times
  "g":            # printed 9,210 times
    "c": 0.55     # seen 27 times
    "z": 0.64     # seen 10 times
    "s": 0.65     # seen 17 times
    "r": 0.66     # seen 15 times
    "p": 0.68     # seen 9 times
    "e": 0.72     # seen 8 times
    " ": 0.74     # seen 7 times
    "a": 0.74     # seen 5 times
    "j": 0.76     # seen 5 times
    "q": 0.76     # seen 4 times
    "y": 0.76     # seen 6 times
    "f": 0.78     # seen 4 times
    "o": 0.78     # seen 4 times
    "b": 0.79     # seen 3 times
    "ç": 0.79     # seen 4 times
    "k": 0.80     # seen 4 times
    "u": 0.80     # seen 3 times
    "t": 0.81     # seen 3 times
    "": 0.85      # seen 8 times
    "i": 0.87     # seen 3 times
    ",": 0.89     # seen once
    "l": 0.89     # seen once
    "?": 0.91     # seen 0 times
    "'": 0.93     # seen 0 times
    "(": 0.93     # seen once
    "-": 0.93     # seen 0 times
    "ß": 0.93     # seen 0 times
    "0": 0.94     # seen once
    "v": 0.94     # seen once
    "ï": 0.95     # seen once
    ";": 0.96     # seen 0 times
    "\"": 0.97    # seen 0 times
    "«": 0.99     # seen 0 times
    "9": 1.00     # seen 0 times
  "ga":           # printed 1,007 times
    "oa": 0.69    # seen 0 times
  "ge":           # printed 2,298 times
    "cre": 0.76   # seen 3 times
  "h":            # printed 7,923 times
    "b": 0.54     # seen 31 times
    "li": 0.60    # seen 22 times
    "i": 0.61     # seen 15 times
    "n": 0.63     # seen 17 times
    "l": 0.65     # seen 12 times
    "u": 0.66     # seen 8 times
    "a": 0.67     # seen 8 times
    "m": 0.71     # seen 5 times
    "t": 0.72     # seen 5 times
    "il": 0.75    # seen 3 times
    "ll": 0.76    # seen 3 times
    "ii": 0.77    # seen 3 times
    "k": 0.77     # seen 4 times
    "": 0.79      # seen 8 times
    "p": 0.82     # seen 2 times
    " ": 0.88     # seen once
    "e": 0.89     # seen 0 times
    "it": 0.89    # seen once
    "f": 0.90     # seen once
    "r": 0.90     # seen 0 times
    "à": 0.91     # seen 3 times
    "s": 0.93     # seen 0 times
    "1": 0.94     # seen once
    "d": 0.94     # seen 0 times
    "h~": 0.94    # seen 0 times
  "ha":           # printed 1,911 times
    "lla": 0.82   # seen 0 times
  "he":           # printed 2,078 times
    "ile": 0.71   # seen 2 times
  "hi":           # printed 743 times
    "lu": 0.51    # seen 5 times
  "i":            # printed 56,438 times
    "l": 0.58     # seen 195 times
    "t": 0.67     # seen 89 times
    "u": 0.68     # seen 53 times
    "r": 0.70     # seen 39 times
    "": 0.74      # seen 101 times
    " ": 0.79     # seen 17 times
    "1": 0.80     # seen 18 times
    "a": 0.80     # seen 15 times
    "j": 0.80     # seen 19 times
    "m": 0.82     # seen 17 times
    "e": 0.83     # seen 11 times
    "f": 0.84     # seen 12 times
    "'": 0.86     # seen 8 times
    "h": 0.86     # seen 11 times
    "s": 0.86     # seen 7 times
    ":": 0.88     # seen 4 times
    "!": 0.95     # seen 3 times
    "n": 0.98     # seen 4 times
    "c": 1.00     # seen 0 times
    "d": 1.00     # seen once
    "k": 1.00     # seen once
    "|": 1.00     # seen 0 times
  "ia":           # printed 763 times
    "la": 0.47    # seen 12 times
  "ic":           # printed 2,013 times
    "le": 0.74    # seen once
    "lo": 0.76    # seen 0 times
  "ie":           # printed 7,047 times
    "lo": 0.86    # seen 0 times
  "ii":           # printed 86 times
    "n": 0.46     # seen once
    "u": 0.48     # seen 0 times
  "il":           # printed 5,427 times
    "u": 0.61     # seen 18 times
    "d": 0.81     # seen once
    "11": 0.85    # seen 21 times
    "a": 0.86     # seen 4 times
    "ü": 0.90     # seen 4 times
  "ill":          # printed 1,868 times
    "dl": 0.71    # seen once
    "id": 0.75    # seen 0 times
  "in":           # printed 7,134 times
    "m": 0.56     # seen 27 times
    "iti": 0.86   # seen once
    "-": 0.89     # seen 0 times
    "ill": 0.96   # seen 0 times
  "is":           # printed 7,354 times
    "la": 0.84    # seen once
    "it": 0.86    # seen 0 times
    "~": 0.94     # seen 0 times
  "ite":          # printed 754 times
    "lto": 0.67   # seen 0 times
  "j":            # printed 3,295 times
    "i": 0.52     # seen 14 times
    "l": 0.56     # seen 18 times
    "t": 0.62     # seen 6 times
    "f": 0.72     # seen 3 times
    "": 0.73      # seen 7 times
    "3": 0.73     # seen 5 times
    "y": 0.74     # seen 2 times
    "1": 0.79     # seen once
    "7": 0.82     # seen once
    ";": 0.82     # seen 2 times
    " ": 0.83     # seen once
    "~": 0.83     # seen 0 times
    "r": 0.84     # seen once
  "k":            # printed 320 times
    "h": 0.44     # seen 5 times
    "i": 0.47     # seen 4 times
    "l": 0.60     # seen once
    "e": 0.67     # seen 0 times
    "¡": 0.76     # seen once
    "": 0.81      # seen once
  "l":            # printed 44,806 times
    "i": 0.46     # seen 306 times
    "t": 0.52     # seen 338 times
    "'": 0.69     # seen 24 times
    "!": 0.70     # seen 36 times
    " ": 0.73     # seen 24 times
    "h": 0.73     # seen 25 times
    "j": 0.73     # seen 63 times
    "z": 0.73     # seen 10 times
    "": 0.76      # seen 81 times
    "r": 0.76     # seen 27 times
    "f": 0.78     # seen 25 times
    "î": 0.79     # seen 17 times
    "n": 0.80     # seen 8 times
    "k": 0.81     # seen 9 times
    "1": 0.83     # seen 44 times
    "d": 0.83     # seen 10 times
    "u": 0.83     # seen 9 times
    "]": 0.85     # seen 4 times
    "s": 0.85     # seen 5 times
    "lh": 0.86    # seen 7 times
    ",": 0.87     # seen 7 times
    ".": 0.87     # seen 8 times
    "ï": 0.87     # seen 13 times
    ":": 0.88     # seen 3 times
    "m": 0.90     # seen 4 times
    "c": 0.91     # seen 5 times
    "û": 0.92     # seen 3 times
    "e": 0.93     # seen 4 times
    "y": 0.94     # seen 8 times
    "o": 0.95     # seen 2 times
    "~": 0.99     # seen 2 times
    "-": 1.00     # seen once
    "a": 1.00     # seen 0 times
    "b": 1.00     # seen 0 times
    "i.": 1.00    # seen once
    "|": 1.00     # seen 0 times
  "lc":           # printed 76 times
    "k": 0.51     # seen 0 times
  "le":           # printed 14,419 times
    "ic": 0.83    # seen 3 times
    "io": 0.84    # seen 3 times
  "li":           # printed 3,417 times
    "h": 0.44     # seen 44 times
    "u": 0.63     # seen 6 times
  "ll":           # printed 4,320 times
    "h": 0.70     # seen 3 times
    "u": 0.73     # seen 6 times
    "d": 0.81     # seen once
    "ii": 0.82    # seen once
  "lo":           # printed 1,952 times
    "b": 0.77     # seen 0 times
  "lu":           # printed 2,035 times
    "in": 0.64    # seen 5 times
  "m":            # printed 22,990 times
    "n": 0.59     # seen 49 times
    "in": 0.61    # seen 43 times
    "ni": 0.69    # seen 21 times
    "l": 0.70     # seen 16 times
    "rn": 0.74    # seen 13 times
    "u": 0.74     # seen 14 times
    "i": 0.77     # seen 17 times
    "r": 0.79     # seen 8 times
    "o": 0.80     # seen 8 times
    "tn": 0.81    # seen 6 times
    "w": 0.81     # seen 5 times
    "h": 0.82     # seen 8 times
    "mr": 0.84    # seen 3 times
    "\"": 0.85    # seen 3 times
    "e": 0.86     # seen 4 times
    "f": 0.86     # seen 3 times
    "a": 0.87     # seen 3 times
    "\\": 0.89    # seen 4 times
    "nn": 0.90    # seen 2 times
    "": 0.91      # seen 7 times
    " ": 0.92     # seen 3 times
    "nm": 0.92    # seen once
    "s": 0.92     # seen once
    "nt": 0.93    # seen 2 times
    "iin": 0.94   # seen once
    "ai": 0.95    # seen 2 times
    "al": 0.95    # seen 2 times
    "iii": 0.96   # seen once
    "iu": 0.96    # seen once
    "mn": 0.96    # seen 0 times
    "rri": 0.96   # seen once
    "ui": 0.96    # seen once
    "-": 0.97     # seen 0 times
    "ra": 0.97    # seen once
    "rm": 0.97    # seen 0 times
    "sn": 0.97    # seen 2 times
    "x": 0.97     # seen once
    ".": 0.98     # seen 0 times
    "b": 0.98     # seen once
    "it": 0.98    # seen 0 times
    "t": 0.98     # seen once
    "v": 0.98     # seen 0 times
    "~": 0.98     # seen 0 times
    ",": 0.99     # seen 2 times
    "is": 0.99    # seen 0 times
    "p": 0.99     # seen once
    "1": 1.00     # seen 0 times
    "2": 1.00     # seen 0 times
    "d": 1.00     # seen 0 times
    "di": 1.00    # seen 0 times
    "k": 1.00     # seen 0 times
    "lu": 1.00    # seen 0 times
    "ne": 1.00    # seen 0 times
    "nr": 1.00    # seen 0 times
    "ns": 1.00    # seen 0 times
    "su": 1.00    # seen 0 times
    "ut": 1.00    # seen 0 times
  "ma":           # printed 4,370 times
    "tna": 0.72   # seen 3 times
  "mi":           # printed 2,325 times
    "nu": 0.73    # seen once
  "mil":          # printed 308 times
    "md": 0.55    # seen 0 times
  "n":            # printed 54,785 times
    "u": 0.55     # seen 219 times
    "a": 0.69     # seen 67 times
    "m": 0.70     # seen 44 times
    "x": 0.71     # seen 19 times
    "h": 0.72     # seen 34 times
    "ii": 0.74    # seen 28 times
    "r": 0.75     # seen 31 times
    "i": 0.76     # seen 34 times
    "p": 0.76     # seen 22 times
    "ri": 0.77    # seen 23 times
    "o": 0.78     # seen 21 times
    "s": 0.79     # seen 14 times
    "l": 0.84     # seen 9 times
    "v": 0.85     # seen 8 times
    " ": 0.87     # seen 7 times
    "": 0.88      # seen 25 times
    "ti": 0.88    # seen 6 times
    "t": 0.91     # seen 5 times
    "d": 0.93     # seen 4 times
    "e": 0.94     # seen 4 times
    "c": 0.95     # seen 3 times
    "w": 0.97     # seen 3 times
    "li": 0.98    # seen 4 times
    "tt": 0.99    # seen 3 times
    "'": 1.00     # seen 0 times
    ",": 1.00     # seen 0 times
    "-": 1.00     # seen once
    ".": 1.00     # seen 2 times
    "5": 1.00     # seen 0 times
    "b": 1.00     # seen 3 times
    "f": 1.00     # seen once
    "is": 1.00    # seen 0 times
    "ll": 1.00    # seen 3 times
    "»": 1.00     # seen 0 times
  "nd":           # printed 3,251 times
    "ntl": 0.82   # seen 0 times
    "lld": 0.84   # seen 0 times
  "ne":           # printed 6,230 times
    "tie": 0.89   # seen 0 times
  "ni":           # printed 2,590 times
    "m": 0.46     # seen 26 times
    "mi": 0.50    # seen 22 times
  "nn":           # printed 1,840 times
    "m": 0.75     # seen 0 times
  "ns":           # printed 5,343 times
    "tts": 0.87   # seen 0 times
  "nt":           # printed 11,325 times
    "m": 0.77     # seen 6 times
  "o":            # printed 42,821 times
    "u": 0.64     # seen 59 times
    "e": 0.69     # seen 41 times
    "a": 0.70     # seen 38 times
    "v": 0.77     # seen 10 times
    "n": 0.78     # seen 17 times
    "p": 0.79     # seen 21 times
    "q": 0.79     # seen 15 times
    "c": 0.80     # seen 11 times
    " ": 0.81     # seen 16 times
    "0": 0.83     # seen 13 times
    "b": 0.83     # seen 9 times
    "d": 0.85     # seen 6 times
    "i": 0.85     # seen 7 times
    "w": 0.85     # seen 9 times
    "": 0.88      # seen 21 times
    "ç": 0.88     # seen 5 times
    "g": 0.91     # seen 3 times
    ".": 0.94     # seen 3 times
    "û": 0.94     # seen 3 times
    "j": 0.95     # seen 2 times
    "m": 0.97     # seen 3 times
    "'": 1.00     # seen 0 times
    "-": 1.00     # seen once
    "6": 1.00     # seen once
    "l": 1.00     # seen 0 times
    "r": 1.00     # seen 2 times
    "s": 1.00     # seen once
    "t": 1.00     # seen once
  "oe":           # printed 194 times
    "ce": 0.47    # seen 5 times
  "off":          # printed 169 times
    "oil": 0.57   # seen 0 times
  "oq":           # printed 142 times
    "og": 0.40    # seen 10 times
  "ou":           # printed 10,062 times
    "ott": 0.92   # seen 2 times
  "p":            # printed 22,006 times
    "n": 0.69     # seen 23 times
    "f": 0.70     # seen 14 times
    "l'": 0.73    # seen 13 times
    "r": 0.75     # seen 6 times
    "l": 0.76     # seen 9 times
    "o": 0.81     # seen 5 times
    "v": 0.81     # seen 7 times
    " ": 0.83     # seen 3 times
    "g": 0.83     # seen 5 times
    "j": 0.85     # seen 6 times
    "y": 0.85     # seen 4 times
    "": 0.86      # seen 18 times
    "u": 0.89     # seen 3 times
    "t": 0.90     # seen 2 times
    "i": 0.91     # seen 2 times
    ",": 0.97     # seen once
    "d": 0.97     # seen once
    "s": 0.97     # seen 0 times
    "1'": 0.98    # seen once
    "c": 0.98     # seen 2 times
    "e": 0.98     # seen once
    "í": 0.99     # seen 0 times
    "^": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "q":            # printed 7,247 times
    "g": 0.58     # seen 10 times
    "a": 0.59     # seen 10 times
    "qg": 0.63    # seen 6 times
    "o": 0.68     # seen 4 times
    "i": 0.73     # seen 2 times
    "c": 0.74     # seen 4 times
    "cr": 0.75    # seen 6 times
    "n": 0.76     # seen 5 times
    "t": 0.77     # seen once
    "j": 0.78     # seen 3 times
    "r": 0.80     # seen 2 times
    "p": 0.88     # seen 5 times
    "l": 0.94     # seen 3 times
    "": 1.00      # seen 2 times
  "r":            # printed 58,249 times
    "i": 0.68     # seen 65 times
    "n": 0.68     # seen 43 times
    "k": 0.74     # seen 53 times
    "t": 0.75     # seen 45 times
    "f": 0.76     # seen 30 times
    "h": 0.81     # seen 20 times
    "l": 0.81     # seen 14 times
    " ": 0.83     # seen 12 times
    "": 0.86      # seen 39 times
    "'": 0.86     # seen 16 times
    "b": 0.86     # seen 11 times
    "e": 0.86     # seen 7 times
    "kr": 0.86    # seen 41 times
    "v": 0.86     # seen 12 times
    "a": 0.88     # seen 10 times
    "it": 0.88    # seen 5 times
    "m": 0.90     # seen 6 times
    "li": 0.91    # seen 4 times
    "x": 0.91     # seen 8 times
    "ï": 0.91     # seen 8 times
    "p": 0.93     # seen 5 times
    "u": 0.94     # seen 7 times
    "c": 0.96     # seen 4 times
    "-": 0.97     # seen 4 times
    "i-": 0.98    # seen 8 times
    "s": 0.98     # seen 5 times
    ",": 1.00     # seen 2 times
    "j": 1.00     # seen 2 times
    "ll": 1.00    # seen once
    "lt": 1.00    # seen 0 times
    "o": 1.00     # seen once
    "t'": 1.00    # seen 2 times
    "~": 1.00     # seen 0 times
  "ra":           # printed 6,098 times
    "m": 0.78     # seen 2 times
    "i'a": 0.87   # seen 3 times
  "rc":           # printed 960 times
    "re": 0.41    # seen 19 times
  "re":           # printed 12,774 times
    "m": 0.87     # seen 2 times
    "ic": 0.93    # seen 0 times
  "ri":           # printed 4,779 times
    "n": 0.63     # seen 9 times
    "il": 0.83    # seen once
    "m": 0.92     # seen 0 times
  "rl":           # printed 352 times
    "ri": 0.35    # seen 16 times
  "rm":           # printed 917 times
    "nn": 0.59    # seen 4 times
    "rra": 0.71   # seen 0 times
  "rn":           # printed 829 times
    "m": 0.59     # seen 2 times
  "rri":          # printed 274 times
    "m": 0.59     # seen 0 times
  "s":            # printed 61,932 times
    "f": 0.66     # seen 54 times
    "a": 0.69     # seen 79 times
    " ": 0.71     # seen 46 times
    "e": 0.72     # seen 51 times
    "": 0.74      # seen 144 times
    "i": 0.80     # seen 16 times
    "t": 0.80     # seen 21 times
    "j": 0.81     # seen 14 times
    "5": 0.82     # seen 33 times
    "n": 0.82     # seen 12 times
    "3": 0.83     # seen 16 times
    "r": 0.84     # seen 8 times
    ":": 0.85     # seen 6 times
    "-": 0.86     # seen 11 times
    "m": 0.87     # seen 8 times
    ".": 0.88     # seen 8 times
    "?": 0.88     # seen 11 times
    "l": 0.88     # seen 14 times
    "o": 0.88     # seen 6 times
    "d": 0.89     # seen 4 times
    "x": 0.90     # seen 8 times
    "b": 0.91     # seen 8 times
    "p": 0.92     # seen 8 times
    "é": 0.92     # seen 4 times
    ",": 0.93     # seen 6 times
    "v": 0.93     # seen 3 times
    "1": 0.94     # seen 3 times
    "8": 0.94     # seen 5 times
    "•": 0.94     # seen 4 times
    "w": 0.98     # seen 4 times
    "c": 0.99     # seen 3 times
    "#": 1.00     # seen 0 times
    "$": 1.00     # seen once
    "&": 1.00     # seen 0 times
    "*": 1.00     # seen once
    "6": 1.00     # seen once
    "9": 1.00     # seen 3 times
    ";": 1.00     # seen 0 times
    "g": 1.00     # seen 2 times
    "h": 1.00     # seen 0 times
    "k": 1.00     # seen 0 times
    "q": 1.00     # seen 0 times
    "u": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
    "~": 1.00     # seen 4 times
    "«": 1.00     # seen 0 times
    "»": 1.00     # seen 0 times
  "se":           # printed 6,060 times
    "bo": 0.84    # seen 0 times
  "st":           # printed 4,854 times
    "fl": 0.69    # seen 4 times
  "t":            # printed 53,460 times
    "l": 0.54     # seen 226 times
    "i": 0.61     # seen 103 times
    "r": 0.65     # seen 46 times
    "f": 0.72     # seen 36 times
    "u": 0.75     # seen 22 times
    "": 0.77      # seen 55 times
    "c": 0.79     # seen 15 times
    "1": 0.83     # seen 7 times
    "e": 0.83     # seen 10 times
    "l'": 0.83    # seen 11 times
    " ": 0.85     # seen 10 times
    "s": 0.86     # seen 7 times
    "j": 0.87     # seen 4 times
    "î": 0.88     # seen 7 times
    "ï": 0.89     # seen 7 times
    "!": 0.90     # seen 7 times
    "'": 0.91     # seen 6 times
    "n": 0.91     # seen 5 times
    ",": 0.93     # seen 3 times
    "d": 0.93     # seen 4 times
    "{": 0.93     # seen 4 times
    "h": 0.94     # seen 5 times
    "x": 0.95     # seen 4 times
    "-": 1.00     # seen once
    "a": 1.00     # seen once
    "b": 1.00     # seen once
    "~": 1.00     # seen once
    "«": 1.00     # seen 0 times
  "ta":           # printed 3,790 times
    "u": 0.69     # seen 3 times
  "ti":           # printed 6,009 times
    "u": 0.62     # seen 15 times
  "tie":          # printed 697 times
    "ue": 0.50    # seen 5 times
  "tr":           # printed 4,755 times
    "li": 0.81    # seen once
  "ts":           # printed 1,508 times
    "to": 0.73    # seen 0 times
  "tt":           # printed 1,539 times
    "ll": 0.64    # seen 4 times
  "u":            # printed 47,731 times
    "n": 0.56     # seen 159 times
    "a": 0.62     # seen 73 times
    "i": 0.68     # seen 56 times
    "o": 0.71     # seen 28 times
    "ii": 0.74    # seen 24 times
    "t": 0.76     # seen 23 times
    "ti": 0.79    # seen 13 times
    " ": 0.80     # seen 10 times
    "m": 0.82     # seen 15 times
    "v": 0.85     # seen 8 times
    "w": 0.86     # seen 8 times
    "": 0.89      # seen 18 times
    "e": 0.90     # seen 8 times
    "p": 0.90     # seen 3 times
    "d": 0.91     # seen 3 times
    "li": 0.91    # seen 4 times
    "l": 0.92     # seen 6 times
    "tt": 0.93    # seen 3 times
    "h": 0.96     # seen 4 times
    "'": 0.98     # seen once
    "r": 0.98     # seen once
    ".": 1.00     # seen once
    "ll": 1.00    # seen 0 times
    "ni": 1.00    # seen once
    "s": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "ui":           # printed 3,967 times
    "m": 0.71     # seen 6 times
  "ul":           # printed 1,676 times
    "ill": 0.75   # seen once
  "un":           # printed 4,227 times
    "nu": 0.77    # seen once
  "v":            # printed 12,402 times
    "y": 0.54     # seen 53 times
    "r": 0.65     # seen 21 times
    "t": 0.70     # seen 12 times
    "'": 0.79     # seen 3 times
    "f": 0.81     # seen 3 times
    " ": 0.82     # seen 3 times
    "s": 0.84     # seen 3 times
    "x": 0.85     # seen 2 times
    "": 0.86      # seen 9 times
    "w": 0.86     # seen 2 times
    "~": 0.88     # seen 2 times
    "u": 0.89     # seen 2 times
    "-": 0.90     # seen once
    "i": 0.90     # seen once
    "\\": 0.91    # seen 0 times
    "n": 0.91     # seen once
    "a": 0.92     # seen once
    "l": 0.92     # seen once
    "h": 0.93     # seen 0 times
    "c": 0.94     # seen 0 times
    "e": 0.94     # seen 0 times
    "%": 0.99     # seen 0 times
  "vv":           # printed 27 times
    "w": 0.35     # seen 0 times
  "w":            # printed 202 times
    "vv": 0.60    # seen once
    "m": 0.63     # seen once
    "y": 0.66     # seen once
    "u": 0.72     # seen once
    "": 0.86      # seen 0 times
  "x":            # printed 3,414 times
    "s": 0.59     # seen 12 times
    "r": 0.60     # seen 5 times
    "t": 0.64     # seen 4 times
    "": 0.70      # seen 13 times
    "i": 0.74     # seen 3 times
    "a": 0.76     # seen once
    "v": 0.78     # seen once
    " ": 0.79     # seen 0 times
    "k": 0.80     # seen 0 times
    "1": 0.91     # seen once
    "l": 0.92     # seen 2 times
  "y":            # printed 2,663 times
    "v": 0.43     # seen 31 times
    "x": 0.64     # seen 3 times
    "j": 0.70     # seen 3 times
    "r": 0.76     # seen once
    "": 0.77      # seen 3 times
    "t": 0.78     # seen once
    ",": 0.82     # seen 0 times
    "}": 0.82     # seen 0 times
    "i": 0.83     # seen 0 times
    "h": 0.85     # seen 0 times
    "s": 0.85     # seen 0 times
    "~": 0.85     # seen 0 times
    "?": 0.86     # seen once
    "\\": 0.86    # seen 0 times
    "g": 0.86     # seen once
    "ï": 0.86     # seen once
    "^": 0.87     # seen 0 times
    "u": 0.88     # seen once
  "z":            # printed 894 times
    "r": 0.58     # seen 2 times
    "s": 0.60     # seen 2 times
    "": 0.63      # seen 5 times
    " ": 0.65     # seen once
    "x": 0.66     # seen once
    "a": 0.68     # seen once
    "/": 0.69     # seen 0 times
    "i": 0.69     # seen once
    "y": 0.71     # seen 0 times
    "v": 0.73     # seen 0 times
    "2": 0.74     # seen 0 times
    "7": 0.74     # seen 0 times
    "»": 0.74     # seen 0 times
    "¿": 0.77     # seen 0 times
    "?": 0.79     # seen once
    "e": 0.79     # seen once
    "t": 0.93     # seen once
  "à":            # printed 3,208 times
    "f": 0.62     # seen 2 times
    "ù": 0.62     # seen 18 times
    "è": 0.63     # seen 2 times
    "h": 0.65     # seen 10 times
    "t": 0.68     # seen 10 times
    "u": 0.69     # seen 2 times
    "i": 0.71     # seen 12 times
    "1": 0.72     # seen 3 times
    "l": 0.74     # seen 6 times
    "d": 0.76     # seen 2 times
    "v": 0.77     # seen 4 times
    "k": 0.82     # seen 5 times
    "": 0.83      # seen 2 times
    "4": 0.85     # seen 2 times
    "e": 0.87     # seen 3 times
    "~": 0.87     # seen once
    "n": 0.91     # seen 2 times
    "s": 0.91     # seen 2 times
    "b": 0.94     # seen once
  "â":            # printed 379 times
    "d": 0.51     # seen 3 times
    "ü": 0.56     # seen 2 times
    "i": 0.60     # seen 5 times
    "é": 0.67     # seen once
    "û": 0.70     # seen once
    "f": 0.76     # seen once
    "": 0.82      # seen once
  "ç":            # printed 466 times
    "g": 0.59     # seen once
    "t": 0.66     # seen 2 times
    "f": 0.67     # seen once
    "e": 0.79     # seen once
    "d": 0.81     # seen once
  "è":            # printed 2,554 times
    "c": 0.61     # seen 4 times
    "o": 0.79     # seen 2 times
    "f": 0.80     # seen once
    "t": 0.80     # seen 3 times
    "û": 0.80     # seen once
    "í": 0.85     # seen once
    "ô": 0.85     # seen once
    "w": 0.87     # seen once
    "a": 0.90     # seen once
    "r": 0.90     # seen once
    "p": 0.91     # seen once
    "v": 0.94     # seen once
    "'": 0.95     # seen once
    "i": 0.95     # seen once
  "é":            # printed 16,646 times
    "c": 0.68     # seen 17 times
    "i": 0.72     # seen 12 times
    "a": 0.75     # seen 11 times
    "t": 0.76     # seen 9 times
    "": 0.78      # seen 32 times
    "6": 0.79     # seen 7 times
    "o": 0.81     # seen 5 times
    "ô": 0.81     # seen 6 times
    " ": 0.83     # seen 7 times
    "r": 0.88     # seen 3 times
    "'": 0.89     # seen 2 times
    "f": 0.89     # seen 3 times
    "d": 0.91     # seen 2 times
    "â": 0.93     # seen 2 times
    "s": 0.94     # seen once
    "4": 0.95     # seen 2 times
    "l": 0.95     # seen 2 times
  "ê":            # printed 1,178 times
    "ô": 0.55     # seen 8 times
    "û": 0.59     # seen 3 times
    "c": 0.62     # seen 3 times
    "a": 0.68     # seen 2 times
    "f": 0.68     # seen 2 times
    "l": 0.71     # seen once
    "ó": 0.74     # seen once
    "o": 0.77     # seen once
    "t": 0.77     # seen once
    " ": 0.79     # seen 2 times
    ".": 0.80     # seen once
    "ù": 0.84     # seen once
    "i": 0.86     # seen once
    "à": 0.87     # seen once
    "s": 0.94     # seen once
    "¡": 0.94     # seen once
  "ë":            # printed 37 times
    "t": 0.58     # seen once
  "î":            # printed 316 times
    "t": 0.50     # seen 5 times
    "l": 0.60     # seen 2 times
    "f": 0.79     # seen once
  "ï":            # printed 58 times
    "l": 0.74     # seen once
  "ô":            # printed 447 times
    "t": 0.64     # seen 0 times
    "û": 0.67     # seen 2 times
    "â": 0.72     # seen once
    "d": 0.81     # seen once
    "h": 0.82     # seen once
    "": 0.84      # seen 0 times
  "ù":            # printed 247 times
    "t": 0.73     # seen 2 times
    "f": 0.85     # seen once
  "û":            # printed 233 times
    "i": 0.66     # seen once
    "à": 0.69     # seen once
    "ï": 0.69     # seen once
    "g": 0.75     # seen once
    "f": 0.81     # seen once
    "t": 0.81     # seen once
  "ü":            # printed 10 times
    ".": 0.58     # seen once
    "n": 0.58     # seen once
    "a": 0.62     # seen once
  "ē":            # printed 5 times
    "ô": 0.61     # seen once
  "ɵ":            # printed 2 times
    "0": 0.61     # seen once
    "": 0.73      # seen once
  "":             # specks among 806,270 letters
    "-": 0.73     # seen 340 times
    " ": 0.80     # seen 199 times
    "i": 0.82     # seen 211 times
    "'": 0.89     # seen 99 times
    "r": 0.90     # seen 71 times
    ".": 0.91     # seen 76 times
    "t": 0.93     # seen 75 times
    "e": 0.94     # seen 51 times
    "f": 0.96     # seen 53 times
    "l": 0.96     # seen 40 times
    "s": 0.97     # seen 36 times
    "- ": 1.00    # seen once
    "a": 1.00     # seen 22 times
  " ":            # printed 150,769 times
    "": 0.50      # seen 949 times
    ", ": 0.62    # seen 376 times
    ". ": 0.66    # seen 228 times
    "' ": 0.69    # seen 196 times
    " '": 0.70    # seen 173 times
    "-": 0.70     # seen 142 times
    "'": 0.75     # seen 103 times
    " ,": 0.80    # seen 60 times
    " .": 0.81    # seen 64 times
    ".": 0.81     # seen 52 times
    " ' ": 0.92   # seen 21 times
    "i": 0.92     # seen 19 times
    ",": 0.95     # seen 15 times
    "r": 0.97     # seen 11 times
    "l": 0.98     # seen 9 times
    "a": 1.00     # seen 7 times
    "b": 1.00     # seen 2 times
    "e": 1.00     # seen 7 times
    "n": 1.00     # seen once
    "o": 1.00     # seen 4 times
    "t": 1.00     # seen 9 times
    "~": 1.00     # seen 6 times
  "!":            # printed 287 times
    "": 0.23      # seen 52 times
    "1": 0.23     # seen 37 times
    "i": 0.47     # seen 4 times
    "l": 0.48     # seen 5 times
    "t": 0.61     # seen 0 times
    "î": 0.70     # seen once
  "'":            # printed 8,454 times
    " ": 0.42     # seen 128 times
    "": 0.47      # seen 87 times
    "e": 0.72     # seen 7 times
    "-": 0.79     # seen 4 times
    "v": 0.80     # seen 5 times
    "i": 0.81     # seen 4 times
    "u": 0.83     # seen 3 times
    "a": 0.85     # seen 2 times
    "t": 0.86     # seen 2 times
    "c": 0.87     # seen 2 times
    "n": 0.87     # seen 2 times
    "r": 0.88     # seen 2 times
    "1": 0.92     # seen once
    "!": 0.94     # seen once
    "\"": 0.94    # seen 0 times
    "*": 0.94     # seen 0 times
    ",": 0.94     # seen 0 times
    "w": 0.94     # seen once
    "0": 0.95     # seen 0 times
    "f": 0.95     # seen 0 times
    "q": 0.95     # seen 0 times
    "s": 0.95     # seen 0 times
    "8": 0.96     # seen 0 times
    "5": 0.98     # seen 0 times
    "d": 0.98     # seen 0 times
  "(":            # printed 791 times
    "{": 0.37     # seen 22 times
    "": 0.52      # seen 6 times
    "!": 0.58     # seen 4 times
    ":": 0.60     # seen 3 times
    "|": 0.60     # seen 3 times
    "f": 0.75     # seen 0 times
    "t": 0.75     # seen 0 times
    "i": 0.78     # seen 0 times
    "\"": 0.79    # seen once
    "c": 0.79     # seen once
    "l": 0.79     # seen once
    "o": 0.82     # seen 0 times
  ")":            # printed 601 times
    "": 0.48      # seen 6 times
    "}": 0.53     # seen 5 times
    " ": 0.62     # seen 2 times
    "!": 0.76     # seen 0 times
    ",": 0.76     # seen 0 times
    "\\": 0.76    # seen once
    "^": 0.76     # seen 0 times
    "i": 0.76     # seen 0 times
    "j": 0.76     # seen 0 times
    "»": 0.76     # seen 0 times
    "l": 0.81     # seen 0 times
  ",":            # printed 19,790 times
    ".": 0.40     # seen 351 times
    "": 0.45      # seen 296 times
    ".,": 0.63    # seen 42 times
    ";": 0.77     # seen 8 times
    "y": 0.79     # seen 7 times
    "\"": 0.80    # seen 6 times
    "t": 0.84     # seen 6 times
    " ": 0.85     # seen 6 times
    "j": 0.87     # seen 4 times
    "s": 0.89     # seen 3 times
    "9": 0.90     # seen 3 times
    "i": 0.91     # seen 4 times
    "r": 0.92     # seen 2 times
    "c": 0.94     # seen 2 times
    "'": 0.97     # seen 2 times
    ")": 1.00     # seen 0 times
    "-": 1.00     # seen 0 times
    "1": 1.00     # seen once
    "4": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "e": 1.00     # seen once
    "l": 1.00     # seen 0 times
    "n": 1.00     # seen 0 times
    "o": 1.00     # seen 0 times
    "}": 1.00     # seen 0 times
  "-":            # printed 8,431 times
    " ": 0.40     # seen 164 times
    "-,": 0.63    # seen 26 times
    "": 0.65      # seen 16 times
    ".": 0.75     # seen 6 times
    "r": 0.79     # seen 6 times
    "'": 0.82     # seen 3 times
    "t": 0.91     # seen 2 times
    "i": 0.92     # seen once
    "a": 0.93     # seen once
    ":": 0.95     # seen once
    "h": 0.95     # seen once
    "~": 0.95     # seen 0 times
    "o": 0.96     # seen 0 times
    "b": 0.97     # seen 0 times
    "l": 0.97     # seen 0 times
    "n": 0.97     # seen 0 times
    "s": 0.97     # seen 0 times
    "4": 1.00     # seen 0 times
    "5": 1.00     # seen 0 times
    "c": 1.00     # seen 0 times
    "d": 1.00     # seen 0 times
    "e": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
    "z": 1.00     # seen 0 times
  ".":            # printed 9,506 times
    ",": 0.31     # seen 408 times
    "": 0.38      # seen 278 times
    ":": 0.62     # seen 17 times
    "-": 0.64     # seen 18 times
    " ": 0.69     # seen 13 times
    "l": 0.74     # seen 9 times
    "i": 0.75     # seen 8 times
    "'": 0.81     # seen 4 times
    "e": 0.82     # seen 4 times
    "v": 0.84     # seen 3 times
    "s": 0.85     # seen 2 times
    "7": 0.86     # seen 3 times
    "4": 0.88     # seen 2 times
    "p": 0.91     # seen 2 times
    "•": 0.91     # seen 2 times
    ";": 0.93     # seen once
    "t": 0.94     # seen once
    "1": 0.95     # seen once
    "f": 0.98     # seen 0 times
    ">": 1.00     # seen 0 times
    "^": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
    "¡": 1.00     # seen 0 times
  "0":            # printed 1,552 times
    "o": 0.53     # seen 13 times
    "": 0.56      # seen 9 times
    "u": 0.60     # seen 5 times
    "c": 0.62     # seen 2 times
    "9": 0.63     # seen once
    "1": 0.66     # seen 2 times
    "6": 0.66     # seen 4 times
    " ": 0.69     # seen once
    "m": 0.69     # seen once
    "q": 0.69     # seen 4 times
    "t": 0.69     # seen once
    "ù": 0.69     # seen 3 times
    "û": 0.70     # seen 2 times
    ")": 0.75     # seen 0 times
    "e": 0.77     # seen once
    "5": 0.80     # seen once
    "-": 0.81     # seen once
    "a": 0.83     # seen once
    "p": 0.85     # seen 2 times
    "°": 0.85     # seen once
    "8": 0.93     # seen once
    "3": 0.94     # seen once
    "f": 0.94     # seen once
    "ç": 0.94     # seen once
  "1":            # printed 3,352 times
    "i": 0.42     # seen 63 times
    "l": 0.45     # seen 55 times
    "4": 0.46     # seen 37 times
    "": 0.56      # seen 14 times
    ":": 0.56     # seen 5 times
    "t": 0.58     # seen 8 times
    "7": 0.63     # seen 4 times
    "j": 0.65     # seen 4 times
    "r": 0.65     # seen 4 times
    "!": 0.67     # seen 3 times
    " ": 0.73     # seen 4 times
    "h": 0.75     # seen once
    "f": 0.76     # seen 3 times
    "u": 0.77     # seen 0 times
    "e": 0.78     # seen 3 times
    "'": 0.80     # seen 3 times
    "n": 0.80     # seen 2 times
    "#": 0.81     # seen 3 times
    ".": 0.83     # seen once
    "]": 0.87     # seen once
    "à": 0.87     # seen 2 times
    "¡": 0.88     # seen once
    "é": 0.94     # seen once
    "\\": 0.95    # seen once
    "p": 0.95     # seen once
    "{": 0.95     # seen once
    "û": 0.95     # seen once
  "10":           # printed 356 times
    "lo": 0.57    # seen once
  "2":            # printed 2,117 times
    "1": 0.42     # seen 14 times
    "9": 0.53     # seen 13 times
    "3": 0.54     # seen 8 times
    "z": 0.60     # seen 9 times
    "i": 0.62     # seen 6 times
    "": 0.63      # seen 4 times
    ":": 0.64     # seen 2 times
    "5": 0.66     # seen 2 times
    "7": 0.66     # seen 3 times
    "8": 0.66     # seen 4 times
    "92": 0.66    # seen 4 times
    "a": 0.66     # seen 2 times
    "s": 0.67     # seen 5 times
    "t": 0.69     # seen 2 times
    "?": 0.70     # seen 3 times
    ".": 0.71     # seen once
    "j": 0.71     # seen 0 times
    "¿": 0.71     # seen 0 times
    "'": 0.78     # seen once
    "î": 0.84     # seen once
    "%": 0.90     # seen once
    "4": 0.91     # seen once
    "x": 0.92     # seen once
    "e": 0.93     # seen once
  "3":            # printed 1,629 times
    "5": 0.27     # seen 99 times
    "2": 0.48     # seen 14 times
    "9": 0.49     # seen 9 times
    "4": 0.54     # seen 8 times
    "s": 0.56     # seen 11 times
    "8": 0.57     # seen 5 times
    " ": 0.61     # seen 4 times
    "1": 0.67     # seen 2 times
    "": 0.68      # seen 0 times
    ".": 0.69     # seen 0 times
    "i": 0.69     # seen once
    "a": 0.70     # seen 0 times
    "w": 0.70     # seen 0 times
    "~": 0.71     # seen 0 times
    "f": 0.73     # seen once
    "-": 0.74     # seen 0 times
    "b": 0.74     # seen 0 times
    "z": 0.74     # seen 0 times
    "à": 0.76     # seen 3 times
    "\"": 0.77    # seen 2 times
    "%": 0.79     # seen 2 times
    "h": 0.80     # seen 2 times
    "o": 0.82     # seen once
    "#": 0.92     # seen once
    "$": 0.92     # seen once
    "ä": 0.92     # seen once
    "k": 0.95     # seen once
  "3e":           # printed 15 times
    "3": 0.46     # seen 5 times
  "4":            # printed 1,294 times
    "1": 0.45     # seen 12 times
    "": 0.52      # seen 7 times
    "i": 0.55     # seen 7 times
    "#": 0.60     # seen 9 times
    " ": 0.62     # seen 3 times
    "3": 0.62     # seen 2 times
    ".": 0.70     # seen 0 times
    "l": 0.70     # seen 2 times
    "t": 0.70     # seen 2 times
    "~": 0.70     # seen 0 times
    "m": 0.73     # seen 0 times
    "(": 0.76     # seen 0 times
    "a": 0.76     # seen 2 times
    "0": 0.82     # seen once
    "8": 0.82     # seen once
    "à": 0.82     # seen once
    "e": 0.83     # seen once
    "s": 0.83     # seen 2 times
    "-": 0.87     # seen once
    ":": 0.88     # seen once
    "v": 0.91     # seen once
    "j": 0.92     # seen once
    "'": 0.95     # seen once
  "5":            # printed 1,304 times
    "9": 0.30     # seen 71 times
    "2": 0.41     # seen 23 times
    "": 0.47      # seen 8 times
    "s": 0.47     # seen 5 times
    "3": 0.49     # seen 17 times
    "6": 0.56     # seen 5 times
    "0": 0.59     # seen 4 times
    "o": 0.59     # seen 5 times
    "4": 0.60     # seen 4 times
    "<": 0.65     # seen 2 times
    "b": 0.65     # seen 2 times
    "t": 0.67     # seen once
    "i": 0.68     # seen 0 times
    ">": 0.69     # seen 0 times
    "a": 0.69     # seen once
    "à": 0.69     # seen 4 times
    "$": 0.70     # seen 3 times
    "8": 0.71     # seen 0 times
    "j": 0.71     # seen 0 times
    "1": 0.72     # seen 0 times
    "~": 0.72     # seen 0 times
    ".": 0.73     # seen once
    "d": 0.74     # seen once
    "©": 0.76     # seen 3 times
    "%": 0.79     # seen once
    "ë": 0.79     # seen once
    ":": 0.90     # seen once
    "x": 0.95     # seen once
  "6":            # printed 939 times
    "0": 0.29     # seen 50 times
    "g": 0.48     # seen 14 times
    "o": 0.59     # seen 3 times
    "5": 0.61     # seen 2 times
    "": 0.62      # seen once
    "8": 0.63     # seen once
    "c": 0.64     # seen 2 times
    "ç": 0.65     # seen 2 times
    " ": 0.66     # seen once
    "1": 0.66     # seen 0 times
    "fi": 0.66    # seen once
    "i": 0.66     # seen 0 times
    "s": 0.67     # seen 0 times
    "m": 0.70     # seen 0 times
    "$": 0.72     # seen 0 times
    "ï": 0.72     # seen 0 times
    "j": 0.77     # seen once
    "ô": 0.77     # seen once
    "%": 0.87     # seen once
    "é": 0.92     # seen once
  "7":            # printed 979 times
    "1": 0.43     # seen 18 times
    "5": 0.51     # seen 4 times
    "4": 0.55     # seen 7 times
    " ": 0.58     # seen 3 times
    "17": 0.59    # seen 5 times
    "": 0.65      # seen 3 times
    "~": 0.67     # seen 0 times
    ",": 0.71     # seen 0 times
    "j": 0.72     # seen 0 times
    "l": 0.72     # seen once
    "3": 0.76     # seen once
    "y": 0.76     # seen 0 times
    "?": 0.78     # seen once
    "0": 0.79     # seen once
    "/": 0.80     # seen 2 times
    "f": 0.81     # seen once
    "ï": 0.81     # seen once
    ";": 0.82     # seen once
    "9": 0.89     # seen once
    "i": 0.89     # seen once
    "+": 0.90     # seen once
    ".": 0.90     # seen once
    "{": 0.90     # seen once
  "8":            # printed 1,129 times
    "6": 0.39     # seen 17 times
    "s": 0.40     # seen 32 times
    "0": 0.41     # seen 12 times
    "5": 0.42     # seen 22 times
    "3": 0.50     # seen 8 times
    "9": 0.51     # seen 4 times
    "b": 0.59     # seen 3 times
    "$": 0.66     # seen 6 times
    "&": 0.66     # seen 8 times
    "t": 0.69     # seen once
    "g": 0.73     # seen once
    "?": 0.74     # seen 0 times
    "h": 0.74     # seen 0 times
    "€": 0.74     # seen 0 times
    "â": 0.75     # seen once
    "»": 0.76     # seen 0 times
    "à": 0.77     # seen 3 times
    "m": 0.81     # seen once
    "#": 0.83     # seen once
    "ù": 0.83     # seen once
    "4": 0.85     # seen once
    "j": 0.89     # seen once
    ".": 0.94     # seen once
  "9":            # printed 927 times
    "0": 0.30     # seen 36 times
    "q": 0.50     # seen 5 times
    "": 0.54      # seen 6 times
    "g": 0.54     # seen 5 times
    ",": 0.56     # seen 3 times
    "3": 0.56     # seen 3 times
    "4": 0.59     # seen 4 times
    "d": 0.63     # seen 2 times
    "ÿ": 0.64     # seen 7 times
    "1": 0.65     # seen once
    "?": 0.68     # seen 2 times
    "a": 0.70     # seen 2 times
    "#": 0.71     # seen 2 times
    "~": 0.74     # seen 0 times
    "!": 0.77     # seen once
    "m": 0.77     # seen once
    "y": 0.77     # seen 2 times
    "%": 0.82     # seen once
    "l": 0.82     # seen once
    ")": 0.83     # seen once
    "s": 0.83     # seen once
    "7": 0.84     # seen once
    "8": 0.85     # seen once
    "β": 0.92     # seen once
  ":":            # printed 4 times
    ";": 0.39     # seen 2 times
    ".": 0.55     # seen once
  ";":            # printed 30 times
    "": 0.37      # seen 2 times
    ":": 0.39     # seen 3 times
    ",": 0.43     # seen 0 times
  "?":            # printed 257 times
    "": 0.34      # seen 16 times
    " ": 0.51     # seen 4 times
    "f": 0.58     # seen 2 times
    "-": 0.59     # seen 2 times
    "s": 0.59     # seen 2 times
    "7": 0.61     # seen 2 times
    "«": 0.66     # seen 0 times
    "1": 0.67     # seen once
    "c": 0.73     # seen once
    "e": 0.73     # seen once
    "i": 0.73     # seen once
    "k": 0.73     # seen once
    "m": 0.73     # seen once
    "n": 0.73     # seen once
    "t": 0.73     # seen once
    "u": 0.73     # seen once
    "y": 0.73     # seen once
    "τ": 0.73     # seen once
  "[":            # printed 12 times
    "|": 0.27     # seen 7 times
    "f": 0.56     # seen once
  "]":            # printed 3 times
    "}": 0.55     # seen once
  "{":            # printed once
    "(": 0.55     # seen once
  "°":            # printed 72 times
    "": 0.30      # seen 11 times
    "\"": 0.39    # seen 4 times
    "'": 0.49     # seen 2 times
    "0": 0.51     # seen 2 times
    ",": 0.63     # seen once
    "-": 0.67     # seen once
    "e": 0.67     # seen once
    "l": 0.67     # seen once
    "o": 0.67     # seen once
  "—":            # printed 188 times
    "-": 0.54     # seen 0 times
    "": 0.67      # seen once
    " ": 0.67     # seen once
  "ⓐ":            # printed 9 times
    "@": 0.28     # seen 6 times
    "8": 0.56     # seen once
    "o": 0.56     # seen once
    "©": 0.56     # seen once
  "ⓞ":            # printed 3 times
    "0": 0.55     # seen once
    "9": 0.55     # seen once
    "®": 0.55     # seen once
  "\U0000e001":   # printed once
    "4": 0.55     # seen once
