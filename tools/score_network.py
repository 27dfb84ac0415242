"""Fits a small dense network to weighted examples, by Adam on the log loss. It is seeded.

A feature may have a known direction. Each hidden unit is then marked as raising or lowering the odds, and the
signs of the weights on every path from that feature are held to agree, so a dearer reading never scores more.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

BATCH, RATE, DECAY = 512, 4e-3, 0.5
DIGITS = 4


class Examples(NamedTuple):
    """`offset` is added to the network's output: the part of the log odds that it need not learn."""

    features: np.ndarray
    right: np.ndarray
    weight: np.ndarray
    offset: np.ndarray


def together(parts: list[Examples]) -> Examples:
    return Examples(*(np.concatenate(columns).astype(np.float32) for columns in zip(*parts, strict=True)))


def tempered(examples: Examples) -> Examples:
    """With weights that are more alike, and the same sum for the right and the wrong.

    A network learns by heart the few examples that each stand for dozens.
    """
    weight = examples.weight**0.6
    for side in examples.right > 0, examples.right == 0:
        weight[side] *= examples.weight[side].sum() / max(weight[side].sum(), 1e-9)
    return examples._replace(weight=weight)


def fit(
    examples: Examples, directions: list[int], hidden: tuple[int, ...], epochs: int
) -> list[list[list[float]]]:
    """The layers, as `model.network` takes them. `directions` has 1, -1 or 0 for each feature."""
    rng = np.random.default_rng(0)
    features, right, weight, offset = examples
    mean, spread = features.mean(0, dtype=float), np.maximum(features.std(0, dtype=float), 0.25)
    features = ((features - mean) / spread).astype(np.float32)
    weight = weight / weight[right > 0].mean()
    sizes = [len(directions), *hidden, 1]
    polarities = [np.array(directions), *(np.resize([1, -1], size) for size in sizes[1:])]
    signs = [np.outer(before, after) for before, after in pairwise(polarities)]
    weights = [rng.normal(0, 0.7 / len(sign) ** 0.5, sign.shape).astype(np.float32) for sign in signs]
    weights = [
        np.where(sign, abs(w) * sign, w).astype(np.float32) for w, sign in zip(weights, signs, strict=True)
    ]
    biases = [np.zeros(size, np.float32) for size in sizes[1:]]
    moments = [(np.zeros_like(each), np.zeros_like(each)) for each in weights + biases]
    steps = max(epochs * len(right) // BATCH, 200)
    order = np.concatenate([rng.permutation(len(right)) for _ in range(steps * BATCH // len(right) + 1)])
    for step in range(steps):
        rows = order[step * BATCH :][:BATCH]
        gradients = _gradients(weights, biases, features[rows], right[rows], weight[rows], offset[rows])
        rate = RATE * min(step / steps * 20 + 0.01, 1 - step / steps)
        for values, gradient, (first, second) in zip(weights + biases, gradients, moments, strict=True):
            first += 0.1 * (gradient - first)
            second += 0.002 * (gradient * gradient - second)
            values -= rate * first / (np.sqrt(second / (1 - 0.998 ** (step + 1))) + 1e-7)
        for values, sign in zip(weights, signs, strict=True):
            values *= (1 - rate * DECAY) * (values * sign >= 0)
    weights[0] = weights[0] / spread[:, None]
    weights[0] = _rounded(weights[0])
    biases[0] = biases[0] - mean @ weights[0]
    return [_rounded(np.vstack(pair)).tolist() for pair in zip(biases, weights, strict=True)]


def _rounded(values: np.ndarray) -> np.ndarray:
    return np.vectorize(lambda value: float(f"{value:.{DIGITS}g}") if abs(value) > 1e-6 else 0.0)(values)


def _gradients(weights, biases, features, right, weight, offset) -> list[np.ndarray]:
    layers = [features]
    for values, bias in zip(weights[:-1], biases, strict=False):
        layers.append(np.maximum(layers[-1] @ values + bias, 0))
    log_odds = (layers[-1] @ weights[-1] + biases[-1])[:, 0] + offset
    error = ((0.5 + 0.5 * np.tanh(log_odds / 2) - right) * weight / len(right))[:, None]
    of_weights, of_biases = [], []
    for at in reversed(range(len(weights))):
        of_weights.insert(0, layers[at].T @ error)
        of_biases.insert(0, error.sum(0))
        if at:
            error = (error @ weights[at].T) * (layers[at] > 0)
    return of_weights + of_biases
