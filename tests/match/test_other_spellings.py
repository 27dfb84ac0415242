"""The same word, written otherwise, is always a candidate, and `same_word` knows it for what it is."""

import pytest
from engines import use_engine
from match.finders import check_alignment

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.native import engine_names
from inkgrep.symbols import same_word

DEFAULT = load_confusions()


def found(pattern, text, engine=None, **options):
    with pytest.MonkeyPatch.context() as patch:
        use_engine(patch, engine or engine_names()[0])
        matcher = Matcher([pattern], MatchOptions(DEFAULT, **options))
    data = text.encode()
    candidates = matcher.candidates(data)
    for candidate in candidates:
        check_alignment(matcher, data, candidate)
    return [(data[c.start : c.end].decode(), c.cost) for c in candidates]


@pytest.mark.parametrize("engine", engine_names())
@pytest.mark.parametrize(
    ("pattern", "read"),
    [
        ("president", "président"),
        ("Édouard", "Edouard"),
        ("ete", "été"),
        ("zolc", "żółć"),
        ("Łódź", "Lodz"),
        ("Orsted", "Ørsted"),
        ("Muller", "Müller"),
        ("Müller", "Mueller"),
        ("Mueller", "MÜLLER"),
        ("Öl", "Oel"),
        ("Strasse", "Straße"),
        ("Köln", "Ko\u0364ln"),
        ("Koeln", "Ko\u0364ln"),
        ("Москва", "Москва\u0301"),
        ("Αθηνα", "Ἀθῆνα"),
        ("محمد", "مُحَمَّدٌ"),
        ("مُحَمَّدٌ", "محمد"),
        ("محمد", "محـــمد"),
        ("احمد", "أحمد"),
        ("ירושלים", "יְרוּשָׁלַיִם"),
        ("תל-אביב", "תל־אביב"),
        ("上海商会", "上 海 商 会"),
        ("上海", "上\u3000海"),
        ("上海", "上\n海"),
        ("上 海", "上海"),
        ("とうきょう", "と う き ょ う"),
        ("Hartley", "H a r t l e y"),
        ("Herr Müller", "H e r r  M ü l l e r"),
        ("Herr Müller", "Herr M ü l l e r"),
        ("Schmidt", "S ch m i d t"),
        ("Schick", "S ch i ck"),
        ("Пушкин", "П у ш к и н"),
    ],
)
def test_another_spelling_is_found_at_a_cost(pattern, read, engine):
    ((text, cost),) = found(pattern, f"(({read}))", engine, whole_words=True)
    assert text == read
    assert cost > 0
    assert same_word(pattern, read)


@pytest.mark.parametrize("engine", engine_names())
@pytest.mark.parametrize(
    ("pattern", "read"),
    [
        ("ışık", "IŞIK"),
        ("İzmir", "izmir"),
        ("ガス", "ｶﾞｽ"),
        ("Hall", "Ha\u200bll"),
        ("Ha\u200bll", "Hall"),
        ("نامهها", "نامه\u200cها"),
        ("Mr Hall", "Mr \u200e Hall"),
        ("葛城", "葛\U000e0100城"),
        ("ירושלים", "ירו־\nשלים"),
        ("ירושלים", "ירו־\u202c\n\u202bשלים"),
        ("Երևան", "Եր\u058a\nևան"),
        ("\u200b", "\u200b"),
    ],
)
def test_case_hyphenation_and_what_has_no_width_cost_nothing(pattern, read, engine):
    assert found(pattern, f"(({read}))", engine, max_cost=0) == [(read, 0)]
    assert same_word(pattern, read)


def test_a_letter_spaced_word_may_be_misread_too():
    assert [text for text, _ in found("Hartley", "Mr. H a r t l c y spoke")] == ["H a r t l c y"]


def test_a_letter_of_a_longer_word_does_not_stand_alone():
    (inside,), (alone,) = found("sample", "has a m p l e"), found("sample", "ha s a m p l e")
    assert inside[1] > alone[1]


def test_where_cost_alone_decides_a_space_costs_what_the_list_says():
    assert found("Hartley", "H a r t l e y", max_cost=1) == []


@pytest.mark.parametrize(
    ("pattern", "read"),
    [
        ("Muller", "Mueller"),
        ("maison", "mais on"),
        ("Maria", "Mar i a"),
        ("125", "1 2 5"),
        ("Hartley", "H a r t l c y"),
        ("कम", "काम"),
        ("a b", "ab"),
    ],
)
def test_other_differences_are_not_of_spelling(pattern, read):
    assert not same_word(pattern, read)


def test_case_counts_where_it_is_asked_to():
    assert same_word("Übel", "Uebel", ignore_case=False)
    assert not same_word("Übel", "übel", ignore_case=False)
