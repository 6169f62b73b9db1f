format: 1
title: {en: Foreign microcircuit families, ru: Семейства зарубежных микросхем}
source:
  ref: lambdabook
  grade: assumed
  note: >-
    Common families; the makers' data sheets were not opened. Interface and mixed-signal circuits are put with the
    digital or the linear ones by their main function.
fragments:
  logic_maker: '(?:SN|MC|CD|MM|M|DM|TC|HD|IN|NLV)?'
tables:
  small_memory: {"46": 1, "56": 2, "66": 4, "76": 8, "86": 16}
  serial_memory:
    {"01, 010": 1, "02, 020, 025": 2, "04, 040": 4, "08, 080": 8, "16, 160": 16, "32, 320": 32, "64, 640": 64, "128": 128,
     "256": 256, "512": 512, "1024, 1025": 1024}
  flash_megabits:
    {"10": 1, "20": 2, "40, 041": 4, "80, 081, 800": 8, "16, 016, 161, 160": 16, "32, 032, 321, 320": 32,
     "64, 064, 641, 642, 640": 64, "128": 128, "256": 256, "512": 512}
  stm32_pins: {F: 20, G: 28, K: 32, T: 36, C: 48, R: 64, V: 100, Z: 144, I: 176}
  alliance_sram: {"6264": 64, "62256": 256, "1008": 1024, "2008": 2048, "4008": 4096, "8008, 8016": 8192}
every_rule:
  class: ic
  in: [name, part_number, description]
  weight: 85
  set: {origin: foreign}
