format: 1
abstract: true
title:
  en: Hot spot and factors of transformers and coils
  ru: Наиболее нагретая точка и коэффициенты трансформаторов и катушек
source: {ref: mil217f-n2, at: sections 11.1 to 11.3, grade: confirmed}
include: [mil217f/common/ratings]
inputs:
  case_temperature:
    title: {en: Case temperature, ru: Температура корпуса}
    symbol: T_C
    unit: degC
    possible: [-273, null]
    condition: true
  input_power: {title: {en: Input power, ru: Подводимая мощность}, symbol: W_I, unit: W, possible: [0, null], condition: true}
  weight: {title: {en: Weight, ru: Масса}, symbol: Wt, unit: lb, possible: [0, null]}
  transformer_case: {title: {en: MIL-T-27 case, ru: Корпус по MIL-T-27}, type: choice}
  slash_sheet: {title: {en: MIL-C-39010 slash sheet, ru: Лист спецификации MIL-C-39010}, type: choice}
  radiating_area:
    title: {en: Radiating area of the case, ru: Площадь теплоотдающей поверхности корпуса}
    symbol: A
    unit: in^2
    possible: [0, null]
    range: [3, 150]
    below: extrapolate
    above: extrapolate
    source: {ref: mil217f-n2, at: section 11.3, grade: single}
    plausible: [6]
    default:
      - if_given: transformer_case
        expr: case_area
        assumed: false
        why: {en: from the case, ru: по типу корпуса}
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
      - value: 3
        why: {en: the smallest area for which the estimate holds, ru: "наименьшая площадь, для которой верна оценка"}
  temperature_rise:
    title: {en: Average rise above the ambient, ru: Средний перегрев относительно среды}
    symbol: ΔT
    unit: K
    possible: [0, null]
    condition: true
    default:
      - if_given: [dissipation, weight]
        when: not known(given(radiating_area)) and not known(transformer_case)
        expr: 11.5 * dissipation / weight**0.6766
        assumed: false
        why: {en: from the loss and the weight, ru: по потерям и массе}
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
      - if_given: dissipation
        expr: 125 * dissipation / radiating_area
        assumed: false
        why: {en: from the loss and the radiating area, ru: по потерям и площади поверхности}
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
      - if_given: input_power
        expr: 2.1 * input_power / weight**0.6766
        plausible: [1.05 * input_power / weight**0.6766]
        why:
          en: from the input power and the weight, at 80 % efficiency
          ru: по подводимой мощности и массе при КПД 80 %
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
      - if_given: slash_sheet
        expr: sheet_rise
        assumed: false
        why: {en: from the slash sheet, ru: по листу спецификации}
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
      - value: 0
        plausible: [30]
        why:
          en: the loss is not known; the parts count rates also take no rise
          ru: потери неизвестны; в методе подсчёта элементов перегрев тоже не учтён
        source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  hot_spot_temperature:
    title: {en: Hot spot temperature, ru: Температура наиболее нагретой точки}
    symbol: T_HS
    unit: degC
    possible: [-273, null]
    range: [20, 190]
    below: clamp
    condition: true
    plausible: [case_temperature + 10]
    default:
      - if_given: case_temperature
        expr: case_temperature
        why:
          en: the case temperature already holds the self-heating
          ru: температура корпуса уже учитывает собственный нагрев
      - expr: temperature + 1.1 * temperature_rise
        assumed: false
        why: {en: the ambient plus 1.1 times the average rise, ru: "температура среды плюс 1,1 среднего перегрева"}
        source: {ref: mil217f-n2, at: section 11.3, grade: confirmed}
constants:
  voltage_share:
    value: 0
    title: {en: The voltage is not checked, ru: Напряжение не проверяется}
    note:
      en: The voltage in a wound part's name may be that of any winding.
      ru: Напряжение в обозначении моточного изделия может относиться к любой обмотке.
    source: {ref: lambdabook, grade: assumed}
tables:
  case_area:
    title: {en: Radiating area of MIL-T-27 cases, ru: Площадь поверхности корпусов по MIL-T-27}
    unit: in^2
    by: transformer_case
    rows:
      AF: 4
      AG: 7
      AH: 11
      AJ: 18
      EB: 21
      EA: 23
      FB: 25
      FA: 31
      GB: 33
      GA: 43
      HB: 42
      HA: 53
      JB: 58
      JA: 71
      KB: 72
      KA: 84
      LB: 82
      LA: 98
      MB: 98
      MA: 115
      NB: 117
      NA: 139
      OA: 146
  sheet_rise:
    title: {en: Rise by slash sheet, ru: Перегрев по листу спецификации}
    unit: K
    by: slash_sheet
    rows:
      1C, 3C, 5C, 7C, 9A, 10A, 13, 14: 15
      2C: {value: 15, source: {ref: mil217f-n2, at: section 11.3, grade: single}}
      4C, 6C, 8A, 11, 12: 35
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 6.0, GM: 12, NS: 5.0, NU: 16, AIC: 6.0, AIF: 8.0,
           AUC: 7.0, AUF: 9.0, ARW: 24, SF: 0.50, MF: 13, ML: 34, CL: 610}
formulas:
  pi_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: π_T
    stress: true
    expr: exp(-0.11 / 8.617e-5 * (1 / (hot_spot_temperature + 273) - 1 / 298))
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_Q * pi_E
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
