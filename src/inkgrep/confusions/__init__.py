"""Confusion lists: how OCR errs, and what each error costs.

A list is the channel of a noisy-channel model, written as weighted rewrite rules. `finding` turns a name
into a path, `textfile` and `yaml_nodes` read the file, and `listfile` says what it states; `snapshot` keeps
that ready for the bundled lists. `merging` lays lists over each other into the `Confusions` of `costs`,
and `load` is the way in. `verdicts` answers for the spellings that a list accepts or rejects, and `closure`
chains rules. `editing` changes a user's file in place. `transcription` reads the rules from spelling to
sound, which have a like format.
"""
