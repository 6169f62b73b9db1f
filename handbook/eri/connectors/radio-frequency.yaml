format: 1
title: {en: Radio-frequency connectors, ru: Соединители радиочастотные}
source: {ref: eri-student-calculation, grade: single}
include: [eri/connectors/common]
applies_to:
  - {types: [СР-50*]}
  - {when: {origin: domestic, kind: rf-coaxial}, priority: 60}
inputs:
  pins:
    default: {value: 2, why: {en: a centre and an outer contact, ru: центральный и внешний контакты}}
  K_rf_temperature:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    note:
      en: One value is known, 1.6 at a rise of 5 °C; its source omits the ambient temperature.
      ru: "Известно одно значение: 1,6 при перегреве 5 °C; температура окружающей среды в источнике не указана."
    symbol: К_т
    stress: true
    possible: [0, 1000]
constants:
  base_rate:
    title: {en: Base rate of the group, ru: Базовая интенсивность отказов группы}
    symbol: λ_б.с.г
    unit: 1e-6/h
    value: 0.012
tables:
  quoted_K_ks:
    title: {en: Known values of Кк.с, ru: Известные значения Кк.с}
    note: {en: "For more matings, give K_ks.", ru: Для большего числа сочленений задайте K_ks.}
    by: matings
    rows:
      n <= 25: 0.32
      n > 25: null
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_rf_temperature * K_kk * K_ks * K_e * K_pr
missing:
  - en: The table of Кт (the input K_rf_temperature), type rates and the storage data.
    ru: Таблица Кт (задаётся как K_rf_temperature), интенсивности отказов типов и данные по хранению.
examples:
  - given: {K_rf_temperature: 1.6, pins: 2, matings: 25, equipment_group: 1.1, acceptance: 5}
    expect: {failure_rate: 0.0084}
    source: {ref: eri-student-calculation, grade: single}
