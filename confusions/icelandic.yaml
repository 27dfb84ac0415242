# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   is-newspapers: icelandic-lt/ocr-post-processing (Apache 2.0)
# Learned from 88,974 corrected words, with 7,786 misreadings.
description: "Icelandic newspapers in roman type"
extends: ["english"]
language: "is"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 42,654 times
    "n": 0.69     # seen 55 times
    "i": 0.71     # seen 31 times
    "s": 0.74     # seen 39 times
    "u": 0.74     # seen 28 times
    "&": 0.75     # seen 35 times
    "o": 0.79     # seen 21 times
    "*": 0.80     # seen 13 times
    "e": 0.81     # seen 23 times
    "": 0.85      # seen 19 times
    "ii": 0.85    # seen 14 times
    "ö": 0.85     # seen 15 times
    "»": 0.86     # seen 17 times
    "t": 0.88     # seen 3 times
    "x": 0.90     # seen 3 times
    "m": 0.95     # seen 2 times
    "ð": 0.95     # seen 2 times
    "íi": 0.97    # seen 12 times
    " ": 1.00     # seen 2 times
    "-": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "1": 1.00     # seen once
    "b": 1.00     # seen 0 times
    "c": 1.00     # seen 0 times
    "d": 1.00     # seen 0 times
    "h": 1.00     # seen 2 times
    "j": 1.00     # seen 0 times
    "l": 1.00     # seen once
    "p": 1.00     # seen 0 times
    "r": 1.00     # seen 0 times
    "v": 1.00     # seen 0 times
    "z": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "ae":           # printed 3,095 times
    "oe": 0.44    # seen 31 times
    "se": 0.60    # seen 10 times
    "ce": 0.64    # seen 7 times
    "ee": 0.76    # seen 0 times
  "ann":          # printed 1,782 times
    "ami": 0.63   # seen 5 times
    "auu": 0.65   # seen 5 times
  "ar":           # printed 7,363 times
    "m": 0.90     # seen 0 times
  "as":           # printed 1,046 times
    "m": 0.78     # seen 0 times
  "b":            # printed 3,884 times
    "h": 0.51     # seen 27 times
    "li": 0.57    # seen 15 times
    "o": 0.66     # seen 5 times
    "fo": 0.71    # seen 6 times
    "lí": 0.74    # seen 5 times
    "d": 0.80     # seen once
    "r": 0.80     # seen once
    "t": 0.81     # seen once
    "": 0.82      # seen 3 times
    "l": 0.83     # seen 0 times
    "lo": 0.83    # seen 0 times
    "u": 0.84     # seen once
    "ll": 0.86    # seen 0 times
    "e": 0.87     # seen 0 times
    "w": 0.87     # seen 2 times
    "s": 0.88     # seen 0 times
    "ö": 0.90     # seen once
  "bl":           # printed 320 times
    "m": 0.63     # seen 0 times
  "c":            # printed 183 times
    "o": 0.41     # seen 4 times
    "e": 0.46     # seen 3 times
    "€": 0.66     # seen once
    "g": 0.68     # seen once
    "": 0.83      # seen 0 times
  "d":            # printed 6,627 times
    "cl": 0.63    # seen 13 times
    "l": 0.68     # seen 7 times
    "ð": 0.69     # seen 8 times
    "g": 0.77     # seen 6 times
    "tl": 0.80    # seen 4 times
    "a": 0.84     # seen once
    "i": 0.88     # seen 0 times
    "n": 0.89     # seen 0 times
    "t": 0.89     # seen 0 times
    "u": 0.90     # seen 0 times
    ">": 0.91     # seen once
    "ö": 0.91     # seen once
    "c": 0.92     # seen 0 times
    "j": 0.92     # seen 0 times
    "o": 0.92     # seen 0 times
    "1": 0.93     # seen 0 times
    "h": 0.93     # seen 0 times
    "r": 0.93     # seen once
    "s": 0.93     # seen 0 times
    "þ": 0.93     # seen once
    ".": 0.94     # seen 0 times
    "4": 0.94     # seen 0 times
    " ": 0.96     # seen 0 times
    "f": 0.96     # seen 0 times
    "¿": 0.96     # seen 0 times
    "": 1.00      # seen 0 times
  "dl":           # printed 30 times
    "di": 0.40    # seen 0 times
  "e":            # printed 29,177 times
    "c": 0.58     # seen 115 times
    "a": 0.70     # seen 29 times
    "o": 0.70     # seen 49 times
    "i": 0.75     # seen 26 times
    "ö": 0.75     # seen 12 times
    "«": 0.76     # seen 25 times
    "»": 0.77     # seen 13 times
    "s": 0.78     # seen 15 times
    "t": 0.79     # seen 15 times
    "": 0.82      # seen 19 times
    "u": 0.82     # seen 13 times
    "b": 0.84     # seen 8 times
    "k": 0.84     # seen 7 times
    "-": 0.85     # seen 3 times
    "r": 0.85     # seen 3 times
    " ": 0.92     # seen 3 times
    "f": 0.92     # seen 3 times
    "d": 0.96     # seen once
    "p": 0.98     # seen 0 times
    "#": 0.99     # seen 0 times
    ".": 0.99     # seen 0 times
    "l": 0.99     # seen once
    "n": 0.99     # seen once
    "v": 0.99     # seen 0 times
    "w": 0.99     # seen 0 times
    "\"": 1.00    # seen once
    "'": 1.00     # seen once
    "1": 1.00     # seen 0 times
    "6": 1.00     # seen once
    "g": 1.00     # seen 0 times
    "h": 1.00     # seen 0 times
    "m": 1.00     # seen 0 times
  "er":           # printed 5,805 times
    "ci": 0.83    # seen 0 times
  "ett":          # printed 657 times
    "eu": 0.48    # seen 8 times
  "f":            # printed 12,095 times
    "t": 0.52     # seen 57 times
    "í": 0.52     # seen 83 times
    "f'": 0.61    # seen 31 times
    "i": 0.62     # seen 27 times
    "l": 0.63     # seen 19 times
    "p": 0.68     # seen 13 times
    "r": 0.68     # seen 8 times
    "í'": 0.69    # seen 18 times
    "i'": 0.74    # seen 12 times
    "l'": 0.78    # seen 7 times
    "e": 0.79     # seen 4 times
    "t'": 0.81    # seen 6 times
    "j": 0.82     # seen 4 times
    "": 0.90      # seen 3 times
    "1": 0.91     # seen 0 times
    "d": 0.91     # seen 0 times
    "(": 0.92     # seen 0 times
    "q": 0.92     # seen 2 times
    "ð": 0.93     # seen once
    "b": 0.94     # seen 0 times
    "h": 0.94     # seen 0 times
    "k": 0.94     # seen 0 times
    "v": 0.94     # seen 0 times
    "~": 0.94     # seen 0 times
    "'": 0.95     # seen 0 times
    "n": 0.95     # seen 0 times
    "c": 0.96     # seen 0 times
    "4": 0.98     # seen 0 times
    "9": 0.98     # seen 0 times
    " ": 0.99     # seen 0 times
  "fa":           # printed 1,515 times
    "í'a": 0.65   # seen 4 times
  "fi":           # printed 1,272 times
    "fl": 0.37    # seen 37 times
    "tí": 0.50    # seen 13 times
    "n": 0.67     # seen 0 times
    "b": 0.70     # seen 0 times
    "ë": 0.71     # seen 0 times
    "il": 0.73    # seen 0 times
    "s": 0.73     # seen 0 times
    "a": 0.74     # seen 0 times
  "fir":          # printed 619 times
    "fk": 0.51    # seen 7 times
  "fl":           # printed 576 times
    "fi": 0.33    # seen 35 times
    "íi": 0.49    # seen 7 times
    "n": 0.62     # seen 0 times
    "b": 0.63     # seen 0 times
    "h": 0.64     # seen 0 times
  "fn":           # printed 710 times
    "fh": 0.54    # seen 6 times
  "fó":           # printed 225 times
    "fo'": 0.61   # seen 5 times
  "g":            # printed 16,233 times
    "q": 0.66     # seen 18 times
    "^": 0.68     # seen 19 times
    "g-": 0.68    # seen 11 times
    "p": 0.68     # seen 16 times
    "y": 0.69     # seen 17 times
    "gr": 0.71    # seen 11 times
    "r": 0.71     # seen 11 times
    "o": 0.73     # seen 9 times
    "s": 0.73     # seen 16 times
    "a": 0.76     # seen 14 times
    "ö": 0.80     # seen 4 times
    "c": 0.81     # seen 3 times
    "f": 0.82     # seen 3 times
    "j": 0.90     # seen 2 times
    " ": 0.91     # seen once
    "u": 0.92     # seen once
    "b": 0.93     # seen once
    "e": 0.93     # seen 0 times
    "l": 0.93     # seen once
    "?": 0.94     # seen 0 times
    "'": 0.95     # seen 0 times
    ",": 0.95     # seen 0 times
    "-": 0.95     # seen 0 times
    "i": 0.95     # seen 0 times
    "n": 0.95     # seen once
    "t": 0.95     # seen 0 times
    "w": 0.95     # seen 0 times
    "z": 0.95     # seen 0 times
    "ß": 0.95     # seen 0 times
    "0": 0.96     # seen 0 times
    "": 0.97      # seen 5 times
    "(": 0.97     # seen 0 times
    "\"": 0.98    # seen 0 times
    "x": 0.98     # seen 0 times
    "6": 0.99     # seen 0 times
    "9": 1.00     # seen 0 times
    "«": 1.00     # seen 0 times
  "ga":           # printed 2,328 times
    "oa": 0.76    # seen 0 times
  "h":            # printed 7,909 times
    "b": 0.50     # seen 55 times
    "li": 0.50    # seen 62 times
    "k": 0.57     # seen 18 times
    "ii": 0.63    # seen 11 times
    "ll": 0.68    # seen 4 times
    "ji": 0.72    # seen 7 times
    "n": 0.75     # seen 7 times
    "u": 0.77     # seen 4 times
    "il": 0.80    # seen 3 times
    "íi": 0.81    # seen 5 times
    "r": 0.82     # seen 2 times
    "i": 0.83     # seen once
    "^": 0.84     # seen 3 times
    "l": 0.84     # seen once
    "e": 0.86     # seen 0 times
    "t": 0.87     # seen once
    " ": 0.90     # seen 0 times
    "m": 0.90     # seen 0 times
    "it": 0.91    # seen 0 times
    "s": 0.91     # seen 0 times
    "1": 0.92     # seen 0 times
    "a": 0.92     # seen 0 times
    "d": 0.92     # seen 0 times
    "h~": 0.92    # seen 0 times
    "": 0.99      # seen once
  "i":            # printed 31,127 times
    "l": 0.67     # seen 42 times
    "t": 0.69     # seen 30 times
    "f": 0.74     # seen 20 times
    "j": 0.74     # seen 24 times
    "r": 0.77     # seen 16 times
    "'": 0.85     # seen 8 times
    "m": 0.85     # seen 6 times
    "s": 0.85     # seen 10 times
    "a": 0.90     # seen 4 times
    "": 0.92      # seen 7 times
    ";": 0.95     # seen 5 times
    "d": 0.96     # seen once
    "c": 0.98     # seen once
    "1": 0.99     # seen 0 times
    "h": 0.99     # seen once
    " ": 1.00     # seen once
    "!": 1.00     # seen 0 times
    "e": 1.00     # seen 0 times
    "k": 1.00     # seen 0 times
    "n": 1.00     # seen 0 times
    "u": 1.00     # seen 0 times
    "|": 1.00     # seen 0 times
  "ii":           # printed 36 times
    "u": 0.45     # seen 0 times
  "il":           # printed 2,450 times
    "u": 0.73     # seen 0 times
    "d": 0.74     # seen 0 times
  "ill":          # printed 295 times
    "dl": 0.58    # seen 0 times
    "id": 0.62    # seen 0 times
  "in":           # printed 7,031 times
    "m": 0.57     # seen 23 times
    "-": 0.89     # seen 0 times
    "iti": 0.89   # seen 0 times
    "ill": 0.96   # seen 0 times
  "inn":          # printed 2,151 times
    "iim": 0.60   # seen 10 times
    "ídn": 0.63   # seen 6 times
  "ir":           # printed 4,537 times
    "k": 0.57     # seen 24 times
  "is":           # printed 1,297 times
    "it": 0.69    # seen once
    "la": 0.77    # seen 0 times
  "j":            # printed 6,402 times
    "i": 0.54     # seen 26 times
    "f": 0.59     # seen 17 times
    "\\": 0.83    # seen 2 times
    "t": 0.83     # seen 2 times
    "l": 0.85     # seen 0 times
    "1": 0.88     # seen 0 times
    "3": 0.89     # seen 0 times
    "~": 0.89     # seen 0 times
    ")": 0.90     # seen once
    ";": 0.90     # seen once
    "s": 0.90     # seen 0 times
    "a": 0.91     # seen 0 times
    "4": 0.95     # seen 0 times
    "": 0.99      # seen once
  "k":            # printed 12,391 times
    "h": 0.66     # seen 14 times
    "t": 0.69     # seen 11 times
    "lc": 0.71    # seen 8 times
    "s": 0.74     # seen 9 times
    "e": 0.75     # seen 6 times
    "li": 0.80    # seen 6 times
    "jc": 0.82    # seen 6 times
    "l": 0.82     # seen 5 times
    "fc": 0.83    # seen 6 times
    "fe": 0.84    # seen 5 times
    "i": 0.87     # seen 2 times
    "u": 0.89     # seen 4 times
    "": 0.92      # seen 3 times
    "f": 0.92     # seen once
    "r": 0.92     # seen 0 times
    "x": 0.92     # seen once
    " ": 0.93     # seen 0 times
    "b": 0.93     # seen 0 times
    "lt": 0.93    # seen 0 times
    "m": 0.93     # seen 0 times
    "v": 0.93     # seen 0 times
    "'": 0.94     # seen 0 times
    "a": 0.94     # seen 0 times
    "k~": 0.94    # seen 0 times
    "d": 0.95     # seen once
    "ic": 0.95    # seen 0 times
    "!": 0.98     # seen 0 times
    ";": 0.98     # seen 0 times
    ".": 0.99     # seen 0 times
    "j": 1.00     # seen 0 times
  "ki":           # printed 1,935 times
    "ld": 0.67    # seen 7 times
  "l":            # printed 18,851 times
    "i": 0.46     # seen 200 times
    "j": 0.62     # seen 53 times
    "í": 0.66     # seen 29 times
    "!": 0.67     # seen 32 times
    "t": 0.68     # seen 23 times
    "'": 0.74     # seen 13 times
    "r": 0.76     # seen 11 times
    "s": 0.79     # seen 8 times
    "": 0.80      # seen 15 times
    "h": 0.82     # seen 5 times
    "]": 0.83     # seen 5 times
    "f": 0.85     # seen 3 times
    "1": 0.89     # seen 3 times
    " ": 0.93     # seen 3 times
    "d": 0.98     # seen 0 times
    "k": 0.98     # seen 0 times
    "n": 0.98     # seen 0 times
    "~": 0.98     # seen 0 times
    "ï": 0.98     # seen 0 times
    "b": 0.99     # seen 0 times
    "e": 0.99     # seen 0 times
    "-": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "i.": 1.00    # seen 0 times
    "m": 1.00     # seen 0 times
    "u": 1.00     # seen 0 times
    "|": 1.00     # seen 0 times
    "û": 1.00     # seen 0 times
  "ld":           # printed 1,403 times
    "bl": 0.72    # seen once
  "le":           # printed 2,068 times
    "ic": 0.57    # seen 9 times
    "io": 0.79    # seen 0 times
    "k": 0.79     # seen 3 times
  "leg":          # printed 785 times
    "kg": 0.59    # seen 5 times
  "li":           # printed 1,310 times
    "h": 0.50     # seen 8 times
  "lj":           # printed 377 times
    "ij": 0.32    # seen 22 times
  "ll":           # printed 1,922 times
    "u": 0.55     # seen 6 times
    "h": 0.57     # seen 5 times
    "ii": 0.58    # seen 7 times
    "d": 0.76     # seen 0 times
  "lu":           # printed 1,428 times
    "hi": 0.57    # seen 10 times
  "lí":           # printed 577 times
    "h": 0.51     # seen 7 times
    "h'": 0.66    # seen 3 times
  "m":            # printed 15,644 times
    "ra": 0.56    # seen 56 times
    "rn": 0.56    # seen 58 times
    "in": 0.57    # seen 56 times
    "ni": 0.57    # seen 49 times
    "tn": 0.67    # seen 19 times
    "n": 0.68     # seen 19 times
    "ui": 0.71    # seen 19 times
    "ro": 0.72    # seen 17 times
    "r": 0.76     # seen 6 times
    "a": 0.80     # seen 5 times
    "iii": 0.80   # seen 3 times
    "w": 0.80     # seen 5 times
    "l": 0.81     # seen 3 times
    "nv": 0.81    # seen 7 times
    "iu": 0.84    # seen 6 times
    "rri": 0.85   # seen 2 times
    "oe": 0.87    # seen 7 times
    "ru": 0.87    # seen 7 times
    "i": 0.88     # seen once
    "rm": 0.90    # seen once
    "t": 0.90     # seen 2 times
    "nn": 0.91    # seen once
    "v": 0.91     # seen once
    ".": 0.92     # seen once
    "iin": 0.92   # seen 0 times
    "mn": 0.92    # seen 0 times
    "nm": 0.92    # seen 0 times
    "s": 0.92     # seen 0 times
    "u": 0.92     # seen 2 times
    "í": 0.92     # seen 2 times
    "o": 0.93     # seen 2 times
    " ": 0.94     # seen 0 times
    "-": 0.94     # seen 0 times
    "en": 0.94    # seen once
    "h": 0.94     # seen once
    "it": 0.94    # seen 0 times
    "mr": 0.94    # seen 0 times
    "nt": 0.94    # seen once
    "x": 0.94     # seen 0 times
    "e": 0.95     # seen 0 times
    "f": 0.95     # seen 0 times
    "~": 0.95     # seen 0 times
    "al": 0.96    # seen 0 times
    "is": 0.96    # seen 0 times
    "j": 0.96     # seen 0 times
    "ín": 0.96    # seen 3 times
    ",": 0.97     # seen 0 times
    "lu": 0.97    # seen 0 times
    "sn": 0.97    # seen 0 times
    "k": 0.99     # seen 0 times
    "nr": 0.99    # seen once
    "p": 0.99     # seen 0 times
    "": 1.00      # seen 3 times
    "1": 1.00     # seen 0 times
    "2": 1.00     # seen 0 times
    "di": 1.00    # seen 0 times
    "il": 1.00    # seen 0 times
    "ne": 1.00    # seen 0 times
    "ns": 1.00    # seen 0 times
    "su": 1.00    # seen 0 times
    "ut": 1.00    # seen 0 times
  "ma":           # printed 2,082 times
    "tna": 0.77   # seen 0 times
  "mi":           # printed 1,405 times
    "roi": 0.67   # seen 4 times
    "nu": 0.73    # seen 0 times
  "mil":          # printed 131 times
    "md": 0.49    # seen 0 times
  "n":            # printed 33,266 times
    "u": 0.50     # seen 202 times
    "a": 0.66     # seen 40 times
    "ii": 0.67    # seen 33 times
    "m": 0.71     # seen 31 times
    "r": 0.71     # seen 27 times
    "i": 0.74     # seen 22 times
    "ri": 0.78    # seen 11 times
    "d": 0.79     # seen 17 times
    "o": 0.80     # seen 10 times
    "h": 0.82     # seen 12 times
    "b": 0.84     # seen 5 times
    "l": 0.88     # seen 3 times
    "ti": 0.88    # seen 10 times
    "r.": 0.90    # seen 7 times
    "tt": 0.90    # seen 3 times
    ".": 0.92     # seen 4 times
    "c": 0.92     # seen 5 times
    "rr": 0.93    # seen 8 times
    "íi": 0.93    # seen 4 times
    "k": 0.94     # seen 3 times
    "il": 0.95    # seen 4 times
    "st": 0.95    # seen 4 times
    " ": 0.96     # seen 6 times
    "p": 0.96     # seen 3 times
    "f": 0.97     # seen 2 times
    "": 1.00      # seen 4 times
    "'": 1.00     # seen 0 times
    ",": 1.00     # seen 0 times
    "-": 1.00     # seen 0 times
    "5": 1.00     # seen 0 times
    "e": 1.00     # seen 0 times
    "is": 1.00    # seen 0 times
    "li": 1.00    # seen once
    "s": 1.00     # seen once
    "t": 1.00     # seen 0 times
    "v": 1.00     # seen 0 times
    "x": 1.00     # seen 0 times
    "»": 1.00     # seen 0 times
  "nd":           # printed 3,209 times
    "ntl": 0.71   # seen 3 times
    "lld": 0.85   # seen 0 times
  "ni":           # printed 2,432 times
    "m": 0.49     # seen 21 times
  "nn":           # printed 5,621 times
    "rm": 0.65    # seen 11 times
    "mi": 0.71    # seen 7 times
    "n": 0.72     # seen 11 times
    "m": 0.81     # seen once
    "nrt": 0.84   # seen 3 times
  "nna":          # printed 1,171 times
    "ima": 0.68   # seen 6 times
  "nu":           # printed 2,139 times
    "mi": 0.61    # seen 8 times
  "o":            # printed 9,788 times
    "e": 0.63     # seen 21 times
    "a": 0.70     # seen 11 times
    "b": 0.71     # seen 15 times
    "n": 0.72     # seen 18 times
    "c": 0.73     # seen 11 times
    "0": 0.74     # seen 4 times
    "p": 0.85     # seen 2 times
    "u": 0.86     # seen 0 times
    " ": 0.87     # seen 0 times
    "d": 0.88     # seen 0 times
    "°": 0.88     # seen 2 times
    "i": 0.89     # seen 0 times
    "s": 0.89     # seen 0 times
    "t": 0.89     # seen once
    "r": 0.91     # seen 0 times
    "v": 0.93     # seen 0 times
    "x": 0.95     # seen once
    "": 0.98      # seen 2 times
  "p":            # printed 3,644 times
    "f": 0.59     # seen 15 times
    "ji": 0.63    # seen 18 times
    "l'": 0.72    # seen 2 times
    "i": 0.78     # seen 2 times
    "n": 0.81     # seen 0 times
    "r": 0.82     # seen 0 times
    "t": 0.83     # seen 0 times
    " ": 0.85     # seen 0 times
    "l": 0.85     # seen 0 times
    "o": 0.86     # seen 0 times
    "þ": 0.86     # seen once
    "s": 0.87     # seen 0 times
    "u": 0.87     # seen 0 times
    ",": 0.88     # seen 0 times
    "c": 0.90     # seen 0 times
    "j": 0.90     # seen 0 times
    "": 0.96      # seen 0 times
  "pp":           # printed 526 times
    "jip": 0.55   # seen 5 times
  "q":            # printed 9 times
    "": 1.00      # seen 0 times
  "r":            # printed 36,627 times
    "i": 0.67     # seen 54 times
    "b": 0.70     # seen 26 times
    "i'": 0.72    # seen 30 times
    "t": 0.75     # seen 32 times
    "n": 0.76     # seen 13 times
    "v": 0.76     # seen 30 times
    "e": 0.77     # seen 25 times
    "i-": 0.79    # seen 20 times
    "x": 0.79     # seen 13 times
    "k": 0.80     # seen 13 times
    "p": 0.80     # seen 14 times
    "": 0.81      # seen 33 times
    "z": 0.81     # seen 19 times
    "f": 0.82     # seen 17 times
    "í": 0.88     # seen 7 times
    "c": 0.89     # seen 4 times
    "-": 0.98     # seen 2 times
    "m": 0.98     # seen once
    "ll": 0.99    # seen once
    "u": 0.99     # seen once
    " ": 1.00     # seen 0 times
    "'": 1.00     # seen once
    ",": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "h": 1.00     # seen 0 times
    "it": 1.00    # seen 0 times
    "j": 1.00     # seen once
    "l": 1.00     # seen 0 times
    "lt": 1.00    # seen 0 times
    "o": 1.00     # seen 0 times
    "s": 1.00     # seen once
    "t'": 1.00    # seen 0 times
    "~": 1.00     # seen 0 times
  "ra":           # printed 3,265 times
    "m": 0.82     # seen 0 times
  "re":           # printed 1,563 times
    "ic": 0.81    # seen 0 times
  "ri":           # printed 3,646 times
    "n": 0.49     # seen 26 times
    "il": 0.79    # seen 0 times
  "rm":           # printed 277 times
    "nn": 0.49    # seen 3 times
    "rra": 0.67   # seen 0 times
  "rn":           # printed 1,096 times
    "m": 0.37     # seen 27 times
  "rðu":          # printed 461 times
    "rbn": 0.56   # seen 4 times
  "s":            # printed 23,901 times
    "b": 0.57     # seen 88 times
    "a": 0.59     # seen 71 times
    "e": 0.70     # seen 27 times
    "8": 0.71     # seen 16 times
    "i": 0.72     # seen 16 times
    "l": 0.74     # seen 16 times
    "u": 0.74     # seen 10 times
    "z": 0.76     # seen 14 times
    "3": 0.78     # seen 6 times
    "g": 0.80     # seen 11 times
    "t": 0.80     # seen 13 times
    "í": 0.80     # seen 10 times
    "^": 0.83     # seen 6 times
    "»": 0.84     # seen 7 times
    "": 0.86      # seen 12 times
    "n": 0.89     # seen 2 times
    "f": 0.90     # seen 3 times
    "m": 0.90     # seen 2 times
    "6": 0.91     # seen 4 times
    "ö": 0.91     # seen 2 times
    " ": 0.93     # seen once
    "r": 0.95     # seen once
    "k": 0.96     # seen once
    "#": 0.98     # seen 0 times
    ",": 0.98     # seen 0 times
    ".": 0.98     # seen once
    "h": 0.98     # seen once
    "o": 0.98     # seen 0 times
    "«": 0.98     # seen 0 times
    "c": 0.99     # seen once
    "w": 0.99     # seen 0 times
    "•": 0.99     # seen 0 times
    "$": 1.00     # seen 0 times
    "&": 1.00     # seen 0 times
    "*": 1.00     # seen 0 times
    "-": 1.00     # seen 0 times
    "5": 1.00     # seen 0 times
    "9": 1.00     # seen once
    ";": 1.00     # seen 0 times
    "d": 1.00     # seen 0 times
    "j": 1.00     # seen 0 times
    "p": 1.00     # seen 0 times
    "q": 1.00     # seen 0 times
    "v": 1.00     # seen 0 times
    "y": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
    "é": 1.00     # seen 0 times
  "se":           # printed 2,033 times
    "bo": 0.71    # seen 0 times
  "st":           # printed 5,173 times
    "sfc": 0.71   # seen 8 times
  "su":           # printed 818 times
    "stt": 0.55   # seen 6 times
  "t":            # printed 19,927 times
    "l": 0.60     # seen 60 times
    "í": 0.63     # seen 45 times
    "i": 0.65     # seen 41 times
    "f": 0.69     # seen 26 times
    "r": 0.76     # seen 12 times
    "fc": 0.82    # seen 10 times
    " ": 0.89     # seen 4 times
    "": 0.93      # seen 4 times
    "u": 0.94     # seen once
    "'": 0.95     # seen once
    "b": 0.97     # seen 0 times
    "!": 0.98     # seen once
    "c": 0.98     # seen once
    "d": 0.98     # seen once
    ",": 1.00     # seen 0 times
    "-": 1.00     # seen 0 times
    ".": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "j": 1.00     # seen 0 times
    "n": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
    "«": 1.00     # seen 0 times
  "ta":           # printed 2,953 times
    "u": 0.80     # seen 0 times
  "tr":           # printed 662 times
    "li": 0.71    # seen 0 times
  "ts":           # printed 328 times
    "to": 0.65    # seen 0 times
  "tt":           # printed 1,995 times
    "u": 0.68     # seen 5 times
  "u":            # printed 18,954 times
    "n": 0.49     # seen 139 times
    "a": 0.63     # seen 37 times
    "ii": 0.67    # seen 23 times
    "o": 0.71     # seen 18 times
    "ti": 0.71    # seen 20 times
    "i": 0.75     # seen 15 times
    "tt": 0.76    # seen 10 times
    "ll": 0.78    # seen 9 times
    "m": 0.80     # seen 10 times
    "v": 0.82     # seen 5 times
    "l": 0.87     # seen 6 times
    "t": 0.89     # seen 2 times
    "li": 0.92    # seen once
    "«": 0.93     # seen 3 times
    "h": 0.94     # seen once
    "w": 0.94     # seen once
    "e": 0.96     # seen 0 times
    "d": 0.97     # seen 0 times
    "r": 0.97     # seen 0 times
    "s": 0.97     # seen 0 times
    "ni": 0.98    # seen once
    "~": 0.98     # seen 0 times
    " ": 0.99     # seen 0 times
    ".": 0.99     # seen 0 times
    "it": 0.99    # seen 4 times
    "": 1.00      # seen 2 times
    "'": 1.00     # seen 0 times
    "c": 1.00     # seen 0 times
  "un":           # printed 2,507 times
    "im": 0.67    # seen 5 times
    "tm": 0.67    # seen 7 times
    "nu": 0.81    # seen 0 times
  "ur":           # printed 3,639 times
    "r": 0.68     # seen 10 times
  "v":            # printed 9,843 times
    "y": 0.54     # seen 48 times
    "r": 0.63     # seen 35 times
    "\\": 0.70    # seen 20 times
    "t": 0.75     # seen 3 times
    "s": 0.83     # seen once
    "i": 0.86     # seen 0 times
    " ": 0.87     # seen 0 times
    "^": 0.88     # seen 2 times
    "'": 0.89     # seen 0 times
    "h": 0.89     # seen 0 times
    "n": 0.89     # seen 0 times
    "-": 0.90     # seen 0 times
    "c": 0.90     # seen 0 times
    "": 0.91      # seen 4 times
    "e": 0.91     # seen 0 times
    "a": 0.92     # seen 0 times
    "f": 0.92     # seen once
  "w":            # printed 73 times
    "iv": 0.63    # seen once
  "x":            # printed 110 times
    "": 0.94      # seen 0 times
  "y":            # printed 3,732 times
    "j": 0.64     # seen 6 times
    "v": 0.64     # seen 7 times
    "g": 0.72     # seen 8 times
    "i": 0.80     # seen once
    "r": 0.80     # seen 0 times
    "t": 0.80     # seen 0 times
    ",": 0.83     # seen 0 times
    "}": 0.83     # seen 0 times
    ")": 0.84     # seen once
    "h": 0.85     # seen 0 times
    "j'": 0.85    # seen 5 times
    "s": 0.86     # seen 0 times
    "~": 0.86     # seen 0 times
    "\\": 0.87    # seen 0 times
    "^": 0.87     # seen 0 times
    "'": 0.88     # seen 0 times
    "l": 0.88     # seen 0 times
    "n": 0.88     # seen 0 times
    "": 0.94      # seen 0 times
  "z":            # printed 492 times
    "r": 0.61     # seen once
    "s": 0.61     # seen 0 times
    "x": 0.61     # seen 0 times
    "/": 0.62     # seen 0 times
    "a": 0.64     # seen 0 times
    " ": 0.65     # seen 0 times
    "i": 0.65     # seen 0 times
    "y": 0.66     # seen 0 times
    "v": 0.70     # seen 0 times
    "g": 0.75     # seen once
    "": 0.77      # seen 0 times
  "á":            # printed 7,384 times
    "i": 0.62     # seen 20 times
    "d": 0.64     # seen 21 times
    "í": 0.69     # seen 10 times
    "ð": 0.70     # seen 13 times
    "&": 0.76     # seen 16 times
    "ú": 0.76     # seen 10 times
    "n": 0.82     # seen 3 times
    "g": 0.88     # seen once
    "ý": 0.88     # seen once
    "^": 0.90     # seen once
    "": 0.92      # seen 2 times
    "k": 0.93     # seen 4 times
    "6": 0.94     # seen once
  "é":            # printed 1,436 times
    "ó": 0.39     # seen 40 times
    "6": 0.66     # seen once
    "s": 0.70     # seen 0 times
    "c": 0.81     # seen once
    "": 0.83      # seen 0 times
    "v": 0.85     # seen once
    "h": 0.93     # seen once
  "í":            # printed 6,022 times
    "f": 0.45     # seen 70 times
    "l": 0.62     # seen 20 times
    "'": 0.67     # seen 4 times
    "/": 0.68     # seen 9 times
    "t": 0.69     # seen 10 times
    " ": 0.71     # seen 3 times
    "": 0.83      # seen 2 times
    "(": 0.86     # seen 7 times
    "1": 0.86     # seen 15 times
    "m": 0.87     # seen once
    "r": 0.87     # seen 6 times
    "h": 0.89     # seen once
    "!": 0.90     # seen 9 times
  "ð":            # printed 18,305 times
    "ö": 0.59     # seen 39 times
    "b": 0.64     # seen 37 times
    "o": 0.66     # seen 31 times
    "d": 0.72     # seen 15 times
    "t": 0.73     # seen 12 times
    "s": 0.76     # seen 15 times
    "j": 0.77     # seen 11 times
    "&": 0.79     # seen 6 times
    "f": 0.79     # seen 13 times
    "í": 0.79     # seen 18 times
    "ó": 0.85     # seen 5 times
    "c": 0.86     # seen 4 times
    "l": 0.88     # seen 4 times
    "i": 0.91     # seen 4 times
    "^": 0.92     # seen 5 times
    "5": 0.93     # seen 7 times
    "íi": 0.97    # seen 5 times
  "ðu":           # printed 1,775 times
    "bn": 0.70    # seen 4 times
  "ó":            # printed 4,492 times
    "ð": 0.37     # seen 119 times
    "b": 0.51     # seen 26 times
    "6": 0.61     # seen 12 times
    "i": 0.67     # seen 6 times
    "d": 0.69     # seen 6 times
    "ú": 0.71     # seen 4 times
    "o'": 0.72    # seen 5 times
    "é": 0.77     # seen 4 times
    " ": 0.83     # seen 0 times
    "<5": 0.84    # seen 3 times
    "c": 0.88     # seen once
    "m": 0.88     # seen once
    "á": 0.88     # seen once
    "í": 0.88     # seen once
    "j": 0.91     # seen once
    "u": 0.92     # seen once
    "&": 0.94     # seen once
  "ö":            # printed 3,755 times
    "ð": 0.56     # seen 19 times
    "b": 0.61     # seen 11 times
    "i": 0.63     # seen 8 times
    "ii": 0.72    # seen 4 times
    "d": 0.75     # seen 2 times
    "u": 0.77     # seen 2 times
    "e": 0.79     # seen 3 times
    "6": 0.80     # seen 0 times
  "ø":            # printed 2 times
    "0": 0.44     # seen 2 times
  "ú":            # printed 2,661 times
    "fi": 0.51    # seen 24 times
    "ii": 0.55    # seen 12 times
    "á": 0.57     # seen 7 times
    "íi": 0.59    # seen 12 times
    "n": 0.62     # seen 7 times
    "d": 0.65     # seen 5 times
    "m": 0.66     # seen 3 times
    "ó": 0.67     # seen 3 times
    "t": 0.68     # seen 4 times
    "i": 0.69     # seen 4 times
    "í": 0.70     # seen 4 times
    "f": 0.76     # seen 3 times
    "ti": 0.80    # seen 5 times
    "tí": 0.81    # seen 4 times
    "ö": 0.84     # seen once
    "&": 0.88     # seen once
    "h": 0.90     # seen once
    "o": 0.94     # seen once
  "ý":            # printed 1,215 times
    "v": 0.58     # seen 5 times
    "j": 0.65     # seen 4 times
    "/": 0.81     # seen once
    ";": 0.81     # seen once
  "þ":            # printed 7,189 times
    "p": 0.30     # seen 389 times
    ">": 0.64     # seen 15 times
    "b": 0.68     # seen 15 times
    "f>": 0.69    # seen 19 times
    "d": 0.73     # seen 3 times
    "j": 0.73     # seen 3 times
    ")": 0.76     # seen 3 times
    "j>": 0.76    # seen 10 times
    "f": 0.80     # seen 4 times
    "\"": 0.83    # seen once
    "*": 0.83     # seen once
    "u": 0.87     # seen once
    "i": 0.90     # seen 2 times
    "^": 0.93     # seen 2 times
    "r": 0.94     # seen 2 times
    "í": 0.95     # seen once
  "":             # specks among 421,429 letters
    " ": 0.73     # seen 473 times
    "-": 0.87     # seen 48 times
    "i": 0.88     # seen 52 times
    "'": 0.89     # seen 47 times
    "j": 0.92     # seen 37 times
    "s": 0.94     # seen 21 times
    ".": 0.95     # seen 27 times
    "l": 0.95     # seen 24 times
    "t": 0.96     # seen 26 times
    "a": 0.98     # seen 15 times
    "- ": 1.00    # seen 0 times
    "e": 1.00     # seen 7 times
    "f": 1.00     # seen 17 times
    "r": 1.00     # seen 16 times
  " ":            # printed 76,807 times
    "": 0.58      # seen 237 times
    ". ": 0.77    # seen 36 times
    "'": 0.89     # seen 11 times
    ", ": 0.95    # seen 6 times
    ".": 0.96     # seen 6 times
    " ,": 0.99    # seen 4 times
    " '": 1.00    # seen 0 times
    "' ": 1.00    # seen 0 times
    ",": 1.00     # seen once
    "-": 1.00     # seen 3 times
    "a": 1.00     # seen 0 times
    "b": 1.00     # seen 2 times
    "e": 1.00     # seen 0 times
    "i": 1.00     # seen 2 times
    "l": 1.00     # seen 2 times
    "n": 1.00     # seen 2 times
    "o": 1.00     # seen 0 times
    "r": 1.00     # seen 2 times
    "t": 1.00     # seen 0 times
    "~": 1.00     # seen 0 times
  "!":            # printed 21 times
    "": 0.36      # seen 0 times
    "'": 0.60     # seen once
  "%":            # printed once
    "^": 0.58     # seen once
  "'":            # printed 63 times
    "": 0.47      # seen 0 times
    " ": 0.51     # seen 0 times
  "(":            # printed 226 times
    "{": 0.55     # seen 2 times
    "f": 0.63     # seen 0 times
    "": 0.64      # seen 0 times
    "t": 0.64     # seen 0 times
    "d": 0.69     # seen once
  ")":            # printed 176 times
    "": 0.60      # seen 0 times
  "+":            # printed 8 times
    ")": 0.59     # seen once
  ",":            # printed 6,824 times
    ".": 0.52     # seen 38 times
    "": 0.65      # seen 11 times
    "(": 0.69     # seen 9 times
    "^": 0.72     # seen 7 times
    "j": 0.80     # seen 3 times
    ";": 0.89     # seen once
    "i": 0.93     # seen 0 times
    "s": 0.93     # seen 0 times
    "'": 0.95     # seen 0 times
    "l": 0.95     # seen 0 times
    "r": 0.95     # seen once
    "„": 0.95     # seen once
    ")": 0.97     # seen 0 times
    "1": 0.98     # seen 0 times
    "e": 0.98     # seen 0 times
    "n": 0.98     # seen 0 times
    "4": 0.99     # seen 0 times
    "o": 0.99     # seen 0 times
    "-": 1.00     # seen 0 times
    "a": 1.00     # seen 0 times
    "}": 1.00     # seen 0 times
  "-":            # printed 316 times
    "—": 0.35     # seen 15 times
    " ": 0.54     # seen 2 times
    "": 0.59      # seen once
    ".": 0.63     # seen 0 times
    "^": 0.72     # seen once
  ".":            # printed 3,331 times
    "": 0.62      # seen 8 times
    "-": 0.70     # seen 4 times
    ",": 0.71     # seen 3 times
    "i": 0.82     # seen once
    " ": 0.85     # seen 0 times
    "l": 0.87     # seen 0 times
    "t": 0.87     # seen 0 times
    "'": 0.88     # seen 0 times
    ":": 0.89     # seen 0 times
    "#": 0.90     # seen once
    "*": 0.90     # seen once
    "7": 0.90     # seen once
    "\\": 0.90    # seen once
    "f": 0.90     # seen 0 times
    "s": 0.90     # seen once
    "1": 0.91     # seen 0 times
  "/":            # printed 54 times
    "": 0.20      # seen 22 times
    "%": 0.62     # seen once
    ",": 0.62     # seen once
    "^": 0.62     # seen once
    "i": 0.62     # seen once
    "j": 0.62     # seen once
    "s": 0.62     # seen once
  "0":            # printed 1,013 times
    "o": 0.56     # seen 4 times
    "9": 0.65     # seen 0 times
    "1": 0.67     # seen 0 times
    " ": 0.68     # seen 0 times
    "m": 0.68     # seen 0 times
    "t": 0.69     # seen 0 times
    "^": 0.84     # seen once
  "1":            # printed 1,145 times
    "i": 0.46     # seen 18 times
    "l": 0.50     # seen 16 times
    "'": 0.56     # seen 7 times
    "": 0.62      # seen 3 times
    "*": 0.62     # seen 6 times
    "h": 0.66     # seen 0 times
    "t": 0.66     # seen once
    "!": 0.67     # seen 0 times
    "r": 0.68     # seen 3 times
    "u": 0.68     # seen 0 times
    "v": 0.73     # seen 3 times
    "j": 0.74     # seen 2 times
    "9": 0.85     # seen 2 times
    "x": 0.85     # seen 2 times
    "\\": 0.86    # seen once
    "í": 0.88     # seen once
    "\"": 0.89    # seen once
    "n": 0.89     # seen once
    "«": 0.89     # seen once
    "(": 0.93     # seen once
    "-": 0.93     # seen once
    "^": 0.93     # seen once
    "s": 0.93     # seen once
    "—": 0.93     # seen once
  "2":            # printed 611 times
    "»": 0.43     # seen 21 times
    "": 0.50      # seen 6 times
    "^": 0.59     # seen 2 times
    "¿": 0.59     # seen 0 times
    ".": 0.60     # seen 0 times
    "1": 0.61     # seen once
    "3": 0.61     # seen once
    "j": 0.61     # seen 0 times
    "a": 0.62     # seen 0 times
    "t": 0.62     # seen 0 times
    "z": 0.65     # seen 0 times
    "b": 0.68     # seen 2 times
    "(": 0.79     # seen 2 times
    "«": 0.80     # seen once
    "\"": 0.81    # seen once
    "-": 0.81     # seen once
  "3":            # printed 416 times
    "8": 0.38     # seen 15 times
    "": 0.52      # seen 3 times
    ".": 0.58     # seen 0 times
    "1": 0.59     # seen 0 times
    "5": 0.60     # seen 0 times
    "a": 0.61     # seen 0 times
    "i": 0.62     # seen 0 times
    "w": 0.62     # seen 0 times
    "s": 0.63     # seen 4 times
    "g": 0.88     # seen once
  "4":            # printed 379 times
    "": 0.54      # seen once
    "1": 0.54     # seen 0 times
    " ": 0.55     # seen 0 times
    ".": 0.63     # seen 0 times
    "*": 0.72     # seen 2 times
  "5":            # printed 414 times
    "6": 0.43     # seen 7 times
    "s": 0.54     # seen 2 times
    "": 0.56      # seen 0 times
    "i": 0.58     # seen 0 times
    "t": 0.59     # seen 0 times
    ">": 0.60     # seen 0 times
    "b": 0.60     # seen once
    "a": 0.62     # seen 0 times
    "0": 0.69     # seen once
    "$": 0.84     # seen once
  "6":            # printed 331 times
    "g": 0.50     # seen 5 times
    "0": 0.53     # seen once
    "1": 0.55     # seen once
    "5": 0.56     # seen 0 times
    "i": 0.56     # seen once
    "c": 0.57     # seen 0 times
    "": 0.58      # seen 0 times
    " ": 0.58     # seen 0 times
    "8": 0.59     # seen 0 times
    "s": 0.60     # seen 0 times
    "ö": 0.78     # seen once
  "7":            # printed 318 times
    "~": 0.57     # seen 0 times
    "(": 0.78     # seen once
    "'": 0.83     # seen once
    "?": 0.83     # seen once
  "8":            # printed 537 times
    "s": 0.58     # seen once
    "6": 0.61     # seen 0 times
    "b": 0.61     # seen 0 times
    " ": 0.64     # seen 0 times
    "": 0.65      # seen 0 times
    "(": 0.69     # seen 3 times
    "m": 0.83     # seen once
  "9":            # printed 256 times
    "0": 0.53     # seen 0 times
    "1": 0.55     # seen 0 times
    "d": 0.61     # seen 0 times
    "a": 0.78     # seen once
    "!": 0.79     # seen once
    "(": 0.79     # seen once
    "w": 0.79     # seen once
    "h": 0.80     # seen once
  ":":            # printed 174 times
    ";": 0.50     # seen 2 times
    "": 0.57      # seen 0 times
  ";":            # printed 433 times
    ",": 0.61     # seen 0 times
    "": 0.65      # seen 0 times
    "*": 0.67     # seen 0 times
    ".": 0.67     # seen 0 times
    "i": 0.68     # seen 0 times
    "-": 0.69     # seen 0 times
    "1": 0.73     # seen 0 times
    "f": 0.73     # seen 0 times
    "o": 0.73     # seen 0 times
    "¡": 0.73     # seen 0 times
  "=":            # printed 3 times
    "—": 0.58     # seen once
  "?":            # printed 48 times
    "": 0.50      # seen 0 times
    "r": 0.62     # seen once
    "í": 0.62     # seen once
  "|":            # printed once
    "j": 0.58     # seen once
  "«":            # printed 57 times
    "*": 0.36     # seen 5 times
    "-": 0.62     # seen once
    "o": 0.62     # seen once
    "s": 0.62     # seen once
    "»": 0.62     # seen once
  "»":            # printed 64 times
    ">": 0.63     # seen once
    "t": 0.63     # seen once
  "¾":            # printed once
    "%": 0.58     # seen once
  "—":            # printed 327 times
    "-": 0.54     # seen 0 times
  "’":            # printed 6 times
    "'": 0.02     # seen 4 times
  "“":            # printed 219 times
    "\"": 0.04    # seen 215 times
    "'": 0.57     # seen 2 times
    "": 0.69      # seen once
    "u": 0.69     # seen once
  "„":            # printed 249 times
    ",": 0.58     # seen 2 times
    "": 0.70      # seen once
  "□":            # printed 3 times
    "?": 0.58     # seen once
  "◻":            # printed once
    "q": 0.58     # seen once
