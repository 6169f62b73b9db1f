format: 1
abstract: true
title: {en: What high-frequency semiconductors share, ru: Общее для высокочастотных полупроводниковых приборов}
source: {ref: mil217f-n2, at: sections 6.2 and 6.6 to 6.9, grade: confirmed}
include: [mil217f/common/semiconductors]
inputs:
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: lower, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {commercial: lower, non-mil: lower}
  matching:
    title: {en: Matching networks, ru: Согласующие цепи}
    type: choice
    plausible: [input-only]
    default:
      value: both
      why: {en: the value behind the parts count rates, ru: "значение, принятое в методе подсчёта элементов"}
      source: {ref: mil217f-n2, at: "appendix A, default parameters", grade: assumed}
tables:
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows:
      JANTXV:
        value: 0.50
        label:
          en: Military, extra testing and visual inspection
          ru: Военного назначения, с дополнительными испытаниями и визуальным контролем
      JANTX:
        value: 1.0
        label: {en: "Military, extra testing", ru: "Военного назначения, с дополнительными испытаниями"}
      JAN: {value: 2.0, label: {en: "Military, basic level", ru: "Военного назначения, базовый уровень"}}
      lower: {value: 5.0, label: {en: "Below JAN, not plastic", ru: "Ниже JAN, не в пластмассе"}}
      plastic: {value: null, label: {en: Plastic encapsulated, ru: В пластмассовом корпусе}}
  pi_M:
    title: {en: Matching network factor, ru: Коэффициент согласования}
    symbol: π_M
    source: {ref: mil217f-n1, at: page 6-15, grade: primary}
    by: matching
    rows:
      both: {value: 1.0, label: {en: Input and output matched, ru: Согласованы вход и выход}}
      input-only: {value: 2.0, label: {en: Input matched, ru: Согласован вход}}
      unmatched: {value: 4.0, label: {en: None, ru: Нет}}
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    source: {ref: mil217f-n1, at: page 6-15, grade: primary}
    errata:
      - id: D9
        printed:
          en: 7.5 for MF in 6.8 (RAMSTK, Relisafe); the low-frequency table in 6.9 (RAMSTK)
          ru: 7,5 для MF в 6.8 (RAMSTK, Relisafe); низкочастотная таблица в 6.9 (RAMSTK)
        used: {en: "9.0 for MF, and this table in both", ru: "9,0 для MF и эта таблица в обоих разделах"}
        evidence: {en: Notice 1 pages 6-15 and 6-16. Settled., ru: Страницы 6-15 и 6-16 Notice 1. Вопрос решён.}
    by: environment
    rows: {GB: 1.0, GF: 2.0, GM: 5.0, NS: 4.0, NU: 11, AIC: 4.0, AIF: 5.0,
           AUC: 7.0, AUF: 12, ARW: 16, SF: 0.50, MF: 9.0, ML: 24, CL: 250}
