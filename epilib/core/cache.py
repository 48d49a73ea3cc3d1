"""Derive a thing once for each model or scenario, which never changes."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields
from functools import partial, wraps
from typing import Any, TypeVar

from epilib.errors import EpilibError, TimedOut

Subject = TypeVar("Subject")
Value = TypeVar("Value")

attempt: ContextVar[object] = ContextVar("attempt", default=None)


def recall(cache: dict[Any, Any], key: Hashable, derive: Callable[[], Value], scope: object = None) -> Value:
    """What `derive` returns or raises, worked out once.

    If a limit struck on the way, the outcome is kept only for this attempt, or for the `scope` given.
    """
    for_now, strikes = (key, scope or attempt.get()), TimedOut.strikes
    if key not in cache and for_now in cache:
        TimedOut.strikes += 1  # whatever is built on it does not last either
    elif key not in cache:
        try:
            found: Any = derive()
        except EpilibError as error:
            found = error
        cache[key if TimedOut.strikes == strikes else for_now] = found
    found = cache[key if key in cache else for_now]
    if isinstance(found, EpilibError):
        raise found.with_traceback(None)
    return found


def cached(derive: Callable[[Subject], Value]) -> Callable[[Subject], Value]:
    """Keep the outcome in the subject's own `cache`."""

    @wraps(derive)
    def once(subject: Any) -> Value:
        return recall(subject.cache, derive, partial(derive, subject))

    return once


@contextmanager
def new_attempt() -> Iterator[None]:
    """Within this, whatever ran out of time before is tried again, once. Each check of a paper is one."""
    token = attempt.set(object())
    try:
        yield
    finally:
        attempt.reset(token)


def without_caches(subject: Any) -> dict[str, Any]:
    """A dataclass's `__getstate__`: its fields cross to another process, and what was derived stays."""
    return {field.name: getattr(subject, field.name) for field in fields(subject)}
