format: 1
title: {en: Fixed metal-dielectric resistors, ru: Резисторы постоянные металлодиэлектрические (кроме прецизионных)}
class: resistor
source: {ref: eri-resistors, at: "table 1, p. 252", grade: primary}
include: [eri/resistors/metal-dielectric-common]
applies_to:
  - types_from: type_rate_A
  - types_from: type_rate_B
  - types: [МЛТ, ОМЛТ, МЛТ*, ОМЛТ*, МТ-*, МТЕ*, МОН*, ВС-*, Р1-*, С1-*, С2-*]
    why: {en: "a type with no rate in the book, grouped by the naming system", ru: "данных по типу в справочнике нет, он отнесён к группе по системе обозначений"}
  - when: {origin: domestic, kind: [chip, film]}
    priority: 60
    why: {en: the usual group for a domestic part of this kind, ru: обычная группа для отечественного изделия этого вида}
  - when: {kind: [chip, film]}
    priority: 5
    substitute: true
    why: {en: the domestic group of the same kind stands in, ru: замена отечественной группой того же вида}
  - when: {origin: domestic, kind: null}
    priority: 50
    why: {en: "the kind is not known, so the commonest group is taken", ru: "вид неизвестен, принята самая распространённая группа"}
  - when: {kind: null}
    priority: 5
    substitute: true
    why: {en: "the kind is not known, so the commonest group is taken", ru: "вид неизвестен, принята самая распространённая группа"}
inputs:
  temperature: {range: [25, 140]}
  tolerance: {default: {value: 5, why: {en: a common tolerance, ru: распространённый допуск}}}
constants:
  part_group: {value: metal-dielectric, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    symbol: λ_б.A
    unit: 1e-6/h
    source: {ref: eri-resistors, at: "table 6, pp. 257–258", grade: primary}
    by: type
    rows:
      Р1-2, Р1-3, Р1-5, Р1-9, Р1-9-40, Р1-9-50, Р1-10, Р1-33: 0.05
      Р1-4, Р1-11, Р1-12, Р1-16, Р1-16П, С2-6, С2-23, С2-33, С2-33М, С2-33Н: 0.065
      С1-4: 0.1
      Р1-6, Р1-8, С2-10, С2-10а, С2-10б, С2-34, С2-34М: 0.04
      otherwise: null
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    symbol: λ_б.B
    unit: 1e-6/h
    source: {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: single}
    by: type
    rows:
      Р1-1, Р1-2, Р1-3, Р1-4, Р1-5, Р1-6, Р1-8, Р1-8МП, Р1-9, Р1-10, Р1-11, Р1-12, Р1-21, Р1-29, Р1-33, Р1-74-1, Р1-74-2, Р1-74-3: 0.053
      Р1-74:
        value: 0.053
        source: &family_B {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: inferred,
                 note: {en: Only variants of this type are listed; they share this rate.,
                        ru: Перечислены только исполнения этого типа; интенсивность у них одна.}}
      С1-4, С2-6, С2-10, С2-10а, С2-10б, С2-33, С2-33М, С2-33Н: 0.071
      С2-23:
        value: 0.071
        source: {ref: eri-set-b, at: table_reliability_resistor.xlsx, grade: inferred}
        errata:
          - printed: {en: 0.053 in the other program of set B, ru: "0,053 во второй программе набора B"}
            used: 0.071
            evidence: {en: The other program has visible typing errors., ru: Во второй программе есть явные опечатки.}
      С2-34, С2-34М: 0.039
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
  - given: {type: С2-33Н, resistance: 10 kohm}
    expect: {min_life: 30, gamma_life: 40, gamma: 0.95, shelf_life: 25}
    source: {ref: eri-resistors, at: "table 6, p. 258", grade: primary}
  - given: {type: С2-33Н, temperature: 55, load: 0.6, resistance: 10 kohm, rated_power: 1, tolerance: 0.5, equipment_group: 3.1, acceptance: 9}
    expect: {failure_rate: 0.34479, standby_rate: 0.00016921}
    source: {cite: "λ 0.065 × Кр 0.841977 × КR 0.7 × Км 1.5 × Кстаб 2 × Кэ 10 × Кпр 0.3; λб 0.065 × Кх 0.0007 × Кt.х 1.2396 × Кэ 10 × Кпр 0.3", grade: inferred}
    calculated: true
