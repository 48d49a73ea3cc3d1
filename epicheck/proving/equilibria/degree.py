"""Endemic states where the equations do not come down to one: by the flow, and not by solving.

If solutions are bounded and the infection persists, there is an endemic state, and the signs of det(-J)
at all the endemic states add up to 1, by Hofbauer's index theorem.
"""

from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicheck.proving.algebra.signs import compare
from epicheck.proving.global_stability.endemicity import prove_persistence
from epicheck.proving.global_stability.extinction import prove_extinction
from epicheck.proving.local_stability.hurwitz import last_coefficient
from epicheck.proving.local_stability.linearisation import Stability
from epicheck.proving.problem.setting import Setting
from epicheck.results import Proof
from epilib.errors import EpilibError


def by_persistence(setting: Setting) -> Proof | None:
    """That there is an endemic state."""
    problem = setting.problem
    if setting.on_state != sp.true or not problem.disease_free:
        return None
    with suppress(EpilibError):
        return prove_persistence(problem)
    return None


def by_extinction(setting: Setting) -> Proof | None:
    """That there is none: an endemic state would be a solution that does not tend to the disease-free one."""
    if setting.on_state != sp.true or not setting.problem.disease_free:
        return None
    with suppress(EpilibError):
        proof = prove_extinction(setting.problem)
        return replace(proof, checked=(*proof.checked, "so the infection dies out, and no state is endemic"))
    return None


def by_index(setting: Setting) -> Proof | None:
    """That there is just one."""
    if len(setting.supports) != 1 or (support := setting.supports[0]).empty:
        return None
    balanced = setting.equilibrium_equations(support)
    with suppress(EpilibError):
        positive = (
            None if setting.problem.block else Stability(setting, True).by_sublinearity(support, balanced)
        )
        positive = positive or balanced.prove(compare(last_coefficient(setting.balance.jacobian), ">"), 0)
        if positive and (exists := by_persistence(setting)):
            index = f"det(-J) is positive at every endemic state, by {positive.theorem}"
            theorem = "the theorem that the indices of the endemic states add up to 1"
            return replace(positive, theorem=theorem, checked=(*exists.checked, index))
    return None
