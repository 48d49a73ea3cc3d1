"""How often the explanation search names a planted slip, how often it explains noise, and how fast.

Models, values and slips are seeded. The slips are planted in text, and the printed numbers worked out
from textbook formulas, so that nothing is shared with the search.
"""

import math
import random
import re
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

import sympy as sp
import yaml

import epilib
from benchmarks import Row
from epicheck.explain.search import explain_all
from epicheck.paper import Paper
from epicheck.results import Result

Values = dict[str, str]
NAMES = ["alpha", "beta", "gamma", "delta", "epsilon", "kappa", "mu", "nu", "rho", "sigma", "tau", "omega"]
WORD = r"\b(?:" + "|".join(NAMES) + r")\b"
SLIPS = "power swap drop exchange scenario round sign symbol factor term plus square".split()  # noqa: SIM905
OF_VALUES = SLIPS[:6]


@dataclass
class Case:
    equations: dict[str, str]
    formulas: dict[str, str]  # by quantity
    values: Values

    def value(self, quantity: str, changes: Values | None = None) -> float:
        values = {name: sp.Float(x, 20) for name, x in (self.values | (changes or {})).items()}
        return float(epilib.parse(self.formulas[quantity]).subs(values))

    def endemic(self, changes: Values) -> bool:
        return self.value("R0", changes) > 1.2

    def judged(self, claims: list[dict[str, Any]], other: Values | None = None) -> tuple[Paper, list[Result]]:
        model = {"equations": self.equations, "infected": [x for x in self.equations if x not in "SR"]}
        scenarios = {
            "base": {"parameters": self.values},
            "other": {"like": "base", "parameters": other or {}},
        }
        claims = [{"id": f"c{k}"} | claim for k, claim in enumerate(claims)]
        text = yaml.safe_dump({"model": model, "scenarios": scenarios, "claims": claims}, sort_keys=False)
        paper = epilib.loads(text)
        return paper, [epilib.judge(paper, name) for name in paper.claims]

    def check(self, claims: list[dict[str, Any]], other: Values | None = None) -> tuple[list[Result], float]:
        """The results, and the processor time of the search alone."""
        paper, results = self.judged(claims, other)
        start = time.process_time()
        explain_all(paper, dict(zip(paper.claims, results, strict=True)))
        return results, time.process_time() - start


def draw(rng: random.Random) -> str:
    return f"{10 ** rng.uniform(-2, 0):.3g}"


def random_case(rng: random.Random) -> Case:
    """S, up to two latent stages, I and R, with or without vaccination and deaths from the disease."""
    births, contact, death, cure, vaccine, toll, *rates = rng.sample(NAMES, 8)
    stages = rates[: rng.randrange(3)]
    out = f"({death} + {vaccine})" if rng.random() < 0.5 else death
    leave = f"({cure} + {death} + {toll})" if rng.random() < 0.5 else f"({cure} + {death})"
    inflow = f"{contact}*S*I"
    equations = {"S": f"{births} - {inflow} - {out}*S"}
    for name, rate in zip("EF", stages, strict=False):
        equations[name], inflow = f"{inflow} - ({rate} + {death})*{name}", f"{rate}*{name}"
    equations |= {"I": f"{inflow} - {leave}*I", "R": f"{cure}*I + ({out} - {death})*S - {death}*R"}
    top, bottom = "*".join([contact, *stages]), "*".join([leave, *(f"({k} + {death})" for k in stages)])
    r0 = f"{births}*{top}/({out}*{bottom})"
    formulas = {"R0": r0, "endemic.S": f"{bottom}/({top})", "endemic.I": f"{out}*({r0} - 1)/{contact}"}
    formulas["disease_free.S"] = f"{births}/{out}"
    while True:
        case = Case(equations, formulas, {name: draw(rng) for name in dict.fromkeys(re.findall(WORD, r0))})
        if case.endemic({}):
            return case


def value_slip(rng: random.Random, kind: str, values: Values) -> Values:
    name, second = rng.sample(sorted(values), 2)
    text = values[name]
    at = rng.randrange(len(text) - len(text.lstrip("0.")), len(text))
    if kind == "exchange":
        return {name: values[second], second: text}
    new = {
        "power": f"{float(text) * 10.0 ** rng.choice([-2, -1, 1, 2]):.6g}",
        "swap": text[:at] + text[at : at + 2][::-1] + text[at + 2 :],
        "drop": text[:at] + text[at + 1 :] + "0",
        "scenario": draw(rng),
        "round": f"{float(text) * 10 ** rng.uniform(-0.6, 0.6):.{rng.choice([1, 2])}g}",
    }
    return {name: new[kind]}


