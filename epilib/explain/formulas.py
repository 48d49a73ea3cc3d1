"""Why a printed formula differs: one slip in each entry, or a condition under which it is right."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, islice, permutations
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

from epilib.errors import EpilibError, Undecided
from epilib.explain.edits import edits, outcomes, words
from epilib.explain.findings import Finding
from epilib.explain.floats import Floats, Tree, build
from epilib.notation import write
from epilib.paper import Claim, Paper
from epilib.precise import calculate, close, mp
from epilib.quantities import View, flatten, views
from epilib.results import Result
from epilib.statements import as_formula, pairs
from epilib.witnesses import as_scenario, candidates, symbols_of

_POINTS = 4


class Entry(NamedTuple):
    label: str  # within the claim, such as "entry (1, 3)"
    place: str  # within the paper, so that a slip that recurs has one name
    printed: sp.Expr
    forms: list[sp.Expr]  # ways to write what follows from the model


def place(claim: Claim, follows: sp.Expr, cell: tuple[int, int] | None = None) -> str:
    order = claim.among or claim.model.compartments
    if cell and claim.kind == "jacobian":
        return f"partial.{order[cell[0]]}.{order[cell[1]]}"
    return f"entry ({cell[0] + 1}, {cell[1] + 1}) of {claim.part}" if cell else write(follows)


class FormulaSearch:
    """Formulas are compared at a few seeded points: in floats, and then to 60 digits."""

    def __init__(self, paper: Paper, result: Result) -> None:
        self.paper, self.claim, self.computed, self.count = paper, result.claim, result.computed, 0
        claim, model = self.claim, self.claim.model
        self.entries = self._entries()
        used = set().union(*(f.free_symbols for e in self.entries for f in (e.printed, *e.forms)))
        self.view: View | None = None
        with suppress(Undecided):
            self.view = views(claim, model)[0]
        known = {*model.parameters, *(model.compartments if claim.kind == "jacobian" else ())}
        self.symbols = sorted(known | {x for x in used if "." not in x.name}, key=str)
        self.points = list(islice(self._points(used | known), _POINTS))
        if len(self.points) < _POINTS:
            raise Undecided("too few values meet its conditions")
        self.floats = Floats({x: np.array([_real(p[x]) for p in self.points]) for x in self.points[0]})
        self.wrong = [e for e in self.entries if not self._equal(e.printed, e.forms[0])]
        if claim.kind.startswith("eigenvalue"):  # each printed value is held against each root left over
            right = [e for e in self.entries if e not in self.wrong]
            taken = {e.label for e in right} | {e.forms[0] for e in right}
            self.wrong = [e for e in self.wrong if e.label not in taken and e.forms[0] not in taken]

    def _entries(self) -> list[Entry]:
        claim, computed = self.claim, self.computed
        compared = pairs(claim)
        if claim.kind.startswith("eigenvalue"):
            roots = computed if isinstance(computed, list) else []
            return [
                Entry(f"eigenvalue {k + 1}", f"the eigenvalue {write(root)}", as_formula(printed), [root])
                for k, printed in enumerate(flatten(claim.printed))
                for root in roots
            ]
        if claim.kind == "polynomial" and computed is not None:
            scale = sp.Poly(claim.printed, claim.variable, domain=sp.EXRAW).LC()
            return [Entry("", claim.about, claim.printed, [scale * computed])]
        neat = list(computed) if isinstance(computed, list | sp.MatrixBase) else [computed] * len(compared)
        return [
            Entry(p.label, place(claim, p.follows, p.place), as_formula(p.printed), forms)
            for p, form in zip(compared, neat, strict=True)
            for forms in [[p.follows, form] if isinstance(form, sp.Expr) else [p.follows]]
        ]

    def _points(self, symbols: set[sp.Symbol]) -> Iterator[dict[sp.Symbol, Any]]:
        claim, view = self.claim, self.view
        meanings = {x: view.formula(x) for x in symbols} if view else {}
        free = symbols_of(claim).union(*(meaning.free_symbols for meaning in meanings.values()))
        own = sum(scenario.model is claim.model for scenario in self.paper.scenarios.values())
        found = candidates(self.paper, claim, view or View(claim.model, "disease_free"), free, 400)
        for _, point in islice(found, own, 60):  # a scenario's values may be equal, or 1
            with suppress(EpilibError):
                if view:
                    yield point | {x: calculate(meaning, point) for x, meaning in meanings.items()}
                else:
                    seen = views(claim, as_scenario(claim, point))[0]
                    yield point | {x: seen.value(x) for x in symbols}

    def _equal(self, left: sp.Expr, right: sp.Expr) -> bool:
        try:
            return all(close(calculate(left, p), calculate(right, p), 1e-25) for p in self.points)
        except EpilibError:
            return False

    def findings(self) -> Iterator[Finding]:
        slips: dict[str, tuple[float, str, Entry]] = {}
        for entry in self.wrong:
            found = (*self._slip(entry), entry)
            slips[entry.label] = min(slips.get(entry.label, found), found, key=lambda slip: slip[0])
        explained = [cost < np.inf for cost, _, _ in slips.values()]
        few = 2 * len(slips) <= len({entry.label for entry in self.entries})
        if slips and (all(explained) or few or (any(explained) and self.claim.kind != "state")):
            yield self._of_slips(list(slips.values()))
        if slips and self.view and not self.claim.kind.startswith("eigenvalue"):
            for condition in islice(self._conditions(self.view, simple=not all(explained)), 1):
                text = f"Possibly {condition} was assumed: under that condition the printed result is right."
                yield Finding(condition, 4.0, 0.0, {self.claim.id: text})

    def _of_slips(self, slips: list[tuple[float, str, Entry]]) -> Finding:
        changes, labels = [], {}  # type: ignore[var-annotated]
        for _, slip, entry in slips:
            anywhere = slip.endswith("exchanged") or (" is written for " in slip and slip[0] not in "+×")
            slip = slip or f"{write(entry.printed, self.paper.names)[:60]} is printed in error"
            changes.append(slip if anywhere else f"{slip} in {entry.place}")
            labels.setdefault(slip, []).append(entry.label or self._coefficients())
        parts = [f"{slip} in {', '.join(where)}" if where[0] else slip for slip, where in labels.items()]
        rest = "The rest agrees." if len(self.entries) > 1 else "With that undone the formula is right."
        text = f"Possibly {'; '.join(parts)}. {rest}"
        cost = sum(min(cost, 6.0) for cost, _, _ in slips) / len(slips) + len(labels) - 1
        return Finding("; ".join(sorted(set(changes))), cost, 0.0, {self.claim.id: text})

    def _coefficients(self) -> str:
        """Those of a polynomial that differ."""
        if self.claim.kind != "polynomial" or not self.view:
            return ""
        sides = [(p.label, *map(self.view.formula, (p.follows, p.printed))) for p in pairs(self.claim)]
        return ", ".join(label for label, ours, theirs in sides if not self._equal(ours, theirs))

    def _slip(self, entry: Entry) -> tuple[float, str]:
        """The simplest edit that turns one side into the other."""
        sums = sorted(set().union(*(form.atoms(sp.Add) for form in entry.forms)), key=sp.default_sort_key)
        starts = [(form, entry.printed, False) for form in dict.fromkeys(entry.forms) if not _named(form)]
        hits = []
        for start, goal, mending in [*starts, (entry.printed, entry.forms[0], True)]:
            changes = edits(start, self.symbols, sums[:12] if mending else ())
            self.count += len(changes)
            same = _same(outcomes(start, changes, self.floats, _POINTS), self.floats[goal])
            hits += [(changes[k], start, goal, mending) for k in np.flatnonzero(same)]
        for edit, start, goal, mending in sorted(hits, key=lambda hit: hit[0].cost)[:5]:
            if self._equal(edit.made(start), goal):
                return edit.cost, words(edit, self.paper.names, mending)
        return np.inf, ""

    def _conditions(self, view: View, simple: bool) -> Iterator[str]:
        """Equations for one symbol that make every entry right. x = 0 or 1 often restates a slip."""
        sides = [(view.formula(e.forms[0]), view.formula(e.printed)) for e in self.wrong]
        used = sorted(set().union(*(side.free_symbols for pair in sides for side in pair)), key=str)
        base = {x: self.floats[x] for x in used}
        for x in sorted(used[:20], key=lambda x: sum(side.count(x) for pair in sides for side in pair)):
            others = [y for y in used[:20] if y != x]
            trees: list[Tree] = [0, 1, *others, *((sp.Add, *p) for p in combinations(others, 2))] * simple
            trees += [(sp.Mul, y, (sp.Pow, z, -1)) for y, z in permutations([*others, 1], 2) if z != 1]
            self.count += len(trees)
            floats = Floats(base | {x: np.array([self.floats[tree] + np.zeros(_POINTS) for tree in trees])})
            fits = np.ones(len(trees), dtype=bool)
            for ours, theirs in sides if trees else ():
                fits &= _same(floats[ours], floats[theirs])
            if trees and len(sides) == 1:
                fits &= np.all(floats[sides[0][0]] != 0, axis=-1)
            for formula in (build(trees[k]) for k in np.flatnonzero(fits)):
                if all(self._equal(*(side.xreplace({x: formula}) for side in pair)) for pair in sides):
                    yield f"{self.paper.names.spell(x)} = {write(formula, self.paper.names)}"


def _named(form: sp.Expr) -> bool:
    return bool(form.is_Symbol and ("." in form.name or form.name == "R0"))


def _real(value: Any) -> float:
    return np.nan if not isinstance(value, sp.Expr) and mp.im(value) else complex(value).real


def _same(left: Any, right: Any) -> Any:
    """By row: equal at every point at which the right side has a real value, and there is one."""
    left, right = np.broadcast_arrays(left, right, np.empty(_POINTS))[:2]
    equal = np.isclose(left, right, rtol=1e-8, atol=1e-13) & np.isfinite(right)
    return np.all(equal | np.isnan(right), axis=-1) & np.any(equal, axis=-1)
