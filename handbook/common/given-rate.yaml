format: 1
title: {en: A rate given by the maker or the analyst, ru: "Интенсивность отказов, заданная изготовителем или аналитиком"}
note:
  en: Used for a line that has a failure_rate or an mtbf, and no model. Only rate_temperature makes the rate follow the conditions.
  ru: Применяется к строке, у которой есть failure_rate или mtbf и нет модели. От условий значение зависит, только если задана rate_temperature.
class: other
source: {ref: lambdabook, grade: user}
inputs:
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ
    unit: 1/h
    possible: [0, null]
examples:
  - given: {failure_rate: 12 FIT}
    expect: {failure_rate: 1.20e-8}
    source: {cite: {en: One FIT is one failure in 10⁹ hours, ru: Один FIT — один отказ за 10⁹ часов}, grade: inferred}
    calculated: true
