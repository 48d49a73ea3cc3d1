"""SBML models written here, read by epilib and held against known answers and libRoadRunner."""

import re
from math import exp

import libsbml
import numpy as np
import pytest
from click.testing import CliRunner
from scenarios import BIRTHS, scenario

from epicheck.cli import main
from epicheck.structure.infection import propose_infected
from epilib import InputError, load, loads, simulate

LEVELS = {2: 'level2/version4" level="2" version="4', 3: 'level3/version2/core" level="3" version="2'}
SECTIONS = "FunctionDefinitions Compartments Species Parameters InitialAssignments Rules Reactions Events"


def mathml(match):
    return libsbml.writeMathMLToString(libsbml.parseL3Formula(match[1])).partition("?>")[2]


def sbml(level=3, **sections):
    """A model in which A decays into B at the rate k, with more in some sections. `{x + 1}` is a formula."""
    given = {"Compartments": '<compartment id="c" size="1" constant="true"/>'} | sections
    own = {
        "Species": species("A", 8) + species("B", 0),
        "Parameters": parameter("k", 0.5),
        "Reactions": reaction("decay", "A", "B", "k*A"),
    }
    parts = {name: own.get(name, "") + given.get(name, "") for name in SECTIONS.split()}
    body = "".join(f"<listOf{name}>{part}</listOf{name}>\n" for name, part in parts.items() if part)
    text = f'<sbml xmlns="http://www.sbml.org/sbml/{LEVELS[level]}"><model id="m">\n{body}</model></sbml>'
    if level == 2:
        text = re.sub(
            r'(<speciesReference [^>]*) constant="true"| initialValue="\w+" persistent="true"', r"\1", text
        )
        text = text.replace("localParameter", "parameter").replace("LocalParameters", "Parameters")
    return re.sub(r"\{(.*?)\}", mathml, text)


def species(name, amount, place="c", boundary="false", only="false"):
    flags = f'hasOnlySubstanceUnits="{only}" boundaryCondition="{boundary}" constant="false"'
    return f'<species id="{name}" compartment="{place}" initialAmount="{amount}" {flags}/>'


def parameter(name, value=None):
    return f'<parameter id="{name}" constant="false"' + (f' value="{value}"/>' if value is not None else "/>")


def reaction(name, source, target, rate, count=1, local=""):
    sides = (
        f'<listOf{side}><speciesReference species="{x}" stoichiometry="{n}" constant="true"/></listOf{side}>'
        for side, x, n in (("Reactants", source, 1), ("Products", target, count))
    )
    local = (
        local and f'<listOfLocalParameters><localParameter id="{local}" value="0.1"/></listOfLocalParameters>'
    )
    law = f"<kineticLaw>{{{rate}}}{local}</kineticLaw>"
    return f'<reaction id="{name}" reversible="false">{"".join(sides)}{law}</reaction>'


def rule(kind, name, formula):
    return f'<{kind}Rule variable="{name}">{{{formula}}}</{kind}Rule>'


def event(trigger, more="", early="true", opening="false", **changes):
    new = "".join(f'<eventAssignment variable="{x}">{{{f}}}</eventAssignment>' for x, f in changes.items())
    trigger = f'<trigger initialValue="{opening}" persistent="true">{{{trigger}}}</trigger>'
    new = f"<listOfEventAssignments>{new}</listOfEventAssignments>"
    return f'<event useValuesFromTriggerTime="{early}">{trigger}{more}{new}</event>'


def final(text, until=4):
    return simulate(loads(text).scenarios["base"].replace(until=until))


