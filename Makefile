# `make demo` and `make test` set up .venv by themselves. PYTHON chooses the interpreter.
PYTHON ?= python3
BIN := .venv/bin
BUILD_INPUTS := pyproject.toml setup.py $(wildcard grammar/*.lark regexkit/matching/native/*)

.PHONY: demo test lint clean

demo: .venv/installed
	$(BIN)/regexkit grep -n -i '\b(warrant|liab)\w+' LICENSE
	$(BIN)/regexkit roundtrip '[01]*1[01]'
	$(BIN)/python examples/extract_logs.py

test: .venv/installed-test
	$(BIN)/pytest -q -n auto --dist worksteal
	REGEXKIT_BACKEND=python $(BIN)/pytest -q -n auto --dist worksteal

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/clang-format --dry-run --Werror regexkit/matching/native/*.[ch]

clean:
	rm -rf .venv .venv-benchmarks build dist *.egg-info regexkit/precomputed regexkit/matching/*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-%: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@ .venv/installed
