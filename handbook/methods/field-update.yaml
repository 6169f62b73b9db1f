format: 1
title: {en: A prediction updated with field data, ru: Уточнение расчётной интенсивности отказов по данным эксплуатации}
source: {ref: nist-bayesian, grade: confirmed,
         note: {en: A gamma prior with Poisson failures; Hamada et al. agree.,
                ru: Априорное гамма-распределение при пуассоновских отказах; у Hamada и др. то же.}}
inputs:
  predicted_rate:
    title: {en: Predicted failure rate, ru: Расчётная интенсивность отказов}
    symbol: λ_р
    unit: 1/h
    possible: [1e-30, null]
  hours:
    title: {en: Operating time of each unit in the field, ru: Наработка каждого изделия в эксплуатации}
    symbol: H
    unit: h
    possible: [0, null]
  units:
    title: {en: Units in the field, ru: Число изделий в эксплуатации}
    symbol: N
    type: integer
    possible: [1, null]
    default: {value: 1, why: {en: the hours are taken as the sum over all units, ru: наработка принята суммарной по всем изделиям}}
  failures: {title: {en: Failures in the field, ru: Число отказов в эксплуатации}, symbol: r, type: integer, possible: [0, null]}
  field_prediction:
    title: {en: Predicted rate in the conditions of the field, ru: Расчётная интенсивность в условиях наблюдения}
    symbol: λ_набл
    unit: 1/h
    possible: [0, null]
    default:
      expr: predicted_rate
      why: {en: the field hours were run in the conditions of the prediction, ru: "наработка получена в тех же условиях, что и в расчёте"}
  prior_failures:
    title: {en: Failures that the prediction is worth, ru: "Вес расчёта, в отказах"}
    symbol: a
    possible: [1e-6, null]
    default:
      value: 0.5
      why: {en: "the weight that PRISM gives a prediction; 1 is another in use", ru: "вес расчёта по методу PRISM; применяют также 1"}
      source: {ref: rac-prism, grade: confirmed}
  confidence:
    title: {en: "Confidence, as a fraction or in %", ru: "Доверительная вероятность, в долях или в %"}
    symbol: CL
    possible: [0.01, 0.999999]
    default: {value: 0.9, why: {en: a usual level, ru: обычный уровень}}
formulas:
  field_hours:
    title: {en: Unit-hours in the conditions of the prediction, ru: "Суммарная наработка, приведённая к условиям расчёта"}
    symbol: T
    unit: h
    expr: units * hours * (field_prediction / predicted_rate)
    source: {ref: rac-prism, grade: confirmed}
  all_failures: {title: {en: Shape of the posterior, ru: Параметр формы апостериорного распределения}, symbol: a′, expr: prior_failures + failures}
  all_hours:
    title: {en: Hours that the prediction and the field are worth together, ru: Эквивалентная наработка расчёта и эксплуатации}
    symbol: b′
    unit: h
    expr: prior_failures / predicted_rate + field_hours
  failure_rate:
    title: {en: Updated failure rate, ru: Уточнённая интенсивность отказов}
    symbol: λ
    unit: 1/h
    output: true
    expr: all_failures / all_hours
  deviation: {title: {en: Its standard deviation, ru: Её среднее квадратичное отклонение}, symbol: σ, unit: 1/h, expr: sqrt(all_failures) / all_hours}
  upper_rate:
    title: {en: Its upper bound at the confidence, ru: Её верхняя доверительная граница}
    symbol: λ_в
    unit: 1/h
    expr: chi2_quantile(confidence, 2 * all_failures) / (2 * all_hours)
  field_weight:
    title: {en: Weight of the field data in the result, ru: Вес данных эксплуатации в результате}
    symbol: w
    expr: field_hours / all_hours
missing:
  - {en: A printed example of the weight 0.5., ru: Напечатанный пример с весом 0.5.}
examples:
  - given: {predicted_rate: 5, prior_failures: 5, hours: 47, failures: 132}
    expect: {failure_rate: 2.85, deviation: 0.24}
    source: {ref: hamada-bayesian, at: example 4.2, grade: single,
             note: {en: "Its unit of time, a month, is written as an hour.",
                    ru: "Единица времени источника, месяц, записана как час."}}
  - given: {predicted_rate: 2000 FIT, units: 100, hours: 5000, failures: 0, field_prediction: 4000 FIT}
    expect: {failure_rate: 400.0 FIT, field_weight: 0.800}
    source: {cite: "0.5 / (250 000 h + 1 000 000 h)", grade: inferred}
    calculated: true
