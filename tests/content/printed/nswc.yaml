# NSWC-11. Rates are per million hours.

# Across: °F.
C_nu:
  source: {nswc-11: "table 3-3, p. 3-37"}
  rows: |
    fluid −50 0 50 100 150 200 250 300 350
    air 554.0 503.4 462.9 430.1 402.6 379.4 359.5 - -
    oxygen 504.6 457.8 420.6 390.2 365.9 343.6 325.3 - -
    nitrogen 580.0 528.0 486.5 452.6 424.3 400.0 379.6 - -
    carbon-dioxide - 599.9 510.7 449.7 395.9 352.1 - - -
    water - - 6.309 12.15 19.43 27.30 - - -
    sae-10-oil - - 0.060 0.250 0.750 1.690 2.650 - -
    sae-20-oil - - 0.0314 0.167 0.492 1.183 2.213 2.861 5.204
    sae-30-oil - - 0.0297 0.1129 0.3519 0.8511 1.768 2.861 4.309
    sae-40-oil - - 0.0122 0.0534 0.2462 0.6718 1.325 2.221 3.387
    sae-50-oil - - 0.0037 0.0326 0.1251 0.3986 0.8509 1.657 2.654
    sae-90-oil - - 0.0012 0.0189 0.0973 0.3322 0.7855 1.515 2.591
    diesel-fuel 0.1617 0.7492 2.089 3.847 6.228 9.169 12.78 16.31 -
    mil-h-83282 0.0031 0.0432 0.2137 0.6643 1.421 2.585 4.063 0.6114 0.7766
    mil-h-5606 0.0188 0.0951 0.2829 0.6228 1.108 1.783 2.719 3.628 4.880

# Diameters are in inches.
fasteners:
  source: {nswc-11: "table 16-5, p. 16-19"}
  rows: |
    grade largest_diameter rate
    sae-1 1.5 0.260
    sae-2 0.75 0.156
    sae-2 1.5 0.260
    sae-4 1.5 0.132
    sae-5 1 0.101
    sae-5 1.5 0.116
    sae-5 3 0.156
    sae-7 1.5 0.082
    sae-8 1.5 0.072
    iso-4.6 1.5 0.260
    iso-5.8 1.5 0.156
    iso-8.8 1.5 0.101
    iso-10.9 1.5 0.072
    astm-a325 1 0.101
    astm-a325 1.5 0.116
    astm-a354-bb 2.5 0.107
    astm-a354-bb 4 0.114
    astm-a354-bc 2.5 0.082
    astm-a354-bc 4 0.090
    astm-a354-bd 1.5 0.072
    astm-a490 1.5 0.072

# Across: vibration.
C_I:
  source: {nswc-11: "table 16-7, p. 16-20"}
  rows: |
    impact normal high
    light 1.00 1.50
    medium 1.25 1.88
    heavy 1.67 2.50
    very-heavy 2.50 3.75

# Across: the shock of the driven load.
C_GV:
  source: {nswc-11: "table 8-1, p. 8-19"}
  rows: |
    driver uniform medium heavy
    uniform 1.00 1.25 1.75
    medium 1.25 1.50 2.00
    heavy 1.50 1.75 2.25
