"""Fits a confusion list to a corpus, and judges the result.

`corrected` and `pair_tables` fetch OCR text beside its true text, and `readings` pairs their words;
`uncorrected` guesses such pairs from OCR text alone. Either gives `evidence`, from which `estimate` finds
the costs by Viterbi training, with `edits` to align and `counts` to count. `writing` sets the list down, and
`evaluation` measures precision and recall, on which `comparison` reports and by which `suggestions`
picks the few rules that matter. The other way to fit a list is relevance feedback: `own_list`
records a user's verdicts in their file, through `yaml_edits`, and `feedback` learns from them. `review`
looks for what is allowed in a list but probably not meant. docs/internals/learning.md has the methods.
"""
