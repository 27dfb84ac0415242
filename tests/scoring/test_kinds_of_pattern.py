"""Prices, dates, short names, full names, quotations and other languages, each beside its near miss."""

import pytest
from searching import inkgrep as run
from searching import write_files

import inkgrep

COUNCIL = (
    "the council resolved that the old bridge over the river should be taken down before the winter floods "
    "and rebuilt in stone"
)
CLERK = "a tall clerk, between 25 and 36, who had lately come from the coast"
WHOLE = {"whole_words": True}


@pytest.mark.parametrize(
    ("pattern", "text", "options"),
    [
        ("$2.50", "boots at $2 50 a pair", {}),
        ("$2.50", "boots at S2.50 a pair", {}),
        ("1,000", "some 1000 men", {}),
        ("March 15, 1916", "dated Mareh l5, 19l6, at Dover", {}),
        ("Lee", "said Mr. Lce, of Dover", WHOLE),
        ("Lee", "said Mr. I.ee, of Dover", WHOLE),
        ("Mrs. Penrose", "a speech by Mra. Penrose followed", {}),
        (CLERK, "he was " + CLERK.replace("36", "38"), {}),
        (
            COUNCIL,
            "tbe couucil rcsolved tliat the okl bridge ovcr\nthe rivet shonld be ta ken dowu hefore tho\n"
            "wiuter flood* and rebnilt in stoue",
            {},
        ),
        (
            "maison",
            "Il voulait partir hier soir de la rnaison, et il ne pouvait pas quitter la ville avant le jour.",
            {},
        ),
        ("burgemeester", "Gisteren heeft de burgerneester van de stad gesproken.", {"language": "nl"}),
        ("president", "le président de la chambre", {"confusions": "french"}),
        ("president", "les présidents de la chambre", {"confusions": "french"}),
        ("Rene", "selon M. René Dubois", {"confusions": "french"}),
        ("Édouard", "selon M. Edouard Dubois", {"confusions": "french"}),
        ("Muller", "sagte Herr Müller gestern", {"confusions": "fraktur"}),
        ("Müller", "sagte Herr Mueller gestern", {"confusions": "fraktur"}),
    ],
)
def test_it_is_found(pattern, text, options):
    assert len(inkgrep.compile(pattern, **options).find(text)) == 1


@pytest.mark.parametrize(
    ("pattern", "text", "options"),
    [
        ("$2.50", "a fund of $250,000 was raised", WHOLE),
        ("$10.00", "a reward of $1,000 is offered", WHOLE),
        ("March 15, 1916", "dated March 18, 1916, at Dover", {}),
        ("Lee", "we shall see the mayor", WHOLE),
        ("Carré", "his face was scarred by fire", {}),
        ("donné", "il faut le lui donner", {"confusions": "french"}),
        ("Mrs. Arthur Penrose", "a speech by Mr. Arthur Penrose followed", {}),
        ("Mr. Arthur Penrose", "a speech by Mrs. Arthur Penrose followed", {}),
        ("Mrs. Penrose", "a speech by iMr. Penrose followed", {}),
        ("Edward J. Bryan", "a speech by Edward J.. Flynn followed", {}),
        (
            COUNCIL,
            "the council resolved that the new school near the market should be opened after the summer "
            "holidays and painted in white",
            {},
        ),
        (
            "maison",
            "Il voulait partir hier soir, mais on ne lui a pas permis de quitter la ville avant le jour.",
            {},
        ),
        (
            "portes",
            "Les pertes de cette année sont plus grandes que celles de l'année dernière dans toute la ville.",
            {},
        ),
        ("abbiano", "Noi abbiamo letto la lettera che il sindaco ha scritto ieri.", {"language": "it"}),
    ],
)
def test_its_near_miss_is_not(pattern, text, options):
    assert inkgrep.compile(pattern, **options).find(text) == []


def test_accents_that_make_another_word_are_a_hit_but_rank_lower():
    french = inkgrep.compile(["marche", "marchandise"], language="fr")
    [word], [slip] = french.find("sur le marché"), french.find("sur la marchandisé")
    assert word.score < 0.6 < 0.9 < slip.score < 1


@pytest.mark.parametrize(
    ("arguments", "text", "count"),
    [
        (["Congress"], "resolved by the Congrefs of the United States\n" * 20, 20),
        (["marché"], "Il est parti hier soir, et il marche depuis le matin sur la route de la ville.", 0),
        (["marche"], "Il est parti hier soir pour le marché, qui se tient sur la place de la ville.", 1),
        (["schön"], "Er ist schon gestern mit dem Zuge in die Stadt gefahren und nicht zurückgekommen.", 0),
        (["Dôme"], "the Dome of the Capitol, and a dome of glass", 0),
        (["-w", "Mobile"], "he was struck by an auto-\nmobile on Friday", 0),
        (["-w", "Mobile"], "he was struck by an auto\nmobile on Friday", 0),
        (["-w", "auto"], "he was struck by an auto¬ \n  mobile on Friday", 0),
        (["Mobile"], "he was struck by an auto\nmobile on Friday", 1),
        (["-w", "Mobile"], "he went on to\nMobile on Friday", 1),
        (["-w", "long"], "it was a\nlong time ago", 1),
        (["-w", "known"], "he was a well-\nknown man", 1),
        (["-w", "American"], "the terms of the Anglo-\nAmerican treaty", 1),
        (["--person", "Mary Green"], "a letter from Mrs. Mary Green-\nwood was read", 0),
        (["--person", "Mary Green"], "a letter from Mrs. Mary Green\nwas read", 1),
    ],
)
def test_what_a_search_of_a_file_makes_of_the_evidence(tmp_path, arguments, text, count):
    write_files(tmp_path, {"page.txt": text + "\n"})
    assert len(run("--json", *arguments, tmp_path).hits) == count
