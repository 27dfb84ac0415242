from dataclasses import replace
from itertools import product
from math import inf
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from measures.brute_force import COSTS, assert_spells, confusion_lists, texts, weight

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.transcription import Transcription, load_transcription
from inkgrep.errors import InkgrepError
from inkgrep.measures.cross_domain import Domains, cross_domain
from inkgrep.measures.edrc import edrc
from inkgrep.measures.levenshtein import levenshtein

OCR = Confusions(rules={"g": {"9": 0.25}, "in": {"m": 0.25}, "m": {"rn": 0.25}})
ENGLISH = load_transcription("english")
SPEECH = Domains(OCR, ENGLISH, OCR, ENGLISH, Confusions())
CODE = load_transcription(Path(__file__).parents[2] / "examples" / "genetic-code.yaml")
PROTEINS = Domains(Confusions(), CODE, Confusions(), CODE, Confusions())


def test_through_sounds_like_threw():
    result = cross_domain("through", "threw", SPEECH)
    assert result.alignment == (Step("match", "thr", "thr", 0), Step("recombine", "ough", "ew", 0))
    assert result.sounds[0] == result.sounds[1]


def test_a_misreading_inside_a_spelling_is_mended_first():
    result = cross_domain("throu9h", "threw", SPEECH)
    assert (result.value, result.mended) == (0.25, ("through", "threw"))
    assert cross_domain("threw", "throu9h", SPEECH).value == 0.25


def test_one_misreading_may_cover_two_spellings():
    result = cross_domain("byllington", "billmgton", SPEECH)
    assert result.value == 0.25
    assert Step("combine", "in", "m", 0.25) in result.alignment


def test_a_group_of_sounds_matches_as_a_whole_but_is_not_removed_by_one_edit():
    assert cross_domain("mcdonald", "macdonald", SPEECH).value == 0
    assert cross_domain("donald", "macdonald", SPEECH).value == 2  # the two letters of mc


def test_two_rna_strings_for_one_protein_are_no_distance_apart():
    result = cross_domain("auguuucguuaa", "auguucagauga", PROTEINS)
    assert (result.value, result.sounds) == (0, ("MFR*", "MFR*"))


def test_the_strings_may_come_from_different_domains():
    amino_acids = Transcription(rules={letter.lower(): {letter: 0.0} for letter in "MFR"})
    assert cross_domain("auguuucgu", "mfr", replace(PROTEINS, transcription2=amino_acids)).value == 0


def test_with_no_edits_in_the_first_two_domains_a_misreading_has_no_sound():
    unedited = replace(SPEECH, edit1=None, edit2=None)
    result = cross_domain("throu9h", "threw", unedited)
    assert (result.value, result.alignment) == (inf, ())
    assert cross_domain("through", "crew", unedited).value == 1


def test_with_no_edits_in_the_third_domain_the_spelling_must_change():
    assert cross_domain("uuu", "aaa", PROTEINS).value == 1
    assert cross_domain("uuu", "aaa", replace(PROTEINS, edit3=None)).value == 2  # auu, aua


def test_the_length_bound_loses_only_spellings_that_noise_has_stretched():
    stretched = "thro~u~g~h"
    specks = Confusions(rules={"": {"~": 0.125}})
    domains = replace(SPEECH, edit1=specks)
    assert cross_domain(stretched, "threw", domains).value == 0.375
    assert cross_domain(stretched, "threw", replace(domains, piece_length=7)).value == 0.375
    assert cross_domain(stretched, "threw", replace(domains, piece_length=4)).value > 0.375


def test_strings_too_long_are_refused_with_the_limit_and_a_bound_lets_them_in():
    with pytest.raises(InkgrepError, match="limit is 100,000,000; a bound"):
        cross_domain("aug" * 50, "aug" * 50, PROTEINS)
    with pytest.raises(InkgrepError, match="limit is 3,000,000; a bound"):
        cross_domain("a" * 500, "a", SPEECH)
    with pytest.raises(InkgrepError, match="limit is 1,000"):
        cross_domain("a" * 1001, "a", PROTEINS)
    assert cross_domain("uuu" * 50, "uuc" * 50, replace(PROTEINS, piece_length=3)).value == 0


TRANSCRIPTIONS = st.dictionaries(
    st.text("ab", min_size=1, max_size=2),
    st.dictionaries(st.sampled_from(["", "X", "Y"]), COSTS, min_size=1, max_size=2),
    min_size=1,
    max_size=3,
).map(lambda rules: Transcription(rules=rules))
LONGEST_TRIED = 4


def transcribed(text, transcription):
    """Every string of sounds that the text gives, with its cost."""
    if not text:
        yield "", 0.0
    for spelling, sounds in transcription.rules.items():
        if text.startswith(spelling):
            for rest, spent in transcribed(text[len(spelling) :], transcription):
                yield from ((sound + rest, spent + cost) for sound, cost in sounds.items())


def by_sound(text, edits, transcription, also):
    """Equation 4 for one string, over every short A', and one more."""
    short = ["".join(word) for size in range(LONGEST_TRIED + 1) for word in product("ab", repeat=size)]
    costs = {}
    for mended in [*short, also] if edits else [text]:
        mending = edrc(mended, text, edits).value if edits else 0
        for sounds, cost in transcribed(mended, transcription):
            costs[sounds] = min(mending + cost, costs.get(sounds, inf))
    return costs


EDITS = st.none() | confusion_lists("ab", longest=3, most=4)
SOUND_EDITS = st.none() | confusion_lists("XY", longest=1, most=3)


@given(texts(3, "ab"), texts(3, "ab"), st.builds(Domains, *[EDITS, TRANSCRIPTIONS] * 2, SOUND_EDITS))
@settings(max_examples=150)
def test_the_value_is_the_minimum_of_equation_four(A, B, domains):
    result = cross_domain(A, B, domains)
    first = by_sound(A, domains.edit1, domains.transcription1, result.mended[0])
    second = by_sound(B, domains.edit2, domains.transcription2, result.mended[1])

    def edit3(s, t):
        return levenshtein(s, t, domains.edit3).value if domains.edit3 else 0 if s == t else inf

    pairs = [(s, t) for s in first for t in second if first[s] + second[t] <= result.value]
    assert result.value == min((first[s] + second[t] + edit3(s, t) for s, t in pairs), default=inf)
    if result.value < inf:
        assert weight(result.alignment) == result.value
        assert_spells(result.alignment, A, B)
