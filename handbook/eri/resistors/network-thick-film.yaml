format: 1
title: {en: Thick-film resistor networks, ru: Наборы резисторов толстопленочные}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/common]
applies_to:
  - types_from: type_rate_A
  - types: [НР1-*, НР2-*, НРК*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: network}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: network}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
constants:
  part_group: {value: network-thick-film, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, pp. 265–266", grade: primary}
    by: type
    rows:
      НР1, НР2, НР3, НР1-20-1, НР1-20-2, НР1-29, НР1-30, НР2-2, НР2-6, НРК1-1, НРК1-4: 0.0095
      НР1-20:
        value: 0.0095
        source: &family_A {ref: eri-resistors, at: "table 6, pp. 265–266", grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      otherwise: null
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_R * K_tekhn * K_e * K_pr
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
  - given: {type: НР2-2}
    expect: {min_life: 15, gamma_life: 30, gamma: 0.95, shelf_life: 15}
    source: {ref: eri-resistors, at: "table 6, p. 266", grade: primary}
  - given: {type: НР1-29, temperature: 55, load: 0.6, resistance: 10 kohm, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.0074889, standby_rate: 0.0011653}
    source: {cite: "λ 0.0095 × Кр 1.09486 × КR 0.3 × Ктехн 0.8 × Кэ 10 × Кпр 0.3; λб 0.0095 × Кх 0.02 × Кt.х 2.04446 × Кэ 10 × Кпр 0.3", grade: inferred}
    calculated: true
