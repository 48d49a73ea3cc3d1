"""The ways in which reading a paper, or settling a claim, can fail."""

import os
from collections.abc import Sequence


def raises_failures() -> bool:
    """Whether an unforeseen failure is raised, as it is in the tests, and not made an `undecided` verdict."""
    return bool(os.environ.get("EPILIB_RAISE"))


class EpilibError(Exception):
    """The base of every error that epilib raises on purpose."""


class InputError(EpilibError, ValueError):
    """The input is wrong or beyond the limits. The message names the place and the remedy."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key  # the setting at fault, from which a reader of files finds the line


class InputErrors(InputError):
    """Everything that is wrong with one file. The message has a line for each."""

    def __init__(self, errors: Sequence[InputError]) -> None:
        super().__init__("\n".join(map(str, errors)))
        self.errors = tuple(errors)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return InputErrors, (self.errors,)


class NotCheckable(EpilibError):
    """The paper lacks what the computation needs. The message says what."""


class Undecided(EpilibError):
    """The computation could not be finished within our limits. The message says why."""


class TimedOut(Undecided):
    """A time limit ran out. That is no fact about the model: a faster machine may finish."""

    strikes = 0  # how often so far, by which a cache tells what one may have touched

    def __init__(self, message: str) -> None:
        super().__init__(message)
        TimedOut.strikes += 1


class Absent(EpilibError):
    """The quantity is shown not to exist, such as the endemic state of a closed SIR model."""
