"""The checker on the corpus: no false verdict, and evidence that stands up to a second opinion."""

import re
from collections import Counter

import numpy as np
import pytest
from opinion.evidence import attacks_on_function, confirms_witness
from opinion.papers import Paper, is_for_some, read
from verdicts import CORPUS, judge_all, recorded, results

RIGHT = {"ok": "reproduced", "bad": "differs"}
OPPOSITE_WORDS = {"yes": "no", "stable": "unstable", "forward": "backward"}
OPPOSITE_WORDS |= {second: first for first, second in OPPOSITE_WORDS.items()}
OPPOSITE_SIGNS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}

each_model = pytest.mark.parametrize("model", CORPUS)


@pytest.fixture(autouse=True)
def strict(monkeypatch):
    monkeypatch.setenv("EPILIB_RAISE", "1")
    with np.errstate(all="ignore"):
        yield


@each_model
def test_no_verdict_is_false(model):
    allowed = {name: (RIGHT[name.split("-")[0]], "undecided") for name in results(model)}
    assert {name: r.reason for name, r in results(model).items() if r.verdict not in allowed[name]} == {}
    assert not any(result.withheld for result in results(model).values()), "a prover is at fault"


def test_at_least_97_in_100_are_settled():
    counts = Counter(result.verdict for model in CORPUS for result in results(model).values())
    assert counts["reproduced"] + counts["differs"] >= 0.97 * counts.total() > 400


@each_model
def test_the_methods_page_counts_from_todays_verdicts(model):
    verdicts = {name: result.verdict for name, result in results(model).items()}
    assert verdicts == recorded(model), "write the record anew: python tests/verdicts.py"


@each_model
def test_a_second_opinion_confirms_each_witness_and_each_function(model):
    """Proofs are also attacked in test_corpus_labels.py, which samples every true statement."""
    paper = Paper(read(CORPUS[model]))
    for name, result in results(model).items():
        claim = paper.claims[name]
        by_example = result.verdict == ("reproduced" if is_for_some(claim) else "differs")
        if by_example and "scenario" not in claim and result.proof is None:
            witness = {symbol: float(value) for symbol, value in result.witness.items()}
            assert confirms_witness(paper, claim, witness), (name, result.reason)
        if claim["about"].startswith("global") and result.proof and result.proof.function is not None:
            answers = attacks_on_function(paper, claim, str(result.proof.function))
            assert answers and all(answers), (name, result.proof.function)


def test_the_second_opinion_refuses_wrong_evidence():
    paper = Paper(read(CORPUS["seir"]))
    values = {"epsilon": 1.0, "gamma": 1.0, "mu": 1.0}  # so that R0 is beta/4
    assert confirms_witness(paper, paper.claims["bad-free-global"], values | {"beta": 4.4})
    assert not confirms_witness(paper, paper.claims["bad-free-global"], values | {"beta": 3.6})
    assert not confirms_witness(paper, paper.claims["bad-free-global"], values | {"beta": 5.0})
    assert not all(attacks_on_function(paper, paper.claims["ok-free-global"], "E + I"))


def negation(claim):
    """The claim that is true exactly when this one is false, if a file can state it.

    A claim about the endemic state has none: both fail where there is no such state.
    """
    about, printed = claim["about"], str(claim["printed"])
    signs = re.findall("[<>]=?", printed)
    if about in ("exists.endemic", "positivity", "bifurcation", "stability.disease_free"):
        opposite = OPPOSITE_WORDS[printed]
    elif about == "inequality" and len(signs) == 1 and "endemic" not in printed:
        opposite = printed.replace(signs[0], OPPOSITE_SIGNS[signs[0]])
    else:
        return None
    quantifier = {} if "scenario" in claim else {"for": "all" if is_for_some(claim) else "some"}
    return claim | {"printed": opposite} | quantifier


def test_a_statement_and_its_negation_never_share_a_verdict():
    pairs = {}
    for model, path in CORPUS.items():
        data = read(path)
        negations = [opposite for opposite in map(negation, data["claims"]) if opposite]
        for name, result in judge_all(data | {"claims": negations}).items():
            pairs[model, name] = {result.verdict, results(model)[name].verdict}
    assert [name for name, verdicts in pairs.items() if verdicts in ({"reproduced"}, {"differs"})] == []
    assert sum(verdicts == {"reproduced", "differs"} for verdicts in pairs.values()) > 0.9 * len(pairs) > 80
