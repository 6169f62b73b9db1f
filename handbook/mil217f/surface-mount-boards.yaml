format: 1
title: {en: Boards with surface mounted parts, ru: Платы с поверхностным монтажом}
aliases: [mil217f/16.2]
note:
  en: >-
    Thermal fatigue of the weakest link: evaluate the part with the largest strain range and count the result once for
    the board. Manufacturing defects are not covered.
  ru: >-
    Термическая усталость слабейшего звена: рассчитывают элемент с наибольшим размахом деформации и учитывают результат
    один раз на плату. Производственные дефекты не учтены.
class: board
source: {ref: mil217f-n2, at: section 16.2, grade: confirmed}
include: [common/conditions, common/stresses, mil217f/common/wear-out]
applies_to:
  - {when: {mounting: smd}, priority: 20, substitute: {origin: domestic}}
inputs:
  joint_distance:
    title:
      en: Distance from the centre of the part to its furthest joint
      ru: Расстояние от центра элемента до дальнего паяного соединения
    symbol: d
    unit: mil
    possible: [0, null]
    plausible: [200, 740]
    default:
      value: 740
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  joint_height:
    title: {en: Height of the joint, ru: Высота паяного соединения}
    symbol: h
    unit: mil
    possible: [0, null]
    plausible: [3, 8]
    default:
      value: 5
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  board_substrate:
    title: {en: Material of the board, ru: Материал платы}
    type: choice
    plausible: [fr4, fr4-multilayer]
    default:
      value: epoxy-glass
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  body_material:
    title: {en: Material of the package, ru: Материал корпуса элемента}
    type: choice
    plausible: []
    default:
      value: plastic
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  lead_form:
    title: {en: Form of the leads, ru: Форма выводов}
    type: choice
    plausible: [gull-wing]
    default:
      value: leadless
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  theta_jc:
    title: {en: "Thermal resistance, junction to case", ru: Тепловое сопротивление переход — корпус}
    symbol: θ_JC
    unit: K/W
    possible: [0, null]
    plausible: [10, 30]
    default:
      value: 20
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  dissipation:
    plausible: [0.1, 1]
    default:
      value: 0.5
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  design_life:
    plausible: [43800]
    default:
      value: 175200
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  equipment_type:
    title: {en: Kind of equipment, ru: Вид аппаратуры}
    type: choice
    plausible: [industrial, consumer]
    default:
      value: military-ground
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  temperature_swing:
    title: {en: Temperature swing, ru: Размах температуры}
    symbol: ΔT
    unit: K
    possible: [0, null]
    condition: true
    plausible: [0.7 * usual_swing, 1.5 * usual_swing]
    default:
      expr: usual_swing
      why: {en: the default of the handbook for the environment, ru: типовое значение справочника для этих условий}
      source: {ref: mil217f-n2, at: section 16.2, grade: confirmed}
  thermal_cycle_rate:
    title: {en: Thermal cycles per hour, ru: Число термоциклов в час}
    symbol: CR
    unit: 1/h
    possible: [0, null]
    condition: true
    plausible: [usual_cycling / 2, 2 * usual_cycling]
    default:
      expr: usual_cycling
      why: {en: the default of the handbook for the equipment, ru: типовое значение справочника для этой аппаратуры}
      source: {ref: mil217f-n2, at: section 16.2, grade: confirmed}
