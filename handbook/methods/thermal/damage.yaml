format: 1
title: {en: Additive damage along a changing temperature, ru: Аддитивное накопление повреждений при переменной температуре}
source: {ref: kravchenko-2013, at: eqs. 6 and 7, grade: inferred,
         note: {en: Eq. 7 with its constant set by a life at a reference temperature.,
                ru: "Формула 7, в которой постоянная задана наработкой при опорной температуре."}}
include: [methods/thermal/arrhenius]
inputs:
  mean_acceleration:
    title: {en: Acceleration averaged over time, ru: Среднее по времени ускорение}
    symbol: Ā
    possible: [0, null]
    default: {expr: acceleration, assumed: false, why: {en: at a constant temperature, ru: при постоянной температуре}}
  reference_life:
    title: {en: Life at the reference temperature, ru: Ресурс при опорной температуре}
    symbol: L_0
    unit: h
    possible: [1e-9, null]
  mission_time: {title: {en: Time in service, ru: Время эксплуатации}, symbol: t, unit: h, possible: [0, null]}
formulas:
  equivalent_temperature:
    title: {en: The constant temperature that does the same damage, ru: Эквивалентная постоянная температура}
    symbol: t_экв
    unit: degC
    output: true
    expr: 1 / (1 / (reference_temperature + 273.15) - boltzmann * ln(mean_acceleration) / activation_energy) - 273.15
  life:
    title: {en: Life under these temperatures, ru: Ресурс при этих температурах}
    symbol: L
    unit: h
    output: true
    expr: reference_life / mean_acceleration
  life_used:
    title: {en: Fraction of the life used, ru: Израсходованная доля ресурса}
    symbol: H
    output: true
    expr: mission_time / life
    errata:
      - printed: {en: eq. 7 calls the integral of the rate λ(T), ru: в формуле 7 интеграл интенсивности обозначен λ(T)}
        used:
          en: the integral is the damage H(t) of eq. 6, and its mean over time is the rate
          ru: интеграл — это повреждение H(t) из формулы 6, а его среднее по времени — интенсивность
        evidence:
          en: A rate integrated over time has no dimension. Ratios between regimes are the same in both readings.
          ru: Интеграл интенсивности по времени безразмерен. Отношения между режимами при обоих прочтениях одинаковы.
  life_left:
    title: {en: Life left under the same temperatures, ru: Остаточный ресурс при тех же температурах}
    unit: h
    output: true
    expr: max(life - mission_time, 0)
examples:
  - given: {mean_acceleration: 89.306, reference_temperature: 300 K, activation_energy: 0.6, reference_life: 1e6, mission_time: 8760}
    expect: {equivalent_temperature: 98.85, life: 11197, life_used: 0.7823, life_left: 2437}
    source: {cite: "372 K; 10⁶ / 89.306; 8760 / 11197; 11197 − 8760", grade: inferred}
    calculated: true
