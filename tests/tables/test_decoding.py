import pytest

from wmsd_edu.tables.reading.decoding import as_utf8


def table(names):
    return "name,Price,Area\n" + "".join(f"{name},{i},7\n" for i, name in enumerate(names.split(",")))


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1254", "İstanbul,Muğla,Eskişehir,Ankara"),
        ("cp1254", "Iğdır,Bursa"),
        ("cp1257", "Šiauliai,Klaipėda,Panevėžys,Kėdainiai"),
        ("cp1257", "Rīga,Liepāja,Jūrmala,Cēsis,Ķekava"),
        ("cp874", "กรุงเทพ,เชียงใหม่,ภูเก็ต"),
        ("gb2312", "北京,上海,广州"),
        ("big5", "台北,高雄,台中"),
        ("cp1255", "ירושלים,חיפה,אילת"),
        ("cp1256", "القاهرة,دبي,بيروت"),
        ("cp1253", "Αθήνα,Πάτρα"),
        ("cp1251", "Москва,Казань"),
        ("koi8_r", "Москва,Казань"),
        ("cp932", "東京,おおさか,京都"),
        ("cp949", "서울,부산,대구"),
        ("cp1250", "Łódź,Żoliborz"),
        ("cp1250", "Plzeň,Třebíč,Děčín"),
        ("cp1252", "Hélène,Søren,Anaïs,Niccolò,Núñez"),
        ("cp1252", "Þórshöfn,Ísafjörður"),
        ("cp1252", "5 €,20 m²,25 °C,Bob’s"),
        ("mac_roman", "Genève,Orléans"),
    ],
)
def test_a_short_table_in_a_code_page(page, names):
    notes = []
    assert as_utf8(table(names).encode(page), None, notes).decode() == table(names)
    assert len(notes) == 1 and "--encoding" in notes[0]


@pytest.mark.parametrize("names", ["Zürich", "Łódź,Kraków", "北京,上海"])
@pytest.mark.parametrize("stray", ["Café", "a\xa0b", "Bob’s"])
def test_a_stray_byte_leaves_the_other_names_whole(names, stray):
    notes, good = [], table(names)
    assert as_utf8(good.encode() + stray.encode("cp1252"), None, notes).decode() == good + stray
    assert len(notes) == 1 and f"line {len(good.splitlines()) + 1}." in notes[0]


def test_accents_far_down_a_file_are_seen():
    text = "a,1\n" * 60_000 + table("Москва,Казань")
    assert as_utf8(text.encode("cp1251"), None, []).decode() == text
