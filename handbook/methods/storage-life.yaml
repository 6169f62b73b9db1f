format: 1
title: {en: Storage life at another temperature, ru: Срок сохраняемости при другой температуре}
source: {ref: belova-2023, at: eq. 7, grade: primary}
include: [methods/part-data]
inputs:
  temperature:
    title: {en: Storage temperature, ru: Температура хранения}
    symbol: t_2
    unit: degC
    possible: [-272, null]
    default:
      if_given: aircraft_class
      expr: limit_temperature
      assumed: false
      why: {en: the limit temperature of the class of aircraft, ru: предельная повышенная температура для группы авиационной техники}
  activation_energy:
    default:
      when: known(storage_group)
      expr: group_energy
      assumed: false
      why: {en: the value for the group of parts, ru: значение для группы ЭРИ}
constants:
  boltzmann:
    title: {en: Boltzmann constant as the paper has it, ru: Постоянная Больцмана по статье}
    symbol: k
    value: 8.615e-5
    unit: eV/K
    source: {ref: belova-2023, at: the text below eq. 4, grade: primary}
tables:
  limit_temperature:
    title: {en: Limit high temperature, ru: Предельная повышенная температура среды}
    symbol: t_пред
    note:
      en: The paper does not say which temperatures table 2 uses; the limit ones reproduce it, and the working 55 °C does not.
      ru: В статье не сказано, для каких температур построена таблица 2; её воспроизводят предельные, а не рабочая 55 °C.
    unit: degC
    source: {ref: belova-2023, at: table 1, grade: primary}
    by: aircraft_class
    rows: {helicopter: 70, subsonic: 70, supersonic: 80}
  group_energy:
    title: {en: Activation energy of the group, ru: Энергия активации группы ЭРИ}
    symbol: E_a.гр
    unit: eV
    source: {ref: belova-2023, at: table 2, grade: single,
             note: {en: It takes them from «Надежность ЭРИ ИП».,
                    ru: В источнике они взяты из справочника «Надежность ЭРИ ИП».}}
    by: storage_group
    rows:
      digital-mos-ic: 0.35
      analogue-ic: 0.65
      memory-ic: 0.60
      gaas-ic: 1.50
      diode: 0.27
      regulator-diode: 0.17
      bipolar-transistor: 0.18
      field-effect-transistor: 0.17
      optoelectronic:
        value: 1.50
        source: {ref: belova-2023, at: "table 2, row 9", grade: inferred,
                 note: {en: "Suspect: it is over five times the diodes' and equals the GaAs row.",
                        ru: "Сомнительно: значение более чем впятеро выше, чем у диодов, и равно значению в строке
                          GaAs."}}
      film-resistor: 0.08
      variable-wirewound-resistor: 0.08
      semiprecision-resistor: 0.20
      ceramic-capacitor: 0.35
      solid-tantalum-capacitor: 0.15
      aluminium-capacitor: 0.35
      connector: 0.14
formulas:
  life:
    title: {en: Storage life at the temperature, ru: Срок сохраняемости при этой температуре}
    symbol: T_2
    unit: h
    output: true
    expr: reference_life / exp(-activation_energy / boltzmann * (1 / (temperature + 273) - 1 / (reference_temperature + 273)))
    errata:
      - printed: {en: "eq. 5 has t for e, and its factors in the numerator", ru: "в формуле 5 стоит t вместо e, а коэффициенты — в числителе"}
        used: {en: "eq. 7, which does not depend on it", ru: "формула 7, которая от этого не зависит"}
        evidence: {en: "eqs. 1, 3 and 4 put the factors in the denominator", ru: "по формулам 1, 3 и 4 коэффициенты стоят в знаменателе"}
missing:
  - en: "Eqs. 3 and 4, the standby rate of foreign parts, cannot be evaluated: the paper gives no base rates, A or Кi."
    ru: "Формулы 3 и 4 (интенсивность отказов ЭРИ ИП при хранении) не вычисляются: в статье нет базовых значений, A и Кi."
examples:
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: digital-mos-ic, aircraft_class: helicopter}
    expect: {life: 32.8 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 1", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: digital-mos-ic, aircraft_class: supersonic}
    expect: {life: 23.5 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 1", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: analogue-ic, aircraft_class: helicopter}
    expect: {life: 50 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 2", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: analogue-ic, aircraft_class: supersonic}
    expect: {life: 27 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 2", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: gaas-ic, aircraft_class: supersonic}
    expect: {life: 40 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 4", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: film-resistor, aircraft_class: helicopter}
    expect: {life: 22 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 10", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: film-resistor, aircraft_class: supersonic}
    expect: {life: 20.7 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 10", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: connector, aircraft_class: helicopter}
    expect: {life: 24.3 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 16", grade: primary}
  - given: {reference_life: 20 y, reference_temperature: 85, storage_group: connector, aircraft_class: supersonic}
    expect: {life: 21.3 y}
    tolerance: 2 %
    source: {ref: belova-2023, at: "table 2, row 16", grade: primary}
