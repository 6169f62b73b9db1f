format: 1
title: {en: Radiation margin and survival of a part in a list, ru: Запас по радиационной стойкости и безотказность изделия из перечня}
note:
  en: P2 has one basis for each part, so that the same dose is not counted twice.
  ru: Для каждого изделия P2 определяется одним способом, чтобы одна и та же доза не учитывалась дважды.
source: {ref: zhadnov-artyukhova, at: the text below eq. 1, grade: primary}
include: [methods/total-dose, methods/part-identity]
inputs:
  dose_sensitive:
    default:
      - when: semiconductor == 1
        value: true
        assumed: false
        why: {en: it may hold a semiconductor, ru: изделие может содержать полупроводниковые структуры}
      - value: false
        why:
          en: a passive or mechanical part with no dose data is taken to survive
          ru: принято, что пассивное или механическое изделие без данных о стойкости выдерживает дозу
constants:
  ample_margin: {title: {en: Margin from which P2 = 1, ru: "Запас, начиная с которого P2 = 1"}, symbol: К_з.1, value: 3}
  least_margin: {title: {en: Margin up to which P2 = 0, ru: "Запас, до которого P2 = 0"}, symbol: К_з.0, value: 1}
tables:
  semiconductor:
    title: {en: Whether the class may hold a semiconductor, ru: Может ли класс содержать полупроводниковые структуры}
    source: {ref: lambdabook, grade: assumed,
             note: {en: "The paper treats CMOS circuits, and gives no list of sensitive classes.",
                    ru: В статье рассмотрены КМОП-микросхемы; перечня чувствительных классов в ней нет.}}
    by: [part_class, part_kind]
    rows:
      resistor, thermistor, varistor, capacitor, inductor, transformer, crystal, filter, fuse, switch, breaker: 0
      connector, lamp, antenna, board, joint, fastener, spring, bearing, gear: 0
      relay: {mechanical: 0, otherwise: 1}
      otherwise: 1
formulas:
  margin:
    title: {en: Radiation margin, ru: Коэффициент запаса по радиационной стойкости}
    symbol: К_з
    output: true
    expr: rated_dose / dose
  basis:
    title: {en: What P2 rests on, ru: Основание для P2}
    type: text
    output: true
    expr: >-
      "insensitive" if not (known(rated_dose) or known(samples_tested) or known(dose_mean) or dose_sensitive)
      else "ample" if dose == 0 or (known(margin) and margin >= ample_margin)
      else "exceeded" if known(margin) and margin <= least_margin
      else "tests" if known(samples_tested)
      else "distribution" if known(survival)
      else "untested" if known(margin) else "no-data"
  tested_survival:
    title: {en: Share of the samples that survived, ru: Доля выдержавших испытание образцов}
    symbol: P_2.исп
    expr: 1 - samples_failed / samples_tested
    source: {ref: zhadnov-artyukhova, at: the formula for Q, grade: primary}
    require:
      - that: samples_failed <= samples_tested
        message: {en: more samples failed than were tested, ru: "отказавших образцов больше, чем испытанных"}
  dose_survival:
    title: {en: Probability of surviving the dose, ru: Вероятность безотказной работы при воздействии дозы}
    symbol: P_2.изд
    output: true
    note:
      en: Only the distribution says how P2 falls with time. Any other P2 is spread over the mission at a constant rate.
      ru: Зависимость P2 от времени известна только из распределения. В прочих случаях принята постоянная интенсивность.
    expr: >-
      survival if basis == "distribution"
      else tested_survival**mission_share if basis == "tests"
      else 0 if basis == "exceeded" and mission_share > 0 else 1
    require:
      - that: basis != "untested"
        message:
          en: the margin calls for tests; add samples_tested and samples_failed, test_doses, dose_variation, or dose_mean and dose_sigma
          ru: при таком запасе нужны испытания; задайте samples_tested и samples_failed, test_doses, dose_variation либо dose_mean и dose_sigma
      - that: basis != "no-data"
        message:
          en: no dose data; add rated_dose, test results or the distribution, or dose_sensitive = no
          ru: нет данных о стойкости; задайте rated_dose, результаты испытаний, распределение или dose_sensitive = нет
      - that: basis != "distribution" or known(max_failure_rate)
        otherwise: warn
        message:
          en: without max_failure_rate the dose sets no minimum life
          ru: без max_failure_rate минимальная наработка по дозе не определяется
  dose_failure:
    title: {en: "1 − P2, without the loss of digits", ru: "1 − P2 без потери точности"}
    symbol: Q_2.изд
    output: true
    expr: failure_probability if basis == "distribution" else 1 - dose_survival
  event_survival:
    title: {en: Probability of surviving single events, ru: Вероятность безотказной работы при одиночных эффектах}
    symbol: P_3(t)
    output: true
    expr: single_event_survival**mission_share if known(single_event_survival) else 1
    source: {ref: lambdabook, grade: assumed,
             note: {en: "The paper leaves P3 to РД 134-0139, so it is an input; its rate is taken as constant.",
                    ru: "За P3 статья отсылает к РД 134-0139, поэтому это входная величина; её интенсивность принята
                      постоянной."}}
  dose_life:
    title: {en: Minimum life under the dose, ru: Минимальная наработка при воздействии дозы}
    symbol: T_м.н.д
    unit: h
    output: true
    expr: margin * mission_time if basis == "exceeded" else min_life
    source: {ref: zhadnov-artyukhova, at: eqs. 1 and 7, grade: inferred,
             note: {en: A part whose rated dose is exceeded lasts until that dose is reached.,
                    ru: "Изделие, у которого превышена предельная доза, работает до её накопления."}}
examples:
  - given: {dose: 20, rated_dose: 60, part_class: ic}
    expect: {margin: 3.0, basis: ample, dose_survival: 1.000}
    source: {ref: zhadnov-artyukhova, at: the text below eq. 1, grade: primary}
  - given: {dose: 20, rated_dose: 20, part_class: ic}
    expect: {basis: exceeded, dose_survival: 0.000}
    source: {ref: zhadnov-artyukhova, at: the text below eq. 1, grade: primary}
  - given: {dose: 20, rated_dose: 40, samples_tested: 20, samples_failed: 1, part_class: ic}
    expect: {basis: tests, dose_survival: 0.950}
    source: {cite: 1 − 1/20, grade: inferred}
    calculated: true
  - given: {dose: 20, rated_dose: 40, part_class: ic}
    expect: {basis: untested, dose_survival: null}
    source: {ref: zhadnov-artyukhova, at: the text below eq. 1, grade: primary}
