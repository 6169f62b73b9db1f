format: 1
sources:
  eri-ic-spreadsheet:
    title: «Интегральные микросхемы.xlsx», a copy of tables 4–10 of the chapter on integrated circuits
    edition: A
    url: https://github.com/Dashuta-00/ReliabilityApp/tree/280ec269ddf957a2d634a89eb86dc4c813d6b4a5
    note: >-
      It names no handbook. It is kept beside the resistor and capacitor chapters and laid out as they are, so it is taken
      to be set A.
  eri-board-program:
    title: Model and tables of the program Bond4webster/PCBreliabilityMERN
    url: https://github.com/Bond4webster/PCBreliabilityMERN/tree/5baa70463ec9fd43e553fcd4eb8316843897119d
    note: It names no handbook. Its three base rates are those of set B.
  eri-student-calculation:
    title: «Разработка и обеспечение надежности систем автоматического управления», appendix with a reliability calculation
    url: https://ukrbukva.net/page,35,75667-Razrabotka-i-obespechenie-nadezhnosti-sistem-avtomaticheskogo-upravleniya.html
    note: A machine-translated student work. It uses the symbols of «Надежность ЭРИ» but names no handbook or edition.
  eri-designations:
    title: Notes on ГОСТ Р 71055-2023 in billydos/components-catalog, and a summary of the naming of circuits at finmarket.forekc.ru
    url: https://github.com/billydos/components-catalog/tree/2eab76a52051
    note: The standards themselves were not read.
