format: 1
title: {en: Soldered joints, ru: Соединения паяные}
note: {en: The rate is that of one joint., ru: Интенсивность дана для одного соединения.}
class: joint
source: {ref: eri-board-program, at: resolve.js, grade: single}
include: [eri/boards/common]
applies_to: {when: {origin: domestic}, priority: 50}
inputs:
  connection_type:
    title: {en: Kind of connection, ru: Вид соединения}
    type: choice
    plausible: [wave-solder]
    default: {value: hand-solder, why: {en: the soldered joint with the higher rate, ru: пайка с большей интенсивностью отказов}}
tables:
  base_rate:
    title: {en: Base rate of one joint, ru: Базовая интенсивность отказов одного соединения}
    symbol: λ_б
    unit: 1e-6/h
    source: {ref: eri-set-b-sql,
             at: {en: table spravochnik,
                  ru: табл. spravochnik}, grade: confirmed,
             note: {en: "Bond4webster/PCBreliabilityMERN agrees, and applies the first rate to surface-mount joints.",
                    ru: "Совпадает с Bond4webster/PCBreliabilityMERN, где первая интенсивность применяется и к
                      поверхностному монтажу."}}
    by: connection_type
    rows:
      hand-solder: {value: 0.0013, label: {en: "Hand solder, not wrapped", ru: Ручная пайка без накрутки}}
      wave-solder: {value: 0.000069, label: {en: Wave solder, ru: Пайка волной}}
      # The other kinds of MIL-HDBK-217F, which then substitutes.
      wrapped-hand-solder, reflow, crimp, weld, wire-wrap, clip, spring, terminal-block: null
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_e * K_pr
missing:
  - {en: "Reflowed, wrapped, crimped and welded joints.", ru: "Пайка оплавлением, накрутка, обжимка и сварка."}
examples:
  - given: {connection_type: wave-solder, civil_conditions: mobile, acceptance: 1}
    expect: {failure_rate: 0.0010350}
    source: {ref: lambdabook, grade: inferred, note: 0.000069 × 3 × 5}
    calculated: true
