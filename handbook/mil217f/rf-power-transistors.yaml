format: 1
title:
  en: Transistors, bipolar, high frequency, 1 W or more
  ru: Транзисторы биполярные мощные высокочастотные, от 1 Вт
aliases: [mil217f/6.7]
class: transistor
source: {ref: mil217f-n2, at: section 6.7, grade: confirmed}
include: [mil217f/common/high-frequency]
inputs:
  frequency:
    title: {en: Operating frequency, ru: Рабочая частота}
    symbol: f
    possible: [0, null]
    unit: GHz
    range: [0, 5]
    default:
      value: 1
      plausible: [0.4, 2]
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  output_power:
    title: {en: Output power, ru: Выходная мощность}
    symbol: P
    possible: [0, null]
    unit: W
    range: [0, 600]
    condition: true
    plausible: [5, 200]
    default:
      value: 100
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  metallization:
    title: {en: Metallization, ru: Металлизация}
    choices: {gold: {en: Gold, ru: Золото}, aluminium: {en: Aluminium, ru: Алюминий}}
    aliases: {aluminum: aluminium}
    plausible: [aluminium]
    default:
      value: gold
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  voltage_ratio: {range: [0, 0.55], worst_case: 0.55}
  load: {range: [0, 0.55], worst_case: 0.55, plausible: [0.4, 0.55]}
  junction_temperature: {range: [100, 200], plausible: [case_temperature + 50, "min(case_temperature + 120, hottest_junction)"]}
  operating_mode:
    title: {en: Mode of operation, ru: Режим работы}
    choices: {cw: {en: Continuous, ru: Непрерывный}, pulsed: {en: Pulsed, ru: Импульсный}}
    condition: true
    plausible: [cw]
    default:
      value: pulsed
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  pulse_duty:
    title: {en: Pulse duty factor, ru: Коэффициент заполнения импульсов}
    possible: [0, 1]
    condition: true
    plausible: [0.05, 0.3]
    default:
      value: 0.2
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
constants:
  hottest_junction: {value: 200, unit: degC, title: {en: Highest tabulated junction temperature, ru: Наибольшая температура перехода в таблицах}}
  junction_rise:
    value: 95
    unit: K
    title: {en: Rise of the junction above the case, ru: Перегрев перехода относительно корпуса}
    note:
      en: Appendix A takes a junction at 130 °C, which is this far above the default case temperature of GB.
      ru: В приложении A температура перехода принята равной 130 °C; на столько она выше температуры корпуса по
        умолчанию для GB.
    source: {ref: lambdabook, grade: assumed}
  usual_load:
    value: 0.45
    title: {en: Usual voltage stress, ru: Типовая нагрузка по напряжению}
    source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
tables:
  K:
    title: {en: Temperature constant, ru: Температурная постоянная}
    symbol: K
    by: metallization
    rows: {gold: 2903, aluminium: 5794}
  voltage_factor:
    title: {en: Voltage term of the temperature factor, ru: Множитель напряжения в температурном коэффициенте}
    by: [metallization, V_s]
    rows:
      gold: {V <= 0.40: 0.1, 0.40 < V <= 0.55: = 2 * (V_s - 0.35)}
      aluminium:
        V <= 0.40: 0.38
        0.40 < V <= 0.55: = max(7.55 * (V_s - 0.35), 0.38)   # the printed slope is rounded, and would start at 0.3775
  largest_power:
    title: {en: Largest tabulated power, ru: Наибольшая мощность в таблице}
    unit: W
    source: {ref: mil217f-n2, at: section 6.7, grade: single}
    by: frequency
    rows:
      F <= 1: 600
      1 < F <= 2: 300
      2 < F <= 3: 200
      3 < F <= 4: 100
      4 < F <= 5: 50
formulas:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    expr: 0.032 * exp(0.354 * frequency + 0.00558 * output_power)
    require:
      - that: output_power <= largest_power
        message:
          en: the power is beyond the table at this frequency
          ru: мощность выходит за таблицу для этой частоты
  pi_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: π_T
    stress: true
    expr: voltage_factor * exp(-K * (1 / (junction_temperature + 273) - 1 / 373))
    source: {ref: mil217f-n2, at: section 6.7, grade: inferred}
    errata:
      - id: D10
        printed: {en: 298 K (RAMSTK), ru: 298 К (RAMSTK)}
        used: {en: 373 K, ru: 373 К}
        evidence:
          en: Only 373 K gives the 0.36 printed for 130 °C on Notice 1 page A-12. Settled.
          ru: Только 373 К даёт 0,36, напечатанное для 130 °C на с. A-12 Notice 1. Вопрос решён.
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
      - that: not known(max_junction_temperature) or junction_temperature <= max_junction_temperature
        message: {en: the junction is hotter than its rating, ru: температура перехода выше допустимой}
  pi_A:
    title: {en: Application factor, ru: Коэффициент применения}
    symbol: π_A
    expr: 7.6 if operating_mode == "cw" else 0.06 * min(max(100 * pulse_duty, 1), 30) + 0.40
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_A * pi_M * pi_Q * pi_E
examples:
  - given: {quality: JANTX, environment: GB}
    expect: {pi_T: 0.36, failure_rate: 0.045}
    source: {ref: mil217f-n2,
             at: {en: "appendix A, RF power transistor", ru: "прил. A, мощный ВЧ-транзистор"}, grade: single}
  - given: {metallization: aluminium, load: 0.4, junction_temperature: 150}
    expect: {pi_T: 2.4}
    source: {ref: mil217f-n2, at: section 6.7, grade: confirmed}
  - given:
      frequency: 0.5 GHz
      output_power: 50 W
      metallization: gold
      load: 0.47
      junction_temperature: 179
      operating_mode: pulsed
      pulse_duty: 45 %
      matching: input-only
      quality: JANTX
      environment: MF
    expect: {failure_rate: 1.87006}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.7, grade: single}
