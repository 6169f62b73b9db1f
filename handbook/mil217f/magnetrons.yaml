format: 1
title: {en: Magnetrons, ru: Магнетроны}
aliases: [mil217f/7.3]
class: tube
source: {ref: mil217f-n2, at: section 7.3, grade: confirmed}
include: [common/conditions]
inputs:
  magnetron_type: {title: {en: Kind of magnetron, ru: Вид магнетрона}, type: choice}
  radiate_ratio:
    title: {en: Radiate hours over filament hours, ru: Отношение времени излучения ко времени накала}
    symbol: R
    possible: [0, 1]
    condition: true
    plausible: [0.3]
    default: {value: 1, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  frequency:
    title: {en: Operating frequency, ru: Рабочая частота}
    symbol: f
    possible: [0, null]
    unit: GHz
    range: [0.1, 100]
    source: {ref: mil217f-n2, at: section 7.3, grade: single}
  output_power:
    title: {en: Output power, ru: Выходная мощность}
    symbol: P
    possible: [0, null]
    unit: MW
    range: [0.01, 5]
    source: {ref: mil217f-n2, at: section 7.3, grade: single}
    condition: true
tables:
  pi_C:
    title: {en: Construction factor, ru: Коэффициент конструкции}
    symbol: π_C
    by: magnetron_type
    rows:
      cw: {value: 1.0, label: {en: "Continuous wave, rated below 5 kW", ru: "Непрерывного действия, менее 5 кВт"}}
      pulsed-coaxial: {value: 1.0, label: {en: "Coaxial, pulsed", ru: "Коаксиальный, импульсный"}}
      pulsed-conventional: {value: 5.4, label: {en: "Conventional, pulsed", ru: "Обычный, импульсный"}}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 2.0, GM: 4.0, NS: 15, NU: 47, AIC: 10, AIF: 16,
           AUC: 12, AUF: 23, ARW: 80, SF: 0.50, MF: 43, ML: 133, CL: 2000}
formulas:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    expr: 18 if magnetron_type == "cw" else 19 * frequency**0.73 * output_power**0.20
  pi_U: {title: {en: Utilization factor, ru: Коэффициент использования}, symbol: π_U, expr: 0.44 + 0.56 * radiate_ratio}
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_U * pi_C * pi_E
missing:
  - {en: No rate for CW magnetrons of 5 kW and more., ru: Нет данных для магнетронов непрерывного действия от 5 кВт.}
examples:
  - given:
      magnetron_type: pulsed-conventional
      frequency: 2.9 GHz
      output_power: 0.025 MW
      radiate_ratio: 0.1
      environment: AUF
    expect: {failure_rate: 1217.57}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 7.3, grade: single}
  - given: {magnetron_type: cw, radiate_ratio: 1, environment: GB}
    expect: {failure_rate: 18}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 7.3, grade: single}
