format: 1
title: {en: Arrhenius acceleration, ru: Ускорение по Аррениусу}
source: {ref: kravchenko-2013, at: eq. 5, grade: primary}
inputs:
  temperature: {title: {en: Temperature, ru: Температура}, symbol: t, unit: degC, possible: [-273, null]}
  activation_energy: {title: {en: Activation energy, ru: Энергия активации}, symbol: E_1, unit: eV, possible: [0.001, 10]}
  reference_temperature:
    title: {en: Reference temperature, ru: Опорная температура}
    symbol: t_0
    unit: degC
    possible: [-273, null]
    default:
      value: 26.85
      why: {en: "300 K, with which the paper compares", ru: "300 К, с которыми сравнивает статья"}
constants:
  boltzmann:
    title: {en: Boltzmann constant, ru: Постоянная Больцмана}
    symbol: k
    value: 8.617333262e-5
    unit: eV/K
    source: {ref: codata-scipy, at: {en: Boltzmann constant in eV/K, ru: постоянная Больцмана в эВ/К}, grade: single}
formulas:
  acceleration:
    title: {en: Rate of ageing over that at the reference temperature, ru: Скорость старения по отношению к опорной температуре}
    symbol: A
    output: true
    expr: exp(activation_energy / boltzmann * (1 / (reference_temperature + 273.15) - 1 / (temperature + 273.15)))
missing:
  - {en: The paper does not state its activation energy., ru: Энергия активации в статье не указана.}
examples:
  - given: {temperature: 372 K, reference_temperature: 300 K, activation_energy: 0.6}
    expect: {acceleration: 89.306}
    source: {cite: exp(0.6 / 8.617333e-5 × (1/300 − 1/372)), grade: inferred}
    calculated: true
