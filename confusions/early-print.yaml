# Written from knowledge of the type and of the printers' habits, not from counts.
# A long s that the OCR kept as ſ needs no rule: it equals s everywhere.
description: "Print before about 1800: long s read as f, u for v, i for j, vv for w"
extends: [shapes]

# What you search for: {what stands in the OCR text: cost}
misreadings:
  # The long s differs from f by half a crossbar. It never ends a word, but a rule cannot say so.
  s: {f: 0.1, l: 0.45, t: 0.55, i: 0.55, j: 0.6}
  ss: {ß: 0.05, fl: 0.35}
  f: {s: 0.35}
  # Its ligatures, and that of c and t.
  sh: {fli: 0.35, lh: 0.4, ih: 0.4, fb: 0.45}
  si: {fl: 0.4, h: 0.55}
  st: {fl: 0.35, ll: 0.45, il: 0.5, d: 0.55}
  ct: {ft: 0.35, dt: 0.4, d: 0.45, "&": 0.45, cl: 0.45, fl: 0.5}
  # U and v were one letter, as were i and j, chosen by the place in the word: vpon, loue, Iohn.
  u: {v: 0.15}
  v: {u: 0.1}
  i: {j: 0.3, y: 0.35}
  j: {i: 0.1}
  U: {V: 0.1}
  V: {U: 0.15}
  I: {J: 0.3}
  J: {I: 0.1}
  # A printer short of w set two letters.
  w: {vv: 0.1, uu: 0.3}
  vv: {w: 0.1}
  W: {VV: 0.1}
  VV: {W: 0.1}
  # A stroke over a vowel stands for a following n or m.
  an: {ā: 0.3, ã: 0.3}
  en: {ē: 0.3, ẽ: 0.3}
  on: {ō: 0.3, õ: 0.3}
  om: {ō: 0.3, õ: 0.3}
  um: {ū: 0.3, ũ: 0.3}
  r: {ꝛ: 0.05}
