"""The errors and notes about a file, each with its line. Reading goes on after an error."""

from collections.abc import Iterator
from contextlib import contextmanager

from epicheck.names import Names
from epilib.core.names import ascii_name
from epilib.errors import InputError, InputErrors

Path = tuple[str | int, ...]

_MOST_ERRORS = 50


class PlacedError(InputError):
    """An error whose message starts with its file and line."""

    line: int
    path: Path
    problem: str


class Places:
    def __init__(self, name: str) -> None:
        self.name = name
        self.names = Names()
        self.lines: dict[Path, int] = {}
        self.errors: list[PlacedError] = []
        self.notes: list[str] = []
        self.spoilt: set[Path] = set()  # entries that lack a part, in which further errors may be false

    def line(self, path: Path) -> int:
        known = (self.lines[path[:end]] for end in range(len(path), 0, -1) if path[:end] in self.lines)
        return next(known, 1)

    def rename(self, path: Path, key: str) -> None:
        """Let another key lead to the lines of an entry."""
        within = {old: line for old, line in self.lines.items() if old[: len(path)] == path}
        self.lines |= {(*path[:-1], key, *old[len(path) :]): line for old, line in within.items()}

    def error(self, path: Path, message: str, line: int = 0) -> PlacedError:
        place = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key[:60]}" for key in path)
        place = f" ({place.lstrip('.')})" if path else ""
        line = line or self.line(path)
        error = PlacedError(f"{self.name}, line {line}{place}: {message}")
        error.line, error.path, error.problem = line, path, message
        return error

    def note(self, path: Path, message: str) -> None:
        self.notes.append(f"Line {self.line(path)}: {message}.")

    def remarks(self) -> tuple[str, ...]:
        """How the file was read, wherever its writer could have meant something else."""
        products = [f"{word} as {'*'.join(parts)}" for word, parts in self.names.products.items()]
        glued = [f"Products without signs are read thus: {', '.join(products)}."] if products else []
        return tuple(dict.fromkeys([*glued, *self.notes]))

    def report(self, error: PlacedError) -> None:
        """Keep an error for `finish`, unless it is known already or may follow from another."""
        is_new = all((old.line, old.problem) != (error.line, error.problem) for old in self.errors)
        is_sure = not any(error.path[: len(path)] == path for path in self.spoilt)
        if is_new and is_sure and len(self.errors) < _MOST_ERRORS:
            self.errors.append(error)

    def finish(self) -> None:
        """Raise every error so far, if there is one."""
        errors = sorted(self.errors, key=lambda error: error.line)
        if errors:
            raise InputErrors(errors) from None

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Give the place to any error raised within, unless it has one, and to any note."""
        try:
            yield
        except (PlacedError, InputErrors):
            raise
        except InputError as error:
            keys = [known[-1] for known in self.lines if error.key and known[:-1] == path]
            keys = [key for key in keys if ascii_name(str(key)) == error.key]
            raise self.error((*path, *keys[:1]), str(error)) from None
        finally:
            while self.names.notes:
                self.note(path, self.names.notes.pop(0))

    @contextmanager
    def collecting(self, *path: str | int) -> Iterator[None]:
        """As `at`, but an error is kept for `finish`, and only ends the block."""
        try:
            with self.at(*path):
                yield
        except PlacedError as error:
            self.report(error)
