format: 1
abstract: true
title:
  en: Rating and stress factors of bipolar transistors
  ru: Коэффициенты номинала и нагрузки биполярных транзисторов
source: {ref: mil217f-n2, at: sections 6.3 and 6.6, grade: confirmed}
inputs:
  rated_power:
    range: [0, 500]
    above: extrapolate
    default:
      value: 0.5
      plausible: [0.2, 2]
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
constants:
  K: {value: 2114, title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
formulas:
  pi_R:
    title: {en: Rating factor, ru: Коэффициент номинала}
    symbol: π_R
    expr: 0.43 if rated_power <= 0.1 else rated_power**0.37
  pi_S:
    title: {en: Electrical stress factor, ru: Коэффициент электрической нагрузки}
    symbol: π_S
    stress: true
    expr: 0.045 * exp(3.1 * V_s)