TWO_PLACES = '<compartment id="c" size="2" constant="true"/><compartment id="d" size="5" constant="false"/>'
MODELS = {
    "sizes, boundaries and local parameters": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d")
        + species("D", 1, "d", only="true")
        + species("X", 4, boundary="true"),
        "Reactions": reaction("r", "B", "C", "k*B*X", 2, "k") + reaction("s", "X", "D", "q*C*d", local="q"),
    },
    "functions, rules and initial assignments": {
        "FunctionDefinitions": '<functionDefinition id="f">{lambda(k, x, k/(1 + x^2))}</functionDefinition>',
        "Species": species("N", 0, boundary="true") + species("t", 1) + species("_u", 1),
        "Parameters": parameter("p", 1) + parameter("h"),
        "InitialAssignments": '<initialAssignment symbol="B">{h*A}</initialAssignment>'
        '<initialAssignment symbol="h">{k/4}</initialAssignment>',
        "Rules": rule("assignment", "N", "A + f(B, p) + decay")
        + rule("rate", "p", "-h*p")
        + rule("rate", "t", "N*time + log10(2 + A) + root(3, B) + cosh(p) + tan(p) + arccos(p/2)")
        + rule("rate", "_u", "piecewise(1, rem(time, 1.5) < 0.5, ceil(time)) + xor(time > 1, time > 3)"),
    },
    "a compartment that grows": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d") + species("X", 4, "d", boundary="true"),
        "Rules": rule("rate", "d", "A/10"),
        "Reactions": reaction("r", "C", "B", "C*X"),
        "Events": event("time >= 1.01", C="2*C"),
    },
    "a size that a rule gives, against the one stated": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d").replace("Amount", "Concentration") + species("E", 2, "d"),
        "Rules": rule("assignment", "d", "3*k"),
        "Reactions": reaction("r", "C", "E", "C*E/10"),
    },
    "a size that follows time and the state": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d").replace("Amount", "Concentration")
        + species("X", 4, "d", boundary="true").replace("Amount", "Concentration"),
        "Rules": rule("assignment", "d", "1 + time + A"),
        "Reactions": reaction("r", "C", "B", "C*X"),
    },
    "events": {
        "Parameters": parameter("day", 1.01) + parameter("on", 1),
        "Events": event("time > day && on == 1", k="k/2")
        + event("time > 1.5 && on == 0", A="0")
        + event("2*time >= 5.02 && time < 3", "<delay>{0}</delay>", A="B")
        + event("time >= 2.51", B="A"),
    },
}


@pytest.mark.parametrize("level", [2, 3])
@pytest.mark.parametrize("name", MODELS)
def test_every_species_agrees_with_libroadrunner(name, level):
    text = sbml(level, **MODELS[name])
    if level == 2:  # which has no rem
        text = sbml(2, **{k: v.replace("rem(time, 1.5)", "time") for k, v in MODELS[name].items()})
    engine = pytest.importorskip("roadrunner").RoadRunner(text)
    engine.integrator.relative_tolerance, engine.integrator.absolute_tolerance = 1e-10, 1e-12
    ids = re.findall(r'<species id="(\w+)"', text)
    engine.timeCourseSelections = [x if x == "D" else f"[{x}]" for x in ids]
    run = final(text)
    expected = np.array(engine.simulate(0, 4, 1001))
    assert np.column_stack([run[x] for x in ids]) == pytest.approx(expected, rel=1e-6, abs=1e-8)


def test_a_file_opens_as_a_paper_without_claims(tmp_path):
    path = tmp_path / "decay.xml"
    path.write_text(sbml(), encoding="utf-16")
    paper = load(path)
    assert (paper.id, paper.claims, list(paper.scenarios)) == ("decay", {}, ["base"])
    assert "until" in paper.scenarios["base"].assumed
    assert simulate(paper.scenarios["base"].replace(until=2)).final["A"] == pytest.approx(8 * exp(-1))


def test_check_tells_of_r0_and_of_the_run(tmp_path):
    more = {"Species": species("S", 4), "Reactions": reaction("catch", "S", "A", "S*A/4")}
    (tmp_path / "sir.xml").write_text(sbml(**more, Events=event("time > 3", k="1")))
    result = CliRunner().invoke(main, ["check", str(tmp_path / "sir.xml")])
    text = " ".join(result.output.split())
    assert result.exit_code == 0
    assert all(part in text for part in ("we propose A.", "in the first phase", "t = 3.", "B starts at 0"))


