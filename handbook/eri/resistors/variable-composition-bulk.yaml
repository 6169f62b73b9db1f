format: 1
title: {en: Variable bulk composition resistors, ru: Резисторы переменные композиционные объемные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/variable-common]
applies_to:
  - types_from: type_rate_A
  - types: [СП4-*, СПО*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
constants:
  part_group: {value: variable-composition-bulk, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, p. 262", grade: primary}
    by: type
    rows:
      СП4-1а, СП4-1б, СП4-1в, СП4-2Ма, СП4-2Мб, СП4-3, СП4-4: 0.015
      СП4-1, СП4-2, СП4-2М:
        value: 0.015
        source: &family_A {ref: eri-resistors, at: "table 6, p. 262", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.84}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 75, load: 0.7}
    expect: {K_p: 1.23}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.11}
    tolerance: 1.5 %
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: СП4-2Ма}
    expect: {min_life: 5, gamma_life: 10, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-resistors, at: "table 6, p. 262", grade: primary}
  - given: {type: СП4-1а, temperature: 55, load: 0.6, resistance: 47 kohm, voltage_ratio: 0.5, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.11555, standby_rate: 0.0026409}
    source: {cite: "λ 0.015 × Кр 1.007 × КR 0.9 × КS1 1 × Кэ 17 × Кпр 0.5; λб 0.015 × Кх 0.018 × Кt.х 1.15073 × Кэ 17 × Кпр 0.5", grade: inferred}
    calculated: true
