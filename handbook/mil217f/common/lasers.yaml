format: 1
abstract: true
title: {en: What lasers share, ru: Общее для лазеров}
source: {ref: mil217f-n2, at: section 8, grade: confirmed}
include: [common/conditions]
notices:
  - en: >-
      The rate leaves out the laser's electronics and mechanics; list them as parts of their own.
    ru: Модели лазеров охватывают только собственно лазерные узлы; электронику и механику добавляют по их разделам.
inputs:
  optical_surfaces:
    title: {en: Active optical surfaces, ru: Число рабочих оптических поверхностей}
    type: integer
    possible: [1, null]
    range: [1, 2]
    above: extrapolate
    plausible: [1]
    default: {value: 2, why: {en: the most that the handbook tabulates, ru: наибольшее число в таблице справочника}}
tables:
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 0.30, GF: 1.0, GM: 4.0, NS: 3.0, NU: 4.0, AIC: 4.0, AIF: 6.0,
           AUC: 7.0, AUF: 9.0, ARW: 5.0, SF: 0.10, MF: 3.0, ML: 8.0, CL: null}
formulas:
  pi_OS:
    title: {en: Optical surface factor, ru: Коэффициент оптических поверхностей}
    symbol: π_OS
    expr: optical_surfaces
