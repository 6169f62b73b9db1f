format: 1
abstract: true
title: {en: What the resistor and capacitor chapters share, ru: Общее для глав «Резисторы» и «Конденсаторы»}
source: {ref: lambdabook, grade: inferred}
include: [eri/common, eri/storage]
inputs:
  type:
    variants:
      - {pattern: '^([^-]+-\d+)\D.*', to: '\1'}   # К53-18В to К53-18
  load: {range: [0.1, 1], below: clamp}
tables:
  type_rate:
    title: {en: Base failure rate of the type, ru: Базовая интенсивность отказов типа}
    symbol: λ_б
    unit: 1e-6/h
    by: [edition, part_group]
    rows:
      A:
        value: = type_rate_A
        source: {cite: "«Надежность ЭРИ», главы «Резисторы» и «Конденсаторы»", at: the type tables, grade: primary}
      B:
        value: = type_rate_B if known(type_rate_B) else type_rate_A
        label: {en: "set A where set B has no rate for the type", ru: "набор A, если в наборе B нет значения для типа"}
        source: {ref: lambdabook, grade: assumed}
      C:
        polystyrene, fluoroplastic, polyester, polyester-high-voltage, combined, combined-high-voltage, combined-pulse, polycarbonate-polypropylene:
          value: = type_rate_A
          label: {en: "set C has no rate for this group or its types, so set A is used", ru: "в наборе C нет данных по этой группе и её типам, взят набор A"}
          source: {ref: lambdabook, grade: assumed}
        otherwise:
          value: null
          label: {en: "set C has no type rates, so its group rate is used", ru: "в наборе C нет данных по типам, взято значение группы"}
  type_rate_A:
    title: {en: "Type rate, set A", ru: "Интенсивность отказов типа, набор A"}
    note: {en: A group that lists types replaces this table., ru: Группа со своими типами заменяет эту таблицу.}
    unit: 1e-6/h
    by: type
    rows: {otherwise: null}
  type_rate_B:
    title: {en: "Type rate, set B", ru: "Интенсивность отказов типа, набор B"}
    note: {en: A group that lists types replaces this table., ru: Группа со своими типами заменяет эту таблицу.}
    unit: 1e-6/h
    by: type
    rows: {otherwise: null}
formulas:
  regime_load:
    title: {en: "Load that selects a regime of life: the given one, or else the rated", ru: "Нагрузка для выбора режима по наработке: заданная, иначе номинальная"}
    symbol: s_реж
    expr: given(load) if known(given(load)) else 1
  min_life:
    title: {en: Minimum operating time, ru: Минимальная наработка}
    note:
      en: The rated figure, unless the temperature and load that were given fall within another printed regime.
      ru: Значение для всех режимов по ТУ, если заданные температура и нагрузка не попадают в другой напечатанный режим.
    symbol: Т_н.м
    unit: kh
    output: true
    expr: regime_min_life if known(regime_min_life) else rated_min_life
    require:
      - that: known(regime_min_life) or not known(life_temperature) or temperature <= life_temperature
        message: {en: the book gives this type no minimum life at this temperature, ru: для этой температуры минимальная наработка типа не приведена}
  gamma_life:
    title: {en: γ-percent life, ru: Гамма-процентный ресурс}
    symbol: Т_рγ
    unit: kh
    output: true
    expr: regime_gamma_life if known(regime_gamma_life) else rated_gamma_life
    require:
      - that: known(regime_gamma_life) or not known(life_temperature) or temperature <= life_temperature
        message: {en: the book gives this type no γ-percent life at this temperature, ru: для этой температуры ресурс типа не приведён}
  gamma:
    title: {en: γ of the γ-percent life, ru: γ для гамма-процентного ресурса}
    symbol: γ
    output: true
    expr: usual_gamma if known(regime_gamma_life) else rated_gamma
