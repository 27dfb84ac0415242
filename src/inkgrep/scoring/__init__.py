"""How likely it is that a candidate is the pattern, misread.

The method is a noisy channel with a log-linear model (`model`): the pattern competes with the other ways in
which the text may have come about. It has two stages. `local` judges a candidate by the text around it, with
the word lists of `languages`, and leaves `evidence`. `pooled` then corrects those odds with the `census` of
the whole search and, where the word lists fall short, with the corpus's own `vocabulary`.

`normalized` is no part of the score: it is the cost per step that `--sort normalized` ranks by.
"""
