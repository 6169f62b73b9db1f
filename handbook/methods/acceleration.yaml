format: 1
abstract: true
title: {en: What carries a maker's figure to another temperature, ru: Пересчёт данных изготовителя на другую температуру}
source: {ref: adi-reliability, grade: confirmed,
         note: {en: "AMD, Alpha & Omega and Maxim agree.", ru: "У AMD, Alpha & Omega и Maxim то же значение."}}
inputs:
  activation_energy:
    title: {en: Activation energy, ru: Энергия активации}
    symbol: E_a
    unit: eV
    possible: [0, 10]
    plausible: [0.4, 0.8]
    default:
      value: 0.7
      why: {en: the value that makers take when the mechanism is not known, ru: "значение, принятое у изготовителей при неизвестном механизме отказа"}
      source: {ref: adi-reliability, grade: confirmed,
               note: {en: Others print 0.4 to 0.8 eV., ru: "В других источниках от 0,4 до 0,8 эВ."}}
constants:
  boltzmann:
    title: {en: Boltzmann constant, ru: Постоянная Больцмана}
    symbol: k
    value: 8.617333262e-5
    unit: eV/K
    source: {ref: codata-scipy, at: {en: Boltzmann constant in eV/K, ru: постоянная Больцмана в эВ/К}, grade: single}
