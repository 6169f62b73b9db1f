format: 1
title: {en: Travelling wave tubes, ru: Лампы бегущей волны}
aliases: [mil217f/7.2]
class: tube
source: {ref: mil217f-n2, at: section 7.2, grade: confirmed}
include: [common/conditions, common/stresses]
inputs:
  rated_power:
    symbol: P_r
    range: [0.001, 40000]
    source: {ref: mil217f-n2, at: section 7.2, grade: single}
  frequency:
    title: {en: Operating frequency, ru: Рабочая частота}
    symbol: f
    possible: [0, null]
    unit: GHz
    range: [0.1, 18]
    source: {ref: mil217f-n2, at: section 7.2, grade: single}
tables:
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 0.5, GF: 1.5, GM: 7.0, NS: 3.0, NU: 10, AIC: 5.0, AIF: 7.0,
           AUC: 6.0, AUF: 9.0, ARW: 20, SF: 0.05, MF: 11, ML: 33, CL: 500}
formulas:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    expr: 11 * 1.00001**rated_power * 1.1**frequency
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_E
examples:
  - given: {rated_power: 10 W, frequency: 8 GHz, environment: CL}
    expect: {failure_rate: 11790.9}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 7.2, grade: single}
