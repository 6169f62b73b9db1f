format: 1
title: {en: "Parts count: boards", ru: "Метод подсчёта элементов: платы"}
aliases: [mil217f/A/boards]
class: board
source: {ref: mil217f-n2, at: appendix A, grade: confirmed}
include: [mil217f/parts-count/common]
applies_to:
  - {when: {method: parts-count}, set: {generic_part: board-through-hole}, priority: 200}
  - {when: {method: parts-count, mounting: smd}, set: {generic_part: board-surface-mount}, priority: 210}
inputs:
  quality:
    title: {en: Quality level, ru: Уровень качества}
    choices: [mil-spec, non-mil]
    aliases: {commercial: non-mil, lower: non-mil}
    condition: true
    plausible: []
    default: {value: non-mil, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
tables:
  lambda_g:
    title: {en: Generic failure rate, ru: Обобщённая интенсивность отказов}
    symbol: λ_g
    unit: 1e-6/h
    by: [generic_part, environment]
    across: [GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL]
    rows:
      board-through-hole:
        value: [0.022, 0.045, 0.16, 0.11, 0.29, 0.11, 0.18, 0.36, 0.62, 0.42, 0.011, 0.22, 0.60, 11]
        label:
          en: 1000 wave-soldered joints, 3 planes, none by hand
          ru: 1000 соединений пайкой волной, 3 слоя, без ручной пайки
        source: {ref: mil217f-n2, at: "appendix A, after Reliafy", grade: single}
      board-surface-mount:
        value: [0.0025, 0.37, 1.8, 1.8, 42, 6.1, 6.1, 35, 35, 6.1, 0.0025, 0.11, 0.11, 0.11]
        label: {en: The design of the worked example in section 16.2, ru: Конструкция из примера раздела 16.2}
        source: {ref: mil217f-n2, at: "appendix A, after Perdura and Reliafy", grade: inferred}
        errata:
          - id: D17
            printed: {en: 11 in MF (Reliafy), ru: 11 в MF (Reliafy)}
            used: {en: 0.11 (Perdura), ru: "0,11 (Perdura)"}
            evidence:
              en: >-
                The model with no temperature swing gives 0.11, as in ML and CL. Section 16.2 has no default swing for
                these three, so all three figures are doubtful.
              ru: >-
                Модель без перепада температуры даёт 0,11, как в ML и CL. В разделе 16.2 для этих трёх условий перепад
                не задан, поэтому все три значения сомнительны.
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: [generic_part, quality]
    rows: {board-through-hole: {mil-spec: 1.0, non-mil: 2.0}, board-surface-mount: 1}
examples:
  - given: {generic_part: board-through-hole, environment: GM, quality: non-mil}
    expect: {failure_rate: 0.320}
    source: {cite: 0.16 × 2.0, grade: inferred}
    calculated: true
