# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES
# The counts rest on true text that the people of these sources typed or corrected:
#   el-zonaras: CIS, LMU Munich (Apache 2.0)
# Learned from 7,987 corrected words, with 870 misreadings.
description: "Greek books, with or without breathings"
extends: ["shapes"]
language: "el"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 164 times
    "α": 0.71     # seen once
  "b":            # printed 73 times
    "β": 0.38     # seen 15 times
    "lo": 0.41    # seen 0 times
  "c":            # printed 136 times
    "e": 0.47     # seen once
    "o": 0.52     # seen 0 times
    "0": 0.80     # seen once
    "ο": 0.80     # seen once
    "": 0.92      # seen once
  "cl":           # printed 12 times
    "d": 0.35     # seen 0 times
  "d":            # printed 81 times
    "cl": 0.44    # seen 0 times
    "β": 0.50     # seen 6 times
    ")": 0.55     # seen 4 times
    "5": 0.76     # seen once
  "e":            # printed 151 times
    "c": 0.51     # seen once
    "o": 0.53     # seen 0 times
    "": 0.77      # seen once
  "h":            # printed 39 times
    "ii": 0.40    # seen 0 times
    "li": 0.40    # seen 0 times
  "i":            # printed 359 times
    "1": 0.38     # seen 17 times
    "ι": 0.52     # seen 5 times
    "l": 0.59     # seen 0 times
    "t": 0.63     # seen 0 times
    "|": 0.63     # seen 0 times
    "!": 0.66     # seen 0 times
    "j": 0.66     # seen 0 times
    "2": 0.69     # seen once
    "": 0.72      # seen 3 times
    "δ": 0.79     # seen once
    "θ": 0.79     # seen once
    "ὸ": 0.79     # seen once
  "ii":           # printed 45 times
    "h": 0.41     # seen 0 times
    "n": 0.41     # seen 0 times
    "u": 0.41     # seen 0 times
  "in":           # printed 25 times
    "m": 0.38     # seen 0 times
  "l":            # printed 95 times
    "1": 0.40     # seen 8 times
    "i": 0.49     # seen 0 times
    "ι": 0.65     # seen once
    "ῑ": 0.75     # seen once
  "li":           # printed 48 times
    "h": 0.39     # seen 0 times
    "u": 0.39     # seen 0 times
  "m":            # printed 41 times
    "iii": 0.42   # seen 0 times
    "iin": 0.42   # seen 0 times
    "in": 0.42    # seen 0 times
    "ni": 0.42    # seen 0 times
    "nn": 0.42    # seen 0 times
    "rn": 0.42    # seen 0 times
    "rri": 0.42   # seen 0 times
  "n":            # printed 101 times
    "ii": 0.48    # seen 0 times
    "ri": 0.48    # seen 0 times
    "u": 0.52     # seen 0 times
  "ni":           # printed 29 times
    "m": 0.38     # seen 0 times
  "o":            # printed 47 times
    "ο": 0.61     # seen once
  "p":            # printed 108 times
    "ρ": 0.44     # seen 10 times
    "1": 0.52     # seen 6 times
    "ι": 0.66     # seen 2 times
    "ῑ": 0.78     # seen once
  "ri":           # printed 21 times
    "n": 0.37     # seen 0 times
  "s":            # printed 111 times
    "5": 0.56     # seen 0 times
    "8": 0.56     # seen 0 times
  "t":            # printed 91 times
    "l": 0.55     # seen 0 times
  "u":            # printed 74 times
    "ii": 0.46    # seen 0 times
    "li": 0.46    # seen 0 times
    "ll": 0.46    # seen 0 times
    "n": 0.51     # seen 0 times
  "w":            # printed 16 times
    "ψ": 0.54     # seen 3 times
    "1": 0.58     # seen once
    "ι": 0.60     # seen 2 times
    "π": 0.72     # seen once
  "ά":            # printed 397 times
    "οὲ": 0.61    # seen 3 times
    "ῖ": 0.75     # seen once
  "έ":            # printed 549 times
    "ί": 0.75     # seen once
  "β":            # printed 227 times
    "b": 0.60     # seen 2 times
  "δ":            # printed 849 times
    "λ": 0.64     # seen 2 times
    "ὃ": 0.76     # seen once
  "ζ":            # printed 81 times
    "z": 0.43     # seen 5 times
  "ι":            # printed 1,548 times
    "i": 0.56     # seen 8 times
    "1": 0.68     # seen 3 times
    "l": 0.79     # seen 2 times
    "": 0.86      # seen 2 times
  "λ":            # printed 955 times
    "δ": 0.83     # seen once
  "μ":            # printed 938 times
    "m": 0.59     # seen 3 times
  "ο":            # printed 2,619 times
    "o": 0.43     # seen 37 times
  "οn":           # printed 15 times
    "on": 0.27    # seen 15 times
  "π":            # printed 1,157 times
    "h": 0.80     # seen once
  "ρ":            # printed 1,360 times
    "p": 0.74     # seen 2 times
  "τ":            # printed 3,164 times
    "π": 0.85     # seen once
  "υ":            # printed 645 times
    "ν": 0.56     # seen 3 times
  "φ":            # printed 272 times
    "ψ": 0.70     # seen once
  "χ":            # printed 350 times
    "x": 0.30     # seen 33 times
  "ώ":            # printed 126 times
    "ό": 0.68     # seen once
  "ἀ":            # printed 417 times
    "λ": 0.72     # seen once
    "ἷ": 0.76     # seen once
    "": 0.77      # seen 2 times
  "ἄ":            # printed 84 times
    "": 0.75      # seen once
  "ἔ":            # printed 133 times
    "ῑ": 0.65     # seen once
  "ἠ":            # printed 29 times
    "": 0.72      # seen once
  "ἡ":            # printed 57 times
    "5": 0.75     # seen once
  "ἦ":            # printed 24 times
    "": 0.85      # seen once
  "ἰ":            # printed 171 times
    "": 0.77      # seen once
  "ἱ":            # printed 89 times
    "'": 0.79     # seen once
    "t": 0.79     # seen once
  "ὀ":            # printed 29 times
    "": 0.78      # seen once
  "ὑ":            # printed 82 times
    "τ": 0.48     # seen 2 times
  "ὠ":            # printed 12 times
    "": 0.71      # seen once
  "ὡ":            # printed 60 times
    "ὃ": 0.78     # seen once
  "ὦ":            # printed once
    ";": 0.58     # seen once
  "ὧ":            # printed 11 times
    "ἷ": 0.58     # seen 2 times
    "ἦ": 0.70     # seen once
  "ὰ":            # printed 242 times
    "ά": 0.17     # seen 90 times
    "οὶ": 0.43    # seen 8 times
  "ὴ":            # printed 155 times
    "i": 0.77     # seen once
  "ὸ":            # printed 350 times
    "ὰ": 0.86     # seen once
  "ὺ":            # printed 87 times
    "ύ": 0.19     # seen 44 times
  "ᾶ":            # printed 31 times
    "ῖ": 0.60     # seen once
  "ῳ":            # printed 79 times
    "ο": 0.63     # seen once
  "ῴ":            # printed 5 times
    "ό": 0.44     # seen 2 times
  "ῶ":            # printed 218 times
    "”": 0.65     # seen once
    "ῖ": 0.75     # seen 2 times
  "":             # specks among 39,653 letters
    "ο": 0.90     # seen 7 times
    "ι": 0.92     # seen 4 times
    "σ": 0.92     # seen 3 times
  " ":            # printed 6,969 times
    "": 0.42      # seen 110 times
    "1": 0.65     # seen 13 times
    " ’": 0.66    # seen 14 times
    "ι": 0.69     # seen 9 times
    "ρ": 0.76     # seen 4 times
    "i": 0.82     # seen 3 times
    "ε": 0.87     # seen 2 times
    "0": 0.95     # seen once
    "]": 0.95     # seen once
    "l": 0.95     # seen once
    "o": 0.95     # seen once
    "t": 0.95     # seen once
    "x": 0.95     # seen once
    "¢": 0.95     # seen once
    "ά": 0.95     # seen once
    "ή": 0.95     # seen once
    "β": 0.95     # seen once
    "π": 0.95     # seen once
    "τ": 0.95     # seen once
    "ψ": 0.95     # seen once
    "ἦ": 0.95     # seen once
    "ἴ": 0.95     # seen once
    "ὲ": 0.95     # seen once
    "ὴ": 0.95     # seen once
    "ὸ": 0.95     # seen once
    "ᾶ": 0.95     # seen once
    "ῆ": 0.95     # seen once
    "ῡ": 0.95     # seen once
  ",":            # printed 513 times
    ".": 0.67     # seen 0 times
  ".":            # printed 442 times
    "": 0.63      # seen 2 times
    ",": 0.65     # seen 0 times
    " ": 0.68     # seen 0 times
  "0":            # printed 81 times
    "o": 0.30     # seen 19 times
    "ο": 0.35     # seen 14 times
    "4": 0.76     # seen once
    "ι": 0.76     # seen once
    "ω": 0.76     # seen once
  "1":            # printed 122 times
    "": 0.36      # seen 8 times
    "l": 0.46     # seen once
    "ι": 0.46     # seen 10 times
    "i": 0.48     # seen once
    "]": 0.74     # seen once
    "ε": 0.78     # seen once
  "2":            # printed 115 times
    "ρ": 0.77     # seen once
  "3":            # printed 47 times
    "": 0.73      # seen once
    "s": 0.73     # seen once
    "ε": 0.73     # seen once
  "5":            # printed 128 times
    ":": 0.64     # seen 2 times
    "1": 0.77     # seen once
    ")": 0.78     # seen once
    "»": 0.78     # seen once
    ",": 0.79     # seen once
  "·":            # printed 56 times
    "": 0.48      # seen 2 times
    "’": 0.62     # seen once
  "—":            # printed 14 times
    "-": 0.33     # seen 6 times
  "‘":            # printed 80 times
    "\"": 0.38    # seen 5 times
    "“": 0.44     # seen 3 times
    "m": 0.46     # seen 3 times
    "’": 0.49     # seen 2 times
    "3": 0.64     # seen once
    "a": 0.64     # seen once
    "ε": 0.64     # seen once
    "ν": 0.64     # seen once
    "ό": 0.64     # seen once
    "ἆ": 0.64     # seen once
    "ὦ": 0.64     # seen once
  "‘‘":           # printed 40 times
    "“": 0.19     # seen 30 times
  "’":            # printed 156 times
    "": 0.33      # seen 11 times
    "”": 0.35     # seen 10 times
    "ί": 0.67     # seen once
    "ε": 0.67     # seen once
