format: 1
title: {en: Radiation from a surface, ru: Теплоотдача излучением}
source: {ref: lambdabook, grade: inferred,
         note: {en: "The Stefan–Boltzmann law, ε·σ·(T⁴ − T_в⁴), divided by T − T_в.",
                ru: "Закон Стефана — Больцмана, ε·σ·(T⁴ − T_в⁴), делённый на T − T_в."}}
include: [methods/thermal/common, methods/thermal/reduced-emissivity]
constants:
  stefan_boltzmann:
    title: {en: Stefan–Boltzmann constant, ru: Постоянная Стефана — Больцмана}
    symbol: σ
    value: 5.670374419e-8
    unit: W/(m^2*K^4)
    source: {ref: codata-scipy, at: sigma, grade: single}
formulas:
  T_surface: {expr: surface_temperature + 273.15, unit: K, symbol: T}
  T_walls: {expr: temperature + 273.15, unit: K, symbol: T_в}
  radiation_coefficient:
    title: {en: Heat-transfer coefficient of radiation, ru: Коэффициент теплоотдачи излучением}
    symbol: α_л
    unit: W/(m^2*K)
    output: true
    expr: reduced_emissivity * stefan_boltzmann * (T_surface**2 + T_walls**2) * (T_surface + T_walls)
examples:
  - given: {surface_temperature: 400 K, temperature: 300 K, emissivity: 0.5}
    expect: {radiation_coefficient: 4.9616}
    source: {cite: 0.5 × 5.670374e-8 × (400⁴ − 300⁴) / 100, grade: inferred}
    calculated: true
