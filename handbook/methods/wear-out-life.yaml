format: 1
title: {en: Minimum and mean life from the γ-percent life, ru: Минимальная наработка и средний ресурс по гамма-процентному ресурсу}
source: {ref: zhadnov-2013, at: eq. 2, grade: primary}
include: [methods/wear-out-law]
formulas:
  min_life:
    title: {en: Minimum operating life, ru: Минимальная наработка}
    symbol: T_м.н
    unit: h
    output: true
    expr: min_share / gamma_share * gamma_life
  mean_life:
    title: {en: Mean life, ru: Средний ресурс}
    symbol: T_р.ср
    unit: h
    output: true
    expr: gamma_life / gamma_share
    source: {ref: zhadnov-2013, at: eq. 3, grade: primary}
  gamma_service_years:
    title: {en: "γ-percent service life, years", ru: "Гамма-процентный срок службы, лет"}
    symbol: T_сл.γ
    output: true
    expr: gamma_life / 8760
    source: {ref: zhadnov-2013, at: the text below eq. 3, grade: primary}
  mean_service_years:
    title: {en: "Mean service life, years", ru: "Средний срок службы, лет"}
    symbol: T_сл.ср
    output: true
    expr: gamma_service_years / gamma_share
    source: {ref: zhadnov-2013, at: the text below eq. 3, grade: primary}
notices:
  - en: "A minimum life cannot be had from the failure rate: the paper rejects T = 0.001/λ (its eq. 16)."
    ru: "Минимальную наработку нельзя получить из интенсивности отказов: формула T = 0,001/λ (16) в статье отвергнута."
examples:
  - given: {gamma_life: 1000000, gamma: 0.95}
    expect: {min_life: 712180, mean_life: 1327542, gamma_service_years: 114.155}
    source: {cite: {en: χ(0.999) = 3.090232 and χ(0.95) = 1.644854,
                    ru: χ(0.999) = 3.090232 и χ(0.95) = 1.644854}, grade: inferred}
    calculated: true
  - given: {gamma_life: 1000000, gamma: 0.9}
    expect: {min_life: 664133}
    source: {cite: "χ(0.9) = 1.281552", grade: inferred}
    calculated: true