tables:
  usual_swing:
    title: {en: Default temperature swing, ru: Типовой размах температуры}
    unit: K
    by: environment
    rows: {GB: 7, GF: 21, GM: 26, NS: 26, NU: 61, AIC: 31, AIF: 31,
           AUC: 57, AUF: 57, ARW: 31, SF: 7, MF: null, ML: null, CL: null}
  usual_cycling:
    title: {en: Default cycling rate, ru: Типовая частота термоциклов}
    unit: 1/h
    by: equipment_type
    rows:
      automotive: {value: 1.0, label: {en: Automotive, ru: Автомобильная}}
      consumer: {value: 0.08, label: {en: "Television, radio, recorder", ru: "Телевизоры, радиоприёмники, магнитофоны"}}
      computer: {value: 0.17, label: {en: Computer, ru: Вычислительная}}
      telecom: {value: 0.0042, label: {en: Telecommunications, ru: Связная}}
      airliner: {value: 0.25, label: {en: Commercial aircraft, ru: Гражданские самолёты}}
      industrial: {value: 0.021, label: {en: Industrial, ru: Промышленная}}
      military-ground: {value: 0.03, label: {en: Military ground, ru: Военная наземная}}
      military-cargo: {value: 0.12, label: {en: "Military aircraft, cargo", ru: "Военные самолёты, транспортные"}}
      military-fighter: {value: 0.5, label: {en: "Military aircraft, fighter", ru: "Военные самолёты, истребители"}}
  pi_LC:
    title: {en: Lead configuration factor, ru: Коэффициент формы выводов}
    symbol: π_LC
    by: lead_form
    rows:
      leadless: {value: 1, label: {en: Leadless, ru: Безвыводной}}
      j-or-s: {value: 150, label: {en: J or S lead, ru: J- или S-образные выводы}}
      gull-wing: {value: 5000, label: {en: Gull wing, ru: «крыло чайки»}}
  alpha_S:
    title: {en: Expansion coefficient of the board, ru: Коэффициент расширения платы}
    symbol: α_S
    unit: ppm/K
    by: board_substrate
    rows:
      fr4: {value: 18, label: {en: FR-4 laminate, ru: Стеклотекстолит FR-4}}
      fr4-multilayer: {value: 20, label: {en: FR-4 multilayer board, ru: Многослойная плата FR-4}}
      fr4-multilayer-invar:
        value: 11
        label:
          en: FR-4 multilayer board with copper-clad Invar
          ru: Многослойная плата FR-4 с плакированным медью инваром
      ceramic-multilayer: {value: 7, label: {en: Ceramic multilayer board, ru: Многослойная керамическая плата}}
      invar: {value: 5, label: {en: Copper-clad Invar, ru: Плакированный медью инвар}}
      molybdenum: {value: 5, label: {en: Copper-clad molybdenum, ru: Плакированный медью молибден}}
      carbon-epoxy: {value: 1, label: {en: Carbon fibre and epoxy composite, ru: Углепластик}}
      kevlar: {value: 3, label: {en: Kevlar fibre, ru: Кевларовое волокно}}
      quartz: {value: 1, label: {en: Quartz fibre, ru: Кварцевое волокно}}
      glass: {value: 5, label: {en: Glass fibre, ru: Стекловолокно}}
      epoxy-glass: {value: 15, label: {en: Epoxy and glass laminate, ru: Эпоксидный стеклотекстолит}}
      polyimide-glass: {value: 13, label: {en: Polyimide and glass laminate, ru: Полиимид со стекловолокном}}
      polyimide-kevlar: {value: 6, label: {en: Polyimide and Kevlar laminate, ru: Полиимид с кевларом}}
      polyimide-quartz: {value: 8, label: {en: Polyimide and quartz laminate, ru: Полиимид с кварцевым волокном}}
      epoxy-kevlar: {value: 7, label: {en: Epoxy and Kevlar laminate, ru: Эпоксидная смола с кевларом}}
      alumina: {value: 7, label: {en: Alumina (ceramic), ru: Алюмооксидная керамика}}
      epoxy-aramid: {value: 7, label: {en: Epoxy and aramid fibre, ru: Эпоксидная смола с арамидным волокном}}
      polyimide-aramid: {value: 6, label: {en: Polyimide and aramid fibre, ru: Полиимид с арамидным волокном}}
      epoxy-quartz: {value: 9, label: {en: Epoxy and quartz, ru: Эпоксидная смола с кварцевым волокном}}
      glass-teflon: {value: 20, label: {en: Fibreglass and Teflon laminate, ru: Фторопласт со стекловолокном}}
      porcelain-invar:
        value: 7
        label: {en: Porcelainized copper-clad Invar, ru: Эмалированный плакированный медью инвар}
      glass-ceramic: {value: 7, label: {en: Fibreglass and ceramic fibre, ru: Стекловолокно с керамическим волокном}}
  alpha_CC:
    title: {en: Expansion coefficient of the package, ru: Коэффициент расширения корпуса}
    symbol: α_CC
    unit: ppm/K
    by: body_material
    rows: {plastic: 7, ceramic: 6}
