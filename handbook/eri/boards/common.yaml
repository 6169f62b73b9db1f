format: 1
abstract: true
title: {en: "Boards and joints: environment and acceptance", ru: "Платы и соединения: условия эксплуатации и приёмка"}
source: {ref: eri-board-program, at: mern_db.sql, grade: single}
include: [eri/common]
notices:
  - en: "For boards and joints only the base rates are confirmed; the other factors come from a program that names no handbook."
    ru: "Для плат и соединений подтверждены только базовые интенсивности; прочие коэффициенты взяты из программы, не называющей справочник."
inputs:
  civil_conditions:
    title: {en: Class of civil operating conditions, ru: Класс условий эксплуатации гражданской аппаратуры}
    note:
      en: These are not the equipment groups of ГОСТ РВ 20.39.304.
      ru: Это не группы аппаратуры по ГОСТ РВ 20.39.304.
    choices:
      controlled: {en: "fixed, in laboratories, dwellings or climate-controlled rooms", ru: "З р: стационарная, в лабораториях, жилых помещениях или с регулируемым климатом"}
      industrial: {en: "fixed, in irregularly heated, industrial or underground rooms", ru: "З чр: стационарная, в нерегулярно отапливаемых, производственных или подземных помещениях"}
      sheltered: {en: "fixed, under a shelter or unheated", ru: "З ов: стационарная, под навесом или без отопления"}
      portable: {en: "portable, used while stationary indoors", ru: "З пн: переносная, работает на месте в помещении"}
      mobile: {en: "mobile, used in rooms, vehicle bodies, tents or outdoors", ru: "З м: подвижная, работает в помещениях, кузовах, палатках или на воздухе"}
      vehicle: {en: "mobile, on rail or road vehicles", ru: "З мд: на железнодорожном или автомобильном транспорте"}
      aircraft: {en: crewed compartments of cargo and passenger aircraft, ru: "Б ск: обитаемые отсеки грузовых и пассажирских самолётов"}
    aliases: {З р: controlled, З чр: industrial, З ов: sheltered, З пн: portable, З м: mobile, З мд: vehicle, Б ск: aircraft}
  K_e:
    title: {en: Environment factor, ru: Коэффициент эксплуатации}
    symbol: К_э
    stress: true
    possible: [0, 1000]
    default:
      - if_given: civil_conditions
        expr: civil_K_e
        assumed: false
        why: {en: from the class of conditions, ru: по классу условий эксплуатации}
      - when: equipment_group == "1.1"
        value: 1
        why:
          en: the neutral value, which every known Кэ table has for group 1.1
          ru: нейтральное значение, которое все известные таблицы Кэ дают для группы 1.1
tables:
  civil_K_e:
    title: {en: Кэ by class of civil conditions, ru: Кэ по классу условий эксплуатации}
    by: civil_conditions
    rows: {controlled: 1.0, industrial: 1.2, sheltered: 1.7, portable: 2.0, mobile: 3.0, vehicle: 4.0, aircraft: 5.0}
  K_pr:
    title: {en: Acceptance factor, ru: Коэффициент приёмки}
    note:
      en: The source keeps these in an integer column, so a fraction would have been lost.
      ru: В источнике эти значения хранятся в целочисленном столбце, так что дробная часть была бы потеряна.
    symbol: К_пр
    by: acceptance
    rows: {1: 5, 3: 3, "5, 7, 9": 1}
missing:
  - en: Кэ by equipment group. Outside group 1.1, give K_e or civil_conditions.
    ru: Кэ по группам аппаратуры. Вне группы 1.1 задайте K_e или civil_conditions.
  - {en: The chapter itself and the storage model., ru: Сама глава и модель хранения.}
