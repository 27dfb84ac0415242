import random
import textwrap

import pytest

from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions

SENTENCES = [
    "The steamer Corunna, bound from Halifax to Glasgow with grain, went ashore on Tuesday night in a fog.",
    "Her master, Captain Wilberforce, ordered the boats away at dawn, and all forty of the crew were saved.",
    "Fishermen of the island brought off the mails and a quantity of baggage before the weather worsened.",
    "The underwriters have small hope of refloating the vessel, which was built at Belfast only last spring.",
]
STORY = " ".join(SENTENCES)
OTHER = "Wheat closed two cents higher, and the council voted to pave Market street before winter.\n"


def reprints(text, passage=STORY, **options):
    """Each stretch with its share."""
    matcher, data = Matcher(["story"], MatchOptions(passages=(("story", passage),), **options)), text.encode()
    found = []
    for candidate in matcher.candidates(data):
        read = data[candidate.start : candidate.end].decode()
        assert "".join(step.read for step in matcher.align(data, candidate)) == read
        found.append((read, matcher.expansions[candidate.expansion].prior))
    return found


def garbled(text, rate, seed):
    chance = random.Random(seed)
    return "".join(chance.choice([*"aeimrs~é ", "", "rn"]) if chance.random() < rate else c for c in text)


def test_case_punctuation_and_line_ends_make_no_difference():
    printed = textwrap.fill(STORY.upper().replace(",", ""), 30).replace("CAPTAIN", "CAP-\nTAIN")
    assert reprints(f"{OTHER}{printed}\n{OTHER}") == [(printed, 1)]


@pytest.mark.parametrize("order", [(0,), (1, 2), (0, 3), (3, 0, 2), (2, 3, 0, 1)])
def test_a_cut_or_reordered_story_is_one_stretch_with_its_share(order):
    printed = "\n".join(SENTENCES[index] for index in order)
    assert reprints(f"{OTHER}{printed}\n{OTHER}") == [(printed, pytest.approx(len(order) / 4, abs=0.03))]


def test_rewording_and_the_lines_of_another_column_do_not_break_a_stretch():
    lines = textwrap.wrap(STORY.replace("went ashore", "struck").replace("small", "but little"), 40)
    [(_, share)] = reprints("".join(f"{line} {OTHER[:35]}\n" for line in lines))
    assert share > 0.85


@pytest.mark.parametrize("seed", range(10))
def test_both_texts_may_be_garbled(seed):
    [(_, share)] = reprints(
        OTHER * 9 + garbled(STORY, 0.08, seed) + OTHER * 9, garbled(STORY, 0.08, -seed - 1)
    )
    assert share > 0.8


def test_a_shared_phrase_is_no_reprint_unless_the_least_score_says_so():
    text = f"{OTHER}A schooner bound from Halifax to Glasgow with grain sailed today."
    assert reprints(text) == []
    assert reprints(text, min_score=0.05) == [("bound from Halifax to Glasgow with grain", 0.1)]
    assert reprints("said Captain Wilberforce to us", min_score=0) == [("Captain Wilberforce", 0.05)]
    assert reprints(SENTENCES[0], min_score=0.5) == []


def test_copies_pages_and_distant_parts_are_stretches_of_their_own():
    assert reprints(f"{STORY}\n" * 3) == [(STORY, 1)] * 3
    for between in ("\n\f", "\n" + OTHER * 20):
        assert [text for text, _ in reprints(between.join(SENTENCES[:2]))] == SENTENCES[:2]


@pytest.mark.parametrize(
    ("passage", "printed"),
    [
        (
            "Пароход вышел из Одессы во вторник и сел на мель",
            "ПАРОХОД ВЫШЕЛ ИЗ ОДЕССЫ ВО ВТОРНИК И СЕЛ НА МЕЛЬ",
        ),
        (
            "L'été dernier, le préfet a déjà visité l'île à pied",
            "L’ete dernier, le prefet a deja viſité l’ile a pied",
        ),
        (
            "汽船は火曜日の夜に濃霧のため座礁したが乗組員は全員救助された",
            "汽船は火曜日の夜に濃霧のため\n座礁したが乗組員は全員救助された",
        ),
    ],
)
def test_other_scripts_and_accents(passage, printed):
    assert reprints(f"— {printed} —", passage) == [(printed, 1)]


def test_where_a_text_begins_changes_nothing():
    text = garbled(" ".join([OTHER, SENTENCES[2], OTHER, SENTENCES[0], OTHER]), 0.12, 1)
    results = [reprints("x" * shift + " " + text, min_score=0) for shift in range(17)]
    assert results[0]
    assert all(result == results[0] for result in results)


def test_text_that_repeats_itself_is_soon_searched():
    assert {share for _, share in reprints("la " * 3000, "la " * 100)} == {1}
