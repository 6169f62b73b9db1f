# The handbook holds only within a part's ratings, also where its model has no factor for the stress.
# A model says so with `require: not known(overload)`.
format: 1
abstract: true
title: {en: The ratings of a part as limits of its model, ru: Номиналы изделия как границы применения модели}
source: {ref: lambdabook, grade: assumed}
include: [common/conditions, common/stresses]
inputs:
  rated_temperature:
    title: {en: Rated temperature, ru: Максимальная рабочая температура}
    unit: degC
    possible: [-273, null]
tables:
  overload:
    title: {en: Overload, ru: Перегрузка}
    note:
      en: A part within its ratings has none, so a value that was only checked does not count as used for the rate.
      ru: В пределах номиналов её нет, поэтому только проверенное значение не считается учтённым в интенсивности отказов.
    by: largest_share
    rows: {s <= 1: null, s > 1: = largest_share}
formulas:
  current_share:
    title: {en: Working over rated current, ru: Отношение рабочего тока к номинальному}
    expr: working_current / given(rated_current)
    require:
      - that: working_current <= given(rated_current)
        message: {en: the current exceeds the rated one, ru: ток больше номинального}
  power_share:
    title: {en: Dissipated over rated power, ru: Отношение рассеиваемой мощности к номинальной}
    expr: dissipation / given(rated_power)
    require:
      - that: round(dissipation, 9) <= given(rated_power)
        message: {en: the dissipation exceeds the rated power, ru: рассеиваемая мощность больше номинальной}
  working_voltage:
    title: {en: Working voltage, ru: Рабочее напряжение}
    unit: V
    expr: rms_voltage if known(ac_voltage) else dc_voltage
  voltage_share:
    title: {en: Working over rated voltage, ru: Отношение рабочего напряжения к номинальному}
    expr: working_voltage / given(rated_voltage)
    require:
      - that: round(working_voltage, 9) <= given(rated_voltage)
        message: {en: the voltage exceeds the rated one, ru: напряжение больше номинального}
  largest_share:
    title: {en: Largest ratio of a stress to its rating, ru: Наибольшее отношение нагрузки к номиналу}
    expr: >-
      round(max(
      given(load) if known(given(load)) else 0,
      current_share if known(current_share) else 0,
      power_share if known(power_share) else 0,
      voltage_share if known(voltage_share) else 0
      ), 6)
    require:
      - that: not known(given(rated_temperature)) or temperature <= given(rated_temperature)
        message: {en: the part is hotter than its rating, ru: температура изделия выше максимальной рабочей}