formulas:
  T_RISE:
    title: {en: Rise from the dissipation, ru: Перегрев от рассеиваемой мощности}
    symbol: T_RISE
    unit: K
    expr: theta_jc * dissipation
  mismatch:
    title: {en: Mismatch of expansion, ru: Разность тепловых расширений}
    unit: ppm
    expr: abs(alpha_S * temperature_swing - alpha_CC * (temperature_swing + T_RISE))
  N_f:
    title: {en: Cycles to failure, ru: Число циклов до отказа}
    symbol: N_f
    expr: 3.5 * (joint_distance / (0.65 * joint_height) * mismatch * 1e-6)**-2.26 * pi_LC
    require:
      - that: mismatch > 0
        message:
          en: the board and the package expand exactly alike, where the equation has no value
          ru: плата и корпус расширяются одинаково, и формула не даёт значения
  alpha_SMT: {title: {en: Characteristic life, ru: Характеристический ресурс}, symbol: α_SMT, unit: h, expr: N_f / thermal_cycle_rate}
  joint_life_ratio:
    title: {en: Share of the life used, ru: Доля израсходованного ресурса}
    expr: round(design_life / alpha_SMT, 2)
    source: {ref: mil217f-n2, at: section 16.2, grade: inferred}
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: 1e6 * ECF / alpha_SMT
missing:
  - en: No default temperature swing for MF, ML and CL.
    ru: Нет типового размаха температуры для условий MF, ML и CL.
law_exceptions:
  - input: dissipation
    why:
      en: >-
        The strain is the difference between the expansions of the board and of the package. A package's own heat
        first brings its expansion closer to the board's.
      ru: >-
        Деформация равна разности расширений платы и корпуса. Собственный нагрев корпуса сначала приближает его
        расширение к расширению платы.
    source: {ref: mil217f-n2, at: section 16.2, grade: confirmed}
  - input: temperature_swing
    why:
      en: >-
        While the package's own heat makes it expand more than the board, a wider swing narrows the difference.
      ru: >-
        Пока из-за собственного нагрева корпус расширяется сильнее платы, рост перепада уменьшает эту разность.
    source: {ref: mil217f-n2, at: section 16.2, grade: confirmed}
examples:
  - given:
      joint_distance: 740
      joint_height: 5
      board_substrate: epoxy-glass
      body_material: plastic
      lead_form: leadless
      dissipation: 0.5
      theta_jc: 20
      equipment_type: military-ground
      environment: GF
      design_life: 175200
    expect: {failure_rate: 0.4}
    source: {ref: mil217f-n2, at: "section 16.2, example", grade: single}
  - given: {environment: GM}
    expect: {failure_rate: 1.8}
    source: {ref: mil217f-n2,
             at: {en: "appendix A, surface mount board",
                  ru: "прил. A, плата с поверхностным монтажом"}, grade: confirmed}
  - given:
      joint_distance: 420 mil
      joint_height: 3 mil
      board_substrate: fr4
      body_material: plastic
      lead_form: leadless
      theta_jc: 8 K/W
      dissipation: 1.3 W
      design_life: 43800 h
      equipment_type: military-ground
      environment: ARW
    expect: {failure_rate: 6.95033}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 16.2, grade: single}