def test_a_flag_or_a_day_can_still_be_changed():
    more = MODELS["events"] | {"Events": event("time > copy && on == 1", k="0")}
    more["Parameters"] += parameter("copy")
    more["InitialAssignments"] = '<initialAssignment symbol="copy">{day}</initialAssignment>'
    base = loads(sbml(**more)).scenarios["base"].replace(until=4)
    ends = [simulate(base.replace(parameters=values)).final["A"] for values in ({"day": 2}, {"on": 0})]
    assert ends == pytest.approx([8 * exp(-1), 8 * exp(-2)])


@pytest.mark.parametrize(
    ("events", "k"),
    [
        (event("time >= 0", k="1"), 1),
        (event("time >= 0", opening="true", k="1"), 0.5),
        (event("time > 0", opening="true", k="1"), 1),
        (
            event("time >= 0", early="false", k="k + 1")
            + event("time >= 0", "<priority>{2}</priority>", k="2*k"),
            2,
        ),
    ],
    ids=["due", "true already", "just after", "by priority"],
)
def test_events_at_the_start(events, k):
    assert final(sbml(Events=events)).final["A"] == pytest.approx(8 * exp(-4 * k))


def test_a_priority_is_that_of_the_time_at_which_its_event_fires():
    first = event("time >= 2", "<priority>{time}</priority>", k="3")
    last = event("time >= 2", "<priority>{1}</priority>", k="1")
    assert final(sbml(Events=last + first)).final["A"] == pytest.approx(8 * exp(-1 - 2))


def test_a_priority_may_depend_on_the_state_where_the_order_does_not_matter():
    events = event("time >= 2", "<priority>{B}</priority>", k="1") + event("time >= 2", B="0")
    assert final(sbml(Events=events)).final["A"] == pytest.approx(8 * exp(-1 - 2))


def test_an_event_that_only_takes_a_reading_is_left_out_and_named():
    paper = loads(sbml(Parameters=parameter("half", 0), Events=event("A < 4", half="time")))
    assert "left out, and with it half" in paper.assumptions[0]
    assert "half" not in paper.scenarios["base"].parameters


def test_many_cases_within_a_condition_are_not_multiplied_out():
    count = " + ".join(f"piecewise(1, time > {day}/10, 0)" for day in range(1, 30))
    rules = rule("assignment", "n", count) + rule("rate", "x", "piecewise(1, n > 19.5, 0)")
    assert final(sbml(Parameters=parameter("n") + parameter("x", 0), Rules=rules)).final[
        "x"
    ] == pytest.approx(2)


