format: 1
title: {en: "Diodes, microwave and RF", ru: Диоды СВЧ и радиочастотные}
aliases: [mil217f/6.2]
class: diode
source: {ref: mil217f-n2, at: section 6.2, grade: confirmed}
include: [mil217f/common/high-frequency]
applies_to:
  - {when: {kind: varactor}, set: {diode_type: varactor}, priority: 20, substitute: {origin: domestic}}
  - {when: {kind: microwave}, priority: 20, substitute: {origin: domestic}}
inputs:
  diode_type:
    title: {en: Kind of diode, ru: Вид диода}
    type: choice
    default: {value: schottky, plausible: [pin, varactor], why: {en: the commonest microwave diode, ru: самый распространённый диод СВЧ}}
  quality:
    title: {en: Quality level, ru: Уровень качества}
    choices: [JANTXV, JANTX, JAN, lower, plastic, commercial]
    condition: true
    plausible: []
    default: {value: commercial, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {non-mil: commercial}
  varactor_use:
    title: {en: Use of the varactor, ru: Применение варактора}
    type: choice
    plausible: []
    default: {value: voltage-control, why: {en: the most common case, ru: самый распространённый случай}}
  rated_power: {range: [0, 3000], plausible: [], default: {value: 10, why: {en: a low-power diode, ru: маломощный диод}}}
tables:
  diode_constants:
    by: diode_type
    columns:
      lambda_b: {title: {en: Base failure rate, ru: Базовая интенсивность отказов}, symbol: λ_b, unit: 1e-6/h}
      K: {title: {en: Temperature constant, ru: Температурная постоянная}, symbol: K}
    rows:
      impatt:
        value: [0.22, 5260]
        label: {en: "Silicon IMPATT, ≤ 35 GHz", ru: "Кремниевый лавинно-пролётный, ≤ 35 ГГц"}
      gunn: {value: [0.18, 2100], label: {en: "Gunn, bulk effect", ru: "Диод Ганна, на объёмном эффекте"}}
      tunnel-or-back:
        value: [0.0023, 2100]
        label:
          en: Tunnel and back diodes, including mixers and detectors
          ru: Туннельные и обращённые, включая смесительные и детекторные
      pin: {value: [0.0081, 2100], label: {en: PIN, ru: PIN}}
      schottky:
        value: [0.027, 2100]
        label:
          en: Schottky barrier and point contact, 200 MHz to 35 GHz
          ru: С барьером Шоттки и точечные, от 200 МГц до 35 ГГц
      varactor:
        value: [0.0025, 2100]
        label: {en: Varactor and step recovery, ru: Варактор или диод с накоплением заряда}
  pi_A:
    title: {en: Application factor, ru: Коэффициент применения}
    symbol: π_A
    by: [diode_type, varactor_use]
    rows:
      varactor:
        voltage-control: {value: 0.50, label: {en: "Varactor, voltage control", ru: "Варактор, управление напряжением"}}
        multiplier: {value: 2.5, label: {en: "Varactor, multiplier", ru: "Варактор, умножитель"}}
        other: {value: 1.0, label: {en: Any other use, ru: Прочее применение}}
      otherwise: 1.0
  pi_R:
    title: {en: Rating factor, ru: Коэффициент номинала}
    symbol: π_R
    by: [diode_type, rated_power]
    rows: {pin: {P <= 10: 0.5, P > 10: = 0.326 * ln(rated_power) - 0.25}, otherwise: 1}
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    note:
      en: The handbook has no level named commercial; it stands for the lowest level that the diode has.
      ru: Уровня commercial в справочнике нет; он означает низший уровень, который есть у этого диода.
    by: [diode_type, quality]
    rows:
      schottky: {JANTXV: 0.50, JANTX: 1.0, JAN: 1.8, lower: 2.5, plastic: null, commercial: 2.5}
      otherwise: {JANTXV: 0.50, JANTX: 1.0, JAN: 5.0, lower: 25, plastic: 50, commercial: 50}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: devices_in_package * lambda_b * pi_T * pi_A * pi_R * pi_Q * pi_E
missing:
  - en: No quality factor for Schottky diodes in plastic.
    ru: Нет коэффициента качества для диодов Шоттки в пластмассе.
examples:
  - given: {diode_type: pin, rated_power: 1000}
    expect: {pi_R: 2.0}
    source: {ref: mil217f-n2, at: section 6.2, grade: confirmed}
  - given: {diode_type: varactor, varactor_use: multiplier, junction_temperature: 126, quality: JANTXV, environment: GF}
    expect: {failure_rate: 0.0372035}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 6.2, grade: single}
