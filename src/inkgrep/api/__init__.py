"""The search, for Python programs.

`options` makes a job of the keywords, for the command too, and `running` runs it over paths and open files.
`searching` has the function that gives hits, `summing` those that give spellings and dates, and `compiled`
the search of strings.
"""
