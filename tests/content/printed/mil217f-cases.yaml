# MIL-HDBK-217F Notice 2 cases by section, computed by Perdura 0.8.3 (commit fa1db9bfdc13): inputs | factors and the
# rate, per million hours. For the disputes D1 to D5, D12 and D15 that the entries record, Perdura was run so as to
# follow the reading chosen here; those cases check the entries against that reading and do not confirm it.

"5.1":
  source: {perdura: "version 0.8.3, section 5.1"}
  rows: |
    device technology gates junction_temp_c package pins quality production_years environment bipolar_family data_bits transistors screening_points | C1 pi_T C2 pi_E pi_Q pi_L rate
    pla mos 2000 133 nonhermetic 24 B 0.1 SF - - - - | 0.0017 3.755148328 0.01114116591 0.5 1 2 0.02390867023
    digital bipolar 7500 92 glass-sealed-dip 48 commercial 1.9 NU bicmos-low-power-ttl - - - | 0.02 3.56662923 0.03111120108 6 10 1.083102723 2.794402763
    microprocessor mos - 74 nonhermetic 100 commercial 0 GF - 32 - - | 0.56 0.6853069537 0.05203583175 2 10 2 9.756871152
    digital mos 101 45 flatpack 20 B-1 3 MF - - - - | 0.02 0.2356629386 0.006998353034 5 2 1 0.07941004789
    linear mos - 112 nonhermetic 144 custom 2 AUC - - 1000 67 | 0.04 30.49189544 0.0771496557 5 3.298507463 1 5.295503362
    pla bipolar 3750 125 can 14 S 1.5 AIC ttl-ecl - - - | 0.042 5.009160708 0.006037242302 4 0.25 1.245864684 0.0730493194
    microprocessor bipolar - 150 flatpack 14 B 10 CL bicmos-low-power-ttl 32 - - | 0.24 31.54392215 0.003656573265 220 1 1 8.374987433
    digital mos 60000 69 hermetic 224 B-1 0.1 NS - - - - | 0.29 0.577516352 0.0966998702 4 2 2 2.217116892

"5.2":
  source: {perdura: "version 0.8.3, section 5.2"}
  rows: |
    memory size_bits eeprom_cell write_cycles error_correction system_life_h junction_temp_c package pins quality screening_points production_years environment | C1 pi_T C2 pi_E lambda_cyc pi_Q pi_L A1 B1 A2 B2 pi_ECC rate
    mos-eeprom 16384 flotox 15000 hamming 10000 122 nonhermetic 14 custom 80 1.9 AUF | 0.00085 31.04141451 0.006224733738 8 0.1653065282 3.0875 1.083102723 0.1 2.295924003 0 0 0.72 0.8075604603
    mos-eeprom 32768 textured-poly 350000 none 50000 42 can 8 S - 0.1 GF | 0.0017 0.3528970952 0.001960343281 2 0.7039215402 0.25 2 0.06 1.00749325 0.22 0.7312181196 1 0.3542210759
    mos-eeprom 4096 flotox 3001 hamming 5000 92 hermetic 8 B-1 - 0.5 AUC | 0.00085 7.28969835 0.002645423562 5 0.05641765919 2 1.767966143 0.098 0.7995699998 0 0 0.72 0.2681687133
    mos-sram 524288 - - - - 41 flatpack 20 B - 10 NU | 0.062 0.3289084252 0.006998353034 6 0 1 1 - - - - - 0.06238244057
    mos-rom 131072 - - - - 44 glass-sealed-dip 16 custom 86 1 SF | 0.0026 0.4057098797 0.005921935642 0.5 0 3.011627907 1.484131591 - - - - - 0.01794928935
    mos-prom 262144 - - - - 44 can 8 commercial - 0 NS | 0.0034 0.4057098797 0.001960343281 4 0 10 2 - - - - - 0.1844157343
    bipolar-rom 131072 - - - - 75 nonhermetic 48 S - 1 AIC | 0.038 2.870701605 0.02355282673 4 0 0.25 1.484131591 - - - - - 0.07543023414
    bipolar-sram 65536 - - - - 114 hermetic 64 commercial - 1.5 CL | 0.011 21.56180242 0.0249938065 220 0 10 1.245864684 - - - - - 71.46052153

