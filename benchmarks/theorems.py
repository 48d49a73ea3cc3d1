"""How much the checker settles, and the whole command on invented papers of the size of published ones."""

import json
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import epilib
from benchmarks import Row
from benchmarks._measure import check_command, children_time, command_profile, duration, seconds

HERE = Path(__file__).resolve().parent
CASES = HERE.parent / "tests" / "cases"
# Each with what it is about, and how many times as long as the one-equation file it may take.
PAPERS = {
    "host_vector": ("a host and a vector", 8),
    "three_towns": ("three towns, in 8 compartments", 15),
    "two_hosts": ("two hosts, in 12 compartments", 15),
}
SIS = """\
model:
  equations: {I: beta*I*(1 - I) - gamma*I}
  infected: [I]
claims:
  - {id: ok-r0, about: R0, printed: beta/gamma}
"""
TRUTH = {"ok": "reproduced", "bad": "differs"}  # by the first word of a claim's id
LEAST_SETTLED = 0.95


def outcomes(verdicts: Iterable[tuple[str, str, str]]) -> dict[str, list[str]]:
    """Sort (paper, claim, verdict) into the claims that are right, false and open."""
    found = defaultdict(list)
    for paper, claim, verdict in verdicts:
        if truth := TRUTH.get(claim.split("-")[0]):
            outcome = "right" if verdict == truth else "false" if verdict in TRUTH.values() else "open"
            found[outcome].append(f"{paper}: {claim} is {verdict}")
    return found


def cases() -> Row:
    verdicts, refused = [], []
    for path in sorted(CASES.rglob("*.yml")):
        try:
            paper = epilib.load(path)
        except epilib.InputError:  # some cases are there to be refused
            refused.append(path.name)
            continue
        verdicts += [(paper.id, claim, epilib.judge(paper, claim).verdict) for claim in paper.claims]
    found = outcomes(verdicts)
    total = sum(map(len, found.values()))
    settled = total - len(found["open"])
    return Row(
        "the cases in `tests/cases`",
        "their known verdicts",
        f"{settled} of {total} claims settled ({settled / total:.0%}), {len(found['false'])} falsely",
        f"no false verdict, and {LEAST_SETTLED:.0%} settled",
        not found["false"] and settled >= LEAST_SETTLED * total,
        f"refused as input: {', '.join(refused)}" if refused else "",
        "\n".join(found["false"] + found["open"]),
    )


def whole_paper(name: str, about: str, most_times: int) -> Row:
    path, outputs = HERE / f"{name}.yml", []
    with tempfile.TemporaryDirectory() as folder:
        sis = Path(folder, "sis.yml")
        sis.write_text(SIS, "utf-8")
        large, small = seconds(
            lambda: outputs.append(check_command(path)),
            lambda: check_command(sis),
            repeats=3,
            clock=children_time,
        )
    claims = json.loads(outputs[0])["papers"][0]["claims"]
    found = outcomes((name, claim["id"], claim["verdict"]) for claim in claims)
    assert not found["false"], found["false"]
    met = large <= most_times * small
    return Row(
        f"`epilib check` on {len(claims)} claims about {about}, with causes",
        "the same on a one-equation SIS model",
        f"{duration(large)} against {duration(small)}: {large / small:.1f} times as long",
        f"at most {most_times} times as long",
        met,
        f"{len(found['right'])} of the {sum(map(len, found.values()))} known verdicts, and no false one",
        "" if met else "\n".join([*found["open"], command_profile(path)]),
    )


def run() -> Iterator[Row]:
    yield cases()
    for name, (about, most_times) in PAPERS.items():
        yield whole_paper(name, about, most_times)
