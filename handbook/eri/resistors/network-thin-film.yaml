format: 1
title: {en: Thin-film resistor networks, ru: Наборы резисторов тонкопленочные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types: [НР1-17*, НР1-22*, НР1-27*, НР1-28*, НР1-33*, НР1-51, НР1-51А, НР1-51Б]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
constants:
  part_group: {value: network-thin-film, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, p. 265", grade: primary}
    by: type
    rows:
      НР1-17-4, НР1-17-7, НР1-22-1, НР1-22-2: 0.0095
      НР1-17, НР1-22:
        value: 0.0095
        source: &family_A {ref: eri-resistors, at: "table 6, p. 265", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      НР1-27-4, НР1-27-6, НР1-27-7, НР1-28-1, НР1-28-2, НР1-33: 0.0095
      НР1-27, НР1-28: {value: 0.0095, source: *family_A}
      otherwise: null
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_sl * K_korp * K_tekhn * K_e * K_pr
examples:
  - given: {temperature: 25, load: 0.5}
    expect: {K_p: 0.46}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 75, load: 0.7}
    expect: {K_p: 2.10}
    source: {ref: eri-resistors, at: table 7, grade: primary}
  - given: {temperature: 50}
    expect: {K_tx: 1.82}
    source: {ref: eri-resistors, at: "table 8, pp. 271–272", grade: primary}
  - given: {type: НР1-33}
    expect: {min_life: 50, gamma_life: 100, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 265", grade: primary}
  - given: {type: НР1-33, temperature: 55, load: 0.6, elements: 8, package_type: unpackaged, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.078009, standby_rate: 0.0011653}
    source: {cite: "λ 0.0095 × Кр 1.09486 × Ксл 0.5 × Ккорп 5 × Ктехн 1 × Кэ 10 × Кпр 0.3; λб 0.0095 × Кх 0.02 × Кt.х 2.04446 × Кэ 10 × Кпр 0.3", grade: inferred}
    calculated: true
