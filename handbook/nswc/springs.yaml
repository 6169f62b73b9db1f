format: 1
title: {en: Springs and spring washers, ru: Пружины и пружинные шайбы}
class: spring
source: {ref: nswc-11, at: "chapter 4", grade: confirmed}
include: [nswc/common]
applies_to: {priority: 20}
inputs:
  spring_type:
    title: {en: Kind of spring, ru: Вид пружины}
    choices:
      compression: {en: compression spring, ru: пружина сжатия}
      extension: {en: extension spring, ru: пружина растяжения}
      torsion: {en: torsion spring, ru: пружина кручения}
      curved-washer: {en: curved washer, ru: изогнутая шайба}
      wave-washer: {en: wave washer, ru: волнистая шайба}
      belleville-washer: {en: Belleville washer, ru: тарельчатая пружина}
      cantilever: {en: cantilever spring, ru: консольная плоская пружина}
      beam: {en: beam spring, ru: плоская пружина на двух опорах}
    plausible: []
    default:
      value: compression
      why: {en: "the commonest kind, with the highest base rate", ru: "самый распространённый вид, с наибольшей базовой интенсивностью"}
  spring_material:
    title: {en: Material, ru: Материал}
    type: choice
    plausible: [music-wire, stainless-302]
    default:
      value: hard-drawn-steel
      why: {en: the material whose moduli are the model's reference, ru: "материал, модули которого приняты в модели за опорные"}
  shear_modulus:
    title: {en: Modulus of rigidity, ru: Модуль сдвига}
    symbol: G_M
    unit: psi
    possible: [0, null]
    default: {expr: material_shear_modulus, assumed: false, why: {en: from the material, ru: по материалу}}
  elastic_modulus:
    title: {en: Modulus of elasticity, ru: Модуль упругости}
    symbol: E_M
    unit: psi
    possible: [0, null]
    default: {expr: material_elastic_modulus, assumed: false, why: {en: from the material, ru: по материалу}}
  tensile_strength:
    title: {en: Tensile strength, ru: Предел прочности при растяжении}
    symbol: T_S
    unit: psi
    possible: [1000, null]
    plausible: [0.9 * material_strength, 1.1 * material_strength]
    default: {expr: material_strength, why: {en: the strength of the material as 0.1 in wire, ru: "прочность материала для проволоки 0,1 дюйма"}}
  wire_diameter:
    title: {en: Wire diameter, ru: Диаметр проволоки}
    symbol: D_W
    unit: in
    possible: [0, null]
    range: [0.01, 0.17]
  coil_diameter:
    title: {en: Mean coil diameter, ru: Средний диаметр витка}
    symbol: D_C
    unit: in
    possible: [0, null]
    range: [0.2, 3.0]
  active_coils:
    title: {en: Active coils, ru: Число рабочих витков}
    symbol: N_a
    note:
      en: All the coils of an extension spring; two fewer than all with closed ends.
      ru: У пружины растяжения — все витки; при поджатых концах — на два меньше полного числа.
    possible: [0, null]
    range: [5, 25]
  deflection:
    title: {en: Deflection in use, ru: Рабочая деформация}
    symbol: f
    unit: in
    possible: [0, null]
    range: [0, 6]
    condition: true
  twist_angle:
    title: {en: Angular deflection in use, ru: Рабочий угол закручивания}
    symbol: θ
    unit: deg
    possible: [0, null]
    range: [0, 504]
    condition: true
  spring_length:
    title: {en: Length of a flat spring, ru: Длина плоской пружины}
    symbol: L
    unit: in
    possible: [0, null]
    range: [0.5, 3.5]
  spring_thickness:
    title: {en: Thickness of the material, ru: Толщина материала}
    symbol: t
    unit: in
    possible: [0, null]
    range: [0.01, 0.08]
  outer_diameter:
    title: {en: Outside diameter of a washer, ru: Наружный диаметр шайбы}
    symbol: OD
    unit: in
    possible: [0, null]
    range: [0.6, 3.5]
  waves:
    title: {en: Number of waves, ru: Число волн}
    symbol: N
    type: integer
    possible: [1, null]
    range: [3, 8]
  spring_cycle_rate:
    title: {en: Load cycles per minute, ru: Число циклов нагружения в минуту}
    symbol: CR
    unit: 1/min
    possible: [0, null]
    range: [0, 500]
    condition: true
    plausible: [60]
    default:
      value: 30
      why: {en: a slow or static duty; C_CS is the same up to 30 cycles a minute, ru: медленное или статическое нагружение; до 30 циклов в минуту C_CS не меняется}
  corrosion_factor:
    title: {en: Corrosion factor, ru: Коэффициент коррозии}
    symbol: C_R
    possible: [1, null]
    condition: true
    plausible: []
    default:
      value: 1
      why: {en: the value for a protected spring; the book leaves higher ones to experience, ru: значение для защищённой пружины; большие значения назначают по опыту}
      source: {ref: nswc-11, at: "4.3.10", grade: assumed}
  manufacturing_factor:
    title: {en: Manufacturing factor, ru: Коэффициент качества изготовления}
    symbol: C_M
    possible: [1, null]
    plausible: []
    default:
      value: 1
      why: {en: the value for known quality control; the book leaves higher ones to experience, ru: значение при известном контроле качества; большие значения назначают по опыту}
      source: {ref: nswc-11, at: "4.3.11", grade: assumed}
tables:
  base_rate:
    title: {en: Base rate, ru: Базовая интенсивность отказов}
    symbol: λ_SP.B
    unit: 1e-6/h
    by: spring_type
    rows:
      compression, extension: {value: 23.8, source: {ref: nswc-11, at: "eq. 4-6", grade: confirmed}}
      torsion: {value: 14.3, source: {ref: nswc-11, at: "eq. 4-12", grade: confirmed}}
      curved-washer: {value: 1.1, source: {ref: nswc-11, at: "eq. 4-14", grade: single}}
      wave-washer: {value: 1.9, source: {ref: nswc-11, at: "eq. 4-16", grade: single}}
      belleville-washer: {value: 2.6, source: {ref: nswc-11, at: "eq. 4-18", grade: confirmed}}
      cantilever: {value: 1.1, source: {ref: nswc-11, at: "eq. 4-20", grade: single}}
      beam: {value: 4.4, source: {ref: nswc-11, at: "eq. 4-22", grade: single}}
  type_factors:
    title: {en: Product of the factors of this kind of spring, ru: Произведение коэффициентов этого вида пружин}
    source: {ref: nswc-11, at: "eqs. 4-6, 4-12, 4-14, 4-16, 4-18, 4-20 and 4-22", grade: single}
    by: spring_type
    rows:
      compression, extension: = C_G * C_DW * C_DC * C_N * C_L * C_K
      torsion: = C_E * C_DW * C_DC_torsion * C_N * C_L_torsion
      curved-washer: = C_E * C_t * C_D * C_f
      wave-washer: = C_E * C_t * C_D * C_f * C_NW
      belleville-washer: = C_E * C_t * C_D * C_f * C_S
      cantilever, beam: = C_E * C_t * C_L_flat * C_f
  moduli:
    title: {en: Moduli by material, ru: Модули по материалу}
    note:
      en: The book has one row for Inconel and one for Monel.
      ru: В справочнике одна строка для инконеля и одна для монеля.
    source: {ref: nswc-11, at: "table 4-2", grade: confirmed}
    by: spring_material
    columns: {material_shear_modulus: {unit: psi}, material_elastic_modulus: {unit: psi}}
    rows:
      music-wire: [11.8e6, 29.0e6]
      hard-drawn-steel: [11.5e6, 28.5e6]
      chrome-steel: [11.2e6, 29.0e6]
      chrome-silicon: [null, null]
      silicon-manganese: [10.8e6, 29.0e6]
      spring-temper-steel: [null, null]
      stainless-302: [10.0e6, 28.0e6]
      stainless-304: [10.0e6, 28.0e6]
      stainless-316: [10.0e6, 28.0e6]
      stainless-17-7-ph: [10.5e6, 29.5e6]
      stainless-420: [11.0e6, 29.0e6]
      stainless-431: [11.4e6, 29.5e6]
      brass: [5.0e6, 15.0e6]
      phosphor-bronze: [6.0e6, 15.0e6]
      beryllium-copper: [7.0e6, 17.0e6]
      inconel-600: [10.5e6, 31.0e6]
      monel-400: [9.5e6, 26.0e6]
      monel-k500: [9.5e6, 26.0e6]
  material_strength:
    title: {en: Tensile strength of 0.1 in wire, ru: "Предел прочности проволоки 0,1 дюйма"}
    unit: psi
    note: {en: The value of 17-7 PH is for condition RH 950., ru: Значение для 17-7 PH дано для состояния RH 950.}
    source: {ref: nswc-11, at: "table 4-3", grade: confirmed}
    by: spring_material
    rows:
      music-wire: 295e3
      hard-drawn-steel: 216e3
      chrome-steel: null
      chrome-silicon: 268e3
      silicon-manganese: null
      spring-temper-steel: 245e3
      stainless-302: 227e3
      stainless-304: null
      stainless-316: null
      stainless-17-7-ph: 210e3
      stainless-420: null
      stainless-431: null
      brass: 110e3
      phosphor-bronze: 125e3
      beryllium-copper: 190e3
      inconel-600: 158e3
      monel-400: 145e3
      monel-k500: 175e3
formulas:
  C_G:
    title: {en: Rigidity factor, ru: Коэффициент модуля сдвига}
    symbol: C_G
    expr: (shear_modulus / 11.5e6)**3
    source: {ref: nswc-11, at: "table 4-2", grade: confirmed}
    errata:
      - printed: {en: 0.67 for stainless 302, ru: "0,67 для стали 302"}
        used: "0.658"
        evidence: {en: the table's own formula, ru: формула самой таблицы}
  C_E:
    title: {en: Elasticity factor, ru: Коэффициент модуля упругости}
    symbol: C_E
    expr: (elastic_modulus / 28.5e6)**3
    source: {ref: nswc-11, at: "table 4-2", grade: confirmed}
    errata:
      - printed: {en: "0.98 for stainless 302, 1.04 for 17-7 PH, 1.09 for Inconel", ru: "0,98 для стали 302; 1,04 для 17-7 PH; 1,09 для инконеля"}
        used: "0.948, 1.109, 1.287"
        evidence: {en: the printed values are the ratio without the formula's cube, ru: "напечатано отношение, не возведённое в куб"}
  C_Y:
    title: {en: Strength factor, ru: Коэффициент прочности}
    symbol: C_Y
    expr: (190e3 / tensile_strength)**3
    source: {ref: nswc-11, at: "table 4-3", grade: confirmed}
  C_DW:
    title: {en: Wire diameter factor, ru: Коэффициент диаметра проволоки}
    symbol: C_DW
    expr: (wire_diameter / 0.085)**3
    source: {ref: nswc-11, at: "fig. 4.10", grade: confirmed}
  C_DC:
    title: {en: Coil diameter factor, ru: Коэффициент диаметра витка}
    symbol: C_DC
    expr: (0.58 / coil_diameter)**6
    source: {ref: nswc-11, at: "fig. 4.11", grade: confirmed}
    errata:
      - printed: {en: "the sixth power, beside a curve that is said to plot the cube", ru: "шестая степень, тогда как кривая, по одной из расшифровок, построена для куба"}
        used: {en: the sixth power, ru: шестая степень}
        evidence: {en: both transcribers use it, ru: она принята в обеих расшифровках}
  C_DC_torsion:
    title: {en: Coil diameter factor, ru: Коэффициент диаметра витка}
    symbol: C_DC
    expr: (0.58 / coil_diameter)**3
    source: {ref: nswc-11, at: "fig. 4.21", grade: confirmed}
  C_N:
    title: {en: Active coils factor, ru: Коэффициент числа витков}
    symbol: C_N
    expr: (14 / active_coils)**3
    source: {ref: nswc-11, at: "fig. 4.12", grade: confirmed}
  C_L:
    title: {en: Deflection factor, ru: Коэффициент деформации}
    symbol: C_L
    expr: (deflection / 1.07)**3
    source: {ref: nswc-11, at: "fig. 4.13", grade: confirmed}
    stress: true
  C_L_torsion:
    title: {en: Deflection factor, ru: Коэффициент деформации}
    symbol: C_L
    expr: (twist_angle / 360 / 0.667)**3
    source: {ref: nswc-11, at: "fig. 4.15", grade: confirmed}
    stress: true
    errata:
      - printed: {en: the model cites fig. 4.13, ru: в модели ссылка на рис. 4.13}
        used: {en: fig. 4.15, ru: рис. 4.15}
        evidence: {en: "it is the figure for angular deflection, and both transcribers use it", ru: он дан для угла закручивания и принят в обеих расшифровках}
  C_L_flat:
    title: {en: Length factor, ru: Коэффициент длины}
    symbol: C_L
    expr: (1.20 / spring_length)**6
    source: {ref: nswc-11, at: "fig. 4.22", grade: confirmed}
  spring_index:
    title: {en: Spring index, ru: Индекс пружины}
    symbol: r
    expr: coil_diameter / wire_diameter
    source: {ref: nswc-11, at: "fig. 4.14", grade: confirmed}
    require:
      - that: 4 <= round(coil_diameter / wire_diameter, 6) <= 16
        message: {en: fig. 4.14 covers coil diameters of 4 to 16 wire diameters, ru: рис. 4.14 дан для диаметра витка от 4 до 16 диаметров проволоки}
  K_W:
    title: {en: Stress concentration, ru: Концентрация напряжений}
    symbol: K_W
    expr: (4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index
    source: {ref: nswc-11, at: "eq. 4-4", grade: confirmed}
    errata:
      - printed: {en: 0.616 in fig. 4.14, ru: "0,616 на рис. 4.14"}
        used: {en: "0.615, as in eq. 4-4", ru: "0,615, как в формуле 4-4"}
        evidence: {en: the worked example's 1.219 holds with 0.615, ru: "значение 1,219 из примера сходится при 0,615"}
  C_K:
    title: {en: Stress concentration factor, ru: Коэффициент концентрации напряжений}
    symbol: C_K
    expr: (K_W / 1.219)**3
    source: {ref: nswc-11, at: "fig. 4.14", grade: confirmed}
  C_t:
    title: {en: Thickness factor, ru: Коэффициент толщины}
    symbol: C_t
    expr: (spring_thickness / 0.025)**3
    source: {ref: nswc-11, at: "fig. 4.16", grade: confirmed}
  C_D:
    title: {en: Washer diameter factor, ru: Коэффициент диаметра шайбы}
    symbol: C_D
    expr: (1.20 / outer_diameter)**6
    source: {ref: nswc-11, at: "fig. 4.17", grade: confirmed}
  C_f:
    title: {en: Deflection factor, ru: Коэффициент прогиба}
    symbol: C_f
    expr: (deflection / 0.055)**3
    source: {ref: nswc-11, at: "fig. 4.18", grade: confirmed}
    stress: true
    require:
      - that: 0.01 <= deflection <= 0.15
        message: {en: fig. 4.18 covers deflections of 0.01 to 0.15 in, ru: "рис. 4.18 дан для прогиба от 0,01 до 0,15 дюйма (0,254–3,81 мм)"}
  diameter_ratio:
    title: {en: Outside over inner diameter, ru: Отношение наружного диаметра к внутреннему}
    symbol: R
    expr: outer_diameter / inner_diameter
    source: {ref: nswc-11, at: "fig. 4.19", grade: confirmed}
    require:
      - that: 1.1 * inner_diameter <= outer_diameter <= 5.1 * inner_diameter
        message: {en: fig. 4.19 covers outside diameters of 1.1 to 5.1 inner diameters, ru: "рис. 4.19 дан для отношения диаметров от 1,1 до 5,1"}
  C_S:
    title: {en: Belleville stress factor, ru: Коэффициент напряжения тарельчатой пружины}
    symbol: C_S
    expr: >-
      (6 / (pi * ln(diameter_ratio)))**3 * ((diameter_ratio - 1) / ln(diameter_ratio) - 1)
      * ((diameter_ratio - 1) / 2) * ((diameter_ratio - 1) / diameter_ratio)**2
    source: {ref: nswc-calculators, at: "NSWC-11BellevilleWasher.html, after fig. 4.19", grade: confirmed,
             note: {en: Reliafy/reliafy agrees., ru: Совпадает с Reliafy/reliafy.}}
  C_NW:
    title: {en: Number of waves factor, ru: Коэффициент числа волн}
    symbol: C_NW
    expr: (5 / waves)**2
    source: {ref: nswc-11, at: "table 4-4", grade: confirmed}
  C_CS:
    title: {en: Cycle rate factor, ru: Коэффициент частоты циклов}
    symbol: C_CS
    expr: >-
      0.1 if spring_cycle_rate <= 30
      else spring_cycle_rate / 300 if spring_cycle_rate <= 300
      else (spring_cycle_rate / 300)**3
    source: {ref: nswc-11, at: "fig. 4.20", grade: confirmed}
    stress: true
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ_SP
    unit: 1e-6/h
    expr: base_rate * type_factors * C_Y * C_CS * corrosion_factor * manufacturing_factor
    source: {ref: nswc-11, at: "eqs. 4-6 to 4-22", grade: confirmed}
missing:
  - {en: "A printed example of the factor models: the book's example uses the stress equation 4-5.", ru: "Примера расчёта по коэффициентам в справочнике нет: его пример идёт по формуле напряжений 4-5."}
examples:
  - given: {wire_diameter: 0.085, coil_diameter: 0.58, spring_material: spring-temper-steel}
    expect: {K_W: 1.219, C_Y: 0.47}
    source: {ref: nswc-11, at: "tables 1-1 and 4-3", grade: confirmed}
  - given: {wire_diameter: 0.085, coil_diameter: 0.58, active_coils: 14, deflection: 1.07, tensile_strength: 245e3}
    expect: {failure_rate: 1.109816}
    source: {ref: lambdabook, grade: inferred,
             note: {en: The spring of table 1-1 by eq. 4-6; Reliafy/reliafy gives 1.11.,
                    ru: "Пружина из таблицы 1-1 по формуле 4-6; Reliafy/reliafy даёт 1,11."}}
    calculated: true
  - given: {spring_type: torsion, spring_material: music-wire, wire_diameter: 0.05, coil_diameter: 0.5, active_coils: 10,
            twist_angle: 90, spring_cycle_rate: 120}
    expect: {failure_rate: 0.0739101}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-12"}
    calculated: true
  - given: {spring_type: curved-washer, spring_thickness: 0.03, outer_diameter: 1, deflection: 0.04}
    expect: {failure_rate: 0.148599}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-14"}
    calculated: true
  - given: {spring_type: wave-washer, spring_thickness: 0.03, outer_diameter: 1, deflection: 0.04, waves: 4}
    expect: {failure_rate: 0.401048}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-16"}
    calculated: true
  - given: {spring_type: belleville-washer, spring_thickness: 0.03, outer_diameter: 1, inner_diameter: 0.5, deflection: 0.04}
    expect: {failure_rate: 0.406573}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-18"}
    calculated: true
  - given: {spring_type: cantilever, spring_thickness: 0.03, spring_length: 2, deflection: 0.04}
    expect: {failure_rate: 0.00232186}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-20"}
    calculated: true
  - given: {spring_type: beam, spring_thickness: 0.03, spring_length: 2, deflection: 0.04, spring_cycle_rate: 450}
    expect: {failure_rate: 0.313451}
    source: {ref: lambdabook, grade: inferred, note: "Eq. 4-22"}
    calculated: true
