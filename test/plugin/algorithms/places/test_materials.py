"""Materials in lists, ticks and tags."""

import pytest
from dropsite.algorithms.places import materials
from dropsite.bridge import log
from dropsite.layers.input_layer import InputLayer
from kit import Log
from qgis.core import QgsField, QgsFields, QgsProcessingException

AMBIGUOUS = ("Y/T", "ya/tak", "V/X", "K/E", "Д/Н", "D/N", "A/N", "I/N", "✓/X")


def read(columns, wanted="", yes="", names=None):
    """Each material's rows as a string of 0 and 1, the materials wanted, and the caveats."""
    fields = QgsFields()
    for name in columns:
        fields.append(QgsField(name))
    rows = [list(row) for row in zip(*columns.values())]
    bins = InputLayer("Bins", fields, fids=list(range(len(rows))), rows=rows)
    with log.to(Log()) as told:
        found = materials.read(bins, names or list(columns), wanted, yes)
    taken = {name: "".join(str(int(tick)) for tick in ticks) for name, ticks in found.accepts.items()}
    return taken, found.wanted, list(map(str, told.notes("caveat")))


@pytest.mark.parametrize(
    "pair",
    [
        "Sim/Não",
        "SIM/NAO",
        "ja/nee",
        "Sì/No",
        "oui/non",
        "tak/nie",
        "ano/ne",
        "áno/nie",
        "igen/nem",
        "da/nu",
        "ДА/НЕТ",
        "да/не",
        "ΝΑΙ/ΟΧΙ",
        "Ναι/Όχι",
        "kyllä/ei",
        "jah/ei",
        "jā/nē",
        "taip/ne",
        "iva/le",
        "tá/níl",
        "ja/nej",
        "Ya/Tidak",
        "Y/T",
        "ya/tak",
        "是/否",
        "有/無",
        "はい/いいえ",
        "예/아니요",
        "유/무",
        "○/×",
        "✓/✗",
        "✔️/❌",
        "V/X",
        "J/N",
        "S/N",
        "O/N",
        "K/E",
        "T/F",
        "WAHR/FALSCH",
        "+/-",
        "2/0",
        "1.0/0.0",
        "×/",
        "x/",
        "✗/",
    ],
)
def test_ticks_in_many_languages(pair):
    yes, no = pair.split("/")
    columns = {"glass": [yes, no, yes], "paper": [no, no, yes]}
    if pair in AMBIGUOUS:
        with pytest.raises(QgsProcessingException, match="Set YES_WORDS"):
            read(columns)
    assert read(columns, yes=yes if pair in AMBIGUOUS else "") == ({"glass": "101", "paper": "001"}, [], [])


@pytest.mark.parametrize(
    ("columns", "yes", "taken", "warned"),
    [
        ({"유리": ["O", "X"], "종이": ["X", "X"]}, "", {"유리": "10", "종이": "00"}, False),
        ({"a": ["O", "X"], "b": ["X", "X"]}, "x", {"a": "01", "b": "11"}, False),
        ({"a": ["✓", "x", None]}, "", {"a": "110"}, False),
        ({"cam": ["evet", None], "pil": ["Evet", "evet"]}, "evet", {"cam": "10", "pil": "11"}, False),
        ({"cam": ["evet", "hayır"], "pil": ["hayır", "hayır"]}, "Evet", {"cam": "10", "pil": "00"}, False),
        ({"glas": ["ja", "deels", "nee", "soms"]}, "deels; soms", {"glas": "1101"}, False),
        ({"m1": ["glass", "paper"], "m2": ["paper", None]}, "", {"glass": "10", "paper": "11"}, False),
        ({"glass": ["glass", None], "paper": ["paper", "paper"]}, "", {"glass": "10", "paper": "11"}, False),
        ({"takes": ["glass", "paper;glass", "ja", "-", "paper"]}, "", {"glass": "11000", "paper": "01001"}, False),
        ({"takes": ['["glass", "paper"]', ["Glass"]]}, "", {"glass": "11", "paper": "10"}, False),
        ({"code": ["G", "S", "P"]}, "", {"g": "100", "p": "001", "s": "010"}, False),
    ],
)
def test_ticks_and_lists_are_told_apart(columns, yes, taken, warned):
    found, _, warnings = read(columns, yes=yes)
    assert found == taken
    assert bool(warnings) == warned


