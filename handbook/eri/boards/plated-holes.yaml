format: 1
title: {en: Printed boards with plated-through holes, ru: Платы печатные с металлизированными отверстиями}
class: board
source: {ref: eri-board-program, at: resolve.js, grade: single}
include: [eri/boards/common]
applies_to: {when: {origin: domestic}, priority: 50}
inputs:
  machine_soldered_holes:
    title: {en: Plated holes soldered by wave, ru: "Число металлизированных отверстий, паянных волной"}
    symbol: N_1
    type: integer
    possible: [0, null]
    default:
      - {if_given: hand_soldered_holes, value: 0, why: {en: only hand-soldered holes were given, ru: заданы только отверстия с ручной пайкой}}
  hand_soldered_holes:
    title: {en: Plated holes soldered by hand, ru: "Число металлизированных отверстий, паянных вручную"}
    symbol: N_2
    type: integer
    possible: [0, null]
    default: {value: 0, why: {en: no hand soldering is assumed, ru: "принято, что ручной пайки нет"}}
  planes:
    title: {en: Number of layers, ru: Число слоёв}
    type: integer
    possible: [1, null]
    default: {value: 2, why: {en: a double-sided board, ru: двусторонняя плата}}
constants:
  base_rate:
    title: {en: Base rate of one hole, ru: Базовая интенсивность отказов одного отверстия}
    symbol: λ_б
    unit: 1e-6/h
    value: 0.000017
    source: {ref: eri-set-b-sql,
             at: {en: table spravochnik,
                  ru: табл. spravochnik}, grade: confirmed,
             note: {en: Bond4webster/PCBreliabilityMERN agrees., ru: Совпадает с Bond4webster/PCBreliabilityMERN.}}
formulas:
  K_sl:
    title: {en: Layer factor, ru: Коэффициент числа слоёв}
    note: {en: Not confirmed to be the book's., ru: "Не подтверждено, что это значение из справочника."}
    symbol: К_сл
    expr: 1 if planes <= 2 else 0.7 * sqrt(planes)
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * (machine_soldered_holes * K_sl + hand_soldered_holes * (K_sl + 13)) * K_e * K_pr
missing:
  - en: Tracks and thermal cycling. The source has a model of them, but nothing shows that it is the book's, so it is left out.
    ru: Проводники и термоциклы. В источнике их модель есть, но ничто не связывает её со справочником, поэтому она не включена.
examples:
  - given: {machine_soldered_holes: 500, hand_soldered_holes: 20, planes: 4, K_e: 2, acceptance: 3}
    expect: {failure_rate: 0.100776}
    source: {ref: lambdabook, grade: inferred, note: 0.000017 × (500 × 1.4 + 20 × 14.4) × 2 × 3}
    calculated: true
