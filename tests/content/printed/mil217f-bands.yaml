# MIL-HDBK-217F, tables by bands: the upper edge, if there is one, then the factor. `section` and the input names are
# those of a file of cases (tests/conformance/mil217f-names.yaml); `given` changes the section's first case. Rates are
# per million hours, and `none` is a cell for which the handbook has no value.

5.2 A1:
  source: {mil217f-n2: "section 5.2"}
  section: "5.2"
  rows: |
    write_cycles A1
    100 0.00070
    200 0.0014
    500 0.0034
    1000 0.0068
    3000 0.020
    7000 0.049
    15000 0.10
    20000 0.14
    30000 0.20
    100000 0.68
    200000 1.3
    400000 2.7
    500000 3.4

5.2 A1 eeprom_cell=textured-poly:
  source: {mil217f-n2: "section 5.2"}
  section: "5.2"
  given: {eeprom_cell: textured-poly}
  rows: |
    write_cycles A1
    100 0.0097
    200 0.014
    500 0.023
    1000 0.033
    3000 0.061
    7000 0.14
    15000 0.30
    20000 0.30
    30000 0.30
    100000 0.30
    200000 0.30
    400000 0.30
    500000 0.30

5.2 A2 eeprom_cell=textured-poly:
  source: {mil217f-n2: "section 5.2"}
  section: "5.2"
  given: {eeprom_cell: textured-poly}
  rows: |
    write_cycles A2
    300000 0
    400000 1.1
    500000 2.3

10.1 pi_SR style=cwr:
  source: {mil217f-n2: "section 10.1, pp. 10-1 to 10-6"}
  section: "10.1"
  given: {style: CWR}
  rows: |
    series_ohms_per_volt pi_SR
    0.1 3.3
    0.2 2.7
    0.4 2.0
    0.6 1.3
    0.8 1.0
    - 0.66

12.2 pi_N:
  source: {mil217f-n2: "section 12.2, pp. 12-1 to 12-5"}
  section: "12.2"
  rows: |
    brush_count pi_N
    2 1.4
    3 2.5
    4 3.2

12.3 pi_T:
  source: {mil217f-n2: "section 12.3, pp. 12-1 to 12-5"}
  section: "12.3"
  rows: |
    temp_ratio pi_T
    0.5 0.5
    0.6 0.6
    0.8 0.8
    1.0 1.0

15.1 pi_K:
  source: {mil217f-n2: "section 15.1, pp. 15-1 to 15-3"}
  section: "15.1"
  rows: |
    mating_cycles_per_1000h pi_K
    0.05 1.0
    0.5 1.5
    5 2.0
    50 3.0
    - 4.0
