PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
PYTEST := $(BIN)/python -m pytest -n auto --dist loadgroup

.PHONY: run test test-all lint bench install-test lowest-test generated docs pictures

run: .venv/run.installed
	$(BIN)/sonotherm run

test: .venv/dev.installed
	$(PYTEST) -m "not slow"

test-all: test
	$(PYTEST) -m slow

lint: .venv/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PATH="$(CURDIR)/$(BIN):$$PATH" snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

bench: .venv/dev.installed
	$(BIN)/python benchmarks/run.py

install-test: .venv/dev.installed
	PATH="$(CURDIR)/$(BIN):$$PATH" scripts/try_install.sh wheel

lowest-test:
	scripts/try_install.sh lowest

generated: .venv/dev.installed
	$(BIN)/python scripts/reference_docs.py

docs: .venv/dev.installed
	$(BIN)/sphinx-build --quiet --fail-on-warning --fresh-env docs build/docs
	@echo "Manual: build/docs/index.html"

pictures: .venv/dev.installed run
	$(BIN)/python scripts/manual_pictures.py

.venv/run.installed: pyproject.toml requirements/run.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(PIP) -r requirements/run.txt -e .
	$(BIN)/python -m compileall -q src
	touch $@

.venv/dev.installed: .venv/run.installed requirements/dev.txt
	$(PIP) -c requirements/run.txt -r requirements/dev.txt
	touch $@
