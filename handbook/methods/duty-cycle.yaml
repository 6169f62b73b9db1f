format: 1
title: {en: Failure rate in intermittent operation, ru: Интенсивность отказов в сеансном режиме}
source: {ref: zhadnov-2013, at: eq. 11, grade: primary}
include: [methods/part-data]
inputs:
  failure_rate:
    title: {en: Operating failure rate, ru: Интенсивность отказов в рабочем режиме}
    symbol: λ_э
    unit: 1/h
    possible: [0, null]
  standby_rate:
    default:
      expr: rough_standby_ratio * failure_rate
      why:
        en: no storage model gives this part a value, so the rough 0.01·λэ is taken
        ru: модель хранения не даёт значения для этого изделия, принята грубая оценка 0,01·λэ
      source: {ref: zhadnov-2013, at: eq. 14, grade: primary,
               note: {en: The paper calls the ratio very rough., ru: В статье это отношение названо очень грубым.}}
constants:
  rough_standby_ratio:
    title: {en: Rough ratio of the standby rate to the operating one, ru: Грубое отношение интенсивностей в ожидании и в работе}
    value: 0.01
    source: {ref: zhadnov-2013, at: eq. 14, grade: primary}
formulas:
  cycle_rate:
    title: {en: Mean rate over work and standby, ru: Средняя интенсивность отказов за цикл}
    symbol: λ_с
    unit: 1/h
    output: true
    expr: duty * failure_rate + (1 - duty) * standby_rate if duty < 1 else failure_rate
examples:
  - given: {duty: 0.5, failure_rate: 0.0203148e-6, standby_rate: 0.00392448e-6}
    expect: {cycle_rate: 0.01211964e-6}
    source: {ref: zhadnov-2013, at: the rates below table 5, grade: inferred,
             note: {en: Half their sum., ru: Половина их суммы.}}
    calculated: true
  - given: {duty: 0.5, failure_rate: 1e-6}
    expect: {cycle_rate: 0.505e-6}
    source: {ref: zhadnov-2013, at: the text below eq. 14, grade: primary}
