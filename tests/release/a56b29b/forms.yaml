forenames:
  Heinrich: [Hch., Heinr., Heinz]
  William: [Gwilym]
prefixes: [[Fitz, Phits]]
particles: [zu]
titles: [Graf]
