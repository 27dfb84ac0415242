# Learned from 475 corrected words, with 109 misreadings, by:
#   inkgrep-confusions learn examples/pages examples/truth -o tests/release/learned.yaml --description 'The example pages'
description: "The example pages"
extends: ["english"]
language: "en"

# What was printed, then what the OCR read, with its cost. "" is nothing at all.
misreadings:
  "a":            # printed 188 times
    "n": 0.60     # seen 0 times
    "u": 0.61     # seen 0 times
    ".": 0.66     # seen once
    "4": 0.78     # seen once
    "»": 0.78     # seen once
    "": 0.91      # seen 0 times
  "b":            # printed 50 times
    "t": 0.55     # seen 2 times
    "": 0.85      # seen 0 times
  "c":            # printed 51 times
    "e": 0.38     # seen 3 times
    "o": 0.45     # seen 0 times
    " ": 0.61     # seen once
    "«": 0.64     # seen once
    "f": 0.65     # seen once
    "": 0.82      # seen 0 times
  "d":            # printed 90 times
    "": 0.91      # seen 0 times
  "e":            # printed 306 times
    "r": 0.46     # seen 4 times
    "o": 0.60     # seen 0 times
    "c": 0.63     # seen 0 times
  "f":            # printed 42 times
    "t": 0.27     # seen 12 times
    "": 0.70      # seen 0 times
  "h":            # printed 148 times
    "t": 0.49     # seen 2 times
    "b": 0.50     # seen once
    "": 0.90      # seen 0 times
  "i":            # printed 151 times
    "": 0.45      # seen 10 times
    "u": 0.46     # seen 4 times
    "r": 0.52     # seen 2 times
    "t": 0.55     # seen 2 times
    "l": 0.56     # seen 0 times
    "s": 0.57     # seen 2 times
    "v": 0.69     # seen once
    "a": 0.73     # seen once
  "j":            # printed 3 times
    "f": 0.58     # seen once
    "y": 0.58     # seen once
    "": 1.00      # seen 0 times
  "k":            # printed 15 times
    "": 0.84      # seen 0 times
  "l":            # printed 111 times
    "i": 0.43     # seen 3 times
    "h": 0.44     # seen 4 times
    "t": 0.45     # seen 3 times
    "": 0.55      # seen 3 times
    "?": 0.64     # seen once
    "w": 0.64     # seen once
  "m":            # printed 97 times
    "n": 0.33     # seen 7 times
    "a": 0.64     # seen once
  "n":            # printed 180 times
    "a": 0.50     # seen 2 times
    "s": 0.51     # seen 2 times
    "t": 0.57     # seen 2 times
    "u": 0.58     # seen 0 times
    "r": 0.61     # seen once
    "p": 0.75     # seen once
    "0": 0.76     # seen once
  "o":            # printed 157 times
    "e": 0.46     # seen 3 times
    "u": 0.48     # seen 3 times
    "a": 0.52     # seen 3 times
    "r": 0.64     # seen once
    "t": 0.74     # seen once
    "": 0.93      # seen 0 times
  "p":            # printed 43 times
    "b": 0.61     # seen once
  "q":            # printed 3 times
    "": 1.00      # seen 0 times
  "r":            # printed 150 times
    "t": 0.33     # seen 10 times
    "i": 0.43     # seen 6 times
    "n": 0.45     # seen 3 times
    "a": 0.51     # seen 2 times
    "h": 0.62     # seen once
    "s": 0.64     # seen once
    "e": 0.68     # seen once
    "y": 0.73     # seen once
    "": 0.87      # seen 0 times
  "s":            # printed 119 times
    "y": 0.45     # seen 4 times
    "a": 0.54     # seen 0 times
    "e": 0.58     # seen 0 times
    "x": 0.62     # seen 2 times
    "": 0.79      # seen 0 times
  "t":            # printed 226 times
    "": 0.63      # seen 2 times
    "f": 0.63     # seen once
    "r": 0.65     # seen once
    "1": 0.66     # seen once
    "b": 0.66     # seen once
    "c": 0.73     # seen once
  "u":            # printed 56 times
    "a": 0.44     # seen 2 times
    "l": 0.63     # seen once
    "": 0.96      # seen 0 times
  "v":            # printed 15 times
    "": 0.93      # seen 0 times
  "w":            # printed 58 times
    "s": 0.63     # seen once
    " ": 0.65     # seen once
    "": 0.85      # seen 0 times
  "x":            # printed 2 times
    "": 0.94      # seen 0 times
  "y":            # printed 32 times
    "": 0.83      # seen 0 times
  "z":            # printed 2 times
    "": 0.68      # seen 0 times
  "":             # specks among 2,338 letters
    " ": 0.59     # seen 6 times
    ":": 0.75     # seen 2 times
    "f": 0.76     # seen 2 times
    "-": 0.82     # seen 0 times
    "- ": 0.84    # seen 0 times
    "c": 0.85     # seen once
    "i": 0.85     # seen 0 times
    "u": 0.85     # seen once
    "v": 0.85     # seen once
    ".": 0.86     # seen 0 times
    "l": 0.87     # seen 0 times
    "o": 0.88     # seen once
  " ":            # printed 467 times
    "": 0.58      # seen 2 times
    ". ": 0.71    # seen 0 times
    " '": 0.74    # seen 0 times
    "'": 0.74     # seen 0 times
    ", ": 0.74    # seen 0 times
    "' ": 0.75    # seen 0 times
  ",":            # printed 40 times
    "": 0.38      # seen 3 times
    ".": 0.47     # seen 0 times
  ".":            # printed 35 times
    "": 0.20      # seen 19 times
    ",": 0.36     # seen 4 times
  ";":            # printed once
    ":": 0.57     # seen once
