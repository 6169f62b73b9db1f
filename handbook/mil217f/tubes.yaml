format: 1
title:
  en: Tubes, other than travelling wave tubes and magnetrons
  ru: Приборы электровакуумные, кроме ЛБВ и магнетронов
aliases: [mil217f/7.1]
class: tube
source: {ref: mil217f-n2, at: section 7.1, grade: confirmed}
include: [common/conditions]
applies_to:
  - {priority: 10, substitute: {origin: domestic}}
inputs:
  tube_type:
    title: {en: Kind or type of tube, ru: Вид или тип прибора}
    type: choice
    plausible: [receiver-rectifier]
    default: {value: receiver, why: {en: the most common case, ru: самый распространённый случай}}
  field_years:
    title: {en: Years since the type entered field use, ru: Сколько лет тип находится в эксплуатации}
    symbol: T
    possible: [0, null]
    plausible: []
    default: {value: 3, why: {en: a type in use for three years or more, ru: тип эксплуатируется три года и более}}
  frequency: {title: {en: Operating frequency, ru: Рабочая частота}, symbol: f, possible: [0, null], unit: MHz}
  peak_power:
    title: {en: Peak output power, ru: Импульсная выходная мощность}
    symbol: P
    unit: MW
    possible: [0, null]
    range: [0.01, 25]
    condition: true
  output_power:
    title: {en: Average output power, ru: Средняя выходная мощность}
    symbol: P
    unit: kW
    possible: [0, null]
    range: [0.1, 100]
    condition: true
