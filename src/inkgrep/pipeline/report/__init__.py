"""Batches become the records of a sink. Nothing here looks beyond a batch, or searches.

`lines` ranks the matches and finds the lines that they stand on, and `selection` applies grep's -v, -m and
context. The `reporter` counts what is selected, and hands the sink those lines, or their `hits`. A batch that
has waited comes back through `excerpts`, which first gives it its pooled scores and applies --and.
"""
