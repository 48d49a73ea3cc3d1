"""Whether a printed number, formula, matrix or shape agrees with a computed one."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import sympy as sp

from epilib.compare.printed import worked_out
from epilib.core.typed import by_name, exact
from epilib.errors import InputError, Undecided

CUT_OFF_FROM = 3  # digits: a shorter number must be rounded
OVERLOOKED = 0.05  # of a curve's size: a smaller movement may go unmentioned
NOISE = 1e-9  # of a curve's size
LEVEL_STRETCH = 10  # "and then constant" is about the last tenth of a curve

Place = tuple[Any, ...]  # of an entry: () for a single value, (row, column) in a matrix


def agrees(printed: Any, computed: Any, within: Any = None) -> bool:
    """Whether a printed result equals a computed one.

    Args:
        printed: A formula; a number as text, such as "0.0260"; or a list, dict or matrix of these.
        computed: The same, with any real numbers.
        within: The largest gap allowed between numbers. Without it, the computed number must round
            to the printed one or, from three digits on, be cut off to it.
    """
    return not differences(printed, computed, within)


def differences(printed: Any, computed: Any, within: Any = None) -> list[Place]:
    """The places of the entries that differ."""
    left, right = entries(printed), entries(computed)
    is_alike = left.keys() <= right.keys() if isinstance(printed, Mapping) else left.keys() == right.keys()
    if not left or not is_alike:
        raise InputError(f"{printed} and {computed} cannot be compared entry by entry: give them one layout")
    return [place for place in left if not _agrees(left[place], right[place], within)]


def entries(value: Any) -> dict[Place, Any]:
    """The single values within a list, dict or matrix, by place."""
    parts: list[tuple[Any, Any]]
    if isinstance(value, Mapping):
        parts = [(str(key), item) for key, item in value.items()]
    elif isinstance(value, list | tuple | sp.MatrixBase) or np.ndim(value):
        parts = list(enumerate(value.tolist() if hasattr(value, "tolist") else value))
    else:
        return {(): value}
    return {(key, *place): item for key, part in parts for place, item in entries(part).items()}


def _agrees(printed: Any, computed: Any, within: Any) -> bool:
    if isinstance(printed, float | sp.Float):
        raise InputError(f'give the printed number as text, "{printed}", so that its digits are kept')
    printed, computed = worked_out([printed, computed], {})
    if isinstance(printed, str):
        return _rounds_to(printed, computed, within)
    if within is not None:
        return bool(abs(exact(computed) - exact(printed)) <= exact(within))
    if isinstance(computed, float | sp.Float) and printed == 0 and exact(computed) != 0:
        raise InputError(f"{computed} may be a rounded 0: give `within`")
    return _identical(printed, computed)


def _rounds_to(printed: str, computed: Any, within: Any) -> bool:
    text = printed.replace("−", "-")
    if not re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", text):
        raise InputError(f"'{printed}' is no number: write it with a decimal point, as in 1.65 or 7.1e-8")
    _, digits, exponent = Decimal(text).as_tuple()
    value, unit = exact(Decimal(text)), sp.Integer(10) ** exponent
    gap = exact(computed, "the computed value") - value
    if within is not None:
        return bool(abs(gap) <= exact(within))
    if value == 0 and unit == 1 and gap != 0:
        raise InputError("a bare 0 has no digits to round to: give `within`")
    is_cut_off = len(digits) >= CUT_OFF_FROM and 0 <= gap * sp.sign(value) < unit
    return bool(abs(gap) <= unit / 2 or is_cut_off)


def _identical(printed: Any, computed: Any) -> bool:
    """`cancel` decides between rational functions. Under a root or a logarithm, symbols are positive."""
    if isinstance(computed, str | bool | None) or isinstance(printed, bool | None):
        raise InputError(f"{printed!r} and {computed!r} are not both formulas: use `holds` for a statement")
    left, right = (sp.nsimplify(side, rational=True) for side in (printed, computed))
    if sp.Tuple(left, right).has(sp.nan, sp.zoo, sp.oo, -sp.oo):
        raise InputError(f"{printed} or {computed} has no value, so they cannot be compared")
    symbols = by_name(left.free_symbols | right.free_symbols)
    difference = sp.cancel(sp.together(left - right))
    if difference.is_Rational or difference.free_symbols and difference.is_rational_function():
        return bool(sp.expand(sp.numer(difference)) == 0)
    point = {x: sp.Rational(k + 2, 2 * k + 7) for k, x in enumerate(sp.ordered(symbols.values()))}
    gap = difference.xreplace(point).evalf(30, chop=1e-25)
    if gap.is_real and gap != 0 and all(sp.check_assumptions(value, x) for x, value in point.items()):
        return False
    positive = {x: sp.Dummy(positive=True) for x in point if x.is_real is None}
    if sp.simplify(difference.xreplace(positive)) != 0:
        raise Undecided(f"cannot tell whether {difference} is zero: simplify it first")
    return True


def movements(curve: Any, within: float | None = None) -> list[str]:
    """What a curve does, such as `["rises", "falls"]`, without movements under `within` or 5% of its size."""
    return _descriptions(curve, within)[-1]


def has_shape(words: Sequence[str], curve: Any, within: float | None = None) -> bool:
    """Whether the words name the curve's movements in order. Small ones may be named or left out."""
    if not words or not set(words) <= {"rises", "falls", "constant"} or "constant" in words[1:-1]:
        raise InputError(f"{words} is no shape: list 'rises' and 'falls', with 'constant' only at an end")
    moves = [word for word in words if word != "constant"] or ["constant"]
    if moves == list(words):
        return moves in _descriptions(curve, within)
    stretches = np.array_split(np.asarray(curve, float), LEVEL_STRETCH)
    level = [
        np.ptp(stretches[end]) <= _margin(curve, within) / 2 for end in (0, -1) if words[end] == "constant"
    ]
    return all(level) and moves in _descriptions(curve, within)


def _margin(curve: Any, within: float | None) -> float:
    return float(OVERLOOKED * np.abs(curve).max() if within is None else within)


def _descriptions(curve: Any, within: float | None) -> list[list[str]]:
    """The movements that are left as the smallest is taken out, again and again, up to the margin."""
    values = np.asarray(curve, float)
    if values.ndim != 1 or len(values) < 2 or not np.isfinite(values).all():
        raise InputError("a curve is a list of two or more finite numbers, such as run['I']")
    noise, margin = NOISE * np.abs(values).max(), _margin(values, within)
    values = values[np.r_[True, np.diff(values) != 0]]
    rising = np.diff(values) > 0
    turns, found = list(values[np.r_[True, rising[1:] != rising[:-1], True][: len(values)]]), []
    while len(turns) > 1:
        changes = np.diff(turns)
        smallest = int(np.abs(changes).argmin())
        if abs(changes[smallest]) > min(noise, margin):
            found.append(["rises" if change > 0 else "falls" for change in changes])
        if abs(changes[smallest]) > margin:
            return found
        if smallest in (0, len(changes) - 1):
            del turns[-1 if smallest else 0]
        else:
            del turns[smallest : smallest + 2]
    return [*found, ["constant"]]