"5.3":
  source: {perdura: "version 0.8.3, section 5.3"}
  rows: |
    die_kind process die_size_cm2 feature_size_um pins package_style hermetic esd_threshold_v junction_temp_c quality screening_points environment | lambda_BD pi_MFG pi_T pi_CD lambda_BP pi_E pi_Q pi_PT lambda_EOS rate
    logic-or-custom unqualified 0.3 1.25 144 dip true 2000 118 custom 25 SF | 0.16 2 2.55827143 2.700571429 0.0046768 0.5 5.48 1 0.04362505004 2.267253796
    gate-array-or-memory qualified 0.7 1 48 pga false 0 129 B - AUF | 0.24 0.55 3.399344752 8.893333333 0.0030256 8 1 2.9 0.06508704472 4.125839756

"5.4":
  source: {perdura: "version 0.8.3, section 5.4"}
  rows: |
    device element_count application channel_temp_c package pins quality production_years environment | C1 pi_T pi_A C2 pi_E pi_L pi_Q rate
    mmic 101 driver-or-high-power 158 flatpack 20 commercial 0 GF | 7.2 0.2146522309 3 0.006998353034 2 2 10 93.00969789
    digital 1001 - 159 nonhermetic 100 B-1 1 ML | 51 0.2225952413 1 0.05203583175 12 1.484131591 2 35.55025674

"5.5":
  source: {perdura: "version 0.8.3, section 5.5"}
  rows: |
    component_rate_sum circuit_function quality production_years environment | pi_E pi_F pi_Q pi_L rate
    0.31 video commercial 0.1 GB | 0.5 1.2 10 2 8.184
    0.012 digital S 2 SF | 0.5 1 0.25 1 0.0033

"5.6":
  source: {perdura: "version 0.8.3, section 5.6"}
  rows: |
    screening environment | lambda_b pi_Q pi_E rate
    temperature-cycled ARW | 2.1 0.1 8 1.68
    none MF | 2.1 1 5 10.5

"5.7":
  source: {perdura: "version 0.8.3, section 5.7"}
  rows: |
    chips elements_per_chip size_bits duty read_write_ratio seed_bubble case_temp_c package pins quality production_years environment screening_points | C11 C21 C12 C22 C2 pi_T1 pi_T2 pi_W pi_D pi_E pi_Q pi_L lambda_1 lambda_2 rate
    2 40 1048576 0.9 3 true 34 nonhermetic 14 S 3 GF - | 0.004154775881 0.0002301789253 0.00448 0.00064 0.006224733738 0.6452566841 0.3603222676 1.61825196 0.91 2 0.25 1 0.005015673511 0.00144712188 0.00646279539
    1 1000 4194304 0.03 3 false 42 nonhermetic 28 custom 1 AIF 86 | 0.01505648533 0.0004764309868 0.006790410218 0.0009700586026 0.01315931172 1.32540398 0.5910366824 1 0.127 5 3.011627907 1.484131591 0.05002925939 0.03961754167 0.08964680106

"6.1":
  source: {perdura: "version 0.8.3, section 6.1"}
  rows: |
    diode voltage_ratio contacts junction_temp_c quality environment junction_count | lambda_b pi_T pi_S pi_C pi_Q pi_E rate
    general-purpose 1 metallurgical 173 JAN AUF - | 0.0038 31.24908038 1 1 2.4 43 12.25463936
    fast-recovery 0.9 non-metallurgical 75 JANTX MF - | 0.025 4.4384238 0.7741218003 2 1 14 2.405116436
    switching 0.1 metallurgical 28 plastic NS - | 0.001 1.108912973 0.054 1 8 9 0.004311453637
    high-voltage-stack 0.7 non-metallurgical 61 JANTXV ARW 8 | 0.04 3.058706773 0.4203279186 2 0.7 24 1.727926841
    transient-suppressor - non-metallurgical 76 JANTX AUC - | 0.0013 4.552833094 1 2 1 20 0.2367473209
    zener - metallurgical 97 lower SF - | 0.002 3.514962445 1 1 5.5 0.5 0.01933229345
    current-regulator - metallurgical 164 JAN AIF - | 0.0034 7.804474466 1 1 2.4 29 1.846850838
    rectifier-or-schottky 0.45 non-metallurgical 92 lower GM - | 0.003 6.712624927 0.1436502574 2 5.5 9 0.2863882787

"6.2":
  source: {perdura: "version 0.8.3, section 6.2"}
  rows: |
    diode rated_power_w junction_temp_c quality environment varactor_use | lambda_b pi_T pi_A pi_R pi_Q pi_E rate
    pin 2 62 JAN AIF - | 0.0081 2.177817328 1 0.5 5 5 0.2205040044
    varactor - 126 JANTXV GF multiplier | 0.0025 5.952563523 2.5 1 0.5 2 0.03720352202

