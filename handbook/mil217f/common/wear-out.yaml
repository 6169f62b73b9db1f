format: 1
abstract: true
title:
  en: Cumulative failures by the share of life used
  ru: Накопленная доля отказов по доле израсходованного ресурса
source: {ref: mil217f-n2, at: sections 12.1 and 16.2, grade: inferred}
inputs:
  design_life: {title: {en: Design life, ru: Расчётный срок службы}, symbol: LC, unit: h, possible: [0, null], condition: true}
tables:
  lambda_1:
    title: {en: Cumulative failures of the bearings, ru: Накопленная доля отказов подшипников}
    symbol: λ_1
    errata:
      - id: D13
        printed:
          en: bands with gaps (0 to .10, .11 to .20, and so on); Perdura takes the next band up
          ru: интервалы с пропусками (0–0,10; 0,11–0,20 и т. д.); Perdura берёт следующий интервал
        used:
          en: the ratio rounded to two decimals, and 1.0 above 0.90
          ru: отношение округляется до сотых; выше 0,90 принято 1,0
        evidence:
          en: Only the lower band at 0.603 reproduces what appendix A prints for surface mount boards in GM. Likely.
          ru: >-
            Значение приложения A для поверхностного монтажа в GM при отношении 0,603 требует нижнего интервала.
            Вероятно.
    by: bearing_life_ratio
    rows: &cumulative
      r <= 0.10: 0.13
      0.10 < r <= 0.20: 0.15
      0.20 < r <= 0.30: 0.23
      0.30 < r <= 0.40: 0.31
      0.40 < r <= 0.50: 0.41
      0.50 < r <= 0.60: 0.51
      0.60 < r <= 0.70: 0.61
      0.70 < r <= 0.80: 0.68
      0.80 < r <= 0.90: 0.76
      r > 0.90: 1.0
  lambda_2:
    title: {en: Cumulative failures of the windings, ru: Накопленная доля отказов обмоток}
    symbol: λ_2
    errata:
      - id: D13
        printed:
          en: bands with gaps (0 to .10, .11 to .20, and so on); Perdura takes the next band up
          ru: интервалы с пропусками (0–0,10; 0,11–0,20 и т. д.); Perdura берёт следующий интервал
        used:
          en: the ratio rounded to two decimals, and 1.0 above 0.90
          ru: отношение округляется до сотых; выше 0,90 принято 1,0
        evidence:
          en: Only the lower band at 0.603 reproduces what appendix A prints for surface mount boards in GM. Likely.
          ru: >-
            Значение приложения A для поверхностного монтажа в GM при отношении 0,603 требует нижнего интервала.
            Вероятно.
    by: winding_life_ratio
    rows: *cumulative
  ECF:
    title: {en: Cumulative failures of the joints, ru: Накопленная доля отказов паяных соединений}
    symbol: ECF
    errata:
      - id: D13
        printed:
          en: bands with gaps (0 to .10, .11 to .20, and so on); Perdura takes the next band up
          ru: интервалы с пропусками (0–0,10; 0,11–0,20 и т. д.); Perdura берёт следующий интервал
        used:
          en: the ratio rounded to two decimals, and 1.0 above 0.90
          ru: отношение округляется до сотых; выше 0,90 принято 1,0
        evidence:
          en: Only the lower band at 0.603 reproduces what appendix A prints for surface mount boards in GM. Likely.
          ru: >-
            Значение приложения A для поверхностного монтажа в GM при отношении 0,603 требует нижнего интервала.
            Вероятно.
    by: joint_life_ratio
    rows: *cumulative