rules:
  cmos-logic:
    pattern:
      - '{logic_maker}[57]4(?:A?HCT?|ACT?|A?LVC?|LVT|LVX|LCX|VHCT?|AU[PC]|AVC|CBT|FCT|C|HCS|HCU)[A-Z]{0,2}\d'
      - '(?:CD|HEF|HCF|MC1)4[05]\d\d|NC7[SWN][ZVP]|TC7[SW]|TX[BS]0\d{3}|NL[12]7[SW]Z'
    set: {kind: digital, technology: mos}
    examples: [74LVC04 AD, MC74HC126ADR2G, SN74LVC1G08, CD4017BE, NC7SZ125M5X]
  bipolar-logic:
    pattern: ['{logic_maker}[57]4(?:A?LS|A?S|F)\d\d', '(?:SN|DM)[57]4\d{2,3}(?!\d)', 'MC10{1,2}(?:EL|EP|LVEL|H)']
    set: {kind: digital, technology: bipolar}
    examples: [SN74LS00N, SN7400N]
  interface-families:
    pattern:
      - '(?:MAX|ADM|SP|ST|ICL|TRS)(?:3?2[0-4]\d|3?48\d|49\d|305\d)(?!\d)|SN[67]5[A-Z]{0,4}\d|TJA1\d{3}|TCAN\d|THVD\d'
      - 'ISO[17]\d{3}|ADUM\d|SI86\d\d'
      - 'FT\d{3,4}[A-Z]|CH3[34]\d|CP21\d\d|PL2303|USB[2-5]\d{3}|TUSB\d|FUSB\d|LAN\d{4}|KSZ\d{4}|DP83\d|RTL8\d{3}'
      - '88E\d{4}|W5[1-5]00|ENC\d\d'
      - 'MCP2[2-5]\d{2,3}|MCP23S\d\d|PC[AF][89]\d{3}|TCA\d{4}|DS(?:13\d\d|32\d\d|90[A-Z]|26[A-Z])|M41T\d|SI5\d{3}'
      - 'CDC[A-Z]{1,4}\d|AM26[CL]|ADV7\d{3}|CAP1\d{3}-\d|IQS\d{3}|MAX72[12]\d'
    set: {kind: digital}
    examples: [ADM3222ARU, SN65HVD231DR, CH340T, LAN8710A, MCP2551-I/SN, DS1339C-33, {name: CAP1206-1-SL, prefix: U}]
  eight-bit-processors:
    pattern:
      - 'AT ?(?:X?MEGA|TINY)\d|AT(?:89|90)[A-Z]|AVR\d{2,3}[DE]|PIC1[02678]L?[FC]|STM8[SLA]|C8051|EFM8|STC(?:8|1[25])'
      - 'CH55\d|N76E|MC9S08|[PI]?8[07]C[35][12]|Z80'
    set: {kind: microprocessor, data_bits: 8, technology: mos}
    examples: [ATMEGA328P-AU, PIC16F877A]
  sixteen-bit-processors:
    pattern: 'MSP430|PIC24|DSPIC3[03]|R5F1\d|MC9S12'
    set: {kind: microprocessor, data_bits: 16, technology: mos}
    examples: [PIC24EP64GP204-I/PT]
  thirty-two-bit-processors:
    pattern:
      - '(?:STM|GD|APM|AT|CH|PY|EFM|EFR|PIC|MM)32(?!\d)[A-Z]|(?:AT)?SAM[3-9A-Z][A-Z]?\d|AT91|LPC\d{2,4}|MKL?\d\d[A-Z]'
      - 'M?IMXRT|MCIMX|NRF5\d{4}|RP2[03]\d\d'
      - 'ESP32(?![- ]?(?:\w\d[- ])?(?:WR|MINI|DEV|CAM|SOLO))|ESP82(?:66|85)|TM4C|TMS320|TMS570|CC(?:13|26|32)\d\d|XMC\d{4}|AM335\d'
      - 'ADSP-|S32K\d|R7FA|CY8C[456]'
    set: {kind: microprocessor, data_bits: 32, technology: mos}
    examples: [STM32F103C8T6, ATSAMD21E18A-MUT, ESP32-PICO-D4, RP2040]
  pins-of-stm32:
    pattern: '(?:STM|GD)32[FGLHUC]\d\w\d(?<pins>[FGKTCRVZI])[3-8BC-IZ]'
    weight: 65
    set: {pins: "{pins|stm32_pins}"}
    examples: [{text: STM32F103C8T6, expect: {pins: 48}}]
  programmable-logic-families:
    pattern:
      - 'XC(?:[2-7][SVAKZC]|95|[KZAV]U)|EP(?:[1-4]C|[12][KS]|M\d|F\d)|10M\d\d[SD]|10CL\d|5C[ESG][A-Z]|5M\d+Z|ICE40'
      - 'ICE5|LFE[235]|LCMXO|LFXP|A3P[EN]?\d|M2(?:GL|S)\d|GW[12][AN]|(?:GAL|ATF|PAL)(?:16|22|15)'
    set: {kind: programmable-logic, technology: mos}
    examples: [XC2S100-6 TQ144, LFE5U-25F-8MG285C, EP4CE6E22C8N]
  pins-of-programmable-logic:
    class: null
    for: ic
    pattern: '\d?(?:TQ|VQ|PQ|CS|CP|CL|FG|FT|FF|FB|MG|BG|SG|TG)G?(?<pins>[1-9]\d{1,3})[CIEQ]?\b'
    when: {kind: programmable-logic}
    weight: 65
    set: {pins: "{pins}"}
    examples: [{text: XC7Z020-1CLG400C, expect: {pins: 400}}]
  serial-eeproms:
    pattern:
      - '(?:AT|M|CAT|BR|FM|MB85R)?2[45](?:AA|LC|FC|CL?|L|WC)(?<size>0[1248]0?|025|160?|320?|640?|128|256|512|102[45])(?!\d)'
    set: {kind: eeprom, memory_size: "{size|serial_memory} Kbit", technology: mos}
    examples: [{text: 24AA01T-I/OT, expect: {memory_size: 1 Kbit}}, {text: AT24C16C, expect: {memory_size: 16 Kbit}}]
  three-wire-eeproms:
    pattern: '(?:AT|M|CAT)?93(?:AA|LC|C)(?<size>[4-8]6)'
    set: {kind: eeprom, memory_size: "{size|small_memory} Kbit", technology: mos}
    examples: [{text: 93LC46B, expect: {memory_size: 1 Kbit}}]
  flash-families:
    pattern:
      - '(?:W25[QX]|[GX]D25L?Q|N25Q|MT25Q[LU]|M25P|S25F[LS]|IS25[LW][PQ]|AT25[SD][FL]|AT45DB|SST2[56]VF|EN25QH?|P25Q|MX25[RLUV])(?<size>128|256|512|0?(?:16|32|64)|0[48]1|[1248]0)'
      - '(?:AM|MX|S|SST|AT)[23]9[A-Z]{1,2}\d|MT29F|W2[59]N\d|K9F\d|AT28C|EPCS\d|EPCQ\d|XCF\d\d|FM2[45][VW]|MB85R'
      - 'M95\d{3}|28C(?:16|64|256|010)|{mram}|CY15[BEV]|FM(?:1[68][LW]?08|2[128][LV]\d)'
    set: {kind: eeprom, memory_size: "{size|flash_megabits} Mbit", technology: mos}
    examples:
      - {text: W25Q128JVPIQ, expect: {memory_size: 128 Mbit}}
      - {text: AT45DB642D-TU, expect: {memory_size: 64 Mbit}}
      - MT29F2G08
      - 28C256
  eproms:
    pattern: '(?:M|AM|AT|NM|TMS)?27C(?:(?<size>64|128|256|512)|\d{3,4})(?!\d)'
    set: {kind: prom, memory_size: "{size} Kbit", technology: mos}
    examples: [{text: M27C256B, expect: {memory_size: 256 Kbit}}]
  sram-families:
    pattern:
      - 'AS[67]C(?<size>\d{4,5})|(?:CY|HM|UT|KM)62(?:256|64)|CY(?:62|7C1)\d{3}|IS6[12][A-Z]{1,3}\d|IDT71'
      - '23(?:LC|K|A)\d{3}|K6[RXT]\d'
    set: {kind: sram, memory_size: "{size|alliance_sram} Kbit", technology: mos}
    examples: [{text: AS6C1008-55TIN, expect: {memory_size: 1 Mbit}}, IS61WV25616]
  dram-families:
    pattern:
      - '(?:MT4[0-8][A-Z]{1,2}|AS4C)(?<words>\d{1,3})M(?<width>4|8|16|32)|IS4[2356][A-Z]{1,2}\d|K4[A-Z]\d|H5[A-Z]{2}\d'
      - 'HY57V|W9[4-8]\d\d[A-Z]|NT5C'
    set: {kind: dram, memory_size: "{width}*{words} Mbit", technology: mos}
    examples: [{text: MT41K64M16TW-107, expect: {memory_size: 1 Gbit}}]
  bipolar-linear-families:
    pattern:
      - '(?:LM|MC|KA|UA|L|ME|NCV)?7[89][LM]?(?:0[5689]|1[0258]|24|33)(?:[A-Z]|\b)(?!\d{3})(?<![FKM])|78[LM]\d\d'
      - 'LM(?:[123](?:58|24|93|39|17|37|11)|290[1-4]|741|386|257[56]|259[46])(?!\d)|(?:NE|SE|SA)5(?:5[56]|53[24])'
      - '(?:LM|AMS|AZ|LD|NCP|TLV|ZLDO|LT)1117|TL43[12]|MC3[34]063|ULN2\d{3}|OP[02]7(?!\d)'
    weight: 86
    set: {kind: linear, technology: bipolar}
    examples: [LM358, L7805CV, 78M05, AMS1117-3.3, NE555, TL431]
  linear-families:
    pattern:
      - 'LM[A-Z]?\d{2,5}|LP\d{4}|LF\d{3}|LT[CM]?\d{4}|TL[CVE]?\d{3,5}|TPS\d[\dA-Z]{2}|TPA\d{3}'
      - '(?:OPA|INA|THS|PGA|XTR|VCA)\d{3}|OP\d{2,3}(?!\d)|REF\d{2,4}|UCC?\d{4}|DRV\d{3,4}|BQ\d{4}|TMP\d{2,3}'
      - 'AD[ACGLMPRST]?\d{3,5}|ADXL\d|(?:ADC|DAC|PCM)\d{3}|MAX\d{3,5}|ICL\d{4}|ISL\d{4}|DG\d{3}|DS18\w\d|HMC\d{3}(?!\d)'
      - 'MCP(?:1\d{3}|[3-9]\d{2,4}|6[A-Z]\d\d)|MIC\d{3,5}|TC\d{3,4}|NC[PVS]\d{3,5}|MC3[34]\d{3}|FAN\d{4}'
      - 'TS[VHX]?\d{3,4}[AI]|TS[VHX]\d|STM6\d{3}|STM8[01]\d|L\d{3,4}[A-Z]\b|LD[A-Z]?\d{3,5}|VIPER\d|TDA\d{4}'
      - 'A[PZ]\d{4,5}|MPQ?\d{4}|RT\d{4}|SY\d{4}|XC6\d{3}|ME\d{4}|HT7\d{3}|XL\d{4}|TP[45]\d{3}|MT3608|BL\d{4}|SGM\d{3}'
      - 'SPX\d{4}|AL\d{4}|PAM\d{4}|IRS?2\d{3}|TLE\d{4}|BTS\d{3}|ACS7\d\d|A49\d\d|TMC\d{4}|SI34\d\d-|TNY\d{3}|LNK\d{3}'
      - 'SG352\d|NJM\d{4}'
      - '(?:MPU|ICM)-?\d{4}|BM[EPIA]\d{3}|LSM\d|LIS\d[A-Z]|SHT\d\d|HX711|WM8\d{3}|SX1[23]\d\d|CC(?:11|25)\d\d|NRF24'
    weight: 78
    set: {kind: linear}
    examples:
      - TPS76325DBVT
      - {name: LM4040CYM3-2.5, description: Zener Diode, prefix: D}
      - MIC2177BWM
      - TL082CD
      - MCP6S21T-I/MS
      - LT3045EMSE
