"""What the judge makes of one reading that stands alone."""

import math
from array import array

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.native.features import FEATURES, PACKED
from inkgrep.scoring.scorer import Scorer


def verdict(pattern, read, cost=500, **options):
    options = MatchOptions(**{"confusions": load_confusions()} | options)
    judge, text = Scorer(Matcher([pattern], options), 0).judge, read.encode()
    return judge.weigh(text, array("q", [0, len(text), 0, cost]), (pattern,), -math.inf, -math.inf, None)[0]


def features(pattern, read, **options):
    return dict(zip(FEATURES, PACKED.unpack(verdict(pattern, read, **options).features), strict=True))
