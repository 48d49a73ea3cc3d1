"""The command line. Whatever needs SymPy is imported within a command, so that `--help` is quick."""

import gc
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from epilib.errors import EpilibError

_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000  # algebra makes many objects and few cycles


class _Refusal(click.ClickException):
    exit_code = 2


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except EpilibError as error:
        lines = [_printable(str(each)) for each in getattr(error, "errors", [error])]
        raise _Refusal("\nError: ".join(lines)) from None


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="epilib")
def main() -> None:
    """Check what a paper on a compartmental disease model prints against its own equations."""
    for stream in sys.stdout, sys.stderr:
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a terminal may have no Greek


@main.command()
@click.argument("sources", nargs=-1, metavar="[PAPER_OR_FILE]...")
@click.option("--json", "as_json", is_flag=True, help="Print JSON instead of text.")
@click.option("--strict", is_flag=True, help="Exit with status 1 if a claim differs.")
def check(sources: tuple[str, ...], as_json: bool, strict: bool) -> None:
    """Judge the claims of paper files, or of the bundled papers."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from epicheck import parallel, terminal
    from epicheck.loading import loading

    with _refusing():
        papers = [loading.load(source) for source in sources or loading.bundled()]
        reports = []
        for report in parallel.reports(papers):
            reports.append(report)
            if not as_json:
                terminal.print_report(report)
    if as_json:
        click.echo(json.dumps({"papers": [each.to_json() for each in reports]}, indent=2))
    if strict and any(result.verdict == "differs" for each in reports for result in each.counted):
        sys.exit(1)


@main.command()
@click.argument("source", metavar="PAPER_OR_FILE")
@click.argument("scenario")
def sbml(source: str, scenario: str) -> None:
    """Print a scenario as SBML Level 3."""
    from epicheck.loading.loading import load
    from epilib.sbml import to_sbml

    with _refusing():
        click.echo(to_sbml(load(source), scenario).encode())


@main.command()
@click.argument("name")
@click.option("--from", "source", metavar="FILE", help="Take the model from LaTeX, pasted text or SBML.")
def new(name: str, source: str | None) -> None:
    """Write a commented paper file and starter notebooks. No file is overwritten."""
    from epicheck.starter import contents_entry, create, is_checkout

    text, advice = "", list[str]()
    with _refusing():
        if source is not None:
            from epicheck.starter.drafts import draft

            text, advice = draft(Path(source))
        paths = [path.relative_to(Path.cwd()) for path in create(name, Path.cwd(), text)]
    click.echo("\n".join(f"wrote {path}" for path in paths))
    if advice:
        click.echo("\n" + "\n".join(map(_printable, advice)))
    task = "Add the paper's claims to" if text else "Type the paper into"
    click.echo(f"\n{task} {paths[0]}, and run: epilib check {paths[0]}")
    if is_checkout(Path.cwd()):
        click.echo(
            f"To put its chapter into the book, add this to the parts of _toc.yml:\n\n{contents_entry(name)}"
        )
