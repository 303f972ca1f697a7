PYTHON ?= python3
BIN := .venv/bin
WITH_POSTGRESQL := $(if $(wildcard /usr/lib/postgresql/*/bin/initdb),.ci/with-postgresql)

.PHONY: run test test-postgresql lint messages bench faults fuzz pictures

run: .venv/.has-run
	$(BIN)/vedette start

test: .venv/.has-test
	$(BIN)/pytest -n auto $(if $(CI),,-m "not exhaustive")

# Only a sample runs of the two longest tests, which try the form and the planner rather than the engine.
# Most tests never commit, so autovacuum would find their tables empty, and the planner would believe it.
test-postgresql: .venv/.has-test
	POSTGRESQL_OPTIONS="-c fsync=off -c autovacuum=off" .ci/with-postgresql $(BIN)/pytest -n auto $(if $(CI),,-m "not exhaustive") \
		tests/catalog tests/faults tests/test_*.py tests/browser/test_working_day.py \
		--ignore tests/test_installation.py -k "not every_real_record and not (any_sequence_of_actions and 100)"

lint: .venv/.has-test .venv/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djlint --check templates
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy

messages: .venv/.has-run
	$(BIN)/python -m catalog.site.translations

bench: .venv/.has-test
	$(WITH_POSTGRESQL) $(BIN)/python -m tests.benchmarks $(ONLY)

faults: .venv/.has-test
	$(WITH_POSTGRESQL) $(BIN)/python -m tests.faults $(ONLY)

fuzz: .venv/.has-test .venv/.has-fuzz
	$(BIN)/python -m tests.fuzz $(ONLY)

pictures: .venv/.has-test
	$(BIN)/pytest tests/browser/pictures.py -o 'python_functions=take_*'

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit("Vedette needs Python 3.11 or later: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/.has-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.$(if $(filter run,$*),,[$*])'
	@touch $@
