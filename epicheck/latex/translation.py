"""LaTeX rewritten in the plain notation, so that one grammar reads both.

`\\frac{\\beta_{h} S}{N}` becomes `((β_{h} S)/(N))`. A subscript keeps its braces, which show where
the name ends, and a derivative of S becomes `rate.S`.
"""

import difflib
import re
from collections.abc import Collection

from epicheck.latex import commands
from epicheck.latex.environments import cases, read_environment
from epicheck.latex.typesetting import outside_brackets, subscript, without_layout
from epilib import limits
from epilib.errors import InputError

_TOKEN = re.compile(r"\\[A-Za-z]+\*?(?=\{)|\\[A-Za-z]+|\\.|\d+(?:\.\d+)?|\s+|.", re.DOTALL)
_ONE_NAME = re.compile(r"[^\W\d_](?:_\{\w*\}|[\w'])*")
_AFTER_A_SUM = ("", *"+-=),;.]&|", "\\\\", r"\rvert", r"\}")
_PHASE = r"(\d+|\\(pi|omega|,)|\s)+t(?![\w/(])"  # as in \cos 2\pi t
_CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}"}


class Translation:
    """`text` is the plain form. `apart` names the variant letters that are not their usual twins."""

    def __init__(self, source: str, apart: Collection[str] = (), as_latex: bool = False) -> None:
        self.is_latex = as_latex or "\\" in source or "$" in source
        self.words: set[str] = set()  # set upright, so one name each
        self.notes: list[str] = []
        self._source, self._apart, self._depth = source, apart, 0
        if self.is_latex:
            source = without_layout(source)
        plain = not self.is_latex and "{" not in source
        self.text = source if plain else self._translate(source)

    def _translate(self, source: str) -> str:
        return self._run(_TOKEN.findall(source)[::-1]).strip()

    def _run(self, tokens: list[str]) -> str:
        """Translate tokens, which are held last first."""
        text = ""
        while tokens:
            if tokens[-1] in "_^" and (self.is_latex or tokens[-2:-1] == ["{"]):
                text = text.rstrip()
                if text.endswith("R_{cal}"):  # with a script it is a reproduction number, however it is set
                    text = text.removesuffix("_{cal}")
                text += self._scripts(tokens)
            elif tokens[-1] == r"\over":
                return self._fraction(text, self._run(tokens[:-1]))
            elif tokens[-1] == "{":
                text += self._group(text, tokens)
            else:
                item = self._item(tokens)
                joined = item[0:1] in ("'", "_") and self.is_latex or re.search(r"[a-z]\.$", text[-2:])
                text = text.rstrip() + item.lstrip() if joined else text + item
        return text

    def _item(self, tokens: list[str]) -> str:
        token = tokens.pop()
        if not token.startswith("\\") or token == "\\":
            return " " if token in "&~" and self.is_latex else token
        self._depth += 1
        if self._depth > limits.FORMULA_DEPTH:
            raise InputError(f"commands are nested beyond the limit of {limits.FORMULA_DEPTH}")
        text = self._command(token[1:].rstrip("*"), tokens)
        self._depth -= 1
        return text

    def _command(self, name: str, tokens: list[str]) -> str:
        if name in commands.LETTERS:
            return f" {name if name in self._apart else commands.LETTERS[name]} "
        if name in commands.SIGNS:
            return commands.SIGNS[name]
        if name in commands.SPACES:
            return " "
        if name in commands.WITH_UNSEEN_ARGUMENT:
            self._raw(tokens)
            return " "
        if name in commands.FRACTIONS:
            return self._fraction(self._argument(tokens), self._argument(tokens))
        if name in commands.DERIVATIVES:
            return self._fraction(f"d{self._argument(tokens)}", f"d{self._argument(tokens)}")
        if name in commands.FUNCTIONS:
            return self._call(name, tokens)
        if name == "sqrt":
            degree = self._argument(tokens, "[") if _next(tokens) == "[" else ""
            inside = self._argument(tokens)
            return f" (({inside})^(1/({degree}))) " if degree else f" sqrt({inside}) "
        if name == "begin":
            return self._environment(tokens)
        if name in {*commands.UPRIGHT, *commands.WRAPPERS, *commands.BRACES}:
            return self._wrapped(name, tokens)
        if name in commands.CURLY:
            return self._curly(self._argument(tokens), tokens)
        if name == "dot":
            return f" rate.{self._argument(tokens)} "
        if name in commands.ACCENTS:
            if not _ONE_NAME.fullmatch(inside := self._argument(tokens)):
                raise InputError(f"\\{name} stands over '{inside[:40]}', which is not one name: define it")
            return f" {inside}_{{{commands.ACCENTS[name]}}} "
        if name in commands.UNSUPPORTED:
            raise InputError(f"\\{name} is not supported: {commands.UNSUPPORTED[name]}")
        near = difflib.get_close_matches(name[:40], commands.COMMANDS, n=1, cutoff=0.75)
        advice = f": did you mean \\{near[0]}?" if near else "."
        remedy = "If it is the paper's own, paste its \\newcommand under `macros`"
        raise InputError(f"unknown LaTeX command \\{name[:40]}{advice} {remedy}")

    def _raw(self, tokens: list[str], opening: str = "{") -> list[str]:
        """Take one argument: what a bracket holds, or else one character."""
        if _next(tokens) != opening:
            if not tokens:
                raise InputError(f"'{self._source[:80]}' ends too soon: a command lacks its argument")
            token = tokens.pop()
            if token[0].isdigit() and token[1:]:
                tokens.append(token[1:])
                return [token[0]]
            return [token]
        inside, depth = [tokens.pop()], 1
        while depth:
            if not tokens:
                raise InputError(f"a {opening} in '{self._source[:80]}' is never closed: check its brackets")
            inside.append(tokens.pop())
            depth += (inside[-1] == opening) - (inside[-1] == _CLOSING[opening])
            if depth > limits.FORMULA_DEPTH:
                raise InputError(f"brackets are nested beyond the limit of {limits.FORMULA_DEPTH}")
        return inside[-2:0:-1]

    def _argument(self, tokens: list[str], opening: str = "{") -> str:
        if _next(tokens).startswith("\\") and _next(tokens) != opening:
            return self._item(tokens).strip()
        return self._run(self._raw(tokens, opening)).strip()

    def _group(self, before: str, tokens: list[str]) -> str:
        """Braces are brackets in plain text. LaTeX does not print them."""
        inside = self._argument(tokens)
        after = _next(tokens)
        if _ONE_NAME.fullmatch(inside) and (self.is_latex or after == "_"):
            return f"{inside} " if re.search(r"[a-z]\.$", before[-2:]) else f" {inside} "
        if not self.is_latex:
            return "," if inside == "," else f"{{{inside}}}"
        before = before.rstrip()
        if inside in ("", ",", ".") or re.fullmatch(r"[\d.]+|\([^()]*\)", inside):
            return inside if not inside[:1].isdigit() else f" {inside}"
        if after in ("^", "/") or before.endswith("/"):
            return f"({inside})"
        is_sum = re.search(r"[\w)}] *[-+] *\S", outside_brackets(inside)) and inside[0] not in "+-"
        stands_alone = before[-1:] in "+=(,[|" and after in _AFTER_A_SUM
        if is_sum and not stands_alone:
            raise InputError(
                f"LaTeX does not print the braces of {{{inside[:40]}}}, so it is ambiguous: "
                "write (...) if they are brackets, or else remove them"
            )
        return f" {inside} "

    def _scripts(self, tokens: list[str]) -> str:
        """Subscripts, primes and labels, which belong to the name, and then any power."""
        name, power, end = "", "", " "
        while tokens and tokens[-1] in "_^" and (self.is_latex or tokens[-2:-1] == ["{"]):
            is_subscript, first = tokens.pop() == "_", _next(tokens)
            if not is_subscript and first in ("(", "-", "+") and tokens[-2:-1] not in ([], [" "]):
                return f"{name}^"  # the plain notation, as in 10^-3
            is_upright = any(token[1:] in commands.UPRIGHT for token in tokens[-2:])
            script = tokens.pop() if first[:1].isdigit() else self._argument(tokens)
            compact = script.replace(" ", "").replace("∗", "*")
            if is_subscript and first.isalnum() and not power:
                name, end = f"{name}_{script}", ""  # letters may follow, as in I_sym
            elif is_subscript or compact in ("+", "-", "†", "∞") or is_upright and compact.isalpha():
                name, end = f"{name}_{{{subscript(compact)}}}", " " if self.is_latex else ""
            elif set(compact) == {"'"}:
                name, end = name + compact, " "
            else:
                script = " ".join(compact) if set(compact) == {"*"} else script
                script = script[1:-1] if outside_brackets(script) == "()" else script
                power, end = f"{power}^({script})", " "
            if end or _next(tokens[-2:]) in ("_", "^"):
                _next(tokens)
        return name + power + end

    def _fraction(self, top: str, bottom: str) -> str:
        changing, by = re.fullmatch(r" *[d∂](.*)", top), re.fullmatch(r" *[d∂] *([tτ])( *\^.*)? *", bottom)
        if not (changing and by):
            return f" (({top})/({bottom})) "
        if by[1] != "t" or by[2]:
            raise InputError("only first derivatives by t are supported: call time t, and reduce the order")
        return f" rate.{changing[1].strip()}" + (" " if changing[1].strip() else "")

    def _call(self, name: str, tokens: list[str]) -> str:
        scripts = self._scripts(tokens).strip() if _next(tokens) in ("_", "^") else ""
        base = re.fullmatch(r"_\{?(\d+)\}?", scripts)
        if scripts and not (base and name == "log" or re.fullmatch(r"\^\(\d+\)", scripts)):
            raise InputError(f"cannot read {name}{scripts[:40]}: write {name}(...) with its arguments")
        if (opening := _next(tokens)) in _CLOSING:
            inside = self._argument(tokens, opening)
            if re.fullmatch(r"[({\[] *[)}\]]", outside_brackets(inside)):
                inside = inside[1:-1]
        elif name in ("sin", "cos") and (phase := re.match(_PHASE, "".join(tokens[:-30:-1]))):
            del tokens[-len(_TOKEN.findall(phase[0])) :]
            inside = self._translate(phase[0])
        else:
            inside = self._argument(tokens) if not opening[:1].isdigit() else tokens.pop()
            inside += self._scripts(tokens) if _next(tokens) in ("_", "^") else ""
            following = _next(tokens)
            if following.isalnum() or following == "(" or following[1:] in commands.LETTERS:
                raise InputError(f"put the argument of \\{name} in brackets, in '{self._source[:80]}'")
        return f" (log({inside})/log({base[1]})) " if base else f" {name}({inside}){scripts} "

    def _wrapped(self, name: str, tokens: list[str]) -> str:
        """What a font or a brace holds."""
        raw = self._raw(tokens)
        if (word := "".join(raw[::-1]).strip()) in commands.FUNCTIONS and _next(tokens) in _CLOSING:
            return self._call(word, tokens)
        if name in commands.BRACES and _next(tokens) in ("_", "^"):
            tokens.pop()
            self._raw(tokens)
        if name in commands.UPRIGHT and word.isalpha():
            self.words.add(word)
        return f" {self._run(raw).strip()} "

    def _curly(self, letter: str, tokens: list[str]) -> str:
        if letter in ("1", "I") and _next(tokens) == "_":
            ahead = tokens[:-1]
            if re.search("[<>∈]", condition := self._argument(ahead)):  # an indicator function
                del tokens[len(ahead) :]
                return f" ({condition}) "
        return f" {letter}_{{cal}} " if letter in self._apart else f" {letter} "

    def _environment(self, tokens: list[str]) -> str:
        name, body, rest = read_environment(r"\begin" + "".join(tokens[::-1]))
        tokens[:] = _TOKEN.findall(rest)[::-1]
        if "matrix" in name:
            raise InputError("expected one formula, but found a matrix")
        if "cases" not in name:
            return f" {self._translate(body)} "
        text, has_otherwise = cases(body, self._translate)
        if not has_otherwise:
            self.notes.append("No case says otherwise, so the last is used wherever no other holds")
        return text


def _next(tokens: list[str]) -> str:
    """The next token that is not a space, which stays to be taken."""
    while tokens and tokens[-1].isspace():
        tokens.pop()
    return tokens[-1] if tokens else ""
