from itertools import product
from pathlib import Path

import pytest

from inkgrep.confusions.transcription import load_transcription
from inkgrep.errors import InkgrepError
from inkgrep.measures.cross_domain import Domains, cross_domain

ENGLISH = load_transcription("english")


def by_sound_alone(a, b):
    return cross_domain(a.lower(), b.lower(), Domains(None, ENGLISH, None, ENGLISH, None)).value


@pytest.mark.parametrize(
    "names",
    [
        "Smyth Smith Smythe",
        "Reid Reed Read",
        "Clark Clarke",
        "Stewart Stuart",
        "Philips Phillips Filips",
        "Thompson Thomson Tomson",
        "Meyer Mayer Maier",
        "Knight Night",
        "McDonald MacDonald M'Donald",
        "Catherine Kathryn",
        "Brown Browne",
        "Dixon Dickson",
        "Gray Grey",
        "Payne Paine Pain",
        "Kelly Kelley",
        "White Whyte Wight",
        "Müller Mueller",
    ],
)
def test_variants_of_a_name_sound_the_same(names):
    first, *others = names.split()
    assert [by_sound_alone(first, other) for other in others] == [0] * len(others)


@pytest.mark.parametrize("names", ["Stephens Stevens", "Taylor Tayler", "Geoffrey Jeffrey", "Nichols Nicols"])
def test_looser_variants_cost_a_little(names):
    assert by_sound_alone(*names.split()) <= 0.2


@pytest.mark.parametrize(
    "names", ["Smith South Smash Myth Smooth Sith", "Reid Rid Road Ride Rod", "Blake Black", "Jones Janes"]
)
def test_other_words_share_no_sound(names):
    first, *others = names.split()
    assert {by_sound_alone(first, other) for other in others} == {float("inf")}


def test_every_letter_has_a_free_sound_and_none_is_silent():
    assert all(0 in ENGLISH.rules[letter].values() for letter in "abcdefghijklmnopqrstuvwxyz")
    assert not any("" in sounds for sounds in ENGLISH.rules.values())


def test_the_genetic_code_gives_each_codon_one_meaning():
    rules = load_transcription(Path(__file__).parents[2] / "examples" / "genetic-code.yaml").rules
    standard = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG"
    codons = map("".join, product("ucag", repeat=3))
    assert rules == {codon: {acid: 0} for codon, acid in zip(codons, standard, strict=True)}


def test_spellings_are_text_and_may_have_costs(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text('sounds:\n  n: [N, no, kn: 0.5]\n  1: {on: 0.25}\n  "": h\n')
    assert load_transcription(path).rules == {
        "n": {"n": 0},
        "no": {"n": 0},
        "kn": {"n": 0.5},
        "on": {"1": 0.25},
        "h": {"": 0},
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sound:\n  f: [ph]", "1: unknown key 'sound'.*did you mean 'sounds'"),
        ("description: empty", "1: a transcription needs rules"),
        ("sounds:\n  f: [ph]\n  sh: [sch]", "3: the sound 'sh' is several characters"),
        ("sounds:\n  f: [ph]\n  f: [ff]", "3: repeated key 'f'"),
        ("sounds:\n  f: [ph, PH]", "2: 'PH' is listed twice"),
        ("sounds:\n  f: [gh: -1]", "2: the cost of 'gh' for 'f' is negative"),
        ("sounds:\n  f: [ph]\ngroups:\n  f: [mc]", "4: 'f' is a sound"),
        ("sounds:\n  f: ff, ph", "2: 'ff, ph' has no brackets"),
        ('sounds:\n  f: [""]', "2: the spelling '' has 0 characters"),
        (f"sounds:\n  f: [{'f' * 17}]", "2: .*limit of 16"),
        (f"sounds:\n  f: {list(range(5001))}", "2: .*limit of 5,000 spellings"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_is_placed_and_explained(tmp_path, text, message):
    path = tmp_path / "own.yaml"
    path.write_text(text)
    with pytest.raises(InkgrepError, match=f"own.yaml:{message}"):
        load_transcription(path)


def test_a_mistyped_name_gets_a_suggestion():
    with pytest.raises(InkgrepError, match="did you mean 'english'"):
        load_transcription("englsh")
