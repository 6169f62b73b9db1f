format: 1
title: {en: Diodes and diode assemblies, ru: Диоды и диодные сборки}
class: diode
source: {ref: eri-set-c, at: table Coefficient, grade: single}
include: [eri/semiconductors]
applies_to:
  - {types_from: type_rate}
  - {when: {origin: domestic, kind: [general, rectifier, schottky, fast-recovery, bridge]}, priority: 60}
  - {when: {origin: domestic, kind: switching}, priority: 60, set: {circuit_function: switching}}
  - {when: {origin: domestic, kind: varactor}, priority: 60, set: {circuit_function: analogue}}
  - {when: {origin: domestic, kind: null}, priority: 50}
inputs:
  circuit_function:
    title: {en: Function in the circuit, ru: Функциональное назначение}
    choices:
      analogue: {en: analogue signal, ru: аналоговый сигнал}
      switching: {en: switching, ru: переключающий}
      rectifier: {en: rectifier, ru: выпрямительный}
    aliases: {linear: analogue, аналоговый сигнал: analogue, переключающий: switching, выпрямительный: rectifier}
    default: {value: rectifier, why: {en: the function with the highest Кф, ru: назначение с наибольшим Кф}}
constants:
  chapter: {value: diodes, type: text, title: {en: Chapter, ru: Глава справочника}}
  A: {value: 44.1025, symbol: A, source: &regime {ref: eri-set-c, at: table Kmodel, grade: confirmed,
      note: {en: max41479/reliability agrees., ru: Совпадает с max41479/reliability.}}}
  N_t: {value: -2138, symbol: N_t, source: *regime}
  T_m: {value: 448, symbol: T_m, source: *regime}
  L: {value: 17.7, symbol: L, source: *regime}
  delta_t: {value: 150, symbol: Δt, source: *regime}
  group_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    value: 0.091
    source: {ref: eri-set-c, at: table Lambda, grade: single}
tables:
  type_rate:
    title: {en: Base rate of the type, ru: Базовая интенсивность отказов типа}
    symbol: λ_б
    unit: 1e-6/h
    source: {ref: eri-set-b-sql, at: {en: table spravochnik, ru: табл. spravochnik}, grade: single}
    by: type
    rows: {Д220: 0.085, otherwise: null}
  K_f:
    title: {en: Function factor, ru: Коэффициент функционального назначения}
    symbol: К_ф
    by: circuit_function
    rows: {analogue: 1.0, switching: 0.6, rectifier: 1.5}
  K_s:
    title: {en: Voltage factor, ru: Коэффициент нагрузки по напряжению}
    symbol: К_S
    stress: true
    note:
      en: The edges are ambiguous in the source. Each goes to the lower band here, as for transistors.
      ru: Границы в источнике неоднозначны. Здесь каждая отнесена к нижнему интервалу, как у транзисторов.
    by: voltage_ratio
    rows:
      S <= 0.6: 0.7
      0.6 < S <= 0.7: 0.75
      0.7 < S <= 0.8: 0.8
      0.8 < S <= 0.9: 0.9
      0.9 < S <= 1: 1.0
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: table Coefficient, grade: single}
    by: group_column
    rows: {E1: 1, E2: 2, E3: 4, E4: 4, E5: 9, E6: 9, E7: 8, E8: 15, E9: 4, E10: 16, E11: 17, E12: 7, E13: 9, E14: 1}
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    symbol: К_пр
    by: acceptance
    rows: {5: 1, 9: 0.2, "1, 3, 7": = K_pr_other}
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_f * K_dn * K_s * K_e * K_pr
    source: {ref: eri-set-c, at: table Coefficient, grade: inferred,
             note: {en: The product of the factors stored for the group; no source prints the formula.,
                    ru: "Произведение коэффициентов, хранящихся для группы; формулы нет ни в одном источнике."}}
missing:
  - en: Rates of the subgroups (rectifier, switching, stacks, varactors, assemblies). One rate serves for all.
    ru: Интенсивности подгрупп (выпрямительные, импульсные, столбы, варикапы, сборки). Для всех принята одна.
examples:
  - given: {voltage_ratio: 0.75, equipment_group: 1.3, acceptance: 9, temperature: 55, load: 0.4}
    expect: {K_p: 0.19295, failure_rate: 0.016856}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 388; 0.091 × Кр × 1.5 × 0.8 × 4 × 0.2"}
    calculated: true
  - given: {type: Д220, circuit_function: switching, K_dn: 0.5, temperature: 25, load: 1}
    expect: {K_p: 1.0143, failure_rate: 0.018105}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 448; 0.085 × Кр × 0.6 × 0.5 × 0.7"}
    calculated: true
