# A model takes its load from these. Each name is a column, an override and a setting.
format: 1
abstract: true
title: {en: Working stresses and ratings, ru: Рабочие и номинальные электрические величины}
source: {ref: mil217f-n2, at: section 10.1, grade: confirmed}
inputs:
  dc_voltage:
    title: {en: Applied DC voltage, ru: Постоянное рабочее напряжение}
    symbol: U_=
    unit: V
    possible: [0, null]
    condition: true
  ac_voltage:
    title: {en: "Applied AC voltage, rms of a sine", ru: "Переменное рабочее напряжение, действующее значение синусоиды"}
    symbol: U_~
    unit: V
    possible: [0, null]
    condition: true
  working_current:
    title: {en: Working current, ru: Рабочий ток}
    symbol: I
    unit: A
    possible: [0, null]
    condition: true
  dissipation:
    title: {en: Dissipated power, ru: Рассеиваемая мощность}
    symbol: P
    unit: W
    possible: [0, null]
    condition: true
  rated_voltage: {title: {en: Rated voltage, ru: Номинальное напряжение}, symbol: U_н, unit: V, possible: [0, null]}
  rated_current: {title: {en: Rated current, ru: Номинальный ток}, symbol: I_н, unit: A, possible: [0, null]}
  rated_power: {title: {en: Rated power, ru: Номинальная мощность}, symbol: P_н, unit: W, possible: [0, null]}
formulas:
  peak_voltage:
    title: {en: Peak working voltage, ru: Пиковое рабочее напряжение}
    symbol: U_пик
    unit: V
    expr: (dc_voltage if known(dc_voltage) else 0) + (sqrt(2) * ac_voltage if known(ac_voltage) else 0)
  rms_voltage:
    title: {en: Effective working voltage, ru: Действующее рабочее напряжение}
    symbol: U
    unit: V
    expr: sqrt((dc_voltage**2 if known(dc_voltage) else 0) + (ac_voltage**2 if known(ac_voltage) else 0))
    source: {cite: {en: The rms value of a constant and a sine together,
                    ru: Действующее значение суммы постоянной и синусоидальной составляющих}, grade: confirmed}
