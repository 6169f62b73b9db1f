format: 1
abstract: true
title: {en: What optoelectronic devices share, ru: Общее для оптоэлектронных приборов}
source: {ref: mil217f-n2, at: sections 6.11 to 6.13, grade: confirmed}
include: [mil217f/common/semiconductors]
inputs:
  junction_temperature: {range: [25, 115]}
  dissipation:
    default:
      - if_given: [working_current, dc_voltage]
        expr: dc_voltage * working_current
        plausible: [0.5 * dc_voltage * working_current]
        why:
          en: all the power that the part takes, voltage times current, is counted as heat
          ru: вся потребляемая мощность, произведение напряжения на ток, считается теплом
constants:
  hottest_junction: {value: 115, unit: degC, title: {en: Highest tabulated junction temperature, ru: Наибольшая температура перехода в таблицах}}
  K: {value: 2790, title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
tables:
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 2.0, GM: 8.0, NS: 5.0, NU: 12, AIC: 4.0, AIF: 6.0,
           AUC: 6.0, AUF: 8.0, ARW: 17, SF: 0.50, MF: 9.0, ML: 24, CL: 450}
formulas:
  voltage_share:
    title: {en: Working over rated voltage, ru: Отношение рабочего напряжения к допустимому}
    note:
      en: The voltage in such a part's name is a forward drop or an isolation voltage, so only a given ratio is checked.
      ru: В обозначении указывают прямое падение или напряжение изоляции, поэтому проверяется только заданное отношение.
    source: {ref: lambdabook, grade: assumed}
    expr: given(voltage_ratio)
