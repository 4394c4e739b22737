format: 1
title: Sick-Sicker, patient by patient
description: The microsimulation of Krijkamp et al. (2018), in which nothing depends on a patient's past.
currency: USD
thresholds: [100000]

outcomes:
  cost: {role: cost, discount: 3%}
  qaly: {role: effect, discount: 3%}

parameters:
  healthy_death: 0.005
  sick_hazard_ratio: 3
  sicker_hazard_ratio: 10
  fall_sick: 0.15
  recover: 0.5
  worsen: 0.105
  treatment_cost: 12000
  sick_utility: 0.75
  treated_utility: 0.95
  treated: 0

formulas:
  treatment: treated * treatment_cost

strategies:
  No treatment: {}
  Treatment:
    set: {treated: 1, sick_utility: treated_utility}

markov:
  cycle: 1 year
  cycles: 31            # rewards are taken at years 0 to 30
  count: start
  patients: 100000
  states:
    Healthy:
      start: 1
      per_year: {cost: 2000, qaly: 1}
      to: {Healthy: rest, Sick: fall_sick, Dead: healthy_death}
    Sick:
      per_year: {cost: 4000 + treatment, qaly: sick_utility}
      to:
        Healthy: recover
        Sick: rest
        Sicker: worsen
        Dead: 1 - (1 - healthy_death)^sick_hazard_ratio
    Sicker:
      per_year: {cost: 15000 + treatment, qaly: 0.5}
      to:
        Sicker: rest
        Dead: 1 - (1 - healthy_death)^sicker_hazard_ratio
    Dead: {dead: true}

translations:
  pt:
    Sick-Sicker, patient by patient: Doente e mais doente, paciente a paciente
    The microsimulation of Krijkamp et al. (2018), in which nothing depends on a patient's past.:
      A microssimulação de Krijkamp et al. (2018), em que nada depende do passado do paciente.
    No treatment: Sem tratamento
    Treatment: Tratamento
    Healthy: Saudável
    Sick: Doente
    Sicker: Mais doente
    Dead: Óbito
