format: 1
sources:
  zhadnov-artyukhova:
    title: >-
      В. В. Жаднов, М. А. Артюхова, «Метод расчетной оценки показателей надежности бортовой аппаратуры космических
      аппаратов»
    note: Read as recognised text, without its figures. ОСТ 134-1034 and РД 134-0139, which it cites, were not read.
  molnar:
    title: >-
      А. М. Молнар, М. А. Родионова, Н. А. Фортунова, «Оценка влияния основных воздействующих факторов на надежность РЭС»
    note: Read as recognised text, without its figures.
  adi-reliability:
    title: Analog Devices, "Details of Reliability Calculations"
    url: https://www.analog.com/cn/support/quality-and-reliability/programs-systems-and-tools/wafer-fabrication-data/details-of-reliability-calculations.html
  aos-reliability:
    title: Alpha & Omega Semiconductor, reliability report for AO4915L
    url: https://datasheetbank.com/ko/datasheet-html/281943/AOSMD/5page/AO4915L.html
  aos-aon7380:
    title: Alpha & Omega Semiconductor, reliability report for AON7380
    url: https://dtsheet.com/doc/1606225/reliability-report
  maxim-8537:
    title: Maxim, reliability report for MAX8537
    url: https://datasheetbank.com/es/datasheet-html/160947/ETC/4page/MAX8537.html
  fox-hc33:
    title: Fox Electronics, FXO-HC33 data sheet
  reliability-test-planner:
    title: The manual of the program MatthewReid854/reliability, "Reliability test planner"
    url: https://github.com/MatthewReid854/reliability/tree/86c93307c4f7
  nist-bayesian:
    title: NIST/SEMATECH e-Handbook of Statistical Methods, sections 8.2.5 and 8.4.6
    url: http://www.itl.nist.gov/div898/handbook/apr/section4/apr46.htm
  rac-prism:
    title: The RAC Journal, 1999, on the PRISM method
    url: http://www.theriac.org/DeskReference/viewDocument.php?id=233&Scope=journal&year=1999&Q=3&SectionsList=5
    note: The PRISM manual, as quoted by its users, agrees. None of PRISM's part models is used.
  hamada-bayesian:
    title: Hamada et al., "Bayesian Reliability", as reworked in tjefferies/Masters
    url: https://github.com/tjefferies/Masters/tree/180271b5b4f9
