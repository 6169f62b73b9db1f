format: 1
title: {en: Silicon field-effect transistors, ru: Транзисторы полевые кремниевые}
source: {ref: eri-set-c, at: data.db, grade: single}
include: [eri/transistors/common]
applies_to: {when: {origin: domestic, kind: [mosfet, jfet]}, priority: 60}
inputs:
  circuit_function:
    title: {en: Function in the circuit, ru: Функциональное назначение}
    choices:
      analogue: {en: analogue signal, ru: аналоговый сигнал}
      switching: {en: switching, ru: переключающий}
      oscillator: {en: oscillator, ru: генераторный}
      microwave: {en: microwave, ru: СВЧ диапазон}
    aliases: {linear: analogue, аналоговый сигнал: analogue, переключающий: switching, генераторный: oscillator, СВЧ диапазон: microwave}
    default: {value: analogue, why: {en: the higher Кф of the two ordinary functions, ru: из двух обычных назначений взято назначение с большим Кф}}
constants:
  base_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    value: 0.065
    source: {ref: eri-set-c, at: data.db, grade: single}
tables:
  K_f:
    title: {en: Function factor, ru: Коэффициент функционального назначения}
    symbol: К_ф
    by: circuit_function
    rows: {analogue: 1.5, switching: 0.7, oscillator: 1.0, microwave: 5.0}
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: data.db, grade: single}
    by: group_column
    rows: {E1: 1, E2: 1.5, E3: 2, E4: 2, E5: 5, E6: 5, E7: 4, E8: 9, E9: 3, E10: 10, E11: 12, E12: 4, E13: 6, E14: 1}
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    symbol: К_пр
    by: acceptance
    rows: {5: 1, 9: 0.35, "1, 3, 7": = K_pr_other}
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_f * K_e * K_pr
    source: {ref: eri-set-c, at: data.db, grade: inferred,
             note: {en: The product of the factors stored for the group; no source prints the formula.,
                    ru: "Произведение коэффициентов, хранящихся для группы; формулы нет ни в одном источнике."}}
missing:
  - {en: Type rates., ru: Интенсивности отказов типов.}
examples:
  - given: {circuit_function: switching, equipment_group: 3.1, acceptance: 9, temperature: 60, load: 0.3}
    expect: {K_p: 0.32945, failure_rate: 0.047218}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 395.5; 0.065 × Кр × 0.7 × 9 × 0.35"}
    calculated: true
