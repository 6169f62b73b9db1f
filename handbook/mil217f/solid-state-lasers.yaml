format: 1
title: {en: "Lasers, Nd:YAG and ruby rod", ru: "Лазеры твердотельные, Nd:YAG и рубиновые"}
aliases: [mil217f/8.4]
class: laser
source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
include: [mil217f/common/lasers]
inputs:
  laser_rod: {title: {en: Rod, ru: Активный элемент}, choices: {nd-yag: Nd:YAG, ruby: {en: Ruby, ru: Рубин}}}
  pump_lamp:
    title: {en: Pump lamp, ru: Лампа накачки}
    choices: {xenon: {en: Xenon flashlamp, ru: Ксеноновая импульсная}, krypton: {en: Krypton lamp, ru: Криптоновая}}
  pump_cooling:
    title: {en: Cooling of the lamp, ru: Охлаждение лампы}
    type: choice
    condition: true
    plausible: [liquid]
    default: {value: gas, why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}}
  optics_cleanliness:
    title: {en: Cleanliness of the optics, ru: Чистота оптики}
    type: choice
    condition: true
    plausible: [minimal-with-bellows]
    default:
      value: minimal-without-bellows
      why: {en: the case with the highest rate, ru: случай с наибольшей интенсивностью отказов}
  pulse_rate:
    title: {en: Pulse rate, ru: Частота повторения импульсов}
    symbol: PPS
    unit: Hz
    possible: [0, null]
    range: [1, 20]
    source: {ref: mil217f-n2, at: section 8.4, grade: single}
    condition: true
  arc_length:
    title: {en: Arc length, ru: Длина разрядного промежутка}
    symbol: L
    unit: in
    possible: [0.1, null]
    plausible: [3]
    default:
      value: 2
      why:
        en: the default in both transcriptions of the handbook
        ru: значение по умолчанию в обоих источниках текста справочника
      source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
  pulse_energy:
    title: {en: Input energy of a pulse, ru: Энергия импульса накачки}
    symbol: E_j
    unit: J
    possible: [0, null]
    range: [30, null]
    below: clamp
    condition: true
    plausible: [30, 50]
    default:
      value: 40
      why:
        en: the default in both transcriptions of the handbook
        ru: значение по умолчанию в обоих источниках текста справочника
      source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
  lamp_bore:
    title: {en: Inside diameter of the lamp, ru: Внутренний диаметр лампы}
    symbol: d
    unit: mm
    possible: [0.1, null]
    plausible: [5]
    default:
      value: 4
      why:
        en: the default in both transcriptions of the handbook
        ru: значение по умолчанию в обоих источниках текста справочника
      source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
  pulse_width:
    title: {en: Pulse width, ru: Длительность импульса}
    symbol: t
    unit: us
    possible: [0.001, null]
    range: [null, 100]
    above: clamp
    source: {ref: mil217f-n2, at: section 8.4, grade: single}
    plausible: []
    default:
      value: 100
      why:
        en: the default in both transcriptions of the handbook
        ru: значение по умолчанию в обоих источниках текста справочника
      source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
  input_power:
    title: {en: Input power of the lamp, ru: Мощность лампы накачки}
    symbol: P
    unit: kW
    possible: [0, null]
    condition: true
    plausible: [3, 5]
    default:
      value: 4
      why:
        en: the default in both transcriptions of the handbook
        ru: значение по умолчанию в обоих источниках текста справочника
      source: {ref: mil217f-n2, at: section 8.4, grade: confirmed}
  fluence:
    title: {en: Energy density of a pulse, ru: Плотность энергии импульса}
    symbol: F
    unit: J/cm^2
    possible: [0, null]
    condition: true
tables:
  pi_COOL:
    title: {en: Cooling factor, ru: Коэффициент охлаждения}
    symbol: π_COOL
    by: pump_cooling
    rows:
      gas: {value: 1.0, label: {en: Air or inert gas, ru: Воздух или инертный газ}}
      liquid: {value: 0.1, label: {en: Liquid, ru: Жидкость}}
  pi_C:
    title: {en: Coupling cleanliness factor, ru: Коэффициент чистоты оптики}
    symbol: π_C
    by: optics_cleanliness
    rows:
      rigorous:
        value: 1
        label:
          en: Rigorous procedures, trained staff, with bellows
          ru: Строгие процедуры, обученный персонал, с защитным сильфоном
      minimal-with-bellows:
        value: 30
        label: {en: "Minimal precautions, with bellows", ru: "Минимальные меры предосторожности, с защитным сильфоном"}
      minimal-without-bellows:
        value: 60
        label:
          en: Minimal precautions, without bellows
          ru: Минимальные меры предосторожности, без защитного сильфона
  lambda_PUMP:
    title: {en: Rate of the pump lamp, ru: Интенсивность отказов лампы накачки}
    symbol: λ_PUMP
    unit: 1e-6/h
    by: pump_lamp
    rows:
      xenon:
        value: >-
          = 3600 * pulse_rate * 2000 * (pulse_energy / (lamp_bore * arc_length * sqrt(pulse_width)))**8.58 * pi_COOL
        source: {ref: mil217f-n2, at: section 8.4, grade: inferred}
        errata:
          - id: D12
            printed: {en: exponent 8.587 (Perdura), ru: "показатель 8,587 (Perdura)"}
            used: {en: 8.58 (Relisafe), ru: "8,58 (Relisafe)"}
            evidence:
              en: One reading against one; on the defaults they differ by some 0.5 %. Open.
              ru: Одно прочтение против одного; при значениях по умолчанию влияние около 0,5 %. Вопрос открыт.
      krypton: = 625 * 10**(0.9 * input_power / arc_length) * pi_COOL
  lambda_MEDIA:
    title: {en: Rate of the lasing medium, ru: Интенсивность отказов активной среды}
    symbol: λ_MEDIA
    unit: 1e-6/h
    by: laser_rod
    rows: {nd-yag: 0, ruby: = 3600 * pulse_rate * 43.5 * fluence**2.52}
formulas:
  failure_rate:
    title: {en: Part failure rate, ru: Интенсивность отказов изделия}
    symbol: λ_p
    unit: 1e-6/h
    expr: (lambda_PUMP + lambda_MEDIA + 16.3 * pi_C * pi_OS) * pi_E
missing:
  - {en: No factor for the environment CL., ru: Нет коэффициента для условий CL.}
examples:
  - given:
      laser_rod: nd-yag
      pump_lamp: xenon
      arc_length: 3 in
      pulse_rate: 1 Hz
      pulse_energy: 45 J
      lamp_bore: 5 mm
      pulse_width: 150 us
      pump_cooling: gas
      optics_cleanliness: minimal-with-bellows
      optical_surfaces: 2
      environment: AUF
    expect: {failure_rate: 10916.8}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 8.4, grade: single}
  - given:
      laser_rod: ruby
      pump_lamp: krypton
      arc_length: 2 in
      pulse_rate: 5 Hz
      input_power: 4 kW
      fluence: 0.3 J/cm^2
      pump_cooling: liquid
      optics_cleanliness: minimal-without-bellows
      optical_surfaces: 1
      environment: NU
    expect: {failure_rate: 170405}
    tolerance: 0.001 %
    source: {ref: perdura, at: section 8.4, grade: single}
