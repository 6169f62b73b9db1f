format: 1
title: {en: Rolling bearings, ru: Подшипники качения}
class: bearing
source: {ref: nswc-11, at: "chapter 7", grade: confirmed}
include: [nswc/common]
applies_to: {priority: 20}
inputs:
  operating_temperature:
    unit: degC
    possible: [-273, null]
    range: [null, 260]
    plausible: [temperature + 30]
    default:
      expr: temperature
      why: {en: the part is taken to be at the ambient temperature, ru: температура детали принята равной температуре среды}
  viscosity_ratio: {range: [0.001, 2]}
  bearing_type:
    title: {en: Rolling elements, ru: Тела качения}
    choices:
      ball: {en: balls, ru: шарики}
      roller: {en: rollers, ru: ролики}
    plausible: []
    default:
      value: ball
      why: {en: the commonest kind, ru: самый распространённый вид}
  dynamic_load_rating:
    title: {en: Dynamic load rating, ru: Динамическая грузоподъёмность}
    symbol: L_S
    unit: lbf
    possible: [0, null]
  radial_load:
    title: {en: Radial load, ru: Радиальная нагрузка}
    symbol: F_R
    unit: lbf
    possible: [0, null]
    condition: true
  axial_load:
    title: {en: Axial load, ru: Осевая нагрузка}
    symbol: F_A
    unit: lbf
    possible: [0, null]
    condition: true
  radial_factor:
    title: {en: The catalogue's radial factor, ru: Коэффициент радиальной нагрузки по каталогу}
    symbol: X
    possible: [0, null]
  axial_factor:
    title: {en: The catalogue's axial factor, ru: Коэффициент осевой нагрузки по каталогу}
    symbol: Y
    possible: [0, null]
  equivalent_load:
    title: {en: Equivalent radial load, ru: Эквивалентная радиальная нагрузка}
    symbol: L_A
    unit: lbf
    possible: [0, null]
    condition: true
    plausible: []
    default:
      - {if_given: axial_load, expr: combined_load, assumed: false, why: {en: from both loads, ru: по обеим нагрузкам}}
      - {expr: radial_load, why: {en: no axial load was given, ru: осевая нагрузка не задана}}
  rated_l10_life:
    title: {en: "The maker's rated L10 life, in place of the speed", ru: Ресурс L10 по данным изготовителя (вместо частоты вращения)}
    unit: h
    possible: [1, null]
  bearing_reliability:
    title: {en: Reliability to which the life refers, ru: "Вероятность, к которой отнесён ресурс"}
    symbol: R
    unit: "%"
    possible: [1, 99.999]
    range: [50, 99]
    plausible: []
    default:
      value: 50
      why: {en: the book asks for 50 % when the rate is added to those of other parts, ru: "справочник требует 50 %, когда интенсивность складывают с другими"}
      source: {ref: nswc-11, at: "p. 7-10", grade: confirmed}
  water_content:
    title: {en: Water in the lubricant; 0 for a water-based one, ru: Содержание воды в смазке; 0 для смазки на водной основе}
    symbol: CW
    unit: "%"
    possible: [0, 100]
    condition: true
    plausible: [0.05]
    default:
      value: 0
      why: {en: a dry lubricant, ru: смазка без воды}
  bearing_service:
    title: {en: Service conditions, ru: Условия работы}
    choices: [steady, light-shock, moderate-shock, heavy-shock, extreme-shock, precision-gearing, commercial-gearing,
              toothed-belts, vee-belts, flat-belts]
    condition: true
    plausible: [steady, moderate-shock]
    default:
      value: light-shock
      why: {en: ordinary service, ru: обычные условия работы}
  lubricant_cleanliness:
    title: {en: Cleanliness of the lubricant, ru: Чистота смазки}
    choices: [extreme, high, normal, slight-contamination, severe-contamination]
    condition: true
    plausible: [high, slight-contamination]
    default:
      value: normal
      why: {en: ordinary cleanliness, ru: обычная чистота}
  bearing_diameter:
    title: {en: Bearing diameter, ru: Диаметр подшипника}
    unit: mm
    possible: [0, null]
    plausible: []
    default:
      value: 50
      why: {en: "a size under 100 mm, which has the higher C_C", ru: "размер меньше 100 мм, для которого C_C больше"}
tables:
  y:
    title: {en: Exponent of the load, ru: Показатель степени нагрузки}
    source: {ref: nswc-11, at: "eq. 7-2", grade: confirmed}
    by: bearing_type
    rows: {ball: 3.0, roller: 3.3}
  C_SF:
    title: {en: Service factor, ru: Коэффициент условий работы}
    symbol: C_SF
    stress: true
    source: {ref: nswc-11, at: "table 7-3", grade: confirmed}
    by: [bearing_service, bearing_type]
    across: [ball, roller]
    rows:
      steady: [1.0, 1.0]
      light-shock: [1.5, 1.0]
      moderate-shock: [2.0, 1.3]
      heavy-shock: [2.5, 1.7]
      extreme-shock: [3.0, 2.0]
      precision-gearing:
        value: [1.2, null]
        source: &column {ref: nswc-11, at: "table 7-3", grade: single,
                 note: {en: Which column this row stands in is known from Reliafy/reliafy alone.,
                        ru: "К какому столбцу относится эта строка, известно только из Reliafy/reliafy."}}
      commercial-gearing: {value: [1.3, null], source: *column}
      toothed-belts: {value: [null, 1.2], source: *column}
      vee-belts: {value: [null, 1.8], source: *column}
      flat-belts: {value: [null, 3.0], source: *column}
  C_C:
    title: {en: Contamination factor, ru: Коэффициент загрязнения}
    symbol: C_C
    note:
      en: The book does not assign exactly 100 mm; it takes the higher factor here.
      ru: Ровно 100 мм справочник не относит ни к одному интервалу; здесь взят больший коэффициент.
    source: {ref: nswc-11, at: "table 7-4", grade: confirmed}
    by: [lubricant_cleanliness, bearing_diameter]
    across: [d <= 100, d > 100]
    rows:
      extreme: [1.0, 1.0]
      high: [1.4, 1.2]
      normal: [1.8, 1.4]
      slight-contamination: [2.5, 2.0]
      severe-contamination: [5.0, 3.3]
formulas:
  combined_load:
    title: {en: Equivalent of the radial and axial loads, ru: Эквивалент радиальной и осевой нагрузок}
    unit: lbf
    expr: radial_factor * radial_load + axial_factor * axial_load
    source: {ref: nswc-11, at: "eq. 7-3", grade: confirmed}
    require:
      - that: axial_load <= 0.3 * radial_load
        message: {en: the axial load should stay within 30 % of the radial load, ru: осевая нагрузка не должна превышать 30 % радиальной}
        otherwise: warn
  load_ratio:
    title: {en: Load over rating, ru: Отношение нагрузки к грузоподъёмности}
    symbol: L_A/L_S
    expr: equivalent_load / dynamic_load_rating
    source: {ref: nswc-11, at: "fig. 7.2", grade: confirmed}
    require:
      - that: 0 < equivalent_load <= 1.4 * dynamic_load_rating
        message: {en: "the load must be above zero and at most 1.4 ratings, where fig. 7.2 ends", ru: "нагрузка должна быть больше нуля и не выше 1,4 грузоподъёмности, где кончается рис. 7.2"}
  computed_l10_life:
    title: {en: Life that 90 % of bearings reach, ru: "Ресурс, которого достигают 90 % подшипников"}
    symbol: L_10h
    unit: h
    expr: 1e6 / (60 * speed) / load_ratio**y
    source: {ref: nswc-11, at: "eq. 7-2", grade: confirmed}
    require:
      - that: speed > 0
        message: {en: the model is for a bearing that turns, ru: модель дана для вращающегося подшипника}
  base_rate:
    title: {en: Base rate, ru: Базовая интенсивность отказов}
    symbol: λ_BE.B
    unit: 1e-6/h
    expr: 1e6 / (rated_l10_life if known(rated_l10_life) else computed_l10_life)
    source: {ref: nswc-11, at: "eqs. 7-4 and 7-5, p. 7-11", grade: inferred}
    errata:
      - printed: 1/L10h
        used: 10⁶/L10h
        evidence: {en: the rate is labelled per million hours, ru: интенсивность указана на миллион часов}
  C_Y:
    title: {en: "Applied load factor, used with the maker's life", ru: Коэффициент нагрузки (при ресурсе по данным изготовителя)}
    symbol: C_Y
    expr: load_ratio**y if known(rated_l10_life) else 1
    source: {ref: nswc-11, at: "eq. 7-5, fig. 7.2", grade: confirmed}
  C_R:
    title: {en: Reliability factor, ru: Коэффициент вероятности}
    symbol: C_R
    expr: 0.223 / ln(100 / bearing_reliability)**(2 / 3)
    source: {ref: nswc-11, at: "table 7-2", grade: confirmed}
    errata:
      - printed: {en: 0.29 at 50 %, ru: "0,29 при 50 %"}
        used: "0.285"
        evidence: {en: the table's own formula, ru: формула самой таблицы}
  C_nu:
    title: {en: Lubricant factor, ru: Коэффициент смазки}
    symbol: C_ν
    expr: viscosity_ratio**0.54
    source: {ref: nswc-11, at: "eq. 7-6", grade: confirmed}
  C_CW:
    title: {en: Water factor, ru: Коэффициент обводнения}
    symbol: C_CW
    expr: 1 + 25.50 * water_content - 16.25 * water_content**2 if water_content <= 0.8 else 11.00
    source: {ref: nswc-11, at: "eq. 7-7, fig. 7.4", grade: confirmed}
  C_t:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: C_t
    expr: 1 if operating_temperature < 183 else (operating_temperature / 183)**3
    source: {ref: nswc-11, at: "fig. 7.5", grade: confirmed}
    stress: true
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ_BE
    unit: 1e-6/h
    expr: base_rate * C_Y * C_R * C_nu * C_CW * C_t * C_SF * C_C
    source: {ref: nswc-11, at: "eqs. 7-4 and 7-5, p. 7-11", grade: confirmed}
missing:
  - {en: "A printed example of eq. 7-4: the book has none.", ru: Примера расчёта по формуле 7-4 в справочнике нет.}
examples:
  - given: {bearing_reliability: 95}
    expect: {C_R: 1.62}
    source: {ref: nswc-11, at: "table 7-2", grade: confirmed}
  - given: {bearing_type: ball, dynamic_load_rating: 3000, equivalent_load: 300, speed: 1800, bearing_service: light-shock,
            lubricant_cleanliness: normal, bearing_diameter: 40}
    expect: {failure_rate: 83.0250}
    source: {ref: lambdabook, grade: inferred, note: "108 × 0.28472 × 1.5 × 1.8"}
    calculated: true
  - given: {bearing_type: roller, rated_l10_life: 20000, dynamic_load_rating: 5000, radial_load: 2000, axial_load: 500,
            radial_factor: 0.6, axial_factor: 1.6, viscosity_ratio: 1.5, water_content: 0.2, operating_temperature: 200,
            bearing_service: heavy-shock, lubricant_cleanliness: high, bearing_diameter: 120}
    expect: {failure_rate: 12.5038}
    source: {ref: lambdabook, grade: inferred, note: "50 × 0.4^3.3 × 0.28472 × 1.5^0.54 × 5.45 × (200/183)^3 × 1.7 × 1.2"}
    calculated: true
