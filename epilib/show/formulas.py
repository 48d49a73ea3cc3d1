"""Numbers and formulas as a reader expects them: β S I rather than I S β, and 0.62 rather than 31/50."""

import re
from collections.abc import Collection, Iterable
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from epilib.core.model import Model
from epilib.core.names import GREEK

LETTERS = {name: letter for letter, name in GREEK.items()}
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_MARKS = {  # in TeX, and in plain text
    "tilde": (r"\tilde{%s}", "%s\u0303"),
    "hat": (r"\hat{%s}", "%s\u0302"),
    "bar": (r"\bar{%s}", "%s\u0304"),
    "prime": ("{%s'}", "%s′"),
    "star": ("{%s^{*}}", "%s*"),
}
_STATES = {"endemic": "_star", "disease_free": "_0"}
_LAMBDA = sp.Symbol("lambda")


class Boxed(sp.Function):
    """A part of a formula that is shown in a box."""


def number(value: Any, digits: int = 5) -> str:
    """A real or complex number as text, such as `1.6483` or `7.14 × 10⁻⁸`."""
    z = complex(value)
    if z.imag:
        return f"{number(z.real, digits)} {'+' if z.imag > 0 else '−'} {number(abs(z.imag), digits)}i"
    whole = 10**digits <= abs(z.real) < 1e9
    mantissa, _, power = format(z.real + 0.0, ".0f" if whole else f".{digits}g").partition("e")
    return mantissa.replace("-", "−") + (f" × 10{str(int(power)).translate(RAISED)}" if power else "")


def _name(name: str, tex: bool) -> str:
    if "." in name:  # a derived quantity, such as `endemic.I`
        family, *parts = name.split(".")
        if family == "other":  # of the scenario that a claim is compared with
            return (r"\text{the other }" if tex else "the other ") + _name(".".join(parts), tex)
        if family == "coefficient":
            return _name(f"a_{parts[-1]}", tex)
        if family in _STATES:
            return _name(parts[0] + _STATES[family], tex)
        if family == "rate":
            return rf"\frac{{d{_name(parts[0], tex)}}}{{dt}}" if tex else f"d{_name(parts[0], tex)}/dt"
        if family == "partial":
            of, by = (_name(part, tex) for part in parts)
            return rf"\frac{{\partial \dot{{{of}}}}}{{\partial {by}}}" if tex else f"∂{of}′/∂{by}"
        if family == "at":
            return f"{_name(parts[0], tex)}({'.'.join(parts[1:])})"
        words, of = family.replace("_", " "), ", ".join(_name(part, tex) for part in parts)
        return rf"\text{{{words}}}({of})" if tex else f"{words}({of})"
    base, *rest = re.sub(r"^([^\W\d_]+)(\d)", r"\1_\2", name).split("_")
    below = ",".join(LETTERS.get(part, part) for part in rest if part not in _MARKS)
    if tex:
        base = sp.latex(sp.Symbol(base)) if base in LETTERS or len(base) < 2 else rf"\mathrm{{{base}}}"
        base += f"_{{{below}}}" if below else ""
    else:
        base = LETTERS.get(base, base)
        base += below.translate(_LOWERED) if below.isdigit() or not below else f"_{below}"
    for mark in rest:
        base = _MARKS[mark][not tex] % base if mark in _MARKS else base
    return base


def _rank(factor: sp.Expr) -> tuple[int, str]:
    """Numbers come first, then rates, then brackets, then compartments, and an eigenvalue last."""
    base = _unboxed(factor.base if factor.is_Pow else factor)
    if base.has(_LAMBDA):
        return 10 + base.is_Add, ""
    if not base.is_Symbol:
        return (0 if base.is_Number else 4), ""
    if base.name.lower() in ("s", "e", "i", "r"):
        return 5 + "seir".index(base.name.lower()), ""
    if _name(base.name, False)[0] in GREEK:
        return 1, base.name
    return 9 if base.name.isupper() and len(base.name) == 1 else 2, base.name


def _is_decimal(x: sp.Expr) -> bool:
    return bool(x.is_Float or x.is_Rational and (x.q > 1000 or x.q > 4 and 10**9 % x.q == 0))


