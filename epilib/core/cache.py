"""Derive a thing once for each model or scenario, which never changes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields
from functools import wraps
from typing import Any, Protocol, TypeVar

from epilib.errors import EpilibError, TimedOut


class HasCache(Protocol):
    @property
    def cache(self) -> dict[Any, Any]: ...


Subject = TypeVar("Subject", bound=HasCache)
Value = TypeVar("Value")

_attempt: ContextVar[object] = ContextVar("attempt", default=None)


def cached(derive: Callable[[Subject], Value]) -> Callable[[Subject], Value]:
    """Keep the result in the subject's own cache. A failure is kept too, as it may be slow.

    A failure for lack of time is kept only for the attempt that met it: see `new_attempt`.
    """

    @wraps(derive)
    def recall(subject: Subject) -> Value:
        cache, in_this_attempt = subject.cache, (derive, _attempt.get())
        if derive not in cache and in_this_attempt not in cache:
            try:
                cache[derive] = derive(subject)
            except EpilibError as error:
                cache[in_this_attempt if _timed_out(error) else derive] = error
        found = cache[derive if derive in cache else in_this_attempt]
        if isinstance(found, EpilibError):
            raise found.with_traceback(None)
        return found

    return recall


@contextmanager
def new_attempt() -> Iterator[None]:
    """Within this, whatever ran out of time before is tried again, once. Each check of a paper is one."""
    token = _attempt.set(object())
    try:
        yield
    finally:
        _attempt.reset(token)


def _timed_out(error: BaseException | None) -> bool:
    """Whether an error is a time-out, or was raised in answer to one."""
    return error is not None and (isinstance(error, TimedOut) or _timed_out(error.__context__))


def without_caches(subject: Any) -> dict[str, Any]:
    """A dataclass's `__getstate__`: its fields cross to another process, and what was derived stays."""
    return {field.name: getattr(subject, field.name) for field in fields(subject)}
