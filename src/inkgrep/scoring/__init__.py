"""How likely it is that a candidate is the pattern, misread.

The score is learned. The kernel works out the features of each misread word, with what is known of its
language (`languages/`), and a small network weighs them (`model`). The `scorer` asks for that once a block,
joins the words of `phrases`, and applies the `rules` that the product promises, such as those for `numbers`.
That is the local score. `pooled` then corrects it with the `census` of the whole search. `reasons` puts the
features into words.

`normalized` is no part of the score: it is the cost per step that `--sort normalized` ranks by.
"""