@pytest.mark.parametrize(
    ("columns", "wanted", "words"),
    [
        ({"cam": ["evet", "hayır"], "pil": ["hayır", "evet"]}, "", "Set YES_WORDS to the word for yes"),
        ({"cam": ["evet", "hayır"]}, "cam", "Set YES_WORDS to the word for yes"),
        ({"a": ["O", "X"], "b": ["X", "X"]}, "", "Set YES_WORDS"),
        ({"a": ["O", "X"], "b": ["X", "-"]}, "", "Set YES_WORDS"),
        ({"glass": ["removed", None], "paper": [None, "removed"]}, "glass", "Set YES_WORDS"),
        ({"glas": ["ja", "soms"]}, "", "glas holds “soms”"),
        ({"glas": ["ja", "soms", "wit"], "papier": ["ja", "nee", "ja"]}, "", "glas holds “soms, wit”"),
        ({"takes": ["glass", "paper"]}, "glass, tins", "no point accepts “tins”"),
    ],
)
def test_what_cannot_be_told_is_refused(columns, wanted, words):
    with pytest.raises(QgsProcessingException, match=words):
        read(columns, wanted)


@pytest.mark.parametrize(
    ("columns", "wanted", "names"),
    [
        ({"Pots, pans": ["x"], "Pots": ["x"]}, "POTS,  pans", ["pots, pans"]),
        ({"Pots, pans": ["x"], "Oil": ["x"]}, "oil; pots, pans", ["oil", "pots, pans"]),
        ({"takes": ["glass, paper", "glass"]}, "glass, paper", ["glass", "paper"]),
        (
            {"takes": ["paper_packaging", "paper;packaging"]},
            "paper;packaging",
            ["paper", "paper packaging", "packaging"],
        ),
        ({"kind": [1, 2, 3]}, "2", ["2"]),
    ],
)
def test_material_is_tried_whole_before_it_is_split(columns, wanted, names):
    assert read(columns, wanted)[1] == names


@pytest.mark.parametrize(
    ("columns", "names"),
    [
        (
            {
                "other_tags": [
                    '"recycling_type"=>"container","recycling:glass_bottles"=>"yes","recycling:cans"=>"no"',
                    '"lit"=>"yes","recycling:glass_bottles"=>"no"',
                    None,
                ]
            },
            None,
        ),
        ({"tags": [{"recycling:glass_bottles": "only", "recycling:cans": "no"}, {"lit": "yes"}, None]}, None),
        ({"takes": ['{"glass_bottles": true, "cans": false}', "{}", None]}, None),
        (
            {
                "recycling:glass_bottles": ["yes", "no", "nan"],
                "recycling:cans": ["no", None, None],
                "recycling_type": ["container"] * 3,
            },
            ["recycling:*"],
        ),
    ],
)
def test_openstreetmaps_tags(columns, names):
    assert read(columns, "cans", names=names) == ({"cans": "000", "glass bottles": "100"}, ["cans"], [])


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("cans, no glass", ["cans"]),
        ("no glass or paper, cans", ["cans"]),
        ("glass (white, brown), cans", ["cans", "glass (white, brown)"]),
        ("pots and pans", ["pots and pans"]),
        ("residuos no peligrosos; non-ferrous; no 5 tubs", ["no 5 tubs", "non-ferrous", "residuos no peligrosos"]),
        ("s/d", []),
    ],
)
def test_lists_in_plain_words(text, names):
    taken, _, _ = read({"takes": [text, "glass", "paper"]}, "glass")
    assert [name for name, rows in taken.items() if rows[0] == "1"] == names


@pytest.mark.parametrize(
    "text",
    ["cans but no glass", "cans (not foil)", "glass not accepted", "glass: no", "Dosen ohne Glas", "all, except glass"],
)
def test_a_list_with_exceptions_stops_the_run(text):
    with pytest.raises(QgsProcessingException, match="List only what is taken"):
        read({"takes": [text, "glass"]}, "glass")


def test_materials_that_are_joined_by_a_word_count_each():
    assert read({"takes": ["cans & glass", "paper und glass", "cans"]}, "glass")[1] == [
        "cans & glass",
        "paper und glass",
    ]


@pytest.mark.parametrize("word", ["k.A.", "k. A.", "Unknown", "?", "s/d", "n.v.t.", "brak danych", "不明"])
def test_not_stated_is_no_tick(word):
    taken, _, warnings = read({"glass": ["ja", word, word], "paper": ["nein", "ja", "ja"]}, "glass")
    assert taken == {"glass": "100", "paper": "011"}
    assert ["neither yes nor no" in warning for warning in warnings] == [True]
