# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   en-bln600: BLN600, University of Sheffield (doi 10.15131/shef.data.25439023)
#   en-trove: overProof evaluation dataset 2, the Sydney Morning Herald from Trove
#   en-periodicals: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
#   en-books: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
# Learned from 247,613 corrected words, with 24,795 misreadings.
description: "English newspapers, periodicals and books in roman type"
extends: ["shapes"]
language: "en"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 89,933 times
    "n": 0.53     # seen 263 times
    "i": 0.56     # seen 213 times
    "u": 0.56     # seen 157 times
    "e": 0.63     # seen 190 times
    "o": 0.65     # seen 125 times
    "s": 0.65     # seen 151 times
    " ": 0.74     # seen 38 times
    "m": 0.75     # seen 28 times
    "t": 0.76     # seen 69 times
    "": 0.78      # seen 145 times
    "~": 0.80     # seen 18 times
    "ii": 0.83    # seen 10 times
    "c": 0.86     # seen 14 times
    "r": 0.86     # seen 19 times
    "h": 0.87     # seen 24 times
    "j": 0.87     # seen 10 times
    "l": 0.87     # seen 30 times
    "z": 0.87     # seen 7 times
    "b": 0.89     # seen 18 times
    "1": 0.90     # seen 7 times
    "k": 0.90     # seen 6 times
    "p": 0.90     # seen 11 times
    "-": 0.91     # seen 7 times
    ".": 0.91     # seen 9 times
    "d": 0.93     # seen 14 times
    "v": 0.93     # seen 5 times
    "it": 0.97    # seen 9 times
    "ti": 1.00    # seen 15 times
  "ae":           # printed 67 times
    "oe": 0.33    # seen 8 times
    "ee": 0.41    # seen 5 times
  "aff":          # printed 154 times
    "as": 0.42    # seen 5 times
  "al":           # printed 6,793 times
    "i": 0.82     # seen 5 times
  "and":          # printed 9,346 times
    "mid": 0.84   # seen 10 times
  "ar":           # printed 9,108 times
    "m": 0.79     # seen 5 times
  "as":           # printed 9,692 times
    "m": 0.72     # seen 6 times
  "b":            # printed 17,543 times
    "h": 0.50     # seen 170 times
    "l": 0.63     # seen 35 times
    "t": 0.64     # seen 22 times
    "lo": 0.65    # seen once
    "d": 0.68     # seen 14 times
    "r": 0.68     # seen 13 times
    "": 0.73      # seen 47 times
    "li": 0.74    # seen 11 times
    "ll": 0.75    # seen 5 times
    "u": 0.75     # seen 7 times
    "e": 0.78     # seen 6 times
    "o": 0.78     # seen 7 times
    "s": 0.80     # seen 7 times
    "i": 0.82     # seen 11 times
    "f": 0.85     # seen 3 times
    "3": 0.89     # seen 2 times
    "-": 0.90     # seen 2 times
    "8": 0.91     # seen 0 times
    "m": 0.91     # seen 2 times
    "n": 0.91     # seen 5 times
    "6": 0.92     # seen 0 times
    "~": 0.92     # seen 2 times
    "!": 0.94     # seen once
  "bl":           # printed 1,882 times
    "m": 0.57     # seen 8 times
    "ld": 0.65    # seen 0 times
    "lol": 0.65   # seen 0 times
  "c":            # printed 31,408 times
    "o": 0.32     # seen 980 times
    "e": 0.45     # seen 345 times
    "r": 0.68     # seen 31 times
    "t": 0.68     # seen 33 times
    "": 0.69      # seen 121 times
    "s": 0.73     # seen 31 times
    "d": 0.74     # seen 25 times
    "a": 0.75     # seen 22 times
    "n": 0.77     # seen 20 times
    "u": 0.77     # seen 11 times
    "i": 0.79     # seen 17 times
    " ": 0.82     # seen 6 times
    "«": 0.83     # seen 3 times
    "g": 0.85     # seen 11 times
    "p": 0.85     # seen 9 times
    "m": 0.86     # seen 6 times
    "6": 0.87     # seen 10 times
    "v": 0.87     # seen 4 times
    "b": 0.88     # seen 11 times
    "f": 0.89     # seen 4 times
    "q": 0.89     # seen 8 times
    "(": 0.90     # seen 5 times
    "0": 0.90     # seen 11 times
    "-": 0.91     # seen 7 times
    ".": 0.92     # seen 5 times
    "j": 0.92     # seen 3 times
    "l": 0.93     # seen 6 times
    "'": 0.94     # seen 3 times
    "è": 0.94     # seen 2 times
  "ch":           # printed 5,127 times
    "eb": 0.69    # seen 8 times
  "cl":           # printed 1,250 times
    "d": 0.45     # seen 9 times
  "cu":           # printed 1,345 times
    "on": 0.61    # seen 5 times
    "en": 0.68    # seen 5 times
  "d":            # printed 51,093 times
    "cl": 0.65    # seen 7 times
    "l": 0.66     # seen 77 times
    "a": 0.68     # seen 42 times
    "i": 0.68     # seen 53 times
    "t": 0.74     # seen 40 times
    "n": 0.75     # seen 19 times
    "u": 0.78     # seen 10 times
    "": 0.79      # seen 91 times
    "il": 0.82    # seen 19 times
    "c": 0.84     # seen 12 times
    "j": 0.84     # seen 9 times
    "o": 0.84     # seen 18 times
    "b": 0.85     # seen 7 times
    "1": 0.86     # seen 9 times
    "h": 0.86     # seen 11 times
    "s": 0.86     # seen 6 times
    ".": 0.87     # seen 5 times
    "4": 0.88     # seen 7 times
    " ": 0.91     # seen 6 times
    "f": 0.91     # seen 5 times
    "¿": 0.91     # seen 2 times
    "m": 0.92     # seen 5 times
    ")": 0.95     # seen 5 times
    "]": 0.95     # seen 3 times
    "tl": 0.97    # seen 8 times
  "dl":           # printed 445 times
    "di": 0.29    # seen 31 times
  "e":            # printed 141,171 times
    "o": 0.39     # seen 1,916 times
    "c": 0.53     # seen 316 times
    "a": 0.65     # seen 169 times
    "b": 0.67     # seen 93 times
    "r": 0.68     # seen 91 times
    "i": 0.70     # seen 99 times
    "s": 0.70     # seen 134 times
    "t": 0.73     # seen 71 times
    " ": 0.74     # seen 53 times
    "u": 0.75     # seen 42 times
    "": 0.76      # seen 262 times
    "k": 0.79     # seen 16 times
    "p": 0.79     # seen 37 times
    "#": 0.82     # seen 22 times
    "n": 0.82     # seen 36 times
    "f": 0.83     # seen 25 times
    "v": 0.83     # seen 16 times
    ".": 0.84     # seen 23 times
    "l": 0.84     # seen 29 times
    "w": 0.84     # seen 16 times
    "\"": 0.89    # seen 12 times
    "-": 0.89     # seen 21 times
    "d": 0.89     # seen 26 times
    "1": 0.90     # seen 19 times
    "h": 0.90     # seen 23 times
    "»": 0.90     # seen 11 times
    "'": 0.91     # seen 16 times
    "m": 0.92     # seen 20 times
    "6": 0.95     # seen 9 times
    "g": 0.95     # seen 6 times
    "«": 0.95     # seen 10 times
  "ee":           # printed 4,282 times
    "oo": 0.53    # seen 13 times
  "eet":          # printed 656 times
    "oot": 0.48   # seen 6 times
  "en":           # printed 12,954 times
    "eis": 0.87   # seen 5 times
    "esi": 0.98   # seen 4 times
  "er":           # printed 19,688 times
    "ci": 0.74    # seen 6 times
  "ere":          # printed 3,253 times
    "oro": 0.50   # seen 16 times
  "f":            # printed 25,427 times
    "l": 0.51     # seen 100 times
    "t": 0.52     # seen 113 times
    "i": 0.56     # seen 76 times
    "": 0.57      # seen 157 times
    "p": 0.58     # seen 35 times
    "r": 0.63     # seen 38 times
    "1": 0.74     # seen 17 times
    "d": 0.74     # seen 15 times
    "e": 0.76     # seen 17 times
    "(": 0.78     # seen 3 times
    "j": 0.81     # seen 2 times
    "~": 0.83     # seen 7 times
    "b": 0.84     # seen 4 times
    "h": 0.84     # seen 6 times
    "k": 0.84     # seen 3 times
    "v": 0.85     # seen 4 times
    "'": 0.87     # seen 7 times
    "n": 0.87     # seen 4 times
    "c": 0.88     # seen 4 times
    "4": 0.93     # seen 2 times
    "9": 0.93     # seen once
    " ": 0.94     # seen 5 times
  "ff":           # printed 1,178 times
    "n": 0.45     # seen 11 times
    "s": 0.54     # seen 6 times
  "ffi":          # printed 335 times
    "m": 0.45     # seen 6 times
  "ffl":          # printed 19 times
    "m": 0.44     # seen 4 times
  "fi":           # printed 1,871 times
    "n": 0.37     # seen 44 times
    "b": 0.59     # seen 7 times
    "ë": 0.62     # seen 6 times
    "il": 0.66    # seen 4 times
    "s": 0.66     # seen 4 times
    "a": 0.68     # seen 5 times
  "fic":          # printed 397 times
    "no": 0.58    # seen 3 times
  "fin":          # printed 325 times
    "rn": 0.61    # seen 4 times
  "fl":           # printed 411 times
    "n": 0.33     # seen 18 times
    "b": 0.45     # seen 7 times
    "h": 0.48     # seen 7 times
  "fol":          # printed 260 times
    "fbi": 0.56   # seen 3 times
  "g":            # printed 20,714 times
    "c": 0.61     # seen 33 times
    "r": 0.63     # seen 33 times
    " ": 0.65     # seen 26 times
    "e": 0.65     # seen 27 times
    "o": 0.67     # seen 20 times
    "a": 0.68     # seen 24 times
    "f": 0.71     # seen 11 times
    "p": 0.72     # seen 14 times
    "s": 0.72     # seen 11 times
    "q": 0.73     # seen 10 times
    "?": 0.74     # seen 6 times
    "j": 0.74     # seen 6 times
    "": 0.75      # seen 59 times
    "b": 0.75     # seen 5 times
    "l": 0.76     # seen 8 times
    "u": 0.76     # seen 9 times
    "i": 0.79     # seen 13 times
    "w": 0.79     # seen 5 times
    "t": 0.80     # seen 9 times
    "ß": 0.80     # seen 3 times
    "'": 0.81     # seen 8 times
    ",": 0.81     # seen 9 times
    "-": 0.81     # seen 12 times
    "z": 0.81     # seen 8 times
    "n": 0.85     # seen 8 times
    "0": 0.86     # seen 5 times
    "y": 0.86     # seen 4 times
    "(": 0.87     # seen 2 times
    ";": 0.89     # seen 3 times
    "\"": 0.90    # seen 4 times
    "x": 0.90     # seen 2 times
    "6": 0.91     # seen 3 times
    "«": 0.94     # seen once
    "9": 0.95     # seen 0 times
    "e;": 0.97    # seen 3 times
  "ga":           # printed 1,436 times
    "oa": 0.44    # seen 9 times
  "h":            # printed 66,349 times
    "b": 0.45     # seen 685 times
    "l": 0.57     # seen 171 times
    "i": 0.59     # seen 189 times
    "li": 0.59    # seen 195 times
    "n": 0.64     # seen 49 times
    "ii": 0.65    # seen 8 times
    "e": 0.71     # seen 66 times
    "r": 0.74     # seen 32 times
    "k": 0.75     # seen 25 times
    "u": 0.76     # seen 18 times
    "t": 0.77     # seen 35 times
    "": 0.78      # seen 120 times
    " ": 0.82     # seen 16 times
    "ll": 0.82    # seen 8 times
    "il": 0.83    # seen 11 times
    "m": 0.83     # seen 14 times
    "it": 0.84    # seen 16 times
    "f": 0.85     # seen 14 times
    "s": 0.85     # seen 22 times
    "1": 0.87     # seen 10 times
    "a": 0.87     # seen 19 times
    "d": 0.87     # seen 8 times
    "h~": 0.87    # seen 17 times
    "'": 0.93     # seen 5 times
    "p": 0.93     # seen 4 times
    "lt": 0.94    # seen 7 times
    ",": 0.95     # seen 5 times
    "o": 0.95     # seen 13 times
    "el": 0.98    # seen 6 times
    "fl": 0.98    # seen 6 times
    "le": 0.99    # seen 11 times
  "ha":           # printed 10,269 times
    "lla": 0.76   # seen 4 times
  "he":           # printed 32,303 times
    "ile": 0.78   # seen 39 times
  "hi":           # printed 7,617 times
    "m": 0.73     # seen 5 times
    "in": 0.80    # seen 7 times
  "i":            # printed 70,634 times
    "l": 0.47     # seen 370 times
    "t": 0.64     # seen 79 times
    "1": 0.68     # seen 604 times
    "u": 0.72     # seen 34 times
    "": 0.73      # seen 175 times
    "r": 0.76     # seen 30 times
    " ": 0.78     # seen 29 times
    "d": 0.78     # seen 22 times
    "h": 0.83     # seen 16 times
    "n": 0.83     # seen 15 times
    "f": 0.84     # seen 14 times
    "m": 0.85     # seen 11 times
    "a": 0.86     # seen 15 times
    "e": 0.86     # seen 23 times
    "!": 0.87     # seen 5 times
    "'": 0.88     # seen 10 times
    "j": 0.90     # seen 9 times
    "|": 0.90     # seen once
    "c": 0.93     # seen 9 times
    "s": 0.94     # seen 11 times
    "k": 0.95     # seen 2 times
  "ic":           # printed 4,642 times
    "lo": 0.60    # seen 8 times
    "le": 0.65    # seen 5 times
  "ie":           # printed 2,701 times
    "lo": 0.59    # seen 5 times
  "ii":           # printed 34 times
    "n": 0.40     # seen once
    "u": 0.40     # seen once
    "h": 0.41     # seen 0 times
  "iii":          # printed 9 times
    "m": 0.35     # seen 0 times
  "il":           # printed 3,842 times
    "u": 0.60     # seen 8 times
    "d": 0.61     # seen 9 times
  "ill":          # printed 1,461 times
    "dl": 0.49    # seen 16 times
    "id": 0.57    # seen 5 times
  "in":           # printed 19,143 times
    "m": 0.55     # seen 51 times
    "-": 0.76     # seen 11 times
    "iti": 0.76   # seen 9 times
    "ill": 0.91   # seen 11 times
    "hi": 0.96    # seen 7 times
  "irs":          # printed 313 times
    "in": 0.56    # seen 3 times
  "is":           # printed 8,747 times
    "it": 0.53    # seen 25 times
    "la": 0.68    # seen 7 times
    "~": 0.89     # seen 4 times
  "ite":          # printed 598 times
    "lto": 0.53   # seen 4 times
  "j":            # printed 2,095 times
    "l": 0.51     # seen 7 times
    "t": 0.53     # seen 12 times
    "i": 0.57     # seen 12 times
    "1": 0.73     # seen 5 times
    "3": 0.77     # seen 4 times
    "~": 0.78     # seen once
    "s": 0.80     # seen 2 times
    "a": 0.82     # seen 3 times
    "": 0.88      # seen 4 times
    "4": 0.90     # seen once
    "]": 0.92     # seen once
    "u": 0.94     # seen once
    " ": 0.95     # seen once
    "'": 0.95     # seen once
  "k":            # printed 6,997 times
    "l": 0.54     # seen 47 times
    "i": 0.58     # seen 24 times
    "e": 0.61     # seen 15 times
    "h": 0.61     # seen 19 times
    "lc": 0.65    # seen 2 times
    "r": 0.65     # seen 15 times
    "": 0.72      # seen 20 times
    " ": 0.72     # seen 4 times
    "t": 0.72     # seen 8 times
    "li": 0.74    # seen 7 times
    "f": 0.75     # seen 3 times
    "v": 0.75     # seen 2 times
    "x": 0.76     # seen 6 times
    "b": 0.77     # seen 2 times
    "lt": 0.77    # seen 5 times
    "m": 0.77     # seen 4 times
    "u": 0.77     # seen 2 times
    "k~": 0.78    # seen 6 times
    "'": 0.79     # seen 3 times
    "a": 0.81     # seen 3 times
    "ic": 0.82    # seen 4 times
    "!": 0.91     # seen once
    ";": 0.91     # seen 2 times
    ".": 0.92     # seen once
    "j": 0.94     # seen once
    "s": 0.95     # seen 2 times
  "l":            # printed 40,829 times
    "i": 0.45     # seen 408 times
    "!": 0.65     # seen 34 times
    "t": 0.65     # seen 57 times
    "": 0.66      # seen 196 times
    "1": 0.67     # seen 54 times
    "j": 0.68     # seen 31 times
    "h": 0.75     # seen 19 times
    "f": 0.78     # seen 17 times
    " ": 0.81     # seen 19 times
    "d": 0.81     # seen 14 times
    "k": 0.82     # seen 11 times
    "n": 0.82     # seen 13 times
    "~": 0.82     # seen 9 times
    "'": 0.83     # seen 8 times
    "ï": 0.83     # seen 9 times
    "b": 0.84     # seen 7 times
    "e": 0.85     # seen 8 times
    "r": 0.86     # seen 11 times
    "s": 0.88     # seen 6 times
    "i.": 0.90    # seen 3 times
    "|": 0.90     # seen 0 times
    ".": 0.91     # seen 5 times
    "]": 0.91     # seen 7 times
    "u": 0.91     # seen 6 times
    "û": 0.94     # seen 2 times
    "-": 0.95     # seen 3 times
    "a": 0.95     # seen 7 times
    "m": 0.95     # seen 4 times
  "lc":           # printed 67 times
    "k": 0.46     # seen 0 times
  "ld":           # printed 2,767 times
    "bl": 0.65    # seen 0 times
  "le":           # printed 6,937 times
    "io": 0.67    # seen 8 times
    "ic": 0.72    # seen 6 times
  "li":           # printed 4,465 times
    "h": 0.48     # seen 31 times
    "u": 0.58     # seen 10 times
  "ll":           # printed 5,574 times
    "u": 0.39     # seen 128 times
    "d": 0.64     # seen 10 times
    "h": 0.64     # seen 11 times
    "ii": 0.71    # seen 8 times
  "lo":           # printed 3,107 times
    "b": 0.65     # seen once
  "m":            # printed 28,256 times
    "n": 0.54     # seen 147 times
    "in": 0.57    # seen 77 times
    "mn": 0.61    # seen 131 times
    "ni": 0.62    # seen 58 times
    "rn": 0.62    # seen 70 times
    "iii": 0.65   # seen once
    "iin": 0.65   # seen 0 times
    "nn": 0.65    # seen 4 times
    "r": 0.65     # seen 50 times
    "rri": 0.65   # seen 2 times
    "u": 0.67     # seen 41 times
    "s": 0.68     # seen 42 times
    "i": 0.69     # seen 56 times
    "a": 0.70     # seen 36 times
    "nm": 0.70    # seen 46 times
    "w": 0.73     # seen 11 times
    "l": 0.75     # seen 27 times
    "ra": 0.76    # seen 10 times
    "rm": 0.76    # seen 23 times
    "": 0.78      # seen 67 times
    " ": 0.78     # seen 16 times
    "-": 0.78     # seen 9 times
    "mr": 0.78    # seen 22 times
    ".": 0.80     # seen 4 times
    "o": 0.80     # seen 15 times
    "t": 0.80     # seen 17 times
    "x": 0.80     # seen 12 times
    "it": 0.81    # seen 9 times
    "iu": 0.81    # seen 7 times
    "e": 0.82     # seen 14 times
    "f": 0.82     # seen 8 times
    "h": 0.82     # seen 14 times
    "~": 0.82     # seen 5 times
    "ui": 0.83    # seen 5 times
    "v": 0.83     # seen 6 times
    "al": 0.86    # seen 10 times
    "is": 0.86    # seen 11 times
    "j": 0.86     # seen 4 times
    "nt": 0.86    # seen 18 times
    "tn": 0.86    # seen 10 times
    ",": 0.88     # seen 6 times
    "ai": 0.89    # seen 5 times
    "lu": 0.89    # seen 5 times
    "sn": 0.89    # seen 16 times
    "b": 0.91     # seen 9 times
    "d": 0.93     # seen 9 times
    "k": 0.93     # seen 6 times
    "p": 0.93     # seen 3 times
    "2": 0.94     # seen 3 times
    "il": 0.94    # seen 6 times
    "nr": 0.94    # seen 7 times
    "ns": 0.94    # seen 5 times
    "su": 0.94    # seen 8 times
    "ut": 0.94    # seen 5 times
    "1": 0.95     # seen 7 times
    "di": 0.95    # seen 7 times
    "ne": 0.95    # seen 6 times
    "en": 0.99    # seen 7 times
    "na": 0.99    # seen 6 times
    "ti": 1.00    # seen 6 times
  "ma":           # printed 5,023 times
    "tna": 0.67   # seen 5 times
  "me":           # printed 6,428 times
    "nte": 0.81   # seen 6 times
  "mi":           # printed 2,541 times
    "nu": 0.64    # seen 5 times
  "mil":          # printed 307 times
    "md": 0.43    # seen 14 times
  "mr":           # printed 1,695 times
    "air": 0.63   # seen 15 times
  "n":            # printed 78,615 times
    "u": 0.48     # seen 519 times
    "a": 0.60     # seen 203 times
    "ii": 0.65    # seen 25 times
    "ri": 0.65    # seen 34 times
    "m": 0.66     # seen 87 times
    "h": 0.67     # seen 75 times
    "o": 0.67     # seen 89 times
    "i": 0.68     # seen 143 times
    "r": 0.68     # seen 130 times
    "s": 0.71     # seen 115 times
    "t": 0.72     # seen 113 times
    "d": 0.76     # seen 40 times
    "l": 0.76     # seen 70 times
    "c": 0.77     # seen 44 times
    "e": 0.78     # seen 62 times
    "": 0.79      # seen 161 times
    "x": 0.80     # seen 17 times
    "'": 0.82     # seen 19 times
    "b": 0.83     # seen 13 times
    "f": 0.83     # seen 21 times
    " ": 0.88     # seen 22 times
    "tt": 0.89    # seen 32 times
    "»": 0.89     # seen 5 times
    "ti": 0.90    # seen 17 times
    "-": 0.91     # seen 9 times
    ".": 0.92     # seen 8 times
    "is": 0.93    # seen 11 times
    "v": 0.93     # seen 9 times
    "li": 0.94    # seen 15 times
    "p": 0.94     # seen 9 times
    ",": 0.95     # seen 9 times
    "5": 0.95     # seen 3 times
    "w": 0.95     # seen 9 times
  "nd":           # printed 13,485 times
    "ntl": 0.73   # seen 6 times
    "lld": 0.77   # seen 6 times
  "ne":           # printed 8,175 times
    "tie": 0.83   # seen 5 times
  "ni":           # printed 2,242 times
    "m": 0.52     # seen 8 times
  "nn":           # printed 703 times
    "m": 0.54     # seen 2 times
  "ns":           # printed 3,296 times
    "tts": 0.79   # seen 3 times
  "o":            # printed 82,190 times
    "e": 0.57     # seen 282 times
    "a": 0.68     # seen 76 times
    "n": 0.70     # seen 41 times
    "p": 0.72     # seen 36 times
    "u": 0.72     # seen 42 times
    "c": 0.74     # seen 60 times
    " ": 0.75     # seen 26 times
    "0": 0.75     # seen 41 times
    "b": 0.75     # seen 52 times
    "d": 0.78     # seen 40 times
    "": 0.80      # seen 123 times
    "i": 0.80     # seen 38 times
    "s": 0.81     # seen 35 times
    "t": 0.82     # seen 25 times
    "r": 0.84     # seen 20 times
    "q": 0.88     # seen 14 times
    "v": 0.88     # seen 7 times
    "-": 0.89     # seen 10 times
    "m": 0.90     # seen 6 times
    "6": 0.92     # seen 15 times
    "g": 0.92     # seen 10 times
    "w": 0.92     # seen 7 times
    "l": 0.93     # seen 9 times
    "'": 0.95     # seen 7 times
    ".": 0.95     # seen 7 times
  "off":          # printed 493 times
    "oil": 0.50   # seen 5 times
  "oo":           # printed 2,455 times
    "ee": 0.69    # seen 5 times
  "ou":           # printed 8,870 times
    "ott": 0.87   # seen 4 times
  "p":            # printed 20,180 times
    "n": 0.60     # seen 38 times
    "f": 0.62     # seen 24 times
    "r": 0.68     # seen 23 times
    "t": 0.71     # seen 17 times
    "": 0.73      # seen 51 times
    " ": 0.77     # seen 9 times
    "l": 0.77     # seen 13 times
    "o": 0.79     # seen 9 times
    "l'": 0.80    # seen 5 times
    "s": 0.80     # seen 10 times
    "u": 0.81     # seen 5 times
    ",": 0.82     # seen 4 times
    "c": 0.85     # seen 4 times
    "i": 0.85     # seen 14 times
    "j": 0.85     # seen 3 times
    "d": 0.86     # seen 4 times
    "í": 0.87     # seen 2 times
    "e": 0.88     # seen 7 times
    "v": 0.88     # seen 4 times
    "~": 0.89     # seen 2 times
    "1'": 0.91    # seen 4 times
    "a": 0.92     # seen 4 times
    "^": 0.94     # seen once
    "h": 0.94     # seen 4 times
    "g": 0.95     # seen 2 times
  "q":            # printed 1,431 times
    "o": 0.56     # seen 3 times
    "g": 0.58     # seen 3 times
    "t": 0.58     # seen 5 times
    "i": 0.63     # seen 3 times
    "a": 0.64     # seen 2 times
    "j": 0.70     # seen 2 times
    "(": 0.87     # seen once
    "": 0.93      # seen once
    "r": 0.93     # seen once
    "!": 0.94     # seen once
  "r":            # printed 70,349 times
    "i": 0.51     # seen 310 times
    "b": 0.64     # seen 82 times
    "t": 0.66     # seen 104 times
    "n": 0.67     # seen 64 times
    "l": 0.68     # seen 79 times
    "h": 0.70     # seen 29 times
    "e": 0.73     # seen 51 times
    "": 0.74      # seen 159 times
    " ": 0.77     # seen 24 times
    "u": 0.77     # seen 26 times
    "a": 0.79     # seen 25 times
    "m": 0.79     # seen 26 times
    "s": 0.79     # seen 53 times
    "k": 0.81     # seen 8 times
    "'": 0.83     # seen 21 times
    "c": 0.84     # seen 24 times
    "~": 0.84     # seen 10 times
    "f": 0.85     # seen 17 times
    "v": 0.85     # seen 20 times
    ",": 0.87     # seen 8 times
    "lt": 0.88    # seen 7 times
    "ll": 0.89    # seen 5 times
    "o": 0.89     # seen 15 times
    "it": 0.90    # seen 9 times
    "p": 0.90     # seen 9 times
    "-": 0.92     # seen 13 times
    "j": 0.93     # seen 3 times
    "li": 0.93    # seen 5 times
    "x": 0.93     # seen 10 times
    "t'": 0.94    # seen 4 times
    "il": 1.00    # seen 5 times
  "ra":           # printed 4,036 times
    "m": 0.70     # seen 4 times
  "re":           # printed 14,197 times
    "ic": 0.76    # seen 5 times
    "m": 0.81     # seen 4 times
  "ri":           # printed 6,491 times
    "n": 0.52     # seen 26 times
    "il": 0.62    # seen 11 times
    "m": 0.87     # seen 3 times
  "rm":           # printed 957 times
    "nn": 0.62    # seen 5 times
    "rra": 0.62   # seen 4 times
  "rn":           # printed 1,592 times
    "m": 0.39     # seen 19 times
  "rri":          # printed 499 times
    "m": 0.49     # seen 2 times
  "s":            # printed 68,462 times
    "a": 0.43     # seen 687 times
    "e": 0.53     # seen 364 times
    "b": 0.57     # seen 147 times
    " ": 0.58     # seen 84 times
    "": 0.65      # seen 279 times
    "8": 0.65     # seen 46 times
    "i": 0.66     # seen 75 times
    "«": 0.66     # seen 44 times
    "t": 0.67     # seen 48 times
    "»": 0.69     # seen 25 times
    "#": 0.70     # seen 22 times
    ",": 0.70     # seen 47 times
    "o": 0.72     # seen 53 times
    ".": 0.73     # seen 25 times
    "n": 0.73     # seen 59 times
    "g": 0.76     # seen 39 times
    "r": 0.76     # seen 36 times
    "3": 0.78     # seen 27 times
    "l": 0.78     # seen 15 times
    "u": 0.79     # seen 10 times
    "m": 0.81     # seen 19 times
    "w": 0.81     # seen 17 times
    "f": 0.82     # seen 15 times
    "•": 0.82     # seen 6 times
    "6": 0.83     # seen 12 times
    "c": 0.83     # seen 30 times
    "d": 0.83     # seen 15 times
    "-": 0.84     # seen 17 times
    "5": 0.85     # seen 7 times
    "h": 0.85     # seen 12 times
    "p": 0.85     # seen 15 times
    "*": 0.86     # seen 7 times
    "k": 0.86     # seen 6 times
    "~": 0.88     # seen 10 times
    "v": 0.89     # seen 3 times
    "9": 0.90     # seen 7 times
    "é": 0.90     # seen 6 times
    "q": 0.91     # seen 9 times
    ";": 0.93     # seen 10 times
    "$": 0.95     # seen 2 times
    "&": 0.95     # seen 3 times
    "j": 0.95     # seen 8 times
    "y": 0.95     # seen 3 times
  "se":           # printed 8,439 times
    "bo": 0.63    # seen 9 times
    "es": 0.90    # seen 4 times
  "t":            # printed 100,271 times
    "l": 0.59     # seen 133 times
    "i": 0.67     # seen 107 times
    "": 0.74      # seen 201 times
    "f": 0.75     # seen 38 times
    "b": 0.76     # seen 75 times
    "'": 0.78     # seen 30 times
    " ": 0.82     # seen 20 times
    "r": 0.82     # seen 39 times
    "u": 0.85     # seen 9 times
    "c": 0.89     # seen 17 times
    "n": 0.89     # seen 11 times
    "!": 0.91     # seen 4 times
    "-": 0.92     # seen 11 times
    "d": 0.92     # seen 9 times
    "~": 0.92     # seen 7 times
    "j": 0.93     # seen 6 times
    "«": 0.93     # seen 3 times
    ",": 0.95     # seen 4 times
    ".": 0.95     # seen 11 times
    "a": 0.95     # seen 11 times
  "ta":           # printed 3,856 times
    "u": 0.66     # seen 4 times
  "th":           # printed 33,349 times
    "tti": 0.80   # seen 4 times
    "hi": 0.91    # seen 6 times
  "tr":           # printed 3,097 times
    "li": 0.62    # seen 5 times
  "ts":           # printed 1,615 times
    "to": 0.58    # seen 7 times
  "u":            # printed 28,255 times
    "n": 0.51     # seen 193 times
    "a": 0.52     # seen 220 times
    "i": 0.62     # seen 81 times
    "ii": 0.65    # seen 9 times
    "li": 0.65    # seen 11 times
    "ll": 0.65    # seen once
    "m": 0.67     # seen 25 times
    "o": 0.67     # seen 51 times
    "t": 0.70     # seen 42 times
    "e": 0.71     # seen 54 times
    "r": 0.76     # seen 21 times
    "s": 0.78     # seen 21 times
    "l": 0.79     # seen 18 times
    "v": 0.79     # seen 12 times
    "d": 0.81     # seen 9 times
    "": 0.84      # seen 47 times
    "ti": 0.84    # seen 13 times
    "~": 0.85     # seen 4 times
    "h": 0.86     # seen 7 times
    "w": 0.87     # seen 6 times
    " ": 0.88     # seen 5 times
    ".": 0.88     # seen 4 times
    "'": 0.91     # seen 5 times
    "ni": 0.91    # seen 9 times
    "c": 0.92     # seen 5 times
    "p": 0.93     # seen 5 times
    "tt": 0.96    # seen 6 times
    "si": 0.97    # seen 6 times
  "ul":           # printed 2,433 times
    "ill": 0.70   # seen 3 times
  "un":           # printed 3,455 times
    "nu": 0.71    # seen 6 times
  "v":            # printed 10,029 times
    "r": 0.56     # seen 29 times
    "y": 0.57     # seen 27 times
    "\\": 0.61    # seen 9 times
    "i": 0.63     # seen 10 times
    "t": 0.63     # seen 22 times
    " ": 0.68     # seen 8 times
    "s": 0.72     # seen 10 times
    "h": 0.77     # seen 3 times
    "'": 0.78     # seen 3 times
    "n": 0.79     # seen 3 times
    "-": 0.80     # seen 2 times
    "": 0.81      # seen 14 times
    "c": 0.81     # seen 3 times
    "e": 0.82     # seen 5 times
    "u": 0.84     # seen once
    "a": 0.86     # seen 3 times
    "%": 0.94     # seen once
  "w":            # printed 24,063 times
    "v": 0.61     # seen 85 times
    "wv": 0.61    # seen 116 times
    "vv": 0.65    # seen 2 times
    "n": 0.71     # seen 22 times
    "": 0.73      # seen 66 times
    "r": 0.73     # seen 23 times
    "s": 0.73     # seen 25 times
    "vw": 0.75    # seen 26 times
    "«": 0.75     # seen 11 times
    "\\": 0.76    # seen 3 times
    " ": 0.77     # seen 10 times
    "o": 0.77     # seen 11 times
    "y": 0.77     # seen 7 times
    "t": 0.78     # seen 19 times
    "i": 0.79     # seen 13 times
    "iv": 0.79    # seen 10 times
    "l": 0.79     # seen 4 times
    "sv": 0.79    # seen 8 times
    "~": 0.80     # seen 7 times
    "'": 0.81     # seen 10 times
    "b": 0.82     # seen 2 times
    "*": 0.83     # seen 10 times
    "av": 0.83    # seen 4 times
    "yv": 0.83    # seen 3 times
    "e": 0.84     # seen 9 times
    "a": 0.85     # seen 11 times
    "m": 0.85     # seen 7 times
    "wy": 0.85    # seen 6 times
    "»": 0.88     # seen 4 times
    "d": 0.89     # seen once
    "u": 0.89     # seen 5 times
    "h": 0.90     # seen 6 times
    "#": 0.92     # seen 2 times
    "1": 0.92     # seen 2 times
    "nv": 0.92    # seen 5 times
    "^": 0.94     # seen 2 times
    "vi": 1.00    # seen 6 times
  "we":           # printed 3,646 times
    "ive": 0.72   # seen 7 times
  "x":            # printed 1,954 times
    "i": 0.55     # seen 5 times
    "r": 0.59     # seen 10 times
    "a": 0.61     # seen 6 times
    " ": 0.64     # seen 3 times
    "k": 0.65     # seen 4 times
    "v": 0.72     # seen 2 times
    "t": 0.77     # seen 2 times
    "": 0.82      # seen 4 times
    "c": 0.83     # seen once
    "s": 0.84     # seen 3 times
    "~": 0.85     # seen once
    "\\": 0.87    # seen once
    "h": 0.90     # seen once
  "y":            # printed 18,439 times
    "v": 0.47     # seen 129 times
    "j": 0.54     # seen 38 times
    "r": 0.63     # seen 21 times
    "t": 0.65     # seen 17 times
    "": 0.71      # seen 54 times
    "}": 0.73     # seen 6 times
    ",": 0.74     # seen 7 times
    "i": 0.75     # seen 7 times
    "h": 0.79     # seen 5 times
    "s": 0.80     # seen 7 times
    "~": 0.80     # seen 4 times
    "\\": 0.81    # seen 3 times
    "^": 0.82     # seen 3 times
    "'": 0.83     # seen 6 times
    "l": 0.83     # seen 6 times
    "n": 0.83     # seen 5 times
    " ": 0.84     # seen 3 times
    "f": 0.89     # seen 5 times
    ".": 0.90     # seen 3 times
    "e": 0.93     # seen 3 times
    ")": 0.94     # seen 3 times
    ">": 0.94     # seen once
    "»": 0.94     # seen 2 times
  "z":            # printed 484 times
    "s": 0.38     # seen 20 times
    "x": 0.42     # seen 5 times
    "r": 0.45     # seen 6 times
    "/": 0.48     # seen 5 times
    "a": 0.53     # seen 3 times
    " ": 0.55     # seen 3 times
    "": 0.56      # seen 6 times
    "i": 0.56     # seen 2 times
    "y": 0.59     # seen 2 times
    "v": 0.65     # seen 2 times
    "2": 0.67     # seen once
    "7": 0.67     # seen once
    "»": 0.67     # seen once
    "¿": 0.72     # seen once
    "n": 0.76     # seen once
    ".": 0.82     # seen once
    "g": 0.82     # seen once
  "â":            # printed 5 times
    "d": 0.58     # seen once
  "ç":            # printed once
    "g": 0.52     # seen once
  "é":            # printed 20 times
    "6": 0.44     # seen 2 times
    "s": 0.59     # seen once
    "": 0.63      # seen 2 times
  "ó":            # printed once
    " ": 0.58     # seen once
  "ô":            # printed 5 times
    "t": 0.56     # seen once
    "": 0.70      # seen once
  "ú":            # printed once
    "n": 0.58     # seen once
  "ʻ":            # printed once
    "'": 0.62     # seen once
  "":             # specks among 1,103,050 letters
    " ": 0.71     # seen 748 times
    "-": 0.71     # seen 482 times
    "- ": 0.75    # seen 877 times
    "i": 0.77     # seen 872 times
    ".": 0.80     # seen 375 times
    "l": 0.81     # seen 619 times
    "t": 0.85     # seen 378 times
    "s": 0.87     # seen 321 times
    "e": 0.89     # seen 261 times
    "r": 0.90     # seen 239 times
    "'": 0.92     # seen 136 times
    "a": 0.92     # seen 192 times
    "f": 0.92     # seen 115 times
  " ":            # printed 225,144 times
    "": 0.48      # seen 2,007 times
    ". ": 0.63    # seen 530 times
    " '": 0.68    # seen 325 times
    ", ": 0.68    # seen 322 times
    "'": 0.69     # seen 273 times
    "' ": 0.70    # seen 286 times
    "-": 0.71     # seen 231 times
    ".": 0.73     # seen 165 times
    "i": 0.82     # seen 78 times
    "l": 0.83     # seen 60 times
    " ,": 0.86    # seen 52 times
    ",": 0.88     # seen 35 times
    "e": 0.88     # seen 49 times
    "t": 0.88     # seen 42 times
    "a": 0.89     # seen 42 times
    "o": 0.90     # seen 32 times
    "~": 0.92     # seen 30 times
    "r": 0.93     # seen 22 times
    "b": 0.94     # seen 29 times
    "n": 0.95     # seen 26 times
    " ' ": 0.97   # seen 21 times
  "!":            # printed 65 times
    "": 0.16      # seen 35 times
    "t": 0.41     # seen 4 times
    "1": 0.48     # seen 2 times
  "\"":           # printed 543 times
    "": 0.35      # seen 21 times
    "'": 0.39     # seen 17 times
    "!": 0.78     # seen once
    ",": 0.78     # seen once
    "2": 0.78     # seen once
    "a": 0.78     # seen once
    "i": 0.78     # seen once
    "p": 0.78     # seen once
    "t": 0.78     # seen once
    "u": 0.78     # seen once
    "�": 0.78     # seen once
  "&":            # printed 16 times
    "s": 0.63     # seen once
  "'":            # printed 2,092 times
    "": 0.32      # seen 98 times
    " ": 0.43     # seen 25 times
    "\"": 0.65    # seen 4 times
    "e": 0.66     # seen 5 times
    ",": 0.67     # seen 4 times
    "*": 0.68     # seen 2 times
    "t": 0.71     # seen 4 times
    "1": 0.72     # seen 2 times
    "a": 0.72     # seen 3 times
    "f": 0.73     # seen 2 times
    "n": 0.73     # seen 2 times
    "0": 0.74     # seen 2 times
    "-": 0.79     # seen 2 times
    "q": 0.79     # seen 2 times
    "s": 0.79     # seen 2 times
    "8": 0.81     # seen once
    "o": 0.85     # seen once
    "!": 0.89     # seen once
    "5": 0.89     # seen once
    "d": 0.89     # seen once
    "i": 0.89     # seen once
    "l": 0.89     # seen once
    "u": 0.89     # seen once
    "w": 0.89     # seen once
  "(":            # printed 323 times
    "f": 0.53     # seen 2 times
    "t": 0.56     # seen 2 times
    "": 0.57      # seen 2 times
    "i": 0.67     # seen once
    "o": 0.76     # seen once
  ")":            # printed 292 times
    "": 0.50      # seen 4 times
    "!": 0.67     # seen once
    ",": 0.67     # seen once
    "^": 0.67     # seen once
    "i": 0.67     # seen once
    "j": 0.67     # seen once
    "»": 0.67     # seen once
    "l": 0.76     # seen once
  ",":            # printed 20,581 times
    "": 0.39      # seen 416 times
    ".": 0.39     # seen 357 times
    ";": 0.62     # seen 58 times
    "i": 0.73     # seen 19 times
    "s": 0.74     # seen 18 times
    "'": 0.82     # seen 7 times
    "l": 0.82     # seen 9 times
    "t": 0.84     # seen 7 times
    " ": 0.85     # seen 4 times
    ")": 0.89     # seen 4 times
    "e": 0.90     # seen 4 times
    "1": 0.91     # seen 4 times
    "n": 0.91     # seen 4 times
    "4": 0.92     # seen 3 times
    "o": 0.93     # seen 3 times
    "-": 0.94     # seen 3 times
    "a": 0.94     # seen 3 times
    "}": 0.94     # seen 2 times
  "-":            # printed 3,281 times
    " ": 0.36     # seen 89 times
    ".": 0.42     # seen 66 times
    "": 0.43      # seen 56 times
    "~": 0.70     # seen 5 times
    "i": 0.75     # seen 4 times
    "o": 0.76     # seen 3 times
    "a": 0.83     # seen 2 times
    "b": 0.83     # seen 2 times
    "l": 0.83     # seen 2 times
    "n": 0.83     # seen 2 times
    "s": 0.83     # seen 2 times
    "'": 0.92     # seen once
    ",": 0.92     # seen once
    "4": 0.92     # seen once
    "5": 0.92     # seen once
    "c": 0.92     # seen once
    "d": 0.92     # seen once
    "e": 0.92     # seen once
    "m": 0.92     # seen once
    "z": 0.92     # seen once
  ".":            # printed 6,543 times
    "": 0.28      # seen 338 times
    ",": 0.41     # seen 101 times
    " ": 0.53     # seen 27 times
    "i": 0.67     # seen 11 times
    "-": 0.70     # seen 7 times
    "t": 0.70     # seen 7 times
    "l": 0.71     # seen 5 times
    "'": 0.77     # seen 4 times
    ":": 0.78     # seen 4 times
    ";": 0.80     # seen 5 times
    "f": 0.81     # seen 2 times
    "1": 0.84     # seen 2 times
    ">": 0.93     # seen once
    "^": 0.93     # seen once
    "n": 0.93     # seen once
    "y": 0.93     # seen once
    "¡": 0.93     # seen once
  "/":            # printed 28 times
    "": 0.32      # seen 11 times
  "0":            # printed 974 times
    "o": 0.39     # seen 20 times
    "9": 0.50     # seen 7 times
    "1": 0.57     # seen 3 times
    "m": 0.59     # seen 2 times
    " ": 0.60     # seen 3 times
    "t": 0.61     # seen 2 times
    "": 0.62      # seen 5 times
    ")": 0.70     # seen 2 times
    "c": 0.71     # seen 3 times
    "i": 0.72     # seen 2 times
    "b": 0.74     # seen once
    "w": 0.76     # seen 2 times
    "'": 0.79     # seen 2 times
    ">": 0.80     # seen once
    "»": 0.80     # seen once
    "l": 0.81     # seen once
    "d": 0.83     # seen once
    "n": 0.84     # seen once
    "s": 0.84     # seen once
    "u": 0.84     # seen once
    "@": 0.92     # seen once
    "e": 0.92     # seen once
  "0l":           # printed 103 times
    "01": 0.17    # seen 80 times
    "01.": 0.64   # seen 3 times
  "1":            # printed 1,276 times
    "i": 0.30     # seen 70 times
    "l": 0.32     # seen 51 times
    "h": 0.55     # seen 4 times
    "t": 0.56     # seen 6 times
    "": 0.57      # seen 7 times
    "!": 0.58     # seen 2 times
    "u": 0.59     # seen 3 times
    " ": 0.75     # seen 2 times
    "7": 0.75     # seen 0 times
    ".": 0.78     # seen once
    "f": 0.80     # seen once
    "3": 0.81     # seen 2 times
    "4": 0.82     # seen once
    "k": 0.82     # seen once
    "j": 0.83     # seen 3 times
    "e": 0.85     # seen 2 times
    "y": 0.85     # seen once
    "6": 0.86     # seen once
    "r": 0.87     # seen once
    "î": 0.87     # seen once
    "ï": 0.87     # seen once
    "m": 0.90     # seen once
    "a": 0.94     # seen once
    ",": 0.95     # seen once
  "10":           # printed 172 times
    "lo": 0.50    # seen 14 times
  "2":            # printed 788 times
    "¿": 0.47     # seen 6 times
    "": 0.48      # seen 12 times
    ".": 0.50     # seen 4 times
    "j": 0.53     # seen 5 times
    "a": 0.54     # seen 4 times
    "t": 0.54     # seen 2 times
    "1": 0.56     # seen 3 times
    "3": 0.56     # seen 2 times
    "i": 0.62     # seen 3 times
    "?": 0.66     # seen 2 times
    "'": 0.73     # seen once
    "9": 0.83     # seen once
    "d": 0.83     # seen once
    "_": 0.87     # seen once
    "0": 0.91     # seen once
    "l": 0.91     # seen once
    "o": 0.91     # seen once
  "3":            # printed 454 times
    "": 0.43      # seen 7 times
    ".": 0.48     # seen 5 times
    "1": 0.51     # seen 4 times
    "5": 0.53     # seen 3 times
    "8": 0.53     # seen 3 times
    "a": 0.55     # seen 3 times
    "i": 0.56     # seen 2 times
    "w": 0.56     # seen 2 times
    "~": 0.59     # seen 3 times
    "-": 0.66     # seen once
    "b": 0.66     # seen 2 times
    "f": 0.66     # seen once
    "z": 0.66     # seen 2 times
    "s": 0.68     # seen 2 times
    "4": 0.70     # seen once
    ":": 0.74     # seen 2 times
    "n": 0.76     # seen once
    "j": 0.77     # seen once
    "t": 0.79     # seen once
    "í": 0.79     # seen once
    "p": 0.83     # seen once
    "y": 0.83     # seen once
    "2": 0.87     # seen once
    "'": 0.89     # seen once
  "4":            # printed 358 times
    "1": 0.36     # seen 10 times
    " ": 0.39     # seen 5 times
    "": 0.40      # seen 7 times
    ".": 0.58     # seen 2 times
    "~": 0.59     # seen 2 times
    "m": 0.65     # seen once
    "(": 0.71     # seen once
    "t": 0.77     # seen once
    "d": 0.78     # seen once
    "2": 0.80     # seen once
    "i": 0.82     # seen once
    "k": 0.85     # seen once
    "w": 0.86     # seen once
    "a": 0.87     # seen once
    "q": 0.87     # seen once
  "5":            # printed 513 times
    "6": 0.34     # seen 18 times
    "": 0.42      # seen 13 times
    "s": 0.42     # seen 11 times
    "i": 0.50     # seen 7 times
    "t": 0.51     # seen 3 times
    ">": 0.53     # seen 3 times
    "b": 0.54     # seen 3 times
    "a": 0.57     # seen 2 times
    "j": 0.61     # seen 2 times
    "8": 0.62     # seen 2 times
    "o": 0.63     # seen 2 times
    "1": 0.64     # seen 2 times
    "~": 0.64     # seen 2 times
    "3": 0.65     # seen once
    ",": 0.67     # seen once
    ".": 0.67     # seen once
    "d": 0.69     # seen 3 times
    "\"": 0.72    # seen once
    "r": 0.73     # seen 2 times
    "'": 0.76     # seen once
    "»": 0.76     # seen once
    "k": 0.78     # seen once
    "u": 0.78     # seen once
    "ï": 0.78     # seen once
    "ö": 0.78     # seen once
    ";": 0.84     # seen once
    "f": 0.86     # seen once
    "0": 0.88     # seen once
  "5l":           # printed 18 times
    "51": 0.38    # seen 13 times
  "6":            # printed 380 times
    "0": 0.29     # seen 18 times
    "g": 0.41     # seen 10 times
    "5": 0.44     # seen 4 times
    "c": 0.45     # seen 6 times
    "i": 0.45     # seen 8 times
    "1": 0.46     # seen 7 times
    "": 0.48      # seen 7 times
    " ": 0.50     # seen 2 times
    "8": 0.52     # seen 2 times
    "s": 0.53     # seen 3 times
    "b": 0.54     # seen 2 times
    "fi": 0.61    # seen 5 times
    "m": 0.62     # seen 2 times
    "$": 0.66     # seen once
    "o": 0.66     # seen 3 times
    "ï": 0.66     # seen once
    "k": 0.72     # seen once
    "e": 0.74     # seen once
    "«": 0.75     # seen once
    ">": 0.76     # seen once
    "f": 0.76     # seen once
    "l": 0.76     # seen once
    "u": 0.76     # seen once
    "v": 0.76     # seen once
    "•": 0.76     # seen once
    "(": 0.87     # seen once
    ";": 0.87     # seen once
    "3": 0.88     # seen once
  "7":            # printed 270 times
    "~": 0.48     # seen 3 times
    ",": 0.62     # seen once
    "j": 0.64     # seen 2 times
    "l": 0.67     # seen 2 times
    "t": 0.69     # seen once
    "y": 0.71     # seen once
    "": 0.72      # seen once
  "8":            # printed 498 times
    "s": 0.39     # seen 18 times
    "6": 0.45     # seen 5 times
    "b": 0.48     # seen 5 times
    " ": 0.56     # seen 2 times
    "": 0.58      # seen 2 times
    "3": 0.65     # seen 0 times
    "?": 0.67     # seen once
    "€": 0.67     # seen once
    "h": 0.68     # seen once
    "»": 0.71     # seen once
    "d": 0.74     # seen once
    "f": 0.75     # seen once
    "t": 0.75     # seen once
    "1": 0.77     # seen once
    "o": 0.80     # seen once
    "a": 0.81     # seen once
    "5": 0.88     # seen once
  "9":            # printed 281 times
    "0": 0.32     # seen 15 times
    "1": 0.44     # seen 4 times
    "": 0.55      # seen 4 times
    "d": 0.56     # seen 2 times
    "2": 0.68     # seen once
    "3": 0.69     # seen once
    "v": 0.69     # seen once
    "~": 0.69     # seen once
    ",": 0.73     # seen once
    "i": 0.74     # seen once
    "o": 0.77     # seen once
    "u": 0.77     # seen once
    "j": 0.78     # seen once
    "'": 0.83     # seen once
    "a": 0.84     # seen once
    "p": 0.85     # seen once
  ":":            # printed 317 times
    "": 0.37      # seen 12 times
    ";": 0.57     # seen 3 times
    ",": 0.65     # seen once
    "o": 0.65     # seen once
    "t": 0.65     # seen once
    "*": 0.74     # seen once
    "-": 0.74     # seen once
    "j": 0.74     # seen once
  ";":            # printed 424 times
    ",": 0.26     # seen 27 times
    "": 0.31      # seen 23 times
    "*": 0.54     # seen 4 times
    ".": 0.54     # seen 2 times
    "i": 0.57     # seen 2 times
    "-": 0.58     # seen 3 times
    "1": 0.68     # seen once
    "\\": 0.68    # seen once
    "f": 0.68     # seen once
    "o": 0.68     # seen once
    "¡": 0.68     # seen once
    " ": 0.77     # seen once
    "'": 0.77     # seen once
    ":": 0.77     # seen once
    "l": 0.77     # seen once
  "?":            # printed 87 times
    "": 0.43      # seen 4 times
    "«": 0.59     # seen once
    "~": 0.64     # seen once
    ":": 0.68     # seen once
    "l": 0.68     # seen once
    "o": 0.68     # seen once
  "^":            # printed once
    "": 0.62      # seen once
  "_":            # printed 183 times
    "": 0.06      # seen 154 times
    "~": 0.33     # seen 13 times
    "m": 0.50     # seen 3 times
    "j": 0.54     # seen 2 times
    "t": 0.54     # seen 2 times
    "!": 0.68     # seen once
    "'": 0.68     # seen once
    ",": 0.68     # seen once
    ".": 0.68     # seen once
    "6": 0.68     # seen once
    "d": 0.68     # seen once
    "f": 0.68     # seen once
    "g": 0.68     # seen once
    "y": 0.68     # seen once
  "£":            # printed 230 times
    "�": 0.18     # seen 89 times
    "": 0.30      # seen 28 times
    "~": 0.40     # seen 7 times
    "t": 0.52     # seen 3 times
    "x": 0.53     # seen 3 times
    "0": 0.62     # seen 2 times
    ":": 0.62     # seen 2 times
    "f": 0.62     # seen 2 times
    "*": 0.65     # seen once
    "¿": 0.65     # seen once
    "2": 0.74     # seen once
    "6": 0.74     # seen once
    ";": 0.74     # seen once
    "[": 0.74     # seen once
    "g": 0.74     # seen once
    "m": 0.74     # seen once
  "¼":            # printed 8 times
    "": 0.33      # seen 3 times
    "j": 0.38     # seen 2 times
    "1": 0.69     # seen once
    "i": 0.69     # seen once
    "l": 0.69     # seen once
  "½":            # printed 26 times
    "": 0.23      # seen 10 times
    "j": 0.28     # seen 7 times
    "4": 0.42     # seen 2 times
    " ": 0.44     # seen 2 times
    "i": 0.56     # seen once
    "5": 0.58     # seen once
    "d": 0.60     # seen once
    "£": 0.63     # seen once
    "*": 0.65     # seen once
  "¾":            # printed 5 times
    "": 0.38      # seen 2 times
    " ": 0.53     # seen once
    "j": 0.53     # seen once
    "i": 0.63     # seen once
  "–":            # printed 33 times
    "-": 0.20     # seen 26 times
    "": 0.38      # seen 5 times
    "b": 0.64     # seen once
    "l": 0.64     # seen once
  "—":            # printed 12 times
    "-": 0.19     # seen 12 times
  "⅛":            # printed 2 times
    " ": 0.56     # seen once
    "j": 0.56     # seen once
  "⅜":            # printed once
    "": 0.52      # seen once
