format: 1
title: {en: Wet tantalum capacitors, ru: Конденсаторы объемно-пористые танталовые}
class: capacitor
source: {ref: eri-capacitors, at: "table 1, pp. 279–280", grade: primary}
include: [eri/capacitors/electrolytic-storage]
applies_to:
  - types_from: type_rate_A
  - types_from: type_rate_B
  - types: [К51-*, К52-*, ЭТО*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: tantalum-wet}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: tantalum-wet}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
inputs:
  capacitance:
    range: [1.5, 2200]
    below: extrapolate
    above: extrapolate
    default: {value: 100, why: {en: a common value, ru: распространённый номинал}}
constants:
  part_group: {value: tantalum-wet, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-capacitors, at: "table 7, pp. 291–292", grade: primary}
    by: type
    rows:
      К51-2:
        value: 0.12
        errata:
          - printed: {en: set B puts К51-2 among the aluminium capacitors, ru: в наборе B К51-2 отнесён к алюминиевым}
            used: {en: this group in every set, ru: эта группа во всех наборах}
            evidence: {en: The book's own list and type table put it here., ru: В перечне и таблице типов самого справочника он находится здесь.}
      К52-1Б, К52-1БМ, К52-1М, К52-2, К52-5, К52-7А1: 0.12
      К52-1, К52-7:
        value: 0.12
        source: &family_A {ref: eri-capacitors, at: "table 7, pp. 291–292", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      К52-8: 0.17
      К52-9: 0.026
      К52-11: 0.125
      К52-12: 0.38
      otherwise: null
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    symbol: λ_б.B
    unit: 1e-6/h
    source: {ref: eri-set-b, at: table_reliability_capacitor.xlsx, grade: single}
    by: type
    rows:
      К52-1Б: 0.05
      К52-2, К52-5, К52-17: 0.1
      К52-8: 0.105
      К52-9: 0.024
      К52-11: 0.08
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.178}
    source: {ref: eri-capacitors, at: table 8, grade: primary}
  - given: {temperature: 100, load: 0.7}
    expect: {K_p: 4.772}
    source: {ref: eri-capacitors, at: table 8, grade: primary}
  - given: {capacitance: 100}
    expect: {K_C: 0.86}
    source: {ref: eri-capacitors, at: "table 10, p. 306", grade: primary}
  - given: {type: К52-12}
    expect: {min_life: 5, gamma_life: 10, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-capacitors, at: "table 7, p. 292", grade: primary}
  - given: {type: К52-9, temperature: 55, load: 0.6, capacitance: 100, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.035015, standby_rate: 0.00023400}
    source: {cite: "λ 0.026 × Кр 0.523538 × КС 0.857457 × Кэ 10 × Кпр 0.3; λб 0.026 × Кх 0.003 × Кэ 10 × Кпр 0.3", grade: inferred}
    calculated: true
