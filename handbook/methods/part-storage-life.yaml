format: 1
title: {en: Storage life of a part in a list, ru: Срок сохраняемости изделия из перечня}
source: {ref: belova-2023, at: eq. 7, grade: primary}
include: [methods/storage-life, methods/part-identity]
inputs:
  shelf_temperature:
    default:
      value: 85
      why:
        en: the paper takes a rated shelf life to hold up to 85 °C; check that the part's own does
        ru: в статье срок сохраняемости по ТУ отнесён к температуре до 85 °C; проверьте это по ТУ изделия
      source: {ref: belova-2023, at: the text before table 1, grade: inferred}
  storage_temperature:
    default:
      - if_given: aircraft_class
        expr: limit_temperature
        assumed: false
        why: {en: the limit temperature of the class of aircraft, ru: предельная повышенная температура для группы авиационной техники}
      - expr: shelf_temperature
        why:
          en: neither storage_temperature nor aircraft_class is given, so the rated life is taken as it is
          ru: не заданы ни storage_temperature, ни aircraft_class, поэтому срок взят по ТУ без пересчёта
  storage_group:
    default:
      expr: usual_group
      assumed: false
      why: {en: from the class and kind of the part, ru: по классу и виду изделия}
tables:
  usual_group:
    title: {en: Group for the class and kind, ru: Группа для класса и вида изделия}
    type: text
    source: {ref: lambdabook, grade: assumed,
             note: {en: The kinds matched to the groups of Белова's table 2 by name; digital circuits are taken to be
                      MOS.,
                    ru: Виды сопоставлены с группами таблицы 2 Беловой по названиям; цифровые микросхемы отнесены к
                      МОП.}}
    by: [part_class, part_kind]
    rows:
      ic:
        digital, microprocessor, programmable-logic: digital-mos-ic
        linear: analogue-ic
        sram, dram, rom, prom, eeprom: memory-ic
        otherwise: null
      diode:
        zener, current-regulator: regulator-diode
        microwave: null
        otherwise: diode
      transistor:
        bipolar: bipolar-transistor
        mosfet, jfet: field-effect-transistor
        otherwise: null
      led, photodetector, optocoupler: optoelectronic
      resistor:
        chip, film: film-resistor
        variable-wirewound: variable-wirewound-resistor
        otherwise: null
      capacitor:
        ceramic-chip, ceramic: ceramic-capacitor
        tantalum-chip, tantalum-solid: solid-tantalum-capacitor
        aluminium: aluminium-capacitor
        otherwise: null
      connector: connector
      otherwise: null
formulas:
  temperature: {expr: storage_temperature, unit: degC, symbol: t_2}
  reference_life: {expr: shelf_life, unit: h, symbol: T_1}
  reference_temperature: {expr: shelf_temperature, unit: degC, symbol: t_0}
  storage_life:
    title: {en: Storage life, ru: Срок сохраняемости}
    symbol: T_сх.2
    unit: h
    output: true
    expr: life if storage_temperature != shelf_temperature and known(activation_energy) else shelf_life
    require:
      - that: storage_temperature <= shelf_temperature or known(activation_energy)
        message:
          en: it is stored above its rated temperature; add activation_energy or storage_group
          ru: температура хранения выше указанной в ТУ; задайте activation_energy или storage_group
      - that: storage_temperature >= shelf_temperature or known(activation_energy)
        otherwise: warn
        message:
          en: no activation energy is known for this kind of part, so its rated life is taken, which is a lower bound
          ru: энергия активации для этого вида изделий неизвестна, взят срок по ТУ как нижняя оценка
examples:
  - given: {shelf_life: 20 y, part_class: ic, part_kind: linear, aircraft_class: supersonic}
    expect: {storage_life: 27 y}
    source: {ref: belova-2023, at: "table 2, row 2", grade: primary}
  - given: {shelf_life: 20 y, part_class: relay, storage_temperature: 40}
    expect: {storage_life: 20.0 y}
    source: {cite: {en: The rated life as it is, ru: Заданный срок без пересчёта}, grade: inferred}
    calculated: true
