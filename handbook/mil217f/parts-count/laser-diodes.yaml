format: 1
title: {en: "Parts count: laser diodes", ru: "Метод подсчёта элементов: лазерные диоды"}
aliases: [mil217f/A/laser-diodes]
class: laser
source: {ref: mil217f-n2, at: appendix A, grade: confirmed}
include: [mil217f/parts-count/common]
applies_to:
  - {when: {method: parts-count}, set: {generic_part: laser-diode-ingaasp}, priority: 200}
inputs:
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: uncoated, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: uncoated, lower: uncoated, non-mil: uncoated}
tables:
  lambda_g:
    title: {en: Generic failure rate, ru: Обобщённая интенсивность отказов}
    symbol: λ_g
    unit: 1e-6/h
    by: [generic_part, environment]
    across: [GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL]
    rows:
      laser-diode-algaas:
        value: [5.1, 16, 78, 39, 120, 58, 86, 86, 110, 240, 2.6, 87, 350, 3600]
        label:
          en: Laser diode, GaAs/AlGaAs; TJ at most 75 °C, 0.5 A, pulsed, duty 0.6, Pr/Ps 0.5
          ru: Лазерный диод, GaAs/AlGaAs; переход не выше 75 °C, 0,5 А, импульсный, заполнение 0,6, Pr/Ps 0.5
        source: {ref: mil217f-n2, at: "appendix A, after a reading of Notice 1 and Reliafy", grade: confirmed}
      laser-diode-ingaasp:
        value: [9.0, 28, 135, 69, 200, 100, 150, 150, 200, 400, 4.5, 150, 600, 6200]
        label:
          en: Laser diode, InGaAs/InGaAsP; TJ at most 75 °C, 0.5 A, pulsed, duty 0.6, Pr/Ps 0.5
          ru: Лазерный диод, InGaAs/InGaAsP; переход не выше 75 °C, 0,5 А, импульсный, заполнение 0,6, Pr/Ps 0.5
        source: {ref: mil217f-n2, at: "appendix A, after a reading of Notice 1 and Reliafy", grade: confirmed}
        errata:
          - id: D17
            printed: {en: 400 in ARW; the model gives 434, ru: 400 в ARW; по модели 434}
            used: {en: as printed, ru: как напечатано}
            evidence:
              en: The printed row is kept although the part stress model gives a slightly different value.
              ru: Напечатанная строка сохранена, хотя полная модель даёт несколько иное значение.
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows:
      hermetic: {value: 1.0, label: {en: Hermetic package, ru: Герметичный корпус}}
      facet-coated:
        value: 1.0
        label: {en: "Nonhermetic, with facet coating", ru: "Негерметичный, с покрытием граней"}
      uncoated:
        value: 3.3
        label: {en: "Nonhermetic, without facet coating", ru: "Негерметичный, без покрытия граней"}
missing:
  - en: No generic rates for other lasers or for tubes; they keep their part stress models.
    ru: Нет обобщённых значений для других лазеров и электровакуумных приборов; для них остаются полные модели.
examples:
  - given: {generic_part: laser-diode-algaas, environment: GF, quality: uncoated}
    expect: {failure_rate: 52.8}
    source: {cite: 16 × 3.3, grade: inferred}
    calculated: true
