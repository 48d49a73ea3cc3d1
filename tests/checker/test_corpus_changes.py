"""Changes that must not matter leave every verdict on the corpus as it was.

A seeded sample of models gets each change. With EPILIB_ALL_CHANGES=1 every model does.
"""

import os
import random

import pytest
from changes import CHANGES
from opinion.papers import read
from verdicts import CORPUS, judge_all, recorded

MODELS_FOR_EACH_CHANGE = len(CORPUS) if os.environ.get("EPILIB_ALL_CHANGES") else 5
PAIRS = [
    pytest.param(model, change, id=f"{model}-{change.__name__}")
    for change in CHANGES
    for model in random.Random(change.__name__).sample(list(CORPUS), MODELS_FOR_EACH_CHANGE)
]


@pytest.mark.parametrize(("model", "change"), PAIRS)
def test_a_change_that_must_not_matter(model, change, monkeypatch):
    monkeypatch.setenv("EPILIB_RAISE", "1")
    data = read(CORPUS[model])
    changed = change(data)
    assert changed["model"] != data["model"] or change.__name__ == "reordered"
    results, before = judge_all(changed), recorded(model)
    assert results.keys() == before.keys()
    assert {name: (r.verdict, r.reason) for name, r in results.items() if r.verdict != before[name]} == {}
