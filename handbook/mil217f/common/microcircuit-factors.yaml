format: 1
abstract: true
title:
  en: Environment, quality and learning factors of microcircuits
  ru: Коэффициенты условий, качества и освоенности микросхем
source: {ref: mil217f-n2, at: section 5.10, grade: confirmed}
include: [common/conditions]
inputs:
  quality:
    title: {en: Quality level, ru: Уровень качества}
    type: choice
    condition: true
    plausible: []
    default: {value: commercial, why: {en: a commercial part, ru: изделие коммерческого исполнения}}
    aliases: {lower: commercial, non-mil: commercial}
  screening_points:
    title: {en: Points for the screens performed, ru: Баллы за выполненные отбраковочные испытания}
    note:
      en: "Add up the groups performed (test methods of MIL-STD-883). 1: temperature cycling (1010) and constant
        acceleration (2001), with final electricals at temperature extremes (5004 or 5008), seal test (1014) and
        external visual (2009), 50. 2: the same with only one of 1010 and 2001, 37. 3: burn-in (1015) with electricals
        before and after, 30 at level B or 36 at level S. 4: particle impact noise (2020), 11. 5: final electricals at
        temperature extremes, without groups 1 to 3, 11. 6: internal visual (2010 or 2017), 7. 7: seal test, without
        groups 1 and 2, 7. 8: radiography (2012), 7. 9: external visual, without groups 1 and 2, 7. 10: wafer
        acceptance (5007 or 5013), 1. 11: non-destructive bond pull (2023), 1."
      ru: "Сложите баллы выполненных групп испытаний (методы по MIL-STD-883). 1: термоциклирование (1010) и линейное
        ускорение (2001) с итоговым электрическим контролем при крайних температурах (5004 или 5008), проверкой
        герметичности (1014) и внешним осмотром (2009) — 50. 2: то же только с одним из методов 1010 и 2001 — 37. 3:
        электротермотренировка (1015) с электрическим контролем до и после — 30 для уровня B или 36 для уровня S. 4:
        контроль свободных частиц по шуму (2020) — 11. 5: итоговый электрический контроль при крайних температурах без
        групп 1–3 — 11. 6: внутренний визуальный контроль (2010 или 2017) — 7. 7: проверка герметичности без групп 1 и
        2 — 7. 8: рентгеновский контроль (2012) — 7. 9: внешний осмотр без групп 1 и 2 — 7. 10: приёмка пластин (5007
        или 5013) — 1. 11: неразрушающий контроль прочности соединений выводов (2023) — 1."
    possible: [1, null]
    source: {ref: mil217f-n2, at: section 5.10, grade: single}
    condition: true
  production_years:
    title: {en: Years that the generic type has been in production, ru: Сколько лет выпускается данный тип}
    symbol: Y
    possible: [0, null]
    plausible: []
    default: {value: 2, why: {en: a type in production for two years or more, ru: тип выпускается два года и более}}
tables:
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 0.50, GF: 2.0, GM: 4.0, NS: 4.0, NU: 6.0, AIC: 4.0, AIF: 5.0,
           AUC: 5.0, AUF: 8.0, ARW: 8.0, SF: 0.50, MF: 5.0, ML: 12, CL: 220}
  pi_Q:
    title: {en: Quality factor, ru: Коэффициент качества}
    symbol: π_Q
    by: quality
    rows:
      S: {value: 0.25, label: {en: Class S, ru: Класс S}}
      B: {value: 1.0, label: {en: Class B, ru: Класс B}}
      B-1: {value: 2.0, label: {en: Class B-1, ru: Класс B-1}}
      commercial:
        value: 10
        label: {en: Other commercial or unknown screening, ru: Коммерческие или с неизвестной отбраковкой}
      custom:
        value: = 2 + 87 / screening_points
        label: {en: Custom screening programme, ru: Особая программа отбраковки}
  pi_L:
    title: {en: Learning factor, ru: Коэффициент освоенности производства}
    symbol: π_L
    by: production_years
    rows:
      Y <= 0.1: 2.0
      0.1 < Y < 2: = 0.01 * exp(5.35 - 0.35 * production_years)
      Y >= 2: 1.0
