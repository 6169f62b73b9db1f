format: 1
title: {en: "Microcircuits: GaAs MMIC and digital", ru: "Микросхемы GaAs: монолитные СВЧ и цифровые"}
aliases: [mil217f/5.4]
note:
  en: For MESFET circuits with gold-based metallization.
  ru: Для схем на полевых транзисторах Шоттки с металлизацией на основе золота.
class: ic
source: {ref: mil217f-n2, at: section 5.4, grade: confirmed}
include: [mil217f/common/microcircuits]
inputs:
  device_type:
    title: {en: Kind of circuit, ru: Вид микросхемы}
    choices: {mmic: {en: Monolithic microwave circuit, ru: Монолитная СВЧ-схема}, digital: {en: Digital, ru: Цифровая}}
    plausible: []
    default: {value: mmic, why: {en: the most common case, ru: самый распространённый случай}}
  elements:
    title: {en: Transistors and diodes, ru: Число транзисторов и диодов}
    type: integer
    possible: [1, null]
    plausible: [1000]
    default: {value: 100, why: {en: the smallest band of the table, ru: первый интервал таблицы}}
  mmic_application:
    title: {en: Application, ru: Применение}
    type: choice
    plausible: [low-noise-or-low-power]
    default:
      value: unknown
      why: {en: the handbook's row for an unknown application, ru: строка справочника для неизвестного применения}
      source: {ref: mil217f-n2, at: section 5.4, grade: confirmed}
  junction_temperature: {title: {en: Average channel temperature, ru: Средняя температура канала}, symbol: T_CH}
  pins:
    default:
      value: 16
      plausible: [6, 32]
      why: {en: an ordinary package for this kind of circuit, ru: обычный корпус для микросхем этого вида}
tables:
  temperature_column:
    title: {en: Column of the temperature table, ru: Столбец таблицы температурного коэффициента}
    type: text
    by: device_type
    rows: {mmic: gaas-mmic, digital: gaas-digital}
  C1:
    title: {en: Die complexity failure rate, ru: Интенсивность отказов кристалла}
    symbol: C_1
    unit: 1e-6/h
    by: [device_type, elements]
    above: clamp
    rows: {mmic: {n <= 100: 4.5, 100 < n <= 1000: 7.2}, digital: {n <= 1000: 25, 1000 < n <= 10000: 51}}
  pi_A:
    title: {en: Application factor, ru: Коэффициент применения}
    symbol: π_A
    by: [device_type, mmic_application]
    rows:
      mmic:
        low-noise-or-low-power: {value: 1.0, label: {en: ≤ 100 mW, ru: ≤ 100 мВт}}
        driver-or-high-power: {value: 3.0, label: {en: "> 100 mW", ru: "> 100 мВт"}}
        unknown: {value: 3.0, label: {en: Unknown, ru: Неизвестно}}
      digital: 1.0
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: (C1 * pi_T * pi_A + C2 * pi_E) * pi_L * pi_Q
examples:
  - given:
      device_type: mmic
      elements: 4
      environment: GB
      package_type: flatpack
      pins: 16
      junction_temperature: 145
      production_years: 1
      quality: B-1
    expect: {C1: 4.5, pi_T: 0.061, pi_A: 3.0, C2: 0.0047, pi_E: 0.50, pi_L: 1.5, pi_Q: 2.0, failure_rate: 2.5}
    source: {ref: mil217f-n2, at: "section 5.13, example 3", grade: confirmed}
  - given: {device_type: digital, junction_temperature: 175}
    expect: {pi_T: 0.85}
    source: {ref: mil217f-n1, at: page 5-13, grade: primary}
  - given:
      device_type: digital
      elements: 1001
      junction_temperature: 159
      package_type: nonhermetic
      pins: 100
      quality: B-1
      production_years: 1
      environment: ML
    expect: {failure_rate: 35.5503}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 5.4, grade: single}
