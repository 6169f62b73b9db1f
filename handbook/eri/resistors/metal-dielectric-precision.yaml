format: 1
title: {en: Precision metal-dielectric resistors, ru: Резисторы постоянные металлодиэлектрические прецизионные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/metal-dielectric-common]
applies_to:
  - types_from: type_rate_A
  - types: [С2-14*, С2-29*, С2-36*]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
  - types: [Р1-24, С2-31, С2-31А]
    why: {en: set B lists the type in this group, ru: в наборе B тип отнесён к этой группе}
  - types: [Р1-16, Р1-16П]
    when: {edition: B}
    priority: 101
    why: {en: "set B, unlike set A, counts the type as a precision one", ru: "в наборе B, в отличие от набора A, тип отнесён к прецизионным"}
inputs:
  temperature: {range: [25, 140]}
  tolerance: {default: {value: 0.25, why: {en: the tolerance at which Кстаб = 1, ru: "допуск, при котором Кстаб = 1"}}}
constants:
  part_group: {value: metal-dielectric-precision, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, p. 258", grade: primary}
    by: type
    rows:
      С2-14, С2-29В, С2-36: 0.043
      С2-29:
        value: 0.043
        source: &family_A {ref: eri-resistors, at: "table 6, p. 258", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      otherwise: null
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    symbol: λ_б.B
    unit: 1e-6/h
    source: {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: single}
    by: type
    rows:
      Р1-16, Р1-16П, Р1-24, С2-14, С2-29В, С2-31А, С2-36: 0.041
      С2-29, С2-31:
        value: 0.041
        source: &family_B {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.58}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 100, load: 0.7}
    expect: {K_p: 2.31}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.18}
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: С2-29В, rated_power: 1}
    expect: {min_life: 25, gamma_life: 80, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 258", grade: primary}
  - given: {type: С2-29В, temperature: 55, load: 0.6, resistance: 200 kohm, rated_power: 0.125, tolerance: 0.1, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.38015, standby_rate: 0.00012793}
    source: {cite: "λ 0.043 × Кр 0.841977 × КR 2 × Км 0.7 × Кстаб 2.5 × Кэ 10 × Кпр 0.3; λб 0.043 × Кх 0.0008 × Кt.х 1.2396 × Кэ 10 × Кпр 0.3", grade: inferred}
    calculated: true