def _digits(x: sp.Expr) -> str:
    """A short exact decimal in full, and any other to six digits."""
    return number(x, 10 if x.is_Rational and sp.Rational(f"{float(x):.10g}") == x else 6)


def terms(total: sp.Expr) -> list[sp.Expr]:
    """The terms of a sum: powers of λ descending, and gains before losses."""
    bare = {_unboxed(term): term for term in sp.Add.make_args(total)}
    ordered = sp.Add(*bare, evaluate=False).as_ordered_terms()
    ordered.sort(key=lambda term: (-_power_of_lambda(term), term.could_extract_minus_sign()))
    return [bare.get(term, term) for term in ordered]


def _unboxed(part: sp.Expr) -> sp.Expr:
    return part.args[0] if isinstance(part, Boxed) else part


def signed(term: sp.Expr) -> str:
    """TeX for a term that continues a sum. A box takes in the sign."""
    if isinstance(term, Boxed):
        return rf"\;\boxed{{{signed(term.args[0])}}}"
    text = tex(term)
    return f"{{}}{text}" if text.startswith("-") else f"{{}}+{text}"


def _power_of_lambda(term: sp.Expr) -> int:
    power = term.as_powers_dict().get(_LAMBDA, 0)
    return int(power) if sp.S(power).is_Integer else 0


class _Readable:
    """What the two printers share."""

    _print: Any
    _quotient: Any
    brackets: str
    times: str

    def _as_ordered_terms(self, total: sp.Expr, order: None = None) -> list[sp.Expr]:
        return terms(total)

    def _print_Mul(self, product: sp.Expr) -> str:
        negative, above, below = False, [], []
        for factor in sorted(sp.Mul.make_args(product), key=_rank):
            if factor.is_Number and factor.is_negative:
                negative, factor = not negative, -factor
            if factor.is_Rational and not _is_decimal(factor):
                above += [sp.Integer(factor.p)] * (factor.p != 1)
                below += [sp.Integer(factor.q)] * (factor.q != 1)
            elif factor.is_Pow and factor.exp.is_Number and factor.exp.is_negative:
                below.append(factor.base**-factor.exp)
            else:
                above.append(factor)
        return "-" * negative + (self._quotient(above, below) if below else self._product(above))

    def _product(self, factors: list[sp.Expr], bare: bool = False) -> str:
        text = ""
        for factor in factors:
            part = self._print(factor)
            if (_unboxed(factor).is_Add or part[0] == "-") and not (bare and len(factors) == 1):
                part = self.brackets % part
            text += (self.times if part[0].isdigit() else "\u2009") * bool(text) + part
        return text or "1"


class _TeX(_Readable, LatexPrinter):
    brackets, times = r"\left(%s\right)", r" \cdot "

    def _quotient(self, above: list[sp.Expr], below: list[sp.Expr]) -> str:
        return rf"\frac{{{self._product(above, True)}}}{{{self._product(below, True)}}}"

    def _print_Boxed(self, part: Boxed, exp: str = "") -> str:
        box = rf"\boxed{{{self._print(part.args[0])}}}"
        return rf"\left({box}\right)^{{{exp}}}" if exp else box

    def _print_Heaviside(self, step: sp.Expr, exp: str = "") -> str:
        """By name, since SymPy's θ may be a parameter."""
        call = rf"\operatorname{{Heaviside}}\left({self._print(step.args[0])}\right)"
        return f"{call}^{{{exp}}}" if exp else call

    def _print_Add(self, total: sp.Expr, order: None = None) -> str:
        if not any(isinstance(term, Boxed) for term in total.args):
            return super()._print_Add(total, order)
        first, *rest = terms(total)
        return " ".join([self._print(first), *map(signed, rest)])

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        return _name(symbol.name, True) if re.fullmatch(r"[\w.]+", symbol.name) else symbol.name

    def _print_Rational(self, x: sp.Expr) -> str:
        if not _is_decimal(x):
            return super()._print_Rational(x)
        text = _digits(x).translate({raised: digit for digit, raised in RAISED.items()}).replace("−", "-")
        return re.sub(r" × 10(.*)", r" \\times 10^{\1}", text)

    _print_Float, _print_Dummy = _print_Rational, _print_Symbol


