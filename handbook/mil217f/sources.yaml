format: 1
sources:
  perdura:
    title: {en: Results of the program Perdura 0.8.3, ru: Результаты программы Perdura 0.8.3}
    url: https://github.com/djtroyal/perdura-reliability/tree/fa1db9bfdc13
    note:
      en: Used for examples only. Where its reading of the handbook is disputed (D1 to D5, D12, D15) it was run with
        equivalent inputs, so such an example tests the decision and is no evidence for it.
      ru: Используется только для примеров. Там, где её прочтение справочника спорно (D1–D5, D12, D15), она
        запускалась с эквивалентными исходными данными, поэтому такой пример проверяет принятое решение, но не
        доказывает его.
