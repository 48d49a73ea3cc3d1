"""The package's imports run one way, and files of every released format still open."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import epilib

PACKAGE = Path(epilib.__file__).parent
ORDER = """errors limits core reading deriving running proving judging explain
    report sbml starter terminal show cli __main__"""


def imports():
    """For each module, the others that it imports."""
    paths = {".".join(p.relative_to(PACKAGE).with_suffix("").parts): p for p in PACKAGE.rglob("*.py")}
    paths = {name.removesuffix(".__init__"): path for name, path in paths.items() if name != "__init__"}
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("epilib"):
                module = node.module.removeprefix("epilib").lstrip(".")
                inner = {f"{module}.{alias.name}".lstrip(".") for alias in node.names} & paths.keys()
                graph[name] |= inner or {module} & paths.keys()
    return graph


def test_imports_run_one_way():
    graph, order = imports(), ORDER.split()
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph) > 50
    rank = {name: order.index(name.partition(".")[0]) for name in graph}
    assert [(name, other) for name in graph for other in graph[name] if rank[other] > rank[name]] == []


def test_format_1_opens_whole():
    report = epilib.check(epilib.load(Path(__file__).parent / "formats" / "1.yml"), explain=False)
    verdicts = [result.verdict for result in report.results.values()]
    assert verdicts == ["reproduced"] * 5 + ["differs"] * 2 + ["not checkable"]
    assert (report.results["again"].repeats, report.paper.scenarios["closed"].method) == ("factor", "rk4")
