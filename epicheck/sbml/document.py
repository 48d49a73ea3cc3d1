"""Opening an SBML file safely, and refusing what we cannot run."""

import importlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any
from xml.parsers import expat

from epilib import limits
from epilib.errors import InputError

NAMESPACE = "urn:epilib:scenario"  # of the annotation in which our export keeps what SBML has no place for
_XML_DEPTH = 2 * limits.EXPANDED_DEPTH
_DRAWING = ("layout", "render", "groups", "l3v2extendedmath")  # packages that change no equation
_UNUSABLE_LAYOUT = re.compile(r"The L3 package '(layout|render)\w*' cannot be used")


def extra(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise InputError(
            f'{module} is missing: install the `sbml` extra, with `pip install ".[sbml]"` in a checkout'
        ) from None


def is_sbml(text: str) -> bool:
    """Whether a text is XML, and so no paper file."""
    return bool(re.match(r"[\ufeff\s]*<(\?xml|!--|!DOCTYPE|(\w+:)?sbml\b)", text))


class Document:
    """An SBML model as libSBML holds it, with the name of its file for messages."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.ours: dict[str, str] = {}  # the attributes of our annotation
        self.notes: list[str] = []  # whatever we assumed or left out
        # The text is decoded already, so whichever encoding it declares no longer holds.
        body = re.sub(r"^[\ufeff\s]*(<\?xml[^>]*\?>)?", "", text)
        text = '<?xml version="1.0" encoding="UTF-8"?>' + body
        self._screen(text)
        self._document = extra("libsbml").readSBMLFromString(text)  # which owns every element
        self._refuse_errors()
        self.model = self._document.getModel()
        if self.model is None:
            raise InputError(f"{name}: the file holds no SBML model")
        self._refuse_unsupported()

    @contextmanager
    def at(self, element: Any) -> Iterator[None]:
        """Give any error raised within the line and the id of an element, unless it has a place."""
        try:
            yield
        except InputError as error:
            if str(error).startswith(f"{self.name}, line "):
                raise
            raise self.error(element, str(error)) from None

    def error(self, element: Any, message: str) -> InputError:
        return InputError(f"{self.name}, line {element.getLine()} ({label(element)}): {message}")

    def _screen(self, text: str) -> None:
        """Before libSBML sees the text: it is well formed, declares no entity, and is not too deep."""
        parser, depth = expat.ParserCreate(namespace_separator=" "), 0

        def refuse(message: str) -> None:
            raise InputError(f"{self.name}, line {parser.CurrentLineNumber}: {message}")

        def enter(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            depth += 1
            if depth == 1 and tag.split()[-1] != "sbml":
                refuse("this XML is not SBML: give an SBML file, or a paper file in YAML")
            if depth > _XML_DEPTH:
                refuse(f"the elements are nested beyond the limit of {_XML_DEPTH} levels")
            if tag == f"{NAMESPACE} scenario":
                self.ours = attributes

        def leave(_: str) -> None:
            nonlocal depth
            depth -= 1

        def declare(*_: Any) -> None:
            refuse("SBML has no DOCTYPE, and no entity is read from one: remove it")

        parser.StartElementHandler, parser.EndElementHandler = enter, leave
        parser.StartDoctypeDeclHandler = declare
        try:
            parser.Parse(text.encode(errors="replace"), True)
        except expat.ExpatError as error:
            problem = expat.ErrorString(error.code)
            raise InputError(
                f"{self.name}, line {error.lineno}: broken XML ({problem}): save it again"
            ) from None

    def _refuse_errors(self) -> None:
        for error in map(self._document.getError, range(self._document.getNumErrors())):
            message = " ".join(error.getMessage().split())
            drawing = error.getPackage() in _DRAWING[:3] or _UNUSABLE_LAYOUT.search(message)
            if (error.isError() or error.isFatal()) and not drawing:
                raise InputError(
                    f"{self.name}, line {error.getLine()}: this is not valid SBML. {message[-400:]}"
                )

    def _refuse_unsupported(self) -> None:
        document, model = self._document, self.model
        if document.getLevel() < 2:
            raise InputError(f"{self.name}: SBML Level 1 is not read: convert the file to Level 2 or 3")
        for package in (document.getPlugin(k).getPackageName() for k in range(document.getNumPlugins())):
            if package not in _DRAWING:
                raise InputError(f"{self.name}: the SBML package '{package}' is not read: export core SBML")
        for rule in model.getListOfRules():
            if rule.isAlgebraic():
                raise self.error(rule, "an algebraic rule cannot be run: solve it, as an assignment rule")
        for reaction in model.getListOfReactions():
            if reaction.isSetFast() and reaction.getFast():
                raise self.error(reaction, "a fast reaction cannot be run: give it a rate of its own")
        if count := model.getNumConstraints():
            self.notes.append(f"The file's constraints ({count}) are not checked. They change no value.")


def label(element: Any) -> str:
    """Such as "reaction infection"."""
    return f"{element.getElementName()} {element.getId()[:60]}".strip()
