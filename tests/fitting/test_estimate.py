import math

import pytest
from misprints import misread, prose

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.fitting.estimate import learn, learn_briefly, with_costs
from inkgrep.fitting.evidence import from_pairs
from inkgrep.fitting.writing import learned_list

TRUTH = prose(4000)
NOTHING = Confusions()


def learned(ocr, start=NOTHING, truth=TRUTH):
    return learn(from_pairs([(ocr, truth)]), start)


@pytest.mark.parametrize(
    ("printed", "read"), [("h", "b"), ("m", "rn"), ("li", "U"), ("s", ""), (" ", ""), ("ta", "w")]
)
def test_a_cost_is_minus_the_log_of_the_error_rate(printed, read):
    rules = learned(misread(TRUTH, printed, read, 0.1))
    surcharge = 0.12 if printed.isalpha() and not read else 0
    expected = -math.log(0.1) / NATS_PER_COST + surcharge
    assert rules[printed, read.lower()].cost == pytest.approx(expected, abs=0.08)


def test_the_counts_are_those_of_the_text():
    ocr = misread(TRUTH, "h", "k", 0.1)
    assert {rule: each[1:] for rule, each in learned(ocr).items()} == {
        ("h", "k"): (ocr.count("k"), TRUTH.count("h"))
    }


def test_one_sighting_is_shrunk_towards_unexplained():
    plain_estimate = math.log(TRUTH.count("h")) / NATS_PER_COST
    assert plain_estimate + 0.05 < learned(TRUTH.replace("h", "k", 1))["h", "k"].cost < 1


def test_a_starting_rule_rises_only_as_far_as_the_evidence_tells_against_it():
    start = Confusions(rules={"d": {"cl": 0.3}, "q": {"g": 0.3}, "s": {"f": 0.05}})
    rules = learned(TRUTH, start)
    assert rules["d", "cl"].cost == 0.65
    assert rules.keys() == {("d", "cl")}
    assert learned(TRUTH[:100], start, TRUTH[:100]) == {}


def test_a_pattern_typed_without_accents_stays_cheap():
    assert ("e", "é") not in learned(misread(TRUTH, "e", "é", 0.005), load_confusions("shapes"))


def test_one_repeated_word_counts_for_less_than_many_words():
    pairs = [(misread(TRUTH, "h", "k", 0.3), TRUTH), *[("h b h h", "h h h h")] * 1000]
    rules = learn(from_pairs(pairs), NOTHING)
    assert rules["h", "k"].seen < rules["h", "b"].seen
    assert rules["h", "k"].cost < rules["h", "b"].cost


def test_a_small_collection_is_not_drowned():
    small = prose(200, seed=2)
    pairs = [(TRUTH, TRUTH)], [(misread(small, "h", "b", 0.5), small)]
    apart = learn(from_pairs(*pairs), NOTHING)["h", "b"].cost
    assert apart < learn(from_pairs(pairs[0] + pairs[1]), NOTHING)["h", "b"].cost - 0.05


def test_a_brief_list_names_only_what_was_seen_and_means_the_same(tmp_path):
    evidence, start = from_pairs([(misread(TRUTH, "h", "k", 0.1), TRUTH)]), load_confusions("shapes")
    rules, unseen = learn_briefly(evidence, start)
    path = tmp_path / "mine.yaml"
    path.write_text(
        learned_list(rules, notes=[], description="", extends=["shapes"], language=None, unseen=unseen)
    )
    in_full = {rule: each.cost for rule, each in learn(evidence, start).items()}
    assert rules.keys() == {("h", "k")}
    assert len(in_full) > 10
    brief = folded(load_confusions(path)).rules
    for printed, costs in with_costs(folded(start), in_full).rules.items():
        assert brief[printed] == pytest.approx(costs, abs=0.05)
