"""What holds for all five papers. Their verdicts are asserted by their chapters."""

from functools import cache

import pytest

import epilib
from epicheck.loading.loading import PAPERS
from epilib import show

FIVE = ["rohmah", "jannah", "liza", "dewi", "zhafran"]


@cache
def report(name):
    return epilib.check(epilib.load(name))


@pytest.mark.parametrize("name", FIVE)
def test_every_claim_is_placed_and_counted_alike_with_and_without_causes(name):
    assert all(claim.where and claim.says for claim in report(name).paper.claims.values())
    # The scorecard skips the search for causes, and must count the same slips as the chapter.
    quick = epilib.check(report(name).paper, explain=False)
    assert [r.repeats for r in quick.results.values()] == [r.repeats for r in report(name).results.values()]


def test_a_changed_printed_number_fails_the_page_that_expects_it():
    text = (PAPERS / "rohmah.yml").read_text(encoding="utf-8")
    show.verdicts(epilib.loads(text), {"r0-numerator": "reproduced"})
    with pytest.raises(AssertionError, match="r0-numerator"):
        show.verdicts(epilib.loads(text.replace("0.06636", "0.06638")), {"r0-numerator": "reproduced"})
