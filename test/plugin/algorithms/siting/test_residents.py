"""The page on which residents look up their address, and the table for letters."""

import html
import json
import re
import shutil
import subprocess

import pytest
from kit import TEMPORARY, column, layer, refusal, run

HOSTILE = '</script><script>document.title = "run"</script>'


def village(**more):
    """Today's site is at 0. The new one goes to 1,000, which the home at 1,010 faces."""
    return {
        "DEMAND": layer(
            "Homes",
            [20, 600, 1010, 1100, 1100, 900],
            street=["Hauptstraße", "Hauptstraße", "Mühleweg", "Mühleweg", "Mühleweg", ""],
            number=["1", "10", "2", "2a", "2a", ""],
            people=[7101, 7102, 7103, 7104, 7105, 7106],
            owner=["Secret"] * 6,
        ),
        "WEIGHT": "people",
        "CANDIDATES": layer("Plots", [1000], name=["School"]),
        "EXISTING": layer("Today", [0], name=["Church"]),
        "RADIUS": 200,
        "COUNT": 1,
        **more,
    }


def test_letters_go_to_each_address_whose_site_changes():
    letters = run("maxcoverage", village(), LETTERS=TEMPORARY)["LETTERS"]
    assert column(letters, "address") == ["Hauptstraße 10", "Mühleweg 2", "Mühleweg 2a"]
    assert column(letters, "today_trip") == [600, 1010, 1100]
    assert column(letters, "plan_trip") == [400, 10, 100]
    assert [bool(site) for site in column(letters, "faces")] == [False, True, False]
    assert column(letters, "text")[0] == (
        "With this plan, your nearest site is “1 · School”, 400 m away. "
        "Today your nearest site is “Church”, 600 m away."
    )
    assert {"people", "owner", "weight"} & set(letters.fields().names()) == set()


def test_the_page_tells_nothing_of_who_lives_there(tmp_path):
    run("maxcoverage", village(), LOOKUP=tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert re.findall(r"710\d|Secret|https?:", page) == []
    assert "1 building has no known address" in page


def test_homes_without_addresses_are_refused_before_the_search(tmp_path):
    homes = layer("Homes", [0, 50], people=[1, 2])
    assert "Set ADDRESS" in refusal("maxcoverage", village(DEMAND=homes), LOOKUP=tmp_path / "page.html")


def test_a_container_plan_tells_the_site_of_each_stream():
    streams = "stream,kg_year,kg_m3,days,reach,share | glass,1,300,14,200,0.5 | paper,1,100,14,200,0.5"
    given = village(WEIGHT=1, EXISTING=layer("Today", [0], materials=["glass"]), STREAMS=streams)
    letters = run("containerplan", given, LETTERS=TEMPORARY)["LETTERS"]
    assert column(letters, "today_trip_glass")[-1] == 1100
    assert column(letters, "plan_trip_paper")[-1] == 100


def in_browser(page, typed):
    """What a phone's browser shows after each text is typed and sent."""
    steps = f"""<pre id="seen"></pre><script>
    seen.textContent = JSON.stringify({json.dumps(typed)}.map((text) => {{
      const field = document.querySelector("input");
      field.value = text;
      field.dispatchEvent(new Event("input"));
      field.form.requestSubmit();
      return {{text: document.querySelector("main").innerText, focus: document.activeElement.tagName,
        title: document.title, wide: document.querySelector("main").scrollWidth > innerWidth}};
    }}));</script>"""
    page.write_text(page.read_text(encoding="utf-8").replace("</body>", steps + "</body>"), encoding="utf-8")
    options = ["--headless", "--no-sandbox", "--window-size=360,740", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command = ["chromium", *options, f"--user-data-dir={page.parent / 'browser'}", "--dump-dom", page.as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=120).stdout
    return json.loads(html.unescape(re.search(r'<pre id="seen">(.*?)</pre>', shown, re.DOTALL)[1]))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_a_resident_finds_their_site_in_a_browser(tmp_path):
    plots = layer("Plots", [1000], name=[HOSTILE])
    run("maxcoverage", village(CANDIDATES=plots), LOOKUP=tmp_path / "page.html")
    moved, same, several, none = in_browser(tmp_path / "page.html", ["muehleweg 2 A", "HAUPTSTR. 1", "mühle", "x 9"])
    assert re.search(r"Church\s+1,100 m\s+1 · </script>.*\s+100 m", moved["text"])
    assert moved["focus"] == "H2"
    assert moved["title"] != "run"
    assert not moved["wide"]
    assert re.search(r"Church\s+20 m\s+No change", same["text"])
    assert "Addresses found: 2." in several["text"]
    assert "No address was found" in none["text"]
