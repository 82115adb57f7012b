"""What text looks like in the languages that have code pages of their own: how rare each letter is, and where.

Rarity is in bits: each bit halves the chance.
"""

from __future__ import annotations

from dataclasses import dataclass

_V, _C = "[aeiouyáàâäãåæéèêëíîïóôöõøúûü]", "[b-df-hj-np-tv-xzçñß]"


@dataclass(frozen=True)
class Language:
    """`letters` are its letters beyond ASCII, in groups, each half as frequent as the one before.

    `odd` matches, in lower case, a letter in a place where the language hardly ever has it.
    """

    code_pages: tuple[str, ...]
    letters: str
    odd: str = "(?!)"
    latin: bool = True


WESTERN = ("cp1252", "cp850", "mac_roman")
_CENTRAL = ("cp1250", "iso8859_2", "cp852")
_BALTIC = ("cp1257", "cp775")
_CYRILLIC = ("cp1251", "koi8_u", "cp866", "iso8859_5")
_ODD_CYRILLIC = r"\b[ьъы]|[аеиоуыэюяії][ьъы]|[бвгджзклмнпрстфхцчшщ]й|[жшчщ][ыяю]"

ALPHABETS = {
    "German": Language(WESTERN, "üäöß  é", rf"\bß|{_C}ß|[aeio][äöü]|ä[aoäöü]|[öü][aouäöü]|{_C}[äö]\b"),
    "French": Language(WESTERN, "é  è àâêôç îëûïœ ùÿü", rf"[èêâôîûç]\b|è(?!{_C}+u?[es])|ç[^aou]|\bè|[àù]\w"),
    "Spanish": Language(WESTERN, "íóá éñ úºª  üàèòç", rf"ñ(?![aeiouáéíóú])|{_C}ñ|(?<!g)ü"),
    "Catalan": Language(WESTERN, "àóçí éèò úïüºáñ", rf"ç(?:[ei]|{_C})|(?<![gqaeio])[üï]|ò\b"),
    "Portuguese": Language(
        WESTERN,
        "ãç áéí óêúôâõºª à",
        rf"(?<![hgmçu])ã(?![oe])|ã[^oes\W]|õ(?!e)|ç(?![aouãõáóôúâ])|à\w\w|\wà|ê(?!{_C}|\b)",
    ),
    "Italian": Language(WESTERN, "à òùèì é", r"[àòùèì]\w"),
    "Dutch": Language(WESTERN, "ë é ïèöü âûô", rf"{_C}[ëï]"),
    "Danish": Language(WESTERN, "ø åæ   é", r"[æøå][áéíæøå]|[aiou][æø]|\Bæ\b|ø[ai]|æ[aiou]|å[aiouy]|iå"),
    "Swedish": Language(WESTERN, "ä öå    é šž", "å[aiouy]|iå"),
    "Estonian": Language((WESTERN[0], _BALTIC[0]), "äõü ö  šž", rf"{_C}õ\b"),
    "Icelandic": Language(WESTERN, "ðí áóö æúþ ýéø", r"\bð|[^aeiouyáéíóúýæöørgf]ð|þ\b|[aeiou]ý|ý\b|\Bþ[^jóo]"),
    "Albanian": Language(WESTERN, "ë  ç", r"[aeiou]ë|ë[aiou]"),
    "Polish": Language(_CENTRAL, "ł ąęóśż ńć ź", rf"ń{_V}|{_C}ń|\b[ąęń]|[ąę]{_V}|[aeou][ąę]|[śćź][aeouy]|[łżśćź]i"),
    "Czech": Language(
        _CENTRAL,
        "áí ěřčéýšž ů úň ťďó",
        rf"\b[ěůý]|[^bdfmnptv]ě|{_V}[ůý]|[ěů][aeiou]|[ňťď][ieěí]|(?<={_C})ř(?!{_V}|[ůě])|[cjlnr]ř|řy|{_C}č\b|čs\b",
    ),
    "Slovak": Language(
        _CENTRAL, "á íčýšžéľ ú ťňô óďä   ĺŕ", rf"\bý|{_V}ý|[ňťďľ][ieí]|[ĺŕ](?!{_C})|(?<!{_C})[ĺŕ]|{_C}č\b|čs\b"
    ),
    "Hungarian": Language(_CENTRAL, "áé óöő íüú ű", "[őű][aeo]"),
    "Croatian": Language(_CENTRAL, "čšć ž đ", rf"{_C}[čćđ]{_C}|[ćđ](?![aeiouknj]|\b)|čs\b"),
    "Romanian": Language(_CENTRAL, "ă şţ âî", r"ă[oea]|\Bî|â\b|ţ(?![aeiouăâ]|\b)"),
    "Turkish": Language(("cp1254", "cp857"), "ı şüİç ğö    âî", r"\bğ|[^aeıioöuüâ]ğ|[aeiou]ı|ı[aeiou]|[áéíóúõä]"),
    "Lithuanian": Language(_BALTIC, "ėš ųž ūąįč ę", r"[ąųę]\B(?![sžzj])|č(?![iıė])|[aeiou]ė"),
    "Latvian": Language(_BALTIC, "ā īē š ūņļž ķčģ", r"[aeiou][āēī]|[āēīū][aeiou]"),
    "Russian": Language(_CYRILLIC, "оаеин трслвк мдпуя ыьзбгчй хжшюц щэф ё ъ", _ODD_CYRILLIC, False),
    "Ukrainian": Language(_CYRILLIC, "оаниів треслку мдпя зьбгчй хжшюц щфєї  ґў", _ODD_CYRILLIC, False),
    "Bulgarian": Language(_CYRILLIC, "аоеинт рслвк мдпу язъбгч йжшцхф щю ь", r"\b[ьъ]|ъ\b|[аеиоу]ъ", False),
    "Serbian": Language(("cp1251",), "аоеин трслвку мдпј збгчшц хжћњљф ђќѓ џѕ", latin=False),
    "Greek": Language(
        ("cp1253", "iso8859_7", "cp737"),
        "αοιετ νσρςκπυλμη άίόέωγδή ύώχθφβ ξζ ψϊ  ΐϋ",
        r"ς\w|[άέήίόύώ]\w*[άέήίόύώ]|\w\w[βγδζθκλμξπτφχψ]\b",
        False,
    ),
    "Hebrew": Language(("cp1255",), "יוהלרת אבמנש דעקח םןספכג טצז ךףץ", r"[םןךףץ]\w|\w[מנכצ]\b", False),
    "Arabic": Language(("cp1256",), "ال يمرون ةبدتعسهی حقفشكجک صطخزأگ ضغثذئإىءآپچ ظؤژ،", r"ة\w", False),
    "Thai": Language(
        ("cp874",),
        "านรอกงเม ่้ัยลวดทิีตสบะ คหปแพขชจุไโใืถู ์็ำศึซผธณษญภ ฉฟฐฝฮ๊๋ฎฏฒฬฯๆฤฑ",
        "(?<![ก-ฮ])[ัิ-ู]|[เ-ไ](?![ก-ฮ])",
        False,
    ),
}


