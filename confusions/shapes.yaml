# Written from the look of roman type, not from counts, so it suits any language in the Latin alphabet.
# The combinations of m, n, b and bl include those of Christodoulakis and Brey's paper on edit distance
# with single-symbol combinations and splits.
description: Letters, digits and groups of letters that look alike in roman type

costs: {substitution: 1, indel: 1, combination: 0.3, accent: 0.25}

# Either side may be read as the other.
combinations:
  m: [iii, iin, in, ni, nn, rn, rri]
  n: [ri, ii]
  u: [ii]
  h: [li, ii]
  b: [lo]
  d: [cl]
  k: [lc]
  w: [vv]
  bl: [lol, ld]
  H: [II]
  U: [ll, li]
  W: [VV]

# What was printed: {what the OCR read: cost}
misreadings:
  a: {o: 0.55, e: 0.6, s: 0.6, n: 0.6, u: 0.6}
  b: {h: 0.45, "6": 0.7}
  c: {e: 0.4, o: 0.45}
  e: {c: 0.4, o: 0.4, a: 0.6, s: 0.65}
  f: {t: 0.5, l: 0.55, i: 0.6, r: 0.65}
  g: {q: 0.6, "9": 0.7}
  h: {b: 0.45, n: 0.55, k: 0.65}
  i: {l: 0.4, "1": 0.5, t: 0.55, j: 0.6, r: 0.65, "!": 0.6}
  j: {i: 0.5}
  l: {i: 0.4, I: 0.4, "1": 0.4, t: 0.55, "!": 0.55, "|": 0.55, "]": 0.65}
  m: {n: 0.6}
  n: {u: 0.45, a: 0.6, o: 0.6, r: 0.65, h: 0.65}
  o: {"0": 0.4, e: 0.5, c: 0.5, a: 0.55}
  q: {g: 0.6}
  r: {i: 0.55, t: 0.6}
  s: {a: 0.55, e: 0.6, "5": 0.6, "8": 0.6}
  t: {l: 0.5, i: 0.55, f: 0.55, r: 0.6}
  u: {n: 0.45, a: 0.6, v: 0.6, o: 0.65}
  v: {y: 0.55, u: 0.6, r: 0.65}
  y: {v: 0.45}
  z: {"2": 0.6}
  # An engine that knows no accents takes them for part of a letter or a digit.
  é: {"6": 0.5}
  ö: {"6": 0.5}
  ü: {ii: 0.4}
  B: {"8": 0.6, R: 0.6, E: 0.65}
  C: {G: 0.55, O: 0.45}
  D: {O: 0.65}
  E: {F: 0.6, B: 0.65}
  F: {E: 0.6, P: 0.6}
  G: {C: 0.55, O: 0.6, "6": 0.65}
  I: {l: 0.4, "1": 0.4, "|": 0.55}
  L: {I.: 0.55}
  O: {"0": 0.4, Q: 0.65, C: 0.5}
  P: {F: 0.6}
  Q: {O: 0.55}
  R: {B: 0.6, K: 0.6}
  S: {"5": 0.5, "8": 0.5, $: 0.6}
  "0": {O: 0.4, o: 0.4}
  "1": {l: 0.4, I: 0.4, i: 0.45, "7": 0.65}
  "2": {Z: 0.6}
  "3": {"8": 0.5, "5": 0.6}
  "5": {S: 0.5, "6": 0.55, "3": 0.6}
  "6": {"0": 0.55, "5": 0.55, "8": 0.6, G: 0.6, b: 0.65}
  "7": {"1": 0.65}
  "8": {"3": 0.5, S: 0.5, B: 0.55, "6": 0.6}
  "9": {"0": 0.6, g: 0.65}
  $: {S: 0.5}
  ".": {",": 0.4, " ": 0.55}
  ",": {".": 0.4}
  # Two ways to write one thing, which a keyboard makes hard to choose between.
  ß: {ss: 0.05, B: 0.45}
  ss: {ß: 0.05}
  "'": {"’": 0.02, "‘": 0.1}
  "’": {"'": 0.02, "‘": 0.1}
  # The sign of a broken word, in text whose line ends have been taken out.
  "": {¬: 0.1, ⸗: 0.1}
