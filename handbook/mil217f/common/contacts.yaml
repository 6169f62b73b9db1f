format: 1
abstract: true
title: {en: Contact load of relays and switches, ru: Нагрузка контактов реле и переключателей}
source: {ref: mil217f-n2, at: sections 13.1 and 14.1, grade: confirmed}
include: [mil217f/common/ratings]
inputs:
  load:
    title:
      en: Load current over rated resistive current
      ru: Отношение тока нагрузки к номинальному току активной нагрузки
    symbol: S
    worst_case: largest_load
    plausible: [0.05, 0.7 * largest_load]
    default:
      - if_given: [working_current, rated_current]
        expr: working_current / rated_current
        assumed: false
        binding: true
        why: {en: the working current over the rated one, ru: отношение рабочего тока к номинальному}
        source: {ref: mil217f-n2, at: sections 13.1 and 14.1, grade: confirmed}
      - when: largest_load < 0.5
        expr: largest_load
        why: {en: the largest tabulated load of this kind, ru: наибольшая нагрузка этого вида в таблице}
      - value: 0.5
        why: {en: half the rating stands in for an unknown load, ru: при неизвестной нагрузке принята половина номинала}
  load_type:
    title: {en: Kind of load, ru: Вид нагрузки}
    note:
      en: For contacts that switch two kinds of load take the one with the larger factor.
      ru: Для контактов, коммутирующих нагрузку двух видов, выберите тот, у которого коэффициент больше.
    choices:
      resistive: {en: Resistive, ru: Активная}
      inductive: {en: Inductive, ru: Индуктивная}
      lamp: {en: Lamp, ru: Ламповая}
    condition: true
    plausible: []
    default: {value: resistive, why: {en: the most common case, ru: самый распространённый случай}}
  contact_arrangement:
    title: {en: Contact form, ru: Схема контактов}
    choices: [SPST, DPST, SPDT, 3PST, 4PST, DPDT, 3PDT, 4PDT, 6PDT]
    default:
      value: SPST
      plausible: [SPDT, DPDT]
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
tables:
  load_constants:
    by: load_curve
    columns:
      load_scale: {title: {en: Load constant, ru: Постоянная нагрузки}, symbol: s}
      largest_load: {title: {en: Largest tabulated load, ru: Наибольшая нагрузка в таблице}}
    rows: {resistive: [0.8, 1.0], inductive: [0.4, 0.7], lamp: [0.2, 0.4]}
formulas:
  load_curve: {title: {en: Column of the load table, ru: Столбец таблицы нагрузки}, type: text, expr: load_type}
  pi_L:
    title: {en: Load stress factor, ru: Коэффициент нагрузки контактов}
    symbol: π_L
    stress: true
    expr: exp((load / load_scale)**2)
    require:
      - that: round(load, 6) <= largest_load
        message:
          en: the load is beyond the table for this kind of load
          ru: нагрузка выходит за таблицу для этого вида нагрузки
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
