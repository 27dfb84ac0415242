from dataclasses import replace

import pytest

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.load import load_confusions
from inkgrep.scoring.languages.channels import LANGUAGES, second_opinion

DEFAULT = load_confusions()


@pytest.mark.parametrize(("name", "languages"), LANGUAGES.items())
def test_each_channel_has_a_list_and_finds_nothing_wrong_with_a_right_reading(name, languages):
    assert name in bundled_names()
    assert second_opinion(languages.split()[0], DEFAULT).surcharge("anna", "anna", False) == 0


def test_a_capital_has_look_alikes_of_its_own():
    surcharge = second_opinion("en", DEFAULT).surcharge
    assert surcharge("Robert", "Hobert", True) < surcharge("robert", "hobert", False) - 0.1


def test_german_print_has_its_long_s():
    in_german, in_english = (second_opinion(language, DEFAULT).surcharge for language in ("de", "en"))
    assert in_german("sein", "fein", False) < in_english("sein", "fein", False)


def test_a_users_rule_does_not_change_the_opinion():
    mine = replace(DEFAULT, rules={**DEFAULT.rules, "k": {"%%": 0.1}})
    opinions = [second_opinion("en", each).surcharge("Baker", "Ba%%er", True) for each in (mine, DEFAULT)]
    assert opinions[0] == opinions[1]


def test_there_is_none_without_a_channel_or_a_list():
    assert second_opinion("zh", DEFAULT) is second_opinion("en", load_confusions("none")) is None
