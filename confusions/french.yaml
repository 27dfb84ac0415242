# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   fr-periodicals: ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)
# Learned from 42,543 corrected words, with 1,525 misreadings, by:
#   inkgrep-confusions learn fr-periodicals.train.tsv --from english --language fr --description 'French periodicals in roman type'
description: "French periodicals in roman type"
extends: ["english"]
language: "fr"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 14,478 times
    "u": 0.68     # seen 20 times
    "e": 0.71     # seen 11 times
    "i": 0.72     # seen 8 times
    "n": 0.74     # seen 6 times
    "t": 0.74     # seen 10 times
    " ": 0.75     # seen 8 times
    "s": 0.75     # seen 6 times
    "j": 0.77     # seen 4 times
    "o": 0.79     # seen 7 times
    "r": 0.80     # seen 3 times
    "": 0.90      # seen 4 times
    "m": 0.92     # seen once
    "c": 0.94     # seen once
    "~": 0.94     # seen 0 times
    "ii": 0.95    # seen once
    "h": 0.96     # seen once
    "l": 0.96     # seen 0 times
    "z": 0.96     # seen 0 times
    ".": 0.97     # seen once
    "-": 0.98     # seen 0 times
    "1": 0.98     # seen 0 times
    "v": 0.99     # seen 0 times
  "aff":          # printed 38 times
    "as": 0.47    # seen 0 times
  "b":            # printed 1,764 times
    "h": 0.59     # seen 4 times
    "d": 0.63     # seen 3 times
    "o": 0.69     # seen 2 times
    "l": 0.70     # seen 2 times
    "t": 0.72     # seen once
    "r": 0.73     # seen once
    "lo": 0.77    # seen 0 times
    "li": 0.79    # seen once
    "k": 0.81     # seen once
    "ll": 0.81    # seen 0 times
    "e": 0.83     # seen 0 times
    "v": 0.84     # seen once
    "": 0.92      # seen 0 times
  "bl":           # printed 410 times
    "m": 0.65     # seen 0 times
    "ld": 0.70    # seen 0 times
    "lol": 0.70   # seen 0 times
  "c":            # printed 6,110 times
    "e": 0.59     # seen 21 times
    "o": 0.67     # seen 6 times
    "é": 0.75     # seen 3 times
    " ": 0.76     # seen 4 times
    "r": 0.79     # seen 4 times
    "t": 0.79     # seen 2 times
    "d": 0.80     # seen 2 times
    "": 0.85      # seen 4 times
    "n": 0.86     # seen 2 times
    "u": 0.86     # seen once
    "s": 0.87     # seen 0 times
    "a": 0.88     # seen 0 times
    "i": 0.88     # seen once
    "p": 0.90     # seen once
    "«": 0.91     # seen 0 times
    "g": 0.92     # seen 0 times
    "m": 0.92     # seen 0 times
    "6": 0.93     # seen 0 times
    "b": 0.93     # seen 0 times
    "v": 0.93     # seen 0 times
    "f": 0.94     # seen 0 times
    "(": 0.95     # seen 0 times
    "0": 0.95     # seen 0 times
  "cl":           # printed 160 times
    "d": 0.55     # seen 0 times
  "d":            # printed 7,650 times
    "l": 0.63     # seen 12 times
    "i": 0.67     # seen 8 times
    "a": 0.73     # seen 8 times
    "j": 0.73     # seen 5 times
    "u": 0.75     # seen 4 times
    "cl": 0.78    # seen 4 times
    "n": 0.85     # seen 0 times
    "t": 0.85     # seen once
    "": 0.87      # seen 4 times
    "il": 0.88    # seen 0 times
    "1": 0.91     # seen 0 times
    "s": 0.91     # seen 0 times
  "e":            # printed 27,074 times
    " ": 0.69     # seen 20 times
    "a": 0.70     # seen 22 times
    "o": 0.71     # seen 37 times
    "c": 0.73     # seen 18 times
    "s": 0.74     # seen 9 times
    "k": 0.80     # seen 7 times
    "": 0.82      # seen 23 times
    "u": 0.85     # seen 7 times
    "t": 0.86     # seen 6 times
    "d": 0.87     # seen 3 times
    "-": 0.88     # seen 4 times
    "b": 0.90     # seen 2 times
    "n": 0.90     # seen 2 times
    "'": 0.91     # seen 4 times
    "v": 0.91     # seen 2 times
    "ç": 0.91     # seen 6 times
    "m": 0.92     # seen 3 times
    "r": 0.94     # seen 3 times
    ".": 0.95     # seen once
    "f": 0.95     # seen 3 times
    "i": 0.96     # seen 2 times
    "l": 0.98     # seen 2 times
    "p": 0.98     # seen once
    "#": 0.99     # seen 0 times
    "w": 0.99     # seen 0 times
    "\"": 1.00    # seen 0 times
    "1": 1.00     # seen 0 times
    "h": 1.00     # seen 0 times
    "«": 1.00     # seen 0 times
    "»": 1.00     # seen 0 times
  "er":           # printed 2,226 times
    "ci": 0.82    # seen 0 times
  "f":            # printed 2,017 times
    "l": 0.53     # seen 11 times
    "t": 0.56     # seen 8 times
    "r": 0.63     # seen 4 times
    "i": 0.66     # seen 3 times
    "p": 0.73     # seen once
    "l'": 0.79    # seen 5 times
    "d": 0.81     # seen 0 times
    "e": 0.81     # seen once
    "ï": 0.81     # seen once
    "": 0.82      # seen 3 times
    "(": 0.83     # seen 0 times
    " ": 0.87     # seen once
    "î": 0.94     # seen once
  "ff":           # printed 190 times
    "n": 0.56     # seen 0 times
    "s": 0.60     # seen 0 times
  "ffi":          # printed 72 times
    "m": 0.50     # seen 0 times
  "fi":           # printed 306 times
    "n": 0.58     # seen 0 times
    "b": 0.65     # seen 0 times
    "ë": 0.67     # seen 0 times
  "fl":           # printed 43 times
    "n": 0.44     # seen 0 times
    "b": 0.50     # seen 0 times
  "g":            # printed 1,895 times
    "c": 0.62     # seen 3 times
    "ç": 0.75     # seen 2 times
    "r": 0.77     # seen 0 times
    " ": 0.78     # seen 0 times
    "e": 0.78     # seen 0 times
    "o": 0.78     # seen 0 times
    "a": 0.79     # seen 0 times
    "f": 0.80     # seen 0 times
    "j": 0.80     # seen once
    "p": 0.80     # seen 0 times
    "s": 0.80     # seen 0 times
    "?": 0.81     # seen 0 times
    "b": 0.82     # seen 0 times
    "l": 0.82     # seen 0 times
    "u": 0.82     # seen 0 times
    "i": 0.84     # seen 0 times
    "w": 0.84     # seen 0 times
    "t": 0.85     # seen 0 times
    "ß": 0.85     # seen 0 times
    "6": 0.86     # seen once
    "": 0.94      # seen 0 times
  "ga":           # printed 227 times
    "oa": 0.57    # seen 0 times
  "h":            # printed 1,412 times
    "b": 0.56     # seen 4 times
    "li": 0.65    # seen 3 times
    "i": 0.70     # seen once
    "ii": 0.71    # seen once
    "l": 0.73     # seen 0 times
    "n": 0.75     # seen 0 times
    "m": 0.76     # seen once
    "e": 0.78     # seen 0 times
    "p": 0.78     # seen once
    "k": 0.80     # seen 0 times
    "r": 0.80     # seen 0 times
    "a": 0.81     # seen once
    "!": 0.93     # seen once
  "i":            # printed 13,257 times
    "l": 0.62     # seen 22 times
    "t": 0.72     # seen 8 times
    " ": 0.76     # seen 5 times
    "u": 0.81     # seen 4 times
    "1": 0.82     # seen 2 times
    "j": 0.83     # seen 5 times
    "r": 0.83     # seen 3 times
    "": 0.89      # seen 6 times
    "h": 0.90     # seen 3 times
    "a": 0.91     # seen 2 times
    "m": 0.91     # seen once
    "n": 0.91     # seen once
    "!": 0.93     # seen once
    "d": 0.94     # seen 0 times
    "w": 0.95     # seen once
    "'": 0.97     # seen 0 times
    "e": 0.97     # seen 0 times
    "|": 0.98     # seen 0 times
    "c": 1.00     # seen 0 times
    "s": 1.00     # seen 0 times
  "ic":           # printed 477 times
    "lo": 0.67    # seen 0 times
    "le": 0.70    # seen 0 times
  "ie":           # printed 1,386 times
    "lo": 0.73    # seen 0 times
  "il":           # printed 1,289 times
    "u": 0.61     # seen 7 times
    "d": 0.70     # seen 0 times
    "11": 0.85    # seen 8 times
  "ill":          # printed 381 times
    "dl": 0.59    # seen once
    "id": 0.64    # seen 0 times
  "in":           # printed 1,524 times
    "m": 0.64     # seen 2 times
    "-": 0.81     # seen 0 times
    "iti": 0.81   # seen 0 times
  "is":           # printed 1,724 times
    "it": 0.73    # seen 0 times
    "la": 0.77    # seen 0 times
  "ite":          # printed 166 times
    "lto": 0.59   # seen 0 times
  "j":            # printed 647 times
    "t": 0.63     # seen 0 times
    "f": 0.70     # seen once
    "": 1.00      # seen 0 times
  "k":            # printed 55 times
    "h": 0.45     # seen 2 times
    "": 0.84      # seen 0 times
  "l":            # printed 10,925 times
    "i": 0.48     # seen 56 times
    "t": 0.54     # seen 36 times
    "f": 0.72     # seen 8 times
    "": 0.73      # seen 20 times
    " ": 0.74     # seen 4 times
    "î": 0.76     # seen 7 times
    "j": 0.77     # seen 10 times
    "n": 0.77     # seen 2 times
    "!": 0.81     # seen 2 times
    "1": 0.83     # seen 10 times
    "r": 0.83     # seen 8 times
    "h": 0.87     # seen 4 times
    "m": 0.89     # seen once
    "ï": 0.90     # seen 3 times
    "'": 0.91     # seen once
    "d": 0.91     # seen 0 times
    "~": 0.91     # seen 0 times
    "b": 0.92     # seen 0 times
    "e": 0.92     # seen 0 times
    "s": 0.94     # seen 0 times
    "|": 0.95     # seen 0 times
    "]": 0.96     # seen 0 times
  "le":           # printed 3,777 times
    "io": 0.78    # seen 0 times
    "ic": 0.80    # seen 0 times
  "li":           # printed 769 times
    "u": 0.65     # seen once
    "h": 0.67     # seen 0 times
  "ll":           # printed 974 times
    "u": 0.67     # seen 0 times
    "d": 0.70     # seen once
    "h": 0.71     # seen once
    "ii": 0.76    # seen 0 times
  "m":            # printed 5,300 times
    "n": 0.65     # seen 6 times
    "in": 0.66    # seen 6 times
    "rn": 0.72    # seen 3 times
    "r": 0.76     # seen 2 times
    "u": 0.81     # seen 2 times
    "ni": 0.82    # seen once
    "i": 0.83     # seen once
    "iii": 0.84   # seen 0 times
    "iin": 0.84   # seen 0 times
    "mn": 0.84    # seen 0 times
    "nn": 0.84    # seen once
    "rri": 0.84   # seen 0 times
    " ": 0.85     # seen once
    "a": 0.85     # seen 0 times
    "nm": 0.85    # seen 0 times
    "s": 0.85     # seen 0 times
    "ra": 0.86    # seen once
    "w": 0.86     # seen 0 times
    "-": 0.87     # seen 0 times
    "rm": 0.87    # seen 0 times
    ".": 0.88     # seen 0 times
    "o": 0.88     # seen 0 times
    "t": 0.88     # seen 0 times
    "x": 0.88     # seen 0 times
    "e": 0.89     # seen 0 times
    "f": 0.89     # seen 0 times
    "it": 0.89    # seen 0 times
    "iu": 0.89    # seen 0 times
    "~": 0.89     # seen 0 times
    "ui": 0.90    # seen 0 times
    "v": 0.90     # seen 0 times
    "al": 0.91    # seen 0 times
    "is": 0.91    # seen 0 times
    "nt": 0.91    # seen 0 times
    "ti": 0.91    # seen once
    "tn": 0.91    # seen 0 times
    ",": 0.93     # seen 0 times
    "": 0.99      # seen 0 times
  "mi":           # printed 568 times
    "nu": 0.69    # seen 0 times
  "mil":          # printed 81 times
    "md": 0.48    # seen 0 times
  "n":            # printed 13,393 times
    "u": 0.57     # seen 47 times
    "a": 0.68     # seen 13 times
    "m": 0.69     # seen 14 times
    "h": 0.72     # seen 7 times
    "ii": 0.72    # seen 6 times
    "i": 0.73     # seen 9 times
    "ri": 0.79    # seen 4 times
    "o": 0.82     # seen 3 times
    "r": 0.83     # seen 4 times
    "": 0.86      # seen 7 times
    "c": 0.86     # seen 2 times
    "e": 0.86     # seen 2 times
    "l": 0.86     # seen 2 times
    "t": 0.86     # seen 2 times
    "ï": 0.87     # seen 2 times
    "'": 0.90     # seen once
    "d": 0.91     # seen once
    "s": 0.91     # seen 2 times
    "f": 0.93     # seen once
    "p": 0.93     # seen 4 times
    "x": 0.94     # seen once
    " ": 0.95     # seen once
    "b": 0.95     # seen 0 times
    "tt": 0.97    # seen 0 times
    "»": 0.97     # seen 0 times
    "-": 0.98     # seen 0 times
    ".": 0.99     # seen 0 times
    "is": 0.99    # seen 0 times
    "v": 0.99     # seen 0 times
    ",": 1.00     # seen 0 times
    "5": 1.00     # seen 0 times
    "li": 1.00    # seen 0 times
    "w": 1.00     # seen once
  "ni":           # printed 549 times
    "m": 0.59     # seen 2 times
  "nn":           # printed 373 times
    "m": 0.64     # seen 0 times
  "o":            # printed 10,109 times
    "e": 0.65     # seen 12 times
    "a": 0.72     # seen 6 times
    " ": 0.73     # seen 7 times
    "u": 0.75     # seen 4 times
    "d": 0.78     # seen 3 times
    "n": 0.82     # seen 2 times
    "q": 0.82     # seen 5 times
    "p": 0.85     # seen 2 times
    "w": 0.85     # seen 2 times
    "c": 0.87     # seen once
    "b": 0.88     # seen once
    "i": 0.88     # seen once
    "0": 0.89     # seen once
    "j": 0.93     # seen once
    "s": 0.93     # seen 0 times
    "t": 0.93     # seen 0 times
    "ç": 0.93     # seen once
    "ù": 0.93     # seen once
    "û": 0.93     # seen once
    "r": 0.94     # seen 0 times
    "v": 0.95     # seen 0 times
    "-": 0.96     # seen 0 times
    "m": 0.96     # seen 0 times
    "6": 0.97     # seen 0 times
    "l": 0.98     # seen 0 times
    "": 0.99      # seen 3 times
  "p":            # printed 5,241 times
    "n": 0.69     # seen 3 times
    "f": 0.76     # seen 2 times
    "": 0.82      # seen 5 times
    " ": 0.82     # seen once
    "l": 0.83     # seen once
    "r": 0.84     # seen 0 times
    "t": 0.85     # seen 0 times
    "o": 0.87     # seen once
    "l'": 0.88    # seen 0 times
    "s": 0.88     # seen 0 times
    "u": 0.88     # seen 0 times
    ",": 0.89     # seen 0 times
    "c": 0.91     # seen 0 times
    "d": 0.91     # seen 0 times
    "i": 0.91     # seen 0 times
    "í": 0.92     # seen 0 times
  "q":            # printed 1,950 times
    "g": 0.69     # seen once
    "o": 0.69     # seen once
    "t": 0.69     # seen 0 times
    "a": 0.72     # seen 0 times
    "r": 0.77     # seen once
    "c": 0.78     # seen once
    "p": 0.80     # seen 4 times
    "": 1.00      # seen once
  "r":            # printed 13,369 times
    "i": 0.70     # seen 12 times
    "t": 0.74     # seen 10 times
    "l": 0.77     # seen 5 times
    "e": 0.79     # seen 4 times
    "n": 0.79     # seen 5 times
    "": 0.82      # seen 10 times
    "f": 0.82     # seen 4 times
    " ": 0.85     # seen 3 times
    "m": 0.85     # seen 2 times
    "h": 0.86     # seen 2 times
    "k": 0.87     # seen 2 times
    "b": 0.89     # seen once
    "u": 0.93     # seen once
    "c": 0.94     # seen once
    "'": 0.95     # seen once
    "a": 0.95     # seen once
    "s": 0.95     # seen once
    "ll": 0.96    # seen once
    "v": 0.96     # seen 0 times
    "~": 0.96     # seen 0 times
    ",": 0.97     # seen 0 times
    "lt": 0.97    # seen 0 times
    "it": 0.98    # seen 0 times
    "p": 0.98     # seen 0 times
    "li": 1.00    # seen 0 times
    "t'": 1.00    # seen 0 times
    "x": 1.00     # seen 0 times
  "ra":           # printed 1,457 times
    "m": 0.78     # seen 0 times
  "re":           # printed 2,992 times
    "ic": 0.84    # seen 0 times
    "m": 0.86     # seen 0 times
  "ri":           # printed 1,116 times
    "n": 0.68     # seen once
    "il": 0.73    # seen 0 times
  "rn":           # printed 212 times
    "m": 0.51     # seen once
  "rri":          # printed 94 times
    "m": 0.54     # seen 0 times
  "s":            # printed 15,393 times
    "e": 0.71     # seen 13 times
    "a": 0.74     # seen 11 times
    " ": 0.75     # seen 10 times
    "": 0.77      # seen 24 times
    "-": 0.79     # seen 3 times
    "i": 0.79     # seen 4 times
    "3": 0.82     # seen 5 times
    "p": 0.84     # seen 3 times
    ",": 0.85     # seen 2 times
    ".": 0.86     # seen 2 times
    "l": 0.88     # seen 2 times
    "8": 0.89     # seen once
    "â": 0.89     # seen 2 times
    "t": 0.90     # seen 2 times
    "b": 0.91     # seen 2 times
    "o": 0.91     # seen once
    "#": 0.93     # seen 0 times
    "g": 0.93     # seen once
    "n": 0.93     # seen 0 times
    "r": 0.93     # seen once
    "«": 0.93     # seen 0 times
    "»": 0.93     # seen 0 times
    "u": 0.94     # seen 0 times
    "w": 0.94     # seen once
    "6": 0.95     # seen 0 times
    "?": 0.95     # seen 2 times
    "c": 0.95     # seen 0 times
    "d": 0.95     # seen 0 times
    "f": 0.95     # seen once
    "m": 0.95     # seen 0 times
    "î": 0.95     # seen once
    "•": 0.95     # seen 0 times
    "*": 0.96     # seen 0 times
    "5": 0.96     # seen 0 times
    "h": 0.96     # seen 0 times
    "k": 0.96     # seen 0 times
    "v": 0.97     # seen 0 times
    "~": 0.97     # seen 0 times
    "9": 0.98     # seen 0 times
    "q": 0.98     # seen 0 times
    "é": 0.98     # seen 0 times
    ";": 0.99     # seen 0 times
    "$": 1.00     # seen 0 times
    "&": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
  "se":           # printed 1,466 times
    "bo": 0.74    # seen 0 times
  "t":            # printed 12,864 times
    "l": 0.51     # seen 96 times
    "i": 0.60     # seen 35 times
    " ": 0.75     # seen 7 times
    "": 0.76      # seen 18 times
    ",": 0.81     # seen 3 times
    "u": 0.82     # seen 4 times
    "j": 0.83     # seen 2 times
    "î": 0.83     # seen 3 times
    "c": 0.84     # seen 2 times
    "h": 0.86     # seen 2 times
    "ï": 0.86     # seen 2 times
    "b": 0.91     # seen once
    "f": 0.92     # seen once
    "o": 0.92     # seen 2 times
    "'": 0.93     # seen 0 times
    "x": 0.94     # seen once
    "d": 0.97     # seen once
    "n": 0.97     # seen 0 times
    "-": 0.98     # seen 0 times
    "~": 0.98     # seen 0 times
    "«": 0.99     # seen 0 times
    ".": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
  "tr":           # printed 1,168 times
    "li": 0.72    # seen 0 times
  "ts":           # printed 378 times
    "to": 0.65    # seen 0 times
  "u":            # printed 11,016 times
    "n": 0.64     # seen 20 times
    "i": 0.65     # seen 16 times
    "a": 0.70     # seen 8 times
    "o": 0.70     # seen 7 times
    "ii": 0.77    # seen 5 times
    "l": 0.77     # seen 5 times
    " ": 0.80     # seen 3 times
    "m": 0.81     # seen 2 times
    "r": 0.85     # seen once
    "e": 0.86     # seen 4 times
    "v": 0.86     # seen 3 times
    "t": 0.87     # seen 2 times
    "li": 0.88    # seen once
    "ll": 0.88    # seen 0 times
    "s": 0.90     # seen 0 times
    "b": 0.91     # seen once
    "ti": 0.92    # seen 0 times
    "h": 0.93     # seen 0 times
    "~": 0.93     # seen 0 times
    ".": 0.94     # seen 0 times
    "w": 0.94     # seen 0 times
    "": 0.95      # seen 4 times
    "j": 0.95     # seen once
    "'": 0.96     # seen 0 times
    "ni": 0.96    # seen 0 times
    "c": 0.97     # seen 0 times
  "v":            # printed 2,797 times
    "r": 0.64     # seen 4 times
    "y": 0.69     # seen 2 times
    "t": 0.76     # seen once
    " ": 0.77     # seen once
    "\\": 0.78    # seen 0 times
    "i": 0.79     # seen 0 times
    "s": 0.79     # seen once
    "'": 0.84     # seen 0 times
    "h": 0.84     # seen 0 times
    "-": 0.85     # seen 0 times
    "c": 0.86     # seen 0 times
    "e": 0.87     # seen 0 times
    "": 0.96      # seen once
  "w":            # printed 58 times
    "vv": 0.57    # seen once
    "": 0.85      # seen 0 times
  "x":            # printed 846 times
    "i": 0.67     # seen 0 times
    "r": 0.67     # seen once
    "a": 0.69     # seen 0 times
    " ": 0.70     # seen 0 times
    "k": 0.71     # seen 0 times
    "h": 0.82     # seen once
    "": 0.88      # seen once
    "l": 0.92     # seen once
  "y":            # printed 518 times
    "v": 0.43     # seen 5 times
    "j": 0.62     # seen once
    "r": 0.68     # seen 0 times
  "z":            # printed 182 times
    "s": 0.51     # seen once
    "x": 0.53     # seen once
    "r": 0.56     # seen 0 times
    "/": 0.57     # seen 0 times
    "a": 0.59     # seen 0 times
    " ": 0.60     # seen 0 times
    "i": 0.61     # seen 0 times
    "": 0.73      # seen 0 times
  "à":            # printed 923 times
    "a": 0.38     # seen 19 times
    "ù": 0.62     # seen 11 times
    "h": 0.66     # seen 4 times
    "1": 0.68     # seen 2 times
    "d": 0.79     # seen once
    "i": 0.82     # seen 2 times
    "b": 0.91     # seen once
    "u": 0.91     # seen once
    "è": 0.91     # seen once
  "â":            # printed 90 times
    "a": 0.36     # seen 5 times
    "à": 0.44     # seen once
  "ç":            # printed 112 times
    "c": 0.40     # seen 2 times
    "t": 0.77     # seen once
  "è":            # printed 583 times
    "é": 0.52     # seen 2 times
    "e": 0.56     # seen 3 times
    "ê": 0.59     # seen once
    "ë": 0.60     # seen once
    "í": 0.75     # seen once
    "'": 0.89     # seen once
  "é":            # printed 4,347 times
    "e": 0.51     # seen 25 times
    "è": 0.60     # seen 10 times
    "ê": 0.60     # seen 2 times
    "6": 0.79     # seen once
    "c": 0.82     # seen 2 times
    "l": 0.82     # seen 2 times
    "t": 0.82     # seen 2 times
    "s": 0.84     # seen 0 times
    "": 0.85      # seen 5 times
    " ": 0.87     # seen 2 times
    "a": 0.88     # seen once
    "g": 0.88     # seen once
    "o": 0.88     # seen once
    "n": 0.95     # seen once
    "ô": 0.95     # seen once
  "ê":            # printed 329 times
    "é": 0.42     # seen 3 times
    "è": 0.47     # seen 2 times
    "û": 0.52     # seen 2 times
    "ô": 0.55     # seen 4 times
    "ó": 0.65     # seen once
  "î":            # printed 54 times
    "i": 0.37     # seen 2 times
    "l": 0.71     # seen once
  "ô":            # printed 111 times
    "o": 0.42     # seen 2 times
    "â": 0.66     # seen once
    "": 0.83      # seen 0 times
  "ù":            # printed 67 times
    "u": 0.31     # seen 2 times
  "û":            # printed 63 times
    "ù": 0.41     # seen once
  "ü":            # printed 5 times
    ".": 0.58     # seen once
    "n": 0.58     # seen once
  "":             # specks among 188,239 letters
    " ": 0.80     # seen 50 times
    "i": 0.85     # seen 31 times
    "r": 0.90     # seen 19 times
    "f": 0.91     # seen 21 times
    "s": 0.92     # seen 15 times
    "-": 0.94     # seen 12 times
    ".": 0.94     # seen 18 times
    "t": 0.94     # seen 13 times
    "l": 0.97     # seen 10 times
    "'": 0.99     # seen 7 times
    "- ": 1.00    # seen 0 times
    "a": 1.00     # seen once
    "e": 1.00     # seen 4 times
  " ":            # printed 35,101 times
    "": 0.59      # seen 94 times
    ". ": 0.64    # seen 63 times
    ", ": 0.66    # seen 53 times
    " -": 0.69    # seen 40 times
    "-": 0.71     # seen 30 times
    "' ": 0.77    # seen 18 times
    " '": 0.81    # seen 12 times
    ".": 0.82     # seen 11 times
    "'": 0.83     # seen 10 times
    " ' ": 0.93   # seen 4 times
    "l": 0.94     # seen 3 times
    "e": 0.98     # seen 2 times
    " ,": 1.00    # seen 2 times
    ",": 1.00     # seen once
    "a": 1.00     # seen 0 times
    "b": 1.00     # seen once
    "i": 1.00     # seen once
    "n": 1.00     # seen once
    "o": 1.00     # seen 2 times
    "r": 1.00     # seen once
    "t": 1.00     # seen 2 times
    "~": 1.00     # seen 0 times
  "!":            # printed 79 times
    "1": 0.40     # seen 4 times
    "": 0.42      # seen 2 times
    "i": 0.49     # seen 2 times
    "t": 0.52     # seen 0 times
    "î": 0.64     # seen once
  "'":            # printed 2,288 times
    " ": 0.43     # seen 35 times
    "": 0.50      # seen 18 times
    "e": 0.69     # seen 3 times
    "c": 0.77     # seen 2 times
    "t": 0.80     # seen once
    "\"": 0.83    # seen 0 times
    "*": 0.83     # seen 0 times
    ",": 0.83     # seen 0 times
    "1": 0.84     # seen 0 times
    "a": 0.84     # seen 0 times
    "i": 0.84     # seen once
    "l": 0.84     # seen once
    "0": 0.85     # seen 0 times
    "f": 0.85     # seen 0 times
    "n": 0.85     # seen 0 times
    "q": 0.87     # seen 0 times
    "s": 0.87     # seen 0 times
    "8": 0.88     # seen 0 times
  ",":            # printed 2,518 times
    ".": 0.40     # seen 49 times
    "": 0.47      # seen 26 times
    "t": 0.76     # seen 2 times
    ";": 0.83     # seen 0 times
    "i": 0.85     # seen 0 times
    "s": 0.86     # seen 0 times
    "'": 0.89     # seen 0 times
    "l": 0.89     # seen 0 times
  "-":            # printed 1,742 times
    " ": 0.43     # seen 27 times
    ".": 0.56     # seen 8 times
    "": 0.70      # seen 2 times
    "~": 0.82     # seen 0 times
    "'": 0.83     # seen once
    "i": 0.84     # seen 0 times
    "o": 0.84     # seen 0 times
    "a": 0.88     # seen 0 times
    "b": 0.88     # seen 0 times
    "l": 0.88     # seen 0 times
    "n": 0.88     # seen 0 times
    "s": 0.88     # seen 0 times
  ".":            # printed 1,721 times
    ",": 0.42     # seen 30 times
    "": 0.45      # seen 21 times
    "-": 0.65     # seen 3 times
    "v": 0.72     # seen 2 times
    "i": 0.77     # seen once
    "l": 0.77     # seen once
    " ": 0.79     # seen 0 times
    "t": 0.82     # seen 0 times
    ":": 0.85     # seen 0 times
    "?": 0.85     # seen once
    "p": 0.85     # seen once
    "•": 0.85     # seen once
    ";": 0.86     # seen 0 times
    "f": 0.87     # seen 0 times
  "0":            # printed 187 times
    "o": 0.51     # seen 0 times
    "9": 0.56     # seen 0 times
    "l": 0.71     # seen once
    "6": 0.75     # seen once
    "d": 0.75     # seen once
    "°": 0.75     # seen once
  "1":            # printed 263 times
    "i": 0.39     # seen 8 times
    "l": 0.41     # seen 6 times
    "4": 0.54     # seen 2 times
    "h": 0.61     # seen 0 times
    "f": 0.72     # seen once
    "3": 0.74     # seen once
  "2":            # printed 147 times
    "": 0.54      # seen 0 times
    "¿": 0.54     # seen 0 times
    ".": 0.56     # seen 0 times
    "s": 0.60     # seen 2 times
    "5": 0.64     # seen once
    "8": 0.64     # seen once
  "3":            # printed 124 times
    "": 0.51      # seen 0 times
    ".": 0.54     # seen 0 times
  "4":            # printed 57 times
    "1": 0.41     # seen 2 times
    " ": 0.46     # seen 0 times
    "l": 0.64     # seen once
    "t": 0.65     # seen once
  "5":            # printed 102 times
    "6": 0.47     # seen once
    "": 0.50      # seen once
    "s": 0.50     # seen 0 times
    "i": 0.55     # seen 0 times
    "o": 0.58     # seen once
    "0": 0.62     # seen once
    "ë": 0.66     # seen once
  "6":            # printed 58 times
    "0": 0.38     # seen 3 times
    "g": 0.46     # seen once
    "5": 0.50     # seen 0 times
    "1": 0.51     # seen 0 times
    "c": 0.51     # seen 0 times
    "i": 0.51     # seen 0 times
    "": 0.53      # seen 0 times
    "l": 0.66     # seen once
  "7":            # printed 70 times
    " ": 0.61     # seen once
    "?": 0.65     # seen once
  "8":            # printed 138 times
    "3": 0.42     # seen 3 times
    "s": 0.45     # seen 2 times
    "6": 0.53     # seen 0 times
    "b": 0.54     # seen 0 times
    "0": 0.63     # seen once
    "â": 0.63     # seen once
    "4": 0.74     # seen once
  "9":            # printed 69 times
    "0": 0.31     # seen 8 times
    "1": 0.50     # seen 0 times
  "?":            # printed 81 times
    "": 0.52      # seen 0 times
  "°":            # printed 13 times
    "": 0.47      # seen 2 times
    "0": 0.47     # seen 2 times
    ",": 0.59     # seen once
