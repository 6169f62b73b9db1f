# The smaller tables of the chapter on capacitors. Rates are in 1e-6 1/h; `entries` are under eri/capacitors/.

# Columns B and C are from the sets of those names. storage_rate is in 1e-8 1/h. Rates per pulse are left out.
group rates:
  source: {eri-capacitors: "table 6, pp. 284–285", eri-set-b: "capacitors/table_reliability_capacitor.xlsx", eri-set-c: "data.db"}
  rows: |
    entries A B C storage_rate K_x
    ceramic 0.019 0.0194 0.0207 0.013 0.0068
    ceramic-high-voltage 0.03 0.029 0.029 0.013 0.0043
    thin-film 0.003 - 0.003 0.013 0.043
    glass 0.003 0.003 0.003 0.013 0.043
    mica 0.01 0.03 0.04 0.013 0.013
    paper 0.02 0.018 0.0186 0.08 0.004
    aluminium 0.19 0.18 0.173 0.036 0.0019
    aluminium-pulse - - - 0.036 -
    tantalum-wet 0.123 0.1 0.09 0.036 0.003
    oxide-semiconductor 0.07 0.07 0.064 0.036 0.005
    polystyrene 0.055 0.047 - 0.064 0.0116
    fluoroplastic 0.011 0.0108 - 0.064 0.058
    polyester 0.043 0.04 - 0.064 0.015
    polyester-high-voltage 0.83 0.87 - 0.064 0.0008
    combined 0.02 0.02 - 0.064 0.032
    combined-high-voltage 0.4 0.4 - 0.064 0.0016
    combined-pulse - - - 0.064 -
    polycarbonate-polypropylene 0.012 - - 0.064 0.053
    trimmer-solid 0.012 - 0.0104 0.078 0.065
    trimmer-air 0.08 - 0.04 0.078 0.0097
    suppression 0.016 - 0.011 0.01 0.0063
    assembly - - - 0.008 -

K_e:
  source: {eri-capacitors: "table 13, p. 308"}
  rows: |
    entries 1.1 1.2 1.10 2.3.2 2.1.3 2.3.5 2.4 3.1 3.2 3.4 4.1 4.9 4.6 5.2
    ceramic,ceramic-high-voltage,thin-film,glass,mica,suppression 1 1.5 5 3 5 6 5 8 4 8 12 5 7 1
    paper,oxide-semiconductor,polystyrene,fluoroplastic,polyester,polyester-high-voltage,combined,combined-high-voltage,combined-pulse,polycarbonate-polypropylene 1 1.5 5 4 5 6 5 8 4 8 9 5 6 1
    aluminium,aluminium-pulse 1 2 5 4 6 7 6 11 5 11 14 6 8 1
    tantalum-wet 1 2 5 4 6 7 6 10 5 11 13 5 7 1
    trimmer-solid 1 2 6 5 6 7 6 10 5 10 13 5 7 1
    trimmer-air 1 2.5 6 5 6 7 6 11 5 11 14 6 8 1

# By °C.
K_tx:
  source: {eri-capacitors: "table 12, p. 307"}
  rows: |
    entries 40 45 50 55 60
    ceramic,ceramic-high-voltage,thin-film,suppression,trimmer-solid 1.57 1.87 2.24 2.68 3.21
    glass 1.61 1.90 2.25 2.67 3.16
    mica 2.00 2.5 3.13 3.91 4.89
    paper,polystyrene,fluoroplastic,polyester,polyester-high-voltage,combined,combined-high-voltage,combined-pulse,polycarbonate-polypropylene 1.17 1.26 1.39 1.58 1.85
    oxide-semiconductor 1.43 1.61 1.83 2.08 2.37
    trimmer-air 1.42 1.65 1.92 2.23 2.59

models:
  source: {eri-capacitors: "table 1, pp. 279–280"}
  rows: |
    entries product
    ceramic,ceramic-high-voltage,glass,mica,paper,aluminium,tantalum-wet,polystyrene,fluoroplastic,polyester,polyester-high-voltage,combined,combined-high-voltage,polycarbonate-polypropylene λ·Кр·КС·Кэ·Кпр
    oxide-semiconductor λ·Кр·КС·Кп.с·Кэ·Кпр
    aluminium-pulse,combined-pulse λ·Кt·КС·Кэ·Кпр
    thin-film,trimmer-solid,trimmer-air,suppression λ·Кр·Кэ·Кпр

