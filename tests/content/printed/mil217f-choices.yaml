# MIL-HDBK-217F, tables by a choice: the input, then its factors. `section` and the input names are those of a file of
# cases (tests/conformance/mil217f-names.yaml); `given` changes the section's first case. Rates are per million hours,
# and `none` is a cell for which the handbook has no value.

5.2 pi_ECC:
  source: {mil217f-n2: "section 5.2"}
  section: "5.2"
  rows: |
    error_correction pi_ECC
    none 1.0
    hamming 0.72
    two-needs-one 0.68

5.3 lambda_BD:
  source: {mil217f-n2: "section 5.3", mil217f-n1: "p. 5-7"}
  section: "5.3"
  rows: |
    die_kind lambda_BD
    logic-or-custom 0.16
    gate-array-or-memory 0.24

5.3 pi_MFG:
  source: {mil217f-n2: "section 5.3", mil217f-n1: "p. 5-7"}
  section: "5.3"
  rows: |
    process pi_MFG
    qualified 0.55
    unqualified 2.0

5.3 pi_PT hermetic=true:
  source: {mil217f-n2: "section 5.3", mil217f-n1: "p. 5-7"}
  section: "5.3"
  given: {hermetic: true}
  rows: |
    package_style pi_PT
    dip 1.0
    pga 2.2
    chip-carrier 4.7

5.3 pi_PT hermetic=false:
  source: {mil217f-n2: "section 5.3", mil217f-n1: "p. 5-7"}
  section: "5.3"
  given: {hermetic: false}
  rows: |
    package_style pi_PT
    dip 1.3
    pga 2.9
    chip-carrier 6.1

5.4 pi_A:
  source: {mil217f-n2: "section 5.4"}
  section: "5.4"
  rows: |
    application pi_A
    low-noise-or-low-power 1.0
    driver-or-high-power 3.0
    unknown 3.0

5.5 pi_F:
  source: {mil217f-n2: "section 5.5", mil217f-n1: "p. 5-9"}
  section: "5.5"
  rows: |
    circuit_function pi_F
    digital 1.0
    video 1.2
    microwave 2.6
    linear 5.8
    power 21

5.6 pi_Q:
  source: {mil217f-n2: "section 5.6"}
  section: "5.6"
  rows: |
    screening pi_Q
    temperature-cycled 0.10
    none 1.0

5.1 package_a package_b most_pins:
  source: {mil217f-n2: "section 5.9"}
  section: "5.1"
  rows: |
    package package_a package_b most_pins
    hermetic 2.8e-4 1.08 224
    glass-sealed-dip 9.0e-5 1.51 64
    flatpack 3.0e-5 1.82 24
    can 3.0e-5 2.01 16
    nonhermetic 3.6e-4 1.08 224

6.1 pi_Q:
  source: {mil217f-n2: "section 6.1", mil217f-n1: "p. A-6"}
  section: "6.1"
  rows: |
    quality pi_Q
    JANTXV 0.70
    JANTX 1.0
    JAN 2.4
    lower 5.5
    plastic 8.0

6.2 pi_Q:
  source: {mil217f-n2: "section 6.2", mil217f-n1: "p. A-6"}
  section: "6.2"
  rows: |
    quality pi_Q
    JANTXV 0.50
    JANTX 1.0
    JAN 5.0
    lower 25
    plastic 50

6.2 pi_Q diode=schottky:
  source: {mil217f-n2: "section 6.2", mil217f-n1: "p. A-6"}
  section: "6.2"
  given: {diode: schottky}
  rows: |
    quality pi_Q
    JANTXV 0.50
    JANTX 1.0
    JAN 1.8
    lower 2.5
    plastic none

6.6 pi_Q:
  source: {mil217f-n2: "section 6.6", mil217f-n1: "p. A-6"}
  section: "6.6"
  rows: |
    quality pi_Q
    JANTXV 0.50
    JANTX 1.0
    JAN 2.0
    lower 5.0
    plastic none

6.1 lambda_b K junction_count=1:
  source: {mil217f-n2: "section 6.1"}
  section: "6.1"
  given: {junction_count: 1}
  rows: |
    diode lambda_b K
    general-purpose 0.0038 3091
    switching 0.0010 3091
    fast-recovery 0.025 3091
    rectifier-or-schottky 0.0030 3091
    high-voltage-stack 0.0050 3091
    transient-suppressor 0.0013 3091
    current-regulator 0.0034 1925
    zener 0.0020 1925

