# MIL-HDBK-217F, tables by environment. `section` and the input names are those of a file of cases
# (tests/conformance/mil217f-names.yaml); `given` changes the section's first case. Rates are per million hours, and
# `none` is a cell for which the handbook has no value.

5.1 pi_E:
  source: {mil217f-n2: "section 5.10"}
  section: "5.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    0.50 2.0 4.0 4.0 6.0 4.0 5.0 5.0 8.0 8.0 0.50 5.0 12 220

6.1 pi_E:
  source: {mil217f-n2: "section 6.1"}
  section: "6.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 6.0 9.0 9.0 19 13 29 20 43 24 0.50 14 32 320

6.2 pi_E:
  source: {mil217f-n2: "section 6.2"}
  section: "6.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 5.0 4.0 11 4.0 5.0 7.0 12 16 0.50 9.0 24 250

6.11 pi_E:
  source: {mil217f-n2: "section 6.11"}
  section: "6.11"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 8.0 5.0 12 4.0 6.0 6.0 8.0 17 0.50 9.0 24 450

8.1 pi_E:
  source: {mil217f-n2: "section 8.1"}
  section: "8.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    0.30 1.0 4.0 3.0 4.0 4.0 6.0 7.0 9.0 5.0 0.10 3.0 8.0 none

11.1 pi_E:
  source: {mil217f-n2: "section 11.1, pp. 11-1 to 11-4"}
  section: "11.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 6.0 12 5.0 16 6.0 8.0 7.0 9.0 24 0.50 13 34 610

7.1 pi_E:
  source: {mil217f-n2: "section 7.1, pp. 7-1 to 7-4", mil217f-n1: "p. 7-2"}
  section: "7.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    0.50 1.0 14 8.0 24 5.0 8.0 6.0 12 40 0.20 22 57 1000

7.2 pi_E:
  source: {mil217f-n2: "section 7.2, pp. 7-1 to 7-4"}
  section: "7.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    0.5 1.5 7.0 3.0 10 5.0 7.0 6.0 9.0 20 0.05 11 33 500

7.3 pi_E:
  source: {mil217f-n2: "section 7.3, pp. 7-1 to 7-4"}
  section: "7.3"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 4.0 15 47 10 16 12 23 80 0.50 43 133 2000

9.1 pi_E:
  source: {mil217f-n2: "section 9.1, pp. 9-1 to 9-3"}
  section: "9.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 4.0 16 12 42 18 23 31 43 63 0.50 37 87 1728

10.1 pi_E:
  source: {mil217f-n2: "section 10.1, pp. 10-1 to 10-6"}
  section: "10.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 10 20 7.0 15 12 15 25 30 40 0.50 20 50 570

12.2 pi_E:
  source: {mil217f-n2: "section 12.2, pp. 12-1 to 12-5"}
  section: "12.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 12 7.0 18 4.0 6.0 16 25 26 0.50 14 36 680

12.3 pi_E:
  source: {mil217f-n2: "section 12.3, pp. 12-1 to 12-5"}
  section: "12.3"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 12 7.0 18 5.0 8.0 16 25 26 0.50 14 38 none

13.1 pi_E:
  source: {mil217f-n2: "section 13.1, pp. 13-1 to 13-3"}
  section: "13.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 15 8.0 27 7.0 9.0 11 12 46 0.50 25 66 none

13.2 pi_E:
  source: {mil217f-n2: "section 13.2, pp. 13-1 to 13-3"}
  section: "13.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 3.0 12 6.0 17 12 19 21 32 23 0.40 12 33 590

14.1 pi_E:
  source: {mil217f-n2: "section 14.1, pp. 14-1 to 14-3"}
  section: "14.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 3.0 18 8.0 29 10 18 13 22 46 0.50 25 67 1200

14.2 pi_E:
  source: {mil217f-n2: "section 14.2, pp. 14-1 to 14-3"}
  section: "14.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 15 8.0 27 7.0 9.0 11 12 46 0.50 25 66 none

15.1 pi_E:
  source: {mil217f-n2: "section 15.1, pp. 15-1 to 15-3"}
  section: "15.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 1.0 8.0 5.0 13 3.0 5.0 8.0 12 19 0.50 10 27 490

15.2 pi_E:
  source: {mil217f-n2: "section 15.2, pp. 15-1 to 15-3"}
  section: "15.2"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 3.0 14 6.0 18 8.0 12 11 13 25 0.50 14 36 650

16.1 pi_E:
  source: {mil217f-n2: "section 16.1, pp. 16-1 to 16-4"}
  section: "16.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 7.0 5.0 13 5.0 8.0 16 28 19 0.50 10 27 500

17.1 pi_E:
  source: {mil217f-n2: "section 17.1, p. 17-1"}
  section: "17.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 7.0 4.0 11 4.0 6.0 6.0 8.0 16 0.50 9.0 24 420

18.1 pi_E:
  source: {mil217f-n2: "section 18.1, p. 18-1"}
  section: "18.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 4.0 25 12 35 28 42 58 73 60 1.1 60 none none

19.1 pi_E:
  source: {mil217f-n2: "section 19.1, p. 19-1"}
  section: "19.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 3.0 10 6.0 16 12 17 22 28 23 0.50 13 32 500

20.1 pi_E:
  source: {mil217f-n2: "section 20.1, p. 20-1"}
  section: "20.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 3.0 3.0 4.0 4.0 4.0 5.0 6.0 5.0 0.70 4.0 6.0 27

21.1 pi_E:
  source: {mil217f-n2: "section 21.1, p. 21-1"}
  section: "21.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 6.0 4.0 9.0 7.0 9.0 11 13 11 0.80 7.0 15 120

22.1 pi_E:
  source: {mil217f-n2: "section 22.1, p. 22-1"}
  section: "22.1"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 8.0 5.0 11 9.0 12 15 18 16 0.90 10 21 230

5.6 pi_E:
  source: {mil217f-n2: "section 5.10"}
  section: "5.6"
  factor: pi_E
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    0.50 2.0 4.0 4.0 6.0 4.0 5.0 5.0 8.0 8.0 0.50 5.0 12 220

23.1 pi_E part=ferrite-phase-shifter:
  source: {mil217f-n2: "section 23.1, pp. 23-1 and 23-2"}
  section: "23.1"
  factor: pi_E
  given: {part: ferrite-phase-shifter}
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 8.0 5.0 12 5.0 8.0 7.0 11 17 0.50 9.0 24 450

23.1 pi_E part=termination:
  source: {mil217f-n2: "section 23.1, pp. 23-1 and 23-2"}
  section: "23.1"
  factor: pi_E
  given: {part: termination}
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    1.0 2.0 10 5.0 17 6.0 8.0 14 22 25 0.50 14 36 660

16.2 temperature_swing:
  source: {mil217f-n2: "section 16.2, pp. 16-1 to 16-4"}
  section: "16.2"
  factor: temperature_swing
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    7 21 26 26 61 31 31 57 57 31 7 none none none

6.1 case_temperature:
  source: {mil217f-n2: "sections 5.11 and 6.14"}
  section: "6.1"
  factor: case_temperature
  given: {junction_temp_c: null}
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    35 45 50 45 50 60 60 75 75 60 35 50 60 45

5.1 junction_temperature:
  source: {mil217f-n2: appendix A, mil217f-n1: "p. A-5"}
  section: "5.1"
  factor: junction_temperature
  given: {junction_temp_c: null}
  rows: |
    GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL
    50 60 65 60 65 75 75 90 90 75 50 65 75 60
