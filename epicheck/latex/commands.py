"""The LaTeX commands that a formula may hold, grouped by what each does."""

import re

from epilib.core.names import GREEK


def _each(commands: str, meaning: str) -> dict[str, str]:
    return dict.fromkeys(commands.split(), meaning)


def _all(commands: str) -> set[str]:
    return set(commands.split())


VARIANTS = ("varepsilon", "vartheta", "varkappa", "varrho", "varsigma", "varphi")
LETTERS = {prefix + name: letter for letter, name in GREEK.items() for prefix in ("", "var", "up")}
LETTERS |= {f"Up{name.lower()}": letter for letter, name in GREEK.items() if letter.isupper()}
LETTERS |= {"varpi": "varpi", "ell": "ℓ", "Re": "R", "imath": "i"}

SIGNS = _each("cdot cdotp times ast star bullet centerdot", "*") | _each("div slash", "/")
SIGNS |= _each("le leq leqslant leqq", "<=") | _each("ge geq geqslant geqq", ">=") | _each("ne neq", "!=")
SIGNS |= _each("approx sim simeq cong equiv coloneqq triangleq doteq", "=")
SIGNS |= _each("land wedge", " and ") | _each("lor vee", " or ") | _each("vert lvert rvert mid", "|")
SIGNS |= _each("{ lbrace", "{") | _each("} rbrace", "}") | {"lbrack": "[", "rbrack": "]"}
SIGNS |= {"lt": "<", "gt": ">", "pm": "±", "%": "%", "in": "∈", "infty": "∞", "partial": "∂"}
SIGNS |= {"prime": "'", "dagger": "†", "circ": "0", "dd": " d", "rmd": " d", "diff": " d"}
SIGNS |= _each("to rightarrow", "→")

SPACES = _all(r", ; : > \ ( ) [ ] / quad qquad enspace thinspace medspace thickspace space") | {" ", "\n"}
INVISIBLE = _all("! displaystyle textstyle scriptstyle nonumber notag limits nolimits allowbreak hfill")
INVISIBLE |= _all("rm it bf sf tt boldmath strut mathstrut small footnotesize normalsize xspace relax")
INVISIBLE |= _all("tiny scriptsize large hline protect")
SIZES = _all("left right middle mleft mright")
SIZES |= {size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r", "m")}
WITH_UNSEEN_ARGUMENT = _all("label tag hspace vspace mspace phantom hphantom vphantom color textcolor")
WITH_UNSEEN_ARGUMENT |= _all("noalign cite citep citet")

UPRIGHT = _all("mathrm text textrm textit textnormal textup mbox hbox operatorname mathit mathsf mathtt")
WRAPPERS = _all("mathbf textbf boldsymbol bm pmb boxed ensuremath mathop smash num lefteqn mathord")
WRAPPERS |= _all("emph textsl textsf")
BRACES = _all("underbrace overbrace")
CURLY = _all("mathcal mathscr mathfrak mathbb mathbbm mathds cal frak")
ACCENTS = _each("hat widehat", "hat") | _each("bar overline widebar", "bar") | {"check": "check"}
ACCENTS |= _each("tilde widetilde", "tilde") | {"underline": "under", "breve": "breve"}
FRACTIONS = _all("frac dfrac tfrac cfrac nicefrac sfrac")
DERIVATIVES = _all("dv odv pdv derivative")
FUNCTIONS = _all("exp ln log sin cos tan tanh sinh cosh arctan min max abs")

_WRITE_OUT = "write out each term, with a name for each index"
UNSUPPORTED = _each("sum prod dots ldots cdots vdots", _WRITE_OUT)
UNSUPPORTED |= _each("int iint nabla ddot", "a model is a system of first-order ordinary equations")

_ALL = {*LETTERS, *SIGNS, *SPACES, *INVISIBLE, *SIZES, *WITH_UNSEEN_ARGUMENT, *UPRIGHT, *WRAPPERS, *BRACES}
_ALL |= {*CURLY, *ACCENTS, *FRACTIONS, *DERIVATIVES, *FUNCTIONS, *UNSUPPORTED, "sqrt", "dot", "begin", "over"}
COMMANDS = sorted(command for command in _ALL if command.isalpha())


def has_command(text: str) -> bool:
    """Whether a text holds one of these commands, as opposed to an escape such as `\\n`."""
    return any(name in COMMANDS for name in re.findall(r"\\\\|\\([A-Za-z]+)", text))
