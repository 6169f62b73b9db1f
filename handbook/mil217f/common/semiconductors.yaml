format: 1
abstract: true
title: {en: What discrete semiconductors share, ru: Общее для дискретных полупроводниковых приборов}
source: {ref: mil217f-n2, at: section 6, grade: confirmed}
include: [mil217f/common/junction, mil217f/common/ratings]
inputs:
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: plastic, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: plastic, non-mil: plastic}
  load:
    title: {en: Applied over rated voltage, ru: Отношение рабочего напряжения к максимально допустимому}
    symbol: V_s
    plausible: [0.2, 0.8]
    default:
      - if_given: [dc_voltage, rated_voltage]
        expr: peak_voltage / rated_voltage
        assumed: false
        binding: true
        why: {en: the peak voltage over the rated one, ru: отношение пикового напряжения к номинальному}
      - if_given: [ac_voltage, rated_voltage]
        expr: peak_voltage / rated_voltage
        assumed: false
        binding: true
        why: {en: the peak voltage over the rated one, ru: отношение пикового напряжения к номинальному}
      - expr: usual_load
        why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
        source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  voltage_ratio:
    title: {en: Working over rated voltage, ru: Отношение рабочего напряжения к допустимому}
    possible: [0, null]
    range: [0, 1]
    worst_case: 1
    condition: true
    default:
      - if_given: [dc_voltage, rated_voltage]
        expr: peak_voltage / rated_voltage
        assumed: false
        binding: true
        why: {en: the peak voltage over the rated one, ru: отношение пикового напряжения к номинальному}
      - if_given: [ac_voltage, rated_voltage]
        expr: peak_voltage / rated_voltage
        assumed: false
        binding: true
        why: {en: the peak voltage over the rated one, ru: отношение пикового напряжения к номинальному}
  rated_power: {symbol: P_r}
  max_junction_temperature:
    title: {en: Highest junction temperature in the data sheet, ru: Максимальная температура перехода по ТУ}
    unit: degC
    possible: [25, null]
  devices_in_package:
    title: {en: Like devices in the package, ru: Число одинаковых приборов в корпусе}
    symbol: n
    type: integer
    possible: [1, null]
    plausible: []
    default: {value: 1, assumed: false, why: {en: a single device, ru: одиночный прибор}}
  case_outline: {title: {en: "Package outline, such as TO-220", ru: "Тип корпуса, например TO-220"}, type: text}
  theta_jc:
    default:
      - if_given: case_outline
        when: known(outline_theta_jc)
        expr: outline_theta_jc
        plausible: [outline_theta_jc / 2]
        why: {en: the default of the handbook for this package, ru: типовое значение справочника для этого корпуса}
        source: {ref: mil217f-n2, at: section 6.14, grade: confirmed}
      - if_given: rated_power
        when: given(rated_power) >= 2
        value: 10
        plausible: [1, 20]
        why:
          en: the package is unknown or not listed; a rating of 2 W or more needs a power package, such as TO-3
          ru: корпус неизвестен или его нет в таблице; при мощности от 2 Вт принят силовой корпус вида TO-3
      - value: 70
        plausible: [20, 150]
        why:
          en: the package is unknown or not listed, so the highest value of the handbook is taken
          ru: корпус неизвестен или его нет в таблице, принято наибольшее значение справочника
constants:
  usual_load:
    value: 0.5
    title: {en: Usual voltage stress, ru: Типовая нагрузка по напряжению}
    source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
tables:
  outline_theta_jc:
    title: {en: Default thermal resistance, ru: Типовое тепловое сопротивление}
    unit: K/W
    source: {ref: mil217f-n2, at: section 6.14, grade: confirmed}
    by: case_outline
    rows:
      TO-28, TO-53, TO-57, TO-59, TO-60, TO-61, TO-63, TO-83, TO-94: 5
      TO-126, TO-127, TO-220, DO-4, DO-5, DO-8, DO-9, DO-14, DO-45: 5
      DO-205AB: 5
      TO-3, TO-41, TO-66, TO-204AA, DO-7, DO-13, DO-29, DO-35, DO-41: 10
      TO-89: 22
      TO-1, TO-5, TO-8, TO-9, TO-12, TO-18, TO-33, TO-39, TO-44: 70
      TO-46, TO-52, TO-71, TO-72, TO-92, TO-99, TO-205AD, TO-205AF, DO-204MB: 70
      PA-42A, PA-42B, PD-36C, PD-50, PD-77, PD-180, PD-216, PD-262, PD-280: 70
      PD-319, PD-975, PT-2G, PT-6B, PH-13, PH-16, PH-56, PY-58, PY-373: 70
      TO-204:
        value: 10
        source: {ref: mil217f-n2, at: section 6.14, grade: inferred}
        errata:
          - id: D11
            printed: {en: 1.0 for TO-204 (RAMSTK), ru: "1,0 для TO-204 (RAMSTK)"}
            used:
              en: 10; no handbook value for a package that is not listed
              ru: 10; для корпусов вне таблицы справочного значения нет
            evidence:
              en: Perdura has 10, as for TO-3 and TO-204AA. Likely.
              ru: В Perdura 10, как для TO-3 и TO-204AA. Вероятно.
      otherwise: null
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows:
      JANTXV:
        value: 0.70
        label:
          en: Military, extra testing and visual inspection
          ru: Военного назначения, с дополнительными испытаниями и визуальным контролем
      JANTX:
        value: 1.0
        label: {en: "Military, extra testing", ru: "Военного назначения, с дополнительными испытаниями"}
      JAN: {value: 2.4, label: {en: "Military, basic level", ru: "Военного назначения, базовый уровень"}}
      lower: {value: 5.5, label: {en: "Below JAN, not plastic", ru: "Ниже JAN, не в пластмассе"}}
      plastic: {value: 8.0, label: {en: Plastic encapsulated, ru: В пластмассовом корпусе}}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 6.0, GM: 9.0, NS: 9.0, NU: 19, AIC: 13, AIF: 29,
           AUC: 20, AUF: 43, ARW: 24, SF: 0.50, MF: 14, ML: 32, CL: 320}
formulas:
  V_s:
    title: {en: Voltage stress, ru: Нагрузка по напряжению}
    note:
      en: A list made for «Надежность ЭРИ» has the power or current in load and the voltage in voltage_ratio.
      ru: В перечне для «Надежность ЭРИ» load задаёт мощность или ток, а voltage_ratio — напряжение.
    symbol: V_s
    expr: voltage_ratio if known(given(voltage_ratio)) else load
  pi_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: π_T
    stress: true
    expr: exp(-K * (1 / (junction_temperature + 273) - 1 / 298))
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
      - that: not known(max_junction_temperature) or junction_temperature <= max_junction_temperature
        message: {en: the junction is hotter than its rating, ru: температура перехода выше допустимой}
  voltage_share:
    title: {en: Peak over rated voltage, ru: Отношение пикового напряжения к номинальному}
    source: {ref: lambdabook, grade: assumed}
    expr: max(peak_voltage / rated_voltage if known(rated_voltage) else 0, voltage_ratio)
