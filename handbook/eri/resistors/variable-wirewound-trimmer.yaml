format: 1
title: {en: Wirewound trimming resistors, ru: Резисторы переменные проволочные подстроечные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types: [СП5-*, РП2-*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: variable-wirewound}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: variable-wirewound}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
inputs:
  temperature: {range: [25, 85]}
  resistance: {default: {value: 1 kohm, why: {en: a common value, ru: распространённый номинал}}}
constants:
  part_group: {value: variable-wirewound-trimmer, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, pp. 262–263", grade: primary}
    by: type
    rows:
      РП2-57, СП5-1В1, СП5-2В, СП5-2ВА, СП5-2ВБ: 0.018
      СП5-1:
        value: 0.018
        source: &family_A {ref: eri-resistors, at: "table 6, pp. 262–263", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      СП5-3В, СП5-3ВА, СП5-20В, СП5-37В: 0.018
      СП5-20, СП5-37: {value: 0.018, source: *family_A}
      СП5-2: 0.11
      СП5-3: 0.08
      СП5-4В1: 0.0065
      СП5-4: {value: 0.0065, source: *family_A}
      СП5-16ВА, СП5-16ВБ, СП5-16ВВ, СП5-16ВГ, СП5-22, СП5-24: 0.02
      СП5-16: {value: 0.02, source: *family_A}
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.59}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 70, load: 0.7}
    expect: {K_p: 2.45}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.34}
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: СП5-3}
    expect: {min_life: 2, gamma_life: 10, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-resistors, at: "table 6, p. 263", grade: primary}
  - given: {type: СП5-2, temperature: 55, load: 0.6, resistance: 470, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 1.1052, standby_rate: 0.051091}
    source: {cite: "λ 0.11 × Кр 1.03685 × КR 1.9 × Кэ 17 × Кпр 0.3; λб 0.11 × Кх 0.06 × Кt.х 1.51784 × Кэ 17 × Кпр 0.3", grade: inferred}
    calculated: true
