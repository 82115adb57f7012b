"""The translations, and papers in each language."""

import re
import runpy
import string
import zipfile

import pytest
from dropsite import i18n
from dropsite.algorithms.provider import TOOLS
from kit import ROOT, layer, run, street, words

SCRIPT = runpy.run_path(str(ROOT / "scripts/extract_strings.py"))
TEXTS = SCRIPT["texts"]()
each_language = pytest.mark.parametrize("code", i18n.LANGUAGES[1:])


def placeholders(text):
    """Those that show a value, and the names by which a singular or a plural is picked."""
    found = [(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None]
    assert all(spec.count("|") < 2 for _, spec in found), text
    shown = {one for one in found if "|" not in one[1]} | set(re.findall(r"\b[A-Z]+_[A-Z_]+\b|\[count\]", text))
    return shown, {name for name, _ in found}


@each_language
def test_each_text_is_translated_with_its_placeholders(code):
    known = SCRIPT["translations"](ROOT / f"resources/i18n/dropsite_{code}.ts")
    assert [text for text in TEXTS if not known.get(text)] == [], "run make translations, and translate these"
    for text in TEXTS:
        (shown, names), (shown_there, names_there) = placeholders(text), placeholders(known[text])
        assert shown_there == shown, text
        assert names_there <= names, text
        assert known[text].startswith(" ") == text.startswith(" "), text
    with i18n.speaking(code):
        assert [text for text in TEXTS if i18n.tr(text) != known[text]] == [], "run make translations"


@each_language
def test_no_tool_has_a_label_or_help_in_english(code):
    def texts(kind):
        tool = kind().create()
        parts = [text for one in tool.parameterDefinitions() for text in (one.description(), one.help())]
        return {
            tool.displayName(),
            tool.shortHelpString(),
            *parts,
            *(one.description() for one in tool.outputDefinitions()),
        }

    english = set().union(*map(texts, TOOLS))
    with i18n.speaking(code):
        assert [text for kind in TOOLS for text in texts(kind) & english if len(text.split()) > 2] == []


@pytest.mark.parametrize(
    ("code", "people", "share"),
    [("en", "83,679", "41.8 %"), ("de", "83.679", "41,8 %"), ("es", "83.679", "41,8 %"), ("id", "83.679", "41,8 %")],
)
def test_papers_have_their_languages_words_and_numbers(code, people, share, tmp_path):
    given = {**street(), "DEMAND": layer("Z", [90, 2000], people=[83679, 116321]), "WEIGHT": "people", "COUNT": 1}
    found = run("maxcoverage", given, LANGUAGE=code, REPORT=tmp_path / "a.html", DOCUMENT=tmp_path / "a.odt")
    with zipfile.ZipFile(tmp_path / "a.odt") as document:
        assert document.read("mimetype") == b"application/vnd.oasis.opendocument.text"
        assert [name for name in document.namelist() if name.startswith("Pictures/")]
        edited = re.sub("<[^>]*>", " ", document.read("content.xml").decode()).replace("\u00a0", " ")
    for text in (words(tmp_path / "a.html"), edited):
        assert people in text
        assert share in text
        assert bool(re.search(r"\b(the|and|with|of|sites?|residents)\b", text)) == (code == "en")
    assert "83,679" in found["SUMMARY"], "the log stays in QGIS's language"


def test_a_caveat_is_whole_in_the_papers_language_and_in_the_logs(tmp_path):
    homes = layer("Z", [0, 50, None], kind="Point")
    found = run("fewestsites", street(), DEMAND=homes, LANGUAGE="de", REPORT=tmp_path / "a.html")
    assert "1 feature (id 3)" in found["CAVEATS"]
    assert re.search(r"1 Objekt(?! \()", words(tmp_path / "a.html"))
