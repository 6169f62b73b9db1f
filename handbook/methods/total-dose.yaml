format: 1
title: {en: Survival and life under a total dose, ru: Безотказность и наработка при накоплении дозы}
source: {ref: zhadnov-artyukhova, at: eqs. 3 to 7, grade: primary}
include: [methods/part-data, methods/unit-data]
inputs:
  dose_sigma:
    default:
      - when: known(rated_dose) and known(dose_variation)
        expr: rated_dose / (1 / dose_variation - 3)
        assumed: false
        why: {en: the rated dose is the lower 3σ bound, ru: предельно допустимая доза — нижняя 3σ-граница}
        source: {ref: zhadnov-artyukhova, at: the equation below fig. 2, grade: primary}
      - when: known(dose_variation) and known(given(dose_mean))
        expr: dose_variation * given(dose_mean)
        assumed: false
        why: {en: from the coefficient of variation, ru: по коэффициенту вариации}
  dose_mean:
    default:
      when: known(dose_variation)
      expr: dose_sigma / dose_variation
      assumed: false
      why: {en: from the coefficient of variation, ru: по коэффициенту вариации}
      source: {ref: zhadnov-artyukhova, at: the equation below fig. 2, grade: primary}
  mission_share:
    title: {en: Time over the mission time, ru: Отношение времени к сроку активного существования}
    symbol: τ
    possible: [0, null]
    default: {value: 1, assumed: false, why: {en: the end of the mission, ru: конец срока активного существования}}
formulas:
  absorbed_dose:
    title: {en: Dose absorbed by that time, ru: "Доза, накопленная к этому времени"}
    symbol: D(t)
    unit: krad
    expr: dose * mission_share
    source: {ref: zhadnov-artyukhova, at: eq. 1, grade: primary}
  z:
    title: {en: The dose in standard deviations from the mean, ru: Нормированная доза}
    expr: (max(dose_low, min(absorbed_dose, dose_high) if known(dose_high) else absorbed_dose) - dose_mean) / dose_sigma
  below_low:
    title: {en: Share of the normal law below the lower bound, ru: Доля нормального закона ниже нижней границы}
    symbol: F_min
    expr: normal_cdf((dose_low - dose_mean) / dose_sigma)
  above_high:
    title: {en: Share of the normal law above the upper bound, ru: Доля нормального закона выше верхней границы}
    symbol: S_max
    expr: normal_cdf((dose_mean - dose_high) / dose_sigma) if known(dose_high) else 0
  normalising:
    title: {en: Normalising factor of the truncated law, ru: Нормирующий множитель усечённого закона}
    symbol: C
    expr: 1 / (1 - above_high - below_low)
    source: {ref: zhadnov-artyukhova, at: eq. 3, grade: primary}
    require:
      - that: above_high + below_low < 1
        message: {en: dose_high must be above dose_low, ru: dose_high должна быть больше dose_low}
  survival:
    title: {en: Probability of surviving the dose, ru: Вероятность безотказной работы при воздействии дозы}
    symbol: P_2
    output: true
    expr: min(1, normalising * (normal_cdf(-z) - above_high))
    source: {ref: zhadnov-artyukhova, at: eq. 4, grade: primary}
  failure_probability:
    title: {en: "1 − P2, without the loss of digits", ru: "1 − P2 без потери точности"}
    symbol: Q_2
    output: true
    expr: normalising * (normal_cdf(z) - below_low)
    source: {ref: zhadnov-artyukhova, at: eq. 4, grade: primary}
  alpha:
    title: {en: Relative rate of the α-law, ru: Относительная скорость изменения определяющего параметра}
    symbol: α
    output: true
    expr: dose / dose_sigma
    source: {ref: zhadnov-artyukhova, at: eq. 6, grade: primary}
  beta:
    title: {en: Relative reserve of life of the α-law, ru: Относительный запас долговечности}
    symbol: β
    unit: h
    output: true
    expr: dose_mean * mission_time / dose_sigma
    source: {ref: zhadnov-artyukhova, at: eq. 6, grade: primary}
  min_life:
    title: {en: "Minimum life: when the α-law's rate first reaches λmax", ru: "Минимальная наработка: первое достижение λmax по α-распределению"}
    symbol: T_м.н.2
    unit: h
    output: true
    solve_for: t
    between: [beta / (alpha + 30), 10 * beta]
    expr: >-
      beta / (t**2 * sqrt(2 * pi)) * exp(-(beta / t - alpha)**2 / 2)
      / (normal_cdf(beta / t - alpha) - normal_cdf(-alpha)) - max_failure_rate
    source: {ref: zhadnov-artyukhova, at: eqs. 5 and 7, grade: inferred}
    errata:
      - printed: exp(−((β − u)/t)²/2)
        used: exp(−(β/t − α)²/2), C = 1/Φ(α)
        evidence:
          en: this is the α-law, and the paper's own equation for λmax has this form
          ru: это α-распределение, и уравнение для λmax в самой статье записано так же
  median_life:
    title: {en: Median life by the α-law, ru: Медиана наработки по α-распределению}
    symbol: T_0.5
    unit: h
    output: true
    expr: beta / (alpha - normal_quantile(normal_cdf(alpha) / 2))
    source: {ref: zhadnov-artyukhova, at: eq. 5, grade: inferred,
             note: {en: Its distribution function is Φ(α − β/t)/Φ(α).,
                    ru: Его функция распределения — Φ(α − β/t)/Φ(α).}}
  restricted_mean_life:
    title: {en: Mean life by the α-law up to the horizon, ru: "Средняя наработка по α-распределению, ограниченная временем t_h"}
    symbol: T_0
    unit: h
    output: true
    integrate_over: t
    between: [0, horizon]
    expr: (normal_cdf(beta / t - alpha) - normal_cdf(-alpha)) / normal_cdf(alpha)
    source: {ref: zhadnov-artyukhova, at: the formula for T0, grade: inferred}
    errata:
      - printed: {en: the integral of P2 to infinity, ru: интеграл от P2 до бесконечности}
        used: {en: "the integral to a stated horizon, and the median", ru: интеграл до заданного времени и медиана}
        evidence: {en: "the α-law's tail falls as 1/t, so the printed integral diverges", ru: "хвост α-распределения убывает как 1/t, и напечатанный интеграл расходится"}
notices:
  - en: The α-law agrees with eq. 4 only at the mission time; P2(t) is taken from eq. 4.
    ru: α-распределение совпадает с формулой 4 только в конце срока активного существования; P2(t) считается по формуле 4.
examples:
  - given: {dose: 20, dose_mean: 30, dose_sigma: 5, mission_time: 131400, max_failure_rate: 1e-7}
    expect: {alpha: 4.000, beta: 788400, survival: 0.977250, min_life: 107265, restricted_mean_life: 212803}
    source: {cite: {en: "scipy.stats.truncnorm and scipy.stats.alpha(4, scale=788400)",
                    ru: "scipy.stats.truncnorm и scipy.stats.alpha(4, scale=788400)"}, grade: inferred}
    calculated: true
  - given: {rated_dose: 15, dose_variation: 0.2, dose: 30}
    expect: {dose_sigma: 7.50, dose_mean: 37.5, survival: 0.8413}
    source: {cite: {en: "15 / (5 − 3), 7.5 / 0.2 and Φ(1)", ru: "15 / (5 − 3), 7.5 / 0.2 и Φ(1)"}, grade: inferred}
    calculated: true
