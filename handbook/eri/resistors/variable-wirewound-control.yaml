format: 1
title: {en: Wirewound control resistors, ru: Резисторы переменные проволочные регулировочные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types: [СП5-21*, СП5-30*, СП5-39*]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
  - types: [ППБ*, ПП3-*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
inputs:
  temperature: {range: [25, 85]}
  resistance: {default: {value: 1 kohm, why: {en: a common value, ru: распространённый номинал}}}
constants:
  part_group: {value: variable-wirewound-control, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, p. 263", grade: primary}
    by: type
    rows:
      ППБ-1, ППБ-2, ППБ-3, ППБ-16, ППБ-25, ППБ-50, СП5-21: 0.004
      ППБ:
        value: 0.004
        source: &family_A {ref: eri-resistors, at: "table 6, p. 263", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      ПП3-40, ПП3-41, ПП3-42, ПП3-43, ПП3-44, ПП3-45, ПП3-46, ПП3-47: 0.004
      СП5-30, СП5-39А, СП5-39Б: 0.02
      СП5-39: {value: 0.02, source: *family_A}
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
  - given: {type: СП5-30}
    expect: {min_life: 25, gamma_life: 60, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-resistors, at: "table 6, p. 263", grade: primary}
  - given: {type: СП5-30, temperature: 55, load: 0.6, resistance: 22 kohm, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.095183, standby_rate: 0.024771}
    source: {cite: "λ 0.02 × Кр 1.03685 × КR 0.9 × Кэ 17 × Кпр 0.3; λб 0.02 × Кх 0.16 × Кt.х 1.51784 × Кэ 17 × Кпр 0.3", grade: inferred}
    calculated: true
