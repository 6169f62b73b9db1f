format: 1
title: {en: "Relays, solid state and time delay", ru: Реле твердотельные и реле времени}
aliases: [mil217f/13.2]
note:
  en: If the parts inside the relay are known, add up their rates instead.
  ru: Если состав реле известен, лучше сложить интенсивности отказов его элементов.
class: relay
source: {ref: mil217f-n2, at: section 13.2, grade: confirmed}
include: [mil217f/common/ratings]
applies_to:
  - {when: {kind: solid-state}, set: {relay_type: solid-state}, priority: 20, substitute: {origin: domestic}}
inputs:
  relay_type:
    title: {en: Kind of relay, ru: Вид реле}
    type: choice
    plausible: []
    default:
      value: solid-state
      assumed: false
      why: {en: all kinds have the same rate, ru: интенсивность отказов у всех видов одна}
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: commercial, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {lower: commercial, non-mil: commercial}
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: relay_type
    rows:
      solid-state, time-delay, hybrid: 0.029
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows: {mil-spec: 1.0, commercial: 1.9}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 3.0, GM: 12, NS: 6.0, NU: 17, AIC: 12, AIF: 19,
           AUC: 21, AUF: 32, ARW: 23, SF: 0.40, MF: 12, ML: 33, CL: 590}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_Q * pi_E
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
examples:
  - given: {relay_type: solid-state, quality: commercial, environment: GF}
    expect: {failure_rate: 0.1653}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 13.2, grade: single}
