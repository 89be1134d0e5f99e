recordspec: 1
namespace: Features.Tagged
line-end: lf

parameters:
  Edition: { default: old, values: [old, new] }

tagging:
  levels-by: Edition
  index-keys: [x-*]
  brackets: "[]"
  syntaxes:
    long:
      separator: " -> "
      open-group: begin TAG
      close-group: end TAG
      opens-with: card
      boundaries: ["%%"]
    short:
      separator: ")"
      omits: [card, x-*]
      shared-lines: [[course, dish]]
      punctuation:
        use:
          - { tag: must, flag: "!" }
          - { tag: what }
          - { tag: or, mark: " | ", also: ["|"] }
          - { tag: much, mark: " {", close: "}" }

codes:
  Course:
    values:
      - { code: m, name: Main }
      - { code: d, name: Dessert }
  Dish:
    depends-on: Course
    values:
      - { code: p, name: Pasta, under: m }
      - { code: p, name: Pie, under: d }

groups:
  Ingredient:
    fields:
      - { tag: what, name: Name, bytes: 12, level: required }
      - { tag: or, name: Substitutes, repeat: 2 }
      - { tag: much, name: Grams, mode: digits }
      - { tag: must, name: Essential }
      - { tag: shop, name: Shop, level: [optional, unused] }
    rules:
      - { id: heavy, field: Grams, check: Number(Grams) < 5000, message: Too heavy. }

records:
  Recipe:
    label: レシピ
    fields:
      - { tag: card, name: Card, default: recipe }
      - tag: title
        name: Title
        required: true
        parts:
          - { name: MainTitle, level: required }
          - { name: Subtitles, marks: { " -- ": any } }
      - { tag: course, name: Course, codes: Course, level: [optional, required] }
      - { tag: dish, name: Dish, codes: Dish, under: Course }
      - { tag: oven, name: Oven, bytes: 3, fixed: true }
      - { tag: cooked, name: Cooked, mode: date, format: dd.MM.yyyy, repeat: any }
      - { tag: use, name: Ingredients, group: Ingredient, repeat: 3 }
    fixes:
      - { id: upper, fields: [Ingredients.Name], apply: upper-case }

  Baking:
    extends: Recipe
    rules:
      - { id: oven, field: Oven, when: Dish == "p", check: Oven != null, clause: "4.2", message: Give the heat. }
