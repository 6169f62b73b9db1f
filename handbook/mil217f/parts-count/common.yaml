format: 1
abstract: true
title: {en: "Parts count: what all tables share", ru: "Метод подсчёта элементов: общее для всех таблиц"}
source: {ref: mil217f-n2, at: appendix A, grade: confirmed}
include: [common/conditions]
notices:
  - en: >-
      The parts count method takes the handbook's default stresses and temperatures; the loads and temperatures of the
      list are not used.
    ru: >-
      Метод подсчёта элементов исходит из типовых нагрузок и температур справочника; нагрузки и температуры из перечня
      не учитываются.
inputs:
  generic_part: {title: {en: Row of the appendix A table, ru: Строка таблицы приложения A}, type: choice, plausible: []}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_g * pi_Q
