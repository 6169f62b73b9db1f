format: 1
title:
  en: Transistors, silicon FET, above 400 MHz and below 300 mW
  ru: Транзисторы полевые кремниевые, выше 400 МГц, менее 300 мВт
aliases: [mil217f/6.9]
class: transistor
source: {ref: mil217f-n2, at: section 6.9, grade: confirmed}
include: [mil217f/common/high-frequency]
inputs:
  fet_type:
    title: {en: Kind of FET, ru: Вид полевого транзистора}
    type: choice
    plausible: [jfet]
    default:
      value: mosfet
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
constants:
  K: {value: 1925, title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: fet_type
    rows: {mosfet: 0.060, jfet: 0.023}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_Q * pi_E
examples:
  - given: {quality: JANTX, environment: GB}
    expect: {failure_rate: 0.099}
    source: {ref: mil217f-n2,
             at: {en: "appendix A, silicon FET above 400 MHz",
                  ru: "прил. A, кремниевый полевой транзистор выше 400 МГц"}, grade: single}
  - given: {fet_type: mosfet, junction_temperature: 113, quality: JAN, environment: GM}
    expect: {failure_rate: 2.61656}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.9, grade: single}
