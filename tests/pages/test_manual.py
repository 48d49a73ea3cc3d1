"""The manual's examples run, and its figures on limits are the code's."""

import json
import re
import shlex
from pathlib import Path

from click.testing import CliRunner

import epilib
from epicheck.cli import main
from epicheck.reading import schema
from epicheck.reading.schema import ClaimEntry, PaperEntry
from epilib import limits

MANUAL = Path(__file__).parents[2] / "book" / "manual"


def page(name):
    return (MANUAL / f"{name}.md").read_text(encoding="utf-8")


def examples(name, language):
    found = re.findall(rf"(?s)```{language}\n(.*?)```", page(name))
    assert found
    return found


def test_the_paper_file_example_reproduces():
    report = epilib.check(epilib.loads(examples("paper-file", "yaml")[0]))
    assert (report.counts["reproduced"], report.warnings) == (3, [])


def test_the_pasted_example_reproduces():
    assert epilib.check(epilib.loads(examples("pasting", "yaml")[0])).counts["reproduced"] == 3


def test_every_key_of_a_paper_file_is_documented():
    entries = PaperEntry, schema.ModelEntry, schema.ScenarioEntry, ClaimEntry
    keys = {field.alias or key for entry in entries for key, field in entry.model_fields.items()}
    assert {key for key in keys if not re.search(f"`{key}`|(?m:^{key}:)", page("paper-file"))} == set()


def test_the_python_examples_run():
    for name in "python", "comparing", "checking", "sbml":
        exec("\n".join(examples(name, "python")), {})


def test_the_readme_example_prints_what_it_says(capsys, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    [example] = examples("../../README", "python")
    exec(example, {})
    assert f"# {capsys.readouterr().out}" in example


def test_the_commands_run_and_every_json_key_is_documented(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outputs = {}
    for line in "".join(examples("commands", "console")).splitlines():
        result = CliRunner().invoke(main, shlex.split(line.removeprefix("$ epilib ")))
        assert result.exit_code == 0, line
        outputs["--json" in line] = result.stdout
    (paper,) = json.loads(outputs[True])["papers"]
    assert {key for key in paper | paper["claims"][0] if f"`{key}`" not in page("commands")} == set()


def test_the_limits_are_those_in_force():
    stated = [
        float(figure.replace(",", "")) for figure in re.findall(r"\| ([\d,.]+)[a-z ]*\|\n", page("limits"))
    ]
    assert stated == [value for name, value in vars(limits).items() if re.fullmatch("[A-Z][A-Z_]+", name)]