"6.3":
  source: {perdura: "version 0.8.3, section 6.3"}
  rows: |
    application rated_power_w voltage_ratio junction_temp_c quality environment | lambda_b pi_A pi_T pi_R pi_S pi_Q pi_E rate
    linear 0.1 0.25 85 JANTXV SF | 0.00074 1.5 3.283571817 0.43 0.09767664572 0.7 0.5 5.3579263e-05
    switching 115 0.8 133 JANTX AUF | 0.00074 0.7 6.599957303 5.787062876 0.5373568988 1 43 0.4571517337
    switching 0.35 0.7 55 lower NU | 0.00074 0.7 1.913315843 0.67811785 0.3941227818 5.5 19 0.02768021339
    linear 0.625 0.31 104 JAN GF | 0.00074 1.5 4.421737312 0.8403798031 0.1176439264 2.4 6 0.006987527442
    linear 40 0.3 89 JANTX GM | 0.00074 1.5 3.504965671 3.915274328 0.114052913 1 9 0.01563571823
    switching 0.225 0.1 48 plastic AIC | 0.00074 0.7 1.662445897 0.575847561 0.06135413014 8 13 0.003164185633
    switching 2 0.6 108 lower NS | 0.00074 0.7 4.689862672 1.292352831 0.2890681547 5.5 9 0.04492379463
    switching 0.05 1 173 plastic CL | 0.00074 0.7 10.52811626 0.43 0.9989078077 8 320 5.996726757

"6.4":
  source: {perdura: "version 0.8.3, section 6.4"}
  rows: |
    fet application rated_power_w junction_temp_c quality environment | lambda_b pi_T pi_A pi_Q pi_E rate
    mosfet power 5 144 JANTX AIC | 0.012 6.318138282 4 1 13 3.942518288
    jfet switching - 64 plastic ML | 0.0045 2.111852177 0.7 8 32 1.702997596
    jfet linear - 166 lower GM | 0.0045 7.962680681 1.5 5.5 9 2.660530683
    jfet power 2 125 JANTXV MF | 0.0045 5.068516273 2 0.7 14 0.4470431353
    jfet linear - 153 JANTX NU | 0.0045 6.965380255 1.5 1 19 0.8933100177
    mosfet switching - 171 JAN SF | 0.012 8.365749735 0.7 2.4 0.5 0.08432675733
    jfet power 50 70 lower AUF | 0.0045 2.333773874 8 5.5 43 19.86975076
    mosfet power 250 148 JAN NS | 0.012 6.601421389 10 2.4 9 17.11088424

"6.5":
  source: {perdura: "version 0.8.3, section 6.5"}
  rows: |
    junction_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    128 JANTXV AUC | 0.0083 8.501093608 0.7 20 0.9878270772
    57 JAN AIC | 0.0083 2.243354613 2.4 13 0.5809391107

"6.6":
  source: {perdura: "version 0.8.3, section 6.6"}
  rows: |
    rated_power_w voltage_ratio junction_temp_c quality environment | lambda_b pi_T pi_R pi_S pi_Q pi_E rate
    0.3 0.3 83 JANTXV GB | 0.18 3.176428601 0.6405231994 0.114052913 0.5 1 0.02088444091
    0.1 0.25 144 JANTX NS | 0.18 7.571682995 0.43 0.09767664572 1 4 0.2289729146

"6.7":
  source: {perdura: "version 0.8.3, section 6.7"}
  rows: |
    freq_ghz output_power_w metal voltage_ratio junction_temp_c mode pulse_duty_pct matching quality environment | lambda_b pi_T pi_A pi_M pi_Q pi_E rate
    0.5 50 gold 0.47 179 pulsed 45 input-only JANTX MF | 0.05048801103 0.9353439987 2.2 2 1 9 1.870056862
    2 1 aluminium 0.55 127 cw - both JAN ARW | 0.06532115191 4.308637441 7.6 1 2 16 68.44746311

"6.8":
  source: {perdura: "version 0.8.3, section 6.8"}
  rows: |
    output_power_w freq_ghz mode matching channel_temp_c quality environment | lambda_b pi_T pi_A pi_M pi_Q pi_E rate
    0.05 10 low-power-or-pulsed both 68 lower AIC | 0.052 6.671487856 1 1 5 4 6.93834737
    0.1 7.5 low-power-or-pulsed input-only 69 JAN AUF | 0.2437430021 6.933054513 1 2 2 12 81.114409

