# The smaller tables of the chapter on resistors. Rates are in 1e-6 1/h; `entries` are under eri/resistors/.

# Columns B and C are from the sets of those names. storage_rate is in 1e-8 1/h. K_pr is for acceptance 9.
group rates:
  source: {eri-resistors: "table 5, pp. 256–257", eri-set-b: "resistors/table_reliability_resistor.xlsx", eri-set-c: "data.db"}
  rows: |
    entries A B C storage_rate K_x K_pr
    metal-dielectric 0.05 0.053 0.048 0.0036 0.0007 0.3
    metal-dielectric-precision 0.043 0.041 0.039 0.0036 0.0008 0.3
    metallised 0.04 0.038 0.037 0.0036 0.0009 0.3
    composition-film 0.03 0.03 0.03 0.0036 0.0012 0.3
    composition-bulk 0.04 0.038 0.035 0.0036 0.0009 0.3
    wirewound-power 0.032 0.031 0.029 0.014 0.004 0.3
    wirewound-precision,wirewound-high-stability,foil 0.0075 0.011 0.011 0.014 0.019 0.3
    variable-metal-oxide 0.006 - 0.006 0.027 0.045 0.3
    variable-cermet 0.009 - 0.0087 0.027 0.03 0.3
    variable-composition-film 0.003 - 0.003 0.027 0.09 0.8
    variable-composition-bulk 0.015 - 0.014 0.027 0.018 0.5
    potentiometer 0.015 - 0.015 0.027 0.018 -
    variable-wirewound-trimmer 0.018 - 0.017 0.11 0.06 0.3
    variable-wirewound-control 0.007 - 0.0076 0.11 0.16 0.3
    thermistor 0.008 - 0.007 0.079 0.1 0.3
    microcircuit,network-thin-film,network-thick-film 0.0095 - 0.0092 0.019 0.02 0.3
    assembly 0.02 - 0.015 0.387 0.19 0.3
    attenuator 0.05 - 0.05 0.0036 0.0007 -

K_e:
  source: {eri-resistors: "table 16, p. 275"}
  rows: |
    entries 1.1 1.2 1.10 2.3.2 2.1.3 2.3.5 2.4 3.1 3.2 3.4 4.1 4.9 4.6 5.2
    metal-dielectric,metal-dielectric-precision,metallised,composition-film,composition-bulk,microcircuit,assembly,network-thin-film,network-thick-film,thermistor,attenuator 1 2 5 3 5 6 5 10 6 10 15 6 8 1
    wirewound-power,wirewound-precision,wirewound-high-stability,foil 1 2 5 3.5 5 6 5 14 10 14 21 10 13 1
    variable-metal-oxide,variable-cermet,variable-composition-film,variable-composition-bulk,potentiometer 1 2.5 6 5 7 10 9 17 8 15 23 11 15 1
    variable-wirewound-trimmer,variable-wirewound-control 1 2.5 5 5 7 10 9 17 5 20 25 12 17 1

# By °C. In a→b, a is printed and b is what formula 7 gives, calculated apart from this project's code.
K_tx:
  source: {eri-resistors: "table 8, pp. 271–272"}
  rows: |
    entries 40 45 50 55 60
    metal-dielectric,metal-dielectric-precision,metallised,assembly,attenuator 1.09 1.14 1.18 1.24 1.3
    composition-film 1.19 1.28 1.38 1.47 -
    composition-bulk 1.13 1.21 1.27 1.34 1.42
    wirewound-power 1.17 1.23 1.29 1.36→1.38 1.4→1.46
    wirewound-precision 1.07 1.09 1.11 1.14 1.16
    wirewound-high-stability 1.6 1.91 2.31 2.38→2.82 3.5
    foil 1.73 2.11→2.07 2.47 2.95 3.51
    variable-metal-oxide 1.18 1.21 1.24 1.28 1.31
    variable-cermet 1.28 1.44 1.62 1.87 2.19
    variable-composition-film 1.33 1.48 1.67 1.89 2.18
    variable-composition-bulk,potentiometer 1.06 1.09 1.11 1.15 1.19
    variable-wirewound-trimmer,variable-wirewound-control 1.14 1.21 1.34 1.51 1.81
    network-thin-film,network-thick-film 1.44 1.62 1.82 2.05 2.3
    microcircuit 1.13 1.18 1.23 1.28 1.34