REFUSED = {
    "a delay cannot": {"Reactions": reaction("r", "B", "A", "delay(B, 1)")},
    "with a delay": {"Events": event("time > 1", "<delay>{2}</delay>", k="1")},
    "event with a delay": {"Events": event("time > 1", "<delay>{B}</delay>", k="1")},
    "a delay is not": {"Events": event("time > 1", "<delay>{time}</delay>", k="1")},
    "delay is not read": {
        "Parameters": parameter("wait", 0),
        "Events": event("time > 1", wait="1") + event("time > 2", "<delay>{wait}</delay>", k="1"),
    },
    "a priority that depends on the state": {
        "Events": event("time > 1", "<priority>{B}</priority>", k="1")
        + event("time > 1", "<priority>{1}</priority>", k="2")
    },
    "that an event resizes": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d"),
        "Rules": rule("assignment", "d", "2*k") + rule("rate", "C", "1"),
        "Events": event("time > 1", k="1"),
    },
    "whose size has cases": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d"),
        "Rules": rule("assignment", "d", "piecewise(1, time < 1, 2)") + rule("rate", "C", "1"),
    },
    "another event resizes": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d"),
        "Events": event("time > 1", d="2") + event("time > 1", C="5"),
    },
    "a concentration is set as a rule": {
        "Compartments": TWO_PLACES,
        "Species": species("C", 3, "d"),
        "Rules": rule("assignment", "d", "2*k"),
        "Events": event("time > 1", k="2", C="5"),
    },
    "after an event of lower priority": {
        "Events": event("time > 1", "<priority>{5}</priority>", k="1")
        + event("time >= 1", "<priority>{1}</priority>", k="2")
    },
    "algebraic rule": {"Rules": "<algebraicRule>{A - B}</algebraicRule>"},
    "depends on the state.* uses A": {"Events": event("A < 4", k="1")},
    "depends on the state.* uses k": {"Events": event("time > k", k="k + 1")},
    "not a given time": {"Events": event("sin(time) > 0.5", k="1")},
    "factorial is not read": {"Reactions": reaction("r", "B", "A", "factorial(B)")},
    "unknown id 'q'": {"Reactions": reaction("r", "B", "A", "q")},
    "unknown species 'Z'": {"Reactions": reaction("r", "B", "Z", "k")},
    "q has no finite value": {"Parameters": parameter("q"), "Reactions": reaction("r", "B", "A", "q")},
    "used twice": {"Parameters": parameter("A", 1)},
    "both a rule and reactions": {"Rules": rule("rate", "A", "1")},
    "circular": {"Rules": rule("assignment", "k", "2*decay")},
    "limit of 200 compartments": {"Species": "".join(species(f"x{k}", 0) for k in range(200))},
    "exponent is over": {"Reactions": reaction("r", "B", "A", "9^9^9^9")},
    "nested beyond": {
        "FunctionDefinitions": '<functionDefinition id="f">{lambda(x, f(x))}</functionDefinition>',
        "Reactions": reaction("r", "B", "A", "f(B)"),
    },
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_cannot_be_run_is_refused_by_name(message):
    with pytest.raises(InputError, match=f"^m.xml.*{message}"):
        loads(sbml(**REFUSED[message]), "m.xml")


def test_bad_xml_is_refused(tmp_path):
    (tmp_path / "other.txt").write_text("text of another file")
    entity = f'<!DOCTYPE sbml [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    package = (
        'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true" level='
    )
    for text, message in [
        (entity + sbml().replace('id="m">', 'id="m"><notes>&e;</notes>'), "DOCTYPE"),
        (sbml()[:-9], "broken XML"),
        ('<?xml version="1.0"?><html/>', "not SBML"),
        (sbml().replace("listOfSpecies", "listOfSpices"), "not valid SBML"),
        (sbml().replace("level=", package), "package 'comp'"),
        (sbml(Rules="<a>" * 5000 + "</a>" * 5000), "nested beyond"),
        (sbml() + " " * 500_000, "over the limit"),
    ]:
        with pytest.raises(InputError, match=message):
            loads(text)


@pytest.mark.parametrize(
    ("equations", "infected"),
    [
        (BIRTHS, "I"),
        (
            {
                "S": "R - S*(I + A)/(S + R)",
                "E": "S*(I + A)/(S + R) - 2*E",
                "A": "E - A",
                "I": "E - I",
                "R": "I - R",
            },
            "E A I",
        ),
        ({"S": "1 - S*W/(1 + W)", "I": "S*W/(1 + W) - I", "W": "I - W"}, "I W"),
        ({"S": "I - S*Y", "I": "S*Y - I", "X": "1 - X*I - X", "Y": "X*I - Y"}, "I Y"),
        ({"A": "-A", "B": "A"}, ""),
    ],
)
def test_the_infected_are_proposed_from_the_flows(equations, infected):
    values = {"mu": 1, "beta": 1, "gamma": 1} if equations is BIRTHS else {}
    model = scenario(equations, [1] * len(equations), 1, **values).model
    assert list(map(str, propose_infected(model))) == infected.split()
