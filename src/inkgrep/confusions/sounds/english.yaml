# Each sound, with the ways to spell it. A spelling alone is free; a doubtful one has a cost.
# Two words sound alike if each can be cut into spellings that give the same string of sounds.
#
# A rule applies anywhere in a word, so a letter that was silent by itself would be silent everywhere,
# and Smith would be Sit. Silent letters therefore stand only inside longer spellings.
description: English spelling to sound, for surnames

sounds:
  # Consonants
  b: [b, bb]
  č: [ch, tch]
  d: [d, dd, dt: 0.1]
  f: [f, ff, ph, ffe: 0.1, pf: 0.1, gh: 0.5]
  g: [g, gg, gh: 0.1, gue: 0.2]
  h: [h]
  ǰ: [j, dg, dge, g: 0.5]
  k: [k, c, ck, cc, kk, cke: 0.1, que: 0.1, kh: 0.1, q: 0.4, ch: 0.5]
  l: [l, ll, lle: 0.1]
  m: [m, mm, mb: 0.2, mn: 0.2]
  n: [n, nn, kn, gn: 0.1, nne: 0.2]
  p: [p, pp, ppe: 0.2]
  q: [q]
  r: [r, rr, wr, rh]
  s: [s, ss, sse: 0.2, z: 0.2]
  š: [sh, sch]
  t: [t, tt, dt, tte: 0.1]
  θ: [th, the]
  v: [v, ph: 0.2]
  w: [w, wh]
  j: [y]
  z: [z, zz]

  # Short vowels. An accent does not change a name.
  a: [a, á, à, â, ä, å, ã, ae: 0.2]
  e: [e, é, è, ê, ë, ä, ea: 0.2]
  i: [i, y, í, ì, î, ï, ÿ]
  o: [o, ó, ò, ô, ö, ø, õ]
  u: [u, ú, ù, û, ü]

  # Long vowels, and vowels that glide
  ā: [ai, ay, ei, ey, eigh, aigh, ae, aye: 0.1]
  ē: [ee, ea, ei, ey, eigh, ie: 0.1]
  ī: [igh, ye, y: 0.1, ie: 0.1, ei: 0.1, uy: 0.1]
  ō: [oa, oe, ow, owe, eau, oh: 0.1, ough: 0.1, o: 0.3]
  ū: [oo, ew, ue, eu, ough, ugh, ou: 0.1, ui: 0.2, u: 0.2]
  ɔ: [au, aw, augh, awe: 0.1]
  ʊ: [ou, ow, ough]
  ø: [oi, oy]
  ä: [ä, ae]
  ü: [ü, ue]
  ö: [ö, ø, oe]
  # The ends of Kelly, Kelley and Leslie; and of Tayler and Taylor, with the middles of Bird and Burd.
  ɪ: [y, ey, ie]
  ɜ: [er, ir, ur, yr, ear: 0.1, or: 0.2, our: 0.2, ar: 0.2]

  # What stands between and within names
  " ": [" ", "-"]
  "'": ["'", "’", "‘"]
  ".": ["."]
  ",": [","]
  ç: [ç, c: 0.1]
  ñ: [ñ, n: 0.1]
  ß: [ß, ss]

# A rule gives one symbol, so several sounds that are spelt as a whole have a capital of their own.
# A group matches only itself: it is never edited into another sound.
groups:
  A: [ain, aine, ayn, ayne, ane]
  B: [ait, aite, ayt, ate, eight]
  C: [ce, se]
  Č: [ci, si, cy, sy, cey, sey, cie, sie]
  D: [ld, lde]
  Ď: [rd, rde]
  E: [een, eene, ean, eane]
  F: [lf, lfe, lff, lph]
  G: [geo, je]
  H: [john, jon]
  I: [ight, ite, yte]
  J: [ail, ayl, ale, ayle]
  K: [rk, rke, rck, rc, rque]
  L: [eal, eale, eel, eele, eil, eill]
  Ł: [llen, llan, lan: 0.1, len: 0.1]
  M: [mac, mc, "m'", "m’", "m‘", mack: 0.1, mck: 0.1]
  N: [rn, rne]
  Ň: [ine, yne, yn, ein, in: 0.1]
  O: [oor, oore, ore, oar, ohr]
  P: [rp, rpe]
  Q: [qu, kw]
  R: [ers, erse, earse, earce, eirce, ierce]
  Ř: [urn, urne, yrn, yrne, irne]
  S: [ms, mps, mbs]
  Š: [son, sen, sson, ssen]
  T: [tho, to]
  Ť: [rt, rte]
  U: [ook, ooke]
  Ū: [stew, stu]
  V: [ews, ewes, ughes, ues]
  W: [own, owne, oun]
  X: [x, ks, cks, cs, xe: 0.1]
  Y: [ead, eade, eed, eede, eid, ede]
  Z: [tz, ts]
  Ō: ["o'", "o’", "o‘", o: 0.1]

  # Letters that change their sound only in such company: Nichols, Christie, Rodgers, Gough, Campbell
  Ḱ: [icho, ico, icko]
  Ḳ: [chr, cr, kr]
  Ǧ: [dger, ger]
  Ḟ: [ough, off: 0.1, uff: 0.1]
  Ṗ: [mpb, mb: 0.1]

  # German names in English dress: Schmidt, Schneider, Schwartz, Cohen
  Ṁ: [schm, sm: 0.1]
  Ṅ: [schn, sn: 0.1]
  Ẇ: [schw, sw: 0.1]
  Ṫ: [idt, itt, ith: 0.1]
  Ḣ: [ohen, ohn: 0.1, ohan: 0.1]

  # Irish, Scottish and Welsh names: Connolly, Doherty, McCarthy, Reilly, Fraser, Johnston, Davies, Welsh
  Ṇ: [nolly, nnolly, nelly, nnelly, nally, nnally]
  Ḥ: [oher, ougher, augher, ocher]
  Ṭ: [rthy, rty: 0.1]
  Ṙ: [ril, ryl, reil, reill]
  Ż: [aser, azer, asier, azier]
  Ṡ: [nston, nstone, nson: 0.2]
  Ṿ: [vis, vies]
  Ḷ: [lsh, lch]
