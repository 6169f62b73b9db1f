format: 1
title: {en: Failure rate from a life test, ru: Интенсивность отказов по результатам испытаний на безотказность}
source: {ref: adi-reliability, grade: confirmed,
         note: {en: "AMD, Alpha & Omega and PTC print the same formula.",
                ru: "У AMD, Alpha & Omega и PTC напечатана та же формула."}}
include: [methods/acceleration]
notices:
  - en: >-
      The rate is an upper bound at the confidence, not a mean. With no failures it measures only the size of the test,
      and it says nothing of vibration.
    ru: >-
      Результат — верхняя доверительная граница, а не среднее. Без отказов он отражает лишь объём испытаний и ничего не
      говорит о вибрации.
inputs:
  units: {title: {en: Units tested, ru: Число образцов}, symbol: N, type: integer, possible: [1, null]}
  hours: {title: {en: Time for which each ran, ru: Наработка каждого образца}, symbol: H, unit: h, possible: [1e-9, null]}
  failures: {title: {en: Failures, ru: Число отказов}, symbol: r, type: integer, possible: [0, null]}
  temperature:
    title: {en: Temperature of use, ru: Температура эксплуатации}
    symbol: t
    unit: degC
    possible: [-272, null]
    default:
      value: 55
      why: {en: the temperature of use that makers usually report for, ru: "температура эксплуатации, обычная в отчётах изготовителей"}
      source: {ref: adi-reliability, grade: confirmed}
  test_temperature: {title: {en: Temperature of the test, ru: Температура испытаний}, symbol: t_исп, unit: degC, possible: [-272, null]}
  confidence:
    title: {en: "Confidence, as a fraction or in %", ru: "Доверительная вероятность, в долях или в %"}
    symbol: CL
    possible: [0.01, 0.999999]
    default:
      value: 0.6
      why: {en: the level that makers usually report, ru: "уровень, обычный в отчётах изготовителей"}
      source: {ref: adi-reliability, grade: confirmed}
  stopped_at_failure:
    title: {en: The test was stopped at its last failure, ru: Испытания остановлены в момент последнего отказа}
    type: boolean
    default: {value: false, assumed: false, why: {en: a test stopped at a set time, ru: испытания заданной продолжительности}}
formulas:
  acceleration:
    title: {en: Acceleration factor, ru: Коэффициент ускорения}
    symbol: AF
    expr: exp(activation_energy / boltzmann * (1 / (temperature + 273.15) - 1 / (test_temperature + 273.15)))
    require:
      - that: temperature <= test_temperature
        otherwise: warn
        message:
          en: the part is used hotter than it was tested, where the test shows nothing of other mechanisms
          ru: изделие работает при температуре выше испытательной, где возможны другие механизмы отказа
  equivalent_hours:
    title: {en: Unit-hours at the temperature of use, ru: Суммарная наработка при температуре эксплуатации}
    symbol: T_Σ
    unit: h
    expr: units * hours * acceleration if known(test_temperature) else units * hours
    require:
      - that: known(test_temperature) or not known(given(temperature))
        message:
          en: add test_temperature, to carry the result to the temperature of use
          ru: задайте test_temperature, чтобы пересчитать результат на температуру эксплуатации
  degrees_of_freedom:
    title: {en: Degrees of freedom, ru: Число степеней свободы}
    symbol: ν
    expr: 2 * failures if stopped_at_failure else 2 * failures + 2
    source: {ref: reliability-test-planner, grade: single}
    require:
      - that: failures > 0 or not stopped_at_failure
        message: {en: a test with no failures was not stopped at one, ru: испытания без отказов не могли быть остановлены по отказу}
      - that: failures <= units
        otherwise: warn
        message:
          en: there are more failures than units, which holds only if failed units were repaired or replaced
          ru: отказов больше, чем образцов; так бывает только при восстановлении или замене отказавших
  failure_rate:
    title: {en: Upper bound of the failure rate, ru: Верхняя граница интенсивности отказов}
    symbol: λ
    unit: 1/h
    output: true
    expr: chi2_quantile(confidence, degrees_of_freedom) / (2 * equivalent_hours)
  mtbf:
    title: {en: Lower bound of the MTBF, ru: Нижняя граница наработки на отказ}
    symbol: T_0
    unit: h
    expr: 1 / failure_rate
missing:
  - en: Acceleration by voltage, and JESD85's rule for several activation energies.
    ru: Ускорение по напряжению и правило JESD85 для нескольких энергий активации.
examples:
  - given: {units: 48, hours: 192, failures: 0, test_temperature: 135, temperature: 25, activation_energy: 0.8}
    expect: {acceleration: 4389, failure_rate: 22.62 FIT}
    tolerance: 1 %
    source: {ref: maxim-8537, grade: primary}
  - given: {units: 360, hours: 2000, failures: 0, test_temperature: 125, temperature: 25, activation_energy: 0.4}
    expect: {acceleration: 49.91, failure_rate: 2.55e-8}
    tolerance: 1 %
    source: {ref: fox-hc33, at: p. 23, grade: primary}
  - given: {units: 1848, hours: 1000, failures: 0, test_temperature: 150}
    expect: {failure_rate: 1.91 FIT}
    source: {ref: aos-aon7380, grade: inferred,
             note: {en: The report lists three read-outs; the last is taken as the test's length.,
                    ru: В отчёте три контрольных замера; последний принят за продолжительность испытаний.}}
  - given: {units: 1, hours: 19520, failures: 7, confidence: 0.9}
    expect: {mtbf: 1658.32}
    source: {ref: reliability-test-planner, grade: primary,
             note: {en: A two-sided 80 % interval., ru: Двусторонний 80-процентный интервал.}}