"6.9":
  source: {perdura: "version 0.8.3, section 6.9"}
  rows: |
    fet junction_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    mosfet 113 JAN GM | 0.06 4.360928143 2 5 2.616556886
    jfet 118 lower SF | 0.023 4.64809699 5 0.5 0.2672655769

"6.10":
  source: {perdura: "version 0.8.3, section 6.10"}
  rows: |
    rated_current_a voltage_ratio junction_temp_c quality environment | lambda_b pi_T pi_R pi_S pi_Q pi_E rate
    0.5 0.9 30 JAN GM | 0.0022 1.186093006 0.7578582833 0.8185793185 2.4 9 0.03496583845
    110 0.05 109 plastic ML | 0.0022 9.720324979 6.554764215 0.1 8 32 3.588397167
    12 0.1 64 JANTX AUF | 0.0022 3.309778556 2.701920077 0.1 1 43 0.08459848247
    25 0.3 141 JANTXV NS | 0.0022 18.13488506 3.623898318 0.1 0.7 9 0.09108650555
    4 0.31 73 plastic AIC | 0.0022 4.198668404 1.741101127 0.1080406574 8 13 0.1807085961
    175 0.25 109 lower AIF | 0.0022 9.720324979 7.892511429 0.1 5.5 29 2.69202676
    16 0.8 32 JANTXV ARW | 0.0022 1.267902356 3.031433133 0.6544417168 0.7 24 0.09296869602
    0.8 0.45 106 JANTX MF | 0.0022 9.118959957 0.9146101039 0.2193328976 1 14 0.05634245884

"6.11":
  source: {perdura: "version 0.8.3, section 6.11"}
  rows: |
    device junction_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    isolator-single-phototransistor 101 JAN MF | 0.013 6.702784649 2.4 9 1.882141929
    phototransistor 89 plastic NU | 0.0055 5.234303491 8 12 2.763712243
    photodiode 99 JANTXV ML | 0.004 6.439275974 0.7 24 0.4327193454
    isolator-single-photoresistor 85 JANTX AIF | 0.0064 4.80242029 1 6 0.1844129392
    isolator-dual-photodarlington 97 plastic SF | 0.017 6.183445045 8 0.5 0.4204742631
    led 108 lower GM | 0.00023 7.687391058 5.5 8 0.07779639751
    isolator-single-photodiode 56 JAN AUC | 0.0025 2.416144158 2.4 6 0.08698118968
    isolator-dual-phototransistor 92 JANTX NS | 0.017 5.576606799 1 5 0.4740115779

"6.12":
  source: {perdura: "version 0.8.3, section 6.12"}
  rows: |
    display characters logic_chip junction_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    segment 1 false 102 JANTX AUC | 0.00043 6.837458562 1 6 0.01764064309
    diode-array 12 true 96 JAN AUF | 0.002173 6.058368247 2.4 8 0.2527648166

"6.13":
  source: {perdura: "version 0.8.3, section 6.13"}
  rows: |
    material peak_current_a mode optical_power_ratio junction_temp_c quality environment duty | lambda_b pi_T pi_Q pi_I pi_A pi_P pi_E rate
    algaas 1.5 cw 0.2 56 hermetic SF - | 3.23 4.329904033 1 1.317474009 4.4 0.625 0.5 25.33527062
    ingaasp 12 pulsed 0.5 45 facet-coated ML 0.1 | 5.65 2.659716603 1 5.418052979 0.316227766 1 24 617.9286069

"7.1":
  source: {perdura: "version 0.8.3, section 7.1"}
  rows: |
    tube field_years environment freq_mhz average_power_kw | lambda_b pi_L pi_E rate
    3K3000LQ 3 SF - - | 9 1 0.2 1.8
    other-cw-klystron 1 NS 2000 1 | 38.7 10 8 3096

"7.2":
  source: {perdura: "version 0.8.3, section 7.2"}
  rows: |
    rated_power_w freq_ghz environment | lambda_b pi_E rate
    10 8 CL | 23.58183496 500 11790.91748
    2500 1.5 AIF | 13.01184918 7 91.08294424

"7.3":
  source: {perdura: "version 0.8.3, section 7.3"}
  rows: |
    magnetron freq_ghz output_power_megawatt radiate_ratio environment | lambda_b pi_U pi_C pi_E rate
    pulsed-conventional 2.9 0.025 0.1 AUF | 19.76478712 0.496 5.4 23 1217.574134
    cw - - 1 GB | 18 1 1 1 18

