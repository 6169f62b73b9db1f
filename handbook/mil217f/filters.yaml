format: 1
title: {en: "Filters, not tunable", ru: Фильтры неперестраиваемые}
aliases: [mil217f/21.1]
note:
  en: If the parts inside the filter are known, add up their rates instead.
  ru: Если состав фильтра известен, лучше сложить интенсивности отказов его элементов.
class: filter
source: {ref: mil217f-n2, at: section 21.1, grade: confirmed}
include: [mil217f/common/ratings]
applies_to:
  - {when: {kind: ceramic}, set: {filter_type: ceramic-ferrite}, priority: 20, substitute: {origin: domestic}}
  - {when: {kind: lc}, set: {filter_type: lc-18327}, priority: 20, substitute: {origin: domestic}}
  - {when: {kind: null}, priority: 10, substitute: {origin: domestic}}
inputs:
  filter_type:
    title: {en: Kind of filter, ru: Вид фильтра}
    type: choice
    default: {value: lc-18327, plausible: [ceramic-ferrite], why: {en: the most common case, ru: самый распространённый случай}}
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: lower, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: lower, non-mil: lower}
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: filter_type
    rows:
      ceramic-ferrite:
        value: 0.022
        label: {en: "MIL-F-15733, ceramic-ferrite", ru: "MIL-F-15733, керамико-ферритовый"}
      lc-15733:
        value: 0.12
        label: {en: "MIL-F-15733, discrete LC components", ru: "MIL-F-15733, на дискретных LC-элементах"}
      lc-18327:
        value: 0.12
        label: {en: "MIL-F-18327, discrete LC components", ru: "MIL-F-18327, на дискретных LC-элементах"}
      lc-and-crystal:
        value: 0.27
        label:
          en: MIL-F-18327, discrete LC and crystal components
          ru: MIL-F-18327, на LC-элементах и кварцевых резонаторах
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows: {mil-spec: 1.0, lower: 2.9}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 2.0, GM: 6.0, NS: 4.0, NU: 9.0, AIC: 7.0, AIF: 9.0,
           AUC: 11, AUF: 13, ARW: 11, SF: 0.80, MF: 7.0, ML: 15, CL: 120}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_Q * pi_E
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
examples:
  - given: {filter_type: ceramic-ferrite, quality: lower, environment: SF}
    expect: {failure_rate: 0.05104}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 21.1, grade: single}
