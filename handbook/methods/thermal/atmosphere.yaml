format: 1
title: {en: Air pressure at altitude, ru: Давление воздуха на высоте}
source: {ref: fluids-atmosphere, grade: confirmed}
include: [methods/thermal/common]
inputs:
  geometric_altitude:
    title: {en: Geometric altitude, ru: Геометрическая высота}
    symbol: h
    unit: m
    range: [-610, 86000]
    default:
      value: 0
      why: {en: "no altitude or pressure was given, so sea level is taken", ru: "высота и давление не заданы, принят уровень моря"}
  atmosphere:
    title: {en: Model of the atmosphere, ru: Модель атмосферы}
    choices:
      standard: {en: US Standard Atmosphere 1976, ru: Стандартная атмосфера США 1976 года}
      isothermal: {en: The isothermal barometric formula, ru: Изотермическая барометрическая формула}
    default:
      value: standard
      why: {en: it needs no temperature for the column of air, ru: ей не нужна температура столба воздуха}
  atmosphere_temperature:
    title: {en: Temperature of the isothermal column of air, ru: Температура изотермического столба воздуха}
    symbol: t
    unit: degC
    possible: [-273, null]
    source: {ref: kravchenko-2013, at: eq. 1, grade: primary}
    note:
      en: The paper does not state it. At 20 km the formula gives 4.3 kPa with 217 K and 10.4 kPa with 300 K.
      ru: В статье она не указана. На высоте 20 км формула даёт 4,3 кПа при 217 К и 10,4 кПа при 300 К.
constants:
  earth_radius: {value: 6356766, unit: m, symbol: r_0, title: {en: Radius of the Earth, ru: Радиус Земли}}
tables:
  layer:
    title: {en: Layers of the standard atmosphere, ru: Слои стандартной атмосферы}
    source: {ref: fluids-atmosphere, at: "H_std, T_std, T_grad, P_std", grade: single}
    by: geopotential_altitude
    columns:
      base_altitude: {symbol: H_b, unit: m}
      base_temperature: {symbol: T_b, unit: K}
      gradient: {symbol: Γ, unit: K/m}
      base_pressure: {symbol: P_b, unit: Pa}
    rows:
      H < 11000: [0, 288.15, -0.0065, 101325]
      11000 <= H < 20000: [11000, 216.65, 0, 22632.064]
      20000 <= H < 32000: [20000, 216.65, 0.001, 5474.889]
      32000 <= H < 47000: [32000, 228.65, 0.0028, 868.0187]
      47000 <= H < 51000: [47000, 270.65, 0, 110.9063]
      51000 <= H < 71000: [51000, 270.65, -0.0028, 66.93887]
      H >= 71000: [71000, 214.65, -0.002, 3.956420]
formulas:
  geopotential_altitude:
    title: {en: Geopotential altitude, ru: Геопотенциальная высота}
    symbol: H
    unit: m
    expr: earth_radius * geometric_altitude / (earth_radius + geometric_altitude)
  standard_temperature:
    title: {en: Temperature of the standard atmosphere, ru: Температура стандартной атмосферы}
    symbol: T
    unit: K
    expr: base_temperature + gradient * (geopotential_altitude - base_altitude)
  standard_pressure:
    title: {en: Pressure of the standard atmosphere, ru: Давление стандартной атмосферы}
    unit: Pa
    expr: >-
      base_pressure * exp(-gravity * molar_mass * (geopotential_altitude - base_altitude) / (gas_constant * base_temperature))
      if gradient == 0 else
      base_pressure * (base_temperature / standard_temperature)**(gravity * molar_mass / (gas_constant * gradient))
  isothermal_pressure:
    title: {en: Pressure by the barometric formula, ru: Давление по барометрической формуле}
    unit: Pa
    source: {ref: kravchenko-2013, at: eq. 1, grade: primary}
    expr: sea_level_pressure * exp(-molar_mass * gravity * geometric_altitude / (gas_constant * (atmosphere_temperature + 273.15)))
  pressure:
    title: {en: Air pressure, ru: Давление воздуха}
    symbol: P_h
    unit: Pa
    output: true
    expr: standard_pressure if atmosphere == "standard" else isothermal_pressure
examples:
  - given: {geometric_altitude: 5000}
    expect: {pressure: 54048.3, standard_temperature: 255.676}
    source: &run {ref: fluids-atmosphere,
             at: {en: output of ATMOSPHERE_1976, ru: результат ATMOSPHERE_1976}, grade: single}
  - {given: {geometric_altitude: 11000}, expect: {pressure: 22700.0}, source: *run}
  - {given: {geometric_altitude: 20000}, expect: {pressure: 5529.3, standard_temperature: 216.650}, source: *run}
  - {given: {geometric_altitude: 30000}, expect: {pressure: 1197.03}, source: *run}
  - {given: {geometric_altitude: 40000}, expect: {pressure: 287.14}, source: *run}
  - {given: {geometric_altitude: 50000}, expect: {pressure: 79.779}, source: *run}
  - {given: {geometric_altitude: 60000}, expect: {pressure: 21.959}, source: *run}
  - {given: {geometric_altitude: 80000}, expect: {pressure: 1.0525}, source: *run}
  - given: {geometric_altitude: 20000, atmosphere: isothermal, atmosphere_temperature: 300 K}
    expect: {pressure: 10389}
    source: {cite: 101325 × exp(−28.9644 × 9.80665 × 20000 / (8314.32 × 300)), grade: inferred}
    calculated: true
