"""The small parts of which cards and findings are made: badges, links and sentences."""

import html
from collections import Counter
from collections.abc import Iterable, Mapping

from epicheck.paper import Claim, Paper
from epicheck.results import Effect, Result, Verdict
from epilib.core.writing import write
from epilib.show.markup import asset, escape, sentence

STYLE = asset("claims.css", __package__)
LOOKS = {
    Verdict.REPRODUCED: ("✓", "#0b7560"),
    Verdict.DIFFERS: ("✗", "#c2410c"),
    Verdict.UNDECIDED: ("?", "#7250b5"),
    Verdict.NOT_CHECKABLE: ("○", "#626c78"),
}
GRAVE = ("▲", "#8f1239")  # a claim that differs and changes a conclusion
NEUTRAL = "#3f6491"  # for what is ours, and no verdict on the paper
_REMARKS = {Verdict.REPRODUCED: "holds", Verdict.DIFFERS: "does not hold"}


def pill(text: str, colour: str) -> str:
    return f'<span class="epi-badge" style="background-color:{colour};color:#fff">{text}</span>'


def colour_of(result: Result) -> str:
    return NEUTRAL if result.claim.role == "remark" else LOOKS[result.verdict][1]


def badge(result: Result) -> str:
    """A result's verdict. That of a remark is worded and coloured apart."""
    if result.claim.role == "remark":
        return pill(f"our remark: {_REMARKS.get(result.verdict, result.verdict)}", NEUTRAL)
    verdict = pill(f"{LOOKS[result.verdict][0]} {result.verdict}", colour_of(result))
    return f"{verdict} {grave_badge()}" if result.effect == Effect.CONCLUSION else verdict


def grave_badge() -> str:
    return pill(f"{GRAVE[0]} {Effect.CONCLUSION}", GRAVE[1])


def tally(results: Iterable[Result]) -> str:
    """A badge for each verdict that occurs, and one for the remarks. Several verdicts come with counts."""
    found = Counter("remark" if r.claim.role == "remark" else r.verdict for r in results)
    mixed = len(found.keys() - {"remark"}) > 1
    badges = [
        f'<span title="{verdict}">{pill(f"{sign} {found[verdict] if mixed else verdict}", colour)}</span>'
        for verdict, (sign, colour) in LOOKS.items()
        if found[verdict]
    ]
    if remarks := found["remark"]:
        badges.append(pill("our remark" if remarks == 1 else "our remarks", NEUTRAL))
    return " ".join(badges)


def anchor(kind: str, paper: Paper, claim: Claim) -> str:
    return html.escape(f"{kind}-{paper.id}-{claim.id}")


def link(paper: Paper, claim: Claim, content: str = "", attributes: str = "") -> str:
    """A link to a claim's derivation. The book fills in its address."""
    key = html.escape(f"{paper.id}-{claim.id}")
    return f'<a data-claim="{key}"{attributes}>{content or sentence(claim.says or named(claim))}</a>'


def place(paper: Paper, claim: Claim) -> str:
    return link(paper, claim, escape(claim.where or claim.id))


def where(claim: Claim) -> str:
    """The claim's place in the paper, and its scenario unless the place names that."""
    text = claim.where or claim.id
    if claim.scenario and claim.scenario.label not in text:
        text += f", with {claim.scenario.label}"
    return sentence(text)


def frame(colour: str) -> str:
    """A card's attributes. JupyterLab drops the style sheets of an untrusted notebook, but keeps these."""
    return f'class="epi-claim" style="border-left:4px solid {colour};padding:0.5em 0.9em;margin:0.6em 0"'


def note(text: str, lead: str = "") -> str:
    """A phrase as a small paragraph, after a few words in bold. An empty phrase gives nothing."""
    if not text.strip():
        return ""
    return f'<p class="epi-why">{lead and f"<b>{lead}</b> "}{as_sentence(text)}</p>'


def as_sentence(text: str) -> str:
    """A phrase with a capital and a full stop. One that opens with a symbol keeps its case."""
    text = sentence(text.strip())
    first = text.partition(" ")[0]
    if first.isascii() and first.isalpha() and (len(first) > 1 or first == "a"):
        text = text[0].upper() + text[1:]
    return text if text.endswith((".", "?")) else f"{text}."


def expectations(expected: Mapping[str, str] | Iterable[str], default: Verdict) -> dict[str, str]:
    """The verdict expected of each claim. Ids that come without one are expected to have the default."""
    if isinstance(expected, Mapping):
        return dict(expected)
    return dict.fromkeys([expected] if isinstance(expected, str) else expected, default)


def require(paper: Paper, results: Iterable[Result], expected: Mapping[str, str]) -> None:
    """Fail, and with that the page, unless every verdict is the expected one."""
    wrong = [
        f"claim '{r.claim.id}' of {paper.id}: expected '{expected[r.claim.id]}', "
        f"but the verdict is '{r.verdict}'. {r.reason}"
        for r in results
        if r.verdict != expected[r.claim.id]
    ]
    if wrong:
        raise AssertionError("\n".join(wrong))


def named(claim: Claim) -> str:
    """What a claim is about, without the LaTeX in which it may have been typed."""
    is_latex = "\\" in claim.about and claim.subject is not None
    return write(claim.subject) if is_latex else claim.about