# Across: the circuit's resistance in Ω/V.
K_ps:
  source: {eri-capacitors: "table 11, p. 307"}
  rows: |
    rated_voltage temperature load <0.1 [0.1,1) [1,2) [2,3) ≥3
    ≤6.3 ≤85 ≤1 1 1 1 1 1
    ≤6.3 (85,100] ≤0.7 1 1 1 1 1
    ≤6.3 (85,100] >0.7 3.5 1.6 1.35 1.2 1
    ≤6.3 (100,125] ≤0.5 1 1 1 1 1
    ≤6.3 (100,125] (0.5,0.7] 2 1.4 1.2 1.1 1
    (6.3,16] ≤50 ≤1 1 1 1 1 1
    (6.3,16] (50,85] ≤0.7 1 1 1 1 1
    (6.3,16] (50,85] >0.7 2.5 1.5 1.25 1.125 1
    (6.3,16] (85,100] ≤0.7 1 1 1 1 1
    (6.3,16] (85,100] >0.7 4 1.8 1.4 1.2 1
    (6.3,16] (100,125] ≤0.5 1 1 1 1 1
    (6.3,16] (100,125] (0.5,0.7] 4 1.8 1.4 1.2 1
    >16 ≤50 ≤0.7 1 1 1 1 1
    >16 ≤50 >0.7 2 1.4 1.2 1.1 1
    >16 (50,85] ≤0.5 1 1 1 1 1
    >16 (50,85] (0.5,0.7] 2 1.4 1.2 1.1 1
    >16 (50,85] >0.7 4 1.8 1.4 1.2 1
    >16 (85,100] ≤0.4 1 1 1 1 1
    >16 (85,100] (0.4,0.7] 4 1.8 1.4 1.2 1
    >16 (85,100] >0.7 5 2 1.5 1.25 1
    >16 (100,125] ≤0.3 1 1 1 1 1
    >16 (100,125] (0.3,0.7] 4 1.8 1.4 1.2 1
    >16 (100,125] >0.7 5 2 1.5 1.25 1

type rates A:
  source: {eri-capacitors: "table 7, pp. 286–298"}
  rows: |
    rate types
    0.003 К10-26,К26-4,К21-7,К72П-6
    0.009 К10-57
    0.01 К31-14,К53-25,К53-28,К75-24,К77-2,КТ4-27,КТ2-17,КТ2-50,КТ2-51
    0.012 К77-8,К77-9,К78-2,КТ4-30,КТ4-33
    0.013 К15-12а,К15-13,К15-14а,К73-16
    0.015 К10-51
    0.019 К10-48,К10-59,К10-60,К10-65,К10-71,К10-73,КТ4-25
    0.02 К15-14б,К15-14в,МБГЧ-1,К53-7,К53-29,К75-37,К77-4
    0.024 К10-54
    0.026 К52-9
    0.028 К10-43а
    0.03 КМ-4Б,КМ-5Б,К10-17а,К10-42,К10-47а,К15-5,К15-15,К15-17,К15-25,К15-29,К73-15
    0.04 К10-50б,КВИ-1,К75П-4
    0.043 К73-11,К73-21,К73-31,К73П-3
    0.044 К15-20
    0.05 К73-28
    0.055 К71-4,К71-5,К71-7,К71-7А
    0.06 К53-16,К53-16А,К53-22,К53-30,К53-36,К53-37,К53-43,К53-44,К53-46,К53-56
    0.07 К53-15,К53-20,К53-31
    0.1 К53-52,К73-22
    0.11 К77-1
    0.12 К50-41,К51-2,К52-1Б,К52-1БМ,К52-1М,К52-2,К52-5,К52-7А1,К75-47,К75-54
    0.125 К52-11
    0.16 К53-1А,К53-18
    0.17 К52-8
    0.18 К50-15,К50-20,К50-24-2,К50-38
    0.19 К50-24
    0.2 К73-26
    0.23 К50-37
    0.27 К75-10
    0.3 К50-68,К53-4
    0.36 К50-29
    0.38 К52-12
    0.42 К75-29
    0.5 К50-32,К75-15
    0.54 К50-27
    0.6 К50-33
    0.7 К74-7
    1.5 К73-14

type rates B:
  source: {eri-set-b: "capacitors/table_reliability_capacitor.xlsx"}
  rows: |
    rate types
    0.012 К73-16
    0.019 К53-7
    0.02 К15-14
    0.024 К52-9
    0.026 К10-43
    0.029 К10-17а,К15у-1
    0.03 КМ-5а,К31-7
    0.04 К73-27,К73-28
    0.042 К15-20
    0.047 К10-47
    0.05 К10-50б,К52-1Б
    0.051 К71-7
    0.063 К53-20
    0.07 К53-36
    0.071 К53-22
    0.08 К52-11
    0.095 К53-52
    0.1 К52-2,К52-5,К52-17
    0.105 К52-8
    0.12 К53-1А
    0.17 К53-18
    0.25 К75-10
    0.28 К53-4
    1.57 К73-14