@dataclass(frozen=True)
class Script:
    """Thousands of characters. Those of `usual` abound in addresses and lists; a national standard ranks the rest.

    `tiers` gives the bits of each range of two-byte codes in that `standard`.
    """

    code_pages: tuple[str, ...]
    standard: str
    tiers: tuple[tuple[int, int, float], ...]
    usual: str


_HAN = (
    "一二三四五六七八九十中大小上下北南西山川水田口平新市路道村里店前公安民文光明和永福林海江河港城地名所度人号區区校"
)
SCRIPTS = {
    "Korean": Script(
        ("cp949",),
        "euc_kr",
        ((0xA1A1, 0xA3FE, 12), (0xB0A1, 0xC8FE, 12.5), (0xCAA1, 0xFDFE, 18)),
        "가간강개거경계고곡공관광교구국군금기길김나남내년노농다단당대덕도독동두라래량로류리림마매명목무문물미민바박반방배백"
        "번보복봉부북분비빌사산삼상서석선설성세소송수순스시신아안암앞야양어역연영예오옥온용우운울원월위유은음읍의이인일입자"
        "장재전점정제조종좌주중지진차창천청촌충치터트특파편평포표폐품하학한함합해행현호화활회효흥면별센",
    ),
    "Japanese": Script(
        ("cp932", "euc_jp"),
        "euc_jp",
        (
            (0x8EA1, 0x8EDF, 7.5),
            (0xA1A1, 0xA3FE, 10),
            (0xA4A1, 0xA5FE, 7),
            (0xB0A1, 0xCFD3, 12.5),
            (0xD0A1, 0xF4FE, 17),
        ),
        f"{_HAN}ー東京都府県郡町丁目番駅園本原野島崎井木松谷橋宮沢岡高日石横浜阪住称施設緯経回収場資源役館学",
    ),
    "Simplified Chinese": Script(
        ("gb18030",),
        "gb2312",
        ((0xA1A1, 0xA3FE, 11), (0xB0A1, 0xD7FE, 12.5), (0xD8A1, 0xF7FE, 16)),
        f"{_HAN}东省县镇乡街巷社园花广场门桥湖州京阳华兴龙宁长金家站点心回收垃圾分类址称经纬编序楼学院国建业的",
    ),
    "Traditional Chinese": Script(
        ("cp950",),
        "big5",
        ((0xA140, 0xA3BF, 11), (0xA440, 0xC67E, 13), (0xC940, 0xF9D5, 18)),
        f"{_HAN}東臺台縣鎮鄉街巷弄段號園場門橋湖華興龍正信義仁愛德成功站點心回收垃圾址稱經緯編序樓學國建業的",
    ),
}