"8.1":
  source: {perdura: "version 0.8.3, section 8.1"}
  rows: |
    gas environment | lambda_MEDIA lambda_COUPLING pi_E rate
    he-ne NS | 84 0 3 252
    he-cd MF | 228 0 3 684

"8.2":
  source: {perdura: "version 0.8.3, section 8.2"}
  rows: |
    current_ma overfill_percent ballast_percent optical_surfaces environment | lambda_MEDIA pi_O pi_B pi_E pi_OS rate
    150 0 0 2 GF | 9900 1 1 1 2 9920
    10 25 200 1 NU | 240 0.75 0.1111111111 4 1 120

"8.3":
  source: {perdura: "version 0.8.3, section 8.3"}
  rows: |
    beam_power_kw optical_surfaces environment | lambda_COUPLING pi_OS pi_E rate
    0.4 2 AUF | 120 2 9 2160
    1 1 SF | 300 1 0.1 30

"8.4":
  source: {perdura: "version 0.8.3, section 8.4"}
  rows: |
    rod lamp arc_length_in pulse_rate_hz pulse_energy_j bore_mm pulse_width_us cooling cleanliness optical_surfaces environment lamp_power_kw fluence_j_cm2 | lambda_PUMP lambda_MEDIA pi_C pi_OS pi_COOL pi_E rate
    nd-yag xenon 3 1 45 5 150 gas minimal-with-bellows 2 AUF - - | 234.9810618 0 30 2 1 9 10916.82956
    ruby krypton 2 5 - - - liquid minimal-without-bellows 1 NU 4 0.3 | 3943.483403 37679.69025 60 1 0.1 4 170404.6946

"9.1":
  source: {perdura: "version 0.8.3, section 9.1"}
  rows: |
    style rated_power_w dissipation_w case_temp_c quality environment | lambda_b pi_T pi_P pi_S pi_Q pi_E rate
    RM 0.5 0.4 123 R CL | 0.0037 2.161904616 0.699525252 1.711738792 0.1 1728 1.655094824
    RCR 0.063 0.0567 81 M GM | 0.0017 3.4283871 0.3265106812 3.386557303 1 16 0.1031132743
    RZ 0.125 0.01875 97 P ARW | 0.0019 4.552212195 0.2120657321 1 0.3 63 0.03466637249
    RD 50 35 92 commercial AUC | 0.0037 1 4.001165701 1.53343404 10 31 7.037445669
    RTH 0.125 0.0625 34 P GB | 0.0019 1 0.3391510819 1 0.3 1 0.0001933161167
    RW 50 10 48 commercial NU | 0.0024 1.250100274 2.454708916 0.812055867 10 42 2.51183606
    RJR 0.25 0.15 119 S SF | 0.0037 2.110799457 0.4771727024 1.373702557 0.03 0.5 7.679063428e-05
    RQ 0.063 0.0567 45 R AUF | 0.0037 1.632066608 0.3265106812 1.910776475 0.1 43 0.01620001206

"10.1":
  source: {perdura: "version 0.8.3, section 10.1"}
  rows: |
    style capacitance_uf voltage_ratio ambient_temp_c quality environment series_ohms_per_volt | lambda_b pi_T pi_C pi_V pi_SR pi_Q pi_E rate
    CDR 10 0.4 43 R GB - | 0.002 2.173615921 1.230268771 1.296296296 1 0.1 1 0.0006932934264
    CSR 4.7 0.1 90 non-established MF 0.2 | 0.0004 2.846201865 1.427521005 1 2.7 3 20 0.263283239
    CE 4.7 0.6 53 C SF - | 0.00012 3.224166259 1.427521005 2 1 0.01 0.5 5.52307807e-06
    CMR 0.0047 0.55 91 S AIC - | 0.00076 11.83868628 0.6172893827 1.418903888 1 0.03 12 0.002837013427
    CWR 100 0.9 104 B AUF 3 | 5e-05 3.400986237 2.884031503 986.2612534 0.66 0.03 30 0.2873116891
    CV 1e-05 0.3 45 D NS - | 0.0079 1.443954171 0.3548133892 1.216 1 0.001 7 3.445181573e-05
    CFR 0.001 0.8 56 commercial GM - | 0.00051 1.733960242 0.5370317964 5.21399177 1 10 20 0.4952330822
    CLR 2200 1 58 L ARW - | 0.0004 1.790290414 5.871610205 5908.840252 1 1.5 40 1490.71353

