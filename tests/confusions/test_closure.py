import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from measures.brute_force import both_ways, cases, confusion_lists, rewritings, texts

from inkgrep.confusions import closure
from inkgrep.confusions.closure import chained
from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.measures.edrc import edrc

PAPER = both_ways({"m": ["rn", "in"], "n": ["ri"]})


def lengthened(rules):
    """A long list: the given rules, among others that touch nothing."""
    padding = {chr(0x4E00 + number): {chr(0x5E00 + number): 0.5} for number in range(closure.SHORT_LIST)}
    return Confusions(rules={**rules, **padding})


def test_a_rule_may_take_in_the_text_beside_what_another_wrote():
    rules = chained(PAPER).rules
    assert rules["m"]["rri"] == rules["rri"]["m"] == 0.6


def test_two_rules_side_by_side_may_feed_a_third():
    confusions = Confusions(rules={"x": {"r": 0.125}, "y": {"n": 0.125}, "rn": {"m": 0.25}})
    assert chained(confusions, "xy").rules["xy"]["m"] == 0.5


def test_a_short_list_chains_three_rules_and_no_more():
    ladder = Confusions(rules={"a": {"b": 0.125}, "b": {"c": 0.125}, "c": {"d": 0.125}, "d": {"e": 0.125}})
    assert chained(ladder).rules["a"] == {"b": 0.125, "c": 0.25, "d": 0.375}


def test_a_long_list_chains_two_dear_combinations_but_single_symbols_only_cheaply():
    confusions = lengthened(
        {"m": {"rn": 0.75}, "n": {"ri": 0.75, "ii": 0.875, "u": 0.5, "h": 0.125}, "i": {"ll": 0.01}}
    )
    assert chained(confusions, "m").rules["m"] == {"rn": 0.75, "rri": 1.5, "rh": 0.875}


def test_a_chain_that_plain_edits_match_is_left_out():
    confusions = Confusions(rules={"a": {"b": 0.5}, "b": {"c": 0.5}})
    assert chained(confusions).rules == confusions.rules


def test_a_cycle_that_costs_nothing_ends():
    assert chained(both_ways({"a": ["aa"]}, cost=0)).rules["a"] == {"aa": 0, "aaa": 0, "aaaa": 0}


@given(confusion_lists("abc", longest=2, most=6), texts(3, "abc"))
def test_every_rewriting_within_the_bound_is_given(confusions, x):
    closed = chained(confusions, x)
    for y, cost in rewritings(x, confusions, 3).items():
        assert edrc(x, y, closed).value <= cost


@given(confusion_lists("abc", longest=2, most=6))
@settings(max_examples=50)
def test_every_added_rule_is_a_rewriting_and_is_needed(confusions):
    closed = chained(confusions)
    for printed, readings in closed.rules.items():
        listed = confusions.rules.get(printed, {})
        for read, cost in readings.items() - listed.items():
            assert rewritings(printed, confusions, 3)[read] == cost
            others = {other: price for other, price in readings.items() if other != read}
            if read in listed:
                others[read] = listed[read]
            assert edrc(printed, read, replace(closed, rules={**closed.rules, printed: others})).value > cost


@given(cases("abc"))
def test_chaining_for_one_string_changes_none_of_its_distances(case):
    x, y, confusions = case
    assert edrc(x, y, chained(confusions, x)).value == edrc(x, y, chained(confusions)).value


def test_the_learned_list_reaches_rri_from_m_by_a_chain_and_adds_few_rules():
    confusions = folded(load_confusions("english"))
    rules = confusions.rules
    del rules["m"]["rri"]
    closed = chained(confusions, "mill")
    assert edrc("m", "rri", closed).value <= rules["m"]["rn"] + rules["n"]["ri"] + 1e-9
    assert edrc("m", "rri", closed).value < edrc("m", "rri", confusions).value
    assert sum(map(len, closed.rules.values())) - sum(map(len, rules.values())) < 300


def test_a_list_whose_chains_explode_is_refused_with_the_limit(monkeypatch):
    chance = random.Random(1)
    sides = ["".join(chance.choices("ab", k=6)) for _ in range(40)]
    dense = both_ways(dict(zip(sides[::2], ([side] for side in sides[1::2]), strict=True)))
    monkeypatch.setattr(closure, "MOST_CHAINS", 1000)
    with pytest.raises(InkgrepError, match="limit of 1,000 chains"):
        chained(dense)
    monkeypatch.setattr(closure, "MOST_LINKS", 100)
    with pytest.raises(InkgrepError, match="limit of 100 links"):
        chained(dense)
