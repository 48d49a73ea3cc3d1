"""A paper's claims, each settled by a computation that the notebook shows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypedDict, Unpack

import numpy as np
import sympy as sp

from epilib.compare import cards
from epilib.compare.agreement import differences, has_shape, movements
from epilib.compare.cards import DIFFERS, EFFECTS, NOT_CHECKABLE, REPRODUCED, Record
from epilib.compare.printed import typed_tex, worked_out
from epilib.errors import InputError
from epilib.show.prose import math


class Notes(TypedDict, total=False):
    """What any card may also say."""

    quote: tuple[str, str]  # a few of the paper's words, and our translation
    provided: str  # an assumption of ours, which completes "provided that"
    effect: str  # of a claim that differs: "misprint" if it goes no further, "conclusion" if it changes one
    ours: bool  # a remark of ours, and no claim of the paper


class Claims:
    """The verdicts of one page on one paper.

    Each method takes the claim's id, its place in the paper, and what the paper says, in Markdown.
    It shows a card with the anchor `claim-PAPER-ID`, and fails unless the verdict is `expect`.
    """

    def __init__(self, paper: str, language: str = "") -> None:
        self.paper, self.language = paper, language  # that of its quotations
        self.records: dict[str, Record] = {}

    def compare(
        self,
        id: str,
        where: str,
        says: str,
        printed: Any,
        computed: Any,
        *,
        within: Any = None,
        using: Mapping[Any, Any] | None = None,
        expect: str = REPRODUCED,
        **notes: Unpack[Notes],
    ) -> None:
        """Set a printed number, formula, list, dict or matrix beside ours: see `agrees`.

        `using` gives the meaning of the paper's letters, or a case that it takes. It goes into both sides.
        """
        record = Record(id, where, says, printed=printed, computed=computed, within=within, **notes)
        self._show(_compared(record, using or {}), expect)

    def holds(
        self,
        id: str,
        where: str,
        says: str,
        condition: Any,
        *,
        evidence: Mapping[Any, Any] | None = None,
        argued: bool = False,
        expect: str = REPRODUCED,
        **notes: Unpack[Notes],
    ) -> None:
        """Give the verdict on a statement that the notebook has reduced to True or False.

        `evidence` holds values to show, each under a symbol or TeX. `argued` says that the verdict rests
        on an argument in the text, of which `condition` checks the algebra.
        """
        record = Record(
            id, where, says, _verdict(id, condition), evidence=evidence or {}, argued=argued, **notes
        )
        self._show(record, expect)

    def shape(
        self,
        id: str,
        where: str,
        says: str,
        printed: Sequence[str],
        curve: Any,
        *,
        within: float | None = None,
        expect: str = REPRODUCED,
        **notes: Unpack[Notes],
    ) -> None:
        """Set a description, such as `["rises", "falls"]`, beside a curve at evenly spaced times.

        A movement under `within`, or else under 5% of the curve's size, may go unmentioned.
        """
        record = Record(id, where, says, printed=printed, computed=curve, within=within, **notes)
        self._show(_shaped(record), expect)

    def lacks(self, id: str, where: str, says: str, why: str, **notes: Unpack[Notes]) -> None:
        """Record a statement that cannot be checked, and why."""
        self._show(Record(id, where, says, NOT_CHECKABLE, why=why, **notes), NOT_CHECKABLE)

    def steps(
        self,
        where: str,
        says: str,
        steps: Mapping[str, Any],
        *,
        within: Any = None,
        using: Mapping[Any, Any] | None = None,
        expect: str = REPRODUCED,
        **notes: Unpack[Notes],
    ) -> None:
        """Give one line to several claims with one verdict.

        Each id has a pair (printed, computed), a pair (shape, curve), or a condition.
        """
        records = []
        for id, step in steps.items():
            record = Record(id, where, says, within=within, **notes)
            if isinstance(step, tuple):
                record = replace(record, printed=step[0], computed=step[1])
                record = _shaped(record) if cards.is_shape(step[0]) else _compared(record, using or {})
            else:
                record = replace(record, verdict=_verdict(id, step))
            records.append(self._settle(record, expect))
        cards.line(self.paper, self.language, records)

    def _settle(self, record: Record, expect: str) -> Record:
        if expect not in cards.LOOKS:
            raise InputError(f"{record.id}: `expect` is '{REPRODUCED}' or '{DIFFERS}', and not '{expect}'")
        if record.effect and (record.effect not in EFFECTS or expect != DIFFERS):
            raise InputError(f"{record.id}: `effect` is one of {list(EFFECTS)}, for a claim that differs")
        if record.verdict != expect:
            values = {"printed": record.printed, "computed": record.computed, **record.evidence}
            shown = "".join(f"\n  {name}: {value}" for name, value in values.items() if value is not None)
            raise AssertionError(
                f"{record.id} ({record.where}): {record.says}\n"
                f"  The verdict is '{record.verdict}', where the page expects '{expect}'.{shown}"
            )
        self.records[record.id] = record
        return record

    def _show(self, record: Record, expect: str) -> None:
        cards.card(self.paper, self.language, self._settle(record, expect))


def confirm(name: Any, computed: Any, stated: Any, *, within: Any = None) -> None:
    """Show a step of our own argument as `name = stated`, and fail unless `computed` agrees with it."""
    if differences(stated, computed, within):
        raise AssertionError(f"{name} is not as stated.\n  stated: {stated}\n  computed: {computed}")
    if isinstance(stated, str):
        math(name, rf"\approx {cards.number_tex(stated)}")
    else:
        is_typed = isinstance(stated, sp.Expr) and stated != worked_out(stated, {})
        math(name, typed_tex(stated) if is_typed else stated)


def _compared(record: Record, using: Mapping[Any, Any]) -> Record:
    printed, computed = worked_out([record.printed, record.computed], using)
    wrong = differences(printed, computed, record.within)
    return replace(record, verdict=DIFFERS if wrong else REPRODUCED, wrong=wrong, using=using)


def _shaped(record: Record) -> Record:
    words = [record.printed] if isinstance(record.printed, str) else list(record.printed)
    if has_shape(words, record.computed, record.within):
        return replace(record, verdict=REPRODUCED, printed=words, computed=words)
    return replace(record, verdict=DIFFERS, printed=words, computed=movements(record.computed, record.within))


def _verdict(id: str, condition: Any) -> str:
    """SymPy answers None where it cannot tell, and that must not pass for False."""
    if not isinstance(condition, bool | np.bool_ | sp.logic.boolalg.BooleanAtom):
        raise InputError(f"{id}: the condition is {condition!r}: reduce it to True or False")
    return REPRODUCED if condition else DIFFERS