"11.1":
  source: {perdura: "version 0.8.3, section 11.1"}
  rows: |
    transformer hot_spot_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    low-power-pulse 71 mil-spec AIF | 0.022 1.773264214 1 8 0.3120945017
    rf 143 lower AUF | 0.13 3.370602668 3 9 11.83081536
    high-power 190 lower NS | 0.049 4.602469704 3 5 3.382815233
    audio 183 mil-spec GB | 0.014 4.41173858 1 1 0.06176434012
    high-power 49 mil-spec NU | 0.049 1.376140619 1 16 1.078894245
    flyback 38 lower ML | 0.0054 1.196094831 3 34 0.6588090329
    rf 144 mil-spec GM | 0.13 3.395497757 1 12 5.296976501
    flyback 95 mil-spec CL | 0.0054 2.258806644 1 610 7.440509087

"11.2":
  source: {perdura: "version 0.8.3, section 11.2"}
  rows: |
    coil hot_spot_temp_c quality environment | lambda_b pi_T pi_Q pi_E rate
    variable 82 S SF | 5e-05 1.98934886 0.03 0.5 1.492011645e-06
    fixed 140 mil-spec CL | 3e-05 3.296302336 1 610 0.06032233274
    fixed 158 P AIC | 3e-05 3.750496076 0.3 6 0.0002025267881
    fixed 139 M AIF | 3e-05 3.271665309 1 8 0.0007851996741
    variable 141 M AUF | 5e-05 3.321004526 1 9 0.001494452037
    fixed 74 P MF | 3e-05 1.831077634 0.3 13 0.0002142360831
    fixed 55 R NU | 3e-05 1.479646169 0.1 16 7.102301609e-05
    variable 135 S GB | 5e-05 3.173777507 0.03 1 4.760666261e-06

"12.1":
  source: {perdura: "version 0.8.3, section 12.1"}
  rows: |
    motor ambient_temp_c design_life_h | A B alpha_B alpha_W lambda_1 lambda_2 rate
    stepper 22 20000 | 11 5.4 46812.65891 1444875.771 0.41 0.13 0.8128721211
    sensor 55 5000 | 0.48 0.29 43840.92266 226973.7378 0.15 0.13 9.103055441

"12.2":
  source: {perdura: "version 0.8.3, section 12.2"}
  rows: |
    device frame_temp_c size brush_count environment | lambda_b pi_S pi_N pi_E rate
    resolver 84 18 2 CL | 0.03113718556 1.5 1.4 680 44.46390097
    synchro 123 16 4 GB | 0.3757076219 1.5 3.2 1 1.803396585

"12.3":
  source: {perdura: "version 0.8.3, section 12.3"}
  rows: |
    drive temp_ratio environment | lambda_b pi_T pi_E rate
    commutator 0.35 ML | 80 0.5 38 1520
    ac 0.6 AUC | 20 0.6 16 192

"13.1":
  source: {perdura: "version 0.8.3, section 13.1"}
  rows: |
    rated_temp_c ambient_temp_c construction contact_arrangement operations_per_h quality environment load current_ratio | lambda_b pi_L pi_C pi_CYC pi_F pi_Q pi_E rate
    85 34 latching/reed 4PDT 4 commercial NU resistive 1 | 0.007329191792 4.770733182 5.5 1 10 2.9 27 150.579436
    125 48 general/long-armature DPDT 1500 commercial AIC lamp 0.2 | 0.00948112383 2.718281828 3 225 3 2.9 7 1059.437561
    85 54 dry-circuit/mercury 6PDT 0.2 mil-spec AUC lamp 0.05 | 0.01137189765 1.064494459 8 0.1 1 1.5 11 0.1597902509
    125 113 sensitive/balanced 3PST 10 mil-spec ML inductive 0.3 | 0.0266886852 1.755054657 2 1 10 1.5 66 92.74340046
    85 64 medium-power/solenoid 4PST 4 R AIF resistive 0.85 | 0.01389088189 3.092272477 2.5 0.4 2 0.1 9 0.07731790517
    125 57 medium-power/magnetic-latch SPDT 1500 U NS lamp 0.1 | 0.0112112664 1.284025417 1.75 150 2 0.6 8 36.27678855
    125 110 dry-circuit/long-armature 6PDT 1 X GM inductive 0.7 | 0.02564133738 21.38094276 8 0.1 4 0.45 15 11.84189688
    85 30 sensitive/mercury SPST 360 M SF resistive 0.05 | 0.006666202587 1.003913889 1 36 2 1 0.5 0.2409225612

