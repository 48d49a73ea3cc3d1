"""What holds for all five papers. Their verdicts are asserted by their chapters."""

import re
from functools import cache
from pathlib import Path

import pytest

import epilib
from epicheck.loading.loading import PAPERS
from epilib import show

FIVE = ["rohmah", "jannah", "liza", "dewi", "zhafran"]
NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


@cache
def report(name):
    return epilib.check(epilib.load(name))


@pytest.mark.parametrize("name", FIVE)
def test_every_claim_is_placed_settled_and_shown(name):
    chapter = "".join(path.read_text(encoding="utf-8") for path in (NOTEBOOKS / name).glob("*.py"))
    quoted = set(re.findall(r'"([\w-]+)"', chapter))
    for result in report(name).results.values():
        claim = result.claim
        assert claim.where and claim.says, claim.id
        assert result.verdict != "undecided", claim.id
        assert claim.id in quoted
    # The scorecard skips the search for causes, and must count the same slips as the chapter.
    quick = epilib.check(report(name).paper, explain=False)
    assert [r.repeats for r in quick.results.values()] == [r.repeats for r in report(name).results.values()]


def test_a_changed_printed_number_fails_its_chapter():
    text = (PAPERS / "rohmah.yml").read_text(encoding="utf-8")
    show.verdicts(epilib.loads(text), {"r0-numerator": "reproduced"})
    with pytest.raises(AssertionError, match="r0-numerator"):
        show.verdicts(epilib.loads(text.replace("0.06636", "0.06638")), {"r0-numerator": "reproduced"})
