# Every key of format 1. This file is never edited: it must open, whole, in every later release.
format: 1
title: An SIR model
authors: An example
citation: None
time_unit: days
population_unit: people
symbols: {β: Transmission rate, σ: Never defined}
supplied: {equations: yes, code: no}
assumptions: [The horizon is ours.]
model:
  equations:
    S: Λ - f S - μ S
    I: f S - (γ + μ) I
    R: γ I - μ R
  definitions: {N: S + I + R, f: β I/N}
  infected: [I]
readings:
  closed:
    note: No births or deaths.
    equations: {S: -f S, I: f S - γ I, R: γ I}
    new_infections: {I: f S}
    disease_free: {S: S0, R: 0}
abbreviations: {A: γ + μ}
scenarios:
  base:
    parameters: {Λ: 10, β: "0,5", γ: 0.09, μ: 1e-2}
    initial: {S: 999, I: 1, R: 0}
    until: 160
    method: rk4
    step: 0.1
    note: The main run.
    assumed: {until: None is given.}
  closed: {like: base, reading: closed, parameters: {γ: 0.1}}
claims:
  - {id: formula, where: Eq. (1), says: R0, about: R0, printed: β/A}
  - {id: closed, reading: closed, about: R0, printed: β/γ}
  - {id: peak, scenario: closed, about: peak.I, printed: 480, tolerance: 10}
  - {id: same, scenario: base, versus: closed, about: R0/other.R0, printed: 1.00}
  - {id: theorem, about: stability.disease_free, printed: stable, when: R0 < 1}
  - {id: factor, about: polynomial.disease_free, among: [I], variable: x, printed: x + σ, leads_to: [theorem]}
  - {id: again, about: eigenvalue.disease_free, printed: -σ, repeats: factor}
  - {id: figure, printed: Figure 1, lacks: Our copy has no figures.}
