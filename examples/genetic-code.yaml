# inkgrep-distance AUGUUUCGU AUGUUCAGA --metric cross-domain --transcription examples/genetic-code.yaml
description: The standard genetic code, from RNA codons to amino acids

# Each amino acid, by its one-letter code, with its codons.
sounds:
  A: [GCU, GCC, GCA, GCG]            # alanine
  C: [UGU, UGC]                      # cysteine
  D: [GAU, GAC]                      # aspartic acid
  E: [GAA, GAG]                      # glutamic acid
  F: [UUU, UUC]                      # phenylalanine
  G: [GGU, GGC, GGA, GGG]            # glycine
  H: [CAU, CAC]                      # histidine
  I: [AUU, AUC, AUA]                 # isoleucine
  K: [AAA, AAG]                      # lysine
  L: [UUA, UUG, CUU, CUC, CUA, CUG]  # leucine
  M: [AUG]                           # methionine
  N: [AAU, AAC]                      # asparagine
  P: [CCU, CCC, CCA, CCG]            # proline
  Q: [CAA, CAG]                      # glutamine
  R: [CGU, CGC, CGA, CGG, AGA, AGG]  # arginine
  S: [UCU, UCC, UCA, UCG, AGU, AGC]  # serine
  T: [ACU, ACC, ACA, ACG]            # threonine
  V: [GUU, GUC, GUA, GUG]            # valine
  W: [UGG]                           # tryptophan
  Y: [UAU, UAC]                      # tyrosine
  "*": [UAA, UAG, UGA]               # stop
