"""Confusion lists: how OCR errs, and what each error costs.

A list is the channel of a noisy-channel model, written as weighted rewrite rules. `finding` turns a name
into a path, a user's or one from the `catalogue` of bundled lists. `textfile` and `yaml_nodes` read the file,
and `listfile` gives what it has `stated`; `snapshot` keeps that ready for the bundled lists. `merging`
follows `extends`, and `layers` lays the rules over each other, which gives the `Confusions` of `costs`;
`load` is the way in. `verdicts` answers for the spellings that a list accepts or rejects, and `closure`
chains rules. `transcription` reads the rules from spelling to sound, which have a like format.
"""