tables:
  lambda_b:
    title: {en: Base failure rate, ru: Базовая интенсивность отказов}
    symbol: λ_b
    unit: 1e-6/h
    by: tube_type
    rows:
      receiver:
        value: 5.0
        label: {en: "Receiver triode, tetrode or pentode", ru: "Приёмно-усилительный триод, тетрод или пентод"}
      receiver-rectifier: {value: 10, label: {en: Receiver power rectifier, ru: Кенотрон}}
      crt: {value: 9.6, label: {en: Cathode ray tube, ru: Электронно-лучевая трубка}}
      thyratron: {value: 50, label: {en: Thyratron, ru: Тиратрон}}
      QK681: {value: 260, label: {en: Crossed field amplifier, ru: Усилитель М-типа}}
      SFD261: {value: 150, label: {en: Crossed field amplifier, ru: Усилитель М-типа}}
      2041: {value: 140, label: {en: Pulsed gridded, ru: Импульсная лампа с сеточным управлением}}
      6952: {value: 390, label: {en: Pulsed gridded, ru: Импульсная лампа с сеточным управлением}}
      7835: {value: 140, label: {en: Pulsed gridded, ru: Импульсная лампа с сеточным управлением}}
      transmitting-triode:
        value: 75
        label:
          en: Transmitting triode, peak ≤ 200 kW, average ≤ 2 kW, ≤ 200 MHz
          ru: Генераторный триод, в импульсе ≤ 200 кВт, в среднем ≤ 2 кВт, ≤ 200 МГц
      transmitting-tetrode-or-pentode:
        value: 100
        label:
          en: Transmitting tetrode or pentode, peak ≤ 200 kW, average ≤ 2 kW, ≤ 200 MHz
          ru: Генераторный тетрод или пентод, в импульсе ≤ 200 кВт, в среднем ≤ 2 кВт, ≤ 200 МГц
        errata:
          - printed: 200 KW
            used: {en: 200 MHz, ru: 200 МГц}
            evidence:
              en: It is the frequency limit, as in the row for triodes.
              ru: Это предел частоты, как в строке триодов.
      transmitting-above-limits:
        value: 250
        label: {en: "Transmitting, any of those limits exceeded", ru: "Генераторная лампа, за любым из этих пределов"}
      vidicon-sb2s3:
        value: 51
        label: {en: "Vidicon, antimony trisulfide photoconductor", ru: "Видикон, с мишенью из трисульфида сурьмы"}
      vidicon-silicon:
        value: 48
        label: {en: "Vidicon, silicon diode array", ru: "Видикон, с кремниевой диодной мишенью"}
      VA144: {value: 850, label: {en: Twystron, ru: Твистрон}}
      VA145E: {value: 450, label: {en: Twystron, ru: Твистрон}}
      VA145H: {value: 490, label: {en: Twystron, ru: Твистрон}}
      VA913A: {value: 230, label: {en: Twystron, ru: Твистрон}}
      4KMP10000LF: {value: 43, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      8568: {value: 230, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      L3035: {value: 66, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      L3250: {value: 69, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      L3403: {value: 93, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      SAC42A: {value: 100, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      VA842: {value: 18, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      Z5010A: {value: 150, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      ZM3038A: {value: 190, label: {en: Pulsed klystron, ru: Импульсный клистрон}}
      low-power-klystron:
        value: 30
        label: {en: "Low-power klystron, such as a local oscillator", ru: "Маломощный клистрон, например гетеродинный"}
      3K3000LQ: {value: 9.0, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3K50000LF: {value: 54, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3K210000LQ: {value: 150, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3KM300LA: {value: 64, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3KM3000LA: {value: 19, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3KM50000PA: {value: 110, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3KM50000PA1: {value: 120, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      3KM50000PA2: {value: 150, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4K3CC: {value: 610, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4K3SK: {value: 29, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4K50000LQ: {value: 30, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50LB: {value: 28, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50LC: {value: 15, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50SJ: {value: 38, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50SK: {value: 37, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM3000LR: {value: 140, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50000LQ: {value: 79, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM50000LR: {value: 57, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      4KM170000LA: {value: 15, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      8824: {value: 130, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      8825: {value: 120, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      8826: {value: 280, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      VA800E: {value: 70, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      VA853: {value: 220, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      VA856B: {value: 65, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      VA888E: {value: 230, label: {en: CW klystron, ru: Клистрон непрерывного действия}}
      other-pulsed-klystron:
        value: = pulsed_klystron_rate
        label: {en: "Pulsed klystron, not listed", ru: "Импульсный клистрон, не указанный в таблице"}
      other-cw-klystron:
        value: = cw_klystron_rate
        label: {en: "CW klystron, not listed", ru: "Клистрон непрерывного действия, не указанный в таблице"}
  pi_L:
    title: {en: Learning factor, ru: Коэффициент освоенности}
    symbol: π_L
    by: field_years
    rows:
      T <= 1: 10
      1 < T < 3: = 10 * field_years**-2.1
      T >= 3: 1
  pi_E:
    title: {en: Environment factor, ru: Коэффициент условий эксплуатации}
    symbol: π_E
    stress: true
    by: environment
    rows: {GB: 0.50, GF: 1.0, GM: 14, NS: 8.0, NU: 24, AIC: 5.0, AIF: 8.0,
           AUC: 6.0, AUF: 12, ARW: 40, SF: 0.20, MF: 22, ML: 57, CL: 1000}
formulas:
  pulsed_klystron_rate:
    title: {en: Base rate of a pulsed klystron, ru: Базовая интенсивность отказов импульсного клистрона}
    unit: 1e-6/h
    expr: 2.94 * (frequency / 1000) * peak_power + 16
    require:
      - that: 200 <= frequency <= 6000
        message: {en: the equation holds from 0.2 to 6 GHz, ru: "формула верна от 0,2 до 6 ГГц"}
      - that: peak_power <= 490 * (frequency / 1000)**-2.95
        message: {en: the power is too high for this frequency, ru: мощность слишком велика для этой частоты}
  cw_klystron_rate:
    title: {en: Base rate of a CW klystron, ru: Базовая интенсивность отказов клистрона непрерывного действия}
    unit: 1e-6/h
    expr: 0.5 * output_power + 0.0046 * frequency + 29
    require:
      - that: 300 <= frequency <= 8000
        message: {en: the equation holds from 300 to 8000 MHz, ru: формула верна от 300 до 8000 МГц}
      - that: output_power <= 8.0e6 * frequency**-1.7
        message: {en: the power is too high for this frequency, ru: мощность слишком велика для этой частоты}
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: lambda_b * pi_L * pi_E
examples:
  - given: {tube_type: other-cw-klystron, output_power: 1, frequency: 2000, field_years: 2}
    expect: {lambda_b: 39, pi_L: 2.3}
    source: {ref: mil217f-n2, at: section 7.1, grade: confirmed}
  - given: {tube_type: other-pulsed-klystron, peak_power: 5, frequency: 3 GHz}
    expect: {lambda_b: 60.1}
    source: {cite: 2.94 × 3 × 5 + 16, grade: inferred}
    calculated: true
  - given: {tube_type: 3K3000LQ, field_years: 3, environment: SF}
    expect: {failure_rate: 1.8}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 7.1, grade: single}
