"""The screen of `inkgrep -Q`: search, look, and say yes or no, which is relevance feedback.

`app` is a Textual application, and binds the keys; the pattern is typed in a `field`. Each search is a
process of its own, so that it can use every core and be killed at a keystroke: `searching` starts it and
listens, `search_process` is its program, and `findings` is what passes between them. `results` lays them out
in panes of `rows`, a list that draws only what is in view; `drawing` and `wording` make the text, and `scans`
shows a hit on its page. `keeper` records verdicts in the user's list, and `dialogs` asks where that is to be.
`terminal` lends the screen the terminal while standard input and output are pipes, and `signals` lets it
close before a signal ends the program.
"""
