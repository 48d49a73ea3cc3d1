"""The packages' imports run one way, and files of every released format still open."""

import ast
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import epilib

ROOT = Path(__file__).parents[1]
# These list the released names, the checker's among them.
FORWARDING = {"epilib", "epilib.show", "epilib.sbml", "epilib.cli", "epilib.__main__"}
ORDER = {
    "epilib": "errors clocks limits lazy core deriving running show compare",
    "epicheck": """latex names numbers paper reading structure sbml statements results loading
        proving judging explain overview report starter terminal parallel show cli""",
}


@cache
def imports():
    """For each module, the others that it imports."""
    files = [path for package in ORDER for path in (ROOT / package).rglob("*.py")]
    paths = {".".join(p.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): p for p in files}
    graph = {name: set() for name in paths.keys() - FORWARDING - {"epicheck"}}
    for name in graph:
        for node in ast.walk(ast.parse(paths[name].read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                inner = {f"{node.module}.{alias.name}" for alias in node.names} & paths.keys()
                graph[name] |= (inner or {node.module}) & graph.keys()
    return graph


def test_imports_run_one_way():
    graph = imports()
    order = [f"{package}.{part}" for package, parts in ORDER.items() for part in parts.split()]
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph) > 50
    rank = {name: order.index(".".join(name.split(".")[:2])) for name in graph}
    assert [(name, other) for name in graph for other in graph[name] if rank[other] > rank[name]] == []


def test_format_1_opens_whole():
    report = epilib.check(epilib.load(Path(__file__).parent / "formats" / "1.yml"), explain=False)
    verdicts = [result.verdict for result in report.results.values()]
    assert verdicts == ["reproduced"] * 5 + ["differs"] * 2 + ["not checkable"]
    assert (report.results["again"].repeats, report.paper.scenarios["closed"].method) == ("factor", "rk4")
