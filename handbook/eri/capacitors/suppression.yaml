format: 1
title: {en: Interference suppression capacitors and filters, ru: Конденсаторы и фильтры помехоподавляющие}
class: capacitor
source: {ref: eri-capacitors, at: "table 1, pp. 279–280", grade: primary}
include: [eri/capacitors/without-capacitance]
applies_to:
  - types_from: type_rate_A
  - types: [КБП*, КТП*, К10П-*, Б14*, Б23*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: feedthrough}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: feedthrough}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
  - class: filter
    types: [Б14*, Б23*]
    why: {en: the book lists these filters with the capacitors, ru: эти фильтры приведены в главе «Конденсаторы»}
constants:
  part_group: {value: suppression, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-capacitors, at: "table 7, pp. 297–298", grade: primary}
    by: type
    rows:
      КЗ, КБП, КБПС-Ф: 0.016
      КБПС:
        value: 0.016
        source: &family_A {ref: eri-capacitors, at: "table 7, pp. 297–298", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      Б14: 0.025
      Б23А, Б23Б: 0.004
      Б23: {value: 0.004, source: *family_A}
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.149}
    source: {ref: eri-capacitors, at: table 8, grade: primary}
  - given: {temperature: 90, load: 0.7}
    expect: {K_p: 3.738}
    source: {ref: eri-capacitors, at: table 8, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 2.24}
    source: {ref: eri-capacitors, at: "table 12, p. 307", grade: primary}
  - given: {type: Б23А}
    expect: {min_life: 20, gamma_life: 50, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-capacitors, at: "table 7, p. 298", grade: primary}
  - given: {type: Б14, temperature: 55, load: 0.6, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.041883, standby_rate: 0.0010148}
    source: {cite: "λ 0.025 × Кр 0.698046 × Кэ 8 × Кпр 0.3; λб 0.025 × Кх 0.0063 × Кt.х 2.68463 × Кэ 8 × Кпр 0.3", grade: inferred}
    calculated: true
