# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   de-fraktur: ICDAR 2019 Competition on Post-OCR Text Correction, Neue Zürcher Zeitung (CC BY 4.0)
# Learned from 6,018 corrected words, with 759 misreadings, by:
#   inkgrep-confusions learn de-fraktur.train.tsv --from english --language de --description 'German newspapers in Fraktur'
description: "German newspapers in Fraktur"
extends: ["english"]
language: "de"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 1,866 times
    "«": 0.62     # seen 5 times
    "»": 0.64     # seen 4 times
    "-": 0.71     # seen 2 times
    "e": 0.74     # seen once
    "i": 0.76     # seen once
    "n": 0.77     # seen 0 times
    "u": 0.77     # seen 0 times
    "o": 0.78     # seen once
    "s": 0.79     # seen 0 times
    "r": 0.80     # seen once
    "t": 0.81     # seen once
    " ": 0.82     # seen 0 times
    "l": 0.82     # seen once
    "m": 0.82     # seen 0 times
    "?": 0.83     # seen once
    "y": 0.83     # seen once
    "~": 0.85     # seen 0 times
    "": 0.96      # seen 0 times
  "b":            # printed 687 times
    "d": 0.45     # seen 10 times
    "h": 0.67     # seen once
    "s": 0.72     # seen once
    "t": 0.72     # seen 0 times
    "lo": 0.73    # seen 0 times
    "r": 0.74     # seen 0 times
    "": 0.89      # seen 0 times
  "c":            # printed 979 times
    "": 0.57      # seen 11 times
    "e": 0.57     # seen 3 times
    "t": 0.58     # seen 3 times
    "l": 0.65     # seen 2 times
    "o": 0.67     # seen 0 times
    "i": 0.74     # seen once
    "g": 0.75     # seen once
    "h": 0.78     # seen once
    "s": 0.78     # seen 0 times
    "d": 0.79     # seen 0 times
  "ch":           # printed 878 times
    "eb": 0.75    # seen 0 times
  "d":            # printed 1,867 times
    "b": 0.60     # seen 3 times
    "l": 0.61     # seen 3 times
    "h": 0.66     # seen 6 times
    "cl": 0.76    # seen 0 times
    "i": 0.77     # seen 0 times
    "n": 0.80     # seen 0 times
    "t": 0.80     # seen 0 times
    "6": 0.84     # seen once
    "": 0.86      # seen 2 times
  "dl":           # printed 21 times
    "di": 0.37    # seen 0 times
  "e":            # printed 5,896 times
    "r": 0.50     # seen 41 times
    "«": 0.50     # seen 44 times
    "c": 0.56     # seen 18 times
    "t": 0.60     # seen 14 times
    "o": 0.74     # seen 2 times
    "i": 0.76     # seen 4 times
    "s": 0.77     # seen 2 times
    "»": 0.77     # seen 3 times
    "": 0.82      # seen 4 times
    "k": 0.86     # seen once
    "a": 0.88     # seen 0 times
    "b": 0.88     # seen 0 times
    " ": 0.90     # seen 0 times
    "p": 0.90     # seen once
    "u": 0.90     # seen 0 times
    "#": 0.92     # seen 0 times
    ">": 0.92     # seen once
    "f": 0.92     # seen 0 times
    "n": 0.92     # seen 0 times
    "v": 0.92     # seen 0 times
    "l": 0.93     # seen 0 times
    "w": 0.93     # seen 0 times
    "\"": 0.95    # seen 0 times
    "d": 0.95     # seen 0 times
    "'": 0.96     # seen 0 times
    "1": 0.96     # seen 0 times
    "h": 0.96     # seen 0 times
    "m": 0.97     # seen 0 times
  "er":           # printed 1,310 times
    "ci": 0.80    # seen 0 times
  "ere":          # printed 73 times
    "oro": 0.55   # seen 0 times
  "f":            # printed 649 times
    "s": 0.40     # seen 14 times
    "l": 0.64     # seen once
    "i": 0.65     # seen once
    "t": 0.68     # seen 0 times
    "p": 0.70     # seen 0 times
    "j": 0.72     # seen once
    "r": 0.72     # seen 0 times
    "-": 0.75     # seen once
    "ß": 0.75     # seen once
    "": 0.81      # seen 0 times
    "g": 0.84     # seen once
  "ff":           # printed 49 times
    "n": 0.50     # seen 0 times
  "fl":           # printed 28 times
    "n": 0.40     # seen 0 times
  "g":            # printed 1,211 times
    "s": 0.55     # seen 5 times
    "»": 0.64     # seen 3 times
    "-": 0.66     # seen 3 times
    "a": 0.76     # seen once
    "c": 0.76     # seen 0 times
    "r": 0.76     # seen 0 times
    " ": 0.77     # seen 0 times
    "e": 0.77     # seen 0 times
    "o": 0.77     # seen 0 times
    "f": 0.79     # seen 0 times
    "p": 0.79     # seen 0 times
    "?": 0.80     # seen 0 times
    "j": 0.80     # seen 0 times
    "q": 0.80     # seen 0 times
    "b": 0.81     # seen 0 times
    "l": 0.82     # seen 0 times
    "u": 0.82     # seen 0 times
    "«": 0.82     # seen once
  "ga":           # printed 59 times
    "oa": 0.50    # seen 0 times
  "h":            # printed 1,560 times
    "b": 0.54     # seen 7 times
    "k": 0.66     # seen 2 times
    "li": 0.72    # seen once
    "»": 0.73     # seen 2 times
    "i": 0.76     # seen 0 times
    "l": 0.76     # seen 0 times
    "n": 0.77     # seen 0 times
    "ii": 0.78    # seen 0 times
    "s": 0.79     # seen once
    "e": 0.80     # seen 0 times
    "a": 0.81     # seen once
    "p": 0.81     # seen once
    "r": 0.81     # seen 0 times
    "u": 0.82     # seen 0 times
    "y": 0.82     # seen once
    "^": 0.86     # seen once
    "«": 0.86     # seen once
    "": 0.95      # seen 0 times
  "i":            # printed 2,543 times
    "l": 0.53     # seen 13 times
    "t": 0.56     # seen 9 times
    "k": 0.58     # seen 9 times
    "j": 0.66     # seen 3 times
    "n": 0.70     # seen 2 times
    "r": 0.70     # seen 2 times
    "": 0.74      # seen 4 times
    "1": 0.80     # seen once
    "u": 0.82     # seen 0 times
    " ": 0.85     # seen 0 times
    "d": 0.85     # seen 0 times
    "ü": 0.85     # seen once
    "h": 0.88     # seen 0 times
  "ic":           # printed 327 times
    "lo": 0.66    # seen 0 times
  "ie":           # printed 574 times
    "lo": 0.67    # seen 0 times
  "in":           # printed 455 times
    "m": 0.64     # seen 0 times
  "is":           # printed 206 times
    "it": 0.60    # seen 0 times
  "j":            # printed 71 times
    "i": 0.45     # seen 2 times
    "z": 0.50     # seen 2 times
    "1": 0.60     # seen once
    "": 1.00      # seen 0 times
  "k":            # printed 426 times
    "r": 0.59     # seen 2 times
    "l": 0.64     # seen once
    "i": 0.67     # seen 0 times
    "e": 0.69     # seen 0 times
    "h": 0.69     # seen 0 times
    "a": 0.70     # seen once
    "lc": 0.71    # seen 0 times
    "": 0.87      # seen 0 times
  "l":            # printed 1,269 times
    "f": 0.54     # seen 6 times
    "k": 0.55     # seen 5 times
    "i": 0.61     # seen 3 times
    "t": 0.61     # seen 3 times
    "": 0.76      # seen 2 times
    "!": 0.77     # seen 0 times
    "1": 0.77     # seen 0 times
    "j": 0.78     # seen 0 times
    "g": 0.81     # seen once
    "h": 0.81     # seen 0 times
  "li":           # printed 213 times
    "h": 0.60     # seen 0 times
    "u": 0.64     # seen 0 times
  "ll":           # printed 157 times
    "u": 0.54     # seen 0 times
  "m":            # printed 812 times
    "w": 0.55     # seen 5 times
    "«": 0.59     # seen 3 times
    "n": 0.60     # seen 2 times
    "in": 0.62    # seen 2 times
    "mn": 0.71    # seen 0 times
    "ni": 0.72    # seen 0 times
    "iii": 0.73   # seen 0 times
    "iin": 0.73   # seen 0 times
    "rri": 0.73   # seen 0 times
    "s": 0.74     # seen 0 times
    "u": 0.74     # seen 0 times
    "a": 0.75     # seen 0 times
    "i": 0.75     # seen 0 times
    "nm": 0.75    # seen 0 times
    "»": 0.76     # seen once
    "": 0.93      # seen 0 times
  "n":            # printed 3,623 times
    "»": 0.39     # seen 67 times
    "u": 0.44     # seen 45 times
    "o": 0.53     # seen 17 times
    "a": 0.55     # seen 18 times
    "«": 0.56     # seen 12 times
    "r": 0.65     # seen 6 times
    "v": 0.65     # seen 5 times
    "ii": 0.68    # seen 3 times
    "m": 0.68     # seen 3 times
    "ü": 0.70     # seen 3 times
    "": 0.73      # seen 10 times
    "i": 0.80     # seen once
    "h": 0.84     # seen 0 times
    "ri": 0.84    # seen 0 times
    "t": 0.84     # seen once
    "s": 0.85     # seen 0 times
    "-": 0.86     # seen once
    "d": 0.86     # seen once
    "c": 0.87     # seen 0 times
    "l": 0.87     # seen 0 times
    "x": 0.88     # seen 0 times
    "y": 0.88     # seen once
    "'": 0.89     # seen 0 times
    "w": 0.89     # seen once
    "b": 0.90     # seen 0 times
    "f": 0.90     # seen 0 times
  "ni":           # printed 129 times
    "m": 0.57     # seen 0 times
  "o":            # printed 897 times
    "v": 0.58     # seen 3 times
    "e": 0.59     # seen 3 times
    "a": 0.62     # seen 2 times
    "«": 0.67     # seen 2 times
    "»": 0.68     # seen 3 times
    "s": 0.73     # seen once
    "r": 0.74     # seen once
    "l": 0.76     # seen once
    "n": 0.76     # seen 0 times
    "^": 0.77     # seen once
    "p": 0.77     # seen 0 times
    "u": 0.77     # seen 0 times
    "x": 0.77     # seen once
    "g": 0.83     # seen once
    "„": 0.89     # seen once
    "": 0.93      # seen once
  "p":            # printed 229 times
    "n": 0.65     # seen 0 times
    "s": 0.66     # seen once
    "d": 0.68     # seen once
    "k": 0.75     # seen once
    "": 0.87      # seen 0 times
  "q":            # printed 3 times
    "": 1.00      # seen 0 times
  "r":            # printed 2,688 times
    "v": 0.61     # seen 6 times
    "m": 0.62     # seen 5 times
    "t": 0.62     # seen 6 times
    "k": 0.68     # seen 3 times
    ",": 0.72     # seen 2 times
    "i": 0.80     # seen 0 times
    "n": 0.80     # seen once
    "b": 0.81     # seen 0 times
    "l": 0.82     # seen 0 times
    "h": 0.83     # seen 0 times
    "": 0.84      # seen 2 times
    " ": 0.85     # seen 0 times
    "u": 0.85     # seen 0 times
    "-": 0.86     # seen once
    ".": 0.86     # seen once
    "a": 0.86     # seen 0 times
    "s": 0.86     # seen 0 times
    "»": 0.86     # seen once
    "'": 0.88     # seen 0 times
    "c": 0.89     # seen 0 times
    "~": 0.89     # seen 0 times
  "ri":           # printed 180 times
    "n": 0.60     # seen 0 times
  "rn":           # printed 103 times
    "m": 0.52     # seen 0 times
  "s":            # printed 1,975 times
    "»": 0.37     # seen 63 times
    "«": 0.40     # seen 51 times
    "f": 0.43     # seen 31 times
    "e": 0.53     # seen 8 times
    "-": 0.61     # seen 7 times
    "r": 0.67     # seen 3 times
    "ü": 0.70     # seen 2 times
    "g": 0.71     # seen 2 times
    "ö": 0.73     # seen 4 times
    "a": 0.75     # seen once
    " ": 0.78     # seen 0 times
    "b": 0.78     # seen 0 times
    "": 0.79      # seen 2 times
    "8": 0.79     # seen 0 times
    "i": 0.79     # seen 0 times
    "#": 0.81     # seen 0 times
    ",": 0.81     # seen 0 times
    ".": 0.82     # seen 0 times
    "n": 0.82     # seen 0 times
    "3": 0.84     # seen 0 times
    "u": 0.85     # seen 0 times
    "w": 0.86     # seen 0 times
    "<": 0.91     # seen once
  "se":           # printed 291 times
    "bo": 0.68    # seen 0 times
  "si":           # printed 174 times
    "st": 0.38    # seen 11 times
  "sse":          # printed 48 times
    "ffe": 0.28   # seen 12 times
  "t":            # printed 1,993 times
    "r": 0.54     # seen 8 times
    "l": 0.60     # seen 5 times
    "i": 0.68     # seen 3 times
    "k": 0.70     # seen 3 times
    "»": 0.71     # seen 2 times
    "": 0.75      # seen 4 times
    "d": 0.83     # seen once
    "b": 0.84     # seen 0 times
    "'": 0.85     # seen 0 times
    "e": 0.85     # seen once
    "h": 0.85     # seen once
    "ß": 0.85     # seen once
    " ": 0.87     # seen 0 times
    "s": 0.95     # seen once
  "u":            # printed 1,351 times
    "n": 0.43     # seen 18 times
    "a": 0.49     # seen 9 times
    "»": 0.55     # seen 7 times
    "«": 0.56     # seen 11 times
    "ll": 0.71    # seen once
    "o": 0.72     # seen once
    "i": 0.75     # seen 0 times
    "ii": 0.76    # seen 0 times
    "li": 0.76    # seen 0 times
    "e": 0.78     # seen 0 times
    "t": 0.78     # seen 0 times
    "f": 0.80     # seen once
    "r": 0.81     # seen 0 times
    "1": 0.84     # seen once
    "„": 0.88     # seen 2 times
    "": 0.99      # seen 0 times
  "v":            # printed 327 times
    "d": 0.48     # seen 5 times
    "»": 0.57     # seen 2 times
    "b": 0.58     # seen 3 times
    "": 0.64      # seen 3 times
    "r": 0.64     # seen 0 times
    "y": 0.64     # seen 0 times
    "\\": 0.66    # seen 0 times
    "i": 0.68     # seen 0 times
    "t": 0.68     # seen 0 times
    "«": 0.69     # seen once
    "z": 0.73     # seen once
  "w":            # printed 578 times
    "m": 0.56     # seen 3 times
    "«": 0.56     # seen 6 times
    "v": 0.69     # seen 0 times
    "wv": 0.69    # seen 0 times
    "vv": 0.71    # seen 0 times
    "a": 0.75     # seen once
    "d": 0.82     # seen once
    "": 0.86      # seen once
  "x":            # printed 10 times
    "r": 0.54     # seen once
    "": 0.94      # seen 0 times
  "y":            # printed 57 times
    "p": 0.34     # seen 8 times
    "v": 0.35     # seen 5 times
    "»": 0.50     # seen 2 times
    "g": 0.62     # seen once
    "z": 0.62     # seen once
    ",": 0.63     # seen once
    "": 0.84      # seen 0 times
  "z":            # printed 489 times
    "i": 0.43     # seen 8 times
    "»": 0.46     # seen 10 times
    "r": 0.47     # seen 6 times
    "t": 0.48     # seen 6 times
    ",": 0.50     # seen 7 times
    "j": 0.54     # seen 4 times
    ";": 0.58     # seen 2 times
    "": 0.60      # seen 8 times
    "a": 0.63     # seen once
    "s": 0.63     # seen 0 times
    "x": 0.63     # seen 0 times
    "/": 0.64     # seen 0 times
    "y": 0.64     # seen once
    " ": 0.66     # seen 0 times
    "v": 0.71     # seen 0 times
    "-": 0.72     # seen once
    "2": 0.72     # seen 0 times
    "7": 0.72     # seen 0 times
    "l": 0.72     # seen once
    "d": 0.77     # seen once
    ")": 0.80     # seen once
    "k": 0.80     # seen once
    "p": 0.80     # seen once
  "ß":            # printed 154 times
    "b": 0.55     # seen 0 times
  "ä":            # printed 219 times
    "a": 0.41     # seen 5 times
    "ü": 0.56     # seen 2 times
    "s": 0.68     # seen once
  "é":            # printed 2 times
    "": 0.75      # seen 0 times
  "ö":            # printed 87 times
    "6": 0.55     # seen 0 times
    "d": 0.63     # seen once
    "l": 0.63     # seen once
  "ü":            # printed 250 times
    "u": 0.48     # seen 2 times
    "ii": 0.57    # seen 0 times
    "l": 0.68     # seen once
    "s": 0.68     # seen once
  "":             # specks among 35,249 letters
    " ": 0.78     # seen 15 times
    "-": 0.78     # seen 11 times
    "i": 0.88     # seen 5 times
    ",": 0.90     # seen 4 times
    "'": 0.91     # seen 3 times
    "s": 0.94     # seen 3 times
    "t": 0.98     # seen 2 times
    "- ": 1.00    # seen 0 times
    ".": 1.00     # seen 2 times
    "a": 1.00     # seen 0 times
    "e": 1.00     # seen once
    "f": 1.00     # seen 0 times
    "l": 1.00     # seen once
    "r": 1.00     # seen once
  " ":            # printed 5,115 times
    "": 0.49      # seen 40 times
    ".": 0.63     # seen 11 times
    ", ": 0.65    # seen 8 times
    "-": 0.65     # seen 9 times
    ". ": 0.65    # seen 8 times
    "'": 0.72     # seen 5 times
    "' ": 0.75    # seen 3 times
    ",": 0.76     # seen 3 times
    "l": 0.76     # seen 3 times
    ":": 0.77     # seen 3 times
    "i": 0.77     # seen 3 times
    "r": 0.78     # seen 3 times
    "«": 0.82     # seen 2 times
    "b": 0.83     # seen 2 times
    "s": 0.84     # seen 2 times
    "v": 0.84     # seen 2 times
    " '": 0.86    # seen once
    ")": 0.93     # seen once
    "<": 0.93     # seen once
    ">": 0.93     # seen once
    "c": 0.93     # seen once
    "j": 0.93     # seen once
    "m": 0.93     # seen once
    "»": 0.93     # seen once
    " ,": 0.95    # seen 0 times
    "o": 0.96     # seen 0 times
    "~": 0.98     # seen 0 times
  "!":            # printed 13 times
    "": 0.32      # seen 0 times
    ".": 0.59     # seen once
  ",":            # printed 443 times
    "»": 0.46     # seen 7 times
    ".": 0.52     # seen 3 times
    "^": 0.55     # seen 3 times
    "": 0.65      # seen 0 times
    ";": 0.70     # seen 0 times
    " ": 0.72     # seen once
    ">": 0.74     # seen once
    "?": 0.74     # seen once
    "z": 0.74     # seen once
  "-":            # printed 38 times
    " ": 0.34     # seen 4 times
    "": 0.49      # seen 0 times
    "«": 0.61     # seen once
  ".":            # printed 395 times
    "": 0.49      # seen 4 times
    ",": 0.56     # seen 2 times
    " ": 0.66     # seen 0 times
    "i": 0.72     # seen 0 times
  "0":            # printed 70 times
    "o": 0.42     # seen 3 times
    "w": 0.60     # seen once
    "°": 0.62     # seen once
  "1":            # printed 89 times
    "i": 0.32     # seen 7 times
    "l": 0.44     # seen 2 times
    ",": 0.52     # seen 2 times
    "«": 0.63     # seen once
    "»": 0.63     # seen once
    "*": 0.66     # seen once
    " ": 0.67     # seen once
    "r": 0.67     # seen once
    "4": 0.70     # seen once
    "-": 0.72     # seen once
  "2":            # printed 57 times
    "-": 0.61     # seen once
    "l": 0.61     # seen once
    ",": 0.68     # seen once
    "»": 0.70     # seen once
    "r": 0.71     # seen once
  "3":            # printed 46 times
    "": 0.48      # seen 0 times
    "z": 0.60     # seen once
    ";": 0.66     # seen once
    "}": 0.66     # seen once
  "4":            # printed 37 times
    "1": 0.43     # seen 0 times
    " ": 0.45     # seen 0 times
  "5":            # printed 50 times
    "s": 0.34     # seen 5 times
    "6": 0.44     # seen 0 times
    "l": 0.64     # seen once
    "z": 0.64     # seen once
    "»": 0.67     # seen once
  "6":            # printed 39 times
    "0": 0.41     # seen 0 times
    "g": 0.46     # seen 0 times
    "«": 0.46     # seen 3 times
    "•": 0.66     # seen once
    "a": 0.71     # seen once
  "8":            # printed 49 times
    "s": 0.46     # seen 0 times
    "6": 0.50     # seen 0 times
    "3": 0.56     # seen once
    "r": 0.72     # seen once
  "9":            # printed 17 times
    "0": 0.39     # seen 0 times
  ":":            # printed 19 times
    "": 0.42      # seen 0 times
  ";":            # printed 30 times
    ",": 0.40     # seen 0 times
    "": 0.42      # seen 0 times
    ")": 0.46     # seen 2 times
    "?": 0.49     # seen 2 times
  "¬":            # printed 180 times
    "-": 0.21     # seen 37 times
    "«": 0.32     # seen 14 times
    "»": 0.42     # seen 6 times
    ",": 0.47     # seen 4 times
    "": 0.56      # seen 2 times
    "e": 0.56     # seen 2 times
    " ": 0.68     # seen once
    "*": 0.68     # seen once
    ".": 0.68     # seen once
    "^": 0.68     # seen once
    "s": 0.68     # seen once
  "„":            # printed 11 times
    ",": 0.59     # seen once
    "»": 0.59     # seen once
