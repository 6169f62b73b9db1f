# For classes whose designation tells a civil type from a military one. A capacitor's К only means «конденсатор».
format: 1
abstract: true
title: {en: Acceptance of civil types, ru: Приёмка изделий общего применения}
source:
  ref: eri-designations
  grade: single
  note:
    en: A letter in place of the first digit, or К before a circuit's series, marks a part for general use.
    ru: Буква вместо первой цифры или К перед серией микросхемы обозначает изделие широкого применения.
include: [eri/common]
inputs:
  acceptance:
    default:
      - when: purpose == "civil"
        value: 1
        binding: true
        plausible: []
        why:
          en: the designation is that of a civil type, which is made to приемка 1 (ОТК)
          ru: по обозначению это изделие общего применения, оно выпускается с приёмкой 1 (ОТК)
        source: {ref: eri-designations, grade: inferred}
      - value: 5
        plausible: [9]
        why: {en: "приемка 5 (ВП), the level that the book's rates refer to", ru: "приёмка 5 (ВП), к которой отнесены данные справочника"}
tables:
  purpose:
    title: {en: Purpose by the designation, ru: Назначение по обозначению}
    type: text
    by: given(type)
    rows:
      К*, ЭК*, Г*, А*, ДТ*, ДП*, ДД*, ПТ*, ПП*, ПД*, ИТ*: {value: civil, label: {en: general use, ru: общего применения}}
      otherwise: special
