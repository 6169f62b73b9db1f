format: 1
abstract: true
title: {en: Kind and size of a microcircuit, ru: Вид и сложность микросхемы}
source: {ref: mil217f-n2, at: section 5.1, grade: confirmed}
inputs:
  device_type:
    title: {en: Kind of circuit, ru: Вид микросхемы}
    choices:
      digital: {en: Gate or logic array, ru: Логическая схема или вентильная матрица}
      linear:
        en: Linear or mixed, line drivers and receivers included
        ru: Аналоговая или смешанная, включая линейные приёмники и передатчики
      pla: {en: "Programmable logic (PLA, PAL)", ru: "Программируемая логика (ПЛМ, ПМЛ)"}
      microprocessor: {en: Microprocessor, ru: Микропроцессор}
    default:
      value: linear
      plausible: [digital, microprocessor]
      why:
        en: the function is not known; the handbook counts mixed circuits as linear
        ru: функция неизвестна; смешанные схемы справочник относит к аналоговым
  technology:
    title: {en: Technology, ru: Технология}
    choices: {bipolar: {en: "Bipolar, BiCMOS included", ru: "Биполярная, включая БиКМОП"}, mos: {en: MOS, ru: МОП}}
    plausible: []
    default: {value: mos, why: {en: the most common case, ru: самый распространённый случай}}
  gates:
    title: {en: Gates, ru: Число вентилей}
    type: integer
    possible: [1, null]
    default:
      - if_given: transistors
        expr: ceil(given(transistors) / (4 if technology == "mos" else 3))
        plausible: []
        why:
          en: four transistors to a CMOS gate, three to a bipolar one
          ru: четыре транзистора на вентиль КМОП, три на биполярный
        source: {ref: mil217f-n2, at: section 5.0, grade: confirmed}
      - when: device_type == "pla"
        expr: 20000 if technology == "mos" else 5000
        plausible: [2000]
        why: {en: the largest programmable logic in the handbook, ru: наибольшая программируемая логика в справочнике}
      - value: 1000
        plausible: [20, 10000]
        why:
          en: enough for standard logic and interface circuits
          ru: достаточно для стандартной логики и интерфейсных схем
  transistors:
    title: {en: Transistors, ru: Число транзисторов}
    type: integer
    possible: [1, null]
    default:
      value: 1000
      plausible: [50, 10000]
      why:
        en: enough for amplifiers, regulators and drivers
        ru: достаточно для усилителей, стабилизаторов и драйверов
  data_bits:
    title: {en: Word length in bits, ru: Разрядность}
    type: integer
    possible: [1, null]
    default: {value: 32, plausible: [8], why: {en: the largest processor in the handbook, ru: наибольшая разрядность в справочнике}}