models:
  source: {eri-resistors: "table 1, p. 252"}
  rows: |
    entries product
    metal-dielectric,metal-dielectric-precision λ·Кр·КR·Км·Кстаб·Кэ·Кпр
    metallised,composition-film,composition-bulk λ·Кр·КR·Кэ·Кпр
    wirewound-power,wirewound-precision,wirewound-high-stability,foil λ·Кр·КR·Кэ·Кпр
    variable-metal-oxide,variable-cermet,variable-composition-film,variable-composition-bulk,potentiometer λ·Кр·КR·КS1·Кэ·Кпр
    variable-wirewound-trimmer,variable-wirewound-control λ·Кр·КR·Кэ·Кпр
    thermistor λ·Кэ·Кпр
    microcircuit λ·Кр·Ксл·Ккорп·Кэ·Кпр
    network-thin-film λ·Кр·Ксл·Ккорп·Ктехн·Кэ·Кпр
    network-thick-film λ·Кр·КR·Ктехн·Кэ·Кпр
    assembly λ·Кр·Кэ·Кпр
    attenuator λ·Кр·КR·Кэ·Кпр

# A square bracket includes its end of the band.
K_R:
  source: {eri-resistors: "table 9, pp. 272–273"}
  rows: |
    entries type ohms K_R
    metal-dielectric,metal-dielectric-precision,metallised,attenuator - (,1e3) 1.0
    metal-dielectric,metal-dielectric-precision,metallised,attenuator - [1e3,100e3) 0.7
    metal-dielectric,metal-dielectric-precision,metallised,attenuator - [100e3,1e6] 2.0
    metal-dielectric,metal-dielectric-precision,metallised,attenuator - [1e6,) 0.6
    composition-film - (,10e6] 0.6
    composition-film - (10e6,) 1.6
    composition-bulk - (,150] 0.9
    composition-bulk - (150,10e3] 1.5
    composition-bulk - (10e3,1e6] 0.7
    wirewound-power - (,1e3] 1.3
    wirewound-power - (1e3,10e3] 0.8
    wirewound-power - (10e3,100e3] 1.5
    wirewound-precision,wirewound-high-stability,foil - (,1e3] 1.6
    wirewound-precision,wirewound-high-stability,foil - (1e3,10e3] 0.6
    wirewound-precision,wirewound-high-stability,foil - (10e3,100e3] 0.4
    wirewound-precision,wirewound-high-stability,foil - (100e3,) 1.0
    variable-cermet,variable-metal-oxide - [10,100] 1.6
    variable-cermet,variable-metal-oxide - (100,330] 1.4
    variable-cermet,variable-metal-oxide - (330,) 1.0
    variable-cermet СП3-19А [47,100] 5.1
    variable-cermet СП3-19А (100,1e3] 1.6
    variable-cermet СП3-19А (1e3,100e3] 1.0
    variable-cermet СП3-19А (100e3,) 0.5
    variable-composition-film - (,1e3] 1.0
    variable-composition-film - (1e3,10e3] 0.3
    variable-composition-film - (10e3,100e3] 0.5
    variable-composition-film - (100e3,1e6] 1.0
    variable-composition-film - (1e6,) 1.6
    variable-composition-bulk,potentiometer - [10,100] 0.5
    variable-composition-bulk,potentiometer - (100,1e3] 1.0
    variable-composition-bulk,potentiometer - (1e3,10e3] 0.5
    variable-composition-bulk,potentiometer - (10e3,100e3] 0.9
    variable-composition-bulk,potentiometer - (100e3,1e6] 1.0
    variable-composition-bulk,potentiometer - (1e6,) 0.4
    variable-wirewound-trimmer - (,1e3] 1.9
    variable-wirewound-trimmer - (1e3,10e3] 0.3
    variable-wirewound-trimmer - (10e3,100e3] 0.8
    variable-wirewound-control - (,1e3] 1.7
    variable-wirewound-control - (1e3,10e3] 0.5
    variable-wirewound-control - (10e3,100e3] 0.9
    network-thick-film - [10,1e3] 0.5
    network-thick-film - (1e3,150e3] 0.3
    network-thick-film - (150e3,1e6] 1.0
    network-thick-film - (1e6,) 1.3

