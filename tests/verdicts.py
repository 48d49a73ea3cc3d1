"""The checker's verdicts on the corpus, and the record of them from which the methods page counts.

`python tests/verdicts.py` writes the record anew.
"""

import csv
import json
from functools import cache
from pathlib import Path

import epilib

CORPUS = {path.stem: path for path in sorted((Path(__file__).parent / "corpus").glob("*.yml"))}
RECORD = Path(__file__).parents[1] / "epicheck" / "corpus.csv"  # a downloaded page finds it too


def judge_all(data):
    paper = epilib.loads(json.dumps(data))
    return {name: epilib.judge(paper, name) for name in paper.claims}


@cache
def results(model):
    paper = epilib.load(CORPUS[model])
    return {name: epilib.judge(paper, name) for name in paper.claims}


def recorded(model):
    with RECORD.open(encoding="utf-8") as file:
        return {row["claim"]: row["verdict"] for row in csv.DictReader(file) if row["model"] == model}


def write_record():
    rows = [("model", "claim", "verdict")]
    rows += [(model, name, result.verdict) for model in CORPUS for name, result in results(model).items()]
    with RECORD.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    write_record()
