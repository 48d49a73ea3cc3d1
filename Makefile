PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed
OUT ?= _build/preview

.PHONY: book test lint lab bench preview clean

book: $(READY)
	$(BIN)/jupyter-book build .

# The tests of the built pages run apart: they build the book, which takes both cores and its own memory.
test: lint
	$(BIN)/pytest -n 2 --ignore tests/test_browser.py
	$(BIN)/pytest tests/test_browser.py

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The settings make a double click open a text notebook as a notebook.
lab: $(READY)
	$(BIN)/jupyter lab --LabApp.app_settings_dir="$(CURDIR)/book/_ext/lab" \
		--LabApp.default_url=/lab/tree/notebooks $(ARGS)

bench: $(READY)
	$(BIN)/python -m benchmarks $(ARGS)

preview: $(READY)
	$(BIN)/python -m book._ext.preview --out "$(OUT)" $(ARGS) $(PAGES)

clean:
	rm -rf _build

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip --version || $(BIN)/python -m ensurepip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r requirements.txt
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	touch $@
