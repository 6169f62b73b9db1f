format: 1
title: {en: Static seals and gaskets, ru: Неподвижные уплотнения и прокладки}
class: seal
source: {ref: nswc-11, at: "chapter 3", grade: confirmed}
include: [nswc/common]
applies_to: {priority: 20}
inputs:
  seal_shape:
    title: {en: Shape, ru: Форма}
    choices:
      circular: {en: circular seal, ru: кольцевое уплотнение}
      flat: {en: flat gasket, ru: плоская прокладка}
    plausible: []
    default:
      - {if_given: gasket_length, value: flat, assumed: false, why: {en: a gasket's length was given, ru: задана длина прокладки}}
      - {if_given: gasket_width, value: flat, assumed: false, why: {en: a gasket's width was given, ru: задана ширина прокладки}}
      - {value: circular, why: {en: no gasket size was given, ru: размеры прокладки не заданы}}
  inner_diameter: {symbol: D_SL, range: [0, 10], above: extrapolate}
  gasket_length:
    title: {en: Total length of the gasket, ru: Полная длина прокладки}
    symbol: L
    unit: in
    possible: [0, null]
  gasket_width:
    title: {en: Least width of the gasket, ru: Наименьшая ширина прокладки}
    symbol: w
    unit: in
    possible: [0.001, null]
  pressure_difference:
    title: {en: Upstream less downstream pressure, ru: Перепад давления}
    symbol: P_S
    unit: psi
    possible: [0, null]
    range: [0, 10000]
    condition: true
    plausible: []
    default:
      value: 1 atm
      why: {en: one atmosphere; C_P is the same up to 1500 psi, ru: "одна атмосфера; до 1500 psi (10,3 МПа) C_P не меняется"}
  allowable_leakage:
    title: {en: Allowable leakage, ru: Допустимая утечка}
    symbol: Q_f
    unit: in^3/min
    possible: [0, null]
    range: [0.01, 0.15]
    below: extrapolate
    above: clamp
    plausible: [0.03]
    default:
      value: 0.01
      why: {en: the least leakage that fig. 3.11 plots, ru: наименьшая утечка на рис. 3.11}
  shore_hardness:
    title: {en: "Hardness of a rubber, Shore A", ru: Твёрдость резины по Шору А}
    possible: [0, 100]
    range: [30, 90]
  seal_modulus:
    title: {en: "Meyer hardness, or Young's modulus of a rubber", ru: Твёрдость по Мейеру или модуль Юнга резины}
    symbol: M
    unit: psi
    possible: [0, null]
    default: {expr: rubber_modulus, assumed: false, why: {en: from the Shore hardness, ru: по твёрдости по Шору}}
  compression_force:
    title: {en: Force that compresses the seal, ru: Сила сжатия уплотнения}
    symbol: F_C
    unit: lbf
    possible: [0, null]
    condition: true
  contact_area:
    title: {en: Contact area of the seal, ru: Площадь контакта уплотнения}
    symbol: A_SC
    unit: in^2
    possible: [0, null]
  contact_stress:
    title: {en: Contact stress, ru: Контактное напряжение}
    symbol: C
    unit: psi
    possible: [0, null]
    condition: true
    default:
      expr: compression_force / contact_area
      assumed: false
      why: {en: force over area, ru: "сила, отнесённая к площади"}
      source: {ref: nswc-11, at: "eq. 3-9", grade: confirmed}
  hardness_ratio:
    title: {en: Hardness over contact stress, ru: Отношение твёрдости к контактному напряжению}
    symbol: M/C
    possible: [0, null]
    range: [0.2, 1.4]
    below: clamp
    plausible: [0.45, 0.7]
    default:
      - {if_given: contact_stress, expr: seal_modulus / contact_stress, assumed: false, why: &seal_modulus {en: from the hardness and the stress, ru: по твёрдости и напряжению}}
      - {if_given: compression_force, expr: seal_modulus / contact_stress, assumed: false, why: *seal_modulus}
      - {if_given: contact_area, expr: seal_modulus / contact_stress, assumed: false, why: *seal_modulus}
      - {if_given: seal_modulus, expr: seal_modulus / contact_stress, assumed: false, why: *seal_modulus}
      - {if_given: shore_hardness, expr: seal_modulus / contact_stress, assumed: false, why: *seal_modulus}
      - {value: 0.55, why: {en: "the reference ratio, at which C_H is 1", ru: "опорное отношение, при котором C_H = 1"}}
  surface_finish:
    title: {en: RMS finish of the harder surface, ru: Среднеквадратичная шероховатость более твёрдой поверхности}
    symbol: f
    unit: uin
    possible: [0, null]
    range: [0, 130]
    plausible: [16, 63]
    default:
      value: 32
      why: {en: the usual gland finish for elastomers, ru: обычная шероховатость гнезда под эластомер}
      source: {ref: nswc-11, at: "p. 3-12", grade: single}
  fluid:
    title: {en: Sealed fluid, ru: Уплотняемая среда}
    choices: [air, oxygen, nitrogen, carbon-dioxide, water, sae-10-oil, sae-20-oil, sae-30-oil, sae-40-oil, sae-50-oil,
              sae-90-oil, diesel-fuel, mil-h-83282, mil-h-5606]
    aliases: {воздух: air, кислород: oxygen, азот: nitrogen, углекислый газ: carbon-dioxide, вода: water}
  fluid_viscosity:
    title: {en: "Dynamic viscosity, in place of the fluid's name", ru: Динамическая вязкость (вместо названия среды)}
    symbol: ν
    unit: lbf*min/in^2
    possible: [0, null]
  seal_material:
    title: {en: Material, ru: Материал}
    choices: [natural-rubber, ethylene-propylene, neoprene, nitrile, polyacrylate, fluorosilicone, fluorocarbon,
              silicone, butyl, urethane, fluoroelastomer, fluoroplastic, leather, poromeric]
    plausible: [silicone, fluorocarbon]
    default:
      value: nitrile
      why: {en: a common rubber, ru: распространённая резина}
  rated_temperature:
    title: {en: Rated temperature of the material, ru: Допустимая температура материала}
    symbol: T_R
    unit: degF
    possible: [-459, null]
    default: {expr: material_rating, assumed: false, why: {en: from the material, ru: по материалу}}
  filter_size:
    title: {en: Filter size, ru: Тонкость фильтрации}
    symbol: C_O
    unit: um
    possible: [0, null]
  flow_rate:
    title: {en: Rated flow, ru: Номинальный расход}
    symbol: FR
    unit: gal/min
    possible: [0, null]
    condition: true
  upstream_component:
    title: {en: Component upstream of the seal, ru: Агрегат перед уплотнением}
    choices: [piston-pump, gear-pump, vane-pump, cylinder, sliding-valve, hose]
  contaminant_factor:
    title: {en: Contaminant factor, ru: Коэффициент загрязнения}
    symbol: C_N
    possible: [0, null]
    condition: true
    plausible: []
    default:
      - {if_given: filter_size, expr: filtered_C_N, assumed: false, why: &filtered_C_N {en: from the filter and the flow, ru: по фильтру и расходу}}
      - {if_given: flow_rate, expr: filtered_C_N, assumed: false, why: *filtered_C_N}
      - {if_given: upstream_component, expr: filtered_C_N, assumed: false, why: *filtered_C_N}
      - {value: 1, why: {en: "no filter or flow was given, and the book has no value for that case", ru: "фильтр и расход не заданы, а значения для этого случая в справочнике нет"}}
constants:
  base_rate:
    title: {en: Base rate, ru: Базовая интенсивность отказов}
    symbol: λ_SE.B
    unit: 1e-6/h
    value: 2.4
    source: {ref: nswc-11, at: "eq. 3-7, p. 3-8", grade: confirmed}
  reference_viscosity:
    title: {en: Reference viscosity, ru: Опорная вязкость}
    symbol: ν_0
    unit: lbf*min/in^2
    value: 2e-8
    source: {ref: nswc-11, at: "p. 3-37", grade: confirmed}
tables:
  fluid_C_nu:
    title: {en: Viscosity factor by fluid and its temperature, ru: Коэффициент вязкости по среде и её температуре}
    source: {ref: nswc-11, at: "table 3-3, p. 3-37", grade: confirmed,
             note: {en: The book gives no rule between columns; both transcribers interpolate linearly.,
                    ru: Правила для значений между столбцами в справочнике нет; в обеих копиях интерполяция линейная.}}
    by: [fluid, operating_temperature]
    across: [-50, 0, 50, 100, 150, 200, 250, 300, 350]
    interpolate: linear
    rows:
      air: [554.0, 503.4, 462.9, 430.1, 402.6, 379.4, 359.5, null, null]
      oxygen: [504.6, 457.8, 420.6, 390.2, 365.9, 343.6, 325.3, null, null]
      nitrogen: [580.0, 528.0, 486.5, 452.6, 424.3, 400.0, 379.6, null, null]
      carbon-dioxide: [null, 599.9, 510.7, 449.7, 395.9, 352.1, null, null, null]
      water: [null, null, 6.309, 12.15, 19.43, 27.30, null, null, null]
      sae-10-oil: [null, null, 0.060, 0.250, 0.750, 1.690, 2.650, null, null]
      sae-20-oil:
        value: [null, null, 0.0314, 0.167, 0.492, 1.183, 2.213, 2.861, 5.204]
        errata:
          - printed: {en: 2.861 at 300 °F, ru: "2,861 при 300 °F"}
            used: {en: as printed, ru: как напечатано}
            evidence: {en: it repeats the SAE 30 value and looks low for its row, ru: повторяет значение для SAE 30 и выглядит заниженным}
      sae-30-oil: [null, null, 0.0297, 0.1129, 0.3519, 0.8511, 1.768, 2.861, 4.309]
      sae-40-oil: [null, null, 0.0122, 0.0534, 0.2462, 0.6718, 1.325, 2.221, 3.387]
      sae-50-oil: [null, null, 0.0037, 0.0326, 0.1251, 0.3986, 0.8509, 1.657, 2.654]
      sae-90-oil: [null, null, 0.0012, 0.0189, 0.0973, 0.3322, 0.7855, 1.515, 2.591]
      diesel-fuel: [0.1617, 0.7492, 2.089, 3.847, 6.228, 9.169, 12.78, 16.31, null]
      mil-h-83282:
        value: [0.0031, 0.0432, 0.2137, 0.6643, 1.421, 2.585, 4.063, null, null]
        errata:
          - printed: {en: 0.6114 at 300 °F and 0.7766 at 350 °F, ru: "0,6114 при 300 °F и 0,7766 при 350 °F"}
            used: {en: no value, ru: значения нет}
            evidence: {en: "they break the rising trend of the row, and both transcribers suspect a misprint", ru: они нарушают рост значений в строке; в обеих расшифровках заподозрена опечатка}
      mil-h-5606: [0.0188, 0.0951, 0.2829, 0.6228, 1.108, 1.783, 2.719, 3.628, 4.880]
  N_10:
    title: {en: Particles under 10 µm per hour per gal/min, ru: Частиц мельче 10 мкм в час на 1 галлон/мин}
    symbol: N_10
    source: {ref: nswc-11, at: "table 3-4, p. 3-38", grade: confirmed}
    by: upstream_component
    rows: {piston-pump: 0.017, gear-pump: 0.019, vane-pump: 0.006, cylinder: 0.008, sliding-valve: 0.0004, hose: 0.0013}
  material_rating:
    title: {en: Rated temperature by material, ru: Допустимая температура по материалу}
    unit: degF
    source: {ref: nswc-11, at: "table 3-5", grade: confirmed}
    by: seal_material
    rows:
      natural-rubber: 160
      ethylene-propylene: 250
      neoprene: 250
      nitrile: 250
      polyacrylate: 300
      fluorosilicone: 450
      fluorocarbon: 475
      silicone: 450
      butyl: 250
      urethane: 210
      fluoroelastomer: 500
      fluoroplastic: 500
      leather: 200
      poromeric: 250
  rubber_modulus:
    title: {en: Young's modulus by Shore A hardness, ru: Модуль Юнга по твёрдости по Шору А}
    unit: psi
    source: {ref: nswc-calculators, at: js/nswc-static-seal-calculator.js, grade: inferred,
             note: {en: Read off the curve of fig. 3.4., ru: Снято с кривой на рис. 3.4.}}
    by: shore_hardness
    interpolate: linear
    rows: {30: 205, 35: 245, 40: 280, 45: 350, 50: 420, 55: 505, 60: 600, 65: 745, 70: 925, 75: 1145, 80: 1505, 85: 2065,
           90: 3070}
formulas:
  C_P:
    title: {en: Pressure factor, ru: Коэффициент давления}
    symbol: C_P
    expr: 0.25 if pressure_difference <= 1500 else (pressure_difference / 3000)**2
    source: {ref: nswc-11, at: "fig. 3.10, p. 3-29", grade: confirmed}
    stress: true
  C_Q:
    title: {en: Allowable leakage factor, ru: Коэффициент допустимой утечки}
    symbol: C_Q
    expr: 4.2 - 79 * allowable_leakage if allowable_leakage <= 0.03 else 0.055 / allowable_leakage
    source: {ref: nswc-11, at: "fig. 3.11, p. 3-30", grade: confirmed}
  gasket_ratio:
    title: {en: Length over width of the gasket, ru: Отношение длины прокладки к ширине}
    symbol: L/w
    expr: gasket_length / gasket_width
    source: {ref: nswc-11, at: "fig. 3.13, p. 3-32", grade: confirmed}
    require:
      - that: gasket_length / gasket_width <= 26
        message: {en: "fig. 3.13 ends at L/w = 26, so its line is extrapolated", ru: "рис. 3.13 кончается на L/w = 26, прямая экстраполирована"}
        otherwise: warn
  C_DL:
    title: {en: Size factor, ru: Коэффициент размера}
    symbol: C_DL
    expr: 0.45 * gasket_ratio + 0.32 if seal_shape == "flat" else 1.1 * inner_diameter + 0.32
    source: {ref: nswc-11, at: "figs. 3.12 and 3.13, pp. 3-31 and 3-32", grade: confirmed}
  C_H:
    title: {en: Hardness factor, ru: Коэффициент твёрдости}
    symbol: C_H
    expr: (hardness_ratio / 0.55)**4.3
    source: {ref: nswc-11, at: "fig. 3.14, p. 3-33", grade: confirmed}
    errata:
      - printed: {en: the exponent is said to look like 43 on the page, ru: "по одной из расшифровок, показатель на странице похож на 43"}
        used: "4.3"
        evidence: {en: the extracted text and the curve give 4.3, ru: "извлечённый текст и кривая дают 4,3"}
  C_F:
    title: {en: Surface finish factor, ru: Коэффициент шероховатости}
    symbol: C_F
    expr: 0.25 if surface_finish <= 15 else surface_finish**1.65 / 353
    source: {ref: nswc-11, at: "fig. 3.15, p. 3-34", grade: confirmed}
  C_nu:
    title: {en: Viscosity factor, ru: Коэффициент вязкости}
    symbol: C_ν
    expr: reference_viscosity / fluid_viscosity if known(fluid_viscosity) else fluid_C_nu
    source: {ref: nswc-11, at: "p. 3-37", grade: confirmed}
  C_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: C_T
    expr: 2**((operating_temperature - rated_temperature) / 18) if rated_temperature - operating_temperature <= 40 else 0.21
    source: {ref: nswc-11, at: "eq. 3-11, p. 3-16", grade: confirmed}
    stress: true
    require:
      - that: rated_temperature - operating_temperature >= -50
        message: {en: "the seal is more than 50 °F (28 K) above its rated temperature, where fig. 3.16 ends", ru: "температура уплотнения выше допустимой более чем на 50 °F (28 К), где кончается рис. 3.16"}
      - that: operating_temperature <= rated_temperature
        message: {en: the seal is above its rated temperature, ru: температура уплотнения выше допустимой}
        otherwise: warn
  filtered_C_N:
    title: {en: Contaminant factor of a filtered system, ru: Коэффициент загрязнения системы с фильтром}
    expr: (filter_size / 10)**3 * flow_rate * N_10
    source: {ref: nswc-11, at: "table 3-4, p. 3-38", grade: confirmed}
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ_SE
    unit: 1e-6/h
    expr: base_rate * C_P * C_Q * C_DL * C_H * C_F * C_nu * C_T * contaminant_factor
    source: {ref: nswc-11, at: "eq. 3-7, p. 3-8", grade: confirmed}
missing:
  - {en: "Dynamic and mechanical seals, and the contact stress of a pressure-energised seal (eq. 3-10).", ru: Подвижные и торцовые уплотнения; контактное напряжение самоуплотняющегося кольца (формула 3-10).}
  - {en: "A printed example of eq. 3-7: the book has none.", ru: Примера расчёта по формуле 3-7 в справочнике нет.}
law_exceptions:
  - input: operating_temperature
    why:
      en: >-
        A gas grows more viscous as it warms and leaks less, so for a gas Cν falls with temperature. The rate falls
        with it until 40 °F below the rating of the material.
      ru: >-
        Вязкость газа растёт с температурой и утечка уменьшается, поэтому для газов Cν убывает. Интенсивность
        отказов снижается, пока до предельной температуры материала не останется 40 °F.
    source: {ref: nswc-11, at: "table 3-3, p. 3-37", grade: confirmed}
examples:
  - given: {inner_diameter: 0.34, pressure_difference: 2985, allowable_leakage: 0.06, hardness_ratio: 0.55, surface_finish: 35,
            fluid_viscosity: 2e-8, operating_temperature: 250, rated_temperature: 250, contaminant_factor: 1}
    expect: {failure_rate: 1.511353}
    source: {ref: lambdabook, grade: inferred,
             note: {en: The seal of table 1-1 by eq. 3-7; the KasperCalc factor functions give the same.,
                    ru: Уплотнение из таблицы 1-1 по формуле 3-7; функции коэффициентов KasperCalc дают то же.}}
    calculated: true
  - given: {gasket_length: 12, gasket_width: 0.5, pressure_difference: 485.3, allowable_leakage: 0.01, hardness_ratio: 0.5,
            surface_finish: 32, fluid: mil-h-5606, operating_temperature: 100, seal_material: nitrile, filter_size: 10,
            flow_rate: 10, upstream_component: gear-pump}
    expect: {failure_rate: 0.323643}
    source: {ref: lambdabook, grade: inferred,
             note: {en: Eq. 3-7; the KasperCalc factor functions give the same.,
                    ru: Формула 3-7; функции коэффициентов KasperCalc дают то же.}}
    calculated: true
