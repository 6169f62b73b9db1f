format: 1
title: {en: Wirewound power resistors, ru: Резисторы постоянные проволочные нагрузочные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types_from: type_rate_B
  - types: [С5-*, Р2-*, ПЭВ, ПЭВР, ПЭВ*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: wirewound}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: wirewound}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
inputs:
  resistance: {default: {value: 100, why: {en: a common value, ru: распространённый номинал}}}
constants:
  part_group: {value: wirewound-power, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, p. 260", grade: primary}
    by: type
    rows:
      С5-35В: 0.11
      С5-35:
        value: 0.11
        source: &family_A {ref: eri-resistors, at: "table 6, p. 260", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      С5-36В, С5-37В, ПЭВТ: 0.024
      С5-36, С5-37: {value: 0.024, source: *family_A}
      С5-40, С5-40-01: 0.03
      С5-43, С5-43А, С5-47, С5-47А: 0.01
      otherwise: null
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    symbol: λ_б.B
    unit: 1e-6/h
    source: {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: single}
    by: type
    rows:
      С5-35, С5-35В:
        value: null
        errata:
          - printed: 0.0011
            used: {en: "0.11, from set A", ru: "0,11 из набора A"}
            evidence: {en: The other types of the group have the same rate in both sets; this one is a hundredth of set A's., ru: "У остальных типов группы значения в обоих наборах совпадают, а это в сто раз меньше, чем в наборе A."}
      С5-36В, С5-37В, ПЭВТ: 0.024
      С5-36, С5-37:
        value: 0.024
        source: &family_B {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      С5-40, С5-40-01: 0.03
      С5-43, С5-43А, С5-47, С5-47А: 0.01
      Р2-75: 0.031
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.32}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 75, load: 0.7}
    expect: {K_p: 1.08}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.29}
    tolerance: 1.5 %
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: С5-35В}
    expect: {min_life: 15, gamma_life: 40, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 260", grade: primary}
  - given: {type: С5-35В, temperature: 55, load: 0.6, resistance: 100, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.36596, standby_rate: 0.0025435}
    source: {cite: "λ 0.11 × Кр 0.609316 × КR 1.3 × Кэ 14 × Кпр 0.3; λб 0.11 × Кх 0.004 × Кt.х 1.37637 × Кэ 14 × Кпр 0.3", grade: inferred}
    calculated: true
