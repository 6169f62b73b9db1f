format: 1
title: {en: "Zener diodes, suppressors and noise generators", ru: "Стабилитроны, ограничители напряжения и генераторы шума"}
class: diode
source: {ref: eri-set-c, at: table Coefficient, grade: single}
include: [eri/semiconductors]
applies_to:
  - {types_from: type_rate}
  - {when: {origin: domestic, kind: zener}, priority: 60, set: {zener_group: zener}}
  - {when: {origin: domestic, kind: suppressor}, priority: 60, set: {zener_group: suppressor}}
inputs:
  zener_group:
    title: {en: Group, ru: Группа изделий}
    choices:
      zener: {en: Zener diodes, ru: стабилитроны}
      suppressor: {en: voltage suppressors, ru: ограничители напряжения}
      noise-generator: {en: noise generators, ru: генераторы шума}
    default: {value: zener, why: {en: the commonest of the three groups, ru: самая распространённая из трёх групп}}
constants:
  chapter: {value: diodes, type: text, title: {en: Chapter, ru: Глава справочника}}
  A: {value: 2.1935, symbol: A, source: &regime {ref: eri-set-c, at: table Kmodel, grade: confirmed,
      note: {en: max41479/reliability agrees., ru: Совпадает с max41479/reliability.}}}
  N_t: {value: -800, symbol: N_t, source: *regime}
  T_m: {value: 448, symbol: T_m, source: *regime}
  L: {value: 14, symbol: L, source: *regime}
  delta_t: {value: 150, symbol: Δt, source: *regime}
tables:
  type_rate:
    title: {en: Base rate of the type, ru: Базовая интенсивность отказов типа}
    symbol: λ_б
    unit: 1e-6/h
    source: {ref: eri-set-b-sql, at: {en: table spravochnik, ru: табл. spravochnik}, grade: single}
    by: type
    rows: {2С162А: 0.004, 2С156*: 0.003, otherwise: null}
  group_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    source: {ref: eri-set-c, at: table Lambda, grade: single}
    by: zener_group
    rows: {zener: 0.0041, suppressor: 0.0043, noise-generator: 0.086}
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: table Coefficient, grade: single}
    by: group_column
    rows: {E1: 1, E2: 2.5, E3: 5, E4: 5, E5: 10, E6: 10, E7: 9, E8: 16, E9: 5, E10: 18, E11: 19, E12: 7, E13: 10, E14: 1}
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
    expr: base_rate * K_p * K_e * K_pr
    source: {ref: eri-set-c, at: table Coefficient, grade: inferred,
             note: {en: The product of the factors stored for the group; no source prints the formula.,
                    ru: "Произведение коэффициентов, хранящихся для группы; формулы нет ни в одном источнике."}}
examples:
  - given: {type: 2С156А, equipment_group: 3.1, acceptance: 9, temperature: 60, load: 0.5}
    expect: {K_p: 0.40442, failure_rate: 0.0038825}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 408; 0.003 × Кр × 16 × 0.2"}
    calculated: true
  - given: {zener_group: suppressor, equipment_group: 1.2, temperature: 25, load: 1}
    expect: {K_p: 0.99978, failure_rate: 0.010748}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 448; 0.0043 × Кр × 2.5"}
    calculated: true
