"""Limits on the size of a paper file and on the time that one computation may take."""

import ctypes
import os
import threading
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from epilib.clocks import Clock, thread_clock
from epilib.errors import TimedOut

FILE_BYTES = 500_000
YAML_DEPTH = 20
YAML_VALUES = 50_000  # counted with every alias written out
FORMULA_CHARACTERS = 20_000
FORMULA_DEPTH = 50  # brackets within brackets
EXPANDED_SIZE = 100_000  # symbols and operations in one formula, with its definitions written out
EXPANDED_DEPTH = 120
EXPONENT = 100  # in x^n
NUMBER_DIGITS = 300  # also the largest power of ten in a number
COMPARTMENTS = 200
EVENTS = 1_000  # in one scenario
STEPS = 10_000_000
STORED_VALUES = 50_000_000  # steps times compartments

READING_SECONDS = 3.5
CLOSED_FORM_SECONDS = 3.0
PROOF_SECONDS = 8.0
SOLVER_SECONDS = 1.0  # for one question to z3
CLAIM_SECONDS = 25.0
RUN_SECONDS = 120.0  # for a claim about a simulation

Value = TypeVar("Value")

_WATCH_SECONDS = 0.05
_turn = threading.RLock()
_striking = threading.Lock()  # while this is held, no limit strikes


class _Expired(BaseException):
    """Not an Exception, so that no library's `except Exception` swallows it."""


def within(seconds: float, task: str, work: Callable[[], Value]) -> Value:
    """Return `work()`, or raise `TimedOut` once this thread has given it `seconds` of processor time.

    That makes a verdict independent of how busy the machine is, and of what other threads do.
    Threads take turns here, as SymPy, mpmath and z3 keep state that all threads share.
    So `work` must not wait for another thread that uses epilib.
    """
    with _turn, thread_clock() as clock:
        return _watched(clock, seconds, task, work)


def in_turn(function: Callable[..., Value]) -> Callable[..., Value]:
    """Make threads take turns in a function, as they do in `within`."""

    @wraps(function)
    def call(*arguments: Any, **options: Any) -> Value:
        with _turn:
            return function(*arguments, **options)

    return call


def _watched(clock: Clock, seconds: float, task: str, work: Callable[[], Value]) -> Value:
    """A watching thread, unlike a signal, works on every platform and outside the main thread."""
    worker = ctypes.c_ulong(threading.get_ident())
    finished = threading.Event()
    deadline = clock() + seconds

    class Expired(_Expired):
        """One class for each call, so that nested limits catch only their own."""

    def watch() -> None:
        while not finished.wait(_WATCH_SECONDS):
            with _striking:
                if not finished.is_set() and clock() > deadline:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Expired))

    try:
        try:
            # Until a new thread runs it bears its parent's id, and an outer limit would strike it instead.
            with _striking:
                threading.Thread(target=watch, daemon=True).start()
            return work()
        finally:
            with _striking:
                finished.set()
    except Expired:
        raise TimedOut(f"{task} took longer than the limit of {seconds:g} s") from None
    finally:
        finished.set()


def _new_turn() -> None:
    """A forked process must not wait for a thread that stayed behind in its parent."""
    global _turn, _striking
    _turn, _striking = threading.RLock(), threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_new_turn)
