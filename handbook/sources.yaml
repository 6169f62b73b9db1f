# Sources cited by more than one chapter. A chapter's own are in its sources.yaml.
format: 1
sources:
  eri-resistors:
    title: «Надежность ЭРИ» (22 ЦНИИИ МО), глава «Резисторы», с. 249–275
    edition: A
    url: https://github.com/Dashuta-00/ReliabilityApp/tree/280ec269ddf957a2d634a89eb86dc4c813d6b4a5
    note:
      en: The chapter itself. No year appears on its pages.
      ru: Сам раздел справочника. Год на его страницах не указан.
  eri-capacitors:
    title: «Надежность ЭРИ» (22 ЦНИИИ МО), глава «Конденсаторы», с. 276–308
    edition: A
    url: https://github.com/Dashuta-00/ReliabilityApp/tree/280ec269ddf957a2d634a89eb86dc4c813d6b4a5
    note:
      en: The chapter itself. No year appears on its pages.
      ru: Сам раздел справочника. Год на его страницах не указан.
  eri-set-b:
    title:
      en: Coefficient tables of the program Ksairus22/reliability_optimization
      ru: Таблицы коэффициентов программы Ksairus22/reliability_optimization
    edition: B
    url: https://github.com/Ksairus22/reliability_optimization/tree/4070f98be47771a2228888d4ddaaa7fae1c7ffa5
    note:
      en: It names no handbook; its groups, symbols and constants are those of «Надежность ЭРИ».
      ru: Справочник не назван; группы, обозначения и постоянные те же, что в «Надежности ЭРИ».
  eri-set-b-sql:
    title:
      en: Coefficient tables of the program max41479/reliability
      ru: Таблицы коэффициентов программы max41479/reliability
    edition: B
    url: https://github.com/max41479/reliability/tree/02861ec4d5f8f0ef134cf58138059e053c33ce0a
    note:
      en: It names no handbook and has visible typing errors; its type rates match set B.
      ru: Справочник не назван, есть явные опечатки; интенсивности типов совпадают с набором B.
  eri-set-c:
    title:
      en: Database of the program AleksandrSimonov/ReliabilityAnalysis
      ru: База данных программы AleksandrSimonov/ReliabilityAnalysis
    edition: C
    url: https://github.com/AleksandrSimonov/ReliabilityAnalysis/tree/d8721c369e436b64ada0159ca7bb8f64fb8a0118
    note:
      en: It names no handbook; it probably follows the 2006 edition of «Надежность ЭРИ».
      ru: Справочник не назван; вероятно, это «Надежность ЭРИ» издания 2006 года.
  lambda1:
    title: {en: The calculator bearmond1/Lambda1, ru: Калькулятор bearmond1/Lambda1}
    url: https://github.com/bearmond1/Lambda1
    note:
      en: It gives no authority for its pairing of equipment groups and environments.
      ru: Основание для соответствия групп аппаратуры и условий эксплуатации в нём не указано.
  mil217f-n2:
    title:
      en: MIL-HDBK-217F Notice 2 (1995), through transcriptions checked against each other
      ru: MIL-HDBK-217F Notice 2 (1995), по копиям, сверенным между собой
    note:
      en: The Notice 2 pages themselves were not read. The transcriptions are those of Perdura 0.8.3, ReliaKit,
        Reliafy, Relisafe, RAMSTK and Safety Lab, with the recognised text of Revision F.
      ru: Сами страницы Notice 2 не прочитаны. Использованы копии из Perdura 0.8.3, ReliaKit, Reliafy, Relisafe,
        RAMSTK и Safety Lab, а также распознанный текст редакции F.
  mil217f-n1:
    title: {en: "MIL-HDBK-217F Notice 1 (1992), page scan", ru: "MIL-HDBK-217F Notice 1 (1992), скан страниц"}
  zhadnov-2013:
    title: >-
      В. В. Жаднов, «Расчетная оценка показателей долговечности электронных средств космических аппаратов и систем»,
      Надежность и качество сложных систем, 2013, № 2, с. 65–73
  belova-2023:
    title: >-
      Л. И. Белова, «Подход к определению срока сохраняемости электрорадиоизделий бортовой аппаратуры авиационной
      техники…», 2023
    url: https://doi.org/10.21293/1818-0442-2023-26-3-49-52
  lambdabook:
    title: {en: "lambdabook's own choice or calculation", ru: Собственное допущение или расчёт lambdabook}
