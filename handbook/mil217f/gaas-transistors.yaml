format: 1
title: {en: "Transistors, GaAs FET", ru: Транзисторы полевые GaAs}
aliases: [mil217f/6.8]
class: transistor
source: {ref: mil217f-n2, at: section 6.8, grade: confirmed}
include: [mil217f/common/high-frequency]
inputs:
  frequency:
    title: {en: Operating frequency, ru: Рабочая частота}
    symbol: f
    possible: [0, null]
    unit: GHz
    range: [1, 10]
    default:
      value: 5
      plausible: [4, 10]
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  output_power:
    title: {en: Output power, ru: Выходная мощность}
    symbol: P
    possible: [0, null]
    unit: W
    range: [0, 6]
    condition: true
    plausible: [0.05, 2]
    default:
      value: 1
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  operating_mode:
    title: {en: Mode of operation, ru: Режим работы}
    type: choice
    aliases: {pulsed: low-power-or-pulsed}
    condition: true
    plausible: [cw]
    default:
      value: low-power-or-pulsed
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  junction_temperature: {title: {en: Channel temperature, ru: Температура канала}, symbol: T_CH}
constants:
  K: {value: 4485, title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
tables:
  pi_A:
    title: {en: Application factor, ru: Коэффициент применения}
    symbol: π_A
    by: operating_mode
    rows:
      low-power-or-pulsed: {value: 1, label: {en: Low power or pulsed, ru: Малая мощность или импульсный режим}}
      cw: {value: 4, label: {en: Continuous, ru: Непрерывный}}
formulas:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    expr: 0.052 if output_power < 0.1 else 0.0093 * exp(0.429 * frequency + 0.486 * output_power)
    require:
      - that: output_power < 0.1 or frequency >= 4
        message:
          en: at 0.1 W and more the handbook gives no rate below 4 GHz
          ru: при мощности от 0,1 Вт справочник не даёт значений ниже 4 ГГц
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_A * pi_M * pi_Q * pi_E
missing:
  - en: No rate below 4 GHz at 0.1 W and more; the limits of that region rest on one transcription.
    ru: Нет значений ниже 4 ГГц при мощности от 0,1 Вт; границы этой области известны по одному источнику.
examples:
  - given: {junction_temperature: 100}
    expect: {pi_T: 21}
    source: {ref: mil217f-n2, at: section 6.8, grade: confirmed}
  - given:
      output_power: 0.1 W
      frequency: 7.5 GHz
      operating_mode: low-power-or-pulsed
      matching: input-only
      junction_temperature: 69
      quality: JAN
      environment: AUF
    expect: {failure_rate: 81.1144}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.8, grade: single}