6.1 pi_C:
  source: {mil217f-n2: "section 6.1"}
  section: "6.1"
  rows: |
    contacts pi_C
    metallurgical 1.0
    non-metallurgical 2.0

6.2 lambda_b K:
  source: {mil217f-n2: "section 6.2"}
  section: "6.2"
  rows: |
    diode lambda_b K
    impatt 0.22 5260
    gunn 0.18 2100
    tunnel-or-back 0.0023 2100
    pin 0.0081 2100
    schottky 0.027 2100
    varactor 0.0025 2100

6.2 pi_A diode=varactor:
  source: {mil217f-n2: "section 6.2"}
  section: "6.2"
  given: {diode: varactor}
  rows: |
    varactor_use pi_A
    voltage-control 0.50
    multiplier 2.5
    other 1.0

6.7 pi_M:
  source: {mil217f-n2: "section 6.7", mil217f-n1: "p. 6-15"}
  section: "6.7"
  rows: |
    matching pi_M
    both 1.0
    input-only 2.0
    unmatched 4.0

6.11 lambda_b:
  source: {mil217f-n2: "section 6.11"}
  section: "6.11"
  rows: |
    device lambda_b
    phototransistor 0.0055
    photodiode 0.0040
    isolator-single-photodiode 0.0025
    isolator-single-phototransistor 0.013
    isolator-single-photodarlington 0.013
    isolator-single-photoresistor 0.0064
    isolator-dual-photodiode 0.0033
    isolator-dual-phototransistor 0.017
    isolator-dual-photodarlington 0.017
    isolator-dual-photoresistor 0.0086
    infrared-led 0.0013
    led 0.00023

6.13 pi_Q:
  source: {mil217f-n2: "section 6.13"}
  section: "6.13"
  rows: |
    quality pi_Q
    hermetic 1.0
    facet-coated 1.0
    uncoated 3.3

7.1 lambda_b:
  source: {mil217f-n2: "section 7.1, pp. 7-1 to 7-4"}
  section: "7.1"
  rows: |
    tube lambda_b
    receiver 5.0
    receiver-rectifier 10
    crt 9.6
    thyratron 50
    QK681 260
    SFD261 150
    2041 140
    6952 390
    7835 140
    transmitting-triode 75
    transmitting-tetrode-or-pentode 100
    transmitting-above-limits 250
    vidicon-sb2s3 51
    vidicon-silicon 48
    VA144 850
    VA145E 450
    VA145H 490
    VA913A 230
    4KMP10000LF 43
    8568 230
    L3035 66
    L3250 69
    L3403 93
    SAC42A 100
    VA842 18
    Z5010A 150
    ZM3038A 190
    low-power-klystron 30
    3K3000LQ 9.0
    3K50000LF 54
    3K210000LQ 150
    3KM300LA 64
    3KM3000LA 19
    3KM50000PA 110
    3KM50000PA1 120
    3KM50000PA2 150
    4K3CC 610
    4K3SK 29
    4K50000LQ 30
    4KM50LB 28
    4KM50LC 15
    4KM50SJ 38
    4KM50SK 37
    4KM3000LR 140
    4KM50000LQ 79
    4KM50000LR 57
    4KM170000LA 15
    8824 130
    8825 120
    8826 280
    VA800E 70
    VA853 220
    VA856B 65
    VA888E 230

7.3 pi_C:
  source: {mil217f-n2: "section 7.3, pp. 7-1 to 7-4"}
  section: "7.3"
  rows: |
    magnetron pi_C
    cw 1.0
    pulsed-coaxial 1.0
    pulsed-conventional 5.4

8.1 lambda_MEDIA lambda_COUPLING:
  source: {mil217f-n2: "section 8.1"}
  section: "8.1"
  rows: |
    gas lambda_MEDIA lambda_COUPLING
    he-ne 84 0
    he-cd 228 0
    argon 457 6

