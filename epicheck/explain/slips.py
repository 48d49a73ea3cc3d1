"""The single slips that a scenario's values allow, and those in copying out a result."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import combinations
from math import floor, log10, remainder
from typing import NamedTuple

import sympy as sp

from epicheck.numbers import Number, read_number
from epicheck.paper import Paper
from epilib.core.model import Scenario, State, is_assumed


class Slip(NamedTuple):
    cost: float  # the simplest is the least, and the whole part is its class
    change: str
    words: str
    values: dict[str, str] = {}  # inputs, as decimals or fractions
    formulas: State = {}  # in the place of derived quantities
    copied: bool = False  # it happened to the result, on its way into print


def inputs(scenario: Scenario) -> dict[str, float]:
    return {name: float(value) for name, value in (scenario.parameters | scenario.initial).items()}


def with_values(scenario: Scenario, values: Mapping[str, str]) -> Scenario:
    new = {name: sp.Rational(value) for name, value in values.items()}
    initial = {name: new.pop(name) for name in scenario.initial if name in new}
    return scenario.replace(parameters=new, initial=initial) if values else scenario


def as_printed(scenario: Scenario, name: str) -> Number | None:
    """An input's digits, unless it was given as a formula or has been replaced since."""
    number = read_number(scenario.as_printed.get(name, ""))
    return number if number and number.value == (scenario.parameters | scenario.initial)[name] else None


def spell(paper: Paper, scenario: Scenario, name: str) -> str:
    return paper.names.spell(name) + "(0)" * (name in scenario.initial)


def value_slips(paper: Paper, scenario: Scenario, names: Iterable[str], quick: bool) -> Iterator[Slip]:
    """Each changed value once, by the simplest slip that gives it. `quick` leaves out the many unlikely."""
    given = inputs(scenario)
    printed = [name for name in given if not is_assumed(scenario, name)]  # a value of ours holds no slip
    spelt = {name: spell(paper, scenario, name) for name in names if name in printed}
    for name, symbol in spelt.items():
        seen, old = {f"{given[name]:.12g}"}, f"{given[name]:.12g}"
        for cost, value, how in sorted(_other_values(paper, scenario, name, quick), key=lambda s: s[0]):
            if (new := value if isinstance(value, str) else f"{value:.12g}") not in seen:
                seen.add(new)
                words = f"{symbol} = {new} was used in place of {old} ({how})"
                yield Slip(cost, f"{symbol} = {new}", words, {name: new})
    for x, y in combinations(printed, 2):
        alike = (x in scenario.initial) == (y in scenario.initial)
        if alike and given[x] != given[y] and (x in spelt or y in spelt):
            both = " and ".join(sorted(spell(paper, scenario, name) for name in (x, y)))
            values = {x: repr(given[y]), y: repr(given[x])}
            yield Slip(2.0, f"the values of {both} exchanged", f"the values of {both} were exchanged", values)
    for other in paper.scenarios.values():
        values = {x: repr(v) for x, v in inputs(other).items() if x in spelt and v != given[x]}
        if len(values) > 1:
            change = f"the values of {', '.join(spelt[x] for x in values)} from {other.label}"
            yield Slip(1.9, change, f"{change} were used", values)


def _other_values(
    paper: Paper, scenario: Scenario, name: str, quick: bool
) -> Iterator[tuple[float, float | str, str]]:
    value, number = inputs(scenario)[name], as_printed(scenario, name)
    for other in paper.scenarios.values():
        if name in other.parameters or name in other.initial:
            new = float((other.parameters | other.initial)[name])
            tenfold = new * value > 0 and abs(remainder(log10(new / value), 1)) < 1e-12
            yield 1.0, new, "a power of ten, and " * tenfold + "a value that the paper uses elsewhere"
    for power in range(1, 3 if quick else 7):
        cost = 1 + power / 10 if power < 4 else 3.7
        yield from ((cost, value * 10.0**k, "a power of ten") for k in (-power, power))
    if number and value > 0:
        whole = round(1 / value)
        if whole > 1 and 0 < abs(1 / whole - value) * (1 - 1e-9) - 1e-15 <= number.unit / 2:
            yield 1.8, f"1/{whole}", "which is that value rounded for print"
        yield from retyped(value, number, mistyped=not quick)
    for digits in range(1, 4) if value else ():
        yield 2.4, float(f"{value:.{digits}g}"), "rounded"
    size = floor(log10(abs(value))) if value else -2
    for power in range(size - 1, size + 2) if not quick else [size]:
        for tenths in range(10, 100, 10 if quick else 1):
            yield 4.0 if tenths % 10 else 3.0, tenths * 10.0 ** (power - 1), "another round value"
    yield 3.8, 0.0, "left out"


def retyped(value: float, number: Number, mistyped: bool = False) -> Iterator[tuple[float, float, str]]:
    """What becomes of a value, written to the last digit of `number`, by one slip of the finger."""
    places = -round(log10(number.unit))
    text, sign = f"{Decimal(abs(value)):.{max(places, 0)}f}", -1 if value < 0 else 1
    shift = min(0, floor(log10(abs(value)))) if value else 0
    digits = [k for k, letter in enumerate(text) if letter != "."][max(0, -shift - 1) :][:20]
    for i, j in zip(digits, digits[1:], strict=False):
        swapped = text[:i] + text[j] + text[i + 1 : j] + text[i] + text[j + 1 :]
        yield 2.1, sign * float(swapped), "two digits swapped"
    for i in digits if len(digits) > 1 else ():
        yield 2.2, sign * float(text[:i] + text[i + 1 :]), "a digit dropped"
    for i in digits if mistyped else ():
        yield 4.1, sign * float(text[:i] + text[i] + text[i:]), "a digit doubled"
        for digit in "0123456789":
            yield 4.1, sign * float(text[:i] + digit + text[i + 1 :]), "a digit mistyped"


def copying_slips(value: float, number: Number | None) -> Iterator[tuple[float, float, str]]:
    """What becomes of a result on its way into print."""
    yield 1.5, -value, "the sign is reversed"
    for k in 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6:
        yield 1.6 if abs(k) < 4 else 3.75, value * 10.0**k, f"the result is off by a power of ten, 10^{k}"
    if number and number.digits > 2:
        longer = Number("", number.value, number.unit / 10, number.digits + 1)
        for wanted, digits in ("two digits swapped", number), ("a digit dropped", longer):
            for cost, new, how in retyped(value, digits):
                if how == wanted:
                    yield cost + 0.25, new, f"the result was copied with {how}"
        for step in -float(number.unit), float(number.unit):
            yield 2.45, value + step, "the last digit is off by one, as from rounding along the way"
    for factor in (float(f"{tenths}e{power}") for power in (-2, -1, 0) for tenths in range(11, 100)):
        yield 5.5, value * factor, f"the result was multiplied by {factor:g}"
        yield 5.5, value / factor, f"the result was divided by {factor:g}"
