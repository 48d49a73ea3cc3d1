"""Small scenarios for the tests of the numerics."""

import json

from epicheck.loading.loading import loads

SIR = {"S": "-beta*S*I", "I": "beta*S*I - gamma*I", "R": "gamma*I"}
BIRTHS = {"S": "mu - beta*S*I - mu*S", "I": "beta*S*I - (gamma + mu)*I", "R": "gamma*I - mu*R"}


def paper(
    equations, start, until, *, definitions=None, title="A test", method="adaptive", step=None, **values
):
    """A paper whose one scenario is `base`. The infected are those named I..., or else the first."""
    infected = [name for name in equations if name.startswith("I")] or list(equations)[:1]
    model = {"equations": equations, "infected": infected, "definitions": definitions or {}}
    base = {"parameters": values, "initial": dict(zip(equations, start, strict=True)), "until": until}
    base |= {"method": method, "step": step} if step else {}
    return loads(
        json.dumps({"title": title, "model": model, "scenarios": {"base": base}}, ensure_ascii=False)
    )


def scenario(*arguments, **settings):
    return paper(*arguments, **settings).scenarios["base"]
