"""Text that was damaged on its way out of a PDF, which is refused with that cause."""

import re

from epicheck.names import Names, identity
from epilib.core.names import NAME
from epilib.errors import InputError

REMEDY = "Minus signs and Greek letters may be lost too: type it from the page, or paste the LaTeX"

_FONTS = "is garbled by the fonts of the PDF that it was copied from"
_STAND_INS = {"ð": "(", "Þ": ")", "þ": "+", "À": "−", "Â": "×", "Á": "·"}
SUSPECT_LETTERS = "[ðÞþÀÂÁÎÏâÃ]"
_NO_LETTER = r"\(cid:\d+\)|[\ue000-\uf8ff\ufffd□■]"
_WRONG_ENCODING = r"[ÎÏ][\u0080-\u00bfŒœŠšŸŽžƒˆ˜\u2013-\u2122]|â[ˆ€‚‰]|Ã—|Â[·µ²³]"


def refuse_garbled(text: str, names: Names) -> None:
    """A letter such as þ is taken at its word only within a name that the file declares."""
    if found := re.search(_NO_LETTER, text):
        raise InputError(f"the text {_FONTS}: {found[0]!a} stands for a lost character. {REMEDY}")
    if re.search(r"(?<![\w.])\d+:\d+\b", text):
        raise InputError(f"the text {_FONTS}, if its : stands for a decimal point. {REMEDY}")
    undeclared = "".join(word for word in re.findall(NAME, text) if identity(word) not in names.known)
    if (found := re.search(_WRONG_ENCODING, text)) and found[0][0] in undeclared:
        raise InputError(
            f"the text is garbled, as '{found[0]}' is UTF-8 read in another encoding: paste it again"
        )
    swaps = [f"{letter} stands for {sign}" for letter, sign in _STAND_INS.items() if letter in undeclared]
    if re.search("[ðÞþ]", undeclared) or (swaps and re.search(r"(?<!\w)[ÀÂÁ](?!\w)", text)):
        raise InputError(f"the text {_FONTS}: {', '.join(swaps)}. {REMEDY}")
    if re.search(r"dt *¼", text):
        raise InputError(f"the text {_FONTS}: ¼ stands for =. {REMEDY}")


def check_gaps(text: str, names: Names) -> None:
    """A wide gap between two factors is what a dropped minus leaves. Glued products show a PDF's text."""
    for gap in re.finditer(r"(?<=[\w)\]])(?<! and)(?<! or) {2,}(?=[\w(\[])(?!and |or |x |\([\d.]+\)$)", text):
        around = " ".join([*text[: gap.end()].split()[-1:], " ", *text[gap.end() :].split()[:1]])[:60]
        if names.glues and not names.is_latex:
            raise InputError(
                f"the text seems garbled by the fonts of a PDF, which has lost a sign in '{around}': "
                "put it back, or write * for a product"
            )
        names.notes.append(f"'{around}' is read as a product, but a PDF may have lost a minus in the gap")
