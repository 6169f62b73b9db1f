format: 1
abstract: true
title: {en: Operating conditions shared by all handbooks, ru: "Условия эксплуатации, общие для всех справочников"}
source: {ref: lambdabook, grade: assumed}
inputs:
  temperature:
    title: {en: Ambient temperature at the part, ru: Температура окружающей среды у изделия}
    symbol: t
    unit: degC
    possible: [-273, null]
    condition: true
    plausible: [default_ambient - 5, default_ambient + 20]
    default:
      expr: default_ambient
      why:
        en: the default ambient temperature of MIL-HDBK-217F for the environment
        ru: типовая температура среды по MIL-HDBK-217F для этих условий
  load:
    title: {en: Working over rated value of the critical parameter, ru: Коэффициент электрической нагрузки}
    symbol: s
    possible: [0, null]
    range: [0, 1]
    worst_case: 1
    condition: true
    plausible: [0.1, 0.7]
    default:
      value: 0.5
      why: {en: half the rating stands in for an unknown load, ru: при неизвестной нагрузке принята половина номинала}
  environment:
    title: {en: Environment (MIL-HDBK-217F), ru: Условия эксплуатации (MIL-HDBK-217F)}
    source: {ref: mil217f-n2, at: table 3-2, grade: confirmed}
    condition: true
    plausible: []
    choices:
      GB: {en: "Ground, benign", ru: "Наземные, мягкие"}
      GF: {en: "Ground, fixed", ru: "Наземные, стационарные"}
      GM: {en: "Ground, mobile", ru: "Наземные, подвижные"}
      NS: {en: "Naval, sheltered", ru: "Морские, в укрытии"}
      NU: {en: "Naval, unsheltered", ru: "Морские, без укрытия"}
      AIC: {en: "Airborne, inhabited, cargo", ru: "Транспортный самолёт, обитаемый отсек"}
      AIF: {en: "Airborne, inhabited, fighter", ru: "Истребитель, обитаемый отсек"}
      AUC: {en: "Airborne, uninhabited, cargo", ru: "Транспортный самолёт, необитаемый отсек"}
      AUF: {en: "Airborne, uninhabited, fighter", ru: "Истребитель, необитаемый отсек"}
      ARW: {en: "Airborne, rotary winged", ru: Вертолёт}
      SF: {en: "Space, flight", ru: Орбитальный полёт}
      MF: {en: "Missile, flight", ru: Полёт ракеты}
      ML: {en: "Missile, launch", ru: Пуск ракеты}
      CL: {en: "Cannon, launch", ru: Артиллерийский выстрел}
    default:
      - when: known(given(environment)) and known(given(equipment_group)) and not same_platform
        expr: paired_environment
        binding: true
        why: {en: equipment_group names another kind of equipment, ru: equipment_group относится к аппаратуре другого вида}
      - if_given: equipment_group
        expr: paired_environment
        why: {en: implied by the equipment group, ru: следует из группы аппаратуры}
      - value: GB
        plausible: [GF, GM]
        why: {en: "no environment was given, so the mildest ground one is taken", ru: "условия не заданы, приняты самые мягкие наземные"}
  equipment_group:
    title: {en: Equipment group (ГОСТ РВ 20.39.304), ru: Группа аппаратуры (ГОСТ РВ 20.39.304)}
    source: {ref: eri-resistors, at: "table 16, p. 275", grade: primary}
    note: {en: Group 5.4 is known only for connectors., ru: Группа 5.4 известна только для соединителей.}
    condition: true
    plausible: []
    choices: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 1.10,
              2.1.1, 2.1.2, 2.1.3, 2.1.4, 2.1.5, 2.2, 2.3.1, 2.3.2, 2.3.3, 2.3.4, 2.3.5, 2.4,
              3.1, 3.2, 3.3, 3.4, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 5.1, 5.2, 5.4]
    default:
      - if_given: environment
        expr: paired_group
        why: {en: implied by the environment, ru: следует из условий эксплуатации MIL-HDBK-217F}
      - value: 1.1
        plausible: [1.2, 1.3]
        why: {en: "no equipment group was given, so the mildest ground one is taken", ru: "группа аппаратуры не задана, принята самая мягкая наземная"}
  flight_phase:
    title: {en: Phase of flight (groups 4.1 to 4.9), ru: Фаза полёта (группы 4.1–4.9)}
    source: {ref: eri-resistors, at: "table 16, p. 275", grade: primary}
    condition: true
    plausible: []
    choices:
      launch: {en: launch, ru: запуск}
      free-flight: {en: free flight, ru: свободный полет}
      low-level: {en: low-level flight (group 4.6), ru: бреющий полет (группа 4.6)}
    aliases: {запуск: launch, свободный полет: free-flight, бреющий полет: low-level}
    default:
      - if_given: environment
        when: given(environment) == "MF"
        value: free-flight
        why: {en: implied by the environment, ru: следует из условий эксплуатации MIL-HDBK-217F}
      - value: launch
        plausible: [free-flight]
        why: {en: the most severe phase, ru: самая тяжёлая фаза}