def formula_slip(rng: random.Random, kind: str, text: str, names: list[str]) -> tuple[str, list[str]]:
    """The formula with one slip, and what an explanation of it has to say."""
    if kind == "square":
        return rng.choice([f"({text})^2", f"sqrt({text})"]), ["square"]
    pattern = {"sign": rf"\+ ({WORD})", "term": rf" \+ ({WORD})", "symbol": f"({WORD})"}.get(kind)
    matches = list(re.finditer(pattern or rf"(?:^|(?<=\())({WORD})\*", text))
    if not matches:
        return text, []
    match = rng.choice(matches)
    name, other = match[1], rng.choice(names)
    new, says = {
        "sign": (f"- {name}", ["sign", name]),
        "term": ("", ["term", name, "missing"]),
        "symbol": (other, [f"{other} is written for {name}"]),
        "factor": ("", [name, "missing"]),
        "plus": (f"{name} + ", ["+ is written for ×", name]),
    }[kind]
    return text[: match.start()] + new + text[match.end() :], says


def planted(rng: random.Random, kind: str, digits: int, count: int) -> bool:
    """Whether the slip is named first. One in a value affects a paper that prints `count` numbers."""
    while True:
        case = random_case(rng)
        if kind in OF_VALUES:
            changes = value_slip(rng, kind, case.values)
            if not all(map(float, changes.values())) or not case.endemic(changes):
                continue
            claims = [
                {
                    "about": about,
                    "scenario": "base",
                    "printed": f"{case.value(about, changes):#.{digits - 1}e}",
                }
                for about in list(case.formulas)[:count]
            ]
            results, _ = case.check(claims, changes if kind == "scenario" else None)
            says = [f"{x} = {float(v):.12g} " for x, v in changes.items()]
            says = [*changes, "exchanged"] if kind == "exchange" else says
        else:
            about = rng.choice(list(case.formulas)[:3])
            printed, says = formula_slip(rng, kind, case.formulas[about], list(case.values))
            if epilib.parse(printed).has(sp.zoo, sp.nan) or epilib.parse(printed) == 0:
                continue
            results, _ = case.check([{"about": about, "printed": printed}])
        if results[0].verdict == "differs":
            return any(all(words in best.text for words in says) for best in results[0].explanations[:1])


def wrong_number(rng: random.Random, case: Case, digits: int) -> dict[str, Any]:
    """A claim that is off by a random factor of up to three, either way."""
    about, factor = rng.choice(list(case.formulas)), math.exp(rng.uniform(-1.1, 1.1))
    return {"about": about, "scenario": "base", "printed": f"{case.value(about) * factor:#.{digits - 1}e}"}


def explained_noise(rng: random.Random, digits: int, count: int) -> int:
    """Of so many random wrong numbers, ten a model and each searched alone, those that are explained."""
    lucky: list[bool] = []
    while len(lucky) < count:
        case = random_case(rng)
        paper, results = case.judged([wrong_number(rng, case, digits) for _ in range(10)])
        for result in (result for result in results if result.verdict == "differs"):
            explain_all(paper, {result.claim.id: result})
            lucky.append(bool(result.explanations))
    return sum(lucky[:count])


def sixty_claims(rng: random.Random) -> float:
    """The time for one paper of wrong formulas, numbers with a slip and random numbers, in turn."""
    while len((case := random_case(rng)).values) < 8:
        pass
    claims: list[dict[str, Any]] = []
    for _ in range(30):
        about, changes = rng.choice(list(case.formulas)[:3]), value_slip(rng, "power", case.values)
        printed, _ = formula_slip(rng, rng.choice(SLIPS[6:]), case.formulas[about], list(case.values))
        claims += [{"about": about, "printed": printed}, wrong_number(rng, case, rng.choice([3, 4, 6]))]
        claims.append({"about": "R0", "scenario": "base", "printed": f"{case.value('R0', changes):.5e}"})
    wrong = [
        c for c, result in zip(claims, case.judged(claims)[1], strict=True) if result.verdict == "differs"
    ]
    assert len(wrong) >= 60
    return case.check(wrong[:60])[1]


def _share(part: int, whole: int) -> str:
    return f"{part} of {whole}: {part / whole:.1%}"


def of_planted() -> Iterator[Row]:
    rng = random.Random(2024)
    named = Counter(kind for kind in SLIPS * 20 if planted(rng, kind, digits=6, count=3))
    note = "of 20 each: " + ", ".join(f"{kind} {named[kind]}" for kind in SLIPS)
    work = "planted slips named first (formulas, or three numbers of 6 digits)"
    yield Row(work, "", _share(named.total(), 240), "at least 90%", named.total() >= 216, note)


def of_less_evidence() -> Iterator[Row]:
    rng = random.Random(2025)
    for count, digits in (3, 3), (1, 6), (1, 3):
        right = sum(planted(rng, kind, digits, count) for kind in OF_VALUES * 5)
        work = f"planted slips in a value named first ({count} printed, of {digits} digits)"
        yield Row(work, "", _share(right, 30), "", None)


def of_noise() -> Iterator[Row]:
    rng = random.Random(2026)
    for digits in 2, 3, 4, 6:
        lucky = explained_noise(rng, digits, 200)
        work = f"random wrong numbers of {digits} digits that get an explanation"
        yield Row(work, "", _share(lucky, 200), "at most 5%", lucky <= 10)


def run() -> Iterator[Row]:
    yield from chain(of_planted(), of_less_evidence(), of_noise())
    seconds = sixty_claims(random.Random(2027))
    yield Row("explaining 60 claims that differ", "", f"{seconds:.1f} s", "under 30 s", seconds < 30)
