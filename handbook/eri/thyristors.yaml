format: 1
title: {en: Silicon thyristors, ru: Тиристоры кремниевые}
class: thyristor
source: {ref: eri-set-c, at: table Coefficient, grade: single}
include: [eri/semiconductors]
applies_to: {when: {origin: domestic}, priority: 60}
constants:
  chapter: {value: thyristors, type: text, title: {en: Chapter, ru: Глава справочника}}
  A: {value: 37.2727, symbol: A, source: &regime {ref: eri-set-c, at: table Kmodel, grade: confirmed,
      note: {en: "max41479/reliability agrees, apart from a lost decimal point.",
             ru: "Совпадает с max41479/reliability, если не считать потерянной там десятичной запятой."}}}
  N_t: {value: -2050, symbol: N_t, source: *regime}
  T_m: {value: 448, symbol: T_m, source: *regime}
  L: {value: 9.6, symbol: L, source: *regime}
  delta_t: {value: 150, symbol: Δt, source: *regime}
  base_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    value: 0.2
    source: {ref: eri-set-c, at: table Lambda, grade: single}
tables:
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: table Coefficient, grade: single}
    by: group_column
    rows: {E1: 1, E2: 1.5, E3: 2, E4: 2, E5: 5, E6: 5, E7: 4, E8: 9, E9: 3, E10: 10, E11: 12, E12: 4, E13: 6, E14: 1}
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
    expr: base_rate * K_p * K_dn * K_e * K_pr
    source: {ref: eri-set-c, at: table Coefficient, grade: inferred,
             note: {en: The product of the factors stored for the group; no source prints the formula.,
                    ru: "Произведение коэффициентов, хранящихся для группы; формулы нет ни в одном источнике."}}
missing:
  - {en: Type rates., ru: Интенсивности отказов типов.}
examples:
  - given: {equipment_group: 2.2, acceptance: 9, temperature: 70, load: 0.5}
    expect: {K_p: 0.46210, failure_rate: 0.073936}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 418; 0.2 × Кр × 4 × 0.2"}
    calculated: true
