format: 1
title: {en: Variable cermet resistors, ru: Резисторы переменные керметные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/variable-common]
applies_to:
  - types_from: type_rate_A
  - types: [СП3-19*, СП3-28*, СП3-37*, СП3-39*, СП3-44, СП3-44*, СП3-45*]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
  - types: [РП1-*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: variable}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: variable}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
constants:
  part_group: {value: variable-cermet, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, pp. 261–262", grade: primary}
    by: type
    rows:
      РП1-46, РП1-46Е, СП3-28, СП3-45А: 0.009
      СП3-45:
        value: 0.009
        source: &family_A {ref: eri-resistors, at: "table 6, pp. 261–262", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      РП1-48, РП1-48А, РП1-48Б, СП3-37А, СП3-37Б, СП3-37В, СП3-44А: 0.012
      СП3-37: {value: 0.012, source: *family_A}
      СП3-19, СП3-19А, СП3-19Б: 0.028
      СП3-39А, СП3-39НА, СП3-39Б: 0.026
      СП3-39: {value: 0.026, source: *family_A}
      СП3-44Б: 0.007
      otherwise: null
  K_R:
    title: {en: Resistance coefficient, ru: Коэффициент номинального сопротивления}
    symbol: К_R
    source: {ref: eri-resistors, at: "table 9, p. 272", grade: primary}
    by: [type, resistance]
    below: clamp
    rows:
      СП3-19, СП3-19*: {47 <= R <= 100: 5.1, 100 < R <= 1 kohm: 1.6, 1 kohm < R <= 100 kohm: 1.0, R > 100 kohm: 0.5}
      otherwise: {10 <= R <= 100: 1.6, 100 < R <= 330: 1.4, R > 330: 1.0}
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.83}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 75, load: 0.7}
    expect: {K_p: 3.85}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.62}
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: СП3-19А}
    expect: {min_life: 20, gamma_life: 30, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 261", grade: primary}
  - given: {type: СП3-19А, temperature: 55, load: 0.6, resistance: 100, voltage_ratio: 0.95, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 1.4360, standby_rate: 0.0079895}
    source: {cite: "λ 0.028 × Кр 1.64318 × КR 5.1 × КS1 1.2 × Кэ 17 × Кпр 0.3; λб 0.028 × Кх 0.03 × Кt.х 1.86497 × Кэ 17 × Кпр 0.3", grade: inferred}
    calculated: true