"13.2":
  source: {perdura: "version 0.8.3, section 13.2"}
  rows: |
    relay quality environment | lambda_b pi_Q pi_E rate
    solid-state commercial GF | 0.029 1.9 3 0.1653
    hybrid mil-spec MF | 0.029 1 12 0.348
    time-delay commercial AIF | 0.029 1.9 19 1.0469
    solid-state mil-spec AIC | 0.029 1 12 0.348
    solid-state mil-spec AUC | 0.029 1 21 0.609
    time-delay commercial CL | 0.029 1.9 590 32.509
    hybrid commercial NS | 0.029 1.9 6 0.3306
    time-delay commercial ML | 0.029 1.9 33 1.8183

"14.1":
  source: {perdura: "version 0.8.3, section 14.1"}
  rows: |
    switch contact_count quality environment load current_ratio rated_inductive | lambda_b pi_L pi_C pi_Q pi_E rate
    toggle 2 lower AUF inductive 0.3 false | 0.1 1.755054657 1.257013375 2 22 9.706959578
    pushbutton 6 mil-spec ML inductive 0.7 true | 0.1 2.150337916 1.806300128 1 67 26.02384287
    dip - mil-spec NU resistive 0.5 - | 0.00012 1.477904195 1 1 29 0.0051431066
    rotary - mil-spec ARW inductive 0.1 false | 0.11 1.064494459 1 1 46 5.386341962
    reed - lower GF lamp 0.3 - | 0.001 9.487735836 1 2 3 0.05692641502
    waveguide - mil-spec SF resistive 0.3 - | 1.7 1.150992945 1 1 0.5 0.978344003
    sensitive - mil-spec GB inductive 0.5 true | 0.49 1.477904195 1 1 1 0.7241730558
    liquid-level - lower AIF resistive 0.7 - | 2.3 2.150337916 1 2 18 178.0479794

"14.2":
  source: {perdura: "version 0.8.3, section 14.2"}
  rows: |
    breaker pole_count used_as_switch quality environment | lambda_b pi_C pi_U pi_Q pi_E rate
    thermal 1 true mil-spec GF | 0.34 1 2.5 1 2 1.7
    thermal-magnetic 3 false lower AUF | 0.34 3 1 8.4 12 102.816

"15.1":
  source: {perdura: "version 0.8.3, section 15.1"}
  rows: |
    connector ambient_temp_c insert_rise_c mating_cycles_per_1000h both_halves quality environment gauge_awg contact_current_a | lambda_b pi_T pi_K pi_Q pi_E rate
    rack-and-panel 67 12 0 true mil-spec NU - - | 0.021 2.308010826 1 1 13 0.6300869554
    rf-coaxial 57 50 0.06 true lower CL - - | 0.00041 3.242951118 1.5 2 490 1.954526639
    circular 67 - 2 false lower AIC 22 3 | 0.001 2.175525615 2 2 3 0.01305315369
    hexagonal 64 0 51 true mil-spec AUC - - | 0.15 1.879382707 4 1 8 9.021036992
    triaxial 44 - 0.5 true lower GM 18 5 | 0.0036 1.583216469 1.5 2 8 0.1367899029
    telephone 23 12 50 true mil-spec ML - - | 0.0075 1.193646513 3 1 27 0.7251402566
    power 33 - 0.05 false lower NS 16 2 | 0.007 1.173064708 1 2 5 0.04105726477
    hexagonal 64 - 50 true lower ARW 32 5 | 0.15 4.054354549 3 2 19 69.32946278

"15.2":
  source: {perdura: "version 0.8.3, section 15.2"}
  rows: |
    socket contact_count quality environment | lambda_b pi_P pi_Q pi_E rate
    relay 3 lower SF | 0.037 1.705449017 1 0.5 0.03155080681
    transistor 8 mil-spec CL | 0.0051 2.38724075 0.3 650 2.374110926

"16.1":
  source: {perdura: "version 0.8.3, section 16.1"}
  rows: |
    board machine_soldered_holes hand_soldered_holes planes quality environment | lambda_b pi_C pi_Q pi_E rate
    discrete-wired 1040 0 2 mil-spec ML | 0.00011 1 1 27 3.0888
    printed 1380 0 4 lower NU | 1.7e-05 1.556722316 2 13 0.9495383439
    printed 143 25 6 lower AIC | 1.7e-05 2.009780575 2 5 0.1126493332
    printed 564 4 12 mil-spec AUC | 1.7e-05 3.110266063 1 16 0.4946676656
    printed 2993 120 14 mil-spec AUF | 1.7e-05 3.427472817 1 28 5.821348091
    printed 2552 25 18 lower NS | 1.7e-05 4.015457511 2 5 1.814381781
    printed 291 4 3 mil-spec SF | 1.7e-05 1.298672808 1 0.5 0.003698422065
    printed 2675 25 2 lower GF | 1.7e-05 1.005917246 2 2 0.2067864063

