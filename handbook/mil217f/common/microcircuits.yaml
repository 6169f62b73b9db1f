format: 1
abstract: true
title:
  en: Temperature factor and package rate of microcircuits
  ru: Температурный коэффициент и отказы корпуса микросхем
source: {ref: mil217f-n2, at: section 5.9, grade: confirmed}
include: [mil217f/common/microcircuit-factors, mil217f/common/junction]
inputs:
  package_type:
    title: {en: Package and its sealing, ru: Корпус и его герметизация}
    type: choice
    aliases: {plastic: nonhermetic}
    plausible: []
    default:
      value: nonhermetic
      why: {en: commercial circuits come in plastic, ru: коммерческие микросхемы выпускаются в пластмассе}
  pins:
    title: {en: Functional pins, ru: Число задействованных выводов}
    symbol: N_p
    type: integer
    possible: [1, null]
    range: [3, null]
    below: extrapolate
  package_style:
    title: {en: Form of the package, ru: Форма корпуса}
    type: choice
    plausible: []
    default:
      value: dip
      why:
        en: the highest thermal resistance apart from cans
        ru: наибольшее тепловое сопротивление, не считая круглых корпусов
  die_area:
    title: {en: Die area, ru: Площадь кристалла}
    symbol: A
    unit: cm^2
    possible: [0, null]
    plausible: [0.02, 0.5]
    default:
      value: 0.09
      why:
        en: a small die, which has the higher thermal resistance
        ru: малый кристалл с большим тепловым сопротивлением
  theta_jc:
    plausible: [package_theta_jc / 3, 1.5 * package_theta_jc]
    default:
      expr: package_theta_jc
      why:
        en: the default of the handbook, which is for ceramic packages
        ru: типовое значение справочника, данное для керамических корпусов
      source: {ref: mil217f-n2, at: section 5.11, grade: confirmed}
  dissipation:
    default:
      - if_given: [working_current, dc_voltage]
        expr: dc_voltage * working_current
        plausible: [0.5 * dc_voltage * working_current]
        why:
          en: all the power that the part takes, voltage times current, is counted as heat
          ru: вся потребляемая мощность, произведение напряжения на ток, считается теплом
tables:
  activation:
    source: {ref: mil217f-n1, at: page 5-13, grade: primary}
    errata:
      - id: D4
        printed:
          en: 0.4 eV for all bipolar logic (Perdura); a further 0.45 eV column (RAMSTK, Relisafe)
          ru: 0,4 эВ для всей биполярной логики (Perdura); ещё столбец 0,45 эВ (RAMSTK, Relisafe)
        used:
          en: 0.4, 0.5 and 0.6 eV by family, referred to 298 K
          ru: 0,4, 0,5 и 0,6 эВ по семействам, относительно 298 К
        evidence:
          en: Notice 1 page 5-13, which Notice 2 did not replace. Settled.
          ru: Страница 5-13 Notice 1, не заменённая в Notice 2. Вопрос решён.
    by: temperature_column
    columns:
      Ea: {title: {en: Activation energy, ru: Энергия активации}, symbol: E_a, unit: eV}
      T_ref: {title: {en: Reference temperature, ru: Опорная температура}, symbol: T_ref, unit: K}
    rows:
      ttl-ecl:
        value: [0.4, 298]
        label: {en: "TTL, STTL, ASTTL, CML, HTTL, FTTL, DTL, ECL", ru: "TTL, STTL, ASTTL, CML, HTTL, FTTL, DTL, ECL"}
      bicmos-low-power-ttl:
        value: [0.5, 298]
        label: {en: "BiCMOS, LSTTL, LTTL, ALSTTL", ru: "BiCMOS, LSTTL, LTTL, ALSTTL"}
      iil-isl: {value: [0.6, 298], label: {en: "IIL, ISL", ru: "IIL, ISL"}}
      digital-mos: {value: [0.35, 298], label: {en: "Digital MOS, VHSIC CMOS", ru: "Цифровые МОП, VHSIC CMOS"}}
      linear: {value: [0.65, 298], label: {en: "Linear, bipolar and MOS", ru: "Аналоговые, биполярные и МОП"}}
      memory: {value: [0.6, 298], label: {en: "Memories, bipolar and MOS; MNOS", ru: "Память, биполярные и МОП; MNOS"}}
      gaas-mmic: {value: [1.5, 423], label: {en: GaAs MMIC, ru: GaAs MMIC}}
      gaas-digital: {value: [1.4, 423], label: {en: GaAs digital, ru: Цифровые GaAs}}
  package_constants:
    by: package_type
    columns:
      package_a: {title: {en: Package coefficient, ru: Коэффициент корпуса}, symbol: a, unit: 1e-6/h}
      package_b: {title: {en: Package exponent, ru: Показатель степени для корпуса}, symbol: b}
      most_pins: {title: {en: Most pins tabulated, ru: Наибольшее число выводов в таблице}}
    rows:
      hermetic:
        value: [2.8e-4, 1.08, 224]
        label:
          en: "Hermetic: DIP with solder or weld seal, PGA, surface mount"
          ru: "Герметичный: DIP с паяным или сварным швом, PGA, для поверхностного монтажа"
      glass-sealed-dip: {value: [9.0e-5, 1.51, 64], label: {en: DIP with glass seal, ru: DIP с герметизацией стеклом}}
      flatpack:
        value: [3.0e-5, 1.82, 24]
        label: {en: Flatpack with axial leads on 50 mil centres, ru: "Плоский с планарными выводами с шагом 1,27 мм"}
      can: {value: [3.0e-5, 2.01, 16], label: {en: Metal can, ru: Круглый металлический}}
      nonhermetic:
        value: [3.6e-4, 1.08, 224]
        label: {en: "Nonhermetic: DIP, PGA, surface mount", ru: "Негерметичный: DIP, PGA, для поверхностного монтажа"}
  package_theta_jc:
    title: {en: Default thermal resistance, ru: Типовое тепловое сопротивление}
    unit: K/W
    source: {ref: mil217f-n2, at: section 5.11, grade: confirmed}
    by: [package_style, die_area]
    across: [A <= 14400 mil^2, A > 14400 mil^2]
    rows:
      dip: [28, 11]
      flatpack: [22, 10]
      chip-carrier:
        value: [20, 10]
        source: {ref: mil217f-n2, at: section 5.11, grade: inferred}
        errata:
          - id: D6
            printed: {en: 26 for a small die (Perdura), ru: 26 для малого кристалла (Perdura)}
            used: {en: "20", ru: "20"}
            evidence:
              en: The text of the Revision F page, which no notice changed. Likely.
              ru: Текст страницы редакции F, не менявшейся в извещениях. Вероятно.
      pga: [20, 10]
      can: [70, null]
formulas:
  pi_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: π_T
    stress: true
    expr: 0.1 * exp(-Ea / 8.617e-5 * (1 / (junction_temperature + 273) - 1 / T_ref))
    source: {ref: mil217f-n1, at: page 5-13, grade: primary}
  C2:
    title: {en: Package failure rate, ru: Интенсивность отказов корпуса}
    symbol: C_2
    unit: 1e-6/h
    expr: package_a * pins**package_b
    require:
      - that: pins <= most_pins
        otherwise: warn
        message:
          en: more pins than the handbook tabulates for this package; its equation is extrapolated
          ru: выводов больше, чем в таблице справочника для этого корпуса; формула экстраполирована
