format: 1
abstract: true
title:
  en: Junction temperature from the ambient or the case
  ru: Температура перехода по температуре среды или корпуса
source: {ref: mil217f-n2, at: sections 5.11 and 6.14, grade: confirmed}
include: [common/conditions, common/stresses]
inputs:
  case_temperature:
    title: {en: Case temperature, ru: Температура корпуса}
    symbol: T_C
    unit: degC
    possible: [-273, null]
    condition: true
    plausible: [temperature, temperature + 10]
    default:
      expr: temperature + case_rise
      why:
        en: the default case temperature of the handbook is this much above its default ambient
        ru: типовая температура корпуса по справочнику на столько выше типовой температуры среды
      source: {ref: mil217f-n2, at: section 5.11, grade: inferred}
  theta_jc:
    title: {en: "Thermal resistance, junction to case", ru: Тепловое сопротивление переход — корпус}
    symbol: θ_JC
    unit: K/W
    possible: [0, null]
  junction_temperature:
    title: {en: Junction temperature, ru: Температура перехода}
    symbol: T_J
    unit: degC
    possible: [-273, null]
    range: [25, 175]
    below: clamp
    condition: true
    plausible: [case_temperature + 3, "min(case_temperature + 30, hottest_junction)"]
    default:
      - if_given: [dissipation, theta_jc, case_temperature]
        expr: case_temperature + theta_jc * dissipation
        assumed: false
        binding: true
        why:
          en: the case temperature plus the rise from the dissipation
          ru: температура корпуса плюс перегрев от рассеиваемой мощности
        source: {ref: mil217f-n2, at: sections 5.11 and 6.14, grade: confirmed}
      - when: known(dissipation)
        expr: case_temperature + theta_jc * dissipation
        assumed: false
        why:
          en: the case temperature plus the rise from the dissipation
          ru: температура корпуса плюс перегрев от рассеиваемой мощности
        source: {ref: mil217f-n2, at: sections 5.11 and 6.14, grade: confirmed}
      - expr: estimated_junction
        why:
          en: the dissipation is not known, so the rise behind the parts count rates is taken
          ru: рассеиваемая мощность неизвестна, принят перегрев из метода подсчёта элементов
        source: {ref: mil217f-n2, at: appendix A, grade: assumed}
constants:
  case_rise:
    value: 5
    unit: K
    title: {en: Rise of the case above the ambient, ru: Перегрев корпуса относительно среды}
    note:
      en: The default case temperature less the default ambient temperature of appendix A; it is the same in all 14
        environments.
      ru: Разность принятых по умолчанию температуры корпуса и температуры окружающей среды из приложения A; она
        одинакова во всех 14 условиях эксплуатации.
    source: {ref: mil217f-n2, at: section 5.11 and appendix A, grade: inferred}
  junction_rise:
    value: 15
    unit: K
    title: {en: Rise of the junction above the case, ru: Перегрев перехода относительно корпуса}
    note:
      en: The default junction temperature of appendix A less the default case temperature; it is the same in all 14
        environments.
      ru: Разность принятых по умолчанию температуры перехода из приложения A и температуры корпуса; она одинакова во
        всех 14 условиях эксплуатации.
    source: {ref: mil217f-n2, at: section 5.11 and appendix A, grade: inferred}
  hottest_junction:
    value: 175
    unit: degC
    title: {en: Highest tabulated junction temperature, ru: Наибольшая температура перехода в таблицах}
formulas:
  estimated_junction:
    title: {en: Junction temperature with the default rise, ru: Температура перехода при типовом перегреве}
    unit: degC
    source: {ref: mil217f-n2, at: appendix A, grade: assumed}
    expr: case_temperature + junction_rise
    require:
      - that: case_temperature + junction_rise <= hottest_junction
        message:
          en: the assumed rise takes the junction above the model's limit; give junction_temperature, or dissipation
          ru: с принятым перегревом переход горячее предела модели; задайте junction_temperature или dissipation
