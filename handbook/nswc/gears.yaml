format: 1
title: {en: Gears, ru: Зубчатые колёса}
class: gear
source: {ref: nswc-11, at: "chapter 8", grade: confirmed}
include: [nswc/common]
applies_to: {priority: 20}
notices:
  - en: >-
      Warning: the NSWC-11 gear model is kept as printed. At the design speed and load it gives 51.6 times the base rate,
      and it tends to zero with the misalignment. Use it to compare designs rather than as an absolute rate.
    ru: >-
      Внимание: модель зубчатых колёс NSWC-11 оставлена как напечатана. При расчётных скорости и нагрузке она даёт 51,6
      базовой интенсивности, а с уменьшением перекоса стремится к нулю. Она пригодна скорее для сравнения вариантов.
inputs:
  operating_temperature: {range: [null, 700]}
  load:
    title: {en: Operating over design load, ru: Отношение рабочей нагрузки к расчётной}
    range: [0, 1.3]
    plausible: [0.3, 0.7]
    default:
      value: 0.5
      why: {en: the load at which C_GP is 1, ru: "нагрузка, при которой C_GP = 1"}
  design_speed:
    title: {en: Design speed, ru: Расчётная частота вращения}
    unit: rpm
    possible: [0, null]
    plausible: []
    default: {expr: speed, why: {en: the gear is taken to run at its design speed, ru: рабочая частота вращения принята за расчётную}}
  design_revolutions:
    title: {en: Design life in revolutions, ru: Расчётный ресурс в оборотах}
    possible: [1, null]
    plausible: [1e7, 1e9]
    default:
      value: 1e8
      why: {en: the book's default life, ru: "ресурс, принятый в справочнике по умолчанию"}
      source: {ref: nswc-11, at: "p. 8-9", grade: confirmed}
  maker_base_rate:
    title: {en: "The maker's base rate, in place of the design life", ru: Базовая интенсивность по данным изготовителя (вместо ресурса)}
    unit: 1e-6/h
    possible: [0, null]
  misalignment:
    title: {en: Misalignment, ru: Угол перекоса}
    symbol: A_E
    unit: deg
    possible: [0, null]
    range: [0, 2.2]
    condition: true
    plausible: [0.003 * 180 / pi, 0.009 * 180 / pi]
    default:
      expr: 0.006 * 180 / pi
      why: {en: "0.006 radian, at which C_GA is 1", ru: "0,006 радиана, при котором C_GA = 1"}
  driver_shock:
    title: {en: Character of the prime mover, ru: Характер работы двигателя}
    choices:
      uniform: {en: uniform, ru: равномерная}
      medium: {en: medium shock, ru: умеренные удары}
      heavy: {en: heavy shock, ru: сильные удары}
    condition: true
    plausible: [medium]
    default:
      value: uniform
      why: {en: an electric motor, ru: электродвигатель}
  driven_shock:
    title: {en: Character of the driven load, ru: Характер нагрузки}
    choices:
      uniform: {en: uniform, ru: равномерная}
      medium: {en: medium shock, ru: умеренные удары}
      heavy: {en: heavy shock, ru: сильные удары}
    condition: true
    plausible: [medium]
    default:
      value: uniform
      why: {en: nothing is known of shocks, ru: сведений об ударах нет}
tables:
  C_GV:
    title: {en: Service factor, ru: Коэффициент условий работы}
    symbol: C_GV
    stress: true
    source: {ref: nswc-11, at: "table 8-1, p. 8-19", grade: confirmed}
    by: [driver_shock, driven_shock]
    across: [uniform, medium, heavy]
    rows: {uniform: [1.00, 1.25, 1.75], medium: [1.25, 1.50, 2.00], heavy: [1.50, 1.75, 2.25]}
formulas:
  base_rate:
    title: {en: Base rate, ru: Базовая интенсивность отказов}
    symbol: λ_G.B
    unit: 1e-6/h
    expr: maker_base_rate if known(maker_base_rate) else 1e6 * 60 * design_speed / design_revolutions
    source: {ref: nswc-11, at: "p. 8-9", grade: inferred}
    errata:
      - printed: {en: "without 10⁶, and without saying which speed", ru: "без множителя 10⁶ и без указания, какая частота вращения"}
        used: {en: with 10⁶ and the design speed, ru: с множителем 10⁶ и расчётной частотой вращения}
        evidence: {en: the rate is per million hours; Reliafy/reliafy reads it so too, ru: интенсивность дана на миллион часов; так же прочитано в Reliafy/reliafy}
  C_GS:
    title: {en: Speed factor, ru: Коэффициент скорости}
    symbol: C_GS
    expr: 1 + (speed / design_speed)**0.7
    source: {ref: nswc-11, at: "eq. 8-3", grade: confirmed}
    stress: true
    require:
      - that: 0 < speed <= 1.4 * design_speed
        message: {en: "the speed must be above zero and at most 1.4 design speeds, where the book's curve ends", ru: "частота вращения должна быть больше нуля и не выше 1,4 расчётной, где кончается кривая справочника"}
  C_GP:
    title: {en: Load factor, ru: Коэффициент нагрузки}
    symbol: C_GP
    expr: (load / 0.5)**4.69
    source: {ref: nswc-11, at: "eq. 8-6", grade: confirmed}
    stress: true
    require:
      - that: load > 0
        message: {en: at zero load the printed model gives a zero rate, ru: при нулевой нагрузке напечатанная модель даёт нулевую интенсивность}
  C_GA:
    title: {en: Misalignment factor, ru: Коэффициент перекоса}
    symbol: C_GA
    expr: (misalignment * pi / 180 / 0.006)**2.36
    source: {ref: nswc-11, at: "eq. 8-7", grade: confirmed}
    require:
      - that: misalignment > 0
        message: {en: at zero misalignment the printed model gives a zero rate; give the tolerance of the assembly, ru: при нулевом перекосе напечатанная модель даёт нулевую интенсивность; задайте допуск сборки}
  C_GL:
    title: {en: Lubricant factor, ru: Коэффициент смазки}
    symbol: C_GL
    expr: viscosity_ratio**0.54
    source: {ref: nswc-11, at: "eq. 8-8", grade: confirmed}
  C_GT:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: C_GT
    expr: 1 if operating_temperature <= 160 else (460 + operating_temperature) / 620
    source: {ref: nswc-11, at: "eq. 8-9", grade: confirmed}
    stress: true
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ_G
    unit: 1e-6/h
    expr: base_rate * C_GS * C_GP * C_GA * C_GL * C_GT * C_GV
    source: {ref: nswc-11, at: "eq. 8-2, p. 8-8", grade: confirmed}
    errata:
      - printed: {en: C_GS = 2 and C_GP = 25.8 at the design point, ru: "в расчётной точке C_GS = 2 и C_GP = 25,8"}
        used: {en: as printed, ru: как напечатано}
        evidence: {en: "one transcriber divides these out, which departs from the page", ru: "в одной из расшифровок они нормированы, что расходится со страницей"}
missing:
  - {en: "Splines: the book labels their tooth hardness both Brinell and psi.", ru: "Шлицы: твёрдость зубьев указана в справочнике и по Бринеллю, и в psi."}
  - {en: "A printed example of eq. 8-2: the book has none.", ru: Примера расчёта по формуле 8-2 в справочнике нет.}
examples:
  - given: {maker_base_rate: 1, speed: 100, design_speed: 100, load: 1}
    expect: {C_GS: 2.000, C_GP: 25.8, failure_rate: 51.6}
    source: {ref: lambdabook, grade: inferred, note: "2 × 2^4.69"}
    calculated: true
  - given: {speed: 30, design_speed: 60, load: 0.4, misalignment: 0.2, viscosity_ratio: 1.2, operating_temperature: 200,
            driver_shock: medium, driven_shock: heavy}
    expect: {failure_rate: 13.3624}
    source: {ref: lambdabook, grade: inferred, note: "36 × (1 + 0.5^0.7) × 0.8^4.69 × (0.0034907/0.006)^2.36 × 1.2^0.54 × 660/620 × 2"}
    calculated: true
