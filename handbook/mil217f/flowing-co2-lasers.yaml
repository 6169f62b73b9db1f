format: 1
title: {en: "Lasers, carbon dioxide, flowing", ru: "Лазеры на углекислом газе, с прокачкой"}
aliases: [mil217f/8.3]
class: laser
source: {ref: mil217f-n2, at: section 8.3, grade: confirmed}
include: [mil217f/common/lasers]
inputs:
  output_power:
    title: {en: Output power, ru: Выходная мощность}
    symbol: P
    possible: [0, null]
    unit: kW
    range: [0.01, 1.0]
    condition: true
formulas:
  lambda_COUPLING:
    title: {en: Rate of the coupling optics, ru: Интенсивность отказов оптики}
    symbol: λ_COUPLING
    unit: 1e-6/h
    expr: 300 * output_power
    note:
      en: The cell for 0.01 kW is disputed (Perdura 0.3, Relisafe 3), but the equation is not.
      ru: Значение для 0,01 кВт спорно (Perdura — 0,3, Relisafe — 3), но формула сомнений не вызывает.
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_COUPLING * pi_OS * pi_E
missing:
  - {en: No factor for the environment CL., ru: Нет коэффициента для условий CL.}
examples:
  - given: {output_power: 0.4 kW, optical_surfaces: 2, environment: AUF}
    expect: {failure_rate: 2160}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 8.3, grade: single}
