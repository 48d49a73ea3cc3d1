"""Run in the peers' environment: time PyGOM's symbolic R0 of a chain. Arguments: stages, cap, values."""

import json
import signal
import sys
import time

from pygom import Event, SimulateOde, Transition
from pygom.model.epi_analysis import R0


def flow(rate: str, kind: str, **ends: str) -> Event:
    return Event(rate=rate, transition_list=[Transition(transition_type=kind, **ends)])


def give_up(*_: object) -> None:
    print(json.dumps({"seconds": time.process_time() - start, "value": None}))
    sys.exit()


stages, cap, values = map(json.loads, sys.argv[1:])
infected = [f"I{k}" for k in range(1, stages + 1)]
states = ["S", *infected, "R"]
force = " + ".join(f"beta{k}*I{k}" for k in range(1, stages + 1))
events = [flow("mu", "B", destination="S"), flow(f"S*({force})", "T", origin="S", destination="I1")]
events += [
    flow(f"gamma{k}*I{k}", "T", origin=f"I{k}", destination=states[k + 1]) for k in range(1, stages + 1)
]
events += [flow(f"mu*{state}", "D", origin=state) for state in states]
model = SimulateOde(states, list(values), event=events)

signal.signal(signal.SIGPROF, give_up)
signal.setitimer(signal.ITIMER_PROF, cap)
start = time.process_time()
formula = R0(model, infected)
seconds = time.process_time() - start
signal.setitimer(signal.ITIMER_PROF, 0)
value = float(formula.subs({symbol: values[symbol.name] for symbol in formula.free_symbols}))
print(json.dumps({"seconds": seconds, "value": value}))