class _Plain(_Readable, StrPrinter):
    brackets, times = "(%s)", " · "

    def _quotient(self, above: list[sp.Expr], below: list[sp.Expr]) -> str:
        return f"{self._product(above)}/{('(%s)' if below[1:] else '%s') % self._product(below)}"

    def _print_Boxed(self, part: Boxed) -> str:
        return f"[{self._print(part.args[0])}]"

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        return _name(symbol.name, False)

    def _print_Rational(self, x: sp.Expr) -> str:
        return _digits(x).replace("−", "-") if _is_decimal(x) else str(x)

    _print_Float, _print_Dummy = _print_Rational, _print_Symbol


def tex(value: Any) -> str:
    """TeX for a model, formula, matrix, number or list of them. A string is TeX already."""
    if isinstance(value, str):
        return value
    if isinstance(value, Model):
        rates = {rf"\frac{{d{tex(x)}}}{{dt}}": rate for x, rate in value.equations.items()}
        return aligned(f"{tex(left)} &= {tex(right)}" for left, right in (rates | value.definitions).items())
    if isinstance(value, list | tuple):
        return r"\left(" + r",\; ".join(map(tex, value)) + r"\right)"
    if getattr(value, "ndim", 0):
        return tex(sp.Matrix(value) if value.ndim == 2 else list(value))
    if isinstance(value, sp.MatrixBase):
        return matrix(value.tolist())
    return _TeX().doprint(sp.S(value)).replace("\u2009", " ")


def aligned(lines: Iterable[str]) -> str:
    return r"\begin{aligned}" + r" \\[0.6ex] ".join(lines) + r"\end{aligned}"


def matrix(entries: list[list[Any]], boxed: Collection[tuple[int, int]] = ()) -> str:
    """TeX for a matrix, with room for fractions and a box around some entries."""
    rows = [
        [(r"\boxed{%s}" if (i, j) in boxed else r"\displaystyle %s") % tex(x) for j, x in enumerate(row)]
        for i, row in enumerate(entries)
    ]
    gap = r" \\[1ex] " if any(r"\frac" in entry for row in rows for entry in row) else r" \\ "
    return r"\begin{bmatrix}" + gap.join(" & ".join(row) for row in rows) + r"\end{bmatrix}"


def plain(value: sp.Expr | str) -> str:
    """A formula or a name in Unicode, for where there is no TeX: `β S I/N`, `μ₁`."""
    text = _Plain().doprint(sp.Symbol(value) if isinstance(value, str) else value)
    text = re.sub(r"\*\*(\d+)(?![.\d])", lambda power: power[1].translate(RAISED), text)
    return text.replace("**", "^").replace("-", "−").replace("sqrt(", "√(")


def lettered(sentence: str) -> str:
    """A sentence with its symbols in Greek: `beta*S/mu_1` becomes `β·S/μ₁`."""
    names = rf"(?<!\w)(?<![a-z]{{3}}-)(R0|(?:{'|'.join(LETTERS)})(?:_?\d+|_\w+)?)(?!\w|-[a-z0-9]{{3}})"
    quantity = r"\b(other\.)?(initial|final|peak|peak_time|rate|elasticity|endemic|disease_free)\.\w+"
    sentence = re.sub(quantity, lambda name: plain(name[0]), sentence)
    sentence = re.sub(r"(?<![\w-])-(?=\d)|(?<=\d)-(?=[\d.]+i\b)", "−", sentence)
    sentence = re.sub(r"(?<=\d)e([+-]\d\d+)", lambda e: "×10" + str(int(e[1])).translate(RAISED), sentence)
    sentence = re.sub(r" ([=<>]) ", "\u00a0\\1\u00a0", sentence.replace(" - ", " − "))
    sentence = sentence.replace(" >= ", " ≥ ").replace(" <= ", " ≤ ")
    return re.sub(names, lambda name: plain(name[0]), re.sub(r"(?<=[\w)])\*(?=[\w(])", "·", sentence))
