format: 1
title:
  en: Transistors, bipolar, low noise, above 200 MHz and below 1 W
  ru: Транзисторы биполярные малошумящие, выше 200 МГц, менее 1 Вт
aliases: [mil217f/6.6]
class: transistor
source: {ref: mil217f-n2, at: section 6.6, grade: confirmed}
include: [mil217f/common/high-frequency, mil217f/common/bipolar-factors]
inputs:
  rated_power: {range: [0, 1], above: extrapolate, plausible: [0.1, 1]}
constants:
  lambda_b: {value: 0.18, title: {en: Base failure rate, ru: Базовая интенсивность отказов}, symbol: λ_b, unit: 1e-6/h}
  usual_load:
    value: 0.7
    title: {en: Usual voltage stress, ru: Типовая нагрузка по напряжению}
    source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_R * pi_S * pi_Q * pi_E
examples:
  - given: {quality: JANTX, environment: GF}
    expect: {failure_rate: 0.23}
    source: {ref: mil217f-n2,
             at: {en: "appendix A, RF low-noise transistor", ru: "прил. A, малошумящий ВЧ-транзистор"}, grade: single}
  - given: {rated_power: 0.3 W, load: 0.3, junction_temperature: 83, quality: JANTXV, environment: GB}
    expect: {failure_rate: 0.0208844}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.6, grade: single}
