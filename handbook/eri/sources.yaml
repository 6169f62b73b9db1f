format: 1
sources:
  eri-ic-spreadsheet:
    title:
      en: «Интегральные микросхемы.xlsx», a copy of tables 4–10 of the chapter on integrated circuits
      ru: «Интегральные микросхемы.xlsx», копия таблиц 4–10 раздела об интегральных микросхемах
    edition: A
    url: https://github.com/Dashuta-00/ReliabilityApp/tree/280ec269ddf957a2d634a89eb86dc4c813d6b4a5
    note:
      en: It names no handbook. It is kept beside the resistor and capacitor chapters and laid out as they are, so it
        is taken to be set A.
      ru: Справочник не назван. Файл хранится рядом с разделами о резисторах и конденсаторах и оформлен так же,
        поэтому отнесён к набору A.
  eri-board-program:
    title:
      en: Model and tables of the program Bond4webster/PCBreliabilityMERN
      ru: Модель и таблицы программы Bond4webster/PCBreliabilityMERN
    url: https://github.com/Bond4webster/PCBreliabilityMERN/tree/5baa70463ec9fd43e553fcd4eb8316843897119d
    note:
      en: It names no handbook. Its three base rates are those of set B.
      ru: Справочник не назван. Три базовые интенсивности совпадают с набором B.
  eri-student-calculation:
    title:
      en: «Разработка и обеспечение надежности систем автоматического управления», appendix with a reliability
        calculation
      ru: «Разработка и обеспечение надежности систем автоматического управления», приложение с расчётом надёжности
    url: https://ukrbukva.net/page,35,75667-Razrabotka-i-obespechenie-nadezhnosti-sistem-avtomaticheskogo-upravleniya.html
    note:
      en: A machine-translated student work. It uses the symbols of «Надежность ЭРИ» but names no handbook or edition.
      ru: Студенческая работа в машинном переводе. Обозначения взяты из «Надежности ЭРИ», но ни справочник, ни издание
        не названы.
  eri-designations:
    title:
      en: Notes on ГОСТ Р 71055-2023 in billydos/components-catalog, and a summary of the naming of circuits at
        finmarket.forekc.ru
      ru: Заметки о ГОСТ Р 71055-2023 в billydos/components-catalog и обзор обозначений микросхем на
        finmarket.forekc.ru
    url: https://github.com/billydos/components-catalog/tree/2eab76a52051
    note: {en: The standards themselves were not read., ru: Сами стандарты не прочитаны.}