tables:
  default_ambient:
    title: {en: Default ambient temperature, ru: Типовая температура среды}
    unit: degC
    source: {ref: mil217f-n2,
             at: {en: "appendix A, default ambient temperatures",
                  ru: "прил. A, температуры окружающей среды по умолчанию"}, grade: single}
    by: environment
    rows: {GB: 30, GF: 40, GM: 45, NS: 40, NU: 45, AIC: 55, AIF: 55, AUC: 70, AUF: 70, ARW: 55, SF: 30, MF: 45, ML: 55, CL: 40}
  paired_environment:
    title: {en: Environment paired with the equipment group, ru: "Условия MIL-HDBK-217F, отвечающие группе аппаратуры"}
    type: text
    source: {ref: lambda1, at: conditions.cs, grade: assumed,
             note: {en: "One program's pairing, not a handbook table.",
                    ru: "Соответствие взято из одной программы, а не из таблицы справочника."}}
    by: [given(equipment_group), flight_phase]
    rows:
      1.1: GB
      1.2: GF
      1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 1.10: GM
      2.1.1, 2.1.2, 2.3.1, 2.3.2: NS
      2.1.3, 2.3.3, 2.1.5, 2.3.5, 2.2, 2.4, 2.1.4, 2.3.4: NU
      3.1: ARW
      3.2: AIC
      3.3, 3.4: AIF
      4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9: {launch: ML, free-flight: MF, low-level: MF}
      5.1, 5.2: SF
      5.4: {value: SF, source: {ref: lambdabook, grade: assumed,
                                note: {en: A spacecraft group like 5.1 and 5.2.,
                                       ru: "Группа космической аппаратуры, как 5.1 и 5.2."}}}
  same_platform:
    title: {en: Whether the environment and the group agree, ru: Согласуются ли условия эксплуатации и группа аппаратуры}
    by: [paired_environment, given(environment)]
    rows:
      GB, GF, GM: {"GB, GF, GM": 1, otherwise: 0}
      NS, NU: {"NS, NU": 1, otherwise: 0}
      AIC, AIF, ARW: {"AIC, AIF, AUC, AUF, ARW": 1, otherwise: 0}
      MF, ML: {"MF, ML, CL": 1, otherwise: 0}
      SF: {"SF, ML, MF": 1, otherwise: 0}
  paired_group:
    title: {en: Equipment group paired with the environment, ru: "Группа аппаратуры, отвечающая условиям MIL-HDBK-217F"}
    type: text
    source:
      ref: lambda1
      at: conditions.cs
      grade: assumed
      note:
        en: One program's pairing read backwards; where several groups share an environment, the first is taken.
        ru: Соответствие из одной программы, прочитанное в обратную сторону; если условиям отвечает несколько групп,
          взята первая.
    by: given(environment)
    rows:
      GB: 1.1
      GF: 1.2
      GM: 1.3
      NS: 2.3.1
      NU: 2.1.3
      ARW: 3.1
      AIC: 3.2
      AIF, AUF: 3.3
      AUC: 3.4
      ML, MF: 4.1
      SF: 5.1
      CL: null
