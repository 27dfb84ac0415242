from dataclasses import replace

import pytest
from verdicts import features

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.load import load_confusions
from inkgrep.scoring.languages.channels import LANGUAGES, channel_and_baseline

DEFAULT = load_confusions()


def surcharge(pattern, read, **options):
    has = features(pattern, read, **options)
    return round(has["fine_cost"] - has["cost"], 3)


@pytest.mark.parametrize(("name", "languages"), LANGUAGES.items())
def test_each_channel_has_a_list_and_finds_nothing_wrong_with_a_right_reading(name, languages):
    assert name in bundled_names()
    assert surcharge("anna", "anna", language=languages.split()[0]) == 0


def test_a_capital_has_look_alikes_of_its_own():
    assert surcharge("Robert", "Hobert") < surcharge("robert", "hobert") - 0.1


def test_german_print_has_its_long_s():
    assert surcharge("sein", "fein", language="de") < surcharge("sein", "fein", language="en")


def test_a_users_rule_does_not_change_the_opinion():
    mine = replace(DEFAULT, rules={**DEFAULT.rules, "k": {"%%": 0.1}})
    assert surcharge("Baker", "Ba%%er", confusions=mine) == surcharge("Baker", "Ba%%er")


def test_there_is_none_without_a_channel_or_a_list():
    assert (
        channel_and_baseline("zh", DEFAULT)
        == channel_and_baseline("en", load_confusions("none"))
        == (None, None)
    )