8.4 pi_C:
  source: {mil217f-n2: "section 8.4"}
  section: "8.4"
  rows: |
    cleanliness pi_C
    rigorous 1
    minimal-with-bellows 30
    minimal-without-bellows 60

9.1 lambda_b:
  source: {mil217f-n2: "section 9.1, pp. 9-1 to 9-3"}
  section: "9.1"
  rows: |
    style lambda_b
    RC 0.0017
    RCR 0.0017
    RL 0.0037
    RLR 0.0037
    RNR 0.0037
    RM 0.0037
    RN 0.0037
    RD 0.0037
    RZ 0.0019
    RB 0.0024
    RBR 0.0024
    RW 0.0024
    RWR 0.0024
    RE 0.0024
    RER 0.0024
    RTH 0.0019
    RT 0.0024
    RTR 0.0024
    RR 0.0024
    RA 0.0024
    RK 0.0024
    RP 0.0024
    RJ 0.0037
    RJR 0.0037
    RV 0.0037
    RQ 0.0037
    RVC 0.0037

9.1 pi_Q:
  source: {mil217f-n2: "section 9.1, pp. 9-1 to 9-3"}
  section: "9.1"
  rows: |
    quality pi_Q
    S 0.03
    R 0.1
    P 0.3
    M 1.0
    non-established 3.0
    commercial 10

10.1 lambda_b:
  source: {mil217f-n2: "section 10.1, pp. 10-1 to 10-6"}
  section: "10.1"
  rows: |
    style lambda_b
    CP 0.00037
    CA 0.00037
    CZ,CZR 0.00037
    CQ,CQR 0.00051
    CH 0.00037
    CHR 0.00051
    CFR 0.00051
    CRH 0.00051
    CM 0.00076
    CMR 0.00076
    CB 0.00076
    CY 0.00076
    CYR 0.00076
    CK 0.00099
    CKR 0.00099
    CC,CCR 0.00099
    CDR 0.0020
    CSR 0.00040
    CWR 0.00005
    CL 0.00040
    CLR 0.00040
    CRL 0.00040
    CU,CUR 0.00012
    CE 0.00012
    CV 0.0079
    PC 0.0060
    CT 0.0000072
    CG 0.0060

10.1 pi_Q:
  source: {mil217f-n2: "section 10.1, pp. 10-1 to 10-6"}
  section: "10.1"
  rows: |
    quality pi_Q
    D 0.001
    C 0.01
    S 0.03
    B 0.03
    R 0.1
    P 0.3
    M 1.0
    L 1.5
    non-established 3.0
    commercial 10

11.1 lambda_b:
  source: {mil217f-n2: "section 11.1, pp. 11-1 to 11-4"}
  section: "11.1"
  rows: |
    transformer lambda_b
    flyback 0.0054
    audio 0.014
    low-power-pulse 0.022
    high-power 0.049
    rf 0.13

11.1 pi_Q:
  source: {mil217f-n2: "section 11.1, pp. 11-1 to 11-4"}
  section: "11.1"
  rows: |
    quality pi_Q
    mil-spec 1.0
    lower 3.0

11.2 lambda_b:
  source: {mil217f-n2: "section 11.2, pp. 11-1 to 11-4"}
  section: "11.2"
  rows: |
    coil lambda_b
    fixed 0.000030
    variable 0.000050

11.2 pi_Q:
  source: {mil217f-n2: "section 11.2, pp. 11-1 to 11-4"}
  section: "11.2"
  rows: |
    quality pi_Q
    S 0.03
    R 0.10
    P 0.30
    M 1.0
    mil-spec 1.0
    lower 3.0

12.1 A B:
  source: {mil217f-n2: "section 12.1, pp. 12-1 to 12-5"}
  section: "12.1"
  rows: |
    motor A B
    general 1.9 1.1
    sensor 0.48 0.29
    servo 2.4 1.7
    stepper 11 5.4

12.2 pi_S size=8:
  source: {mil217f-n2: "section 12.2, pp. 12-1 to 12-5"}
  section: "12.2"
  given: {size: 8}
  rows: |
    device pi_S
    synchro 2
    resolver 3

12.2 pi_S size=16:
  source: {mil217f-n2: "section 12.2, pp. 12-1 to 12-5"}
  section: "12.2"
  given: {size: 16}
  rows: |
    device pi_S
    synchro 1.5
    resolver 2.25

