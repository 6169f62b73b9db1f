format: 1
abstract: true
title: {en: "Transistors: what the groups share", ru: "Транзисторы: общее для групп"}
note:
  en: Кф, КS and Кэ are those of bipolar transistors; a group that differs replaces them.
  ru: Кф, КS и Кэ взяты для биполярных транзисторов; группа, где они иные, заменяет их своими.
class: transistor
source: {ref: eri-set-c, at: data.db, grade: confirmed,
         note: {en: Set B agrees for bipolar transistors., ru: Для биполярных транзисторов совпадает с набором B.}}
include: [eri/semiconductors]
inputs:
  load:
    plausible: [0.1, 0.6]
    default:
      - if_given: [dissipation, rated_power, working_current, rated_current]
        expr: max(dissipation / rated_power, working_current / rated_current)
        assumed: false
        binding: true
        why: {en: the larger of the loads by power and by current, ru: большая из нагрузок по мощности и по току}
      - if_given: [dissipation, rated_power]
        expr: dissipation / rated_power
        assumed: false
        binding: true
        why: {en: the dissipation over the rated power, ru: отношение рассеиваемой мощности к номинальной}
      - if_given: [working_current, rated_current]
        expr: working_current / rated_current
        assumed: false
        binding: true
        why: {en: the working current over the rated one, ru: отношение рабочего тока к номинальному}
      - value: 0.3
        why: {en: the highest recommended continuous collector dissipation, ru: наибольшая рекомендуемая длительная нагрузка по мощности на коллекторе}
        source: {ref: zhadnov-2013, at: table 1, grade: assumed,
                 note: {en: "Of the two maxima in a garbled heading, the smaller is read as the continuous one.",
                        ru: Из двух максимумов в искажённом заголовке меньший принят за длительно допустимый.}}
  max_junction_temperature:
    default:
      value: 150
      why: {en: the commonest value among the listed bipolar types, ru: самое частое значение у перечисленных биполярных типов}
  circuit_function:
    title: {en: Function in the circuit, ru: Функциональное назначение}
    choices:
      analogue: {en: analogue signal, ru: аналоговый сигнал}
      switching: {en: switching, ru: переключающий}
      oscillator: {en: oscillator, ru: генераторный}
      low-noise: {en: low-noise, ru: малошумящий}
      high-voltage: {en: high-voltage, ru: высоковольтный}
    aliases: {linear: analogue, аналоговый сигнал: analogue, переключающий: switching, генераторный: oscillator, малошумящий: low-noise, высоковольтный: high-voltage}
    plausible: [switching]
    default: {value: analogue, why: {en: the higher Кф of the two ordinary functions, ru: из двух обычных назначений взято назначение с большим Кф}}
constants:
  chapter: {value: transistors, type: text, title: {en: Chapter, ru: Глава справочника}}
  A: {value: 5.2, symbol: A, source: &regime {ref: eri-set-c, at: data.db, grade: confirmed,
                                      note: {en: Both programs of set B agree.,
                                             ru: Обе программы набора B дают то же.}}}
  N_t: {value: -1162, symbol: N_t, source: *regime}
  T_m: {value: 448, symbol: T_m, source: *regime}
  L: {value: 13.8, symbol: L, source: *regime}
  delta_t: {value: 150, symbol: Δt, source: *regime}
tables:
  K_f:
    title: {en: Function factor, ru: Коэффициент функционального назначения}
    symbol: К_ф
    by: circuit_function
    rows: {analogue: 1.5, switching: 0.7, oscillator: 0.7, low-noise: 15, high-voltage: 1.5}
  K_s:
    title: {en: Voltage factor, ru: Коэффициент нагрузки по напряжению}
    symbol: К_S
    stress: true
    source: {ref: eri-set-b, at: "Models/transistors/functions", grade: confirmed,
             note: {en: "Set C agrees from 0.5 up, but leaves the edges of the bands ambiguous.",
                    ru: "Начиная с 0,5 совпадает с набором C, но границы интервалов в нём неоднозначны."}}
    by: [voltage_ratio, edition]
    rows:
      S < 0.5:
        errata:
          - printed: {en: "0.5 in set B, 0.7 in set C", ru: "0,5 в наборе B и 0,7 в наборе C"}
            used: {en: "0.5 with edition B, otherwise the higher value", ru: "0,5 при edition=B, иначе большее значение"}
            evidence: {en: not resolved; the chapter was not seen, ru: расхождение не разрешено; глава не найдена}
        rows:
          B: {value: 0.5, source: {ref: eri-set-b, at: "Models/transistors/functions", grade: inferred}}
          otherwise: {value: 0.7, source: {ref: eri-set-c, at: data.db, grade: inferred}}
      0.5: 0.7
      0.5 < S <= 0.6: 0.8
      0.6 < S <= 0.7: 1.0
      0.7 < S <= 0.8: 1.5
      0.8 < S <= 0.9: 2.0
      0.9 < S <= 1: 3.0
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    source: {ref: eri-set-c, at: data.db, grade: confirmed,
             note: {en: Set B agrees for bipolar transistors., ru: Для биполярных транзисторов совпадает с набором B.}}
    by: group_column
    rows: {E1: 1, E2: 2, E3: 5, E4: 5, E5: 9, E6: 9, E7: 8, E8: 16, E9: 4, E10: 18, E11: 19, E12: 7, E13: 10, E14: 1}
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    symbol: К_пр
    by: acceptance
    rows: {5: 1, 9: 0.35, "1, 3, 7": = K_pr_other}
formulas:
  failure_rate:
    title: {en: Operating failure rate, ru: Эксплуатационная интенсивность отказов}
    symbol: λ_э
    unit: 1e-6/h
    expr: base_rate * K_p * K_f * K_dn * K_s * K_e * K_pr
    source: {ref: eri-set-b, at: "Models/transistors/functions", grade: inferred,
             note: {en: The source has no Кд.н; set C defines it without values.,
                    ru: В источнике нет Кд.н; в наборе C он определён без значений.}}
