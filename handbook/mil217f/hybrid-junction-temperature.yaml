format: 1
title: {en: Junction temperature of a die in a hybrid, ru: Температура перехода кристалла в гибридной схеме}
aliases: [mil217f/5.12]
source: {ref: mil217f-n2, at: section 5.12, grade: confirmed}
include: [common/stresses]
inputs:
  case_temperature:
    title: {en: Case temperature, ru: Температура корпуса}
    symbol: T_C
    unit: degC
    possible: [-273, null]
  terminals:
    title: {en: Active wire terminals of the die, ru: Число задействованных выводов кристалла}
    symbol: N
    type: integer
    possible: [1, null]
  die_area:
    title: {en: Die area, ru: Площадь кристалла}
    symbol: A
    unit: cm^2
    possible: [0, null]
    default:
      expr: (2.54 * (0.00278 * terminals + 0.0417))**2
      why: {en: the handbook's estimate from the terminals, ru: оценка справочника по числу выводов}
      source: {ref: mil217f-n2, at: section 5.12, grade: confirmed}
  component_type: {title: {en: Kind of component, ru: Вид компонента}, type: choice}
  die_material:
    title: {en: Material of the die, ru: Материал кристалла}
    type: choice
    default: {value: silicon, why: {en: the most common case, ru: самый распространённый случай}}
  die_attach:
    title: {en: Die attach, ru: Крепление кристалла}
    type: choice
    default: {value: conductive-epoxy, why: {en: as in the handbook's example, ru: как в примере справочника}}
  dielectric_layers:
    title: {en: Thick film dielectric layers, ru: Число слоёв толстоплёночного диэлектрика}
    type: integer
    possible: [0, null]
    default: {value: 2, why: {en: as in the handbook's example, ru: как в примере справочника}}
  hybrid_substrate:
    title: {en: Substrate, ru: Подложка}
    type: choice
    default: {value: alumina, why: {en: as in the handbook's example, ru: как в примере справочника}}
  substrate_attach:
    title: {en: Substrate attach, ru: Крепление подложки}
    type: choice
    default: {value: solder, why: {en: as in the handbook's example, ru: как в примере справочника}}
  case_material:
    title: {en: Material of the case, ru: Материал корпуса}
    type: choice
    default: {value: kovar, why: {en: as in the handbook's example, ru: как в примере справочника}}
constants:
  dielectric_layer:
    value: 0.0045
    unit: in^2*K/W
    title: {en: L/K of one dielectric layer, ru: L/K одного слоя диэлектрика}
tables:
  die_layer:
    title: {en: L/K of the die, ru: L/K кристалла}
    unit: in^2*K/W
    by: die_material
    rows: {silicon: 0.0045, gaas: 0.0092}
  die_attach_layer:
    title: {en: L/K of the die attach, ru: L/K крепления кристалла}
    unit: in^2*K/W
    by: die_attach
    rows: {gold-eutectic: 0.000014, solder: 0.0023, dielectric-epoxy: 0.58, conductive-epoxy: 0.023}
  substrate_layer:
    title: {en: L/K of the substrate, ru: L/K подложки}
    unit: in^2*K/W
    by: hybrid_substrate
    rows: {alumina: 0.039, beryllium-oxide: 0.0038}
  substrate_attach_layer:
    title: {en: L/K of the substrate attach, ru: L/K крепления подложки}
    unit: in^2*K/W
    by: substrate_attach
    rows: {solder: 0.0023, dielectric-epoxy: 0.58}
  case_layer:
    title: {en: L/K of the case, ru: L/K корпуса}
    unit: in^2*K/W
    by: case_material
    rows: {kovar: 0.048, aluminium: 0.0043, copper: 0.0020}
  usual_rise:
    title: {en: Rise when the construction is unknown, ru: Перегрев при неизвестной конструкции}
    unit: K
    source: {ref: mil217f-n2, at: section 5.12, grade: single}
    by: component_type
    rows: {microcircuit: 10, transistor: 25, diode: 20, capacitor: 0}
formulas:
  layers:
    title: {en: Sum of L/K from the die to the case, ru: Сумма L/K от кристалла до корпуса}
    unit: in^2*K/W
    expr: >-
      die_layer + die_attach_layer + dielectric_layers * dielectric_layer + substrate_layer + substrate_attach_layer +
      case_layer
  theta_jc:
    title: {en: "Thermal resistance, junction to case", ru: Тепловое сопротивление переход — корпус}
    symbol: θ_JC
    unit: K/W
    expr: layers / (die_area / 2.54**2)
  junction_rise:
    title: {en: Rise of the junction above the case, ru: Перегрев перехода относительно корпуса}
    unit: K
    expr: theta_jc * dissipation if known(dissipation) else usual_rise
  junction_temperature:
    title: {en: Junction temperature, ru: Температура перехода}
    symbol: T_J
    unit: degC
    output: true
    expr: case_temperature + junction_rise
examples:
  - given: {case_temperature: 65, dissipation: 0.33, terminals: 8}
    expect: {layers: 0.1258, theta_jc: 30.8, junction_temperature: 75}
    source: {ref: mil217f-n2,
             at: {en: "section 5.13, example 4, the LM106 die",
                  ru: "разд. 5.13, пример 4, кристалл LM106"}, grade: single}
  - given: {case_temperature: 65, dissipation: 0.6, die_area: 0.0025 in^2}
    expect: {theta_jc: 50.3, junction_temperature: 95}
    source: {ref: mil217f-n2,
             at: {en: "section 5.13, example 4, a transistor die",
                  ru: "разд. 5.13, пример 4, кристалл транзистора"}, grade: single}
  - given: {case_temperature: 65, component_type: diode}
    expect: {junction_temperature: 85.0}
    source: {cite: 65 + 20, grade: inferred}
    calculated: true