12.2 pi_S size=18:
  source: {mil217f-n2: "section 12.2, pp. 12-1 to 12-5"}
  section: "12.2"
  given: {size: 18}
  rows: |
    device pi_S
    synchro 1
    resolver 1.5

12.3 lambda_b:
  source: {mil217f-n2: "section 12.3, pp. 12-1 to 12-5"}
  section: "12.3"
  rows: |
    drive lambda_b
    ac 20
    inverter 30
    commutator 80

13.1 load_scale largest_load current_ratio=0.1:
  source: {mil217f-n2: "section 13.1, pp. 13-1 to 13-3"}
  section: "13.1"
  given: {current_ratio: 0.1}
  rows: |
    load load_scale largest_load
    resistive 0.8 1.0
    inductive 0.4 0.7
    lamp 0.2 0.4

13.1 pi_C:
  source: {mil217f-n2: "section 13.1, pp. 13-1 to 13-3"}
  section: "13.1"
  rows: |
    contact_arrangement pi_C
    SPST 1.00
    DPST 1.50
    SPDT 1.75
    3PST 2.00
    4PST 2.50
    DPDT 3.00
    3PDT 4.25
    4PDT 5.50
    6PDT 8.00

13.1 pi_F:
  source: {mil217f-n2: "section 13.1, pp. 13-1 to 13-3"}
  section: "13.1"
  rows: |
    construction pi_F
    dry-circuit/long-armature 4
    dry-circuit/reed 6
    dry-circuit/mercury 1
    dry-circuit/magnetic-latch 4
    dry-circuit/balanced 7
    dry-circuit/solenoid 7
    general/long-armature 3
    general/balanced 5
    general/solenoid 6
    sensitive/armature 5
    sensitive/mercury 2
    sensitive/magnetic-latch 6
    sensitive/meter 100
    sensitive/balanced 10
    polarized/short-armature 10
    polarized/meter 100
    vibrating-reed/reed 6
    vibrating-reed/mercury 1
    high-speed/armature 25
    high-speed/reed 6
    time-delay/bimetal 10
    time-delay/electronic 9
    latching/reed 10
    latching/mercury 5
    latching/balanced 5
    high-voltage/glass 20
    high-voltage/ceramic 5
    medium-power/armature 3
    medium-power/mercury 1
    medium-power/magnetic-latch 2
    medium-power/mechanical-latch 3
    medium-power/balanced 2
    medium-power/solenoid 2
    contactor/short-armature 7
    contactor/mechanical-latch 12
    contactor/balanced 10
    contactor/solenoid 5

13.1 pi_Q:
  source: {mil217f-n2: "section 13.1, pp. 13-1 to 13-3"}
  section: "13.1"
  rows: |
    quality pi_Q
    R 0.10
    P 0.30
    X 0.45
    U 0.60
    M 1.0
    L 1.5
    mil-spec 1.5
    commercial 2.9

13.2 pi_Q:
  source: {mil217f-n2: "section 13.2, pp. 13-1 to 13-3"}
  section: "13.2"
  rows: |
    quality pi_Q
    mil-spec 1.0
    commercial 1.9

14.1 lambda_b:
  source: {mil217f-n2: "section 14.1, pp. 14-1 to 14-3"}
  section: "14.1"
  rows: |
    switch lambda_b
    centrifugal 3.4
    dip 0.00012
    limit 4.3
    liquid-level 2.3
    waveguide 1.7
    pressure 2.8
    pushbutton 0.10
    reed 0.0010
    rocker 0.023
    rotary 0.11
    sensitive 0.49
    thermal 0.031
    thumbwheel 0.18
    toggle 0.10

14.1 pi_Q:
  source: {mil217f-n2: "section 14.1, pp. 14-1 to 14-3"}
  section: "14.1"
  rows: |
    quality pi_Q
    mil-spec 1
    lower 2

15.1 lambda_b:
  source: {mil217f-n2: "section 15.1, pp. 15-1 to 15-3"}
  section: "15.1"
  rows: |
    connector lambda_b
    circular 0.0010
    card-edge 0.040
    hexagonal 0.15
    rack-and-panel 0.021
    rectangular 0.046
    rf-coaxial 0.00041
    telephone 0.0075
    power 0.0070
    triaxial 0.0036

