# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   cs-impact: IMPACT, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY-NC-SA)
#   es-impact: IMPACT, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY-NC-SA)
#   nl-impact: IMPACT, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY)
#   pl-impact: IMPACT, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY)
#   sl-impact: IMPACT, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY-NC)
#   la-gt4hist: GT4HistOCR, as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction (CC BY-SA 4.0)
# Learned from 30,460 corrected words, with 9,526 misreadings.
description: "Older print in any language of the Latin alphabet, in roman type and blackletter"
extends: ["english", "early-print"]
language: "auto"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 12,380 times
    "u": 0.69     # seen 10 times
    "n": 0.70     # seen 11 times
    "s": 0.70     # seen 13 times
    "2": 0.71     # seen 11 times
    "": 0.72      # seen 26 times
    "z": 0.72     # seen 11 times
    "o": 0.74     # seen 5 times
    "i": 0.77     # seen 8 times
    "m": 0.77     # seen 4 times
    "t": 0.77     # seen 5 times
    ".": 0.78     # seen 6 times
    "e": 0.78     # seen 4 times
    "j": 0.78     # seen 5 times
    "h": 0.80     # seen 4 times
    "d": 0.81     # seen 5 times
    "y": 0.88     # seen 2 times
    "<": 0.90     # seen 2 times
    "®": 0.91     # seen 2 times
    "\\": 0.92    # seen 2 times
    "^": 0.92     # seen 2 times
    "c": 0.93     # seen once
    "ii": 0.93    # seen once
    "w": 0.93     # seen 2 times
    "4": 0.94     # seen 2 times
    "r": 0.94     # seen once
    " ": 0.96     # seen 0 times
    "l": 0.96     # seen once
    "1": 0.97     # seen once
    "~": 0.97     # seen 0 times
    "b": 0.99     # seen 0 times
    "-": 1.00     # seen 0 times
    "k": 1.00     # seen 0 times
    "p": 1.00     # seen 0 times
    "v": 1.00     # seen 0 times
  "ae":           # printed 614 times
    "x": 0.26     # seen 45 times
    "z": 0.26     # seen 53 times
    "a": 0.37     # seen 53 times
    "ax": 0.47    # seen 8 times
    "e": 0.47     # seen 19 times
    "*": 0.50     # seen 6 times
    "zx": 0.50    # seen 7 times
    "g": 0.56     # seen 4 times
    "oe": 0.56    # seen 2 times
    "ee": 0.57    # seen 3 times
    "xz": 0.62    # seen 3 times
  "aes":          # printed 43 times
    "af": 0.26    # seen 15 times
  "an":           # printed 1,500 times
    "ã": 0.65     # seen 0 times
    "ā": 0.65     # seen 0 times
  "b":            # printed 2,446 times
    "h": 0.53     # seen 11 times
    "©": 0.56     # seen 11 times
    "5": 0.63     # seen 4 times
    "t": 0.73     # seen 2 times
    "l": 0.77     # seen once
    "r": 0.77     # seen once
    "f": 0.80     # seen once
    "u": 0.80     # seen once
    "lo": 0.81    # seen 0 times
    "d": 0.82     # seen 0 times
    "3": 0.84     # seen once
    "li": 0.84    # seen 0 times
    "ll": 0.84    # seen 0 times
    "e": 0.85     # seen 0 times
    "k": 0.85     # seen once
    "": 0.86      # seen 2 times
    "$": 0.86     # seen once
    "w": 0.86     # seen once
    "a": 0.87     # seen once
    "p": 0.87     # seen once
    "ë": 0.87     # seen once
    "ï": 0.87     # seen once
    "c": 0.90     # seen once
    "&": 0.92     # seen once
  "c":            # printed 4,290 times
    "e": 0.41     # seen 81 times
    "t": 0.55     # seen 20 times
    "r": 0.57     # seen 16 times
    "d": 0.63     # seen 8 times
    "o": 0.67     # seen 2 times
    "g": 0.68     # seen 5 times
    "s": 0.71     # seen 4 times
    "l": 0.73     # seen 3 times
    "é": 0.73     # seen 3 times
    "f": 0.74     # seen 3 times
    "": 0.75      # seen 8 times
    "£": 0.78     # seen 2 times
    "<": 0.80     # seen 2 times
    "ä": 0.80     # seen 2 times
    "ó": 0.80     # seen 2 times
    "i": 0.85     # seen once
    "a": 0.88     # seen 0 times
    "n": 0.89     # seen 0 times
    "u": 0.89     # seen 0 times
    "ś": 0.89     # seen once
    "h": 0.92     # seen once
    "p": 0.92     # seen 0 times
    "ï": 0.92     # seen once
    "ö": 0.92     # seen once
    "/": 0.93     # seen once
    "6": 0.93     # seen 0 times
    "m": 0.93     # seen 0 times
    "v": 0.93     # seen 0 times
    "q": 0.94     # seen 0 times
    "(": 0.95     # seen 0 times
    "0": 0.95     # seen 0 times
  "ch":           # printed 806 times
    "dj": 0.51    # seen 7 times
    "d)": 0.59    # seen 4 times
    "eb": 0.76    # seen 0 times
  "ci":           # printed 515 times
    "d": 0.47     # seen 7 times
    "a": 0.49     # seen 7 times
  "ck":           # printed 216 times
    "ch": 0.30    # seen 23 times
    "cb": 0.38    # seen 15 times
    "eh": 0.45    # seen 7 times
    "cfe": 0.50   # seen 4 times
  "cke":          # printed 71 times
    "ebe": 0.40   # seen 6 times
  "ct":           # printed 181 times
    "&": 0.24     # seen 28 times
    "&t": 0.36    # seen 11 times
    "fl": 0.41    # seen 5 times
    "ft": 0.45    # seen 3 times
    "dt": 0.49    # seen 2 times
    "cl": 0.55    # seen once
  "cu":           # printed 256 times
    "on": 0.66    # seen 0 times
  "d":            # printed 6,330 times
    "b": 0.28     # seen 538 times
    "o": 0.37     # seen 146 times
    "v": 0.44     # seen 84 times
    "ö": 0.55     # seen 42 times
    "n": 0.65     # seen 8 times
    "©": 0.65     # seen 20 times
    "": 0.67      # seen 33 times
    "a": 0.68     # seen 8 times
    "p": 0.70     # seen 6 times
    "0": 0.72     # seen 15 times
    "&": 0.73     # seen 4 times
    "c": 0.73     # seen 5 times
    "i": 0.74     # seen 4 times
    "cl": 0.76    # seen 2 times
    "m": 0.79     # seen 3 times
    " ": 0.80     # seen 2 times
    "g": 0.81     # seen 2 times
    "l": 0.84     # seen once
    "tl": 0.84    # seen 2 times
    "5": 0.89     # seen 2 times
    "6": 0.90     # seen once
    "!": 0.91     # seen once
    "il": 0.91    # seen 0 times
    "j": 0.91     # seen once
    "»": 0.92     # seen once
    "4": 0.93     # seen once
    ".": 0.94     # seen 0 times
    ":": 0.95     # seen once
    "¿": 0.96     # seen 0 times
  "dl":           # printed 54 times
    "di": 0.39    # seen 2 times
  "dź":           # printed 29 times
    "m": 0.45     # seen 4 times
  "e":            # printed 19,081 times
    "c": 0.38     # seen 419 times
    "t": 0.60     # seen 51 times
    "r": 0.71     # seen 15 times
    "o": 0.72     # seen 14 times
    " ": 0.76     # seen 8 times
    "": 0.77      # seen 29 times
    "a": 0.79     # seen 9 times
    "*": 0.80     # seen 7 times
    ".": 0.80     # seen 6 times
    "i": 0.83     # seen 7 times
    "s": 0.83     # seen 5 times
    "z": 0.85     # seen 4 times
    ",": 0.86     # seen 3 times
    "f": 0.86     # seen 3 times
    "€": 0.86     # seen 7 times
    "u": 0.94     # seen once
    "v": 0.94     # seen 2 times
    "l": 0.96     # seen once
    "n": 0.96     # seen once
    "p": 0.96     # seen once
    "«": 0.97     # seen 4 times
    "b": 0.98     # seen 0 times
    "d": 0.98     # seen once
    "#": 0.99     # seen once
    "k": 0.99     # seen once
    "\"": 1.00    # seen 0 times
    "'": 1.00     # seen once
    "-": 1.00     # seen 2 times
    "1": 1.00     # seen 0 times
    "6": 1.00     # seen 0 times
    "h": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
    "w": 1.00     # seen 0 times
    "»": 1.00     # seen once
  "ee":           # printed 527 times
    "oo": 0.63    # seen 0 times
  "en":           # printed 3,303 times
    "ē": 0.65     # seen 0 times
    "ẽ": 0.65     # seen 0 times
    "co": 0.66    # seen 12 times
    "m": 0.67     # seen 6 times
  "er":           # printed 2,577 times
    "ci": 0.84    # seen 0 times
  "ere":          # printed 330 times
    "oro": 0.62   # seen 0 times
  "est":          # printed 399 times
    "efi": 0.40   # seen 11 times
  "f":            # printed 828 times
    "i": 0.45     # seen 10 times
    "s": 0.51     # seen 7 times
    "l": 0.53     # seen 4 times
    "": 0.59      # seen 7 times
    "g": 0.60     # seen 3 times
    "j": 0.63     # seen 2 times
    "t": 0.63     # seen 2 times
    "p": 0.68     # seen once
    "(": 0.71     # seen once
    "e": 0.71     # seen once
    "r": 0.73     # seen 0 times
    "ƒ": 0.74     # seen 2 times
    " ": 0.75     # seen once
    "h": 0.75     # seen once
    "ę": 0.75     # seen once
    "ł": 0.75     # seen once
    "í": 0.76     # seen once
    "1": 0.79     # seen 0 times
    "?": 0.79     # seen once
    "a": 0.79     # seen once
    "{": 0.79     # seen once
    "|": 0.79     # seen once
    "^": 0.82     # seen once
    "-": 0.87     # seen once
  "ff":           # printed 54 times
    "n": 0.51     # seen 0 times
  "fi":           # printed 128 times
    "n": 0.53     # seen 0 times
  "fl":           # printed 52 times
    "a": 0.44     # seen 4 times
    "n": 0.44     # seen once
    "b": 0.50     # seen 0 times
  "g":            # printed 2,638 times
    "©": 0.61     # seen 9 times
    "c": 0.63     # seen 5 times
    "ö": 0.66     # seen 5 times
    "^": 0.70     # seen 4 times
    "b": 0.72     # seen 3 times
    "o": 0.72     # seen 2 times
    "": 0.76      # seen 5 times
    "a": 0.78     # seen once
    "r": 0.79     # seen once
    "e": 0.80     # seen once
    " ": 0.82     # seen 0 times
    "6": 0.83     # seen 2 times
    "f": 0.83     # seen 0 times
    "p": 0.83     # seen 0 times
    "s": 0.83     # seen 0 times
    "?": 0.84     # seen 0 times
    "q": 0.84     # seen 0 times
    "l": 0.85     # seen 0 times
    "u": 0.85     # seen 0 times
    "i": 0.86     # seen 0 times
    "w": 0.86     # seen 0 times
    "'": 0.87     # seen 0 times
    ",": 0.87     # seen 0 times
    "t": 0.87     # seen 0 times
    "z": 0.87     # seen 0 times
    "ß": 0.87     # seen 0 times
    "$": 0.88     # seen once
    "*": 0.88     # seen once
    "5": 0.88     # seen once
    "»": 0.91     # seen once
    "d": 0.93     # seen once
    "®": 0.93     # seen once
  "ga":           # printed 328 times
    "oa": 0.61    # seen 0 times
  "gh":           # printed 115 times
    "glj": 0.33   # seen 13 times
  "h":            # printed 2,754 times
    "b": 0.27     # seen 196 times
    "lj": 0.53    # seen 18 times
    "i": 0.58     # seen 9 times
    "l": 0.58     # seen 8 times
    "p": 0.59     # seen 9 times
    "li": 0.61    # seen 11 times
    "^": 0.62     # seen 6 times
    "d": 0.62     # seen 8 times
    "f": 0.62     # seen 6 times
    "ö": 0.62     # seen 10 times
    "n": 0.64     # seen 4 times
    "": 0.65      # seen 16 times
    ")": 0.66     # seen 5 times
    "ij": 0.66    # seen 10 times
    "k": 0.67     # seen 4 times
    "tj": 0.67    # seen 8 times
    "g": 0.69     # seen 4 times
    "j": 0.72     # seen 5 times
    "ïj": 0.73    # seen 5 times
    "ft": 0.77    # seen 5 times
    "$": 0.79     # seen 2 times
    "o": 0.79     # seen 2 times
    "e": 0.80     # seen once
    "fj": 0.80    # seen 4 times
    "fi": 0.82    # seen 3 times
    "ii": 0.82    # seen 0 times
    "t": 0.82     # seen once
    "r": 0.84     # seen 0 times
    "ï)": 0.84    # seen 3 times
    "u": 0.85     # seen 0 times
    "y": 0.85     # seen once
    " ": 0.88     # seen 0 times
    "]": 0.88     # seen once
    "|": 0.88     # seen 2 times
    "£": 0.88     # seen once
    "it": 0.89    # seen 0 times
    "s": 0.90     # seen 0 times
    "&": 0.92     # seen once
    "©": 0.92     # seen once
  "he":           # printed 606 times
    "fje": 0.46   # seen 14 times
    "ije": 0.55   # seen 7 times
    "fie": 0.58   # seen 4 times
    "ïje": 0.61   # seen 5 times
  "ht":           # printed 118 times
    "ljt": 0.52   # seen 4 times
  "i":            # printed 11,673 times
    "t": 0.41     # seen 206 times
    "1": 0.56     # seen 56 times
    "l": 0.57     # seen 39 times
    "f": 0.58     # seen 34 times
    "": 0.63      # seen 80 times
    "s": 0.63     # seen 22 times
    "r": 0.64     # seen 22 times
    "j": 0.65     # seen 12 times
    "h": 0.67     # seen 12 times
    "u": 0.67     # seen 12 times
    "n": 0.69     # seen 10 times
    "y": 0.70     # seen 0 times
    "m": 0.71     # seen 9 times
    " ": 0.72     # seen 10 times
    ":": 0.76     # seen 6 times
    "a": 0.76     # seen 6 times
    "ü": 0.79     # seen 4 times
    "e": 0.80     # seen 4 times
    "'": 0.83     # seen 4 times
    ".": 0.83     # seen 3 times
    "/": 0.84     # seen 3 times
    "d": 0.85     # seen 2 times
    "ä": 0.85     # seen 3 times
    "’": 0.87     # seen 2 times
    "g": 0.88     # seen 2 times
    "\\": 0.89    # seen 2 times
    "^": 0.90     # seen 2 times
    "3": 0.95     # seen 2 times
    "|": 0.99     # seen once
    "c": 1.00     # seen 0 times
    "k": 1.00     # seen 0 times
  "ic":           # printed 475 times
    "lo": 0.69    # seen 0 times
  "ie":           # printed 1,114 times
    "lo": 0.74    # seen 0 times
  "ii":           # printed 86 times
    "u": 0.40     # seen 3 times
    "n": 0.49     # seen once
    "h": 0.51     # seen 0 times
  "ij":           # printed 317 times
    "y": 0.67     # seen 3 times
  "il":           # printed 586 times
    "u": 0.66     # seen once
    "d": 0.67     # seen once
  "ill":          # printed 88 times
    "dl": 0.54    # seen 0 times
  "in":           # printed 1,499 times
    "m": 0.38     # seen 35 times
    "-": 0.81     # seen 0 times
    "iti": 0.81   # seen 0 times
  "is":           # printed 1,013 times
    "it": 0.72    # seen 0 times
    "la": 0.76    # seen 0 times
  "ią":           # printed 43 times
    "ją": 0.28    # seen 10 times
  "j":            # printed 1,837 times
    "i": 0.10     # seen 7 times
    "3": 0.66     # seen 2 times
    "l": 0.66     # seen 2 times
    "n": 0.71     # seen 2 times
    "f": 0.72     # seen 2 times
    "": 0.74      # seen 5 times
    ")": 0.76     # seen 2 times
    "t": 0.76     # seen 0 times
    "1": 0.81     # seen 0 times
    "í": 0.81     # seen once
    ":": 0.84     # seen once
    "w": 0.84     # seen once
    "|": 0.84     # seen once
    "~": 0.84     # seen 0 times
    "s": 0.85     # seen 0 times
    "+": 0.87     # seen once
    "/": 0.87     # seen once
    "}": 0.87     # seen once
  "k":            # printed 2,485 times
    "f": 0.36     # seen 65 times
    "t": 0.43     # seen 32 times
    "h": 0.53     # seen 16 times
    "p": 0.55     # seen 11 times
    "b": 0.59     # seen 8 times
    "lc": 0.61    # seen 4 times
    "l": 0.62     # seen 5 times
    "fc": 0.65    # seen 7 times
    "ř": 0.65     # seen 4 times
    "": 0.68      # seen 8 times
    "li": 0.68    # seen 3 times
    "lt": 0.71    # seen 2 times
    "r": 0.71     # seen 2 times
    "ft": 0.73    # seen 5 times
    "i": 0.73     # seen 2 times
    "&": 0.76     # seen 2 times
    "e": 0.76     # seen once
    " ": 0.83     # seen 0 times
    ".": 0.83     # seen once
    "v": 0.84     # seen 0 times
    "x": 0.85     # seen 0 times
    "'": 0.86     # seen 0 times
    "k~": 0.86    # seen 0 times
    ">": 0.87     # seen once
    "a": 0.87     # seen 0 times
    "c": 0.87     # seen once
    "ï": 0.87     # seen once
    "ü": 0.87     # seen once
    "^": 0.92     # seen once
  "l":            # printed 5,749 times
    "i": 0.42     # seen 89 times
    "h": 0.61     # seen 15 times
    "t": 0.61     # seen 13 times
    "!": 0.63     # seen 10 times
    "d": 0.63     # seen 12 times
    "f": 0.66     # seen 9 times
    "ï": 0.66     # seen 10 times
    "": 0.67      # seen 24 times
    "j": 0.69     # seen 7 times
    "b": 0.71     # seen 4 times
    "í": 0.72     # seen 5 times
    "/": 0.75     # seen 4 times
    "u": 0.76     # seen 4 times
    "1": 0.77     # seen 4 times
    "k": 0.77     # seen 2 times
    "s": 0.78     # seen 5 times
    "i.": 0.84    # seen 2 times
    "y": 0.91     # seen once
    "n": 0.92     # seen 0 times
    "p": 0.92     # seen once
    "~": 0.92     # seen 0 times
    "(": 0.93     # seen once
    ".": 0.96     # seen 0 times
    "]": 0.96     # seen 0 times
    "|": 0.96     # seen 0 times
  "le":           # printed 811 times
    "io": 0.75    # seen 0 times
  "li":           # printed 1,066 times
    "h": 0.55     # seen 5 times
    "u": 0.67     # seen 2 times
  "ll":           # printed 362 times
    "u": 0.61     # seen 0 times
    "d": 0.69     # seen 0 times
    "h": 0.69     # seen 0 times
  "lo":           # printed 551 times
    "b": 0.72     # seen 0 times
  "m":            # printed 5,171 times
    "n": 0.58     # seen 17 times
    "rn": 0.61    # seen 11 times
    "in": 0.63    # seen 11 times
    "ni": 0.63    # seen 11 times
    "b": 0.64     # seen 11 times
    "w": 0.66     # seen 5 times
    "h": 0.68     # seen 6 times
    "mn": 0.68    # seen 6 times
    "tn": 0.68    # seen 7 times
    "ra": 0.71    # seen 5 times
    "ro": 0.72    # seen 6 times
    "r": 0.73     # seen 4 times
    "i": 0.74     # seen 3 times
    "nt": 0.74    # seen 4 times
    "ns": 0.75    # seen 3 times
    "a": 0.77     # seen 2 times
    "rm": 0.77    # seen 3 times
    "": 0.81      # seen 6 times
    "na": 0.84    # seen 2 times
    "nm": 0.85    # seen once
    " ": 0.86     # seen once
    "x": 0.87     # seen once
    "iii": 0.88   # seen 0 times
    "iin": 0.88   # seen 0 times
    "iu": 0.88    # seen once
    "nn": 0.88    # seen 0 times
    "rri": 0.88   # seen 0 times
    "s": 0.88     # seen 0 times
    "u": 0.88     # seen 0 times
    "l": 0.89     # seen 0 times
    "o": 0.89     # seen once
    "'": 0.90     # seen once
    "-": 0.90     # seen 0 times
    "mr": 0.90    # seen 0 times
    ".": 0.91     # seen 0 times
    "it": 0.91    # seen 0 times
    "e": 0.92     # seen 0 times
    "f": 0.92     # seen 0 times
    "z": 0.92     # seen once
    "|": 0.92     # seen once
    "~": 0.92     # seen 0 times
    "^": 0.93     # seen once
    "is": 0.93    # seen 0 times
    "j": 0.93     # seen 0 times
    "©": 0.93     # seen once
    "ê": 0.93     # seen once
    ",": 0.94     # seen 0 times
    "ai": 0.95    # seen 0 times
    "lu": 0.95    # seen 0 times
    "sn": 0.95    # seen 0 times
  "ma":           # printed 642 times
    "tna": 0.73   # seen 0 times
  "me":           # printed 785 times
    "nte": 0.64   # seen 2 times
  "mi":           # printed 632 times
    "nu": 0.72    # seen 0 times
  "mil":          # printed 53 times
    "md": 0.49    # seen 0 times
  "n":            # printed 10,878 times
    "o": 0.50     # seen 115 times
    "u": 0.56     # seen 43 times
    "m": 0.61     # seen 25 times
    "i": 0.65     # seen 16 times
    "a": 0.70     # seen 12 times
    "d": 0.71     # seen 12 times
    "h": 0.71     # seen 8 times
    "tt": 0.73    # seen 6 times
    "p": 0.74     # seen 6 times
    "r": 0.74     # seen 9 times
    "t": 0.75     # seen 5 times
    "b": 0.77     # seen 3 times
    "f": 0.79     # seen 3 times
    "ü": 0.80     # seen 4 times
    "ii": 0.81    # seen 6 times
    "c": 0.82     # seen 3 times
    "it": 0.82    # seen 4 times
    "ri": 0.82    # seen 3 times
    "l": 0.83     # seen 2 times
    "»": 0.83     # seen 5 times
    "ti": 0.86    # seen 3 times
    "z": 0.86     # seen 3 times
    "j": 0.87     # seen 2 times
    "s": 0.93     # seen 2 times
    "": 0.94      # seen 4 times
    ":": 0.94     # seen once
    "^": 0.94     # seen once
    "'": 0.95     # seen 0 times
    "e": 0.95     # seen 0 times
    "x": 0.95     # seen 0 times
    "r.": 0.96    # seen 3 times
    " ": 0.97     # seen once
    "-": 0.98     # seen once
    ".": 0.99     # seen 0 times
    "5": 1.00     # seen 0 times
    "is": 1.00    # seen 0 times
    "li": 1.00    # seen 0 times
  "ni":           # printed 1,076 times
    "m": 0.46     # seen 12 times
  "nt":           # printed 829 times
    "m": 0.51     # seen 8 times
  "o":            # printed 10,115 times
    "c": 0.61     # seen 21 times
    "e": 0.61     # seen 25 times
    "a": 0.63     # seen 18 times
    "0": 0.66     # seen 14 times
    "u": 0.67     # seen 12 times
    "d": 0.75     # seen 4 times
    "i": 0.75     # seen 7 times
    "q": 0.76     # seen 4 times
    "t": 0.79     # seen 4 times
    "": 0.80      # seen 11 times
    "n": 0.80     # seen 3 times
    "b": 0.81     # seen 4 times
    "©": 0.87     # seen 4 times
    " ": 0.93     # seen once
    "p": 0.94     # seen 0 times
    "(": 0.95     # seen once
    "<": 0.95     # seen once
    "r": 0.96     # seen 0 times
    "s": 0.96     # seen 0 times
    "-": 0.98     # seen 0 times
    "6": 0.99     # seen 0 times
    "w": 0.99     # seen 0 times
    "'": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "l": 1.00     # seen 0 times
  "om":           # printed 495 times
    "õ": 0.63     # seen 0 times
    "ō": 0.63     # seen 0 times
  "on":           # printed 925 times
    "õ": 0.65     # seen 0 times
    "ō": 0.65     # seen 0 times
  "or":           # printed 1,001 times
    "oz": 0.32    # seen 49 times
    "o?": 0.54    # seen 9 times
  "ost":          # printed 195 times
    "oji": 0.44   # seen 5 times
  "p":            # printed 3,607 times
    "f": 0.63     # seen 6 times
    "b": 0.71     # seen 4 times
    "": 0.73      # seen 8 times
    "©": 0.75     # seen 3 times
    "r": 0.81     # seen once
    "n": 0.82     # seen once
    "t": 0.82     # seen once
    " ": 0.84     # seen once
    "l": 0.88     # seen 0 times
    "o": 0.88     # seen 0 times
    "g": 0.89     # seen once
    "l'": 0.89    # seen 0 times
    "s": 0.89     # seen 0 times
    "u": 0.89     # seen 0 times
    ",": 0.90     # seen 0 times
    "c": 0.91     # seen 0 times
    "i": 0.91     # seen 0 times
    "j": 0.91     # seen 0 times
    "y": 0.91     # seen once
    "d": 0.92     # seen 0 times
    "í": 0.92     # seen 0 times
    "#": 0.93     # seen once
    "e": 0.93     # seen 0 times
    "v": 0.93     # seen 0 times
    "~": 0.94     # seen 0 times
  "q":            # printed 924 times
    "g": 0.30     # seen 40 times
    "d": 0.50     # seen 5 times
    "": 0.51      # seen 20 times
    "c": 0.52     # seen 5 times
    "&": 0.53     # seen 4 times
    "p": 0.53     # seen 5 times
    "gq": 0.55    # seen 5 times
    " ": 0.60     # seen 3 times
    "ä": 0.64     # seen 2 times
    "t": 0.65     # seen once
    "_": 0.68     # seen 3 times
    "o": 0.69     # seen 0 times
    "i": 0.71     # seen 0 times
    "ą": 0.73     # seen once
    ":": 0.76     # seen once
    "é": 0.79     # seen once
    "3": 0.86     # seen once
    ",": 0.89     # seen once
  "qʒ":           # printed 26 times
    "gz": 0.31    # seen 10 times
    "g3": 0.35    # seen 6 times
  "r":            # printed 8,385 times
    "t": 0.46     # seen 109 times
    "i": 0.57     # seen 39 times
    "c": 0.62     # seen 27 times
    "j": 0.62     # seen 28 times
    "z": 0.67     # seen 11 times
    "f": 0.69     # seen 9 times
    "?": 0.71     # seen 10 times
    "2": 0.72     # seen 7 times
    "^": 0.72     # seen 7 times
    "v": 0.72     # seen 6 times
    "n": 0.74     # seen 5 times
    "": 0.79      # seen 11 times
    "*": 0.79     # seen 3 times
    ":": 0.79     # seen 4 times
    "m": 0.79     # seen 3 times
    "a": 0.80     # seen 3 times
    "e": 0.80     # seen 4 times
    "u": 0.80     # seen 3 times
    ".": 0.81     # seen 4 times
    "/": 0.82     # seen 4 times
    "x": 0.84     # seen 2 times
    "y": 0.88     # seen 2 times
    "s": 0.89     # seen once
    "k": 0.91     # seen once
    "b": 0.92     # seen 0 times
    "h": 0.93     # seen 0 times
    "l": 0.93     # seen 0 times
    " ": 0.94     # seen 0 times
    "'": 0.95     # seen 0 times
    "~": 0.96     # seen 0 times
    ",": 0.97     # seen 0 times
    "lt": 0.97    # seen 0 times
    "o": 0.97     # seen 0 times
    "it": 0.98    # seen 0 times
    "li": 0.99    # seen 0 times
    "t'": 1.00    # seen 0 times
  "rdi":          # printed 46 times
    "zoi": 0.44   # seen 4 times
  "ri":           # printed 938 times
    "zi": 0.46    # seen 13 times
    "n": 0.47     # seen 9 times
    "il": 0.74    # seen 0 times
    "m": 0.77     # seen once
  "rm":           # printed 128 times
    "nn": 0.50    # seen 2 times
  "rn":           # printed 128 times
    "m": 0.45     # seen 2 times
  "rz":           # printed 214 times
    "n": 0.56     # seen 3 times
  "s":            # printed 8,752 times
    "f": 0.10     # seen 2,627 times
    "l": 0.44     # seen 100 times
    "j": 0.49     # seen 48 times
    "t": 0.53     # seen 45 times
    "g": 0.54     # seen 41 times
    "i": 0.55     # seen 38 times
    "(": 0.56     # seen 29 times
    "": 0.57      # seen 116 times
    "í": 0.60     # seen 19 times
    "e": 0.61     # seen 25 times
    "{": 0.61     # seen 21 times
    "/": 0.62     # seen 13 times
    "a": 0.62     # seen 17 times
    "p": 0.62     # seen 35 times
    " ": 0.68     # seen 8 times
    "b": 0.69     # seen 10 times
    "^": 0.71     # seen 10 times
    "o": 0.71     # seen 11 times
    "ł": 0.73     # seen 4 times
    "&": 0.74     # seen 7 times
    "§": 0.74     # seen 7 times
    "é": 0.75     # seen 7 times
    "$": 0.76     # seen 4 times
    "[": 0.76     # seen 4 times
    "ö": 0.77     # seen 5 times
    "c": 0.78     # seen 4 times
    "d": 0.78     # seen 4 times
    "r": 0.80     # seen 3 times
    "#": 0.83     # seen 2 times
    "'": 0.84     # seen 2 times
    "1": 0.84     # seen 3 times
    "|": 0.84     # seen 2 times
    "u": 0.85     # seen 2 times
    "ü": 0.85     # seen 2 times
    "»": 0.86     # seen 2 times
    "«": 0.88     # seen once
    ",": 0.89     # seen once
    ">": 0.89     # seen 2 times
    "n": 0.89     # seen once
    "3": 0.90     # seen once
    "8": 0.91     # seen once
    "k": 0.92     # seen once
    ")": 0.93     # seen once
    ".": 0.93     # seen 0 times
    "h": 0.93     # seen once
    "m": 0.94     # seen 0 times
    "w": 0.94     # seen 0 times
    "-": 0.95     # seen 0 times
    "4": 0.95     # seen once
    "6": 0.95     # seen 0 times
    "z": 0.95     # seen once
    "£": 0.95     # seen once
    "“": 0.95     # seen once
    "•": 0.95     # seen 0 times
    "*": 0.96     # seen 0 times
    "v": 0.97     # seen 0 times
    "~": 0.97     # seen 0 times
    "q": 0.98     # seen 0 times
    "y": 1.00     # seen 0 times
  "sc":           # printed 329 times
    "fe": 0.27    # seen 35 times
  "se":           # printed 1,101 times
    "lè": 0.52    # seen 11 times
    "bo": 0.73    # seen 0 times
  "sh":           # printed 166 times
    "fli": 0.55   # seen 0 times
    "ih": 0.56    # seen 0 times
    "lh": 0.56    # seen 0 times
    "fb": 0.57    # seen 0 times
  "si":           # printed 511 times
    "hi": 0.41    # seen 13 times
    "h": 0.44     # seen 6 times
    "fl": 0.47    # seen 5 times
    "f": 0.50     # seen 6 times
  "sk":           # printed 194 times
    "lk": 0.29    # seen 16 times
  "ski":          # printed 69 times
    "flu": 0.51   # seen 3 times
  "ss":           # printed 347 times
    "fl": 0.17    # seen 95 times
    "st": 0.34    # seen 13 times
    "lf": 0.37    # seen 17 times
    "f": 0.49     # seen 6 times
    "lt": 0.51    # seen 5 times
  "st":           # printed 1,489 times
    "fl": 0.38    # seen 34 times
    "ll": 0.48    # seen 16 times
    "d": 0.50     # seen 12 times
    "fi": 0.53    # seen 9 times
    "a": 0.54     # seen 7 times
    "ji": 0.54    # seen 9 times
    "h": 0.55     # seen 9 times
    "fï": 0.58    # seen 8 times
    "lł": 0.64    # seen 4 times
    "jł": 0.65    # seen 4 times
    "(l": 0.71    # seen 4 times
    "il": 0.75    # seen 0 times
  "sta":          # printed 300 times
    "fia": 0.43   # seen 8 times
  "su":           # printed 322 times
    "fuü": 0.52   # seen 4 times
  "sz":           # printed 124 times
    "tz": 0.36    # seen 8 times
  "t":            # printed 8,930 times
    "r": 0.41     # seen 158 times
    "c": 0.47     # seen 83 times
    "e": 0.49     # seen 73 times
    "i": 0.56     # seen 29 times
    "l": 0.57     # seen 22 times
    "ł": 0.60     # seen 17 times
    "f": 0.62     # seen 19 times
    "": 0.63      # seen 49 times
    "v": 0.77     # seen 4 times
    " ": 0.79     # seen 3 times
    "h": 0.80     # seen 3 times
    ":": 0.81     # seen 3 times
    "b": 0.81     # seen 2 times
    "m": 0.82     # seen 2 times
    "n": 0.84     # seen 3 times
    "#": 0.85     # seen 2 times
    "s": 0.85     # seen 2 times
    "x": 0.85     # seen 2 times
    "'": 0.86     # seen 2 times
    "z": 0.93     # seen once
    "\\": 0.95    # seen once
    "}": 0.95     # seen once
    "ß": 0.95     # seen once
    "”": 0.95     # seen once
    "€": 0.95     # seen once
    "j": 0.99     # seen 0 times
    "~": 0.99     # seen 0 times
    "«": 0.99     # seen 0 times
    ",": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
  "ta":           # printed 1,024 times
    "u": 0.76     # seen 0 times
  "tr":           # printed 507 times
    "li": 0.70    # seen 0 times
  "u":            # printed 6,143 times
    "n": 0.47     # seen 53 times
    "a": 0.52     # seen 35 times
    "i": 0.66     # seen 12 times
    "m": 0.67     # seen 7 times
    " ": 0.70     # seen 5 times
    "o": 0.70     # seen 5 times
    "t": 0.71     # seen 4 times
    "w": 0.73     # seen 4 times
    "ii": 0.74    # seen 3 times
    "g": 0.75     # seen 4 times
    "tt": 0.79    # seen 3 times
    "": 0.82      # seen 6 times
    "r": 0.82     # seen 2 times
    "y": 0.84     # seen 2 times
    "ll": 0.85    # seen once
    "l": 0.86     # seen once
    "x": 0.87     # seen 2 times
    "li": 0.88    # seen once
    "d": 0.90     # seen once
    "e": 0.90     # seen 0 times
    "\\": 0.91    # seen once
    "s": 0.91     # seen once
    "ń": 0.91     # seen once
    "j": 0.92     # seen once
    "4": 0.93     # seen once
    "z": 0.93     # seen once
    "~": 0.94     # seen 0 times
    ".": 0.95     # seen 0 times
    "c": 0.97     # seen 0 times
    "ni": 0.97    # seen 0 times
    "p": 0.98     # seen 0 times
  "um":           # printed 505 times
    "ũ": 0.64     # seen 0 times
    "ū": 0.64     # seen 0 times
  "v":            # printed 2,919 times
    "u": 0.10     # seen 10 times
    "b": 0.34     # seen 186 times
    "y": 0.51     # seen 15 times
    "o": 0.58     # seen 9 times
    "p": 0.59     # seen 11 times
    "w": 0.59     # seen 8 times
    "h": 0.63     # seen 7 times
    "": 0.64      # seen 25 times
    "f": 0.65     # seen 5 times
    "r": 0.65     # seen 4 times
    "d": 0.70     # seen 3 times
    "i": 0.75     # seen 2 times
    "l": 0.75     # seen 2 times
    "©": 0.76     # seen 4 times
    "\\": 0.77    # seen once
    "t": 0.78     # seen once
    " ": 0.82     # seen 0 times
    "s": 0.84     # seen 0 times
    "/": 0.85     # seen once
    "m": 0.85     # seen once
    "|": 0.85     # seen once
    "'": 0.86     # seen 0 times
    "n": 0.86     # seen 0 times
    "-": 0.87     # seen 0 times
    "4": 0.87     # seen once
    "?": 0.87     # seen once
    "c": 0.87     # seen 0 times
    "0": 0.88     # seen once
    "e": 0.88     # seen 0 times
  "ve":           # printed 728 times
    "pc": 0.59    # seen 4 times
  "vya":          # printed 10 times
    "bpa": 0.38   # seen 7 times
  "w":            # printed 1,333 times
    "m": 0.30     # seen 68 times
    "v": 0.33     # seen 43 times
    "u": 0.49     # seen 12 times
    "©": 0.51     # seen 11 times
    "to": 0.52    # seen 17 times
    "b": 0.53     # seen 15 times
    "ro": 0.56    # seen 6 times
    "o": 0.59     # seen 6 times
    "uu": 0.65    # seen 0 times
    "sv": 0.68    # seen 2 times
    "ta": 0.68    # seen 6 times
    " ": 0.72     # seen 2 times
    "a": 0.72     # seen 2 times
    "wv": 0.76    # seen 0 times
    "n": 0.79     # seen 0 times
    "4": 0.80     # seen once
    "s": 0.80     # seen 0 times
    "d": 0.81     # seen once
    "vw": 0.81    # seen 0 times
    "«": 0.81     # seen 0 times
    "\\": 0.82    # seen 0 times
    "y": 0.82     # seen 0 times
    "": 0.83      # seen 2 times
    "p": 0.83     # seen once
    "t": 0.83     # seen 0 times
    "ö": 0.83     # seen once
    "i": 0.84     # seen 0 times
    "iv": 0.84    # seen 0 times
    "l": 0.84     # seen 0 times
    ";": 0.86     # seen once
    "j": 0.89     # seen once
  "wa":           # printed 207 times
    "baa": 0.51   # seen 6 times
  "we":           # printed 295 times
    "toe": 0.37   # seen 18 times
    "ive": 0.67   # seen once
  "x":            # printed 282 times
    "s": 0.42     # seen 5 times
    "r": 0.46     # seen 5 times
    "i": 0.63     # seen 0 times
    "a": 0.66     # seen 0 times
    "c": 0.66     # seen once
    "£": 0.68     # seen once
    "z": 0.70     # seen once
    "": 0.95      # seen 0 times
  "y":            # printed 1,761 times
    "p": 0.31     # seen 113 times
    "v": 0.63     # seen 5 times
    "f": 0.69     # seen 3 times
    "n": 0.69     # seen 3 times
    "": 0.73      # seen 4 times
    "j": 0.77     # seen 0 times
    "r": 0.78     # seen 0 times
    "t": 0.79     # seen 0 times
    ")": 0.81     # seen once
    ",": 0.82     # seen 0 times
    "}": 0.82     # seen 0 times
    "h": 0.85     # seen 0 times
    "s": 0.85     # seen 0 times
    "~": 0.85     # seen 0 times
    "ü": 0.85     # seen once
    "\\": 0.86    # seen 0 times
    ";": 0.87     # seen once
    "?": 0.88     # seen once
    "w": 0.88     # seen once
  "z":            # printed 1,850 times
    "j": 0.37     # seen 46 times
    "3": 0.42     # seen 38 times
    "s": 0.61     # seen 5 times
    "r": 0.63     # seen 4 times
    "": 0.68      # seen 6 times
    "/": 0.68     # seen 2 times
    "i": 0.74     # seen once
    "5": 0.75     # seen 2 times
    "x": 0.77     # seen 0 times
    " ": 0.78     # seen 0 times
    "a": 0.78     # seen 0 times
    "y": 0.79     # seen 0 times
    "2": 0.80     # seen 0 times
    "7": 0.80     # seen 0 times
    "v": 0.80     # seen 0 times
    "»": 0.80     # seen 0 times
    "¿": 0.82     # seen 0 times
    "$": 0.83     # seen once
    "e": 0.83     # seen once
    "p": 0.83     # seen once
    "?": 0.84     # seen once
    "f": 0.85     # seen once
    "%": 0.87     # seen once
    ".": 0.87     # seen 0 times
    "t": 0.89     # seen once
  "ß":            # printed 24 times
    "f": 0.21     # seen 14 times
    "p": 0.38     # seen 3 times
    "i": 0.48     # seen 2 times
    "5": 0.58     # seen once
    "^": 0.58     # seen once
    "£": 0.58     # seen once
    "ś": 0.58     # seen once
    "n": 0.59     # seen once
  "à":            # printed 85 times
    "a": 0.19     # seen 38 times
    "i": 0.45     # seen 3 times
    "d": 0.66     # seen 2 times
    "ü": 0.66     # seen once
    "2": 0.72     # seen once
    "": 0.74      # seen once
    "n": 0.78     # seen once
    "s": 0.78     # seen once
  "á":            # printed 710 times
    "a": 0.10     # seen 291 times
    "d": 0.38     # seen 20 times
    "i": 0.55     # seen 4 times
    "f": 0.64     # seen 2 times
    "&": 0.76     # seen once
    "*": 0.76     # seen once
    "ż": 0.76     # seen once
    "u": 0.77     # seen once
    "s": 0.79     # seen once
    "v": 0.79     # seen once
    "ń": 0.79     # seen once
    "o": 0.81     # seen once
  "â":            # printed 6 times
    "i": 0.45     # seen 2 times
    "d": 0.51     # seen once
  "ã":            # printed 141 times
    "ä": 0.10     # seen 96 times
    "i": 0.40     # seen 6 times
    "d": 0.45     # seen 4 times
    "3": 0.52     # seen 2 times
    "z": 0.52     # seen 2 times
    " ": 0.67     # seen once
    "4": 0.67     # seen once
    "c": 0.70     # seen once
    "j": 0.70     # seen once
    "w": 0.70     # seen once
    "2": 0.75     # seen once
    "": 0.79      # seen once
  "ä":            # printed once
    "u": 0.58     # seen once
  "ç":            # printed 21 times
    "z": 0.30     # seen 6 times
    "^": 0.39     # seen 3 times
    "$": 0.47     # seen 2 times
    "e": 0.59     # seen once
    "5": 0.62     # seen once
    "r": 0.62     # seen once
  "è":            # printed 47 times
    "é": 0.19     # seen 23 times
    "e": 0.20     # seen 20 times
    "t": 0.63     # seen once
    "€": 0.63     # seen once
    "b": 0.67     # seen once
    "": 0.75      # seen once
  "é":            # printed 337 times
    "e": 0.18     # seen 67 times
    "6": 0.63     # seen 0 times
    "s": 0.67     # seen 0 times
    "č": 0.72     # seen once
    "": 0.81      # seen 0 times
  "ë":            # printed 6 times
    "t": 0.60     # seen once
  "ì":            # printed 6 times
    "t": 0.43     # seen 2 times
    "l": 0.59     # seen once
  "í":            # printed 450 times
    "j": 0.72     # seen once
  "ñ":            # printed 73 times
    "í": 0.62     # seen once
  "ò":            # printed 57 times
    "d": 0.46     # seen 5 times
    "e": 0.62     # seen once
    "é": 0.62     # seen once
    "ü": 0.71     # seen once
    "": 0.74      # seen once
    ",": 0.74     # seen once
  "ó":            # printed 80 times
    "o": 0.17     # seen 35 times
  "ô":            # printed 15 times
    "6": 0.59     # seen once
    "d": 0.61     # seen once
    "": 0.82      # seen 0 times
  "õ":            # printed 108 times
    "ö": 0.14     # seen 55 times
    "o": 0.19     # seen 33 times
    "6": 0.46     # seen 3 times
    "d": 0.46     # seen 8 times
    "ü": 0.51     # seen 2 times
    "8": 0.62     # seen 3 times
    "a": 0.65     # seen once
    "®": 0.65     # seen once
    "5": 0.79     # seen once
    "é": 0.79     # seen once
  "ù":            # printed 9 times
    "a": 0.63     # seen once
  "ü":            # printed 9 times
    "ii": 0.36    # seen 4 times
    "m": 0.49     # seen 2 times
  "ý":            # printed 156 times
    "p": 0.32     # seen 11 times
    "á": 0.66     # seen once
  "ą":            # printed 118 times
    "§": 0.44     # seen 3 times
    "\\": 0.50    # seen 2 times
    "^": 0.50     # seen 2 times
    "$": 0.64     # seen once
    "f": 0.64     # seen once
    "j": 0.64     # seen once
    "y": 0.64     # seen once
  "ć":            # printed 48 times
    "e": 0.60     # seen once
    "ę": 0.60     # seen once
  "ċ":            # printed 5 times
    "a": 0.56     # seen once
  "č":            # printed 376 times
    "i": 0.37     # seen 11 times
    "e": 0.49     # seen 4 times
    "ř": 0.71     # seen once
    "": 0.84      # seen once
  "ę":            # printed 102 times
    "^": 0.42     # seen 4 times
    "g": 0.42     # seen 4 times
    "?": 0.51     # seen 2 times
    "t": 0.63     # seen once
    "f": 0.65     # seen once
    "§": 0.65     # seen once
    "|": 0.69     # seen once
    "": 0.77      # seen once
  "ě":            # printed 293 times
    "č": 0.70     # seen once
  "ĩ":            # printed 62 times
    "i": 0.13     # seen 53 times
    "": 0.47      # seen 6 times
    "f": 0.53     # seen 2 times
    "j": 0.63     # seen once
  "ł":            # printed 277 times
    "t": 0.32     # seen 15 times
    "f": 0.40     # seen 8 times
    "i": 0.52     # seen 3 times
    "z": 0.55     # seen 2 times
    "!": 0.69     # seen once
    "h": 0.69     # seen once
    "m": 0.69     # seen once
  "ń":            # printed 29 times
    "i": 0.59     # seen once
  "ś":            # printed 53 times
    "ó": 0.46     # seen 2 times
    "e": 0.60     # seen once
    "": 0.72      # seen once
  "š":            # printed 361 times
    "č": 0.58     # seen 2 times
    "l": 0.70     # seen once
  "ť":            # printed 17 times
    "f": 0.58     # seen once
    "i": 0.58     # seen once
  "ũ":            # printed 180 times
    "ü": 0.08     # seen 141 times
    "ä": 0.45     # seen 4 times
    "g": 0.53     # seen 2 times
    "": 0.68      # seen 2 times
    "n": 0.68     # seen once
  "ů":            # printed 59 times
    "fi": 0.44    # seen 5 times
    "f": 0.65     # seen once
  "ź":            # printed 56 times
    "z": 0.17     # seen 26 times
    "ś": 0.34     # seen 5 times
    "i": 0.41     # seen 3 times
    "": 0.60      # seen 2 times
    "$": 0.61     # seen once
    "3": 0.61     # seen once
  "ż":            # printed 98 times
    "j": 0.30     # seen 11 times
    "$": 0.62     # seen once
    "3": 0.62     # seen once
    "^": 0.62     # seen once
    "i": 0.62     # seen once
    "p": 0.62     # seen once
    "ś": 0.62     # seen once
  "ž":            # printed 407 times
    "j": 0.27     # seen 33 times
    "ś": 0.44     # seen 5 times
    "3": 0.46     # seen 6 times
    "$": 0.49     # seen 4 times
    "^": 0.51     # seen 3 times
    "i": 0.53     # seen 3 times
    "f": 0.60     # seen 2 times
    "5": 0.70     # seen once
    "l": 0.70     # seen once
    "§": 0.79     # seen once
  "ȧ":            # printed 12 times
    "d": 0.38     # seen 3 times
    "4": 0.61     # seen once
  "ɇ":            # printed 44 times
    "ę": 0.17     # seen 24 times
    "*": 0.34     # seen 5 times
    "u": 0.40     # seen 3 times
    "e": 0.41     # seen 3 times
    "c": 0.45     # seen 2 times
    "i": 0.47     # seen 2 times
    "t": 0.47     # seen 2 times
    "s": 0.60     # seen once
    "ą": 0.60     # seen once
    "ś": 0.60     # seen once
  "ʒ":            # printed 35 times
    "z": 0.31     # seen 8 times
    "3": 0.33     # seen 6 times
    ";": 0.38     # seen 4 times
    "g": 0.62     # seen once
  "η":            # printed 2 times
    "4": 0.63     # seen once
    "n": 0.63     # seen once
  "ψ":            # printed once
    "d": 0.59     # seen once
  "ό":            # printed once
    "ó": 0.57     # seen once
  "ѕ":            # printed 3 times
    "s": 0.38     # seen 3 times
  "ẜ":            # printed once
    "ß": 0.59     # seen once
  "ẽ":            # printed 164 times
    "é": 0.11     # seen 100 times
    "e": 0.18     # seen 45 times
    "c": 0.43     # seen 4 times
    "eé": 0.46    # seen 6 times
    "g": 0.49     # seen 3 times
    "": 0.65      # seen 2 times
    " ": 0.67     # seen once
    ":": 0.67     # seen once
    "i": 0.67     # seen once
    "d": 0.70     # seen once
  "ↄ":            # printed 14 times
    "o": 0.24     # seen 12 times
    "s": 0.46     # seen 2 times
  "ⱥ":            # printed 57 times
    "ą": 0.17     # seen 28 times
    "a": 0.25     # seen 12 times
    "#": 0.35     # seen 5 times
    "o": 0.46     # seen 2 times
    "y": 0.46     # seen 2 times
    "": 0.50      # seen 4 times
    "*": 0.61     # seen once
    "4": 0.61     # seen once
    "^": 0.61     # seen once
    "j": 0.61     # seen once
  "ꝑ":            # printed 63 times
    "p": 0.13     # seen 59 times
    "": 0.53      # seen 4 times
  "ꝓ":            # printed 32 times
    "p": 0.20     # seen 23 times
    "g": 0.37     # seen 5 times
    "z": 0.50     # seen 2 times
    "x": 0.61     # seen once
    "y": 0.68     # seen once
  "ꝗ":            # printed 18 times
    "q": 0.33     # seen 6 times
    "": 0.47      # seen 5 times
    "c": 0.64     # seen once
  "ꝙ":            # printed 19 times
    "p": 0.38     # seen 5 times
    "q": 0.42     # seen 6 times
    "": 0.53      # seen 3 times
    ":": 0.60     # seen 2 times
    "o": 0.60     # seen 2 times
    "v": 0.72     # seen once
  "ꝝ":            # printed 23 times
    "n": 0.30     # seen 8 times
    "x": 0.35     # seen 5 times
    "r": 0.41     # seen 3 times
    "z": 0.42     # seen 3 times
    "g": 0.47     # seen 2 times
    ".": 0.64     # seen once
    "": 0.73      # seen once
  "ꝯ":            # printed 43 times
    "?": 0.14     # seen 40 times
    "2": 0.48     # seen 2 times
    "": 0.78      # seen once
  "ꝶ":            # printed 10 times
    "g": 0.28     # seen 8 times
    " ": 0.60     # seen once
    ";": 0.60     # seen once
  "":             # specks among 150,392 letters
    " ": 0.55     # seen 518 times
    "i": 0.81     # seen 49 times
    "j": 0.82     # seen 39 times
    "t": 0.82     # seen 46 times
    "l": 0.84     # seen 35 times
    "f": 0.85     # seen 31 times
    ".": 0.86     # seen 26 times
    "c": 0.87     # seen 26 times
    "r": 0.87     # seen 26 times
    "'": 0.90     # seen 17 times
    "a": 0.91     # seen 15 times
    "s": 0.91     # seen 15 times
    "e": 0.92     # seen 16 times
    ":": 0.93     # seen 13 times
    "g": 0.94     # seen 12 times
    "—": 0.94     # seen 14 times
    "-": 0.95     # seen 8 times
    "o": 0.95     # seen 12 times
    "z": 0.95     # seen 13 times
    "- ": 1.00    # seen 0 times
  " ":            # printed 27,466 times
    "": 0.31      # seen 1,273 times
    "f": 0.61     # seen 68 times
    "b": 0.67     # seen 42 times
    " — ": 0.68   # seen 42 times
    "i": 0.68     # seen 35 times
    ".": 0.69     # seen 31 times
    "t": 0.70     # seen 28 times
    "‚": 0.73     # seen 23 times
    "'": 0.76     # seen 16 times
    "' ": 0.77    # seen 13 times
    "o": 0.77     # seen 13 times
    "-": 0.78     # seen 13 times
    "e": 0.78     # seen 15 times
    "j": 0.78     # seen 12 times
    "l": 0.79     # seen 11 times
    ". ": 0.80    # seen 11 times
    "r": 0.80     # seen 10 times
    ", ": 0.81    # seen 9 times
    "c": 0.81     # seen 10 times
    "s": 0.82     # seen 9 times
    " '": 0.83    # seen 7 times
    " <": 0.84    # seen 11 times
    "a": 0.84     # seen 7 times
    "m": 0.84     # seen 8 times
    "^": 0.85     # seen 7 times
    "u": 0.85     # seen 7 times
    "g": 0.86     # seen 6 times
    "p": 0.86     # seen 6 times
    "h": 0.87     # seen 6 times
    "{": 0.88     # seen 5 times
    "©": 0.89     # seen 5 times
    "é": 0.89     # seen 4 times
    "ä": 0.90     # seen 4 times
    "—": 0.90     # seen 4 times
    "_": 0.91     # seen 4 times
    "ï": 0.92     # seen 4 times
    "\\": 0.93    # seen 3 times
    "q": 0.93     # seen 3 times
    "$": 0.94     # seen 3 times
    ",": 0.94     # seen 3 times
    "1": 0.94     # seen 3 times
    "n": 0.94     # seen 3 times
    "w": 0.94     # seen 3 times
    "0": 0.95     # seen 2 times
    " ,": 1.00    # seen once
    "~": 1.00     # seen 0 times
  "!":            # printed 28 times
    "": 0.38      # seen 0 times
    "t": 0.46     # seen 0 times
    "r": 0.59     # seen once
    "'": 0.60     # seen once
    "i": 0.60     # seen once
  "\"":           # printed 43 times
    "“": 0.20     # seen 21 times
    "": 0.35      # seen 4 times
    "”": 0.37     # seen 4 times
    "'": 0.48     # seen 0 times
    "^": 0.62     # seen once
  "&":            # printed 105 times
    "": 0.50      # seen 2 times
    "b": 0.66     # seen once
    "g": 0.66     # seen once
  "'":            # printed 127 times
    "’": 0.02     # seen 93 times
    "": 0.31      # seen 11 times
    " ": 0.40     # seen 5 times
    "^": 0.51     # seen 2 times
    "*": 0.53     # seen 2 times
    "v": 0.65     # seen once
  "(":            # printed 41 times
    "v": 0.63     # seen once
    "{": 0.63     # seen once
  ")":            # printed 38 times
    "d": 0.62     # seen once
    "}": 0.62     # seen once
  ",":            # printed 2,165 times
    "‚": 0.40     # seen 49 times
    "": 0.56      # seen 9 times
    "*": 0.59     # seen 7 times
    "‚,": 0.59    # seen 13 times
    ".": 0.60     # seen 7 times
    ";": 0.67     # seen 3 times
    "j": 0.74     # seen 2 times
    "y": 0.74     # seen 2 times
    ">": 0.75     # seen 2 times
    ")": 0.83     # seen once
    "}": 0.84     # seen once
    "%": 0.85     # seen once
    "v": 0.86     # seen once
    "¿": 0.86     # seen once
    "-": 0.87     # seen once
    "'": 0.88     # seen 0 times
    "b": 0.88     # seen once
    "l": 0.88     # seen 0 times
    "t": 0.89     # seen 0 times
  "-":            # printed 374 times
    " ": 0.09     # seen 210 times
    "": 0.61      # seen once
    ":": 0.62     # seen 2 times
    ".": 0.63     # seen 0 times
    "*": 0.74     # seen once
    "<": 0.74     # seen once
    "t": 0.74     # seen once
    "v": 0.74     # seen once
  ".":            # printed 1,735 times
    ",": 0.35     # seen 60 times
    "": 0.46      # seen 21 times
    "*": 0.47     # seen 18 times
    "i": 0.49     # seen 13 times
    "-": 0.56     # seen 7 times
    "»": 0.58     # seen 7 times
    " ": 0.60     # seen 6 times
    "«": 0.68     # seen 3 times
    ";": 0.71     # seen 2 times
    "e": 0.72     # seen 2 times
    "s": 0.73     # seen 2 times
    "•": 0.74     # seen 2 times
    "l": 0.82     # seen 0 times
    "t": 0.82     # seen 0 times
    "^": 0.83     # seen once
    ">": 0.84     # seen once
    "a": 0.84     # seen once
    "j": 0.84     # seen once
    "ř": 0.84     # seen once
    "'": 0.85     # seen 0 times
    ":": 0.85     # seen 0 times
    "h": 0.85     # seen once
    "c": 0.86     # seen once
    "f": 0.87     # seen 0 times
  "/":            # printed 231 times
    "": 0.58      # seen 0 times
    ",": 0.67     # seen once
    "l": 0.71     # seen once
    "t": 0.71     # seen once
    "v": 0.71     # seen once
  "0":            # printed 134 times
    "o": 0.32     # seen 12 times
    "c": 0.52     # seen 2 times
    "r": 0.67     # seen once
    "°": 0.67     # seen once
    "j": 0.68     # seen once
  "1":            # printed 138 times
    "i": 0.32     # seen 17 times
    "": 0.46      # seen 3 times
    "/": 0.50     # seen 2 times
    "t": 0.51     # seen 2 times
    "*": 0.52     # seen 2 times
    "l": 0.52     # seen 0 times
    "h": 0.60     # seen 0 times
    "?": 0.63     # seen once
    "n": 0.71     # seen once
    "-": 0.77     # seen once
  "2":            # printed 136 times
    "1": 0.40     # seen 9 times
    "": 0.44      # seen 3 times
    "z": 0.49     # seen 2 times
    "*": 0.50     # seen 2 times
    "»": 0.55     # seen 2 times
    "¿": 0.55     # seen 0 times
    ".": 0.56     # seen 0 times
    "i": 0.56     # seen once
    "j": 0.58     # seen 0 times
    "a": 0.59     # seen 0 times
    "t": 0.59     # seen 0 times
    ":": 0.62     # seen once
    "+": 0.66     # seen once
    "s": 0.70     # seen once
    "o": 0.71     # seen once
    "4": 0.80     # seen once
  "3":            # printed 88 times
    "5": 0.43     # seen 3 times
    "j": 0.43     # seen 5 times
    ".": 0.54     # seen 0 times
    "1": 0.56     # seen 0 times
    "s": 0.59     # seen once
    ">": 0.61     # seen once
    "b": 0.61     # seen once
    ";": 0.63     # seen 2 times
    "*": 0.68     # seen once
    ")": 0.74     # seen once
  "4":            # printed 85 times
    "1": 0.49     # seen 0 times
    " ": 0.50     # seen 0 times
    "s": 0.62     # seen once
    "\\": 0.63    # seen once
    "q": 0.67     # seen once
    "0": 0.68     # seen once
  "5":            # printed 68 times
    "3": 0.43     # seen 3 times
    "j": 0.45     # seen 2 times
    "6": 0.48     # seen 0 times
    "": 0.50      # seen 0 times
    ";": 0.50     # seen 2 times
    "i": 0.55     # seen 0 times
    "$": 0.64     # seen once
    "?": 0.65     # seen once
    "<": 0.66     # seen once
    "y": 0.72     # seen once
  "6":            # printed 73 times
    "0": 0.46     # seen 0 times
    "£": 0.46     # seen 2 times
    "5": 0.49     # seen once
    "g": 0.49     # seen 0 times
    "c": 0.51     # seen 0 times
    "i": 0.51     # seen 0 times
    "1": 0.52     # seen 0 times
    "": 0.53      # seen 0 times
    "fi": 0.55    # seen once
    "e": 0.59     # seen once
    "u": 0.60     # seen once
    "¿": 0.61     # seen once
    "t": 0.71     # seen once
  "7":            # printed 66 times
    "~": 0.53     # seen 0 times
    "y": 0.65     # seen once
  "8":            # printed 82 times
    "": 0.44      # seen 3 times
    "s": 0.47     # seen once
    "6": 0.52     # seen 0 times
    "b": 0.53     # seen 0 times
    "g": 0.63     # seen once
  "9":            # printed 41 times
    "0": 0.43     # seen 0 times
    "3": 0.60     # seen once
    "w": 0.61     # seen once
  ":":            # printed 491 times
    ";": 0.37     # seen 15 times
    "": 0.39      # seen 13 times
    "s": 0.50     # seen 5 times
    ".": 0.54     # seen 3 times
    " ": 0.55     # seen 4 times
    "t": 0.55     # seen 3 times
    "-": 0.68     # seen once
    "j": 0.68     # seen once
    "*": 0.69     # seen once
    "o": 0.72     # seen 0 times
    "?": 0.73     # seen once
    "‘": 0.74     # seen once
    "i": 0.76     # seen once
  ";":            # printed 180 times
    "": 0.22      # seen 36 times
    ",": 0.37     # seen 7 times
    "j": 0.44     # seen 4 times
    " ": 0.51     # seen 3 times
    "p": 0.57     # seen 2 times
    "*": 0.61     # seen 0 times
    "z": 0.69     # seen once
    "®": 0.69     # seen once
  "?":            # printed 51 times
    "": 0.48      # seen once
    "t": 0.62     # seen once
    "!": 0.63     # seen once
    "r": 0.63     # seen once
  "\\":           # printed 4 times
    "": 0.45      # seen 2 times
    "-": 0.57     # seen once
    "^": 0.57     # seen once
  "]":            # printed 28 times
    ")": 0.34     # seen 6 times
    "|": 0.42     # seen 3 times
  "i7":           # printed 12 times
    "17": 0.32    # seen 10 times
  "om̃":          # printed 17 times
    "orm": 0.46   # seen 6 times
  "r̃":           # printed 7 times
    "f": 0.34     # seen 6 times
  "t᷑":           # printed 49 times
    "?": 0.30     # seen 10 times
    "e": 0.40     # seen 5 times
    "g": 0.44     # seen 4 times
  "z̄":           # printed 12 times
    "ż": 0.30     # seen 7 times
  "|":            # printed 4 times
    "j": 0.60     # seen once
    "l": 0.60     # seen once
  "°":            # printed 6 times
    "0": 0.39     # seen 4 times
    "o": 0.60     # seen once
  "¶":            # printed 2 times
    "(": 0.60     # seen once
    "°": 0.60     # seen once
  "·":            # printed 157 times
    "—": 0.14     # seen 70 times
    ":": 0.27     # seen 19 times
    "": 0.29      # seen 16 times
    "«": 0.34     # seen 10 times
    "+": 0.37     # seen 8 times
    ".": 0.41     # seen 5 times
    "'": 0.45     # seen 4 times
    "-": 0.48     # seen 3 times
    " ": 0.50     # seen 3 times
    "l": 0.53     # seen 2 times
    "p": 0.53     # seen 2 times
    "ä": 0.53     # seen 2 times
    "!": 0.68     # seen once
    "$": 0.68     # seen once
    "*": 0.68     # seen once
    "_": 0.68     # seen once
    "c": 0.68     # seen once
    "e": 0.68     # seen once
    "j": 0.68     # seen once
    "m": 0.68     # seen once
    "q": 0.68     # seen once
    "v": 0.68     # seen once
    "|": 0.68     # seen once
    "©": 0.68     # seen once
    "é": 0.68     # seen once
  "½":            # printed once
    "\\": 0.57    # seen once
  "˛":            # printed once
    ".": 0.58     # seen once
  "́":            # printed 28 times
    "": 0.25      # seen 13 times
    "4": 0.38     # seen 4 times
    ",": 0.41     # seen 3 times
    "g": 0.49     # seen 2 times
    ":": 0.61     # seen once
    ";": 0.61     # seen once
    "j": 0.61     # seen once
    "p": 0.61     # seen once
    "t": 0.61     # seen once
    "&": 0.65     # seen once
  "̃":            # printed 57 times
    "": 0.16      # seen 44 times
    " ": 0.62     # seen once
  "̄":            # printed 12 times
    "": 0.32      # seen 5 times
  "᷑":            # printed 50 times
    "": 0.27      # seen 12 times
    " ": 0.36     # seen 5 times
    "'": 0.39     # seen 4 times
    ";": 0.43     # seen 3 times
    "\"": 0.63    # seen once
    "1": 0.63     # seen once
    ":": 0.63     # seen once
    "c": 0.63     # seen once
    "u": 0.63     # seen once
    ".": 0.66     # seen once
    "e": 0.66     # seen once
  "ᷓ":            # printed 27 times
    "": 0.27      # seen 11 times
    "d": 0.50     # seen 2 times
    ":": 0.61     # seen once
    "e": 0.61     # seen once
    "j": 0.61     # seen once
    "ß": 0.61     # seen once
    "ä": 0.61     # seen once
    "$": 0.65     # seen once
    "'": 0.65     # seen once
    "f": 0.65     # seen once
  "ᷣ":            # printed 34 times
    "": 0.17      # seen 29 times
    " ": 0.47     # seen 2 times
    "3": 0.49     # seen 2 times
    "d": 0.62     # seen once
  "‐":            # printed 3 times
    "-": 0.43     # seen 3 times
  "‑":            # printed 27 times
    "-": 0.20     # seen 24 times
    " ": 0.58     # seen once
    "": 0.62      # seen once
    "2": 0.62     # seen once
  "–":            # printed 4 times
    "-": 0.26     # seen once
    "—": 0.45     # seen 2 times
  "“":            # printed 7 times
    "£": 0.57     # seen once
    "«": 0.59     # seen once
  "†":            # printed 4 times
    "f": 0.37     # seen 4 times
  "€":            # printed once
    "": 0.60      # seen once
  "ꝗᷓ":           # printed 14 times
    "g": 0.39     # seen 6 times
  "\U0000eba7":   # printed 7 times
    "i": 0.32     # seen 7 times
  "\U0000f504":   # printed once
    "ś": 0.56     # seen once
  "\U0000f50f":   # printed 7 times
    "q": 0.29     # seen 6 times
    "j": 0.57     # seen once
  "\U0000f519":   # printed once
    "m": 0.56     # seen once
