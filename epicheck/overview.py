"""What there is to say of a model that came as SBML, and so without claims."""

from epicheck.paper import Paper
from epilib import limits
from epilib.core.model import Scenario
from epilib.core.phases import first_phase
from epilib.deriving.reproduction import r0
from epilib.errors import EpilibError
from epilib.running.simulation import simulate


def overview(paper: Paper) -> list[str]:
    """Paragraphs on what was read and assumed, on R0, and on the run. None for a paper file."""
    if not paper.imported:
        return []
    scenario = paper.scenarios["base"]
    counts = {
        "compartment": len(scenario.model.compartments),
        "parameter": len(scenario.parameters),
        "definition": len(scenario.model.definitions),
        "event": len(scenario.events),
    }
    read = ", ".join(f"{count} {noun}{'' if count == 1 else 's'}" for noun, count in counts.items() if count)
    return [
        f"Read from SBML: {read}.",
        *paper.assumptions,
        *_r0(scenario),
        *_run(scenario, paper.time_unit),
        "To check a paper's claims against this model, start a paper file: epilib new NAME --from FILE",
    ]


def _r0(scenario: Scenario) -> list[str]:
    if not scenario.model.infected:
        return []
    try:
        first = first_phase(scenario)
        value = limits.within(limits.CLAIM_SECONDS, "finding R0", lambda: r0(first))
    except EpilibError as error:
        return [f"The file's values give no R0: {error}."]
    phase = "" if first is scenario else " in the first phase, before any change"
    return [f"With the file's values, R0 = {value:.6g}{phase}."]


def _run(scenario: Scenario, unit: str) -> list[str]:
    def describe() -> list[str]:
        run = simulate(scenario)
        lines = [
            f"The run goes to t = {run.t[-1]:g} {unit}".strip() + ". SBML gives no horizon, so that is ours."
        ]
        if run.changes:
            lines.append(f"Changes happen at t = {', '.join(f'{day:g}' for day in run.changes)}.")
        for name, end in run.final.items():
            first, top = run[name][0], run.peak(name)
            peak = f", peaks at {top:.6g} at t = {run.peak_time(name):.5g}," if top > max(first, end) else ""
            lines.append(f"{name} starts at {first:.6g}{peak} and ends at {end:.6g}.")
        return lines + [f"Caution: {warning}." for warning in run.warnings]

    try:
        return limits.within(limits.RUN_SECONDS, "the run", describe)
    except EpilibError as error:
        return [f"The run gives no result: {error}."]
