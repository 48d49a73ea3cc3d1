"""Where a page disagrees with its paper file, or with the checker's verdicts on that file."""

import cmath
import zlib
from contextlib import suppress
from decimal import Decimal

import sympy as sp

import epilib
from epicheck.numbers import Number
from epicheck.paper import FORMULA_KINDS, STATES
from epilib.compare.agreement import entries
from epilib.compare.printed import worked_out
from epilib.running.simulation import Run

TOLERANCE = 1e-6  # between the two routes' values, relative


def arbitrary(name):
    """A value for a symbol, the same for S0 and S_0."""
    return 0.1 + zlib.crc32(name.replace("_", "").encode()) / 2**32


def value(formula, meanings=None):
    """A formula's value at one arbitrary point, with `meanings` put in by name."""
    formula, meanings = sp.S(formula), meanings or {}
    point = {
        x: value(meanings[x.name], {name: f for name, f in meanings.items() if name != x.name})
        if x.name in meanings
        else arbitrary(x.name)
        for x in formula.free_symbols
    }
    return complex(formula.xreplace({x: sp.S(number) for x, number in point.items()}))


def model_faults(page, paper, prefix=""):
    """Models and scenarios are matched by name: `used` in a chapter, and `rohmah:used` elsewhere."""
    readings = {prefix + name: model for name, model in ({"model": paper.model} | paper.readings).items()}
    filed = {prefix + name: scenario for name, scenario in paper.scenarios.items()}
    held = [
        x for item in page.values for x in (entries(item).values() if type(item) in (dict, list) else [item])
    ]
    held += [x.scenario for x in held if isinstance(x, Run)]
    models = {x for x in held if isinstance(x, epilib.Model)}
    scenarios = {x for x in held if isinstance(x, epilib.Scenario)}
    models = [model for model in models | {s.model for s in scenarios} if model.name in readings]
    if not models and not prefix:
        yield "it states no model with the name of a reading in the paper file"
    for model in models:
        if not _same_equations(model, readings[model.name]):
            yield f"the model '{model.name}' is\n{model}\nbut the file has\n{readings[model.name]}"
    for scenario in scenarios:
        if theirs := filed.get(scenario.name):
            if not _same_equations(scenario.model, theirs.model):
                yield f"the scenario '{scenario.name}' has not the equations of '{theirs.model.name}'"
            names = {*scenario.parameters, *map(str, theirs.model.parameters)}
            ours = {name: scenario.parameters.get(name) for name in names & theirs.parameters.keys()}
            if not ours.items() <= theirs.parameters.items():
                yield f"'{scenario.name}' has {ours}, not {theirs.parameters}"
            for key in ("initial", "start", "until", "method", "step", "events") if scenario.initial else ():
                if getattr(scenario, key) != getattr(theirs, key):
                    yield f"'{theirs.name}' has {key} = {getattr(scenario, key)}, not {getattr(theirs, key)}"


def _same_equations(ours, theirs):
    ours = ours.plain
    same_rates = ours.rates.keys() == theirs.rates.keys() and all(
        sp.cancel(ours.rates[x] - rate) == 0 for x, rate in theirs.rates.items()
    )
    return same_rates and (not ours.infected or {*ours.infected} == {*theirs.infected})


def claim_faults(record, result, paper):
    claim = result.claim
    if record.verdict != result.verdict:
        yield f"the page finds '{record.verdict}', and the checker '{result.verdict}'"
    if record.ours != (claim.role == "remark"):
        yield f"`ours` is {record.ours}, and its role in the file is '{claim.role}'"
    is_grave = result.effect == epilib.Effect.CONCLUSION
    if not record.ours and not result.repeats and (record.effect == "conclusion") != is_grave:
        yield f"its effect is '{record.effect}' on the page, and '{result.effect}' for the checker"
    if claim.lacks or claim.kind not in (*FORMULA_KINDS, "shape"):
        return
    if record.printed is None:
        if claim.role != "remark" and len(entries(claim.printed)) == len(entries(result.computed)):
            yield "the page does not set the printed result beside its own"
    elif claim.kind == "shape":
        if (record.printed, _margin(record.within)) != (claim.printed, _margin(claim.tolerance)):
            yield f"it has {record.printed} within {record.within}, not {claim.printed}, {claim.tolerance}"
    else:
        yield from _value_faults(record, result, paper)


def _margin(within):
    return None if within is None else round(float(within), 12)


def _value_faults(record, result, paper):
    claim = result.claim
    printed, computed = map(entries, worked_out([record.printed, record.computed], record.using))
    filed = list(entries(claim.printed).values())
    has_digits = all(isinstance(x, Number) and not x.is_bare_zero for x in filed)
    if (claim.tolerance is not None or has_digits) and _margin(record.within) != _margin(claim.tolerance):
        yield f"its margin is {record.within}, and the file's is {claim.tolerance}"
    for text, number in zip(printed.values(), filed, strict=False):
        if isinstance(number, Number) and number.digits > 1 and _last_digit(text) != number.unit:
            yield f"it prints {text!r}, and the file {number.text}"
    meanings = _meanings(record, claim, paper)
    in_any_order = claim.kind == "eigenvalues"
    if not _same_values(printed.values(), filed, meanings, in_any_order):
        yield f"it prints {record.printed}, and the file {claim.text}"
    ours, theirs = [computed[place] for place in printed], entries(result.computed).values()
    follows_from_printed = result.verdict == "reproduced" and not has_digits
    if not follows_from_printed and not _same_values(ours, theirs, meanings, in_any_order):
        yield f"it computes {record.computed}, and the checker {result.computed}"


def _last_digit(text):
    return (
        sp.Integer(10) ** Decimal(text.replace("−", "-")).as_tuple().exponent if isinstance(text, str) else 1
    )


def _meanings(record, claim, paper):
    """What the letters and derived quantities in either route's formulas stand for."""
    model, found = claim.model, {}
    found |= {str(x): formula for x, formula in (model.definitions | paper.abbreviations).items()}
    with suppress(epilib.EpilibError):
        found["R0"] = epilib.r0(model)
    for name in STATES:
        with suppress(epilib.EpilibError, IndexError):
            state = epilib.disease_free(model) if name == "disease_free" else epilib.endemic(model)[0]
            found |= {f"{name}.{x}": formula for x, formula in state.items()}
            found |= {str(x): formula for x, formula in state.items() if claim.part == name}
    found |= {str(case.lhs): case.rhs for case in claim.when if isinstance(case, sp.Eq)}
    found |= {str(x): worked_out(sp.S(formula), {}) for x, formula in record.using.items()}
    return found | (claim.scenario.parameters if claim.scenario else {})


def _same_values(ours, theirs, meanings, in_any_order):
    def numbers(side):
        found = [value(x.replace("−", "-") if isinstance(x, str) else x, meanings) for x in side]
        return sorted(found, key=lambda z: (round(z.real, 9), z.imag)) if in_any_order else found

    ours, theirs = numbers(ours), numbers(theirs)
    noise = 1e-12 * max(map(abs, ours))
    return len(ours) == len(theirs) and all(
        cmath.isclose(a, b, rel_tol=TOLERANCE, abs_tol=noise) for a, b in zip(ours, theirs, strict=True)
    )
