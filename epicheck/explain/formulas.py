"""Why a printed formula differs: one slip in each entry, or a condition under which it is right."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice, permutations
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

from epicheck.explain.edits import ANYWHERE, Edit, brief, edits, outcomes, words
from epicheck.explain.findings import Finding
from epicheck.explain.floats import Floats, Tree, build
from epicheck.judging.pairs import as_formula, pairs
from epicheck.judging.quantities import Evaluator, evaluators
from epicheck.judging.witnesses import ROUND_DRAWS, as_scenario, candidates, listed, symbols_of
from epicheck.paper import R0, Paper
from epicheck.statements.statement import Statement, families, flatten, symbols_in
from epilib.core.model import Model, State
from epilib.core.precise import calculate, close, mp
from epilib.core.writing import write
from epilib.deriving.reproduction import r0
from epilib.errors import EpilibError, Undecided

_POINTS = 4
_FOR_BRANCHES = 24  # points, since a few may all lie on one branch of a maximum
_UNEXPLAINED = 6.0  # the cost of an entry that no single slip explains


class Entry(NamedTuple):
    label: str  # within the claim, such as "entry (1, 3)"
    place: str  # within the paper, so that a slip that recurs has one name
    printed: sp.Expr
    forms: list[sp.Expr]  # ways to write what follows from the model
    number: int = 0  # of what follows. Each printed eigenvalue has an entry for each root

    def excludes(self, other: "Entry") -> bool:
        return self.label == other.label or self.number == other.number


class Fault(NamedTuple):
    cost: float
    words: str
    change: str


def place(claim: Statement, follows: sp.Expr, cell: tuple[int, int] | None = None) -> str:
    order = claim.among or claim.model.compartments
    if cell and claim.kind == "jacobian":
        return f"partial.{order[cell[0]]}.{order[cell[1]]}"
    return f"entry ({cell[0] + 1}, {cell[1] + 1}) of {claim.part}" if cell else write(follows)


class FormulaSearch:
    """Formulas are compared at a few seeded points: in floats, and then to 60 digits."""

    def __init__(self, paper: Paper, statement: Statement, computed: Any, witness: State) -> None:
        self.paper, self.claim, self.computed, self.witness = paper, statement, computed, witness
        claim, model = self.claim, self.claim.model
        self.view: Evaluator | None = None
        with suppress(Undecided):
            self.view = evaluators(claim, model)[0]
        self.entries = self._entries()
        formulas = [f for e in self.entries for f in (e.printed, *e.forms)]
        used = symbols_in(formulas)
        known = {*model.parameters, *(model.compartments if claim.kind == "jacobian" else ())}
        self.symbols = sorted(known | {x for x in used if "." not in x.name}, key=str)
        meanings = sp.Tuple(*map(self.view.formula, formulas) if self.view else ())
        has_branches = meanings.has(sp.Max, sp.Min, sp.Abs, sp.Piecewise)
        self.points = list(islice(self._points(used | known), _FOR_BRANCHES if has_branches else _POINTS))
        if len(self.points) < _POINTS:
            raise Undecided("too few values meet its conditions")
        first = self.points[:_POINTS]
        self.floats = Floats({x: np.array([_real(p[x]) for p in first]) for x in first[0]})
        self.symbols = [x for x in self.symbols if self.floats[x].any()]
        self.right = _one_to_one(e for e in self.entries if self._equal(e.printed, e.forms[0]))
        self.wrong = [e for e in self.entries if not any(map(e.excludes, self.right))]

    def _entries(self) -> list[Entry]:
        claim, computed = self.claim, self.computed
        compared = pairs(claim)
        if claim.kind.startswith("eigenvalue"):
            roots = computed if isinstance(computed, list) else []
            return [
                Entry(f"eigenvalue {k + 1}", f"the eigenvalue {write(root)}", as_formula(printed), [root], n)
                for k, printed in enumerate(flatten(claim.printed))
                for n, root in enumerate(roots)
            ]
        if claim.kind == "polynomial" and computed is not None:
            scale = sp.Poly(claim.printed, claim.variable, domain=sp.EXRAW).LC()
            return [Entry("", claim.about, claim.printed, [scale * computed])]
        neat = list(computed) if isinstance(computed, list | sp.MatrixBase) else [computed] * len(compared)
        entries: list[Entry] = []
        for pair, form in zip(compared, neat, strict=True):
            forms = [pair.follows, *([self.view.formula(pair.follows), form] if self.view else [])]
            forms = [form for form in forms if isinstance(form, sp.Expr)]
            where = place(claim, pair.follows, pair.place)
            entries.append(Entry(pair.label, where, as_formula(pair.printed), forms, len(entries)))
        return entries

    def _points(self, symbols: set[sp.Symbol]) -> Iterator[dict[sp.Symbol, Any]]:
        claim, view = self.claim, self.view
        meanings = {x: view.formula(x) for x in symbols} if view else {}
        free = symbols_of(claim).union(*(meaning.free_symbols for meaning in meanings.values()))
        bare = replace(self.paper, scenarios={})  # a scenario's values may be equal, or 1
        found = candidates(bare, view or Evaluator(replace(claim, when=()), claim.model, ""), free, 400)
        for k, point in enumerate(islice(found, ROUND_DRAWS, 60)):  # round values may be equal too
            if k == 0 and self.witness.keys() >= point.keys():  # the two may differ in few places
                point = {x: self.witness[x] for x in point}
            with suppress(EpilibError):
                if view:
                    yield point | {x: calculate(meaning, point) for x, meaning in meanings.items()}
                else:
                    seen = evaluators(claim, as_scenario(claim, point))[0]
                    yield point | {x: seen.value(x) for x in symbols}

    def _equal(self, left: sp.Expr, right: sp.Expr) -> bool:
        try:
            return all(close(calculate(left, p), calculate(right, p), 1e-25) for p in self.points)
        except EpilibError:
            return False

    def follows_from(self, formulas: State) -> bool:
        """Whether these wrong formulas, in place of the right ones, give what is printed."""
        sides = [(entry.printed, entry.forms[0].xreplace(formulas)) for entry in self.wrong + self.right]
        is_known = symbols_in(sides) <= self.points[0].keys()
        return bool(self.wrong) and is_known and all(self._equal(*pair) for pair in sides)

    def findings(self) -> Iterator[Finding]:
        found = {(entry.label, entry.number): self._fault(entry) for entry in self.wrong}
        chosen = _one_to_one(sorted(self.wrong, key=lambda entry: found[entry.label, entry.number]))
        faults = {e.label: found[e.label, e.number] for e in self.wrong if e in chosen}
        explained = [fault.cost < _UNEXPLAINED for fault in faults.values()]
        few = 2 * len(faults) <= len({entry.label for entry in self.entries})
        if faults and (few or any(explained)):
            yield self._together(faults)
        if faults and self.view and not self.claim.kind.startswith("eigenvalue"):
            simple = not any(explained) and (len(faults) > 1 or len(self.entries) == 1)
            for condition in islice(self._conditions(self.view, simple), 1):
                text = f"What is printed is right if {condition}."
                yield Finding(condition, 4.0, 0.0, {self.claim.id: text})

    def _together(self, faults: dict[str, Fault]) -> Finding:
        labels: dict[str, list[str]] = {}
        for label, fault in faults.items():
            labels.setdefault(fault.words, []).append(label or self._coefficients())
        parts = [f"{text} in {' and '.join(where)}" if where[0] else text for text, where in labels.items()]
        rest = "The rest agrees." if len(self.entries) > 1 else "Apart from that, the formula is right."
        changes = sorted({fault.change for fault in faults.values()})
        cost = max(faults.values()).cost + len(changes) - 1
        text = f"In what is printed, {'; '.join(parts)}. {rest}"
        return Finding("; ".join(changes), cost, 0.0, {self.claim.id: text})

    def _coefficients(self) -> str:
        """Those of a polynomial that differ."""
        if self.claim.kind != "polynomial" or not self.view:
            return ""
        sides = [(p.label, *map(self.view.formula, (p.follows, p.printed))) for p in pairs(self.claim)]
        wrong = [label.split()[-1] for label, ours, theirs in sides if not self._equal(ours, theirs)]
        return f"the coefficient{'s' * (len(wrong) > 1)} of {listed(wrong)}" if wrong else ""

    def _fault(self, entry: Entry) -> Fault:
        """The simplest edit that turns one side into the other."""
        names, ours = self.paper.names, entry.forms[-1]
        text = f"{brief(entry.printed, names)} stands for {brief(ours, names)}"
        whole = Fault(_UNEXPLAINED, text, f"{brief(entry.printed, names)} in {entry.place}")
        if entry.printed == 0 or not self.floats[ours].any():  # anything is 0 but for one term
            return whole
        sums = sorted(set().union(*(form.atoms(sp.Add) for form in entry.forms)), key=sp.default_sort_key)
        starts = [
            (form, entry.printed, False)
            for form in dict.fromkeys(entry.forms)
            if not families(form) - {"R0"} and form != R0
        ]
        hits: list[tuple[Edit, sp.Expr, sp.Expr, bool]] = []
        for start, goal, mending in [*starts, (entry.printed, entry.forms[0], True)]:
            changes = edits(start, self.symbols, sums[:12] if mending else ())
            same = _same(outcomes(start, changes, self.floats, _POINTS), self.floats[goal])
            for edit in (changes[k] for k in np.flatnonzero(same)):
                brought = not mending and edit.kind in ("symbol", "factor added", "term added")
                unseen = brought and not build(edit.part).free_symbols <= entry.printed.free_symbols
                hit = edit._replace(cost=edit.cost + 1.2 * unseen), start, goal, mending
                is_in_print = mending and edit.kind == "term dropped"  # so it wins a tie
                hits.insert(0 if is_in_print else len(hits), hit)
        for edit, start, goal, mending in sorted(hits, key=lambda hit: hit[0].cost)[:5]:
            if self._equal(edit.made(start), goal):
                text = words(edit, names, mending)
                return Fault(edit.cost, text, text if edit.kind in ANYWHERE else f"{text} in {entry.place}")
        return whole

    def _conditions(self, view: Evaluator, simple: bool) -> Iterator[str]:
        """Equations for one symbol that make every entry right. x = 0 or 1 often restates a slip."""
        sides = [(view.formula(e.forms[0]), view.formula(e.printed)) for e in self.wrong]
        used = sorted(set().union(*(side.free_symbols for pair in sides for side in pair)), key=str)
        base = {x: self.floats[x] for x in used}
        balance = self.wrong[0].printed == 0 and self.wrong[0].forms[0].is_Add
        for x in sorted(used[:20], key=lambda x: sum(side.count(x) for pair in sides for side in pair)):
            others = [y for y in used[:20] if y != x]
            trees: list[Tree] = [0, 1, *others, *((sp.Add, *p) for p in combinations(others, 2))] * simple
            trees += [(sp.Mul, y, (sp.Pow, z, -1)) for y, z in permutations([*others, 1], 2) if z != 1]
            floats = Floats(base | {x: np.array([self.floats[tree] + np.zeros(_POINTS) for tree in trees])})
            fits = np.ones(len(trees), dtype=bool)
            for ours, theirs in sides if trees else ():
                fits &= _same(floats[ours], floats[theirs])
            if trees and not balance:  # it is no cause that both sides vanish
                fits &= ~np.all([_same(floats[ours], np.zeros((len(trees), 1))) for ours, _ in sides], axis=0)
            for formula in (build(trees[k]) for k in np.flatnonzero(fits)):
                is_right = all(self._equal(*(side.xreplace({x: formula}) for side in pair)) for pair in sides)
                if is_right and not _leaves_no_epidemic(view.model, {x: formula}):
                    yield f"{self.paper.names.spell(x)} = {write(formula, self.paper.names)}"


def _one_to_one(entries: Iterable[Entry]) -> list[Entry]:
    """The first entry for each printed value, such that no root stands for two."""
    chosen: list[Entry] = []
    for entry in entries:
        if not any(map(entry.excludes, chosen)):
            chosen.append(entry)
    return chosen


def _leaves_no_epidemic(model: Model, values: State) -> bool:
    """Such as no births, or no transmission. No paper assumes that."""
    with suppress(EpilibError):
        return bool(r0(model).xreplace(values) == 0)
    return False


def _real(value: Any) -> float:
    return np.nan if not isinstance(value, sp.Expr) and mp.im(value) else complex(value).real


def _same(left: Any, right: Any) -> Any:
    """By row: equal at every point at which the right side has a real value, and there is one."""
    left, right = np.broadcast_arrays(left, right, np.empty(_POINTS))[:2]
    equal = np.isclose(left, right, rtol=1e-8, atol=1e-13) & np.isfinite(right)
    return np.all(equal | np.isnan(right), axis=-1) & np.any(equal, axis=-1)
