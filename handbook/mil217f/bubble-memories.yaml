format: 1
title: {en: Magnetic bubble memories, ru: Память на цилиндрических магнитных доменах}
aliases: [mil217f/5.7]
note: {en: External support circuits are not included., ru: Внешние схемы управления не учтены.}
class: ic
source: {ref: mil217f-n2, at: section 5.7, grade: confirmed}
include: [mil217f/common/microcircuits]
inputs:
  chips:
    title: {en: Bubble chips in the package, ru: Число кристаллов в корпусе}
    symbol: N_C
    type: integer
    possible: [1, null]
    plausible: []
    default: {value: 1, why: {en: the most common case, ru: самый распространённый случай}}
  elements_per_chip:
    title: {en: Dissipative elements on a chip, ru: Число рассеивающих элементов на кристалле}
    symbol: N_1
    type: integer
    possible: [1, null]
    range: [1, 1000]
  memory_size:
    title: {en: Memory size, ru: Ёмкость памяти}
    symbol: N_2
    unit: bit
    possible: [1, null]
    range: [1, 9e6]
  data_duty:
    title: {en: Average over rated data rate, ru: Отношение средней скорости обмена к максимальной}
    symbol: D
    possible: [0, 1]
    condition: true
    plausible: [0.1]
    default: {value: 1, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  read_write_ratio:
    title: {en: Reads for each write, ru: Число чтений на одну запись}
    symbol: R/W
    possible: [0, null]
    condition: true
  seed_bubble:
    title: {en: Seed-bubble generator, ru: Генератор с зародышевым доменом}
    type: boolean
    plausible: []
    default: {value: false, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  junction_temperature:
    default:
      expr: case_temperature + 10
      assumed: false
      why: {en: 10 °C above the case, ru: на 10 °C выше температуры корпуса}
      source: {ref: mil217f-n2, at: section 5.7, grade: confirmed}
formulas:
  C11:
    title: {en: "Control structure, temperature term", ru: "Схема управления, температурная составляющая"}
    symbol: C_11
    unit: 1e-6/h
    expr: 0.00095 * elements_per_chip**0.40
  C21:
    title: {en: "Control structure, environment term", ru: "Схема управления, составляющая условий"}
    symbol: C_21
    unit: 1e-6/h
    expr: 0.0001 * elements_per_chip**0.226
  C12:
    title: {en: "Storage area, temperature term", ru: "Накопитель, температурная составляющая"}
    symbol: C_12
    unit: 1e-6/h
    expr: 0.00007 * memory_size**0.3
  C22:
    title: {en: "Storage area, environment term", ru: "Накопитель, составляющая условий"}
    symbol: C_22
    unit: 1e-6/h
    expr: 0.00001 * memory_size**0.3
  pi_T1:
    title: {en: Temperature factor of the control structure, ru: Температурный коэффициент схемы управления}
    symbol: π_T1
    stress: true
    expr: 0.1 * exp(-0.8 / 8.63e-5 * (1 / (junction_temperature + 273) - 1 / 298))
    errata:
      - id: D5
        printed: {en: 8.617e-5 (Perdura), ru: "8,617e-5 (Perdura)"}
        used: {en: "8.63e-5", ru: "8,63e-5"}
        evidence: {en: Printed on page 5-11. Settled., ru: Напечатано на с. 5-11. Вопрос решён.}
  pi_T2:
    title: {en: Temperature factor of the storage area, ru: Температурный коэффициент накопителя}
    symbol: π_T2
    stress: true
    expr: 0.1 * exp(-0.55 / 8.63e-5 * (1 / (junction_temperature + 273) - 1 / 298))
    errata:
      - id: D5
        printed: {en: 8.617e-5 (Perdura), ru: "8,617e-5 (Perdura)"}
        used: {en: "8.63e-5", ru: "8,63e-5"}
        evidence: {en: Printed on page 5-11. Settled., ru: Напечатано на с. 5-11. Вопрос решён.}
  pi_D: {title: {en: Duty factor, ru: Коэффициент загрузки}, symbol: π_D, expr: 0.9 * data_duty + 0.1}
  write_factor:
    title: {en: Write factor without a seed bubble, ru: Коэффициент записи без зародышевого домена}
    expr: 1 if data_duty <= 0.03 or read_write_ratio >= 2154 else 10 * data_duty / read_write_ratio**0.3
  pi_W:
    title: {en: Write duty factor, ru: Коэффициент записи}
    symbol: π_W
    expr: max(write_factor / 4, 1) if seed_bubble else write_factor
  lambda_1:
    title: {en: Control and detection structure, ru: Схема управления и считывания}
    symbol: λ_1
    unit: 1e-6/h
    expr: pi_Q * (chips * C11 * pi_T1 * pi_W + (chips * C21 + C2) * pi_E) * pi_D * pi_L
  lambda_2:
    title: {en: Storage area, ru: Накопитель}
    symbol: λ_2
    unit: 1e-6/h
    expr: pi_Q * chips * (C12 * pi_T2 + C22 * pi_E) * pi_L
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_1 + lambda_2
law_exceptions:
  - input: data_duty
    why:
      en: >-
        πW is 1 up to a duty of 0.03, and its equation starts below 1 just above that.
      ru: >-
        До загрузки 0,03 πW равен 1, а сразу за ней его формула даёт меньше 1.
    source: {ref: mil217f-n1, at: pages 5-11 and 5-12, grade: confirmed}
examples:
  - given:
      chips: 2
      elements_per_chip: 40
      memory_size: 1048576 bit
      data_duty: 0.9
      read_write_ratio: 3
      seed_bubble: true
      case_temperature: 34
      package_type: nonhermetic
      pins: 14
      quality: S
      production_years: 3
      environment: GF
    expect: {failure_rate: 0.0064628}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 5.7, grade: single}
  - given:
      chips: 1
      elements_per_chip: 1000
      memory_size: 4194304 bit
      data_duty: 0.03
      read_write_ratio: 3
      seed_bubble: false
      case_temperature: 42
      package_type: nonhermetic
      pins: 28
      quality: custom
      screening_points: 86
      production_years: 1
      environment: AIF
    expect: {failure_rate: 0.0896468}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 5.7, grade: single}
