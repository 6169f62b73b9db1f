format: 1
title: {en: Sockets, ru: Панели и розетки для элементов}
aliases: [mil217f/15.2]
class: connector
source: {ref: mil217f-n2, at: section 15.2, grade: confirmed}
include: [mil217f/common/ratings]
applies_to:
  - {when: {kind: socket}, priority: 20, substitute: {origin: domestic}}
inputs:
  socket_type:
    title: {en: What the socket holds, ru: Назначение панели}
    type: choice
    plausible: []
    default: {value: ic, why: {en: the most common case, ru: самый распространённый случай}}
  pins:
    title: {en: Active contacts, ru: Число задействованных контактов}
    symbol: N
    type: integer
    possible: [1, null]
    range: [1, 180]
    above: extrapolate
    default:
      value: 40
      plausible: [8, 64]
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: lower, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: lower, non-mil: lower}
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: socket_type
    rows:
      ic: {value: 0.00064, label: {en: Microcircuit, ru: Микросхема}}
      relay: {value: 0.037, label: {en: Relay, ru: Реле}}
      transistor: {value: 0.0051, label: {en: Transistor, ru: Транзистор}}
      tube: {value: 0.011, label: {en: "Electron tube, CRT", ru: "Электронная лампа, ЭЛТ"}}
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows: {mil-spec: 0.3, lower: 1.0}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 1.0, GF: 3.0, GM: 14, NS: 6.0, NU: 18, AIC: 8.0, AIF: 12,
           AUC: 11, AUF: 13, ARW: 25, SF: 0.50, MF: 14, ML: 36, CL: 650}
formulas:
  pi_P:
    title: {en: Active pins factor, ru: Коэффициент числа контактов}
    symbol: π_P
    expr: exp(((pins - 1) / 10)**0.39)
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_P * pi_Q * pi_E
    require:
      - that: not known(overload)
        message: {en: the part is over its rating, ru: нагрузка изделия выше номинальной}
examples:
  - {given: {pins: 16}, expect: {pi_P: 3.2}, source: {ref: mil217f-n2, at: section 15.2, grade: confirmed}}
  - given: {socket_type: relay, pins: 3, quality: lower, environment: SF}
    expect: {failure_rate: 0.0315508}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 15.2, grade: single}
