"""Short lists in the code pages that spreadsheets save them in."""

import pytest
from dropsite.layers.reading import code_pages, table_text
from kit import column, degrees, refusal, run, saved
from qgis.core import QgsVectorLayer

LISTS = [
    ("cp949", "시청 앞|중앙공원"),
    ("cp949", "똠방각하 빌라|서울역"),
    ("cp932", "市役所前|さくら公園|表町"),
    ("cp932", "ｺﾞﾐｽﾃｰｼｮﾝ|本町1丁目"),
    ("euc_jp", "市役所前|さくら公園"),
    ("gbk", "人民广场|幸福小区"),
    ("gbk", "人民广场|幸福小区|中山路|建设路|毛"),
    ("cp950", "市政府前|忠孝東路"),
    *[(page, "Улица Мира|Рынок") for page in ("cp1251", "koi8_r", "cp866", "iso8859_5")],
    ("cp1251", "УЛ. САДОВАЯ|ШКОЛА"),
    ("koi8_r", "УЛ. САДОВАЯ|ШКОЛА"),
    ("koi8_u", "Київська|Зелений гай"),
    ("cp1251", "Пазарът|Княз Борис"),
    *[(page, "Świętokrzyska|Łąkowa|Dworzec Główny") for page in ("cp1250", "iso8859_2", "cp852")],
    ("cp1250", "Náměstí Míru|U Nádraží|Třebízského"),
    ("cp1250", "Petőfi utca|Fő tér|Szőlő köz"),
    ("cp1250", "Tržnica|Trg bana Jelačića"),
    ("cp1250", "Piaţa Unirii|Strada Păcii"),
    ("cp1253", "Πλατεία|Οδός Ερμού"),
    ("cp1254", "Çarşı|Bağdat Caddesi"),
    ("cp1257", "Brīvības iela|Ķengarags"),
    ("cp1257", "Žalgirio gatvė|Šeškinė|Ąžuolų"),
    ("cp1255", "רחוב הרצל|כיכר העירייה"),
    ("cp1256", "شارع النيل|ميدان التحرير"),
    ("cp874", "ถนนสุขุมวิท|ตลาดน้ำ"),
    ("cp850", "Mühlweg|Große Straße|Bäckerei"),
    *[
        ("cp1252", names)
        for names in (
            "Mühle",
            "ÄUSSERE STRASSE|SÜD",
            "Cañada",
            "Cañada|Ferrán|Luján|Cánovas|Sacristán|Víctor|Sofía|Jaén|Nogués|Pallarès|Álamo|Bailén|Alcalá|Gaitán",
            "Léger|Mendès|Geneviève|Inès|Labbé",
            "Città|Forlì|Cantù",
            "Crèche|Église",
            "Nørrebro|Åby|Næstved",
            "São João|Praça|Covilhã",
            "Þingholt|Garðabær",
            "Tõnismäe|Jõe",
            "België|Curaçao",
            "Hämeenkatu|Töölö",
            "Nº 5|1ª planta|20 m²|5 €",
            "Café Müller|Peñón|Sørli|L’Île",
            "A\u00a0B|“C” – D",
        )
    ],
]


@pytest.mark.parametrize(("code_page", "names"), LISTS)
def test_a_few_names_tell_the_code_page(code_page, names):
    text = "name;n\r\n" + "".join(f"{name};1\r\n" for name in names.split("|"))
    assert table_text.decode(text.encode(code_page)).text == text


@pytest.mark.parametrize(
    ("data", "text", "line"),
    [
        ("Höhe\n".encode() + b"Br\xfccke", "Höhe\nBrücke", 2),
        (b"\xef\xbb\xbfname\nBr\xfccke", "name\nBrücke", 2),
        ("Süd".encode() + b"br\xfccke\nx", "Südbrücke\nx", 1),
        ("Рынок\nШкола\nВокзал\n".encode() + "Улица Мира".encode("cp1251"), "Рынок\nШкола\nВокзал\nУлица Мира", 4),
    ],
)
def test_stray_bytes_in_utf_8(data, text, line):
    decoded = table_text.decode(data)
    assert (decoded.text, decoded.stray_lines) == (text, (line,))


def test_the_logs_names_for_code_pages_can_be_typed():
    for code_page, _ in LISTS:
        assert "é".encode(code_pages.named(code_pages.label(code_page)), "ignore") == "é".encode(code_page, "ignore")
    assert [code_pages.named(name) for name in ("1251", "ANSI 1250", "88592", "hex")] == [
        "cp1251",
        "cp1250",
        "iso8859-2",
        None,
    ]


def audit(sites, **more):
    return run("evaluateplan", DEMAND=degrees((15, 52)), EXISTING=sites, **more)


def test_a_korean_list(tmp_path):
    found = audit(saved(tmp_path / "sites.csv", "장소,위도,경도\n시청 앞,52.0,15.001\n", "cp949"))
    assert (column(found["SITES"], "장소"), round(found["MAX_COST"])) == (["시청 앞"], 69)
    assert "is read as CP949 (장소, 위도, 경도, 시청, 앞)" in found["log"].warnings[0]


def test_a_stray_byte_is_named(tmp_path):
    (path := tmp_path / "sites.csv").write_bytes("name,lon,lat\nHöhe,15,52\n".encode() + b"Br\xfccke,15.1,52\n")
    found = audit(path)
    assert (column(found["SITES"], "name"), "but for line 3" in found["log"]) == (["Höhe", "Brücke"], True)


@pytest.mark.parametrize("way", ["parameter", "cpg", "layer"])
def test_the_planner_names_the_encoding(way, tmp_path):
    sites = saved(tmp_path / "sites.csv", "name,lon,lat\nAgnė,15,52\n", "cp1257")
    if way == "cpg":
        saved(tmp_path / "sites.cpg", "1257\n")
    if way == "layer":
        sites = QgsVectorLayer(str(sites), "Sites", "ogr")
        sites.setProviderEncoding("windows-1257")
    found = audit(sites, ENCODING="Windows-1257" if way == "parameter" else "")
    assert (column(found["SITES"], "name"), found["log"].warnings) == (["Agnė"], [])


def test_an_unknown_encoding():
    assert "ENCODING “Martian” is not known" in refusal(
        "evaluateplan", DEMAND=degrees((15, 52)), EXISTING=degrees((15, 52)), ENCODING="Martian"
    )


def test_a_layer_that_qgis_has_garbled(tmp_path):
    path = saved(tmp_path / "sites.csv", "name,lon,lat\nУлица Мира,15,52\n", "cp1251")
    sites = QgsVectorLayer(f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326", "Sites", "delimitedtext")
    assert "seems to be in Windows-1251" in audit(sites)["log"].warnings[0]
