format: 1
title: {en: Threaded fasteners, ru: Резьбовые крепёжные детали}
note:
  en: The model is for steel. Preload and thermal expansion (eqs. 16-1 to 16-5) do not enter the rate.
  ru: Модель дана для стали. Затяжка и тепловое расширение (формулы с 16-1 по 16-5) в интенсивность не входят.
class: fastener
source: {ref: nswc-11, at: "chapter 16", grade: confirmed}
include: [nswc/common]
applies_to: {priority: 20}
inputs:
  operating_temperature:
    note:
      en: The limit is the hottest point in the chapter's tables of materials; eq. 16-9 itself has none.
      ru: Предел — наибольшая температура в таблицах материалов этой главы; у самой формулы 16-9 предела нет.
    range: [null, 800]
  fastener_grade:
    title: {en: Grade or property class, ru: Класс прочности}
    choices: [sae-1, sae-2, sae-4, sae-5, sae-7, sae-8, iso-4.6, iso-5.8, iso-8.8, iso-10.9,
              astm-a325, astm-a354-bb, astm-a354-bc, astm-a354-bd, astm-a490]
    aliases: {4.6: iso-4.6, 5.8: iso-5.8, 8.8: iso-8.8, 10.9: iso-10.9}
    plausible: [iso-5.8, iso-8.8]
    default:
      value: iso-4.6
      why: {en: the weakest class in the table, ru: низший класс прочности в таблице}
  thread_diameter:
    title: {en: Major diameter of the thread, ru: Наружный диаметр резьбы}
    symbol: d
    unit: in
    possible: [0.01, null]
    plausible: []
    default:
      value: 0.25
      why: {en: the smallest size that the SAE grades list; the ISO classes have one rate for all sizes, ru: наименьший размер для классов SAE; у классов ISO интенсивность от размера не зависит}
  fastener_loading:
    title: {en: Kind of load, ru: Вид нагружения}
    choices:
      axial: {en: "axial, ultimate strength up to 220 kpsi", ru: "осевое, предел прочности до 1517 МПа"}
      axial-high-strength: {en: "axial, ultimate strength above 220 kpsi", ru: "осевое, предел прочности выше 1517 МПа"}
      bending: {en: bending, ru: изгиб}
      torsion: {en: torsion, ru: кручение}
      shear: {en: shear, ru: срез}
    plausible: [shear]
    default:
      value: axial
      why: {en: the usual load of a screw, ru: обычное нагружение винта}
  impact:
    title: {en: Severity of impact, ru: Ударные нагрузки}
    choices:
      light: {en: "light: motors, turbines, centrifugal pumps", ru: "лёгкие: двигатели, турбины, центробежные насосы"}
      medium: {en: "medium: compressors, reciprocating pumps", ru: "средние: компрессоры, поршневые насосы"}
      heavy: {en: "heavy: presses, shears", ru: "тяжёлые: прессы, ножницы"}
      very-heavy: {en: "very heavy: hammers, rolling mills, crushers", ru: "очень тяжёлые: молоты, прокатные станы, дробилки"}
    condition: true
    plausible: [medium]
    default:
      value: light
      why: {en: electronic equipment is not a source of impact, ru: электронная аппаратура не создаёт ударов}
  vibration:
    title: {en: Vibration, ru: Вибрация}
    choices:
      normal: {en: normal, ru: обычная}
      high: {en: continuous and high, ru: сильная и постоянная}
    condition: true
    plausible: [high]
    default:
      value: normal
      why: {en: nothing is known of the vibration, ru: сведений о вибрации нет}
  thread_forming:
    title: {en: How the thread is made, ru: Способ получения резьбы}
    choices:
      rolled: {en: rolled, ru: накатанная}
      cut: {en: cut, ru: нарезанная}
    plausible: [cut]
    default:
      value: rolled
      why: {en: usual for standard fasteners, ru: обычна для стандартного крепежа}
  tested_base_rate:
    title: {en: "Base rate from test data, in place of table 16-5", ru: Базовая интенсивность по испытаниям (вместо таблицы 16-5)}
    unit: 1e-6/h
    possible: [0, null]
