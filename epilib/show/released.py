"""A plot or the explorer may be given a paper first. The checker then looks up what is named in it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import epilib.show


def also_after_a_paper(display: Callable[..., None]) -> Callable[..., None]:
    @wraps(display)
    def call(*arguments: Any, paper: Any = None, **named: Any) -> None:
        if arguments and hasattr(arguments[0], "scenarios"):
            paper, arguments = arguments[0], arguments[1:]
        if paper is None:
            return display(*arguments, **named)
        return epilib.show._of_paper(display, paper, *arguments, **named)

    return call