type rates A:
  source: {eri-resistors: "table 6, pp. 257–266"}
  rows: |
    rate types
    0.003 СП3-16
    0.004 ППБ-1,ПП3-40,СП5-21,ППБ-16
    0.0047 С5-25В,С5-42В
    0.006 СП2-6
    0.0065 СП5-4В1
    0.007 С5-16В,С5-16МВ,СП3-44Б
    0.0075 С5-53,С5-53Г,С5-54,С5-54Г,С5-60,С5-60А,С5-60Б,С5-60В,С5-60В1,С5-25Ф,С5-53Б,С5-53Ф
    0.0075 Р2-67
    0.009 РП1-46,СП3-28,СП3-45А
    0.01 С5-43,С5-43А,С5-47,С5-47А
    0.012 РП1-48,РП1-48А,РП1-48Б,СП3-37А,СП3-44А
    0.015 С5-14В,С5-17В,СП4-1а,СП4-2Ма,СП4-2Мб,СП4-3,СП4-4,СП4-8,ПТ1-2
    0.018 С5-5В,РП2-57,СП5-1В1,СП5-2В,СП5-2ВА,СП5-2ВБ,СП5-3В,СП5-3ВА,СП5-20В,СП5-37В
    0.02 СП5-16ВА,СП5-22,СП5-24,СП5-30,СП5-39А,СП5-39Б
    0.024 С5-36В,С5-37В
    0.026 СП3-39А,СП3-39НА
    0.028 СП3-19А,СП3-19Б
    0.03 С3-12,С3-14,С3-15,С5-40,С5-40-01
    0.04 Р1-6,Р1-8,С2-10,С2-10а,С2-10б,С2-34,С2-34М,С6-2,С6-9,С4-2,С4-3
    0.043 С2-14,С2-29В,С2-36
    0.05 Р1-2,Р1-3,Р1-5,Р1-9,Р1-10,Р1-33
    0.065 Р1-4,Р1-11,Р1-12,Р1-16,Р1-16П,С2-6,С2-23,С2-33,С2-33М,С2-33Н
    0.08 СП5-3
    0.1 С1-4
    0.11 С5-35В,СП5-2

type rates B:
  source: {eri-set-b: "resistors/table_reliability_resistor.xlsx"}
  rows: |
    rate types
    0.0047 С5-25В,С5-25В1,С5-42В
    0.0075 Р2-67,С5-53,С5-54,С5-60,С5-60А,С5-25Ф,С5-53Б,С5-53Ф
    0.01 С5-43,С5-43А,С5-47,С5-47А
    0.013 С5-16В,С5-16МВ
    0.015 С5-14В,С5-14ВП,С5-17В
    0.024 С5-36В,С5-37В
    0.03 С3-12,С3-14,С3-15,С5-40,С5-40-01
    0.031 Р2-75
    0.035 С5-5,С5-5В
    0.038 С6-2,С6-9,С4-2,С4-3
    0.039 С2-34,С2-34М
    0.041 Р1-16,Р1-16П,Р1-24,С2-14,С2-29В,С2-31А,С2-36
    0.053 Р1-1,Р1-6,Р1-8,Р1-8МП,Р1-9,Р1-12,Р1-21,Р1-29,Р1-33,Р1-74-1
    0.071 С1-4,С2-6,С2-10,С2-10а,С2-23,С2-33,С2-33М,С2-33Н
