# MIL-HDBK-217F: die complexity rates per million hours, and default thermal resistances in K/W.

5.1 C1:
  source: {mil217f-n2: "section 5.1", mil217f-n1: "p. 5-3"}
  rows: |
    device technology counted_in limit C1
    digital bipolar gates 100 0.0025
    digital bipolar gates 1000 0.0050
    digital bipolar gates 3000 0.010
    digital bipolar gates 10000 0.020
    digital bipolar gates 30000 0.040
    digital bipolar gates 60000 0.080
    digital mos gates 100 0.010
    digital mos gates 1000 0.020
    digital mos gates 3000 0.040
    digital mos gates 10000 0.080
    digital mos gates 30000 0.16
    digital mos gates 60000 0.29
    linear either transistors 100 0.010
    linear either transistors 300 0.020
    linear either transistors 1000 0.040
    linear either transistors 10000 0.060
    pla bipolar gates 200 0.010
    pla bipolar gates 1000 0.021
    pla bipolar gates 5000 0.042
    pla mos gates 500 0.00085
    pla mos gates 2000 0.0017
    pla mos gates 5000 0.0034
    pla mos gates 20000 0.0068
    microprocessor bipolar data_bits 8 0.060
    microprocessor bipolar data_bits 16 0.12
    microprocessor bipolar data_bits 32 0.24
    microprocessor mos data_bits 8 0.14
    microprocessor mos data_bits 16 0.28
    microprocessor mos data_bits 32 0.56

# Across: the upper limit in bits.
5.2 C1:
  source: {mil217f-n2: "section 5.2"}
  rows: |
    memory 16384 65536 262144 1048576
    mos-rom 0.00065 0.0013 0.0026 0.0052
    mos-prom 0.00085 0.0017 0.0034 0.0068
    mos-eeprom 0.00085 0.0017 0.0034 0.0068
    mos-dram 0.0013 0.0025 0.0050 0.010
    mos-sram 0.0078 0.016 0.031 0.062
    bipolar-rom 0.0094 0.019 0.038 0.075
    bipolar-sram 0.0052 0.011 0.021 0.042

5.4 C1:
  source: {mil217f-n2: "section 5.4"}
  rows: |
    device limit C1
    mmic 100 4.5
    mmic 1000 7.2
    digital 1000 25
    digital 10000 51

6.14 theta_jc:
  source: {mil217f-n2: "section 6.14"}
  rows: |
    theta_jc outlines
    5 TO-28,TO-53,TO-57,TO-59,TO-60,TO-61,TO-63,TO-83,TO-94,TO-126,TO-127,TO-220,DO-4,DO-5,DO-8,DO-9,DO-14,DO-45,DO-205AB
    10 TO-3,TO-41,TO-66,TO-204,TO-204AA,DO-7,DO-13,DO-29,DO-35,DO-41
    22 TO-89
    70 TO-1,TO-5,TO-8,TO-9,TO-12,TO-18,TO-33,TO-39,TO-44,TO-46,TO-52,TO-71,TO-72,TO-92,TO-99,TO-205AD,TO-205AF,DO-204MB,PA-42A,PA-42B,PD-36C,PD-50,PD-77,PD-180,PD-216,PD-262,PD-280,PD-319,PD-975,PT-2G,PT-6B,PH-13,PH-16,PH-56,PY-58,PY-373
