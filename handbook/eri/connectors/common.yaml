format: 1
abstract: true
title: {en: "Connectors: the factors known at single points", ru: "Соединители: коэффициенты, известные в отдельных точках"}
class: connector
source: {ref: zhadnov-2013, at: tables 4 and 5, grade: single}
include: [eri/common]
inputs:
  pins:
    title: {en: Contacts in use, ru: Число задействованных контактов}
    type: integer
    possible: [1, null]
  matings:
    title: {en: Matings over the whole service life, ru: Число сочленений-расчленений за весь срок службы}
    type: integer
    possible: [0, null]
    condition: true
  K_kk:
    title: {en: Factor for the contacts in use, ru: Коэффициент числа задействованных контактов}
    symbol: К_к.к
    possible: [0, 1000]
    default: {expr: quoted_K_kk, assumed: false, why: {en: a quoted value of the book, ru: известное значение справочника}}
  K_ks:
    title: {en: Factor for the number of matings, ru: Коэффициент числа сочленений-расчленений}
    symbol: К_к.с
    stress: true
    possible: [0, 1000]
    default:
      - if_given: matings
        expr: quoted_K_ks
        assumed: false
        why: {en: from the number of matings, ru: по числу сочленений-расчленений}
      - value: 1
        why:
          en: "the neutral value, which the book gives for 500 matings"
          ru: "нейтральное значение, которое справочник даёт для 500 сочленений-расчленений"
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    possible: [0, 1000]
    default:
      - when: equipment_group == "1.1"
        value: 1
        why:
          en: the neutral value, which every known Кэ table has for group 1.1
          ru: нейтральное значение, которое все известные таблицы Кэ дают для группы 1.1
      - {expr: quoted_K_e, assumed: false, why: {en: a quoted value of the book, ru: известное значение справочника}}
constants:
  chapter: {value: connectors, type: text, title: {en: Chapter, ru: Глава справочника}}
tables:
  quoted_K_kk:
    title: {en: Known values of Кк.к, ru: Известные значения Кк.к}
    note:
      en: For any other number of contacts, give K_kk. MIL-HDBK-217F's active-pin factor fits both points if 47 was
        read from a row for 50, but two points do not prove it, so it is not used.
      ru: Для другого числа контактов задайте K_kk. Коэффициент числа активных контактов из MIL-HDBK-217F подходит к
        обеим точкам, если значение для 47 взято из строки для 50, но две точки этого не доказывают, поэтому он не
        используется.
    by: pins
    gaps: refuse
    rows:
      2: {value: 1.36, source: {ref: eri-student-calculation, grade: single}}
      47: 9.5
      otherwise: null
  quoted_K_e:
    title: {en: Known values of Кэ, ru: Известные значения Кэ}
    note: {en: "For any other group, give K_e.", ru: Для другой группы задайте K_e.}
    by: [equipment_group, flight_phase]
    rows:
      4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9: {launch: 7.5, otherwise: null}
      5.4: 4.0
      otherwise: null
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    symbol: К_пр
    by: acceptance
    rows:
      5: {value: 1, source: {ref: eri-resistors, grade: inferred,
                             note: {en: Приемка 5 is the reference level in every class.,
                                    ru: Приемка 5 — базовый уровень во всех классах.}}}
      9: 0.5
      1, 3, 7: = K_pr_other
missing:
  - en: "The tables of Кк.к, Кк.с and Кэ. Away from their few known points they are the inputs K_kk, K_ks and K_e."
    ru: "Таблицы Кк.к, Кк.с и Кэ. Вне немногих известных точек они задаются как K_kk, K_ks и K_e."
