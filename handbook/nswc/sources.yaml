format: 1
sources:
  nswc-11:
    title:
      en: Handbook of Reliability Prediction Procedures for Mechanical Equipment, CARDEROCKDIV NSWC-11 (Naval Surface
        Warfare Center, Carderock Division, May 2011), through its extracted text
      ru: Справочник «Handbook of Reliability Prediction Procedures for Mechanical Equipment», CARDEROCKDIV NSWC-11
        (Naval Surface Warfare Center, Carderock Division, май 2011), по извлечённому тексту
    url: https://github.com/bckasper3/KasperCalc/blob/714f797e235e00d13cbd4ed98a745f5083f05e70/nswc11_full.txt
    note:
      en: The page images were not seen. "Confirmed" means that the text agrees with the calculators of
        bckasper3/KasperCalc or the transcription in Reliafy/reliafy; the plotted ranges are the latter's readings of
        the figures.
      ru: Изображения страниц не просмотрены. «Подтверждено» означает, что текст совпадает с калькуляторами
        bckasper3/KasperCalc или с копией в Reliafy/reliafy; диапазоны графиков взяты из последней, где они сняты с
        рисунков.
  nswc-calculators:
    title: {en: NSWC-11 calculators of bckasper3/KasperCalc, ru: Калькуляторы NSWC-11 из bckasper3/KasperCalc}
    url: https://github.com/bckasper3/KasperCalc/tree/714f797e235e00d13cbd4ed98a745f5083f05e70
