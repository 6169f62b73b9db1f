format: 1
abstract: true
title: {en: "«Надежность ЭРИ»: the two forms of the storage model", ru: "«Надежность ЭРИ»: два вида модели хранения"}
source: {ref: eri-resistors, at: "formulas 4 and 5, p. 253", grade: primary}
inputs:
  storage_form:
    title: {en: Form of the storage model, ru: Вид модели хранения}
    choices:
      mobile: {en: "Mobile objects, with Кэ", ru: "Подвижные объекты, с Кэ"}
      stationary: {en: "Stationary objects, with Кусл", ru: "Неподвижные объекты, с Кусл"}
    aliases: {подвижный: mobile, неподвижный: stationary}
    default:
      value: mobile
      why: {en: "the stationary form needs Кусл, which the sources lack", ru: "для неподвижных объектов нужен Кусл, а его нет в источниках"}
  K_usl:
    title: {en: Storage conditions coefficient of a stationary object, ru: Коэффициент условий хранения неподвижного объекта}
    symbol: К_усл
    possible: [0, 1000]
formulas:
  K_conditions:
    title: {en: Conditions coefficient of the storage model, ru: Коэффициент условий в модели хранения}
    symbol: К_э/усл
    expr: K_usl if storage_form == "stationary" else K_e
