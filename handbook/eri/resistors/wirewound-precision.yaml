format: 1
title: {en: Precision wirewound resistors, ru: Резисторы постоянные проволочные прецизионные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types_from: type_rate_B
  - types: [С5-14*, С5-16*, С5-17*, С5-25*, С5-42*, С5-53*, С5-54*]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
inputs:
  resistance: {default: {value: 1 kohm, why: {en: a common value, ru: распространённый номинал}}}
constants:
  part_group: {value: wirewound-precision, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, pp. 260–261", grade: primary}
    by: type
    rows:
      С5-5, С5-5В: 0.018
      С5-14В, С5-17В: 0.015
      С5-14, С5-17:
        value: 0.015
        source: &family_A {ref: eri-resistors, at: "table 6, pp. 260–261", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      С5-16В, С5-16МВ: 0.007
      С5-16: {value: 0.007, source: *family_A}
      С5-25В, С5-42В: 0.0047
      С5-42: {value: 0.0047, source: *family_A}
      С5-53, С5-53Г, С5-54, С5-54Г: 0.0075
      otherwise: null
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    symbol: λ_б.B
    unit: 1e-6/h
    source: {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: single}
    by: type
    rows:
      С5-5, С5-5В: 0.035
      С5-14В, С5-14ВП, С5-17В: 0.015
      С5-14, С5-17:
        value: 0.015
        source: &family_B {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      С5-16В, С5-16МВ: 0.013
      С5-16: {value: 0.013, source: *family_B}
      С5-25В, С5-25В1, С5-42В: 0.0047
      С5-42: {value: 0.0047, source: *family_B}
      С5-53, С5-54: 0.0075
      otherwise: null
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.29}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 75, load: 0.7}
    expect: {K_p: 0.88}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.11}
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: С5-5В, rated_power: 5}
    expect: {min_life: 20, gamma_life: 60, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 260", grade: primary}
  - given: {type: С5-16МВ, temperature: 55, load: 0.6, resistance: 0.1, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.023389, standby_rate: 0.00063309}
    source: {cite: "λ 0.007 × Кр 0.49722 × КR 1.6 × Кэ 14 × Кпр 0.3; λб 0.007 × Кх 0.019 × Кt.х 1.13336 × Кэ 14 × Кпр 0.3", grade: inferred}
    calculated: true
