"""Finds the weights under which the right and the wrong examples are likeliest, by Fisher scoring."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy import sparse

from inkgrep.scoring.model import FOR_THE_PATTERN, Hypothesis

Weights = dict[str, dict[str, float]]


class Labelled(NamedTuple):
    hypotheses: list[Hypothesis]
    right: bool
    weight: float


def fit(examples: list[Labelled], expected: Weights, leaning: float) -> Weights:
    """The fit starts from `expected`, and leans to it where the examples say little."""
    columns = {(name, feature): None for name in expected for feature in expected[name]}
    columns = {key: index for index, key in enumerate(columns)}
    values, indices, row_starts, owners, in_favour = [], [], [0], [], []
    for number, example in enumerate(examples):
        for name, features, _ in example.hypotheses:
            indices += [columns.setdefault((name, feature), len(columns)) for feature in features]
            values += features.values()
            row_starts.append(len(values))
            owners.append(number)
            in_favour.append(name in FOR_THE_PATTERN)
    features = sparse.csr_array((np.array(values, float), indices, row_starts), (len(owners), len(columns)))
    features.eliminate_zeros()
    owners, in_favour = np.array(owners), np.array(in_favour)
    right, counts = np.array([e.right for e in examples]), np.array([e.weight for e in examples])
    start = np.array([expected.get(name, {}).get(feature, 0.0) for name, feature in columns], float)

    def evaluate(weights):
        odds = np.exp(np.clip(features @ weights, -80, 80))
        ours, theirs = np.bincount(owners, odds * in_favour), np.bincount(owners, odds * ~in_favour)
        log_odds = np.log(ours) - np.log(theirs)
        loss = counts @ np.logaddexp(0, np.where(right, -log_odds, log_odds))
        shares = np.where(in_favour, odds / ours[owners], -odds / theirs[owners])
        return loss + leaning * np.sum((weights - start) ** 2), log_odds, shares

    weights, damping = start, 10.0
    loss, log_odds, shares = evaluate(weights)
    for _ in range(80):
        slopes = sparse.csr_array((shares, (owners, np.arange(len(owners))))) @ features
        slopes, chance = slopes.astype(np.float32).toarray(), 1 / (1 + np.exp(-log_odds))
        gradient = (counts * (chance - right)).astype(np.float32) @ slopes + 2 * leaning * (weights - start)
        slopes *= np.sqrt(counts * chance * (1 - chance))[:, None]
        curvature = (slopes.T @ slopes).astype(float)
        while damping < 1e9:
            trial = weights - np.linalg.solve(
                curvature + (2 * leaning + damping) * np.eye(len(start)), gradient
            )
            if (outcome := evaluate(trial))[0] < loss:
                break
            damping *= 4
        else:
            break
        gain, weights, damping = loss - outcome[0], trial, damping / 3
        loss, log_odds, shares = outcome
        if gain < 2e-5 * loss:
            break
    print(f"{len(examples):,} examples, {right.sum():,} right; loss {loss:,.0f}", flush=True)
    fitted = defaultdict(dict)
    for (name, feature), weight in sorted(zip(columns, weights, strict=True)):
        if round(weight, 2):
            fitted[name][feature] = round(float(weight), 2)
    return dict(fitted)
