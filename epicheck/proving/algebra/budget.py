"""The work that one claim may take, whichever strategies spend it. It is counted, and so alike everywhere.

No step may take more than a share of what is left, so the longest polynomials are refused first. Nor may a
search that can swell, so that the strategies after it still have their turn.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache, partial, wraps
from typing import Any, TypeVar

from epilib.core.cache import recall
from epilib.errors import TimedOut, Undecided

Value = TypeVar("Value")

TERM_PRODUCTS = 2_000_000
SOLVER_EFFORT = 300_000  # z3's own count of steps, for one question
GLANCE = 20_000  # for a question that is worth asking only if the answer comes soon
OPEN_QUESTIONS = 3
TERM = 100  # products that take as long as writing a term as a formula, or reading it
_STEP_SHARE, _SEARCH_SHARE = 1 / 4, 2 / 5
_SHORT_SEARCH = 40_000  # products that a search is always given, and always leaves
_SHORT_STEP = 2_000  # products in a step that may take the last of it


class TooLong(Undecided):
    """A polynomial has too many terms to work with."""


class Spent(TooLong, TimedOut):
    """It has too many for what is left of the budget."""


@dataclass(eq=False)
class Budget:
    products: int = TERM_PRODUCTS  # of two terms, or other work that takes as long
    held_back: int = 0  # from the search at hand
    solver_steps: int = OPEN_QUESTIONS * SOLVER_EFFORT  # in questions that z3 leaves open
    unsolved: set[object] = field(default_factory=set)  # the systems on which elimination has failed


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


@contextmanager
def new_budget() -> Iterator[None]:
    token = _current.set(Budget())
    try:
        yield
    finally:
        _current.reset(token)


def current() -> Budget:
    return _current.get() or Budget()


def spend(products: int) -> None:
    """Pay for a step before it is taken."""
    budget = current()
    if products > min(budget.products, max(_SHORT_STEP, _STEP_SHARE * (budget.products + budget.held_back))):
        raise Spent("its formulas grew too long for the work that one claim may take")
    budget.products -= products


@contextmanager
def portion() -> Iterator[None]:
    """Within this, only a share of the budget is there to be spent."""
    budget = current()
    granted = max(int(_SEARCH_SHARE * budget.products), _SHORT_SEARCH)
    kept = budget.products - granted
    budget.products, budget.held_back = granted, budget.held_back + kept
    try:
        yield
    finally:
        budget.products = max(budget.products + kept, _SHORT_SEARCH)
        budget.held_back -= kept


def affordable(effort: int) -> int:
    return effort if current().solver_steps > 0 else 0


def recalled(cache: dict[Any, Any], key: Any, derive: Callable[[], Value]) -> Value:
    """What a limit may have touched is kept for this claim alone: the next has a budget of its own."""
    return recall(cache, key, derive, _current.get())


def remembered(derive: Callable[..., Value]) -> Callable[..., Value]:
    """The same for a function, by its arguments."""
    cache_for: Callable[..., dict[Any, Any]] = lru_cache(maxsize=5000)(lambda *_, **__: {})

    @wraps(derive)
    def once(*arguments: Any, **named: Any) -> Value:
        return recalled(cache_for(*arguments, **named), derive, partial(derive, *arguments, **named))

    return once
