import json
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from epicheck.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)


@pytest.fixture
def file(run, tmp_path):
    assert run("new", "mine").exit_code == 0
    return tmp_path / "mine" / "mine.yml"


def test_json(run, file):
    (paper,) = json.loads(run("check", str(file), "--json", "--strict").stdout)["papers"]
    assert (paper["id"], paper["R0"], paper["warnings"]) == ("mine", "beta*mu/((gamma + mu)*(mu + v))", [])
    assert {claim["verdict"] for claim in paper["claims"]} == {"reproduced"}
    assert (paper["claims"][1]["computed"], paper["claims"][1]["explanations"]) == (
        pytest.approx(30 / 11),
        [],
    )


def test_a_changed_number_differs_and_fails_only_under_strict(run, file):
    file.write_text(file.read_text("utf-8").replace("printed: 2.73", "printed: 2.83"), "utf-8")
    result = run("check", str(file))
    first = result.stdout.split("\n\n")[1].splitlines()[0]
    assert (result.exit_code, first) == (0, "differs  r0-value (Table 1): printed 2.83, computed 2.72727")
    assert run("check", str(file), "--strict").exit_code == 1


def test_a_label_stays_text(run, file):
    file.write_text(file.read_text("utf-8").replace("Table 1", '"[bold]<b>$|\\e[2J"'), "utf-8")
    assert "[bold]<b>$| [2J" in run("check", str(file)).stdout


@pytest.mark.parametrize(
    "arguments", [["check", "none.yml"], ["check", "."], ["sbml", "rohmah", "none"], ["new", "../x"]]
)
def test_bad_input_exits_with_2(run, arguments):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert arguments[-1] in result.stderr


def test_new_never_overwrites(run, file):
    file.unlink()
    (file.parent / "findings.py").write_text("mine")
    assert run("new", "mine").exit_code == 2
    assert (file.exists(), (file.parent / "findings.py").read_text()) == (False, "mine")


@pytest.mark.parametrize("page", ["model", "threshold", "simulation", "findings"])
def test_the_starter_notebooks_run(file, page, capsys):
    runpy.run_path(str(file.with_name(f"{page}.py")))
    assert capsys.readouterr().out


def test_new_in_a_checkout_joins_the_other_papers(run, tmp_path):
    (tmp_path / "epilib" / "papers").mkdir(parents=True)
    (tmp_path / "_toc.yml").touch()
    assert "{file: notebooks/mine/findings" in run("new", "mine").stdout
    assert (tmp_path / "epilib" / "papers" / "mine.yml").is_file()
    assert 'epilib.load("mine")' in (tmp_path / "notebooks" / "mine" / "model.py").read_text("utf-8")
    settings = Path(__file__).parents[2] / "notebooks" / "ruff.toml"  # or the chapter would fail `make test`
    for command in ["check"], ["format", "--check"]:
        subprocess.run(
            [sys.executable, "-m", "ruff", *command, "--config", settings, "notebooks"], check=True
        )


def test_help_imports_no_sympy():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "epilib", "--help"], capture_output=True, text=True
    )
    assert "Usage: epilib" in result.stdout
    assert "click" in result.stderr
    assert "sympy" not in result.stderr
