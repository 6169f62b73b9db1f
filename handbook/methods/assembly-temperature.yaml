format: 1
title: {en: Temperature inside an assembly, ru: Температура внутри сборки}
source: {ref: lambdabook, grade: assumed,
         note: {en: The definition of a temperature rise., ru: По определению перегрева.}}
include: [common/conditions]
inputs:
  assembly_rise:
    title: {en: Rise of the air inside the working assembly, ru: Перегрев воздуха внутри работающей сборки}
    symbol: Δt
    unit: K
formulas:
  inner_temperature:
    title: {en: "Ambient temperature of the assembly's parts", ru: Температура среды у изделий сборки}
    unit: degC
    output: true
    expr: temperature + assembly_rise
examples:
  - given: {temperature: 40, assembly_rise: 15}
    expect: {inner_temperature: 55}
    source: {cite: 40 + 15, grade: inferred}
    calculated: true
