PYTHON ?= python3
BIN := .venv/bin
OUT ?= _build/preview

UV := $(shell command -v uv)
ifdef UV
INSTALL := "$(UV)" pip install --quiet --python $(BIN)/python
else
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
endif
# Bytecode is written as modules are first imported, and most never are.
INSTALL += $(if $(PYTHONDONTWRITEBYTECODE),--compile,--no-compile)
PIN := uv pip compile --quiet --universal --python-version 3.11 --no-annotate --custom-compile-command "make requirements"

.PHONY: book test lint lab bench preview requirements clean

book: .venv/.book
	$(BIN)/jupyter-book build .

# The book is built first, so that the browser tests need not wait for it.
test: lint book .venv/.test
	$(BIN)/pytest -n auto --maxprocesses 4

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The settings make a double click open a text notebook as a notebook.
lab: .venv/.lab
	$(BIN)/jupyter lab --LabApp.app_settings_dir="$(CURDIR)/book/_ext/lab" \
		--LabApp.default_url=/lab/tree/notebooks $(ARGS)

bench: .venv/.book
	$(BIN)/python -m benchmarks $(ARGS)

# Only --check and --pictures need the browser.
preview: .venv/.book $(if $(ARGS),.venv/.test)
	$(BIN)/python -m book._ext.preview --out "$(OUT)" $(ARGS) $(PAGES)

# Pins stay as they are unless they must change, or ARGS=--upgrade is given.
requirements:
	$(PIN) $(ARGS) pyproject.toml --extra show requirements/book.in -o requirements.txt
	for tool in lab lint test; do \
		$(PIN) $(ARGS) -c requirements.txt requirements/$$tool.in -o requirements/$$tool.txt || exit; \
	done

clean:
	rm -rf _build

.venv/.book: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	test -x $(BIN)/pip || $(BIN)/python -m ensurepip --default-pip
	$(INSTALL) -r requirements.txt
	$(INSTALL) --no-deps --no-build-isolation -e .
	touch $@

.venv/.lab .venv/.lint .venv/.test: .venv/.%: requirements/%.txt .venv/.book
	$(INSTALL) -r $<
	touch $@
