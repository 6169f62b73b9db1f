# To use the book's own values, write a file with `amends: eri/acceptance` and its rows of K_pr_other:
# one value for a level, or one for each chapter.
format: 1
abstract: true
title: {en: "Кпр for приемка 1, 3 and 7", ru: "Кпр для приёмок 1, 3 и 7"}
source:
  ref: eri-board-program
  at: mern_db.sql
  grade: assumed
  note:
    en: The only set that was found. It is printed for boards, and stands in for every other class.
    ru: Единственный найденный набор. Он напечатан для плат и применяется ко всем остальным классам.
tables:
  K_pr_other:
    title: {en: Acceptance factor for the levels that the chapter lacks, ru: "Коэффициент приёмки для уровней, которых нет в главе"}
    symbol: К_пр.доп
    note:
      en: The chapters are resistors, capacitors, circuits, diodes, thyristors, transistors, leds, chokes and
        connectors.
      ru: "Разделы: резисторы, конденсаторы, микросхемы, диоды, тиристоры, транзисторы, светодиоды, дроссели и
        соединители."
    by: [acceptance, chapter]
    rows:
      1:
        value: 5
        stand_in: &why
          en: >-
            Кпр for приемка 1, 3 and 7 is not the book's, which was not found: the values for printed boards
            (5, 3 and 1) are assumed
          ru: >-
            Кпр для приёмок 1, 3 и 7 взят не из справочника (там он не найден): приняты значения для печатных плат
            (5, 3 и 1)
      3: {value: 3, stand_in: *why}
      7: {value: 1, stand_in: *why}
      9:
        value: 1
        stand_in:
          en: the book gives this group no Кпр for приемка 9, so it gets no credit over приемка 5
          ru: для этой группы в справочнике нет Кпр приёмки 9, поэтому принято значение приёмки 5
missing:
  - en: "The book's Кпр for приемка 1, 3 and 7, in every class. The values printed for boards stand in."
    ru: "Кпр справочника для приёмок 1, 3 и 7 во всех классах. Взамен приняты значения для печатных плат."
