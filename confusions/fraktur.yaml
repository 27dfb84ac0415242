# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   de-fraktur: Neue Zürcher Zeitung ground truth by Ströbel and Clematide, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY-NC 4.0)
#   de-nzz: Neue Zürcher Zeitung ground truth by Ströbel and Clematide (CC BY-NC 4.0)
#   de-dta: Deutsches Textarchiv, as packaged for HIPE-OCRepair 2026 (CC BY-SA 4.0)
#   de-grenzboten: CIS, LMU Munich (Apache 2.0)
# Learned from 98,038 corrected words, with 10,381 misreadings.
description: "German newspapers and books in Fraktur"
extends: ["english"]
language: "de"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 29,529 times
    "äa": 0.63    # seen 25 times
    "o": 0.66     # seen 35 times
    "aä": 0.67    # seen 21 times
    "g": 0.67     # seen 28 times
    "«": 0.68     # seen 40 times
    "»": 0.74     # seen 19 times
    "u": 0.75     # seen 11 times
    "i": 0.77     # seen 14 times
    "n": 0.77     # seen 15 times
    "-": 0.80     # seen 5 times
    "ü": 0.80     # seen 9 times
    "e": 0.81     # seen 5 times
    "k": 0.82     # seen 4 times
    "r": 0.83     # seen 6 times
    "l": 0.86     # seen 5 times
    "t": 0.86     # seen 5 times
    "s": 0.87     # seen 4 times
    "m": 0.90     # seen 7 times
    "q": 0.91     # seen 4 times
    "^": 0.94     # seen 2 times
    "c": 0.96     # seen 2 times
    "z": 0.97     # seen 2 times
    " ": 0.98     # seen once
    "": 1.00      # seen 6 times
    ".": 1.00     # seen once
    "1": 1.00     # seen 0 times
    "b": 1.00     # seen once
    "h": 1.00     # seen once
    "ii": 1.00    # seen 0 times
    "j": 1.00     # seen 0 times
    "p": 1.00     # seen once
    "v": 1.00     # seen once
    "~": 1.00     # seen 0 times
  "ae":           # printed 49 times
    "oe": 0.43    # seen 0 times
    "ee": 0.47    # seen 0 times
  "aff":          # printed 101 times
    "as": 0.51    # seen 0 times
  "afr":          # printed 15 times
    "ast": 0.47   # seen 8 times
  "ar":           # printed 2,416 times
    "m": 0.84     # seen 0 times
  "as":           # printed 2,052 times
    "m": 0.77     # seen 0 times
  "ass":          # printed 455 times
    "aff": 0.41   # seen 20 times
  "b":            # printed 10,566 times
    "d": 0.53     # seen 58 times
    "h": 0.58     # seen 29 times
    "v": 0.62     # seen 25 times
    "k": 0.64     # seen 12 times
    "l": 0.65     # seen 14 times
    "t": 0.68     # seen 10 times
    "s": 0.74     # seen 6 times
    "w": 0.78     # seen 7 times
    "": 0.81      # seen 8 times
    "r": 0.87     # seen once
    "p": 0.88     # seen 2 times
    "i": 0.89     # seen 2 times
    "lo": 0.91    # seen 0 times
    "e": 0.92     # seen once
    "j": 0.92     # seen once
    "li": 0.92    # seen 0 times
    "ll": 0.92    # seen 0 times
    "u": 0.92     # seen 0 times
    "«": 0.92     # seen 4 times
    "o": 0.93     # seen 0 times
    "»": 0.94     # seen 3 times
    "f": 0.95     # seen 0 times
    "8": 0.96     # seen once
    "-": 0.97     # seen 0 times
    "3": 0.97     # seen 0 times
    "6": 0.98     # seen 0 times
    "m": 0.98     # seen 0 times
    "~": 0.98     # seen 0 times
    "!": 0.99     # seen 0 times
  "ben":          # printed 1,168 times
    "bm": 0.57    # seen 12 times
  "bes":          # printed 613 times
    "«rs": 0.77   # seen 3 times
  "bl":           # printed 484 times
    "m": 0.66     # seen 0 times
    "ld": 0.70    # seen 0 times
    "lol": 0.70   # seen 0 times
  "c":            # printed 16,189 times
    "e": 0.48     # seen 70 times
    "t": 0.57     # seen 26 times
    "i": 0.65     # seen 13 times
    "o": 0.67     # seen 4 times
    "r": 0.67     # seen 10 times
    "": 0.71      # seen 24 times
    "l": 0.72     # seen 10 times
    "k": 0.77     # seen 5 times
    "g": 0.80     # seen 2 times
    "s": 0.83     # seen 6 times
    "d": 0.85     # seen 4 times
    "h": 0.92     # seen once
    "«": 0.93     # seen 3 times
    "ä": 0.94     # seen once
    " ": 0.95     # seen once
    "a": 0.95     # seen 0 times
    "n": 0.96     # seen 0 times
    "u": 0.96     # seen 0 times
    "p": 0.97     # seen 0 times
    "6": 0.98     # seen 0 times
    "b": 0.98     # seen 0 times
    "m": 0.98     # seen 0 times
    "v": 0.98     # seen 0 times
    "(": 0.99     # seen 0 times
    "0": 0.99     # seen 0 times
    "f": 0.99     # seen 0 times
    "q": 0.99     # seen 0 times
    "'": 1.00     # seen 0 times
    "-": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "j": 1.00     # seen 0 times
    "è": 1.00     # seen 0 times
  "ce":           # printed 89 times
    "ee": 0.32    # seen 9 times
  "ch":           # printed 14,834 times
    "»": 0.75     # seen 12 times
    "eb": 0.92    # seen once
  "co":           # printed 140 times
    "eo": 0.28    # seen 16 times
  "ct":           # printed 51 times
    "et": 0.27    # seen 10 times
  "cu":           # printed 21 times
    "en": 0.54    # seen once
  "d":            # printed 27,824 times
    "b": 0.49     # seen 139 times
    "v": 0.54     # seen 62 times
    "t": 0.58     # seen 53 times
    "k": 0.73     # seen 7 times
    "h": 0.74     # seen 21 times
    "l": 0.74     # seen 7 times
    "s": 0.75     # seen 6 times
    "p": 0.77     # seen 9 times
    "r": 0.78     # seen 6 times
    "a": 0.81     # seen 5 times
    "ä": 0.82     # seen 6 times
    "i": 0.83     # seen 16 times
    "»": 0.85     # seen 12 times
    "o": 0.87     # seen 6 times
    "": 0.88      # seen 10 times
    "5": 0.89     # seen 2 times
    "u": 0.89     # seen once
    "6": 0.90     # seen 2 times
    "j": 0.91     # seen 2 times
    "e": 0.93     # seen once
    "ö": 0.93     # seen 6 times
    "^": 0.94     # seen 2 times
    "cl": 0.94    # seen 0 times
    "y": 0.94     # seen 2 times
    "n": 0.95     # seen 0 times
    "z": 0.95     # seen 2 times
    "il": 0.96    # seen 0 times
    "1": 0.97     # seen 0 times
    "c": 0.97     # seen 0 times
    "f": 0.97     # seen once
    ".": 0.98     # seen 0 times
    "4": 0.98     # seen 0 times
    "fc": 0.98    # seen 6 times
    " ": 0.99     # seen 0 times
    "¿": 0.99     # seen 0 times
    ")": 1.00     # seen 0 times
    "]": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
  "der":          # printed 5,001 times
    "da": 0.88    # seen 4 times
  "dl":           # printed 263 times
    "di": 0.56    # seen 0 times
  "e":            # printed 91,239 times
    "c": 0.45     # seen 1,127 times
    "r": 0.58     # seen 283 times
    "«": 0.62     # seen 230 times
    "t": 0.63     # seen 155 times
    "i": 0.74     # seen 37 times
    "o": 0.74     # seen 21 times
    "k": 0.75     # seen 40 times
    "s": 0.78     # seen 40 times
    "»": 0.84     # seen 29 times
    "": 0.87      # seen 46 times
    "-": 0.90     # seen 15 times
    ",": 0.91     # seen 17 times
    ".": 0.92     # seen 8 times
    "l": 0.92     # seen 10 times
    "'": 0.97     # seen 4 times
    "d": 0.98     # seen 5 times
    " ": 1.00     # seen 2 times
    "\"": 1.00    # seen once
    "#": 1.00     # seen once
    "1": 1.00     # seen 0 times
    "6": 1.00     # seen 0 times
    "a": 1.00     # seen 3 times
    "b": 1.00     # seen once
    "f": 1.00     # seen once
    "g": 1.00     # seen 4 times
    "h": 1.00     # seen once
    "m": 1.00     # seen 2 times
    "n": 1.00     # seen 3 times
    "p": 1.00     # seen once
    "u": 1.00     # seen once
    "v": 1.00     # seen once
    "w": 1.00     # seen once
  "ee":           # printed 234 times
    "oo": 0.61    # seen 0 times
  "ele":          # printed 363 times
    "clc": 0.54   # seen 8 times
  "em":           # printed 2,239 times
    "cin": 0.67   # seen 5 times
    "en,": 0.81   # seen 3 times
  "en":           # printed 21,362 times
    "m": 0.66     # seen 68 times
    "eit": 0.72   # seen 11 times
    "c»": 0.77    # seen 11 times
    "«»": 0.81    # seen 6 times
    "r»": 0.82    # seen 6 times
    "«": 0.83     # seen 8 times
    "est": 0.84   # seen 7 times
    "a": 0.93     # seen 5 times
    "eil": 0.95   # seen 5 times
    "eis": 1.00   # seen 0 times
  "er":           # printed 19,154 times
    "«": 0.67     # seen 37 times
    "tt": 0.79    # seen 9 times
    "ci": 0.96    # seen 0 times
    "»": 0.96     # seen 4 times
  "ere":          # printed 1,195 times
    "oro": 0.71   # seen 0 times
  "es":           # printed 6,398 times
    "er": 0.60    # seen 16 times
    "etz": 0.82   # seen 4 times
  "ese":          # printed 1,138 times
    "csc": 0.59   # seen 6 times
  "ess":          # printed 371 times
    "efl": 0.59   # seen 4 times
  "ew":           # printed 596 times
    "civ": 0.65   # seen 4 times
  "f":            # printed 8,958 times
    "s": 0.33     # seen 391 times
    "k": 0.65     # seen 21 times
    "i": 0.68     # seen 10 times
    "j": 0.73     # seen 6 times
    "l": 0.73     # seen 4 times
    "": 0.76      # seen 16 times
    "-": 0.76     # seen 4 times
    "g": 0.81     # seen 4 times
    "z": 0.86     # seen 4 times
    "t": 0.87     # seen 0 times
    "ß": 0.88     # seen once
    "e": 0.89     # seen once
    "p": 0.89     # seen 0 times
    "r": 0.90     # seen 0 times
    "1": 0.91     # seen 0 times
    "d": 0.91     # seen 0 times
    "'": 0.92     # seen once
    "(": 0.92     # seen 0 times
    "~": 0.93     # seen 0 times
    "b": 0.94     # seen 0 times
    "h": 0.94     # seen 0 times
    "v": 0.94     # seen 0 times
    "a": 0.95     # seen 2 times
    "c": 0.95     # seen 0 times
    "n": 0.95     # seen 0 times
    "4": 0.98     # seen 0 times
    "9": 0.98     # seen 0 times
    " ": 0.99     # seen 0 times
  "fen":          # printed 504 times
    "fm": 0.57    # seen 5 times
  "ff":           # printed 580 times
    "ss": 0.47    # seen 11 times
    "n": 0.65     # seen 0 times
    "s": 0.66     # seen 0 times
  "fi":           # printed 362 times
    "n": 0.59     # seen 0 times
    "b": 0.65     # seen 0 times
    "ë": 0.67     # seen 0 times
  "fl":           # printed 383 times
    "n": 0.61     # seen 0 times
    "b": 0.62     # seen 0 times
    "h": 0.63     # seen 0 times
  "fr":           # printed 1,208 times
    "st": 0.57    # seen 6 times
  "g":            # printed 17,719 times
    "z": 0.61     # seen 22 times
    "s": 0.62     # seen 31 times
    "c": 0.72     # seen 7 times
    "a": 0.74     # seen 18 times
    "h": 0.74     # seen 5 times
    ",": 0.77     # seen 14 times
    "-": 0.77     # seen 7 times
    "»": 0.79     # seen 4 times
    "t": 0.81     # seen 3 times
    "tz": 0.81    # seen 6 times
    "«": 0.83     # seen 8 times
    "": 0.84      # seen 10 times
    "l": 0.84     # seen 5 times
    "k": 0.86     # seen 3 times
    "q": 0.91     # seen 3 times
    "v": 0.91     # seen 3 times
    "cz": 0.92    # seen 3 times
    "e": 0.93     # seen 2 times
    "o": 0.94     # seen 2 times
    "w": 0.94     # seen 2 times
    " ": 0.95     # seen once
    "f": 0.95     # seen once
    "i": 0.96     # seen 2 times
    "?": 0.97     # seen once
    "b": 0.97     # seen once
    "p": 0.97     # seen 0 times
    "r": 0.97     # seen 0 times
    "j": 0.98     # seen 0 times
    "u": 0.98     # seen 0 times
    "x": 0.98     # seen once
    "ß": 0.98     # seen 0 times
    "'": 0.99     # seen 0 times
    "\"": 1.00    # seen 0 times
    "(": 1.00     # seen 0 times
    "0": 1.00     # seen 0 times
    "6": 1.00     # seen 0 times
    "9": 1.00     # seen once
    ";": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
  "ga":           # printed 839 times
    "oa": 0.66    # seen 0 times
  "h":            # printed 25,951 times
    "b": 0.54     # seen 94 times
    "k": 0.69     # seen 25 times
    "ss": 0.80    # seen 6 times
    ")": 0.83     # seen 5 times
    "y": 0.84     # seen 4 times
    "z": 0.85     # seen 5 times
    "": 0.88      # seen 10 times
    "li": 0.88    # seen 2 times
    "^": 0.89     # seen 3 times
    "d": 0.89     # seen 6 times
    "t": 0.89     # seen 4 times
    "f": 0.91     # seen 4 times
    "l": 0.92     # seen once
    "r": 0.92     # seen 2 times
    ",": 0.93     # seen 3 times
    "i": 0.94     # seen 0 times
    "s": 0.94     # seen once
    "g": 0.95     # seen 2 times
    "a": 0.96     # seen once
    "ll": 0.98    # seen once
    "e": 0.99     # seen 0 times
    "ii": 0.99    # seen 0 times
    "n": 0.99     # seen 0 times
    " ": 1.00     # seen 0 times
    "'": 1.00     # seen 0 times
    "1": 1.00     # seen 0 times
    "h~": 1.00    # seen 0 times
    "il": 1.00    # seen 0 times
    "it": 1.00    # seen 0 times
    "lt": 1.00    # seen 0 times
    "m": 1.00     # seen 0 times
    "o": 1.00     # seen 0 times
    "u": 1.00     # seen 0 times
  "ha":           # printed 2,665 times
    "lla": 0.82   # seen 0 times
  "he":           # printed 6,253 times
    "ile": 0.90   # seen 0 times
  "hi":           # printed 1,114 times
    "m": 0.78     # seen 0 times
  "i":            # printed 40,809 times
    "l": 0.54     # seen 138 times
    "t": 0.56     # seen 128 times
    "j": 0.58     # seen 132 times
    "k": 0.64     # seen 43 times
    "r": 0.73     # seen 27 times
    "": 0.77      # seen 41 times
    "s": 0.78     # seen 17 times
    "ä": 0.82     # seen 6 times
    "ü": 0.82     # seen 11 times
    "u": 0.84     # seen 7 times
    "!": 0.86     # seen 6 times
    "e": 0.86     # seen 6 times
    "h": 0.87     # seen 5 times
    "f": 0.88     # seen 11 times
    "n": 0.89     # seen 2 times
    "'": 0.95     # seen 5 times
    " ": 0.97     # seen 2 times
    "1": 1.00     # seen once
    "a": 1.00     # seen 2 times
    "c": 1.00     # seen once
    "d": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
    "|": 1.00     # seen 0 times
  "ic":           # printed 5,423 times
    "lo": 0.82    # seen 0 times
    "le": 0.83    # seen 0 times
  "ie":           # printed 8,588 times
    "lo": 0.83    # seen 0 times
  "il":           # printed 1,142 times
    "ü": 0.69     # seen 3 times
    "u": 0.72     # seen once
    "d": 0.73     # seen 0 times
  "ill":          # printed 265 times
    "dl": 0.58    # seen 0 times
    "id": 0.62    # seen 0 times
  "in":           # printed 8,547 times
    "m": 0.67     # seen 10 times
    "zn": 0.70    # seen 11 times
    "-": 0.87     # seen 0 times
    "iti": 0.87   # seen 0 times
  "is":           # printed 3,560 times
    "it": 0.79    # seen 0 times
    "la": 0.82    # seen 0 times
  "it":           # printed 3,377 times
    "ü": 0.78     # seen 3 times
  "ite":          # printed 535 times
    "lto": 0.65   # seen 0 times
  "j":            # printed 1,276 times
    "i": 0.22     # seen 99 times
    "f": 0.36     # seen 19 times
    "z": 0.54     # seen 5 times
    "s": 0.59     # seen 3 times
    "1": 0.67     # seen once
    "l": 0.69     # seen 0 times
    "t": 0.70     # seen 0 times
    "": 0.72      # seen 4 times
    "x": 0.85     # seen once
    "ü": 0.88     # seen once
  "k":            # printed 6,301 times
    "t": 0.53     # seen 34 times
    "l": 0.54     # seen 34 times
    "f": 0.68     # seen 6 times
    "r": 0.68     # seen 6 times
    "a": 0.76     # seen 2 times
    "ä": 0.78     # seen 4 times
    "s": 0.80     # seen 3 times
    "h": 0.81     # seen 2 times
    "i": 0.81     # seen 4 times
    "b": 0.83     # seen 2 times
    "": 0.87      # seen 3 times
    "e": 0.87     # seen 0 times
    "lc": 0.87    # seen 0 times
    "li": 0.87    # seen once
    " ": 0.88     # seen 0 times
    "«": 0.88     # seen 2 times
    "m": 0.89     # seen once
    "v": 0.89     # seen 0 times
    "x": 0.89     # seen 0 times
    "'": 0.90     # seen 0 times
    "k~": 0.90    # seen 0 times
    "lt": 0.90    # seen 0 times
    "u": 0.90     # seen 0 times
    "ic": 0.91    # seen 0 times
    "^": 0.94     # seen once
    "n": 0.94     # seen once
    "ü": 0.94     # seen once
    "!": 0.96     # seen 0 times
    ";": 0.96     # seen 0 times
  "l":            # printed 19,727 times
    "k": 0.52     # seen 65 times
    "t": 0.57     # seen 56 times
    "i": 0.58     # seen 59 times
    "f": 0.75     # seen 8 times
    "s": 0.82     # seen 11 times
    "": 0.86      # seen 20 times
    "u": 0.92     # seen 3 times
    "h": 0.93     # seen 2 times
    "^": 0.94     # seen 2 times
    "ß": 0.94     # seen 2 times
    "1": 0.95     # seen 2 times
    "g": 0.95     # seen once
    " ": 0.98     # seen once
    "!": 0.98     # seen 0 times
    "e": 0.98     # seen once
    "j": 0.98     # seen 0 times
    "'": 0.99     # seen once
    "d": 0.99     # seen 0 times
    "n": 0.99     # seen once
    "~": 0.99     # seen 0 times
    "ï": 0.99     # seen 0 times
    "-": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "]": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "i.": 1.00    # seen once
    "r": 1.00     # seen 0 times
    "|": 1.00     # seen 0 times
    "û": 1.00     # seen 0 times
  "lc":           # printed 460 times
    "k": 0.57     # seen 0 times
  "ld":           # printed 467 times
    "bl": 0.71    # seen 0 times
  "le":           # printed 3,517 times
    "io": 0.83    # seen 0 times
    "ic": 0.84    # seen 0 times
  "li":           # printed 3,380 times
    "u": 0.80     # seen once
    "h": 0.81     # seen 0 times
  "ll":           # printed 2,395 times
    "ff": 0.66    # seen 3 times
    "u": 0.68     # seen 2 times
    "v": 0.76     # seen 4 times
    "d": 0.78     # seen 0 times
    "h": 0.78     # seen 0 times
    "ii": 0.80    # seen 0 times
  "lo":           # printed 539 times
    "b": 0.71     # seen 0 times
  "m":            # printed 13,036 times
    "in": 0.47    # seen 127 times
    "ni": 0.52    # seen 77 times
    "n": 0.58     # seen 34 times
    "mi": 0.59    # seen 15 times
    "w": 0.62     # seen 17 times
    "i": 0.66     # seen 8 times
    "«": 0.67     # seen 25 times
    "rn": 0.69    # seen 7 times
    "t": 0.72     # seen 4 times
    "»": 0.72     # seen 15 times
    "u": 0.73     # seen 6 times
    "im": 0.74    # seen 7 times
    "ti": 0.74    # seen 3 times
    "nt": 0.75    # seen 11 times
    "r": 0.75     # seen 4 times
    "h": 0.81     # seen 4 times
    "nm": 0.81    # seen 2 times
    "a": 0.84     # seen 2 times
    "p": 0.84     # seen 4 times
    "tn": 0.85    # seen 4 times
    "l": 0.86     # seen 2 times
    "nr": 0.86    # seen 4 times
    "s": 0.86     # seen 2 times
    "nn": 0.87    # seen once
    "iii": 0.89   # seen once
    "": 0.91      # seen 4 times
    "iin": 0.91   # seen 0 times
    "mn": 0.91    # seen 0 times
    "rri": 0.91   # seen 0 times
    "ui": 0.91    # seen once
    "v": 0.92     # seen 2 times
    "x": 0.92     # seen once
    "ü": 0.92     # seen 2 times
    " ": 0.93     # seen 0 times
    "-": 0.93     # seen 0 times
    "mr": 0.93    # seen 0 times
    "o": 0.93     # seen once
    "ra": 0.93    # seen 0 times
    "rm": 0.93    # seen 0 times
    ".": 0.94     # seen 0 times
    "e": 0.94     # seen 0 times
    "f": 0.94     # seen 0 times
    "it": 0.94    # seen 0 times
    "iu": 0.94    # seen 0 times
    "~": 0.94     # seen 0 times
    ",": 0.96     # seen 0 times
    "al": 0.96    # seen 0 times
    "is": 0.96    # seen 0 times
    "j": 0.96     # seen 0 times
    "ai": 0.97    # seen 0 times
    "b": 0.97     # seen once
    "lu": 0.97    # seen 0 times
    "sn": 0.97    # seen 0 times
    "2": 0.99     # seen 0 times
    "d": 0.99     # seen 0 times
    "ns": 0.99    # seen 0 times
    "su": 0.99    # seen 0 times
    "ut": 0.99    # seen 0 times
    "1": 1.00     # seen 0 times
    "di": 1.00    # seen 0 times
    "ne": 1.00    # seen 0 times
  "ma":           # printed 1,630 times
    "tna": 0.76   # seen 0 times
  "me":           # printed 2,491 times
    "nte": 0.86   # seen 0 times
  "mil":          # printed 113 times
    "md": 0.51    # seen 0 times
  "mm":           # printed 1,069 times
    "nnn": 0.55   # seen 5 times
  "n":            # printed 56,125 times
    "u": 0.44     # seen 462 times
    "»": 0.51     # seen 307 times
    "«": 0.64     # seen 101 times
    "m": 0.65     # seen 60 times
    "o": 0.65     # seen 45 times
    "r": 0.67     # seen 56 times
    "a": 0.68     # seen 48 times
    "ü": 0.68     # seen 31 times
    "ii": 0.72    # seen 29 times
    "i": 0.73     # seen 34 times
    "t": 0.74     # seen 21 times
    "v": 0.74     # seen 20 times
    "l": 0.83     # seen 12 times
    "ti": 0.83    # seen 8 times
    "y": 0.83     # seen 10 times
    "": 0.87      # seen 26 times
    "f": 0.87     # seen 3 times
    "k": 0.87     # seen 8 times
    "h": 0.88     # seen 5 times
    "li": 0.89    # seen 4 times
    "nn": 0.90    # seen 10 times
    "w": 0.90     # seen 7 times
    ",": 0.92     # seen 15 times
    "tt": 0.93    # seen 3 times
    " ": 1.00     # seen 0 times
    "'": 1.00     # seen 0 times
    "-": 1.00     # seen once
    ".": 1.00     # seen 2 times
    "5": 1.00     # seen 0 times
    "b": 1.00     # seen once
    "c": 1.00     # seen once
    "d": 1.00     # seen 3 times
    "e": 1.00     # seen once
    "is": 1.00    # seen 0 times
    "p": 1.00     # seen once
    "ri": 1.00    # seen 0 times
    "s": 1.00     # seen 2 times
    "x": 1.00     # seen 0 times
  "na":           # printed 1,710 times
    "ra": 0.40    # seen 23 times
  "nd":           # printed 7,096 times
    "lld": 0.86   # seen once
    "ntl": 0.86   # seen 0 times
  "ne":           # printed 5,334 times
    "m": 0.78     # seen 4 times
    "tie": 0.89   # seen 0 times
  "nen":          # printed 1,454 times
    "nm": 0.57    # seen 9 times
  "ni":           # printed 2,087 times
    "m": 0.63     # seen 3 times
  "nn":           # printed 1,834 times
    "m": 0.73     # seen 0 times
  "nr":           # printed 163 times
    "m": 0.48     # seen 12 times
  "ns":           # printed 1,984 times
    "tts": 0.71   # seen 2 times
  "o":            # printed 12,991 times
    "e": 0.48     # seen 60 times
    "v": 0.55     # seen 39 times
    "s": 0.59     # seen 16 times
    "a": 0.66     # seen 17 times
    "»": 0.69     # seen 21 times
    "oö": 0.70    # seen 7 times
    "«": 0.73     # seen 12 times
    "d": 0.75     # seen 5 times
    "l": 0.77     # seen 6 times
    "b": 0.80     # seen 2 times
    "c": 0.80     # seen 3 times
    "n": 0.81     # seen 2 times
    "p": 0.81     # seen 6 times
    "q": 0.82     # seen 2 times
    "w": 0.85     # seen 3 times
    "y": 0.85     # seen 3 times
    "0": 0.86     # seen once
    "t": 0.87     # seen 2 times
    "^": 0.90     # seen once
    "x": 0.90     # seen once
    "": 0.92      # seen 6 times
    "i": 0.92     # seen once
    "u": 0.92     # seen once
    " ": 0.93     # seen 0 times
    ">": 0.94     # seen 2 times
    "é": 0.94     # seen once
    "6": 0.98     # seen 0 times
    ".": 1.00     # seen 0 times
  "off":          # printed 142 times
    "oil": 0.56   # seen 0 times
  "p":            # printed 3,920 times
    "v": 0.51     # seen 26 times
    "ss": 0.67    # seen 4 times
    "h": 0.68     # seen 3 times
    "d": 0.69     # seen 4 times
    "k": 0.69     # seen 6 times
    "r": 0.71     # seen 3 times
    "b": 0.73     # seen 5 times
    "": 0.80      # seen 3 times
    "n": 0.82     # seen once
    "t": 0.82     # seen once
    "f": 0.83     # seen 0 times
    "»": 0.84     # seen 5 times
    " ": 0.86     # seen 0 times
    "l": 0.86     # seen 0 times
    "s": 0.86     # seen once
    "l'": 0.88    # seen 0 times
    "u": 0.88     # seen 0 times
    ",": 0.89     # seen 0 times
    "-": 0.90     # seen 2 times
    "c": 0.90     # seen 0 times
    "i": 0.90     # seen 0 times
    "j": 0.90     # seen 0 times
    "í": 0.92     # seen 0 times
  "q":            # printed 84 times
    "o": 0.50     # seen 2 times
    "t": 0.50     # seen 2 times
    "a": 0.55     # seen once
    "j": 0.64     # seen once
    "": 0.79      # seen once
  "r":            # printed 39,945 times
    "t": 0.49     # seen 217 times
    "k": 0.57     # seen 62 times
    "i": 0.64     # seen 52 times
    "n": 0.67     # seen 47 times
    "e": 0.69     # seen 24 times
    "v": 0.72     # seen 19 times
    "m": 0.74     # seen 18 times
    "x": 0.74     # seen 12 times
    ",": 0.78     # seen 12 times
    "": 0.84      # seen 24 times
    "»": 0.84     # seen 10 times
    "l": 0.87     # seen 11 times
    "f": 0.90     # seen 2 times
    "w": 0.90     # seen 7 times
    ".": 0.91     # seen 3 times
    "«": 0.91     # seen 12 times
    "u": 0.94     # seen 5 times
    "a": 0.96     # seen 4 times
    "p": 0.97     # seen 2 times
    "b": 0.99     # seen once
    "c": 0.99     # seen 2 times
    "o": 0.99     # seen 2 times
    " ": 1.00     # seen once
    "'": 1.00     # seen 2 times
    "h": 1.00     # seen 0 times
    "j": 1.00     # seen once
    "li": 1.00    # seen 0 times
    "ll": 1.00    # seen 0 times
    "lt": 1.00    # seen 0 times
    "s": 1.00     # seen 2 times
    "t'": 1.00    # seen 0 times
    "~": 1.00     # seen 0 times
  "ra":           # printed 2,678 times
    "m": 0.81     # seen 0 times
  "re":           # printed 5,446 times
    "tt": 0.76    # seen 5 times
    "ic": 0.87    # seen once
    "m": 0.90     # seen 0 times
  "ren":          # printed 1,159 times
    "rm": 0.58    # seen 8 times
  "ri":           # printed 2,374 times
    "tt": 0.64    # seen 9 times
    "n": 0.71     # seen 2 times
    "il": 0.79    # seen 0 times
  "rm":           # printed 447 times
    "rra": 0.69   # seen 0 times
  "rn":           # printed 1,241 times
    "m": 0.46     # seen 21 times
  "rr":           # printed 548 times
    "n": 0.60     # seen 4 times
  "ru":           # printed 1,234 times
    "m": 0.62     # seen 7 times
  "s":            # printed 33,108 times
    "f": 0.41     # seen 467 times
    "«": 0.50     # seen 322 times
    "»": 0.50     # seen 224 times
    "e": 0.64     # seen 45 times
    "t": 0.69     # seen 33 times
    "ö": 0.71     # seen 43 times
    "-": 0.72     # seen 25 times
    "i": 0.72     # seen 33 times
    "l": 0.73     # seen 38 times
    "g": 0.74     # seen 12 times
    "?": 0.76     # seen 33 times
    "k": 0.76     # seen 13 times
    "a": 0.78     # seen 8 times
    "o": 0.80     # seen 7 times
    "r": 0.80     # seen 13 times
    "ü": 0.80     # seen 6 times
    "": 0.82      # seen 24 times
    "n": 0.83     # seen 7 times
    "j": 0.87     # seen 5 times
    "b": 0.88     # seen 3 times
    "z": 0.88     # seen 2 times
    ",": 0.90     # seen 9 times
    "d": 0.91     # seen 5 times
    "w": 0.92     # seen 2 times
    " ": 0.93     # seen 0 times
    "*": 0.94     # seen 3 times
    "c": 0.95     # seen 2 times
    "m": 0.95     # seen once
    "8": 0.98     # seen 5 times
    "#": 1.00     # seen 0 times
    "$": 1.00     # seen 0 times
    "&": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "3": 1.00     # seen 0 times
    "5": 1.00     # seen once
    "6": 1.00     # seen once
    "9": 1.00     # seen 0 times
    ";": 1.00     # seen once
    "h": 1.00     # seen 2 times
    "p": 1.00     # seen 2 times
    "q": 1.00     # seen 0 times
    "u": 1.00     # seen 0 times
    "v": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
    "é": 1.00     # seen 0 times
    "•": 1.00     # seen 0 times
  "se":           # printed 5,021 times
    "ft": 0.66    # seen 13 times
    "bo": 0.83    # seen 0 times
  "si":           # printed 2,810 times
    "st": 0.35    # seen 45 times
  "ss":           # printed 1,803 times
    "ff": 0.46    # seen 23 times
    "st": 0.51    # seen 22 times
    "si": 0.54    # seen 16 times
    "f": 0.64     # seen 6 times
  "sse":          # printed 1,075 times
    "ffe": 0.26   # seen 107 times
  "st":           # printed 5,786 times
    "ß": 0.73     # seen 5 times
  "t":            # printed 31,122 times
    "k": 0.50     # seen 114 times
    "l": 0.53     # seen 160 times
    "i": 0.56     # seen 100 times
    "r": 0.62     # seen 48 times
    "n": 0.76     # seen 13 times
    "f": 0.77     # seen 10 times
    "s": 0.77     # seen 9 times
    "e": 0.78     # seen 6 times
    "»": 0.80     # seen 10 times
    "": 0.81      # seen 33 times
    "d": 0.86     # seen 4 times
    "«": 0.89     # seen 6 times
    "h": 0.90     # seen 2 times
    "b": 0.91     # seen 4 times
    "g": 0.93     # seen 2 times
    "!": 0.94     # seen 4 times
    "c": 0.95     # seen 2 times
    ",": 0.97     # seen 3 times
    "u": 0.97     # seen 3 times
    " ": 1.00     # seen 0 times
    "'": 1.00     # seen 0 times
    "-": 1.00     # seen once
    ".": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "j": 1.00     # seen 2 times
    "~": 1.00     # seen 0 times
  "ta":           # printed 1,561 times
    "u": 0.76     # seen 0 times
  "te":           # printed 8,823 times
    "k": 0.87     # seen 4 times
  "ten":          # printed 2,819 times
    "tm": 0.58    # seen 17 times
    "t«": 0.77    # seen 3 times
  "th":           # printed 1,308 times
    "ch": 0.64    # seen 6 times
  "tr":           # printed 1,513 times
    "li": 0.75    # seen 0 times
  "ts":           # printed 1,125 times
    "to": 0.70    # seen once
  "tz":           # printed 1,044 times
    "h": 0.56     # seen 8 times
  "tze":          # printed 266 times
    "he": 0.42    # seen 9 times
  "tzt":          # printed 354 times
    "sst": 0.42   # seen 5 times
  "u":            # printed 20,456 times
    "n": 0.39     # seen 329 times
    "uü": 0.57    # seen 31 times
    "a": 0.60     # seen 29 times
    "li": 0.64    # seen 18 times
    "»": 0.65     # seen 32 times
    "l": 0.66     # seen 16 times
    "«": 0.66     # seen 37 times
    "i": 0.68     # seen 22 times
    "ll": 0.68    # seen 13 times
    "m": 0.72     # seen 20 times
    "ii": 0.75    # seen 10 times
    "il": 0.79    # seen 7 times
    "o": 0.80     # seen 4 times
    "e": 0.81     # seen 2 times
    "ti": 0.81    # seen 7 times
    "v": 0.82     # seen 4 times
    "h": 0.84     # seen 4 times
    "t": 0.85     # seen 4 times
    "s": 0.87     # seen 2 times
    "r": 0.88     # seen 7 times
    "f": 0.93     # seen once
    ",": 0.94     # seen 2 times
    "k": 0.94     # seen once
    "w": 0.95     # seen 3 times
    "": 0.97      # seen 3 times
    "d": 0.97     # seen 0 times
    "~": 0.98     # seen 0 times
    " ": 0.99     # seen 0 times
    ".": 0.99     # seen 0 times
    "'": 1.00     # seen 0 times
    "c": 1.00     # seen 0 times
    "ni": 1.00    # seen 0 times
  "un":           # printed 7,526 times
    "m": 0.68     # seen 9 times
    "nu": 0.71    # seen 4 times
  "ung":          # printed 2,642 times
    "img": 0.82   # seen 4 times
  "v":            # printed 5,008 times
    "b": 0.40     # seen 73 times
    "d": 0.54     # seen 24 times
    "o": 0.54     # seen 22 times
    "»": 0.58     # seen 15 times
    "p": 0.62     # seen 6 times
    "w": 0.64     # seen 4 times
    "r": 0.66     # seen 3 times
    "l": 0.68     # seen 5 times
    "k": 0.71     # seen 3 times
    "«": 0.74     # seen 3 times
    "": 0.75      # seen 5 times
    "a": 0.77     # seen 4 times
    "n": 0.78     # seen 3 times
    "t": 0.81     # seen once
    "y": 0.82     # seen once
    "\\": 0.83    # seen 0 times
    "i": 0.83     # seen 0 times
    " ": 0.84     # seen 0 times
    "h": 0.86     # seen 0 times
    "'": 0.87     # seen 0 times
    "-": 0.88     # seen 0 times
    "c": 0.88     # seen 0 times
    "e": 0.89     # seen 0 times
    "•": 0.95     # seen once
  "w":            # printed 8,364 times
    "m": 0.57     # seen 23 times
    "«": 0.62     # seen 23 times
    "iv": 0.67    # seen 25 times
    "v": 0.71     # seen 13 times
    "lv": 0.72    # seen 9 times
    "o": 0.77     # seen 4 times
    "": 0.78      # seen 6 times
    "y": 0.78     # seen 3 times
    "p": 0.79     # seen 2 times
    "tv": 0.80    # seen 11 times
    "n": 0.81     # seen 3 times
    "t": 0.85     # seen once
    "wv": 0.86    # seen 0 times
    "r": 0.87     # seen once
    "sv": 0.87    # seen once
    "vv": 0.87    # seen 0 times
    "»": 0.87     # seen 7 times
    "s": 0.88     # seen 0 times
    " ": 0.89     # seen 0 times
    "'": 0.89     # seen 2 times
    "\\": 0.89    # seen 0 times
    "vw": 0.89    # seen 0 times
    "f": 0.90     # seen once
    "i": 0.90     # seen 0 times
    "~": 0.90     # seen 0 times
    "*": 0.91     # seen once
    "av": 0.91    # seen 0 times
    "yv": 0.91    # seen 0 times
    "rv": 0.92    # seen 3 times
    "wy": 0.92    # seen 0 times
    "c": 0.94     # seen once
    "u": 0.94     # seen 0 times
    "h": 0.95     # seen 0 times
  "we":           # printed 2,910 times
    "ive": 0.57   # seen 22 times
    "ivc": 0.74   # seen 4 times
  "x":            # printed 176 times
    "r": 0.22     # seen 27 times
    "i": 0.46     # seen 9 times
    "k": 0.56     # seen once
    "j": 0.58     # seen 2 times
    "": 0.62      # seen 2 times
    "*": 0.70     # seen once
    "g": 0.73     # seen once
    ";": 0.81     # seen once
    "^": 0.84     # seen once
  "y":            # printed 510 times
    "p": 0.28     # seen 36 times
    "h": 0.32     # seen 18 times
    "v": 0.34     # seen 19 times
    "»": 0.48     # seen 5 times
    ",": 0.50     # seen 5 times
    "z": 0.54     # seen 3 times
    "g": 0.65     # seen once
    "j": 0.65     # seen 0 times
    "n": 0.66     # seen once
    "o": 0.66     # seen 2 times
    ".": 0.75     # seen once
    "a": 0.77     # seen once
    "u": 0.78     # seen once
    "d": 0.80     # seen once
  "z":            # printed 6,846 times
    "t": 0.52     # seen 30 times
    ",": 0.54     # seen 55 times
    "j": 0.54     # seen 24 times
    "»": 0.55     # seen 30 times
    "i": 0.56     # seen 25 times
    "r": 0.58     # seen 18 times
    "": 0.62      # seen 34 times
    ";": 0.66     # seen 5 times
    "a": 0.67     # seen 8 times
    "f": 0.69     # seen 5 times
    "l": 0.70     # seen 10 times
    "s": 0.72     # seen 5 times
    "y": 0.74     # seen 2 times
    "-": 0.77     # seen 2 times
    "x": 0.77     # seen 0 times
    "k": 0.79     # seen 3 times
    "h": 0.82     # seen 4 times
    "/": 0.83     # seen 0 times
    " ": 0.85     # seen 0 times
    "2": 0.86     # seen 0 times
    "7": 0.86     # seen 0 times
    "g": 0.86     # seen 4 times
    "n": 0.86     # seen once
    "v": 0.86     # seen 0 times
    "¿": 0.87     # seen 0 times
    "d": 0.89     # seen once
    ")": 0.90     # seen once
    ".": 0.90     # seen 0 times
    "e": 0.90     # seen 2 times
    "p": 0.90     # seen once
  "zu":           # printed 2,498 times
    "in": 0.58    # seen 6 times
  "ß":            # printed 2,106 times
    "tz": 0.59    # seen 13 times
    "f": 0.63     # seen 3 times
    "h": 0.66     # seen 3 times
    "b": 0.69     # seen once
    "st": 0.70    # seen 3 times
    "z": 0.76     # seen 2 times
    ")": 0.86     # seen once
    "n": 0.89     # seen once
    "s": 0.91     # seen once
    "-": 0.92     # seen once
    "g": 0.92     # seen once
    ";": 0.95     # seen 2 times
  "à":            # printed 5 times
    ",": 0.71     # seen once
    "1": 0.71     # seen once
  "â":            # printed once
    "l": 0.63     # seen once
  "ä":            # printed 3,009 times
    "ü": 0.52     # seen 17 times
    "ö": 0.57     # seen 11 times
    "i": 0.58     # seen 7 times
    "s": 0.62     # seen 7 times
    "c": 0.73     # seen 2 times
    "l": 0.73     # seen 5 times
    "": 0.80      # seen 3 times
    "u": 0.82     # seen once
    "ͤ": 0.82     # seen once
    "g": 0.85     # seen once
    ".": 0.90     # seen once
    "m": 0.90     # seen once
    "p": 0.93     # seen once
    "h": 0.94     # seen once
  "ç":            # printed 2 times
    "?": 0.63     # seen once
    "y": 0.63     # seen once
  "è":            # printed 4 times
    "ö": 0.49     # seen 2 times
    "&": 0.63     # seen once
  "é":            # printed 30 times
    "ö": 0.35     # seen 7 times
    "d": 0.45     # seen 3 times
    "ä": 0.50     # seen 2 times
    "5": 0.65     # seen once
    "c": 0.65     # seen once
    "i": 0.65     # seen once
    "o": 0.68     # seen once
    "ü": 0.68     # seen once
    "": 0.76      # seen 0 times
  "ë":            # printed 2 times
    "s": 0.63     # seen once
    "ö": 0.63     # seen once
  "î":            # printed once
    "": 0.75      # seen once
  "ô":            # printed once
    "g": 0.63     # seen once
    "": 0.82      # seen 0 times
  "ö":            # printed 1,573 times
    "b": 0.52     # seen 10 times
    "d": 0.56     # seen 6 times
    "e": 0.64     # seen 2 times
    "l": 0.66     # seen 2 times
    "ü": 0.69     # seen 2 times
    "i": 0.72     # seen 3 times
    "6": 0.73     # seen 0 times
    "h": 0.83     # seen once
    "-": 0.85     # seen once
    "p": 0.85     # seen once
    "5": 0.87     # seen once
    "m": 0.89     # seen once
    "": 0.91      # seen once
    "ä": 0.92     # seen once
    "a": 0.95     # seen once
  "ü":            # printed 3,703 times
    "ii": 0.42    # seen 40 times
    "s": 0.59     # seen 7 times
    "l": 0.65     # seen 5 times
    "a": 0.69     # seen 3 times
    "t": 0.71     # seen 5 times
    "ä": 0.71     # seen 3 times
    "i": 0.72     # seen 5 times
    "n": 0.74     # seen 4 times
    "ö": 0.84     # seen 2 times
    "x": 0.87     # seen once
    "b": 0.90     # seen once
    "m": 0.93     # seen once
    "»": 0.93     # seen 3 times
  "ürc":          # printed 51 times
    "mc": 0.61    # seen 3 times
  "ƨ":            # printed once
    "z": 0.63     # seen once
  "δ":            # printed 2 times
    "a": 0.66     # seen once
    "i": 0.66     # seen once
  "ω":            # printed once
    "q": 0.63     # seen once
  "ꝛ":            # printed 4 times
    "2": 0.62     # seen once
    "e": 0.62     # seen once
    "i": 0.62     # seen once
    "o": 0.62     # seen once
  "":             # specks among 541,862 letters
    "s": 0.80     # seen 121 times
    " ": 0.82     # seen 136 times
    "t": 0.83     # seen 93 times
    "-": 0.86     # seen 47 times
    "i": 0.88     # seen 58 times
    "l": 0.89     # seen 60 times
    "e": 0.96     # seen 18 times
    "r": 0.98     # seen 21 times
    ".": 0.99     # seen 24 times
    "'": 1.00     # seen 16 times
    "- ": 1.00    # seen 0 times
    "a": 1.00     # seen 5 times
    "f": 1.00     # seen 17 times
  " ":            # printed 84,976 times
    "": 0.57      # seen 281 times
    "-": 0.72     # seen 53 times
    ". ": 0.72    # seen 56 times
    ", ": 0.74    # seen 46 times
    "- ": 0.74    # seen 47 times
    ".": 0.74     # seen 49 times
    "'": 0.78     # seen 41 times
    "' ": 0.78    # seen 41 times
    "«": 0.83     # seen 20 times
    " .": 0.86    # seen 20 times
    "i": 0.86     # seen 10 times
    ",": 0.88     # seen 14 times
    "s": 0.88     # seen 11 times
    "l": 0.89     # seen 11 times
    "r": 0.89     # seen 11 times
    " '": 0.90    # seen 12 times
    "»": 0.94     # seen 9 times
    ":": 0.95     # seen 4 times
    "t": 0.97     # seen 4 times
    "b": 0.98     # seen 3 times
    " ,": 0.99    # seen 6 times
    "e": 0.99     # seen 3 times
    "a": 1.00     # seen 3 times
    "n": 1.00     # seen 2 times
    "o": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "!":            # printed 129 times
    "i": 0.40     # seen 6 times
    "": 0.41      # seen 3 times
    "t": 0.55     # seen 0 times
    "1": 0.57     # seen 0 times
    "l": 0.57     # seen 2 times
    ".": 0.59     # seen once
  "\"":           # printed 323 times
    "'": 0.32     # seen 21 times
    "-": 0.40     # seen 11 times
    "*": 0.55     # seen 3 times
    "": 0.56      # seen once
    ".": 0.74     # seen once
    "«": 0.74     # seen once
  "%":            # printed 4 times
    "»": 0.64     # seen once
  "&":            # printed 6 times
    "»": 0.51     # seen 2 times
  "'":            # printed 147 times
    "’": 0.02     # seen 37 times
    "": 0.45      # seen 3 times
    "t": 0.59     # seen once
    "s": 0.61     # seen once
    "i": 0.62     # seen once
    "k": 0.62     # seen once
    "“": 0.62     # seen once
    "«": 0.72     # seen once
  "(":            # printed 256 times
    "«": 0.41     # seen 10 times
    "": 0.44      # seen 3 times
    "c": 0.47     # seen 3 times
    "l": 0.48     # seen 5 times
    "<": 0.49     # seen 5 times
    "i": 0.49     # seen 4 times
    "f": 0.59     # seen once
    "s": 0.61     # seen 2 times
    "m": 0.65     # seen once
    "n": 0.73     # seen once
  ")":            # printed 238 times
    "": 0.46      # seen 3 times
    "»": 0.49     # seen 4 times
    ">": 0.61     # seen 2 times
    "/": 0.63     # seen once
    "l": 0.68     # seen once
  ",":            # printed 7,173 times
    ".": 0.42     # seen 158 times
    "": 0.43      # seen 82 times
    "»": 0.57     # seen 24 times
    "-": 0.63     # seen 12 times
    ";": 0.66     # seen 7 times
    "^": 0.70     # seen 6 times
    "/": 0.79     # seen 5 times
    "«": 0.86     # seen 2 times
    ">": 0.90     # seen once
    "?": 0.90     # seen 2 times
    "z": 0.90     # seen once
    "t": 0.92     # seen once
    "f": 0.93     # seen once
    "h": 0.93     # seen once
    "i": 0.93     # seen 0 times
    "s": 0.93     # seen 0 times
    "'": 0.95     # seen 0 times
    "l": 0.95     # seen 0 times
    "1": 0.98     # seen 0 times
    "e": 0.98     # seen 0 times
    "4": 0.99     # seen 0 times
    "o": 0.99     # seen 0 times
    "a": 1.00     # seen 0 times
    "}": 1.00     # seen 0 times
  "-":            # printed 378 times
    " ": 0.30     # seen 23 times
    ".": 0.33     # seen 21 times
    "«": 0.57     # seen 2 times
    "": 0.62      # seen 0 times
    "i": 0.70     # seen once
    "'": 0.75     # seen once
    ",": 0.75     # seen once
    "»": 0.76     # seen once
  ".":            # printed 4,322 times
    "": 0.40      # seen 68 times
    ",": 0.45     # seen 44 times
    "-": 0.54     # seen 22 times
    ":": 0.58     # seen 10 times
    " ": 0.68     # seen 7 times
    "s": 0.69     # seen 4 times
    "!": 0.71     # seen 3 times
    "i": 0.75     # seen 2 times
    "k": 0.77     # seen 3 times
    "«": 0.81     # seen 2 times
    "^": 0.82     # seen 2 times
    "j": 0.85     # seen 2 times
    "t": 0.85     # seen once
    "z": 0.87     # seen once
    "l": 0.88     # seen 0 times
    ";": 0.90     # seen 0 times
    "f": 0.90     # seen 0 times
    "1": 0.92     # seen 0 times
    "\"": 0.94    # seen once
    "2": 0.94     # seen once
    "<": 0.94     # seen once
    "a": 0.94     # seen once
    "e": 0.94     # seen once
    "»": 0.94     # seen once
    "ä": 0.94     # seen once
  "/":            # printed 10 times
    "": 0.37      # seen 0 times
    "f": 0.64     # seen once
    "r": 0.64     # seen once
    "s": 0.64     # seen once
  "0":            # printed 619 times
    "o": 0.37     # seen 24 times
    "9": 0.49     # seen 4 times
    "6": 0.50     # seen 4 times
    "v": 0.59     # seen 4 times
    "»": 0.60     # seen 5 times
    "w": 0.62     # seen once
    "«": 0.62     # seen 4 times
    "°": 0.64     # seen once
    "1": 0.65     # seen 0 times
    " ": 0.66     # seen 0 times
    "t": 0.67     # seen once
    "": 0.68      # seen 0 times
    "½": 0.69     # seen once
    "s": 0.75     # seen once
  "1":            # printed 754 times
    "i": 0.32     # seen 42 times
    "l": 0.42     # seen 11 times
    "": 0.53      # seen 3 times
    ",": 0.53     # seen 3 times
    "r": 0.56     # seen 5 times
    "t": 0.59     # seen 3 times
    "-": 0.60     # seen 5 times
    "4": 0.63     # seen 3 times
    " ": 0.64     # seen 2 times
    ">": 0.64     # seen 3 times
    "h": 0.66     # seen 0 times
    "«": 0.66     # seen once
    "»": 0.66     # seen once
    "!": 0.67     # seen 0 times
    "u": 0.67     # seen once
    ".": 0.68     # seen 3 times
    "*": 0.69     # seen once
    "n": 0.72     # seen 3 times
    "'": 0.84     # seen 2 times
    "v": 0.88     # seen once
    "<": 0.90     # seen once
  "2":            # printed 464 times
    "": 0.46      # seen 5 times
    "3": 0.49     # seen 7 times
    "r": 0.49     # seen 7 times
    ",": 0.50     # seen 5 times
    "l": 0.51     # seen 3 times
    "-": 0.52     # seen 3 times
    "»": 0.52     # seen 7 times
    "1": 0.60     # seen 3 times
    "t": 0.60     # seen once
    "¿": 0.60     # seen 0 times
    ".": 0.61     # seen 0 times
    "*": 0.62     # seen 3 times
    "a": 0.62     # seen 0 times
    "j": 0.62     # seen 0 times
    "8": 0.63     # seen 5 times
    "9": 0.64     # seen 2 times
    "z": 0.65     # seen 0 times
    "s": 0.71     # seen 3 times
    "0": 0.73     # seen once
    "e": 0.74     # seen once
    "4": 0.88     # seen once
    "m": 0.88     # seen once
    " ": 0.90     # seen once
  "3":            # printed 244 times
    "z": 0.44     # seen 7 times
    "8": 0.46     # seen 8 times
    "1": 0.47     # seen 3 times
    "5": 0.48     # seen 4 times
    "s": 0.51     # seen 9 times
    "": 0.56      # seen 0 times
    ".": 0.58     # seen 0 times
    "»": 0.60     # seen 4 times
    "a": 0.61     # seen 0 times
    "i": 0.61     # seen once
    "g": 0.62     # seen once
    "w": 0.62     # seen 0 times
    "~": 0.64     # seen 0 times
    ";": 0.65     # seen once
    "}": 0.65     # seen once
    ",": 0.79     # seen 2 times
    "(": 0.88     # seen once
  "4":            # printed 243 times
    "": 0.46      # seen 2 times
    "1": 0.46     # seen 3 times
    " ": 0.55     # seen 0 times
    "«": 0.58     # seen 5 times
    "t": 0.59     # seen 2 times
    "i": 0.62     # seen 3 times
    ".": 0.63     # seen 0 times
    ")": 0.71     # seen once
    "b": 0.75     # seen once
    "u": 0.75     # seen once
    "-": 0.87     # seen once
  "5":            # printed 353 times
    "8": 0.33     # seen 20 times
    "s": 0.33     # seen 18 times
    "": 0.45      # seen 6 times
    "6": 0.47     # seen 8 times
    "l": 0.51     # seen 3 times
    "»": 0.55     # seen 6 times
    "i": 0.59     # seen 0 times
    ">": 0.60     # seen once
    "t": 0.60     # seen 0 times
    "b": 0.61     # seen once
    "a": 0.63     # seen 0 times
    "z": 0.64     # seen once
    "4": 0.77     # seen once
    "«": 0.87     # seen once
    "-": 0.89     # seen once
    "ä": 0.89     # seen once
  "6":            # printed 239 times
    "«": 0.38     # seen 11 times
    "0": 0.46     # seen 7 times
    "8": 0.48     # seen 5 times
    "s": 0.52     # seen 5 times
    "5": 0.55     # seen once
    "g": 0.55     # seen 0 times
    "": 0.56      # seen once
    "c": 0.56     # seen once
    "i": 0.56     # seen 0 times
    "1": 0.57     # seen 0 times
    " ": 0.58     # seen 0 times
    "b": 0.60     # seen 0 times
    "k": 0.66     # seen once
    "•": 0.66     # seen once
    "f": 0.67     # seen once
    "a": 0.69     # seen once
    "u": 0.71     # seen 2 times
    "3": 0.75     # seen once
    "*": 0.76     # seen once
    ",": 0.78     # seen 2 times
    "<": 0.78     # seen once
    "y": 0.83     # seen once
    "-": 0.88     # seen once
    ".": 0.88     # seen once
    "4": 0.88     # seen once
    "—": 0.88     # seen once
  "7":            # printed 199 times
    "~": 0.57     # seen 0 times
    "^": 0.71     # seen once
    "/": 0.83     # seen once
  "8":            # printed 344 times
    "s": 0.42     # seen 4 times
    "3": 0.44     # seen 5 times
    "6": 0.59     # seen 0 times
    "b": 0.60     # seen 0 times
    "«": 0.61     # seen 3 times
    " ": 0.63     # seen 0 times
    "w": 0.65     # seen 2 times
    "r": 0.72     # seen once
    "„": 0.79     # seen once
    "g": 0.85     # seen once
    "0": 0.86     # seen once
  "9":            # printed 172 times
    "0": 0.36     # seen 10 times
    "1": 0.54     # seen 0 times
    "g": 0.57     # seen 2 times
    "»": 0.60     # seen 2 times
    "3": 0.63     # seen once
    "s": 0.73     # seen 2 times
    "-": 0.82     # seen once
    "8": 0.84     # seen once
  ":":            # printed 249 times
    "": 0.42      # seen 4 times
    "r": 0.62     # seen 2 times
    "»": 0.74     # seen once
  ";":            # printed 387 times
    "z": 0.37     # seen 10 times
    ")": 0.51     # seen 2 times
    "?": 0.54     # seen 2 times
    "": 0.58      # seen once
    ",": 0.61     # seen 0 times
    "*": 0.66     # seen 0 times
    ".": 0.66     # seen 0 times
    "-": 0.67     # seen 0 times
    "i": 0.67     # seen 0 times
    ":": 0.72     # seen once
    "/": 0.77     # seen once
    "»": 0.77     # seen once
  "?":            # printed 125 times
    "!": 0.49     # seen 2 times
    "": 0.51      # seen once
    ";": 0.61     # seen once
    "n": 0.61     # seen once
  "§":            # printed 2 times
    "8": 0.63     # seen once
  "«":            # printed 4 times
    "*": 0.63     # seen once
  "¬":            # printed 180 times
    "-": 0.19     # seen 37 times
    "«": 0.30     # seen 14 times
    "»": 0.40     # seen 6 times
    ",": 0.45     # seen 4 times
    "": 0.54      # seen 2 times
    "e": 0.54     # seen 2 times
    " ": 0.66     # seen once
    "*": 0.66     # seen once
    ".": 0.66     # seen once
    "^": 0.66     # seen once
    "s": 0.66     # seen once
  "°":            # printed 3 times
    "0": 0.63     # seen once
  "¹":            # printed once
    "'": 0.63     # seen once
  "½":            # printed 5 times
    "3": 0.54     # seen once
    "*": 0.60     # seen once
    "v": 0.63     # seen once
    "2": 0.69     # seen once
    "t": 0.69     # seen once
  "—":            # printed 211 times
    "-": 0.42     # seen 4 times
    "": 0.46      # seen 4 times
    " ": 0.62     # seen once
  "‚":            # printed once
    ".": 0.63     # seen once
  "“":            # printed 37 times
    "«": 0.23     # seen 12 times
    "": 0.25      # seen 9 times
    "!": 0.57     # seen once
  "„":            # printed 393 times
    "»": 0.22     # seen 53 times
    ".": 0.30     # seen 34 times
    ",": 0.39     # seen 12 times
    "": 0.41      # seen 5 times
    "k": 0.66     # seen once
    "n": 0.66     # seen once
    "z": 0.66     # seen once
    "!": 0.76     # seen once
  "″":            # printed 4 times
    "\"": 0.46    # seen 3 times
    "”": 0.63     # seen once
