format: 1
title: {en: "Lasers, carbon dioxide, sealed", ru: "Лазеры на углекислом газе, отпаянные"}
aliases: [mil217f/8.2]
class: laser
source: {ref: mil217f-n2, at: section 8.2, grade: confirmed}
include: [mil217f/common/lasers]
inputs:
  tube_current: {title: {en: Tube current, ru: Ток разряда}, symbol: I, unit: mA, possible: [0, null], range: [10, 150], condition: true}
  overfill:
    title: {en: Overfill of carbon dioxide, ru: Избыток углекислого газа}
    unit: "%"
    possible: [0, null]
    range: [0, 50]
    plausible: []
    default: {value: 0, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  ballast:
    title: {en: Volume added by ballast, ru: Прирост объёма за счёт балласта}
    unit: "%"
    possible: [0, null]
    range: [0, 200]
    plausible: []
    default: {value: 0, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
formulas:
  lambda_MEDIA:
    title: {en: Rate of the lasing medium, ru: Интенсивность отказов активной среды}
    symbol: λ_MEDIA
    unit: 1e-6/h
    expr: 69 * tube_current - 450
  pi_O: {title: {en: Gas overfill factor, ru: Коэффициент избытка газа}, symbol: π_O, expr: 1 - 0.01 * overfill}
  pi_B: {title: {en: Ballast factor, ru: Коэффициент балласта}, symbol: π_B, expr: (1 / 3)**(ballast / 100)}
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_MEDIA * pi_O * pi_B * pi_E + 10 * pi_OS * pi_E
missing:
  - {en: No factor for the environment CL., ru: Нет коэффициента для условий CL.}
examples:
  - given: {tube_current: 10, ballast: 50}
    expect: {lambda_MEDIA: 240, pi_B: 0.58}
    source: {ref: mil217f-n2, at: section 8.2, grade: confirmed}
  - given: {tube_current: 10 mA, overfill: 25 %, ballast: 200 %, optical_surfaces: 1, environment: NU}
    expect: {failure_rate: 120}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 8.2, grade: single}
