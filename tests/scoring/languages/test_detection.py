from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.native import plain as reference
from inkgrep.native.features import FAR_AFTER as AFTER
from inkgrep.native.features import FAR_BEFORE as BEFORE
from inkgrep.native.limits import LANGUAGES
from inkgrep.scoring.languages import words
from inkgrep.scoring.languages.detection import (
    COLUMNS,
    MODEL,
    detected_language,
)
from inkgrep.scoring.languages.stored import mapped

LINES = {
    "en": "The council resolved that the old bridge over the river should be taken down before the winter.",
    "fr": "Il voulait partir hier soir, mais on ne lui a pas permis de quitter la ville avant le jour.",
    "de": "Der Rath hat geſtern beſchloſſen, daß die alte Brücke über den Fluß abgebrochen werden ſoll.",
    "nl": "De raad heeft gisteren besloten dat de oude brug over de rivier zal worden afgebroken.",
    "es": "El ayuntamiento acordó ayer que el puente viejo sobre el río sea derribado antes del invierno.",
    "it": "Noi abbiamo letto la lettera che il sindaco ha scritto ieri al consiglio della città.",
    "pt": "A câmara decidiu ontem que a ponte velha sobre o rio não será demolida antes do inverno.",
    "pl": "Rada miejska uchwaliła wczoraj, że stary most na rzece zostanie rozebrany przed zimą.",
    "cs": "Městská rada se včera usnesla, že starý most přes řeku bude ještě před zimou zbořen.",
    "sl": "Mestni svet je včeraj sklenil, da bodo stari most čez reko podrli še pred zimo, ker ni več varen.",
    "sv": "Stadsfullmäktige beslöt i går att den gamla bron över ån skall rivas före vintern.",
    "da": "Byraadet besluttede i gaar, at den gamle bro over aaen skal rives ned af nogle meget unge mænd.",
    "nb": "Bystyret vedtok i går at den gamle brua over elva skal rives før vinteren, etter mye strid.",
    "fi": "Kaupunginvaltuusto päätti eilen, että joen yli johtava vanha silta puretaan ennen talvea.",
    "is": "Bæjarstjórnin ákvað í gær að gamla brúin yfir ána skyldi rifin fyrir veturinn.",
    "ru": "Городская дума вчера постановила, что старый мостъ черезъ рѣку будетъ разобранъ до зимы.",
    "el": "Τὸ συμβούλιον ἀπεφάσισε χθὲς ὅτι ἡ παλαιὰ γέφυρα θὰ κατεδαφισθῇ πρὸ τοῦ χειμῶνος.",
    "uk": "Міська рада вчора ухвалила, що старий міст через річку буде розібрано до зими.",
    "hu": "A városi tanács tegnap úgy döntött, hogy a régi hidat még a tél előtt le kell bontani.",
    "he": "מועצת העיר החליטה אתמול להרוס את הגשר הישן",
    "zh": "昨 日 上 海 商 会 开 会",
    "la": "Senatus heri decrevit ut pons vetus, qui in flumine erat, ante hiemem tolleretur.",
    "cy": "Penderfynodd y cyngor ddoe y bydd yr hen bont dros yr afon yn cael ei thynnu i lawr.",
    "und": "ქალაქის საბჭომ გუშინ გადაწყვიტა",
}


def language_of(text):
    return detected_language(text.encode(), 0, len(text.encode()))


@pytest.mark.parametrize("language", LINES)
def test_one_line_is_enough(language):
    assert language_of(LINES[language]) == language


@pytest.mark.parametrize("language", ["en", "fr", "de", "nl", "pl", "fi", "ru"])
def test_a_garbled_paragraph_keeps_its_language(language):
    random = Random(1)
    garbled = "".join(random.choice("il1ce. ") if random.random() < 0.12 else c for c in LINES[language] * 4)
    assert language_of(garbled) == language


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Lee",
        "Mr. Dubois spoke",
        "12 5 0 | 3 17 6 | 144",
        "Olsen, Schmidt, Rossi, Kowalski, Smith, Dupont, Brown",
    ],
)
def test_too_little_evidence_means_english(text):
    assert language_of(text) == "en"


def test_one_word_in_another_script_is_not_english():
    assert language_of("κυβέρνηση") == "el"


def test_a_quotation_has_its_own_language():
    english = " ".join([LINES["en"]] * 6)
    text = f"{english}\n{LINES['fr']} {LINES['fr']}\n{english}".encode()
    at = text.rindex(b"voulait")
    assert (detected_language(text, at, at + 7), detected_language(text, 20, 27)) == ("fr", "en")


def test_nothing_beyond_the_window_counts():
    blank = b" " * BEFORE + b"Lee" + b" " * AFTER
    french = LINES["fr"].encode()
    assert detected_language(french + blank + french, len(french) + BEFORE, len(french) + BEFORE + 3) == "en"
    assert detected_language(french + blank[len(french) :], BEFORE, BEFORE + 3) == "fr"


def test_a_language_with_no_word_list_is_none(monkeypatch):
    def near(language):
        return words.listed_language(detected_language(LINES[language].encode(), 0, 200))

    monkeypatch.setattr(words, "_extra_is_installed", lambda: False)
    assert [near("la"), near("und"), near("uk"), near("pl")] == [None, None, None, "pl"]
    monkeypatch.setattr(words, "_extra_is_installed", lambda: True)
    assert near("uk") == "uk"


@given(st.text(max_size=60) | st.lists(st.sampled_from(" ".join(LINES.values()).split())).map(" ".join))
def test_the_kernel_weighs_any_text_as_its_twin_does(text):
    kernel = pytest.importorskip("inkgrep.native._kernel")
    assert len(COLUMNS) == LANGUAGES
    assert kernel.likeliest_language(mapped(MODEL), text) == reference.likeliest_language(mapped(MODEL), text)
