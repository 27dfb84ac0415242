"""The twin of score/network.c."""

from array import array
from itertools import pairwise


class Network:
    """Dense layers with a ReLU between them, and one output. `sizes` begins with the number of inputs.

    `weights` are doubles. Each layer has its biases, and then for each input its weight in every output.
    """

    def __init__(self, sizes: tuple[int, ...], weights: bytes, /) -> None:
        self._sizes, self._weights = sizes, array("d", weights)

    def log_odds(self, features: bytes, /) -> float:
        """`features` are floats. Any beyond the number of inputs are ignored."""
        values, at = [*array("f", features)[: self._sizes[0]]], 0
        for layer, (_, width) in enumerate(pairwise(self._sizes)):
            sums = [*self._weights[at : at + width]]
            for value in values:
                at += width
                if value > 0 or (value and not layer):
                    sums = [s + value * w for s, w in zip(sums, self._weights[at : at + width], strict=True)]
            values, at = sums, at + width
        return values[0]
