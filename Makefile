# `make demo` and `make test` set up .venv by themselves. PYTHON chooses the interpreter.
PYTHON ?= python3
BIN := .venv/bin
C_FILES := $(wildcard regexkit/native/*.c regexkit/native/*/*.[ch] regexkit/native/*/*/*.[ch])
BUILD_INPUTS := pyproject.toml setup.py $(wildcard grammar/*.lark) $(C_FILES)

.PHONY: demo test lint clean

demo: .venv/installed
	@$(BIN)/python -c 'import regexkit; print("regexkit runs on its", regexkit.BACKEND, "back end")'
	$(BIN)/regexkit grep -n -i '\b(warrant|liab)\w+' LICENSE
	$(BIN)/regexkit roundtrip '[01]*1[01]'
	$(BIN)/python examples/extract_logs.py

# These folders' tests run no matcher, so once is enough for them.
NO_MATCHING := audit automata formats language

# Each run names its back end, so that a missing extension is an error.
test: .venv/installed-test
	REGEXKIT_BACKEND=native $(BIN)/pytest -q -n auto --dist worksteal
	REGEXKIT_BACKEND=python $(BIN)/pytest -q -n auto --dist worksteal $(NO_MATCHING:%=--ignore=tests/%)

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/clang-format --dry-run --Werror $(C_FILES)
	$(BIN)/python .ci/check_includes.py

clean:
	rm -rf .venv .venv-benchmarks build dist *.egg-info regexkit/precomputed.py
	rm -f regexkit/*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q regexkit
	touch $@

.venv/installed-%: $(BUILD_INPUTS) | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[$*]'
	$(BIN)/python -m compileall -q regexkit
	touch $@ .venv/installed
