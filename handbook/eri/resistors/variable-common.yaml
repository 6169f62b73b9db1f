format: 1
abstract: true
title: {en: "Variable non-wirewound resistors: the shared model", ru: "Резисторы переменные непроволочные: общая модель"}
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
inputs:
  rated_voltage:
    title: {en: Highest voltage that the ТУ allows, ru: Максимально допустимое напряжение по ТУ}
    symbol: U_макс
    unit: V
    possible: [0, null]
  voltage_ratio:
    range: [0, 1]
    worst_case: 1
    default:
      - if_given: [dc_voltage, rated_voltage]
        expr: rms_voltage / rated_voltage
        assumed: false
        binding: true
        why: {en: the working voltage over the highest allowed, ru: отношение рабочего напряжения к максимально допустимому}
      - if_given: [rated_voltage, rated_power]
        expr: sqrt(load * rated_power * resistance) / rated_voltage
        assumed: false
        why: {en: from U = √(P·R), ru: по формуле U = √(P·R)}
        source: {ref: eri-resistors, at: "table 11, pp. 273–274", grade: primary}
      - value: 0.8
        why: {en: "the top of the book's reference band, where КS1 = 1", ru: "верхняя граница базового диапазона, где КS1 = 1"}
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_R * K_S1 * K_e * K_pr