"16.2":
  source: {perdura: "version 0.8.3, section 16.2"}
  rows: |
    joint_distance_mil joint_height_mil substrate body_material leads theta_jc_c_per_w dissipation_w design_life_h equipment environment | alpha_S alpha_CC delta_T T_RISE pi_LC CR N_f alpha_SMT ECF rate
    420 3 fr4 plastic leadless 8 1.3 43800 military-ground ARW | 18 7 31 10.4 1 0.03 2201.334508 73377.81693 0.51 6.950329423
    740 8 fr4-multilayer ceramic j-or-s 35 0.5 87600 telecom AUC | 20 6 57 17.5 150 0.0042 98583.9155 23472360.83 0.13 0.005538428832

"17.1":
  source: {perdura: "version 0.8.3, section 17.1"}
  rows: |
    connection environment | lambda_b pi_E rate
    wire-wrap CL | 6.8e-06 420 0.002856
    reflow GF | 6.9e-05 2 0.000138
    hand-solder ARW | 0.0013 16 0.0208
    weld GM | 1.5e-05 7 0.000105
    clip GB | 0.00012 1 0.00012
    terminal-block AIC | 0.062 4 0.248
    hand-solder NS | 0.0013 4 0.0052
    crimp AIF | 0.00026 6 0.00156

"18.1":
  source: {perdura: "version 0.8.3, section 18.1"}
  rows: |
    supply measures quality environment | lambda_b pi_A pi_F pi_Q pi_E rate
    ac voltmeter lower SF | 0.09 1.7 1 3.4 1.1 0.57222
    dc ammeter mil-spec NU | 0.09 1 1 1 35 3.15

"19.1":
  source: {perdura: "version 0.8.3, section 19.1"}
  rows: |
    freq_mhz quality environment | lambda_b pi_Q pi_E rate
    8 lower GF | 0.02097268574 2.1 3 0.1321279202
    32 mil-spec GB | 0.02884880627 1 1 0.02884880627
    50 lower MF | 0.03196733655 2.1 13 0.8727082878
    3.579545 mil-spec NU | 0.01743105818 1 16 0.2788969309
    16 lower GM | 0.02459749881 2.1 10 0.5165474751
    20 mil-spec NS | 0.0258928736 1 6 0.1553572416
    0.5 mil-spec SF | 0.01108425359 1 0.5 0.005542126796
    11.0592 mil-spec CL | 0.02259434761 1 500 11.29717381

"20.1":
  source: {perdura: "version 0.8.3, section 20.1"}
  rows: |
    rated_voltage_v lit_fraction supply environment | lambda_b pi_U pi_A pi_E rate
    6 0.1 dc ML | 0.746529257 0.72 3.3 6 10.64252109
    28 0.95 ac AUC | 5.445848811 1 1 5 27.22924405

"21.1":
  source: {perdura: "version 0.8.3, section 21.1"}
  rows: |
    filter quality environment | lambda_b pi_Q pi_E rate
    ceramic-ferrite lower SF | 0.022 2.9 0.8 0.05104
    lc-and-crystal mil-spec MF | 0.27 1 7 1.89

"22.1":
  source: {perdura: "version 0.8.3, section 22.1"}
  rows: |
    environment | lambda_b pi_E rate
    GM | 0.01 8 0.08
    SF | 0.01 0.9 0.009
    AUF | 0.01 18 0.18
    AIF | 0.01 12 0.12
    GB | 0.01 1 0.01
    AUC | 0.01 15 0.15
    AIC | 0.01 9 0.09
    ML | 0.01 21 0.21

"23.1":
  source: {perdura: "version 0.8.3, section 23.1"}
  rows: |
    part fibre_km environment | lambda_b pi_E rate
    fibre-cable 0.35 - | 0.035 - 0.035
    ferrite-high-power - ARW | 0.2 17 3.4

"A":
  source: {perdura: "version 0.8.3, appendix A"}
  rows: |
    row environment quality production_years | lambda_g pi_Q pi_L rate
    mos-microprocessor-32 GF commercial 1 | 0.3402877657 10 1.484131591 5.050318231
    resistor-RM GM lower - | 0.06762939057 10 - 0.6762939057
    diode-zener NS plastic - | 0.03549253955 8 - 0.2839403164
    connector-card-edge AIC non-mil - | 0.1975812883 2 - 0.3951625766
