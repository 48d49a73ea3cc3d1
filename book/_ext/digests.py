"""Hashes, by which the build tells what has changed."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path


def files(folder: Path) -> list[Path]:
    """List the files under a folder, but for hidden ones and bytecode."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(part.startswith(".") or part == "__pycache__" for part in path.relative_to(folder).parts)
    )


def digest(value: object) -> str:
    """Hash anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def digest_files(root: Path, paths: Iterable[Path]) -> str:
    """Hash the names and contents of files."""
    return digest({p.relative_to(root).as_posix(): hashlib.sha256(p.read_bytes()).hexdigest() for p in paths})
