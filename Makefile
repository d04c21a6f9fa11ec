PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint requirements.lock

.PHONY: run test lint format openapi bench validation lock

run: .venv/.run
	$(BIN)/kovats serve $(ARGS)

test: .venv/.dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

format: .venv/.dev
	$(BIN)/ruff check --fix-only --quiet .
	$(BIN)/ruff format .

openapi: .venv/.run
	$(BIN)/kovats openapi > openapi.yaml.new
	mv openapi.yaml.new openapi.yaml

bench: .venv/.dev .venv/riassigner/.installed
	$(BIN)/python -m benchmarks $(ARGS)

validation: .venv/.dev
	$(BIN)/python -m validation --output docs/validation.md $(ARGS)

# Needs uv. Pins stay as they are unless ARGS=--upgrade.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock $(ARGS)

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Kovats needs Python 3.11 or newer: set PYTHON.")'
	$(PYTHON) -m venv --clear .venv

.venv/.run: pyproject.toml requirements.lock | $(BIN)/pip
	$(INSTALL) --editable .
	touch $@

.venv/.dev: pyproject.toml requirements.lock | $(BIN)/pip
	$(INSTALL) --editable '.[dev]'
	touch .venv/.run $@

# Apart from the rest, because it needs an older numpy.
.venv/riassigner/.installed: benchmarks/requirements.txt | $(BIN)/pip
	$(PYTHON) -m venv .venv/riassigner
	.venv/riassigner/bin/pip install --quiet --requirement benchmarks/requirements.txt
	touch $@
