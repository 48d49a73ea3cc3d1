import sys
from dataclasses import replace
from pathlib import Path

import libsbml
import numpy as np
import pytest
from scenarios import SIR, paper

import epilib
from epicheck.loading.loading import load, loads
from epilib.core.model import T
from epilib.core.precise import evaluate
from epilib.errors import InputError
from epilib.running.simulation import simulate
from epilib.sbml import run_roadrunner, to_sbml

PAPERS = sorted(path.stem for path in (Path(epilib.__file__).parent / "papers").glob("*.yml"))


def confirm(source, name="base"):
    """Check the export, run it in libRoadRunner against our reference, and return it."""
    pytest.importorskip("roadrunner")
    document = libsbml.readSBMLFromString(to_sbml(source, name))
    document.checkConsistency()
    problems = [document.getError(i) for i in range(document.getNumErrors())]
    assert [p.getMessage() for p in problems if p.getSeverity() >= libsbml.LIBSBML_SEV_ERROR] == []
    assert document.getLevel() == 3
    ours = simulate(source.scenarios[name].replace(method="adaptive"))
    if ours.blew_up is not None:  # compare as far as there is a solution
        ours = simulate(ours.scenario.replace(until=0.9 * ours.blew_up))
    apart = abs(run_roadrunner(source, name, ours.t) - ours.y).max(axis=0)
    assert (apart <= 1e-6 * abs(ours.y).max(axis=0)).all(), (name, apart)
    return document


@pytest.mark.parametrize("name", PAPERS)
def test_every_bundled_scenario_is_confirmed(name):
    source = load(name)
    runnable = [key for key, scenario in source.scenarios.items() if scenario.initial and scenario.until]
    if not runnable:
        pytest.skip("this paper has no run")
    for key in runnable:
        confirm(source, key)


def test_every_function_and_definition_is_exported():
    force = "b*(1 + sin(t)*cos(t)/2)*I/N*min(1, max(0.5, exp(-t/9))) + sqrt(I)*log(N)/1e4"
    equations = {"S": "-force*S", "I": "force*S - I^1.5/100"}
    confirm(paper(equations, [990, 10], 30, definitions={"force": force, "N": "S + I"}, b=0.5))


@pytest.mark.parametrize("name", ["lambda", "pi", "time", "exp", "population", "inf", "avogadro", "true"])
def test_a_reserved_name_keeps_its_id(name):
    source = paper({"I": f"-{name}*I*t", name: "1/(1 + t)"}, [1, 0.25], 2)
    document = confirm(source)
    assert [species.getId() for species in document.getModel().getListOfSpecies()] == ["I", name]
    confirm(paper({"I": f"-{name}*I*t"}, [1], 2, **{name: 0.25}))


def test_a_name_that_sbml_forbids_is_kept_as_a_name():
    document = confirm(paper({"Ж": "-é*Ж", "Д": "é*Ж"}, [1, 0], 1, é=2))
    assert [species.getName() for species in document.getModel().getListOfSpecies()] == ["Ж", "Д"]


def test_a_title_stays_text():
    title = "<script>\"a\" & 'b' &amp; &#65; $x$ | é</script>"
    document = confirm(paper({"I": "-I"}, [1], 1, title=title))
    assert document.getModel().getName() == f"{title} (base)"


def test_flows_are_reactions_with_units():
    source = replace(
        paper(SIR, [0.9, 0.1, 0], 10, beta=1, gamma=0.5), time_unit="days", population_unit="people"
    )
    document = confirm(source)
    model = document.getModel()
    ends = [(r.getReactant(0).getSpecies(), r.getProduct(0).getSpecies()) for r in model.getListOfReactions()]
    assert ends == [("S", "I"), ("I", "R")] and model.getNumRules() == 0
    units = (
        model.getUnitDefinition(name).getUnit(0) for name in (model.getTimeUnits(), model.getExtentUnits())
    )
    assert [(libsbml.UnitKind_toString(u.getKind()), u.getMultiplier()) for u in units] == [
        ("second", 86400),
        ("item", 1),
    ]


CHANGING = """
time_unit: weeks
model:
  equations: {S: -beta*S*I/N - v*S, I: beta*S*I/N - g*I, R: g*I + v*S}
  definitions:
    N: S + I + R
    beta: b*(1 - (t >= 8)*(t < 12)/3 + tanh(t - 4)/9 + abs(sin(t))/9 + Heaviside(t - day)/7)
    v: piecewise(50, t > 15.001 and t < 15.002, 0.01, I > 100 or t < 3, 0)
  infected: [I]
scenarios:
  base:
    parameters: {b: 0.9, g: 0.3, day: 6, share: 0.5}
    initial: {S: 990, I: 10, R: 0}
    start: 2
    until: 22
    events:
      - {at: 2, I: 2*I}
      - {at: day + 1.01, S: R, R: S - share*N/100}
      - {at: 7.01, R: S, S: R, g: 2*g}
      - {at: 22, I: 0}
"""


def test_events_and_switches_are_confirmed():
    confirm(loads(CHANGING))


@pytest.mark.parametrize("name", [*PAPERS, "changing"])
def test_export_and_then_import_gives_the_same_rates(name):
    source = loads(CHANGING) if name == "changing" else load(name)
    ours = next(scenario for scenario in source.scenarios.values() if scenario.initial)
    back = loads(to_sbml(source, ours)).scenarios["base"]
    assert (back.model.compartments, back.model.infected) == (ours.model.compartments, ours.model.infected)
    assert (back.start, len(back.events)) == (ours.start, len(ours.events))
    random = np.random.default_rng(0)
    for time in 2.5, 6, 9, 15.0015:
        point = {x: random.uniform(0.1, 2) for x in (*ours.model.compartments, *ours.model.parameters)} | {
            T: time
        }
        for x, rate in ours.model.rates.items():
            assert evaluate(back.model.rates[x], point) == pytest.approx(evaluate(rate, point), rel=1e-13)
    if ours.events:
        assert simulate(back.replace(until=ours.until)).y == pytest.approx(simulate(ours).y, rel=1e-8)


def test_a_time_before_the_start_is_refused():
    for source, time in (paper({"I": "-I"}, [1], 5), -1), (loads(CHANGING), 1):
        with pytest.raises(InputError, match="before the start"):
            run_roadrunner(source, "base", [time, 3])


def test_times_need_not_start_at_zero():
    pytest.importorskip("roadrunner")
    y = run_roadrunner(paper({"I": "-I"}, [1], 5), "base", [1, 3])
    assert y[:, 0] == pytest.approx(np.exp([-1, -3]))


def test_what_is_missing_is_named(monkeypatch):
    source = paper(SIR, [0.9, 0.1, 0], 10, beta=1, gamma=0.5)
    with pytest.raises(InputError, match="initial"):
        to_sbml(source, replace(source.scenarios["base"], initial={}))
    with pytest.raises(InputError, match="did you mean 'base'"):
        to_sbml(source, "bsae")
    monkeypatch.setitem(sys.modules, "libsbml", None)
    with pytest.raises(InputError, match="`sbml` extra"):
        to_sbml(source, "base")
