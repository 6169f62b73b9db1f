format: 1
title: {en: Microwave diodes, ru: Диоды СВЧ}
class: diode
source: {ref: eri-set-c, at: table Coefficient, grade: single}
include: [eri/semiconductors]
applies_to:
  - {types_from: type_rate}
  - {when: {origin: domestic, kind: microwave}, priority: 60}
inputs:
  microwave_diode_group:
    title: {en: Group, ru: Группа изделий}
    choices:
      mixer-detector: {en: mixers and detectors, ru: смесительные и детекторные}
      other: {en: other microwave diodes, ru: прочие диоды СВЧ}
    default:
      value: mixer-detector
      why: {en: the group with the higher Кр at ordinary loads, ru: группа с большим Кр при обычных нагрузках}
constants:
  chapter: {value: diodes, type: text, title: {en: Chapter, ru: Глава справочника}}
  group_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    value: 0.162
    source: {ref: eri-set-c, at: table Lambda, grade: single}
tables:
  type_rate:
    title: {en: Base rate of the type, ru: Базовая интенсивность отказов типа}
    symbol: λ_б
    unit: 1e-6/h
    source: {ref: eri-set-b-sql, at: {en: table spravochnik, ru: табл. spravochnik}, grade: single}
    by: type
    rows: {2А201А: 0.31, otherwise: null}
  regime:
    title: {en: Constants of Кр, ru: Постоянные Кр}
    source: {ref: eri-set-b-sql, at: table k_r_diod_coefficients, grade: single}
    errata:
      - printed: {en: set C gives microwave diodes the constants of ordinary diodes, ru: в наборе C диодам СВЧ приписаны постоянные обычных диодов}
        used: {en: the two rows of set B, ru: две строки набора B}
        evidence:
          en: both rows give Кр near 1 at 25 °C and full load; set C also copies the Кф and КS of ordinary diodes, which are left out
          ru: обе строки дают Кр около 1 при 25 °C и полной нагрузке; в наборе C скопированы также Кф и КS обычных диодов, они не учтены
    by: microwave_diode_group
    columns: [A, N_t, T_m, L, delta_t]
    rows:
      mixer-detector: [0.95, -394, 423, 15.6, 125]
      other: [5.2, -1162, 448, 13.8, 150]
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: table Coefficient, grade: single}
    by: group_column
    rows: {E1: 1, E2: 1.5, E3: 2, E4: 2, E5: 5, E6: 5, E7: 4, E8: 9, E9: 3, E10: 11, E11: 18, E12: 7, E13: 10, E14: 1}
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    symbol: К_пр
    by: acceptance
    rows: {5: 1, 9: 0.6, "1, 3, 7": = K_pr_other}
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_e * K_pr
    source: {ref: eri-set-c, at: table Coefficient, grade: inferred,
             note: {en: The product of the factors stored for the group; no source prints the formula.,
                    ru: "Произведение коэффициентов, хранящихся для группы; формулы нет ни в одном источнике."}}
missing:
  - {en: Rates of the subgroups. One rate serves for all., ru: Интенсивности подгрупп. Для всех принята одна.}
examples:
  - given: {type: 2А201А, equipment_group: 3.3, acceptance: 9, temperature: 50, load: 0.3}
    expect: {K_p: 0.34588, failure_rate: 0.70768}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 360.5; 0.31 × Кр × 11 × 0.6"}
    calculated: true
  - given: {microwave_diode_group: other, equipment_group: 1.2, temperature: 25, load: 1}
    expect: {K_p: 1.0564, failure_rate: 0.25672}
    source: {ref: lambdabook, grade: inferred, note: "Θ = 448; 0.162 × Кр × 1.5"}
    calculated: true