tables:
  grade_rate:
    title: {en: Base rate by grade, ru: Базовая интенсивность отказов по классу прочности}
    unit: 1e-6/h
    note:
      en: The SAE bands share their ends; the smaller band takes them here.
      ru: У интервалов SAE общие границы; здесь они отнесены к меньшему интервалу.
    source: {ref: nswc-11, at: "table 16-5, p. 16-19", grade: confirmed}
    by: [fastener_grade, thread_diameter]
    overlaps: first
    gaps: refuse
    rows:
      sae-1: {0.25 <= d <= 1.5: 0.260}
      sae-2: {0.25 <= d <= 0.75: 0.156, 0.75 <= d <= 1.5: 0.260}
      sae-4: {0.25 <= d <= 1.5: 0.132}
      sae-5: {0.25 <= d <= 1: 0.101, 1 <= d <= 1.5: 0.116, 1.5 <= d <= 3: 0.156}
      sae-7: {0.25 <= d <= 1.5: 0.082}
      sae-8: {0.25 <= d <= 1.5: 0.072}
      iso-4.6: {d <= 1.5: 0.260}
      iso-5.8: {d <= 1.5: 0.156}
      iso-8.8: {d <= 1.5: 0.101}
      iso-10.9: {d <= 1.5: 0.072}
      astm-a325: {0.5 <= d <= 1: 0.101, 1.125 <= d <= 1.5: 0.116}
      astm-a354-bb: {0.25 <= d <= 2.5: 0.107, 2.75 <= d <= 4: 0.114}
      astm-a354-bc: {0.25 <= d <= 2.5: 0.082, 2.75 <= d <= 4: 0.090}
      astm-a354-bd: {0.25 <= d <= 1.5: 0.072}
      astm-a490: {0.5 <= d <= 1.5: 0.072}
  C_L:
    title: {en: Load factor, ru: Коэффициент вида нагружения}
    symbol: C_L
    source: {ref: nswc-11, at: "table 16-6, p. 16-20", grade: confirmed}
    by: fastener_loading
    rows: {axial: 1.09, axial-high-strength: 1.00, bending: 1.00, torsion: 1.72, shear: 1.72}
  C_I:
    title: {en: Impact factor, ru: Коэффициент ударных нагрузок}
    symbol: C_I
    stress: true
    source: {ref: nswc-11, at: "table 16-7, p. 16-20", grade: confirmed}
    by: [impact, vibration]
    across: [normal, high]
    rows: {light: [1.00, 1.50], medium: [1.25, 1.88], heavy: [1.67, 2.50], very-heavy: [2.50, 3.75]}
  C_K:
    title: {en: Stress concentration factor, ru: Коэффициент концентрации напряжений}
    symbol: C_K
    source: {ref: nswc-11, at: "table 16-8, p. 16-21", grade: confirmed}
    by: [fastener_grade, thread_forming]
    across: [rolled, cut]
    rows:
      sae-1, sae-2: [2.2, 2.8]
      sae-4, sae-5, sae-7, sae-8: [3.0, 3.8]
      iso-4.6, iso-5.8:
        value: [2.2, 2.8]
        source: {ref: nswc-11, at: "table 16-8", grade: assumed,
                 note: {en: The table has SAE grades only; these have the proof loads of SAE 1 and 2.,
                        ru: "В таблице есть только классы SAE; у этих классов пробные нагрузки такие же, как у SAE 1 и
                          2."}}
      iso-8.8, iso-10.9, astm-a325, astm-a354-bb, astm-a354-bc, astm-a354-bd, astm-a490:
        value: [3.0, 3.8]
        source: {ref: nswc-11, at: "table 16-8", grade: assumed,
                 note: {en: The table has SAE grades only; these have proof loads among those of SAE 4 to 8.,
                        ru: В таблице есть только классы SAE; у этих классов пробные нагрузки лежат в пределах SAE
                          4–8.}}
formulas:
  base_rate:
    title: {en: Base rate, ru: Базовая интенсивность отказов}
    symbol: λ_F.B
    unit: 1e-6/h
    expr: tested_base_rate if known(tested_base_rate) else grade_rate
    source: {ref: nswc-11, at: "eq. 16-6, p. 16-13", grade: confirmed}
  tested_C_SZ:
    title: {en: Size factor under bending or torsion, ru: Коэффициент размера при изгибе или кручении}
    expr: (0.370 * thread_diameter / 0.3)**-0.1133
    source: {ref: nswc-11, at: "eq. 16-7, p. 16-14", grade: confirmed}
    require:
      - that: thread_diameter <= 2
        message: {en: eq. 16-7 holds up to a diameter of 2 in, ru: "формула 16-7 применима при диаметре до 2 дюймов (50,8 мм)"}
    errata:
      - printed: {en: the factor falls with size, ru: коэффициент убывает с размером}
        used: {en: as printed, ru: как напечатано}
        evidence: {en: the text says that larger fasteners fail more often, ru: "в тексте сказано, что крупный крепёж отказывает чаще"}
  C_SZ:
    title: {en: Size factor, ru: Коэффициент размера}
    symbol: C_SZ
    expr: tested_C_SZ if known(tested_base_rate) and fastener_loading in ("bending", "torsion") else 1
    source: {ref: nswc-11, at: "eqs. 16-7 and 16-8, p. 16-14", grade: confirmed}
  C_T:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: C_T
    expr: 1 if operating_temperature <= 160 else (460 + operating_temperature) / 620
    source: {ref: nswc-11, at: "eq. 16-9, p. 16-15", grade: confirmed}
    stress: true
  failure_rate:
    title: {en: Failure rate, ru: Интенсивность отказов}
    symbol: λ_F
    unit: 1e-6/h
    expr: base_rate * C_SZ * C_L * C_T * C_I * C_K
    source: {ref: nswc-11, at: "eq. 16-6, p. 16-13", grade: confirmed}
missing:
  - {en: "C_K for ISO and ASTM grades, and a printed example: the book has neither.", ru: "В справочнике нет ни C_K для классов ISO и ASTM, ни примера расчёта."}
examples:
  - given: {fastener_grade: sae-5, thread_diameter: 0.5, fastener_loading: axial, operating_temperature: 70, impact: light,
            vibration: normal, thread_forming: rolled}
    expect: {failure_rate: 0.330270}
    source: {ref: lambdabook, grade: inferred, note: "0.101 × 1.09 × 3.0"}
    calculated: true
  - given: {fastener_grade: sae-8, thread_diameter: 0.5, fastener_loading: shear, operating_temperature: 300, impact: medium,
            vibration: high, thread_forming: cut}
    expect: {failure_rate: 1.084487}
    source: {ref: lambdabook, grade: inferred, note: "0.072 × 1.72 × 760/620 × 1.88 × 3.8"}
    calculated: true
  - given: {tested_base_rate: 0.2, fastener_grade: sae-2, thread_diameter: 1, fastener_loading: bending}
    expect: {C_SZ: 0.977, failure_rate: 0.429668}
    source: {ref: lambdabook, grade: inferred, note: "0.2 × (0.370/0.3)^−0.1133 × 2.2"}
    calculated: true
