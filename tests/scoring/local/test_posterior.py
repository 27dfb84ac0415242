import pytest

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.local.hypotheses import hypotheses
from inkgrep.scoring.local.neighbours import Setting, all_features
from inkgrep.scoring.local.scorer import Scorer

TEXTS = ["Smlth", "Mr. Smlth said", "of the Smlth, 12", "a qzx Smlth Qzxw", "went south to", "to Srnith and"]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_settings_and_word_pairs_give_the_odds_that_were_fitted(language):
    matcher = Matcher(["Smith"], MatchOptions(load_confusions(), language=language, max_cost=2))
    scorer, compared = Scorer(matcher, 0), 0
    for text in map(str.encode, TEXTS):
        for candidate in matcher.candidates(text):
            here = scorer.occurrence(text, candidate, scorer.spellings.of(text, candidate))
            [(posterior, context)] = here.words
            found = hypotheses(posterior.reading, here.language)
            for each in found:
                each.features.update(all_features(each, posterior.reading, context, here.unknown))
            fitted = {each.name: odds for odds, each in here.language.model.doubts(found)}
            for odds, each in posterior.doubts(context, here.unknown):
                if each.name not in ("fragment", "stump"):
                    assert odds == pytest.approx(fitted[each.name])
                    compared += 1
    assert compared > len(TEXTS)


def test_a_thread_that_cuts_in_while_a_setting_is_weighed_gets_the_same_odds(monkeypatch):
    matcher, text = Matcher(["Smith"], MatchOptions(load_confusions())), b"Mr. Smlth said"
    [candidate], scorer = matcher.candidates(text), Scorer(matcher, 0)
    here = scorer.occurrence(text, candidate, scorer.spellings.of(text, candidate))
    features, calls, meanwhile = Setting.features, [], []

    def interrupted(*arguments):
        calls.append(arguments)
        if len(calls) == 2:
            meanwhile.append(here.totals())
        return features(*arguments)

    monkeypatch.setattr(Setting, "features", interrupted)
    assert [here.totals()] == meanwhile
