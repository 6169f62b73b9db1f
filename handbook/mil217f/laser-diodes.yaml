format: 1
title: {en: Laser diodes, ru: Диоды лазерные}
aliases: [mil217f/6.13]
note: {en: For an optical flux density below 3 MW/cm²., ru: Для плотности оптического потока менее 3 МВт/см².}
class: laser
source: {ref: mil217f-n2, at: section 6.13, grade: confirmed}
include: [mil217f/common/optoelectronics]
applies_to:
  - priority: 10
    substitute: {origin: domestic}
    why:
      en: a laser in a parts list is most likely a laser diode
      ru: лазер в перечне элементов — скорее всего лазерный диод
inputs:
  laser_material:
    title: {en: Material, ru: Материал}
    type: choice
    plausible: [algaas]
    default: {value: ingaasp, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: uncoated, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: uncoated, lower: uncoated, non-mil: uncoated}
  junction_temperature: {range: [25, 75]}
  peak_current:
    title: {en: Forward peak current, ru: Импульсный прямой ток}
    symbol: I
    unit: A
    possible: [0, null]
    range: [0, 25]
    condition: true
    plausible: [0.03, 1]
    default:
      - if_given: working_current
        expr: working_current
        assumed: false
        binding: true
        why: {en: the working current is taken as the peak one, ru: рабочий ток принят за импульсный}
      - value: 0.5
        why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
        source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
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
    plausible: [0.1, 1]
    default:
      value: 0.6
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  optical_power_ratio:
    title: {en: Required over rated optical output, ru: Отношение требуемой оптической мощности к номинальной}
    symbol: P_r/P_s
    possible: [0, null]
    range: [0, 0.95]
    condition: true
    plausible: [0.3, 0.8]
    default:
      - if_given: [output_power, rated_power]
        expr: output_power / rated_power
        assumed: false
        binding: true
        why: {en: the output over the rated one, ru: отношение выходной мощности к номинальной}
      - value: 0.5
        why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
        source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  output_power: {title: {en: Required optical output, ru: Требуемая оптическая мощность}, unit: W, possible: [0, null], condition: true}
constants:
  hottest_junction: {value: 75, unit: degC, title: {en: Highest tabulated junction temperature, ru: Наибольшая температура перехода в таблицах}}
  K: {value: 4635, title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: laser_material
    rows: {algaas: {value: 3.23, label: GaAs/AlGaAs}, ingaasp: {value: 5.65, label: InGaAs/InGaAsP}}
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows:
      hermetic: {value: 1.0, label: {en: Hermetic package, ru: Герметичный корпус}}
      facet-coated:
        value: 1.0
        label: {en: "Nonhermetic, with facet coating", ru: "Негерметичный, с покрытием граней"}
      uncoated:
        value: 3.3
        label: {en: "Nonhermetic, without facet coating", ru: "Негерметичный, без покрытия граней"}
formulas:
  pi_I: {title: {en: Forward current factor, ru: Коэффициент прямого тока}, symbol: π_I, expr: peak_current**0.68}
  pi_A:
    title: {en: Application factor, ru: Коэффициент применения}
    symbol: π_A
    expr: 4.4 if operating_mode == "cw" else pulse_duty**0.5
  pi_P:
    title: {en: Power degradation factor, ru: Коэффициент деградации мощности}
    symbol: π_P
    expr: 1 / (2 * (1 - optical_power_ratio))
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_T * pi_Q * pi_I * pi_A * pi_P * pi_E
  power_share:
    title: {en: Required over rated optical output, ru: Отношение требуемой оптической мощности к номинальной}
    note: {en: The rated power of a laser is its light and not its heat., ru: "Номинальная мощность лазера — излучаемая, а не рассеиваемая."}
    source: {ref: lambdabook, grade: assumed}
    expr: output_power / rated_power
examples:
  - {given: {peak_current: 25}, expect: {pi_I: 8.9}, source: {ref: mil217f-n2, at: section 6.13, grade: confirmed}}
  - given:
      laser_material: ingaasp
      peak_current: 12 A
      operating_mode: pulsed
      pulse_duty: 0.1
      optical_power_ratio: 0.5
      junction_temperature: 45
      quality: facet-coated
      environment: ML
    expect: {failure_rate: 617.929}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.13, grade: single}
