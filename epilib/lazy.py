"""Public names that are imported when they are first used."""

import ast
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any


def exports(package: str, file: str) -> Callable[[str], Any]:
    """A module's `__getattr__`, for the names that its file imports under `if TYPE_CHECKING`.

    Editors and type checkers read those imports, so one list serves them and Python.
    """

    @cache
    def sources() -> dict[str, tuple[str, str]]:
        nodes = ast.walk(ast.parse(Path(file).read_text(encoding="utf-8")))
        imports = (node for node in nodes if isinstance(node, ast.ImportFrom))
        return {x.asname or x.name: (node.module or "", x.name) for node in imports for x in node.names}

    def find(name: str) -> Any:
        if name not in sources():
            raise AttributeError(f"module '{package}' has no attribute '{name}'")
        module, original = sources()[name]
        return getattr(import_module(module), original)

    return find
