format: 1
title: {en: Surface acoustic wave devices, ru: Устройства на поверхностных акустических волнах}
aliases: [mil217f/5.6]
class: filter
source: {ref: mil217f-n2, at: section 5.6, grade: confirmed}
include: [common/conditions]
applies_to:
  - {when: {kind: saw}, priority: 20, substitute: {origin: domestic}}
inputs:
  saw_screening:
    title: {en: Screening, ru: Отбраковка}
    type: choice
    condition: true
    plausible: []
    default: {value: none, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
constants:
  lambda_b: {value: 2.1, title: {en: Base failure rate, ru: Базовая интенсивность отказов}, symbol: λ_b, unit: 1e-6/h}
tables:
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: saw_screening
    rows:
      temperature-cycled:
        value: 0.10
        label:
          en: 10 cycles from −55 °C to +125 °C, with end-point electrical tests at the extremes
          ru: 10 циклов от −55 до +125 °C, с контролем параметров при крайних температурах
      none:
        value: 1.0
        label: {en: Nothing beyond best commercial practice, ru: Только обычный производственный контроль}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 0.50, GF: 2.0, GM: 4.0, NS: 4.0, NU: 6.0, AIC: 4.0, AIF: 5.0,
           AUC: 5.0, AUF: 8.0, ARW: 8.0, SF: 0.50, MF: 5.0, ML: 12, CL: 220}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_Q * pi_E
examples:
  - given: {saw_screening: temperature-cycled, environment: ARW}
    expect: {failure_rate: 1.68}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 5.6, grade: single}
