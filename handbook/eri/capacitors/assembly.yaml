format: 1
title: {en: Capacitor assemblies, ru: Сборки на основе конденсаторов}
class: capacitor
source: {ref: eri-capacitors, at: "table 1, pp. 279–280", grade: primary}
include: [eri/capacitors/common]
applies_to:
  - types: [Б18, Б18А]
    why: {en: "the chapter's list of types, p. 278", ru: "перечень типов главы, с. 278"}
  - types: [Б18*]
    why: {en: "a variant of a listed family, grouped by the naming system", ru: "вариант указанного семейства, отнесён к группе по системе обозначений"}
inputs:
  temperature: {range: [null, null]}
constants:
  part_group: {value: assembly, type: text, title: {en: Group, ru: Группа изделий}}
tables:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    by: type
    rows:
      otherwise:
        value: null
        label: {en: given in a section of the book that was not found, ru: "приведена в разделе справочника, который не найден"}
missing:
  - en: "The operating model and rates are in the section «Расчетные значения λэ», which was not found."
    ru: "Модель и значения λэ приведены в разделе «Расчетные значения λэ», который не найден."
  - en: "No Кэ, and no Кt.х above 35 °C: the storage rate needs the stationary form, or Кэ from the user."
    ru: "Нет Кэ и нет Кt.х выше 35 °C: для хранения нужна модель неподвижного объекта или заданный Кэ."
examples:
  - given: {type: Б18А}
    expect: {min_life: 25, gamma_life: 50, gamma: 0.95, shelf_life: 20}
    source: {ref: eri-capacitors, at: "table 7, p. 297", grade: primary}
  - given: {type: Б18, temperature: 30, storage_form: stationary, K_usl: 1.5, acceptance: 9}
    expect: {failure_rate: null, standby_rate: 0.0000360}
    source: {cite: {en: 0.008e-2 × Кt.х 1 × Кусл 1.5 (any value) × Кпр 0.3,
                    ru: 0.008e-2 × Кt.х 1 × Кусл 1.5 (любое значение) × Кпр 0.3}, grade: inferred}
    calculated: true
