"""Run a page in this process, and keep what it defined, what it showed and what it said."""

import ast
import contextlib
import io
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from unittest import mock

import jupytext

from epilib.compare import agreement
from epilib.show import formulas, markup

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


@dataclass
class Page:
    name: str
    cells: list
    variables: dict = field(default_factory=dict)  # after the last cell
    values: list = field(default_factory=list)  # whatever a variable held after any cell
    formulas: list = field(default_factory=list)  # those that were shown or compared
    outputs: list = field(default_factory=list)  # as text, without the prose that was typed
    prose: list = field(default_factory=list)  # Markdown, and the sentences typed in cells

    @property
    def code(self):
        return [cell for cell in self.cells if cell.cell_type == "code"]

    @property
    def records(self):
        return self.variables["claims"].records if "claims" in self.variables else {}


@cache
def page(name):
    return run(name, (NOTEBOOKS / f"{name}.py").read_text(encoding="utf-8"))


def chapter(paper):
    return [page(f"{paper}/{path.stem}") for path in sorted((NOTEBOOKS / paper).glob("*.py"))]


def constants(source):
    return [node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant)]


def run(name, text):
    done = Page(name, jupytext.reads(text, "py:percent").cells)
    done.prose += [cell.source for cell in done.cells if cell.cell_type == "markdown"]
    with _watched(done):
        for number, cell in enumerate(done.code):
            *body, last = ast.parse(cell.source).body
            if isinstance(last, ast.Expr):  # a notebook shows its value
                last = ast.parse(f"_ = {ast.unparse(last)}\nif _ is not None: print(_)")
            source = "\n".join(map(ast.unparse, [*body, last]))
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(compile(source, f"{name}, code cell {number}", "exec"), done.variables)
            done.outputs.append(printed.getvalue())
            done.values += [value for key, value in done.variables.items() if key != "__builtins__"]
    return done


@contextlib.contextmanager
def _watched(done):
    typed = {text for cell in done.code for text in constants(cell.source) if isinstance(text, str)}
    typed |= {text.rstrip(".") for text in typed}
    render, typeset, identical = markup.MARKDOWN.renderInline, formulas._TeX.doprint, agreement._identical

    def displayed(forms, raw):
        done.outputs.append("" if "<figure>" in forms["text/html"] else forms["text/plain"])

    def rendered(text):
        """A sentence that was typed is no evidence for the numbers in it."""
        if text in typed:
            done.prose.append(text)
            return ""
        return render(text)

    def shown(printer, formula):
        done.formulas.append(formula)
        return typeset(printer, formula)

    def compared(*sides):
        done.formulas.extend(sides)
        return identical(*sides)

    with (
        mock.patch.dict("os.environ", MPLBACKEND="agg") as environment,
        mock.patch.object(markup, "display", displayed),
        mock.patch.object(markup.MARKDOWN, "renderInline", rendered),
        mock.patch.object(formulas._TeX, "doprint", shown),
        mock.patch.object(agreement, "_identical", compared),
    ):
        environment.pop("VSCODE_PID", None)
        yield