15.1 heating contact_current_a=1:
  source: {mil217f-n2: "section 15.1, pp. 15-1 to 15-3"}
  section: "15.1"
  given: {insert_rise_c: null, contact_current_a: 1}
  rows: |
    gauge_awg heating
    32 3.256
    30 2.856
    28 2.286
    24 1.345
    22 0.989
    20 0.640
    18 0.429
    16 0.274
    12 0.100

15.1 pi_Q:
  source: {mil217f-n2: "section 15.1, pp. 15-1 to 15-3"}
  section: "15.1"
  rows: |
    quality pi_Q
    mil-spec 1
    lower 2

15.2 lambda_b:
  source: {mil217f-n2: "section 15.2, pp. 15-1 to 15-3"}
  section: "15.2"
  rows: |
    socket lambda_b
    ic 0.00064
    relay 0.037
    transistor 0.0051
    tube 0.011

16.1 lambda_b:
  source: {mil217f-n2: "section 16.1, pp. 16-1 to 16-4"}
  section: "16.1"
  rows: |
    board lambda_b
    printed 0.000017
    discrete-wired 0.00011

16.1 pi_Q:
  source: {mil217f-n2: "section 16.1, pp. 16-1 to 16-4"}
  section: "16.1"
  rows: |
    quality pi_Q
    mil-spec 1
    lower 2

16.2 thermal_cycle_rate:
  source: {mil217f-n2: "section 16.2, pp. 16-1 to 16-4"}
  section: "16.2"
  rows: |
    equipment thermal_cycle_rate
    automotive 1.0
    consumer 0.08
    computer 0.17
    telecom 0.0042
    airliner 0.25
    industrial 0.021
    military-ground 0.03
    military-cargo 0.12
    military-fighter 0.5

16.2 pi_LC:
  source: {mil217f-n2: "section 16.2, pp. 16-1 to 16-4"}
  section: "16.2"
  rows: |
    leads pi_LC
    leadless 1
    j-or-s 150
    gull-wing 5000

16.2 alpha_S:
  source: {mil217f-n2: "section 16.2, pp. 16-1 to 16-4"}
  section: "16.2"
  rows: |
    substrate alpha_S
    fr4 18
    fr4-multilayer 20
    fr4-multilayer-invar 11
    ceramic-multilayer 7
    invar 5
    molybdenum 5
    carbon-epoxy 1
    kevlar 3
    quartz 1
    glass 5
    epoxy-glass 15
    polyimide-glass 13
    polyimide-kevlar 6
    polyimide-quartz 8
    epoxy-kevlar 7
    alumina 7
    epoxy-aramid 7
    polyimide-aramid 6
    epoxy-quartz 9
    glass-teflon 20
    porcelain-invar 7
    glass-ceramic 7

17.1 lambda_b:
  source: {mil217f-n2: "section 17.1, p. 17-1"}
  section: "17.1"
  rows: |
    connection lambda_b
    hand-solder 0.0013
    wrapped-hand-solder 0.000070
    crimp 0.00026
    weld 0.000015
    wire-wrap 0.0000068
    clip 0.00012
    reflow 0.000069
    spring 0.17
    terminal-block 0.062

21.1 lambda_b:
  source: {mil217f-n2: "section 21.1, p. 21-1"}
  section: "21.1"
  rows: |
    filter lambda_b
    ceramic-ferrite 0.022
    lc-15733 0.12
    lc-18327 0.12
    lc-and-crystal 0.27

23.1 lambda_b fibre_km=1:
  source: {mil217f-n2: "section 23.1, pp. 23-1 and 23-2"}
  section: "23.1"
  given: {fibre_km: 1}
  rows: |
    part lambda_b
    vibrator-60 15
    vibrator-120 20
    vibrator-400 40
    neon 0.20
    fibre-cable 0.1
    fibre-connector 0.10
    microwave-fixed 0
    microwave-variable 0.10
    ferrite-low-power 0.10
    ferrite-high-power 0.20
    ferrite-phase-shifter 0.10
    dummy-load-small 0.010
    dummy-load-medium 0.030
    dummy-load-large 0.10
    termination 0.030
